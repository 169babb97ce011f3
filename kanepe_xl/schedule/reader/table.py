"""The cells of a text file or of a worksheet, before any meaning is given to them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from openpyxl.utils import get_column_letter

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.text import in_language

MOST_ROWS, MOST_CARRIED_COLUMNS = 50_000, 200
# The header is sought among this many filled rows.
HEAD_ROWS = 100
_TOO_MANY_ROWS = Text(
    "it has more than {most:,} rows, which is the limit. Split it into smaller files.",
    "έχει πάνω από {most} γραμμές, που είναι το όριο. Χωρίστε το σε μικρότερα αρχεία.",
)


class Unusable(Exception):
    """Nothing can be done with the file. The message follows its name."""

    def __init__(self, cause: Text | str, /, **values: Any) -> None:
        words = Text(cause, cause) if isinstance(cause, str) else cause
        self.cause = words.format(**values) if values else words
        super().__init__(self.cause.en)


class Unreadable(Exception):
    """One cell has no value that can be trusted."""

    def __init__(self, cause: Text) -> None:
        self.cause = cause


class Formatted(NamedTuple):
    """A number whose format adds to it: a unit, with ``value`` in that unit, or leading zeros."""

    value: float
    unit: str
    shown: str


class Fault(NamedTuple):
    """A date, an error or a formula without a result: never a field's value."""

    shown: str
    cause: Text


class Covered(NamedTuple):
    """Lies in a merged range, right of the cell that holds ``origin``."""

    origin: str


Cell: TypeAlias = str | float | bool | Formatted | Fault | Covered


@dataclass
class Row:
    """``cells`` are the filled ones, by column number. ``length`` counts a text file's, filled or not.

    ``sheet`` is set where the rows come from several.
    """

    number: int
    cells: dict[int, Cell]
    length: int = 0
    hidden: bool = False
    sheet: str = ""

    def text(self, column: int) -> str:
        cell = self.cells.get(column, "")
        return cell if type(cell) is str else shown(cell)

    def address(self, column: int) -> str:
        return f"{self.sheet}{'!' if self.sheet else ''}{get_column_letter(column)}{self.number}"

    def remarks(self) -> list["Remark"]:
        return [Remark(cell, self.address(at)) for at, cell in self.cells.items() if isinstance(cell, str)]


class Remark(NamedTuple):
    """A text that is no value of the table, such as a title. In no cell, its ``address`` is a word in brackets."""

    text: str
    address: str


@dataclass
class Table:
    """The filled rows. Only a text file has a ``delimiter``. ``remarks`` are seen but stand in no cell.

    ``elsewhere`` are the texts of the workbook's other sheets that may speak for this one, and ``format_units``
    stand in number formats whose cells are not known.
    """

    rows: list[Row] = field(default_factory=list)
    delimiter: str = ""
    notes: list[Text] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    elsewhere: list[Remark] = field(default_factory=list)
    format_units: list[str] = field(default_factory=list)

    def add(self, row: Row) -> None:
        if len(self.rows) >= MOST_ROWS + HEAD_ROWS:
            raise too_many_rows()
        self.rows.append(row)


def too_many_rows() -> Unusable:
    return Unusable(_TOO_MANY_ROWS, most=MOST_ROWS)


def shown(cell: Cell | None) -> str:
    """A cell as its author sees it."""
    if isinstance(cell, str):
        return cell
    if cell is None or isinstance(cell, Covered):
        return ""
    if isinstance(cell, bool):
        return str(cell).upper()
    return f"{cell:.15g}" if isinstance(cell, float) else cell.shown


def quoted(text: str) -> str:
    """A user's text on one short line, for a message."""
    line = re.sub(r"[\x00-\x1f\x7f]", "\ufffd", " ".join(text.split()))
    return f'"{line}"' if len(line) <= 40 else f'"{line[:39]}…"'


def joined(parts: Iterable[Text | str], between: Text | str) -> Text:
    every = list(parts)
    en, el = (in_language(between, lang).join(in_language(p, lang) for p in every) for lang in ("en", "el"))
    return Text(en, el)


def listed(items: list[str], most: int = 12) -> str:
    return ", ".join(items[:most]) + (f", … ({len(items)})" if len(items) > most else "")
