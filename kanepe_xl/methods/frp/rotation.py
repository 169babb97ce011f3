"""Chord rotation with an FRP jacket: Eurocode 8-3's empirical relations, and Tastani and Pantazopoulou's.

The jacket multiplies θum and its plastic part by one factor, for columns and walls alike. So it is applied
to, and solved from, whichever capacity the member has without it.
"""

from functools import partial
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Example, Text, expect, formula, only_if, otherwise, quantity, where
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.confinement.demand import exponent_required
from kanepe_xl.methods.frp.inverse import Search, buildable
from kanepe_xl.methods.frp.jacket import chapter, fibre_ratio
from kanepe_xl.methods.member import rotation
from kanepe_xl.methods.member.records import Loaded

# fmt: off
BARE = quantity("theta_um").but(
    label=Text("θum, or its plastic part, without the jacket", "θum, ή το πλαστικό τμήμα της, χωρίς μανδύα"))

_EXAMPLE_62 = {
    "theta_um": 0.053428, "theta_d": 0.07, "b": 250, "alpha_f": 0.56964, "t_f": 0.24, "t_ply": 0.12, "fc": 28,
    "ef": 225_000, "fu": 3500, "fibre": "carbon",
}
_EXAMPLE_63 = {"mu_theta": 4, "b": 300, "alpha_f": 0.47713, "t_f": 0.36, "fc": 11, "ffe": 3150}
# fmt: on
EMPIRICAL = "EN 1998-3; " + chapter("(6.24)")
_PLASTIC = "EN 1998-3; " + chapter("(6.26)")
_TASTANI = "Tastani & Pantazopoulou 2002"
_LOSS = 0.7
_LEAST_DUCTILITY = 1.3


@formula(
    Text(
        "Plastic part of the mean chord rotation at failure, without a jacket. The arguments are those of theta_um.",
        "Πλαστικό τμήμα της μέσης γωνίας στροφής χορδής στην αστοχία, χωρίς μανδύα. Ορίσματα όπως της theta_um.",
    ),
    _PLASTIC,
    "checked",
    Example(rotation.WORKED_COLUMN, 0.025241),
    arguments={"fyw": quantity("fyw").but(or_zero=True)},
)
def theta_um_pl(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ls: Num,
    alpha: Num = 0, rho_s: Num = 0, fyw: Num | None = None, rho_d: Num = 0, pre_1985: Flag = False, gamma_rd: Num = 1,
) -> Num:  # fmt: skip
    column = Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial)
    nu, balance, exponent = rotation.failure_terms(column, alpha, rho_s, fyw)
    mean = 0.0145 * 0.25**nu * balance**0.3 * fc**0.2 * (1000 * ls / h) ** 0.35 * 25**exponent
    return rotation.reduced_capacity(mean * 1.275 ** (100 * rho_d), pre_1985, gamma_rd)


@formula(
    Text(
        "θum of a wall, from what theta_um gives for it.",
        "θum τοιχώματος, από την τιμή που δίνει η theta_um.",
    ),
    "EN 1998-3 §A.3.2.2",
    "checked",
    Example({"theta_um": 0.032}, 0.01856),
    result="theta_um",
)
def theta_um_wall(theta_um: Num) -> Num:
    return 0.58 * theta_um


@formula(
    Text(
        "Plastic part of a wall's θum, from what theta_um_pl gives for it.",
        "Πλαστικό τμήμα της θum τοιχώματος, από την τιμή που δίνει η theta_um_pl.",
    ),
    _PLASTIC,
    "source",
    Example({"theta_um_pl": 0.025}, 0.015),
    result="theta_um_pl",
)
def theta_um_pl_wall(theta_um_pl: Num) -> Num:
    return 0.6 * theta_um_pl


def usual_strain(fibre: Choice) -> Num:
    return where(fibre == "glass", 0.02, 0.015)


def usable_strength(ef: Num, fu: Num, fibre: Choice, eps_fu: Num | None) -> Num:
    return np.minimum(fu, otherwise(eps_fu, usual_strain(fibre)) * ef)


class Jacketed(NamedTuple):
    """A member's fabric and what it is wrapped round. ``strength`` is what ``usable_strength`` gives."""

    b: Num
    fc: Num
    strength: Num

    def ffe(self, t_f: Num) -> Num:
        return self.strength * np.maximum(0, 1 - _LOSS * self.strength * fibre_ratio(self.b, t_f) / self.fc)

    def exponent(self, alpha_f: Num, t_f: Num) -> Num:
        return alpha_f * fibre_ratio(self.b, t_f) * self.ffe(t_f) / self.fc

    def capacity(self, bare: Num, alpha_f: Num, t_f: Num) -> Num:
        return bare * 25 ** self.exponent(alpha_f, t_f)

    @property
    def best_thickness(self) -> Num:
        return self.b * self.fc / (4 * _LOSS * self.strength)

    def thickness_towards(self, exponent: Num, alpha_f: Num) -> Num:
        """The exponent is a parabola in the thickness: this is its smaller root, or else its peak."""
        to_spare = np.maximum(0, 1 - 4 * _LOSS * exponent / alpha_f)
        return buildable(self.best_thickness * (1 - np.sqrt(to_spare)), exponent > 0)

    def for_rotation(self, target: Num, bare: Num, alpha_f: Num) -> Search:
        found = self.thickness_towards(exponent_required(target, bare), alpha_f)
        return Search("theta_d", target, "EN 1998-3", partial(self.capacity, bare, alpha_f), found)

    def expect_before_the_peak(self, t_f: Num) -> None:
        expect(
            t_f <= self.best_thickness,
            Text("EN 1998-3: jacket short of its peak", "EN 1998-3: πάχος έως το μέγιστο της σχέσης"),
            Text(
                "t_f = {t_f:.3f} mm is past {best:.3f} mm, beyond which EN 1998-3 gives less for more fibres.",
                "Το t_f = {t_f:.3f} mm υπερβαίνει τα {best:.3f} mm, μετά τα οποία η συμβολή κατά EN 1998-3 μειώνεται.",
            ),
            t_f=t_f,
            best=self.best_thickness,
        )


@formula(
    Text(
        "Effective strength of a jacket in the empirical θum. eps_fu is 0.015, or 0.020 for glass, if left out.",
        "Ενεργός αντοχή μανδύα στην εμπειρική θum. Αν παραλειφθεί το eps_fu: 0.015, ή 0.020 για υαλονήματα.",
    ),
    "EN 1998-3; " + chapter("(6.27)"),
    "checked",
    Example(_EXAMPLE_62, 2828.25),
    result="ffe",
)
def ffe_ec8(b: Num, t_f: Num, fc: Num, ef: Num, fu: Num, fibre: Choice, eps_fu: Num | None = None) -> Num:
    jacketed = Jacketed(b, fc, usable_strength(ef, fu, fibre, eps_fu))
    jacketed.expect_before_the_peak(t_f)
    return jacketed.ffe(t_f)


@formula(
    Text(
        "θum, or its plastic part, with an FRP jacket, by the empirical relation of Eurocode 8-3. "
        "theta_um is the same capacity without the jacket.",
        "θum, ή το πλαστικό τμήμα της, με μανδύα ΙΟΠ, από την εμπειρική σχέση του Ευρωκώδικα 8-3. "
        "Η theta_um είναι η ίδια ικανότητα χωρίς μανδύα.",
    ),
    EMPIRICAL,
    "checked",
    Example(_EXAMPLE_62, 0.076244),
    result="theta_um",
    arguments={"theta_um": BARE},
)
def theta_um_frp_ec8(
    theta_um: Num, b: Num, alpha_f: Num, t_f: Num, fc: Num, ef: Num, fu: Num, fibre: Choice,
    eps_fu: Num | None = None,
) -> Num:  # fmt: skip
    jacketed = Jacketed(b, fc, usable_strength(ef, fu, fibre, eps_fu))
    jacketed.expect_before_the_peak(t_f)
    return jacketed.capacity(theta_um, alpha_f, t_f)


@formula(
    Text(
        "Least fibre thickness that raises θum, or its plastic part, to theta_d, by Eurocode 8-3's empirical relation.",
        "Ελάχιστο πάχος ινών που αυξάνει τη θum, ή το πλαστικό τμήμα της, σε theta_d, κατά τον Ευρωκώδικα 8-3.",
    ),
    EMPIRICAL,
    "checked",
    Example(_EXAMPLE_62, 0.17300),
    result="frp_thickness",
    arguments={"theta_um": BARE},
)
def frp_thickness_ec8(
    theta_d: Num, theta_um: Num, b: Num, alpha_f: Num, fc: Num, ef: Num, fu: Num, fibre: Choice,
    eps_fu: Num | None = None,
) -> Num:  # fmt: skip
    jacketed = Jacketed(b, fc, usable_strength(ef, fu, fibre, eps_fu))
    return jacketed.for_rotation(theta_d, theta_um, alpha_f).least()


@formula(
    Text(
        "Fewest layers that raise θum, or its plastic part, to theta_d, by Eurocode 8-3's empirical relation.",
        "Ελάχιστες στρώσεις που αυξάνουν τη θum, ή το πλαστικό τμήμα της, σε theta_d, κατά τον Ευρωκώδικα 8-3.",
    ),
    EMPIRICAL,
    "checked",
    Example(_EXAMPLE_62, 2),
    result="frp_layers",
    arguments={"theta_um": BARE},
)
def frp_layers_ec8(
    theta_d: Num, theta_um: Num, b: Num, alpha_f: Num, t_ply: Num, fc: Num, ef: Num, fu: Num, fibre: Choice,
    eps_fu: Num | None = None,
) -> Num:  # fmt: skip
    jacketed = Jacketed(b, fc, usable_strength(ef, fu, fibre, eps_fu))
    return jacketed.for_rotation(theta_d, theta_um, alpha_f).layers(t_ply)


@formula(
    Text(
        "Rotation ductility with an FRP jacket, by Tastani and Pantazopoulou: simple, and very conservative.",
        "Δείκτης πλαστιμότητας στροφών με μανδύα ΙΟΠ κατά Tastani και Pantazopoulou: απλή, πολύ συντηρητική σχέση.",
    ),
    _TASTANI,
    "checked",
    Example(_EXAMPLE_63, 4.1262),
    result="mu_theta",
)
def mu_theta_tastani(b: Num, alpha_f: Num, t_f: Num, fc: Num, ffe: Num) -> Num:
    pressure = alpha_f * fibre_ratio(b, t_f) * ffe / fc
    return np.maximum(_LEAST_DUCTILITY, _LEAST_DUCTILITY + 12.4 * (pressure - 0.1))


@formula(
    Text(
        "Least fibre thickness for a rotation ductility, by Tastani and Pantazopoulou. jacket_layers gives the layers.",
        "Ελάχιστο πάχος ινών για δείκτη πλαστιμότητας στροφών, κατά Tastani και Pantazopoulou. Στρώσεις: jacket_layers.",
    ),
    _TASTANI,
    "checked",
    Example(_EXAMPLE_63, 0.34883),
    result="frp_thickness",
)
def frp_thickness_tastani(mu_theta: Num, b: Num, alpha_f: Num, fc: Num, ffe: Num) -> Num:
    needed = mu_theta > _LEAST_DUCTILITY
    pressure = (mu_theta - _LEAST_DUCTILITY) / 12.4 + 0.1
    with only_if(needed):
        return where(needed, buildable(pressure * b * fc / (2 * alpha_f * ffe), needed), 0)
