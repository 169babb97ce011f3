"""The cells of an .xls, .xlsb or .ods workbook, through calamine, which sees values only."""

import math
import pickle
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeAlias
from zipfile import ZipFile

from openpyxl.utils import get_column_letter

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.reader.number_formats import units_in_formats
from kanepe_xl.schedule.reader.table import HEAD_ROWS, Cell, Fault, Row, Table, Unusable, shown
from kanepe_xl.schedule.reader.workbook import DATE, Place, fill_merged
from kanepe_xl.schedule.spelling import trimmed
from kanepe_xl.xlsx.archive import BROKEN_ZIP

# A row's number, and its values from column A on, with "" for an empty cell.
Line: TypeAlias = tuple[int, list[Any]]

_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")
_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")
_MOST_BYTES = 300_000_000
# Under a header in %, a number below this may as well be a fraction that its format shows as a percentage.
_LARGEST_FRACTION = 0.2

_UNSEEN = Text(
    "In an {kind} file, number formats (a unit, leading zeros){merged} and hidden rows cannot be seen, and an "
    "error value reads as an empty cell. If the file relies on any of them, save it as .xlsx.",
    "Σε αρχείο {kind} δεν φαίνονται οι μορφές αριθμών (μονάδα, αρχικά μηδενικά){merged} και οι κρυφές γραμμές, ενώ "
    "μια τιμή σφάλματος διαβάζεται ως κενό κελί. Αν το αρχείο βασίζεται σε αυτά, αποθηκεύστε το ως .xlsx.",
)
_MERGED = Text(", merged cells", ", τα συγχωνευμένα κελιά")
_PERCENTAGE = Text(
    "may be formatted as a percentage, which cannot be seen in this kind of file. Save it as .xlsx.",
    "ίσως έχει μορφή ποσοστού, που δεν φαίνεται σε τέτοιο αρχείο. Αποθηκεύστε το ως .xlsx.",
)
_PROTECTED = Text(
    "it is password-protected. Open it, remove the password and save a copy.",
    "προστατεύεται με κωδικό. Ανοίξτε το, αφαιρέστε τον κωδικό και αποθηκεύστε αντίγραφο.",
)
_FAILED = Text(
    "it is damaged, is no workbook, or has cells too far apart to be read. Open it and save its table as a new .xlsx.",
    "είναι κατεστραμμένο, δεν είναι βιβλίο εργασίας ή έχει κελιά υπερβολικά απομακρυσμένα. "
    "Ανοίξτε το και αποθηκεύστε τον πίνακά του ως νέο .xlsx.",
)
_TOO_LARGE = Text("it is larger than {size} MB, which is the limit.", "ξεπερνά το όριο των {size} MB.")


class OtherWorkbook:
    """Has the members of ``Workbook`` that reading a table needs. Raises ``Unusable``."""

    def __init__(self, path: Path, kind: str) -> None:
        self.path, self.kind = path, kind
        self.sheets: dict[str, list[Line]] = {}
        self.hidden: set[str] = set()
        self.names: dict[str, Place | None] = {}
        self.unseen = _UNSEEN.format(kind=kind, merged="" if kind == ".xls" else _MERGED)
        for name, hidden, head in _asked(path, "heads", str(HEAD_ROWS)):
            self.sheets[name] = head
            if hidden:
                self.hidden.add(name)
        try:
            self.format_units = units_in_formats(path, kind)
        except BROKEN_ZIP:
            raise Unusable(_FAILED) from None

    def head(self, sheet: str, rows: int = HEAD_ROWS) -> list[Row]:
        return [row for line in self.sheets[sheet][:rows] if (row := _row(line)).cells]

    def table(self, sheet: str) -> Table:
        table = Table(notes=[self.unseen], format_units=self.format_units)
        for row in self.rows(sheet):
            table.add(row)
        return table

    def rows(self, sheet: str) -> list[Row]:
        merged: list[str] = []
        rows = [row for line in sheet_lines(self.path, sheet, merged) if (row := _row(line)).cells]
        fill_merged(rows, merged)
        _doubt_percentages(rows)
        return rows


def other_workbook(path: Path) -> OtherWorkbook | None:
    """None unless the content is one of the three formats; ``open_workbook`` explains the rest."""
    try:
        kind = _kind(path)
    except (OSError, *BROKEN_ZIP):
        return None
    return OtherWorkbook(path, kind) if kind else None


def _kind(path: Path) -> str:
    with path.open("rb") as stream:
        start = stream.read(len(_COMPOUND_FILE))
        if start == _COMPOUND_FILE:
            content = stream.read(_MOST_BYTES)
            if stream.read(1):
                raise Unusable(_TOO_LARGE.format(size=_MOST_BYTES // 10**6))
            return "" if _ENCRYPTED_XLSX in content else ".xls"
        if not start.startswith(b"PK"):
            return ""
        names = {name.lower() for name in ZipFile(stream).namelist()}
    if "xl/workbook.bin" in names:
        return ".xlsb"
    return ".ods" if "meta-inf/manifest.xml" in names and "[content_types].xml" not in names else ""


def sheet_lines(path: Path, sheet: str, merged: list[str]) -> Iterator[Line]:
    """The filled rows of a sheet in any format, .xlsx too. ``merged`` gains its merged ranges."""
    answers = _asked(path, "whole", sheet)
    for (top, left), (bottom, right) in next(answers):
        merged.append(f"{get_column_letter(left + 1)}{top + 1}:{get_column_letter(right + 1)}{bottom + 1}")
    for batch in answers:
        yield from batch


def _asked(path: Path, *request: str) -> Iterator[Any]:
    # -P keeps the worker's folder off its path, where numbers.py would hide Python's own.
    command = [sys.executable, "-P", str(Path(__file__).with_name("calamine_worker.py")), *request]
    with (
        path.open("rb") as stream,
        subprocess.Popen(command, stdin=stream, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as worker,
    ):
        assert worker.stdout
        try:
            while (answer := pickle.load(worker.stdout)) is not None:
                if answer == "protected":
                    raise Unusable(_PROTECTED)
                yield answer
        except (EOFError, pickle.UnpicklingError):
            raise Unusable(_FAILED) from None
        finally:
            worker.kill()


def _row(line: Line) -> Row:
    number, values = line
    return Row(number, {at: cell for at, value in enumerate(values, 1) if (cell := _cell(value)) != ""})


def _cell(value: Any) -> Cell:
    if isinstance(value, str):
        return trimmed(value)
    if isinstance(value, bool):
        return value
    if isinstance(value, int | float):
        return float(value) if math.isfinite(value) else str(value)
    return Fault(str(value), DATE)


def _doubt_percentages(rows: list[Row]) -> None:
    """0.04 under "θd (%)" is 4% if its format says so, and a hundred times less if not."""
    for at, head in enumerate(rows[:HEAD_ROWS]):
        for column in [column for column, cell in head.cells.items() if _ends_in_percent(cell)]:
            numbers = [(row, cell) for row in rows[at:] if isinstance(cell := row.cells.get(column), float)]
            small = [(row, number) for row, number in numbers if 0 < abs(number) < _LARGEST_FRACTION]
            if 2 * len(small) >= sum(number != 0 for _, number in numbers):
                for row, number in small:
                    row.cells[column] = Fault(shown(number), _PERCENTAGE)


def _ends_in_percent(cell: Cell) -> bool:
    """A header or a unit, but no number typed with its sign."""
    text = cell.rstrip(")] ") if isinstance(cell, str) else ""
    return text.endswith("%") and not text[:-1].rstrip()[-1:].isdigit()
