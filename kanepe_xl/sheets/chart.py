"""Native scatter charts of a sheet's cells."""

from collections.abc import Sequence
from typing import Literal

from kanepe_xl.catalog import Quantity, Text, quantity
from kanepe_xl.sheets import page as columns
from kanepe_xl.sheets.grid import Chart, Series
from kanepe_xl.sheets.sheet import CalcSheet


def add_chart(
    sheet: CalcSheet,
    title: Text,
    x: str | Quantity,
    y: str | Quantity,
    series: Sequence[Series],
    *,
    half: Literal["left", "right"] | None = None,
    height: float = 260,
) -> None:
    """A chart across the page, or on half of it; a right half shares the row of the chart before it."""
    grid = sheet.page.grid
    row = grid.charts[-1].row if half == "right" else grid.add_row(height=height)
    span = columns.PRINTED // (2 if half else 1)
    grid.charts.append(Chart(row, title, quantity(x), quantity(y), series, span * (half == "right"), span))
