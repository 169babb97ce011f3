"""The column, assessed again with a jacket on. Its chord rotations stay those found without one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cached_property, reduce
from typing import Any, NamedTuple

import numpy as np

from kanepe_xl.catalog import given, otherwise, pick, where
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.assessment.capacity import Capacity, capacity
from kanepe_xl.methods.assessment.records import Column, Factors
from kanepe_xl.methods.assessment.verdict import Direction, Gain, Verdict, judged, short_lap_ratio
from kanepe_xl.methods.confinement import demand, sizing
from kanepe_xl.methods.frp.records import Wrap
from kanepe_xl.methods.materials import mean_strength
from kanepe_xl.methods.member import rotation, shear_limits
from kanepe_xl.methods.member.records import Member
from kanepe_xl.methods.strengthening import cage, concrete, wrap
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS, Jacket, Means


class Further(NamedTuple):
    """The demands on a jacket for rotation, each over what the jacket has; 0 where one does not apply."""

    ductility: Num = 0
    bond: Num = 0
    buckling: Num = 0


class Fit(NamedTuple):
    """One load case in one jacket. ``gains`` are those of the directions h and b."""

    verdict: Verdict
    gains: tuple[Gain, Gain]
    further: Further
    can_be_built: Flag

    @property
    def ratio(self) -> Num:
        return reduce(np.maximum, self.further, self.verdict.ratio)

    @property
    def passes(self) -> Flag:
        return self.can_be_built & (self.ratio <= 1)

    @property
    def needs_whole_height(self) -> Flag:
        """A column that is short, or that needs the jacket for shear, needs it between its ends too."""
        needs: Flag = False
        for side in (self.verdict.h, self.verdict.b):
            shares = side.capacity.shares
            needs = needs | shear_limits.is_short(shares.h, shares.ls)
            for end in side.ends:
                needs = needs | (end.v_ed > shares.cyclic(end.mu_pl))
        return needs


@dataclass
class Trial:
    """A column as it stands, to try jackets on. Use it within ``rules.collecting``: a jacket is no input error.

    ``for_rotation`` says that the column fails in rotation, in this load case or in another.
    """

    standing: Verdict
    factors: Factors
    means: Means
    for_rotation: Flag

    @property
    def column(self) -> Column:
        return self.standing.h.capacity.column

    @property
    def sides(self) -> tuple[Direction, Direction]:
        return self.standing.h, self.standing.b

    @property
    def members(self) -> tuple[Member, Member]:
        return self.column.member, self.standing.b.capacity.column.member

    @cached_property
    def _wrapped(self) -> list[Capacity]:
        return [capacity(side.capacity.column, self.factors, wrapped=True) for side in self.sides]

    @cached_property
    def strain(self) -> Num:
        """The εcu,c of route 1, with the θy of the section, in the direction that asks for more."""
        member = self.column.member
        ductility = (demand.mu_phi(np.maximum(*side.rotations), side.whole.theta_y) for side in self.sides)
        return demand.eps_cu_c(np.maximum(*ductility), member.fy, rotation.axial_ratio.of(member))

    def in_cage(self, spacing: Num) -> Fit:
        gains, further, fits = self._cage(spacing)
        return Fit(self._judged([side.capacity for side in self.sides], gains), gains, further, fits)

    def in_wrap(self, fabric: Wrap, layers: Num) -> Fit:
        gains, further, fits = self._wrap(fabric, layers)
        return Fit(self._judged(self._wrapped, gains), gains, further, fits)

    def in_concrete(self, hoop_spacing: Num) -> Fit:
        column = concrete.jacketed(self.column, self.means.concrete, hoop_spacing)
        gains, further, fits = self._concrete(column)
        factors = concrete.of_new_materials(self.factors)
        found = [capacity(seen, factors) for seen in (column, column.turned())]
        return Fit(self._judged(found, gains, is_new=True), gains, further, fits)

    def in_any(self, jacket: Jacket) -> Fit:
        """Whichever technique is chosen, as one assessment: a sheet then needs its cells only once."""
        technique, means = jacket.technique, self.means
        is_new, is_wrap = technique == "concrete", (technique == "carbon") | (technique == "glass")
        amounts = amounts_of(jacket)
        fabric, layers = _either(
            technique == "carbon", (means.carbon, amounts["carbon"]), (means.glass, amounts["glass"])
        )
        new = concrete.jacketed(self.column, means.concrete, amounts["concrete"])
        confining = _either(is_wrap, self._wrap(fabric, layers), self._cage(amounts["steel"]))
        gains, further, fits = _either(is_new, self._concrete(new), confining)
        old = replace(self.column.member, db_side=self.column.member.side_diameter)
        column = _either(is_new, new, replace(self.column, member=old))
        factors = concrete.of_new_materials(self.factors, is_new)
        found = [capacity(seen, factors, is_wrap) for seen in (column, column.turned())]
        return Fit(self._judged(found, gains, is_new), gains, further, fits & has_amount(jacket))

    def _judged(self, found: Sequence[Capacity], gains: Sequence[Gain], is_new: Flag = False) -> Verdict:
        def again(side: Direction, now: Capacity, gain: Gain) -> Direction:
            whole, lapped = (where(is_new, np.maximum(*side.rotations), theta) for theta in side.rotations)
            return judged(now, (whole, lapped), self.factors, gain)

        h, b = map(again, self.sides, found, gains)
        return Verdict(h, b, short_lap_ratio(found[0].column, self.factors))

    def _cage(self, spacing: Num) -> tuple[tuple[Gain, Gain], Further, Flag]:
        steel, member = self.means.cage, self.column.member
        alpha = np.maximum(0, demand.alpha_cage.of(member, steel))

        def gain(seen: Member) -> Gain:
            rho = cage.strap_ratio(seen.b, steel.strap_width, steel.strap_thickness, spacing)
            on_laps = cage.exponent(demand.CAGE_ALPHA_S, rho, steel.strap_fyk, seen.fc)
            factors = {"gamma_s": self.factors.gamma_s, "k_straps": self.means.k_straps}
            force = cage.v_cage.of(seen, steel, strap_spacing=spacing, **factors)
            terms = {"rho": rho, "alpha": alpha, "strength": mean_strength(steel.strap_fyk)}
            exponent = cage.exponent(alpha, rho, steel.strap_fyk, seen.fc)
            return Gain(exponent, force, wrap.lap_in_a_jacket(seen, on_laps), **terms)

        needed = self._route_1("steel", alpha, steel.strap_fyk, self.factors.gamma_s)
        fits = steel.leaves_gap(spacing) & (spacing <= sizing.spacing_cap(member.b, member.h))
        fits = fits & (steel.b_p <= member.b / 2) & (steel.h_p <= member.h / 2)
        return (
            _both(gain, self.members),
            Further(needed * spacing / (steel.strap_width * steel.strap_thickness)),
            fits,
        )

    def _wrap(self, fabric: Wrap, layers: Num) -> tuple[tuple[Gain, Gain], Further, Flag]:
        member, means = self.column.member, self.means
        alpha = demand.alpha_n(member.b, member.h, fabric.radius, fabric.radius)
        needed = self._route_1(fabric.fibre, alpha, fabric.fu, means.gamma_m)
        details = zip(
            *(wrap.thickness_for_details(side.capacity, fabric, means) for side in self.sides), strict=True
        )
        bond, buckling = (
            where(self.for_rotation, np.maximum(*pair), 0) / (layers * fabric.t_ply) for pair in details
        )
        further = Further(needed / (sizing.counted_layers(layers) * fabric.t_ply), bond, buckling)
        gains = _both(lambda seen: wrap.gain(seen, fabric, layers, means), self.members)
        return gains, further, wrap.rounding_fits(self.column, fabric)

    def _concrete(self, new: Column) -> tuple[tuple[Gain, Gain], Further, Flag]:
        with collecting() as rules:
            for seen in (new, new.turned()):
                rotation.require_sound_section(seen.member)
        gain = concrete.gain(self.means.concrete)
        return (gain, gain), Further(), wrap.all_hold(rules) & concrete.bars_fit(self.means.concrete)

    def _route_1(self, material: Choice, alpha: Num, strength: Num, gamma: Num) -> Num:
        """The thickness of a continuous sheet that KAN.EPE §8.2.3 asks for."""
        member = self.column.member
        omega_wd = demand.omega_wd_req(self.strain, np.maximum(wrap.HARDLY_EFFECTIVE, alpha), material)
        thickness = sizing.frp_thickness(
            omega_wd, member.b, member.h, strength, member.fck / self.factors.gamma_c, gamma
        )
        return where(self.for_rotation & (self.factors.code == "kanepe"), thickness, 0)


def with_jacket(standing: Verdict, jacket: Jacket, factors: Factors, means: Means, for_rotation: Flag) -> Fit:
    """It has values only where ``has_amount``."""
    with collecting(), np.errstate(all="ignore"):
        return Trial(standing, factors, means, for_rotation).in_any(jacket)


def amounts_of(jacket: Jacket) -> dict[str, Num]:
    """By technique. Any number stands in for one that is not given, since nothing then rests on it."""
    return {key: otherwise(getattr(jacket, about.name), about.high) for key, about in AMOUNT_FIELDS.items()}


def has_amount(jacket: Jacket) -> Flag:
    amounts = {key: given(getattr(jacket, about.name)) for key, about in AMOUNT_FIELDS.items()}
    return pick(jacket.technique, **amounts, none=False)


def _both(gain: Callable[[Member], Gain], members: tuple[Member, Member]) -> tuple[Gain, Gain]:
    return gain(members[0]), gain(members[1])


def _either(condition: Flag, yes: Any, no: Any) -> Any:
    """``where``, on two records of one kind."""
    if yes is no:
        return yes
    if is_dataclass(yes) and not isinstance(yes, type):
        names = (field.name for field in fields(yes))
        return replace(
            yes, **{name: _either(condition, getattr(yes, name), getattr(no, name)) for name in names}
        )
    if isinstance(yes, tuple):
        parts = [_either(condition, *pair) for pair in zip(yes, no, strict=True)]
        return type(yes)(*parts) if hasattr(yes, "_fields") else tuple(parts)
    return where(condition, yes, no)
