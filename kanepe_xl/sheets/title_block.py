"""The top of a calculation sheet: who and what it is for, its status and its answer."""

from collections.abc import Sequence
from typing import Any

from kanepe_xl._version import __version__
from kanepe_xl.catalog import Text, where
from kanepe_xl.catalog.text import folded
from kanepe_xl.expression.nodes import EMPTY_TEXT, Expr, apply
from kanepe_xl.sheets import page as columns
from kanepe_xl.sheets import style
from kanepe_xl.sheets.checks import ERROR, FAILS, FALLS_SHORT, OK, REFERENCE, TONES, WARNING, Checks
from kanepe_xl.sheets.grid import Cell, Row
from kanepe_xl.sheets.page import Page
from kanepe_xl.sheets.phrases import joined

FIELDS = {
    "project": Text("Project", "Έργο"),
    "member": Text("Member", "Μέλος"),
    "engineer": Text("Engineer", "Μηχανικός"),
    "date": Text("Date", "Ημερομηνία"),
}
_NO_RESULT = Text(
    "A result cannot be worked out from these values. ",
    "Κάποιο αποτέλεσμα δεν υπολογίζεται με αυτές τις τιμές. ",
)
_IN_RANGE = Text("The data are in range.", "Τα δεδομένα είναι εντός ορίων.")
_ALL_WELL = Text(
    "The data are in range and every check holds.",
    "Τα δεδομένα είναι εντός ορίων και οι έλεγχοι ικανοποιούνται.",
)
_EDITIONS = {
    "plain": Text("plain formulas", "απλοί τύποι"),
    "addin": Text("needs the add-in", "απαιτεί το πρόσθετο"),
}
_LEGEND = Text(
    "Type in the yellow cells; one in italics is worked out unless you type over it. Compression is positive.",
    "Συμπληρώστε τα κίτρινα κελιά· τα πλάγια υπολογίζονται, εκτός αν γράψετε δική σας τιμή. Θετική είναι η θλίψη.",
)
_BELOW = Text(
    "The data are typed in below this page, ahead of the steps.",
    "Τα δεδομένα συμπληρώνονται μετά τη σελίδα αυτή, πριν από τα βήματα του υπολογισμού.",
)
# An error that says so is no mistake in the data.
_OUT_OF_REACH = Text("out of reach", "δεν επιτυγχάνεται")
_HEADS = (
    (columns.DESCRIPTION, columns.TEXT_SPAN, Text("Description", "Περιγραφή")),
    (columns.SYMBOL, 1, Text("Symbol", "Σύμβολο")),
    (columns.FORMULA, columns.TEXT_SPAN, Text("Formula", "Τύπος")),
    (columns.VALUE, 1, Text("Value", "Τιμή")),
    (columns.UNIT, 1, Text("Unit", "Μονάδα")),
    (columns.CLAUSE, 1, REFERENCE),
)
ROWS = 5  # Of the title block, with the gap below it.
_STATUS_ROOM = 340


def edition_line(edition: str) -> Text:
    return f"kanepe-xl {__version__}, " + _EDITIONS[edition]


def add_title(checks: Checks, title: Text, subtitle: Text) -> None:
    page, inputs = checks.page, checks.inputs
    page.wide_row(title, style.TITLE)
    page.wide_row(subtitle + " · " + edition_line(page.book.edition), style.SUBTITLE)
    for position, (name, label) in enumerate(FIELDS.items()):
        row = page.grid.rows[-1] if position % 2 else page.grid.add_row()
        first = 1 + 6 * (position % 2)
        page.put(row, first, label, style.TEXT.but(bold=True), span=2)
        shared = None if name == "member" else page.book.names.get((None, name))
        if shared is None:
            # The first sheet holds them for the whole workbook, whatever its prefix.
            inputs.text(row, first + 2, name, span=4, prefixed=name == "member")
        else:
            inputs.text(row, first + 2, None, apply("join", shared.ref, ""), span=4)
    page.gap()


def add_status(checks: Checks, errors: list[Expr], results: Sequence[Expr]) -> tuple[Cell, Cell]:
    """One word for the sheet, and its errors or else its warnings. ``errors`` gains a last resort."""
    page, say = checks.page, checks.book.say
    row = page.grid.add_row()
    explained = page.put(row, columns.HELPERS[0], joined(*errors), style.HELPER).ref
    unexplained: Any = EMPTY_TEXT
    if results:
        unexplained = where((explained == "") & apply("is_error", joined(*results)), say(_NO_RESULT), "")
    errors.append(page.put(row, columns.HELPERS[1], unexplained, style.HELPER).ref)
    gravest_first = dict.fromkeys([*checks.failures, *checks.warnings])
    warnings = page.put(row, columns.HELPERS[2], joined(*gravest_first), style.HELPER).ref
    failed = joined(explained, errors[-1])
    word = where(joined(*checks.failures) != "", say(FAILS), where(warnings != "", say(WARNING), say(OK)))
    word = where(failed != "", say(ERROR), word)
    held = page.spare_row()
    status = page.put(held, 1, word, style.HELPER, "status")
    text = where(
        failed != "",
        failed,
        where(warnings != "", warnings, say(_ALL_WELL if checks.warnings else _IN_RANGE)),
    )
    messages = page.put(held, 2, text, style.HELPER, "messages")
    reach = say(_OUT_OF_REACH)
    unmet = checks.inputs.ok & (apply("substitute", explained, reach, "") != explained)
    shown = where(status.ref == say(FAILS), say(FALLS_SHORT), status.ref)
    shown = where(unmet, folded(reach).upper(), shown)
    word_shown = page.put(row, 1, shown, style.ANSWER.but(align="center"), span=3)
    text_shown = page.put(row, 4, messages.ref, style.FORMULA, span=columns.PRINTED - 3)
    text_shown.room = _STATUS_ROOM
    for cell in (word_shown, text_shown):
        for verdict, tone in TONES.items():
            page.highlight(cell, status.ref == say(verdict), tone)
    return status, messages


def add_page_heads(page: Page, title: Text | None, with_steps: bool) -> list[Row]:
    """What every later page starts with: whose calculation it is, and the heads of the steps' columns."""
    scope = page.home if page.home.local_names else None
    names = map(page.book.names.get, ((None, "project"), (scope, f"{page.prefix}member")))
    fields = (
        where(cell.ref == "", "", joined("  ·  " if title else "  ", cell.ref)) for cell in names if cell
    )
    running = page.wide_row(
        joined(page.book.say(title or ""), *fields), style.SUBHEADING.but(wrap=False), True
    )
    return [running.row, *([page.heads(_HEADS)] if with_steps else [])]


def add_legend(page: Page, above_data: bool) -> Row:
    return page.wide_row(_BELOW if above_data else _LEGEND, style.REMARK, keep_with_next=not above_data).row
