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
    def width(self) -> float:
        return sum(self.row.grid.widths[self.column - 1 : self.column - 1 + self.span])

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
    starts_page: bool = False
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
    strict: bool = True  # If not, a list is only offered.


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
class Stroke:
    """A line through points, a bar at each, or a ``label`` at one."""

    look: Literal["outline", "hoop", "jacket", "angle", "load", "bars", "label", "upright"]
    x: Sequence[Cell]
    y: Sequence[Cell]
    label: Cell | None = None


@dataclass
class Sketch:
    """A square from -1 to 1 both ways, ``side`` points wide. The last of its ``rows`` grows to make room for it."""

    strokes: Sequence[Stroke]
    column: int
    side: int
    rows: Sequence[Row] = ()


@dataclass(frozen=True)
class Copies:
    """A sheet for every copy of a repeated row. It is described once, so its cells hold a value for each copy.

    ``titles`` start with the sheet's own. The sheet has local names, and no chart but its sketch.
    """

    titles: Sequence[str]
    serial: Cell  # Numbers the rows, so that a copy finds its own after they are sorted.

    def moved(self, formula: str, copy: int) -> str:
        """With its links to the first row turned into look-ups of this copy's row."""
        row = self.serial.row
        sheet, above, below = row.grid.qualified(""), row.number - 1, row.number + row.count
        if sheet not in formula:
            return formula

        def column(letter: str) -> str:
            return f"{sheet}${letter}${above}:${letter}${below}"

        place = f"MATCH({copy + 1},{column(get_column_letter(self.serial.column))},0)"
        return re.sub(
            rf"{re.escape(sheet)}([A-Z]+){row.number}\b",
            lambda link: f"INDEX({column(link[1])},{place})",
            formula,
        )


@dataclass(eq=False)
class Grid:
    """Only the first ``printed_columns`` are printed; with 0 it is a sheet for the user's own work.

    ``local_names`` keeps its defined names to itself. The rows ``titles_from`` to ``title_rows`` head each later page.
    The row ``filtered`` holds the buttons for the repeated row below it. ``bars`` are ranges that show their numbers as bars,
    each with the number that fills a cell.
    """

    title: str
    widths: list[float]
    printed_columns: int
    printed_rows: int = 1_048_576
    landscape: bool = False
    local_names: bool = False
    hidden: bool = False
    title_rows: int = 0
    titles_from: int = 1
    first_page_rows: int = 0
    filtered: Row | None = None
    bars: list[tuple[Area, float]] = field(default_factory=list)
    sketch: Sketch | None = None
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

    def insert_rows(self, after: int, count: int) -> list[Row]:
        """On the first page of a sheet that is finished."""
        rows = [Row(self, 0) for _ in range(count)]
        self.arrange([*self.rows[:after], *rows, *self.rows[after:]])
        self.titles_from, self.title_rows = self.titles_from + count, self.title_rows + count
        self.printed_rows += count
        self.first_page_rows += count * bool(self.first_page_rows)
        return rows

    def arrange(self, rows: Iterable[Row]) -> None:
        """Puts all the rows in their final order."""
        self.rows = list(dict.fromkeys(rows))
        for number, row in enumerate(self.rows, 1):
            row.number = number

    def print_first_page_only(self) -> None:
        self.printed_rows = self.first_page_rows or self.printed_rows

    def cells(self) -> Iterator[Cell]:
        return (cell for row in self.rows for cell in row.cells.values())

    def qualified(self, address: str, copy: int = 0) -> str:
        return "'" + self.titles[copy].replace("'", "''") + "'!" + address
