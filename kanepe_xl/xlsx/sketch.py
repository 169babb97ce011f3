"""A sketch as a scatter chart without axes. Its XML is written here, since a building may have hundreds."""

from collections.abc import Sequence
from xml.sax.saxutils import escape

import numpy as np
from openpyxl.chart import ScatterChart
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor
from openpyxl.drawing.xdr import XDRPositiveSize2D
from openpyxl.xml.constants import CHART_NS, DRAWING_NS
from openpyxl.xml.functions import fromstring

from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Area, Cell, Sketch, Stroke
from kanepe_xl.sheets.style import FONT

_EMU_A_POINT = 12_700
# Colour, and width in points.
_LINES = {
    "outline": ("404040", 1.5),
    "hoop": ("1F4E9E", 1),
    "jacket": ("C55A11", 1.75),
    "angle": ("2E7D32", 2.5),
    "load": ("B71C1C", 1.25),
}
_NO_LINE = "<a:ln><a:noFill/></a:ln>"
_BLACK = '<a:solidFill><a:srgbClr val="000000"/></a:solidFill>'
_BAR = f'<symbol val="circle"/><size val="5"/><spPr>{_BLACK}{_NO_LINE}</spPr>'
_LABEL = (
    '<dLbls><txPr><a:bodyPr rot="{turn}" vert="horz" wrap="none"/><a:p><a:pPr><a:defRPr sz="900">'
    f'<a:latin typeface="{FONT}"/></a:defRPr></a:pPr></a:p></txPr><dLblPos val="ctr"/><showLegendKey val="0"/>'
    '<showVal val="0"/><showCatName val="0"/><showSerName val="1"/><showPercent val="0"/><showBubbleSize val="0"/></dLbls>'
)
_AXIS = (
    '<valAx><axId val="{0}"/><scaling><orientation val="minMax"/><max val="1"/><min val="-1"/></scaling>'
    '<delete val="1"/><axPos val="{2}"/><crossAx val="{1}"/><crosses val="autoZero"/><crossBetween val="midCat"/></valAx>'
)
_CHART = (
    f'<chartSpace xmlns="{CHART_NS}" xmlns:a="{DRAWING_NS}"><roundedCorners val="0"/><chart><autoTitleDeleted val="1"/>'
    '<plotArea><layout><manualLayout><layoutTarget val="inner"/><xMode val="edge"/><yMode val="edge"/><x val="0.01"/>'
    '<y val="0.01"/><w val="0.98"/><h val="0.98"/></manualLayout></layout><scatterChart><scatterStyle val="lineMarker"/>'
    '<varyColors val="0"/>{series}<axId val="1"/><axId val="2"/></scatterChart>'
    f"{_AXIS.format(1, 2, 'b')}{_AXIS.format(2, 1, 'l')}<spPr><a:noFill/></spPr></plotArea>"
    f'<plotVisOnly val="0"/><dispBlanksAs val="gap"/></chart><spPr><a:noFill/>{_NO_LINE}</spPr></chartSpace>'
)


class Drawn(ScatterChart):
    """For one copy of its sheet. It keeps its size, and so its scale, when rows and columns change."""

    def __init__(self, sketch: Sketch, book: Book, copy: int) -> None:
        super().__init__()
        self._sketch, self._book, self._copy = sketch, book, copy
        side = sketch.side * _EMU_A_POINT
        corner = AnchorMarker(col=sketch.column - 1, colOff=100_000, row=sketch.rows[0].number - 1)
        self.anchor = OneCellAnchor(corner, XDRPositiveSize2D(side, side))

    def _write(self) -> object:
        series = "".join(self._series(*each) for each in enumerate(self._sketch.strokes))
        return fromstring(_CHART.format(series=series))

    def _series(self, index: int, stroke: Stroke) -> str:
        name, line, label = "", _NO_LINE, ""
        if stroke.label:
            name = f"<tx>{self._cells('str', [stroke.label])}</tx>"
            label = _LABEL.format(turn=-5_400_000 * (stroke.look == "upright"))
        if stroke.look in _LINES:
            colour, width = _LINES[stroke.look]
            line = f'<a:ln w="{width * _EMU_A_POINT:.0f}">{_BLACK.replace("000000", colour)}</a:ln>'
        marker = _BAR if stroke.look == "bars" else '<symbol val="none"/>'
        return (
            f'<ser><idx val="{index}"/><order val="{index}"/>{name}<spPr>{line}</spPr><marker>{marker}</marker>{label}'
            f'<xVal>{self._cells("num", stroke.x)}</xVal><yVal>{self._cells("num", stroke.y)}</yVal><smooth val="0"/></ser>'
        )

    def _cells(self, kind: str, cells: Sequence[Cell]) -> str:
        place = cells[0].row.grid.qualified(Area(cells[0], cells[-1]).address(absolute=True), self._copy)
        values = (self._book.values[cell.ref] for cell in cells)
        own = (value[self._copy] if isinstance(value, np.ndarray) else value for value in values)
        texts = (escape(value) if isinstance(value, str) else f"{value:.4f}" for value in own)
        points = "".join(
            f'<pt idx="{at}"><v>{text}</v></pt>' for at, text in enumerate(texts) if text != "nan"
        )
        cache = f'<{kind}Cache><ptCount val="{len(cells)}"/>{points}</{kind}Cache>'
        return f"<{kind}Ref><f>{escape(place)}</f>{cache}</{kind}Ref>"
