"""The lines that several templates share: what an existing column's hoops give, and whether shear governs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from kanepe_xl.catalog import Num, Text, given, quantity, require, where
from kanepe_xl.expression.nodes import TRUE
from kanepe_xl.methods.assessment.data import COLUMN_FIELDS
from kanepe_xl.methods.hoops import layout
from kanepe_xl.methods.member import existing, shear, shear_limits
from kanepe_xl.methods.member.records import Hoops
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.existing_column import ExistingColumn, Yield
from kanepe_xl.templates.labels import shown

_DRAWN = tuple(map(quantity, ("hoop_db", "hoop_spacing", "hoop_legs")))
_TOGETHER = Text("all four, to check shear", "και τα τέσσερα, για τον έλεγχο διάτμησης")
_IN_PART = Text(
    "{name} is empty: the hoops are given only in part.",
    "{name}: λείπει η τιμή, ενώ δόθηκαν άλλα στοιχεία των συνδετήρων.",
)
_CRUSHING = quantity("v_r_max").but(
    name="v_r_max_yield", label=Text("Diagonal crushing, up to yield", "Αντοχή σε λοξή θλίψη, έως τη διαρροή")
)
_CROSSING = Text(
    "θy·VR,0/Vy before yield, else θy·(1 + μθ,pl) where VR = Vy; at the worse end",
    "θy·VR,0/Vy πριν από τη διαρροή, αλλιώς θy·(1 + μθ,pl) όπου VR = Vy· στο δυσμενέστερο άκρο",
)
_FAILS_IN_SHEAR = Text(
    "Shear fails at θ = {theta:.5f}, before the target {theta_d}. kanepe-xl assess sizes a jacket for shear too.",
    "Αστοχία σε διάτμηση για θ = {theta:.5f}, πριν από τον στόχο {theta_d}. Ενίσχυση και για διάτμηση δίνει το kanepe-xl assess.",
)


@dataclass(frozen=True, kw_only=True)
class ExistingHoops(Hoops):
    """``known`` says whether they were given at all."""

    known: Num


@dataclass(frozen=True)
class Shear:
    """``theta_shear`` has a value only where ``can_fail``."""

    v_y: Num
    v_r_yield: Num
    v_r_residual: Num
    can_fail: Num
    theta_shear: Num

    def holds_to(self, theta: Num) -> Num:
        return where(self.can_fail, self.theta_shear >= theta, True)


def hoop_data(
    sheet: CalcSheet, column: ExistingColumn, example: Mapping[str, Any] | None = None
) -> ExistingHoops:
    """Without an ``example`` the hoops are optional."""
    optional, example = example is None, example or {}
    numbers = [
        sheet.input(about, example.get(about.name), optional=optional, remark=_TOGETHER if optional else None)
        for about in (*_DRAWN, COLUMN_FIELDS["hoop_fyw"])
    ]
    no_if_empty = Text("empty means no", "το κενό σημαίνει ΟΧΙ") if optional else None
    hooks = sheet.input("hoop_hooks", example.get("hoop_hooks"), optional=optional, remark=no_if_empty)
    db, spacing, legs, fyw = numbers
    known = TRUE
    if optional:
        # The rest may be given once for a building, in which only some columns have hoops.
        known, begun = given(db) & given(fyw), given(db) | given(spacing)
        for about, number in zip(_DRAWN, numbers, strict=False):
            message = _IN_PART.format(name=about.name)
            sheet.validate(require, given(number) | ~begun, message, beside=number, accepted=_TOGETHER)
    with sheet.only_if(known):
        sheet.validate(existing.require_hoops_inside, column.d_1, column.largest_diameter, db)
        sheet.validate(layout.require_hoops_apart, db, spacing)
    return ExistingHoops(
        hoop_db=db, hoop_spacing=spacing, hoop_legs=legs, hoop_fyw=fyw, hoop_hooks=hooks, known=known
    )


def ratio_step(sheet: CalcSheet, column: ExistingColumn, old: ExistingHoops) -> Num:
    about = quantity("rho_s").but(
        label=Text("Ratio of the legs along the load", "Ποσοστό σκελών κατά τη φόρτιση")
    )
    return sheet.step(about, existing.hoop_rho_s.of(column, old), clause="")


def effectiveness_steps(sheet: CalcSheet, c: ExistingColumn, old: ExistingHoops) -> Num:
    """Returns α, for the caller to show."""
    b_0 = sheet.step("b_0", existing.existing_core(c.b, c.d_1, c.db, old.hoop_db))
    h_0 = sheet.step("h_0", existing.existing_core(c.h, c.d_1, c.db, old.hoop_db))
    held = Text(
        "held: a bar for each leg on b, the corners on h", "κατά b μία ράβδος ανά σκέλος, κατά h οι γωνιακές"
    )
    squares = existing.existing_squares(c.b, c.h, c.d_1, c.bars_b, old.hoop_legs)
    sheet.step("bar_squares", squares, formula=held)
    for name, value in (
        ("alpha_n", layout.effectiveness_in_plan(squares, b_0, h_0)),
        ("alpha_s", layout.effectiveness_in_height("single", b_0, h_0, old.hoop_spacing)),
    ):
        sheet.step(quantity(name).but(name=f"hoop_{name}", symbol=f"{quantity(name).symbol},h"), value)
    return existing.alpha_existing.of(c, old)


def crushing_step(sheet: CalcSheet, c: ExistingColumn, **factors: Num) -> Num:
    """It needs no hoops, so a sheet on which they are optional shows it before ``shear_steps``."""
    return sheet.step(_CRUSHING, shear_limits.v_r_max.of(c, **factors))


def shear_steps(
    sheet: CalcSheet,
    column: ExistingColumn,
    old: ExistingHoops,
    yielding: Yield,
    rho_s: Num,
    theta_d: Num,
    confidence_factor: Num = 1,
    gamma_shear: Num = 1,
    lapped: tuple[Num, Num] | None = None,
) -> Shear:
    """``lapped`` is My and θy of the end with a lap. θV is the least of both ends, by the web or by crushing."""
    c, assessed = column, replace(column, fc=column.fc / confidence_factor)
    factors = {"confidence_factor": confidence_factor, "gamma_shear": gamma_shear}

    def resistance(mu_pl: Num) -> Num:
        return shear.v_r.of(c, rho_s=rho_s, fyw=old.hoop_fyw, mu_pl=mu_pl, **factors)

    about = shown("v_n", "VN", "kN", "Shear that the axial force carries", "Συμβολή της αξονικής δύναμης", 2)
    sheet.step(about, shear.axial_share(assessed, c.ls, yielding.xi_y), clause=shear.CLAUSE)
    about = shown("v_c", "Vc", "kN", "Shear that the concrete carries", "Συμβολή του σκυροδέματος", 2)
    sheet.step(about, shear.concrete_share(assessed, c.ls), clause=shear.CLAUSE)
    by_hoops = quantity("v_w").but(label=Text("Shear that the hoops carry", "Συμβολή των συνδετήρων"))
    v_w = sheet.step(by_hoops, shear.v_w(c.b, c.h, c.d_1, rho_s, old.hoop_fyw / confidence_factor))
    if _CRUSHING.name not in sheet.cells:
        crushing_step(sheet, c, **factors)
    at_yield = sheet.step("v_r_yield", resistance(0))
    residual = sheet.step("v_r_residual", resistance(shear.FULL_DECAY))
    mu_pl = sheet.step("mu_pl", shear.plastic_ductility(theta_d, yielding.theta_y))
    at_target = Text("Shear resistance at the target rotation", "Διατμητική αντοχή στη στροφή θd")
    sheet.step(quantity("v_r").but(label=at_target), resistance(mu_pl), main=True)
    about = shown("v_y", "Vy", "kN", "Shear force at flexural yield", "Τέμνουσα κατά την καμπτική διαρροή", 2)
    v_y = sheet.step(about, yielding.m_y / c.ls)
    ductilities = 0, shear.FULL_DECAY
    web = [shear.web_resistance(assessed, c.ls, yielding.xi_y, v_w, mu, gamma_shear) for mu in ductilities]
    crushing = [shear_limits.v_r_max.of(c, mu_pl=mu, **factors).plain for mu in ductilities]
    ends = [(yielding.m_y, yielding.theta_y), *([lapped] if lapped else [])]
    for number, part in enumerate((*web, crushing[1], *(lapped or ())), 1):
        sheet.hidden_step(f"shear_line_{number}_used", part)
    can_fail, crossing = shear.first_failure([web, crushing], ends, c.ls)
    with sheet.only_if(where(old.known, can_fail, False)):
        sheet.step("theta_shear", crossing, formula=_CROSSING, clause=shear.CLAUSE, main=True)
    return Shear(v_y, at_yield, residual, can_fail, crossing)


def shear_in_words(sheet: CalcSheet, found: Shear, theta_d: Num) -> Num:
    never = Text("Shear does not govern at any rotation", "Η διάτμηση δεν είναι κρίσιμη σε καμία στροφή")
    later = Text(
        "Shear holds to the target, and fails at θ = {theta:.5f}",
        "Η διατμητική αντοχή επαρκεί έως τον στόχο· αστοχία για θ = {theta:.5f}",
    )
    first = Text(
        "Shear FAILS at θ = {theta:.5f}, before the target",
        "ΔΙΑΤΜΗΤΙΚΗ ΑΣΤΟΧΙΑ για θ = {theta:.5f}, πριν από τον στόχο",
    )
    theta = found.theta_shear
    fails = where(theta >= theta_d, sheet.text(later, theta=theta), sheet.text(first, theta=theta))
    return where(found.can_fail, fails, sheet.text(never))


def shear_check(
    sheet: CalcSheet, found: Shear, theta_d: Num, *, advisory: bool, compared: tuple[Num, Num] | None = None
) -> None:
    sheet.check(
        Text("No shear failure before θd", "Χωρίς διατμητική αστοχία έως τη θd"),
        found.holds_to(theta_d),
        _FAILS_IN_SHEAR,
        name="shear_check",
        advisory=advisory,
        clause=shear.CLAUSE,
        compared=compared,
        theta=found.theta_shear,
        theta_d=theta_d,
    )
