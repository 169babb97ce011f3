"""A first page that stands alone: the data beside the sketch, the assumptions, the checks and the signatures."""

from collections.abc import Iterator, Sequence

from kanepe_xl.catalog import Text, where
from kanepe_xl.expression.nodes import Expr, apply, lift
from kanepe_xl.sheets import sections, style
from kanepe_xl.sheets.checks import CHECK_HEADS, Checks
from kanepe_xl.sheets.display import Display
from kanepe_xl.sheets.grid import Row
from kanepe_xl.sheets.page import PRINTED, VALUE
from kanepe_xl.sheets.phrases import joined, longest

SKETCH_COLUMN, SKETCH_SIDE = 9, 180  # The side is in points.
_DATA, _OTHER_DATA = Text("Data", "Δεδομένα"), Text("Other data", "Λοιπά δεδομένα")
_ASSUMPTIONS, _CHECKS = Text("Assumptions and notes", "Παραδοχές και σημειώσεις"), Text("Checks", "Έλεγχοι")
SIGNATURES = (
    Text("The engineer (signature, date)", "Ο μηχανικός (υπογραφή, ημερομηνία)"),
    Text("The checker (signature, date)", "Ο ελεγκτής (υπογραφή, ημερομηνία)"),
)
_SIGNATURE_HEIGHT = 52
_GIVEN = 0.8  # Of the longest that the data could come to: some are alternatives, and most numbers are short.
_SPACE = "\N{NO-BREAK SPACE}"


def add_first_page(checks: Checks, display: Display, body: Sequence[Row]) -> None:
    """Adds its rows to the grid, and takes the main checks and the notes out of ``body``."""
    page, grid = checks.page, checks.page.grid

    def heading(title: Text) -> Row:
        page.gap()
        return page.wide_row(title, style.HEADING, keep_with_next=True).row

    top, span = heading(_DATA), SKETCH_COLUMN - 1 if grid.sketch else PRINTED
    groups = _data(checks, display, body)
    for title, items in groups.items():
        stated = page.spare(joined(*items))
        if len(groups) > 1:
            page.put(page.add_row(), 1, where(stated == "", "", title), style.SUBHEADING, span=span)
        page.put(page.add_row(), 1, stated, style.PARAGRAPH, span=span).room = round(
            _GIVEN * sum(map(longest, items))
        )
    if grid.sketch:
        grid.sketch.rows = [*grid.rows[grid.rows.index(top) + 1 :], grid.add_row(height=1)]

    if checks.assumptions:
        heading(_ASSUMPTIONS)
        cells = [page.book.cells[ref] for ref in checks.assumptions]
        rooms = sorted(cell.room for cell in cells)
        # Seldom do more than half of the notes apply at once, and the row fits those that do when it is written.
        page.wide_row(joined(*checks.assumptions), style.PARAGRAPH).room = sum(rooms[len(rooms) // 2 :])
        for cell in cells:
            cell.row.height = 0

    if checks.leading:
        sections.cite_once(page, heading(_CHECKS), checks.leading)
        page.heads(CHECK_HEADS)
        grid.rows += checks.leading
    page.gap()
    row = grid.add_row(height=_SIGNATURE_HEIGHT)
    for column, span, label in zip((1, 8), (7, PRINTED - 7), SIGNATURES, strict=True):
        page.put(row, column, label, style.SIGNATURE, span=span)


def _data(checks: Checks, display: Display, body: Sequence[Row]) -> dict[str, list[Expr]]:
    """What was given, under the titles of the sections of data. Inputs that stand among the steps come last."""
    page, say = checks.page, checks.book.say
    groups: dict[str, list[Expr]] = {}
    others: list[Expr] = []
    for section in sections.split(page, body):
        start, _, title = say(page.headings.get(section[0], _DATA)).partition(": ")
        items = list(_items(checks, display, section))
        if start.startswith(say(_DATA)):
            groups.setdefault(title[:1].upper() + title[1:] or start, []).extend(items)
        else:
            others += items
    groups[say(_OTHER_DATA)] = others
    return {title: items for title, items in groups.items() if items}


def _items(checks: Checks, display: Display, rows: Sequence[Row]) -> Iterator[Expr]:
    for row in rows:
        if row in checks.inputs.given and row.height != 0:
            about, (value, shown) = checks.page.quantities[row], checks.inputs.given[row]
            is_word = about.options or VALUE not in row.cells
            name = (
                checks.book.say(about.label) + ": "
                if is_word or not about.symbol
                else f"{about.symbol}{_SPACE}={_SPACE}"
            )
            item = joined(name, value if is_word else display.number(value), display.unit(value) + " " * 5)
            yield apply("if_error", lift(where(shown, item, "")), "")
