"""The design tables of a rectangular section, in ratios: ξ, ζ, ω and μlim, by EKOS 2000."""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Example, Text, define, formula, require, require_between, where
from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.materials import EPS_C2, EPS_CU, ES
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU, TINY, Concrete, Plane
from kanepe_xl.methods.section.resistance import CLAUSE, block_ka
from kanepe_xl.methods.solvers import clamp, iterate

DUCTILE = 0.75

# fmt: off
define("mu_lim", "μlim", "", "Largest μsd without compression steel", "Οριακή ανηγμένη ροπή χωρίς θλιβόμενο οπλισμό",
       digits=4)
define("xi_req", "ξ", "", "Depth of the neutral axis, over d", "Ανηγμένο ύψος θλιβόμενης ζώνης", digits=4)
define("zeta_req", "ζ", "", "Lever arm, over d", "Ανηγμένος μοχλοβραχίονας", digits=4)
define("omega_req", "ω", "", "Mechanical ratio of the steel", "Μηχανικό ποσοστό οπλισμού", digits=4)
define("omega_1_req", "ω1", "", "Mechanical ratio of the tension steel", "Μηχανικό ποσοστό εφελκυόμενου οπλισμού",
       digits=4)
define("omega_2_req", "ω2", "", "Mechanical ratio of the compression steel", "Μηχανικό ποσοστό θλιβόμενου οπλισμού",
       digits=4)
define("d2_over_d", "d2/d", "", "Depth of the compression steel, over d", "Ανηγμένη απόσταση θλιβόμενου οπλισμού",
       0.001, 0.5)
# fmt: on
_TABLE = {"mu_sd": 0.4, "fyd": 347.8261, "d2_over_d": 0.1}


class Limits(NamedTuple):
    """The failure of a section whose effective depth, width and fcd are 1, by the depth ξ of its neutral axis."""

    eps_cu: Num = EPS_CU
    eps_su: Num = EPS_SU
    alpha_cc: Num = ALPHA_CC

    def plane(self, xi: Num) -> Plane:
        slope = 1 / np.maximum(xi / self.eps_cu, (1 - xi) / self.eps_su)
        return Plane(slope * xi, slope)

    def omega(self, xi: Num) -> Num:
        return self.alpha_cc * Concrete(self.plane(xi), 1).force

    def mu(self, xi: Num) -> Num:
        block = Concrete(self.plane(xi), 1)
        return self.alpha_cc * (block.force - block.moment_about_top())

    def zeta(self, xi: Num) -> Num:
        block = Concrete(self.plane(xi), 1)
        return 1 - block.moment_about_top() / (block.force + TINY)

    def xi(self, mu: Num) -> Num:
        """The inverse of ``mu``: the deeper of the neutral axes that pivots A and B ask for."""
        mu, ratio = mu / self.alpha_cc, EPS_C2 / self.eps_su
        with_plateau = _xi_with_plateau(mu, ratio, -ratio)
        about_a = where(with_plateau < ratio / (1 + ratio), _xi_of_parabola(mu, ratio), with_plateau)
        return np.maximum(about_a, _xi_with_plateau(mu, 0, EPS_C2 / self.eps_cu))

    def stress(self, xi: Num, depth: Num, fyd: Num) -> Num:
        """Of a bar; compression is positive."""
        return clamp(ES * self.plane(xi).strain(depth), -fyd, fyd)

    def mu_lim(self, fyd: Num, d2_over_d: Num) -> Num:
        cheapest = (1 + d2_over_d) / (4 * block_ka.body(self.eps_cu))
        return self.mu(np.minimum(cheapest, self.eps_cu / (self.eps_cu + fyd / ES)))

    def single(self, mu_sd: Num) -> Num:
        why = Text(
            "More needs compression steel; with less, both faces are in tension.",
            "Για μεγαλύτερη τιμή χρειάζεται θλιβόμενος οπλισμός· για μικρότερη εφελκύονται και οι δύο παρειές.",
        )
        require_between("mu_sd", mu_sd, 0, self.mu(1), why)
        return self.xi(mu_sd)


def _xi_with_plateau(mu: Num, fixed: Num, share: Num) -> Num:
    """Where the parabola is ``fixed + share·ξ`` long, μ is quadratic in ξ."""
    square, linear = 0.5 - share / 3 + share**2 / 12, 1 + (fixed - share) / 3 - fixed * share / 6
    rest = mu + fixed / 3 + fixed**2 / 12
    return 2 * rest / (linear + np.sqrt(np.maximum(linear**2 - 4 * square * rest, 0)))


def _xi_of_parabola(mu: Num, ratio: Num) -> Num:
    """About pivot A, with a top strain e·εc2 under εc2: Newton's steps on e·√P(e) = √(μ/ratio)·(1 + ratio·e)."""
    target, linear = np.sqrt(np.maximum(mu, 0) / ratio), (1 - 2 * ratio) / 3

    def step(number: Num, e: Num) -> list[Num]:
        root = np.sqrt(1 - e * (linear + ratio * e / 4))
        slope = root - e * (linear + ratio * e / 2) / (2 * root) - target * ratio
        return [np.minimum(e - (e * root - target * (1 + ratio * e)) / slope, 1)]

    target = np.minimum(target, 1)
    (e,) = iterate(step, [target], 4)
    return ratio * e / (1 + ratio * e)


class Double(NamedTuple):
    """The concrete takes the moment up to a limit, and a pair of steel forces the rest."""

    xi: Num
    omega_1: Num
    omega_2: Num
    stress_2: Num


def steel_pair(mu_sd: Num, by_concrete: Num, d2_over_d: Num) -> Num:
    """ω2: each of the two steel forces that carry what the concrete leaves."""
    return (mu_sd - by_concrete) / (1 - d2_over_d)


def double(limits: Limits, mu_sd: Num, fyd: Num, d2_over_d: Num, limit_fraction: Num) -> Double:
    """Where tension acts between the layers, μsd and ω2 are negative: both layers pull."""
    by_concrete = clamp(mu_sd, 0, limit_fraction * limits.mu_lim(fyd, d2_over_d))
    xi, omega_2 = limits.xi(by_concrete), steel_pair(mu_sd, by_concrete, d2_over_d)
    require(
        (omega_2 <= 0) | (xi > d2_over_d),
        Text(
            "The compression steel lies below the neutral axis (ξ = {xi:.3f}), so it is not compressed.",
            "Ο θλιβόμενος οπλισμός βρίσκεται κάτω από τον ουδέτερο άξονα (ξ = {xi:.3f}), άρα δεν θλίβεται.",
        ),
        xi=xi,
    )
    stress_2 = where(omega_2 > 0, limits.stress(xi, d2_over_d, fyd), -fyd)
    return Double(xi, limits.omega(xi) + omega_2, omega_2, stress_2)


@formula(
    Text(
        "Depth of the neutral axis over d, with tension steel only.",
        "Ανηγμένο ύψος της θλιβόμενης ζώνης, μόνο με εφελκυόμενο οπλισμό.",
    ),
    CLAUSE,
    "source",
    Example({"mu_sd": 0.3}, 0.57216),
)
def xi_req(mu_sd: Num, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC) -> Num:
    return Limits(eps_cu, eps_su, alpha_cc).single(mu_sd)


@formula(
    Text(
        "Lever arm over d, with tension steel only.",
        "Ανηγμένος μοχλοβραχίονας, μόνο με εφελκυόμενο οπλισμό.",
    ),
    CLAUSE,
    "source",
    Example({"mu_sd": 0.3}, 0.762),
)
def zeta_req(mu_sd: Num, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC) -> Num:
    limits = Limits(eps_cu, eps_su, alpha_cc)
    return limits.zeta(limits.single(mu_sd))


@formula(
    Text(
        "Force of the concrete over b·d·fcd, with tension steel only.",
        "Μηχανικό ποσοστό ω, μόνο με εφελκυόμενο οπλισμό.",
    ),
    CLAUSE,
    "source",
    Example({"mu_sd": 0.3}, 0.3937),
)
def omega_req(mu_sd: Num, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC) -> Num:
    limits = Limits(eps_cu, eps_su, alpha_cc)
    return limits.omega(limits.single(mu_sd))


@formula(
    Text(
        "The μsd past which compression steel is the cheaper way.",
        "Η μsd πέρα από την οποία συμφέρει ο θλιβόμενος οπλισμός.",
    ),
    CLAUSE,
    "source",
    Example(_TABLE, 0.32981),
)
def mu_lim(
    fyd: Num, d2_over_d: Num, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC
) -> Num:
    return Limits(eps_cu, eps_su, alpha_cc).mu_lim(fyd, d2_over_d)


@formula(
    Text(
        "ω1 of the design tables with compression steel.",
        "Το ω1 των πινάκων διαστασιολόγησης με θλιβόμενο οπλισμό.",
    ),
    CLAUSE,
    "source",
    Example(_TABLE, 0.53290),
)
def omega_1_req(
    mu_sd: Num, fyd: Num, d2_over_d: Num, limit_fraction: Num = 1,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    return double(Limits(eps_cu, eps_su, alpha_cc), mu_sd, fyd, d2_over_d, limit_fraction).omega_1


@formula(
    Text(
        "ω2 of the design tables with compression steel.",
        "Το ω2 των πινάκων διαστασιολόγησης με θλιβόμενο οπλισμό.",
    ),
    CLAUSE,
    "source",
    Example(_TABLE, 0.077991),
)
def omega_2_req(
    mu_sd: Num, fyd: Num, d2_over_d: Num, limit_fraction: Num = 1,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    return double(Limits(eps_cu, eps_su, alpha_cc), mu_sd, fyd, d2_over_d, limit_fraction).omega_2
