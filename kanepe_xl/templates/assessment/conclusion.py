"""The verdict on the column as it stands."""

from collections import defaultdict
from operator import attrgetter

from kanepe_xl.catalog import Num, Text, quantity, where
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.expression.nodes import apply
from kanepe_xl.methods.assessment import ends
from kanepe_xl.methods.assessment.data import FACTOR_FIELDS
from kanepe_xl.methods.assessment.records import Column, Factors
from kanepe_xl.methods.assessment.verdict import NOT_CHECKED, Verdict, least_plain_lap
from kanepe_xl.sheets.phrases import first_broken
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.assessment.pairs import Pairs
from kanepe_xl.templates.labels import shown

ROTATION = shown("ratio_rotation", "λθ", "", "Rotation: the worse end", "Στροφή: δυσμενέστερο άκρο", 3)
SHEAR = shown("ratio_shear", "λV", "", "Shear: the worse end", "Διάτμηση: δυσμενέστερο άκρο", 3)
PASSES, FAILS = Text("PASSES", "ΕΠΑΡΚΕΙ"), Text("FAILS", "ΔΕΝ ΕΠΑΡΚΕΙ")
_KINDS = {
    "rotation": (
        Text("Rotation along {side}, θd ≤ θlim", "Στροφή κατά {side}, θd ≤ θlim"),
        Text(
            "Rotation along {side}: θd is {{ratio:.3f}} times the limit.",
            "Στροφή κατά {side}: η θd είναι {{ratio:.3f}} φορές το όριο.",
        ),
    ),
    "shear": (
        Text("Shear along {side}, VEd ≤ VR", "Διάτμηση κατά {side}, VEd ≤ VR"),
        Text(
            "Shear along {side}: VEd is {{ratio:.3f}} times VR.",
            "Διάτμηση κατά {side}: η VEd είναι {{ratio:.3f}} φορές τη VR.",
        ),
    ),
}
_CLAUSES = {"rotation": "KAN.EPE 2012 §9", "shear": "EN 1998-3 (A.12, A.16)"}
_BASIS = Text(
    "{code!s}, level {level!s}; CF {cf}, γRd {gamma_rd}, γel {gamma_shear}",
    "{code!s}, στάθμη {level!s}· CF {cf}, γRd {gamma_rd}, γel {gamma_shear}",
)


def ratio_steps(pairs: Pairs) -> None:
    for about in (ROTATION, SHEAR):
        pairs.step(about, attrgetter(about.name), main=True)


def add_verdict(sheet: CalcSheet, verdict: Verdict, factors: Factors, rules: list[Rule]) -> None:
    pairs, column = Pairs(sheet, verdict.h, verdict.b), verdict.h.capacity.column
    pairs.heading(Text("Demand over capacity", "Λόγοι απαίτησης προς ικανότητα"))
    ratio_steps(pairs)
    sheet.hidden_step(quantity("ratio").but(name="ratio_lap", symbol="λℓ"), verdict.ratio_lap)
    largest = Text("the largest of them", "ο μεγαλύτερος όλων")
    ratio = sheet.step("ratio", verdict.ratio, formula=largest, main=True)
    governs = sheet.hidden_step(quantity("governs").but(options=()), verdict.governs)
    words = sheet.text(
        "{word!s}: λ = {ratio:.3f}, {governs!s}",
        word=where(ratio <= 1, sheet.text(PASSES), sheet.text(FAILS)),
        ratio=ratio,
        governs=sheet.labelled(quantity("governs"), governs),
    )
    sheet.answer(Text("The column as it stands", "Υφιστάμενο υποστύλωμα"), words)
    sheet.answer(Text("Basis", "Βάση ελέγχου"), _basis_in_words(sheet, factors))
    _assumptions(sheet, column)

    sheet.heading(Text("Checks", "Έλεγχοι"))
    for kind, (title, message) in _KINDS.items():
        for side in "hb":
            found = verdict.ratios[f"{kind}_{side}"]
            sheet.check(
                title.format(side=side),
                found <= 1,
                message.format(side=side),
                name=f"{kind}_{side}_check",
                clause=_CLAUSES[kind],
                mark="unconfirmed" if kind == "rotation" else None,
                ratio=found,
            )
    with sheet.only_if(column.member.plain_bars & (column.member.lap > 0)):
        lap, least = column.member.lap, least_plain_lap(column, factors)
        title = Text("Lap of the plain bars", "Μάτιση λείων ράβδων")
        sheet.check(
            title, least <= lap, ends.SHORT_LAP, name="lap_check", mark="unconfirmed", lap=lap, least=least
        )
    _range_checks(sheet, rules)


def _assumptions(sheet: CalcSheet, column: Column) -> None:
    member = column.member
    lapped = Text(
        "One end has the lap, and the index s marks its values.",
        "Το ένα άκρο έχει τη μάτιση· οι τιμές του έχουν δείκτη s.",
    )
    hooked = Text(" The plain bars are taken to have hooks.", " Οι λείες ράβδοι θεωρούνται με άγκιστρα.")
    secondary = Text(
        " As a secondary member, it has γc = γs = γel = 1 in shear.",
        " Ως δευτερεύον στοιχείο έχει γc = γs = γel = 1 στη διάτμηση.",
    )
    conditional = (
        (member.lap > 0, lapped),
        ((member.lap > 0) & member.plain_bars, hooked),
        (column.secondary, secondary),
    )
    sheet.assumption(apply("join", *(where(holds, sheet.text(words), "") for holds, words in conditional)))
    sheet.assumption(NOT_CHECKED)


def _basis_in_words(sheet: CalcSheet, factors: Factors) -> Num:
    code, level = (
        sheet.labelled(FACTOR_FIELDS[name], getattr(factors, name)) for name in ("code", "performance_level")
    )
    numbers = {
        "cf": factors.confidence_factor,
        "gamma_rd": factors.gamma_rd,
        "gamma_shear": factors.gamma_shear,
    }
    return sheet.text(_BASIS, code=code, level=level, **numbers)


def _range_checks(sheet: CalcSheet, rules: list[Rule]) -> None:
    """One row for each kind of warning, whichever direction or end raises it."""
    by_title: dict[Text, dict[Num, Rule]] = defaultdict(dict)
    for rule in rules:
        if rule.title:
            # A branch that is not taken has no values, and a spreadsheet's OR does not pass over it.
            ok = apply("if_error", rule.ok, True)
            by_title[rule.title].setdefault(ok, rule._replace(ok=ok))
    for title, alike in by_title.items():
        why = first_broken(list(alike.values()), sheet.book.lang)
        # The first rule is that of direction h with the mean strengths; its figures show unless another is broken.
        first = next(iter(alike.values()))
        ok = first.ok.args[0]
        compared = {"less": ok.args, "less_equal": ok.args, "greater_equal": ok.args[::-1]}.get(ok.op)
        if "combined" in first.values:
            compared = first.values["combined"], 1
        message = Text("{why!s}", "{why!s}")
        with sheet.only_if(first.values.get("applies", True)):
            sheet.check(title, apply("and", *alike), message, advisory=True, compared=compared, why=why)
