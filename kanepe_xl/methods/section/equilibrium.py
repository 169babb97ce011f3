"""The plane of strain under which a section of any shape carries an axial force: at failure, at yield or at a curvature."""

from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.expression.nodes import is_traced
from kanepe_xl.methods.materials import EPS_C2
from kanepe_xl.methods.section.mechanics import ES_IN_KN, TINY, Forces, Plane, Shape
from kanepe_xl.methods.solvers import FIRST_GUESS, bisect, choose, clamp, iterate, newton, positive

# Halvings of a spreadsheet's bracket: for a result, and for a point of a chart.
FINE, ROUGH = 24, 10
_LONGEST_STEP = 0.2


class State(NamedTuple):
    """A plane in equilibrium. A spreadsheet only brackets it, so each result takes the end that is safe."""

    section: Shape
    ends: tuple[Plane, ...]
    share: Num
    forces: Forces | None = None  # Python's solver has them from its last trial.

    def least(self, result: Callable[[Plane], Num]) -> Num:
        return reduce(np.minimum, map(result, self.ends))

    def most(self, result: Callable[[Plane], Num]) -> Num:
        return reduce(np.maximum, map(result, self.ends))

    def moment(self) -> Num:
        if self.forces is not None:
            return self.forces.moment()
        return self.least(lambda plane: self.section.under(plane).moment())


def _balance(
    section: Shape, axial: Num, first: Plane, change: Plane, passes: int = FINE, start: Num = 0.5
) -> State:
    """The plane that carries ``axial``, on the way from ``first`` to ``first`` plus ``change``."""
    turns = change.turns

    def plane(share: Num) -> Plane:
        return Plane(
            first.top + share * change.top, first.slope + share * change.slope if turns else first.slope
        )

    if is_traced(axial, *first, *change, section.axial_max, section.d):
        shares = bisect(lambda share: section.under(plane(share)).axial() < axial, 0, 1, passes)
        return State(section, tuple(map(plane, shares)), shares[0])

    tried: Any = None

    def residual(share: Num) -> tuple[Num, Callable[[], Num]]:
        nonlocal tried
        forces = section.under(trial := plane(share))
        tried = (trial,), share, forces
        return forces.axial() - axial, lambda: forces.axial_rate(change)

    newton(residual, start, section.tolerance * (section.axial_max - section.axial_min))
    return State(section, *tried)


def _bearable(section: Shape, axial: Num) -> Num:
    """A force past the limits is refused elsewhere; here it must only not keep a solver busy."""
    return axial if is_traced(axial) else clamp(axial, section.axial_min, section.axial_max)


def failure_corners(section: Shape) -> tuple[Plane, Plane, Plane, Plane]:
    """From pure tension to pure compression, the plane turns about A, B and C between these."""
    eps_cu, eps_su = section.eps_cu, section.eps_su
    both = Plane(eps_cu, (eps_cu + eps_su) / section.d)
    return Plane(-eps_su, 0), both, Plane(eps_cu, eps_cu / section.h), Plane(EPS_C2, 0)


def within_limits(section: Shape, plane: Plane) -> Flag:
    """Whether a plane has passed none of the three pivots."""
    at_c = plane.strain((1 - EPS_C2 / section.eps_cu) * section.h)
    return (plane.strain(section.d) >= -section.eps_su) & (plane.top <= section.eps_cu) & (at_c <= EPS_C2)


def by_pivot(section: Shape, axial: Num) -> Callable[[Any, Any, Any], Any]:
    """Picks, of three values, that of the pivot which governs."""
    about_a, about_b = (axial <= section.under(plane).axial() for plane in failure_corners(section)[1:3])
    return lambda a, b, c: choose(about_a, a, choose(about_b, b, c))


def at_failure(section: Shape, axial: Num, passes: int = FINE) -> State:
    corners, of_pivot = failure_corners(section), by_pivot(section, axial)
    first, last = (Plane(*map(of_pivot, *three)) for three in (corners[:3], corners[1:]))
    change = Plane(last.top - first.top, last.slope - first.slope)
    about_b = 0.8 if is_traced(axial, *change) else _share_without_bars(section, axial, *corners[1:3])
    return _balance(section, _bearable(section, axial), first, change, passes, of_pivot(0.93, about_b, 0.3))


def _share_without_bars(section: Shape, axial: Num, first: Plane, last: Plane) -> Num:
    """Where to start about B: in most columns the forces of the two faces' bars nearly cancel."""
    filled = axial / (section.squash_concrete * (1 - EPS_C2 / (3 * section.eps_cu)))
    slope = last.slope / clamp(filled, 0.05, 1)
    return clamp((slope - first.slope) / (last.slope - first.slope), 0.3, 0.9)


def balanced_plane(section: Shape) -> Plane:
    """The concrete fails just as the tension steel yields."""
    return Plane(section.eps_cu, (section.eps_cu + section.eps_yd) / section.d)


def axial_balanced(section: Shape) -> Num:
    return section.under(balanced_plane(section)).axial()


def at_first_yield(section: Shape, axial: Num, passes: int = FINE) -> State:
    change = Plane(section.eps_cu + section.eps_yd, balanced_plane(section).slope)
    return _balance(section, axial, Plane(-section.eps_yd, 0), change, passes)


def uniform_strain(section: Shape, axial: Num) -> Num:
    """The strain under ``axial`` with no curvature: the larger of those with elastic and with yielded bars."""
    concrete = section.squash_concrete
    load, bars = axial / concrete, ES_IN_KN * EPS_C2 * section.steel / concrete
    half = 1 + bars / 2
    elastic = load / (half + np.sqrt(positive(half**2 - load)))
    yielded = 1 - np.sqrt(positive(1 - (axial + section.axial_min) / concrete))
    return EPS_C2 * choose(axial < 0, load / (bars + TINY), np.maximum(elastic, yielded))


class Curve:
    """A section's states under one axial force, by curvature. Each solution starts from the one before."""

    def __init__(self, section: Shape, axial: Num) -> None:
        self.section, self.axial = section, _bearable(section, axial)
        self.uniform = uniform_strain(section, self.axial)
        self._start: Num = FIRST_GUESS

    def at(self, phi: Num, passes: int = FINE) -> State:
        # The uniform strain lies between those of the two faces.
        slope = phi / 1000
        first, change = Plane(self.uniform, slope), Plane(slope * self.section.h, 0)
        state = _balance(self.section, self.axial, first, change, passes, self._start)
        self._start = state.share
        return state

    def near(self, phi: Num, passes: int, guess: Num) -> State:
        """For a search. A spreadsheet takes a few of Newton's steps from a neighbour's ``share``: no end is safe."""
        if not is_traced(phi, guess, self.uniform, self.section.d):
            return self.at(phi)
        slope = phi / 1000
        change = Plane(slope * self.section.h, 0)

        def plane(share: Num) -> Plane:
            return Plane(self.uniform + share * change.top, slope)

        def step(number: Num, share: Num) -> list[Num]:
            forces = self.section.under(plane(share))
            move = (self.axial - forces.axial()) / (forces.axial_rate(change) + TINY)
            longest = _LONGEST_STEP / number  # Equal steps could go to and fro.
            return [clamp(share + clamp(move, -longest, longest), 0, 1)]

        (share,) = iterate(step, [guess], passes)
        return State(self.section, (plane(share),), share)
