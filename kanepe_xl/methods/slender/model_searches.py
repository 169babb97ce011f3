"""The searches along a moment–curvature curve that the model column rests on.

``reach`` is the deflection, in m, for each 1/m of curvature. Curvatures are searched by their square root,
which spends the trials where the curve bends.
"""

from functools import reduce
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog.values import Num
from kanepe_xl.expression.nodes import is_traced
from kanepe_xl.methods.section.circle import Circle
from kanepe_xl.methods.section.equilibrium import (
    FINE,
    Curve,
    at_failure,
    failure_corners,
    uniform_strain,
    within_limits,
)
from kanepe_xl.methods.section.mechanics import EPS_C2, Plane, Section
from kanepe_xl.methods.section.symmetric_steel import Demand
from kanepe_xl.methods.solvers import FIRST_GUESS, Trial, bisect, choose, iterate, summit

_UNBUILDABLE = 1e100
# A spreadsheet's passes for each trial, in a scan and in a climb.
_NEWTON_STEPS, _HALVINGS = (3, 2), (11, 17)


class Tangent(NamedTuple):
    """Where the line of the external moment touches the curve of the internal one."""

    phi: Num
    m_1: Num


class ModelColumn:
    """Tension straightens a member, but is given no credit for it."""

    def __init__(self, section: Section | Circle, axial: Num, reach: Num) -> None:
        self.section, self.axial, self.curve = section, axial, Curve(section, axial)
        self.loss = np.maximum(axial, 0) * reach

    def tangent(self) -> Tangent:
        """Its moment is 0 for a column that is unstable under the axial force alone."""
        phi_u = at_failure(self.section, self.axial).least(lambda plane: plane.phi)

        def trial(place: Num, passes: int, guess: Num) -> Trial:
            phi = phi_u * place**2
            state = self.curve.near(phi, passes, guess)
            stresses = self.section.under(state.ends[0])
            rises = stresses.bending_stiffness() >= self.loss
            return Trial(lambda: stresses.moment() - self.loss * phi, rises, state.share)

        place = choose(self.loss > 0, summit(trial, _NEWTON_STEPS), 1)
        phi = phi_u * place**2
        m_1 = self.curve.at(phi).moment() - self.loss * phi
        return Tangent(phi, choose(place > 0, np.maximum(m_1, 0), 0))

    def phi_at_equilibrium(self, m_1: Num, tangent: Tangent) -> Num:
        def halve(number: Num, above: Num, guess: Num) -> list[Num]:
            place = above - 1 / 2**number
            phi = tangent.phi * place**2
            state = self.curve.near(phi, 3, guess)
            forces = self.section.under(state.ends[0])
            # Whatever force is out of balance acts within the section.
            doubt = abs(forces.axial() - self.axial) * self.section.h / 2000
            return [choose(forces.moment() - doubt - self.loss * phi < m_1, above, place), state.share]

        halvings = 16 if is_traced(m_1, *tangent) else 44
        return tangent.phi * iterate(halve, [1, FIRST_GUESS], halvings)[0] ** 2


def least_moment(section: Section, axial: Num) -> Num:
    """What keeps a column straight, where unequal steel would bend it the other way."""
    return np.maximum(section.under(Plane(uniform_strain(section, axial), 0)).steel_moment(), 0)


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

    def trial(place: Num, passes: int, guess: Num) -> Trial:
        below, above = balanced(place, passes)
        whole = within_limits(unit, below.plane) & within_limits(unit, above.plane)
        area = above.area()
        rises = whole & (above.stresses.stiffness(area).bending >= loss)
        return Trial(lambda: -choose(whole, area, _UNBUILDABLE * (1 + place)), rises)

    ends = balanced(summit(trial, _HALVINGS, peaks=1), FINE + 6)
    return reduce(np.maximum, (demand.area() for demand in ends))
