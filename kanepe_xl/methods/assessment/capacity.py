"""What a column can do in one direction under one axial force, whatever is demanded of it."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import only_if, otherwise, where
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.assessment import ends, shear
from kanepe_xl.methods.assessment.records import Column, Factors
from kanepe_xl.methods.frp import laps
from kanepe_xl.methods.hoops import layout
from kanepe_xl.methods.member import existing, rotation
from kanepe_xl.methods.member.records import Member

_CORNER_BARS = 4


class Yield(NamedTuple):
    m_y: Num
    theta_y: Num


class RibbedLap(NamedTuple):
    """It has values only where ribbed bars are lapped. ``theta_pl`` is not yet cut for the lap's length."""

    lap_min: Num
    lap_u_min: Num
    yielding: Yield
    theta_pl: Num


class Capacity(NamedTuple):
    """``assessed`` is the member with its strengths over CF, and ``theta_um`` that of a modern member."""

    column: Column
    assessed: Member
    rho_s: Num
    alpha: Num
    yielding: Yield
    theta_um: Num
    is_ribbed_lap: Flag
    ribbed: RibbedLap
    plain_factor: Num
    shares: shear.Shares

    @property
    def lapped_yield(self) -> Yield:
        pairs = zip(self.ribbed.yielding, self.yielding, strict=True)
        return Yield(*(where(self.is_ribbed_lap, lapped, whole) for lapped, whole in pairs))

    def ultimate(self, exponent: Num = 0, lap_u_min: Num | None = None) -> tuple[Num, Num]:
        """θu of the end without a lap, and of the other. A jacket adds to X, and may need a shorter ℓsu,min."""
        member, lap = self.column.member, self.ribbed
        modern = self.theta_um * 25**exponent
        whole = rotation.reduced_capacity(modern, is_old(member), 1)
        needed = lap.lap_u_min if lap_u_min is None else np.minimum(lap.lap_u_min, lap_u_min)
        ribbed = ends.theta_u_lap.body(
            lap.yielding.theta_y, laps.shortened(lap.theta_pl, member.lap, needed), whole
        )
        return whole, where(
            member.lap > 0, where(member.plain_bars, self.plain_factor * modern, ribbed), whole
        )


def is_old(member: Member) -> Flag:
    """Whether θum is divided by 1.2."""
    return member.pre_1985 | member.plain_bars


def capacity(column: Column, factors: Factors, wrapped: Flag = False) -> Capacity:
    """``wrapped`` says that FRP covers the lap, which then needs less length to yield."""
    member, hoops, cf = column.member, column.hoops, factors.confidence_factor
    assessed = replace(member, fc=member.fc / cf, fy=member.fy / cf)
    rho_s, alpha = existing.hoop_rho_s.of(member, hoops), existing.alpha_existing.of(member, hoops)
    confined = {"alpha": alpha, "rho_s": rho_s, "fyw": hoops.hoop_fyw / cf}
    yielding = Yield(rotation.m_y.of(member), rotation.theta_y.of(member, db=member.slip_diameter))
    theta_um = rotation.theta_um.of(assessed, **confined)
    is_ribbed_lap = (member.lap > 0) & np.logical_not(member.plain_bars)
    with only_if(is_ribbed_lap):
        ribbed = _ribbed_lap(column, assessed, confined, wrapped)
    by_code = ends.plain_lap_rule(member.lap, member.largest_diameter, factors.code)
    plain_factor = ends.at_most_an_old_member(otherwise(factors.plain_lap_factor, by_code))
    in_shear = shear.of_a_member(factors, column.secondary & np.logical_not(column.is_new))
    shares = shear.shares(member, member.ls, rotation.xi_y.of(member), rho_s, hoops.hoop_fyw, in_shear)
    return Capacity(
        column, assessed, rho_s, alpha, yielding, theta_um, is_ribbed_lap, ribbed, plain_factor, shares
    )


def _ribbed_lap(column: Column, assessed: Member, confined: dict[str, Num], wrapped: Flag) -> RibbedLap:
    member, hoops, db = column.member, column.hoops, column.member.largest_diameter
    bare = laps.lap_min.of(member, db=db)
    covered = laps.lap_min.body(db, member.fc, member.fy, 0, 0)
    lap_min = bare if wrapped is False else where(wrapped, covered, bare)
    b_0, h_0 = (
        existing.existing_core(side, member.d_1, member.db, hoops.hoop_db) for side in (member.b, member.h)
    )
    alpha_s = where(
        hoops.hoop_hooks, layout.effectiveness_in_height("single", b_0, h_0, hoops.hoop_spacing), 0
    )
    lap_u_min = laps.lap_u_min_hoops.of(
        member,
        db=db,
        bars_restrained=_CORNER_BARS,
        alpha_s=alpha_s,
        rho_s=confined["rho_s"],
        fyw=hoops.hoop_fyw,
    )
    yielding = Yield(
        laps.m_y_lap.of(member, lap_min=lap_min),
        laps.theta_y_lap.of(member, db=member.slip_diameter, lap_min=lap_min),
    )
    long_enough = np.add(member.lap, 0)  # numpy's number, which may be divided by where it is 0
    theta_pl = laps.theta_um_pl_lap.of(
        assessed, lap_min=lap_min, lap_u_min=long_enough, pre_1985=member.pre_1985, **confined
    )
    return RibbedLap(lap_min, lap_u_min, yielding, theta_pl)
