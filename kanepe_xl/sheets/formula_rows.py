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
_BREAK = lift("\n")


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
    across = layout.letters_a_line(style.FORMULA_LINE, page.width)
    for formula in formulas:
        if formula.value.row.height != 0:
            by_row[formula.value.row].append(formula)
    for row, (first, *others) in by_row.items():
        symbols, numbers = _texts(display, first, bool(others))
        for other in others:
            also = _texts(display, other, True)[1]
            if also is not EMPTY_TEXT:
                on_one_line = _letters(joined(numbers, also)) < across
                numbers = joined(numbers, " " * 12 if on_one_line else _BREAK, also)
        room = _LINES_IN_PLACE * layout.letters_a_line(first.cell.style, first.cell.width)
        if _letters(joined(symbols, numbers)) <= room and not (others and numbers is not EMPTY_TEXT):
            symbols, numbers = joined(symbols, numbers), EMPTY_TEXT
        elif _letters(symbols) > room and first.words is None:
            numbers = joined(first.value.ref.data.printed + " = ", symbols, _BREAK, numbers)
            symbols = EMPTY_TEXT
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
    cell.room = 0 if text.op == "literal" else _room(text, layout.letters_a_line(cell.style, cell.width))


def _room(text: Expr, letters: int, used: int = 0) -> int:
    """In letters, for a text with line breaks."""
    if text.op != "join":
        return used + (-used % letters if text is _BREAK else _letters(text))
    for part in text.args:
        used = _room(part, letters, used)
    return used


def _letters(text: Expr) -> int:
    return longest(text, number=5)
