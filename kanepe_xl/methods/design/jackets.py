"""A cage and a wrap of each fibre, each for the larger of route 1 and the empirical relation."""

from dataclasses import dataclass, replace
from functools import reduce
from operator import or_
from typing import NamedTuple, Self

import numpy as np

from kanepe_xl.catalog import where
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.expression.nodes import Constant
from kanepe_xl.methods.confinement import demand, sizing
from kanepe_xl.methods.confinement.routes import Routes, governing_demand, needs_confinement
from kanepe_xl.methods.frp import inverse, jacket
from kanepe_xl.methods.frp.records import Fabric
from kanepe_xl.methods.frp.rotation import Jacketed
from kanepe_xl.methods.materials import mean_strength
from kanepe_xl.methods.member import rotation
from kanepe_xl.methods.member.records import Member
from kanepe_xl.methods.strengthening.wrap import HARDLY_EFFECTIVE

# The burden of a technique that cannot be built, or does not reach the target.
IMPOSSIBLE = 1_000_000


@dataclass(frozen=True, kw_only=True)
class Materials:
    """A wrap's corners are rounded over the lengths of the angles' legs."""

    cage: sizing.Cage
    fabrics: tuple[Fabric, ...]
    gamma_c: Num
    gamma_s: Num
    gamma_m: Num

    @property
    def radius(self) -> Num:
        return np.minimum(self.cage.b_p, self.cage.h_p)

    def turned(self) -> Self:
        return replace(self, cage=self.cage.turned())


class CageDesign(NamedTuple):
    """``by_route`` is ωwd and the largest spacing, by routes 1 and 2."""

    alpha: Num
    by_route: list[tuple[Num, Num]]
    omega_wd: Num
    spacing: Num
    to_build: Num
    can_be_built: Flag


class WrapDesign(NamedTuple):
    """``reached`` is the empirical θum with ``layers``, which can lie past that relation's peak."""

    omega_wd: Num
    thickness: Num
    by_ductility: Num
    strength: Num
    for_exponent: Num
    empirical: Num
    layers: Num
    reached: Num
    reaches: Flag


class Jackets(NamedTuple):
    routes: Routes
    mu_phi: Num
    strain: Num
    alpha_f: Num
    cage: CageDesign
    wraps: dict[str, WrapDesign]

    @property
    def are_needed(self) -> Flag:
        return needs_confinement(self.cage.omega_wd)

    @property
    def burdens(self) -> dict[str, Num]:
        """For each technique, a number that grows with the work: layers, or levels of straps in a metre."""
        levels = where(self.cage.can_be_built, np.divide(1000, self.cage.to_build), IMPOSSIBLE)
        layers = {fibre: where(wrap.reaches, wrap.layers, IMPOSSIBLE) for fibre, wrap in self.wraps.items()}
        return {"steel": where(self.are_needed, levels, 0), **layers}

    def is_heavier_than(self, other: "Jackets") -> Flag:
        return reduce(or_, (burden > other.burdens[technique] for technique, burden in self.burdens.items()))


def spacing_of(burden: Num) -> Num:
    return np.floor(1000 / burden + 0.5)


def unconfined_rotation(member: Member, gamma_rd: Num) -> Num:
    """Of an end without a lap."""
    return rotation.theta_um.of(member, pre_1985=member.is_old, gamma_rd=gamma_rd)


def rotation_to_raise(member: Member, gamma_rd: Num, plain_lap_factor: Num) -> Num:
    """A jacket raises a lapped end of plain bars as it does the other, so the lower of the two governs."""
    further = plain_lap_factor / rotation.reduced_capacity(1, True, 1)
    return unconfined_rotation(member, gamma_rd) * where(member.plain_bars & (member.lap > 0), further, 1)


def jackets(member: Member, theta_d: Num, theta_y: Num, theta_um: Num, materials: Materials) -> Jackets:
    """The existing hoops are not counted on: ``theta_um`` is without confinement."""
    fyk, nu = materials.cage.strap_fyk, rotation.axial_ratio.of(member)
    fcd, fywd = member.fck / materials.gamma_c, fyk / materials.gamma_s
    routes = Routes(theta_y, theta_um, nu, member.fy, member.fc, fcd, mean_strength(fyk), fywd)
    mu_phi = demand.mu_phi(theta_d, theta_y)
    strain = demand.eps_cu_c(mu_phi, member.fy, nu)
    rounded = jacket.section_effectiveness(member.b, member.h, materials.radius, 0)
    alpha_f = np.maximum(Constant("", HARDLY_EFFECTIVE), rounded)

    def wrap(fabric: Fabric) -> WrapDesign:
        omega_wd = demand.omega_wd_req(strain, demand.alpha_n.of(member, materials.cage), fabric.fibre)
        sized = {"omega_wd": omega_wd, "fcd": fcd, "gamma_m": materials.gamma_m}
        thickness = sizing.frp_thickness.of(member, fabric, **sized)
        by_ductility = sizing.frp_layers.of(member, fabric, eps_cu_c=strain, **sized)
        search = Jacketed(member.b, member.fc, fabric.strength).for_rotation(theta_d, theta_um, alpha_f)
        empirical = where(search.found > 0, inverse.jacket_layers.body(search.found, fabric.t_ply), 0)
        layers = sizing.layers_keeping(np.maximum(by_ductility, empirical), thickness, fabric.t_ply)
        reached = search.capacity(layers * fabric.t_ply)
        return WrapDesign(
            omega_wd,
            thickness,
            by_ductility,
            fabric.strength,
            search.found,
            empirical,
            layers,
            reached,
            inverse.meets(reached, theta_d),
        )

    cage = _cage(member, materials.cage, routes, theta_d, strain)
    return Jackets(routes, mu_phi, strain, alpha_f, cage, {f.fibre: wrap(f) for f in materials.fabrics})


def _cage(member: Member, cage: sizing.Cage, routes: Routes, theta_d: Num, strain: Num) -> CageDesign:
    def spacing_for(omega_wd: Num) -> Num:
        return sizing.strap_spacing.of(member, cage, routes, omega_wd=omega_wd)

    alpha = demand.alpha_cage.of(member, cage)
    omegas = (
        demand.omega_wd_req(strain, alpha, "steel"),
        demand.omega_wd_empirical.of(routes, theta_d=theta_d, alpha=alpha),
    )
    omega_wd = governing_demand(*omegas)
    spacing = spacing_for(omega_wd)
    to_build = sizing.rounded_down(spacing)
    by_route = [(omega, spacing_for(omega)) for omega in omegas]
    return CageDesign(alpha, by_route, omega_wd, spacing, to_build, cage.leaves_gap(to_build))


def rounding_clears(member: Member, hoop_db: Num, materials: Materials) -> Flag:
    with collecting() as rules:
        jacket.require_rounding_clears(member.d_1, member.db, hoop_db, materials.radius)
    return rules[0].ok
