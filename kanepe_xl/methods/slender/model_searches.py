"""The searches along a moment–curvature curve that the model column rests on.

``reach`` is the deflection, in m, for each 1/m of curvature. Curvatures are searched by their square root,
which spends the trials where the curve bends.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Num
from kanepe_xl.methods.section.mechanics import (
    EPS_C2,
    FINE,
    Curve,
    Plane,
    Section,
    Stresses,
    at_failure,
    failure_corners,
    within_limits,
)
from kanepe_xl.methods.section.symmetric_steel import Demand
from kanepe_xl.methods.solvers import bisect, choose, summit

_UNBUILDABLE = 1e100


class Tangent(NamedTuple):
    """Where the line of the external moment touches the curve of the internal one."""

    phi: Num
    m_1: Num


class ModelColumn:
    """Tension straightens a member, but is given no credit for it."""

    def __init__(self, section: Section, axial: Num, reach: Num) -> None:
        self.section, self.axial, self.curve = section, axial, Curve(section, axial)
        self.loss = np.maximum(axial, 0) * reach

    def first_order(self, phi: Num, passes: int = FINE) -> Num:
        return self.curve.at(phi, passes).moment() - self.loss * phi

    def least_moment(self) -> Num:
        """What keeps the column straight, where unequal steel would bend it the other way."""
        straight = Stresses(self.section, Plane(self.curve.uniform, 0)).steel_moment()
        return np.maximum(straight, 0)

    def tangent(self) -> Tangent:
        """Its moment is 0 for a column that is unstable under the axial force alone."""
        phi_u = at_failure(self.section, self.axial).least(lambda plane: plane.phi)

        def trial(place: Num, passes: int) -> tuple[Callable[[], Num], Num]:
            phi = phi_u * place**2
            stresses = Stresses(self.section, self.curve.at(phi, passes).ends[0])
            return lambda: stresses.moment() - self.loss * phi, stresses.stiffness().bending >= self.loss

        place = choose(self.loss > 0, summit(trial), 1)
        phi = phi_u * place**2
        return Tangent(phi, choose(place > 0, np.maximum(self.first_order(phi), 0), 0))

    def phi_at_equilibrium(self, m_1: Num, tangent: Tangent) -> Num:
        def too_straight(place: Num) -> Num:
            return self.first_order(tangent.phi * place**2, 17) < m_1

        return tangent.phi * bisect(too_straight, 0, 1, 16, 44)[1] ** 2


def least_steel(unit: Section, axial: Num, m_1: Num, reach: Num) -> Num:
    """Each curvature asks for some steel to be in equilibrium there; this is the least that any asks for."""
    loss, steepest = axial * reach, failure_corners(unit)[1].slope

    def balanced(place: Num, passes: int) -> list[Demand]:
        slope = steepest * place**2

        def demand(top: Num) -> Demand:
            return Demand(unit, Plane(top, slope), axial, m_1 + loss * 1000 * slope)

        all_yielded = slope * unit.h + np.maximum(unit.eps_yd, EPS_C2)
        return [
            demand(top)
            for top in bisect(lambda top: demand(top).needs_more_strain(), 0, all_yielded, passes, 44)
        ]

    def trial(place: Num, passes: int) -> tuple[Callable[[], Num], Num]:
        below, above = balanced(place, passes)
        whole = within_limits(unit, below.plane) & within_limits(unit, above.plane)
        area = above.area()
        rises = whole & (above.stresses.stiffness(area).bending >= loss)
        return lambda: -choose(whole, area, _UNBUILDABLE * (1 + place)), rises

    return np.maximum(*(demand.area() for demand in balanced(summit(trial, peaks=1), FINE + 6)))
