"""The columns of a calculation sheet, and the rows that every part of it is made of."""

from typing import Any

from kanepe_xl.catalog import Mark, Quantity, Text
from kanepe_xl.catalog.text import citation
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Area, Cell, Highlight, Row
from kanepe_xl.sheets.style import Style, Tone

# Twelve nearly equal columns, so that tables and steps can share a page.
PRINTED = 12
DESCRIPTION, SYMBOL, FORMULA, VALUE, UNIT, CLAUSE = 1, 5, 6, 10, 11, 12
TEXT_SPAN = 4
# Beyond the printed page: four hidden columns for checks, and a step's error in words.
HELPERS, BROKEN_RULE, REASON = (13, 14, 15), 16, 17
_WIDTHS = [*[9.5] * 9, 12.5, 8.5, 13.5, 12, 12, 12, 12, 60]

_UNCONFIRMED = Text("UNCONFIRMED", "ΑΝΕΠΙΒΕΒΑΙΩΤΟ")


class Page:
    """``prefix`` starts each defined name, on sheets whose names would clash with the first sheet's."""

    def __init__(self, book: Book, tab: Text | str, prefix: str, local_names: bool) -> None:
        self.book, self.prefix = book, prefix
        self.grid = book.add_grid(tab, _WIDTHS, printed_columns=PRINTED, local_names=local_names)
        self.grid.hidden_columns = {*HELPERS, BROKEN_RULE}
        self.has_unconfirmed = False

    def put(
        self, row: Row, column: int, content: Any, look: Style, name: str | None = None, **more: Any
    ) -> Cell:
        return self.book.put(row, column, content, look, name=name and self.prefix + name, **more)

    def wide_row(self, content: Any, look: Style, keep_with_next: bool = False) -> Cell:
        return self.put(self.grid.add_row(keep_with_next=keep_with_next), 1, content, look, span=PRINTED)

    def gap(self) -> Row:
        return self.grid.add_row(height=7)

    def quantity_row(self, about: Quantity, clause: Text | str = "", mark: Mark | None = None) -> Row:
        """A step's row, but for its formula and its value."""
        row = self.grid.add_row()
        self.put(row, DESCRIPTION, about.label, style.TEXT, span=TEXT_SPAN)
        self.put(row, SYMBOL, about.symbol, style.SYMBOL)
        self.put(row, UNIT, about.unit, style.UNIT)
        self.cite(row, clause, mark)
        return row

    def cite(self, row: Row, clause: Text | str, mark: Mark | None) -> None:
        cited = self.book.say(citation(clause))
        if mark == "unconfirmed":
            self.has_unconfirmed = True
            self.put(row, CLAUSE, f"{cited} {self.book.say(_UNCONFIRMED)}".strip(), style.UNCONFIRMED)
        else:
            self.put(row, CLAUSE, cited, style.CLAUSE)

    def highlight(self, cell: Cell, condition: Any, tone: Tone) -> None:
        self.grid.highlights.append(Highlight(Area(cell, cell), condition, tone))

    def caption(self, about: Quantity) -> str:
        """How the workings refer to a cell of this sheet."""
        return f"{self.grid.title}, {about.symbol or about.name}"

    def printed(self, about: Quantity) -> str:
        """How a printed formula refers to a quantity. A choice has no symbol, so it goes by its label."""
        return about.symbol or self.book.say(about.label).lower()
