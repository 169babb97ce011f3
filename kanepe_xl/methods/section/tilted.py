"""A rectangle bent about a tilted axis, in closed form.

With u along h and v along b, each from 0 to 1 and from the most compressed corner, the depth of a point is
(1 − tilt)·u + tilt·v. So the section is a ``Shape`` of depth 1, which fails by the same three pivots.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.materials import EPS_C2, ES
from kanepe_xl.methods.section.mechanics import TINY, Plane, Shape
from kanepe_xl.methods.solvers import choose, clamp, positive

# The concrete's integrals divide by the fall of the strain along each side. Raising a smaller share of the
# whole fall to this one, about the same middle, changes them by less than 1e-6.
_LEAST_SHARE, _LEAST_SLOPE = 1e-3, 1e-12


class Layout(NamedTuple):
    """Equal bars, each of the area ``bar``, spread evenly along the four sides."""

    b: Num
    h: Num
    d_1: Num
    bars_b: Num
    bars_h: Num
    bar: Num
    fcd: Num
    fyd: Num
    eps_cu: Num
    eps_su: Num
    alpha_cc: Num

    @property
    def bars(self) -> Num:
        return 2 * (self.bars_b + self.bars_h - 2)


class Moments(NamedTuple):
    m_h: Num
    m_b: Num


class Tilted(Shape):
    """``tilt`` runs from 0, for a load along h, to 1 for one along b."""

    h = 1
    tolerance = 1e-10

    def __init__(self, layout: Layout, tilt: Num = 0) -> None:
        self.layout, self.tilt = layout, tilt
        self.fcd, self.fyd, self.eps_cu, self.eps_su, self.alpha_cc = layout[6:]
        self.cover_u, self.cover_v = layout.d_1 / layout.h, layout.d_1 / layout.b
        self.cover = (1 - tilt) * self.cover_u + tilt * self.cover_v
        self.d = 1 - self.cover
        self.pitch_u = (1 - 2 * self.cover_u) / (layout.bars_h - 1)
        self.pitch_v = (1 - 2 * self.cover_v) / (layout.bars_b - 1)

    @property
    def area(self) -> Num:
        return self.layout.b * self.layout.h

    @cached_property
    def steel(self) -> Num:
        return self.layout.bars * self.layout.bar

    @cached_property
    def bar_stiffness(self) -> Num:
        return self.layout.bar * (ES / 1000)

    @cached_property
    def shares(self) -> tuple[Num, Num]:
        return clamp(1 - self.tilt, _LEAST_SHARE, 1), clamp(self.tilt, _LEAST_SHARE, 1)

    @cached_property
    def corners(self) -> tuple[Num, ...]:
        """Their depths, at (u, v) = (0, 0), (1, 0), (0, 1) and (1, 1)."""
        along_u, along_v = self.shares
        first = (1 - along_u - along_v) / 2
        return first, first + along_u, first + along_v, 1 - first

    @cached_property
    def rows(self) -> tuple[tuple[Num, Num, Num], ...]:
        """The first bar's depth, the step to the next, and the count: both sides b, then both h without corners."""
        bars_b, bars_h = self.layout.bars_b, self.layout.bars_h
        step_u, step_v = (1 - self.tilt) * self.pitch_u, self.tilt * self.pitch_v
        return (
            (self.cover, step_v, bars_b),
            (self.cover + step_u * (bars_h - 1), step_v, bars_b),
            (self.cover + step_u, step_u, bars_h - 2),
            (self.d - step_u * (bars_h - 2), step_u, bars_h - 2),
        )

    def under(self, plane: Plane) -> "TiltedStresses":
        return TiltedStresses(self, plane)


class _Row:
    """Evenly spaced bars, as sums of series, since a cell's formula cannot grow with their number.

    Counted from the first, they have yielded in compression up to ``crushed``, and are elastic up to ``taut``.
    """

    def __init__(self, plane: Plane, eps_yd: Num, depth: Num, step: Num, count: Num) -> None:
        self.eps_yd, self.count, self.fall = eps_yd, count, plane.slope * step + TINY
        first = plane.strain(depth)

        self.crushed = crushed = np.floor(clamp((first - eps_yd) / self.fall + 1, 0, count))
        self.taut = taut = np.floor(clamp((first + eps_yd) / self.fall + 1, 0, count))
        self.elastic, self.surplus = taut - crushed, crushed + taut - count
        self.middle = depth + step * (crushed + taut - 1) / 2
        self.of_elastic = self.elastic * plane.strain(self.middle)
        self.force = eps_yd * self.surplus + self.of_elastic

    def moment(self) -> Num:
        """About the row's middle, with the spacing for a unit."""
        yielded = self.crushed * (self.count - self.crushed) + self.taut * (self.count - self.taut)
        own = self.fall * self.elastic * (self.elastic * self.elastic - 1) / 6
        return (self.eps_yd * yielded - self.surplus * self.of_elastic + own) / 2


def _mixed(values: list[Num]) -> Num:
    """The mixed difference over the corners, which turns a second antiderivative into an integral."""
    return (values[3] - values[1]) - (values[2] - values[0])


class TiltedStresses:
    """The concrete is summed by what its stress lacks of the strength: r² − n² − 2n.

    r is how far the strain is short of εc2, and n how far it is in tension, both over εc2.
    """

    def __init__(self, section: Tilted, plane: Plane) -> None:
        self.section, self.compressed = section, plane.top > 0
        self.rows = [_Row(plane, section.eps_yd, *row) for row in section.rows]
        self.fall = fall = (plane.slope + _LEAST_SLOPE) / EPS_C2
        top = plane.top / EPS_C2
        stretches = [fall * depth - top for depth in section.corners]
        self.parts = [(positive(1 + each), positive(each)) for each in stretches]
        self.cubes = [(r * r * r, n * n * n) for r, n in self.parts]
        self.twice = [(r * r3 - (n + 4) * n3) / 12 for (r, n), (r3, n3) in self._corners()]
        self.spread = fall * fall * (section.shares[0] * section.shares[1])
        self.lacking = _mixed(self.twice) / self.spread

    def _corners(self) -> "zip[tuple[tuple[Num, Num], tuple[Num, Num]]]":
        return zip(self.parts, self.cubes, strict=True)

    def _of_concrete(self, share: Num) -> Num:
        return choose(self.compressed, self.section.squash_concrete * share, 0.0)

    def axial(self) -> Num:
        bars = sum(row.force for row in self.rows)
        return self._of_concrete(1 - self.lacking) + self.section.bar_stiffness * bars

    def axial_rate(self, change: Plane) -> Num:
        once = [
            ((r3 - n3) / 3 - n * n) * change.strain(depth)
            for ((_, n), (r3, n3)), depth in zip(self._corners(), self.section.corners, strict=True)
        ]
        block = (_mixed(once) / self.spread + 2 * self.lacking * change.slope / self.fall) / EPS_C2
        bars = sum(row.elastic * change.strain(row.middle) for row in self.rows)
        return self._of_concrete(block) + self.section.bar_stiffness * bars

    def moments(self) -> Moments:
        section, twice, rows = self.section, self.twice, self.rows
        thrice = _mixed([(r * r * r3 - n * (n + 5) * n3) / 60 for (r, n), (r3, n3) in self._corners()])

        def about(
            edges: Num, share: Num, raised: Num, across: list[_Row], along: list[_Row], cover: Num, pitch: Num
        ) -> Num:
            block = (edges / 2 - thrice / (self.fall * raised)) / self.spread * (share / raised)
            bars = (across[0].force - across[1].force) * (0.5 - cover) + pitch * (
                along[0].moment() + along[1].moment()
            )
            return (self._of_concrete(block) + section.bar_stiffness * bars) / 1000

        diagonal, other = twice[3] - twice[0], twice[2] - twice[1]
        raised_u, raised_v = section.shares
        m_h = about(
            diagonal + other, 1 - section.tilt, raised_u, rows[:2], rows[2:], section.cover_u, section.pitch_u
        )
        m_b = about(
            diagonal - other, section.tilt, raised_v, rows[2:], rows[:2], section.cover_v, section.pitch_v
        )
        return Moments(m_h * section.layout.h, m_b * section.layout.b)

    def moment(self) -> Num:
        m_h, m_b = self.moments()
        return np.sqrt(m_h**2 + m_b**2)
