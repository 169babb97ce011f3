"""Live text that only shows what other cells hold. No result depends on it, so a wide table takes none of it."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from kanepe_xl.catalog import Quantity, Text, where
from kanepe_xl.expression.nodes import ONE, ZERO, Expr, apply, lift, walk
from kanepe_xl.expression.operators import ATOM, LOGIC
from kanepe_xl.expression.printed import Printed, Printer, opposite, without_guards
from kanepe_xl.expression.render import cell_formula
from kanepe_xl.sheets.page import VALUE, Page
from kanepe_xl.sheets.phrases import joined, longest, number_text
from kanepe_xl.sheets.wording import names_in
from kanepe_xl.sheets.workings import READABLE

_TOO_LONG = Text("see the cell's formula", "βλ. τον τύπο του κελιού")
_BECAUSE = Text(", as ", ", αφού ")
# In nodes, in letters on the page, and in letters of the cell's formula.
_LARGEST, _LONGEST_LINE, _LONGEST_FORMULA = 900, 400, 7000
_SHORT_REASON, _NESTED_CALLS, _TYPED_DECIMALS = 40, 30, 7
# While a formula is being printed, a letter for private use stands for each live part.
_FIRST_FIELD = 0xF0000
_FIELD = re.compile("([\U000f0000-\U000ffffd])")
_NO_ARITHMETIC = {"state", "call", "item", "position", "range", "if_error", "join"}


class Display:
    def __init__(self, page: Page) -> None:
        self.page, self.book = page, page.book
        # What each step's cell is worked out from, over the cells of earlier steps.
        self.definitions: dict[Expr, Expr] = {}
        self._fields: dict[Expr, str] = {}
        self._symbols, self._numbers = _Branching(self), _InNumbers(self)

    def decimals(self, ref: Expr) -> int:
        """Those that the page shows of a cell."""
        cell = self.book.cells.get(ref)
        if cell and cell.column > cell.row.grid.printed_columns:
            cell = cell.row.cells.get(VALUE)
        shown = cell.style.number_format if cell else ""
        return len(shown.partition(".")[2]) if shown.startswith("0") else _TYPED_DECIMALS

    def unit(self, ref: Expr) -> str:
        """With a space before it."""
        about = self.page.quantities.get(self.book.cells[ref].row) if ref in self.book.cells else None
        return f"\N{NO-BREAK SPACE}{about.unit}" if about and about.unit else ""

    def number(self, ref: Expr) -> Expr:
        """A cell as text, rounded as the page shows it."""
        return number_text(ref, self.decimals(ref), self.book.lang)

    def formula(self, named: Expr) -> tuple[Expr, Expr]:
        """The branch that applies, in symbols; and the same in numbers, from its ``=`` on."""
        named, nothing = without_guards(named), lift("")
        iterated = any(part.op == "state" for part in walk(named, stop=lambda part: part.op == "state"))
        if iterated and (named.size > READABLE or named.op == "state"):
            return lift(self._symbols.words["loop"]), nothing
        if iterated:
            return lift(Printer(self.book.lang).text(named)), nothing
        if named.size <= _LARGEST:
            symbols, numbers = map(self._live, self._lines(named, None))
            stored = len(
                cell_formula(joined(symbols, numbers), lambda e: "AA999" if e.op == "symbol" else None)
            )
            if longest(symbols) <= _LONGEST_LINE and stored < _LONGEST_FORMULA:
                return symbols, numbers if is_arithmetic(named) else nothing
        return lift(self.book.say(_TOO_LONG)), nothing

    def _lines(self, expr: Expr, reason: Expr | None) -> tuple[str, str]:
        if expr.op == "if":
            condition, yes, no = expr.args
            lines = zip(self._lines(yes, condition), self._lines(no, _denied(condition)), strict=True)
            symbols, numbers = (self.either(condition, *pair) for pair in lines)
            return symbols, numbers
        has_numbers = bool(expr.args) and any(part.op == "symbol" for part in walk(expr))
        symbols, numbers = self._symbols.text(expr), " = " + self._numbers.text(expr) if has_numbers else ""
        if reason is None or any(part.op == "is_number" for part in walk(reason)):
            return symbols, numbers
        said, is_comparison = self._symbols.text(reason), opposite(reason) is not None
        because = self.book.say(_BECAUSE) + said if len(said) <= _SHORT_REASON else ""
        if because and not expr.args:
            with_numbers = is_comparison and reason.args[1] is not ZERO
            return symbols + because, f" ({self._numbers.text(reason)})" if with_numbers else ""
        return symbols, numbers + because * (has_numbers and is_comparison and reason.args[1] is not ZERO)

    def either(self, condition: Expr, yes: str, no: str) -> str:
        if yes == no:
            return yes
        return self.field(lift(where(self.page.spare(condition), self._live(yes), self._live(no))))

    def field(self, live: Expr) -> str:
        return self._fields.setdefault(live, chr(_FIRST_FIELD + len(self._fields)))

    def _live(self, text: str) -> Expr:
        fields, parts = list(self._fields), _FIELD.split(text)
        return joined(
            *(fields[ord(part) - _FIRST_FIELD] if at % 2 else part for at, part in enumerate(parts))
        )

    def reworded(self, content: Any, known: Mapping[str, Quantity]) -> Any:
        """With symbols for the names of quantities. The cells that it repeats keep the names, for programs."""
        texts = [content] if isinstance(content, str) else self._texts(content, set())
        for count, (name, shown) in enumerate(names_in(texts, known, self.book.lang).items(), 1):
            if isinstance(content, str):
                content = re.sub(rf"(?<![\w-]){re.escape(name)}(?![\w-])", shown, content)
            else:
                content = apply("substitute", content, name, shown)
                content = content if count % _NESTED_CALLS else self.page.spare(content)
        return content

    def _texts(self, expr: Any, seen: set[Expr]) -> Iterator[str]:
        """The fixed parts of a live text, through the cells that it repeats."""
        if not isinstance(expr, Expr) or expr in seen:
            return
        seen.add(expr)
        if expr.op == "literal" and isinstance(expr.data, str):
            yield expr.data
        elif expr in self.book.cells:
            yield from self._texts(self.book.cells[expr].content, seen)
        elif expr.op in ("join", "if", "if_error"):
            for arg in expr.args[expr.op == "if" :]:
                yield from self._texts(arg, seen)


def _denied(condition: Expr) -> Expr | None:
    """The opposite condition, where it is as plain to read."""
    if condition.op == "or" and all(
        arg.op == "equal" and arg.args[0] is condition.args[0].args[0] for arg in condition.args
    ):
        condition = condition.args[0]  # One option's spellings.
    if condition.op in ("equal", "not_equal"):
        return apply("not_equal" if condition.op == "equal" else "equal", *condition.args)
    return condition.args[0] if condition.op == "not" else opposite(condition)


def is_arithmetic(named: Expr) -> bool:
    """Whether a checker could work it out with a calculator."""
    return not any(part.op in _NO_ARITHMETIC for part in walk(named, stop=lambda part: part.op == "state"))


class _Branching(Printer):
    def __init__(self, display: Display) -> None:
        super().__init__(display.book.lang)
        self.display = display

    def text(self, expr: Expr, needed: float = LOGIC) -> str:
        if expr.op == "if":
            return self.display.either(expr.args[0], *(self.text(arg, needed) for arg in expr.args[1:]))
        if expr.op == "multiply" and expr.args[0].op == "if" and any(arg is ONE for arg in expr.args[0].args):
            condition, *factors = expr.args[0].args
            return self.display.either(condition, *(self.text(f * expr.args[1], needed) for f in factors))
        return super().text(expr, needed)

    def following(self, op: str, operand: Expr) -> str:
        if operand.op == "if":
            return self.display.either(
                operand.args[0], *(self.following(op, arg) for arg in operand.args[1:])
            )
        return super().following(op, operand)


class _InNumbers(_Branching):
    def leaf(self, expr: Expr) -> Printed:
        if expr.op == "constant" and expr.data[0] != "π":
            return self.number(float(f"{expr.data[1]:.6g}"))
        if expr.op != "symbol":
            return super().leaf(expr)
        shown = self.display.number(expr)
        signed = where(apply("is_number", expr), where(expr < 0, joined("(", shown, ")"), shown), "—")
        return self.display.field(self.display.page.spare(lift(signed))), ATOM
