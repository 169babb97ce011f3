"""The failures before the target that confinement sized for rotation does not answer."""

from functools import reduce
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog.rules import collecting
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.assessment import verdict
from kanepe_xl.methods.assessment.capacity import Capacity
from kanepe_xl.methods.assessment.records import Factors
from kanepe_xl.methods.frp import laps
from kanepe_xl.methods.member.records import Member
from kanepe_xl.methods.member.shear_limits import is_short


class Obstacles(NamedTuple):
    """Demand over capacity at the worse end: over 1 fails, and 0 does not apply."""

    shear: Num
    crushing: Num
    ribbed_lap: Num
    plain_lap: Num

    @property
    def fails(self) -> dict[str, Flag]:
        """By the words that programs are given."""
        lap = np.maximum(self.ribbed_lap, self.plain_lap)
        return {"shear": self.shear > 1, "shear_crushing": self.crushing > 1, "lap": lap > 1}

    @property
    def any(self) -> Flag:
        shear, crushing, lap = self.fails.values()
        return shear | crushing | lap


def ends_at(found: Capacity, theta_d: Num, factors: Factors) -> tuple[verdict.End, verdict.End]:
    """The end without a lap, and the other."""
    with collecting():
        return verdict.judged(found, (theta_d, theta_d), factors, verdict.Gain()).ends


def obstacles(found: Capacity, hoops_known: Flag, theta_d: Num, factors: Factors) -> Obstacles:
    """Crushing needs no hoops, so it is checked without them."""
    ends = ends_at(found, theta_d, factors)
    # A jacket adds nothing to X at a lap of ribbed bars, but it lifts the cap of the other end's θum.
    lap, length = found.ribbed, found.column.member.lap
    at_lap = (lap.yielding.theta_y + laps.shortened(lap.theta_pl, length, lap.lap_u_min)) / factors.gamma_rd
    return Obstacles(
        np.where(hoops_known, reduce(np.maximum, (end.ratio_shear for end in ends)), 0),
        reduce(np.maximum, (end.v_ed / end.v_crushing for end in ends)),
        np.where(found.is_ribbed_lap, theta_d / at_lap, 0),
        verdict.short_lap_ratio(found.column, factors),
    )


def is_short_either_way(member: Member) -> Flag:
    turned = member.turned()
    return is_short(member.h, member.ls) | is_short(turned.h, turned.ls)
