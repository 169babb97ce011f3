"""A workbook's sheets, its names, and the formula and value of each cell."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import pairwise
from typing import Any

from kanepe_xl.catalog.text import Text, in_language
from kanepe_xl.expression.evaluate import evaluate
from kanepe_xl.expression.nodes import Expr, symbol
from kanepe_xl.expression.render import Formulas
from kanepe_xl.sheets.grid import Area, Cell, Grid, Row
from kanepe_xl.sheets.style import Style
from kanepe_xl.sheets.wording import localised

LONGEST_FORMULA = 8192
_LONGEST_TITLE, _LONGEST_TEXT = 31, 32_767
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_CELL_LIKE = re.compile(r"[a-z]{1,3}\d+|r\d*|c\d*|r\d*c\d*|true|false", re.IGNORECASE)


def is_legal_name(name: str) -> bool:
    """Whether Excel takes it for a defined name."""
    return bool(re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,254}", name)) and not _CELL_LIKE.fullmatch(name)


def storable(text: str) -> str:
    """Text without the control characters that no cell can hold."""
    return _NOT_XML.sub("\ufffd", text)[:_LONGEST_TEXT]


class _Values(dict[Expr, Any]):
    """Each cell's value, worked out when it is first asked for."""

    def __init__(self, cells: Mapping[Expr, Cell]) -> None:
        self._cells = cells
        self.areas: dict[Expr, Callable[[], Any]] = {}

    def __missing__(self, ref: Expr) -> Any:
        content = self.areas[ref]() if ref in self.areas else self._cells[ref].content
        value = evaluate(content, self) if isinstance(content, Expr) else content
        self[ref] = float(value) if isinstance(value, int) else value
        return self[ref]


class Cells:
    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.grids: list[Grid] = []
        self.cells: dict[Expr, Cell] = {}
        self.areas: dict[Expr, Area] = {}
        self.names: dict[tuple[Grid | None, str], Cell] = {}
        self.values = _Values(self.cells)
        self._titles = {"history"}  # Excel keeps this one for itself.

    def say(self, words: Text | str) -> str:
        return localised(words.of(self.lang), self.lang) if isinstance(words, Text) else words

    def add_grid(self, title: Text | str, widths: Sequence[float], **options: Any) -> Grid:
        options.setdefault("printed_columns", len(widths))
        self.grids.append(Grid(self.claim_title(title), list(widths), **options))
        return self.grids[-1]

    def claim_title(self, title: Text | str) -> str:
        """A sheet's title, made legal and distinct, so that it may be a user's text."""
        legal = (
            re.sub(r"[\\/?*:\[\]\x00-\x1f]|^'|'$", "_", storable(in_language(title, self.lang)).strip())
            or "_"
        )
        distinct, copy = _cut(legal, _LONGEST_TITLE), 1
        while distinct.casefold() in self._titles:
            copy += 1
            distinct = _cut(legal, _LONGEST_TITLE - len(f" ({copy})")) + f" ({copy})"
        self._titles.add(distinct.casefold())
        return distinct

    def put(
        self,
        row: Row,
        column: int,
        content: Any,
        style: Style,
        *,
        span: int = 1,
        name: str | None = None,
        printed: str = "",
        optional: bool = False,
    ) -> Cell:
        """``printed`` is the cell's symbol in printed formulas. An ``optional`` cell may be left empty."""
        ref = symbol(name or "cell", printed, optional)
        cell = row.cells[column] = self.cells[ref] = Cell(
            row, column, self.say(content), style, ref, span, name
        )
        if name is not None:
            key = (row.grid if row.grid.local_names else None, name.lower())
            if key in self.names or not is_legal_name(name):
                raise ValueError(f"the name {name} is taken, or Excel does not allow it")
            self.names[key] = cell
        return cell

    def refer_to(self, area: Area, value: Callable[[], Any]) -> Expr:
        """A symbol for cells that are not described one by one."""
        ref = symbol("area")
        self.areas[ref], self.values.areas[ref] = area, value
        return ref

    def area_of(self, refs: Sequence[Expr]) -> Area | None:
        """The range that these cells make, if they lie in one line."""
        if not all(ref in self.cells for ref in refs):
            return None
        cells = [self.cells[ref] for ref in refs]
        steps = {
            (a.row.grid is b.row.grid, b.row.number - a.row.number, b.column - a.column)
            for a, b in pairwise(cells)
        }
        return Area(cells[0], cells[-1]) if steps in (set(), {(True, 1, 0)}, {(True, 0, 1)}) else None

    def value(self, name: str) -> Any:
        self.calculate()
        return self.values[self.names[None, name.lower()].ref]

    def calculate(self) -> None:
        """In the order of writing, so that a long chain of cells does not become a deep recursion."""
        for ref in self.cells:
            self.values[ref]

    def formulas(self, home: Grid) -> Callable[[Expr], str]:
        """Gives the formula for a cell of ``home``, without its ``=``, once no row will move."""
        rendered = Formulas(partial(self.reference, home))

        def formula(expr: Expr) -> str:
            text = rendered[expr][0]
            if len(text) >= LONGEST_FORMULA:
                raise ValueError(f"a formula on {home.title} has {len(text)} characters")
            return text

        return formula

    def reference(self, home: Grid, expr: Expr) -> str | None:
        """How a formula on ``home`` names a cell or a range; None for any other node."""
        if expr.op == "symbol" and expr in self.cells:
            cell = self.cells[expr]
            name = cell.name and cell.name.lower()
            if name and self.names.get((home, name), self.names.get((None, name))) is cell:
                return cell.name
            grid, address = cell.row.grid, cell.address
        elif expr.op in ("symbol", "range"):
            area = self.areas[expr] if expr.op == "symbol" else self.area_of(expr.args)
            assert area is not None, "a range must lie in one line of cells"
            grid, address = area.first.row.grid, area.address(absolute=True)
        else:
            return None
        return address if grid is home else grid.qualified(address)


def _cut(title: str, length: int) -> str:
    """Excel counts UTF-16 units, and allows no apostrophe at the end."""
    return title.encode("utf-16-le")[: 2 * length].decode("utf-16-le", "ignore").rstrip("'")
