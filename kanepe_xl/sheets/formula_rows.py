"""The formula beside each step, in symbols and in numbers. A long one continues on a line across the page."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from kanepe_xl.catalog import where
from kanepe_xl.expression.nodes import EMPTY_TEXT, Expr, apply, lift
from kanepe_xl.sheets import layout, style
from kanepe_xl.sheets.display import Display, is_arithmetic
from kanepe_xl.sheets.grid import Cell, Row
from kanepe_xl.sheets.page import PRINTED
from kanepe_xl.sheets.phrases import joined, longest

_LINES_IN_PLACE, _SHORT = 2, 25


class Formula(NamedTuple):
    """``named`` is over the cells of earlier steps. ``words`` are printed in its place, if there are any."""

    cell: Cell
    value: Cell
    named: Expr
    words: str | None


def write_formulas(display: Display, formulas: Sequence[Formula]) -> dict[Row, Row]:
    """Returns the line that follows a row, for those that need one.

    Steps whose values share a row, as two directions do, share the first one's formula and each show their numbers.
    """
    page, by_row, following = display.page, defaultdict(list), {}
    for formula in formulas:
        if formula.value.row.height != 0:
            by_row[formula.value.row].append(formula)
    for row, (first, *others) in by_row.items():
        symbols, numbers = _texts(display, first, bool(others))
        for other in others:
            also = _texts(display, other, True)[1]
            if also is not EMPTY_TEXT:
                on_one_line = longest(numbers) + longest(also) < layout.letters_a_line(
                    style.FORMULA_LINE, page.width
                )
                numbers = joined(numbers, " " * 12 if on_one_line else "\n", also)
        room = _LINES_IN_PLACE * layout.letters_a_line(first.cell.style, first.cell.width)
        if longest(joined(symbols, numbers)) <= room and not (others and numbers is not EMPTY_TEXT):
            symbols, numbers = joined(symbols, numbers), EMPTY_TEXT
        elif longest(symbols) > room and first.words is None:
            symbols, numbers = (
                EMPTY_TEXT,
                joined(first.value.ref.data.printed + " = ", symbols, "\n", numbers),
            )
        _fill(first.cell, symbols)
        if numbers is not EMPTY_TEXT:
            line = following[row] = Row(row.grid, 0, keep_with_next=row.keep_with_next)
            row.keep_with_next, page.conditions[line] = True, page.conditions[row]
            _fill(page.put(line, 1, None, style.FORMULA_LINE, span=PRINTED), numbers)
            for cell in row.cells.values():
                cell.style = cell.style.but(border=None)
    return following


def _texts(display: Display, formula: Formula, with_result: bool) -> tuple[Expr, Expr]:
    words, named, value = formula.words, formula.named, formula.value.ref
    if words is not None and not (words and named.size <= _SHORT and is_arithmetic(named)):
        return lift(words), EMPTY_TEXT
    symbols, numbers = display.formula(named)
    if with_result and numbers.op == "join":
        numbers = joined(numbers, " = ", display.number(value))
    return symbols if words is None else lift(words), lift(where(apply("is_number", value), numbers, ""))


def _fill(cell: Cell, text: Expr) -> None:
    cell.content = text.data if text.op == "literal" else apply("if_error", text, "")
    cell.room = 0 if text.op == "literal" else _room(text, cell)


def _room(text: Expr, cell: Cell) -> int:
    """The room that a text with line breaks needs."""
    letters, length = layout.letters_a_line(cell.style, cell.width), 0
    for part in text.args if text.op == "join" else [text]:
        if part.op == "literal" and part.data == "\n":
            length += -length % letters
        length += longest(part)
    return length
