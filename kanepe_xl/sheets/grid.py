"""A worksheet before it is written: rows of cells, each a value or an expression over other cells."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from openpyxl.utils import get_column_letter

from kanepe_xl.catalog import Num, Quantity, Text
from kanepe_xl.expression.nodes import Expr
from kanepe_xl.sheets.style import Style, Tone


@dataclass(eq=False, slots=True)
class Cell:
    """``content`` is a number, text, None or an expression. ``ref`` stands for this cell in others."""

    row: "Row"
    column: int
    content: Any
    style: Style
    ref: Expr
    span: int = 1
    name: str | None = None
    room: int = 0  # The most characters that a live text may come to hold.

    @property
    def address(self) -> str:
        return f"{get_column_letter(self.column)}{self.row.number}"

    @property
    def holds_empty_text(self) -> bool:
        """IronCalc reads a formatted empty cell that openpyxl has saved as 0; empty text survives both."""
        return self.ref.data.optional and self.content is None

    @property
    def area(self) -> str:
        last = f":{get_column_letter(self.column + self.span - 1)}{self.row.number}"
        return self.address + last * (self.span > 1)


@dataclass(eq=False)
class Row:
    """Without a ``height``, the row is as tall as its text needs. A height of 0 hides it.

    A repeated row stands for ``count`` rows, and its cells hold arrays.
    """

    grid: "Grid"
    number: int
    height: float | None = None
    keep_with_next: bool = False
    count: int = 1
    cells: dict[int, Cell] = field(default_factory=dict)


@dataclass(frozen=True)
class Area:
    """The rectangle from one cell to another, and ``more_rows`` below it."""

    first: Cell
    last: Cell
    more_rows: int = 0

    def address(self, absolute: bool = False) -> str:
        fix = "$" * absolute
        corners = (self.first, 0), (self.last, self.more_rows)
        texts = (f"{fix}{get_column_letter(c.column)}{fix}{c.row.number + down}" for c, down in corners)
        return ":".join(dict.fromkeys(texts))


@dataclass(frozen=True)
class Validation:
    """What may be typed: a quantity's values, an entry of a range or, with a ``Text`` that says why, nothing."""

    area: Area
    allowed: Quantity | Area | Text


@dataclass(frozen=True)
class Highlight:
    """``condition`` is written for the area's first cell."""

    area: Area
    condition: Expr
    tone: Tone


@dataclass(frozen=True)
class Series:
    """``x`` and ``y`` are each one line of cells, such as ``Table.refs`` gives. Bars have texts for ``x``."""

    name: Text | str
    x: Sequence[Num]
    y: Sequence[Num]
    look: Literal["line", "dashed", "points", "marked", "bars"] = "line"


@dataclass(frozen=True)
class Chart:
    row: Row
    title: Text
    x: Quantity
    y: Quantity
    series: Sequence[Series]
    first_column: int
    span: int


@dataclass(frozen=True)
class Copies:
    """A sheet for every copy of a repeated row. It is described once, so its cells hold a value for each copy.

    ``titles`` start with the sheet's own. The sheet has local names, and no chart.
    """

    titles: Sequence[str]
    linked_row: Row

    def moved(self, formula: str, copy: int) -> str:
        """With its links moved down to this copy's row."""
        first, sheet = self.linked_row.number, self.linked_row.grid.qualified("")
        if sheet not in formula:
            return formula
        return re.sub(rf"({re.escape(sheet)}[A-Z]+){first}\b", rf"\g<1>{first + copy}", formula)


@dataclass(eq=False)
class Grid:
    """Only the first ``printed_columns`` are printed; with 0 it is a sheet for the user's own work.

    ``local_names`` keeps its defined names to itself.
    """

    title: str
    widths: list[float]
    printed_columns: int
    printed_rows: int = 1_048_576
    landscape: bool = False
    local_names: bool = False
    hidden: bool = False
    title_rows: int = 0
    frozen: str | None = None
    hidden_columns: set[int] = field(default_factory=set)
    grouped_columns: set[int] = field(default_factory=set)
    rows: list[Row] = field(default_factory=list)
    validations: list[Validation] = field(default_factory=list)
    highlights: list[Highlight] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    repeated: Row | None = None
    copies: Copies | None = None

    @property
    def titles(self) -> Sequence[str]:
        return self.copies.titles if self.copies else [self.title]

    @property
    def last_number(self) -> int:
        return len(self.rows) + (self.repeated.count - 1 if self.repeated else 0)

    def add_row(self, height: float | None = None, keep_with_next: bool = False) -> Row:
        self.rows.append(Row(self, self.last_number + 1, height, keep_with_next))
        return self.rows[-1]

    def move_to_top(self, rows: Iterable[Row]) -> None:
        """For a block that is described last because it sums up the rest."""
        self.rows = list(dict.fromkeys([*rows, *self.rows]))
        for number, row in enumerate(self.rows, 1):
            row.number = number

    def cells(self) -> Iterator[Cell]:
        return (cell for row in self.rows for cell in row.cells.values())

    def qualified(self, address: str, copy: int = 0) -> str:
        return "'" + self.titles[copy].replace("'", "''") + "'!" + address
