"""A fabric, and a wrap of it. Fields are named as the functions' arguments, for ``function.of``."""

from dataclasses import dataclass
from typing import Any

from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.frp import jacket
from kanepe_xl.methods.frp.rotation import Jacketed, usable_strength
from kanepe_xl.methods.member.records import Member


@dataclass(frozen=True, kw_only=True)
class Fabric:
    fibre: Any  # A choice; where it is no cell, also a key.
    t_ply: Num
    ef: Num
    fu: Num
    eps_fu: Num | None = None

    @property
    def strength(self) -> Num:
        return usable_strength(self.ef, self.fu, self.fibre, self.eps_fu)

    def around(self, member: Member) -> Jacketed:
        return Jacketed(member.b, member.fc, self.strength)


@dataclass(frozen=True, kw_only=True)
class Wrap(Fabric):
    """A fabric as it is laid, in any number of layers: by default a continuous sheet, its fibres level."""

    radius: Num
    eta_e: Num = jacket.ETA_E
    strip_width: Num = 100
    strip_gap: Num = 0
    k_gap: Num = jacket.K_GAP
    fibre_angle: Num = 0

    @property
    def ply(self) -> Num:
        return jacket.smeared_ply.of(self)

    @property
    def ffe(self) -> Num:
        """At rupture. The empirical relation has its own, ``Jacketed.ffe``."""
        return jacket.effective_strength(self.eta_e, self.fu)

    def effectiveness(self, b: Num, h: Num, as_tot: Num = 0) -> Num:
        return jacket.alpha_frp(b, h, self.radius, as_tot, self.strip_gap, self.fibre_angle, self.k_gap)
