"""Puts the rows of a finished calculation sheet in the order in which they are read."""

from typing import Any

from kanepe_xl.catalog import Text, where
from kanepe_xl.catalog.quantity import QUANTITIES
from kanepe_xl.expression.nodes import TRUE, Expr, apply
from kanepe_xl.sheets import sections, style, title_block
from kanepe_xl.sheets.checks import Checks
from kanepe_xl.sheets.first_page import add_first_page
from kanepe_xl.sheets.formula_rows import Formula, write_formulas
from kanepe_xl.sheets.grid import Cell, Grid, Row
from kanepe_xl.sheets.page import PRINTED, Page

_UNCONFIRMED = Text(
    "UNCONFIRMED: this formula has not been compared with the text of the standard. Check it before you sign.",
    "ΑΝΕΠΙΒΕΒΑΙΩΤΟ: ο τύπος δεν έχει αντιπαραβληθεί με το κείμενο του κανονισμού. Ελέγξτε τον πριν υπογράψετε.",
)
_SOME_UNCONFIRMED = Text(
    "Formulas marked UNCONFIRMED have not been compared with the text of the standard. Check them before you sign.",
    "Οι τύποι με την ένδειξη ΑΝΕΠΙΒΕΒΑΙΩΤΟ δεν έχουν αντιπαραβληθεί με το κείμενο του κανονισμού. Ελέγξτε τους πριν υπογράψετε.",
)


def labelled_row(page: Page, label: Text, content: Any) -> Cell:
    row = page.add_row()
    page.put(row, 1, label, style.ANSWER.but(size=9, bold=False), span=3)
    return page.put(row, 4, content, style.ANSWER.but(size=9), span=PRINTED - 3)


class Arrangement:
    """Gathers the ``formulas`` and the ``answers``, each with its label."""

    def __init__(self, checks: Checks, title: Text, first_page: bool | None, linked: bool) -> None:
        self.checks, self.page = checks, checks.page
        self._title, self._first_page, self._linked = title, first_page, linked
        self._annexes: dict[Text, tuple[Grid, Text]] = {}
        self.formulas: list[Formula] = []
        self.answers: dict[Cell, Text] = {}

    def annex(self, tab: Text, title: Text) -> Grid:
        if tab not in self._annexes:
            self._annexes[tab] = self.page.new_grid(tab), title
        return self._annexes[tab][0]

    def complete(self, end_of_body: int) -> None:
        """The status has been added from ``end_of_body`` on."""
        page, checks, grid = self.page, self.checks, self.page.home
        alone = bool(grid.sketch or not page.prefix) if self._first_page is None else self._first_page
        title, body = grid.rows[: title_block.ROWS], grid.rows[title_block.ROWS : end_of_body]
        for cell, label in self.answers.items():
            labelled_row(page, label, cell.ref).room = cell.room
            cell.row.height = 0 if alone else cell.row.height
        # An annex's check is cited there, and stays there.
        checks.leading = [row for row in checks.leading if alone and row.grid is grid]
        if alone:
            if page.unconfirmed:
                checks.note(self._if_any_applies(page.unconfirmed, _SOME_UNCONFIRMED + " "))
            add_first_page(
                checks, checks.display, [*body, *(r for g, _ in self._annexes.values() for r in g.rows)]
            )
            if not self._linked:
                title_block.add_legend(page, above_data=True)
        else:
            grid.sketch = None
        top = [*title, *grid.rows[end_of_body:]]
        grid.first_page_rows = len(top) * alone
        lines = write_formulas(checks.display, self.formulas)
        body = [row for row in body if row not in checks.leading]
        self._set(grid, top, body, lines, self._title if alone else None)
        grid.rows[len(top)].starts_page = alone
        for page.grid, heading in self._annexes.values():
            self._set(page.grid, [], list(page.grid.rows), lines, heading)
        page.grid = grid
        self._reword([grid, *(annex for annex, _ in self._annexes.values())])
        grid.printed_rows = len(grid.rows)
        grid.arrange([*grid.rows, checks.inputs.row, *page.spare_rows])

    def _set(
        self, grid: Grid, top: list[Row], body: list[Row], lines: dict[Row, Row], title: Text | None
    ) -> None:
        page = self.page
        heads = title_block.add_page_heads(
            page, title, with_steps=any(row in page.quantities for row in body)
        )
        legend = (
            [] if self._linked or grid is not page.home else [title_block.add_legend(page, above_data=False)]
        )
        body = [each for row in body for each in (row, lines.get(row)) if each]
        body = sections.in_sections(page, body, self.checks.verdicts)
        if unconfirmed := page.unconfirmed.intersection(body):
            next(row for row in reversed(body) if row.height != 0).keep_with_next = True
            caveat = self._if_any_applies(unconfirmed, _UNCONFIRMED)
            cell = page.wide_row(caveat, style.UNCONFIRMED.but(border=None))
            cell.room = len(page.book.say(_UNCONFIRMED))
            body.append(cell.row)
        grid.arrange([*top, *heads, *legend, *body])
        grid.titles_from, grid.title_rows = heads[0].number, heads[-1].number

    def _if_any_applies(self, rows: set[Row], words: Text) -> Any:
        page, text = self.page, self.page.book.say(words)
        conditions = [applies for row, applies in page.conditions.items() if row in rows]
        if len(conditions) < len(rows) or any(applies is TRUE for applies in conditions):
            return text
        applies = page.book.guards.guarded(apply("or", *conditions), TRUE, page.home.title)
        return apply("if_error", where(applies, text, ""), text)

    def _reword(self, grids: list[Grid]) -> None:
        """Sentences only: a symbol, a formula and whatever a user types stay as they are."""
        known = QUANTITIES | {about.name: about for about in self.page.quantities.values()}
        printed = {formula.cell for formula in self.formulas if formula.words is None}
        for cell in (cell for grid in grids for cell in grid.cells() if cell.row.height != 0):
            is_sentence = cell.span > 2 and cell not in printed and cell.style != style.FORMULA_LINE
            if (
                is_sentence
                and not cell.name
                and not cell.ref.data.optional
                and isinstance(cell.content, str | Expr)
            ):
                cell.content = self.checks.display.reworded(cell.content, known)
