"""The lines of a table of forces as arrays: a code for each text, and numbers in kN, kNm and rad."""

from collections import defaultdict
from collections.abc import Callable, Set
from itertools import count, dropwhile, islice
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces.headers import text_of
from kanepe_xl.schedule.forces.layout import (
    PLAIN,
    Layout,
    Value,
    is_number,
)
from kanepe_xl.schedule.forces.lines import Lines
from kanepe_xl.schedule.forces.sources import MOST_ROWS, Source, too_many_rows
from kanepe_xl.schedule.forces.values import Floats, Values

Indices: TypeAlias = NDArray[np.intp]

# Few enough to be dropped before the garbage collector takes them for old.
_LINES_AT_ONCE = 250


class Place(NamedTuple):
    """A member as the table names it. Robot may give the sides of its section too."""

    storey: str
    id: str
    unique: str
    width: str
    depth: str

    @property
    def name(self) -> str:
        return f"{self.storey} {self.id or self.unique}".strip()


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
        first, table = len(self.numbers), Lines(source, layout, values, self._storeys)
        lines = dropwhile(lambda line: line[0] <= layout.rows[-1][0], source.lines())
        cells: dict[Value, list[Any]] = {value: [] for value in values}
        while batch := list(islice(lines, _LINES_AT_ONCE)):
            numbers, columns, texts, shifted = table.columns(batch)
            for at, fault in shifted.items():
                self.faults[len(self.numbers) + at] = fault
                self.shifted.append(len(self.numbers) + at)
            self.numbers += numbers
            for value, kept in cells.items():
                kept += columns[value.at]
            for group, roles in _GROUPS.items():
                self._coded[group] += map(
                    self._codes[group].__getitem__, zip(*map(texts.__getitem__, roles), strict=True)
                )
            if len(self.numbers) > MOST_ROWS:
                raise too_many_rows()
            if self._progress:
                self._progress(len(numbers))
        stations = [cell for (cell,) in self._codes["station"] if is_number(cell)]
        read = Values(cells, stations, self._mark)
        for name, extremes in read.ranges(layout).items():
            self._ranges[name].append(extremes)
        self.faults = {first + at: fault for at, fault in read.faults.items()} | self.faults
        if layout.program == PLAIN and not self.notes:
            self.notes += read.doubts()
