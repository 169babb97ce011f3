"""A table's cells as numbers in kN, kNm and rad."""

import math
import re
from collections import defaultdict
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces import units
from kanepe_xl.schedule.forces.headers import text_of
from kanepe_xl.schedule.forces.layout import (
    Layout,
    Value,
)
from kanepe_xl.schedule.reader.numbers import EITHER_WAY, NOT_A_NUMBER, Numbers, mark_in_use
from kanepe_xl.schedule.reader.table import Fault, Formatted, Unreadable, quoted

Floats: TypeAlias = NDArray[np.float64]

_ALL_ONES = str.maketrans("23456789", "11111111")
_PLAIN_NUMBER = {
    mark: re.compile(rf" *[-+]?[0-9]{{1,15}}{fraction}(?:[eE][-+]?[0-9]{{1,2}})? *").fullmatch
    for mark, fraction in ((".", r"(?:\.[0-9]+)?"), (",", "(?:,[0-9]+)?"), (None, ""))
}

_IN_CELL = Text("{header}: {typed} ", "{header}: {typed} ")
_EMPTY = Text("{header} is empty, or an error value.", "το {header} είναι κενό ή τιμή σφάλματος.")
_OTHER_UNIT = Text("is not in the unit of its header.", "δεν είναι στη μονάδα της επικεφαλίδας του.")
_DECIDED = Text(
    "In the forces, {typed} was read as {value:g}, and others like it in the same way, by the file's other numbers.",
    "Στα εντατικά μεγέθη, το {typed} διαβάστηκε ως {value:g}, όπως και τα όμοιά του, με βάση τους άλλους αριθμούς.",
)


class Values:
    """``cells`` are those of each value's column. ``mark`` is the decimal mark, if the user named it."""

    def __init__(self, cells: dict[Value, list[Any]], stations: list[Any], mark: str | None) -> None:
        # The file's own numbers come first, since --decimal may have been meant for the schedule.
        shown = mark_in_use(set().union(*map(_shapes, [*cells.values(), stations])))
        self._cells, self._numbers = cells, Numbers(shown or mark)
        self._is_guided = mark == self._numbers.mark
        self._units: dict[Value, set[str]] = defaultdict(set)
        self.faults: dict[int, Text] = {}

    def ranges(self, layout: Layout) -> dict[str, tuple[Floats, Floats]]:
        """The least and the largest of each value on each line; NaN where ``faults`` says why."""
        columns: dict[str, list[Floats]] = defaultdict(list)
        for value, cells in self._cells.items():
            columns[value.name].append(self._column(cells, value))
        # Beside "73 t", a bare 80 may be tonnes too.
        typed = " ".join(f"({unit})" for found in self._units.values() for unit in sorted(found))
        for value in self._cells:
            if "" in self._units[value]:
                layout.require_unit(value, typed)
        return {name: (np.min(arrays, axis=0), np.max(arrays, axis=0)) for name, arrays in columns.items()}

    def doubts(self) -> list[Text]:
        """A note on the first number such as 1.250, where the other numbers decided it."""
        if self._is_guided:
            return []
        texts = (
            cell.strip(" -") for cells in self._cells.values() for cell in cells if isinstance(cell, str)
        )
        first = next(filter(EITHER_WAY.fullmatch, texts), None)
        return [_DECIDED.format(typed=quoted(first), value=self._numbers.unsigned(first))] if first else []

    def _column(self, cells: list[Any], value: Value) -> Floats:
        is_plain = _PLAIN_NUMBER[self._numbers.mark]
        numbers = np.array([_quickly(cell, is_plain) for cell in cells], float)
        with np.errstate(over="ignore"):
            numbers *= units.factor(value.unit, units.BASES[value.name]) or math.nan
        others = np.flatnonzero(~np.isfinite(numbers)).tolist()
        if len(others) < len(cells):
            self._units[value].add("")
        known: dict[str, float | Text] = {}
        for at in others:
            if (key := repr(cells[at])) not in known:
                known[key] = self._carefully(cells[at], value)
            if isinstance(result := known[key], Text):
                self.faults.setdefault(at, result)
            numbers[at] = np.nan if isinstance(result, Text) else result
        return numbers

    def _carefully(self, cell: Any, value: Value) -> float | Text:
        """The number in its base unit, or why there is none."""
        text, base = text_of(cell), units.BASES[value.name]
        if not text:
            return _EMPTY.format(header=quoted(value.header))
        try:
            if isinstance(cell, Formatted):
                number, unit = cell.value, cell.unit
            elif isinstance(cell, str):  # Robot marks an envelope's extremes with >> and <<.
                number, unit = self._numbers.with_unit(text.rstrip("<>"))
            else:
                raise Unreadable(cell.cause if isinstance(cell, Fault) else NOT_A_NUMBER)
            factor = units.factor(unit or value.unit, base)
            if factor is None or not math.isfinite(number * factor):
                raise Unreadable(NOT_A_NUMBER)
            if value.stated and factor != units.factor(value.unit, base):
                raise Unreadable(_OTHER_UNIT)
        except Unreadable as fault:
            return _IN_CELL.format(header=quoted(value.header), typed=quoted(text)) + fault.cause
        self._units[value].add(unit)
        return number * factor


def _shapes(cells: list[Any]) -> set[str]:
    """The texts with every digit but 0 made a 1: few enough to tell their decimal mark from."""
    return set("\n".join([cell for cell in cells if type(cell) is str]).translate(_ALL_ONES).split("\n"))


def _quickly(cell: Any, is_plain: Callable[[str], object]) -> float:
    kind = type(cell)
    if kind is str:
        return float(cell.replace(",", ".")) if is_plain(cell) else math.nan
    return cell if kind is float or kind is int else math.nan
