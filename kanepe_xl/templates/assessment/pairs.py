"""Steps with a value for each direction, side by side."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from kanepe_xl.catalog import Num, Quantity, Text, quantity
from kanepe_xl.methods.assessment.verdict import Direction
from kanepe_xl.sheets import page as columns
from kanepe_xl.sheets import style
from kanepe_xl.sheets.sheet import CalcSheet


@dataclass
class Pairs:
    """Names end in ``_h`` and ``_b``, then ``suffix``. The formula that is printed is that of direction h."""

    sheet: CalcSheet
    h: Direction
    b: Direction
    suffix: str = ""

    def heading(self, title: Text) -> None:
        self.sheet.heading(title)
        page = self.sheet.page
        row = page.grid.add_row(keep_with_next=True)
        for column, side in ((columns.VALUE - 1, "h"), (columns.VALUE, "b")):
            page.put(row, column, Text("along ", "κατά ") + side, style.COLUMN_HEAD)

    def hidden(self, about: str | Quantity, value: Callable[[Direction], Num]) -> None:
        for side in "hb":
            self.sheet.hidden_step(self._named(about, side, "_used"), value(getattr(self, side)))

    def step(self, about: str | Quantity, value: Callable[[Direction], Num], **more: Any) -> None:
        sheet, (first, second) = self.sheet, (self._named(about, side) for side in "hb")
        sheet.step(first, value(self.h), **more)
        sheet.step(second, value(self.b), **more)
        along_h, along_b = sheet.cells[first.name], sheet.cells[second.name]
        row, other = along_h.row, along_b.row
        row.cells[columns.FORMULA].span -= 1
        along_h.column, along_b.row = columns.VALUE - 1, row
        row.cells[along_h.column], row.cells[columns.VALUE] = along_h, other.cells.pop(columns.VALUE)
        other.height = 0

    def _named(self, about: str | Quantity, side: str, private: str = "") -> Quantity:
        about = quantity(about)
        return about.but(name=f"{about.name}_{side}{self.suffix}{private}")
