"""The shear resistance that an assessment counts on: cyclic, factored, and at most that of crushing."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Example, Text, formula, quantity, where
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.assessment.records import Factors
from kanepe_xl.methods.member import rotation, shear, shear_limits
from kanepe_xl.methods.member.records import Loaded, Member

V_JACKET = quantity("v_r").but(
    name="v_jacket",
    symbol="Vj",
    label=Text("Shear that the jacket carries", "Συμβολή του μανδύα"),
    low=0,
    high=1e8,
)


class Shares(NamedTuple):
    """In kN, before any plastic cycle and before ``gamma_shear``. ``fc`` and ``fyw`` are factored."""

    fc: Num
    fyw: Num
    v_n: Num
    v_c: Num
    v_w: Num
    short: Num
    strut: Num
    h: Num
    ls: Num
    gamma_shear: Num

    def cyclic(self, mu_pl: Num, v_jacket: Num = 0) -> Num:
        web = self.v_c + self.v_w + v_jacket
        return (self.v_n + shear.cyclic_factor(mu_pl) * web) / self.gamma_shear

    def crushing(self, mu_pl: Num) -> Num:
        return shear_limits.crushing(self.h, self.ls, self.short, self.strut, mu_pl, self.gamma_shear)


def of_a_member(factors: Factors, secondary: Flag) -> Factors:
    """A secondary member's existing materials take no safety factors in shear."""
    names = "gamma_c", "gamma_s", "gamma_shear"
    return replace(factors, **{name: where(secondary, 1, getattr(factors, name)) for name in names})


def shares(c: Loaded | Member, ls: Num, xi_y: Num, rho_s: Num, fyw: Num, factors: Factors) -> Shares:
    shear_limits.expect_moderate_load(1000 * c.axial / (c.b * c.h * c.fc))
    fc = c.fc / (factors.confidence_factor * factors.gamma_c)
    fyw = fyw / (factors.confidence_factor * factors.gamma_s)
    factored = Loaded(c.b, c.h, c.d_1, c.as_1, c.as_2, c.as_v, fc, c.fy, c.axial)
    return Shares(
        fc,
        fyw,
        shear.axial_share(factored, ls, xi_y),
        shear.concrete_share(factored, ls),
        shear.v_w.body(c.b, c.h, c.d_1, rho_s, fyw),
        shear_limits.short_crushing(c.b, c.h, c.d_1, c.as_1 + c.as_2 + c.as_v, fc, c.axial, ls),
        shear_limits.strut_crushing(c.b, c.h, c.d_1, fc),
        c.h,
        ls,
        factors.gamma_shear,
    )


@formula(
    Text(
        "Shear resistance for an assessment: v_r with fc/(CF·γc) and fyw/(CF·γs), over gamma_shear, and at most v_r_max. "
        "Give mean strengths. For a secondary member give 1 for the three γ.",
        "Διατμητική αντοχή αποτίμησης: η v_r με fc/(CF·γc) και fyw/(CF·γs), διά gamma_shear, το πολύ v_r_max. "
        "Δώστε μέσες αντοχές. Για δευτερεύον στοιχείο τα τρία γ είναι 1.",
    ),
    "EN 1998-3 (A.12, A.16)",
    "checked",
    Example(shear.WORKED_HOOPS | {"mu_pl": 0.44330}, 101.51),
    result="v_r",
    arguments={"v_jacket": V_JACKET},
)
def v_r_factored(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ls: Num,
    ec: Num, rho_s: Num, fyw: Num, mu_pl: Num = 0, confidence_factor: Num = Factors.confidence_factor,
    gamma_c: Num = Factors.gamma_c, gamma_s: Num = Factors.gamma_s, gamma_shear: Num = Factors.gamma_shear,
    v_jacket: Num = 0,
) -> Num:  # fmt: skip
    column = Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial)
    factors = Factors(
        confidence_factor=confidence_factor, gamma_c=gamma_c, gamma_s=gamma_s, gamma_shear=gamma_shear
    )
    found = shares(column, ls, rotation.xi_y.of(column, ec=ec), rho_s, fyw, factors)
    return np.minimum(found.cyclic(mu_pl, v_jacket), found.crushing(mu_pl))
