"""A table on a calculation sheet: live cells, and cells to type in."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from kanepe_xl.catalog import Num, Quantity, Text, quantity
from kanepe_xl.expression.nodes import TRUE, Expr, apply, lift
from kanepe_xl.sheets import page as columns
from kanepe_xl.sheets import style
from kanepe_xl.sheets.grid import Area, Cell, Row, Validation
from kanepe_xl.sheets.phrases import longest
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.wording import localised

_KEPT_TOGETHER = 45


@dataclass(frozen=True)
class Column:
    """``span`` is its share of the page's twelve columns; without one it gets an equal share."""

    about: str | Quantity
    head: Text | str | None = None
    span: int | None = None


class Table:
    """Filled from left to right, and row by row. A cell whose input breaks a rule is #N/A, which charts skip."""

    def __init__(self, sheet: CalcSheet, heads: Sequence[str | Quantity | Column]) -> None:
        self.sheet, self.page = sheet, sheet.page
        described = [head if isinstance(head, Column) else Column(head) for head in heads]
        self.quantities = [quantity(column.about) for column in described]
        free = columns.PRINTED - sum(column.span or 0 for column in described)
        share = min(3, free // max(1, sum(column.span is None for column in described)))
        self._spans = [column.span or share for column in described]
        if free < 0 or 0 in self._spans:
            raise ValueError(f"a table has room for {columns.PRINTED} columns")
        self.cells: list[list[Cell]] = [[] for _ in described]
        self._row = self.page.add_row(keep_with_next=True)
        self._next = 0
        for index, (column, about) in enumerate(zip(described, self.quantities, strict=True)):
            head = localised(sheet.book.say(column.head or about.symbol or about.label), sheet.book.lang)
            head += f" ({about.unit})" if about.unit else ""
            self.page.put(self._row, self._start(index), head, style.COLUMN_HEAD, span=self._spans[index])

    def value(self, value: Num | Text, name: str | None = None) -> Num:
        """The next cell: a formula or, for a number or ``Text``, a fixed entry such as a row's label."""
        row, column, span, about = self._advance()
        look = style.VALUE.but(align="center").showing(about)
        if not isinstance(value, Expr):
            look = style.TEXT if isinstance(value, Text | str) else look
            cell = self._keep(self.page.put(row, column, value, look, name, span=span, printed=about.symbol))
            return cell.ref
        shown = lift(self.sheet.labelled(about, value)) if about.options else value
        caption = f"{self.page.caption(about)} [{len(self.cells[0]) + (column == 1)}]"
        content = self.sheet.local(shown, caption)
        cell = self._keep(self.page.put(row, column, content, look, name, span=span, printed=about.symbol))
        if shown.op in ("join", "if") and longest(shown) > 6:
            cell.style, cell.room = look.but(wrap=True), longest(shown)
        self.sheet.book.guards.workings.remember(shown, cell.ref)
        return value

    def input(self, value: Any, name: str | None = None, optional: bool = False) -> Num:
        """The next cell, to type a value of the column's quantity in."""
        row, column, span, about = self._advance()
        cell = self._keep(self.sheet.inputs.place(row, column, about, value, optional, name, span))
        cell.style = cell.style.but(align="center")
        self.sheet.inputs.watch_in_table(about, cell)
        return about.read(cell.ref, self.sheet.book.lang)

    def derived(self, default: Num, name: str | None = None) -> None:
        """The next cell, which follows ``default`` until it is typed over."""
        about, cells = self.quantities[self._next], self.cells[self._next]
        self.input(None if isinstance(default, Expr) else default, name)
        if cells[-1].content is None:
            cells[-1].content = self.sheet.book.guards.guarded(default, TRUE, self.page.caption(about))
            cells[-1].style = style.DERIVED_INPUT.but(align="center").showing(about)

    def text_input(self, value: Text | str | None) -> Num:
        row, column, span, _ = self._advance()
        return self._keep(self.sheet.inputs.text(row, column, None, value, span)).ref

    def row(self, *values: Num | Text) -> list[Num]:
        return [self.value(value) for value in values]

    def refs(self, column: int) -> list[Num]:
        """A column's cells: for a chart, a series argument or a look-up."""
        return [cell.ref for cell in self.cells[column]]

    def offer(self, column: int, cell: Cell) -> None:
        """Makes a column the drop-down of another cell."""
        entries = Area(self.cells[column][0], self.cells[column][-1])
        cell.row.grid.validations.append(Validation(Area(cell, cell), entries))

    def look_up(self, key: Num, column: int, key_column: int = 0) -> Num:
        return apply("item", self.refs(column), apply("position", key, self.refs(key_column)))

    def _start(self, index: int) -> int:
        return 1 + sum(self._spans[:index])

    def _advance(self) -> tuple[Row, int, int, Quantity]:
        if self._next == 0:
            self._row.keep_with_next = len(self.cells[0]) < _KEPT_TOGETHER
            self._row = self.page.add_row()
        return self._row, self._start(self._next), self._spans[self._next], self.quantities[self._next]

    def _keep(self, cell: Cell) -> Cell:
        cells = self.cells[self._next]
        cells.append(cell)
        if isinstance(cell.content, Expr):
            self.page.highlight(cell, apply("is_error", cell.ref), style.FAINT)
        self._next = (self._next + 1) % len(self.cells)
        return cell
