"""The two short sheets that add a building up by storey: its cover, with the chart, and its bill of quantities."""

from collections.abc import Mapping, Sequence
from typing import Any

from kanepe_xl.catalog import Quantity, Text, quantity, where
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.methods.assessment.verdict import NOT_CHECKED
from kanepe_xl.methods.strengthening.takeoff import QUANTITIES
from kanepe_xl.schedule.assessed import output_format, prices, wording
from kanepe_xl.schedule.assessed.workbook.jackets import Jackets
from kanepe_xl.schedule.assessed.workbook.listing import (
    ALARM,
    DATA,
    RATIO,
    VALUE,
    Listing,
    across,
    highlight,
    or_dash,
    titled,
)
from kanepe_xl.schedule.assessed.workbook.summary import Summary
from kanepe_xl.schedule.lookup import Lookup
from kanepe_xl.schedule.output_format import TITLE_BLOCK
from kanepe_xl.sheets import style, title_block
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import NOTHING
from kanepe_xl.sheets.first_page import SIGNATURES
from kanepe_xl.sheets.grid import Area, Cell, Chart, Grid, Series, Validation
from kanepe_xl.sheets.style import Style

_COVER, _BILL = Text("Building", "Κτίριο"), Text("Quantities", "Προμέτρηση")
_BY_STOREY = Text("By storey", "Ανά όροφο")
_CHART = Text("The largest ratio of each storey", "Ο μέγιστος λόγος κάθε ορόφου")
_AXES = (
    Quantity("storey", "", "", wording.STOREY),
    Quantity("ratio", "", "", Text("Demand / capacity", "Απαίτηση / ικανότητα")),
)
_LIMIT, _AFTER = Text("Limit", "Όριο"), Text("After strengthening", "Μετά την ενίσχυση")
_PRICES = Text("Unit prices, if you want a cost", "Τιμές μονάδας, για τον υπολογισμό της δαπάνης")
_PREFERRED = Text(
    "Technique that assess prefers; if empty, the cheapest",
    "Τεχνική που προτιμά το assess· αν είναι κενό, η φθηνότερη",
)
_ELSEWHERE = Text(
    "Some columns are on a storey that is not listed here. They count for the whole building only. ",
    "Κάποια υποστυλώματα είναι σε όροφο που δεν αναγράφεται εδώ. Προσμετρώνται μόνο στο σύνολο. ",
)
_COUNTS = {
    "all": Text("Columns", "Πλήθος"),
    "failing": Text("Failing", "Δεν επαρκούν"),
    "warned": Text("Passing, with a warning", "Επαρκούν με προσοχή"),
    "refused": Text("With an error", "Με σφάλμα"),
}
_STILL = Text("Failing after strengthening", "Δεν επαρκούν μετά την ενίσχυση")
_LARGEST = Text("Largest ratio: ", "Μέγιστος λόγος: ")


class _ByStorey:
    """A table with a row for each storey and, below them, one for the building."""

    def __init__(self, book: Book, grid: Grid, storeys: Sequence[str]) -> None:
        self.book, self.grid = book, grid
        self._heads = grid.add_row(keep_with_next=True)
        self._rows = [grid.add_row() for _ in storeys]
        self._total = grid.add_row()
        book.put(self._heads, 1, wording.STOREY, style.COLUMN_HEAD)
        book.put(self._total, 1, wording.BUILDING, style.RESULT.but(align="left"))
        self.names = [
            book.put(row, 1, name or NOTHING, style.TEXT).ref
            for row, name in zip(self._rows, storeys, strict=True)
        ]
        self._keys: list[Any] = [ref if name else "" for ref, name in zip(self.names, storeys, strict=True)]

    def add(self, head: Text, values: Sequence[Any], look: Style, name: str | None = None) -> list[Cell]:
        """``values`` end with the building's, which takes the defined ``name``."""
        column, (*of_storeys, total) = len(self._heads.cells) + 1, values
        self.book.put(self._heads, column, head, style.COLUMN_HEAD)
        cells = [
            self.book.put(row, column, value, look) for row, value in zip(self._rows, of_storeys, strict=True)
        ]
        return [
            *cells,
            self.book.put(self._total, column, total, look.but(bold=True, fill=style.RESULT.fill), name=name),
        ]

    def sums(self, listing: Listing, name: str) -> list[Expr]:
        by_storey = Lookup(listing.table, listing.cells["storey"])
        return [
            *(by_storey.total_by_text(listing.cells[name], key) for key in self._keys),
            listing.sum_of(name),
        ]

    def largest(self, listing: Listing, name: str) -> list[Expr]:
        by_storey = Lookup(listing.table, listing.cells["storey"])
        of_building = apply("max", by_storey.column(listing.cells[name]), 0)
        return [*(by_storey.largest(listing.cells[name], key) for key in self._keys), of_building]


class Cover:
    """Made first, since every other sheet takes the title block from it, and filled last."""

    def __init__(self, book: Book, settings: Mapping[str, Any]) -> None:
        self.book, self.grid = book, book.add_grid(_COVER, [15, *[10.5] * 8])
        book.title = book.say(wording.TITLE)
        title = across(book, self.grid.add_row(), wording.TITLE, style.TITLE)
        book.put(
            title.row,
            self.grid.printed_columns + 1,
            output_format.FORMAT,
            style.WORKING,
            name=output_format.FORMAT_NAME,
        )
        self.grid.widths.append(9)
        self.grid.hidden_columns.add(len(self.grid.widths))
        self._line(title_block.edition_line(book.edition), style.SUBTITLE)
        for name in TITLE_BLOCK:
            row = self.grid.add_row()
            book.put(row, 1, title_block.FIELDS[name], style.TEXT.but(bold=True))
            book.put(row, 2, settings.get(name), style.TEXT_INPUT, span=8, name=name, optional=True)

    def complete(
        self,
        storeys: Sequence[str],
        summary: Summary,
        jackets: Jackets,
        basis: Expr,
        screening: Text,
        alarm: Expr,
    ) -> None:
        self.grid.add_row(height=7)
        verdict = style.ANSWER.but(size=10)
        before, after = self._line(summary.counts(), verdict), self._line(jackets.counts(), verdict)
        highlight(self.grid, before, summary.sum_of("failing") + summary.sum_of("refused") > 0, style.BAD)
        highlight(self.grid, after, jackets.sum_of("unmended") > 0, style.BAD)
        self._line(basis, style.FORMULA).room = 0
        self._line(screening, style.FORMULA)
        self._line(alarm, ALARM)
        self._line(_BY_STOREY, style.HEADING)
        self._add_storeys(storeys, summary, jackets)
        self._line(wording.READING + wording.UNCONFIRMED + NOT_CHECKED, style.REMARK)
        self._line(jackets.caveats(), style.REMARK)
        row = self.grid.add_row(height=52)
        for signer, (first, span) in zip(SIGNATURES, ((1, 4), (5, 5)), strict=True):
            self.book.put(row, first, signer, style.SIGNATURE, span=span)

    def _add_storeys(self, storeys: Sequence[str], summary: Summary, jackets: Jackets) -> None:
        table, book, grid = _ByStorey(self.book, self.grid, storeys), self.book, self.grid
        counts = {
            name: table.add(head, table.sums(summary, name), VALUE, f"columns_{name}")
            for name, head in _COUNTS.items()
        }
        ratios = {
            head: table.add(_LARGEST + lower(head), table.largest(listing, name), RATIO, defined)
            for head, listing, name, defined in (
                (wording.ROTATION, summary, "rotation", "largest_ratio_rotation"),
                (wording.SHEAR, summary, "shear", "largest_ratio_shear"),
                (_AFTER, jackets, "largest", "largest_ratio_after"),
            )
        }
        still = table.add(_STILL, table.sums(jackets, "unmended"), VALUE, "columns_still_failing")
        for cells, most in (
            *((each, 1) for each in ratios.values()),
            (counts["failing"], 0),
            (counts["refused"], 0),
            (still, 0),
        ):
            for cell in cells:
                highlight(grid, cell, cell.ref > most, style.BAD)
        *of_storeys, of_building = (cell.ref for cell in counts["all"])
        self._line(where(apply("sum", of_storeys) == of_building, "", book.say(_ELSEWHERE)), ALARM)
        # A chart leaves out a hidden column, so this one is only kept off the page.
        grid.widths.append(6)
        limit = [
            book.put(cell.row, len(grid.widths), 1.0, style.WORKING.but(colour="FFFFFF")).ref
            for cell in still[:-1]
        ]
        series = [
            Series(head, table.names, [cell.ref for cell in cells[:-1]], "bars")
            for head, cells in ratios.items()
        ]
        series.append(Series(_LIMIT, table.names, limit, "dashed"))
        grid.charts.append(Chart(grid.add_row(height=250), _CHART, *_AXES, series, 0, grid.printed_columns))

    def _line(self, content: Any, look: Style) -> Cell:
        return across(self.book, self.grid.add_row(keep_with_next=look is style.HEADING), content, look)


def lower(words: Text) -> Text:
    return Text(words.en.lower(), words.el.lower())


def add_bill(
    book: Book, storeys: Sequence[str], jackets: Jackets, settings: Mapping[str, Any], alarm: Expr
) -> Grid:
    grid = book.add_grid(_BILL, [15, 11, 11, 14.5, 12, 11, 11, 11])

    def line(content: Any, look: Style) -> Cell:
        return across(book, grid.add_row(), content, look)

    line(titled(book, wording.BILL), style.TITLE)
    line(wording.NET, style.SUBTITLE)
    highlight(
        grid, line(jackets.counts(), style.ANSWER.but(size=10)), jackets.sum_of("unmended") > 0, style.BAD
    )
    line(alarm, ALARM)
    table, used = _ByStorey(book, grid, storeys), {}
    for name, about in QUANTITIES.items():
        head = about.label + f" ({about.unit})"
        used[name] = table.add(head, table.sums(jackets, name), VALUE.showing(about), f"total_{name}")
    grid.add_row(height=7)
    line(_PRICES, style.HEADING)
    preference = quantity("technique").but(name=output_format.PREFERRED, label=_PREFERRED)
    unit_prices = {
        name: _input(book, grid, about, settings.get(name)) for name, about in prices.PRICES.items()
    }
    option = preference.option_named(settings.get("technique"))
    _input(book, grid, preference, option and option.label)
    rows = [
        dict(zip(used, (cell.ref for cell in cells), strict=True))
        for cells in zip(*used.values(), strict=True)
    ]
    costs = [or_dash(prices.is_priced(row, unit_prices), prices.cost(row, unit_prices)) for row in rows]
    table.add(
        prices.COST.label + f" ({prices.COST.unit})", costs, VALUE.but(number_format="#,##0"), "total_cost"
    )
    line(wording.UNPRICED, style.REMARK)
    line(jackets.caveats(), style.REMARK)
    return grid


def _input(book: Book, grid: Grid, about: Quantity, value: Any) -> Expr:
    row = grid.add_row()
    book.put(row, 1, about.label, style.TEXT, span=5)
    cell = book.put(row, 6, value, DATA, span=2, name=about.name, optional=True)
    book.put(row, 8, about.unit, style.UNIT)
    grid.validations.append(Validation(Area(cell, cell), about))
    return cell.ref
