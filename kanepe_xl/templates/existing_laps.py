"""The lines that several templates share: the end of an existing column at which its bars are lapped."""

from dataclasses import replace

import numpy as np

from kanepe_xl.catalog import Num, Text, otherwise, quantity, where
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods.assessment import capacity, ends, levels, verdict
from kanepe_xl.methods.assessment.data import COLUMN_FIELDS
from kanepe_xl.methods.assessment.records import Column, Factors
from kanepe_xl.methods.frp import laps
from kanepe_xl.methods.member.records import Hoops, Member
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.existing_column import ExistingColumn, Yield
from kanepe_xl.templates.existing_hoops import ExistingHoops
from kanepe_xl.templates.labels import renamed

# They keep the workings of a branch that is not taken free of error values, and reach no result.
_SOME_LAP, _SOME_HOOPS = 1000, {"hoop_db": 6, "hoop_spacing": 200, "hoop_legs": 2, "hoop_fyw": 220}
_AS_LAPPED = Text("{x} with 2·As2, and fy·min(1; ℓs/ℓs,min)", "{x} με 2·As2 και fy·min(1; ℓs/ℓs,min)")
_PLAIN_FACTOR = quantity("plain_lap_factor").but(name="plain_lap_factor_taken")
_EITHER = Text(
    "ribbed: θy,s + θpl,s·min(1; ℓs/ℓsu,min), at most θum; plain: kλ times θum of a modern member",
    "με νευρώσεις: θy,s + θpl,s·min(1; ℓs/ℓsu,min), έως θum· λείες: kλ επί τη θum σύγχρονου μέλους",
)
# fmt: off
_M_Y = renamed("m_y", "m_y_lap", "My,s", "Yield moment at the lap", "Ροπή διαρροής στη μάτιση")
_THETA_Y = renamed("theta_y", "theta_y_lap", "θy,s", "Yield rotation at the lap", "Στροφή διαρροής στη μάτιση")
_THETA_PL = renamed("theta_um_pl", "theta_um_pl_long_lap", "θpl,s", "Plastic part, were the lap long",
                    "Πλαστικό τμήμα, για επαρκή μάτιση")
_THETA_U = renamed("theta_u", "theta_u_lap", "θu,s", "Ultimate chord rotation at the lap, mean",
                   "Μέση γωνία στροφής αστοχίας στη μάτιση")
# fmt: on


def factors_of(c: ExistingColumn, gamma_shear: Num, confidence_factor: Num = 1) -> Factors:
    """Those with which ``assess`` judges as these sheets do: level Γ, and no γc or γs in shear."""
    return Factors(
        performance_level="c", confidence_factor=confidence_factor, gamma_rd=c.gamma_rd, gamma_shear=gamma_shear,
        gamma_c=1, gamma_s=1, plain_lap_factor=c.plain_lap_factor,
    )  # fmt: skip


def capacity_of(
    sheet: CalcSheet, member: Member, hoops: ExistingHoops, factors: Factors, yielding: Yield | None = None
) -> capacity.Capacity:
    """The assessment's own model of a sheet's column. ``yielding`` brings in a θy that was typed.

    Hoops that are not known confine nothing. The rules are left to the sheet's steps.
    """
    drawn = {name: otherwise(getattr(hoops, name), value) for name, value in _SOME_HOOPS.items()}
    for name, value in (drawn | {"lap": _lapped(member).lap}).items():
        if f"{name}_or_some" not in sheet.cells and value is not getattr(hoops, name, None):
            sheet.hidden_step(COLUMN_FIELDS[name].but(name=f"{name}_or_some"), value)
    column = Column(member, Hoops(**drawn, hoop_hooks=hoops.hoop_hooks & hoops.known))
    with collecting():
        found = capacity.capacity(replace(column, member=_lapped(member)), factors)
    found = found._replace(column=column, is_ribbed_lap=(member.lap > 0) & np.logical_not(member.plain_bars))
    return found._replace(yielding=capacity.Yield(yielding.m_y, yielding.theta_y)) if yielding else found


def _lapped(member: Member) -> Member:
    return replace(member, lap=where(member.lap > 0, member.lap, _SOME_LAP))


def plain_factor_step(sheet: CalcSheet, found: capacity.Capacity) -> None:
    member = found.column.member
    with sheet.only_if(member.plain_bars & (member.lap > 0)):
        sheet.held_step(
            _PLAIN_FACTOR, found.plain_factor, clause=ends.plain_bars_factor.clause, mark="unconfirmed"
        )


def lapped_end_steps(sheet: CalcSheet, found: capacity.Capacity) -> Num:
    """Returns the mean θu of the worse end."""
    member, lap = found.column.member, found.ribbed
    with sheet.only_if(found.is_ribbed_lap), sheet.checks_about(None):
        sheet.held_step("lap_min", lap.lap_min, clause=laps.lap_min.clause)
        m_y = laps.m_y_lap.of(_lapped(member), lap_min=lap.lap_min)
        sheet.held_step(_M_Y, m_y, formula=_AS_LAPPED.format(x="My"))
        sheet.held_step(_THETA_Y, lap.yielding.theta_y, formula=_AS_LAPPED.format(x="θy"), clause=laps.EFFECT)
        sheet.held_step(_THETA_PL, lap.theta_pl, formula=_AS_LAPPED.format(x="θum,pl"), clause=laps.EFFECT)
        sheet.held_step("lap_u_min", lap.lap_u_min, clause=laps.lap_u_min_hoops.clause)
    if _PLAIN_FACTOR.name not in sheet.cells:
        plain_factor_step(sheet, found)
    with sheet.only_if(member.lap > 0):
        sheet.held_step(_THETA_U, found.ultimate()[1], _EITHER, clause=ends.theta_u_lap.clause)
    return levels.weaker_end(found)


def short_lap_check(sheet: CalcSheet, found: capacity.Capacity, factors: Factors) -> None:
    member, least = found.column.member, verdict.least_plain_lap(found.column, factors)
    with sheet.only_if(member.plain_bars & (member.lap > 0)):
        sheet.check(
            Text("Lap of plain bars: the least length", "Μάτιση λείων ράβδων: ελάχιστο μήκος"),
            verdict.short_lap_ratio(found.column, factors) <= 1,
            ends.SHORT_LAP,
            name="plain_lap_check",
            lap=member.lap,
            least=least,
            compared=(least, member.lap),
        )
