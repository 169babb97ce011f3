"""One jacket for one column: the layers for each demand, the one that governs, and what the jacket gives."""

from dataclasses import dataclass

import numpy as np

from kanepe_xl.catalog import Num, Quantity, Text, otherwise, pick, quantity, where
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.expression.nodes import ERROR, TRUE, apply
from kanepe_xl.methods.frp import laps
from kanepe_xl.methods.frp.design import MANY_LAYERS, largest_demand, layers_to_build
from kanepe_xl.methods.frp.hinge import hinge_length
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import NOTHING
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates import fabrics
from kanepe_xl.templates.frp_jacket import built, details, lines, rotation
from kanepe_xl.templates.frp_jacket import data as given_data
from kanepe_xl.templates.frp_jacket.data import ROTATION_METHOD, Data
from kanepe_xl.templates.labels import layers_in_words, renamed

ABOUT = Text("FRP jacket for a column", "Μανδύας ΙΟΠ σε υποστύλωμα")
_SUBTITLE = Text(
    "Rotation, laps, shear and bar buckling · ", "Στροφή, ματίσεις, διάτμηση και λυγισμός ράβδων · "
)
_GOVERNS = Text("GOVERNS", "ΚΡΙΣΙΜΗ")
_UNCONFIRMED = Text(" (unconfirmed)", " (ανεπιβεβαίωτο)")
_ROTATION = Text("rotation", "στροφή")
_DEMAND, _METHOD, _ROLE = (
    Quantity(name, "", "", label)
    for name, label in (
        ("demand", Text("Demand", "Απαίτηση")),
        ("method", Text("Method", "Μέθοδος")),
        ("role", Text("Remark", "Παρατήρηση")),
    )
)


@dataclass(frozen=True)
class _Demand:
    """It takes part only where it ``counts``; elsewhere the table says ``idle``."""

    title: Text
    method: Text | str
    thickness: Num
    layers: Num
    counts: Num = TRUE
    idle: Text | str = ""


def add_sheets(book: Book) -> None:
    sheet = CalcSheet(book, Text("Jacket", "Μανδύας"), ABOUT, _SUBTITLE + chapter("§6"))
    data = given_data.add(sheet, fabrics.add_sheet(book))
    empirical, data = rotation.empirical(sheet, data)
    by_hinge, hinge = rotation.by_hinge(sheet, data)
    tastani, kanepe = rotation.tastani(sheet, data), rotation.kanepe(sheet, data)
    methods = {"ec8": empirical, "hinge": by_hinge, "tastani": tastani, "kanepe": kanepe}
    height = _height(sheet, data)
    bond, at_the_lap, end = details.laps(sheet, data, height)
    shear, shear_arguments = details.shear_steps(sheet, data, end)
    lapped = data.lapped, Text("no lap", "χωρίς μάτιση")
    others = [
        _Demand(Text("bond of the laps", "συνάφεια ματίσεων"), chapter("(6.30)"), *bond, *lapped),
        _Demand(Text("rotation at the lap", "στροφή στη μάτιση"), laps.EFFECT, *at_the_lap, *lapped),
        _Demand(Text("shear", "διάτμηση"), "EN 1998-3" + _UNCONFIRMED, *shear),
        _Demand(Text("bar buckling", "λυγισμός ράβδων"), chapter("(6.39)"), *details.buckling(sheet, data)),
    ]

    sheet.heading(Text("The demands side by side", "Σύγκριση των απαιτήσεων"))
    for_rotation = _by_the_chosen_method(sheet, data, methods)
    largest = largest_demand(for_rotation, ((demand.counts, demand.layers) for demand in others))
    demands = [*_rotation_demands(data, methods), *others]
    _table(sheet, demands, largest)
    layers = _jacket_layers(sheet, data, for_rotation, largest)
    t_f = sheet.step("t_f", layers * data.wrap.ply, main=True)

    sheet.heading(Text("The column in this jacket", "Το υποστύλωμα με τον μανδύα αυτόν"))
    by_ec8, lapped_end = built.rotation_steps(sheet, data, t_f, end)
    built.shear_steps(sheet, data, t_f, shear_arguments)
    sheet.heading(
        Text("The concrete in this jacket, by fib 2001", "Το σκυρόδεμα με τον μανδύα, κατά fib 2001")
    )
    reaches = data.reaches(data.method, by_ec8, built.concrete_steps(sheet, data, t_f, hinge), lapped_end)

    sheet.heading(lines.TO_BUILD)
    sheet.answer(lines.TO_BUILD, _in_words(sheet, data, layers, shear.layers, height, reaches))
    _summaries(sheet, demands, for_rotation, largest)
    sheet.range_checks(lines.CHECKS)
    _checks(sheet, data, kanepe, layers, reaches)
    sheet.finish()


def _height(sheet: CalcSheet, data: Data) -> Num:
    sheet.heading(Text("Extent of the jacket", "Έκταση του μανδύα"))
    height = laps.jacket_height(hinge_length.of(data.member), otherwise(data.member.lap, 0))
    about = quantity("jacket_height").but(
        label=Text("Least height at each end", "Ελάχιστο ύψος σε κάθε άκρο")
    )
    how = Text(
        "Lpl, and 1.25·ℓs with a lap; up to the next 0.05", "Lpl, και 1.25·ℓs με μάτιση, στο επόμενο 0.05"
    )
    return sheet.step(about, height, formula=how)


def _rotation_demands(data: Data, methods: dict[str, rotation.Sizing]) -> list[_Demand]:
    idle = Text("for comparison", "για σύγκριση")
    named = {o.key: o.label for o in ROTATION_METHOD.options}
    return [
        _Demand(_ROTATION, named[key], sizing.thickness, sizing.layers, data.method == key, idle)
        for key, sizing in methods.items()
    ]


def _by_the_chosen_method(sheet: CalcSheet, data: Data, methods: dict[str, rotation.Sizing]) -> Num:
    """The layers for rotation. Where the chosen method has none, its reason becomes the sheet's error."""
    applies, why, layers = (
        pick(data.method, **{key: getattr(sizing, part) for key, sizing in methods.items()})
        for part in ("applies", "why", "layers")
    )
    rule = Rule("error", applies | (why == NOTHING), Text("{why!s}", "{why!s}"), {"why": why})
    sheet.require("rotation_method", [rule])
    return where(applies, layers, ERROR)


def _table(sheet: CalcSheet, demands: list[_Demand], largest: Num) -> None:
    numbers = Column("frp_thickness", span=1), Column("frp_layers", quantity("frp_layers").label, 2)
    table = Table(sheet, [Column(_DEMAND, span=3), Column(_METHOD, span=4), *numbers, Column(_ROLE, span=2)])
    for demand in demands:
        governs = apply("if_error", (demand.layers == largest) & (largest > 0), False)
        role = where(demand.counts, where(governs, sheet.text(_GOVERNS), ""), sheet.text(demand.idle))
        table.row(demand.title, demand.method, demand.thickness, demand.layers, role)
    sheet.page.gap()


def _jacket_layers(sheet: CalcSheet, data: Data, for_rotation: Num, largest: Num) -> Num:
    sheet.step(
        renamed("frp_layers", "frp_layers_rotation", "kθ", "Layers for rotation", "Στρώσεις για τη στροφή"),
        for_rotation,
        formula=Text("by the method chosen in the data", "με τη μέθοδο που επιλέχθηκε στα δεδομένα"),
    )
    sheet.step(
        renamed("frp_layers", "largest_demand", "kmax", "The largest demand", "Η μεγαλύτερη απαίτηση"),
        largest,
        formula=Text("the demands are not added", "οι απαιτήσεις δεν αθροίζονται"),
        clause=chapter("§6.6"),
    )
    return sheet.step(
        renamed("frp_layers", "jacket_layers", "kf", "Layers of the jacket", "Στρώσεις του μανδύα"),
        layers_to_build(data.method, for_rotation, largest),
        formula=Text(
            "kmax, but 5 for 4 where KAN.EPE needs 3, as it counts four as less than three",
            "kmax, αλλά 5 αντί 4 αν ο ΚΑΝ.ΕΠΕ. απαιτεί 3, αφού οι τέσσερις μετρούν λιγότερο από τρεις",
        ),
        main=True,
    )


def _in_words(sheet: CalcSheet, data: Data, layers: Num, for_shear: Num, height: Num, reaches: Num) -> Num:
    ends = Text(
        "{layers!s} of “{fabric!s}”, {t} mm each, over at least {height} m at each end. Corners to R = {radius} mm.",
        "{layers!s} «{fabric!s}» των {t} mm, σε ύψος τουλάχιστον {height} m σε κάθε άκρο. Στρογγύλευση γωνιών με R = {radius} mm.",
    )
    between = Text(" Between the ends, {layers!s} for shear.", " Στο υπόλοιπο ύψος {layers!s}, για διάτμηση.")
    strips = Text(" Strips of {width} mm, gaps of {gap} mm.", " Λωρίδες {width} mm, κενά {gap} mm.")
    inclined = Text(" Fibres at {angle}°.", " Ίνες υπό γωνία {angle}°.")
    wrap = data.wrap
    fabric = {"fabric": data.fabric_name, "t": wrap.t_ply}
    jacket = apply(
        "join",
        sheet.text(ends, layers=layers_in_words(sheet, layers), height=height, radius=wrap.radius, **fabric),
        where(for_shear > 0, sheet.text(between, layers=layers_in_words(sheet, for_shear)), ""),
        where(wrap.strip_gap > 0, sheet.text(strips, width=wrap.strip_width, gap=wrap.strip_gap), ""),
        where(wrap.fibre_angle > 0, sheet.text(inclined, angle=wrap.fibre_angle), ""),
    )
    none = Text(
        "None: the column meets every demand as it is", "Κανένας: το υποστύλωμα καλύπτει όλες τις απαιτήσεις"
    )
    conflict = Text(
        "No jacket of this fabric meets every demand: see the checks",
        "Κανένας μανδύας από αυτό το ύφασμα δεν καλύπτει όλες τις απαιτήσεις: βλ. ελέγχους",
    )
    return where(reaches, where(layers > 0, jacket, sheet.text(none)), sheet.text(conflict))


def _summaries(sheet: CalcSheet, demands: list[_Demand], for_rotation: Num, largest: Num) -> None:
    def listed(counts: list[tuple[Text | str, Num]]) -> Num:
        # Rounding 0 up leaves -0 in some spreadsheets.
        parts = (
            sheet.text(" · " * bool(at) + title + ": {k!s}", k=apply("if_error", abs(count), NOTHING))
            for at, (title, count) in enumerate(counts)
        )
        return apply("join", *parts)

    governing = np.select(
        [where(demand.counts, demand.layers == largest, False) for demand in demands],
        [sheet.text(demand.title + ", " + demand.method) for demand in demands],
        "",
    )
    sheet.answer(Text("Demand that governs", "Κρίσιμη απαίτηση"), where(largest > 0, governing, NOTHING))
    others = [(demand.title, demand.layers) for demand in demands if demand.title != _ROTATION]
    sheet.answer(
        Text("Layers for each demand", "Στρώσεις ανά απαίτηση"), listed([(_ROTATION, for_rotation), *others])
    )
    by_method = [(demand.method, demand.layers) for demand in demands if demand.title == _ROTATION]
    sheet.answer(Text("Layers for rotation, by method", "Στρώσεις για στροφή, ανά μέθοδο"), listed(by_method))


def _checks(sheet: CalcSheet, data: Data, kanepe: rotation.Sizing, layers: Num, reaches: Num) -> None:
    sheet.check(
        Text("This jacket reaches θd", "Ο μανδύας αυτός εξασφαλίζει τη θd"),
        reaches,
        Text(
            "The {k} layers that another demand needs give less than θd: more fibres count for less. Try another fabric or method.",
            "Οι {k} στρώσεις άλλης απαίτησης δίνουν λιγότερο από θd: οι επιπλέον ίνες μετρούν λιγότερο. Αλλάξτε ύφασμα ή μέθοδο.",
        ),
        name="jacket_check",
        k=layers,
    )
    sheet.check(
        Text("No more than {k} layers", "Έως {k} στρώσεις").format(k=MANY_LAYERS),
        layers <= MANY_LAYERS,
        Text(
            "{k} layers are hard to lay well. Consider a heavier fabric, or another technique.",
            "Οι {k} στρώσεις δύσκολα εφαρμόζονται σωστά. Εξετάστε βαρύτερο ύφασμα ή άλλη τεχνική.",
        ),
        advisory=True,
        k=layers,
    )
    with sheet.only_if(kanepe.applies):
        sheet.check(
            Text("No fewer layers than KAN.EPE §8.2.3", "Όχι λιγότερες στρώσεις από τον ΚΑΝ.ΕΠΕ. §8.2.3"),
            layers >= kanepe.layers,
            Text("KAN.EPE §8.2.3 asks for {k} layers.", "Η §8.2.3 του ΚΑΝ.ΕΠΕ. απαιτεί {k} στρώσεις."),
            advisory=True,
            k=kanepe.layers,
        )
    existing.data_checks(sheet, data.member, data.yielding)
    existing.data_notes(sheet, data.member)
    sheet.note(data.lapped, lines.CORNER_BARS)
    sheet.line(
        Text(
            "The jacket adds neither stiffness nor bending strength. This sheet covers loading parallel to h only.",
            "Ο μανδύας δεν αυξάνει τη δυσκαμψία ούτε την καμπτική αντοχή. Το φύλλο αφορά μόνο φόρτιση παράλληλη στην h.",
        )
    )
