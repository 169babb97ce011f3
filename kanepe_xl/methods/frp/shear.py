"""Cyclic shear resistance with an FRP jacket."""

import numpy as np

from kanepe_xl.catalog import Example, Text, define, formula, quantity, require
from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.frp.inverse import buildable
from kanepe_xl.methods.frp.jacket import angle_effectiveness, fibre_ratio
from kanepe_xl.methods.materials import require_bars_inside
from kanepe_xl.methods.member import rotation, shear
from kanepe_xl.methods.member.records import Loaded
from kanepe_xl.methods.member.shear_limits import v_r_max

K_SHEAR, GAMMA_FD = 0.5, 1.5

# fmt: off
define("v_f", "Vf", "kN", "Shear that the jacket carries", "Συμβολή του μανδύα στη διατμητική αντοχή", digits=2)
# fmt: on
V_ED = quantity("v_r_yield").but(
    name="v_ed", symbol="VEd", label=Text("Shear force to resist", "Δρώσα τέμνουσα")
)
CLAUSE = "EN 1998-3 §A.4.4.2"
_EXAMPLE = shear.WORKED_HOOPS | {"t_f": 0.17, "fu": 3800, "mu_pl": 5, "v_ed": 150}
CRUSHES = Text(
    "The column crushes diagonally at {most:.1f} kN, under VEd = {force:.1f} kN. No wrap prevents that.",
    "Το υποστύλωμα αστοχεί σε λοξή θλίψη στα {most:.1f} kN, κάτω από VEd = {force:.1f} kN. Ο μανδύας ΙΟΠ δεν το αποτρέπει.",
)


def _crushing(c: Loaded, ls: Num, mu_pl: Num, confidence_factor: Num, gamma_shear: Num) -> Num:
    factors = {"confidence_factor": confidence_factor, "gamma_shear": gamma_shear}
    return v_r_max.of(c, as_tot=c.as_1 + c.as_2 + c.as_v, ls=ls, mu_pl=mu_pl, **factors)


@formula(
    Text(
        "The part of the shear resistance that an FRP jacket gives: kv·ρf·b·z·fu/γfd, times αa for inclined fibres.",
        "Συμβολή μανδύα ΙΟΠ στη διατμητική αντοχή: kv·ρf·b·z·fu/γfd, επί αa για κεκλιμένες ίνες.",
    ),
    CLAUSE,
    "unconfirmed",
    Example(_EXAMPLE, 124.03),
)
def v_f(
    b: Num, h: Num, d_1: Num, t_f: Num, fu: Num,
    fibre_angle: Num = 0, k_shear: Num = K_SHEAR, gamma_fd: Num = GAMMA_FD,
) -> Num:  # fmt: skip
    require_bars_inside(h, d_1)
    force = k_shear * fibre_ratio(b, t_f) * b * rotation.lever_arm(h, d_1) * fu / gamma_fd
    return force * angle_effectiveness(fibre_angle) / 1000


@formula(
    Text(
        "Cyclic shear resistance with an FRP jacket: v_r, with v_f added to the share of the hoops, and at most v_r_max.",
        "Διατμητική αντοχή υπό ανακυκλιζόμενη φόρτιση με μανδύα ΙΟΠ: η v_r με προσθήκη της v_f, το πολύ v_r_max.",
    ),
    CLAUSE,
    "unconfirmed",
    Example(_EXAMPLE, 212.07),
    result="v_r",
)
def v_r_frp(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ls: Num,
    ec: Num, rho_s: Num, fyw: Num, mu_pl: Num, t_f: Num, fu: Num, fibre_angle: Num = 0,
    k_shear: Num = K_SHEAR, gamma_fd: Num = GAMMA_FD, confidence_factor: Num = 1, gamma_shear: Num = 1,
) -> Num:  # fmt: skip
    column = Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial)
    bare = shear.v_r(*column, ls, ec, rho_s, fyw, mu_pl, confidence_factor, gamma_shear)
    jacket = v_f(b, h, d_1, t_f, fu, fibre_angle, k_shear, gamma_fd)
    resistance = bare + shear.cyclic_factor(mu_pl) * jacket / gamma_shear
    return np.minimum(resistance, _crushing(column, ls, mu_pl, confidence_factor, gamma_shear))


@formula(
    Text(
        "Least fibre thickness with which v_r_frp reaches v_ed; an error past v_r_max. jacket_layers gives the layers.",
        "Ελάχιστο πάχος ινών ώστε η v_r_frp να φτάνει την τέμνουσα v_ed· σφάλμα πάνω από τη v_r_max. Στρώσεις: jacket_layers.",
    ),
    CLAUSE,
    "unconfirmed",
    Example(_EXAMPLE, 0.056554),
    result="frp_thickness",
    arguments={"v_ed": V_ED},
)
def frp_thickness_shear(
    v_ed: Num, b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num,
    ls: Num, ec: Num, rho_s: Num, fyw: Num, mu_pl: Num, fu: Num, fibre_angle: Num = 0,
    k_shear: Num = K_SHEAR, gamma_fd: Num = GAMMA_FD, confidence_factor: Num = 1, gamma_shear: Num = 1,
) -> Num:  # fmt: skip
    column = Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial)
    bare = shear.v_r(*column, ls, ec, rho_s, fyw, mu_pl, confidence_factor, gamma_shear)
    most = _crushing(column, ls, mu_pl, confidence_factor, gamma_shear)
    require(v_ed <= most, CRUSHES, force=v_ed, most=most)
    per_mm = shear.cyclic_factor(mu_pl) * v_f.body(b, h, d_1, 1, fu, fibre_angle, k_shear, gamma_fd)
    return buildable((v_ed - bare) * gamma_shear / per_mm, v_ed > bare)
