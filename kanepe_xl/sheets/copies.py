"""A sheet, copied for every row of a repeated table.

It is described once, linked to the table's first row, so its cells hold an array: a value for each copy.
"""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from kanepe_xl.sheets.grid import Cell, Row

if TYPE_CHECKING:
    from kanepe_xl.sheets.book import Book


class Copies:
    """``titles`` start with the sheet's own. The sheet has local names, and no chart."""

    def __init__(self, titles: Sequence[str], linked_row: Row) -> None:
        self.titles, self._first = titles, linked_row.number
        self._link = re.compile(rf"({re.escape(linked_row.grid.qualified(''))}[A-Z]+){self._first}\b")
        self._formulas: dict[Cell, str] = {}

    def formula(self, book: "Book", cell: Cell, copy: int) -> str:
        """A cell's formula, with its links moved down to this copy's row."""
        if cell not in self._formulas:
            self._formulas[cell] = book.formula(cell.content, cell.row.grid)
        return self._link.sub(rf"\g<1>{self._first + copy}", self._formulas[cell])


def value_in(copy: int, value: Any) -> Any:
    return value[copy] if isinstance(value, np.ndarray) else value
