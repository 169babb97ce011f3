"""Chord rotation from a plastic hinge whose concrete fails at εccu, and the jacket that a target needs.

The section is analysed with mean strengths and the unconfined fc, so the jacket acts through εccu alone.
"""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Example, Text, define, expect, formula, otherwise, where
from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.frp.fib import Wrapped
from kanepe_xl.methods.frp.inverse import Search
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.materials import EPS_C2, EPS_CU
from kanepe_xl.methods.member import rotation
from kanepe_xl.methods.member.records import Loaded, Member
from kanepe_xl.methods.section import equilibrium, mechanics, resistance

K_HINGE = 0.5
EPS_SU = 0.075  # the least εuk of steel of class C

# fmt: off
define("l_pl", "Lpl", "m", "Length of the plastic hinge", "Μήκος πλαστικής άρθρωσης", 0.01, 20)
define("k_hinge", "kh", "", "Centre of the hinge, over Lpl", "Θέση του κέντρου της άρθρωσης προς το Lpl",
       0, 0.9, digits=2)
_EXAMPLE = rotation.WORKED_COLUMN | {
    "eps_ccu": 0.02, "theta_d": 0.07, "alpha_f": 0.5, "t_ply": 0.17, "ef": 230_000, "ffe": 3230,
}
# fmt: on
CLAUSE = chapter("(6.20)")
METHOD = Text("plastic hinge", "πλαστική άρθρωση")


@formula(
    Text("Length of the plastic hinge.", "Μήκος πλαστικής άρθρωσης."),
    chapter("(6.23)"),
    "source",
    Example(_EXAMPLE, 0.62979),
    result="l_pl",
)
def hinge_length(h: Num, db: Num, fc: Num, fy: Num, ls: Num) -> Num:
    return 0.1 * ls + (0.17 * h + 0.24 * db * fy / np.sqrt(fc)) / 1000


class Hinge(NamedTuple):
    """``arm`` turns curvature into chord rotation."""

    column: Loaded | Member
    phi_y: Num
    theta_y: Num
    arm: Num
    eps_su: Num
    gamma_rd: Num

    @property
    def _section(self) -> tuple[Num, Num, Num, Num, Num, Num, Num, Num]:
        c = self.column
        return c.b, c.h, c.d_1, c.as_1, c.as_2, c.as_v, c.fc, c.fy

    def curvature(self, eps_ccu: Num) -> Num:
        return resistance.phi_u(*self._section, self.column.axial, eps_ccu, self.eps_su, 1)

    def rotation(self, eps_ccu: Num) -> Num:
        return (self.theta_y + (self.curvature(eps_ccu) - self.phi_y) * self.arm) / self.gamma_rd

    def curvature_for(self, theta_d: Num) -> Num:
        return np.maximum(0, self.phi_y + (self.gamma_rd * theta_d - self.theta_y) / self.arm)

    def strain_for(self, theta_d: Num) -> Num:
        """The εccu that lets the concrete reach this curvature, whether or not the bars last that long."""
        bent = mechanics.with_three_layers(*self._section, EPS_CU, self.eps_su, 1)

        def ultimate_strain(plane: mechanics.Plane) -> Num:
            # A wholly compressed section fails when the strain at a depth (1 − 0.002/εcu)·h is 0.002.
            bottom = plane.strain(bent.h)
            return where(bottom > 0, (plane.top - bottom) / (1 - bottom / EPS_C2), plane.top)

        state = equilibrium.Curve(bent, self.column.axial).at(self.curvature_for(theta_d))
        return np.maximum(EPS_CU, state.most(ultimate_strain))

    def for_rotation(self, theta_d: Num, wrapped: Wrapped) -> Search:
        found = wrapped.for_strain(self.strain_for(theta_d)).found
        return Search(
            "theta_d", theta_d, METHOD, lambda t_f: self.rotation(wrapped.strain(t_f)), found, iterated=True
        )


def hinge(
    c: Loaded | Member, db: Num, ls: Num, ec: Num, theta_y: Num | None, l_pl: Num | None, k_hinge: Num,
    eps_su: Num, gamma_rd: Num,
) -> Hinge:  # fmt: skip
    theta_y = otherwise(theta_y, rotation.theta_y.of(c, db=db, ls=ls, ec=ec))
    length = otherwise(l_pl, hinge_length.of(c, db=db, ls=ls))
    expect(
        length <= ls,
        Text("Plastic hinge within the shear span", "Πλαστική άρθρωση εντός του μήκους διάτμησης"),
        Text(
            "Lpl = {length:.2f} m is over ls: the hinge was taken as long as ls.",
            "Το Lpl = {length:.2f} m υπερβαίνει το ls: η άρθρωση λήφθηκε ίση με το ls.",
        ),
        length=length,
    )
    length = np.minimum(length, ls)
    arm = length * (1 - k_hinge * length / ls)
    return Hinge(c, rotation.phi_y.of(c, ec=ec), theta_y, arm, eps_su, gamma_rd)


@formula(
    Text(
        "Ultimate chord rotation by the plastic hinge, for concrete that fails at eps_ccu or bars at eps_su.",
        "Γωνία στροφής χορδής στην αστοχία μέσω πλαστικής άρθρωσης, με αστοχία σκυροδέματος στην eps_ccu ή ράβδων στην eps_su.",
    ),
    CLAUSE,
    "checked",
    Example(_EXAMPLE, 0.082403),
    result="theta_um",
)
def theta_um_hinge(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, db: Num, fc: Num, fy: Num, axial: Num, ls: Num,
    ec: Num, eps_ccu: Num, theta_y: Num | None = None, l_pl: Num | None = None, k_hinge: Num = K_HINGE,
    eps_su: Num = EPS_SU, gamma_rd: Num = 1,
) -> Num:  # fmt: skip
    column = Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial)
    return hinge(column, db, ls, ec, theta_y, l_pl, k_hinge, eps_su, gamma_rd).rotation(eps_ccu)


@formula(
    Text(
        "Ultimate strain of the concrete with which the plastic hinge reaches theta_d, for any model of confinement.",
        "Οριακή παραμόρφωση σκυροδέματος ώστε η πλαστική άρθρωση να εξασφαλίζει τη theta_d, για κάθε προσομοίωμα περίσφιγξης.",
    ),
    CLAUSE,
    "checked",
    Example(_EXAMPLE, 0.016946),
    result="eps_ccu",
)
def eps_ccu_hinge(
    theta_d: Num, b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, db: Num, fc: Num, fy: Num,
    axial: Num, ls: Num, ec: Num, theta_y: Num | None = None, l_pl: Num | None = None, k_hinge: Num = K_HINGE,
    eps_su: Num = EPS_SU, gamma_rd: Num = 1,
) -> Num:  # fmt: skip
    column = Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial)
    end = hinge(column, db, ls, ec, theta_y, l_pl, k_hinge, eps_su, gamma_rd)
    return Search("theta_d", theta_d, METHOD, end.rotation, end.strain_for(theta_d), iterated=True).least()


@formula(
    Text(
        "Least fibre thickness for a target chord rotation, by the plastic hinge with εccu of fib 2001.",
        "Ελάχιστο πάχος ινών για στοχευόμενη γωνία στροφής χορδής, μέσω πλαστικής άρθρωσης με εccu κατά fib 2001.",
    ),
    CLAUSE,
    "checked",
    Example(_EXAMPLE, 0.045992),
    result="frp_thickness",
)
def frp_thickness_hinge(
    theta_d: Num, b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, db: Num, fc: Num, fy: Num,
    axial: Num, ls: Num, ec: Num, alpha_f: Num, ef: Num, ffe: Num, theta_y: Num | None = None, l_pl: Num | None = None,
    k_hinge: Num = K_HINGE, eps_su: Num = EPS_SU, gamma_rd: Num = 1,
) -> Num:  # fmt: skip
    column = Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial)
    end = hinge(column, db, ls, ec, theta_y, l_pl, k_hinge, eps_su, gamma_rd)
    wrapped = Wrapped(b, h, alpha_f, fc, ec, ef, ffe)
    return wrapped.usable(end.for_rotation(theta_d, wrapped).least())


@formula(
    Text(
        "Fewest layers for a target chord rotation, by the plastic hinge with εccu of fib 2001.",
        "Ελάχιστες στρώσεις για στοχευόμενη γωνία στροφής χορδής, μέσω πλαστικής άρθρωσης με εccu κατά fib 2001.",
    ),
    CLAUSE,
    "checked",
    Example(_EXAMPLE, 1),
    result="frp_layers",
)
def frp_layers_hinge(
    theta_d: Num, b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, db: Num, fc: Num, fy: Num,
    axial: Num, ls: Num, ec: Num, alpha_f: Num, t_ply: Num, ef: Num, ffe: Num, theta_y: Num | None = None,
    l_pl: Num | None = None, k_hinge: Num = K_HINGE, eps_su: Num = EPS_SU, gamma_rd: Num = 1,
) -> Num:  # fmt: skip
    column = Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial)
    end = hinge(column, db, ls, ec, theta_y, l_pl, k_hinge, eps_su, gamma_rd)
    wrapped = Wrapped(b, h, alpha_f, fc, ec, ef, ffe)
    return wrapped.usable(end.for_rotation(theta_d, wrapped).layers(t_ply), t_ply)
