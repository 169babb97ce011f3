"""Finishes what openpyxl wrote: the cells, shared strings, the schema's order, and a zip without a clock."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import BinaryIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from lxml import etree

from kanepe_xl.xlsx import dynamic_arrays
from kanepe_xl.xlsx.sheet_data import SheetData
from kanepe_xl.xlsx.stored import SharedStrings

CREATED = (2026, 1, 1, 0, 0, 0)
_LONG_SHEET = 2000  # rows
_FONT_ORDER = ("b", "i", "sz", "color", "name", "family", "scheme")
_ENTRIES = {
    "[Content_Types].xml": '<Override PartName="/xl/{part}" ContentType='
    '"application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>',
    "xl/_rels/workbook.xml.rels": '<Relationship Id="rId{key}" Target="/xl/{part}" Type='
    '"http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}"/>',
}
_STRINGS = {"key": "Strings", "part": "sharedStrings.xml", "kind": "sharedStrings"}
_METADATA = {"key": "Metadata", "part": dynamic_arrays.PART, "kind": dynamic_arrays.RELATIONSHIP}


def repack(
    draft: BinaryIO, stream: BinaryIO, data: Sequence[SheetData], progress: Callable[[int], None]
) -> None:
    in_order = [(sheet, copy) for sheet in data for copy in range(len(sheet.grid.titles))]
    sheets = {f"xl/worksheets/sheet{number}.xml": sheet for number, sheet in enumerate(in_order, 1)}
    originals = {sheet: name for name, (sheet, copy) in sheets.items() if copy == 0}
    strings = SharedStrings()
    added = [_STRINGS, *[_METADATA] * any(sheet.calls for sheet in data)]
    with ZipFile(draft) as source, ZipFile(stream, "w") as target:
        for name in sorted(source.namelist(), key=lambda name: name != "[Content_Types].xml"):
            if name in sheets:
                sheet, copy = sheets[name]
                pieces = sheet.spliced_into(source.read(originals[sheet]).decode(), copy, strings, progress)
                _add(target, name, pieces, hurried=sheet.grid.last_number > _LONG_SHEET)
                continue
            xml = source.read(name).decode()
            if name in _ENTRIES:
                end = xml.rindex("</")
                xml = xml[:end] + "".join(map(_ENTRIES[name].format_map, added)) + xml[end:]
            elif name == "xl/styles.xml":
                xml = re.sub("(?<=<font>).*?(?=</font>)", _in_schema_order, xml)
            _add(target, name, [xml])
        _add(target, f"xl/{_STRINGS['part']}", [strings.xml()])
        if _METADATA in added:
            _add(target, f"xl/{_METADATA['part']}", [etree.tostring(dynamic_arrays.new_metadata()).decode()])


def _add(target: ZipFile, name: str, pieces: Iterable[str], hurried: bool = False) -> None:
    entry = ZipInfo(name, CREATED)
    entry.compress_type, entry.create_system = ZIP_DEFLATED, 0
    # A third less time, for a file a tenth larger. Python 3.13 is the first to make this public.
    if hurried:
        entry._compresslevel = 4  # type: ignore[attr-defined]
    with target.open(entry, "w") as part:
        for piece in pieces:
            part.write(piece.encode())


def _in_schema_order(font: re.Match[str]) -> str:
    parts = {match[1]: match[0] for match in re.finditer(r"<(\w+)[^>]*/>", font[0])}
    return "".join(parts[tag] for tag in sorted(parts, key=_FONT_ORDER.index))
