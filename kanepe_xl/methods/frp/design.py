"""One jacket for one column: what each demand asks for, which of them governs, and what is built."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Num, Text, given, pick, quantity, require_between, where
from kanepe_xl.methods.confinement import demand, sizing
from kanepe_xl.methods.frp import buckling, fib, lap_rotation, laps
from kanepe_xl.methods.frp import rotation as frp_rotation
from kanepe_xl.methods.frp.inverse import Sized, in_layers, meets
from kanepe_xl.methods.frp.records import Wrap
from kanepe_xl.methods.member import rotation
from kanepe_xl.methods.member.records import Hoops, Member

MANY_LAYERS = 10


class ByDuctility(NamedTuple):
    """KAN.EPE §8.2.3, which ``covers`` continuous sheets of carbon or glass with level fibres."""

    mu_phi: Num
    strain: Num
    alpha: Num
    omega_wd: Num
    sized: Sized
    covers: Num


class LappedEnd(NamedTuple):
    """In the jacket. ``theta_pl`` is not yet cut for the lap's length."""

    lap_min: Num
    m_y: Num
    theta_y: Num
    theta_pl: Num


@dataclass(frozen=True, kw_only=True)
class Design:
    """The member's lap is empty for none. ``alpha`` and ``rho_s`` are the hoops'."""

    member: Member
    hoops: Hoops
    wrap: Wrap
    theta_d: Num
    theta_y: Num
    alpha: Num
    rho_s: Num
    gamma_rd: Num
    gamma_details: Num

    @property
    def lapped(self) -> Num:
        return given(self.member.lap)

    @property
    def alpha_f(self) -> Num:
        return self.wrap.effectiveness(self.member.b, self.member.h, self.member.as_tot)

    @property
    def wrapped(self) -> fib.Wrapped:
        c = self.member
        return fib.Wrapped(c.b, c.h, self.alpha_f, c.fc, c.ec, self.wrap.ef, self.wrap.ffe)

    @property
    def _detailing(self) -> dict[str, Num]:
        hoops = {"alpha": self.alpha, "rho_s": self.rho_s, "fyw": self.hoops.hoop_fyw}
        return hoops | {"pre_1985": self.member.pre_1985, "gamma_rd": self.gamma_rd}

    @property
    def theta_um(self) -> Num:
        """Without the jacket."""
        return rotation.theta_um.of(self.member, **self._detailing)

    @property
    def mu_theta(self) -> Num:
        return np.maximum(1, self.gamma_rd * self.theta_d / self.theta_y)

    def empirical(self) -> Sized:
        records, eps_fu = (self, self.member, self.wrap), self.wrap.eps_fu
        layers = frp_rotation.frp_layers_ec8.of(*records, t_ply=self.wrap.ply, eps_fu=eps_fu)
        return Sized(frp_rotation.frp_thickness_ec8.of(*records, eps_fu=eps_fu), layers)

    def by_tastani(self) -> Sized:
        return in_layers(frp_rotation.frp_thickness_tastani.of(self, self.member, self.wrap), self.wrap.ply)

    def by_ductility(self, fcd: Num, gamma_m: Num) -> ByDuctility:
        c, wrap = self.member, self.wrap
        mu_phi = demand.mu_phi.of(self)
        strain = demand.eps_cu_c(mu_phi, c.fy, rotation.axial_ratio.of(c))
        alpha = demand.alpha_n(c.b, c.h, wrap.radius, wrap.radius)
        glass, carbon = (demand.omega_wd_req(strain, alpha, material) for material in ("glass", "carbon"))
        omega_wd = where(wrap.fibre == "glass", glass, carbon)
        named = {"omega_wd": omega_wd, "fcd": fcd, "gamma_m": gamma_m}
        layers = sizing.frp_layers.of(c, wrap, eps_cu_c=strain, **named)
        sized = Sized(sizing.frp_thickness.of(c, wrap, **named), layers)
        covers = (wrap.fibre != "aramid") & (wrap.strip_gap == 0) & (wrap.fibre_angle == 0)
        return ByDuctility(mu_phi, strain, alpha, omega_wd, sized, covers)

    def for_bond(self, lap_min: Num, friction: Num) -> Sized:
        c, wrap = self.member, self.wrap
        named = {"lap_min": lap_min, "friction": friction, "gamma_rd": self.gamma_details}
        return in_layers(laps.frp_thickness_lap.of(self, c, wrap, laps.lapped_bars(c), **named), wrap.ply)

    def lapped_end(self, jacket_height: Num) -> LappedEnd:
        c = self.member
        lap_min = laps.lap_min.of(c, lap=c.lap, jacket_height=jacket_height)
        m_y, theta_y = (function.of(c, lap_min=lap_min) for function in (laps.m_y_lap, laps.theta_y_lap))
        theta_pl = laps.theta_um_pl_lap.of(c, lap_min=lap_min, lap_u_min=c.lap, **self._detailing)
        return LappedEnd(lap_min, m_y, theta_y, theta_pl)

    def for_lapped_end(self, end: LappedEnd) -> Sized:
        records = self, self.member, self.wrap
        named = dict(theta_y=end.theta_y / self.gamma_rd, theta_um_pl=end.theta_pl, eps_fu=self.wrap.eps_fu)
        layers = lap_rotation.frp_layers_lap_rotation.of(*records, t_ply=self.wrap.ply, **named)
        return Sized(lap_rotation.frp_thickness_lap_rotation.of(*records, **named), layers)

    def rotation_at(self, end: LappedEnd, lap_u_min: Num) -> Num:
        return end.theta_y / self.gamma_rd + laps.shortened(end.theta_pl, self.member.lap, lap_u_min)

    def yield_for_shear(self, m_y: Num, end: LappedEnd) -> tuple[Num, Num]:
        """My and θy. Lapped compression bars can raise the moment, and a short lap can bring yield forward."""
        earlier = where(self.lapped, np.minimum(self.theta_y, end.theta_y), self.theta_y)
        return where(self.lapped, np.maximum(m_y, end.m_y), m_y), earlier

    def against_buckling(self, sparse: Num) -> Sized:
        c = self.member
        thickness = buckling.frp_thickness_buckling.of(self, c, self.wrap, gamma_rd=self.gamma_details)
        at_risk = buckling.may_buckle(c.ls, c.h, self.hoops.hoop_spacing, c.db, sparse)
        return in_layers(where(at_risk, thickness, 0), self.wrap.ply)

    def reaches(self, method: Num, empirical: Num, hinge_holds: Num, at_the_lap: Num) -> Num:
        """The demand that governs can take the jacket past the peak of a relation for rotation."""
        plain_end = pick(method, ec8=meets(empirical, self.theta_d), hinge=hinge_holds, others=True)
        return plain_end & where(self.lapped, meets(at_the_lap, self.theta_d), True)


def require_whole_sheet(wrap: Wrap, lapped: Num) -> None:
    why = Text(
        "The relations for laps hold for a continuous sheet with its fibres along the hoops.",
        "Οι σχέσεις των ματίσεων ισχύουν για συνεχές ύφασμα με ίνες κάθετες στον άξονα.",
    )
    for name in ("strip_gap", "fibre_angle"):
        require_between(name, getattr(wrap, name), 0, where(lapped, 0, quantity(name).high), why)


def largest_demand(for_rotation: Num, others: Iterable[tuple[Num, Num]]) -> Num:
    """The demands are not added. Each of the ``others`` is whether it counts, and its layers."""
    return reduce(np.maximum, (where(counts, layers, 0) for counts, layers in others), for_rotation)


def layers_to_build(method: Num, for_rotation: Num, largest: Num) -> Num:
    """KAN.EPE counts four layers as less than three."""
    return where((method == "kanepe") & (for_rotation == 3) & (largest == 4), 5, largest)
