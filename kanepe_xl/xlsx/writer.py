"""Writes a described workbook with openpyxl."""

import io
from collections.abc import Callable
from datetime import datetime
from functools import cache, partial
from typing import Any, BinaryIO
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.pagebreak import Break
from openpyxl.writer.excel import ExcelWriter

from kanepe_xl._garbage import uncollected
from kanepe_xl._version import __version__
from kanepe_xl.catalog import Text
from kanepe_xl.sheets import layout, style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.cells import storable
from kanepe_xl.sheets.grid import Area, Cell, Grid, Validation
from kanepe_xl.xlsx.chart import drawn
from kanepe_xl.xlsx.conditional import conditional_formats
from kanepe_xl.xlsx.package import CREATED, repack
from kanepe_xl.xlsx.sheet_data import SheetData
from kanepe_xl.xlsx.sketch import Drawn

_WRONG_VALUE = Text("Wrong value", "Λάθος τιμή")
_ACCEPTED = Text("Accepted: ", "Αποδεκτά: ")
_FROM_THE_LIST = Text("Pick an entry of the list.", "Επιλέξτε μία τιμή από τη λίστα.")
Numbering = Callable[[style.Style, bool], int]


@uncollected()
def write_book(book: Book, stream: BinaryIO, progress: Callable[[int], None] = lambda rows: None) -> None:
    """``progress`` hears of each batch of repeated rows, and of each copy of a sheet."""
    book.calculate()
    workbook = Workbook()
    workbook.remove(workbook.active)
    properties = workbook.properties
    properties.title, properties.creator = storable(book.title), f"kanepe-xl {__version__}"
    properties.created = properties.modified = datetime(*CREATED)
    grids = sorted(book.grids, key=lambda grid: grid.hidden)
    sheets = {grid: [workbook.create_sheet(title) for title in grid.titles] for grid in grids}
    data, numbered = [], cache(partial(_numbered, workbook))
    for grid, (first, *copies) in sheets.items():
        data.append(_write_grid(book, grid, first, numbered))
        for copy in copies:  # Its cells are filled in when the file is repacked.
            _set_up_printing(grid, copy)
        if grid.sketch:
            for number, sheet in enumerate(sheets[grid]):
                sheet.add_chart(Drawn(grid.sketch, book, number))
    for (scope, _), cell in book.names.items():
        for copy, owner in enumerate(sheets[scope] if scope else [workbook]):
            target = cell.row.grid.qualified(Area(cell, cell).address(absolute=True), copy)
            owner.defined_names[cell.name] = DefinedName(cell.name, attr_text=target)
    draft = io.BytesIO()
    # Workbook.save would stamp the time, and the same input must give the same bytes.
    ExcelWriter(workbook, ZipFile(draft, "w")).save()
    repack(draft, stream, data, progress)


def _write_grid(book: Book, grid: Grid, sheet: Any, numbered: Numbering) -> SheetData:
    layout.keep_sentences_whole(grid)
    heights = layout.row_heights(grid, book.values)
    for column, width in enumerate(grid.widths, 1):
        dimension = sheet.column_dimensions[get_column_letter(column)]
        dimension.width, dimension.outlineLevel = width, int(column in grid.grouped_columns)
        dimension.hidden = column in grid.hidden_columns | grid.grouped_columns
    # Excel draws a group's button on the column after it, and takes its state from there.
    for column in {column + 1 for column in grid.grouped_columns} - grid.grouped_columns:
        sheet.column_dimensions[get_column_letter(column)].collapsed = True
    sheet.column_dimensions.max_outline = 1 if grid.grouped_columns else None
    for validation in grid.validations:
        sheet.add_data_validation(_validation(book, validation))
    tones = cache(lambda tone: sheet.parent._differential_styles.add(_tone(*tone)))
    formats = conditional_formats(book, grid, tones)
    if grid.filtered:
        # Over every column, the folded ones too, so that sorting moves whole rows.
        top, rows = grid.filtered.number, grid.repeated.count if grid.repeated else 0
        sheet.auto_filter.ref = f"A{top}:{get_column_letter(len(grid.widths))}{top + rows}"
    for chart in grid.charts:
        sheet.add_chart(drawn(chart, book))
    sheet.sheet_state = "hidden" if grid.hidden else "visible"
    sheet.sheet_view.showGridLines, sheet.freeze_panes = not grid.printed_columns, grid.frozen
    _set_up_printing(grid, sheet)
    if grid.printed_columns and grid.repeated is None and not grid.hidden:
        for number in layout.page_breaks(grid, heights):
            if number < grid.printed_rows:
                sheet.row_breaks.append(Break(id=number))
    return SheetData(book, grid, _styles(grid, numbered), heights, formats)


def _numbered(workbook: Any, look: style.Style, quoted: bool) -> int:
    """Enters a style in the workbook, and returns its number."""
    cell = WriteOnlyCell(workbook.active)
    cell.font, cell.fill, cell.alignment, cell.border = _style_parts(look)
    cell.number_format, cell.quotePrefix = look.number_format, quoted
    return cell.style_id


def _styles(grid: Grid, numbered: Numbering) -> dict[Cell, int]:
    """Text that looks like a formula is marked as text."""
    signs = tuple("=+-@")
    return {
        c: numbered(c.style, isinstance(c.content, str) and c.content.startswith(signs)) for c in grid.cells()
    }


@cache
def _style_parts(look: style.Style) -> tuple[Font, PatternFill, Alignment, Border]:
    thin, hair = Side("thin", "FF" + style.RULE), Side("thin", "FFE3E3E3")
    borders = {None: Border(), "under": Border(bottom=hair), "box": Border(thin, thin, thin, thin)}
    return (
        Font(style.FONT, look.size, look.bold, look.italic, color="FF" + look.colour),
        PatternFill("solid", "FF" + look.fill) if look.fill else PatternFill(),
        Alignment(look.align, "top" if look.top else "center", wrap_text=look.wrap, indent=look.indent),
        borders[look.border],
    )


def _tone(colour: str, fill: str | None) -> DifferentialStyle:
    filled = fill and PatternFill(bgColor="FF" + fill, fill_type="solid")
    if (colour, fill) == style.UNSEEN:
        white = Border(*[Side("thin", "FF" + colour)] * 4)
        return DifferentialStyle(Font(color="FF" + colour), NumberFormat(200, ";;;"), filled, border=white)
    return DifferentialStyle(Font(color="FF" + colour), fill=filled)


def _validation(book: Book, validation: Validation) -> DataValidation:
    allowed, first = validation.allowed, validation.area.first.address
    if isinstance(allowed, Text):
        rule, message = {"type": "custom", "formula1": "FALSE"}, allowed
    elif isinstance(allowed, Area):
        source = allowed.first.row.grid.qualified(allowed.address(absolute=True))
        rule, message = {"type": "list", "formula1": source}, _FROM_THE_LIST
    else:
        message = _ACCEPTED + allowed.accepted
        low, high = f"{allowed.low:.15g}".upper(), f"{allowed.high:.15g}".upper()
        rule = {"type": "whole" if allowed.whole else "decimal", "formula1": low, "formula2": high}
        if allowed.options:
            labels = ",".join(book.say(option.label) for option in allowed.options)
            rule = {"type": "list", "formula1": f'"{labels}"'}
        elif allowed.or_zero:
            rule = {"type": "custom", "formula1": f"OR({first}=0,AND({first}>={low},{first}<={high}))"}
    return DataValidation(
        sqref=validation.area.address(),
        allow_blank=True,
        showErrorMessage=validation.strict,
        errorTitle=book.say(_WRONG_VALUE),
        error=book.say(message)[:255],
        **rule,
    )


def _set_up_printing(grid: Grid, sheet: Any) -> None:
    if grid.hidden:
        return  # With a print area, LibreOffice would print it.
    if grid.printed_columns:
        bottom = min(grid.last_number, grid.printed_rows)
        sheet.print_area = f"A1:{get_column_letter(grid.printed_columns)}{bottom}"
    if 0 < grid.title_rows <= grid.printed_rows:
        sheet.print_title_rows = f"{grid.titles_from}:{grid.title_rows}"
    across = layout.pages_across(grid)
    if across > 1:
        sheet.print_title_cols = "A:A"
    setup, margins = sheet.page_setup, sheet.page_margins
    setup.paperSize, setup.orientation = sheet.PAPERSIZE_A4, "landscape" if grid.landscape else "portrait"
    sheet.sheet_properties.pageSetUpPr.fitToPage, setup.fitToWidth, setup.fitToHeight = True, across, 0
    setup.errors = "dash"
    margins.left = margins.right = layout.MARGIN_SIDE
    margins.top, margins.bottom, margins.footer = layout.MARGIN_TOP, layout.MARGIN_BOTTOM, 0.3
    sheet.oddFooter.left.text, sheet.oddFooter.right.text = "&A", "&P / &N"
