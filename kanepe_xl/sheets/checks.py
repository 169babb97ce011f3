"""A sheet's errors, verdicts and notes."""

from collections.abc import Sequence
from typing import Any

from kanepe_xl.catalog import Mark, Text, where
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.expression.nodes import TRUE, Expr, apply, lift
from kanepe_xl.sheets import style
from kanepe_xl.sheets.grid import Cell, Row
from kanepe_xl.sheets.inputs import Inputs
from kanepe_xl.sheets.page import BROKEN_RULE, DESCRIPTION, REASON, SYMBOL, TEXT_SPAN, UNIT, VALUE, Page
from kanepe_xl.sheets.phrases import first_broken, longest

OK, WARNING, ERROR = Text("OK", "ΕΝΤΑΞΕΙ"), Text("WARNING", "ΠΡΟΣΟΧΗ"), Text("ERROR", "ΣΦΑΛΜΑ")
FAILS = Text("FAILS", "ΔΕΝ ΙΣΧΥΕΙ")
NOTHING = "—"


class Checks:
    """``errors``, ``warnings`` and ``notes`` are cells, each empty or one message.

    ``failures`` are those of the warnings that come from a verification.
    """

    def __init__(self, page: Page, inputs: Inputs) -> None:
        self.page, self.book, self.inputs = page, page.book, inputs
        self.errors: list[Expr] = []
        self.warnings: list[Expr] = []
        self.failures: list[Expr] = []
        self.notes: list[Expr] = []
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
        self, rule: Rule, applies: Expr, failed: Text, name: str | None, clause: Text | str, mark: Mark | None
    ) -> Cell:
        """A row that says in words and colour whether a rule holds."""
        page, say, guards = self.page, self.book.say, self.book.guards
        row, caption = page.grid.add_row(), page.grid.title
        page.put(row, DESCRIPTION, rule.title, style.TEXT, span=TEXT_SPAN)
        word = lift(where(applies, where(lift(rule.ok), say(OK), say(failed)), NOTHING))
        content = apply("if_error", guards.guarded(word, self.inputs.ok, caption), NOTHING)
        verdict = page.put(row, VALUE, content, style.VALUE.but(bold=True, align="center"), name)
        text = first_broken([rule._replace(ok=verdict.ref != say(failed))], self.book.lang)
        span = VALUE - SYMBOL
        message = page.put(row, SYMBOL, guards.message(text, caption), style.FORMULA, span=span)
        message.room = longest(text)
        page.put(row, UNIT, None, style.UNIT)
        page.cite(row, clause, mark)
        page.highlight(verdict, verdict.ref == say(OK), style.GOOD)
        page.highlight(verdict, verdict.ref == say(failed), style.CAUTION if failed is WARNING else style.BAD)
        self.warnings.append(message.ref)
        if failed is FAILS:
            self.failures.append(message.ref)
        return verdict

    def list_pending(self, once_each: bool = False) -> None:
        titles = set()
        for (_, applies), rule in self.pending.items():
            if not (once_each and rule.title in titles):
                self.verdict(rule, applies, WARNING, None, "", None)
            titles.add(rule.title)
        self.pending.clear()

    def note(self, text: Any) -> Cell:
        cell = self.page.wide_row(self.book.guards.message(text, self.page.grid.title), style.REMARK)
        cell.room = longest(text)
        self.notes.append(cell.ref)
        return cell
