"""What bounds the cyclic shear resistance: diagonal crushing, and the axial loads that it was tested at."""

import numpy as np

from kanepe_xl.catalog import Example, Text, define, expect, formula, where
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.materials import require_bars_inside
from kanepe_xl.methods.member.rotation import WORKED_COLUMN, axial_ratio, lever_arm

# Past this plastic ductility the resistance falls no further.
FULL_DECAY = 5

define("v_r_max", "VR,max", "kN", "Shear force at diagonal crushing", "Αντοχή σε λοξή θλίψη", digits=2)


def is_short(h: Num, ls: Num) -> Flag:
    return 1000 * ls / h <= 2


def strut_crushing(b: Num, h: Num, d_1: Num, fc: Num) -> Num:
    """Eurocode 2's VRd,max for struts at 45°, in kN."""
    return 0.3 * (1 - fc / 250) * fc * b * lever_arm(h, d_1) / 1000


def short_crushing(b: Num, h: Num, d_1: Num, as_tot: Num, fc: Num, axial: Num, ls: Num) -> Num:
    """(A.16) before any plastic cycle, in kN."""
    load = 1 + 1.35 * 1000 * np.maximum(0, axial) / (b * (h - d_1) * fc)
    bars, diagonal = 1 + 45 * as_tot / (b * h), np.sin(2 * np.arctan(h / (2000 * ls)))
    return 4 / 7 * load * bars * np.sqrt(np.minimum(40, fc)) * b * lever_arm(h, d_1) * diagonal / 1000


def crushing(h: Num, ls: Num, short: Num, strut: Num, mu_pl: Num, gamma_shear: Num) -> Num:
    decay = where(is_short(h, ls), 1 - 0.02 * np.minimum(FULL_DECAY, mu_pl), 1)
    return decay * where(is_short(h, ls), short / gamma_shear, strut)


@formula(
    Text(
        "Shear force at diagonal crushing, which no hoop, cage or wrap raises. "
        "For Ls/h ≤ 2 it is that of a short column, else Eurocode 2's. CF and gamma_c divide fc, and gamma_shear the first.",
        "Τέμνουσα αστοχίας σε λοξή θλίψη· συνδετήρες, κλωβός ή ΙΟΠ δεν την αυξάνουν. "
        "Για Ls/h ≤ 2 του κοντού υποστυλώματος, αλλιώς του Ευρωκώδικα 2. "
        "Οι CF και gamma_c διαιρούν την fc και ο gamma_shear την πρώτη.",
    ),
    "EN 1998-3 (A.16); EN 1992-1-1 §6.2.3",
    "checked",
    Example(WORKED_COLUMN | {"as_tot": 1608.496, "ls": 0.6}, 340.12),
)
def v_r_max(
    b: Num, h: Num, d_1: Num, as_tot: Num, fc: Num, axial: Num, ls: Num,
    mu_pl: Num = 0, confidence_factor: Num = 1, gamma_c: Num = 1, gamma_shear: Num = 1,
) -> Num:  # fmt: skip
    require_bars_inside(h, d_1)
    axial_ratio(b, h, fc, axial)  # It refuses a force in the wrong unit.
    fc = fc / (confidence_factor * gamma_c)
    short = short_crushing(b, h, d_1, as_tot, fc, axial, ls)
    return crushing(h, ls, short, strut_crushing(b, h, d_1, fc), mu_pl, gamma_shear)


def expect_moderate_load(nu: Num) -> None:
    expect(
        nu < 0.5,
        Text("Range of the shear resistance, ν < 0.5", "Πεδίο ισχύος της διατμητικής αντοχής, ν < 0.5"),
        Text(
            "ν = {nu:.2f}: from 0.5 on, VR was about 39% over the strength of tested columns.",
            "ν = {nu:.2f}: από 0.5 και πάνω η VR βρέθηκε περίπου 39% μεγαλύτερη από την αντοχή δοκιμίων.",
        ),
        nu=nu,
    )
