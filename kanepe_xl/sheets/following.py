"""Sheets that build on a workbook's first sheet."""

from kanepe_xl.catalog import Text, where
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.sheets.checks import ERROR
from kanepe_xl.sheets.sheet import CalcSheet


def following_sheet(main: CalcSheet, prefix: str, tab: Text, title: Text, subtitle: Text) -> CalcSheet:
    """A sheet with the title block of ``main``."""
    member = apply("join", main.book.names[None, "member"].ref, "")
    settings = main.book.settings | {f"{prefix}member": member}
    return CalcSheet(main.book, tab, title, subtitle, prefix=prefix, settings=settings)


def finish_together(main: CalcSheet, *following: CalcSheet) -> None:
    """The first sheet's errors are those of the others too, and silence the errors that they cause there."""
    main.finish()
    failed = main.cells["status"].ref == main.book.say(ERROR)
    for sheet in following:
        sheet.checks.errors += main.checks.errors
        sheet.finish()
        for ref in set(sheet.checks.errors) - set(main.checks.errors):
            cell = main.book.cells[ref]
            cell.content = where(failed, "", cell.content) if isinstance(cell.content, Expr) else cell.content
