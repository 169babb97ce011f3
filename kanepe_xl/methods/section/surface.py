"""A bound on the resistance that needs no iteration, for a sheet with many loads.

Each plane of failure gives a point of the N–Mh–Mb surface in closed form. A meridian is the points of one tilt,
from pure tension to pure compression, and the bound is made of chords: along each meridian, then between them.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from kanepe_xl.catalog import where
from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.materials import EPS_CU
from kanepe_xl.methods.section.direction import chord_factor, on_chord, past
from kanepe_xl.methods.section.equilibrium import failure_corners
from kanepe_xl.methods.section.mechanics import TINY, Plane, Shape
from kanepe_xl.methods.section.tilted import Moments
from kanepe_xl.methods.solvers import clamp, item, positive

TILTS = (0, 0.12, 0.3, 0.5, 0.7, 0.88, 1)
# Of the neutral axis, over the section's depth.
_DEPTHS = (0, 0.06, 0.13, 0.21, 0.29, 0.38, 0.47, 0.56, 0.65, 0.75, 0.87, 1)
# In percent: how far below the resistance the bound lay on random columns,
# from half the resistance in tension to 80% of that in compression.
SHORTFALL = 10


def meridian(section: Shape, moments: Callable[[Any], Sequence[Num]]) -> list[tuple[Num, ...]]:
    """Rows of the axial force and of the ``moments`` of a plane's forces."""
    _, _, whole, compression = failure_corners(section)
    depths = [share * section.h for share in _DEPTHS]
    slopes = [1 / np.maximum(x / section.eps_cu, (section.d - x) / section.eps_su) for x in depths]
    planes = [Plane(x * slope, slope) for x, slope in zip(depths, slopes, strict=True)]
    planes.append(Plane((whole.top + compression.top) / 2, whole.slope / 2))
    rows = [(forces.axial(), *moments(forces)) for forces in map(section.under, planes)]
    none = [0] * (len(rows[0]) - 1)
    return [(section.axial_min, *none), *rows, (section.axial_max, *none)]


def on_meridian(section: Shape, axial: Num, forces: Sequence[Num], *moments: Sequence[Num]) -> list[Num]:
    """Each of a meridian's moments, on the chord that carries ``axial``."""
    # Long chords bridge deeper hollows than an iteration's short ones, above all where εcu is small.
    factor = (0.99 - 0.05 * positive(1 - section.eps_cu / EPS_CU)) * chord_factor(axial, section.axial_min)
    # The two tips are hollow too, so there the force is taken a little nearer to the tip.
    axial = axial + 0.06 * (
        positive(axial - 0.8 * section.axial_max) - positive(section.axial_min / 2 - axial)
    )
    place = 1 + sum(where(axial > force, 1, 0) for force in forces[1:-1])
    low, high = item(forces, place), item(forces, place + 1)
    share = clamp((axial - low) / (high - low + TINY), 0, 1)
    return [factor * ((1 - share) * item(each, place) + share * item(each, place + 1)) for each in moments]


def on_contour(points: Sequence[Sequence[Num]], towards: Moments) -> Num:
    """The resistance, from a point of each meridian."""
    found = on_chord(points[-2], points[-1], towards)
    for first, last in reversed(list(pairwise(points[:-1]))):
        found = where(past(last, towards) >= 0, on_chord(first, last, towards), found)
    return np.maximum(found, 0)
