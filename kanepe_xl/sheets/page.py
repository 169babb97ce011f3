"""The columns of a calculation sheet, and the rows that every part of it is made of."""

from collections.abc import Sequence
from typing import Any

from kanepe_xl.catalog import Mark, Quantity, Text
from kanepe_xl.catalog.text import citation
from kanepe_xl.expression.nodes import TRUE, Expr
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Area, Cell, Grid, Highlight, Row
from kanepe_xl.sheets.style import Style, Tone

# Twelve nearly equal columns, so that tables and steps can share a page.
PRINTED = 12
DESCRIPTION, SYMBOL, FORMULA, VALUE, UNIT, CLAUSE = 1, 5, 6, 10, 11, 12
TEXT_SPAN, GAP = 4, 5  # In columns, and in points.
# Beyond the printed page: four hidden columns for checks, and a step's error in words.
HELPERS, BROKEN_RULE, REASON = (13, 14, 15), 16, 17
# Together they print at 90%, where the smallest type is 8.1 pt.
_WIDTHS = [*[8.15] * 9, 10.6, 6.8, 13, 12, 12, 12, 12, 60]

Heads = Sequence[tuple[int, int, Text]]


class Page:
    """``prefix`` starts each defined name, on sheets whose names would clash with the first sheet's.

    ``grid`` is the tab that takes the next row, and ``applies`` the condition under which that row counts.
    """

    def __init__(self, book: Book, tab: Text | str, prefix: str, local_names: bool) -> None:
        self.book, self.prefix, self.applies = book, prefix, TRUE
        self.grid = self.home = self.new_grid(tab, local_names)
        self.width = sum(_WIDTHS[:PRINTED])
        self.headings: dict[Row, Text] = {}
        self.quantities: dict[Row, Quantity] = {}
        self.conditions: dict[Row, Expr] = {}
        self.clauses: dict[Row, Cell] = {}
        self.unconfirmed: set[Row] = set()
        self.spare_rows: list[Row] = []
        self._spare: dict[Expr, Expr] = {}
        self._spare_row = self.spare_row()

    def new_grid(self, tab: Text | str, local_names: bool = False) -> Grid:
        grid = self.book.add_grid(tab, _WIDTHS, printed_columns=PRINTED, local_names=local_names)
        grid.hidden_columns = {*HELPERS, BROKEN_RULE}
        return grid

    def put(
        self, row: Row, column: int, content: Any, look: Style, name: str | None = None, **more: Any
    ) -> Cell:
        return self.book.put(row, column, content, look, name=name and self.prefix + name, **more)

    def add_row(self, keep_with_next: bool = False) -> Row:
        row = self.grid.add_row(keep_with_next=keep_with_next)
        self.conditions[row] = self.applies
        return row

    def wide_row(self, content: Any, look: Style, keep_with_next: bool = False) -> Cell:
        return self.put(self.add_row(keep_with_next), 1, content, look, span=PRINTED)

    def gap(self) -> Row:
        return self.grid.add_row(height=GAP)

    def heads(self, heads: Heads) -> Row:
        row = self.grid.add_row(keep_with_next=True)
        for column, span, label in heads:
            self.put(row, column, label, style.COLUMN_HEAD, span=span)
        return row

    def spare_row(self) -> Row:
        """A hidden row, which goes below the sheet."""
        self.spare_rows.append(Row(self.home, 0, height=0))
        return self.spare_rows[-1]

    def spare(self, content: Expr) -> Expr:
        """A hidden cell for something that several cells show."""
        if content.args and content not in self._spare:
            if len(self._spare_row.cells) == PRINTED:
                self._spare_row = self.spare_row()
            row = self._spare_row
            self._spare[content] = self.put(row, len(row.cells) + 1, content, style.HELPER).ref
        return self._spare.get(content, content)

    def quantity_row(self, about: Quantity, clause: Text | str = "", mark: Mark | None = None) -> Row:
        """A step's row, but for its formula and its value."""
        row = self.add_row()
        self.quantities[row] = about
        self.put(row, DESCRIPTION, about.label, style.TEXT, span=TEXT_SPAN)
        self.put(row, SYMBOL, about.symbol, style.SYMBOL)
        self.put(row, UNIT, about.unit, style.UNIT)
        self.cite(row, clause, mark)
        return row

    def cite(self, row: Row, clause: Text | str, mark: Mark | None) -> None:
        self.clauses[row] = self.put(row, CLAUSE, citation(clause).of(self.book.lang), style.CLAUSE)
        if mark == "unconfirmed":
            self.unconfirmed.add(row)

    def highlight(self, cell: Cell, condition: Any, tone: Tone) -> None:
        cell.row.grid.highlights.append(Highlight(Area(cell, cell), condition, tone))

    def caption(self, about: Quantity) -> str:
        """How the workings refer to a cell of this sheet."""
        return f"{self.grid.title}, {about.symbol or about.name}"

    def printed(self, about: Quantity) -> str:
        """How a printed formula refers to a quantity. A choice has no symbol, so it goes by its label."""
        return about.symbol or self.book.say(about.label).lower()
