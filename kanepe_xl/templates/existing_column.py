"""The lines that several templates share: an existing column's data, and its yield and failure."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from kanepe_xl.catalog import Num, Option, Quantity, Text, given, otherwise, quantity, where
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods import materials
from kanepe_xl.methods.assessment.records import LAP
from kanepe_xl.methods.member import existing, rotation
from kanepe_xl.methods.member.records import Member, Section
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.labels import renamed, shown

# fmt: off
WORKED_EXAMPLE = {
    "b": 400, "h": 400, "d_1": 56, "bars_b": 3, "bars_h": 3, "db": 16, "fck": 16, "fyk": 400,
    "axial": 716.8, "height": 3, "pre_1985": False, "gamma_rd": 1,
}
_RATIOS = (
    shown("delta", "δ′", "", "Depth of the bars, over d", "Ανηγμένη απόσταση οπλισμού"),
    shown("modular_ratio", "a", "", "Modular ratio", "Λόγος μέτρων ελαστικότητας", 3),
    shown("rho", "ρ", "", "Ratio of the tension steel", "Ποσοστό εφελκυόμενου οπλισμού"),
    shown("rho_2", "ρ′", "", "Ratio of the compression steel", "Ποσοστό θλιβόμενου οπλισμού"),
    shown("rho_v", "ρv", "", "Ratio of the web steel", "Ποσοστό ενδιάμεσου οπλισμού"),
)
_MECHANICAL_RATIOS = (
    shown("omega", "ω", "", "Mechanical ratio, tension and web steel",
          "Μηχανικό ποσοστό εφελκυόμενου και ενδιάμεσου οπλισμού"),
    shown("omega_2", "ω′", "", "Mechanical ratio, compression steel", "Μηχανικό ποσοστό θλιβόμενου οπλισμού"),
)
# fmt: on
_AS_THE_CORNERS = Text("if empty, db", "αν είναι κενό, db")
_NO_LAP = Text(
    "Laps were not checked: give the length of the lap, or 0 for none.",
    "Οι ματίσεις δεν ελέγχθηκαν: δώστε το μήκος τους (lap), ή 0 αν δεν υπάρχουν.",
)
_AS_RIBBED = Text(
    "Plain bars were not checked: the kind of bar is not given, so they were taken as ribbed.",
    "Δεν έγινε έλεγχος για λείες ράβδους: το είδος των ράβδων δεν δόθηκε και θεωρήθηκαν με νευρώσεις.",
)
_AS_PLAIN = Text(
    "The lapped bars were taken as plain, being of mild steel: their kind is not given.",
    "Οι ματισμένες ράβδοι θεωρήθηκαν λείες, ως μαλακός χάλυβας: το είδος τους δεν δόθηκε.",
)
MEAN_VALUES = Text(
    "Judged on mean values, with {over!s}γRd = {gamma_rd} in rotation and γel = {gamma_shear} in shear. "
    "For a verdict with all the code's factors, use kanepe-xl assess.",
    "Έλεγχος με μέσες τιμές, με {over!s}γRd = {gamma_rd} στη στροφή και γel = {gamma_shear} στη διάτμηση. "
    "Για αποτίμηση με όλους τους συντελεστές του κανονισμού: kanepe-xl assess.",
)
_ANNEX = "KAN.EPE 2012 Annex 7A"
_ULTIMATE = "KAN.EPE 2012 §7.2.4.1"
_GOVERNS = Quantity(
    "yield_governed_by",
    "",
    "",
    Text("Yield criterion", "Κριτήριο διαρροής"),
    options=(Option("steel", Text("steel", "χάλυβας")), Option("concrete", Text("concrete", "σκυρόδεμα"))),
)


@dataclass(frozen=True, kw_only=True)
class ExistingColumn(Member):
    """A member on a sheet, with the cells that were typed beside it. All but ``gamma_rd`` may be empty.

    ``lap_known`` and ``bars_known`` are None on a sheet without ``lap_data``.
    """

    gamma_rd: Num
    typed_fck: Num
    typed_fyk: Num
    height: Num
    plain_lap_factor: Num | None = None
    lap_known: Num | None = None
    bars_known: Num | None = None


@dataclass(frozen=True)
class Yield:
    """``theta_y`` is the one in use, typed in or not."""

    xi_y: Num
    phi_y: Num
    m_y: Num
    av: Num
    theta_y: Num
    theta_y_computed: Num


def column_data(
    sheet: CalcSheet, example: Mapping[str, Any] = WORKED_EXAMPLE, side_bars: bool = False
) -> ExistingColumn:
    drawn = {name: sheet.input(name, example[name]) for name in ("b", "h", "d_1", "bars_b", "bars_h", "db")}
    if side_bars:
        drawn["db_side"] = sheet.input("db_side", None, optional=True, remark=_AS_THE_CORNERS)
    s = Section(**drawn)
    sheet.validate(materials.require_bars_fit, s.b, s.h, s.d_1, s.largest_diameter, s.bars_b, s.bars_h)
    fck, fc = one_of_two(sheet, "fck", "fc", example, materials.mean_strength)
    fyk, fy = one_of_two(sheet, "fyk", "fy", example, materials.mean_strength)
    axial = sheet.input("axial", example["axial"])
    height, ls = one_of_two(sheet, "height", "ls", example, lambda height: height / 2)
    older = Text("if so, θum is divided by 1.2", "αν ΝΑΙ, η θum διαιρείται με 1.2")
    pre_1985 = sheet.input("pre_1985", example["pre_1985"], remark=older)
    divides = Text("divides the rotation capacity", "διαιρεί την ικανότητα στροφής")
    gamma_rd = sheet.input("gamma_rd", example["gamma_rd"], remark=divides)
    in_use = quantity("fck").but(
        name="fck_used", label=Text("Characteristic strength in use", "Χαρακτηριστική αντοχή υπολογισμού")
    )
    fck_used = sheet.step(in_use, otherwise(fck, materials.characteristic_strength(fc)))
    ec = sheet.derived("ec", materials.concrete_modulus(fck_used))
    column = ExistingColumn(
        **drawn, fc=fc, fy=fy, fck=fck_used, ec=ec, axial=axial, ls=ls, pre_1985=pre_1985, gamma_rd=gamma_rd,
        typed_fck=fck, typed_fyk=fyk, height=height,
    )  # fmt: skip
    if side_bars:
        sheet.hidden_step(quantity("db_side").but(name="db_side_used"), column.side_diameter)
        sheet.hidden_step(
            quantity("db").but(name="db_largest_used", symbol="db,max"), column.largest_diameter
        )
        words = "Mean diameter of the tension bars", "Μέση διάμετρος εφελκυόμενων ράβδων"
        sheet.step(renamed("db", "db_mean", "db,m", *words), column.slip_diameter)
    for name in ("as_1", "as_2", "as_v"):
        sheet.step(name, getattr(column, name), clause="")
    return column


def lap_data(sheet: CalcSheet, c: ExistingColumn, example: Mapping[str, Any] | None = None) -> ExistingColumn:
    """Optional inputs. An empty lap is none; bars of an unstated kind are ribbed, unless mild steel is lapped."""
    example = example or {}
    unchecked = Text("if empty, not checked", "αν είναι κενό, δεν ελέγχεται")
    typed = sheet.input(LAP, example.get("lap"), optional=True, remark=unchecked)
    divides = Text("if so, θum is divided by 1.2, once", "αν ΝΑΙ, η θum διαιρείται με 1.2, μία φορά")
    plain = sheet.input("plain_bars", example.get("plain_bars"), optional=True, remark=divides)
    by_code = Text("if empty, by the rule below", "αν είναι κενό, από τον κανόνα πιο κάτω")
    factor = sheet.input("plain_lap_factor", None, optional=True, remark=by_code)
    bars_known = sheet.cells["plain_bars"].ref != ""
    lap = sheet.hidden_step(LAP.but(name="lap_taken"), otherwise(typed, 0))
    plain = where(bars_known, plain, (lap > 0) & existing.is_mild(c.fy))
    sheet.hidden_step(quantity("plain_bars").but(name="plain_bars_taken"), plain)
    old = Text("before 1985, or plain bars", "προ του 1985 ή λείες ράβδοι")
    sheet.hidden_step(quantity("pre_1985").but(name="is_old_used", label=old), c.pre_1985 | plain)
    return replace(
        c, lap=lap, plain_bars=plain, plain_lap_factor=factor, lap_known=given(typed), bars_known=bars_known
    )


def one_of_two(
    sheet: CalcSheet, first: str, second: str, example: Mapping[str, Any], rule: Any
) -> tuple[Num, Num]:
    """Two inputs of which one is enough: the second follows from the first by ``rule``."""
    either = Text("give {a}, {b} or both", "δώστε {a}, {b} ή και τα δύο").format(
        a=quantity(first).symbol, b=quantity(second).symbol
    )
    one = sheet.input(first, example.get(first), optional=True, remark=either)
    absent = Text("Give {a} or {b}.", "Δώστε το {a} ή το {b}.").format(a=first, b=second)
    return one, sheet.derived(
        second, where(given(one), rule(one), None), absent=absent, typed=example.get(second)
    )


def yield_steps(sheet: CalcSheet, c: ExistingColumn) -> Yield:
    state = rotation.yield_state(c, c.ec)
    sheet.step("es", materials.ES, formula="")
    sheet.step("d", state.d)
    ratios = state.delta, state.modular_ratio, state.rho_1, state.rho_2, state.rho_v
    for about, value in zip(_RATIOS, ratios, strict=True):
        sheet.step(about, value)
    _branch_steps(sheet, state.steel, "steel", "₁", Text("Steel yields", "Διαρροή χάλυβα"), ("A.4", "A.1"))
    concrete = Text("Concrete yields", "Διαρροή σκυροδέματος")
    _branch_steps(sheet, state.concrete, "concrete", "₂", concrete, ("A.5", "A.2"))
    phi_y = sheet.step("phi_y", rotation.phi_y.of(c))
    sheet.step(_GOVERNS, where(state.steel.phi <= state.concrete.phi, "steel", "concrete"), formula="")
    xi_y = sheet.step("xi_y", rotation.xi_y.of(c))
    m_y = sheet.step("m_y", rotation.m_y.of(c))
    about = shown("size_factor", "k", "", "Size factor of VRc", "Συντελεστής κλίμακας της VRc", 3)
    sheet.step(about, rotation.size_factor(state.d))
    v_rc = sheet.step("v_rc", rotation.v_rc.of(c))
    av = sheet.derived("av", rotation.cracks_before_yield(v_rc, m_y, c.ls))
    sheet.step("z", rotation.lever_arm(c.h, c.d_1))
    words = "Chord rotation at yield, by (Σ.2)", "Γωνία στροφής διαρροής από τη (Σ.2)"
    by_formula = renamed("theta_y", "theta_y_computed", "θy,Σ.2", *words)
    computed = sheet.step(by_formula, rotation.theta_y.of(c, db=c.slip_diameter, av=av))
    in_use = Text("Chord rotation at yield, in use", "Γωνία στροφής διαρροής υπολογισμού")
    theta_y = sheet.derived(quantity("theta_y").but(label=in_use), computed)
    sheet.step("effective_stiffness", rotation.effective_stiffness(m_y, c.ls, theta_y))
    return Yield(xi_y, phi_y, m_y, av, theta_y, computed)


def _branch_steps(
    sheet: CalcSheet, branch: rotation.Branch, name: str, index: str, case: Text, clauses: tuple[str, str]
) -> None:
    for key, symbol, unit, what, value, clause in (
        ("a", "A", "", Text("term A", "όρος A"), branch.a_term, clauses[0]),
        ("b", "B", "", Text("term B", "όρος B"), branch.b_term, clauses[0]),
        ("xi", "ξ", "", Text("compression zone", "θλιβόμενη ζώνη"), branch.xi, "A.3"),
        ("phi", "φ", "1/m", Text("curvature", "καμπυλότητα"), branch.phi, clauses[1]),
    ):
        about = Quantity(f"{key}_{name}", symbol + index, unit, case + ": " + what, digits=7 if unit else 5)
        sheet.step(about, value, clause=f"{_ANNEX} ({clause})")


def axial_ratio_step(sheet: CalcSheet, column: ExistingColumn) -> Num:
    return sheet.step("nu", rotation.axial_ratio.of(column))


def mechanical_ratio_steps(sheet: CalcSheet, c: ExistingColumn) -> None:
    for about, ratio in zip(_MECHANICAL_RATIOS, rotation.mechanical_ratios(c), strict=True):
        sheet.step(about, ratio, clause=_ULTIMATE)


def unconfined_rotation_steps(sheet: CalcSheet, c: ExistingColumn) -> Num:
    mechanical_ratio_steps(sheet, c)
    label = Text("Ultimate chord rotation without confinement", "Γωνία στροφής αστοχίας χωρίς περίσφιγξη")
    capacity = rotation.theta_um.of(c, pre_1985=c.is_old, gamma_rd=c.gamma_rd)
    return sheet.step(quantity("theta_um").but(label=label), capacity, main=True)


def data_checks(sheet: CalcSheet, c: ExistingColumn, yielding: Yield) -> None:
    """Verdicts on what was typed in."""
    sheet.check(
        Text("θy is the one computed", "Η θy είναι η υπολογισμένη"),
        ~sheet.was_typed(yielding.theta_y),
        Text(
            "θy = {typed:.6f} was typed in; (Σ.2) gives {computed:.6f}.",
            "Η θy = {typed:.6f} δόθηκε από τον χρήστη· η (Σ.2) δίνει {computed:.6f}.",
        ),
        advisory=True,
        typed=yielding.theta_y,
        computed=yielding.theta_y_computed,
    )
    with collecting() as rules:
        existing.expect_data_agree(c, c.typed_fyk, c.height)
    for rule in rules:
        sheet.check(rule.title or rule.message, rule.ok, rule.message, advisory=True, **rule.values)


def data_notes(sheet: CalcSheet, column: ExistingColumn) -> None:
    """Says which data were not given, and what was taken for them."""
    c, ratio = column, materials.MEAN_OVER_CHARACTERISTIC
    taken = Text(
        "{name} = {value:.1f} MPa was taken as {how}.", "Λήφθηκε {name} = {value:.1f} MPa, ως {how}."
    )
    for name, value, how, absent in (
        ("fc", c.fc, f"{ratio}·fck", ~sheet.was_typed(c.fc)),
        ("fck", c.fck, f"fc/{ratio}", ~given(c.typed_fck)),
        ("fy", c.fy, f"{ratio}·fyk", ~sheet.was_typed(c.fy)),
    ):
        sheet.note(absent, taken, name=name, value=value, how=how)
    if c.lap_known is not None and c.bars_known is not None:
        sheet.note(~c.lap_known, _NO_LAP)
        sheet.note(~c.bars_known & ~c.plain_bars, _AS_RIBBED)
        sheet.note(~c.bars_known & c.plain_bars, _AS_PLAIN)


def basis_in_words(
    sheet: CalcSheet, gamma_rd: Num, gamma_shear: Num, confidence_factor: Num | None = None
) -> Num:
    """What to say beside a verdict that is not that of ``assess``."""
    over = "" if confidence_factor is None else sheet.text("CF = {cf}, ", cf=confidence_factor)
    return sheet.text(MEAN_VALUES, over=over, gamma_rd=gamma_rd, gamma_shear=gamma_shear)
