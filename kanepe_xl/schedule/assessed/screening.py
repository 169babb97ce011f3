"""Every load case of a building, assessed at once on arrays."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.arguments import Parameter
from kanepe_xl.catalog.function import NO_RESULT
from kanepe_xl.catalog.outcome import Finding
from kanepe_xl.catalog.rules import Rule, collecting, missing, not_a_number, range_rule
from kanepe_xl.methods.assessment import data, verdict
from kanepe_xl.schedule.assessed.form import CHOICE, COLUMN, DEFAULTS, FIELDS, OF_A_COLUMN
from kanepe_xl.schedule.assessed.model import ROW, Building, Indices

NO_CASE = Text("The column has no load case.", "Το υποστύλωμα δεν έχει συνδυασμό φόρτισης.")
IN_CASE = Text("Case {case}: ", "Συνδυασμός {case}: ")
_EITHER = Text("Give {} or {}.", "Δώστε το {} ή το {}.")


@dataclass
class Messages:
    """Of one column. Its first error stands for the rest, which mostly follow from it."""

    errors: list[Text]
    warnings: list[Text]


class Screening:
    """``verdict`` has an element for each case. ``telling`` are the cases that a message is about."""

    def __init__(self, building: Building) -> None:
        self.building, self.cases = building, building.cases
        self.messages = [Messages(list(c.errors), list(c.warnings)) for c in building.columns]
        self.telling: set[int] = set()
        self.of_columns = self._read_columns()
        self.values = {name: _spread(value, self.cases.column) for name, value in self.of_columns.items()}
        self.values |= self.cases.values
        with collecting() as rules, np.errstate(all="ignore"):
            column = data.column_from(self.values)
            factors = data.factors_from(self.values)
            self.verdict = verdict.assess(column, data.demand_from(self.values), factors)
            self.ratios = {name: self.each(ratio) for name, ratio in self.verdict.ratios.items()}
            self.ratio = self.each(self.verdict.ratio)
        self._report([*self._rules_on_loads(), *rules, Rule("error", np.isfinite(self.ratio), NO_RESULT, {})])

    def each(self, value: Any) -> Any:
        return np.broadcast_to(value, len(self.cases))

    def values_in(self, cases: Indices) -> dict[str, Any]:
        return {name: _spread(value, cases) for name, value in self.values.items()}

    @property
    def sound(self) -> Any:
        """For each column, that it has no error."""
        return np.array([not messages.errors for messages in self.messages])

    def leading(self, score: Any) -> Indices:
        """The case with the highest score, of each column that has no error."""
        return self.cases.leading(score, self.sound[self.cases.column])

    def largest(self, score: Any) -> Any:
        """For each column; NaN where it has an error."""
        at, found = self.leading(score), np.full(len(self.messages), np.nan)
        found[self.cases.column[at]] = self.each(score)[at]
        return found

    def _read_columns(self) -> dict[str, Any]:
        """Each field as the methods take it: one value if the columns agree, else an array."""
        typed = {name: self.building.values_of(name) for name in COLUMN | CHOICE}
        for names in OF_A_COLUMN:
            lacking = missing(COLUMN[names[0]]) if len(names) == 1 else _either(*names)
            self._refuse(
                (all(v is None for v in row) for row in zip(*map(typed.get, names), strict=True)), lacking
            )  # type: ignore[arg-type]
        self._refuse(np.bincount(self.cases.column, minlength=len(self.messages)) == 0, NO_CASE)
        read = {}
        for name, values in typed.items():
            findings: list[Finding] = []
            # A wrong choice is an error already; the usual one keeps the arithmetic going.
            usual = DEFAULTS.get(name) if isinstance(DEFAULTS.get(name), str) else None
            read[name] = Parameter(name, FIELDS[name], None).read(np.array(values, object), findings)
            read[name] = np.where(read[name] == "", usual, read[name]) if usual else read[name]
            for finding in findings:
                for at in np.flatnonzero(finding.where):
                    self._add_error(at, self._of_column(at) + _worded(finding, (len(values),), at))
            if len(set(values)) == 1:
                read[name] = read[name][0]
        return read

    def _refuse(self, columns: Iterable[Any], why: Text) -> None:
        for at in np.flatnonzero(list(columns)):
            self._add_error(at, self._of_column(at) + why)

    def _add_error(self, column: Any, message: Text) -> None:
        errors = self.messages[column].errors
        errors += [] if errors else [message]

    def _rules_on_loads(self) -> Iterator[Rule]:
        for (at, name), typed in self.cases.unread.items():
            self.telling.add(at)
            self._add_error(
                self.cases.column[at],
                self._of_case(at, True) + not_a_number(data.CASE_FIELDS[name]).format(value=typed),
            )
        yield Rule("error", ~np.isnan(self.values["axial"]), missing(data.CASE_FIELDS["axial"]), {})
        for name, values in self.cases.values.items():
            yield range_rule(data.CASE_FIELDS[name], values).only_where(~np.isnan(values))

    def _report(self, rules: list[Rule]) -> None:
        """A rule speaks once for a column, with the values of its worst case."""
        for rule in sorted(rules, key=lambda rule: rule.severity):
            if np.all(rule.ok):
                continue
            finding = Finding("range", None, rule.message, rule.values)
            broken = np.logical_not(self.each(rule.ok)) & self.sound[self.cases.column]
            for at in self.cases.leading(self.ratio, broken):
                is_error, messages = rule.severity == "error", self.messages[self.cases.column[at]]
                text = self._of_case(at, is_error) + _worded(finding, (len(self.cases),), at)
                said = messages.errors if is_error else messages.warnings
                if text not in said:
                    said.append(text)
                    self.telling.add(int(at))

    def _of_column(self, at: Any) -> Text:
        return ROW.format(number=self.building.columns[at].number)

    def _of_case(self, at: Any, is_error: bool) -> Text:
        if is_error and self.cases.rows[at]:
            return ROW.format(number=self.cases.rows[at])
        return IN_CASE.format(case=self.cases.names[at]) if self.cases.names[at] else Text("", "")


def _either(first: str, second: str) -> Text:
    return Text(_EITHER.en.format(first, second), _EITHER.el.format(first, second))


def _worded(finding: Finding, shape: tuple[int], at: Any) -> Text:
    return Text(finding.text(shape, (at,), "en"), finding.text(shape, (at,), "el"))


def _spread(value: Any, column: Indices) -> Any:
    return value[column] if np.ndim(value) else value
