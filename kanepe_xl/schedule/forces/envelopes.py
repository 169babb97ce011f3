"""From the lines of a table to the load cases of each of its members, over the stations and the extremes."""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces.cases import Case, Kind
from kanepe_xl.schedule.forces.layout import PLAIN, Layout
from kanepe_xl.schedule.forces.records import Indices, Records
from kanepe_xl.schedule.forces.values import Floats
from kanepe_xl.schedule.reader.table import quoted

_IN_ROW = Text("Row {row} of the forces: ", "Γραμμή {row} των εντατικών μεγεθών: ")
_NO_CASE = Text("it names no load case.", "δεν αναφέρει φόρτιση.")
_HALF = Text(
    "The forces have only one of the Max and the Min of {case}, so an extreme of the axial force is missing.",
    "Τα εντατικά μεγέθη έχουν μόνο το ένα από τα Max και Min του {case}, άρα λείπει μια ακραία αξονική δύναμη.",
)
_ONE_STATION = Text(
    "The forces give {case} at one station only, and the moment at the other end may be larger.",
    "Τα εντατικά μεγέθη δίνουν το {case} σε μία μόνο θέση, και η ροπή στο άλλο άκρο ίσως είναι μεγαλύτερη.",
)


class Envelopes(NamedTuple):
    """A row a load case, sorted by ``owner``, which also keys the ``errors`` and the ``warnings``."""

    owner: Indices
    case: np.ndarray
    values: dict[str, Floats]
    errors: dict[int, Text]
    warnings: dict[int, Text]


def envelopes(
    records: Records, owners: Indices, cases: list[Case], taken: list[bool], layout: Layout, sign: int
) -> Envelopes:
    """Each extreme of a case's axial force, with its largest moments or rotations.

    ``owners`` has each line's member, or -1. ``cases`` and ``taken`` follow the records' labels.
    """
    labels = records.coded("label")
    wanted = np.array(taken, bool)[labels] & (owners >= 0)
    errors = _faults(records, owners, wanted)
    titles = list(dict.fromkeys(case.title for case in cases))
    index = {title: at for at, title in enumerate(titles)}
    lines = np.flatnonzero(wanted)
    title_of = np.array([index[case.title] for case in cases], np.intp)[labels[lines]]
    if "" in index:
        for at in np.flatnonzero(title_of == index[""]).tolist():
            if "case" in layout.roles and layout.program != PLAIN:
                errors.setdefault(
                    int(owners[lines[at]]), _IN_ROW.format(row=records.numbers[lines[at]]) + _NO_CASE
                )
            elif not cases[labels[lines[at]]].extreme and "station" not in layout.roles:
                title_of[at] = len(titles)
                titles.append(f"#{records.numbers[lines[at]]}")
    keys, group = np.unique(owners[lines] * len(titles) + title_of, return_inverse=True)
    owner, title = np.divmod(keys, max(1, len(titles)))

    def largest(values: np.ndarray) -> Floats:
        result = np.full(len(keys), -np.inf)
        np.maximum.at(result, group, np.nan_to_num(values.astype(float)))
        return result

    def has(flags: list[bool]) -> np.ndarray:
        return largest(np.array(flags, bool)[labels[lines]]) > 0

    def first_of_each(groups: np.ndarray, message: Text) -> dict[int, Text]:
        members, firsts = np.unique(owner[groups], return_index=True)
        named = zip(members.tolist(), title[groups][firsts], strict=True)
        return {member: message.format(case=quoted(titles[at])) for member, at in named}

    ranges = {name: (low[lines], high[lines]) for name, (low, high) in records.ranges().items()}
    low, high = np.sort(sign * np.array(ranges.pop("axial")), axis=0)
    most, least = largest(high), -largest(-low)
    # A spectrum's values have no sign.
    unsigned, size = has([case.kind == Kind.SPECTRUM for case in cases]), np.maximum(most, -least)
    most, least = np.where(unsigned, size, most), np.where(unsigned, -size, least)
    if layout.program != PLAIN:
        halved = has([case.extreme == "max" for case in cases]) != has(
            [case.extreme == "min" for case in cases]
        )
        errors = first_of_each(halved & ~unsigned, _HALF) | errors
    stations = records.coded("station")[lines]
    single = (largest(stations) == -largest(-stations)) & ("station" in layout.roles and "moment_h" in ranges)

    rows = np.repeat(np.arange(len(keys)), 1 + (least < most))
    is_second = np.diff(rows, prepend=-1) == 0
    values = {"axial": np.where(is_second, least[rows], most[rows]) + 0.0}
    values |= {name: largest(np.abs(pair).max(axis=0))[rows] for name, pair in ranges.items()}
    names = np.array(titles, object)[title[rows]]
    return Envelopes(owner[rows], names, values, errors, first_of_each(single, _ONE_STATION))


def _faults(records: Records, owners: Indices, wanted: np.ndarray) -> dict[int, Text]:
    """Each member's first unreadable line, among those that bear on it."""
    bearing = wanted.copy()
    bearing[records.shifted] = True
    errors: dict[int, Text] = {}
    for line in sorted(records.faults):
        if bearing[line] and (owner := int(owners[line])) not in errors:
            errors[owner] = _IN_ROW.format(row=records.numbers[line]) + records.faults[line]
    return errors
