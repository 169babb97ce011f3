"""The full assessment sheet: for the column picked in a drop-down and, if wanted, for each column."""

from typing import Any

import numpy as np

from kanepe_xl.catalog import Option, Quantity, Text, quantity, where
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.schedule.assessed import wording
from kanepe_xl.schedule.assessed.results import CHECKS, RATIOS
from kanepe_xl.schedule.assessed.workbook.cases import Cases
from kanepe_xl.schedule.assessed.workbook.jackets import Jackets
from kanepe_xl.schedule.assessed.workbook.listing import DATA, highlight
from kanepe_xl.schedule.assessed.workbook.summary import STALE, Summary
from kanepe_xl.sheets import page, style, title_block
from kanepe_xl.sheets.checks import NOTHING
from kanepe_xl.sheets.grid import Area, Grid, Validation
from kanepe_xl.sheets.phrases import joined, number_text

_TAB = Text("Calculation", "Υπολογισμός")
_SHOWN = Quantity(
    "case_shown",
    "",
    "",
    Text("Governing for", "Ο κρίσιμος για"),
    options=(
        Option("column", Text("the column", "το υποστύλωμα")),
        *(option for option in quantity("governs").options if option.key in CHECKS),
        Option("jacket", Text("the jacket", "την ενίσχυση")),
    ),
)
_RANKS = {"jacket": "jacket rank"} | {check: f"ratio_{check} or 0" for check in CHECKS}
_AS_IT_STANDS = Text(
    "This sheet is one load case. Over all cases: {status!s}, λ = {ratio!s} (rotation {ratio_rotation_h!s} along h and "
    "{ratio_rotation_b!s} along b; shear {ratio_shear_h!s} and {ratio_shear_b!s}). ",
    "Το φύλλο αφορά έναν συνδυασμό. Για όλους: {status!s}, λ = {ratio!s} (στροφή {ratio_rotation_h!s} κατά h και "
    "{ratio_rotation_b!s} κατά b· διάτμηση {ratio_shear_h!s} και {ratio_shear_b!s}). ",
)
_IN_A_JACKET = Text(
    "With the jacket: {status!s}, λ = {ratio!s}. ", "Με την ενίσχυση: {status!s}, λ = {ratio!s}. "
)
_ROOM = 300  # Letters: both verdicts, and the warning after an edit.


class Calculations:
    def __init__(self, summary: Summary, jackets: Jackets, cases: Cases) -> None:
        self._book, self._summary, self._cases = summary.book, summary, cases
        storey, name = (
            summary["storey"],
            where(summary["id"] == "", joined("#", summary.number), summary["id"]),
        )
        summary.working("label", joined(storey, where(storey == "", "", " "), name))
        self._add_verdict(jackets)

    def add_picked(self, first: int) -> Grid:
        """``first`` is the place of the column that it opens on."""
        book, summary, cases = self._book, self._summary, self._cases
        settings: dict[str, Any] = {"member": summary.table.rows.values(book, summary["label"])[first]}
        row, number, rank, case = (
            cases.single(f"picked_{name}_used") for name in ("row", "number", "rank", "case")
        )
        settings |= {name: cases.item_or_empty(name, case.ref) for name in cases.inputs}
        grid = cases.new_sheet(book, _TAB, settings=settings).page.grid
        member = book.names[None, "member"]
        labels = summary.table.rows.padded_column(summary.cells["label"])
        grid.validations.append(Validation(Area(member, member), labels))
        self._state_verdict(
            grid, *(summary.item_or_empty(name, row.ref) for name in ("verdict", "is unsafe"))
        )
        shown = self._add_choice_of_case(grid, cases.item_or_empty("case", case.ref))

        # MATCH on the label itself would ignore case, and take * and ? for wildcards.
        summary.working("is picked", where(apply("exact", summary["label"], member.ref), 1, 0))
        row.content = summary.first_marked("is picked", 1)
        number.content = apply("if_error", summary.item("number", row.ref), 0)
        ranks = [cases[name] for name in _RANKS.values()]
        by_choice = cases.working(
            "picked rank", np.select([shown == key for key in _RANKS], ranks, cases["rank"])
        )
        rank.content = cases.by_number.largest(cases.cells["picked rank"], number.ref)
        cases.working("is picked", where((cases.number == number.ref) & (by_choice == rank.ref), 1, 0))
        case.content = cases.first_marked("is picked", 1)
        return grid

    def add_one_each(self, titles: list[str]) -> Grid:
        """Each shows the case that governs its column."""
        summary, cases = self._summary, self._cases
        settings = {name: cases.item_or_empty(name, summary.governing) for name in cases.inputs}
        settings["member"] = joined(
            summary["label"], where(summary["case"] == "", "", " · "), summary["case"]
        )
        grid = cases.new_sheet(self._book, titles[0], local_names=True, settings=settings).page.grid
        self._state_verdict(grid, joined(summary["verdict"], ""), summary["is unsafe"])
        summary.table.copy_for_each_row(grid, titles[1:])
        return grid

    def _add_verdict(self, jackets: Jackets) -> None:
        """One case may pass, with or without the jacket, where another does not."""
        summary = self._summary
        row = summary.working("jacket's row", jackets.position(summary.number))

        def stated(words: Text, status: Expr, **ratios: Expr) -> Expr:
            texts = {
                n: apply("if_error", number_text(r, 3, self._book.lang), NOTHING) for n, r in ratios.items()
            }
            return summary.say(words, status=status, **texts)

        has_one, is_stale, unmended = (
            jackets.item_or_empty(name, row) for name in ("has jacket", "stale", "unmended")
        )
        after = stated(_IN_A_JACKET, jackets.item("shown", row), ratio=jackets.item("after", row))
        stale = (summary["stale"] == 1) | (is_stale == 1)
        before = stated(_AS_IT_STANDS, summary["shown"], **{name: summary[name] for name in RATIOS})
        summary.working(
            "verdict", joined(before, where(has_one == 1, after, ""), where(stale, self._book.say(STALE), ""))
        )
        summary.working("is unsafe", where(stale | (unmended != 0) | (summary["refused"] > 0), 1, 0))

    def _state_verdict(self, grid: Grid, verdict: Expr, is_unsafe: Expr) -> None:
        (row,) = grid.insert_rows(title_block.ROWS, 1)
        cell = self._book.put(row, 1, verdict, style.FORMULA.but(bold=True), span=page.PRINTED)
        cell.room = _ROOM
        flag = self._book.put(row, page.HELPERS[0], +is_unsafe, style.HELPER)
        highlight(grid, cell, flag.ref == 1, style.BAD)

    def _add_choice_of_case(self, grid: Grid, case: Expr) -> Any:
        book, (row,) = self._book, grid.insert_rows(title_block.ROWS - 1, 1)
        book.put(row, 1, wording.CASE, style.TEXT.but(bold=True), span=2)
        book.put(row, 3, joined(case, ""), style.LINKED.but(align="left"), span=4)
        book.put(row, 7, _SHOWN.label, style.TEXT.but(bold=True), span=2)
        look = DATA.but(align="left")
        cell = book.put(row, 9, _SHOWN.options[0].label, look, span=4, name=_SHOWN.name, optional=True)
        grid.validations.append(Validation(Area(cell, cell), _SHOWN))
        return _SHOWN.read(cell.ref, book.lang)
