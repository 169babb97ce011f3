"""Where a schedule's header is, and what each of its columns holds."""

import re
from dataclasses import dataclass, field
from difflib import get_close_matches

from openpyxl.utils import get_column_letter

from kanepe_xl.schedule.fields import REQUIRED, fields
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.headers import (
    NOTATIONS,
    SIDE_OR_HEIGHT,
    STRAPS_OR_HOOPS,
    Header,
    base_unit,
    gives,
    header,
    id_rank,
    is_force_symbol,
    resembled,
    unit_within,
)
from kanepe_xl.schedule.reader.table import HEAD_ROWS, Covered, Formatted, Row, Unusable, quoted
from kanepe_xl.schedule.spelling import capitals
from kanepe_xl.sheets.wide_table import NO_KEY

# A row with fewer of our headers than this is not a header.
FEWEST_HEADERS = 3
_MOST_CELLS_SCORED = 1000
# It starts as a number does, and has no word in it as "1ος όροφος" has.
_NUMERIC = re.compile(r"[-+−.,]?[0-9](?!.{0,40}[^\W\d]{4})")
_USUAL_UNIT, _LONGEST_UNIT = 4, 8


@dataclass
class Column:
    """``name`` is None for a column that is only carried. A ``canonical`` one was written by ``design``."""

    number: int
    text: str
    address: str
    name: str | None = None
    word: str = ""
    unit: str = ""
    canonical: bool = False

    @property
    def factor(self) -> float:
        return units.factor(self.unit, base_unit(self.name or "")) or 1.0

    def __str__(self) -> str:
        return f"{quoted(self.text)} in {self.address}"


@dataclass
class Layout:
    """``head`` holds the rows of headers and units, ``body`` those below them and ``title`` those above."""

    columns: list[Column]
    head: list[Row]
    body: list[Row]
    title: list[Row] = field(default_factory=list)

    def given(self) -> set[str]:
        return {name for column in self.columns if column.name for name in gives(column.name)}


def header_count(row: Row) -> int:
    if len(row.cells) > _MOST_CELLS_SCORED:
        return 0
    texts = [cell for cell in row.cells.values() if isinstance(cell, str) and not _NUMERIC.match(cell)]
    found = (header(text) for text in texts if is_force_symbol(text) or not units.is_unit(text))
    count = len({each.name for each in found if each})
    # Names with their values beside them belong to a title block.
    return 0 if 3 * sum(has_number(row, number) for number in row.cells) > 2 * count else count


def header_score(rows: list[Row]) -> int:
    return max(map(header_count, rows[:HEAD_ROWS]), default=0)


def find_layout(rows: list[Row]) -> Layout:
    if not rows:
        raise Unusable("it is empty.")
    counts = [header_count(row) for row in rows[:HEAD_ROWS]]
    if max(counts) < FEWEST_HEADERS:
        wanted = ", ".join(["id", *(" or ".join(group) for group in REQUIRED)])
        raise Unusable(f"no row of headers was found. A schedule has the columns {wanted}.")
    # Not simply the highest count: a second table further down must not hide the first.
    at = next(at for at, count in enumerate(counts) if count >= max(FEWEST_HEADERS, max(counts) / 2))
    while at + 1 < len(counts) and counts[at + 1] > counts[at]:
        at += 1
    main, end = rows[at], at + 1
    if list(main.cells.values()).count(NO_KEY) > counts[at]:
        raise Unusable(
            "it is a copy of a design's summary, without the defaults. Give the design's workbook itself."
        )
    above = rows[at - 1] if at and rows[at - 1].number == main.number - 1 else None
    while end < min(at + 3, len(rows)) and _continues_header(rows[end], main):
        end += 1
    layout = Layout([], rows[at:end], rows[end:], rows[:at])
    numbers = sorted({number for row in rows[at:] for number in row.cells})
    layout.columns = [column_under(number, layout.head, above) for number in numbers]
    if above:
        _take_group_units(layout.columns, above)
    settle(layout)
    _refuse_repeats(layout.columns)
    return layout


def has_number(row: Row, column: int) -> bool:
    cell = row.cells.get(column)
    if isinstance(cell, str):
        return bool(_NUMERIC.match(cell)) and not units.says_no_unit(cell) and header(cell) is None
    return isinstance(cell, float | Formatted)


def _continues_header(row: Row, main: Row) -> bool:
    """Whether a row holds units or descriptions, and so is neither a member nor a caption."""
    named = {number: found.name for number in main.cells if (found := header(main.text(number)))}
    ours = [number for number, name in named.items() if name != "id"]
    if any(has_number(row, number) for number in ours):
        return False
    texts = [cell for number in ours if isinstance(cell := row.cells.get(number), str)]
    if any(unit_within(text) for text in texts):
        return True
    if any(re.search("[0-9]", row.text(number)) for number, name in named.items() if name == "id"):
        return False
    telling = [text for text in texts if not units.says_no_unit(text)]
    return len(telling) > 1 or any(len(text) <= _USUAL_UNIT and text.isalpha() for text in telling)


def column_under(number: int, head: list[Row], above: Row | None = None) -> Column:
    main, *below = head
    if not main.text(number) and above and header(above.text(number)):
        main = above
    column = Column(number, main.text(number), main.address(number))
    found = header(column.text)
    for row in below:
        if found is None and not units.is_unit(row.text(number)) and (found := header(row.text(number))):
            column.text, column.address = row.text(number), row.address(number)
    if found is None:
        unit = next((row.text(number) for row in below if units.is_unit(row.text(number))), "")
        column.text = f"{column.text} ({unit.strip('()[]')})" if column.text and unit else column.text
        return column
    column.name, column.word = found.name, found.word
    if found.name != "id":
        _set_unit(column, found.unit, column.address)
        for row in below:
            _set_unit(column, _unit_below(_unit_text(row, number), found), row.address(number))
    return column


def _unit_text(row: Row, number: int) -> str:
    text = row.text(number)
    among_units = sum(units.is_unit(row.text(other)) for other in row.cells) > 1
    return "" if is_force_symbol(text) and not among_units else text


def _unit_below(text: str, found: Header) -> str:
    """A short word under a header is a unit, even one that we do not know; a longer text describes it."""
    if units.says_no_unit(text) or text == found.word:
        return ""
    if unit := unit_within(text):
        return unit
    again = header(text)
    if again:
        return again.unit
    return text if len(text) <= _LONGEST_UNIT and base_unit(found.name) else ""


def _set_unit(column: Column, unit: str, address: str) -> None:
    if not unit:
        return
    base = base_unit(column.name or "")
    factor = units.factor(unit, base)
    if factor is None and column.name in NOTATIONS and not units.is_unit(unit) and base == "MPa":
        return
    if factor is None:
        known = f"Accepted: {units.accepted(base)}." if base else "It has no unit."
        raise Unusable(
            f"{quoted(unit)} in {address} is not a unit of {quoted(column.word)}. {known} "
            "If the column means something else, give it another header."
        )
    if column.unit and factor != column.factor:
        raise Unusable(f"the column {column} has two units, {column.unit} and {unit}. Remove one.")
    column.unit = unit


def _take_group_units(columns: list[Column], above: Row) -> None:
    """The unit of a heading over the headers, such as "Διαστάσεις (cm)" over b and h."""
    unit, address = "", ""
    for column in columns:
        cell = above.cells.get(column.number)
        if cell is not None:
            unit = unit_within(cell.origin if isinstance(cell, Covered) else _unit_text(above, column.number))
            address = above.address(column.number)
        factor = units.factor(unit, base_unit(column.name or ""))
        if factor is None and column.name != "id":
            unit = ""
        if factor is None or column.unit:
            continue
        if cell is None and factor != 1:
            raise Unusable(
                f"it is not clear whether the unit {unit} in {address} also holds for {column}. "
                f"Give each column its own unit, as in {column.word} ({unit})."
            )
        column.unit = unit


def settle(layout: Layout) -> None:
    """Decides the headers whose meaning depends on the others."""
    columns = layout.columns
    for column in columns:
        if column.name == STRAPS_OR_HOOPS:
            raise Unusable(
                f"{column} may be the steel of the new straps or of the existing hoops. "
                "Rename it strap_fyk (characteristic) or hoop_fyw (mean)."
            )
    ids = [column for column in columns if column.name == "id"]
    for column in sorted(ids, key=lambda column: (not column.canonical, id_rank(column.word)))[1:]:
        column.name = None
    forces = [column for column in columns if column.name == "axial"]
    for column in forces:
        if len(forces) > 1 and column.word == "n" and not column.unit:
            column.name = None  # A number of bars or of storeys.
    _tell_side_from_height(layout)
    plain = {column.name for column in columns if not column.canonical}
    for column in columns:
        if column.name in NOTATIONS and set(gives(column.name)) <= plain:
            column.name = None


def _tell_side_from_height(layout: Layout) -> None:
    doubtful = [column for column in layout.columns if column.name == SIDE_OR_HEIGHT]
    width = next((column for column in layout.columns if column.name == "b"), None)
    like_width = [column for column in doubtful if width and column.factor == width.factor]
    sides = doubtful
    if len(doubtful) == 1:
        given, small = layout.given(), doubtful[0].word == "h"
        if "h" in given:
            sides = doubtful if small and width and not width.canonical else []
        elif not (small or like_width or "height" in given):
            sides = []
    elif doubtful:
        small_ones = [column for column in doubtful if column.word == "h"]
        by_case = small_ones if len(small_ones) == 1 and width and width.word != capitals(width.word) else []
        in_metres = [column for column in doubtful if column.factor == 1000]
        by_unit = like_width if len(like_width) == len(in_metres) == 1 and like_width != in_metres else []
        sides = by_case or by_unit
        if len(sides) != 1 or by_unit not in ([], sides):
            raise Unusable(
                f"of {doubtful[0]} and {doubtful[1]}, it is not clear which is the side of the section. "
                "Rename the side depth, and the clear height height."
            )
    for column in doubtful:
        column.name = "h" if column in sides else "height"


def _refuse_repeats(columns: list[Column]) -> None:
    first: dict[str, Column] = {}
    for column in columns:
        if column.name and first.setdefault(column.name, column) is not column:
            raise Unusable(
                f"{first[column.name]} and {column} both give {column.name}. Rename or remove one."
            )


def require_columns(layout: Layout, given: set[str]) -> None:
    missing = [group for group in (("id",), *REQUIRED) if not given.intersection(group)]
    if not missing:
        return
    hints = ""
    for column in layout.columns:
        if column.name is None and (
            meant := _meant_for(column.text, [n for group in missing for n in group])
        ):
            hints += f" If {column} is {meant}, rename it."
    names = "; ".join(" or ".join(group) for group in missing)
    raise Unusable(f"the header in row {layout.head[0].number} has no column for: {names}.{hints}")


def _meant_for(text: str, names: list[str]) -> str | None:
    near = resembled(text)
    if near in names:
        return near
    spellings = {word: name for name in names if name != "id" for word in (name, fields()[name].symbol)}
    return next((spellings[word] for word in get_close_matches(text[:40], spellings, n=1)), None)


def carried_header(column: Column) -> str:
    return column.text or f"({get_column_letter(column.number)})"
