"""A worksheet's cells as XML. openpyxl stores no cached values, and takes several times as long.

The formulas of a repeated row are stored once and shared, as Excel does after a fill-down, so a large
building stays quick to write and small on disk.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any
from xml.sax.saxutils import escape

import numpy as np
from openpyxl.utils import get_column_letter

from kanepe_xl.expression.nodes import Expr
from kanepe_xl.sheets import layout
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.cells import storable
from kanepe_xl.sheets.grid import Cell, Grid, Row
from kanepe_xl.sheets.repeated import RepeatedRows
from kanepe_xl.xlsx.dynamic_arrays import has_call
from kanepe_xl.xlsx.stored import SharedStrings, cached, is_truth

_BATCH = 200


class SheetData:
    """``styles`` holds each cell's number in the workbook's table of styles; ``formats`` are the conditional ones."""

    def __init__(
        self, book: Book, grid: Grid, styles: Mapping[Cell, int], heights: Mapping[Row, float], formats: str
    ):
        self.book, self.grid, self._styles, self._heights = book, grid, styles, heights
        formula = book.formulas(grid)
        self._formulas = {
            cell: escape(storable(formula(cell.content)))
            for cell in grid.cells()
            if isinstance(cell.content, Expr)
        }
        merged = "".join(f'<mergeCell ref="{cell.area}"/>' for cell in grid.cells() if cell.span > 1)
        self._after_cells = (merged and f"<mergeCells>{merged}</mergeCells>") + formats
        # A repeated row's calls take single cells, and a shared formula cannot be an array formula.
        self.calls = {
            c for c, text in self._formulas.items() if c.row is not grid.repeated and has_call(text)
        }

    def spliced_into(
        self, xml: str, copy: int, strings: SharedStrings, progress: Callable[[int], None]
    ) -> Iterator[str]:
        """One copy of the sheet, in pieces, from what openpyxl wrote of it without cells."""
        grid = self.grid
        before, after = re.split("<sheetData ?/>|<sheetData></sheetData>", xml)
        if any(cell.holds_empty_text for cell in grid.cells()):
            strings.stored("")
        rows = [None if row is grid.repeated else self._row(row, copy, strings) for row in grid.rows]
        yield re.sub("<dimension [^>]*>", "" if grid.repeated else self._dimension(), before) + "<sheetData>"
        for row, written in zip(grid.rows, rows, strict=True):
            yield from [written] if written else self._repeated(RepeatedRows(row), strings, progress)
        filters = after.index(">") + 1 if after.startswith("<autoFilter") else 0
        yield f"</sheetData>{after[:filters]}{self._after_cells}{after[filters:]}"
        if grid.copies:
            progress(1)

    def _dimension(self) -> str:
        corners = [(cell.column + cell.span - 1, cell.row.number) for cell in self.grid.cells()]
        right, bottom = map(max, zip((1, 1), *corners, strict=True))
        return f'<dimension ref="A1:{get_column_letter(right)}{bottom}"/>'

    def _row(self, row: Row, copy: int, strings: SharedStrings) -> str:
        height = self._heights[row]
        size = f'ht="{height:g}" customHeight="1"' if height else 'hidden="1"'
        xml = [f'<row r="{row.number}" {size}>']
        for column, cell in sorted(row.cells.items()):
            look = f's="{self._styles[cell]}"'
            xml.append(f'<c r="{cell.address}" {look}{self._content(cell, copy, strings)}')
            for covered in range(column + 1, column + cell.span):
                xml.append(f'<c r="{get_column_letter(covered)}{row.number}" {look}/>')
        return "".join(xml) + "</row>"

    def _content(self, cell: Cell, copy: int, strings: SharedStrings) -> str:
        content = cell.content
        if isinstance(content, Expr):
            value, formula = self.book.values[cell.ref], self._formulas[cell]
            kind, stored = cached(value[copy] if isinstance(value, np.ndarray) else value, is_truth(content))
            if self.grid.copies:
                formula = self.grid.copies.moved(formula, copy)
            if cell in self.calls:
                return f'{kind} cm="1"><f t="array" ref="{cell.address}">{formula}</f>{stored}</c>'
            return f"{kind}><f>{formula}</f>{stored}</c>"
        if cell.holds_empty_text or (isinstance(content, str) and content):
            return strings.stored(content or "")
        if content is None or isinstance(content, str):
            return "/>"
        return f' t="{"b" if isinstance(content, bool) else "n"}"><v>{content:.16g}</v></c>'

    def _repeated(
        self, rows: RepeatedRows, strings: SharedStrings, progress: Callable[[int], None]
    ) -> Iterator[str]:
        row = rows.row
        values = {cell: rows.values(self.book, cell.ref) for _, cell in sorted(row.cells.items())}
        for offset in range(0, row.count, _BATCH):
            batch = range(offset, min(offset + _BATCH, row.count))
            columns = [self._column(cell, batch, each, strings) for cell, each in values.items()]
            # The height is not marked as custom, so Excel fits a row again when its message changes.
            yield "".join(
                f'<row r="{row.number + at}" ht="{height:.1f}">{"".join(written)}</row>'
                for at, height, *written in zip(
                    batch, layout.repeated_heights(row, values, batch), *columns, strict=True
                )
            )
            progress(len(batch))

    def _column(self, cell: Cell, batch: range, values: Any, strings: SharedStrings) -> list[str]:
        letter, first, formula = get_column_letter(cell.column), cell.row.number, self._formulas.get(cell)
        truth, look = formula is not None and is_truth(cell.content), self._styles[cell]

        @cache
        def rest(value: Any, shared: str = f'si="{cell.column}"/>') -> str:
            if formula is not None:
                kind, stored = cached(value, truth)
                return f'" s="{look}"{kind}><f t="shared" {shared}{stored}</c>'
            if value is None or isinstance(value, str):
                return f'" s="{look}"' + strings.stored(value or "")  # See Cell.holds_empty_text.
            return f'" s="{look}"><v>{float(value)!r}</v></c>'

        rests = map(rest, values[batch.start : batch.stop].tolist())
        cells = [f'<c r="{letter}{number}{each}' for number, each in enumerate(rests, first + batch.start)]
        if formula is not None and not batch.start:
            whole = (
                f'ref="{cell.address}:{letter}{first + cell.row.count - 1}" si="{cell.column}">{formula}</f>'
            )
            cells[0] = f'<c r="{cell.address}{rest(values[0], whole)}'
        return cells
