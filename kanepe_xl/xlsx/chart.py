"""Draws a described chart with openpyxl."""

from collections.abc import Sequence
from typing import Any

from openpyxl.chart import BarChart, LineChart, ScatterChart
from openpyxl.chart.data_source import (
    AxDataSource,
    NumData,
    NumDataSource,
    NumRef,
    NumVal,
    StrData,
    StrRef,
    StrVal,
)
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import Series as CategorySeries
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties

from kanepe_xl.catalog import Num
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Chart, Series
from kanepe_xl.sheets.wording import localised

_COLOURS = ("1F4E9E", "C55A11", "2E7D32", "7B3FA0", "B71C1C", "00838F", "595959", "9E7C00")
_MARKERS = ("circle", "square", "triangle", "diamond")


def drawn(chart: Chart, book: Book) -> ScatterChart | BarChart:
    drawing = _bars(chart, book) if chart.series[0].look == "bars" else _scatter(chart, book)
    drawing.roundedCorners = False
    _entitle(drawing, book.say(chart.title), 1100)
    for axis, about, side in ((drawing.x_axis, chart.x, "b"), (drawing.y_axis, chart.y, "l")):
        name = about.symbol or book.say(about.label)
        _entitle(axis, name + (f" ({about.unit})" if about.unit else ""), 1000)
        axis.delete, axis.axPos, axis.tickLblPos, axis.number_format = False, side, "low", "General"
        if axis.majorGridlines:
            axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="E0E0E0"))
        axis.txPr = _small_text()
    drawing.legend.position, drawing.legend.overlay, drawing.legend.txPr = "b", False, _small_text()
    top = chart.row.number - 1
    drawing.anchor = TwoCellAnchor(
        _from=AnchorMarker(col=chart.first_column, row=top, rowOff=50_000),
        to=AnchorMarker(col=chart.first_column + chart.span, row=top + 1),
    )
    return drawing


def _scatter(chart: Chart, book: Book) -> ScatterChart:
    drawing = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    drawing.series = [_series(series, index, book) for index, series in enumerate(chart.series)]
    return drawing


def _bars(chart: Chart, book: Book) -> BarChart:
    """A series of another look is a line over the bars, such as a limit."""
    bars, lines = BarChart(gapWidth=80, varyColors=False), LineChart(varyColors=False)
    bars.y_axis.scaling.min = 0
    for index, series in enumerate(chart.series):
        xy = _series(series, index, book)
        texts = [StrVal(at, str(book.values[ref])) for at, ref in enumerate(series.x)]
        names = AxDataSource(strRef=StrRef(xy.xVal.numRef.f, StrData(len(texts), texts)))
        one = CategorySeries(
            index, index, xy.tx, xy.spPr, cat=names, val=xy.yVal, marker=xy.marker, smooth=False
        )
        if series.look == "bars":
            one.spPr = GraphicalProperties(solidFill=_COLOURS[index % len(_COLOURS)])
        (bars if series.look == "bars" else lines).series.append(one)
    if lines.series:
        bars += lines
    return bars


def _series(series: Series, index: int, book: Book) -> XYSeries:
    colour = _COLOURS[index % len(_COLOURS)]
    line = LineProperties(solidFill=colour, w=22_000, prstDash="dash" if series.look == "dashed" else "solid")
    marker = Marker("none")
    if series.look in ("points", "marked"):
        filled = GraphicalProperties(solidFill=colour, ln=LineProperties(solidFill=colour))
        marker = Marker(_MARKERS[index % len(_MARKERS)], 8 if series.look == "points" else 5, filled)
    return XYSeries(
        idx=index,
        order=index,
        tx=SeriesLabel(v=localised(book.say(series.name), book.lang)),
        spPr=GraphicalProperties(ln=LineProperties(noFill=True) if series.look == "points" else line),
        marker=marker,
        xVal=AxDataSource(numRef=_cells(series.x, book)),
        yVal=NumDataSource(numRef=_cells(series.y, book)),
        smooth=False,
    )


def _cells(refs: Sequence[Num], book: Book) -> NumRef:
    area = book.area_of(refs)
    if area is None:
        raise ValueError("a chart's values must be one line of cells")
    values = [book.values[ref] for ref in refs]
    points = [NumVal(at, v=f"{v:.15g}") for at, v in enumerate(values) if isinstance(v, float) and v == v]
    return NumRef(
        area.first.row.grid.qualified(area.address(absolute=True)), NumData("General", len(refs), points)
    )


def _entitle(owner: Any, text: str, size: int) -> None:
    owner.title = text
    owner.title.overlay = False
    owner.title.tx.rich.p[0].r[0].rPr = CharacterProperties(sz=size, b=True)


def _small_text() -> RichText:
    return RichText(p=[Paragraph(pPr=ParagraphProperties(defRPr=CharacterProperties(sz=900)))])
