"""A table with a row for each member, in which the calculation sheets of another workbook become columns."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from kanepe_xl.catalog import Text, where
from kanepe_xl.expression.nodes import Expr, apply, walk
from kanepe_xl.sheets import page, style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import FAILS, FALLS_SHORT, NOTHING, TONES
from kanepe_xl.sheets.grid import Cell, Copies, Grid, Highlight
from kanepe_xl.sheets.repeated import RepeatedRows
from kanepe_xl.sheets.style import Style, Tone

# In the hidden row, the key of a column of results or workings.
NO_KEY = "-"
_HEAD_HEIGHT, _ROW_HEIGHT, _WORKING_WIDTH = 50, 14, 12
_CHECK = Text("check", "έλεγχος")


class WideTable:
    """Four rows of ``grid``: hidden keys, heads, units, and the row that is repeated ``count`` times."""

    def __init__(self, book: Book, grid: Grid, count: int, keys_name: str) -> None:
        self.book, self.grid, self._keys_name = book, grid, keys_name
        self._keys, self._heads, self._units = (grid.add_row(height) for height in (0, _HEAD_HEIGHT, 14))
        grid.title_rows = len(grid.rows)
        grid.repeated = grid.add_row(_ROW_HEIGHT)
        grid.repeated.count, self.rows = count, RepeatedRows(grid.repeated)
        grid.filtered = self._units
        grid.frozen = f"B{self.rows.row.number}"

    def add(
        self, head: Text | str, unit: str, width: float, look: Style, content: Any = None, key: str = NO_KEY
    ) -> Cell:
        """The next column. ``content`` is an array of data, or an expression over the row's cells."""
        self.grid.widths.append(width)
        book, column = self.book, len(self.grid.widths)
        book.put(self._keys, column, key, style.WORKING, name=self._keys_name if column == 1 else None)
        book.put(self._heads, column, head, style.COLUMN_HEAD)
        book.put(
            self._units, column, unit or None, style.COLUMN_HEAD.but(bold=False, wrap=False), optional=True
        )
        return book.put(self.rows.row, column, content, look.but(size=9), optional=True)

    def add_working(self, head: Text | str, content: Any, look: Style = style.WORKING) -> Cell:
        """A column in the group that opens folded."""
        cell = self.add(head, "", _WORKING_WIDTH, look, content)
        self.grid.grouped_columns.add(cell.column)
        return cell

    def set_unit(self, column: Cell, unit: str) -> None:
        self._units.cells[column.column].content = unit

    def end_print_area(self) -> None:
        self.grid.printed_columns = len(self.grid.widths)

    def highlight(self, cell: Cell, condition: Any, tone: Tone) -> None:
        self.grid.highlights.append(Highlight(self.rows.column(cell), condition, tone))

    def add_bar(self, column: Cell, full: float = 1) -> None:
        """For a ratio: a bar that fills the cell at ``full``, and red beyond it."""
        self.grid.bars.append((self.rows.column(column), full))
        self.highlight(
            column, apply("if_error", apply("is_number", column.ref) & (column.ref > full), False), style.BAD
        )

    def show(self, column: Cell, value: Expr) -> None:
        """Fills a column with a value, or a dash for an error. Whatever builds on it should use ``value`` itself."""
        column.content = apply("if_error", value, NOTHING)

    def show_status(self, column: Cell, status: Expr) -> None:
        """Fills a column with the word for a stored status: a failure in red, apart from a warning."""
        say = self.book.say
        column.content = where(status == say(FAILS), say(FALLS_SHORT), status)
        for word, tone in TONES.items():
            self.highlight(column, column.ref == say(FALLS_SHORT if word is FAILS else word), tone)

    def copy_for_each_row(self, sheet: Grid, further_titles: Sequence[str]) -> None:
        """``sheet`` is linked to the table's row. Each copy stays with its own row when the table is sorted."""
        serial = self.add_working("serial", np.arange(1.0, self.rows.row.count + 1))
        sheet.copies = Copies([sheet.title, *map(self.book.claim_title, further_titles)], serial)

    def stand_for(self, column: Cell, other: Cell) -> None:
        """Makes a column the place of another workbook's cell."""
        column.content, self.book.cells[other.ref] = other.content, column

    def take_over(self, source: Book) -> None:
        """Gives a working column to every cell of ``source`` that the row needs and has no place for yet."""
        needed: set[Expr] = set()
        waiting = [cell.content for cell in self.rows.row.cells.values()]
        while waiting:
            content = waiting.pop()
            for ref in walk(content) if isinstance(content, Expr) else ():
                if ref in source.cells and ref not in self.book.cells and ref not in needed:
                    needed.add(ref)
                    waiting.append(source.cells[ref].content)
        for ref, cell in source.cells.items():
            if ref not in needed:
                continue
            if isinstance(cell.content, Expr) and cell.content in self.book.cells:
                self.book.cells[ref] = self.book.cells[cell.content]
            else:
                look = style.WORKING.but(number_format=cell.style.number_format)
                self.stand_for(self.add_working(_head(cell), None, look), cell)


def _head(cell: Cell) -> Text | str:
    value = cell.row.cells.get(page.VALUE)
    return cell.name or (f"{value.name}: " if value and value.name else "") + _CHECK
