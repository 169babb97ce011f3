"""The workbook of a building: the summary with its totals, the defaults, and the calculation sheets."""

from collections import Counter
from functools import cached_property
from typing import Any

import numpy as np

from kanepe_xl.catalog import Text, where
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.schedule.defaults import add_defaults
from kanepe_xl.schedule.frame import Frame
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.output_format import KEYS_NAME
from kanepe_xl.schedule.results import BETWEEN_NAMES, Designed, full_name, results
from kanepe_xl.schedule.summary import Summary
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Area, Cell, Grid, Validation
from kanepe_xl.sheets.phrases import joined
from kanepe_xl.sheets.wide_table import WideTable
from kanepe_xl.templates import confinement

_SUMMARY = Text("Summary", "Σύνοψη")
_PICKED = Text("Calculation", "Υπολογισμός")


class Building:
    """Described at once, so that its results can be read; ``add_sheets`` readies it for writing."""

    def __init__(self, schedule: Schedule, lang: str, edition: str = "plain") -> None:
        self.schedule, self.book = schedule, Book(lang, edition)
        grid = self.book.add_grid(_SUMMARY, [], landscape=True)
        frame = Frame(self.book, grid)
        defaults = add_defaults(self.book, schedule.settings)
        self._table = WideTable(self.book, grid, len(schedule.members), KEYS_NAME)
        self.summary = Summary(self._table, schedule, defaults)
        self.totals = frame.complete(self.summary, schedule, defaults)

    @cached_property
    def rows(self) -> list[Designed]:
        return results(self.summary)

    def as_json(self) -> list[dict[str, Any]]:
        return [row.as_json() for row in self.rows]

    def add_sheets(self, one_each: bool, first_pages: bool = False) -> None:
        """The calculation of the column picked in a drop-down and, if wanted, of each column."""
        names = _distinct([full_name(member) for member in self.summary.spelt])
        label = self._add_label([suffix for _, suffix in names])
        grids = [self._add_picked(label, "".join(names[0]))]
        if one_each:
            grids.append(self._add_one_each(label, [name for name, _ in names]))
        for grid in grids if first_pages else ():
            grid.print_first_page_only()

    def _add_label(self, suffixes: list[str]) -> Cell:
        cells = self.summary.cells
        suffix = self._table.add_working("id_suffix", np.array(suffixes, dtype=object))
        more = (
            where(cells[n].ref == "", "", joined(BETWEEN_NAMES, cells[n].ref)) for n in ("storey", "case")
        )
        return self._table.add_working("label", joined(cells["id"].ref, *more, suffix.ref))

    def _add_picked(self, label: Cell, first: str) -> Grid:
        table, book, rows = self._table, self.book, self._table.rows
        # MATCH on the id itself would ignore case, and take * and ? for wildcards.
        is_picked = table.add_working("is_picked", None)
        position = book.put(table.grid.rows[0], label.column, None, style.WORKING)
        position.content = apply("position", 1, rows.whole_column(book, is_picked))

        def picked(cell: Cell) -> Expr:
            return apply(
                "if_error", _kept_empty(apply("item", rows.whole_column(book, cell), position.ref)), ""
            )

        settings: dict[str, Any] = {name: picked(cell) for name, cell in self.summary.inputs.items()}
        several = self.summary.outcome.rows
        sheet = confinement.new_sheet(
            book, _PICKED, several and picked(several), settings=settings | {"member": first}
        )
        member = book.names[None, "member"]
        named = apply("exact", label.ref, member.ref)
        if len({each.id for each in self.schedule.members}) == len(self.schedule.members):
            named |= apply("exact", self.summary.cells["id"].ref, member.ref)  # The id alone will do.
        is_picked.content = where(named, 1, 0)
        member.row.grid.validations.append(Validation(Area(member, member), rows.padded_column(label)))
        return sheet.page.grid

    def _add_one_each(self, label: Cell, names: list[str]) -> Grid:
        linked = self.summary.inputs | {"member": label}
        settings = {name: _kept_empty(cell.ref) for name, cell in linked.items()}
        (first, *others), several = names, self.summary.outcome.rows
        grid = confinement.new_sheet(
            self.book, first, several and several.ref, local_names=True, settings=settings
        ).page.grid
        self._table.copy_for_each_row(grid, others)
        return grid


def _kept_empty(cell: Expr) -> Expr:
    """A reference to an empty cell would read as 0."""
    return where(cell == "", "", cell)


def _distinct(ids: list[str]) -> list[tuple[str, str]]:
    """Each id, and what sets it apart in the drop-down where it is repeated."""
    taken, copies, names = set(ids), Counter[str](), []
    for each in ids:
        copies[each] += 1
        while copies[each] > 1 and f"{each} ({copies[each]})" in taken:
            copies[each] += 1
        names.append((each, f" ({copies[each]})" if copies[each] > 1 else ""))
    return names
