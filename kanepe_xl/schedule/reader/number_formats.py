"""What a cell's number format shows beside its value."""

import re
from collections.abc import Iterator
from pathlib import Path
from zipfile import ZipFile

from openpyxl.styles.numbers import is_date_format

from kanepe_xl.schedule.reader import units

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
# Each kind of file keeps its formats before its cells.
_START_BYTES = 8_000_000
# BIFF8's Format and XLSB's BrtFmt: the record's type and size, the format's number, and the length of its code.
_XLS_RECORD = re.compile(rb"\x1e\x04(?=(.)\x00..(.)\x00([\x00\x01]))", re.DOTALL)
_XLSB_RECORD = re.compile(rb"\x2c(?=(.)..(.)\x00\x00\x00)", re.DOTALL)
_ODS_LITERAL = re.compile(r"<number:(?:text|currency-symbol)(?: [^>]*)?>([^<]+)<")


def number_look(code: str) -> tuple[str, str] | None:
    """What the format adds to a number: its kind, and the unit or the zeros."""
    code = code.split(";")[0]
    bare = _LITERAL.sub("", code)
    if is_date_format(bare):
        return "date", ""
    if "%" in bare:
        return "percent", "%"
    if re.fullmatch("00+", code):
        return "padded", code
    return ("unit", unit) if (unit := _unit(code)) else None


def text_unit(code: str) -> str:
    """The unit that the format adds to a text, as ``@" (t)"`` does to a header."""
    code = code.split(";")[-1]
    return _unit(code) if "@" in _LITERAL.sub("", code) else ""


def _unit(section: str) -> str:
    literal, bare = "".join(map("".join, _LITERAL.findall(section))).strip(), _LITERAL.sub("", section)
    # A unit may also be typed bare, or as a currency.
    named = [literal, *re.findall(r"\[\$([^\]-]+)", bare), *(unit for unit, _ in units.mentioned(literal))]
    return next(filter(units.is_unit, (*named, bare.strip("0#?.,_)@ "))), "").strip("()[]")


def units_in_formats(path: Path, kind: str) -> list[str]:
    """Of an .xls, .xlsb or .ods file. calamine gives no formats, so which cells have them is not known."""
    if kind == ".xls":
        with path.open("rb") as stream:
            codes = [*_xls_codes(stream.read(_START_BYTES))]
    elif kind == ".xlsb":
        codes = [code for data in _starts(path, "xl/styles.bin") for code in _xlsb_codes(data)]
    else:
        texts = (data.decode(errors="replace") for data in _starts(path, "content.xml", "styles.xml"))
        codes = [f'"{literal}"' for text in texts for literal in _ODS_LITERAL.findall(text)]
    # A percentage's cell holds the plain number.
    return sorted({_unit(section) for code in codes for section in code.split(";")} - {"", "%"})


def _starts(path: Path, *parts: str) -> Iterator[bytes]:
    with ZipFile(path) as archive:
        for name in archive.namelist():
            if name.lower() in parts:
                with archive.open(name) as stream:
                    yield stream.read(_START_BYTES)


def _xls_codes(data: bytes) -> Iterator[str]:
    for record in _XLS_RECORD.finditer(data):
        size, letters, is_wide = map(ord, record.groups())
        if size == 5 + (letters << is_wide):
            code = data[record.start() + 9 : record.start() + 4 + size]
            yield code.decode("utf-16-le" if is_wide else "latin-1", errors="replace")


def _xlsb_codes(data: bytes) -> Iterator[str]:
    for record in _XLSB_RECORD.finditer(data):
        size, letters = map(ord, record.groups())
        if size == 6 + 2 * letters:
            yield data[record.start() + 8 : record.start() + 2 + size].decode("utf-16-le", errors="replace")
