"""What an assessment is given. Fields are named as a schedule's headers; a number left out is None or NaN."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from kanepe_xl.catalog import Text, given, otherwise, quantity, require, where
from kanepe_xl.catalog.values import Choice, Flag, Num, Omissible
from kanepe_xl.methods.materials import GAMMA_C, GAMMA_S
from kanepe_xl.methods.member.existing import LEVEL_B_FACTOR, LEVEL_GAMMA_RD
from kanepe_xl.methods.member.records import Hoops, Member

LAP = quantity("lap").but(
    or_zero=True, label=Text("Length of the lap; 0 for none", "Μήκος μάτισης (0: χωρίς μάτιση)")
)


@dataclass(frozen=True, kw_only=True)
class Factors:
    """``plain_lap_factor`` stands in for the code's rule, where an office has its own."""

    code: Choice = "kanepe"
    performance_level: Choice = "b"
    confidence_factor: Num = 1.2
    gamma_rd: Num = LEVEL_GAMMA_RD
    gamma_shear: Num = 1.15
    gamma_c: Num = GAMMA_C
    gamma_s: Num = GAMMA_S
    level_b_factor: Num = LEVEL_B_FACTOR
    plain_lap_least: Num = 15
    plain_lap_factor: Num | None = None


@dataclass(frozen=True)
class Column:
    """``member.axial`` is that of one load case. ``is_new`` marks a concrete jacket's section."""

    member: Member
    hoops: Hoops
    secondary: Flag = False
    clear_height: Omissible = None
    is_new: Flag = False

    def turned(self) -> Self:
        return replace(self, member=self.member.turned(), hoops=self.hoops.turned())


@dataclass(frozen=True, kw_only=True)
class Demand:
    """``theta_d`` applies to each direction in turn, unless that has a rotation or a moment of its own."""

    theta_d: Num | None = None
    theta_d_h: Num | None = None
    theta_d_b: Num | None = None
    moment_h: Num | None = None
    moment_b: Num | None = None

    def is_own(self, side: str) -> Flag:
        return given(getattr(self, f"theta_d_{side}")) | given(getattr(self, f"moment_{side}"))

    def along(self, side: str) -> "Action":
        own, moment = getattr(self, f"theta_d_{side}"), getattr(self, f"moment_{side}")
        theta = abs(otherwise(own, otherwise(self.theta_d, 0)))
        return Action(given(moment), theta, abs(otherwise(moment, 0)))

    def require_one_each(self) -> None:
        for side in "hb":
            require(self.is_own(side) | given(self.theta_d), _NO_DEMAND.format(side=side))
            both = given(getattr(self, f"theta_d_{side}")) & given(getattr(self, f"moment_{side}"))
            require(where(both, False, True), _TWO_DEMANDS.format(side=side))


class Action(NamedTuple):
    """One direction's demand: a moment where ``is_moment``, else a rotation."""

    is_moment: Flag
    theta: Num
    moment: Num


_NO_DEMAND = Text(
    "Direction {side} has no demand. Give theta_d, theta_d_{side} or moment_{side}; 0 if there is none.",
    "Η διεύθυνση {side} δεν έχει απαίτηση. Δώστε theta_d, theta_d_{side} ή moment_{side}· 0 αν δεν υπάρχει.",
)
_TWO_DEMANDS = Text(
    "Give theta_d_{side} or moment_{side}, not both.", "Δώστε theta_d_{side} ή moment_{side}, όχι και τα δύο."
)
