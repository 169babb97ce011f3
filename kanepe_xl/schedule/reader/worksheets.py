"""Which sheets of a workbook hold the schedule, and how several become one building."""

from collections.abc import Collection, Mapping
from typing import Any, Protocol

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.text import folded
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.reader.doubts import refuse_repeats, settle
from kanepe_xl.schedule.reader.labels import storey_in
from kanepe_xl.schedule.reader.layout import FEWEST_HEADERS, SURE_HEADERS, find_layout, header_score
from kanepe_xl.schedule.reader.members import Members
from kanepe_xl.schedule.reader.reading import Reading
from kanepe_xl.schedule.reader.stated_units import is_sentence
from kanepe_xl.schedule.reader.table import (
    MOST_ROWS,
    Remark,
    Row,
    Table,
    Unusable,
    listed,
    quoted,
    too_many_rows,
)

_SHEET_READ = Text("The sheet {sheets} was read.", "Διαβάστηκε το φύλλο {sheets}.")
_SHEETS_READ = Text(
    "The sheets {sheets} were read as one building.", "Τα φύλλα {sheets} διαβάστηκαν ως ένα κτίριο."
)
_LEFT = Text(" Not read: {sheets}.", " Δεν διαβάστηκαν: {sheets}.")
_IN_SHEET = Text("sheet {sheet}: ", "φύλλο {sheet}: ")
_NO_SUCH_SHEET = Text(
    "it has no sheet {sheet}. Its sheets: {sheets}.", "δεν έχει φύλλο {sheet}. Τα φύλλα του: {sheets}."
)
_NO_SHEETS = Text("it has no worksheet.", "δεν έχει φύλλο εργασίας.")
_SEVERAL = Text(
    "several sheets hold a schedule: {sheets}. Name one with --sheet, or name each after its storey.",
    "πολλά φύλλα έχουν πίνακα: {sheets}. Επιλέξτε ένα με --sheet ή δώστε σε καθένα το όνομα του ορόφου του.",
)
_NO_MEMBERS = Text(
    "there are no columns below the header in row {row}.",
    "δεν υπάρχουν υποστυλώματα κάτω από την επικεφαλίδα της γραμμής {row}.",
)


class Sheets(Protocol):
    """A workbook of any format."""

    @property
    def sheets(self) -> Mapping[str, Any] | Collection[str]: ...
    @property
    def hidden(self) -> Collection[str]: ...
    def head(self, sheet: str) -> list[Row]: ...
    def table(self, sheet: str) -> Table: ...


class _NoMembers(Unusable):
    pass


def from_table(table: Table, reading: Reading, sheet: str = "", among_others: bool = False) -> Schedule:
    layout = find_layout(table, reading.vocabulary)
    settle(layout, reading.vocabulary)
    refuse_repeats(layout)
    schedule = Members(table, layout, reading, sheet, among_others).schedule()
    if not schedule.members:
        raise _NoMembers(_NO_MEMBERS, row=layout.head[0].number)
    return schedule


def named_sheet(book: Sheets, name: str) -> str:
    alike = [title for title in book.sheets if folded(title) == folded(name)]
    if name not in book.sheets and len(alike) != 1:
        raise Unusable(_NO_SUCH_SHEET, sheet=quoted(name), sheets=_names(book.sheets))
    return name if name in book.sheets else alike[0]


def tables_of(book: Sheets, sheet: str | None, reading: Reading) -> dict[str, Table]:
    """A hidden sheet is taken only if no visible one has a header."""
    if sheet:
        return {sheet: book.table(sheet)}
    if not book.sheets:
        raise Unusable(_NO_SHEETS)
    heads = {title: book.head(title) for title in book.sheets}
    scores = {title: header_score(head, reading.vocabulary) for title, head in heads.items()}
    headed = [title for title, score in scores.items() if score >= FEWEST_HEADERS]
    candidates = [title for title in headed if title not in book.hidden] or headed or list(scores)
    best = max(candidates, key=scores.__getitem__)
    chosen = [
        title
        for title in candidates
        if title == best
        or (headed and (scores[title] >= min(SURE_HEADERS, scores[best]) or storey_in(title)))
    ]
    tables = {title: book.table(title) for title in chosen}
    # Of a sheet that is not read, only the sentences count: a table there has its own units.
    said = [
        (title, Remark(text, f"{title}!{address}"))
        for title, head in heads.items()
        for row in (head if len(heads) > 1 and title not in book.hidden else ())
        for text, address in row.remarks()
        if title in tables or is_sentence(text, len(row.cells))
    ]
    for title, table in tables.items():
        table.elsewhere = [remark for other, remark in said if other != title]
    return tables


def from_sheets(tables: dict[str, Table], every: Collection[str], reading: Reading) -> Schedule:
    """``every`` is each sheet of the workbook."""
    several, read = len(tables) > 1, {}
    for title, table in tables.items():
        for row in table.rows if several else ():
            row.sheet = title
        if several:
            table.remarks = [
                Remark(text, at if at[0] == "[" else f"{title}!{at}") for text, at in table.remarks
            ]
        try:
            read[title] = from_table(table, reading, title, several)
        except Unusable as fault:
            if not (isinstance(fault, _NoMembers) and (read or title != list(tables)[-1])):
                raise Unusable(
                    (_IN_SHEET.format(sheet=quoted(title)) if len(every) > 1 else "") + fault.cause
                ) from None
    schedule = _joined(read) if len(read) > 1 else next(iter(read.values()))
    if len(every) > 1:
        note = (_SHEETS_READ if len(read) > 1 else _SHEET_READ).format(sheets=_names(read))
        left = [title for title in every if title not in read]
        schedule.notes.insert(0, note + _LEFT.format(sheets=_names(left)) if left else note)
    return schedule


def _joined(read: dict[str, Schedule]) -> Schedule:
    """Only if no sheet can be a copy or a variant of another."""
    claimed = [{(member.key, member.case) for member in each.members} for each in read.values()]
    is_placed = all(m.storey or m.case for each in read.values() for m in each.members)
    if not is_placed or sum(map(len, claimed)) > len(set().union(*claimed)):
        raise Unusable(_SEVERAL, sheets=_names(read))
    whole = Schedule([], [])
    places = {title: _numbered(each.extra_headers) for title, each in read.items()}
    extras = list(dict.fromkeys(key for keys in places.values() for key in keys))
    whole.extra_headers = [header for header, _ in extras]
    for title, each in read.items():
        for member in each.members:
            own = dict(zip(places[title], member.extras, strict=True))
            member.extras = [own.get(key) for key in extras]
        whole.members += each.members
        whole.fields += [name for name in each.fields if name not in whole.fields]
        whole.notes += each.notes
        shown = {column[1:4] for column in whole.understood}
        whole.understood += [column for column in each.understood if column[1:4] not in shown]
    if len(whole.members) > MOST_ROWS:
        raise too_many_rows()
    return whole


def _numbered(headers: list[str]) -> list[tuple[str, int]]:
    return [(header, headers[:at].count(header)) for at, header in enumerate(headers)]


def _names(sheets: Collection[str]) -> str:
    return listed([*map(quoted, sheets)])
