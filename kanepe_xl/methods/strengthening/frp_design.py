"""A wrap sized for one direction, demand by demand: which of them governs, and what is built."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Text, pick, quantity, require_between, where
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.expression.nodes import lift
from kanepe_xl.methods.assessment import ends
from kanepe_xl.methods.assessment.capacity import Capacity, Yield
from kanepe_xl.methods.confinement import demand, sizing
from kanepe_xl.methods.frp import buckling, fib, lap_rotation, laps
from kanepe_xl.methods.frp import rotation as frp_rotation
from kanepe_xl.methods.frp.hinge import hinge_length
from kanepe_xl.methods.frp.inverse import Sized, in_layers, meets
from kanepe_xl.methods.frp.records import Wrap
from kanepe_xl.methods.member import rotation, shear, shear_limits
from kanepe_xl.methods.member.records import Hoops, Member

MANY_LAYERS = 10


class ByDuctility(NamedTuple):
    """KAN.EPE §8.2.3, which ``covers`` continuous sheets of carbon or glass with level fibres."""

    mu_phi: Num
    strain: Num
    alpha: Num
    omega_wd: Num
    sized: Sized
    covers: Flag


class LappedEnd(NamedTuple):
    """In the jacket. ``theta_pl`` is not yet cut for the lap's length."""

    lap_min: Num
    m_y: Num
    theta_y: Num
    theta_pl: Num


class Sheared(NamedTuple):
    """An end at the target rotation."""

    yielding: Yield
    v_ed: Num
    mu_pl: Num


@dataclass(frozen=True, kw_only=True)
class Design:
    """``found`` is the column as it stands, and ``clear_height`` is in m."""

    member: Member
    hoops: Hoops
    found: Capacity
    wrap: Wrap
    alpha_f: Num
    theta_d: Num
    clear_height: Num
    gamma_rd: Num
    gamma_details: Num

    @property
    def theta_y(self) -> Num:
        return self.found.yielding.theta_y

    @property
    def plain_lap(self) -> Flag:
        return (self.member.lap > 0) & self.member.plain_bars

    @property
    def jacket_height(self) -> Num:
        return np.minimum(
            laps.jacket_height(hinge_length.of(self.member), self.member.lap), self.clear_height
        )

    @property
    def covers_the_column(self) -> Flag:
        """The two ends' jackets meet, or the column is short."""
        return (2 * self.jacket_height >= self.clear_height) | shear_limits.is_short(
            self.member.h, self.member.ls
        )

    @property
    def wrapped(self) -> fib.Wrapped:
        c = self.member
        return fib.Wrapped(c.b, c.h, self.alpha_f, c.fc, c.ec, self.wrap.ef, self.wrap.ffe)

    @property
    def _detailing(self) -> dict[str, Num]:
        hoops = {"alpha": self.found.alpha, "rho_s": self.found.rho_s, "fyw": self.hoops.hoop_fyw}
        return hoops | {"gamma_rd": self.gamma_rd}

    @property
    def theta_um(self) -> Num:
        """Without the jacket."""
        return rotation.theta_um.of(self.member, pre_1985=self.member.is_old, **self._detailing)

    @property
    def theta_um_plain_lap(self) -> Num:
        """Without the jacket. The bars are plain, so ``theta_um`` has an old member's factor in it."""
        return self.found.plain_factor * self.theta_um / rotation.reduced_capacity(1, True, 1)

    @property
    def mu_theta(self) -> Num:
        return np.maximum(1, self.gamma_rd * self.theta_d / self.theta_y)

    def empirical(self, bare: Num) -> Sized:
        records, named = (self, self.member, self.wrap), {"theta_um": bare, "eps_fu": self.wrap.eps_fu}
        layers = frp_rotation.frp_layers_ec8.of(*records, t_ply=self.wrap.ply, **named)
        return Sized(frp_rotation.frp_thickness_ec8.of(*records, **named), layers)

    def wrapped_rotation(self, bare: Num, t_f: Num) -> Num:
        named = {"theta_um": bare, "t_f": t_f, "eps_fu": self.wrap.eps_fu}
        return frp_rotation.theta_um_frp_ec8.of(self, self.member, self.wrap, **named)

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

    @property
    def lapped_end(self) -> LappedEnd:
        c = self.member
        lap_min = laps.lap_min.of(c, lap=c.lap, jacket_height=self.jacket_height)
        m_y, theta_y = (function.of(c, lap_min=lap_min) for function in (laps.m_y_lap, laps.theta_y_lap))
        named = {"lap_min": lap_min, "lap_u_min": c.lap, "pre_1985": c.pre_1985}
        return LappedEnd(lap_min, m_y, theta_y, laps.theta_um_pl_lap.of(c, **named, **self._detailing))

    def rotation_at_a_ribbed_lap(self, lap_u_min: Num | None = None) -> Num:
        """The hoops hold the lap, or the jacket of this ℓsu,min does, whichever is better."""
        end, by_hoops = self.lapped_end, self.found.ribbed.lap_u_min
        needed = by_hoops if lap_u_min is None else np.minimum(by_hoops, lap_u_min)
        return end.theta_y / self.gamma_rd + laps.shortened(end.theta_pl, self.member.lap, needed)

    def for_a_ribbed_lap(self) -> Sized:
        records, end = (self, self.member, self.wrap), self.lapped_end
        named = {"theta_y": end.theta_y / self.gamma_rd, "theta_um_pl": end.theta_pl}
        named |= {"eps_fu": self.wrap.eps_fu, "alpha_f": self.alpha_f}
        ribbed = (
            lap_rotation.frp_thickness_lap_rotation.of(*records, **named),
            lap_rotation.frp_layers_lap_rotation.of(*records, t_ply=self.wrap.ply, **named),
        )
        enough = self.rotation_at_a_ribbed_lap() >= self.theta_d
        return Sized(*(where(enough, 0, amount) for amount in ribbed))

    def sheared(self, yielding: Yield) -> Sheared:
        v_ed = ends.shear_demand(self.theta_d, yielding.theta_y, yielding.m_y, self.member.ls)
        return Sheared(yielding, v_ed, shear.plastic_ductility(self.theta_d, yielding.theta_y))

    @property
    def lap_governs_shear(self) -> Flag:
        """Lapped compression bars can raise the moment, and a short lap can bring yield forward."""

        def lacking(yielding: Yield) -> Num:
            _, v_ed, mu_pl = self.sheared(yielding)
            return (lift(v_ed).plain - self.found.shares.cyclic(mu_pl)) / shear.cyclic_factor(mu_pl)

        lapped = Yield(self.lapped_end.m_y, self.lapped_end.theta_y)
        return where(self.found.is_ribbed_lap, lacking(lapped) > lacking(self.found.yielding), False)

    def ends_in_shear(self) -> tuple[Sheared, Sheared]:
        """The end that needs more of a jacket, and the other."""
        pairs = list(zip((self.lapped_end.m_y, self.lapped_end.theta_y), self.found.yielding, strict=True))
        other_is_lapped = self.found.is_ribbed_lap & ~self.lap_governs_shear
        worse, other = (
            self.sheared(Yield(*(where(at_the_lap, *pair) for pair in pairs)))
            for at_the_lap in (self.lap_governs_shear, other_is_lapped)
        )
        return worse, other

    def nearer_to_crushing(self, v_ed: Num, crushing: Num, is_given: Flag) -> tuple[Num, Num]:
        """The force and the limit of the worse end in shear, or the other's. A force that is given stands for both."""
        other = self.ends_in_shear()[1]
        limit = self.found.shares.crushing(other.mu_pl)
        is_other = ~is_given & self.found.is_ribbed_lap & (other.v_ed / limit > v_ed / crushing)
        return where(is_other, other.v_ed, v_ed), where(is_other, limit, crushing)

    def against_buckling(self, sparse: Num) -> Sized:
        c = self.member
        thickness = buckling.frp_thickness_buckling.of(self, c, self.wrap, gamma_rd=self.gamma_details)
        at_risk = buckling.may_buckle(c.ls, c.h, self.hoops.hoop_spacing, c.db, sparse)
        return in_layers(where(at_risk, thickness, 0), self.wrap.ply)

    def least_rotation(self, method: Choice, t_f: Num, empirical: Num, by_hinge: Num, at_the_lap: Num) -> Num:
        """Of both ends. The demand that governs can take the jacket past the peak of a relation."""
        ductility = frp_rotation.mu_theta_tastani.body(
            self.member.b, self.alpha_f, t_f, self.member.fc, self.wrap.ffe
        )
        other = where(method == "hinge", by_hinge, ductility * self.theta_y / self.gamma_rd)
        whole_end = where(counts_empirical(method), empirical, other)
        return where(self.member.lap > 0, np.minimum(whole_end, at_the_lap), whole_end)

    def reaches(self, method: Choice, theta_u: Num) -> Flag:
        return where(
            method == "hinge", meets(theta_u, self.theta_d, iterated=True), meets(theta_u, self.theta_d)
        )


def counts_empirical(method: Choice) -> Flag:
    """A wrap by KAN.EPE §8.2.3 must reach the target by the empirical relation too."""
    return (method == "ec8") | (method == "kanepe")


def layers_for_rotation(method: Choice, layers: dict[str, Num]) -> Num:
    return pick(method, **layers | {"kanepe": np.maximum(layers["kanepe"], layers["ec8"])})


def require_whole_sheet(wrap: Wrap, lapped: Flag) -> None:
    why = Text(
        "The relations for laps hold for a continuous sheet with its fibres along the hoops.",
        "Οι σχέσεις των ματίσεων ισχύουν για συνεχές ύφασμα με ίνες κάθετες στον άξονα.",
    )
    for name in ("strip_gap", "fibre_angle"):
        require_between(name, getattr(wrap, name), 0, where(lapped, 0, quantity(name).high), why)


def largest_demand(for_rotation: Num, others: Iterable[tuple[Flag, Num]]) -> Num:
    """The demands are not added. Each of the ``others`` is whether it counts, and its layers."""
    return reduce(np.maximum, (where(counts, layers, 0) for counts, layers in others), for_rotation)


def covers_kanepe(layers: Num, asked: Num) -> Flag:
    """It counts four layers as less than three."""
    return (layers >= asked) & ((asked != 3) | (layers != 4))


def layers_to_build(method: Choice, by_kanepe: Num, largest: Num) -> Num:
    return where(method == "kanepe", where(covers_kanepe(largest, by_kanepe), largest, 5), largest)
