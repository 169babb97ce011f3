"""A sheet that is one long table, under a title and a few lines."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kanepe_xl.catalog import Num, Quantity, Text, where
from kanepe_xl.expression.nodes import Expr, apply, lift
from kanepe_xl.schedule.assessed import output_format, wording
from kanepe_xl.schedule.lookup import Lookup, number_or_zero
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import NOTHING
from kanepe_xl.sheets.grid import Area, Cell, Grid, Highlight, Row, Validation
from kanepe_xl.sheets.phrases import longest, phrase
from kanepe_xl.sheets.style import Style
from kanepe_xl.sheets.wide_table import NO_KEY, WideTable

DATA, VALUE = style.INPUT.but(align="center"), style.VALUE.but(align="center")
RATIO = VALUE.but(number_format="0.000")
ALARM = style.REASON.but(wrap=True)
_PAGE_WIDTH = 153
_ALARM_ROOM = 150  # Letters. An alarm is empty when it is written, and must not be clipped when it appears.
_NUMBER = Text("No.", "Α/Α")


class Listing:
    """Its first column holds the number of a column of the building. ``cells`` are the row's, by name."""

    def __init__(self, book: Book, name: str, tab: Text, numbers: Any, lines: int = 1, typed: bool = False):
        self.book, self.name = book, name
        self.grid = book.add_grid(tab, [], landscape=True)
        self._title, *self.lines = (self.grid.add_row() for _ in range(1 + lines))
        self.table = WideTable(book, self.grid, len(numbers), output_format.keys_name(name))
        self.cells: dict[str, Cell] = {}
        look, numbers = DATA if typed else VALUE, np.asarray(numbers, float)
        # A unit of a space, since some programs would count an empty cell among the numbers.
        self.number = self.add("number", _NUMBER, 5, look, numbers, unit=" ", key=output_format.NUMBER).ref
        self.by_number = Lookup(self.table, self.cells["number"])

    def __getitem__(self, name: str) -> Num:
        return self.cells[name].ref

    def add(
        self,
        name: str,
        head: Text | str,
        width: float,
        look: Style,
        content: Any = None,
        *,
        unit: Any = "",
        key: str = NO_KEY,
    ) -> Cell:
        self.cells[name] = self.table.add(head, self.book.say(unit), width, look, content, key)
        return self.cells[name]

    def working(self, name: str, content: Any = None, key: str = NO_KEY) -> Num:
        """A folded column. Without content, ``fill`` gives it later."""
        self.grid.grouped_columns.add(self.add(name, name, 12, style.WORKING, content, key=key).column)
        return self[name]

    def fill(self, **contents: Any) -> None:
        for name, content in contents.items():
            self.cells[name].content = content

    def add_text(self, name: str, head: Text | str, texts: Sequence[Any], key: str, least: float = 9) -> Cell:
        look = style.TEXT_INPUT
        if any(isinstance(text, float) for text in texts):
            look = look.but(number_format="General")
        return self.add(name, head, text_width(texts, least), look, stored(texts), key=key)

    def add_field(
        self, about: Quantity, values: Sequence[Any], head: Text | str, width: float | None = None
    ) -> Cell:
        """Cells to type in. Where a column has no value, an entry is None."""
        shown = [self.labelled(about, value) for value in values] if about.options else values
        if width is None:
            widest = max(len(f"{v:.6g}" if isinstance(v, float) else v or "") for v in set(shown))
            width = max(4.5, min(12, widest + 1), len(head) + 0.5) if isinstance(head, str) else 13
        cell = self.add(about.name, head, width, DATA, stored(shown), unit=about.unit, key=about.name)
        self.grid.validations.append(Validation(self.table.rows.column(cell), about))
        return cell

    def add_last(self, name: str, head: Text) -> None:
        """A column of sentences, as wide as the page still allows at 8 pt. It ends the print area."""
        self.add(name, head, max(18, _PAGE_WIDTH - sum(self.grid.widths)), style.FORMULA)
        self.table.end_print_area()

    def add_names(self, columns: "Listing") -> None:
        """Storey and id, from the sheet that describes the columns."""
        for name, head in (("storey", wording.STOREY), ("id", wording.ID)):
            width = columns.grid.widths[columns.cells[name].column - 1]
            self.add(name, head, width, style.TEXT.but(bold=name == "id"))
        self.grid.frozen = f"D{self.table.rows.row.number}"

    def fill_names(self, columns: "Listing", position: Expr) -> None:
        for name in ("storey", "id"):
            self.fill(**{name: apply("if_error", apply("join", columns.item(name, position), ""), "")})

    def add_status(self) -> None:
        self.add("shown", wording.STATUS, 12.5, VALUE.but(bold=True))

    def fill_status(self, status: Any) -> Expr:
        self.table.show_status(self.cells["shown"], self.working("status", status))
        return self["status"]

    def add_ratio(self, name: str, head: Text, below: Text | str = "", main: bool = False) -> None:
        self.table.add_bar(self.add(name, head, 8.5, RATIO.but(bold=main), unit=below))

    def single(self, name: str, content: Any = None) -> Cell:
        """A named cell that belongs to no row. It stands above the folded columns."""
        folded = sorted(self.grid.grouped_columns - self._title.cells.keys())
        return self.book.put(self._title, folded[0], content, style.WORKING, name=name)

    def labelled(self, about: Quantity, value: Any) -> Any:
        option = about.option_named(value)
        return self.book.say(option.label) if option else value

    def say(self, words: Text, **values: Any) -> Expr:
        return phrase(words, self.book.lang, values)

    def position(self, number: Expr) -> Expr:
        return self.by_number.position(number)

    def first_marked(self, name: str, number: Num) -> Expr:
        """The position of the first row whose column ``name`` holds this number."""
        return Lookup(self.table, self.cells[name]).position(number)

    def item(self, name: str, position: Expr) -> Num:
        return self.by_number.item(self.cells[name], position)

    def item_or_empty(self, name: str, position: Expr) -> Num:
        return apply("if_error", kept_empty(self.item(name, position)), "")

    def sum_of(self, name: str) -> Expr:
        return apply("sum", self.by_number.column(self.cells[name]))

    def count_rows(self) -> Expr:
        """With those that were typed in without their formulas."""
        return apply("count", self.by_number.column(self.cells["number"]))

    @cached_property
    def one(self) -> Cell:
        """A 1 in every row, to count by."""
        self.working("one", lift(1))
        return self.cells["one"]

    def freeze(self, name: str, live: Expr) -> Expr:
        """A column that keeps what ``live`` comes to now."""
        values = self.table.rows.values(self.book, live)
        return self.working(name, np.array([value if value == value else 0.0 for value in values], float))

    def close(
        self, title: Text, lines: Sequence[tuple[Any, Style]], legend: Sequence[Any] = ()
    ) -> list[Cell]:
        """Fills the rows above the table, which are given back, and adds those below it."""
        for unit in self.grid.rows[self.table.rows.row.number - 2].cells.values():
            unit.style = style.HELPER if unit.column in self.grid.grouped_columns else unit.style
        across(self.book, self._title, titled(self.book, title), style.TITLE)
        self.book.put(
            self.grid.add_row(height=7), 2, None, style.WORKING, name=output_format.end_name(self.name)
        )
        for text in legend:
            across(self.book, self.grid.add_row(), text, style.REMARK)
        return [across(self.book, row, *line) for row, line in zip(self.lines, lines, strict=True)]


def across(book: Book, row: Row, content: Any, look: Style) -> Cell:
    cell = book.put(row, 1, content, look, span=row.grid.printed_columns)
    cell.room = _ALARM_ROOM if look is ALARM else longest(content) if isinstance(content, Expr) else 0
    return cell


def titled(book: Book, title: Text) -> Expr:
    """With the project's name, since the pages are printed apart."""
    project = book.names[None, "project"].ref
    return apply("join", book.say(title), where(project == "", "", apply("join", ": ", project)))


def highlight(grid: Grid, cell: Cell, condition: Any, tone: style.Tone) -> None:
    grid.highlights.append(Highlight(Area(cell, cell), condition, tone))


def stored(values: Sequence[Any] | NDArray[Any]) -> Any:
    """The content of a column of data."""
    if isinstance(values, np.ndarray) and values.dtype == float:
        return np.where(np.isnan(values), None, values) if np.isnan(values).any() else values  # type: ignore[call-overload]
    if all(value is None or value == "" for value in values):
        return None
    return np.array(values, float if all(type(value) is float for value in values) else object)


def text_width(texts: Sequence[Any], least: float) -> float:
    return max(least, min(14, 1 + max(len(str(text or "")) for text in set(texts))))


def kept_empty(cell: Expr) -> Expr:
    """A reference to an empty cell would read as 0."""
    return where(cell == "", "", cell)


def or_dash(condition: Any, value: Any) -> Any:
    return where(condition, value, NOTHING)


def signature(book: Book, cells: Mapping[Quantity, Expr]) -> Expr:
    """One number that changes when any of these does. The weights are irrational, so that no edits cancel."""

    def term(at: int, about: Quantity, cell: Expr) -> Any:
        weight = round((2 + at) ** (1 / 3) + 2**-0.5, 6)
        if not about.options:
            return weight * 10**about.digits * number_or_zero(cell)
        labels = [cell == book.say(option.label) for option in about.options]
        return weight * np.select(labels, list(range(1, len(labels) + 1)), 0)

    return apply("if_error", sum(term(at, *entry) for at, entry in enumerate(cells.items())), 0)


def differs(now: Expr, then: Expr) -> Any:
    """Of two signatures, by more than two programs' sums can."""
    return abs(now - then) > 1e-12 * abs(then) + 1e-6
