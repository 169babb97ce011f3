"""Demand against capacity, at each end and in each direction, and the verdict that follows."""

from functools import reduce
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Text, expect, given, where
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.assessment import ends
from kanepe_xl.methods.assessment.capacity import Capacity, Yield, capacity
from kanepe_xl.methods.assessment.records import Action, Column, Demand, Factors
from kanepe_xl.methods.member.shear import plastic_ductility

NOT_CHECKED = Text(
    "Not checked: joints, beams, foundations, the analysis of the building, and second-order effects.",
    "Δεν ελέγχθηκαν: κόμβοι, δοκοί, θεμελίωση, η ανάλυση του κτιρίου και φαινόμενα 2ας τάξεως.",
)


class Gain(NamedTuple):
    """What a jacket adds to X and to Vw, the ℓsu,min in it, and a concrete one's factors on θu and VR.

    ``exponent`` is alpha·rho·strength/fc; those three are kept for a sheet to show.
    """

    exponent: Num = 0
    force: Num = 0
    lap_u_min: Num | None = None
    on_rotation: Num = 1
    on_shear: Num = 1
    rho: Num = 0
    alpha: Num = 0
    strength: Num = 0


class End(NamedTuple):
    m_y: Num
    theta_y: Num
    theta_u: Num
    theta_limit: Num
    theta_d: Num
    mu_pl: Num
    v_ed: Num
    v_cyclic: Num
    v_crushing: Num
    v_r: Num
    ratio_rotation: Num
    ratio_shear: Num


class Direction(NamedTuple):
    """Without a lap, ``lapped`` is the same as ``whole``."""

    capacity: Capacity
    whole: End
    lapped: End

    @property
    def ends(self) -> tuple[End, End]:
        return self.whole, self.lapped

    @property
    def rotations(self) -> tuple[Num, Num]:
        return self.whole.theta_d, self.lapped.theta_d

    @property
    def ratio_rotation(self) -> Num:
        return np.maximum(self.whole.ratio_rotation, self.lapped.ratio_rotation)

    @property
    def ratio_shear(self) -> Num:
        return np.maximum(self.whole.ratio_shear, self.lapped.ratio_shear)


class Verdict(NamedTuple):
    """``ratio_lap`` is the least lap of plain bars over the lap, where that is too short, and else 0."""

    h: Direction
    b: Direction
    ratio_lap: Num

    @property
    def ratios(self) -> dict[str, Num]:
        """By the keys of ``governs``."""
        return {
            "rotation_h": self.h.ratio_rotation,
            "shear_h": self.h.ratio_shear,
            "rotation_b": self.b.ratio_rotation,
            "shear_b": self.b.ratio_shear,
            "lap": self.ratio_lap,
        }

    @property
    def ratio(self) -> Num:
        """Over 1, the column fails."""
        return reduce(np.maximum, self.ratios.values())

    @property
    def governs(self) -> Choice:
        ratios, largest = self.ratios, self.ratio
        return np.select([ratio >= largest for ratio in ratios.values()][:-1], list(ratios)[:-1], "lap")

    @property
    def fails_in_rotation(self) -> Flag:
        return np.maximum(self.h.ratio_rotation, self.b.ratio_rotation) > 1


def assess(column: Column, demand: Demand, factors: Factors) -> Verdict:
    """Within ``rules.collecting``, arrays give their errors and warnings element by element."""
    demand.require_one_each()
    h, b = (
        _under(capacity(seen, factors), demand.along(side), factors)
        for side, seen in (("h", column), ("b", column.turned()))
    )
    verdict = Verdict(h, b, short_lap_ratio(column, factors))
    expect_one_demand(demand)
    expect_both_together(verdict, demand)
    return verdict


def least_plain_lap(column: Column, factors: Factors) -> Num:
    return factors.plain_lap_least * column.member.largest_diameter


def short_lap_ratio(column: Column, factors: Factors) -> Num:
    member, least = column.member, least_plain_lap(column, factors)
    return where(
        member.plain_bars & (member.lap > 0) & (member.lap < least), least / np.maximum(1, member.lap), 0
    )


def _under(found: Capacity, action: Action, factors: Factors) -> Direction:
    whole, lapped = (
        where(action.is_moment, ends.theta_from_moment.body(action.moment, *end), action.theta)
        for end in (found.yielding, found.lapped_yield)
    )
    return judged(found, (whole, lapped), factors, Gain())


def judged(found: Capacity, rotations: tuple[Num, Num], factors: Factors, gain: Gain) -> Direction:
    """``rotations`` are θd at the end without a lap and at the other."""

    def end(yielding: Yield, theta_u: Num, theta_d: Num) -> End:
        m_y, theta_y = yielding
        theta_u = gain.on_rotation * theta_u
        limit = ends.theta_allowed(
            factors.performance_level, theta_y, theta_u, factors.code, found.column.secondary,
            factors.gamma_rd, factors.level_b_factor,
        )  # fmt: skip
        mu_pl = plastic_ductility(theta_d, theta_y)
        v_ed = ends.shear_demand(theta_d, theta_y, m_y, found.column.member.ls)
        cyclic, crushing = found.shares.cyclic(mu_pl, gain.force), found.shares.crushing(mu_pl)
        v_r = gain.on_shear * np.minimum(cyclic, crushing)
        return End(
            m_y,
            theta_y,
            theta_u,
            limit,
            theta_d,
            mu_pl,
            v_ed,
            cyclic,
            crushing,
            v_r,
            theta_d / limit,
            v_ed / v_r,
        )

    whole, lapped = found.ultimate(gain.exponent, gain.lap_u_min)
    return Direction(
        found, end(found.yielding, whole, rotations[0]), end(found.lapped_yield, lapped, rotations[1])
    )


def expect_one_demand(demand: Demand) -> None:
    expect(
        np.logical_not(given(demand.theta_d) & (demand.is_own("h") | demand.is_own("b"))),
        Text("One demand in each direction", "Μία απαίτηση ανά διεύθυνση"),
        Text(
            "theta_d was not used in a direction that has a rotation or a moment of its own.",
            "Η theta_d δεν λήφθηκε υπόψη σε διεύθυνση που έχει δική της στροφή ή ροπή.",
        ),
    )


def expect_both_together(verdict: Verdict, demand: Demand) -> None:
    """A single ``theta_d`` acts in each direction in turn, so it is not combined."""
    h, b, together = verdict.h, verdict.b, demand.is_own("h") & demand.is_own("b")
    for kind, in_h, in_b in (
        (Text("rotation", "στροφή"), h.ratio_rotation, b.ratio_rotation),
        (Text("shear", "διάτμηση"), h.ratio_shear, b.ratio_shear),
    ):
        combined, applies = np.sqrt(in_h**2 + in_b**2), together & (np.maximum(in_h, in_b) <= 1)
        expect(
            np.logical_not(applies & (combined > 1)),
            Text("Both directions together, in ", "Οι δύο διευθύνσεις μαζί, σε ") + kind,
            Text("Each direction passes in ", "Κάθε διεύθυνση επαρκεί σε ")
            + kind
            + Text(
                ", but together √(λh² + λb²) = {combined:.2f} (unconfirmed).",
                ", αλλά μαζί δίνουν √(λh² + λb²) = {combined:.2f} (ανεπιβεβαίωτο).",
            ),
            combined=combined,
            applies=applies,
        )
