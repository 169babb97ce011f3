"""What a column comes to, from the worst of its rows: its state, what to build, and its part in the totals."""

from typing import Any

import numpy as np

from kanepe_xl.catalog import Num, Text, otherwise, where
from kanepe_xl.expression.nodes import Expr
from kanepe_xl.methods.design.jackets import IMPOSSIBLE, spacing_of
from kanepe_xl.schedule import takeoff
from kanepe_xl.schedule.lookup import Lookup
from kanepe_xl.sheets.checks import ERROR, NOTHING
from kanepe_xl.sheets.grid import Cell
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.wide_table import WideTable
from kanepe_xl.templates.confinement.data import TECHNIQUES
from kanepe_xl.templates.confinement.standing import NO_GAP, OUT_OF_REACH

# A row's state, from the best to the worst.
SOUND, WARNED, FAILING, WRONG = range(4)
_SEE_ASSESS = Text("see assess", "βλ. assess")


class Outcome:
    """``tallies`` are columns of the table that add up to a number of columns of the building.

    ``key`` is equal for the rows of one column. It is None where each row is a column, which spares a large
    building the formulas that compare every row with every other.
    """

    def __init__(self, table: WideTable, key: Expr | None, state: Expr, count: Num) -> None:
        self.table, self._state = table, state
        self._lookup = None if key is None else Lookup(table, table.add_working("column_key", key))
        self.rows: Cell | None = None
        if self._lookup:
            one = table.add_working("one", np.ones(table.rows.row.count))
            self.rows = table.add_working("rows", self._lookup.total_by_text(one, self._lookup.key.ref))
        self.state = self._worst("state", state)
        columns = self._worst("columns", np.maximum(1, otherwise(count, 1)))
        self._share = columns if self.rows is None else columns / self.rows.ref
        self.tallies: dict[str, Cell] = {}
        self._tally("columns", True)
        for name, worst in (("warned", WARNED), ("failing", FAILING), ("failed", WRONG)):
            self._tally(name, self.state == worst)

    def build(self, sheet: CalcSheet, cells: dict[str, Cell], *sizes: Num) -> None:
        """Fills in the columns of what to build and of the take-off. ``sizes`` are the take-off's inputs."""
        say, state, offered = self.table.book.say, self.state, {}
        withheld = where(state == WRONG, say(ERROR), say(_SEE_ASSESS))
        for technique in TECHNIQUES:
            own = where(self._state == WRONG, 0, sheet.cells[f"{technique}_burden"].ref)
            burden, is_cage = self._worst(f"{technique}_burden", own), technique == "steel"
            amount = where(burden > 0, spacing_of(burden), NOTHING) if is_cage else burden
            shown = where(burden < IMPOSSIBLE, amount, say(NO_GAP if is_cage else OUT_OF_REACH))
            cells[f"{technique}_to_build"].content = where(state < FAILING, shown, withheld)
            self._tally(f"without_{technique}", (state < FAILING) & (burden >= IMPOSSIBLE))
            offered[technique] = where((state < FAILING) & (burden < IMPOSSIBLE), burden, 0)
            if is_cage:
                self._tally("needs_work", (state == FAILING) | ((state < FAILING) & (burden > 0)))
        for name, amount in takeoff.amounts(sheet, offered, *sizes).items():
            largest = self._worst(name, where(state < FAILING, amount, 0))
            cells[name].content = where(state < FAILING, largest * self._share, NOTHING)

    def _worst(self, name: str, value: Any) -> Expr:
        own = self.table.add_working(name, value)
        if self._lookup is None or self.rows is None:
            return own.ref
        largest = self._lookup.largest(own, self._lookup.key.ref)
        return self.table.add_working(f"{name}, worst", where(self.rows.ref > 1, largest, own.ref)).ref

    def _tally(self, name: str, holds: Num) -> None:
        self.tallies[name] = self.table.add_working(name, where(holds, self._share, 0))
