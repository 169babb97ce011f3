"""The values that hold for the whole building, unless a row has its own."""

from functools import cache
from typing import Any

from kanepe_xl.catalog import Quantity, Text
from kanepe_xl.expression.nodes import Expr
from kanepe_xl.schedule import takeoff
from kanepe_xl.schedule.fields import design_form, sheet_inputs
from kanepe_xl.schedule.output_format import DEFAULT_PREFIX
from kanepe_xl.sheets import page as columns
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.inputs import Inputs
from kanepe_xl.sheets.page import Page

_TAB = Text("Defaults", "Κοινές τιμές")
_TITLE = Text("Values for the whole building", "Κοινές τιμές για όλο το κτίριο")
_ABOUT = Text(
    "A row of the summary takes each of these, unless it has a value of its own in the column of that name.",
    "Κάθε γραμμή της σύνοψης παίρνει τις τιμές αυτές, εκτός αν έχει δική της στην ομώνυμη στήλη.",
)
_OPTIONAL = Text("optional", "προαιρετικό")
_REMARKS = {
    "wrapped_height": Text(
        "if empty, the clear height or 2·Ls; never over the clear height",
        "αν είναι κενό, το καθαρό ύψος ή 2·Ls· ποτέ πάνω από το καθαρό ύψος",
    )
}


@cache
def defaults() -> dict[str, tuple[Quantity, Any]]:
    """Each field that has a default, with that default; None leaves it empty."""
    inputs = sheet_inputs()
    of_sheet = {
        name: (inputs.quantities[name], None if cell.ref.data.optional else cell.content)
        for name, cell in inputs.cells.items()
        if name in design_form().shared
    }
    return of_sheet | {name: (about, takeoff.DEFAULTS[name]) for name, about in takeoff.INPUTS.items()}


def add_defaults(book: Book, settings: dict[str, Any]) -> dict[str, Expr]:
    """The sheet, and its cells by field."""
    page = Page(book, _TAB, DEFAULT_PREFIX, local_names=False)
    inputs = Inputs(page, {DEFAULT_PREFIX + name: value for name, value in settings.items()})
    page.wide_row(_TITLE, style.TITLE)
    page.wide_row(_ABOUT, style.REMARK)
    page.grid.title_rows = 2
    page.grid.rows.append(inputs.row)
    inputs.row.number = page.grid.last_number
    for name, (about, value) in defaults().items():
        cell = inputs.place(page.quantity_row(about), columns.VALUE, about, value, value is None, name)
        inputs.watch(about, cell, cell.ref, book.say(_REMARKS.get(name, _OPTIONAL if value is None else "")))
    inputs.close()
    return {name: cell.ref for name, cell in inputs.cells.items()}
