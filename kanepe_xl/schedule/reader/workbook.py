"""The cells of an .xlsx workbook.

openpyxl gives a cell's formula or its result but not both, has no merged ranges when it streams, and takes
several times as long on the wide sheet that ``design`` writes. So the few parts needed are read here.
"""

import math
import re
from bisect import bisect_left
from collections.abc import Iterator, Set
from datetime import time
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple
from zipfile import ZipFile

from lxml import etree
from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel
from openpyxl.utils.escape import unescape

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.number_formats import number_look, text_unit
from kanepe_xl.schedule.reader.table import (
    HEAD_ROWS,
    Cell,
    Covered,
    Fault,
    Formatted,
    Remark,
    Row,
    Table,
    shown,
)
from kanepe_xl.schedule.spelling import trimmed
from kanepe_xl.xlsx.relationships import part_key, relationships, relationships_part

# What reading a part with wrong XML can raise.
BROKEN = (etree.XMLSyntaxError, LookupError, ValueError, TypeError)
DATE = Text(
    "is a date or a time. Format the cell as a number and retype it.",
    "είναι ημερομηνία ή ώρα. Μορφοποιήστε το κελί ως αριθμό και ξαναγράψτε το.",
)
_ERROR = Text("is an error value.", "είναι τιμή σφάλματος.")
_NOT_CALCULATED = Text(
    "is a formula without a stored result. Open the file in Excel, let it calculate, and save it.",
    "είναι τύπος χωρίς αποθηκευμένο αποτέλεσμα. Ανοίξτε το αρχείο στο Excel, αφήστε το να υπολογίσει και αποθηκεύστε το.",
)
_TRUE = ("1", "true")
_PLACE = re.compile(r"(?:'(.+)'|([^'!]+))!\$?([A-Z]{1,3})\$?([0-9]+)(?::[$A-Z0-9]+)?")
_PRINT_CODE = re.compile(r'&(?:"[^"]*"|K[0-9A-F]{6}|[0-9]+|[A-Z])')


class Place(NamedTuple):
    sheet: str
    column: int
    row: int


class Workbook:
    """``sheets`` are the worksheets' parts by name. ``names`` has None for a name whose cell was deleted."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._parts = {part_key(name): name for name in archive.namelist()}
        main = {kind: part for kind, part in self._related("").values()}["officeDocument"]
        related = self._related(main)
        self._part_of = dict(related.values())
        self.sheets: dict[str, str] = {}
        self.hidden: set[str] = set()
        self.names: dict[str, Place | None] = {}
        self._epoch, self._awaits_calculation = WINDOWS_EPOCH, False
        for element in self._elements(main, "sheet", "definedName", "workbookPr", "calcPr"):
            tag, name = etree.QName(element).localname, element.get("name", "")
            if tag == "sheet":
                link = next((value for key, value in element.items() if key.endswith("}id")), "")
                kind, part = related.get(link, ("", ""))
                if kind == "worksheet":
                    self.sheets[name] = part
                if element.get("state", "visible") != "visible":
                    self.hidden.add(name)
            elif tag == "definedName" and element.get("localSheetId") is None:
                self.names[name.lower()] = _place(element.text or "")
            elif element.get("date1904") in _TRUE:
                self._epoch = MAC_EPOCH
            elif element.get("fullCalcOnLoad") in _TRUE:
                self._awaits_calculation = True

    def head(self, sheet: str, rows: int = HEAD_ROWS) -> list[Row]:
        return list(islice(self.rows(sheet, []), rows))

    def table(self, sheet: str, ignored: Set[int] = frozenset(), ignored_from: int = 0) -> Table:
        """Without the ``ignored`` columns, from the row ``ignored_from`` on."""
        table, merged = Table(), list[str]()
        for row in self.rows(sheet, merged, ignored, ignored_from, table.remarks):
            table.add(row)
        fill_merged(table.rows, merged)
        table.remarks += self.floating(self.sheets[sheet])
        return table

    def floating(self, part: str) -> Iterator[Remark]:
        """The comments and the text boxes of a sheet."""
        has_links = part_key(relationships_part(part)) in self._parts
        for kind, target in self._related(part).values() if has_links else ():
            if kind in ("comments", "drawing") and part_key(target) in self._parts:
                for element in self._elements(target, "comment", "txBody"):
                    lines = element.findall("{*}p") or [element]
                    yield Remark("\n".join(map(_text, lines)), element.get("ref", "[TextBox]"))

    def rows(
        self,
        sheet: str,
        merged: list[str],
        ignored: Set[int] = frozenset(),
        ignored_from: int = 0,
        margins: list[Remark] | None = None,
    ) -> Iterator[Row]:
        """However many. After the last, ``merged`` has the merged ranges and ``margins`` the page's header and footer."""
        number, text_units = 0, self._text_units
        for element in self._elements(self.sheets[sheet], "row", "mergeCell", "oddHeader", "oddFooter"):
            if element.tag.endswith("mergeCell"):
                merged.append(element.get("ref"))
                continue
            if not element.tag.endswith("row"):
                if margins is not None:
                    margins.append(Remark(_PRINT_CODE.sub("\n", element.text or ""), "[Header/Footer]"))
                continue
            number = int(element.get("r", number + 1))
            skipped = ignored if number >= ignored_from else ()
            cells, column = {}, 0
            for stored in element.iterchildren("{*}c"):
                address = stored.get("r")
                column = column_index_from_string(address.rstrip("0123456789")) if address else column + 1
                if column not in skipped and len(stored) and (cell := self._cell(stored)) != "":
                    unit = text_units and isinstance(cell, str) and text_units.get(stored.get("s"))
                    cells[column] = _with_unit(str(cell), unit) if unit else cell
            if cells:
                yield Row(number, cells, hidden=element.get("hidden") in _TRUE)

    def _cell(self, stored: Any) -> Cell:
        kind, value, formula = stored.get("t", "n"), None, None
        for child in stored:
            if child.tag[-1] == "v":
                value = child.text or ""
            elif child.tag[-1] == "f":
                formula = child.text or "…"
            elif child.tag.endswith("is"):
                return _text(child)
        if formula and self._is_placeholder(kind, value):
            return Fault("=" + formula, _NOT_CALCULATED)
        if not value:
            return ""
        if kind == "n" and math.isfinite(number := float(value)):
            look = self._looks.get(stored.get("s"))
            return self._as_formatted(number, *look) if look else number
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return value in _TRUE
        return trimmed(unescape(value)) if kind == "str" else Fault(value, DATE if kind == "d" else _ERROR)

    def _is_placeholder(self, kind: str, value: str | None) -> bool:
        """Libraries that do not calculate store nothing, or store 0 and ask Excel to calculate on loading."""
        return value is None or (kind != "str" and not value) or (value == "0" and self._awaits_calculation)

    def _as_formatted(self, value: float, kind: str, detail: str) -> Cell:
        if kind == "date":
            try:
                moment = from_excel(value, self._epoch)
            except (OverflowError, ValueError):
                return Fault(f"#{shown(value)}", DATE)
            return Fault(str(moment if isinstance(moment, time) or value % 1 else moment.date()), DATE)
        if kind == "padded":
            return Formatted(value, "", shown(value).zfill(len(detail)))
        value = units.converted(value, 100) if kind == "percent" else value
        return Formatted(value, detail, shown(value) + (detail if detail == "%" else f" {detail}"))

    @cached_property
    def _strings(self) -> list[str]:
        part = self._part_of.get("sharedStrings")
        return [_text(item) for item in self._elements(part, "si")] if part else []

    @property
    def has_telling_formats(self) -> bool:
        return bool(self._looks or self._text_units)

    @cached_property
    def _looks(self) -> dict[str | None, tuple[str, str]]:
        return {style: look for style, code in self._formats.items() if (look := number_look(code))}

    @cached_property
    def _text_units(self) -> dict[str | None, str]:
        return {style: unit for style, code in self._formats.items() if (unit := text_unit(code))}

    @cached_property
    def _formats(self) -> dict[str | None, str]:
        """Each style's number format."""
        codes, used = dict(BUILTIN_FORMATS), []
        part = self._part_of.get("styles")
        for group in self._elements(part, "numFmts", "cellXfs") if part else ():
            codes |= {
                int(each.get("numFmtId")): each.get("formatCode", "") for each in group.findall("{*}numFmt")
            }
            used += [int(each.get("numFmtId", 0)) for each in group.findall("{*}xf")]
        return {str(style): codes.get(number, "") for style, number in enumerate(used)}

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        return relationships(part, self._elements(relationships_part(part), "Relationship"))

    def _elements(self, part: str, *tags: str) -> Iterator[Any]:
        """Each is dropped once it has been used, so a large part takes little memory."""
        with self._archive.open(self._parts[part_key(part)]) as stream:
            wanted = [f"{{*}}{tag}" for tag in tags]
            for _, element in etree.iterparse(
                stream, tag=wanted, resolve_entities=False, remove_comments=True, remove_pis=True
            ):
                yield element
                element.clear()
                while element.getprevious() is not None:
                    del element.getparent()[0]


def _text(item: Any) -> str:
    """The runs of a text, without its phonetic guides."""
    runs = (run.text or "" for run in item.iter("{*}t") if not run.getparent().tag.endswith("rPh"))
    return trimmed(unescape("".join(runs)))


def _with_unit(text: str, unit: str) -> str:
    """As it would be typed after a number, or in a header."""
    if text.rstrip(")]").endswith((f" {unit}", f"({unit}", f"[{unit}")):
        return text
    return f"{text} {unit}" if re.fullmatch(r"[-−+0-9., ]+", text) else f"{text} ({unit})"


def _place(target: str) -> Place | None:
    match = _PLACE.fullmatch(target)
    if match is None:
        return None
    return Place((match[1] or match[2]).replace("''", "'"), column_index_from_string(match[3]), int(match[4]))


def fill_merged(rows: list[Row], merged: list[str]) -> None:
    """A value that is merged down holds for each of its rows, as it does for whoever reads the sheet."""
    numbers = [row.number for row in rows]
    used = sorted({column for row in rows for column in row.cells}) if merged else []
    for left, top, right, bottom in map(range_boundaries, merged):
        inside = rows[bisect_left(numbers, top) : bisect_left(numbers, bottom + 1)]
        if inside and inside[0].number == top and left in inside[0].cells:
            origin = inside[0].cells[left]
            beside = used[bisect_left(used, left + 1) : bisect_left(used, right + 1)]
            cells = {left: origin, **dict.fromkeys(beside, Covered(shown(origin)))}
            for row in inside:
                row.cells.update(cells)
