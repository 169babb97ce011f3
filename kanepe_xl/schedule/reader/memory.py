"""The cells of rows that a caller holds in memory: dicts, lists under a row of headers, or a data frame."""

import math
from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.reader.table import Cell, Row, Table, Unusable
from kanepe_xl.schedule.spelling import trimmed

_NOT_ROWS = Text(
    "give a path, a list of dicts, a list of lists under a row of headers, or a data frame.",
    "δώστε διαδρομή αρχείου, λίστα λεξικών, λίστα γραμμών με πρώτη τις επικεφαλίδες ή data frame.",
)
# How pandas prints a missing value that is no float.
_MISSING = ("<NA>", "NaT")


def table_of(source: Any) -> Table:
    """The headers are row 1, as they would be in a file."""
    table = Table()
    for number, record in enumerate(records_of(source), 1):
        cells = {at: cell for at, value in enumerate(record, 1) if (cell := as_cell(value)) is not None}
        if cells:
            table.add(Row(number, cells))
    return table


def records_of(source: Any) -> list[Any]:
    if hasattr(source, "columns") and hasattr(source, "itertuples"):
        frame = source.reset_index() if any(source.index.names) else source
        return [frame.columns, *frame.itertuples(index=False)]
    if not _is_sequence(source):
        raise Unusable(_NOT_ROWS)
    rows = list(source)
    if rows and all(isinstance(row, Mapping) for row in rows):
        headers = list(dict.fromkeys(key for row in rows for key in row))
        return [headers, *([row.get(key) for key in headers] for row in rows)]
    if not all(map(_is_sequence, rows)):
        raise Unusable(_NOT_ROWS)
    return rows


def _is_sequence(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)


def as_cell(value: Any) -> Cell | None:
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, Real | Decimal):
        try:
            number = float(value)
        except (OverflowError, ValueError):
            return "inf"
        return number if math.isfinite(number) else None if math.isnan(number) else str(number)
    text = "" if value is None else trimmed(str(value))
    return None if not text or (text in _MISSING and not isinstance(value, str)) else text
