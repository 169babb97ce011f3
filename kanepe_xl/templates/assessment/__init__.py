"""The assessment of one column under one load case, in both directions, and the jacket that mends it."""

from collections.abc import Sequence
from typing import Any

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods.assessment.verdict import assess
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.assessment import conclusion, jacket, steps
from kanepe_xl.templates.assessment.basis import Basis, add_basis, with_own_values
from kanepe_xl.templates.assessment.data import add_data

NAME = "assessment"
ABOUT = Text(
    "Assessment and strengthening of an existing column", "Αποτίμηση και ενίσχυση υφιστάμενου υποστυλώματος"
)
SUBTITLE = Text(
    "Rotation and shear, both directions and both ends",
    "Στροφή και διάτμηση, στις δύο διευθύνσεις και στα δύο άκρα",
)
TAB = Text("Assessment", "Αποτίμηση")


def describe(book: Book) -> None:
    _fill(CalcSheet(book, TAB, ABOUT, SUBTITLE), add_basis(book), in_building=False, own=())
    jackets = next(grid for grid in book.grids if grid.title == book.say(jacket.TAB))
    book.grids.remove(jackets)
    book.grids.insert(1, jackets)


def new_sheet(
    book: Book,
    basis: Basis,
    tab: Text | str = TAB,
    *,
    in_building: bool = False,
    own: Sequence[str] = (),
    **options: Any,
) -> CalcSheet:
    """``in_building`` leaves out the search for the least jackets, and asks what the other load cases need.

    ``own`` names the factors and materials that this column has an input of its own for.
    """
    sheet = CalcSheet(book, tab, ABOUT, SUBTITLE, **options)
    if in_building:
        sheet.keep_workings()
    _fill(sheet, basis, in_building, own)
    return sheet


def _fill(sheet: CalcSheet, basis: Basis, in_building: bool, own: Sequence[str]) -> None:
    column, demand, on_data = add_data(sheet, basis)
    chosen = jacket.add_choice(sheet, in_building)
    basis = with_own_values(sheet, basis, own)
    with collecting() as rules:
        verdict = assess(column, demand, basis.factors)
    with sheet.checks_about(None):
        steps.add_steps(sheet, verdict, basis.factors)
    conclusion.add_verdict(sheet, verdict, basis.factors, [*on_data, *rules])
    jacket.add_jacket(sheet, verdict, chosen, basis, in_building)
    sheet.finish()
