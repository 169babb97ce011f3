"""The lines that several sheets of the FRP template share."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from kanepe_xl.catalog import Num, Text, otherwise, quantity
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.methods.frp import fib, laps, simple
from kanepe_xl.methods.frp import jacket as frp_jacket
from kanepe_xl.methods.frp import rotation as frp_rotation
from kanepe_xl.methods.frp.inverse import Sized
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.frp.records import Fabric
from kanepe_xl.methods.materials import EPS_CU, bar_area
from kanepe_xl.methods.member.records import Member
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.chart import Series, add_chart
from kanepe_xl.sheets.phrases import first_broken
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates.labels import renamed, shown

CHECKS = Text("Checks", "Έλεγχοι")
TO_BUILD = Text("Jacket to build", "Μανδύας προς κατασκευή")
THE_COLUMN = (
    Text("Column", "Υποστύλωμα"),
    Text("The column without its jacket", "Το υποστύλωμα χωρίς τον μανδύα"),
)
OTHER_METHODS = (
    Text("Other methods", "Άλλες μέθοδοι"),
    Text("Other methods for the chord rotation", "Άλλες μέθοδοι για τη γωνία στροφής χορδής"),
)
EFFECTIVENESS = Text("Effectiveness of the jacket", "Αποδοτικότητα του μανδύα")
CORNER_BARS = Text(
    "The jacket holds the laps of the corner bars only, not those along a side.",
    "Ο μανδύας εξασφαλίζει τις ματίσεις μόνο των γωνιακών ράβδων, όχι των ενδιάμεσων.",
)
USUAL_ETA = Text("usually 0.6 to 0.9", "συνήθως 0.6 έως 0.9")
_Fabric = TypeVar("_Fabric", bound=Fabric)
ANY_WRAP = 1  # mm: a sketch draws every wrap alike
_CURVE_POINTS = 8
_UNCONFINED, _CONFINED = Text("Unconfined", "Απερίσφιγκτο"), Text("In the jacket", "Με μανδύα")


# fmt: off
GROSS_AREA = shown("gross_area", "Ag", "mm²", "Area with rounded corners", "Εμβαδόν με στρογγυλευμένες γωνίες", 0)
LAYERS = quantity("frp_layers").but(name="layers", low=0, high=1000)
BARE_THETA_UM = renamed("theta_um", "theta_um_existing", "θum,0",
                        "With the hoops, without a jacket", "Με τους συνδετήρες, χωρίς μανδύα")
JACKETED_THETA_UM = renamed("theta_um", "theta_um_frp_ec8", "θum,f",
                            "Ultimate rotation by EN 1998-3", "Στροφή αστοχίας κατά EN 1998-3")
_RATIO = shown("rho_f", "ρf", "", "Ratio of fibres parallel to the load", "Ποσοστό ινών παράλληλων στη φόρτιση")
_FFE = renamed("ffe", "ffe_ec8", "ffe,EC8", "Effective strength by EN 1998-3", "Ενεργός αντοχή κατά EN 1998-3")
_TERM = shown("exponent_frp", "Xf", "", "The jacket's term in the exponent", "Όρος του μανδύα στον εκθέτη")
_IN_A_LAP = renamed("ffe", "ffe_lap", "ffe,s", "Stress of the jacket at the lap", "Τάση του μανδύα στη μάτιση")
_SLOPE = shown("second_slope", "E2", "MPa", "Slope of the straight branch", "Κλίση του ευθύγραμμου κλάδου", 0)
_FIB_TERMS = (
    shown("pressure_ratio", "σ̄", "", "Confining stress over fc", "Ανηγμένη τάση περίσφιγξης"),
    shown("a_1", "α1", "", "Gain from the confinement", "Συντελεστής περίσφιγξης", 4),
    shown("a_2", "α2", "", "Loss from unequal sides", "Συντελεστής λόγου πλευρών", 4),
    shown("eps_cc", "εcc", "", "Strain at the peak stress", "Παραμόρφωση στη μέγιστη τάση", 6),
    shown("e_cc", "Ecc", "MPa", "Secant modulus at the peak", "Τέμνον μέτρο στη μέγιστη τάση", 0),
    shown("e_sec", "Esec", "MPa", "Secant modulus at rupture", "Τέμνον μέτρο στη θραύση", 0),
)
# fmt: on


def example_sheet(book: Book, number: str, title: Text, method: Text | str) -> CalcSheet:
    """A published example's sheet. Its defined names start with ex61_ to ex65_."""
    example = Text("Example ", "Παράδειγμα ") + number
    source = chapter("") + Text("chapter 6 · ", "κεφάλαιο 6 · ") + method
    sheet = CalcSheet(book, example, example + ": " + title, source, prefix=f"ex{number.replace('.', '')}_")
    sheet.heading(Text("Data: the column and the jacket", "Δεδομένα: υποστύλωμα και μανδύας"))
    return sheet


def close_example(sheet: CalcSheet) -> None:
    alone = Text(
        "The example sizes one demand and judges no column: for that, use the first sheet.",
        "Το παράδειγμα αφορά μία απαίτηση και δεν ελέγχει το υποστύλωμα: για αυτό βλ. το πρώτο φύλλο.",
    )
    sheet.assumption(alone)
    sheet.finish()


def applicability(sheet: CalcSheet, value: Num, also: Sequence[Rule] = ()) -> tuple[Num, Num]:
    """Whether ``value`` has a result, and the line that says why not: for a method that others do without."""
    rules = [*also, *sheet.rules_of(value, "error")]
    line = sheet.line(first_broken(rules, sheet.book.lang)).ref
    return line == "", line


def section_steps(sheet: CalcSheet, b: Num, h: Num, radius: Num, as_tot: Num) -> None:
    sheet.step(GROSS_AREA, frp_jacket.gross_area(b, h, radius))
    sheet.step("alpha_n", frp_jacket.section_effectiveness(b, h, radius, as_tot), clause=chapter("(6.11)"))


def ec8_steps(sheet: CalcSheet, c: Member, fabric: Fabric, alpha_f: Num, t_f: Num) -> Num:
    """Returns ffe."""
    sheet.step(_RATIO, frp_jacket.fibre_ratio(c.b, t_f))
    ffe = sheet.step(_FFE, frp_rotation.ffe_ec8.of(c, fabric, t_f=t_f, eps_fu=fabric.eps_fu))
    sheet.step(_TERM, fabric.around(c).exponent(alpha_f, t_f), clause=frp_rotation.EMPIRICAL)
    return ffe


def usable_strength_steps(sheet: CalcSheet, fabric: _Fabric) -> _Fabric:
    """Returns the fabric with the strain in use."""
    fabric = replace(fabric, eps_fu=sheet.derived("eps_fu", frp_rotation.usual_strain(fabric.fibre)))
    about = renamed("fu", "usable_strength", "f", "Strength that can be used", "Αξιοποιήσιμη αντοχή ινών")
    sheet.step(about, fabric.strength, clause=chapter("(6.27)"))
    return fabric


def lap_steps(sheet: CalcSheet, bars: laps.LappedBars, ef: Num, ffe: Num) -> None:
    one_bar = renamed("bar_area", "lapped_bar_area", "Ab", "Area of one bar", "Εμβαδόν μίας ράβδου")
    sheet.step(one_bar, bar_area.body(bars.db, 1), formula="π·db²/4")
    sheet.step("crack_path", laps.crack_path.of(bars))
    sheet.step(_IN_A_LAP, laps.stress_in_a_lap(ef, ffe), clause=chapter("(6.31)"))


def fib_steps(sheet: CalcSheet, t_f: Num, wrapped: fib.Wrapped) -> tuple[Num, Num]:
    """Returns fcc and εccu."""
    for about, value in zip(_FIB_TERMS, wrapped.confined(t_f), strict=False):
        sheet.step(about, value, clause="fib 2001")
    strain = sheet.step("eps_ccu", fib.fib_eps_ccu.of(wrapped, t_f=t_f), clause="fib 2001")
    return sheet.step("fcc", fib.fib_fcc.of(wrapped, t_f=t_f), clause="fib 2001"), strain


def curve(sheet: CalcSheet, fc: Num, ec: Num, fcc: Num, eps_ccu: Num, typed_f_0: Num) -> None:
    """Lam and Teng's curve without the jacket and with it, as a table and a chart."""
    f_0 = otherwise(typed_f_0, fc)
    bend = shown("transition_strain", "εt", "", "End of the parabola", "Τέλος της παραβολής", 6)
    cited: dict[str, Any] = {"clause": simple.LAM_TENG}
    e_2 = sheet.step(_SLOPE, simple.second_slope(f_0, fcc, eps_ccu), **cited)
    sheet.step(bend, simple.transition_strain(f_0, ec, e_2), **cited)
    axes = simple.STRAIN, simple.STRESS
    names = _UNCONFINED, _CONFINED
    table = Table(sheet, [Column(about, name + f": {about.symbol}") for name in names for about in axes])
    for row in np.arange(float(_CURVE_POINTS)):
        for start, strength, ultimate in ((fc, fc, EPS_CU), (f_0, fcc, eps_ccu)):
            strain = table.value(simple.curve_strain(row, _CURVE_POINTS, start, ec, strength, ultimate))
            table.value(simple.lam_teng_stress(strain, fc, ec, strength, ultimate, start))
    series = [
        Series(_UNCONFINED, table.refs(0), table.refs(1), "dashed"),
        Series(_CONFINED, table.refs(2), table.refs(3)),
    ]
    title = Text("Stress against strain (Lam and Teng)", "Τάση – παραμόρφωση (Lam και Teng)")
    add_chart(sheet, title, *axes, series, height=220)


def intercept_input(sheet: CalcSheet) -> Num:
    return sheet.input(simple.F_0, None, optional=True, remark=Text("fc if empty", "fc αν μείνει κενό"))


def effective_strength_step(sheet: CalcSheet, eta_e: Num, fu: Num) -> Num:
    return sheet.step("ffe", frp_jacket.effective_strength(eta_e, fu), clause=chapter("(6.2)"))


def sized(sheet: CalcSheet, key: str, found: Sized, **cited: Any) -> Sized:
    """The two steps that end a demand, named as its functions are."""
    sheet.step(
        quantity("frp_thickness").but(name=f"frp_thickness_{key}", symbol="t"), found.thickness, **cited
    )
    about, how = (
        quantity("frp_layers").but(name=f"frp_layers_{key}"),
        "⌈t/t1′⌉" if "formula" in cited else None,
    )
    sheet.step(about, found.layers, clause="", formula=how, main=True)
    return found
