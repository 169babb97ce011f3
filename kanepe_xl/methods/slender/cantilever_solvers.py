"""Equilibrium of a cantilever: by following its loading in Python, and by fixed passes in a spreadsheet."""

from bisect import bisect
from collections.abc import Callable, Sequence
from functools import partial
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import where
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.materials import MOST_STEEL
from kanepe_xl.methods.section import equilibrium
from kanepe_xl.methods.section.equilibrium import Curve
from kanepe_xl.methods.section.mechanics import Plane, Stresses
from kanepe_xl.methods.slender.shooting import Bending, Segment, Shape, march, steps_for
from kanepe_xl.methods.solvers import fold, iterate

_CURVE_POINTS, _STEPS, _NEWTON_PASSES = 1500, 300, 30
# A spreadsheet's passes find the shape in few steps, then correct it in twice as many.
_TRACED_STEPS, _ROUGH_PASSES, _FINE_PASSES = 36, 6, 2


class Reached(NamedTuple):
    """The factor on the loads up to which there is a stable equilibrium, and that equilibrium."""

    factor: float
    top_slope: Num
    shape: Shape | None


class Loading:
    """For numbers. Each segment's M–φ curve is tabulated once, in both senses."""

    def __init__(self, cantilever: Segment, materials: Sequence[Num]) -> None:
        self.cantilever, height = Segment(*(series.tolist() for series in cantilever)), sum(cantilever.length)
        self.bendings = []
        for position, axial in enumerate(accumulate(cantilever.axial), 1):
            segment = cantilever.at(position)
            steps = int(steps_for(segment.length, height, _STEPS))
            self.bendings.append(Bending(steps, _tabulated(segment, materials, axial)))

    def balance(self, top_slope: Num, lateral: float, moments: float) -> tuple[Num, Shape] | None:
        for _ in range(_NEWTON_PASSES):
            shape = march(self.cantilever, lambda at, _: self.bendings[at - 1], top_slope, lateral, moments)
            if not shape.stable:
                return None
            if abs(shape.slope) <= 1e-10 * abs(top_slope) + 1e-15:
                return (top_slope, shape) if shape.holds else None
            top_slope -= shape.slope / shape.slope_rate
        return None

    def follow(self, factors: Callable[[float], tuple[float, float]], most: float, start: Reached) -> Reached:
        """Raises a factor towards ``most`` in steps that grow while they succeed, and shrink when they fail."""
        reached, step, growth = start, 1.0, 2.0
        while reached.factor < most and step > 1e-6 * max(reached.factor, 1e-3):
            factor = min(reached.factor + step, most)
            found = self.balance(reached.top_slope, *factors(factor))
            if found:
                reached, step = Reached(factor, *found), step * growth
            else:
                step, growth = step / 2, 1.0
        return reached

    def under_all_loads(self, lateral: float = 1) -> Reached:
        """The axial forces act first; the lateral loads and the moments then grow together."""
        straight = self.balance(0.0, 0, 0)
        if straight is None:
            return Reached(0, 0, None)
        return self.follow(lambda factor: (factor * lateral, factor), 1, Reached(0, *straight))


def _tabulated(segment: Segment, materials: Sequence[Num], axial: float) -> Callable[..., Sequence[Num]]:
    halves = []
    for sense in (-1, 1):
        section = segment.section(materials, sense < 0)
        phi = equilibrium.at_failure(section, axial).ends[0].phi * np.linspace(0, 1, _CURVE_POINTS)[1:] ** 2
        halves.append(sense * np.array([phi, Curve(section, axial).at(phi).moment()])[:, ::sense])
    table = np.concatenate(halves, axis=1)
    # Where every bar has yielded in tension the curve is flat, and has no inverse.
    rising = np.diff(np.maximum.accumulate(table[1]), prepend=-np.inf) > 0
    phis, moments = table[:, rising].tolist()

    def response(station: int, moment: float) -> Sequence[Num]:
        after = bisect(moments, moment)
        if not 0 < after < len(moments):
            return phis[after - 1] if after else table[0, 0], 0, False
        flexibility = (phis[after] - phis[after - 1]) / (moments[after] - moments[after - 1])
        return phis[after] - flexibility * (moments[after] - moment), flexibility, True

    return response


def in_fixed_passes(cantilever: Segment, materials: Sequence[Num]) -> tuple[Flag, Num, Num]:
    """Whether it stands, then the sway and the base moment, each enlarged by its estimated error.

    The estimate is what doubling the steps changed. Unless it is small and the passes converged, the
    column counts as not standing; that errs on the safe side, close to its limit.
    """
    height = fold(lambda total, part: total + part, 0, cantilever.length)

    def bending(fineness: Num, position: Num, axial: Num) -> Bending:
        segment = cantilever.at(position)
        section = segment.section(materials)
        possible = (2 * segment.d_1 < segment.h) & (section.steel <= MOST_STEEL * segment.b * segment.h)

        def response(station: Num, moment: Num, phi: Num, middle: Num) -> Sequence[Num]:
            def improve(number: Num, phi: Num, middle: Num, *_: Num) -> Sequence[Num]:
                return _newton_step(segment, materials, axial, moment, phi, middle)

            phi, middle, flexibility, sound = iterate(improve, [phi, middle, 0, 0], where(station == 1, 9, 4))
            return phi, flexibility, possible & (sound > 0), phi, middle

        start = [0, equilibrium.uniform_strain(section, axial)]
        return Bending(fineness * steps_for(segment.length, height, _TRACED_STEPS), response, start)

    def shoot(number: Num, top_slope: Num, rough: Num, *_: Num) -> Sequence[Num]:
        is_rough = number <= _ROUGH_PASSES
        shape = march(cantilever, partial(bending, where(is_rough, 1, 2)), top_slope)
        change = shape.slope / shape.slope_rate
        doubt = abs(shape.sway - rough) + abs(change) * height + 1e-4 * abs(shape.sway)
        trusted = (shape.holds * shape.stable > 0) & (doubt <= 0.0035 * abs(shape.sway) + 1e-9)
        rough = where(is_rough, shape.sway, rough)
        return top_slope - change, rough, shape.sway, shape.moment, where(trusted, doubt, -1)

    *_, sway, moment, doubt = iterate(shoot, [0] * 5, _ROUGH_PASSES + _FINE_PASSES)
    axial = fold(lambda total, part: total + abs(part), 0, cantilever.axial)
    sway, moment = sway + np.sign(sway) * doubt, moment + np.sign(moment) * axial * doubt
    return doubt >= 0, sway, moment


def _newton_step(
    segment: Segment, materials: Sequence[Num], axial: Num, moment: Num, phi: Num, middle: Num
) -> Sequence[Num]:
    """A better curvature and strain at mid-depth, the flexibility, and 1 if they were right already."""
    sense, half = where(phi < 0, -1, 1), segment.h / 2
    section, slope = segment.section(materials, phi < 0), abs(phi) / 1000
    plane = Plane(middle + slope * half, slope)
    stresses = Stresses(section, plane)
    stiffness, axial_left = stresses.stiffness(), axial - stresses.axial()
    arm, flexibility = (stiffness.centre - half) / 1000, 1 / np.maximum(stiffness.bending, 1e-6)
    turn = (sense * moment - stresses.moment() + axial_left * arm) * flexibility
    shift = axial_left / stiffness.axial
    settled = abs(turn) + abs(shift) * 1000 / half <= 1e-4 * abs(phi) + 1e-10
    sound = where(settled & equilibrium.within_limits(section, plane), 1, 0)
    return phi + sense * turn, middle + shift + turn * arm, flexibility, sound
