"""Cyclic shear resistance with an FRP jacket."""

import numpy as np

from kanepe_xl.catalog import Example, Num, Text, define, expect, formula, quantity
from kanepe_xl.methods.frp.inverse import buildable
from kanepe_xl.methods.frp.jacket import angle_effectiveness, fibre_ratio
from kanepe_xl.methods.materials import require_bars_inside
from kanepe_xl.methods.member import rotation, shear

K_SHEAR, GAMMA_FD = 0.5, 1.5

# fmt: off
define("v_f", "Vf", "kN", "Shear that the jacket carries", "Συμβολή του μανδύα στη διατμητική αντοχή", digits=2)
define("k_shear", "kv", "", "Share of the fibres' strength that works in shear",
       "Ποσοστό της αντοχής των ινών που δρα σε διάτμηση", 0.05, 1, digits=2)
define("gamma_fd", "γfd", "", "Safety factor of the FRP in shear", "Συντελεστής ασφαλείας ΙΟΠ σε διάτμηση",
       1, 3, digits=2)
# fmt: on
V_ED = quantity("v_r_yield").but(
    name="v_ed", symbol="VEd", label=Text("Shear force to resist", "Τέμνουσα σχεδιασμού")
)
CLAUSE = "EN 1998-3 §A.4.4.2"
_EXAMPLE = shear.WORKED_HOOPS | {"t_f": 0.17, "fu": 3800, "mu_pl": 5, "v_ed": 150}


def crushing_shear(b: Num, h: Num, d_1: Num, fc: Num) -> Num:
    """Eurocode 2's VRd,max for struts at 45°, in kN. No jacket raises it."""
    return 0.3 * (1 - fc / 250) * fc * b * rotation.lever_arm(h, d_1) / 1000


def capped(resistance: Num, crushing: Num) -> Num:
    """The function's warning about the web then does not apply."""
    return np.minimum(resistance.plain, crushing)


def _expect_no_crushing(force: Num, most: Num) -> None:
    expect(
        force <= most,
        Text("The web does not crush first", "Δεν προηγείται λοξή θλίψη του κορμού"),
        Text(
            "The web crushes at {most:.1f} kN (EN 1992-1-1 §6.2.3), before {force:.1f} kN. No jacket prevents that.",
            "Ο κορμός αστοχεί σε λοξή θλίψη στα {most:.1f} kN (EN 1992-1-1 §6.2.3), πριν από τα {force:.1f} kN, με ή χωρίς μανδύα.",
        ),
        force=force,
        most=most,
    )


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
        "Cyclic shear resistance with an FRP jacket: v_r, with v_f added to the share of the hoops.",
        "Διατμητική αντοχή υπό ανακύκλιση με μανδύα ΙΟΠ: η v_r, με τη v_f να προστίθεται στη συμβολή των συνδετήρων.",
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
    column = b, h, d_1, as_1, as_2, as_v, fc, fy, axial, ls, ec, rho_s, fyw
    bare = shear.v_r(*column, mu_pl, confidence_factor, gamma_shear)
    jacket = v_f(b, h, d_1, t_f, fu, fibre_angle, k_shear, gamma_fd)
    resistance = bare + shear.cyclic_factor(mu_pl) * jacket / gamma_shear
    _expect_no_crushing(resistance, crushing_shear(b, h, d_1, fc / confidence_factor) / gamma_shear)
    return resistance


@formula(
    Text(
        "Least fibre thickness with which v_r_frp reaches the shear force v_ed. jacket_layers gives the layers.",
        "Ελάχιστο πάχος ινών ώστε η v_r_frp να φτάνει την τέμνουσα v_ed. Στρώσεις: jacket_layers.",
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
    column = b, h, d_1, as_1, as_2, as_v, fc, fy, axial, ls, ec, rho_s, fyw
    bare = shear.v_r(*column, mu_pl, confidence_factor, gamma_shear)
    _expect_no_crushing(v_ed, crushing_shear(b, h, d_1, fc / confidence_factor) / gamma_shear)
    per_mm = shear.cyclic_factor(mu_pl) * v_f.body(b, h, d_1, 1, fu, fibre_angle, k_shear, gamma_fd)
    return buildable((v_ed - bare) * gamma_shear / per_mm, v_ed > bare)
