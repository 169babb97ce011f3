"""Every load case of a building, assessed at once on arrays."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from kanepe_xl.catalog import Text, quantity
from kanepe_xl.catalog.arguments import Parameter
from kanepe_xl.catalog.function import NO_RESULT
from kanepe_xl.catalog.outcome import Finding
from kanepe_xl.catalog.rules import Rule, collecting, missing, not_a_number, range_rule
from kanepe_xl.methods.assessment import data, verdict
from kanepe_xl.schedule.assessed.form import CHOICE, COLUMN, DEFAULTS, FIELDS, OF_A_COLUMN
from kanepe_xl.schedule.assessed.model import ROW, Building, Indices

NO_CASE = Text("The column has no load case.", "Το υποστύλωμα δεν έχει συνδυασμό φόρτισης.")
_IN_CASE = Text("Case “{case}”: ", "Συνδυασμός «{case}»: ")
_EITHER = Text("Give {one} or {other}.", "Δώστε το {one} ή το {other}.")


@dataclass
class Messages:
    """Of one column. Its first error stands for the rest, which mostly follow from it."""

    errors: list[Text]
    warnings: list[Text]


class Screening:
    """``ratio``, ``ratios`` and ``governs`` have an element for each case. ``telling`` are those that a message is about."""

    def __init__(self, building: Building) -> None:
        self.building, self.cases = building, building.cases
        self.messages = [Messages(list(c.errors), list(c.warnings)) for c in building.columns]
        self.telling: set[int] = set()
        self._of_columns = self._read_columns()
        self._report_unread()
        self.ratio, self.governs = np.empty(len(self.cases)), np.empty(len(self.cases), object)
        self.ratios = {option.key: np.empty(len(self.cases)) for option in quantity("governs").options}
        for batch in self.cases.batches():
            self._assess(batch)

    def values_in(self, cases: Indices) -> dict[str, Any]:
        """Every field of these cases, as the methods take it."""
        columns = self.cases.column[cases]
        of_columns = {
            name: value[columns] if np.ndim(value) else value for name, value in self._of_columns.items()
        }
        return of_columns | {name: value[cases] for name, value in self.cases.values.items()}

    def _assess(self, batch: Indices) -> None:
        values = self.values_in(batch)
        with collecting() as rules, np.errstate(all="ignore"):
            found = verdict.assess(
                data.column_from(values), data.demand_from(values), data.factors_from(values)
            )
            self.ratio[batch], self.governs[batch] = found.ratio, found.governs
            for name, ratio in found.ratios.items():
                self.ratios[name][batch] = ratio
        defined = Rule("error", np.isfinite(self.ratio[batch]), NO_RESULT, {})
        self._report([*_rules_on_loads(values), *rules, defined], batch)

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
        found[self.cases.column[at]] = score[at]
        return found

    def _read_columns(self) -> dict[str, Any]:
        """Each field as the methods take it: one value if the columns agree, else an array."""
        typed = {name: self.building.values_of(name) for name in COLUMN | CHOICE}
        for names in OF_A_COLUMN:
            why = (
                missing(COLUMN[names[0]]) if len(names) == 1 else _EITHER.format(one=names[0], other=names[1])
            )
            self._refuse(np.all([[value is None for value in typed[name]] for name in names], axis=0), why)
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

    def _refuse(self, columns: Any, why: Text) -> None:
        for at in np.flatnonzero(columns):
            self._add_error(at, self._of_column(at) + why)

    def _add_error(self, column: Any, message: Text) -> None:
        if not self.messages[column].errors:
            self.messages[column].errors.append(message)

    def _report_unread(self) -> None:
        for (at, name), typed in self.cases.unread.items():
            self.telling.add(at)
            why = not_a_number(data.CASE_FIELDS[name]).format(value=typed)
            self._add_error(self.cases.column[at], self._of_case(at, is_error=True) + why)

    def _report(self, rules: list[Rule], batch: Indices) -> None:
        """A rule speaks once for a column, with the values of its worst case."""
        cases = self.cases.taken(batch)
        for rule in sorted((rule for rule in rules if not np.all(rule.ok)), key=lambda rule: rule.severity):
            finding, is_error = Finding("range", None, rule.message, rule.values), rule.severity == "error"
            for at in cases.leading(self.ratio[batch], np.logical_not(rule.ok) & self.sound[cases.column]):
                messages = self.messages[cases.column[at]]
                said = messages.errors if is_error else messages.warnings
                text = self._of_case(batch[at], is_error) + _worded(finding, (len(batch),), at)
                if text not in said:
                    said.append(text)
                    self.telling.add(int(batch[at]))

    def _of_column(self, at: Any) -> Text:
        return ROW.format(number=self.building.columns[at].number)

    def _of_case(self, at: Any, is_error: bool) -> Text:
        if is_error and self.cases.rows[at]:
            return ROW.format(number=self.cases.rows[at])
        return _IN_CASE.format(case=self.cases.names[at]) if self.cases.names[at] else Text("", "")


def _worded(finding: Finding, shape: tuple[int], at: Any) -> Text:
    return Text(finding.text(shape, (at,), "en"), finding.text(shape, (at,), "el"))


def _rules_on_loads(values: dict[str, Any]) -> Iterator[Rule]:
    yield Rule("error", ~np.isnan(values["axial"]), missing(data.CASE_FIELDS["axial"]), {})
    for name, about in data.CASE_FIELDS.items():
        if name in values:
            yield range_rule(about, values[name]).only_where(~np.isnan(values[name]))
