"""The steps of laps and of shear, which stand blank where their data are not given."""

from collections.abc import Iterator
from contextlib import contextmanager

from kanepe_xl.catalog import Text
from kanepe_xl.sheets.grid import Row
from kanepe_xl.sheets.sheet import CalcSheet

_TAB = Text("Shear", "Διάτμηση")
_TITLE = Text("The existing column: shear", "Υφιστάμενο υποστύλωμα: διάτμηση")


class Aside:
    """They go to the sheet's end, or to an annex. A building's columns have one tab each, so no annex."""

    def __init__(self, sheet: CalcSheet, has_annex: bool) -> None:
        self._sheet, self._has_annex = sheet, has_annex
        self._rows: list[Row] = []

    @contextmanager
    def __call__(self, annexed: bool = False) -> Iterator[None]:
        if annexed and self._has_annex:
            with self._sheet.annex(_TAB, _TITLE):
                yield
        else:
            rows = self._sheet.page.grid.rows
            start = len(rows)
            yield
            self._rows += rows[start:]

    def close(self) -> None:
        grid = self._sheet.page.grid
        grid.arrange(sorted(grid.rows, key=set(self._rows).__contains__))
