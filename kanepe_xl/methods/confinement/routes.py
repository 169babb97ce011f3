"""The two routes to the confinement of a column, side by side."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import quantity, where
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.confinement import demand
from kanepe_xl.methods.solvers import bisect

LARGEST_TARGET = quantity("theta_d").high
_HALVINGS = 30


class Routes(NamedTuple):
    """All that the two routes know of a column and its steel cage."""

    theta_y: Num
    theta_um: Num
    nu: Num
    fy: Num
    fc: Num
    fcd: Num
    fyw: Num
    fywd: Num

    def by_ductility(self, theta_d: Num, material: str = "steel") -> Num:
        strain = demand.eps_cu_c(demand.mu_phi(theta_d, self.theta_y), self.fy, self.nu)
        return demand.alpha_omega_wd_req(strain, material)

    def empirical(self, theta_d: Num) -> Num:
        return demand.alpha_omega_wd_empirical.of(self, theta_d=theta_d)


def governing_demand(by_ductility: Num, empirical: Num) -> Num:
    return np.maximum(by_ductility, empirical)


def governing_route(by_ductility: Num, empirical: Num) -> Num:
    """1 or 2, and 0 where neither asks for confinement."""
    return where(empirical > by_ductility, 2, where(needs_confinement(by_ductility), 1, 0))


def needs_confinement(omega_wd: Num) -> Flag:
    return omega_wd > 0


class Lead(NamedTuple):
    """Whether route 2 ever asks for more than route 1 and, if so, between which targets."""

    exists: Flag
    start: Num
    end: Num


def lead_of_route_2(routes: Routes) -> Lead:
    """Past θum, route 2 is a logarithm and route 1 convex: the lead has one peak, and a root on each side."""

    def lead(theta_d: Num) -> Num:
        return routes.empirical(theta_d) - routes.by_ductility(theta_d)

    first = np.minimum(routes.theta_um, LARGEST_TARGET)
    peak = _last_where(lambda theta: lead(1.0001 * theta) > lead(theta), first, LARGEST_TARGET)
    start = _last_where(lambda theta: lead(theta) <= 0, first, peak)
    end = _last_where(lambda theta: lead(theta) > 0, peak, LARGEST_TARGET)
    with collecting():  # The peak is a trial value, so its warnings are not the column's.
        return Lead(lead(peak) > 0, start, end)


def _last_where(holds: Callable[[Num], Flag], low: Num, high: Num) -> Num:
    return bisect(holds, low, high, _HALVINGS)[0]
