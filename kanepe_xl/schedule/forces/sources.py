"""The tables that a file of forces holds, as lines of cells: its sheets, or the parts of a text."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from itertools import islice, pairwise
from pathlib import Path
from typing import Any, NamedTuple
from zipfile import ZipFile

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces import units
from kanepe_xl.schedule.reader.memory import as_cell, records_of
from kanepe_xl.schedule.reader.other_formats import Line, OtherWorkbook, other_workbook, sheet_lines
from kanepe_xl.schedule.reader.table import HEAD_ROWS, Row, Unusable
from kanepe_xl.schedule.reader.text_file import decoded, with_dittos_quoted
from kanepe_xl.schedule.reader.workbook import BROKEN, Workbook, fill_merged
from kanepe_xl.xlsx.archive import BROKEN_XML, damaged, open_workbook
from kanepe_xl.xlsx.relationships import part_key

MOST_ROWS = 1_048_576  # as in Excel
_MOST_BYTES = 300_000_000
_WORKBOOK_STARTS = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
_HEAD_LETTERS = 100_000
_MOST_TABLES, _MOST_COLUMNS = 1000, 500
# Below this much XML, starting calamine takes longer than reading the sheet here.
_LARGE_SHEET = 500_000
_TITLE = re.compile(r'\n"?TABLE:')
_BROKEN_HEADER = re.compile(r"(?<=\t)([A-Z][A-Za-z0-9 ]{0,20}\r?\n([^\s\"]{1,8}))(?=\t|\r?\n)")
_FORMULA = re.compile(rb"[<:]f[ >]")
_MERGED = re.compile(rb'mergeCell ref="[A-Z]+([0-9]+):[A-Z]+(?!\1")')

_TOO_MANY_ROWS = Text(
    "it has more than 1,048,576 rows, which is the limit. Export the columns only, and only their combinations.",
    "ξεπερνά το όριο των 1.048.576 γραμμών. Εξαγάγετε μόνο τα υποστυλώματα και μόνο τους συνδυασμούς.",
)
_TOO_LARGE = Text("it is larger than 300 MB, which is the limit.", "ξεπερνά το όριο των 300 MB.")
_NOT_TEXT = Text(
    "it is neither a text file nor a workbook: it has zero bytes in it.",
    "δεν είναι ούτε αρχείο κειμένου ούτε βιβλίο εργασίας: περιέχει μηδενικά byte.",
)
_OPEN_QUOTE = Text(
    'a quotation mark (") on line {line} is not closed. Close it or remove it.',
    'ένα εισαγωγικό (") στη γραμμή {line} δεν κλείνει. Κλείστε το ή αφαιρέστε το.',
)


class Source(NamedTuple):
    """``head`` holds the first of the ``lines``. Only a text has a ``delimiter``, and only a sheet a ``name``."""

    head: list[Line]
    lines: Callable[[], Iterable[Line]]
    name: str = ""
    hidden: bool = False
    delimiter: str = ""
    remarks: str = ""  # A sheet's comments and text boxes, or the units in its number formats.


def too_many_rows() -> Unusable:
    return Unusable(_TOO_MANY_ROWS)


@contextmanager
def file_sources(
    path: Path, encoding: str | None, score: Callable[[list[Line]], int], notes: list[Text], lang: str
) -> Iterator[list[Source]]:
    """A text's delimiter is the one that gives its first lines the highest ``score``."""
    if (data := _text_bytes(path)) is not None:
        text = decoded(data, encoding, notes).lstrip("\ufeff").rstrip("\x1a\x00")
        del data
        yield _text_sources(text, score)
    elif other := other_workbook(path):
        notes.append(other.unseen)
        yield [
            Source(
                [*_lines(other.head(name))],
                partial(_other_lines, other, name),
                name,
                name in other.hidden,
                remarks=" ".join(f"({unit})" for unit in other.format_units),
            )
            for name in other.sheets
        ]
    else:
        with open_workbook(path, lang) as archive:
            with _as_damage(path, lang):
                book = Workbook(archive)
                sources = [
                    Source(
                        [*_lines(book.head(name))],
                        partial(_sheet, path, archive, book, name, lang),
                        name,
                        name in book.hidden,
                        remarks=" ".join(remark.text for remark in book.floating(part)),
                    )
                    for name, part in book.sheets.items()
                ]
            yield sources


def memory_source(rows: Any) -> Source:
    """Of mappings, of sequences under a header, or of a pandas frame."""
    records = records_of(rows)
    if len(records) > MOST_ROWS:
        raise too_many_rows()
    lines = [(number, [*map(_plain, record)]) for number, record in enumerate(records, 1)]
    lines = [line for line in lines if line[1].count("") < len(line[1])]
    return Source(lines[:HEAD_ROWS], lambda: lines)


def _plain(value: Any) -> Any:
    return "" if (cell := as_cell(value)) is None else cell


def _text_bytes(path: Path) -> bytes | None:
    """None for a workbook, and for a file that will not open, which ``open_workbook`` explains."""
    try:
        with path.open("rb") as stream:
            if (start := stream.read(4)) in _WORKBOOK_STARTS or not start:
                return None
            data = start + stream.read(_MOST_BYTES)
    except OSError:
        return None
    if (data.count(b"\n") or data.count(b"\r")) > MOST_ROWS:
        raise too_many_rows()
    if len(data) > _MOST_BYTES:
        raise Unusable(_TOO_LARGE)
    return data


def _text_sources(text: str, score: Callable[[list[Line]], int]) -> list[Source]:
    """ETABS and SAP2000 may write many tables into one text, each under its title."""
    if "\x00" in text:
        raise Unusable(_NOT_TEXT)
    starts = [title.start() + 1 for title in islice(_TITLE.finditer(text), _MOST_TABLES)]
    sources, first = [], 1
    for start, end in pairwise([0, *starts, len(text)]):
        part = _with_whole_headers(text[start:end])
        heads = {delimiter: _head(part, delimiter, first) for delimiter in "\t;,|"}
        best = max(heads, key=lambda delimiter: score(heads[delimiter]))
        sources.append(Source(heads[best], partial(_text_lines, part, best, first), delimiter=best))
        first += part.count("\n")
    return sources


def _with_whole_headers(text: str) -> str:
    """ETABS' grid has a line break before each header's unit; pasted, the header may lack its quotation marks."""
    start = text[:2000]
    force = re.search(r"\tP\r?\n([^\t\n]+)\t", start)
    if not force or not units.factor(force[1], "kN"):
        return text
    return _BROKEN_HEADER.sub(lambda m: f'"{m[1]}"' if units.is_unit(m[2]) else m[0], start) + text[2000:]


def _head(text: str, delimiter: str, first: int) -> list[Line]:
    head: list[Line] = []
    with suppress(Unusable):
        head.extend(islice(_text_lines(text[:_HEAD_LETTERS], delimiter, first), HEAD_ROWS))
    return head


def _text_lines(text: str, delimiter: str, first: int) -> Iterator[Line]:
    text = with_dittos_quoted(text, delimiter)
    # StringIO would take four bytes a letter.
    stream = io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), "utf-8", newline="")
    reader, read = csv.reader(stream, delimiter=delimiter, skipinitialspace=True), 0
    try:
        for cells in reader:
            if reader.line_num > read + 1 and any(_swallowed_rows(cell, delimiter) for cell in cells):
                raise csv.Error
            if any(cells):
                if delimiter in cells[0] and not any(cells[1:]):  # Robot may quote a whole line.
                    cells = next(csv.reader([" ".join(cells[0].splitlines())], delimiter=delimiter))
                yield first + read, cells
            read = reader.line_num
    except csv.Error:
        raise Unusable(_OPEN_QUOTE.format(line=first + read)) from None


def _swallowed_rows(cell: str, delimiter: str) -> bool:
    numbers = re.findall(rf"{re.escape(delimiter)} *-?[0-9]", cell)
    return len(numbers) > 1 and ("\n" in cell or "\r" in cell)


def _lines(rows: list[Row]) -> Iterator[Line]:
    for row in rows:
        yield row.number, [row.cells.get(at, "") for at in range(1, min(max(row.cells), _MOST_COLUMNS) + 1)]


def _other_lines(book: OtherWorkbook, name: str) -> Iterable[Line]:
    return _lines(book.rows(name))


@contextmanager
def _as_damage(path: Path, lang: str) -> Iterator[None]:
    try:
        yield
    except BROKEN as error:
        raise damaged(path, BROKEN_XML, lang) from error


def _sheet(path: Path, archive: ZipFile, book: Workbook, name: str, lang: str) -> Iterable[Line]:
    """calamine is several times as fast, and is used where it misses nothing."""
    with _as_damage(path, lang):
        part = next(
            each for each in archive.infolist() if part_key(each.filename) == part_key(book.sheets[name])
        )
        if part.file_size > _LARGE_SHEET and _has_values_only(archive, part) and not book.has_telling_formats:
            return sheet_lines(path, name, [])
        merged: list[str] = []
        rows = list(book.rows(name, merged))
        fill_merged(rows, merged)
        return _lines(rows)


def _has_values_only(archive: ZipFile, part: Any) -> bool:
    """No formula, whose result may be missing, and no cell merged over several rows."""
    rows, plain, tail = 0, True, b""
    with archive.open(part) as stream:
        while piece := stream.read(1 << 22):
            rows += piece.count(b"<row ") + piece.count(b"<row>")
            if rows > MOST_ROWS:
                raise too_many_rows()
            piece, tail = tail + piece, piece[-64:]
            plain = plain and not (b"f>" in piece and _FORMULA.search(piece)) and not _MERGED.search(piece)
    return plain
