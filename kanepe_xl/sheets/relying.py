"""A sheet of common values that other sheets compute with, also those that become the rows of a wide table."""

from collections.abc import Iterator
from contextlib import contextmanager

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.sheets.checks import ERROR
from kanepe_xl.sheets.sheet import CalcSheet

_WRONG = Text("The sheet {tab} has an error.", "Το φύλλο {tab} έχει σφάλμα.")


@contextmanager
def unprefixed(sheet: CalcSheet) -> Iterator[None]:
    """Names made inside are the workbook's own; the sheet's status and checks keep its prefix."""
    prefix, sheet.page.prefix = sheet.page.prefix, ""
    try:
        yield
    finally:
        sheet.page.prefix = prefix


class Common:
    """What a finished sheet has established about its cells."""

    def __init__(self, sheet: CalcSheet) -> None:
        guards, cells = sheet.book.guards, sheet.book.cells
        own = {ref for ref, cell in cells.items() if cell.row.grid is sheet.page.grid}
        self._conditions = {ref: condition for ref, condition in guards.conditions.items() if ref in own}
        self._known = {expr: ref for expr, ref in guards.workings.known.items() if ref in own}
        self._assured = set(guards.assured)
        sound = sheet.cells["status"].ref != sheet.book.say(ERROR)
        self._rule = Rule("error", sound, _WRONG.format(tab=sheet.page.grid.title), {})

    def lend_to(self, sheet: CalcSheet) -> None:
        """A wrong common value becomes that sheet's error, and leaves it no result that rests on it."""
        guards = sheet.book.guards
        guards.conditions |= self._conditions
        guards.workings.known |= self._known
        guards.assured |= self._assured
        sheet.require("common", [self._rule])
