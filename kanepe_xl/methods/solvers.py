"""Iteration, for numbers and traced values alike.

Traced, it becomes a table on a plain workbook and a REDUCE in a LAMBDA. Rules stated inside a step
are about trial values, so they are dropped.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from kanepe_xl.catalog import where
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.catalog.values import Flag, Num, Series
from kanepe_xl.expression.loops import trace_loop
from kanepe_xl.expression.nodes import Expr, apply, is_traced

# This many halvings leave nothing of a bracket in double precision.
_ALL_HALVINGS = 52
_FREE_NEWTON_PASSES = 10
_SCAN_STEPS = {False: 32, True: 12}
_CLIMB_HALVINGS = {False: 36, True: 14}
FIRST_GUESS = 0.4
_ROOT_WIDTH = 1e-10
_NONE = -1e300


def choose(condition: Flag, yes: Any, no: Any) -> Any:
    """``where``, many times quicker for a single value. Unlike it, it may not broadcast its result."""
    if type(condition) in (bool, np.bool_):
        return yes if condition else no
    return where(condition, yes, no)


def clamp(value: Num, low: Num, high: Num) -> Num:
    """``np.clip``, many times quicker for single values and short arrays."""
    if isinstance(value, float) and isinstance(low, float | int) and isinstance(high, float | int):
        return low if value < low else high if value > high else value
    return np.minimum(np.maximum(value, low), high)


def positive(value: Num) -> Num:
    return max(value, 0.0) if isinstance(value, float) else np.maximum(value, 0)


def iterate(step: Callable[..., Sequence[Num]], start: Sequence[Num], count: Any) -> tuple[Any, ...]:
    """The state after ``count`` passes of ``step(pass_number, *state)``; passes count from 1."""
    with collecting():
        if is_traced(count, *start):
            return trace_loop(step, start, count)
        state = start
        for number in range(1, count + 1):
            state = step(number, *state)
            if is_traced(*state):
                return trace_loop(step, start, count)
    return tuple(state)


def fold(step: Callable[..., Num], start: Num, *series: Series) -> Num:
    """``step(so_far, *items)`` over the items of series arguments of one length."""
    if isinstance(series[0], Expr):

        def over_item(at: Num, so_far: Num) -> list[Num]:
            return [step(so_far, *(apply("item", cells, at) for cells in series))]

        return iterate(over_item, [start], length(series[0]))[0]
    with collecting():
        for items in zip(*series, strict=False):
            start = step(start, *items)
    return start


def length(series: Series) -> Num:
    return apply("count", series) if isinstance(series, Expr) else len(series)


def item(series: Series, position: Any) -> Num:
    """Positions count from 1, like the passes of ``iterate``."""
    return apply("item", series, position) if is_traced(series, position) else series[position - 1]


def bisect(
    too_low: Callable[[Num], Flag], low: Num, high: Num, passes: int, exact: int = _ALL_HALVINGS
) -> tuple[Num, Num]:
    """The bracket in which ``too_low`` turns false. A spreadsheet halves it ``passes`` times, Python ``exact``."""
    width = high - low

    def halve(number: Num, below: Num) -> list[Num]:
        trial = below + width / 2**number
        return [choose(too_low(trial), trial, below)]

    with collecting():
        count = passes if is_traced(low, high) or is_traced(too_low(low + width / 2)) else exact
    (below,) = iterate(halve, [low], count)
    return below, below + width / 2**count


def _any(truths: Flag) -> Any:
    return np.count_nonzero(truths) if type(truths) is np.ndarray else truths


def newton(residual: Callable[[Num], tuple[Num, Callable[[], Num]]], start: Num, tolerance: Num) -> Num:
    """Where a residual, given with a way to get its slope, rises through 0 between 0 and 1. For numbers only.

    It always converges: a step that leaves the bracket halves it instead, as does every other step once
    progress is slow. An element stops when it is done, so its result does not depend on its neighbours.
    """
    low, high, trial = 0.0, 1.0, start
    for number in range(_FREE_NEWTON_PASSES + 2 * _ALL_HALVINGS):
        value, slope = residual(trial)
        pending = abs(value) > tolerance
        if not _any(pending):
            break
        under = value < 0
        low, high = choose(under, trial, low), choose(under, high, trial)
        free = number < _FREE_NEWTON_PASSES or number % 2
        following = trial - value / slope() if free else low
        astray = pending > ((following > low) & (following < high))
        if _any(astray):
            following = choose(astray, (low + high) / 2, following)
        trial = choose(pending, following, trial)
    return trial


def root(residual: Callable[..., Num], at_ends: tuple[Num, Num], *known: Num) -> Num:
    """Where ``residual(trial, *known)`` rises through 0, given its values at 0 and at 1. For numbers only."""
    from scipy.optimize import brentq, elementwise  # Slower to load than all of this package.

    def checked(trial: Num, first: Num, last: Num, *known: Num) -> Num:
        if np.all((trial == 0) | (trial == 1)):
            return choose(trial == 0, first, last)
        return residual(trial, *known)

    values: Any = *at_ends, *known
    if any(np.ndim(value) for value in values):
        tolerances = {"xatol": _ROOT_WIDTH, "fatol": _ROOT_WIDTH}
        return elementwise.find_root(checked, (0.0, 1.0), args=values, tolerances=tolerances).x
    # For one value, the elementwise finder's own bookkeeping takes longer than the residuals.
    values = tuple(map(np.float64, values))

    def of_one(trial: float) -> Num:
        """Impossible input, which is refused elsewhere, may give no number."""
        value = checked(np.float64(trial), *values)
        return value if value == value else 0.0

    return np.float64(brentq(of_one, 0, 1, xtol=_ROOT_WIDTH, disp=False))


class Trial(NamedTuple):
    """A function at one place. ``guess`` is where the next trial's own iteration may start."""

    value: Callable[[], Num]
    rises: Flag
    guess: Num = FIRST_GUESS


def summit(trial: Callable[[Num, int, Num], Trial], passes: tuple[int, int], peaks: int = 2) -> Num:
    """Where, from 0 to 1, a function with kinks and more than one peak is highest.

    A scan finds the two most promising steps; each is halved down to its peak, and the higher peak wins.
    A spreadsheet climbs only as many as ``peaks``. ``trial(place, passes, guess)`` iterates too: ``passes``
    says how often, in the scan and in a climb.
    """
    rough, fine = passes
    with collecting():
        at_start = trial(0.0, rough, FIRST_GUESS).value()
    traced = is_traced(at_start)
    steps = _SCAN_STEPS[traced]

    def scan(number: Num, guess: Num, before: Num, rose: Num, *leaders: Num) -> list[Num]:
        best, best_at, second, second_at = leaders
        value, rises, guess = trial(number / steps, rough, guess)
        now, rises = value(), rises & (number < steps)
        holds_a_peak = ((rose > 0) | (now > before)) & (np.logical_not(rises) | (now < before))
        promise = choose(holds_a_peak, np.maximum(before, now), _NONE)
        leads, places = promise > best, promise > second
        return [
            guess,
            now,
            choose(rises, 1, 0),
            np.maximum(promise, best),
            choose(leads, number, best_at),
            choose(leads, best, np.maximum(promise, second)),
            choose(leads, best_at, choose(places, number, second_at)),
        ]

    *_, best_at, second, second_at = iterate(scan, [FIRST_GUESS, at_start, 1, _NONE, 1, _NONE, 1], steps)

    halvings = _CLIMB_HALVINGS[traced]

    def halve(number: Num, below: Num, guess: Num) -> list[Num]:
        place = below + 1 / (steps * 2**number)
        _, rises, guess = trial(place, fine, guess)
        return [choose(rises, place, below), guess]

    def climb(number: Num, highest: Num, highest_at: Num) -> list[Num]:
        end = choose(number == 1, best_at, second_at)
        guess = trial((end - 0.5) / steps, rough, FIRST_GUESS).guess if traced else FIRST_GUESS
        below, guess = iterate(halve, [(end - 1) / steps, guess], halvings)
        place = choose(below > 1 - 1.5 / (steps * 2**halvings), 1, below)
        height = trial(place, fine, guess).value()
        return [np.maximum(height, highest), choose(height > highest, place, highest_at)]

    return iterate(climb, [_NONE, 0], peaks if traced else 1 + bool(np.any(second > _NONE)))[1]
