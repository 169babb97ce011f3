"""Reads back a workbook that we wrote, by its defined names and its hidden row of keys."""

from typing import Any

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.fields import design_form
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.output_format import (
    CARRIED,
    DEFAULT_PREFIX,
    FORMAT,
    FORMAT_NAME,
    KEYS_NAME,
    TOTALS_NAME,
)
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.aliases import TAGS
from kanepe_xl.schedule.reader.cells import CellReader
from kanepe_xl.schedule.reader.columns import Column, column_under
from kanepe_xl.schedule.reader.doubts import settle
from kanepe_xl.schedule.reader.layout import Layout, has_number
from kanepe_xl.schedule.reader.members import Members
from kanepe_xl.schedule.reader.numbers import Numbers
from kanepe_xl.schedule.reader.reading import Reading
from kanepe_xl.schedule.reader.table import Row, Unreadable, Unusable, quoted
from kanepe_xl.schedule.reader.workbook import Place, Workbook
from kanepe_xl.sheets.wide_table import NO_KEY

# A row with this many numbers among the inputs is a member, wherever it stands.
_FEWEST_NUMBERS = 5
START_AGAIN = Text(
    " Undo that, or start again from the original schedule.",
    " Αναιρέστε το ή ξεκινήστε πάλι από τον αρχικό πίνακα.",
)
NEWER = Text(
    "a newer kanepe-xl wrote it, in format {version:g}; this one reads format {ours}. Upgrade kanepe-xl.",
    "το έγραψε νεότερο kanepe-xl, σε μορφή {version:g}· αυτό διαβάζει τη μορφή {ours}. Αναβαθμίστε το kanepe-xl.",
)
_DELETED = Text(
    "the cell named {name} was deleted, with its row or its sheet.",
    "το κελί με όνομα {name} διαγράφηκε, μαζί με τη γραμμή ή το φύλλο του.",
)
KEYS_MOVED = Text(
    "the hidden row {row}, which names the columns, was changed or moved.",
    "η κρυφή γραμμή {row}, που ονομάζει τις στήλες, άλλαξε ή μετακινήθηκε.",
)
_OUTSIDE = Text(
    "row {row} looks like a column, but is outside the table. Move it inside.",
    "η γραμμή {row} μοιάζει με υποστύλωμα, αλλά είναι έξω από τον πίνακα. Μεταφέρετέ τη μέσα.",
)
_NOT_A_FIELD = Text(
    "{key} in the hidden cell {address} is not a field.", "το {key} στο κρυφό κελί {address} δεν είναι πεδίο."
)
_UNIT_CHANGED = Text(
    "the unit in {address} was changed to {unit}. The sheet works in {base}.",
    "η μονάδα στο {address} άλλαξε σε {unit}. Το φύλλο υπολογίζει σε {base}.",
)
_IN_DEFAULT = Text(
    "cell {address} of the sheet {sheet} ({name}): {typed} ",
    "κελί {address} του φύλλου {sheet} ({name}): το {typed} ",
)
_NO_MEMBERS = Text("its table has no columns left.", "ο πίνακάς του δεν έχει πια υποστυλώματα.")
_ONLY_ROWS = Text(
    "This is a workbook of design. Its rows were read, but not its defaults.",
    "Αυτό είναι βιβλίο του design. Διαβάστηκαν οι γραμμές του, όχι όμως οι κοινές τιμές.",
)


def summary_sheet(book: Workbook) -> str | None:
    """The sheet that holds the members, if ``design`` wrote this workbook."""
    # The cell stands in a row of the title, which the engineer may have deleted.
    place = book.names.get(FORMAT_NAME)
    version = row_at(book, place).cells.get(place.column) if place else None
    if isinstance(version, float) and version > FORMAT:
        raise Unusable(NEWER, version=version, ours=FORMAT)
    return named_place(book, KEYS_NAME).sheet if KEYS_NAME in book.names else None


def read_design(book: Workbook, reading: Reading) -> Schedule:
    """Another command takes none of the defaults, which are mean values and a modern design."""
    schedule = keyed_rows(book, reading, KEYS_NAME, TOTALS_NAME)
    if not schedule.members:
        raise Unusable(_NO_MEMBERS)
    if reading.form is design_form():
        schedule.settings = named_values(book, reading, DEFAULT_PREFIX)
    else:
        schedule.notes.append(_ONLY_ROWS)
    return schedule


def named_place(book: Workbook, name: str) -> Place:
    place = book.names[name]
    if place is None or place.sheet not in book.sheets:
        raise Unusable(_DELETED + START_AGAIN, name=name)
    return place


def row_at(book: Workbook, place: Place) -> Row:
    rows = book.head(place.sheet, place.row) if place.sheet in book.sheets else []
    return next((row for row in rows if row.number == place.row), Row(place.row, {}))


def keyed_rows(book: Workbook, reading: Reading, keys_name: str, totals_name: str | None = None) -> Schedule:
    """The table under the row of keys named ``keys_name``, down to the row named ``totals_name``."""
    place = named_place(book, keys_name)
    keys = row_at(book, place)
    if "id" not in keys.cells.values():
        raise Unusable(KEYS_MOVED + START_AGAIN, row=place.row)
    ours = {number for number, key in keys.cells.items() if key == NO_KEY}
    table = book.table(place.sheet, ours, place.row)
    table.remarks.clear()
    totals = book.names.get(totals_name or "")
    inputs = [number for number, key in keys.cells.items() if key in reading.form.fields]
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
    layout.columns = [_column(number, keys, layout.head, reading) for number in numbers]
    settle(layout, reading.vocabulary)
    return Members(table, layout, reading).schedule()


def _refuse_members_among(rows: list[Row], inputs: list[int]) -> None:
    for row in rows:
        if sum(has_number(row, number) for number in inputs) >= _FEWEST_NUMBERS:
            raise Unusable(_OUTSIDE, row=row.number)


def _column(number: int, keys: Row, head: list[Row], reading: Reading) -> Column:
    key, fields = keys.text(number), reading.form.fields
    if not key:
        return column_under(number, head, [], None, reading.vocabulary)
    column = Column(number, head[0].text(number), head[0].address(number))
    if key == CARRIED or (key not in fields and key in design_form().fields):
        return column
    if key not in TAGS and key not in fields:
        raise Unusable(_NOT_A_FIELD + START_AGAIN, key=quoted(key), address=keys.address(number))
    column.name, column.word, column.canonical = key, key, True
    for row in head[1:] if key in fields else ():
        unit, base = row.text(number), fields[key].unit
        if units.is_unit(unit) and units.factor(unit, base) != 1:
            raise Unusable(_UNIT_CHANGED, address=row.address(number), unit=unit, base=base)
    return column


def named_values(book: Workbook, reading: Reading, prefix: str) -> dict[str, Any]:
    """The cells named ``prefix`` and a field, and those of the form's texts."""
    settings: dict[str, Any] = {}
    fields = reading.form.fields
    named = {name: prefix + name for name in fields} | {name: name for name in reading.form.texts}
    places = {key: place for key, name in named.items() if (place := book.names.get(name))}
    sheets = {place.sheet for place in places.values()} & book.sheets.keys()
    rows = {
        (sheet, row.number): row
        for sheet in sheets
        for row in book.head(sheet, max(place.row for place in places.values()))
    }
    for key, name in named.items():
        if name in book.names and (key in places or key in fields):
            place = named_place(book, name)
            row = rows.get((place.sheet, place.row), Row(place.row, {}))
            settings[key] = (
                _default(key, row, place, reading) if key in fields else row.text(place.column) or None
            )
    return settings


def _default(name: str, row: Row, place: Place, reading: Reading) -> Any:
    if place.column not in row.cells:
        return None
    column = Column(place.column, name, "", name, name, base=reading.form.fields[name].unit, canonical=True)
    try:
        read = CellReader(column, Numbers(reading.mark), reading.form).read(row.cells[place.column])
    except Unreadable as fault:
        typed, address = quoted(row.text(place.column)), row.address(place.column)
        where = _IN_DEFAULT.format(address=address, sheet=place.sheet, name=name, typed=typed)
        raise Unusable(where + fault.cause) from None
    return read.get(name, row.text(place.column) if read else None)
