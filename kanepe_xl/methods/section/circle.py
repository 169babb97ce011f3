"""A circular section with its bars evenly on a ring, in closed form.

Inside, a height y runs from 1 at the compressed face to −1, and the strain is ``middle + swing·y``.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.materials import EPS_C2, ES, PI
from kanepe_xl.methods.section.mechanics import TINY, Plane, Shape
from kanepe_xl.methods.solvers import clamp

# So that a cap which reaches right round holds the bar at its very end.
_A_HAIR_MORE = 1 + 1e-12


class Ring(NamedTuple):
    """``bar`` is the area of one."""

    diameter: Num
    d_1: Num
    bars: Num
    bar: Num
    fcd: Num
    fyd: Num
    eps_cu: Num
    eps_su: Num
    alpha_cc: Num


class Circle(Shape):
    """``turned`` is 0 for a bar at the extreme tension side, and 1 for the ring turned by half a pitch."""

    tolerance = 1e-10

    def __init__(self, ring: Ring, turned: Num = 0) -> None:
        self.ring, self.turned, self.h = ring, turned, ring.diameter
        self.fcd, self.fyd, self.eps_cu, self.eps_su, self.alpha_cc = ring[4:]
        self.radius, self.half_pitch = ring.diameter / 2, PI / ring.bars
        self.reach = 1 - ring.d_1 / self.radius
        self.d = self.radius * (1 + self.reach * np.cos(turned * self.half_pitch))

    @cached_property
    def area(self) -> Num:
        return PI * self.radius**2

    @cached_property
    def steel(self) -> Num:
        return self.ring.bars * self.ring.bar

    def concrete_above(self, y: Num) -> tuple[Num, ...]:
        """∫ y^k dA above a height, for k from 0 to 3, over the whole area."""
        square = 1 - y * y
        root = np.sqrt(square)
        segment, first = (np.arccos(y) - y * root) / PI, square * root * (2 / (3 * PI))
        return segment, first, (segment + 3 * y * first) / 4, first * (1 - 0.6 * square)

    def bars_below(self, y: Num) -> tuple[Num, ...]:
        """Σ y^k over the bars below a height, for k from 0 to 2."""
        angle = np.arccos(clamp(-y / self.reach, -1, 1)) * _A_HAIR_MORE
        pairs = np.ceil((angle / self.half_pitch - self.turned) / 2)
        count = clamp(2 * pairs - 1 + self.turned, 0, self.ring.bars)
        cosines, doubled = (
            np.sin(count * step) / np.sin(step) for step in (self.half_pitch, 2 * self.half_pitch)
        )
        return count, -self.reach * cosines, self.reach**2 * (count + doubled) / 2

    def under(self, plane: Plane) -> "CircleStresses":
        return CircleStresses(self, plane)


class CircleStresses:
    """``band`` is the concrete on the parabola, and ``elastic`` the bars that have not yielded."""

    def __init__(self, section: Circle, plane: Plane) -> None:
        self.section, self.swing = section, plane.slope * section.radius + TINY
        self.middle = plane.strain(section.radius)

        def height(strain: Num) -> Num:
            return clamp((strain - self.middle) / self.swing, -1, 1)

        self.compressed = section.concrete_above(height(0))
        self.band = _between(self.compressed, section.concrete_above(height(EPS_C2)))
        self.uncrushed, self.taut = (section.bars_below(height(sign * section.eps_yd)) for sign in (1, -1))
        self.elastic = _between(self.uncrushed, self.taut)
        # On the parabola, the stress is 1 − (short − steep·y)².
        self.short, self.steep = 1 - self.middle / EPS_C2, self.swing / EPS_C2

    def _sum(self, order: int) -> Num:
        """∫ σ·y^order dA, in kN."""
        section, (first, second, third) = self.section, self.band[order : order + 3]
        lacking = self.short * (self.short * first - 2 * self.steep * second) + self.steep**2 * third
        yielded = (0 if order else section.ring.bars) - self.uncrushed[order] - self.taut[order]
        bars = (
            section.eps_yd * yielded
            + self.middle * self.elastic[order]
            + self.swing * self.elastic[order + 1]
        )
        return (
            section.squash_concrete * (self.compressed[order] - lacking)
            + section.ring.bar * (ES / 1000) * bars
        )

    def _tangent(self, order: int) -> Num:
        """∫ dσ/dε · y^order dA, in kN."""
        block = (self.short * self.band[order] - self.steep * self.band[order + 1]) * (2 / EPS_C2)
        return (
            self.section.squash_concrete * block + self.section.ring.bar * (ES / 1000) * self.elastic[order]
        )

    def axial(self) -> Num:
        return self._sum(0)

    def moment(self) -> Num:
        return self._sum(1) * self.section.radius / 1000

    def axial_rate(self, change: Plane) -> Num:
        radius = self.section.radius
        return self._tangent(0) * change.strain(radius) + self._tangent(1) * change.slope * radius

    def bending_stiffness(self) -> Num:
        about_centre = self._tangent(2) - self._tangent(1) ** 2 / (self._tangent(0) + TINY)
        return about_centre * (self.section.radius / 1000) ** 2


def _between(more: tuple[Num, ...], less: tuple[Num, ...]) -> list[Num]:
    return [one - other for one, other in zip(more, less, strict=True)]
