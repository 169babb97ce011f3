"""The verdict on a slender column: each direction by the model column, then the two together."""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import where
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.section.biaxial import ratio_of
from kanepe_xl.methods.section.records import LARGEST_RATIO
from kanepe_xl.methods.slender.eccentricity import MOST_STABILITY_INDEX, UNIFORM_DIVISOR, creep_matters

# Of permanent loads. It is the least factor, so dividing by it gives the most that can last.
_GAMMA_G = 1.35


def cantilever_length(height: Num) -> Num:
    return 2 * height


def cantilever_moment(lateral: Num, height: Num, m_top: Num) -> Num:
    return lateral * height + m_top


def most_unfactored(axial: Num) -> Num:
    return axial / _GAMMA_G


def eccentricity_of(moment: Num, axial: Num) -> Num:
    return 1000 * moment / axial


def with_eccentricity(moment: Num, axial: Num, eccentricity: Num) -> Num:
    return moment + axial * eccentricity / 1000


def creeps(h: Num, l_0: Num, e_0: Num, axial_g: Num, axial_gq: Num) -> Flag:
    """Creep multiplies e0, so without one the model column alone says whether it buckles."""
    return (creep_matters(h, l_0, e_0, axial_g, axial_gq) == 1) & (e_0 > 0)


def divisor_is_safe(divisor: Num, m_top: Num, m_0: Num) -> Flag:
    """Where half of the moment or more is uniform along the column, the code's divisor is too large."""
    return (divisor <= UNIFORM_DIVISOR) | (2 * m_top < m_0)


def is_non_sway(stability_index: Num) -> Flag:
    return stability_index <= MOST_STABILITY_INDEX


class Direction(NamedTuple):
    """``check`` is what ``slender_check`` gives."""

    slenderness: Num
    check: Choice
    m_1: Num
    m_rd: Num
    m1_max: Num

    @property
    def is_stocky(self) -> Flag:
        return self.check == "none"

    @property
    def is_allowed(self) -> Flag:
        return self.check != "not_allowed"

    @property
    def is_covered(self) -> Flag:
        return self.check != "exact"

    @property
    def capacity(self) -> Num:
        return where(self.is_stocky, self.m_rd, self.m1_max)

    @property
    def holds(self) -> Flag:
        return (self.m_1 <= self.capacity) & self.is_allowed

    @property
    def second_order(self) -> Num:
        """All that slenderness takes from the resistance.

        N·e2 is less where the column buckles before its section fails, and a biaxial check with that alone
        passes loads up to 60% over those of a model column bent about both axes.
        """
        return self.m_rd - self.capacity


def straight_line(along_h: Direction, along_b: Direction) -> Num:
    """The ratio to a straight line between the two capacities."""
    ratio = sum(ratio_of(each.m_1, each.capacity) for each in (along_h, along_b))
    return where(ratio < LARGEST_RATIO, ratio, LARGEST_RATIO)


def both_axes(by_line: Num, by_section: Num, section_is_known: Flag) -> Num:
    """Either ratio is on the safe side: the section's is closer for a stocky column, the line's for a slender one."""
    return where(section_is_known, np.minimum(by_line, by_section), by_line)


def verdict(
    directions: tuple[Direction, Direction], both_hold: Flag, stability_index: Num
) -> tuple[Flag, Flag]:
    """Whether the column passes every check, and whether the model column covers it."""
    along_h, along_b = directions
    covered = along_h.is_covered & along_b.is_covered & is_non_sway(stability_index)
    return along_h.holds & along_b.holds & both_hold, covered


def is_otherwise_sound(
    directions: tuple[Direction, Direction], both_hold: Flag, stability_index: Num
) -> Flag:
    """Whether all holds that the exact method along h does not check."""
    along_h, along_b = directions
    return along_h.is_allowed & along_b.holds & along_b.is_covered & both_hold & is_non_sway(stability_index)
