"""A building as it is assessed: its columns, each described once, and their load cases as arrays."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kanepe_xl.catalog import Text
from kanepe_xl.methods.assessment.data import CASE_FIELDS
from kanepe_xl.methods.strengthening.fabrics import PROPERTIES
from kanepe_xl.methods.strengthening.means import FIBRES, means_from
from kanepe_xl.schedule.assessed.form import DEFAULTS
from kanepe_xl.schedule.assessed.prices import PRICES
from kanepe_xl.schedule.model import Member, Schedule
from kanepe_xl.schedule.names import storey_key

Indices = NDArray[np.intp]
_BATCH = 24_000
ROW = Text("Row {number}: ", "Γραμμή {number}: ")
_EMPTY = "—"


@dataclass
class Cases:
    """A row a load case, in the order of the columns. ``values`` are NaN where nothing was given.

    ``rows`` are those of the schedule, or 0. ``unread`` keeps what was typed where it is no number.
    """

    column: Indices
    names: NDArray[np.object_]
    rows: Indices
    values: dict[str, NDArray[np.float64]]
    unread: dict[tuple[int, str], str] = field(default_factory=dict)

    @classmethod
    def as_typed(
        cls,
        column: Sequence[int],
        names: Sequence[str],
        rows: Sequence[int],
        loads: Mapping[str, Sequence[Any]],
    ) -> "Cases":
        """A load is a number, None, or the text that could not be read."""
        values, unread = {}, dict[tuple[int, str], str]()
        for name, typed in loads.items():
            unread |= {(at, name): value for at, value in enumerate(typed) if isinstance(value, str)}
            if name == "axial" or any(value is not None for value in typed):
                values[name] = np.array([None if isinstance(value, str) else value for value in typed], float)
        return cls(
            np.array(column, np.intp), np.array(names, object), np.array(rows, np.intp), values, unread
        )

    def __len__(self) -> int:
        return len(self.column)

    def taken(self, at: Indices) -> "Cases":
        """These cases only. ``at`` is ascending."""
        places = {int(old): new for new, old in enumerate(at)} if self.unread else {}
        unread = {(places[old], name): typed for (old, name), typed in self.unread.items() if old in places}
        values = {name: value[at] for name, value in self.values.items()}
        return Cases(self.column[at], self.names[at], self.rows[at], values, unread)

    def batches(self, among: Any = True) -> Iterator[Indices]:
        """Whole columns, a part at a time, since sizing jackets takes some 9 kB a case."""
        at = np.flatnonzero(np.broadcast_to(among, len(self)))
        column = self.column[at]
        starts = np.unique(np.searchsorted(column, column[::_BATCH]))
        yield from np.split(at, starts[1:]) if len(at) else ()

    def leading(self, score: Any, among: Any = True) -> Indices:
        """For each column that has a case ``among`` these, the first of them with the highest score."""
        at = np.flatnonzero(np.broadcast_to(among, len(self)))
        column, score = self.column[at], np.nan_to_num(np.broadcast_to(score, len(self))[at], nan=np.inf)
        highest = np.full(column.max(initial=0) + 1, -np.inf)
        np.maximum.at(highest, column, score)
        best = at[score == highest[column]]
        return best[np.unique(self.column[best], return_index=True)[1]]


@dataclass
class Building:
    """A column's ``values`` are its own: no load, and nothing of the ``schedule``'s settings."""

    schedule: Schedule
    columns: list[Member]
    cases: Cases

    @cached_property
    def common(self) -> dict[str, Any]:
        """What holds for a column that has no value of its own."""
        settings = self.schedule.settings
        common = DEFAULTS | {name: settings[name] for name in DEFAULTS if settings.get(name) is not None}
        means = means_from(settings)
        for fibre in FIBRES:
            common |= {f"{fibre}_{key}": getattr(getattr(means, fibre), key) for key in PROPERTIES[1:]}
        return common

    @cached_property
    def prices(self) -> dict[str, float | None]:
        return {name: self.schedule.settings.get(name) for name in PRICES}

    @property
    def storeys(self) -> list[str]:
        return list(dict.fromkeys(column.storey for column in self.columns))

    def values_of(self, name: str) -> list[Any]:
        """A field of each column; None where it has none."""
        common = self.common.get(name)
        return [column.values.get(name, common) for column in self.columns]


def building_from(schedule: Schedule) -> Building:
    groups = schedule.columns()
    spellings: dict[str, str] = {}
    columns = [_described_once(rows) for rows in groups]
    for column in columns:
        column.storey = spellings.setdefault(storey_key(column.storey), column.storey)
    return Building(schedule, columns, _cases_from(groups))


def _cases_from(groups: Sequence[Sequence[Member]]) -> Cases:
    """``groups`` are the rows of each column."""
    rows = [row for group in groups for row in group]
    return Cases.as_typed(
        [at for at, group in enumerate(groups) for _ in group],
        [row.case for row in rows],
        [row.number for row in rows],
        {name: [row.values.get(name) for row in rows] for name in CASE_FIELDS},
    )


def _described_once(rows: Sequence[Member]) -> Member:
    """Where the rows disagree the field holds all their values as text, so that a workbook keeps the reader's error."""
    first = rows[0]
    column = Member(first.number, first.id, {}, first.extras, storey=first.storey, count=first.count)
    column.errors = [ROW.format(number=row.number) + error for row in rows for error in row.errors]
    column.warnings = list(dict.fromkeys(warning for row in rows for warning in row.warnings))
    for name in dict.fromkeys(name for row in rows for name in row.values if name not in CASE_FIELDS):
        value, *others = dict.fromkeys(row.values.get(name, _EMPTY) for row in rows)
        if others:
            value = " ≠ ".join(f"{each:g}" if type(each) is float else str(each) for each in (value, *others))
        column.values[name] = value
    column.errors = list(dict.fromkeys(column.errors))
    return column


def name_of(column: Member) -> str:
    """A column without an id goes by its row."""
    return f"{column.storey} {column.id or f'({column.number})'}".strip()
