"""Reads back a workbook that ``design`` wrote, by its defined names and its hidden row of keys."""

from typing import Any

from kanepe_xl.schedule.fields import fields
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.output_format import (
    CARRIED,
    DEFAULT_PREFIX,
    FORMAT,
    FORMAT_NAME,
    KEYS_NAME,
    TITLE_BLOCK,
    TOTALS_NAME,
)
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.cells import CellReader
from kanepe_xl.schedule.reader.layout import Column, Layout, column_under, has_number, settle
from kanepe_xl.schedule.reader.members import Members
from kanepe_xl.schedule.reader.numbers import Numbers
from kanepe_xl.schedule.reader.table import Row, Unreadable, Unusable, quoted
from kanepe_xl.schedule.reader.workbook import Place, Workbook
from kanepe_xl.sheets.wide_table import NO_KEY

# A row with this many numbers among the inputs is a member, wherever it stands.
_FEWEST_NUMBERS = 5
_START_AGAIN = "Undo that, or run design on the original schedule."


def summary_sheet(book: Workbook) -> str | None:
    """The sheet that holds the members, if ``design`` wrote this workbook."""
    _check_format(book)
    return _place(book, KEYS_NAME).sheet if KEYS_NAME in book.names else None


def _check_format(book: Workbook) -> None:
    # The cell stands in a row of the title, which the engineer may have deleted.
    place = book.names.get(FORMAT_NAME)
    version = _row_at(book, place).cells.get(place.column) if place else None
    if isinstance(version, float) and version > FORMAT:
        raise Unusable(
            f"a newer kanepe-xl wrote it, in format {version:g}; this one reads format {FORMAT}. Upgrade kanepe-xl."
        )


def _place(book: Workbook, name: str) -> Place:
    place = book.names[name]
    if place is None or place.sheet not in book.sheets:
        raise Unusable(f"the cell named {name} was deleted, with its row or its sheet. {_START_AGAIN}")
    return place


def _row_at(book: Workbook, place: Place) -> Row:
    rows = book.head(place.sheet, place.row) if place.sheet in book.sheets else []
    return next((row for row in rows if row.number == place.row), Row(place.row, {}))


def read_own_output(book: Workbook, mark: str | None) -> Schedule:
    place = _place(book, KEYS_NAME)
    keys = _row_at(book, place)
    if "id" not in keys.cells.values():
        raise Unusable(
            f"the hidden row {place.row}, which names the columns, was changed or moved. {_START_AGAIN}"
        )
    ours = {number for number, key in keys.cells.items() if key == NO_KEY}
    table = book.table(place.sheet, ours, place.row)
    totals = book.names.get(TOTALS_NAME)
    inputs = [number for number, key in keys.cells.items() if key in fields()]
    below = [row for row in table.rows if row.number > place.row]
    if totals and totals.sheet == place.sheet and totals.row > place.row:
        _refuse_members_among([row for row in below if row.number >= totals.row], inputs)
        below = [row for row in below if row.number < totals.row]
    _refuse_members_among([row for row in table.rows if row.number < place.row], inputs)
    head = [
        row for row in below if row.number <= place.row + 2 and not any(has_number(row, n) for n in inputs)
    ]
    layout = Layout([], head or [keys], [row for row in below if not any(row is other for other in head)])
    numbers = sorted({number for row in (keys, *below) for number in row.cells} - ours)
    layout.columns = [_column(number, keys, layout.head) for number in numbers]
    settle(layout)
    schedule = Members(table, layout, mark).schedule()
    schedule.settings = _settings(book, mark)
    return schedule


def _refuse_members_among(rows: list[Row], inputs: list[int]) -> None:
    for row in rows:
        if sum(has_number(row, number) for number in inputs) >= _FEWEST_NUMBERS:
            raise Unusable(f"row {row.number} looks like a column, but is outside the table. Move it inside.")


def _column(number: int, keys: Row, head: list[Row]) -> Column:
    key = keys.text(number)
    if not key:
        return column_under(number, head)
    column = Column(number, head[0].text(number), head[0].address(number))
    if key == CARRIED:
        return column
    if key != "id" and key not in fields():
        raise Unusable(
            f"{quoted(key)} in the hidden cell {keys.address(number)} is not a field. {_START_AGAIN}"
        )
    column.name, column.word, column.canonical = key, key, True
    for row in head[1:] if key != "id" else ():
        unit, base = row.text(number), fields()[key].unit
        if units.is_unit(unit) and units.factor(unit, base) != 1:
            raise Unusable(
                f"the unit in {row.address(number)} was changed to {unit}. The sheet works in {base}."
            )
    return column


def _settings(book: Workbook, mark: str | None) -> dict[str, Any]:
    settings: dict[str, Any] = {}
    named = {name: DEFAULT_PREFIX + name for name in fields()} | {name: name for name in TITLE_BLOCK}
    places = {key: place for key, name in named.items() if (place := book.names.get(name))}
    sheets = {place.sheet for place in places.values()} & book.sheets.keys()
    rows = {
        (sheet, row.number): row
        for sheet in sheets
        for row in book.head(sheet, max(place.row for place in places.values()))
    }
    for key, name in named.items():
        if name in book.names and (key in places or key in fields()):
            place = _place(book, name)
            row = rows.get((place.sheet, place.row), Row(place.row, {}))
            settings[key] = (
                _default(key, row, place, mark) if key in fields() else row.text(place.column) or None
            )
    return settings


def _default(name: str, row: Row, place: Place, mark: str | None) -> Any:
    if place.column not in row.cells:
        return None
    reader = CellReader(Column(place.column, name, "", name, name, canonical=True), Numbers(mark), set())
    try:
        return reader.read(row.cells[place.column]).get(name)
    except Unreadable as fault:
        typed, address = quoted(row.text(place.column)), row.address(place.column)
        raise Unusable(
            f"cell {address} of the sheet {place.sheet} ({name}): {typed} {fault.cause.en}"
        ) from None
