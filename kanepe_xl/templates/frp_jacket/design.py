"""One jacket for one column: the layers for each demand, the one that governs, and what the jacket gives."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Num, Quantity, Text, pick, quantity, where
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.expression.nodes import ERROR, TRUE, apply
from kanepe_xl.methods.assessment.verdict import short_lap_ratio
from kanepe_xl.methods.frp import laps
from kanepe_xl.methods.frp.hinge import hinge_length
from kanepe_xl.methods.frp.inverse import meets
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.frp.shear import CRUSHES
from kanepe_xl.methods.strengthening import frp_design as design
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import NOTHING
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates import existing_laps, fabrics
from kanepe_xl.templates.frp_jacket import built, details, lines, rotation
from kanepe_xl.templates.frp_jacket import data as given_data
from kanepe_xl.templates.frp_jacket.data import ROTATION_METHOD, Data
from kanepe_xl.templates.labels import layers_in_words, renamed
from kanepe_xl.templates.one_direction import BASIS, ONE_DIRECTION

ABOUT = Text("FRP jacket for a column", "Μανδύας ΙΟΠ σε υποστύλωμα")
_SUBTITLE = Text(
    "Rotation, laps, shear and bar buckling · ", "Στροφή, ματίσεις, διάτμηση και λυγισμός ράβδων · "
)
_GOVERNS = Text("GOVERNS", "ΚΡΙΣΙΜΗ")
_UNCONFIRMED = Text(" (unconfirmed)", " (ανεπιβεβαίωτο)")
_ROTATION = Text("rotation", "στροφή")
_CAN_HELP = Quantity(
    "wrap_can_help", "", "", Text("A wrap can help", "Ο μανδύας ΙΟΠ είναι λύση"), options=(YES, NO)
)
_NO_CRUSHING = Text("No diagonal crushing", "Χωρίς αστοχία σε λοξή θλίψη")
_CRUSHES = Text(
    "NO WRAP WILL DO: the column crushes diagonally. It needs a larger section, or the building needs walls.",
    "ΚΑΝΕΝΑΣ ΔΕΝ ΕΠΑΡΚΕΙ: αστοχία σε λοξή θλίψη. Χρειάζεται μεγαλύτερη διατομή ή προσθήκη τοιχωμάτων.",
)
_LAP_TOO_SHORT = Text(
    "NO WRAP WILL DO: the lap of plain bars is too short for the method.",
    "ΚΑΝΕΝΑΣ ΔΕΝ ΕΠΑΡΚΕΙ: η μάτιση των λείων ράβδων είναι εκτός του πεδίου της μεθόδου.",
)
_NO_STIFFNESS = Text(
    "The jacket adds neither stiffness nor bending strength.",
    "Ο μανδύας δεν αυξάνει τη δυσκαμψία ούτε την καμπτική αντοχή.",
)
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


class _Jacket(NamedTuple):
    """Layers, and then what the column can do in them."""

    demands: list[_Demand]
    kanepe: rotation.Sizing
    for_rotation: Num
    for_shear: Num
    largest: Num
    layers: Num
    theta_um: Num
    theta_um_lap: Num
    v_r: Num
    reaches: Num


def add_sheets(book: Book) -> None:
    sheet = CalcSheet(book, Text("Jacket", "Μανδύας"), ABOUT, _SUBTITLE + chapter("§6"))
    data = given_data.add(sheet, fabrics.add_sheet(book))
    _height(sheet, data)
    lap_min = details.lapped_end(sheet, data)
    shear = details.existing_shear(sheet, data)
    force, most = shear.crushing
    lap_will_do = short_lap_ratio(data.found.column, data.factors) <= 1
    can_help = sheet.hidden_step(_CAN_HELP, (force <= most) & lap_will_do)
    with sheet.only_if(can_help):
        jacket = _jacket(sheet, data, lap_min, shear)

    sheet.heading(lines.TO_BUILD)
    none = where(lap_will_do, sheet.text(_CRUSHES), sheet.text(_LAP_TOO_SHORT))
    sheet.answer(lines.TO_BUILD, where(can_help, _in_words(sheet, data, jacket), none))
    basis = existing.basis_in_words(sheet, data.gamma_rd, data.factors.gamma_shear)
    sheet.answer(BASIS, apply("join", sheet.text(ONE_DIRECTION), basis))
    with sheet.only_if(can_help):
        _summaries(sheet, jacket)
    sheet.heading(lines.CHECKS)
    sheet.check(_NO_CRUSHING, force <= most, CRUSHES, name="crushing_check", force=force, most=most)
    existing_laps.short_lap_check(sheet, data.found, data.factors)
    with sheet.only_if(can_help):
        _checks(sheet, data, jacket)
    sheet.range_checks(None)
    existing.data_checks(sheet, data.member, data.yielding)
    existing.data_notes(sheet, data.member)
    sheet.note(data.found.is_ribbed_lap, lines.CORNER_BARS)
    sheet.line(_NO_STIFFNESS)
    sheet.finish()


def _jacket(sheet: CalcSheet, data: Data, lap_min: Num, shear: details.Shear) -> _Jacket:
    empirical, kanepe = rotation.empirical(sheet, data), rotation.kanepe(sheet, data)
    by_hinge, hinge = rotation.by_hinge(sheet, data)
    methods = {
        "ec8": empirical,
        "hinge": by_hinge,
        "tastani": rotation.tastani(sheet, data),
        "kanepe": kanepe,
    }
    bond, at_the_lap = details.for_laps(sheet, data, lap_min)
    for_shear, shear = details.for_shear(sheet, data, shear)
    ribbed = data.found.is_ribbed_lap, Text("no ribbed lap", "δεν αφορά")
    lapped = data.member.lap > 0, Text("no lap", "χωρίς μάτιση")
    others = [
        _Demand(Text("bond of the laps", "συνάφεια ματίσεων"), chapter("(6.30)"), *bond, *ribbed),
        _Demand(Text("rotation at the lap", "στροφή στη μάτιση"), laps.EFFECT, *at_the_lap, *lapped),
        _Demand(Text("shear", "διάτμηση"), "EN 1998-3" + _UNCONFIRMED, *for_shear),
        _Demand(Text("bar buckling", "λυγισμός ράβδων"), chapter("(6.39)"), *details.buckling(sheet, data)),
    ]

    sheet.heading(Text("The demands side by side", "Σύγκριση των απαιτήσεων"))
    for_rotation = _by_the_chosen_method(sheet, data, methods)
    largest = design.largest_demand(for_rotation, ((demand.counts, demand.layers) for demand in others))
    demands = [*_rotation_demands(data, methods), *others]
    _table(sheet, demands, largest)
    layers = _jacket_layers(
        sheet, for_rotation, largest, design.layers_to_build(data.method, kanepe.layers, largest)
    )
    t_f = sheet.step("t_f", layers * data.wrap.ply, main=True)

    sheet.heading(Text("The column in this jacket", "Το υποστύλωμα με τον μανδύα αυτόν"))
    by_ec8, lapped_end = built.rotation_steps(sheet, data, t_f)
    v_r = built.shear_steps(sheet, data, t_f, shear.named)
    sheet.heading(
        Text("The concrete in this jacket, by fib 2001", "Το σκυρόδεμα με τον μανδύα, κατά fib 2001")
    )
    reaches = data.reaches(data.method, by_ec8, built.concrete_steps(sheet, data, t_f, hinge), lapped_end)
    return _Jacket(
        demands, kanepe, for_rotation, for_shear.layers, largest, layers, by_ec8, lapped_end, v_r, reaches
    )


def _height(sheet: CalcSheet, data: Data) -> None:
    sheet.step("l_pl", hinge_length.of(data.member))
    about = quantity("jacket_height").but(
        label=Text("Least height at each end", "Ελάχιστο ύψος σε κάθε άκρο")
    )
    how = Text(
        "max(Lpl; 1.25·ℓs), up to the next 0.05 m, at most H",
        "max(Lpl; 1.25·ℓs), στα επόμενα 0.05 m, το πολύ H",
    )
    sheet.step(about, data.jacket_height, formula=how)


def _rotation_demands(data: Data, methods: dict[str, rotation.Sizing]) -> list[_Demand]:
    idle = Text("for comparison", "για σύγκριση")
    counts = {key: data.method == key for key in methods} | {"ec8": design.counts_empirical(data.method)}
    named = {o.key: o.label for o in ROTATION_METHOD.options}
    return [
        _Demand(_ROTATION, named[key], sizing.thickness, sizing.layers, counts[key], idle)
        for key, sizing in methods.items()
    ]


def _by_the_chosen_method(sheet: CalcSheet, data: Data, methods: dict[str, rotation.Sizing]) -> Num:
    """The layers for rotation. Where the chosen method has none, its reason becomes the sheet's error."""
    own = pick(data.method, **{key: sizing.why for key, sizing in methods.items()})
    why = where((own == "") & design.counts_empirical(data.method), methods["ec8"].why, own)
    applies = why == ""
    layers = design.layers_for_rotation(data.method, {key: sizing.layers for key, sizing in methods.items()})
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


def _jacket_layers(sheet: CalcSheet, for_rotation: Num, largest: Num, layers: Num) -> Num:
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
        layers,
        formula=Text(
            "kmax, but 5 for 4 where KAN.EPE needs 3, as it counts four as less than three",
            "kmax, αλλά 5 αντί 4 αν ο ΚΑΝ.ΕΠΕ. απαιτεί 3, αφού οι τέσσερις μετρούν λιγότερο από τρεις",
        ),
        main=True,
    )


def _in_words(sheet: CalcSheet, data: Data, found: _Jacket) -> Num:
    layers, for_shear, whole = found.layers, found.for_shear, data.covers_the_column
    laid = Text(
        "{layers!s} of “{fabric!s}”, {t} mm each, {extent!s}. Corners to R = {radius} mm.",
        "{layers!s} «{fabric!s}» των {t} mm, {extent!s}. Στρογγύλευση γωνιών με R = {radius} mm.",
    )
    ends = Text("over at least {height} m at each end", "σε ύψος τουλάχιστον {height} m σε κάθε άκρο")
    throughout = sheet.text(Text("over the whole height", "σε όλο το ύψος"))
    extent = where(whole, throughout, sheet.text(ends, height=data.jacket_height))
    between = Text(" Between the ends, {layers!s} for shear.", " Στο υπόλοιπο ύψος {layers!s}, για διάτμηση.")
    strips = Text(" Strips of {width} mm, gaps of {gap} mm.", " Λωρίδες {width} mm, κενά {gap} mm.")
    inclined = Text(" Fibres at {angle}°.", " Ίνες υπό γωνία {angle}°.")
    wrap = data.wrap
    fabric = {"fabric": data.fabric_name, "t": wrap.t_ply}
    jacket = apply(
        "join",
        sheet.text(laid, layers=layers_in_words(sheet, layers), extent=extent, radius=wrap.radius, **fabric),
        where((for_shear > 0) & ~whole, sheet.text(between, layers=layers_in_words(sheet, for_shear)), ""),
        where(wrap.strip_gap > 0, sheet.text(strips, width=wrap.strip_width, gap=wrap.strip_gap), ""),
        where(wrap.fibre_angle > 0, sheet.text(inclined, angle=wrap.fibre_angle), ""),
    )
    none = Text(
        "None for loading parallel to h, on the basis below",
        "Δεν απαιτείται για φόρτιση κατά h, με τις πιο κάτω παραδοχές",
    )
    conflict = Text(
        "No jacket of this fabric meets every demand: see the checks",
        "Κανένας μανδύας από αυτό το ύφασμα δεν καλύπτει όλες τις απαιτήσεις: βλ. ελέγχους",
    )
    return where(found.reaches, where(layers > 0, jacket, sheet.text(none)), sheet.text(conflict))


def _summaries(sheet: CalcSheet, jacket: _Jacket) -> None:
    demands, for_rotation, largest = jacket.demands, jacket.for_rotation, jacket.largest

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


def _checks(sheet: CalcSheet, data: Data, jacket: _Jacket) -> None:
    kanepe, layers, reaches = jacket.kanepe, jacket.layers, jacket.reaches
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
        Text("No more than {k} layers", "Έως {k} στρώσεις").format(k=design.MANY_LAYERS),
        layers <= design.MANY_LAYERS,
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
            design.covers_kanepe(layers, kanepe.layers),
            Text(
                "KAN.EPE §8.2.3 asks for {k} layers, and counts 4 as less than 3.",
                "Η §8.2.3 του ΚΑΝ.ΕΠΕ. απαιτεί {k} στρώσεις· οι 4 μετρούν λιγότερο από 3.",
            ),
            advisory=True,
            k=kanepe.layers,
        )
    with sheet.only_if(~design.counts_empirical(data.method)):
        sheet.check(
            Text("θd is reached by EN 1998-3 too", "Η θd εξασφαλίζεται και κατά EN 1998-3"),
            meets(jacket.theta_um, data.theta_d),
            Text(
                "By EN 1998-3, which kanepe-xl assess uses, this jacket gives only {theta:.4f} rad.",
                "Κατά EN 1998-3, όπως στο kanepe-xl assess, ο μανδύας αυτός δίνει μόνο {theta:.4f} rad.",
            ),
            name="empirical_check",
            advisory=True,
            theta=jacket.theta_um,
        )
