"""One row of a sheet, repeated for every member of a building.

The row is described once, with an array for each cell of data. Its formulas are then stored once and
shared, as Excel does after a fill-down, so a large building stays quick to write and small on disk.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any
from xml.sax.saxutils import escape

import numpy as np
from openpyxl.utils import get_column_letter

from kanepe_xl.expression.nodes import Expr
from kanepe_xl.sheets import layout
from kanepe_xl.sheets.grid import Area, Cell, Row
from kanepe_xl.xlsx.stored import SharedStrings, cached, is_truth

if TYPE_CHECKING:
    from kanepe_xl.sheets.book import Book

_BATCH = 200


@dataclass(frozen=True)
class RepeatedRows:
    """Formulas refer to cells of their own row, or to defined names."""

    row: Row
    count: int

    def column(self, cell: Cell) -> Area:
        return Area(cell, cell, self.count - 1)

    def values(self, book: "Book", ref: Expr) -> Any:
        """An array with a cell's value in each copy."""
        return np.broadcast_to(np.asarray(book.values[ref], object), self.count)

    def padded_column(self, cell: Cell) -> Area:
        """With the row above and the row below, which hold no numbers: a row inserted at either end is inside."""
        above = replace(cell, row=Row(self.row.grid, self.row.number - 1))
        return Area(above, cell, self.count)

    def whole_column(self, book: "Book", cell: Cell) -> Expr:
        """A symbol for all the copies of a cell."""
        return book.refer_to(self.padded_column(cell), lambda: [None, *self.values(book, cell.ref), None])

    def spliced_into(
        self, xml: str, book: "Book", strings: SharedStrings, progress: Callable[[int], None]
    ) -> Iterator[str]:
        """The sheet's XML, in pieces, with openpyxl's empty row replaced by all the copies."""
        first = self.row.number
        start = xml.index(f'<row r="{first}"')
        end = xml.index("</row>", start) + len("</row>")
        styles = dict(re.findall(r'<c r="([A-Z]+)\d+"( s="\d+")', xml[start:end]))
        cells = sorted(self.row.cells.values(), key=lambda cell: cell.column)
        values = {cell: self.values(book, cell.ref) for cell in cells}
        wrapping = [
            cell for cell in cells if cell.style.wrap and cell.column <= self.row.grid.printed_columns
        ]
        yield re.sub("<dimension [^>]*>", "", xml[:start])
        for offset in range(0, self.count, _BATCH):
            rows = range(offset, min(offset + _BATCH, self.count))
            columns = [self._cells(cell, rows, values[cell], styles, book, strings) for cell in cells]
            # The height is not marked as custom, so Excel fits a row again when its message changes.
            yield "".join(
                f'<row r="{first + at}" ht="{self._height(wrapping, values, at):.1f}">'
                f"{''.join(written)}</row>"
                for at, written in zip(rows, zip(*columns, strict=True), strict=True)
            )
            progress(len(rows))
        yield xml[end:]

    def _cells(
        self,
        cell: Cell,
        rows: range,
        values: Any,
        styles: dict[str, str],
        book: "Book",
        strings: SharedStrings,
    ) -> Iterator[str]:
        letter, first = get_column_letter(cell.column), self.row.number
        is_formula = isinstance(cell.content, Expr)
        truth = is_formula and is_truth(cell.content)
        for at in rows:
            start, value = f'<c r="{letter}{first + at}"{styles.get(letter, "")}', values[at]
            if is_formula:
                kind, stored = cached(value, truth)
                formula = f'<f t="shared" si="{cell.column}"/>' if at else self._first_formula(cell, book)
                yield f"{start}{kind}>{formula}{stored}</c>"
            elif value is None:
                yield start + strings.stored("")  # See Cell.holds_empty_text.
            else:
                yield start + (
                    strings.stored(value) if isinstance(value, str) else f"><v>{float(value)!r}</v></c>"
                )

    def _first_formula(self, cell: Cell, book: "Book") -> str:
        last = f"{get_column_letter(cell.column)}{self.row.number + self.count - 1}"
        text = escape(book.formula(cell.content, self.row.grid))
        return f'<f t="shared" ref="{cell.address}:{last}" si="{cell.column}">{text}</f>'

    def _height(self, cells: list[Cell], values: dict[Cell, Any], at: int) -> float:
        widths = self.row.grid.widths
        texts = ((values[cell][at], cell) for cell in cells if isinstance(values[cell][at], str))
        heights = (layout.text_height(text, cell.style, widths[cell.column - 1]) for text, cell in texts)
        return max(self.row.height or 0, *heights, 0)
