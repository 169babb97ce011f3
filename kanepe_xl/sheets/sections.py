"""Sets a sheet's rows in numbered sections, each of which cites its codes once."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from kanepe_xl.catalog import Text, where
from kanepe_xl.expression.nodes import TRUE, Expr, apply
from kanepe_xl.sheets import style
from kanepe_xl.sheets.checks import CHECK_HEADS
from kanepe_xl.sheets.display import is_arithmetic
from kanepe_xl.sheets.grid import Area, Highlight, Row
from kanepe_xl.sheets.page import GAP, PRINTED, Page
from kanepe_xl.sheets.workings import READABLE

_UNCONFIRMED = Text("UNCONFIRMED", "ΑΝΕΠΙΒΕΒΑΙΩΤΟ")
_IDLE = Text(" — does not apply", " — δεν εφαρμόζεται")
_PLACE = re.compile(r" (?=§|\((?!\d{4}\))|κεφ\.|ch\.|chapter |Table |Πίν)")
_CODES_SPAN, _A_BLOCK = 5, 3


def in_sections(page: Page, rows: Sequence[Row], verdicts: Collection[Row]) -> list[Row]:
    """With gaps, numbers and the heads of checks. A heading with nothing to show is hidden."""
    arranged: list[Row] = []
    number = 0
    for section in split(page, rows):
        heading = section[0] if section[0] in page.headings else None
        shown = [row for row in section if row.height != 0 and row is not heading]
        if heading and not any(row.cells or (row.height and row.height > GAP) for row in shown):
            for row in section:
                row.height = 0
        elif heading:
            number += 1
            arranged += [page.gap()] if number > 1 else []
            page.headings[heading] = f"{number}. " + page.headings[heading]
            heading.cells[1].content = page.book.say(page.headings[heading])
        cite_once(page, heading, shown)
        _blank_idle_blocks(page, heading, shown)
        firsts = {next(run) for is_check, run in groupby(shown, verdicts.__contains__) if is_check}
        for row in section:
            arranged += [page.heads(CHECK_HEADS), row] if row in firsts else [row]
    return arranged


def split(page: Page, rows: Sequence[Row]) -> Iterator[Sequence[Row]]:
    starts = [at for at, row in enumerate(rows) if at == 0 or row in page.headings]
    return (rows[start:end] for start, end in zip(starts, [*starts[1:], None], strict=False))


def cite_once(page: Page, heading: Row | None, rows: Sequence[Row]) -> None:
    """Moves the names of the codes to the heading, numbered if there are several. The rows keep the clauses."""
    cells = [page.clauses[row] for row in rows if row in page.clauses]
    cited = {
        cell: [(*_PLACE.split(each, 1), "")[:2] for each in re.split("[;·] ", cell.content) if each]
        for cell in cells
    }
    codes = list(dict.fromkeys(code for each in cited.values() for code, _ in each))
    if heading and codes:
        marks = {code: f"[{at}] " * (len(codes) > 1) for at, code in enumerate(codes, 1)}
        heading.cells[1].span = PRINTED - _CODES_SPAN
        listed = "  ".join(marks[code] + code for code in codes)
        page.put(heading, PRINTED - _CODES_SPAN + 1, listed, style.HEADING_NOTE, span=_CODES_SPAN)
        for cell, each in cited.items():
            cell.content = "; ".join((marks[code] + place).strip() or code for code, place in each)
    for cell in cells:
        if cell.row in page.unconfirmed:
            cell.content, cell.style = (
                f"{cell.content} {page.book.say(_UNCONFIRMED)}".strip(),
                cell.style.but(colour=style.UNCONFIRMED.colour),
            )


def _blank_idle_blocks(page: Page, heading: Row | None, rows: Sequence[Row]) -> None:
    """Without macros no row can hide itself, so a block that does not apply turns blank, and its heading says so."""
    under = {
        row: _parts(page.conditions.get(row, TRUE)) for row in rows if row.cells and not _takes_input(row)
    }
    for applies in dict.fromkeys(part for parts in under.values() for part in parts):
        named = page.book.guards.workings.named(applies)
        if named.size > READABLE or not is_arithmetic(named):
            continue
        governed = {row for row, parts in under.items() if applies in parts}
        for block in [list(run) for is_governed, run in groupby(rows, governed.__contains__) if is_governed]:
            if len(block) < _A_BLOCK:
                continue
            idle = page.spare(apply("if_error", ~named, False))
            held = page.book.cells[idle]
            fixed = page.book.refer_to(Area(held, held), partial(page.book.values.__getitem__, idle))
            if heading and len(block) == len(rows):
                title = page.book.say(page.headings[heading])
                heading.cells[1].content = where(idle, title + page.book.say(_IDLE), heading.cells[1].content)
            else:
                del block[0]  # Its dash stands for the rest.
            corners = (replace(block[at].cells[1], column=column) for at, column in ((0, 1), (-1, PRINTED)))
            block[0].grid.highlights.insert(
                0, Highlight(Area(next(corners), next(corners)), fixed, style.UNSEEN)
            )


def _parts(applies: Expr) -> dict[Expr, None]:
    return dict.fromkeys(applies.args if applies.op == "and" else [] if applies is TRUE else [applies])


def _takes_input(row: Row) -> bool:
    return any(cell.style.colour == style.INPUT.colour for cell in row.cells.values())
