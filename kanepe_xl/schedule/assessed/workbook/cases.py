"""The load cases: a live row of the assessment sheet for each that governs, and a plain list of the others."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from kanepe_xl.catalog import Text, quantity, where
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.methods.assessment.data import CASE_FIELDS, COLUMN_FIELDS
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS
from kanepe_xl.methods.strengthening.takeoff import QUANTITIES
from kanepe_xl.schedule.assessed import model, output_format, wording
from kanepe_xl.schedule.assessed.remedies import UNBUILDABLE
from kanepe_xl.schedule.assessed.workbook.columns import Columns
from kanepe_xl.schedule.assessed.workbook.listing import Listing, or_dash, signature, stored
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import ERROR, FAILS, OK, WARNING
from kanepe_xl.sheets.phrases import joined
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates import assessment
from kanepe_xl.templates.assessment.basis import Basis
from kanepe_xl.templates.assessment.jacket import CHOSEN

TAB, OTHERS_TAB = Text("Cases", "Συνδυασμοί"), Text("Other cases", "Λοιποί συνδυασμοί")
# Above any ratio, so that a case with an error, or a jacket that cannot be built, is the one that governs.
WORST = UNBUILDABLE
_TITLE = Text("Load cases", "Συνδυασμοί φόρτισης")
_OTHERS_TITLE = Text("Load cases that govern nothing", "Μη κρίσιμοι συνδυασμοί")
_ABOUT = Text(
    "Each row is the whole calculation of one case; its steps are the folded columns. Compression is positive.",
    "Κάθε γραμμή είναι ο πλήρης υπολογισμός ενός συνδυασμού· τα βήματα είναι οι συμπτυγμένες στήλες. Θετική είναι η θλίψη.",
)
_HOW = Text(
    "To add a load case, copy a whole row, insert it among the others, and give it its column's number.",
    "Για νέο συνδυασμό αντιγράψτε μία ολόκληρη γραμμή, εισαγάγετέ την ανάμεσα στις άλλες και δώστε τον Α/Α του υποστυλώματος.",
)
_OTHERS_ABOUT = Text(
    "assess checked these, and checks them again when it reads this workbook. No formula uses them, "
    "and only the first are printed.",
    "Το assess τους έλεγξε, και τους ελέγχει ξανά όταν διαβάζει αυτό το βιβλίο. Κανένας τύπος δεν τους χρησιμοποιεί, "
    "και τυπώνονται μόνο οι πρώτοι.",
)
_NO_COLUMN = Text("No column has this number. ", "Κανένα υποστύλωμα δεν έχει αυτό τον Α/Α. ")
_AFTER = Text("With the jacket", "Με την ενίσχυση")


class Cases(Listing):
    """``inputs`` names the row's cell for each input of the assessment sheet."""

    def __init__(self, book: Book, cases: model.Cases, columns: Columns, basis: Basis) -> None:
        super().__init__(book, output_format.CASES, TAB, 1 + cases.column, typed=True)
        self._columns, self._basis = columns, basis
        self.add_names(columns)
        self.add_text("case", wording.CASE, list(cases.names), "case", least=12)
        used = [name for name in CASE_FIELDS if name == "axial" or name in _given(cases)]
        for name in used:
            self.add_field(CASE_FIELDS[name], _loads(cases, name), CASE_FIELDS[name].symbol, 8)
        for name, (head, below) in wording.RATIO_HEADS.items():
            self.add_ratio(name, head, below, main=name == "ratio")
        self.add_status()
        self.add_ratio("ratio_after", _AFTER)
        self.table.end_print_area()
        self.add("messages", wording.MESSAGES, 40, style.FORMULA.but(wrap=False))
        for name in (name for name in CASE_FIELDS if name not in used):
            self.add_field(CASE_FIELDS[name], [None], CASE_FIELDS[name].symbol, 8)
        self._row = self.working("column's row", columns.position(self.number))
        self.fill_names(columns, self._row)
        self.working("signature", signature(book, {about: self[name] for name, about in CASE_FIELDS.items()}))
        self.inputs = list(CASE_FIELDS)

    def calculate(self, summary: Listing, jackets: Listing) -> None:
        in_summary = self.working("summary's row", summary.position(self.number))
        in_jackets = self.working("jacket's row", jackets.position(self.number))
        own = [f"own_{name}" for name in self._columns.own]
        links = {name: self._columns.item_or_empty(name, self._row) for name in (*COLUMN_FIELDS, *own)}
        links["technique"] = jackets.item_or_empty("technique", in_jackets)
        for key, about in CHOSEN.items():
            links[about.name] = jackets.item_or_empty(AMOUNT_FIELDS[key].name, in_jackets)
        links["others_fail_in_rotation"] = self._flag(summary.item_or_empty("in rotation", in_summary))
        links["others_need_whole_height"] = self._flag(jackets.item_or_empty("whole height", in_jackets))
        for name, link in links.items():
            self.working(name, link)
        self.inputs += links
        source = Book(self.book.lang, self.book.edition, {name: self[name] for name in self.inputs})
        sheet = self.new_sheet(source)
        self._judge(sheet, joined(*source.errors))
        self._judge_jacket({name: cell.ref for name, cell in sheet.cells.items()})
        self._mark("governing", "rank", summary, in_summary)
        self._mark("jacket's case", "jacket rank", jackets, in_jackets)
        self.table.take_over(source)

    def new_sheet(self, book: Book, tab: Text | str = assessment.TAB, **options: Any) -> CalcSheet:
        return assessment.new_sheet(
            book, self._basis, tab, in_building=True, own=self._columns.own, **options
        )

    def _flag(self, number: Expr) -> Expr:
        return where(number == 1, self.book.say(YES.label), self.book.say(NO.label))

    def _judge(self, sheet: CalcSheet, wrong: Expr) -> None:
        say, found = self.book.say, {name: cell.ref for name, cell in sheet.cells.items()}
        errors = self.working("errors", where(apply("is_error", self._row), say(_NO_COLUMN), wrong))
        failures = set(sheet.checks.failures)
        warnings = joined(*(ref for ref in sheet.checks.warnings if ref not in failures))
        warnings = self.working("warnings", where(errors == "", warnings, ""))
        for name in wording.RATIO_HEADS:
            self.fill(**{name: or_dash(errors == "", found[name])})
            self.working(f"{name} or 0", where(errors == "", found[name], 0))
        self.working("rank", where(errors == "", found["ratio"], WORST))
        self.working(
            "governs", where(errors == "", sheet.labelled(quantity("governs"), found["governs"]), "")
        )
        self.working("fails in rotation", _as_number(found["fails_in_rotation_used"]))
        self.working("warned", where(warnings == "", 0, self.number))
        conditions = [errors != "", self["rank"] > 1, warnings != ""]
        self.fill_status(np.select(conditions, [say(ERROR), say(FAILS), say(WARNING)], say(OK)))
        self.fill(messages=joined(errors, warnings))

    def _judge_jacket(self, found: Mapping[str, Expr]) -> None:
        has_one = self.working("has jacket", _as_number(found["has_jacket_used"])) == 1
        shown = has_one & (self["errors"] == "")
        self.fill(ratio_after=or_dash(shown, found["ratio_after"]))
        rank = where(found["can_be_built_used"], found["ratio_after"], WORST)
        self.working("jacket rank", where(shown, apply("if_error", rank, WORST), 0))
        self.working("whole height", where(has_one, _as_number(found["needs_whole_height_used"]), 0))
        for name in ("to_build", *QUANTITIES):
            self.working(f"jacket: {name}", found[name])

    def _mark(self, name: str, rank: str, leader: Listing, position: Expr) -> None:
        """Holds the column's number in the row that has the column's highest rank."""
        self.working(
            name, apply("if_error", where(self[rank] == leader.item(rank, position), self.number, 0), 0)
        )

    def finish(self) -> None:
        self.close(_TITLE, [(_ABOUT, style.SUBTITLE)], [_HOW])


def add_other_cases(book: Book, cases: model.Cases) -> Expr:
    """Values alone, since there may be a million. Returns their signature."""
    listing = Listing(book, output_format.OTHER_CASES, OTHERS_TAB, 1 + cases.column, typed=True)
    listing.add("case", wording.CASE, 24, style.TEXT_INPUT.but(wrap=False), stored(cases.names), key="case")
    for name in _given(cases):
        about = CASE_FIELDS[name]
        listing.add(name, about.symbol, 11, style.INPUT, _loads(cases, name), unit=about.unit, key=name)
    listing.table.end_print_area()
    listing.close(_OTHERS_TITLE, [(_OTHERS_ABOUT, style.SUBTITLE)])
    listing.grid.landscape, listing.grid.printed_rows = False, listing.table.rows.row.number + 40
    return signature(book, {CASE_FIELDS[name]: listing.sum_of(name) for name in _given(cases)})


def _given(cases: model.Cases) -> list[str]:
    unread = {name for _, name in cases.unread}
    return [name for name, values in cases.values.items() if name in unread or not np.isnan(values).all()]


def _loads(cases: model.Cases, name: str) -> Any:
    values = stored(cases.values.get(name, np.full(len(cases), np.nan)))
    for (at, field), typed in cases.unread.items():
        if field == name:
            values[at] = typed
    return values


def _as_number(condition: Expr) -> Expr:
    return apply("if_error", where(condition, 1, 0), 0)
