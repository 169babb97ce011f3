"""A rectangular section with design strengths, as a sheet holds it, and the verdict on it."""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.materials import bar_area
from kanepe_xl.methods.section import mechanics, resistance

# In kNm and mm²: less is a solver's or a typist's rounding.
_NO_MOMENT, _NO_AREA = 0.001, 0.5
# What a sheet shows for a load that meets no resistance.
LARGEST_RATIO = 99


class Bars(NamedTuple):
    bars_b: Num
    bars_h: Num
    db: Num

    @property
    def face(self) -> Num:
        # As plain formulas they count among a sheet's data, so a wrong axial force is explained beside its cell.
        return bar_area.body(self.db, self.bars_b)

    @property
    def web(self) -> Num:
        return bar_area.body(self.db, 2 * (self.bars_h - 2))


class DesignedSection(NamedTuple):
    """Its fields are in the order of the functions' arguments."""

    b: Num
    h: Num
    d_1: Num
    as_1: Num
    as_2: Num
    as_v: Num
    fcd: Num
    fyd: Num
    eps_cu: Num
    eps_su: Num
    alpha_cc: Num

    @property
    def reinforced(self) -> tuple[Num, Num, Num, Num, Num, Num, Num, Num]:
        """The first eight arguments of a check."""
        return self[:8]

    @property
    def bare(self) -> tuple[Num, Num, Num, Num, Num]:
        """The first five arguments of a design."""
        return self.b, self.h, self.d_1, self.fcd, self.fyd

    @property
    def limits(self) -> tuple[Num, Num, Num]:
        """The last three arguments of both."""
        return self[8:]

    @property
    def turned_over(self) -> "DesignedSection":
        return self._replace(as_1=self.as_2, as_2=self.as_1)

    @property
    def model(self) -> mechanics.Section:
        return mechanics.with_three_layers(*self)

    def loaded(self, axial: Num, *more: Num) -> tuple[Num, ...]:
        return *self.reinforced, axial, *more, *self.limits

    def laid_out(self, bars: Bars) -> tuple[Num, Num, Num, Num, Num, Num, Num, Num]:
        """The first eight arguments of a biaxial check."""
        return self.b, self.h, self.d_1, *bars, self.fcd, self.fyd

    def balanced(self) -> Num:
        return resistance.axial_balanced(*self.reinforced, self.eps_cu, self.alpha_cc)

    def yields(self, axial: Num) -> Flag:
        return (self.as_1 > 0) & (axial > self.model.axial_min) & (axial < self.balanced())

    def least_moment(self, axial: Num) -> Num:
        """With less, unequal steel lets the other face fail."""
        return np.maximum(-resistance.m_rd(*self.turned_over.loaded(axial)) - _NO_MOMENT, 0)

    def has_at_least(self, bars: Bars) -> Flag:
        """Whether the areas, which may be typed in, hold all of these bars."""
        spare = np.minimum(np.minimum(self.as_1, self.as_2) - bars.face, self.as_v - bars.web)
        return spare + _NO_AREA >= 0

    def is_made_of(self, bars: Bars) -> Flag:
        return self.has_at_least(bars) & (self.model.steel <= 2 * bars.face + bars.web + 3 * _NO_AREA)

    def face_across(self, bars: Bars) -> Num:
        """The steel of a side h. Typed areas do not say where it lies, so it is never more than the bars give."""
        spread = 2 * np.minimum(self.as_1, self.as_2) / bars.bars_b + self.as_v / 2
        return np.minimum(spread, bar_area.body(bars.db, bars.bars_h))

    def web_across(self, face: Num) -> Num:
        return np.maximum(self.model.steel - 2 * face, 0)

    def across(self, face: Num, web: Num) -> "DesignedSection":
        """The same section, loaded along b."""
        return self._replace(b=self.h, h=self.b, as_1=face, as_2=face, as_v=web)


def load_ratio(section: mechanics.Shape, axial: Num, ratio: Num) -> Num:
    """A load's ratio of moments or, past a limit of the axial force, the ratio of that."""
    beyond = np.maximum(axial / section.axial_max, axial / section.axial_min)
    return np.where(beyond > 1, beyond, np.minimum(ratio, LARGEST_RATIO))


def is_bearable(section: mechanics.Shape, axial: Num) -> Flag:
    return (axial >= section.axial_min) & (axial <= section.axial_max)
