"""The summary: for each column, the largest ratios of its load cases, and its verdict."""

from typing import Any

import numpy as np

from kanepe_xl.catalog import Text, where
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.methods.assessment.verdict import NOT_CHECKED
from kanepe_xl.schedule.assessed import output_format, wording
from kanepe_xl.schedule.assessed.screening import NO_CASE
from kanepe_xl.schedule.assessed.workbook import columns as columns_sheet
from kanepe_xl.schedule.assessed.workbook.columns import Columns
from kanepe_xl.schedule.assessed.workbook.listing import ALARM, VALUE, Listing, differs, highlight, or_dash
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import ERROR, FAILS, OK, WARNING
from kanepe_xl.sheets.phrases import joined

TAB = Text("Summary", "Σύνοψη")
COUNTED = ("all", "failing", "warned", "refused")
_UNLISTED = Text(
    "The sheet {tab} must have this number once. ", "Το φύλλο {tab} πρέπει να έχει αυτό τον Α/Α μία φορά. "
).format(tab=columns_sheet.TAB)
_NO_COUNT = Text("The count must be a whole number. ", "Το πλήθος πρέπει να είναι ακέραιος. ")
STALE = Text(
    "Edited since its other load cases were screened out: one of them may now govern. ",
    "Άλλαξε μετά την απαλοιφή των λοιπών συνδυασμών: ίσως είναι πλέον κρίσιμος κάποιος από αυτούς. ",
)


class Summary(Listing):
    """``COUNTED`` are working columns that add up to the building's counts."""

    def __init__(self, book: Book, columns: Columns) -> None:
        count = columns.table.rows.row.count
        super().__init__(book, "summary", TAB, 1 + np.arange(count), lines=4)
        self._columns = columns
        self.add_names(columns)
        self.add("count", wording.COUNT, 7, VALUE)
        self.add("section", "b × h", 9.5, VALUE, unit="mm")
        for name, (head, below) in wording.RATIO_HEADS.items():
            self.add_ratio(name, head, below, main=name == "ratio")
        self.add_status()
        self.add("governs", wording.GOVERNS, 20, style.TEXT)
        self.add("case", wording.CASE, 12, style.TEXT)
        self.add_last("messages", wording.MESSAGES)
        self.row = self.working("column's row", columns.position(self.number))
        for name in ("rank", "in rotation", "signature", "errors", "stale"):
            self.working(name)
        self.fill_names(columns, self.row)

    def link(self, cases: Listing, screened_out: Any) -> None:
        """``screened_out`` counts each column's cases that are no live rows."""
        columns, number = self._columns, self.number

        def largest(name: str) -> Expr:
            return cases.by_number.largest(cases.cells[f"{name} or 0"], number)

        live = self.working("live cases", cases.by_number.total(cases.one, number))
        data = apply("if_error", columns.item("data signature", self.row), 0)
        self.fill(
            rank=cases.by_number.largest(cases.cells["rank"], number),
            signature=data + cases.by_number.total(cases.cells["signature"], number),
            count=apply("if_error", columns.item("count used", self.row), 1),
            section=joined(columns.item_or_empty("b", self.row), " × ", columns.item_or_empty("h", self.row)),
            **{"in rotation": cases.by_number.largest(cases.cells["fails in rotation"], number)},
        )
        self.governing = self.working("case's row", cases.first_marked("governing", number))
        self.fill(errors=self._errors(cases, live))
        sound = self["errors"] == ""
        self.fill(**{name: or_dash(sound, largest(name)) for name in wording.RATIO_HEADS})
        self.fill(
            governs=or_dash(sound, cases.item("governs", self.governing)),
            case=joined(cases.item_or_empty("case", self.governing), ""),
        )
        self.working("screened out", np.asarray(screened_out, float))
        edited = differs(self["signature"], self.freeze("signature then", self["signature"]))
        self.fill(stale=where((self["screened out"] > 0) & edited, 1, 0))
        self._conclude(cases)

    def _errors(self, cases: Listing, live: Expr) -> Any:
        say, columns = self.book.say, self._columns
        listed = apply("if_error", columns.item("namesakes", self.row), 0) == 1
        once = listed & (self.by_number.total(self.one, self.number) == 1)
        on_reading = columns.item_or_empty(output_format.ERROR, self.row)
        return np.select(
            [~once, on_reading != "", self["count"] == 0, live == 0],
            [say(_UNLISTED), on_reading, say(_NO_COUNT), say(NO_CASE)],
            cases.item_or_empty("errors", self.governing),
        )

    def _conclude(self, cases: Listing) -> None:
        say = self.book.say
        has_own = cases.item_or_empty("warnings", self.governing) != ""
        warned = self.working(
            "warning's row", where(has_own, self.governing, cases.first_marked("warned", self.number))
        )
        case = cases.item_or_empty("case", warned)
        warnings = joined(
            where(self["stale"] == 1, say(STALE), ""),
            self._columns.item_or_empty(output_format.WARNING, self.row),
            where(has_own | (case == ""), "", joined(case, ": ")),
            cases.item_or_empty("warnings", warned),
        )
        refused = self["errors"] != ""
        self.fill(messages=where(refused, self["errors"], warnings))
        conditions = [refused, self["ratio"] > 1, self["messages"] != ""]
        self.fill_status(np.select(conditions, [say(ERROR), say(FAILS), say(WARNING)], say(OK)))
        self.working("all", +self["count"])
        for name, word in zip(COUNTED[1:], (FAILS, WARNING, ERROR), strict=True):
            self.working(name, where(self["status"] == say(word), np.maximum(1, self["count"]), 0))
        for name in ("rotation", "shear"):
            self.working(
                name, where(refused, 0, np.maximum(self[f"ratio_{name}_h"], self[f"ratio_{name}_b"]))
            )
        self.working("largest", where(refused, 0, self["ratio"]))

    def counts(self) -> Expr:
        return self.say(wording.COUNTS, **{name: self.sum_of(name) for name in COUNTED})

    def finish(self, basis: Expr, screening: Text, alarm: Expr) -> None:
        lines = [
            (basis, style.SUBTITLE),
            (self.counts(), style.ANSWER.but(size=10)),
            (screening, style.REMARK),
            (alarm, ALARM),
        ]
        legend = [wording.READING + wording.UNCONFIRMED + NOT_CHECKED]
        _, counts, *_ = self.close(wording.TITLE, lines, legend)
        highlight(self.grid, counts, self.sum_of("failing") + self.sum_of("refused") > 0, style.BAD)
        highlight(self.grid, counts, self.sum_of("warned") > 0, style.CAUTION)
