"""Puts the sheets together, and words the lines that several of them carry."""

import numpy as np

from kanepe_xl.catalog import Text, where
from kanepe_xl.catalog.outcome import InputError
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.methods.assessment.data import FACTOR_FIELDS
from kanepe_xl.schedule.assessed import form, wording
from kanepe_xl.schedule.assessed.model import Cases as CaseArrays
from kanepe_xl.schedule.assessed.model import name_of
from kanepe_xl.schedule.assessed.run import Assessment
from kanepe_xl.schedule.assessed.workbook import cases, source
from kanepe_xl.schedule.assessed.workbook.calculation import Calculations
from kanepe_xl.schedule.assessed.workbook.columns import Columns
from kanepe_xl.schedule.assessed.workbook.jackets import Jackets
from kanepe_xl.schedule.assessed.workbook.listing import differs
from kanepe_xl.schedule.assessed.workbook.overview import Cover, add_bill
from kanepe_xl.schedule.assessed.workbook.summary import Summary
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
    summary, jackets = Summary(book, columns), Jackets(book, assessment, columns)
    rows = cases.Cases(book, live, columns, basis)
    rows.calculate(summary, jackets)
    jackets.link(rows)
    summary.link(rows, np.bincount(others.column, minlength=len(building.columns)))
    jackets.conclude(rows, summary)
    calculations = Calculations(summary, jackets, rows)
    picked = calculations.add_picked(
        int(np.argmax([each.ratios["ratio"] or 0 for each in assessment.columns]))
    )

    alarm = joined(rows.single("needs_new_run", _alarm(columns, summary, jackets, rows, others)).ref, "")
    stated = _basis_in_words(common, columns)
    screening = _SCREENED if len(others) else _ALL_LIVE
    screening = screening.format(all=len(building.cases), live=len(live), tab=cases.TAB)
    summary.finish(stated, screening, alarm)
    jackets.finish(alarm)
    columns.finish()
    rows.finish()
    cover.complete(building.storeys, summary, jackets, stated, screening, alarm)
    bill = add_bill(book, building.storeys, jackets, settings, alarm)
    source.add_source(book, building.schedule)
    first = [
        cover.grid,
        summary.grid,
        jackets.grid,
        bill,
        picked,
        basis.sheet.page.grid,
        columns.grid,
        rows.grid,
    ]
    book.grids[:] = dict.fromkeys([*first, *book.grids])
    if one_each:
        each = calculations.add_one_each([name_of(column) for column in building.columns])
        for grid in (picked, each) if first_pages else ():
            grid.print_first_page_only()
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


def _alarm(
    columns: Columns, summary: Summary, jackets: Jackets, rows: cases.Cases, others: CaseArrays
) -> Expr:
    """Empty while the live rows can be trusted to hold every case that governs."""
    book, say = summary.book, summary.book.say
    stale = summary.sum_of("stale") + jackets.sum_of("stale") > 0
    if len(others):
        now = rows.single("other_cases_now_used", cases.add_other_cases(book, others)).ref
        stale |= differs(now, rows.single("other_cases_then_used", float(book.values[now])).ref)
    listed, linked = columns.count_rows(), summary.sum_of("live cases")
    unlinked = (summary.sum_of("one") != listed) | (jackets.sum_of("one") != listed)
    unlinked |= (rows.count_rows() != linked) | (rows.sum_of("one") != linked)
    reasons = joined(where(stale, say(_STALE), ""), where(unlinked, say(_UNLINKED), ""))
    return apply(
        "if_error", where(stale | unlinked, joined(reasons, say(_RUN_AGAIN)), ""), say(_UNLINKED + _RUN_AGAIN)
    )


def _basis_in_words(common: dict[str, Expr], columns: Columns) -> Expr:
    own = columns.sum_of("own factors")
    factors = {name: common[name] for name in FACTOR_FIELDS}
    words = joined(
        columns.say(wording.BASIS, **factors), where(own > 0, columns.say(wording.OWN_FACTORS, count=own), "")
    )
    return apply("if_error", words, "")
