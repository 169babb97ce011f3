"""Lap splices of straight ribbed bars: the jacket that holds them, and their effect on the member."""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Text,
    define,
    formula,
    given,
    otherwise,
    quantity,
    require,
    require_between,
    where,
)
from kanepe_xl.catalog.values import Flag, Num, Omissible
from kanepe_xl.expression.nodes import Constant
from kanepe_xl.methods.frp.inverse import buildable
from kanepe_xl.methods.frp.jacket import BARS, GAMMA_RD, chapter, fibre_ratio
from kanepe_xl.methods.frp.rotation import theta_um_pl
from kanepe_xl.methods.frp.simple import thickness_for_pressure
from kanepe_xl.methods.materials import bar_area
from kanepe_xl.methods.member import rotation
from kanepe_xl.methods.member.records import Section

FRICTION = 1.4
_BOND, _GAIN = 1.05, 14.5

# fmt: off
define("lap_min", "ℓs,min", "mm", "Lap that lets the bars yield", "Μήκος μάτισης για διαρροή των ράβδων",
       5, 15_000, digits=0)
define("lap_u_min", "ℓsu,min", "mm", "Lap that leaves the plastic rotation whole",
       "Μήκος μάτισης για πλήρη πλαστική στροφή", 5, 50_000, digits=0)
define("jacket_height", "Hf", "m", "Height of the jacket from the end", "Ύψος μανδύα από το άκρο",
       0.05, 50, digits=2)
define("bar_cover", "c", "mm", "Cover to the longitudinal bars", "Επικάλυψη διαμήκων ράβδων", 2, 1000, digits=1)
define("bar_spacing", "sb", "mm", "Spacing of the bars in the tension face",
       "Απόσταση ράβδων στην εφελκυόμενη παρειά", 3, 10_000, digits=1)
define("crack_path", "pc", "mm", "Length of the splitting crack of a bar", "Διαδρομή ρηγμάτωσης μίας ράβδου",
       digits=1)
_RESTRAINED = quantity("bars").but(
    symbol="nrestr", label=Text("Bars held by a hoop's corner or a tie", "Ράβδοι σε γωνία συνδετήρα ή σε σύνδεσμο"))

_EXAMPLE_64 = {
    "b": 300, "h": 400, "alpha_f": 0.48, "db": 16, "fy": 230, "lap": 250, "lap_min": 350, "bar_cover": 30,
    "bar_spacing": 220, "ef": 240_000, "ffe": 2600,
}
LAPPED = rotation.WORKED_COLUMN | {
    "lap": 400, "lap_min": 514.74, "lap_u_min": 1000, "bars": 8, "bars_restrained": 4, "alpha_s": 0.5,
    "rho_s": 0.002, "fyw": 253, "t_f": 0.34, "ffe": 2680,
}
# fmt: on
EFFECT = chapter("§6.4.2")


class LappedBars(NamedTuple):
    db: Num
    bar_cover: Num
    bar_spacing: Num


def lapped_bars(c: Section) -> LappedBars:
    """Those of the tension face."""
    return LappedBars(c.db, c.d_1 - c.db / 2, (c.b - 2 * c.d_1) / (c.bars_b - 1))


@formula(
    Text(
        "Length of the crack along which the cover of one lapped bar splits off.",
        "Μήκος της ρωγμής κατά την οποία αποκολλάται η επικάλυψη μίας ματιζόμενης ράβδου.",
    ),
    chapter("§6.4.1"),
    "checked",
    Example(_EXAMPLE_64, 130.11),
)
def crack_path(db: Num, bar_cover: Num, bar_spacing: Num) -> Num:
    return np.minimum(bar_spacing / 2 + 2 * (db + bar_cover), Constant("2√2", 8**0.5) * (db + bar_cover))


def stress_in_a_lap(ef: Num, ffe: Num) -> Num:
    """The bond is lost once the concrete has swollen by 0.001."""
    return np.minimum(ffe, 0.001 * ef)


@formula(
    Text(
        "Fibre thickness that keeps a short lap from slipping. It protects the corner bars only. "
        "lap_min is that without a jacket.",
        "Πάχος ινών που αποτρέπει την ολίσθηση ανεπαρκούς μάτισης. Προστατεύει μόνο τις γωνιακές ράβδους. "
        "Το lap_min είναι το χωρίς μανδύα.",
    ),
    chapter("(6.30)"),
    "checked",
    Example(_EXAMPLE_64, 0.64765),
    result="frp_thickness",
)
def frp_thickness_lap(
    b: Num, h: Num, alpha_f: Num, db: Num, fy: Num, lap: Num, lap_min: Num, bar_cover: Num, bar_spacing: Num,
    ef: Num, ffe: Num, friction: Num = FRICTION, gamma_rd: Num = GAMMA_RD,
) -> Num:  # fmt: skip
    force = gamma_rd * (1 - lap / lap_min) * bar_area(db) * fy
    pressure = force / (crack_path(db, bar_cover, bar_spacing) * friction * lap)
    return buildable(thickness_for_pressure(pressure, b, h, alpha_f, stress_in_a_lap(ef, ffe)), lap < lap_min)


def height_over_a_lap(lap: Num) -> Num:
    return 1.25 * lap / 1000


def jacket_height(l_pl: Num, lap: Num) -> Num:
    """At each end: over the plastic hinge and over a lap, which is 0 for none, up to the next 0.05 m."""
    return np.ceil(20 * np.maximum(l_pl, height_over_a_lap(lap))) / 20


@formula(
    Text(
        "Least lap of ribbed bars that lets them yield. A third less inside an FRP jacket at least 1.25 laps high.",
        "Ελάχιστη μάτιση ράβδων με νευρώσεις για τη διαρροή τους. Κατά 1/3 μικρότερη με μανδύα ΙΟΠ ύψους 1.25 ματίσεων.",
    ),
    chapter("(6.32, 6.35)"),
    "source",
    Example(LAPPED, 514.74),
)
def lap_min(db: Num, fc: Num, fy: Num, lap: Omissible = None, jacket_height: Omissible = None) -> Num:
    require(
        given(lap) | ~given(jacket_height),
        Text("With jacket_height, give lap too.", "Μαζί με το jacket_height δώστε και το lap."),
    )
    jacketed = where(given(jacket_height), jacket_height >= height_over_a_lap(lap), False)
    return where(jacketed, 0.2, 0.3) * db * fy / np.sqrt(fc)


def lap_for_rotation(db: Num, fc: Num, fy: Num, confinement: Num) -> Num:
    return db * fy / ((_BOND + _GAIN * confinement) * np.sqrt(fc))


def confinement_for_lap(db: Num, fc: Num, fy: Num, lap_u_min: Num) -> Num:
    """The αl·ρ·f/fc that brings ℓsu,min down to this length."""
    return np.maximum(0, (db * fy / (lap_u_min * np.sqrt(fc)) - _BOND) / _GAIN)


def corner_share(bars: Num, alpha_f: Num = 1) -> Num:
    """αl of a jacket, which presses on the corner bars only."""
    return alpha_f * 4 / bars


@formula(
    Text(
        "Least lap that leaves the plastic rotation whole, with hoops. alpha_s is theirs: (1 − s/2b0)(1 − s/2h0).",
        "Ελάχιστη μάτιση για πλήρη πλαστική στροφή, με συνδετήρες. Το alpha_s τους είναι (1 − s/2b0)(1 − s/2h0).",
    ),
    chapter("(6.33, 6.34)"),
    "source",
    Example(LAPPED, 1492.4),
    result="lap_u_min",
    arguments={"bars": BARS, "bars_restrained": _RESTRAINED},
)
def lap_u_min_hoops(
    db: Num, fc: Num, fy: Num, bars: Num, bars_restrained: Num, alpha_s: Num, rho_s: Num, fyw: Num
) -> Num:
    why = Text("The section has no more bars.", "Η διατομή δεν έχει περισσότερες ράβδους.")
    require_between(_RESTRAINED.but(name="bars_restrained"), bars_restrained, 0, bars, why)
    return lap_for_rotation(db, fc, fy, alpha_s * (bars_restrained / bars) * rho_s * fyw / fc)


@formula(
    Text(
        "Least lap that leaves the plastic rotation whole, in an FRP jacket at least 1.25 laps high. Take ffe from ffe_ec8. "
        "Give alpha_f, as the sheets do: the publication leaves it out, which is less safe.",
        "Ελάχιστη μάτιση για πλήρη πλαστική στροφή, με μανδύα ΙΟΠ ύψους 1.25 ματίσεων. Το ffe δίνεται από την ffe_ec8. "
        "Δώστε το alpha_f, όπως τα φύλλα: η δημοσίευση το παραλείπει, κατά της ασφάλειας.",
    ),
    chapter("(6.36)"),
    "source",
    Example(LAPPED, 603.06),
    result="lap_u_min",
    arguments={"bars": BARS, "ffe": quantity("ffe").but(low=0)},
)
def lap_u_min_frp(db: Num, fc: Num, fy: Num, bars: Num, b: Num, t_f: Num, ffe: Num, alpha_f: Num = 1) -> Num:
    return lap_for_rotation(db, fc, fy, corner_share(bars, alpha_f) * fibre_ratio(b, t_f) * ffe / fc)


def lapped_stress(fy: Num, lap: Num, lap_min: Num) -> Num:
    return fy * np.minimum(1, lap / lap_min)


def shortened(theta_um_pl: Num, lap: Num, lap_u_min: Num) -> Num:
    return theta_um_pl * np.minimum(1, lap / lap_u_min)


def _lapped(as_2: Num, as_v: Num, fc: Num, fy: Num, lap: Num, lap_min: Num) -> tuple[Num, Num, Num, Num]:
    """as_2, as_v, fc and fy of a lapped section: both compressed bars count, and a short lap slips early."""
    return 2 * as_2, as_v, fc, lapped_stress(fy, lap, lap_min)


@formula(
    Text(
        "Yield curvature of a section where ribbed bars are lapped.",
        "Καμπυλότητα διαρροής διατομής με μάτιση ράβδων με νευρώσεις.",
    ),
    EFFECT,
    "source",
    Example(LAPPED, 0.0084696),
    result="phi_y",
)
def phi_y_lap(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ec: Num,
    lap: Num, lap_min: Num,
) -> Num:  # fmt: skip
    return rotation.phi_y(b, h, d_1, as_1, *_lapped(as_2, as_v, fc, fy, lap, lap_min), axial, ec)


@formula(
    Text(
        "Yield moment of a section where ribbed bars are lapped.",
        "Ροπή διαρροής διατομής με μάτιση ράβδων με νευρώσεις.",
    ),
    EFFECT,
    "source",
    Example(LAPPED, 186.18),
    result="m_y",
)
def m_y_lap(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ec: Num,
    lap: Num, lap_min: Num,
) -> Num:  # fmt: skip
    return rotation.m_y(b, h, d_1, as_1, *_lapped(as_2, as_v, fc, fy, lap, lap_min), axial, ec)


@formula(
    Text(
        "Chord rotation at yield where ribbed bars are lapped. av is worked out if it is left out.",
        "Γωνία στροφής χορδής στη διαρροή με μάτιση ράβδων με νευρώσεις. Αν παραλειφθεί το av, υπολογίζεται.",
    ),
    EFFECT,
    "source",
    Example(LAPPED, 0.0075803),
    result="theta_y",
)
def theta_y_lap(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, db: Num, fc: Num, fy: Num, axial: Num,
    ls: Num, ec: Num, lap: Num, lap_min: Num, av: Num | None = None,
) -> Num:  # fmt: skip
    section = b, h, d_1, as_1, as_2, as_v, fc, fy, axial, ec
    phi, moment = phi_y_lap(*section, lap, lap_min), m_y_lap(*section, lap, lap_min)
    av = otherwise(av, rotation.cracks_before_yield(rotation.v_rc(b, h, d_1, as_1, fc, axial), moment, ls))
    stress = lapped_stress(fy, lap, lap_min)
    bending, shear, slip = rotation.yield_rotation_terms(phi, h, d_1, db, fc, stress, ls, av)
    return bending + shear * (moment / rotation.m_y(*section)) + slip


@formula(
    Text(
        "Plastic part of θum where ribbed bars are lapped. A jacket counts through lap_min and lap_u_min only.",
        "Πλαστικό τμήμα της θum με μάτιση ράβδων με νευρώσεις. Ο μανδύας μετρά μόνο μέσω των lap_min και lap_u_min.",
    ),
    EFFECT,
    "source",
    Example(LAPPED, 0.012430),
    result="theta_um_pl",
    arguments={"fyw": quantity("fyw").but(or_zero=True)},
)
def theta_um_pl_lap(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ls: Num,
    lap: Num, lap_min: Num, lap_u_min: Num, alpha: Num = 0, rho_s: Num = 0, fyw: Num | None = None, rho_d: Num = 0,
    pre_1985: Flag = False, gamma_rd: Num = 1,
) -> Num:  # fmt: skip
    section = b, h, d_1, as_1, *_lapped(as_2, as_v, fc, fy, lap, lap_min)
    whole = theta_um_pl(*section, axial, ls, alpha, rho_s, fyw, rho_d, pre_1985, gamma_rd)
    return shortened(whole, lap, lap_u_min)
