"""A rectangular section bent about both axes, by EKOS 2000: resistance, ratio of a load, contour and steel."""

import numpy as np

from kanepe_xl.catalog import Example, Text, define, formula, quantity, require, row_numbers, where
from kanepe_xl.catalog.values import Num, Series
from kanepe_xl.methods.materials import EPS_CU, MOST_STEEL, bar_area, require_bars_fit, require_bars_inside
from kanepe_xl.methods.section import direction
from kanepe_xl.methods.section.design import require_buildable
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU, TINY
from kanepe_xl.methods.section.resistance import CLAUSE, WORKED_SECTION, require_bearable, require_materials
from kanepe_xl.methods.section.tilted import Layout, Moments, Tilted
from kanepe_xl.methods.solvers import root

# fmt: off
define("m_h", "Mh", "kNm", "Moment of a load parallel to h", "Ροπή για φόρτιση παράλληλη στην h", -1e8, 1e8, digits=2)
define("m_b", "Mb", "kNm", "Moment of a load parallel to b", "Ροπή για φόρτιση παράλληλη στην b", -1e8, 1e8, digits=2)
define("biaxial_ratio", "M/MRd", "", "Moment over the resistance in its direction",
       "Ροπή προς τη ροπή αντοχής κατά τη διεύθυνσή της", digits=3)
define("as_tot_biaxial", "As,tot,req", "mm²", "Steel required, all the bars together",
       "Απαιτούμενος οπλισμός, συνολικά", digits=1)
# fmt: on
ANGLE = quantity("m_h").but(
    name="angle",
    symbol="β",
    unit="°",
    label=Text("Angle of the moment from Mh towards Mb", "Γωνία της ροπής από την Mh προς την Mb"),
    low=-360,
    high=360,
    digits=1,
)
_CONTOUR_POINTS = 73
_WORKED = WORKED_SECTION | {
    "bars_b": 3,
    "bars_h": 2,
    "db": 16,
    "angle": 30,
    "m_h": 80,
    "m_b": 40,
    "points": 9,
}
_LOADS = {"axial": [400, 1200], "m_h": [80, 60], "m_b": [40, 50]}
# Of kNm. It keeps a ratio finite at a limit of the axial force.
_LEAST_RESISTANCE = 1e-6


def layout_of(b: Num, h: Num, d_1: Num, bars_b: Num, bars_h: Num, db: Num, *materials: Num) -> Layout:
    return Layout(b, h, d_1, bars_b, bars_h, bar_area.body(db), *materials)


def sound_layout(b: Num, h: Num, d_1: Num, bars_b: Num, bars_h: Num, db: Num, *materials: Num) -> Layout:
    require_bars_fit(b, h, d_1, db, bars_b, bars_h)
    layout = layout_of(b, h, d_1, bars_b, bars_h, db, *materials)
    require_materials(Tilted(layout), "As,tot")
    return layout


def ratio_of(moment: Num, resistance: Num) -> Num:
    return moment / np.maximum(resistance, _LEAST_RESISTANCE)


@formula(
    Text(
        "Resultant bending resistance under an axial force, for a moment at an angle from m_h, in degrees.",
        "Συνισταμένη ροπή αντοχής υπό αξονική δύναμη, για ροπή που σχηματίζει γωνία με την m_h, σε μοίρες.",
    ),
    CLAUSE,
    "checked",
    Example(_WORKED, 98.885),
    result="m_rd",
    arguments={"angle": ANGLE},
)
def m_rd_biaxial(
    b: Num, h: Num, d_1: Num, bars_b: Num, bars_h: Num, db: Num, fcd: Num, fyd: Num, axial: Num, angle: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    layout = sound_layout(b, h, d_1, bars_b, bars_h, db, fcd, fyd, eps_cu, eps_su, alpha_cc)
    require_bearable(Tilted(layout), axial)
    turn = np.radians(angle)
    return direction.resistance(layout, axial, Moments(abs(np.cos(turn)), abs(np.sin(turn))))


@formula(
    Text(
        "The resultant of m_h and m_b over the resistance in its direction, at the same axial force. Over 1 fails.",
        "Η συνισταμένη των m_h και m_b προς τη ροπή αντοχής κατά τη διεύθυνσή της, με την ίδια αξονική. Άνω του 1 δεν επαρκεί.",
    ),
    CLAUSE,
    "checked",
    Example(_WORKED, 0.87699),
)
def biaxial_ratio(
    b: Num, h: Num, d_1: Num, bars_b: Num, bars_h: Num, db: Num, fcd: Num, fyd: Num, axial: Num, m_h: Num, m_b: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    layout = sound_layout(b, h, d_1, bars_b, bars_h, db, fcd, fyd, eps_cu, eps_su, alpha_cc)
    require_bearable(Tilted(layout), axial)
    size, towards = direction.heading(m_h, m_b)
    return ratio_of(size, direction.resistance(layout, axial, towards))


@formula(
    Text(
        "The Mh–Mb contour at an axial force: rows of Mh and Mb, once round, from the axis of Mb back to it.",
        "Η καμπύλη αλληλεπίδρασης Mh–Mb για δεδομένη αξονική: γραμμές Mh και Mb, πλήρης περιστροφή από τον άξονα της Mb.",
    ),
    CLAUSE,
    "checked",
    Example(_WORKED, 83.298),
    columns=("m_h", "m_b"),
)
def biaxial_contour(
    b: Num, h: Num, d_1: Num, bars_b: Num, bars_h: Num, db: Num, fcd: Num, fyd: Num, axial: Num,
    points: Num = _CONTOUR_POINTS, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> tuple[Num, Num]:  # fmt: skip
    layout = sound_layout(b, h, d_1, bars_b, bars_h, db, fcd, fyd, eps_cu, eps_su, alpha_cc)
    require_bearable(Tilted(layout), axial)
    quarter = 4 * row_numbers(points) / (points - 1)
    m_h, m_b = direction.at_tilt(layout, abs(abs(quarter - 2) - 1), axial)
    return where(quarter <= 2, m_h, -m_h), where(abs(quarter - 2) >= 1, m_b, -m_b)


def _least_steel(unit: Layout, axial: Series, m_h: Series, m_b: Series) -> Series:
    """For each load; infinite where the most steel is too little. ``unit`` has 1 mm² in all."""
    section, (size, towards) = Tilted(unit), direction.heading(m_h, m_b)
    for_axial = np.maximum((axial - section.squash_concrete) / section.squash_stress, -axial / unit.fyd)
    least, most = 1000 * np.maximum(for_axial, 0), MOST_STEEL * section.area

    def spare(
        share: Num, least: Num, most: Num, size: Num, axial: Num, cos: Num, sin: Num, *fields: Num
    ) -> Num:
        each = Layout(*fields)
        each = each._replace(bar=each.bar * (least + share**2 * (most - least)) + TINY)
        return direction.resistance(each, axial, Moments(cos, sin)) / (size + TINY) - 1

    known = least, np.maximum(most, least), size, axial, *towards, *unit
    at_least, at_most = np.where(size > 0, spare(0.0, *known), 0), spare(1.0, *known)
    searched = (at_least < 0) & (at_most > 0)
    ends = np.where(searched, at_least, 0), np.where(searched, at_most, 1)
    steel = least + root(spare, ends, *known) ** 2 * (most - least)
    # The search may end a hair short.
    return np.where((at_least < 0) & ~searched, np.inf, steel * (1 + 1e-7))


@formula(
    Text(
        "Least steel, in equal bars of a given layout, that carries each of a list of loads. The code's minimum is not applied.",
        "Ο λιγότερος οπλισμός, σε ίσες ράβδους δεδομένης διάταξης, για μια λίστα φορτίσεων, χωρίς τον ελάχιστο του κανονισμού.",
    ),
    CLAUSE,
    "checked",
    Example(_WORKED | _LOADS, 867.13),
    arguments={name: quantity(name).but(series=True) for name in _LOADS},
    traceable=False,
)
def as_tot_biaxial(
    b: Num, h: Num, d_1: Num, bars_b: Num, bars_h: Num, fcd: Num, fyd: Num,
    axial: Series, m_h: Series, m_b: Series,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    require_bars_inside(np.minimum(b, h), d_1)
    same = len(axial) == len(m_h) == len(m_b)
    require(
        same,
        Text(
            "axial, m_h and m_b must hold as many numbers.",
            "Τα axial, m_h και m_b πρέπει να έχουν ίσο πλήθος τιμών.",
        ),
    )
    if not same:
        return np.nan
    fields = b, h, d_1, bars_b, bars_h, 1, fcd, fyd, eps_cu, eps_su, alpha_cc
    unit = Layout(*(np.expand_dims(field, -1) for field in fields))
    steel = _least_steel(unit._replace(bar=1 / unit.bars), axial, m_h, m_b).max(axis=-1)
    require_buildable(b * h, fcd, steel)
    return steel
