"""The failure of a rectangle whose moment has a given direction: a search for the tilt of its neutral axis.

The bars are symmetric, so all of this is in the first quadrant.
"""

from collections.abc import Callable, Sequence

import numpy as np

from kanepe_xl.catalog.values import Num
from kanepe_xl.expression.nodes import is_traced
from kanepe_xl.methods.section.equilibrium import at_failure
from kanepe_xl.methods.section.mechanics import TINY
from kanepe_xl.methods.section.tilted import Layout, Moments, Tilted
from kanepe_xl.methods.solvers import choose, clamp, iterate, positive, root

_TILTS, _HALVINGS = 4, 11


def chord_factor(axial: Num, axial_min: Num) -> Num:
    """A spreadsheet takes chords between points of failure, which lie inside the surface where it is convex.

    This covers its hollows: slight, but for those near pure tension.
    """
    tension = positive(axial / axial_min)
    return 0.998 - 0.03 * tension**2 - 3 * positive(tension - 0.9)


def at_tilt(layout: Layout, tilt: Num, axial: Num) -> Moments:
    section = Tilted(layout, tilt)
    ends = [section.under(plane) for plane in at_failure(section, axial, _HALVINGS).ends]
    if not ends[1:]:
        return ends[0].moments()
    low, high = (end.axial() for end in ends)
    share = clamp((axial - low) / (high - low + TINY), 0, 1)
    pairs = zip(*(end.moments() for end in ends), strict=True)
    factor = chord_factor(axial, section.axial_min)
    return Moments(*(factor * (first + share * (last - first)) for first, last in pairs))


def past(point: Sequence[Num], towards: Moments) -> Num:
    """Positive where a point has turned further from m_h than ``towards``."""
    return point[1] * towards.m_h - point[0] * towards.m_b


def on_chord(first: Sequence[Num], last: Sequence[Num], towards: Moments) -> Num:
    """How many times ``towards`` reaches to the line between two points."""
    doubled_area = first[0] * last[1] - first[1] * last[0]
    return doubled_area / (past(last, towards) - past(first, towards) + TINY)


def resistance(layout: Layout, axial: Num, towards: Moments) -> Num:
    """In kNm. ``towards`` has a length of 1."""
    if is_traced(*layout, axial, *towards):
        return _by_chords(lambda tilt: at_tilt(layout, tilt, axial), towards)
    # With each moment over its side, the angle grows almost evenly with the tilt.
    wanted = np.arctan2(towards.m_b * layout.h, towards.m_h * layout.b) * (2 / np.pi)

    def overshoot(tilt: Num, wanted: Num, axial: Num, *fields: Num) -> Num:
        each = Layout(*fields)
        m_h, m_b = at_tilt(each, tilt, axial)
        return np.arctan2(m_b * each.h, m_h * each.b) * (2 / np.pi) - wanted

    tilt = root(overshoot, (-wanted, 1 - wanted), wanted, axial, *layout)
    return np.hypot(*at_tilt(layout, tilt, axial))


def _by_chords(point_at: Callable[[Num], Moments], towards: Moments) -> Num:
    """False position, whose first two passes find the points on the axes."""

    def narrow(number: Num, *state: Num) -> list[Num]:
        below, above = state[:3], state[3:]
        short, over = -past(below[1:], towards), past(above[1:], towards)
        share = choose(number <= 2, number - 1, clamp(short / (short + over + TINY), 0.15, 0.85))
        tilt = below[0] + share * (above[0] - below[0])
        found = tilt, *point_at(tilt)
        is_below = choose(number <= 2, number == 1, past(found[1:], towards) < 0)
        return [
            choose(is_below, new, old) for new, old in zip((*found, *above), (*below, *found), strict=True)
        ]

    state = iterate(narrow, [0, 0, 0, 1, 0, 0], 2 + _TILTS)
    return np.maximum(on_chord(state[1:3], state[4:], towards), 0)


def heading(m_h: Num, m_b: Num) -> tuple[Num, Moments]:
    """A moment's size and direction. No moment at all points along h."""
    size = np.sqrt(m_h**2 + m_b**2)
    return size, Moments((abs(m_h) + TINY) / (size + TINY), abs(m_b) / (size + TINY))
