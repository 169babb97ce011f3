"""The cells of a .csv or other delimited text file: its encoding and its delimiter."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import BinaryIO

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.reader.table import HEAD_ROWS, Cell, Row, Table, Unusable
from kanepe_xl.schedule.spelling import trimmed

MOST_BYTES = 50_000_000
_MOST_COLUMNS = 16_384  # as in Excel
_DELIMITERS = ",;\t|"
_HEAD_LETTERS = 1_000_000
# UTF-32's marks come first: one of them starts like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SEPARATOR_LINE = re.compile(r'"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)
# What other code pages look like when read as Greek: accents inside Latin words, or runs of symbols.
_SYMBOL = "[€‚ƒ„†‡‰‹›™΅£¤¥¦¨©¬®―΄]"
_NOT_GREEK = re.compile(rf"[A-Za-z][a-z][ά-ώ]|[a-z](?:[ά-ώ]+|{_SYMBOL})[a-z]|{_SYMBOL}{{2}}")
_NAME_IT = "Save it from Excel as CSV UTF-8, or name its encoding with --encoding, such as cp1253 or cp1252."
_READ_AS = Text(
    "The file is not Unicode, and was read as Greek ({encoding}). If its text looks wrong, use --encoding.",
    "Το αρχείο δεν είναι Unicode και διαβάστηκε ως ελληνικό ({encoding}). Αν το κείμενο φαίνεται λάθος, δώστε --encoding.",
)


def read_text_file(stream: BinaryIO, encoding: str | None, score: Callable[[list[Row]], int]) -> Table:
    """The delimiter is the one that gives the first rows the highest ``score``."""
    data = stream.read(MOST_BYTES + 1)
    if len(data) > MOST_BYTES:
        raise Unusable(f"it is larger than {MOST_BYTES // 10**6} MB, which is the limit for a text file.")
    table = Table()
    text = _decoded(data, encoding, table.notes).lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        line = text.count("\n", 0, text.index("\x00")) + 1
        raise Unusable(f"it is neither a text file nor an .xlsx workbook: line {line} has a zero byte.")
    if declared := _SEPARATOR_LINE.match(text):
        table.delimiter, text = declared[1], text[declared.end() :]
    else:
        table.delimiter = max(_DELIMITERS, key=lambda delimiter: score(_head(text, delimiter)))
    for row in _rows(text, table.delimiter):
        table.add(row)
    return table


def _decoded(data: bytes, named: str | None, notes: list[Text]) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or named or _utf_16(data)
    try:
        return data.decode(encoding or "utf-8")
    except LookupError:
        raise Unusable(f"{named} is not an encoding. Try utf-8, cp1253 or cp1252.") from None
    except UnicodeError as error:
        if encoding:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise Unusable(f"line {line} is not {encoding} text. {_NAME_IT}") from None
    return data.decode("latin-1") if b"\x00" in data else _as_greek(data, notes)


def _utf_16(data: bytes) -> str | None:
    """Without a mark it shows by the zero byte of each digit and delimiter."""
    start = data[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > max(len(start) // 8, 8 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _as_greek(data: bytes, notes: list[Text]) -> str:
    # The two Greek code pages differ in one letter, Ά, which Windows-1253 would show as ¶.
    encoding = "ISO-8859-7" if re.search(rb"\xb6[\xc1-\xfe]", data) else "Windows-1253"
    lines = {number: line for number, line in enumerate(data.splitlines(), 1) if not line.isascii()}
    wrong = [number for number, line in lines.items() if "\ufffd" in line.decode("utf-8", "replace")]
    if len(wrong) < len(lines):
        raise Unusable(f"line {wrong[0]} is not in UTF-8, as other lines are. {_NAME_IT}")
    for number, line in lines.items():
        text = line.decode(encoding, "replace")
        if "\ufffd" in text or _NOT_GREEK.search(text):
            raise Unusable(f"its encoding is neither Unicode nor Greek (see line {number}). {_NAME_IT}")
    notes.append(_READ_AS.format(encoding=encoding))
    return data.decode(encoding)


def _head(text: str, delimiter: str) -> list[Row]:
    rows: list[Row] = []
    with suppress(Unusable):
        for row in islice(_rows(text[:_HEAD_LETTERS], delimiter), HEAD_ROWS):
            rows.append(row)
    return rows


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    # One more line shows a quotation mark that is still open at the end.
    lines = io.StringIO(f"{text}\n{delimiter}", newline="")
    reader, number = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    last = len(text) + 2
    try:
        for record in reader:
            at_end = lines.tell() == last
            if (at_end and record != ["", ""]) or (reader.line_num > number and _ran_on(record, delimiter)):
                raise Unusable(f'a quotation mark (") on line {number} is not closed. Close it or remove it.')
            if len(record) > _MOST_COLUMNS:
                raise Unusable(f"line {number} has more than {_MOST_COLUMNS:,} cells, which is the limit.")
            cells: dict[int, Cell] = {
                at: cell for at, typed in enumerate(record, 1) if (cell := trimmed(typed))
            }
            if cells:
                yield Row(number, cells, len(record))
            number = reader.line_num + 1
    except csv.Error:
        raise Unusable(
            f'line {number} has a very long cell, or a quotation mark (") that is not closed.'
        ) from None


def _ran_on(record: list[str], delimiter: str) -> bool:
    """Whether a cell has swallowed rows, between two stray quotation marks."""
    swallowed = re.compile(rf"(?:{re.escape(delimiter)} *[-+]?[0-9][^{re.escape(delimiter)}]*){{6}}")
    return any(("\n" in cell or "\r" in cell) and swallowed.search(cell) for cell in record)
