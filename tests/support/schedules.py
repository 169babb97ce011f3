"""A small schedule, and ways to write it differently."""

import csv
import io

import openpyxl

from kanepe_xl.schedule.reader import read_schedule

CLEAN = {
    "id": "K1", "b": 400, "h": 400, "d_1": 56, "bars_b": 3, "bars_h": 3, "db": 16, "fck": 16, "fyk": 400,
    "axial": 716.8, "height": 3, "theta_d": 0.04,
}  # fmt: skip
VALUES = {name: value for name, value in CLEAN.items() if name != "id"}
HEADER, ROW = list(CLEAN), list(CLEAN.values())


def changed(without="", cells=None):
    """The header and one row, without the columns named, and with ``cells`` by their headers."""
    row = {name: value for name, value in CLEAN.items() if name not in without.split()} | (cells or {})
    return [list(row), list(row.values())]


def with_columns(without, *lines):
    """``changed``, with more columns on the right: a line of cells for each row, of which the last is the member's.

    A line that starts with ^ stands above the headers.
    """
    header, row = changed(without)
    more = [line.split(";") for line in lines]
    at = next(at for at, line in enumerate(lines) if not line.startswith("^"))
    more = [[cell.lstrip("^") or None for cell in line] for line in more]
    own = {at: header, len(lines) - 1: row}
    return [[*own.get(number, [None] * len(row)), *line] for number, line in enumerate(more)]


def merging(*areas):
    def edit(sheet):
        for area in areas:
            sheet.merge_cells(area)

    return edit


def as_text(rows, delimiter=",", newline="\n"):
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter, lineterminator=newline).writerows(rows)
    return stream.getvalue()


def read_bytes(folder, data, **options):
    (folder / "schedule.csv").write_bytes(data)
    return read_schedule(folder / "schedule.csv", **options)


def read_rows(folder, rows, delimiter=",", **options):
    return read_bytes(folder, as_text(rows, delimiter).encode(), **options)


def read_book(folder, rows, edit=lambda sheet: None, **options):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    edit(book.active)
    book.save(folder / "schedule.xlsx")
    return read_schedule(folder / "schedule.xlsx", **options)


def sound_values(schedule):
    """Each member's values, where none has an error or a warning."""
    assert [text.en for member in schedule.members for text in member.errors + member.warnings] == []
    return [member.values for member in schedule.members]


def only_error(schedule):
    (member,) = schedule.members
    (error,) = member.errors
    assert any(isinstance(value, str) for value in member.values.values())
    return error.en


def notes(schedule):
    return " ".join(note.en for note in schedule.notes)
