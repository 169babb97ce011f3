"""Reads a workbook that ``assess`` wrote, with the engineer's edits: its columns, its jackets and all its cases."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from kanepe_xl.catalog import Text
from kanepe_xl.methods.assessment.data import CASE_FIELDS
from kanepe_xl.methods.strengthening import NO_JACKET
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS
from kanepe_xl.schedule.assessed import output_format as marks
from kanepe_xl.schedule.assessed.form import CHOICE
from kanepe_xl.schedule.assessed.model import Cases, name_of
from kanepe_xl.schedule.assessed.read_settings import cell_named, stored_settings
from kanepe_xl.schedule.model import Member, Schedule
from kanepe_xl.schedule.reader import own_output
from kanepe_xl.schedule.reader.cells import CellReader
from kanepe_xl.schedule.reader.columns import Column
from kanepe_xl.schedule.reader.numbers import Numbers
from kanepe_xl.schedule.reader.reading import Reading
from kanepe_xl.schedule.reader.table import Cell, Row, Unreadable, Unusable, listed, quoted, shown
from kanepe_xl.schedule.reader.workbook import Workbook
from kanepe_xl.sheets.wide_table import NO_KEY

_IN_ROW = Text("sheet {sheet}, row {row}: ", "φύλλο {sheet}, γραμμή {row}: ")
_NO_NUMBER = _IN_ROW + Text("the row needs the number of its column.", "λείπει ο Α/Α του υποστυλώματος.")
_TWICE = _IN_ROW + Text(
    "an earlier row has this {what}. Each column needs its own.",
    "το ίδιο ({what}) υπάρχει σε προηγούμενη γραμμή. Κάθε υποστύλωμα χρειάζεται δικό του.",
)
_OUTSIDE = _IN_ROW + Text(
    "it lies outside the table. Insert it among the other rows.",
    "είναι έξω από τον πίνακα. Εισαγάγετέ την ανάμεσα στις άλλες γραμμές.",
)
_NUMBER, _NAME = Text("number", "Α/Α"), Text("storey and id", "όροφος και όνομα")
_NO_COLUMNS = Text("its table has no columns left.", "ο πίνακάς του δεν έχει πια υποστυλώματα.")
_ORPHANS = Text(
    "Load cases left out, since no column has their number ({numbers}): {count}.",
    "Συνδυασμοί που παραλείφθηκαν, επειδή κανένα υποστύλωμα δεν έχει τον Α/Α τους ({numbers}): {count}.",
)


@dataclass
class StoredSchedule(Schedule):
    """A member for each column, with the loads of its most compressed case, for the reader's last checks."""

    cases: Cases | None = None


def read_back(book: Workbook, reading: Reading) -> Schedule | None:
    if marks.keys_name(marks.COLUMNS) not in book.names:
        return None
    version = cell_named(book, marks.FORMAT_NAME)
    if isinstance(version, float) and version > marks.FORMAT:
        raise Unusable(own_output.NEWER, version=version, ours=marks.FORMAT)
    read = own_output.keyed_rows(book, reading, marks.keys_name(marks.COLUMNS), marks.end_name(marks.COLUMNS))
    if not read.members:
        raise Unusable(_NO_COLUMNS)
    schedule = StoredSchedule(**vars(replace(read, understood=[], settings=stored_settings(book, reading))))
    numbered = _numbered(book, schedule.members)
    _take_jackets(book, reading, numbered)
    # The notes are about the forces too, so they go when those are replaced.
    if ("axial",) in reading.form.required:
        schedule.notes[:0] = _notes(book)
        schedule.cases = cases = _cases(book, reading, numbered, schedule.notes)
        for at in cases.leading(cases.values["axial"]):
            loads = {
                name: values[at].item() for name, values in cases.values.items() if values[at] == values[at]
            }
            schedule.members[cases.column[at]].values |= loads
        schedule.fields += CASE_FIELDS
    return schedule


def _numbered(book: Workbook, members: list[Member]) -> dict[Cell, Member]:
    """Each column by its number, with the messages of the first reading that the engineer has not cleared."""
    sheet = own_output.named_place(book, marks.keys_name(marks.COLUMNS)).sheet
    number, error, warning = (
        own_output.named_place(book, marks.column_name(key)).column
        for key in (marks.NUMBER, marks.ERROR, marks.WARNING)
    )
    rows = {row.number: row for row in book.table(sheet).rows}
    numbered: dict[Cell, Member] = {}
    names = set()
    for member in members:
        row = rows[member.number]
        key = row.cells.get(number)
        if not isinstance(key, float):
            raise Unusable(_NO_NUMBER, sheet=sheet, row=row.number)
        if key in numbered or (member.id and member.key in names):
            what = _NUMBER if key in numbered else _NAME + f", {quoted(name_of(member))}"
            raise Unusable(_TWICE, sheet=sheet, row=row.number, what=what)
        numbered[key] = member
        names.add(member.key)
        member.errors += [Text(text, text)] if (text := row.text(error)) else []
        if text := row.text(warning):
            member.warnings = [
                Text(text, text),
                *(w for w in member.warnings if w.en not in text and w.el not in text),
            ]
    return numbered


class _Table:
    """The rows under a hidden row of keys. ``inputs`` are the keys that make a row one of the table's."""

    def __init__(self, book: Workbook, reading: Reading, name: str, inputs: list[str]) -> None:
        self._book, self._place = book, own_output.named_place(book, marks.keys_name(name))
        end = book.names.get(marks.end_name(name))
        self._end = end.row if end and end.sheet == self._place.sheet else np.inf
        keys = own_output.row_at(book, self._place).cells
        self.columns = {str(key): column for column, key in keys.items() if key != NO_KEY}
        if marks.NUMBER not in self.columns or self.columns.keys().isdisjoint(inputs):
            raise Unusable(own_output.KEYS_MOVED + own_output.START_AGAIN, row=self._place.row)
        self._ignored = keys.keys() - self.columns.values()
        fields, numbers = reading.form.fields, Numbers(reading.mark)
        self._readers = {
            key: CellReader(
                Column(at, key, "", key, key, base=fields[key].unit, canonical=True), numbers, reading.form
            )
            for key, at in self.columns.items()
            if key in inputs
        }

    def rows(self) -> Iterator[tuple[float, Row]]:
        """Each with its column's number."""
        sheet, top = self._place.sheet, self._place.row
        first, inputs = (
            self.columns[marks.NUMBER],
            [reader.column.number for reader in self._readers.values()],
        )
        for row in self._book.rows(sheet, [], self._ignored, top):
            number, is_inside = row.cells.get(first), top + 2 < row.number < self._end
            if is_inside and type(number) is float:
                yield number, row
            elif is_inside and any(column in row.cells for column in inputs):
                raise Unusable(_NO_NUMBER, sheet=sheet, row=row.number)
            elif any(type(row.cells.get(column)) is float for column in inputs):
                raise Unusable(_OUTSIDE, sheet=sheet, row=row.number)

    def value(self, row: Row, key: str) -> Any:
        """None for an empty cell, and what was typed where that cannot be read."""
        cell = row.cells.get(self.columns.get(key, 0))
        if cell is None or type(cell) is float:
            return cell
        try:
            return self._readers[key].read(cell).get(key) if key in self._readers else shown(cell)
        except Unreadable:
            return shown(cell)


def _take_jackets(book: Workbook, reading: Reading, numbered: dict[Cell, Member]) -> None:
    """What differs from what ``assess`` filled in is the engineer's, and stays. The rest is found anew."""
    table = _Table(book, reading, marks.JACKETS, list(CHOICE))
    for number, row in table.rows():
        typed = {name: table.value(row, name) for name in CHOICE}
        typed["technique"] = technique = typed["technique"] or NO_JACKET.key
        own = {n: v for n, v in typed.items() if v is not None and v != table.value(row, marks.FOUND + n)}
        # Whoever changed a jacket's amount has chosen its technique too.
        if technique in AMOUNT_FIELDS and AMOUNT_FIELDS[technique].name in own:
            own["technique"] = technique
        if number in numbered:
            numbered[number].values |= own


def _cases(book: Workbook, reading: Reading, numbered: dict[Cell, Member], notes: list[Text]) -> Cases:
    places = {number: at for at, number in enumerate(numbered)}
    found: list[tuple[Any, ...]] = []
    orphans: list[float] = []
    for name in (marks.CASES, marks.OTHER_CASES):
        if name == marks.OTHER_CASES and marks.keys_name(name) not in book.names:
            continue
        table = _Table(book, reading, name, list(CASE_FIELDS))
        case = table.columns.get("case", 0)
        for number, row in table.rows():
            if number in places:
                typed = (table.value(row, field) for field in CASE_FIELDS)
                found.append((places[number], row.text(case), row.number * (name == marks.CASES), *typed))
            else:
                orphans.append(number)
    if orphans:
        notes.append(
            _ORPHANS.format(numbers=listed([shown(n) for n in dict.fromkeys(orphans)]), count=len(orphans))
        )
    found.sort(key=lambda row: row[0])
    column, names, rows, *loads = zip(*found, strict=True) if found else [()] * (3 + len(CASE_FIELDS))
    return Cases.as_typed(column, names, rows, dict(zip(CASE_FIELDS, loads, strict=True)))


def _notes(book: Workbook) -> list[Text]:
    first, last = (book.names.get(name(marks.NOTES)) for name in (marks.keys_name, marks.end_name))
    if not first or not last or first.sheet not in book.sheets:
        return []
    texts = (row.text(1) for row in book.head(first.sheet, last.row) if first.row < row.number < last.row)
    return [Text(text, text) for text in texts if text]
