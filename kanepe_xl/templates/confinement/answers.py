"""What to build, or why there is nothing to offer."""

from kanepe_xl.catalog import Num, Text, otherwise, where
from kanepe_xl.methods.confinement import sizing
from kanepe_xl.methods.design.jackets import Jackets, rounding_clears
from kanepe_xl.methods.frp.rotation import EMPIRICAL
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.confinement.data import TECHNIQUES, Data
from kanepe_xl.templates.confinement.steps import of_fibre
from kanepe_xl.templates.labels import layers_in_words

_NOT_NEEDED = Text("Not required for this rotation", "Δεν απαιτείται για αυτή τη στροφή")
_NOT_ENOUGH = Text(
    "None: the column FAILS in another way first. See the checks, and use kanepe-xl assess",
    "Καμία λύση: προηγείται άλλη μορφή αστοχίας. Βλ. ελέγχους και kanepe-xl assess",
)
_UNCONFINED = Text(
    "θy = {theta_y:.5f} and θum = {theta_um:.5f}, against θd = {theta_d}",
    "θy = {theta_y:.5f} και θum = {theta_um:.5f}, έναντι θd = {theta_d}",
)
_CAGE = Text(
    "Angles {b_p} × {h_p} mm, straps {strap_width} × {strap_thickness} mm at {s} mm",
    "Γωνιακά {b_p} × {h_p} mm, ελάσματα {strap_width} × {strap_thickness} mm ανά {s} mm",
)
_OVERLAP = Text(
    "These straps leave no gap: see the checks", "Τα ελάσματα αυτά δεν αφήνουν κενό: βλ. ελέγχους"
)
_WRAP = Text(
    "{layers!s} of {t} mm, corners rounded over {b_p} × {h_p} mm",
    "{layers!s} των {t} mm, εξομάλυνση γωνιών {b_p} × {h_p} mm",
)
_FALLS_SHORT = Text(
    "It does not reach the target: see the checks", "Ο στόχος ΔΕΝ ΕΠΙΤΥΓΧΑΝΕΤΑΙ: βλ. ελέγχους"
)
_NO_COUNT = Text(
    " does not reach the target: no number of layers meets both routes ({layers!s}: θum = {theta:.4f}).",
    ": ο στόχος δεν επιτυγχάνεται· κανένα πλήθος στρώσεων δεν καλύπτει και τις δύο μεθόδους ({layers!s}: θum = {theta:.4f}).",
)
_MANY = Text(
    " takes over {most} layers, more than kanepe-xl assess would offer.",
    ": απαιτούνται πάνω από {most} στρώσεις, περισσότερες από όσες προτείνει το kanepe-xl assess.",
)
_TOO_CLOSE = Text(
    "A spacing of {s} mm is no more than the strap's width. Straps {w} × {t} mm at {at} mm would do.",
    "Η απόσταση {s} mm δεν ξεπερνά το πλάτος του ελάσματος. Αρκούν ελάσματα {w} × {t} mm ανά {at} mm.",
)
_CONFINEMENT = "KAN.EPE 2012 §8.2.3"
_TOO_FAR = Text("The straps are too far apart.", "Τα ελάσματα απέχουν περισσότερο από το επιτρεπόμενο.")
_CUTS = Text(
    "Rounding the corners over {radius} mm for a wrap cuts the hoops or the bars. Lessen bp and hp for a wrap.",
    "Εξομάλυνση γωνιών {radius} mm για ΙΟΠ κόβει τους συνδετήρες ή τις ράβδους. Για ΙΟΠ μειώστε τα bp και hp.",
)


def to_build(sheet: CalcSheet, data: Data, design: Jackets, fails: Num) -> None:
    sizes, cage = vars(data.materials.cage), design.cage
    sheet.heading(Text("To build: one of the three", "Προς κατασκευή: μία από τις τρεις λύσεις"))
    down = Text("down to a multiple of 5 mm", "προς τα κάτω, σε πολλαπλάσιο των 5 mm")
    with sheet.only_if(~fails):
        sheet.step("strap_spacing_to_build", +cage.to_build, formula=down, main=True)
    words = {
        "steel": where(cage.can_be_built, sheet.text(_CAGE, s=cage.to_build, **sizes), sheet.text(_OVERLAP))
    }
    for fabric in data.materials.fabrics:
        fibre, wrap = fabric.fibre, design.wraps[fabric.fibre]
        label = TECHNIQUES[fibre] + Text(": layers to build", ": στρώσεις εφαρμογής")
        with sheet.only_if(~fails & wrap.reaches):
            sheet.step(of_fibre("frp_layers", fibre, "layers_to_build", label), +wrap.layers, main=True)
        enough = sheet.text(_WRAP, layers=layers_in_words(sheet, wrap.layers), t=fabric.t_ply, **sizes)
        words[fibre] = where(wrap.reaches, enough, sheet.text(_FALLS_SHORT))
    rotations = {"theta_y": design.routes.theta_y, "theta_um": design.routes.theta_um}
    unconfined = sheet.text(_UNCONFINED, theta_d=data.theta_d, **rotations)
    sheet.answer(Text("Without confinement", "Χωρίς περίσφιγξη"), unconfined)
    for technique, title in TECHNIQUES.items():
        needed = where(design.are_needed, words[technique], sheet.text(_NOT_NEEDED))
        sheet.answer(title, where(fails, sheet.text(_NOT_ENOUGH), needed))


def checks(sheet: CalcSheet, data: Data, design: Jackets) -> None:
    c, cage, both, unneeded = data.column, design.cage, design.routes, ~design.are_needed
    width = data.materials.cage.strap_width
    wide, thick, apart = sizing.strap_that_fits(cage.omega_wd, c.b, c.h, width, both.fywd, both.fcd)
    spacing = sheet.cells["strap_spacing_to_build"].ref
    with sheet.only_if(design.are_needed & cage.can_be_built):
        title = TECHNIQUES["steel"] + Text(": spacing of the straps", ": απόσταση ελασμάτων")
        sheet.check(
            title, spacing <= cage.spacing + 1e-6, _TOO_FAR, advisory=True, leading=True, clause=_CONFINEMENT
        )
    sheet.check(
        Text("The straps leave a gap, s > bw", "Τα ελάσματα αφήνουν κενό, s > bw"),
        unneeded | cage.can_be_built,
        _TOO_CLOSE,
        advisory=True,
        compared=(width, spacing),
        s=cage.to_build,
        w=wide,
        t=thick,
        at=apart,
    )
    for fibre, wrap in design.wraps.items():
        sheet.check(
            TECHNIQUES[fibre] + Text(" reaches θd", ": εξασφαλίζει τη θd"),
            wrap.reaches,
            TECHNIQUES[fibre] + _NO_COUNT,
            advisory=True,
            leading=True,
            clause=EMPIRICAL,
            layers=layers_in_words(sheet, wrap.layers),
            theta=wrap.reached,
        )
        most = AMOUNT_FIELDS[fibre].high
        sheet.note(wrap.reaches & (wrap.layers > most), TECHNIQUES[fibre] + _MANY, most=most)
    sheet.check(
        Text("A wrap's rounding clears the bars", "Η εξομάλυνση για ΙΟΠ δεν κόβει τους οπλισμούς"),
        unneeded | rounding_clears(c, otherwise(data.hoops.hoop_db, 0), data.materials),
        _CUTS,
        advisory=True,
        radius=data.materials.radius,
    )
