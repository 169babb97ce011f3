"""The lines of a table of forces as arrays: a code for each text, and numbers in kN, kNm and rad."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence, Set
from itertools import count, dropwhile, islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces import units
from kanepe_xl.schedule.forces.headers import text_of
from kanepe_xl.schedule.forces.layout import (
    PLAIN,
    STARTS_AS_NUMBER,
    TEXT_ROLES,
    Layout,
    Value,
    is_number,
    role_count,
)
from kanepe_xl.schedule.forces.sources import MOST_ROWS, Source, too_many_rows
from kanepe_xl.schedule.names import storey_key
from kanepe_xl.schedule.reader.numbers import EITHER_WAY, NOT_A_NUMBER, Numbers, mark_in_use
from kanepe_xl.schedule.reader.other_formats import Line
from kanepe_xl.schedule.reader.table import Fault, Formatted, Unreadable, Unusable, quoted

Floats, Indices = NDArray[np.float64], NDArray[np.intp]

# Few enough to be dropped before the garbage collector takes them for old.
_LINES_AT_ONCE = 250
_PROGRESS_STEP = 10_000
_DITTOS = frozenset(("»", '"', "〃", "''", "”", "-//-", ">>", "«"))
_ALL_ONES = str.maketrans("23456789", "11111111")
_PLAIN_NUMBER = {
    mark: re.compile(rf" *[-+]?[0-9]{{1,15}}{fraction}(?:[eE][-+]?[0-9]{{1,2}})? *").fullmatch
    for mark, fraction in ((".", r"(?:\.[0-9]+)?"), (",", "(?:,[0-9]+)?"), (None, ""))
}

_IN_CELL = Text("{header}: {typed} ", "{header}: {typed} ")
_EMPTY = Text("{header} is empty, or an error value.", "το {header} είναι κενό ή τιμή σφάλματος.")
_OTHER_UNIT = Text("is not in the unit of its header.", "δεν είναι στη μονάδα της επικεφαλίδας του.")
_SHIFTED = Text(
    "it has {cells} cells but the header has {headers}, so its values may be in the wrong columns.",
    "έχει {cells} κελιά ενώ η επικεφαλίδα {headers}, άρα οι τιμές της ίσως είναι σε λάθος στήλες.",
)
_SECOND_TABLE = Text(
    "another table, or other units, start in row {row}. Keep one table in a sheet or a file.",
    "στη γραμμή {row} αρχίζει άλλος πίνακας ή άλλες μονάδες. Κρατήστε έναν πίνακα σε κάθε φύλλο ή αρχείο.",
)
_NO_ID = Text(
    "row {row} has forces but names no member. Fill in its id, or remove it.",
    "η γραμμή {row} έχει εντατικά μεγέθη χωρίς όνομα μέλους. Συμπληρώστε το ή αφαιρέστε την.",
)
_NOT_SHARED = Text(
    "in row {row}, {typed} is not a {header}. If a spreadsheet made it a date, export the table again.",
    "στη γραμμή {row}, το {typed} δεν είναι {header}. Αν έγινε ημερομηνία, εξαγάγετε ξανά τον πίνακα.",
)
_DECIDED = Text(
    "In the forces, {typed} was read as {value:g}, and others like it in the same way, by the file's other numbers.",
    "Στα εντατικά μεγέθη, το {typed} διαβάστηκε ως {value:g}, όπως και τα όμοιά του, με βάση τους άλλους αριθμούς.",
)


class Place(NamedTuple):
    """A member as the table names it. Robot may give the sides of its section too."""

    storey: str
    id: str
    unique: str
    width: str
    depth: str


class Label(NamedTuple):
    """What a line says of its load case."""

    case: str
    case_type: str
    step_type: str
    step: str
    mode: str


_GROUPS = {
    "place": ("storey", "id", "unique", "HY", "HZ"),
    "label": Label._fields,
    "station": ("station",),
}


class Records:
    """A table's lines. ``faults`` are by index; a ``shifted`` line may not even show its own case.

    ``storeys`` are the keys of the schedule's, by which a caption or a sheet is known to name one.
    """

    def __init__(self, mark: str | None, storeys: Set[str], progress: Callable[[int], None] | None) -> None:
        self._mark, self._storeys, self._progress = mark, storeys, progress
        self._codes: dict[str, dict[tuple[Any, ...], int]] = {
            g: defaultdict(count().__next__) for g in _GROUPS
        }
        self._coded: dict[str, list[int]] = {group: [] for group in _GROUPS}
        self._ranges: dict[str, list[tuple[Floats, Floats]]] = defaultdict(list)
        self.numbers: list[int] = []
        self.faults: dict[int, Text] = {}
        self.shifted: list[int] = []
        self.notes: list[Text] = []

    def coded(self, group: str) -> Indices:
        """Each line's index into ``places()``, into ``labels()``, or among the stations."""
        return np.array(self._coded[group], np.intp)

    def places(self) -> list[Place]:
        return [Place(*map(text_of, cells)) for cells in self._codes["place"]]

    def labels(self) -> list[Label]:
        return [Label(*map(text_of, cells)) for cells in self._codes["label"]]

    def ranges(self) -> dict[str, tuple[Floats, Floats]]:
        """The least and the largest of each value on each line; NaN where it has a fault."""
        return {
            name: (np.concatenate([low for low, _ in parts]), np.concatenate([high for _, high in parts]))
            for name, parts in self._ranges.items()
        }

    def read(self, source: Source, layout: Layout, values: list[Value]) -> None:
        first, table = len(self.numbers), _Lines(source, layout, values, self._storeys)
        lines = dropwhile(lambda line: line[0] <= layout.rows[-1][0], source.lines())
        cells: list[list[Any]] = [[] for _ in values]
        while batch := list(islice(lines, _LINES_AT_ONCE)):
            numbers, columns, texts, shifted = table.columns(batch)
            for at, fault in shifted.items():
                self.faults[len(self.numbers) + at] = fault
                self.shifted.append(len(self.numbers) + at)
            self.numbers += numbers
            for kept, value in zip(cells, values, strict=True):
                kept += columns[value.at]
            for group, roles in _GROUPS.items():
                self._coded[group] += map(
                    self._codes[group].__getitem__, zip(*map(texts.get, roles), strict=True)
                )
            if len(self.numbers) > MOST_ROWS:
                raise too_many_rows()
            if self._progress and len(self.numbers) % _PROGRESS_STEP < len(numbers):
                self._progress(len(self.numbers))
        stations = [cell for (cell,) in self._codes["station"] if is_number(cell)]
        typed = Numbers(self._mark or mark_in_use(set().union(*map(_shapes, [*cells, stations]))))
        read: dict[str, list[Floats]] = defaultdict(list)
        for kept, value in zip(cells, values, strict=True):
            read[value.name].append(self._numbers(kept, value, typed, first))
            if layout.program == PLAIN and typed.mark and not self._mark and not self.notes:
                self._note_doubt(kept, typed)
        for name, arrays in read.items():
            self._ranges[name].append((np.min(arrays, axis=0), np.max(arrays, axis=0)))

    def _note_doubt(self, cells: list[Any], typed: Numbers) -> None:
        digits = (cell.strip(" -") for cell in cells if isinstance(cell, str))
        if doubtful := next(filter(EITHER_WAY.fullmatch, digits), None):
            self.notes.append(_DECIDED.format(typed=quoted(doubtful), value=typed.unsigned(doubtful)))

    def _numbers(self, cells: list[Any], value: Value, typed: Numbers, first: int) -> Floats:
        is_plain = _PLAIN_NUMBER[typed.mark]
        with np.errstate(over="ignore"):
            numbers = np.array([_quickly(cell, is_plain) for cell in cells], float)
            numbers *= units.factor(value.unit, units.BASES[value.name])
        known: dict[str, float | Text] = {}
        for at in np.flatnonzero(~np.isfinite(numbers)).tolist():
            if (key := repr(cells[at])) not in known:
                known[key] = _carefully(cells[at], value, typed)
            if isinstance(result := known[key], Text):
                self.faults.setdefault(first + at, result)
            numbers[at] = np.nan if isinstance(result, Text) else result
        return numbers


def _shapes(cells: list[Any]) -> set[str]:
    """The texts with every digit but 0 made a 1: few enough to tell their decimal mark from."""
    return set("\n".join([cell for cell in cells if type(cell) is str]).translate(_ALL_ONES).split("\n"))


def _quickly(cell: Any, is_plain: Callable[[str], object]) -> float:
    kind = type(cell)
    if kind is str:
        return float(cell.replace(",", ".")) if is_plain(cell) else math.nan
    return cell if kind is float or kind is int else math.nan


def _carefully(cell: Any, value: Value, typed: Numbers) -> float | Text:
    """The number in its base unit, or why there is none."""
    text, base = text_of(cell), units.BASES[value.name]
    if not text:
        return _EMPTY.format(header=quoted(value.header))
    try:
        if isinstance(cell, Fault):
            raise Unreadable(cell.cause)
        if not isinstance(cell, str | Formatted):
            raise Unreadable(NOT_A_NUMBER)
        # Robot marks an envelope's extremes with >> and <<.
        number, unit = cell[:2] if isinstance(cell, Formatted) else typed.with_unit(text.rstrip("<>"))
        factor = units.factor(unit or value.unit, base)
        if factor is None or not math.isfinite(number * factor):
            raise Unreadable(NOT_A_NUMBER)
        if value.stated and factor != units.factor(value.unit, base):
            raise Unreadable(_OTHER_UNIT)
    except Unreadable as fault:
        return _IN_CELL.format(header=quoted(value.header), typed=quoted(text)) + fault.cause
    return number * factor


class _Lines:
    """Turns one table's lines into columns, a batch at a time, without its captions and repeated headers."""

    def __init__(self, source: Source, layout: Layout, values: list[Value], storeys: Set[str]) -> None:
        self._layout, self._values, self._storeys = layout, values, storeys
        self._at = {role: at for role in TEXT_ROLES if (at := layout.column_of(role)) is not None}
        self._width = len(layout.texts)
        self._header = [_texts(cells) for _, cells in layout.above + layout.rows]
        self._last: dict[str, Any] = {}
        self._lengths = _usual_lengths(layout) if source.delimiter else None
        self._by_caption = layout.program == PLAIN and "storey" not in self._at
        titles = [source.name, *(text_of(cell) for _, cells in layout.above for cell in cells)]
        named = [title for title in titles if title and storey_key(title) in storeys]
        self._storey = named[-1] if named and self._by_caption else ""

    def columns(
        self, batch: list[Line]
    ) -> tuple[list[int], list[Sequence[Any]], dict[str, Sequence[Any]], dict[int, Text]]:
        """The lines' numbers, their columns, those of each text role, and the faults of shifted lines."""
        numbers, rows, storeys, shifted = [], [], [], dict[int, Text]()
        at, width, lengths, starts = self._values[0].at, self._width, self._lengths, STARTS_AS_NUMBER.match
        for number, cells in batch:
            length = len(cells)
            if length != width:
                cells = cells[:width] if length > width and not lengths else cells + [""] * (width - length)
            cell = cells[at]
            if (
                type(cell) is not float
                and not (type(cell) is str and starts(cell))
                and self._skips(number, cells)
            ):
                continue
            if lengths and length not in lengths:
                shifted[len(rows)] = _SHIFTED.format(cells=length, headers=width)
            numbers.append(number)
            rows.append(cells)
            storeys.append(self._storey)
        columns: list[Sequence[Any]] = list(zip(*rows, strict=False)) or [()] * width
        texts: dict[str, Sequence[Any]] = dict.fromkeys(TEXT_ROLES, [""] * len(rows))
        texts |= {"storey": storeys} | {
            role: self._repeated(role, columns[at]) for role, at in self._at.items()
        }
        if self._layout.shared:
            texts |= self._split(numbers, columns[self._layout.shared[0]])
        self._require_ids(numbers, texts["id" if "id" in self._layout.roles else "unique"])
        return numbers, columns, texts, shifted

    def _skips(self, number: int, cells: list[Any]) -> bool:
        if any(is_number(cells[value.at]) for value in self._values):
            return False
        texts = _texts(cells)
        filled = list(dict.fromkeys(filter(None, texts)))
        if len(filled) == 1:
            for value in self._values:
                self._layout.require_unit(value, filled[0])
            # Under a caption that names no storey of the schedule, the rows' storey is not known.
            if self._by_caption and (self._storey or storey_key(filled[0]) in self._storeys):
                self._storey = filled[0] if storey_key(filled[0]) in self._storeys else ""
                return True
        if not filled or texts in self._header:
            return True
        if role_count(cells) > 2 or any(units.is_unit(text_of(cells[value.at])) for value in self._values):
            raise Unusable(_SECOND_TABLE.format(row=number))
        if self._layout.shared:
            return "/" not in text_of(cells[self._layout.shared[0]])
        return not any(text_of(cells[self._at[role]]) for role in ("id", "unique") if role in self._at)

    def _repeated(self, role: str, cells: Sequence[Any]) -> Sequence[Any]:
        """With each ditto mark replaced by the cell above."""
        if not _DITTOS.isdisjoint(cell.strip() for cell in set(cells) if type(cell) is str):
            cells, above = list(cells), self._last.get(role, "")
            for at, cell in enumerate(cells):
                above = cells[at] = above if text_of(cell) in _DITTOS else cell
        self._last[role] = cells[-1] if cells else self._last.get(role, "")
        return cells

    def _split(self, numbers: list[int], cells: Iterable[Any]) -> dict[str, Sequence[Any]]:
        """Robot's " 5/ 10/ 6 (C)". A point may be named "+/- MZ", and a last part may be missing or extra."""
        assert self._layout.shared
        at, roles = self._layout.shared
        least = 1 + max(roles.index("id"), roles.index("case"))
        rows = []
        for number, cell in zip(numbers, cells, strict=True):
            parts = cell.replace("+/-", "±").split("/", len(roles) - 1) if type(cell) is str else []
            if len(parts) < least or not parts[roles.index("id")].strip().isdecimal():
                typed, header = quoted(text_of(cell)), self._layout.texts[at]
                raise Unusable(_NOT_SHARED.format(row=number, typed=typed, header=header))
            rows.append(parts + [""] * (len(roles) - len(parts)))
        # A part of another name, such as Component, tells a case's steps apart.
        return {role or "step": column for role, column in zip(roles, zip(*rows, strict=True), strict=False)}

    def _require_ids(self, numbers: list[int], ids: Sequence[Any]) -> None:
        if blank := [ids.index(cell) for cell in set(ids) if not text_of(cell) or isinstance(cell, Fault)]:
            raise Unusable(_NO_ID.format(row=numbers[min(blank)]))


def _texts(cells: list[Any]) -> list[str]:
    texts = [text_of(cell) for cell in cells]
    while texts and not texts[-1]:
        texts.pop()
    return texts


def _usual_lengths(layout: Layout) -> set[int]:
    """Of a text's lines: the header's, and others where its first lines drop or add empty cells at their end."""
    width = len(layout.texts)
    rows = [cells for _, cells in layout.below if sum(map(is_number, cells)) > 1]
    if rows and all(len(cells) == width + 1 and not cells[-1].strip() for cells in rows):
        return {width, width + 1}
    last = max(at for at, found in layout.headers.items() if found.role in layout.program.symbols)
    ragged = layout.program == PLAIN or 2 * sum(len(cells) < width for cells in rows) >= len(rows) > 1
    return set(range(last + 1 if ragged else width, width + 1))
