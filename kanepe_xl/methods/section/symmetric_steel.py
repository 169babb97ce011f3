"""Equal steel on both faces, without a search over its area: a plane of strain fixes what it must be."""

from functools import reduce

import numpy as np

from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.section.equilibrium import FINE, failure_corners
from kanepe_xl.methods.section.mechanics import TINY, Plane, Section, Stresses, with_three_layers
from kanepe_xl.methods.solvers import bisect, choose, clamp

# Of the section's area: less than this is a solver's remainder.
_NO_STEEL = 1e-6


def unit_section(b: Num, h: Num, d_1: Num, *materials: Num) -> Section:
    """The section with 1 mm² of steel in all."""
    return with_three_layers(b, h, d_1, 0.5, 0.5, 0, *materials)


class Demand:
    """What the concrete leaves of a load under a plane, and what 1 mm² of steel gives there."""

    def __init__(self, unit: Section, plane: Plane, axial: Num, moment: Num) -> None:
        self.unit, self.plane, self.stresses = unit, plane, Stresses(unit, plane)
        self.axial_left = axial - self.stresses.concrete_force()
        self.moment_left = moment - self.stresses.concrete_moment()
        self.force, self.moment = self.stresses.steel_force(), self.stresses.steel_moment()

    def needs_more_strain(self) -> Flag:
        """At the right plane, what is left points the way that the steel acts."""
        turned = self.axial_left * self.moment > self.moment_left * self.force
        return choose(self.axial_left > 0, (self.force <= 0) | turned, (self.force < 0) & turned)

    def area(self) -> Num:
        """Both equations at once, since either alone is 0/0 at some plane."""
        weighted = self.force * (self.unit.h / 2000) ** 2
        along = self.axial_left * weighted + np.maximum(self.moment_left, 0) * self.moment
        area = along / (self.force * weighted + self.moment**2 + TINY)
        return choose(area > _NO_STEEL * self.unit.b * self.unit.h, area, 0)


def steel_at_failure(unit: Section, axial: Num, moment: Num) -> Num:
    corners = failure_corners(unit)

    def demand(turn: Num) -> Demand:
        shares = [clamp(turn - pivot, 0, 1) for pivot in range(3)]
        top, slope = (
            part[0] + sum(share * (part[at + 1] - part[at]) for at, share in enumerate(shares))
            for part in zip(*corners, strict=True)
        )
        return Demand(unit, Plane(top, np.maximum(slope, 0)), axial, moment)

    ends = bisect(lambda turn: demand(turn).needs_more_strain(), 0, 3, FINE + 8)
    return reduce(np.maximum, (demand(turn).area() for turn in ends))
