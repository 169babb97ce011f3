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
_NAME_IT = Text(
    " Save it from Excel as CSV UTF-8, or name its encoding with --encoding, such as cp1253 or cp1252.",
    " Αποθηκεύστε το από το Excel ως CSV UTF-8 ή δώστε την κωδικοποίηση με --encoding, π.χ. cp1253 ή cp1252.",
)
_TOO_LARGE = Text(
    "it is larger than {most} MB, which is the limit for a text file.",
    "ξεπερνά τα {most} MB, που είναι το όριο για αρχείο κειμένου.",
)
_ZERO_BYTE = Text(
    "it is neither a text file nor an .xlsx workbook: line {line} has a zero byte.",
    "δεν είναι ούτε αρχείο κειμένου ούτε βιβλίο .xlsx: η γραμμή {line} έχει μηδενικό byte.",
)
_NO_ENCODING = Text(
    "{named} is not an encoding. Try utf-8, cp1253 or cp1252.",
    "το {named} δεν είναι κωδικοποίηση. Δοκιμάστε utf-8, cp1253 ή cp1252.",
)
_NOT_IN = Text("line {line} is not {encoding} text.", "η γραμμή {line} δεν είναι κείμενο {encoding}.")
_MIXED = Text(
    "line {line} is not in UTF-8, as other lines are.", "η γραμμή {line} δεν είναι σε UTF-8, όπως οι άλλες."
)
_FOREIGN = Text(
    "its encoding is neither Unicode nor Greek (see line {line}).",
    "η κωδικοποίησή του δεν είναι ούτε Unicode ούτε ελληνική (δείτε τη γραμμή {line}).",
)
_OPEN_QUOTE = Text(
    'a quotation mark (") on line {line} is not closed. Close it or remove it.',
    'ένα εισαγωγικό (") στη γραμμή {line} δεν κλείνει. Κλείστε το ή σβήστε το.',
)
_TOO_WIDE = Text(
    "line {line} has more than {most:,} cells, which is the limit.",
    "η γραμμή {line} έχει πάνω από {most} κελιά, που είναι το όριο.",
)
_LONG_CELL = Text(
    'line {line} has a very long cell, or a quotation mark (") that is not closed.',
    'η γραμμή {line} έχει πολύ μεγάλο κελί ή εισαγωγικό (") που δεν κλείνει.',
)
_NOT_COVERED = Text(
    "it is {kind}, which is not covered, whatever its name says. Put the table in Excel and save it as .xlsx.",
    "είναι {kind}, που δεν καλύπτεται, ό,τι κι αν λέει το όνομά του. Περάστε τον πίνακα στο Excel και αποθηκεύστε τον ως .xlsx.",
)
# By how each begins.
_OTHER_KINDS = {
    rb"(?s)\s*<\?xml.*schemas-microsoft-com:office:spreadsheet": Text(
        "an XML spreadsheet of Excel 2003", "φύλλο XML του Excel 2003"
    ),
    rb"(?is)\s*(?:<|MIME-Version).*?(?:<html|<table|<body|html>)|\s*<(?:html|table)": Text(
        "a web page (HTML)", "ιστοσελίδα (HTML)"
    ),
    rb"%PDF": Text("a PDF", "αρχείο PDF"),
    rb"\{\\rtf": Text("a document (RTF)", "έγγραφο (RTF)"),
    rb"AC10[0-9]{2}\x00|\s*0\s+SECTION\s": Text("a drawing (DWG or DXF)", "σχέδιο (DWG ή DXF)"),
}
_READ_AS = Text(
    "The file is not Unicode, and was read as Greek ({encoding}). If its text looks wrong, use --encoding.",
    "Το αρχείο δεν είναι Unicode και διαβάστηκε ως ελληνικό ({encoding}). Αν το κείμενο φαίνεται λάθος, δώστε --encoding.",
)


def read_text_file(stream: BinaryIO, encoding: str | None, score: Callable[[list[Row]], int]) -> Table:
    """The delimiter is the one that gives the first rows the highest ``score``."""
    data = stream.read(MOST_BYTES + 1)
    if len(data) > MOST_BYTES:
        raise Unusable(_TOO_LARGE, most=MOST_BYTES // 10**6)
    start = data[:4096].removeprefix(codecs.BOM_UTF8)
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        start = start[2:].replace(b"\x00", b"")
    for pattern, kind in _OTHER_KINDS.items():
        if re.match(pattern, start):
            raise Unusable(_NOT_COVERED, kind=kind)
    table = Table()
    text = decoded(data, encoding, table.notes).lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        line = text.count("\n", 0, text.index("\x00")) + 1
        raise Unusable(_ZERO_BYTE, line=line)
    if declared := _SEPARATOR_LINE.match(text):
        table.delimiter, text = declared[1], text[declared.end() :]
    else:
        table.delimiter = max(_DELIMITERS, key=lambda delimiter: score(_head(text, delimiter)))
    for row in _rows(text, table.delimiter):
        table.add(row)
    return table


def decoded(data: bytes, named: str | None, notes: list[Text]) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or named or _utf_16(data)
    try:
        return data.decode(encoding or "utf-8")
    except LookupError:
        raise Unusable(_NO_ENCODING, named=named) from None
    except UnicodeError as error:
        if encoding:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise Unusable(_NOT_IN + _NAME_IT, line=line, encoding=encoding) from None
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
        raise Unusable(_MIXED + _NAME_IT, line=wrong[0])
    for number, line in lines.items():
        text = line.decode(encoding, "replace")
        if "\ufffd" in text or _NOT_GREEK.search(text):
            raise Unusable(_FOREIGN + _NAME_IT, line=number)
    notes.append(_READ_AS.format(encoding=encoding))
    return data.decode(encoding)


def _head(text: str, delimiter: str) -> list[Row]:
    rows: list[Row] = []
    with suppress(Unusable):
        for row in islice(_rows(text[:_HEAD_LETTERS], delimiter), HEAD_ROWS):
            rows.append(row)
    return rows


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    text = with_dittos_quoted(text, delimiter)
    # One more line shows a quotation mark that is still open at the end.
    lines = io.StringIO(f"{text}\n{delimiter}", newline="")
    reader, number = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    last = len(text) + 2
    try:
        for record in reader:
            at_end = lines.tell() == last
            if (at_end and record != ["", ""]) or (reader.line_num > number and _ran_on(record, delimiter)):
                raise Unusable(_OPEN_QUOTE, line=number)
            if len(record) > _MOST_COLUMNS:
                raise Unusable(_TOO_WIDE, line=number, most=_MOST_COLUMNS)
            cells: dict[int, Cell] = {
                at: cell for at, typed in enumerate(record, 1) if (cell := trimmed(typed))
            }
            if cells:
                yield Row(number, cells, len(record))
            number = reader.line_num + 1
    except csv.Error:
        raise Unusable(_LONG_CELL, line=number) from None


def with_dittos_quoted(text: str, delimiter: str) -> str:
    """Where each quotation mark of a line is a cell by itself, it is a ditto mark, typed by hand."""
    if f'{delimiter}"{delimiter}' not in text:
        return text
    lines = re.split(r"([\r\n]+)", text)
    for at, line in enumerate(lines):
        cells = line.split(delimiter)
        if '"' in cells[1:-1] and cells.count('"') == line.count('"'):
            lines[at] = line.replace('"', '"' * 4)
    return "".join(lines)


def _ran_on(record: list[str], delimiter: str) -> bool:
    """Whether a cell has swallowed rows, between two stray quotation marks."""
    swallowed = re.compile(rf"(?:{re.escape(delimiter)} *[-+]?[0-9][^{re.escape(delimiter)}]*){{6}}")
    return any(("\n" in cell or "\r" in cell) and swallowed.search(cell) for cell in record)
