"""What an FRP wrap adds to a column, and what it must have where the column fails in rotation."""

from dataclasses import replace
from functools import reduce

import numpy as np

from kanepe_xl.catalog import where
from kanepe_xl.catalog.rules import Rule, collecting
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.assessment.capacity import Capacity
from kanepe_xl.methods.assessment.records import Column
from kanepe_xl.methods.assessment.verdict import Gain
from kanepe_xl.methods.frp import buckling, laps
from kanepe_xl.methods.frp.jacket import fibre_ratio, require_rounding_clears, section_effectiveness
from kanepe_xl.methods.frp.records import Wrap
from kanepe_xl.methods.frp.shear import v_f
from kanepe_xl.methods.member.records import Member
from kanepe_xl.methods.strengthening.means import Means

# In place of an effectiveness of 0, so that a demand on such a section is huge and not undefined.
HARDLY_EFFECTIVE = 0.001


def effectiveness(member: Member, wrap: Wrap, as_tot: Num = 0) -> Num:
    """Where the sides are too unequal to confine, a wrap still carries shear."""
    return np.maximum(0, section_effectiveness(member.b, member.h, wrap.radius, as_tot))


def gain(member: Member, wrap: Wrap, layers: Num, means: Means) -> Gain:
    t_f = layers * wrap.t_ply
    jacketed, alpha = wrap.around(member), effectiveness(member, wrap)
    exponent = jacketed.exponent(alpha, t_f)
    force = v_f(member.b, member.h, member.d_1, t_f, wrap.strength, 0, means.k_shear, means.gamma_fd)
    terms = {"rho": fibre_ratio(member.b, t_f), "alpha": alpha, "strength": jacketed.ffe(t_f)}
    return Gain(exponent, force, lap_in_a_jacket(member, exponent), **terms)


def lap_in_a_jacket(member: Member, confinement: Num) -> Num:
    """ℓsu,min, from α·ρ·f/fc. A jacket presses on the corner bars only."""
    held = laps.corner_share(member.bars) * confinement
    return laps.lap_for_rotation(member.largest_diameter, member.fc, member.fy, held)


def thickness_for_details(found: Capacity, wrap: Wrap, means: Means) -> tuple[Num, Num]:
    """For the bond of ribbed laps, and against the buckling of bars; 0 where either is no concern."""
    member, db = found.column.member, found.column.member.largest_diameter
    alpha_f = np.maximum(HARDLY_EFFECTIVE, effectiveness(member, wrap, member.as_tot))
    bond = laps.frp_thickness_lap.of(
        laps.lapped_bars(replace(member, db=db)), member, wrap, alpha_f=alpha_f, lap=np.maximum(1, member.lap),
        lap_min=found.ribbed.lap_min, friction=means.friction, gamma_rd=means.gamma_details,
    )  # fmt: skip
    thinnest = np.minimum(member.db, member.side_diameter)
    at_risk = buckling.may_buckle(
        member.ls, member.h, found.column.hoops.hoop_spacing, thinnest, means.sparse_hoops
    )
    against = buckling.frp_thickness_buckling.of(member, wrap, alpha_f=alpha_f, gamma_rd=means.gamma_details)
    return where(found.is_ribbed_lap, bond, 0), where(at_risk, against, 0)


def rounding_fits(column: Column, wrap: Wrap) -> Flag:
    member = column.member
    with collecting() as rules:
        require_rounding_clears(member.d_1, member.db, column.hoops.hoop_db, wrap.radius)
    return all_hold(rules) & (wrap.radius <= np.minimum(member.b, member.h) / 2)


def all_hold(rules: list[Rule]) -> Flag:
    return reduce(np.logical_and, (rule.ok for rule in rules if rule.severity == "error"), True)
