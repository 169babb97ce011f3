"""What one column of a table holds, by all the texts that stand over it."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.aliases import NOTATIONS, PARTS, TAGS
from kanepe_xl.schedule.reader.headers import Header, Vocabulary, gives, is_force_symbol, unit_within
from kanepe_xl.schedule.reader.labels import LOADS, Label, label
from kanepe_xl.schedule.reader.table import Covered, Row, Unusable, quoted

# Bars are named in mm, whatever unit a heading gives the lengths.
DIAMETERS = ("db", "db_side", "hoop_db")
_LONGEST_UNIT = 8
_PLACE = Text("{text} in {address}", "{text} στο {address}")
_NOT_A_UNIT = Text(
    "{unit} in {address} is not a unit of {word}. {known} If the column means something else, give it another header.",
    "το {unit} στο {address} δεν είναι μονάδα του {word}. {known} Αν η στήλη σημαίνει κάτι άλλο, δώστε της άλλη επικεφαλίδα.",
)
_ACCEPTED = Text("Accepted: {units}.", "Δεκτές: {units}.")
_UNITLESS = Text("It has no unit.", "Δεν έχει μονάδα.")
_TWO_UNITS = Text(
    "the column {column} has two units, {one} and {other} (in {address}). Remove one.",
    "η στήλη {column} έχει δύο μονάδες, {one} και {other} (στο {address}). Σβήστε τη μία.",
)


class Said(NamedTuple):
    """A text over a column. It starts in the column ``origin``, and is ``sure`` to reach here if merged."""

    text: str
    address: str
    origin: int
    sure: bool = True


@dataclass
class Column:
    """``name`` is None for a column that is only carried. A ``canonical`` one is our own output's.

    ``said`` has the text over it in each row of the head, and ``named_by`` the one that it takes its meaning from.
    """

    number: int
    text: str
    address: str
    name: str | None = None
    word: str = ""
    unit: str = ""
    base: str = ""
    canonical: bool = False
    loose: bool = False
    label: Label = field(default_factory=Label)
    said: dict[int, Said] = field(default_factory=dict)
    named_by: Said | None = None

    @property
    def factor(self) -> float:
        return units.factor(self.unit, self.base) or 1.0

    @property
    def is_read(self) -> bool:
        return self.name is not None and self.name not in TAGS

    @property
    def place(self) -> Text:
        return _PLACE.format(text=quoted(self.text), address=self.address)

    @property
    def carried_header(self) -> str:
        return self.text or f"({get_column_letter(self.number)})"

    def set_unit(self, unit: str, address: str) -> None:
        if not unit:
            return
        factor = units.factor(unit, self.base)
        if factor is None and self.name in NOTATIONS and not units.is_unit(unit) and self.base != "mm":
            return
        if factor is None:
            known = _ACCEPTED.format(units=units.accepted(self.base)) if self.base else _UNITLESS
            raise Unusable(
                _NOT_A_UNIT, unit=quoted(unit), address=address, word=quoted(self.word), known=known
            )
        if self.unit and factor != self.factor:
            raise Unusable(_TWO_UNITS, column=self.place, one=self.unit, other=unit, address=address)
        self.unit = unit


def column_under(
    number: int, head: list[Row], above: list[Row], left: Column | None, vocabulary: Vocabulary
) -> Column:
    """``head`` starts with the row of headers, and ``above`` are the rows just over it."""
    main = head[0]
    column = Column(number, main.text(number), main.address(number))
    column.said = _said_over(number, head, above, left)
    found = _find_name(column, main, left, vocabulary)
    if found is None:
        texts = (said.text for at, said in column.said.items() if at >= main.number and said.sure)
        first, *others = list(dict.fromkeys(texts)) or [""]
        unit = next((text for text in others if units.is_unit(text)), "")
        column.text = f"{first} ({unit.strip('()[]')})" if unit else first
        return column
    assert column.named_by
    column.name, column.word, column.loose, column.label = found.name, found.word, found.loose, found.label
    column.base = vocabulary.base_unit(found.name)
    if found.name in TAGS:
        return column
    column.set_unit(found.unit, column.address)
    for at, said in column.said.items():
        if said.text == column.text:
            continue
        labelled = _label_in(said.text, found.name) if found.name in LOADS else None
        if labelled and (at >= main.number or said.origin > min(main.cells)):
            if said.sure or (left and left.name in LOADS):
                column.label |= labelled
                column.set_unit(unit_within(said.text), said.address)
        elif said is column.named_by:
            unit = unit_within(said.text)
            if not column.unit and found.name not in DIAMETERS and units.factor(unit, column.base):
                column.unit = unit
        elif at >= main.number and said.origin == number:
            row = next(row for row in head if row.number == at)
            column.set_unit(_unit_below(unit_text(row, number), found, vocabulary), said.address)
    return column


def _said_over(number: int, head: list[Row], above: list[Row], left: Column | None) -> dict[int, Said]:
    """Unmerged, as in a text file, a heading may reach over the empty cells to its right."""
    said = {}
    for row in (*above, *head):
        cell = row.cells.get(number)
        beside = left.said.get(row.number) if left else None
        if isinstance(cell, Covered):
            origin = max((at for at in row.cells if at < number and row.text(at)), default=number)
            said[row.number] = Said(cell.origin, row.address(origin), origin)
        elif cell is not None:
            said[row.number] = Said(row.text(number), row.address(number), number)
        elif beside and any(lower.number > row.number and lower.text(number) for lower in head):
            said[row.number] = beside._replace(sure=False)
    return said


def _find_name(column: Column, headers: Row, left: Column | None, vocabulary: Vocabulary) -> Header | None:
    def named(found: Header, by: Said, own: Said) -> Header:
        column.named_by, column.text, column.address = by, own.text, own.address
        return found

    def reaches(said: Said) -> bool:
        return said.sure or bool(left and left.named_by and left.named_by.address == said.address)

    main = headers.number
    # Each text once, at its highest row.
    stack = sorted({said.text: (at, said) for at, said in reversed(column.said.items())}.values())
    headed = [(at, said, vocabulary.header(said.text)) for at, said in stack]
    for (_, heading, found), (at, said, own) in pairwise(headed):
        if found and found.name in PARTS and reaches(heading) and said.origin == column.number and at >= main:
            part = vocabulary.part(found.name, said.text)
            if part := part or (own if own and at > main and not units.is_unit(said.text) else None):
                return named(part, heading, said)
    # Merged down, a text stands in the row of headers too.
    own_texts = [
        (at, said) for at, said in column.said.items() if at >= main and said.origin == column.number
    ]
    for at, said in own_texts:
        found = vocabulary.header(said.text) if at == main or not units.is_unit(said.text) else None
        if found and not _is_direction(said, headed, headers, vocabulary):
            return named(found, said, said)
    for at, said, found in reversed(headed):
        if not found or not reaches(said) or any(said.text == own.text for _, own in own_texts):
            continue
        lower = [each.text for row, each in stack if row > at and not units.is_unit(each.text)]
        if found.name in LOADS and lower and all(_label_in(text, found.name) for text in lower):
            return named(found, said, said)
        if said.origin == column.number and not lower:
            return named(found, said, said)
    return None


def _is_direction(
    said: Said, headed: list[tuple[int, Said, Header | None]], main: Row, vocabulary: Vocabulary
) -> bool:
    """As h and b are under θd, unless they are the table's only sides and θd is a title's."""
    place = next(at for at, each, _ in headed if each.text == said.text)
    is_under = any(found and found.name == "theta_d" and at == place - 1 for at, _, found in headed)
    if not is_under or label(said.text) is None:
        return False
    others = (vocabulary.header(main.text(at)) for at in main.cells if at != said.origin)
    return place > main.number or any(found and said.text in gives(found.name) for found in others)


def _label_in(text: str, name: str) -> Label | None:
    if name == "axial" and text in ("h", "b"):
        return None
    unit = unit_within(text)
    return label(text.replace(f"({unit})", "").replace(f"[{unit}]", ""), name.startswith("theta"))


def unit_text(row: Row, number: int) -> str:
    text = row.text(number)
    among_units = sum(units.is_unit(row.text(other)) for other in row.cells) > 1
    return "" if is_force_symbol(text) and not among_units else text


def _unit_below(text: str, found: Header, vocabulary: Vocabulary) -> str:
    """A short word under a header is a unit, even one that we do not know; a longer text describes it."""
    if units.says_no_unit(text) or text == found.word:
        return ""
    if unit := unit_within(text):
        return unit
    again = vocabulary.header(text)
    if again:
        return again.unit
    return text if len(text) <= _LONGEST_UNIT and vocabulary.base_unit(found.name) else ""
