"""Reads a schedule of columns from the file that an engineer keeps."""

from pathlib import Path

from kanepe_xl._files import FileError
from kanepe_xl.catalog import Text
from kanepe_xl.catalog.text import folded
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.reader.layout import FEWEST_HEADERS, find_layout, header_score
from kanepe_xl.schedule.reader.members import Members
from kanepe_xl.schedule.reader.numbers import MARKS
from kanepe_xl.schedule.reader.own_output import read_own_output, summary_sheet
from kanepe_xl.schedule.reader.table import Table, Unusable, listed, quoted
from kanepe_xl.schedule.reader.text_file import read_text_file
from kanepe_xl.schedule.reader.workbook import BROKEN, Workbook
from kanepe_xl.xlsx.archive import damaged, open_workbook

# How a zip archive and an .xls or encrypted workbook begin.
_WORKBOOK_STARTS = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
# A sheet with this many of our headers is a schedule, even if it lacks some.
_SURE_HEADERS = 6
_SHEET_READ = Text("The sheet {sheet} was read.", "Διαβάστηκε το φύλλο {sheet}.")
_FLIPPED = Text(
    "The signs of the axial forces were reversed (--flip-axial).",
    "Τα πρόσημα των αξονικών δυνάμεων αντιστράφηκαν (--flip-axial).",
)
_MOSTLY_TENSION = Text(
    "Most axial forces of the schedule are tensile, as this one is. Compression is positive: see --flip-axial.",
    "Οι περισσότερες αξονικές δυνάμεις του πίνακα είναι εφελκυστικές, όπως αυτή. Θετική είναι η θλίψη: δείτε το --flip-axial.",
)


def read_schedule(
    path: Path | str,
    *,
    sheet: str | None = None,
    flip_axial: bool = False,
    encoding: str | None = None,
    decimal: str | None = None,
) -> Schedule:
    """Raises ``FileError`` when nothing can be done. ``decimal`` is "point" or "comma"."""
    if decimal is not None and decimal not in MARKS:
        raise FileError(f"The decimal mark is point or comma, not {decimal}.")
    path, mark = Path(path), MARKS.get(decimal or "")
    try:
        is_text = _is_text(path)
        schedule = (
            _from_text_file(path, sheet, encoding, mark) if is_text else _from_workbook(path, sheet, mark)
        )
        _settle_signs(schedule, flip_axial)
    except Unusable as cause:
        raise FileError(f"{path}: {cause}") from None
    return schedule


def _is_text(path: Path) -> bool:
    """By the content, since programs give a text file any name. ``open_workbook`` explains a file that will not open."""
    try:
        with path.open("rb") as stream:
            start = stream.read(4)
    except OSError:
        return False
    return bool(start) and start not in _WORKBOOK_STARTS


def _from_text_file(path: Path, sheet: str | None, encoding: str | None, mark: str | None) -> Schedule:
    if sheet is not None:
        raise Unusable("it is a text file, which has no sheets. Leave out --sheet.")
    try:
        with path.open("rb") as stream:
            table = read_text_file(stream, encoding, header_score)
    except OSError as error:
        raise FileError(f"Cannot read {path}: {error.strerror or error}.") from error
    return _from_table(table, mark)


def _from_workbook(path: Path, sheet: str | None, mark: str | None) -> Schedule:
    with open_workbook(path) as archive:
        try:
            book = Workbook(archive)
            named, summary = sheet and _named_sheet(book, sheet), summary_sheet(book)
            if summary and named in (None, summary):
                return read_own_output(book, mark)
            chosen = named or _found_sheet(book)
            table = book.table(chosen)
        except BROKEN as error:
            raise damaged(path, "the XML of a part is broken or missing") from error
    if len(book.sheets) == 1:
        return _from_table(table, mark)
    table.notes.append(_SHEET_READ.format(sheet=quoted(chosen)))
    try:
        return _from_table(table, mark)
    except Unusable as cause:
        raise Unusable(f"sheet {quoted(chosen)}: {cause}") from None


def _from_table(table: Table, mark: str | None) -> Schedule:
    return Members(table, find_layout(table.rows), mark).schedule()


def _named_sheet(book: Workbook, name: str) -> str:
    alike = [title for title in book.sheets if folded(title) == folded(name)]
    if name not in book.sheets and len(alike) != 1:
        raise Unusable(f"it has no sheet {quoted(name)}. Its sheets: {listed([*map(quoted, book.sheets)])}.")
    return name if name in book.sheets else alike[0]


def _found_sheet(book: Workbook) -> str:
    """A hidden sheet is taken only if no visible one has a header."""
    if not book.sheets:
        raise Unusable("it has no worksheet.")
    scores = {title: header_score(book.head(title)) for title in book.sheets}
    headed = [title for title, score in scores.items() if score >= FEWEST_HEADERS]
    candidates = [title for title in headed if title not in book.hidden] or headed or list(scores)
    schedules = [title for title in candidates if scores[title] >= _SURE_HEADERS]
    if len(schedules) > 1:
        raise Unusable(
            f"several sheets hold a schedule: {listed([*map(quoted, schedules)])}. Name one with --sheet."
        )
    return max(candidates, key=scores.__getitem__)


def _settle_signs(schedule: Schedule, flip: bool) -> None:
    loaded = [
        (m, force) for m in schedule.members if isinstance(force := m.values.get("axial"), float) and force
    ]
    if flip:
        schedule.notes.append(_FLIPPED)
        for member, force in loaded:
            member.values["axial"] = -force
    in_tension = [member for member, force in loaded if (force < 0) != flip]
    if in_tension and len(in_tension) == len(loaded):
        raise Unusable(
            "with --flip-axial, every column would be in tension. Its compression is positive already: leave it out."
            if flip
            else "every axial force is negative, which here means tension. "
            "If the file has compression as negative, add --flip-axial."
        )
    if 2 * len(in_tension) > len(loaded):
        for member in in_tension:
            member.warnings.append(_MOSTLY_TENSION)
