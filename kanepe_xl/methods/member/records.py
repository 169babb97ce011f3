"""An existing column, as every sheet and the schedule hold it. ``turned`` is the same column, loaded along b.

Fields are named as the functions' arguments, so ``rotation.m_y.of(member)`` calls a function on a record.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np

from kanepe_xl.catalog import otherwise
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.materials import bar_area, web_steel


class Loaded(NamedTuple):
    """The first arguments of a flat function, for its helpers. A ``Member`` has the same fields."""

    b: Num
    h: Num
    d_1: Num
    as_1: Num
    as_2: Num
    as_v: Num
    fc: Num
    fy: Num
    axial: Num


@dataclass(frozen=True, kw_only=True)
class Section:
    """The four corner bars are ``db``, and the others ``db_side``; None makes them all ``db``."""

    b: Num
    h: Num
    d_1: Num
    bars_b: Num
    bars_h: Num
    db: Num
    db_side: Num | None = None

    @property
    def side_diameter(self) -> Num:
        return otherwise(self.db_side, self.db)

    @property
    def as_1(self) -> Num:
        if self.db_side is None:
            return bar_area(self.db, self.bars_b)
        return 2 * bar_area(self.db) + bar_area(self.side_diameter, self.bars_b - 2)

    @property
    def as_2(self) -> Num:
        return +self.as_1

    @property
    def as_v(self) -> Num:
        return web_steel(self.side_diameter, self.bars_h)

    @property
    def as_tot(self) -> Num:
        return self.as_1 + self.as_2 + self.as_v

    @property
    def bars(self) -> Num:
        return 2 * (self.bars_b + self.bars_h - 2)

    @property
    def perimeter(self) -> Num:
        return 2 * (self.b + self.h)

    @property
    def slip_diameter(self) -> Num:
        """The mean of the tension face's bars, for θy."""
        if self.db_side is None:
            return self.db
        return (2 * self.db + (self.bars_b - 2) * self.side_diameter) / self.bars_b

    @property
    def largest_diameter(self) -> Num:
        """For the lengths of laps, and for what must fit."""
        return self.db if self.db_side is None else np.maximum(self.db, self.side_diameter)

    def turned(self) -> Self:
        return replace(self, b=self.h, h=self.b, bars_b=self.bars_h, bars_h=self.bars_b)


@dataclass(frozen=True, kw_only=True)
class Member(Section):
    """A section with its mean strengths, load and span. ``ls_b`` is the other direction's; None is ``ls``."""

    fc: Num
    fy: Num
    fck: Num
    ec: Num
    axial: Num
    ls: Num
    ls_b: Num | None = None
    pre_1985: Flag = False
    plain_bars: Flag = False
    lap: Num = 0

    @property
    def is_old(self) -> Flag:
        """Whether θum is that of a member without seismic detailing."""
        return self.pre_1985 | self.plain_bars

    def turned(self) -> Self:
        section = super().turned()
        return section if self.ls_b is None else replace(section, ls=self.ls_b, ls_b=self.ls)


@dataclass(frozen=True, kw_only=True)
class Hoops:
    """``hoop_legs`` run along the load and ``hoop_legs_b`` across it."""

    hoop_db: Num
    hoop_spacing: Num
    hoop_legs: Num
    hoop_fyw: Num
    hoop_hooks: Flag
    hoop_legs_b: Num = 2

    def turned(self) -> Self:
        return replace(self, hoop_legs=self.hoop_legs_b, hoop_legs_b=self.hoop_legs)
