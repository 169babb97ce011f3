"""Row heights and page breaks. Excel does not fit a merged or recalculated cell to its text, so we do."""

import textwrap
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from kanepe_xl.expression.nodes import Expr
from kanepe_xl.sheets.grid import Cell, Grid, Row
from kanepe_xl.sheets.style import Style

MARGIN_SIDE, MARGIN_TOP, MARGIN_BOTTOM = 0.55, 0.55, 0.7  # inches
_A4 = (595.0, 842.0)  # points
_POINTS_A_UNIT = 5.25  # of column width
_LETTER = 0.5  # mean width over font size, taken wide enough for Greek
_TALLEST = 409


@lru_cache(maxsize=4096)
def text_height(text: str, look: Style, width: float) -> float:
    letters = max(1, int((width * _POINTS_A_UNIT - 3) / (look.size * _LETTER * (1.06 if look.bold else 1))))
    lines = sum(max(1, len(textwrap.wrap(part, letters))) for part in text.split("\n")) if look.wrap else 1
    return min(_TALLEST, max(15, lines * look.size * 1.24 + 3))


def row_height(row: Row, values: Mapping[Expr, Any]) -> float:
    if row.height is not None:
        return row.height
    heights = [15.0]
    for cell in row.cells.values():
        if cell.column > row.grid.printed_columns:
            continue
        width = sum(row.grid.widths[cell.column - 1 : cell.column - 1 + cell.span])
        value = values[cell.ref]
        texts = (x for x in (value if isinstance(value, np.ndarray) else [value]) if isinstance(x, str))
        for text in (max(texts, key=len, default=""), "xxxx " * (cell.room // 5)):
            heights.append(text_height(text, cell.style, width))
    return round(max(heights), 1)


def repeated_heights(row: Row, values: Mapping[Cell, Any], copies: range) -> Iterator[float]:
    wrapping = [cell for cell in values if cell.style.wrap and cell.column <= row.grid.printed_columns]
    for at in copies:
        texts = ((values[cell][at], cell) for cell in wrapping if isinstance(values[cell][at], str))
        heights = (text_height(text, cell.style, row.grid.widths[cell.column - 1]) for text, cell in texts)
        yield max(row.height or 0, *heights, 0)


def page_breaks(grid: Grid, heights: Mapping[Row, float]) -> list[int]:
    """The rows after which a page ends, so that no heading is stranded and no short table split."""
    width, height = _A4[::-1] if grid.landscape else _A4
    scale = min(1, (width - 144 * MARGIN_SIDE) / (sum(grid.widths[: grid.printed_columns]) * _POINTS_A_UNIT))
    # Programs differ a little in the scale that they print at.
    page = 0.96 * (height - 72 * (MARGIN_TOP + MARGIN_BOTTOM)) / scale
    titles = sum(heights[row] for row in grid.rows[: grid.title_rows])
    breaks, used, block = [], 0.0, list[Row]()
    for row in grid.rows:
        block.append(row)
        if not row.keep_with_next:
            needed = sum(heights[kept] for kept in block)
            if used + needed > page and used > titles:
                breaks.append(block[0].number - 1)
                used = titles
            used += needed
            block = []
    return breaks
