"""Formulas that join one table to another by a key, so that either may be sorted or filtered."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from kanepe_xl.expression.evaluate import numbers
from kanepe_xl.expression.nodes import Expr, SheetFunction
from kanepe_xl.sheets.grid import Cell
from kanepe_xl.sheets.wide_table import WideTable


def _by_key(combine: Callable[[list[float]], float]) -> Callable[[Sequence[Any]], Any]:
    """The value of a function of (keys, key, numbers): ``combine`` is given the numbers of the key's rows."""

    def value(args: Sequence[Any]) -> Any:
        keys, wanted, cells = args
        groups = defaultdict(list)
        for key, cell in zip(keys, cells, strict=True):
            if isinstance(cell, float):
                groups[key].append(cell)
        return _each(wanted, lambda key: float(combine(groups[key])))

    return value


def _each(wanted: Any, find: Callable[[Any], float]) -> Any:
    return np.array([find(key) for key in wanted], float) if np.ndim(wanted) else find(wanted)


def _position(args: Sequence[Any]) -> Any:
    wanted, keys = args
    first = {key: float(at) for at, key in reversed(list(enumerate(keys, 1))) if key is not None}
    return _each(wanted, lambda key: first.get(key, np.nan))


def _item(args: Sequence[Any]) -> Any:
    cells, position = args
    found = np.isfinite(position)
    items = np.array([np.nan, *cells], object)[np.where(found, position, 0).astype(int)]
    is_numeric = np.ndim(items) and all(isinstance(item, float) for item in items)
    return items.astype(float) if is_numeric else items


def _largest(cells: list[float]) -> float:
    return max(cells, default=0)


_POSITION = SheetFunction("MATCH({0},{1},0)", _position)
_ITEM = SheetFunction("INDEX", _item)
_SUM = SheetFunction("SUMIF", _by_key(sum))
# SUMIF would take * and ? in a text for wildcards, and "01" for 1.
_SUM_BY_TEXT = SheetFunction("SUMPRODUCT(({0}={1})*{2})", _by_key(sum))
# Excel 2016 has no MAXIFS.
_LARGEST = SheetFunction("SUMPRODUCT(MAX(({0}={1})*{2}))", _by_key(_largest))
number_or_zero = SheetFunction("N", lambda args: numbers(args[0], text=0.0))


class Lookup:
    """A table, searched by its column ``key``. What is summed or compared must be a number in every row."""

    def __init__(self, table: WideTable, key: Cell) -> None:
        self.table, self.key = table, key
        self._columns: dict[Cell, Expr] = {}

    def column(self, cell: Cell) -> Expr:
        if cell not in self._columns:
            self._columns[cell] = self.table.rows.whole_column(self.table.book, cell)
        return self._columns[cell]

    def position(self, key: Any) -> Expr:
        """Of the first row with this key; an error if there is none."""
        return _POSITION(key, self.column(self.key))

    def item(self, cell: Cell, position: Expr) -> Expr:
        return _ITEM(self.column(cell), position)

    def total(self, cell: Cell, key: Expr) -> Expr:
        return _SUM(self.column(self.key), key, self.column(cell))

    def total_by_text(self, cell: Cell, key: Expr) -> Expr:
        return _SUM_BY_TEXT(self.column(self.key), key, self._factors(cell))

    def largest(self, cell: Cell, key: Expr) -> Expr:
        """Of numbers that are not negative; 0 if no row has this key."""
        return _LARGEST(self.column(self.key), key, self._factors(cell))

    def _factors(self, cell: Cell) -> Expr:
        """The range takes in the row of units, where even empty text would spoil a product."""
        self.table.set_unit(cell, 0)  # type: ignore[arg-type]
        return self.column(cell)
