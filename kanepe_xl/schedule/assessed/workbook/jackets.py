"""The sheet of jackets: each column's choice, its live check, and what it uses."""

from typing import Any

import numpy as np

from kanepe_xl.catalog import Text, quantity, where
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.methods.strengthening import TECHNIQUES, concrete
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS
from kanepe_xl.methods.strengthening.takeoff import QUANTITIES
from kanepe_xl.schedule.assessed import output_format, wording
from kanepe_xl.schedule.assessed.remedies import Remedy
from kanepe_xl.schedule.assessed.run import Assessment
from kanepe_xl.schedule.assessed.workbook.cases import WORST
from kanepe_xl.schedule.assessed.workbook.columns import Columns
from kanepe_xl.schedule.assessed.workbook.listing import (
    ALARM,
    VALUE,
    Listing,
    differs,
    highlight,
    or_dash,
    signature,
    stored,
)
from kanepe_xl.schedule.assessed.workbook.summary import STALE, Summary
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import ERROR, FAILS, NOTHING, OK, WARNING
from kanepe_xl.sheets.phrases import joined

TAB = Text("Jackets", "Ενισχύσεις")
_TITLE = Text("Strengthening of the columns", "Ενίσχυση υποστυλωμάτων")
_ABOUT = Text(
    "Pick a technique. The amounts are the least that assess found, and may be changed: the check follows.",
    "Επιλέξτε τεχνική. Οι ποσότητες είναι οι ελάχιστες που βρήκε το assess και μπορούν να αλλάξουν: ο έλεγχος ακολουθεί.",
)
_LEGEND = Text(
    "The ratio after is that of the column assessed again with its jacket, in every case, direction and end. An empty "
    "amount means that none was needed or found: the reasons lie to the right. ",
    "Ο λόγος μετά προκύπτει από νέα αποτίμηση με την ενίσχυση, σε κάθε συνδυασμό, διεύθυνση και άκρο. Κενή ποσότητα σημαίνει "
    "ότι δεν απαιτείται ή δεν βρέθηκε λύση: οι αιτίες βρίσκονται δεξιά. ",
)
_BEFORE, _AFTER = Text("Ratio before", "Λόγος πριν"), Text("Ratio after", "Λόγος μετά")
_NOT_CHOSEN = Text("No technique is chosen.", "Δεν έχει επιλεγεί τεχνική.")
_NO_AMOUNT = Text("This technique has no amount. ", "Η τεχνική αυτή δεν έχει ποσότητα. ")
_CANNOT_BE_BUILT = Text(
    "These sizes do not fit the section: see the spacing, the angles, the radius or the cover.",
    "Οι διαστάσεις αυτές δεν εφαρμόζονται στη διατομή: δείτε απόσταση, γωνιακά, ακτίνα ή επικάλυψη.",
)
_SEE_SUMMARY = Text("See its warning in the summary.", "Δείτε την προειδοποίηση στη σύνοψη.")
_WHY_NONE = Text("Why assess found none: ", "Γιατί το assess δεν βρήκε λύση: ")


class Jackets(Listing):
    """The columns of ``QUANTITIES`` are for all of a row's ``count``, and 0 unless its jacket passes."""

    def __init__(self, book: Book, assessment: Assessment, columns: Columns) -> None:
        count = len(assessment.columns)
        super().__init__(book, output_format.JACKETS, TAB, 1 + np.arange(count), lines=3)
        self._columns, self._members = columns, assessment.building.columns
        self._remedies = [assessment.remedies.of_columns.get(at, Remedy({})) for at in range(count)]
        self.add_names(columns)
        self.add("count", wording.COUNT, 7, VALUE)
        self.add_ratio("before", _BEFORE)
        self._add_choice()
        self.add_ratio("after", _AFTER, main=True)
        self.add_status()
        self.add_last("to_build", wording.TO_BUILD)
        for name, about in QUANTITIES.items():
            self.add(name, about.label, 11, VALUE.showing(about), unit=about.unit)
        self._add_found()
        for name in ("jacket rank", "whole height"):
            self.working(name)

    def _add_choice(self) -> None:
        own = [member.values for member in self._members]
        techniques = [
            values.get("technique", r.technique) for values, r in zip(own, self._remedies, strict=True)
        ]
        cell = self.add_field(quantity("technique"), techniques, quantity("technique").label, 19.5)
        cell.style = cell.style.but(wrap=True)
        for key, about in AMOUNT_FIELDS.items():
            amounts = [
                values.get(about.name, least) for values, least in zip(own, self._least(key), strict=True)
            ]
            material, amount = wording.AMOUNT_HEADS[key]
            self.add_field(about, amounts, material + " " + amount, 9)

    def _least(self, key: str) -> list[float | None]:
        return [remedy.alternatives[key].least if remedy.alternatives else None for remedy in self._remedies]

    def _add_found(self) -> None:
        say, look = self.book.say, style.FORMULA.but(wrap=False)
        for option in TECHNIQUES:
            reasons = [say(remedy.why_none(option.key) or "") for remedy in self._remedies]
            self.add(f"why {option.key}", _WHY_NONE + option.label, 30, look, stored(reasons))
        self.working("advice", stored([say(remedy.advice or _NOT_CHOSEN) for remedy in self._remedies]))
        found: dict[str, Any] = {about.name: self._least(key) for key, about in AMOUNT_FIELDS.items()}
        found["technique"] = [remedy.preselected for remedy in self._remedies]
        for name, values in found.items():
            self.working(output_format.FOUND + name, stored(values), key=output_format.FOUND + name)

    def link(self, cases: Listing) -> None:
        """What the cases need of this sheet, or give to it, before the summary has its verdicts."""
        for name in ("jacket rank", "whole height"):
            self.fill(**{name: cases.by_number.largest(cases.cells[name], self.number)})

    def conclude(self, cases: Listing, summary: Summary) -> None:
        say, number = self.book.say, self.number
        row = self.working("summary's row", summary.position(number))
        case = self.working("case's row", cases.first_marked("jacket's case", number))
        self.fill_names(summary, row)
        before = self.working("status before", apply("if_error", summary.item("status", row), say(ERROR)))
        once = self.by_number.total(self.one, number) == 1
        refused = self.working("refused", where((before == say(ERROR)) | ~once, 1, 0)) == 1
        rank, fails = self["jacket rank"], before == say(FAILS)
        has_one = self.working("has jacket", where(refused, 0, cases.item_or_empty("has jacket", case))) == 1
        stale = self._stale(summary, row, has_one)
        is_warned = (summary.item_or_empty("messages", row) != "") & ~stale
        self.fill(
            count=apply("if_error", summary.item("count", row), 1),
            before=apply("if_error", summary.item("ratio", row), NOTHING),
            after=or_dash(has_one & (rank < WORST), rank),
        )
        remarks = joined(where(stale, say(STALE), ""), where(is_warned, say(_SEE_SUMMARY), ""))
        conditions = [refused, where(has_one, rank > 1, fails), ~has_one, stale | is_warned]
        self.fill_status(np.select(conditions, [say(ERROR), say(FAILS), NOTHING, say(WARNING)], say(OK)))
        words: Any = joined(cases.item("jacket: to_build", case), " ", remarks)
        conditions = [refused, has_one & (rank >= WORST), has_one, fails]
        self.fill(to_build=np.select(conditions, ["", say(_CANNOT_BE_BUILT), words, self._why_none()], ""))
        mended = self.working("mended", where(has_one & (rank <= 1), self["count"], 0))
        self.working("unmended", where(self["status"] == say(FAILS), self["count"], 0))
        self.working(
            "largest", where(refused, 0, where(self["after"] == NOTHING, self["before"], self["after"]))
        )
        self.working("in concrete", where(self._technique == "concrete", mended, 0))
        for name in QUANTITIES:
            self.fill(**{name: where(mended > 0, mended * cases.item(f"jacket: {name}", case), 0)})

    @property
    def _technique(self) -> Any:
        return quantity("technique").read(self["technique"], self.book.lang)

    def _stale(self, summary: Summary, row: Expr, has_one: Any) -> Any:
        """Each technique's governing case is a live row, so the choice among them leaves nothing stale."""
        materials = self._columns.item("materials signature", summary.item("column's row", row))
        amounts = signature(self.book, {about: self[about.name] for about in AMOUNT_FIELDS.values()})
        now = self.working(
            "signature", apply("if_error", summary.item("signature", row) + materials + amounts, 0)
        )
        edited = differs(now, self.freeze("signature then", now))
        screened = apply("if_error", summary.item("screened out", row), 0) > 0
        return self.working("stale", where(has_one & screened & edited, 1, 0)) == 1

    def _why_none(self) -> Any:
        chosen = [self._technique == option.key for option in TECHNIQUES]
        reasons: list[Any] = [
            joined(self.book.say(_NO_AMOUNT), self[f"why {option.key}"]) for option in TECHNIQUES
        ]
        return np.select(chosen, reasons, self["advice"])

    def counts(self) -> Expr:
        return self.say(wording.MENDED, mended=self.sum_of("mended"), unmended=self.sum_of("unmended"))

    def caveats(self) -> Expr:
        in_concrete = self.book.say(wording.IN_CONCRETE + concrete.LEFT_OUT)
        return joined(self.book.say(wording.NO_TESTS), where(self.sum_of("in concrete") > 0, in_concrete, ""))

    def finish(self, alarm: Expr) -> None:
        lines = [(_ABOUT, style.SUBTITLE), (self.counts(), style.ANSWER.but(size=10)), (alarm, ALARM)]
        _, counts, _ = self.close(_TITLE, lines, [_LEGEND, self.caveats()])
        highlight(self.grid, counts, self.sum_of("unmended") > 0, style.BAD)
