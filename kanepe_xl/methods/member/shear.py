"""Cyclic shear resistance, and whether a column fails in shear before it fails in bending."""

from collections.abc import Sequence
from functools import reduce
from itertools import product
from operator import or_

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Option,
    Text,
    define,
    formula,
    quantity,
    require,
    require_between,
    where,
)
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.materials import require_bars_inside
from kanepe_xl.methods.member import rotation
from kanepe_xl.methods.member.records import Loaded, Member
from kanepe_xl.methods.member.shear_limits import FULL_DECAY, expect_moderate_load, v_r_max

_MODES = (
    Option("shear_before_yield", Text("shear, before yield", "διάτμηση, πριν από τη διαρροή")),
    Option("shear_after_yield", Text("shear, after yield", "διάτμηση, μετά τη διαρροή")),
    Option("flexure", Text("flexure", "κάμψη")),
)

# fmt: off
define("v_w", "Vw", "kN", "Shear that the hoops carry", "Συμβολή των συνδετήρων στη διατμητική αντοχή", digits=2)
define("v_r_residual", "VR,5", "kN", "Shear resistance from μθ,pl = 5 on",
       "Διατμητική αντοχή για μθ,pl ≥ 5", 0.01, 1e8, digits=2)
define("theta_shear", "θV", "rad", "Chord rotation at shear failure",
       "Γωνία στροφής διατμητικής αστοχίας", digits=6)
define("theta_capacity", "θu", "rad", "Chord rotation at the first failure",
       "Γωνία στροφής χορδής στην πρώτη αστοχία", digits=6)
define("failure_mode", "", "", "How the column fails", "Μορφή αστοχίας", options=_MODES)

WORKED_HOOPS = rotation.WORKED_COLUMN | {"rho_s": 0.00125664, "fyw": 253}
_WORKED_DECAY = {
    "v_r_yield": 137.70, "v_r_residual": 119.05, "m_y": 188.70, "ls": 1.5, "theta_y": 0.0083143,
    "theta_um": 0.032538,
}
# fmt: on
CLAUSE = "EN 1998-3 (A.12)"
_NEVER = 10  # rad


@formula(
    Text(
        "The part of the shear resistance that the hoops give.",
        "Συμβολή των συνδετήρων στη διατμητική αντοχή.",
    ),
    "EN 1998-3 (A.13)",
    "checked",
    Example(WORKED_HOOPS, 36.626),
)
def v_w(b: Num, h: Num, d_1: Num, rho_s: Num, fyw: Num) -> Num:
    require_bars_inside(h, d_1)
    return rho_s * b * rotation.lever_arm(h, d_1) * fyw / 1000


def axial_share(c: Loaded | Member, ls: Num, xi_y: Num) -> Num:
    """What the inclined axial force carries, in kN. Cycles do not lessen it."""
    d = c.h - c.d_1
    strut = np.minimum(np.maximum(c.axial, 0), 0.55 * c.b * d * c.fc / 1000)
    return np.maximum(0, c.h - xi_y * d) / (2000 * ls) * strut


def concrete_share(c: Loaded | Member, ls: Num) -> Num:
    """What the concrete carries before any plastic cycle, in kN."""
    bars = np.maximum(0.5, 100 * (c.as_1 + c.as_2 + c.as_v) / (c.b * c.h))
    span = 1 - 0.16 * np.minimum(5, 1000 * ls / c.h)
    return 0.16 * bars * span * np.sqrt(c.fc) * c.b * (c.h - c.d_1) / 1000


def cyclic_factor(mu_pl: Num) -> Num:
    return 1 - 0.05 * np.minimum(FULL_DECAY, mu_pl)


def web_resistance(c: Loaded | Member, ls: Num, xi_y: Num, v_w: Num, mu_pl: Num, gamma_shear: Num) -> Num:
    """(A.12) in kN, whether or not the web crushes first. ``v_w`` is what the hoops and any jacket carry."""
    return (axial_share(c, ls, xi_y) + cyclic_factor(mu_pl) * (concrete_share(c, ls) + v_w)) / gamma_shear


@formula(
    Text(
        "Shear resistance under cycles, at the plastic ductility mu_pl = θ/θy − 1, and at most v_r_max. "
        "The confidence factor divides fc and fyw.",
        "Διατμητική αντοχή υπό ανακύκλιση, για πλαστική πλαστιμότητα mu_pl = θ/θy − 1, το πολύ v_r_max. "
        "Ο συντελεστής εμπιστοσύνης διαιρεί τις fc και fyw.",
    ),
    CLAUSE,
    "checked",
    Example(WORKED_HOOPS, 137.70),
)
def v_r(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ls: Num,
    ec: Num, rho_s: Num, fyw: Num, mu_pl: Num = 0, confidence_factor: Num = 1, gamma_shear: Num = 1,
) -> Num:  # fmt: skip
    xi_y = rotation.xi_y(b, h, d_1, as_1, as_2, as_v, fc, fy, axial, ec)
    hoops = v_w(b, h, d_1, rho_s, fyw / confidence_factor)
    c = Loaded(b, h, d_1, as_1, as_2, as_v, fc / confidence_factor, fy, axial)
    expect_moderate_load(rotation.axial_ratio(b, h, fc, axial))
    crushing = v_r_max(b, h, d_1, as_1 + as_2 + as_v, fc, axial, ls, mu_pl, confidence_factor, 1, gamma_shear)
    return np.minimum(web_resistance(c, ls, xi_y, hoops, mu_pl, gamma_shear), crushing)


def plastic_ductility(theta: Num, theta_y: Num) -> Num:
    return np.maximum(0, theta / theta_y - 1)


def can_fail_in_shear(v_r_residual: Num, m_y: Num, ls: Num) -> Flag:
    """Whether the resistance ever falls under the shear force at yield."""
    return v_r_residual < m_y / ls


def _crossing(v_r_yield: Num, v_r_residual: Num, m_y: Num, ls: Num, theta_y: Num) -> Num:
    """Where an elastic and then level backbone meets VR, which falls in a straight line."""
    falls = Text("Cycles can only lower the resistance.", "Η ανακύκλιση μόνο μειώνει την αντοχή.")
    require_between("v_r_residual", v_r_residual, quantity("v_r_residual").low, v_r_yield, falls)
    v_y = m_y / ls
    after_yield = 1 + FULL_DECAY * (v_r_yield - v_y) / (v_r_yield - v_r_residual)
    return theta_y * where(v_r_yield <= v_y, v_r_yield / v_y, after_yield)


def first_failure(
    resistances: Sequence[Sequence[Num]], ends: Sequence[tuple[Num, Num]], ls: Num
) -> tuple[Num, Num]:
    """Whether shear ever fails, and the least rotation at which it does.

    A resistance is a straight line, given at μθ,pl = 0 and 5. An end is its My and θy.
    """
    cases = [(*line, m_y, ls, theta_y) for line, (m_y, theta_y) in product(resistances, ends)]
    fails = [can_fail_in_shear(*case[1:4]) for case in cases]
    rotations = (where(can, _crossing(*case), _NEVER) for can, case in zip(fails, cases, strict=True))
    return reduce(or_, fails), reduce(np.minimum, rotations)


@formula(
    Text(
        "Chord rotation at which the shear force reaches VR, from v_r at mu_pl = 0 and 5. "
        "An error if it never does: see theta_capacity.",
        "Γωνία στροφής χορδής στην οποία η τέμνουσα εξαντλεί τη VR, από τη v_r για mu_pl = 0 και 5. "
        "Σφάλμα αν δεν την εξαντλεί ποτέ: βλ. theta_capacity.",
    ),
    CLAUSE,
    "checked",
    Example(_WORKED_DECAY, 0.034840),
)
def theta_shear(v_r_yield: Num, v_r_residual: Num, m_y: Num, ls: Num, theta_y: Num) -> Num:
    crossing = _crossing(v_r_yield, v_r_residual, m_y, ls, theta_y)
    require(
        can_fail_in_shear(v_r_residual, m_y, ls),
        Text(
            "The column does not fail in shear: VR stays at or over My/Ls = {v_y:.1f} kN.",
            "Το υποστύλωμα δεν αστοχεί σε διάτμηση: η VR δεν πέφτει κάτω από My/Ls = {v_y:.1f} kN.",
        ),
        v_y=m_y / ls,
    )
    return crossing


@formula(
    Text(
        "Chord rotation at the first failure: theta_um, or less where shear comes first.",
        "Γωνία στροφής χορδής στην πρώτη αστοχία: η theta_um, ή μικρότερη αν προηγείται η διάτμηση.",
    ),
    CLAUSE,
    "checked",
    Example(_WORKED_DECAY, 0.032538),
)
def theta_capacity(v_r_yield: Num, v_r_residual: Num, m_y: Num, ls: Num, theta_y: Num, theta_um: Num) -> Num:
    crossing = _crossing(v_r_yield, v_r_residual, m_y, ls, theta_y)
    return where(can_fail_in_shear(v_r_residual, m_y, ls), np.minimum(crossing, theta_um), theta_um)


@formula(
    Text(
        "What fails first: shear_before_yield, shear_after_yield or flexure.",
        "Ποια αστοχία προηγείται: shear_before_yield (διάτμηση πριν από τη διαρροή), "
        "shear_after_yield (μετά τη διαρροή) ή flexure (κάμψη).",
    ),
    CLAUSE,
    "checked",
    Example(_WORKED_DECAY, "flexure"),
)
def failure_mode(v_r_yield: Num, v_r_residual: Num, m_y: Num, ls: Num, theta_y: Num, theta_um: Num) -> Choice:
    in_shear = theta_capacity(v_r_yield, v_r_residual, m_y, ls, theta_y, theta_um) < theta_um
    return where(in_shear, where(v_r_yield < m_y / ls, "shear_before_yield", "shear_after_yield"), "flexure")
