"""A rectangular section whose bars are given as any number of layers."""

import numpy as np

from kanepe_xl.catalog import Example, Text, define, formula, quantity, require, require_between
from kanepe_xl.catalog.values import Num, Series
from kanepe_xl.methods.materials import EPS_CU
from kanepe_xl.methods.section import curves, resistance
from kanepe_xl.methods.section.curves import POINTS
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU, Section
from kanepe_xl.methods.section.resistance import CLAUSE, WORKED_SECTION
from kanepe_xl.methods.solvers import fold, length

# fmt: off
define("depths", "y", "mm", "Depth of each layer of bars, from the compressed face",
       "Απόσταση κάθε στρώσης ράβδων από τη θλιβόμενη παρειά", 5, 10_000, digits=1, series=True)
define("areas", "As", "mm²", "Area of each layer of bars", "Εμβαδόν κάθε στρώσης ράβδων", 0.1, 5e6, digits=1,
       series=True)
# fmt: on
_WORKED = WORKED_SECTION | {"depths": [40, 360], "areas": [603.186, 603.186], "phi": 0.005}


def _layered(b: Num, h: Num, depths: Series, areas: Series, *materials: Num) -> Section:
    require(
        length(depths) == length(areas),
        Text(
            "depths and areas must hold as many numbers.",
            "Τα depths και areas πρέπει να έχουν ίσο πλήθος τιμών.",
        ),
    )
    deepest = fold(np.maximum, 0, depths)
    inside = Text("The bars must lie inside the section.", "Οι ράβδοι πρέπει να βρίσκονται μέσα στη διατομή.")
    require_between(quantity("depths"), deepest, 0, h, inside, ends=False)
    layered = Section(b, h, deepest, depths, areas, *materials)
    resistance.require_materials(layered, "Σ areas")
    return layered


@formula(
    Text(
        "Bending resistance about mid-depth, for layers of bars.",
        "Ροπή αντοχής ως προς το μέσο της διατομής, για στρώσεις ράβδων.",
    ),
    CLAUSE,
    "source",
    Example(_WORKED, 127.793),
    result="m_rd",
)
def m_rd_layers(
    b: Num, h: Num, depths: Series, areas: Series, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    layered = _layered(b, h, depths, areas, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return resistance.resistance(layered, axial)


@formula(
    Text("Curvature at failure, for layers of bars.", "Καμπυλότητα αστοχίας, για στρώσεις ράβδων."),
    CLAUSE,
    "source",
    Example(_WORKED, 0.030104),
    result="phi_u",
)
def phi_u_layers(
    b: Num, h: Num, depths: Series, areas: Series, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    layered = _layered(b, h, depths, areas, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return resistance.ultimate_curvature(layered, axial)


@formula(
    Text(
        "Curvature at which the deepest layer yields, for layers of bars.",
        "Καμπυλότητα διαρροής της ακραίας εφελκυόμενης στρώσης, για στρώσεις ράβδων.",
    ),
    CLAUSE,
    "source",
    Example(_WORKED, 0.009486),
    result="phi_first_yield",
)
def phi_first_yield_layers(
    b: Num, h: Num, depths: Series, areas: Series, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    layered = _layered(b, h, depths, areas, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return curves.yield_curvature(layered, axial)


@formula(
    Text(
        "Moment at which the deepest layer yields, for layers of bars.",
        "Ροπή διαρροής της ακραίας εφελκυόμενης στρώσης, για στρώσεις ράβδων.",
    ),
    CLAUSE,
    "source",
    Example(_WORKED, 119.986),
    result="m_first_yield",
)
def m_first_yield_layers(
    b: Num, h: Num, depths: Series, areas: Series, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    layered = _layered(b, h, depths, areas, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return curves.first_yield(layered, axial).moment()


@formula(
    Text("Moment at a curvature, for layers of bars.", "Ροπή για δεδομένη καμπυλότητα, για στρώσεις ράβδων."),
    CLAUSE,
    "source",
    Example(_WORKED, 79.7843),
    result="moment",
)
def m_at_phi_layers(
    b: Num, h: Num, depths: Series, areas: Series, fcd: Num, fyd: Num, axial: Num, phi: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    layered = _layered(b, h, depths, areas, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return resistance.moment_at(layered, axial, phi)


@formula(
    Text(
        "The M–φ curve as rows of φ and M, for layers of bars.",
        "Το διάγραμμα M–φ σε γραμμές φ και M, για στρώσεις ράβδων.",
    ),
    CLAUSE,
    "source",
    Example(_WORKED, 127.793),
    columns=("phi", "moment"),
)
def m_phi_curve_layers(
    b: Num, h: Num, depths: Series, areas: Series, fcd: Num, fyd: Num, axial: Num, points: Num = POINTS,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> tuple[Num, Num]:  # fmt: skip
    layered = _layered(b, h, depths, areas, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return curves.curve_rows(layered, axial, points)


@formula(
    Text(
        "The N–M diagram as rows of N and MRd, for layers of bars.",
        "Το διάγραμμα αλληλεπίδρασης σε γραμμές N και MRd, για στρώσεις ράβδων.",
    ),
    CLAUSE,
    "source",
    Example(_WORKED | {"areas": [301.593, 603.186]}, -16.784),
    columns=("axial", "m_rd"),
)
def n_m_diagram_layers(
    b: Num, h: Num, depths: Series, areas: Series, fcd: Num, fyd: Num, points: Num = POINTS,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> tuple[Num, Num]:  # fmt: skip
    layered = _layered(b, h, depths, areas, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return curves.diagram_rows(layered, points)
