"""A sheet's errors, verdicts and notes."""

from collections.abc import Sequence
from typing import Any

from kanepe_xl.catalog import Text, where
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.expression.nodes import TRUE, Expr, apply, lift
from kanepe_xl.sheets import style
from kanepe_xl.sheets.comparison import comparisons, figures
from kanepe_xl.sheets.display import Display
from kanepe_xl.sheets.grid import Row
from kanepe_xl.sheets.inputs import Inputs
from kanepe_xl.sheets.page import (
    BROKEN_RULE,
    CLAUSE,
    DESCRIPTION,
    HELPERS,
    PRINTED,
    REASON,
    SYMBOL,
    TEXT_SPAN,
    VALUE,
    Page,
)
from kanepe_xl.sheets.phrases import first_broken, longest

# What the named cells hold, for programs to read. The page shows a failure as FALLS_SHORT.
OK, WARNING, ERROR = Text("OK", "ΕΝΤΑΞΕΙ"), Text("WARNING", "ΠΡΟΣΟΧΗ"), Text("ERROR", "ΣΦΑΛΜΑ")
FAILS, FALLS_SHORT = Text("FAILS", "ΔΕΝ ΙΣΧΥΕΙ"), Text("FAILS", "ΔΕΝ ΕΠΑΡΚΕΙ")
TONES = {OK: style.GOOD, WARNING: style.CAUTION, FAILS: style.BAD, ERROR: style.BAD}
NOTHING = "—"
REFERENCE = Text("Reference", "Παραπομπή")
_DEMAND, _LIMIT, _RATIO = SYMBOL, SYMBOL + 2, SYMBOL + 4
CHECK_HEADS = (
    (DESCRIPTION, TEXT_SPAN, Text("Check", "Έλεγχος")),
    (_DEMAND, 2, Text("Demand", "Απαίτηση")),
    (_LIMIT, 2, Text("Limit", "Όριο")),
    (_RATIO, 1, Text("Ratio", "Λόγος")),
    (VALUE, 2, Text("Verdict", "Αποτέλεσμα")),
    (CLAUSE, 1, REFERENCE),
)


class Checks:
    """``errors``, ``warnings`` and ``notes`` are cells, each empty or one message.

    ``failures`` are those of the warnings that come from a verification. ``assumptions`` are the notes and whatever
    else a first page states with them, and ``leading`` those of the ``verdicts`` that it shows.
    """

    def __init__(self, page: Page, inputs: Inputs) -> None:
        self.page, self.book, self.inputs, self.display = page, page.book, inputs, Display(page)
        self.errors: list[Expr] = []
        self.warnings: list[Expr] = []
        self.failures: list[Expr] = []
        self.notes: list[Expr] = []
        self.assumptions: list[Expr] = []
        self.verdicts: set[Row] = set()
        self.leading: list[Row] = []
        self.pending: dict[tuple[Expr, Expr], Rule] = {}
        self._listed: set[tuple[Expr, Expr]] = set()
        self._enforced: dict[tuple[Expr, Expr], Expr] = {}

    def enforce(self, row: Row, name: str, rules: Sequence[Rule], applies: Expr) -> Expr:
        """The condition that no rule of a step is broken. Its warnings wait for the list of checks."""
        earlier, new = [], []
        for rule in rules:
            keys = ((rule.ok, TRUE), (rule.ok, applies))
            if rule.severity == "warning":
                if self._listed.isdisjoint(keys):
                    self._listed.add(keys[1])
                    self.pending[keys[1]] = rule
            elif not self.inputs.adopt(rule.only_where(applies)):
                cell = next((self._enforced[key] for key in keys if key in self._enforced), None)
                earlier.append(cell) if cell is not None else new.append(rule)
        if new:
            text = lift(where(applies, first_broken(new, self.book.lang), ""))
            # An error value here, where a rule cannot be judged, passes on to the step.
            content = self.book.guards.guarded(text, TRUE, f"{self.page.grid.title}, {name}_error")
            cell = self.page.put(row, BROKEN_RULE, content, style.HELPER).ref
            reason = self.page.put(row, REASON, apply("if_error", cell, ""), style.REASON, f"{name}_error")
            self.errors.append(reason.ref)
            self._enforced |= {(rule.ok, applies): cell for rule in new}
            earlier.append(cell)
        return apply("and", TRUE, *(cell == "" for cell in earlier))

    def verdict(
        self,
        rule: Rule,
        applies: Expr,
        failed: Text,
        compared: Expr,
        name: str | None = None,
        leading: bool = False,
    ) -> Row:
        """A row that says in words and colour whether a rule holds, with the figures that are ``compared``."""
        page, say, guards = self.page, self.book.say, self.book.guards
        row, caption = page.add_row(), page.grid.title
        title = page.put(row, DESCRIPTION, rule.title, style.TEXT, span=TEXT_SPAN)
        word = lift(where(applies, where(lift(rule.ok), say(OK), say(failed)), NOTHING))
        content = apply("if_error", guards.guarded(word, self.inputs.ok, caption), NOTHING)
        verdict = page.put(row, HELPERS[0], content, style.HELPER, name).ref
        holds, fails = verdict == say(OK), verdict == say(failed)
        text = first_broken([rule._replace(ok=verdict != say(failed))], self.book.lang)
        message = page.put(row, HELPERS[1], guards.message(text, caption), style.HELPER).ref
        if found := comparisons(guards.workings.named(compared)):
            demand, limit, ratio = figures(self.display, found, holds, fails, NOTHING)
            for column, figure in ((_DEMAND, demand), (_LIMIT, limit)):
                page.put(row, column, figure, style.SYMBOL, span=2).room = longest(figure)
            page.put(row, _RATIO, ratio, style.VALUE.but(align="center", number_format="0.000"))
        elif leading:
            page.put(row, SYMBOL, message, style.FORMULA, span=VALUE - SYMBOL).room = longest(text)
        else:
            title.span = VALUE - DESCRIPTION
        page.put(row, REASON, message, style.REASON)
        shown = where(fails, say(FALLS_SHORT), verdict) if failed is FAILS else verdict
        cell = page.put(row, VALUE, shown, style.VALUE.but(bold=True, align="center"), span=2)
        page.cite(row, "", None)
        page.highlight(cell, holds, style.GOOD)
        page.highlight(cell, fails, style.CAUTION if failed is WARNING else style.BAD)
        self.verdicts.add(row)
        self.leading += [row] * leading
        self.warnings.append(message)
        if failed is FAILS:
            self.failures.append(message)
        return row

    def list_pending(self, once_each: bool = False) -> None:
        titles = set()
        for (_, applies), rule in self.pending.items():
            if not (once_each and rule.title in titles):
                self.verdict(rule, applies, WARNING, lift(rule.ok))
            titles.add(rule.title)
        self.pending.clear()

    def note(self, text: Any) -> Expr:
        text = lift(text)
        row = self.page.add_row()
        held = self.page.put(
            row, HELPERS[0], self.book.guards.message(text, self.page.grid.title), style.HELPER
        )
        self.page.put(row, 1, held.ref, style.REMARK, span=PRINTED).room = held.room = longest(text)
        self.assumptions.append(held.ref)
        return held.ref
