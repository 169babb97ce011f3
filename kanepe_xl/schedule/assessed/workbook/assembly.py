"""Puts the sheets together, and words the lines that several of them carry."""

from typing import Any

import numpy as np

from kanepe_xl.catalog import Text, where
from kanepe_xl.catalog.outcome import InputError
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.methods.assessment.data import FACTOR_FIELDS
from kanepe_xl.schedule.assessed import form, wording
from kanepe_xl.schedule.assessed.model import Cases as CaseArrays
from kanepe_xl.schedule.assessed.run import Assessment
from kanepe_xl.schedule.assessed.workbook import calculation, cases, source
from kanepe_xl.schedule.assessed.workbook.columns import Columns
from kanepe_xl.schedule.assessed.workbook.jackets import Jackets
from kanepe_xl.schedule.assessed.workbook.listing import differs
from kanepe_xl.schedule.assessed.workbook.overview import Cover, add_bill
from kanepe_xl.schedule.assessed.workbook.summary import Summary
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.phrases import joined
from kanepe_xl.templates.assessment.basis import add_basis

# A live row has some 600 formulas, and a sheet 1,048,576 rows.
MOST_LIVE_CASES, MOST_OTHER_CASES = 30_000, 1_048_500
_TOO_MANY = Text(
    "A workbook holds up to {most} such load cases, not {count}. "
    "Narrow them with --cases, leave out --all-cases, or split the building.",
    "Ένα βιβλίο χωρά έως {most} τέτοιους συνδυασμούς, όχι {count}. "
    "Περιορίστε τους με --cases, παραλείψτε το --all-cases ή χωρίστε το κτίριο.",
)
_ALL_LIVE = Text(
    "Every load case is a live row of the sheet {tab}.",
    "Όλοι οι συνδυασμοί υπολογίζονται ζωντανά στο φύλλο {tab}.",
)
_SCREENED = Text(
    "Load cases checked: {all}. The {live} that govern are live rows of the sheet {tab}; after an edit, another may govern.",
    "Ελέγχθηκαν {all} συνδυασμοί. Οι {live} κρίσιμοι υπολογίζονται στο φύλλο {tab}· μετά από αλλαγή ίσως γίνει κρίσιμος άλλος.",
)
_STALE = Text(
    "EDITED: a load case that is not live may now govern. ",
    "ΕΓΙΝΑΝ ΑΛΛΑΓΕΣ: ίσως είναι πλέον κρίσιμος άλλος συνδυασμός. ",
)
_UNLINKED = Text(
    "The sheets no longer list the same columns and cases. ",
    "Τα φύλλα δεν έχουν πια τα ίδια υποστυλώματα και συνδυασμούς. ",
)
_RUN_AGAIN = Text(
    "Run assess on this workbook before you sign.", "Εκτελέστε το assess με αυτό το βιβλίο πριν υπογράψετε."
)


def assessed_book(
    assessment: Assessment,
    edition: str = "plain",
    all_cases: bool = False,
    one_each: bool = False,
    first_pages: bool = False,
) -> Book:
    building, settings = assessment.building, assessment.building.schedule.settings
    live, others = _divided(assessment, all_cases)
    given = {name: value for name, value in settings.items() if value is not None}
    book = Book(assessment.lang, edition, given)
    cover = Cover(book, settings)
    basis = add_basis(book)
    common = {name: basis.sheet.cells[name].ref for name in form.DEFAULTS}
    columns = Columns(book, building, common)
    summary, jackets, rows = (
        Summary(book, columns),
        Jackets(book, assessment, columns),
        cases.Cases(book, live, columns),
    )
    rows.calculate(basis, summary, jackets)
    jackets.link(rows)
    summary.link(rows, np.bincount(others.column, minlength=len(building.columns)))
    jackets.conclude(rows, summary)
    picked = calculation.add_picked(book, assessment, basis, columns, summary, rows)

    others_edited = _frozen(book, rows, cases.add_other_cases(book, others)) if len(others) else False
    stale = (summary.sum_of("stale") + jackets.sum_of("stale") > 0) | others_edited
    alarm = book.put(
        rows.grid.rows[1],
        rows.cells["signature"].column,
        _alarm(stale, columns, summary, jackets, rows),
        style.WORKING,
        name="needs_new_run",
    )
    alarm_line = joined(alarm.ref, "")
    stated = _basis_in_words(book, common, columns)
    screening = (_SCREENED if len(others) else _ALL_LIVE).format(
        all=len(building.cases), live=len(live), tab=cases.TAB
    )
    summary.finish(stated, screening, alarm_line)
    for listing in (columns, jackets, rows):
        listing.finish()
    cover.complete(building.storeys, summary, jackets, stated, screening, alarm_line)
    bill = add_bill(book, building.storeys, jackets, settings, alarm_line)
    source.add_source(book, building.schedule)
    first = [cover.grid, summary.grid, jackets.grid, bill, picked, columns.grid, rows.grid]
    book.grids[:] = dict.fromkeys([*first, *book.grids])
    if one_each:
        calculation.add_one_each(book, assessment, basis, columns, summary, rows)
    return book


def _divided(assessment: Assessment, all_cases: bool) -> tuple[CaseArrays, CaseArrays]:
    """The live cases and the others. A table cannot be empty, so a building without cases gets a blank one."""
    every = assessment.building.cases
    is_live = np.full(len(every), all_cases)
    is_live[assessment.governing_cases()] = True
    live, others = (every.taken(np.flatnonzero(among)) for among in (is_live, ~is_live))
    for part, most in ((live, MOST_LIVE_CASES), (others, MOST_OTHER_CASES)):
        if len(part) > most:
            raise InputError(_TOO_MANY.format(most=most, count=len(part)).of(assessment.lang))
    first = np.zeros(1, np.intp)
    return live if len(live) else CaseArrays(first, np.array([""], object), first, {}), others


def _frozen(book: Book, rows: cases.Cases, live: Expr) -> Any:
    """That a signature is no longer what it is now."""
    now, then = (
        book.put(rows.grid.rows[0], rows.cells["signature"].column + at, None, style.WORKING) for at in (0, 1)
    )
    now.content = live
    then.content = float(book.values[now.ref])
    return differs(now.ref, then.ref)


def _alarm(stale: Any, columns: Columns, summary: Summary, jackets: Jackets, rows: cases.Cases) -> Expr:
    say, listed = summary.book.say, columns.count_rows()
    unlinked = (summary.sum_of("one") != listed) | (jackets.sum_of("one") != listed)
    unlinked |= summary.sum_of("live cases") != rows.count_rows()
    reasons = joined(where(stale, say(_STALE), ""), where(unlinked, say(_UNLINKED), ""))
    return apply(
        "if_error", where(stale | unlinked, joined(reasons, say(_RUN_AGAIN)), ""), say(_UNLINKED + _RUN_AGAIN)
    )


def _basis_in_words(book: Book, common: dict[str, Expr], columns: Columns) -> Expr:
    own = columns.sum_of("own factors")
    factors = {name: common[name] for name in FACTOR_FIELDS}
    words = joined(
        columns.say(wording.BASIS, **factors), where(own > 0, columns.say(wording.OWN_FACTORS, count=own), "")
    )
    return apply("if_error", words, "")
