"""The cells that a user types in, each with its validation and the reason why a value is wrong."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from kanepe_xl.catalog import Quantity, Text, given, where
from kanepe_xl.catalog.arguments import Parameter
from kanepe_xl.catalog.outcome import Finding, InputError
from kanepe_xl.catalog.rules import Rule, missing, not_a_number, out_of_range
from kanepe_xl.expression.nodes import BLANK, Expr, apply, lift, walk
from kanepe_xl.sheets import style
from kanepe_xl.sheets.grid import Area, Cell, Row, Validation
from kanepe_xl.sheets.page import FORMULA, HELPERS, REASON, TEXT_SPAN, Page
from kanepe_xl.sheets.phrases import first_broken, joined, longest, phrase
from kanepe_xl.sheets.workings import READABLE

_ACCEPTED = Text("Wrong. Accepted: ", "Λάθος. Αποδεκτά: ")
_LINKED = Text(
    "This cell follows another sheet. Change the value there.",
    "Το κελί ακολουθεί άλλο φύλλο. Αλλάξτε την τιμή εκεί.",
)


@dataclass
class _Entry:
    """``fault`` says what is wrong with the value alone; ``rules`` compare it with other inputs."""

    about: Quantity
    cell: Cell
    fault: Expr
    remark: Any
    rules: list[Rule] = field(default_factory=list)


class Inputs:
    """``ok`` holds when every input of the sheet is sound."""

    def __init__(self, page: Page, settings: dict[str, Any]) -> None:
        self.page, self.book, self.settings = page, page.book, settings
        self.row = Row(page.grid, 0, height=0)
        # In the first hidden column, LibreOffice would print a truth value as a clipped ###.
        self._in_range = page.put(self.row, HELPERS[1], None, style.HELPER, "inputs_in_range")
        self._all_sound = page.put(self.row, HELPERS[2], None, style.HELPER, "inputs_ok")
        self.ok = self._all_sound.ref
        self.cells: dict[str, Cell] = {}
        self.quantities: dict[str, Quantity] = {}
        # For the first page: each row's value, and when it is worth stating.
        self.given: dict[Row, tuple[Expr, Any]] = {}
        self._entries: dict[Expr, _Entry] = {}
        self._late: list[_Entry] = []
        self._table_faults: dict[Row, list[Expr]] = {}

    def place(
        self,
        row: Row,
        column: int,
        about: Quantity,
        value: Any,
        optional: bool,
        name: str | None,
        span: int = 1,
    ) -> Cell:
        """A cell to type in. A setting that is an expression links it to another sheet instead."""
        if name is not None:
            value = self._setting(name, about, value, optional)
        linked = isinstance(value, Expr)
        if about.options and not linked and value is not None:
            option = about.option_named(value)
            value = option.label if option else value
        look = (style.LINKED if linked else style.INPUT).but(wrap=bool(about.options))
        cell = self.page.put(
            row, column, value, look, name, span=span, printed=self.page.printed(about), optional=optional
        )
        row.grid.validations.append(Validation(Area(cell, cell), _LINKED if linked else about))
        if name is not None:
            self.cells[name], self.quantities[name] = cell, about
        return cell

    def text(
        self, row: Row, column: int, name: str | None, value: Any = None, span: int = 1, prefixed: bool = True
    ) -> Cell:
        if name is not None:
            name = self.page.prefix * prefixed + name
            self.book.input_names.append(name)
            value = self.settings.get(name, value)
        look = style.LINKED.but(align="left", wrap=True) if isinstance(value, Expr) else style.TEXT_INPUT
        cell = self.book.put(row, column, value, look, name=name, span=span, optional=True)
        if row in self.page.quantities:
            self.given[row] = cell.ref, cell.ref != ""
        return cell

    def _setting(self, name: str, about: Quantity, example: Any, optional: bool) -> Any:
        name = self.page.prefix + name
        self.book.input_names.append(name)
        value = self.settings.get(name, example)
        if name not in self.settings or isinstance(value, Expr):
            return value
        parameter = Parameter(name, about.but(name=name), *[None] * optional)
        value = parameter.from_text(value) if isinstance(value, str) else value
        findings: list[Finding] = []
        parameter.read(value, findings)
        if findings:
            raise InputError(findings[0].text((), (), "en"))
        return value

    def watch(
        self, about: Quantity, cell: Cell, value: Expr, remark: Any, absent: Text | None = None
    ) -> None:
        """Makes a row's ``value`` one of the inputs that every step waits for."""
        fault = apply("if_error", self.fault(about, value, absent), self.book.say(missing(about) + " "))
        held = self.page.put(cell.row, HELPERS[0], fault, style.HELPER)
        self._entries[value] = _Entry(about, cell, held.ref, remark)
        self._trust(about, value, self.ok)
        self.given[cell.row] = value, value != ""

    def watch_late(self, about: Quantity, cell: Cell, value: Expr, remark: Any) -> Expr:
        """For a value that follows from steps unless it is typed over: only its own users wait for it."""
        fault = apply("if_error", self.fault(about, value), "")
        held = self.page.put(cell.row, HELPERS[0], fault, style.HELPER, f"{about.name}_error")
        self._late.append(_Entry(about, cell, held.ref, remark))
        self._trust(about, value, self.ok & (held.ref == ""))
        return held.ref

    def watch_in_table(self, about: Quantity, cell: Cell) -> None:
        fault = apply("if_error", self.fault(about, cell.ref), self.book.say(missing(about) + " "))
        self._table_faults.setdefault(cell.row, []).append(fault)
        self._trust(about, cell.ref, self.ok)

    def _trust(self, about: Quantity, value: Expr, condition: Expr) -> None:
        guards = self.book.guards
        guards.conditions[value] = condition
        guards.assured.add(np.logical_or(~given(value), about.accepts(value)))

    def fault(self, about: Quantity, value: Expr, absent: Text | None = None) -> Any:
        def saying(words: Text, field: str = "{value!s}") -> Expr:
            return phrase(words.format(value=field) + " ", self.book.lang, {"value": value})

        fault: Any = where(
            about.accepts(value),
            "",
            saying(out_of_range(about), "{value!s}" if about.options else "{value!r}"),
        )
        if not about.options:
            fault = where(apply("is_number", value), fault, saying(not_a_number(about)))
        return where(
            value == "", "" if value.data.optional else self.book.say((absent or missing(about)) + " "), fault
        )

    def adopt(self, rule: Rule) -> bool:
        """Takes a rule over if it is about one input and needs only inputs: its reason then stands beside it."""
        entry = self._entries.get(rule.subject) if isinstance(rule.subject, Expr) else None
        parts = [lift(part).plain for part in (rule.ok, *rule.values.values())]
        if entry is None or parts[0].size > READABLE:
            return False
        beyond_inputs = (e for e in walk(*parts) if e not in self._entries)
        if any(e.op in ("loop", "call", "symbol") for e in beyond_inputs):
            return False
        entry.rules.append(rule)
        self.book.guards.assured.add(parts[0])
        return True

    def close(self) -> list[Expr]:
        """Writes the reasons, now that every rule is known, and returns the cells that hold them."""
        faults = [entry.fault for entry in self._entries.values()]
        for row, in_row in self._table_faults.items():
            faults.append(self.page.put(row, REASON, joined(*in_row), style.REASON).ref)
        conflicts = [each for each in map(self._explain, self._entries.values()) if each is not BLANK]
        for entry in self._late:
            self._explain(entry)
        self._in_range.content = lift(joined(*faults) == "")
        self._all_sound.content = self._in_range.ref & (joined(*conflicts) == "")
        return faults + conflicts

    def _explain(self, entry: _Entry) -> Expr:
        row, conflict, shown = entry.cell.row, BLANK, lift(entry.remark)
        wrong = entry.fault != ""
        room = longest(shown)
        if entry.rules:
            broken = first_broken(entry.rules, self.book.lang).plain
            content = where(self._in_range.ref, apply("if_error", broken, ""), "")
            conflict = self.page.put(row, HELPERS[1], content, style.HELPER).ref
            briefly = [rule._replace(message=_ACCEPTED + (rule.accepted or "")) for rule in entry.rules]
            limits = first_broken(briefly, self.book.lang).plain
            shown, room = where(conflict == "", shown, limits), max(room, longest(limits))
            self.page.highlight(entry.cell, conflict != "", style.BAD)
        short = self.book.say(_ACCEPTED + entry.about.accepted)
        reason = self.page.put(row, FORMULA, where(wrong, short, shown), style.FORMULA, span=TEXT_SPAN)
        reason.room = max(room, len(short))
        self.page.highlight(entry.cell, wrong, style.BAD)
        self.page.highlight(reason, wrong | (conflict != ""), style.BAD)
        return conflict
