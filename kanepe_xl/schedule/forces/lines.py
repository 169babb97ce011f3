"""A table's lines as columns of cells, without its captions and repeated headers."""

import re
from collections.abc import Iterable, Sequence, Set
from typing import Any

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
from kanepe_xl.schedule.forces.sources import Source
from kanepe_xl.schedule.names import storey_key
from kanepe_xl.schedule.reader.body import DITTO, TOTALS
from kanepe_xl.schedule.reader.other_formats import Line
from kanepe_xl.schedule.reader.table import Fault, Unusable, quoted
from kanepe_xl.schedule.spelling import skeleton

_DELIMITED_NUMBER = re.compile(r"[,;| ]-?[0-9][0-9.]*(?=[,;| ]|$)")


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


class Lines:
    """Takes them a batch at a time. ``storeys`` are the keys of the schedule's."""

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
        numbers, rows, storeys, shifted = [], list[list[Any]](), [], dict[int, Text]()
        at, width, lengths, starts = self._values[0].at, self._width, self._lengths, STARTS_AS_NUMBER.match
        totals = {first for first in {cells[0] for _, cells in batch} if skeleton(text_of(first)) in TOTALS}
        for number, cells in batch:
            length = len(cells)
            if length != width:
                cells = cells[:width] if length > width and not lengths else cells + [""] * (width - length)
            if cells[0] in totals:
                continue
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
        if len(filled) == 1 and len(_DELIMITED_NUMBER.findall(filled[0])) > 2:
            raise Unusable(_SECOND_TABLE.format(row=number))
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
        if any(DITTO.fullmatch(cell) for cell in set(cells) if type(cell) is str):
            cells, above = list(cells), self._last.get(role, "")
            for at, cell in enumerate(cells):
                above = cells[at] = above if DITTO.fullmatch(text_of(cell)) else cell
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
