"""A cantilever's deflected shape, marched from the top down for a trial slope of the top.

The right slope leaves the base upright. How the base's slope answers to the top's is marched along too:
it gives Newton's step, and the shape is stable only while that answer stays positive all the way down.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from kanepe_xl.catalog.values import Flag, Num, Series
from kanepe_xl.methods.section.mechanics import Section, with_three_layers
from kanepe_xl.methods.solvers import choose, item, iterate, length


class Segment(NamedTuple):
    """Its loads act at its top. A cantilever is one of these with a series in each field."""

    length: Series
    b: Series
    h: Series
    d_1: Series
    as_1: Series
    as_2: Series
    as_v: Series
    axial: Series
    lateral: Series
    moment: Series

    def at(self, position: Num) -> "Segment":
        return Segment(*(item(series, position) for series in self))

    def section(self, materials: Sequence[Num], turned: Flag = False) -> Section:
        as_1, as_2 = choose(turned, self.as_2, self.as_1), choose(turned, self.as_1, self.as_2)
        return with_three_layers(self.b, self.h, self.d_1, as_1, as_2, self.as_v, *materials)


class Bending(NamedTuple):
    """How a segment bends, in ``steps`` steps down its length.

    ``response(station, moment, *memory)`` gives the curvature, its rate dφ/dM, whether the section
    holds, and the memory for the next station.
    """

    steps: Num
    response: Callable[..., Sequence[Any]]
    memory: Sequence[Num] = ()


class Shape(NamedTuple):
    """The state at a level. ``sway`` is the top's deflection from it, in m; rates are by the top's slope."""

    moment: Num
    slope: Num
    sway: Num
    moment_rate: Num
    slope_rate: Num
    holds: Num
    stable: Num


def march(
    cantilever: Segment,
    bending: Callable[[Any, Num], Bending],
    top_slope: Num,
    lateral: Num = 1,
    moments: Num = 1,
) -> Shape:
    """The state at the base, with the lateral loads and the moments multiplied by the last two arguments.

    ``bending(position, axial)`` describes a segment.
    """

    def down_a_segment(position: Num, axial: Num, shear: Num, moment: Num, *above: Num) -> list[Num]:
        segment = cantilever.at(position)
        axial, shear = axial + segment.axial, shear + lateral * segment.lateral
        steps, response, memory = bending(position, axial)

        def down_a_step(station: Num, behind: Num, *state: Num) -> list[Num]:
            moment, slope, sway, moment_rate, slope_rate, holds, stable, *kept = state
            phi, flexibility, sound, *kept = response(station, moment, *kept)
            # Steps are short at both ends, where a segment yields first; they add up to its length.
            ahead = 6 * segment.length * station * (steps + 1 - station) / (steps * (steps + 1) * (steps + 2))
            bent = (behind + ahead) / 2
            slope, slope_rate = slope - phi * bent, slope_rate - flexibility * moment_rate * bent
            return [
                ahead,
                moment + (shear + axial * slope) * ahead,
                slope,
                sway + slope * ahead,
                moment_rate + axial * slope_rate * ahead,
                slope_rate,
                choose(sound, holds, 0),
                choose(slope_rate > 0, stable, 0),
                *kept,
            ]

        start = [0, moment + moments * segment.moment, *above, *memory]
        return [axial, shear, *iterate(down_a_step, start, steps + 1)[1 : 1 + len(Shape._fields)]]

    top = Shape(0, top_slope, 0, 0, 1, 1, 1)
    return Shape(*iterate(down_a_segment, [0, 0, *top], length(cantilever.length))[2:])


def steps_for(segment_length: Num, height: Num, in_all: int) -> Any:
    """A segment's share of the steps; a short one keeps enough to follow its own curve."""
    return np.maximum(np.ceil(in_all * segment_length / height), in_all // 6)
