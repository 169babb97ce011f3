"""The steel and the fabric that a jacket uses, over a ``height`` in mm. They are net: no laps, welds or waste."""

from typing import Protocol

import numpy as np

from kanepe_xl.catalog import otherwise
from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.confinement.sizing import Cage

KG_A_MM3 = 7850e-9


class Section(Protocol):
    @property
    def perimeter(self) -> Num: ...


def jacket_height(wrapped_height: Num, clear_height: Num, ls: Num) -> Num:
    """From m to mm: the clear height, or 2·ls without it, unless less is wrapped."""
    wrapped = otherwise(wrapped_height, otherwise(clear_height, 2 * ls))
    return 1000 * np.minimum(wrapped, otherwise(clear_height, wrapped))


def levels(spacing: Num, height: Num) -> Num:
    # The margin keeps 2.7 m at 90 mm to 30 spaces, whichever way the last bit falls.
    return np.ceil(height / spacing - 1e-9) + 1


def straps_kg(section: Section, cage: Cage, spacing: Num, height: Num) -> Num:
    return levels(spacing, height) * section.perimeter * cage.strap_width * cage.strap_thickness * KG_A_MM3


def angles_kg(cage: Cage, angle_thickness: Num, height: Num) -> Num:
    return 4 * np.maximum(0, cage.b_p + cage.h_p - angle_thickness) * angle_thickness * height * KG_A_MM3


def fabric_m2(section: Section, layers: Num, height: Num) -> Num:
    return layers * section.perimeter * height / 1e6
