"""What an existing column can do as it stands: in flexure, in shear, and at each performance level."""

from dataclasses import replace

import numpy as np

from kanepe_xl.catalog import Num, Option, Quantity, Text, pick, quantity
from kanepe_xl.catalog.quantities import LEVELS
from kanepe_xl.methods.assessment import levels
from kanepe_xl.methods.assessment.capacity import Capacity
from kanepe_xl.methods.assessment.ends import DEMANDED
from kanepe_xl.methods.assessment.records import Factors
from kanepe_xl.methods.assessment.verdict import short_lap_ratio
from kanepe_xl.methods.member import existing as assessment
from kanepe_xl.methods.member import rotation, shear
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.chart import Series, add_chart
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates import existing_hoops, existing_laps, one_direction
from kanepe_xl.templates.existing_column import ExistingColumn, Yield
from kanepe_xl.templates.existing_hoops import ExistingHoops, Shear
from kanepe_xl.templates.labels import renamed, shown

_TAB = Text("Existing column", "Υφιστάμενο υποστύλωμα")
_TITLE = Text("Assessment of an existing column", "Αποτίμηση υφιστάμενου υποστυλώματος")
_SUBTITLE = Text("KAN.EPE 2012, ch. 7 and 9; EN 1998-3", "ΚΑΝ.ΕΠΕ. 2012, κεφ. 7 και 9· EN 1998-3")
_EXAMPLE = existing.WORKED_EXAMPLE | {
    "gamma_rd": assessment.LEVEL_GAMMA_RD,
    "hoop_db": 8,
    "hoop_spacing": 200,
    "hoop_legs": 2,
    "hoop_fyw": 253,
    "hoop_hooks": False,
}
_LEVEL = Text("Level ", "Στάθμη ")
_V_ED = renamed("v_r", "v_ed", "VEd", "Shear force at θd, worse end", "Δρώσα τέμνουσα, δυσμενέστερο άκρο")
_V_R = renamed("v_r", "v_r_end", "VR,d", "Resistance of that end", "Αντοχή του άκρου αυτού")
_THETA = shown("theta", "θ", "rad", "Chord rotation", "Γωνία στροφής χορδής", 4)
_FORCE = shown("force", "V", "kN", "Shear force", "Τέμνουσα δύναμη", 1)


def add_sheet(book: Book) -> None:
    sheet = CalcSheet(book, _TAB, _TITLE, _SUBTITLE, prefix="existing_")
    sheet.keep_workings()
    sheet.heading(Text("Data: the column and the demand", "Δεδομένα: υποστύλωμα και απαίτηση"))
    theta_d = sheet.input(quantity("theta_d").but(label=DEMANDED.label), 0.02)
    sought = Text("Performance level sought", "Επιδιωκόμενη στάθμη επιτελεστικότητας")
    level = sheet.input(quantity("performance_level").but(label=sought), "c")
    column = existing.lap_data(sheet, existing.column_data(sheet, _EXAMPLE))
    sheet.heading(Text("Data: the hoops and the factors", "Δεδομένα: συνδετήρες και συντελεστές"))
    old = existing_hoops.hoop_data(sheet, column, _EXAMPLE)
    divides = Text("divides the strengths in θum and VR", "διαιρεί τις αντοχές στις θum και VR")
    confidence = sheet.input("confidence_factor", 1, remark=divides)
    gamma_shear = sheet.input("gamma_shear", 1)
    factors = existing_laps.factors_of(column, gamma_shear, confidence)
    factors = replace(factors, level_b_factor=sheet.input("level_b_factor", assessment.LEVEL_B_FACTOR))

    sheet.heading(Text("Yield, with the mean strengths", "Διαρροή, με τις μέσες αντοχές"))
    yielding = existing.yield_steps(sheet, column)
    sheet.heading(Text("Failure in flexure", "Αστοχία σε κάμψη"))
    model = _flexure(sheet, column, old, factors, yielding)
    sheet.heading(Text("The end with a lap", "Το άκρο με μάτιση"))
    with sheet.only_if(column.lap > 0):
        theta_u = existing_laps.lapped_end_steps(sheet, model)
    sheet.heading(Text("Failure in shear", "Αστοχία σε διάτμηση"))
    found = existing_hoops.shear_steps(
        sheet, column, old, yielding, model.rho_s, theta_d, confidence, gamma_shear, model.lapped_yield
    )
    v_ed, v_r = levels.worse_in_shear(model, theta_d, factors)
    sheet.step(_V_ED, v_ed, formula="min(1; θd/θy)·My/Ls")
    sheet.step(_V_R, v_r, formula=Text("VR, with that end's θy", "η VR, με τη θy του άκρου αυτού"))
    lap_will_do = short_lap_ratio(model.column, factors) <= 1
    failure = found.can_fail, found.theta_shear
    first = Text("the least of θum, θu,s and θV", "η μικρότερη από τις θum, θu,s και θV")
    capacity = levels.until_failure(theta_u, *failure, lap_will_do)
    sheet.step("theta_capacity", capacity, formula=first, main=True)
    mode = sheet.step("failure_mode", levels.failure_mode(model, *failure), formula="")

    sheet.heading(Text("Performance levels", "Στάθμες επιτελεστικότητας"))
    own = levels.flexural_limits(model, factors)
    limits = levels.capped_by_later_levels(
        own[0], own[1], levels.until_failure(own[2], *failure, lap_will_do)
    )
    _level_steps(sheet, own, limits)
    _answers(sheet, found, mode, capacity, limits, theta_d)
    one_direction.state_basis(sheet, column.gamma_rd, gamma_shear, confidence)
    one_direction.draw(sheet, column, old)
    _chart(sheet, found, yielding, theta_u, limits, theta_d)

    sheet.heading(Text("Checks", "Έλεγχοι"))
    allowed = pick(level, a=limits[0], b=limits[1], c=limits[2])
    sheet.hidden_step(quantity("theta_limit").but(name="theta_limit_used"), allowed)
    sheet.check(
        Text("The level sought is met", "Η επιδιωκόμενη στάθμη ικανοποιείται"),
        theta_d <= allowed,
        Text(
            "θd = {theta_d} is over the {allowed:.5f} that the level allows.",
            "Η θd = {theta_d} υπερβαίνει το όριο {allowed:.5f} της στάθμης.",
        ),
        name="level_check",
        clause=levels.theta_limit.clause,
        mark="unconfirmed",
        theta_d=theta_d,
        allowed=allowed,
    )
    sheet.check(
        Text("No shear failure up to θd", "Χωρίς διατμητική αστοχία έως τη θd"),
        found.holds_to(theta_d),
        Text(
            "Shear fails at θ = {theta:.5f}, before θd.",
            "Αστοχία σε διάτμηση για θ = {theta:.5f}, πριν από τη θd.",
        ),
        name="shear_check",
        clause=shear.CLAUSE,
        compared=(v_ed, v_r),
        theta=found.theta_shear,
    )
    existing_laps.short_lap_check(sheet, model, factors)
    # fc/CF is in range wherever fc is, so of two checks with one title the first will do.
    sheet.range_checks(None, once_each=True)
    existing.data_checks(sheet, column, yielding)
    existing.data_notes(sheet, column)
    sheet.finish()


def _flexure(
    sheet: CalcSheet, column: ExistingColumn, old: ExistingHoops, factors: Factors, yielding: Yield
) -> Capacity:
    """θum is the mean value; the levels apply γRd."""

    def divided(name: str, symbol: str, en: str, el: str, mean: Num) -> Num:
        about = shown(f"{name}_assessed", f"{symbol}′", "MPa", f"{en}, over CF", f"{el}, διά CF", 2)
        return sheet.step(about, assessment.assessed_strength(mean, factors.confidence_factor))

    fc = divided("fc", "fc", "Concrete strength", "Αντοχή σκυροδέματος", column.fc)
    fy = divided("fy", "fy", "Yield stress of the bars", "Τάση διαρροής ράβδων", column.fy)
    fyw = divided("fyw", "fyh", "Yield stress of the hoops", "Τάση διαρροής συνδετήρων", old.hoop_fyw)
    c = replace(column, fc=fc, fy=fy)
    rho_s = existing_hoops.ratio_step(sheet, c, old)
    alpha = sheet.derived("alpha", existing_hoops.effectiveness_steps(sheet, c, old))
    existing.axial_ratio_step(sheet, c)
    existing.mechanical_ratio_steps(sheet, c)
    mean = Text("Ultimate chord rotation, mean", "Μέση γωνία στροφής χορδής στην αστοχία")
    theta_um = rotation.theta_um.of(c, alpha=alpha, rho_s=rho_s, fyw=fyw, rho_d=0, pre_1985=c.is_old)
    sheet.step(quantity("theta_um").but(label=mean), theta_um, main=True)
    model = existing_laps.capacity_of(sheet, column, old, factors, yielding)
    sheet.written_as(model.alpha, alpha)
    model = model._replace(theta_um=theta_um / rotation.reduced_capacity(1, c.is_old, 1))
    sheet.written_as(model.ultimate()[0], sheet.cells["theta_um"].ref)
    return model


def _level_steps(sheet: CalcSheet, in_flexure: list[Num], governing: list[Num]) -> None:
    def about(level: Option, name: str, symbol: str, what: Text) -> Quantity:
        words = {"symbol": symbol + level.label.en, "label": _LEVEL + level.label + what}
        return quantity("theta_limit").but(name=f"theta_{name}_{level.key}", **words)

    for level, limit in zip(LEVELS, in_flexure, strict=True):
        row = about(level, "flexure", "θf,", Text(": limit in flexure", ": όριο σε κάμψη"))
        sheet.step(row, limit, clause=levels.theta_limit.clause, mark="unconfirmed")
    for level, limit in zip(LEVELS[::-1], governing[::-1], strict=True):
        row = about(level, "limit", "θlim,", Text(": limit that governs", ": κρίσιμο όριο"))
        sheet.step(row, limit, mark="unconfirmed", main=True)


def _answers(
    sheet: CalcSheet, found: Shear, mode: Num, capacity: Num, limits: list[Num], theta_d: Num
) -> None:
    sheet.heading(Text("Result", "Αποτέλεσμα"))
    how = sheet.labelled(quantity("failure_mode"), mode)
    fails = Text("At θ = {theta:.5f}, in {how!s}", "Για θ = {theta:.5f}, σε {how!s}")
    sheet.answer(Text("First failure", "Πρώτη αστοχία"), sheet.text(fails, theta=capacity, how=how))
    sheet.answer(Text("Shear", "Διάτμηση"), existing_hoops.shear_in_words(sheet, found, theta_d))
    met = [
        sheet.text(
            _LEVEL + level.label + Text(", up to θ = {limit:.5f}", ", έως θ = {limit:.5f}"), limit=limit
        )
        for level, limit in zip(LEVELS, limits, strict=True)
    ]
    none = sheet.text(
        Text("NONE: level Γ ends at θ = {limit:.5f}", "ΚΑΜΙΑ: η στάθμη Γ ικανοποιείται έως θ = {limit:.5f}"),
        limit=limits[-1],
    )
    sheet.answer(
        Text("Level met at θd (unconfirmed)", "Στάθμη για θd (ανεπιβεβαίωτο)"),
        np.select([theta_d <= limit for limit in limits], met, none),
    )


def _chart(
    sheet: CalcSheet, found: Shear, yielding: Yield, theta_um: Num, limits: list[Num], theta_d: Num
) -> None:
    sheet.heading(Text("Force against rotation", "Διάγραμμα δύναμης – γωνίας στροφής"))
    theta_y, decayed = yielding.theta_y, (1 + shear.FULL_DECAY) * yielding.theta_y

    def force_at(theta: Num) -> Num:
        return found.v_y * np.minimum(1, theta / theta_y)

    bend = np.minimum(theta_y, theta_um)
    last = 1.1 * np.maximum(np.maximum(theta_um, theta_d), decayed)
    backbone = ((0, 0), (bend, force_at(bend)), (theta_um, force_at(theta_um)), (theta_um, 0))
    resistance = (
        (0, found.v_r_yield),
        (theta_y, found.v_r_yield),
        (decayed, found.v_r_residual),
        (last, found.v_r_residual),
    )
    marks = [(_LEVEL + level.label, limit) for level, limit in zip(LEVELS, limits, strict=True)]
    marks.append((Text("Demand θd", "Απαίτηση θd"), theta_d))
    in_flexure, in_shear = Text("Flexure", "Κάμψη"), Text("Shear resistance", "Διατμητική αντοχή")
    table = Table(
        sheet,
        [
            Column(_THETA, in_flexure + ": θ", 2),
            Column(_FORCE, span=1),
            Column(_THETA, Text("Shear", "Διάτμηση") + ": θ", 2),
            Column(_FORCE, "VR", 1),
            Column(_THETA.but(unit=""), Text("Point", "Σημείο"), 3),
            Column(_THETA, span=1),
            Column(_FORCE, span=2),
        ],
    )
    for flexure, limit, (name, theta) in zip(backbone, resistance, marks, strict=True):
        table.row(*flexure, *limit, name, theta, force_at(theta))
    points = zip(marks, table.refs(5), table.refs(6), strict=True)
    add_chart(
        sheet,
        Text(
            "Backbone, shear limit and performance levels",
            "Σκελετικό διάγραμμα, διατμητική αντοχή και στάθμες",
        ),
        _THETA,
        _FORCE,
        [
            Series(in_flexure, table.refs(0), table.refs(1)),
            Series(in_shear, table.refs(2), table.refs(3), "dashed"),
            *(Series(name, [x], [y], "points") for (name, _), x, y in points),
        ],
        height=225,
    )
