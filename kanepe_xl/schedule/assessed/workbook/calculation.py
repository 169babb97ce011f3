"""The full assessment sheet: for the column picked in a drop-down and, if wanted, for each column."""

from typing import Any

import numpy as np

from kanepe_xl.catalog import Option, Quantity, Text, quantity, where
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.schedule.assessed import wording
from kanepe_xl.schedule.assessed.model import name_of
from kanepe_xl.schedule.assessed.results import CHECKS
from kanepe_xl.schedule.assessed.run import Assessment
from kanepe_xl.schedule.assessed.workbook.cases import Cases, new_sheet
from kanepe_xl.schedule.assessed.workbook.columns import Columns
from kanepe_xl.schedule.assessed.workbook.listing import DATA, Listing
from kanepe_xl.schedule.assessed.workbook.summary import Summary
from kanepe_xl.sheets import page, style, title_block
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Area, Grid, Validation
from kanepe_xl.sheets.phrases import joined
from kanepe_xl.templates.assessment.basis import Basis

_TAB, _LINKS = Text("Calculation", "Υπολογισμός"), Text("Links", "Σύνδεσμοι")
_SHOWN = Quantity(
    "case_shown",
    "",
    "",
    Text("Show the case that governs", "Ο κρίσιμος συνδυασμός για"),
    options=(
        Option("column", Text("the column", "το υποστύλωμα")),
        *(option for option in quantity("governs").options if option.key in CHECKS),
        Option("jacket", Text("the jacket", "την ενίσχυση")),
    ),
)
_RANKS = {"jacket": "jacket rank"} | {check: f"ratio_{check} or 0" for check in CHECKS}
_WHOLE_COLUMN = Text(
    "This sheet is one load case. In all its cases the column has the ratio {ratio!s}: {status!s}. ",
    "Το φύλλο αφορά έναν συνδυασμό. Σε όλους τους συνδυασμούς το υποστύλωμα έχει λόγο {ratio!s}: {status!s}. ",
)


def add_picked(
    book: Book, assessment: Assessment, basis: Basis, columns: Columns, summary: Summary, cases: Cases
) -> Grid:
    """It opens on the column with the largest ratio."""
    label = summary.working("label", _label(summary))
    # MATCH on the label itself would ignore case, and take * and ? for wildcards.
    summary.working("is picked"), cases.working("picked rank"), cases.working("is picked")
    row, number, rank, case = (
        book.put(
            cases.grid.rows[0],
            cases.cells["is picked"].column - at,
            None,
            style.WORKING,
            name=f"picked_{name}_used",
        )
        for at, name in enumerate(("row", "number", "rank", "case"))
    )
    settings: dict[str, Any] = {name: cases.item_or_empty(name, case.ref) for name in cases.inputs}
    worst = int(np.argmax([column.ratios["ratio"] or 0 for column in assessment.columns]))
    settings["member"] = summary.table.rows.values(book, label)[worst]
    grid = new_sheet(book, basis, columns, _TAB, settings=settings).page.grid
    member = book.names[None, "member"]
    grid.validations.append(
        Validation(Area(member, member), summary.table.rows.padded_column(summary.cells["label"]))
    )
    shown = _SHOWN.read(
        _add_case_rows(book, grid, cases.item_or_empty("case", case.ref), _whole_column(summary, row.ref)),
        book.lang,
    )

    summary.fill(**{"is picked": where(apply("exact", label, member.ref), 1, 0)})
    row.content = summary.first_marked("is picked", 1)
    number.content = apply("if_error", summary.item("number", row.ref), 0)
    by_choice = np.select(
        [shown == key for key in _RANKS], [cases[name] for name in _RANKS.values()], cases["rank"]
    )
    rank.content = cases.by_number.largest(cases.cells["picked rank"], number.ref)
    is_picked = (cases.number == number.ref) & (cases["picked rank"] == rank.ref)
    cases.fill(**{"picked rank": by_choice, "is picked": where(is_picked, 1, 0)})
    case.content = cases.first_marked("is picked", 1)
    return grid


def add_one_each(
    book: Book, assessment: Assessment, basis: Basis, columns: Columns, summary: Summary, cases: Cases
) -> Grid:
    """Each sheet is tied to its column's number by a hidden table, which no sorting disturbs."""
    members = assessment.building.columns
    links = Listing(book, "links", _LINKS, 1 + np.arange(len(members)))
    links.grid.hidden = True
    row = links.working("summary's row", summary.position(links.number))
    case = links.working("case's row", summary.item("case's row", row))
    name = cases.item_or_empty("case", case)
    member = links.working(
        "member", joined(summary.item_or_empty("label", row), where(name == "", "", " · "), name)
    )
    settings = {name: cases.item_or_empty(name, case) for name in cases.inputs} | {"member": member}
    first, *others = map(name_of, members)
    grid = new_sheet(book, basis, columns, first, local_names=True, settings=settings).page.grid
    links.table.copy_for_each_row(grid, others)
    return grid


def _label(summary: Summary) -> Expr:
    storey, name = summary["storey"], where(summary["id"] == "", joined("#", summary.number), summary["id"])
    return joined(storey, where(storey == "", "", " "), name)


def _whole_column(summary: Summary, row: Expr) -> Expr:
    ratio = summary.item("ratio", row)
    rounded = apply("if_error", apply("round", ratio, 3), ratio)
    words = summary.say(_WHOLE_COLUMN, ratio=rounded, status=summary.item("status", row))
    return apply("if_error", words, "")


def _add_case_rows(book: Book, grid: Grid, case: Expr, whole_column: Expr) -> Expr:
    """Under the title block: the load case, the drop-down that picks it, and the verdict on all cases."""
    row, verdict = grid.insert_rows(title_block.ROWS, 2)
    book.put(row, 1, wording.CASE, style.TEXT.but(bold=True), span=2)
    book.put(row, 3, joined(case, ""), style.LINKED.but(align="left"), span=4)
    book.put(row, 7, _SHOWN.label, style.TEXT.but(bold=True), span=3)
    cell = book.put(row, 10, _SHOWN.options[0].label, DATA, span=3, name=_SHOWN.name, optional=True)
    grid.validations.append(Validation(Area(cell, cell), _SHOWN))
    book.put(verdict, 1, whole_column, style.FORMULA, span=page.PRINTED)
    return cell.ref
