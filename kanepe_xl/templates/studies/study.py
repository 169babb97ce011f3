"""One study's sheet: a table of swept values, its chart and what it shows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from kanepe_xl.catalog import Num, Quantity, Text, quantity, where
from kanepe_xl.expression.nodes import apply
from kanepe_xl.sheets.chart import Series, add_chart
from kanepe_xl.sheets.following import following_sheet
from kanepe_xl.sheets.page import PRINTED
from kanepe_xl.sheets.phrases import first_broken
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates import confinement
from kanepe_xl.templates.studies.base import Base

_REMARK = Quantity("remark", "", "", Text("Remark", "Παρατήρηση"))
_EDITABLE = Text(" You can change the yellow cells.", " Μπορείτε να αλλάξετε τα κίτρινα κελιά.")
_OUTSIDE = Text("Not met: ", "Δεν τηρείται: ")
_REFUSED = Text("The method refuses this case.", "Η μέθοδος δεν δέχεται την περίπτωση αυτή.")
_CHANGE = Text(
    "From {symbol} = {x0} to {x1}, {y} goes from {y0:.3f} to {y1:.3f}{percent!s}.",
    "Από {symbol} = {x0} σε {x1}, το {y} μεταβάλλεται από {y0:.3f} σε {y1:.3f}{percent!s}.",
)


@dataclass(frozen=True)
class Curve:
    """A column of the table. With a ``look`` it is on the chart, and gets a sentence unless it is dashed."""

    about: Quantity
    look: Literal["marked", "dashed"] | None = "marked"


class Study:
    """Its defined names start with ``study_<name>_``; a swept value's ends in its row's number."""

    def __init__(self, base: Base, name: str, tab: Text, title: Text, held: Text) -> None:
        self.title = title
        self.sheet = following_sheet(base.sheet, f"study_{name}_", tab, title, confinement.SUBTITLE)
        self.sheet.inherit(base.sheet)
        self.sheet.line(held + _EDITABLE)
        self._columns: dict[Curve, list[Num]] = {}

    def sweep(
        self,
        swept: Quantity,
        values: Sequence[float],
        curves: Sequence[Curve],
        row: Callable[[Num], Sequence[Num]],
    ) -> None:
        """``row`` gives a value for each of ``curves`` from a swept value."""
        self.sheet.heading(Text("Table", "Πίνακας"))
        span = 2 if len(curves) <= 4 else 1
        heads = (Column(curve.about, _head(curve.about), span) for curve in curves)
        remark = Column(_REMARK, span=PRINTED - 1 - span * len(curves))
        table = Table(self.sheet, [Column(swept, span=1), *heads, remark])
        for number, value in enumerate(values, 1):
            results = row(table.input(value, name=str(number)))
            for curve, result in zip(curves, results, strict=True):
                table.value(result, name=f"{curve.about.name}_{number}")
            table.value(self._remark(results, [column[-1].ref for column in table.cells[1:-1]]))
        self._swept, self._x = swept, table.refs(0)
        self._columns = {curve: table.refs(at) for at, curve in enumerate(curves, 1)}

    def _remark(self, results: Sequence[Num], cells: Sequence[Num]) -> Num:
        book = self.sheet.book
        rules = {rule.ok: rule for result in results for rule in self.sheet.rules_of(result, "warning")}
        warnings = [rule._replace(message=_OUTSIDE + rule.title) for rule in rules.values() if rule.title]
        refused = apply("is_error", apply("join", "", *cells))
        return where(refused, book.say(_REFUSED), first_broken(warnings, book.lang))

    def plot(self, y: str = "alpha_omega_wd", curves: Sequence[Curve] | None = None) -> None:
        about = quantity(y)
        plotted = [curve for curve in curves or self._columns if curve.look]
        self.sheet.heading(about.label + f", {about.symbol}")
        series = [Series(c.about.label, self._x, self._columns[c], c.look or "line") for c in plotted]
        add_chart(self.sheet, self.title, self._swept, about, series, height=300 if curves is None else 180)
        for curve in plotted:
            if curve.look == "marked":
                self.sheet.line(self._change(about, self._columns[curve]), curve.about.label)

    def _change(self, about: Quantity, y: list[Num]) -> Num:
        text, first, last = self.sheet.text, y[0], y[-1]
        sign = where(last > first * 1.005, "+", "")
        percent = where(first > 0, text(" ({sign!s}{p:.0f}%)", sign=sign, p=100 * (last / first - 1)), "")
        ends = {"x0": self._x[0], "x1": self._x[-1], "y0": first, "y1": last}
        return text(_CHANGE, symbol=self._swept.symbol, y=about.symbol, percent=percent, **ends)


def _head(about: Quantity) -> Text | str:
    return about.label + f": {about.symbol}" if about.symbol.endswith("ωwd") else about.symbol
