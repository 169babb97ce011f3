"""A calculation sheet, described line by line.

Inputs and steps return expressions. A later step that contains an earlier one refers to its cell, and the
rules of every function called are enforced, so a template says only which steps to show, and in which order.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from kanepe_xl.catalog import Mark, Num, Quantity, Text, quantity, where
from kanepe_xl.catalog.rules import Rule, collecting
from kanepe_xl.expression.nodes import BLANK, ERROR, TRUE, Expr, apply, lift, walk
from kanepe_xl.sheets import style, title_block
from kanepe_xl.sheets.arrangement import Arrangement, labelled_row
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import FAILS, NOTHING, WARNING, Checks
from kanepe_xl.sheets.formula_rows import Formula
from kanepe_xl.sheets.grid import Cell, Row
from kanepe_xl.sheets.inputs import Inputs
from kanepe_xl.sheets.page import FORMULA, HELPERS, TEXT_SPAN, VALUE, Page
from kanepe_xl.sheets.phrases import joined, longest, phrase
from kanepe_xl.sheets.wording import localised

_CHECKS = Text("Range of the method", "Πεδίο εφαρμογής της μεθόδου")
_TYPED = Text("typed in", "δόθηκε από τον χρήστη")
_OPTIONAL = Text("optional", "προαιρετικό")


class CalcSheet:
    """Call ``finish`` last. ``settings`` stand in for the workbook's, for a sheet linked to another.

    A sheet without a prefix, or with a sketch, opens with a page that stands alone, unless ``first_page`` says otherwise.
    """

    def __init__(
        self,
        book: Book,
        tab: Text | str,
        title: Text,
        subtitle: Text,
        *,
        prefix: str = "",
        local_names: bool = False,
        settings: dict[str, Any] | None = None,
        first_page: bool | None = None,
    ) -> None:
        self.book, self.page = book, Page(book, tab, prefix, local_names)
        if local_names:
            book.guards.workings.known.clear()  # It stands alone, so that another can be deleted.
        self.inputs = Inputs(self.page, book.settings if settings is None else settings)
        self.checks = Checks(self.page, self.inputs)
        self.cells: dict[str, Cell] = {}
        self._results: list[Expr] = []
        self._typed: dict[Expr, Expr] = {}
        book.title = book.title or book.say(title)
        title_block.add_title(self.checks, title, subtitle)
        self._arrangement = Arrangement(self.checks, title, first_page, linked=settings is not None)

    @property
    def applies(self) -> Expr:
        return self.page.applies

    def keep_workings(self) -> None:
        """From here on, the workbook's workings are hidden rows of this sheet, so that a copy has its own."""
        workings = self.book.guards.workings
        workings.grid, workings.hidden = self.page.grid, True

    def heading(self, title: Text) -> None:
        self.page.headings[self.page.wide_row(title, style.HEADING, keep_with_next=True).row] = title

    @contextmanager
    def annex(self, tab: Text, title: Text) -> Iterator[None]:
        """Rows inside go to another tab, and stay this sheet's: its names, its inputs and its status."""
        outer, self.page.grid = self.page.grid, self._arrangement.annex(tab, title)
        try:
            yield
        finally:
            self.page.grid = outer

    def input(
        self, about: str | Quantity, value: Any, *, optional: bool = False, remark: Text | None = None
    ) -> Num:
        """A cell to type in. An ``optional`` one may be empty: read it with ``given`` or ``otherwise``."""
        about = quantity(about)
        cell = self.inputs.place(self.page.quantity_row(about), VALUE, about, value, optional, about.name)
        self.inputs.watch(about, cell, cell.ref, self.book.say(remark or (_OPTIONAL if optional else "")))
        self.cells[about.name] = cell
        return about.read(cell.ref, self.book.lang)

    def derived(
        self, about: str | Quantity, default: Num, *, absent: Text | None = None, typed: Any = None
    ) -> Num:
        """A number that is worked out unless it is typed over; clearing the cell goes back to ``default``.

        ``absent`` is the message for when ``default`` is itself empty. ``typed`` is a value to open with.
        """
        about, default, guards = quantity(about), lift(default), self.book.guards
        row = self.page.quantity_row(about, *self._citation(default, None, None))
        named = guards.workings.named(default, guards.calls)
        early = default.plain is default and all(
            guards.conditions.get(part) is self.inputs.ok for part in walk(named) if part.op == "symbol"
        )
        worked_out = named if early else self._guarded(row, about.but(name=f"{about.name}_default"), default)
        cell = self.inputs.place(row, VALUE, about, typed, True, about.name)
        if cell.content is None:
            cell.content, cell.style = worked_out, style.DERIVED_INPUT.showing(about)
        elif isinstance(cell.content, Expr):
            cell.content = where(cell.content == "", worked_out, cell.content)
            cell.style = cell.style.showing(about)
        content = where(cell.ref == "", worked_out, cell.ref)
        printed = self.page.printed(about)
        used = self.page.put(row, HELPERS[2], content, style.HELPER, f"{about.name}_used", printed=printed)
        # A value that was stored in a file has lost its last digits.
        apart = abs(cell.ref - worked_out) > 1e-12 * abs(cell.ref)
        differs = apply("is_number", cell.ref) & apply("if_error", apart, True)
        self._typed[used.ref] = differs
        shown = apply("if_error", where(cell.ref == "", self.text(" = {x:.7f}", x=used.ref), ""), "")
        symbols, numbers = self.checks.display.formula(self._named(default))
        formula = apply("if_error", joined(symbols, where(apply("is_number", used.ref), numbers, "")), "")
        remark = where(differs, self.book.say(_TYPED), joined(formula, shown))
        if early:
            self.inputs.watch(about, cell, used.ref, remark, absent)
        else:
            self.checks.errors.append(self.inputs.watch_late(about, cell, used.ref, remark))
            self.inputs.given[row] = used.ref, differs
        self.cells[about.name] = used
        return used.ref

    def was_typed(self, derived: Num) -> Num:
        return self._typed[derived]

    def validate(
        self, requirements: Callable[..., Any], *inputs: Any, beside: Num = None, accepted: Text | None = None
    ) -> None:
        """Applies a method's rules to the inputs, ahead of any step.

        Unless they come from ``require_between``, name the input to show them ``beside``, and what is ``accepted``.
        """
        with collecting() as rules:
            requirements(*inputs)
        for rule in rules:
            if beside is not None:
                self.inputs.adopt(rule._replace(subject=beside, accepted=accepted).only_where(self.applies))
            elif not self.inputs.adopt(rule.only_where(self.applies)):
                raise ValueError(f"this rule is not about one input alone: {rule.message.en}")

    def require(self, name: str, rules: Sequence[Rule], row: Row | None = None) -> Expr:
        """That the rules hold. A broken one is the sheet's error, shown beside ``row`` or the last row."""
        return self.checks.enforce(row or self.page.grid.rows[-1], name, rules, TRUE)

    def error(self, condition: Num, message: Text, **values: Num) -> None:
        """Makes ``condition`` the sheet's error, without stopping any step. One to a row."""
        content = where(condition, self.text(message + " ", **values), "")
        held = self.page.put(self.page.grid.rows[-1], HELPERS[0], content, style.HELPER)
        self.checks.errors.append(held.ref)

    def inherit(self, other: "CalcSheet") -> None:
        """Another sheet's errors and warnings are this one's too."""
        self.checks.errors += other.checks.errors
        self.checks.warnings += other.checks.warnings

    def rules_of(self, value: Num, severity: str) -> list[Rule]:
        """The errors or the warnings of the functions that ``value`` calls, but for those of earlier steps."""
        return self.book.guards.rules_of(lift(value), severity)

    def written_as(self, value: Num, shorter: Num) -> None:
        """Later formulas that contain ``value`` hold ``shorter`` in its place."""
        self.book.guards.workings.remember(value, shorter)

    @contextmanager
    def checks_about(self, subject: Text | None) -> Iterator[None]:
        """Names ``subject`` in the range checks of the steps inside. None leaves those checks out."""
        earlier = set(self.checks.pending)
        yield
        for key in [key for key in self.checks.pending if key not in earlier]:
            rule = self.checks.pending.pop(key)
            if subject and rule.title:
                title, message = rule.title + " (" + subject + ")", "(" + subject + ") " + rule.message
                self.checks.pending[key] = rule._replace(title=title, message=message)

    @contextmanager
    def only_if(self, condition: Num) -> Iterator[None]:
        """Steps inside show a dash unless ``condition`` holds. Use their values under the same condition only."""
        outer, self.page.applies = self.applies, self.applies & lift(condition).plain
        try:
            yield
        finally:
            self.page.applies = outer

    def step(
        self,
        about: str | Quantity,
        value: Num,
        *,
        clause: Text | str | None = None,
        mark: Mark | None = None,
        formula: Text | str | None = None,
        main: bool = False,
    ) -> Num:
        """A row for a value, under a defined name. A function's call brings its own clause and mark."""
        about, value = quantity(about), lift(value)
        row = self.page.quantity_row(about, *self._citation(value, clause, mark))
        beside, named = self.page.put(row, FORMULA, None, style.FORMULA, span=TEXT_SPAN), self._named(value)
        content = self._guarded(row, about, value)
        look = (style.RESULT if main else style.VALUE).showing(about)
        symbol = self.page.printed(about)
        if about.options and not about.is_flag:
            ref = self.page.put(row, HELPERS[0], content, style.HELPER, printed=symbol).ref
            cell = self.page.put(row, VALUE, self.labelled(about, ref), look, about.name)
            cell.room = longest(cell.content)
        else:
            cell = self.page.put(row, VALUE, content, look, about.name, printed=symbol)
            ref = cell.ref
        words = "" if value.op == "literal" and formula is None else formula
        words = words if words is None else localised(self.book.say(words), self.book.lang)
        self._arrangement.formulas.append(Formula(beside, cell, named, words))
        self.checks.display.definitions[ref] = named
        self.book.guards.workings.remember(value, ref)
        self.book.guards.settled.add(value)
        self.cells[about.name] = cell
        if main:
            self._results.append(ref)
        return value

    def hidden_step(self, about: str | Quantity, value: Num) -> Num:
        """A step that is not shown. Later formulas refer to it, and print its symbol. A name alone will do."""
        about = Quantity(about, "", "", Text("", "")) if isinstance(about, str) else about
        self.step(about, value, formula="", clause="")
        self.cells[about.name].row.height = 0
        return value

    def held_step(self, about: str | Quantity, value: Num, formula: Text | None = None, **look: Any) -> Num:
        """A step inside ``only_if`` whose value may be used outside it too: a hidden row always holds it."""
        about, value = quantity(about), lift(value)
        named = self._named(value)
        outer, self.page.applies = self.applies, TRUE
        self.hidden_step(about.but(name=f"{about.name}_used"), value.plain)
        self.page.applies = outer
        self.step(about, value, formula=formula, **look)
        self._arrangement.formulas[-1] = self._arrangement.formulas[-1]._replace(named=named)
        return value

    def step_unless_refused(self, about: str | Quantity, call: Expr, formula: Text | str) -> Num:
        """A step that shows a dash where its function has no answer, without making that the sheet's error.

        Returns the cell. The add-in's function does its own refusing, so no iteration is repeated to foresee it.
        """
        guards, function = self.book.guards, call.data.function
        value = apply("if_error", where(TRUE if guards.calls else guards.sound(call), call, NOTHING), NOTHING)
        guards.settled.add(call)
        self.step(about, value, clause=function.clause, mark=function.mark, formula=formula)
        return self.cells[quantity(about).name].ref

    def labelled(self, about: Quantity, key: Num) -> Num:
        """The label, in the sheet's language, of the option that a method returned."""
        return np.select(
            [key == option.key for option in about.options],
            [self.book.say(option.label) for option in about.options],
            key,
        )

    def text(self, words: Text | str, **values: Any) -> Num:
        """Live text, for ``line`` and ``answer``: ``{x:.1f}`` is a number, ``{x!s}`` other live text."""
        return phrase(words, self.book.lang, values)

    def line(self, text: Text | Num, label: Text | None = None) -> Cell:
        """A sentence across the page; with a label, a conclusion that stands out."""
        live = isinstance(text, Expr)
        content = apply("if_error", self.local(text, self.page.grid.title), NOTHING) if live else text
        cell = labelled_row(self.page, label, content) if label else self.page.wide_row(content, style.REMARK)
        cell.room = longest(text) if isinstance(text, Expr) else 0
        return cell

    def answer(self, label: Text, text: Num) -> None:
        """A conclusion that stands at the top of the sheet and, unless that is a first page, here too."""
        self._arrangement.answers[self.line(lift(text), label)] = label

    def check(
        self,
        title: Text,
        ok: Num,
        message: Text,
        *,
        name: str | None = None,
        advisory: bool = False,
        clause: Text | str = "",
        mark: Mark | None = None,
        compared: tuple[Num, Num] | None = None,
        leading: bool | None = None,
        **values: Num,
    ) -> None:
        """A verdict. Unless ``ok``, the message shows at the top; ``advisory`` words it as a warning.

        The demand and the limit are read from ``ok``, unless they are given as ``compared``. A ``leading`` check
        stands on the first page, as by default all do that have a name or are not advisory.
        """
        sound = self.book.guards.sound(lift(ok))
        rule = Rule("warning", where(sound, lift(ok), ERROR), message, values, title)
        leading = bool(name or not advisory) if leading is None else leading
        comparison = apply("less_equal", *compared) if compared else lift(ok)
        row = self.checks.verdict(
            rule, self.applies, WARNING if advisory else FAILS, comparison, name, leading
        )
        self.page.cite(row, clause, mark)

    def note(self, condition: Num, message: Text, **values: Num) -> None:
        """A line that appears where ``condition`` holds, and leaves the status as it is."""
        text = where(self.applies & lift(condition), self.text(message + " ", **values), "")
        self.checks.notes.append(self.checks.note(lift(text)))

    def assumption(self, text: Text | Num) -> None:
        """What the verdict assumes or leaves unchecked. It is no note, so a building's rows do not repeat it."""
        self.checks.note(joined(text if isinstance(text, Expr) else self.book.say(text), " "))

    def local(self, value: Num, caption: str) -> Expr:
        """The content of a cell that is #N/A where a rule is broken, without making that the sheet's error."""
        value = lift(value)
        guarded = self.book.guards.guarded(value, self.book.guards.sound(value), caption)
        return self._where_it_applies(guarded)

    def warned(self, value: Num) -> Num:
        """Whether a value lies outside its method's range: for a table, whose cells raise no warnings."""
        return ~apply("and", TRUE, *(rule.ok for rule in self.rules_of(value, "warning")))

    def range_checks(self, title: Text | None = _CHECKS, once_each: bool = False) -> None:
        """The verdict on every warning of the steps so far, in a new section if it has a title.

        With ``once_each``, the first of several checks with one title stands for them all.
        """
        if title:
            self.heading(title)
        self.checks.list_pending(once_each)

    def finish(self) -> None:
        if self.checks.pending:
            self.range_checks()
        self.checks.errors[:0] = self.inputs.close()
        body = len(self.page.grid.rows)
        self.cells["status"], self.cells["messages"] = title_block.add_status(
            self.checks, self.checks.errors, self._results
        )
        self.book.errors += self.checks.errors
        self.book.warnings += self.checks.warnings
        self._arrangement.complete(body)

    def _guarded(self, row: Row, about: Quantity, value: Expr) -> Expr:
        guards = self.book.guards
        sound = self.checks.enforce(row, about.name, guards.rules_of(value), self.applies)
        return self._where_it_applies(guards.guarded(value, sound, self.page.caption(about)))

    def _where_it_applies(self, content: Expr) -> Expr:
        if self.applies is TRUE:
            return content
        applies = self.book.guards.guarded(self.applies, TRUE, self.page.grid.title)
        return lift(where(applies, content, NOTHING))

    def _named(self, value: Expr) -> Expr:
        named = self.book.guards.workings.named(value)
        return named.args[1] if named.op == "if" and named.args[2] is BLANK else named

    @staticmethod
    def _citation(
        value: Expr, clause: Text | str | None, mark: Mark | None
    ) -> tuple[Text | str, Mark | None]:
        function = value.data.function if value.op == "call" else None
        if clause is None:
            clause = function.clause if function else ""
        return clause, mark or (function.mark if function else None)
