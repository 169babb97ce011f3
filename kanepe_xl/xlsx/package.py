"""Finishes what openpyxl wrote: cached values, shared strings, the schema's order, and a zip without a clock."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import BinaryIO
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from kanepe_xl.expression.nodes import Expr
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.copies import value_in
from kanepe_xl.sheets.grid import Grid
from kanepe_xl.xlsx.stored import SharedStrings, cached, is_truth

CREATED = (2026, 1, 1, 0, 0, 0)
_CELL = re.compile(
    r'<c r="([A-Z]+\d+)"((?: s="\d+")?)(?:>(<f>[^<]*</f>)<v ?(?:/>|></v>)| t="inlineStr">.*?</is>)</c>', re.S
)
_EMPTY_CELL = re.compile(r'<c r="([A-Z]+\d+)"((?: s="\d+")?) t="n" ?(?:/>|></c>)')
_FONT_ORDER = ("b", "i", "sz", "color", "name", "family", "scheme")
_STRINGS = "xl/sharedStrings.xml"
_STRINGS_ENTRIES = {
    "[Content_Types].xml": f'<Override PartName="/{_STRINGS}" ContentType='
    '"application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"/>',
    "xl/_rels/workbook.xml.rels": f'<Relationship Id="rIdStrings" Target="/{_STRINGS}" Type='
    '"http://schemas.openxmlformats.org/officeDocument/2006/relationships/sharedStrings"/>',
}


def repack(
    draft: BinaryIO, stream: BinaryIO, book: Book, grids: Sequence[Grid], progress: Callable[[int], None]
) -> None:
    in_order = [(grid, copy) for grid in grids for copy in range(len(grid.titles))]
    sheets = {f"xl/worksheets/sheet{number}.xml": sheet for number, sheet in enumerate(in_order, 1)}
    originals = {grid: name for name, (grid, copy) in sheets.items() if copy == 0}
    strings = SharedStrings()
    with ZipFile(draft) as source, ZipFile(stream, "w") as target:
        for name in sorted(source.namelist(), key=lambda name: name != "[Content_Types].xml"):
            xml = source.read(originals[sheets[name][0]] if name in sheets else name).decode()
            if name in _STRINGS_ENTRIES:
                end = xml.rindex("</")
                xml = xml[:end] + _STRINGS_ENTRIES[name] + xml[end:]
            elif name == "xl/styles.xml":
                xml = re.sub("(?<=<font>).*?(?=</font>)", _in_schema_order, xml)
            _add(
                target,
                name,
                _with_values(xml, book, *sheets[name], strings, progress) if name in sheets else [xml],
            )
        _add(target, _STRINGS, [strings.xml()])


def _add(target: ZipFile, name: str, pieces: Iterable[str]) -> None:
    entry = ZipInfo(name, CREATED)
    entry.compress_type, entry.create_system = ZIP_DEFLATED, 0
    with target.open(entry, "w") as part:
        for piece in pieces:
            part.write(piece.encode())


def _in_schema_order(font: re.Match[str]) -> str:
    parts = {match[1]: match[0] for match in re.finditer(r"<(\w+)[^>]*/>", font[0])}
    return "".join(parts[tag] for tag in sorted(parts, key=_FONT_ORDER.index))


def _with_values(
    xml: str, book: Book, grid: Grid, copy: int, strings: SharedStrings, progress: Callable[[int], None]
) -> Iterator[str]:
    repeated = grid.repeated
    cells = {
        cell.address: cell
        for cell in grid.cells()
        if (isinstance(cell.content, Expr) or (isinstance(cell.content, str) and cell.content))
        and not (repeated and cell.row is repeated.row)
    }

    def fill(match: re.Match[str]) -> str:
        cell, start = cells[match[1]], f'<c r="{match[1]}"{match[2]}'
        if match[3] is None:
            return start + strings.stored(cell.content)
        kind, value = cached(value_in(copy, book.values[cell.ref]), is_truth(cell.content))
        formula = f"<f>{escape(grid.copies.formula(book, cell, copy))}</f>" if grid.copies else match[3]
        return f"{start}{kind}>{formula}{value}</c>"

    def empty(match: re.Match[str]) -> str:
        return f'<c r="{match[1]}"{match[2]}' + (strings.stored("") if match[1] in optional else "/>")

    optional = {cell.address for cell in grid.cells() if cell.holds_empty_text}
    xml, filled = _CELL.subn(fill, _EMPTY_CELL.sub(empty, xml))
    if filled != len(cells):
        raise RuntimeError("this version of openpyxl writes cells in a form that kanepe-xl does not know")
    yield from repeated.spliced_into(xml, book, strings, progress) if repeated else [xml]
    if grid.copies:
        progress(1)
