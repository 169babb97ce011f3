"""What the design sheet concludes: the jacket in words, and its checks."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from kanepe_xl.catalog import Num, Text, where
from kanepe_xl.expression.nodes import TRUE, apply
from kanepe_xl.methods.frp import shear as frp_shear
from kanepe_xl.methods.frp.inverse import meets
from kanepe_xl.methods.frp.rotation import EMPIRICAL
from kanepe_xl.methods.frp.shear import CRUSHES
from kanepe_xl.methods.member.shear_limits import v_r_max
from kanepe_xl.methods.strengthening import frp_design as design
from kanepe_xl.sheets.checks import NOTHING
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates import existing_laps, one_direction
from kanepe_xl.templates.frp_jacket import details, lines, rotation
from kanepe_xl.templates.frp_jacket.data import Data
from kanepe_xl.templates.labels import layers_in_words

_NO_CRUSHING = Text("No diagonal crushing", "Χωρίς αστοχία σε λοξή θλίψη")
_CRUSHES = Text(
    "NO WRAP WILL DO: the column crushes diagonally. It needs a larger section, or the building needs walls.",
    "ΚΑΝΕΝΑΣ ΔΕΝ ΕΠΑΡΚΕΙ: αστοχία σε λοξή θλίψη. Χρειάζεται μεγαλύτερη διατομή ή προσθήκη τοιχωμάτων.",
)
_LAP_TOO_SHORT = Text(
    "NO WRAP WILL DO: the lap of plain bars is too short for the method.",
    "ΚΑΝΕΝΑΣ ΔΕΝ ΕΠΑΡΚΕΙ: η μάτιση των λείων ράβδων είναι εκτός του πεδίου της μεθόδου.",
)
_PLAIN_RULE = Text(
    "The rotation at a lap of plain bars rests on an UNCONFIRMED rule.",
    "Η στροφή στη μάτιση λείων ράβδων βασίζεται σε ΑΝΕΠΙΒΕΒΑΙΩΤΟ κανόνα.",
)
_NO_STIFFNESS = Text(
    "The jacket adds neither stiffness nor bending strength.",
    "Ο μανδύας δεν αυξάνει τη δυσκαμψία ούτε την καμπτική αντοχή.",
)
ROTATION = Text("rotation", "στροφή")


@dataclass(frozen=True)
class Demand:
    """It takes part only where it ``counts``; elsewhere the table says ``idle``."""

    title: Text
    method: Text | str
    thickness: Num
    layers: Num
    counts: Num = TRUE
    idle: Text | str = ""


class Jacket(NamedTuple):
    """Layers, and then what the column can do in them."""

    demands: list[Demand]
    kanepe: rotation.Sizing
    for_rotation: Num
    for_shear: Num
    largest: Num
    layers: Num
    t_f: Num
    theta_um: Num
    theta_u: Num
    v_r: Num
    reaches: Num


def conclude(sheet: CalcSheet, data: Data, jacket: Jacket, shear: details.Shear, can_help: Num) -> None:
    """``jacket`` has values only where a wrap ``can_help``."""
    c, (force, most) = data.member, shear.crushing
    sheet.heading(lines.TO_BUILD)
    none = where(force <= most, sheet.text(_LAP_TOO_SHORT), sheet.text(_CRUSHES))
    sheet.answer(lines.TO_BUILD, where(can_help, _in_words(sheet, data, jacket), none))
    one_direction.state_basis(sheet, data.gamma_rd, data.factors.gamma_shear)
    with sheet.only_if(can_help):
        _summaries(sheet, jacket)
    offered = where(can_help, where(jacket.reaches, jacket.t_f, 0), 0)
    one_direction.draw(sheet, c, data.hoops, jacket=offered, radius=where(offered > 0, data.wrap.radius, 0))

    sheet.heading(lines.CHECKS)
    cited: dict[str, Any] = {"name": "crushing_check", "clause": v_r_max.clause}
    sheet.check(_NO_CRUSHING, force <= most, CRUSHES, force=force, most=most, **cited)
    with sheet.only_if(can_help):
        _checks(sheet, data, jacket, shear)
    with sheet.annex(*lines.THE_COLUMN):
        sheet.range_checks()
        existing_laps.short_lap_check(sheet, data.found, data.factors)
        existing.data_checks(sheet, c, data.yielding)
    fabric = Text("The fabric has ", "Το ύφασμα έχει ") + "t1 = {t} mm, Ef = {ef} MPa, fu = {fu} MPa."
    sheet.assumption(sheet.text(fabric, t=data.wrap.t_ply, ef=data.wrap.ef, fu=data.wrap.fu))
    existing.data_notes(sheet, c)
    sheet.note(data.found.is_ribbed_lap, lines.CORNER_BARS)
    sheet.note(data.plain_lap, _PLAIN_RULE)
    sheet.assumption(_NO_STIFFNESS)


def _in_words(sheet: CalcSheet, data: Data, found: Jacket) -> Num:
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
        "Δεν απαιτείται για φόρτιση κατά h, με την πιο κάτω βάση ελέγχου",
    )
    conflict = Text(
        "No jacket of this fabric meets every demand: see the checks",
        "Κανένας μανδύας από αυτό το ύφασμα δεν καλύπτει όλες τις απαιτήσεις: βλ. ελέγχους",
    )
    return where(found.reaches, where(layers > 0, jacket, sheet.text(none)), sheet.text(conflict))


def _summaries(sheet: CalcSheet, jacket: Jacket) -> None:
    demands, for_rotation, largest = jacket.demands, jacket.for_rotation, jacket.largest

    def listed(counts: list[tuple[Text | str, Num]]) -> Num:
        parts = (
            sheet.text(" · " * bool(at) + title + ": {k!s}", k=apply("if_error", count, NOTHING))
            for at, (title, count) in enumerate(counts)
        )
        return apply("join", *parts)

    governing = np.select(
        [where(demand.counts, demand.layers == largest, False) for demand in demands],
        [sheet.text(demand.title + ", " + demand.method) for demand in demands],
        "",
    )
    sheet.answer(Text("Demand that governs", "Κρίσιμη απαίτηση"), where(largest > 0, governing, NOTHING))
    others = [(demand.title, demand.layers) for demand in demands if demand.title != ROTATION]
    sheet.answer(
        Text("Layers for each demand", "Στρώσεις ανά απαίτηση"), listed([(ROTATION, for_rotation), *others])
    )
    by_method = [(demand.method, demand.layers) for demand in demands if demand.title == ROTATION]
    sheet.answer(Text("Layers for rotation, by method", "Στρώσεις για στροφή, ανά μέθοδο"), listed(by_method))


def _checks(sheet: CalcSheet, data: Data, jacket: Jacket, shear: details.Shear) -> None:
    kanepe, layers, reaches = jacket.kanepe, jacket.layers, jacket.reaches
    sheet.check(
        Text("This jacket reaches θd", "Ο μανδύας αυτός εξασφαλίζει τη θd"),
        reaches,
        Text(
            "The {k} layers that another demand needs give less than θd: more fibres count for less. Try another fabric or method.",
            "Οι {k} στρώσεις άλλης απαίτησης δίνουν λιγότερο από θd: οι επιπλέον ίνες μετρούν λιγότερο. Αλλάξτε ύφασμα ή μέθοδο.",
        ),
        name="jacket_check",
        compared=(data.theta_d, jacket.theta_u),
        k=layers,
    )
    short = Text("The jacket falls short.", "Ο μανδύας δεν επαρκεί.")
    in_shear: dict[str, Any] = {
        "clause": frp_shear.CLAUSE,
        "mark": "unconfirmed",
        "compared": (shear.v_ed, jacket.v_r),
    }
    sheet.check(
        Text("Shear in the jacket", "Διάτμηση με τον μανδύα"),
        meets(jacket.v_r, shear.v_ed),
        short,
        **in_shear,
    )
    sheet.check(
        Text("No more than {k} layers", "Έως {k} στρώσεις").format(k=design.MANY_LAYERS),
        layers <= design.MANY_LAYERS,
        Text(
            "{k} layers are hard to lay well. Consider a heavier fabric, or another technique.",
            "Οι {k} στρώσεις δύσκολα εφαρμόζονται σωστά. Εξετάστε βαρύτερο ύφασμα ή άλλη τεχνική.",
        ),
        advisory=True,
        leading=True,
        k=layers,
    )
    four = Text(", and counts 4 as less than 3", " και μετρά τις 4 λιγότερο από τις 3")
    with sheet.only_if(kanepe.applies):
        sheet.check(
            Text("No fewer layers than KAN.EPE §8.2.3", "Όχι λιγότερες στρώσεις από τον ΚΑΝ.ΕΠΕ. §8.2.3"),
            design.covers_kanepe(layers, kanepe.layers),
            Text(
                "KAN.EPE §8.2.3 asks for {k} layers{four!s}.",
                "Η §8.2.3 του ΚΑΝ.ΕΠΕ. απαιτεί {k} στρώσεις{four!s}.",
            ),
            advisory=True,
            leading=True,
            compared=(kanepe.layers, layers),
            k=kanepe.layers,
            four=where(layers > kanepe.layers, sheet.text(four), ""),
        )
    with sheet.only_if(~design.counts_empirical(data.method)), sheet.annex(*lines.OTHER_METHODS):
        sheet.heading(Text("Against the empirical relation", "Σύγκριση με την εμπειρική σχέση"))
        sheet.check(
            Text("θd is reached by EN 1998-3 too", "Η θd εξασφαλίζεται και κατά EN 1998-3"),
            meets(jacket.theta_um, data.theta_d),
            Text(
                "By EN 1998-3, which kanepe-xl assess uses, this jacket gives only {theta:.4f} rad.",
                "Κατά EN 1998-3, όπως στο kanepe-xl assess, ο μανδύας αυτός δίνει μόνο {theta:.4f} rad.",
            ),
            name="empirical_check",
            advisory=True,
            clause=EMPIRICAL,
            compared=(data.theta_d, jacket.theta_um),
            theta=jacket.theta_um,
        )
