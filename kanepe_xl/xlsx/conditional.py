"""A worksheet's conditional formats as XML. Tables have thousands, and openpyxl is slow to write them."""

from collections import defaultdict
from collections.abc import Callable
from xml.sax.saxutils import escape

from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Grid
from kanepe_xl.sheets.style import Tone

_HIGHLIGHT = '<cfRule type="expression" priority="{}" dxfId="{}"><formula>{}</formula></cfRule>'
_BAR = (
    '<cfRule type="dataBar" priority="{}"><dataBar minLength="0" maxLength="100">'
    '<cfvo type="num" val="0"/><cfvo type="num" val="{:.16g}"/><color rgb="FF9DB7DD"/></dataBar></cfRule>'
)


def conditional_formats(book: Book, grid: Grid, numbered: Callable[[Tone], int]) -> str:
    """``numbered`` gives a tone's number in the workbook's table of differential styles."""
    rules, formula = defaultdict[str, str](str), book.formulas(grid)
    for priority, highlight in enumerate(grid.highlights, 1):
        condition = escape(formula(highlight.condition))
        rules[highlight.area.address()] += _HIGHLIGHT.format(priority, numbered(highlight.tone), condition)
    for priority, (area, full) in enumerate(grid.bars, len(grid.highlights) + 1):
        rules[area.address()] += _BAR.format(priority, full)
    xml = "".join(
        f'<conditionalFormatting sqref="{at}">{held}</conditionalFormatting>' for at, held in rules.items()
    )
    return xml.encode("ascii", "xmlcharrefreplace").decode()
