"""Row heights and page breaks. Excel does not fit a merged or recalculated cell to its text, so we do."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import accumulate
from typing import Any

import numpy as np

from kanepe_xl.expression.nodes import Expr
from kanepe_xl.sheets.grid import Cell, Grid, Row
from kanepe_xl.sheets.style import Style

MARGIN_SIDE, MARGIN_TOP, MARGIN_BOTTOM = 0.5, 0.5, 0.6  # inches
_A4 = (595.0, 842.0)  # points
# Points to a unit of column width: a screen rounds the width of a digit down to whole pixels.
_ON_SCREEN, _ON_PAPER = 5.25, 5.58
_LETTER = 0.47  # mean width over font size, taken wide enough for Greek
_LOWEST, _TALLEST = 13.0, 409
# Under this, 9 pt would print at less than 8.
_LEAST_SCALE = 0.89


def letters_a_line(look: Style, width: float) -> int:
    room = width * _ON_SCREEN - 3 - 7 * look.indent
    return max(1, int(room / (look.size * _LETTER * (1.06 if look.bold else 1))))


@lru_cache(maxsize=4096)
def text_height(text: str, look: Style, width: float) -> float:
    letters = letters_a_line(look, width)
    return _height(sum(_lines(part, letters) for part in text.split("\n")) if look.wrap else 1, look)


def _lines(paragraph: str, letters: int) -> int:
    """A word that does not fit starts a new line, even if it must be broken there too."""
    lines, used = 1, -1
    for word in paragraph.rstrip().split(" "):
        if used > 0 and used + 1 + len(word) > letters:
            lines, used = lines + 1, -1
        more, used = divmod(used + len(word), letters)
        lines, used = lines + more * bool(word), used + 1
    return lines


def _height(lines: int, look: Style) -> float:
    return min(_TALLEST, max(_LOWEST, lines * look.size * 1.22 + 2))


def row_heights(grid: Grid, values: Mapping[Expr, Any]) -> dict[Row, float]:
    heights = {row: row_height(row, values) for row in grid.rows}
    if grid.sketch:
        heights[grid.sketch.rows[-1]] += round(
            max(0, grid.sketch.side - sum(map(heights.__getitem__, grid.sketch.rows)))
        )
    return heights


def row_height(row: Row, values: Mapping[Expr, Any]) -> float:
    if row.height is not None:
        return row.height
    heights = [_LOWEST]
    for cell in row.cells.values():
        if cell.column > row.grid.printed_columns:
            continue
        value = values[cell.ref]
        texts = (x for x in (value if isinstance(value, np.ndarray) else [value]) if isinstance(x, str))
        heights.append(text_height(max(texts, key=len, default=""), cell.style, cell.width))
        if cell.style.wrap:
            heights.append(_height(math.ceil(cell.room / letters_a_line(cell.style, cell.width)), cell.style))
    return round(max(heights), 1)


def repeated_heights(row: Row, values: Mapping[Cell, Any], copies: range) -> Iterator[float]:
    wrapping = [cell for cell in values if cell.style.wrap and cell.column <= row.grid.printed_columns]
    for at in copies:
        texts = ((values[cell][at], cell) for cell in wrapping if isinstance(values[cell][at], str))
        heights = (text_height(text, cell.style, row.grid.widths[cell.column - 1]) for text, cell in texts)
        yield max(row.height or 0, *heights, 0)


def pages_across(grid: Grid) -> int:
    """A table too wide for readable type continues on another page, with its first column repeated."""
    return max(1, math.ceil(_LEAST_SCALE / _scale_on_one_page(grid))) if grid.repeated else 1


def keep_sentences_whole(grid: Grid) -> None:
    """What runs across such a table ends with its first page."""
    if pages_across(grid) > 1:
        room = (_A4[grid.landscape] - 144 * MARGIN_SIDE) / _ON_PAPER
        last = sum(width <= room for width in accumulate(grid.widths))
        for cell in (cell for cell in grid.cells() if cell.column <= last):
            cell.span = min(cell.span, last + 1 - cell.column)


def _scale_on_one_page(grid: Grid) -> float:
    hidden = grid.hidden_columns | grid.grouped_columns
    units = sum(width for at, width in enumerate(grid.widths[: grid.printed_columns], 1) if at not in hidden)
    return (_A4[grid.landscape] - 144 * MARGIN_SIDE) / (max(units, 1) * _ON_PAPER)


def page_breaks(grid: Grid, heights: Mapping[Row, float]) -> list[int]:
    """The rows after which a page ends, so that no heading is stranded and no short table split."""
    # Programs differ a little in the scale that they print at.
    page = (
        0.97
        * (_A4[not grid.landscape] - 72 * (MARGIN_TOP + MARGIN_BOTTOM))
        / min(1, _scale_on_one_page(grid))
    )
    titles = sum(heights[row] for row in grid.rows[grid.titles_from - 1 : grid.title_rows])
    breaks, used, block = [], 0.0, list[Row]()
    for row in grid.rows:
        block.append(row)
        if not row.keep_with_next and heights[row]:
            needed = sum(heights[kept] for kept in block)
            if any(kept.starts_page for kept in block) or (used + needed > page and used > titles):
                breaks.append(block[0].number - 1)
                used = titles if block[0].number > grid.title_rows else 0
            used += needed
            block = []
    return breaks
