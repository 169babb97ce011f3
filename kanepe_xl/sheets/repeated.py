"""One row of a sheet, repeated for every member of a building.

The row is described once, with an array for each cell of data.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from kanepe_xl.expression.nodes import Expr
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Area, Cell, Row


@dataclass(frozen=True)
class RepeatedRows:
    """Formulas refer to cells of their own row, or to defined names."""

    row: Row

    def column(self, cell: Cell) -> Area:
        return Area(cell, cell, self.row.count - 1)

    def values(self, book: Book, ref: Expr) -> Any:
        """An array with a cell's value in each copy."""
        return np.broadcast_to(np.asarray(book.values[ref], object), self.row.count)

    def padded_column(self, cell: Cell) -> Area:
        """With the row above and the row below, which hold no numbers: a row inserted at either end is inside."""
        above = replace(cell, row=Row(self.row.grid, self.row.number - 1))
        return Area(above, cell, self.row.count)

    def whole_column(self, book: Book, cell: Cell) -> Expr:
        """A symbol for all the copies of a cell."""
        return book.refer_to(self.padded_column(cell), lambda: [None, *self.values(book, cell.ref), None])
