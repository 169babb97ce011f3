"""Bar areas and the properties of the materials."""

import math

import numpy as np

from kanepe_xl.catalog import Example, Text, define, formula, require_between
from kanepe_xl.catalog.values import Num
from kanepe_xl.expression.nodes import Constant

ES = Constant("Es", 200_000)
PI = Constant("π", math.pi)
# Unconfined concrete: the strain at its strength, and at failure.
EPS_C2, EPS_CU = 0.002, 0.0035
# Of the section's area. Steel outside these is taken for a slip of the unit.
LEAST_STEEL, MOST_STEEL = 0.0005, 0.2
MEAN_OVER_CHARACTERISTIC = 1.15
GAMMA_C, GAMMA_S, GAMMA_M = 1.5, 1.15, 1.2

_GEOMETRY = Text("Geometry", "Γεωμετρία")
define("bar_area", "As", "mm²", "Area of the bars", "Εμβαδόν ράβδων", digits=1)


@formula(
    Text("Area of a number of bars of one diameter.", "Εμβαδόν πλήθους ράβδων ίδιας διαμέτρου."),
    _GEOMETRY,
    "source",
    Example({"db": 16, "bars": 3}, 603.19),
)
def bar_area(db: Num, bars: Num = 1) -> Num:
    return bars * PI * db**2 / 4


@formula(
    Text(
        "Area of the bars between the tension and the compression face.",
        "Εμβαδόν των ράβδων μεταξύ εφελκυόμενης και θλιβόμενης παρειάς.",
    ),
    _GEOMETRY,
    "source",
    Example({"db": 16, "bars_h": 3}, 402.12),
    result="as_v",
)
def web_steel(db: Num, bars_h: Num) -> Num:
    return bar_area(db, 2 * (bars_h - 2))


@formula(
    Text(
        "Modulus of elasticity of concrete, from its characteristic strength.",
        "Μέτρο ελαστικότητας σκυροδέματος από τη χαρακτηριστική του αντοχή.",
    ),
    "EKOS 2000",
    "checked",
    Example({"fck": 16}, 27_403),
    result="ec",
)
def concrete_modulus(fck: Num) -> Num:
    return 9500 * (fck + 8) ** (1 / 3)


def mean_strength(characteristic: Num) -> Num:
    return MEAN_OVER_CHARACTERISTIC * characteristic


def characteristic_strength(mean: Num) -> Num:
    return mean / MEAN_OVER_CHARACTERISTIC


def require_bars_inside(h: Num, d_1: Num) -> None:
    why = Text(
        "The bars must lie between a face and the middle of the section.",
        "Οι ράβδοι πρέπει να βρίσκονται μεταξύ παρειάς και μέσου της διατομής.",
    )
    require_between("d_1", d_1, 0, h / 2, why, ends=False)


def require_bars_fit(b: Num, h: Num, d_1: Num, db: Num, bars_b: Num, bars_h: Num) -> None:
    """The bars of a schedule's row lie inside the section, and do not overlap."""
    inside = Text("The bars must lie inside the section.", "Οι ράβδοι πρέπει να χωρούν μέσα στη διατομή.")
    apart = Text("More bars do not fit along the side.", "Δεν χωρούν περισσότερες ράβδοι στην πλευρά.")
    require_between("d_1", d_1, db / 2, (np.minimum(b, h) - db) / 2, inside)
    for name, bars, side in (("bars_b", bars_b, b), ("bars_h", bars_h, h)):
        require_between(name, bars, 2, np.maximum(2, np.floor((side - 2 * d_1) / db) + 1), apart)
