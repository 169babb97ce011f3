"""From the user's files to the verdicts: what the command and ``kanepe_xl.assess`` both do."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.arguments import Parameter
from kanepe_xl.catalog.outcome import Finding, InputError
from kanepe_xl.methods.assessment.data import CASE_FIELDS, FACTOR_FIELDS
from kanepe_xl.methods.assessment.verdict import NOT_CHECKED
from kanepe_xl.schedule.assessed import form, wording
from kanepe_xl.schedule.assessed.drawing import jackets_in_words
from kanepe_xl.schedule.assessed.model import Building, Cases, Indices, building_from
from kanepe_xl.schedule.assessed.prices import PRICES
from kanepe_xl.schedule.assessed.read_back import StoredSchedule, read_back
from kanepe_xl.schedule.assessed.remedies import Remedies
from kanepe_xl.schedule.assessed.results import CHECKS, results
from kanepe_xl.schedule.assessed.screening import Screening
from kanepe_xl.schedule.fields import Form
from kanepe_xl.schedule.forces import read_forces
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.reader import read_schedule
from kanepe_xl.sheets.phrases import phrase

_ONE_PRICE = Text(
    "A price holds for the whole building. Take the column {name} out of the schedule, and give --set {name}=…",
    "Κάθε τιμή μονάδας ισχύει για όλο το κτίριο. Αφαιρέστε τη στήλη {name} από τον πίνακα και δώστε --set {name}=…",
)
_NO_FLIP = Text(
    "A workbook of assess has compression positive: leave out --flip-axial.",
    "Στο βιβλίο του assess η θλίψη είναι θετική: παραλείψτε το --flip-axial.",
)
_LOADS_REPLACED = Text(
    "The schedule's own axial forces and demands were not used: the table of forces replaces them.",
    "Οι αξονικές δυνάμεις και οι απαιτήσεις του πίνακα υποστυλωμάτων δεν λήφθηκαν υπόψη: τις αντικαθιστούν τα εντατικά μεγέθη.",
)


@dataclass(frozen=True)
class ForcesTable:
    """``options`` are those of ``read_forces``."""

    source: Any
    options: Mapping[str, Any] = field(default_factory=dict)


class Assessment:
    """``progress`` hears of the cases as their jackets are sized, which takes most of the time."""

    def __init__(self, building: Building, lang: str, progress: Callable[[int], None] = lambda cases: None):
        self.building, self.lang = building, lang
        self.screening = Screening(building)
        self.remedies = Remedies(self.screening, progress)
        self.columns = results(self.screening, self.remedies)
        for at, words in jackets_in_words(self.screening, self.remedies, lang).items():
            self.columns[at].to_build = words

    def as_json(self) -> list[dict[str, Any]]:
        return [column.as_json(self.lang) for column in self.columns]

    def basis(self) -> list[str]:
        """The level, the factors and what was not checked: no verdict goes out without them."""
        building, lang = self.building, self.lang
        factors = {name: building.common[name] for name in FACTOR_FIELDS}
        own = sum(
            c.count for c in building.columns if any(c.values.get(n, v) != v for n, v in factors.items())
        )
        for name, about in FACTOR_FIELDS.items():
            if option := about.option_named(factors[name]):
                factors[name] = option.label
        stated = phrase(wording.BASIS, lang, factors).data + wording.OWN_FACTORS.format(count=own).of(
            lang
        ) * bool(own)
        lines = (stated, wording.READING, wording.UNCONFIRMED, NOT_CHECKED)
        return [wording.said(line, lang).strip() for line in lines]

    def governing_cases(self) -> Indices:
        """Those that set a ratio, before or after a jacket, or that a message is about."""
        screening = self.screening
        ratios = (screening.ratio, *(screening.ratios[check] for check in CHECKS))
        leading = (self.building.cases.leading(ratio).tolist() for ratio in ratios)
        return np.array(sorted(self.remedies.telling.union(screening.telling, *leading)), np.intp)


@cache
def assess_form(with_loads: bool = True) -> Form:
    return Form(
        form.FIELDS,
        form.OF_A_COLUMN + form.OF_A_CASE * with_loads,
        form.SHARED,
        form.TEXTS,
        repeats_are_cases=True,
        read_back=read_back,
    )


def read_building(
    source: Any, forces: ForcesTable | None, settings: Mapping[str, Any], lang: str, **reading: Any
) -> Building:
    """``reading`` has the options of ``read_schedule``."""
    # The fabrics are a table, which the reader has no notation for.
    plain = {name: value for name, value in settings.items() if name != "fabrics"}
    schedule = read_schedule(source, form=assess_form(forces is None), settings=plain, lang=lang, **reading)
    schedule.settings |= {"fabrics": settings["fabrics"]} if "fabrics" in settings else {}
    _check_settings(schedule, lang)
    building = building_from(schedule)
    if isinstance(schedule, StoredSchedule) and schedule.cases is not None:
        if reading.get("flip_axial"):
            raise InputError(_NO_FLIP.of(lang))
        building.cases = schedule.cases
    if forces is not None:
        _join(building, forces, lang)
    return building


def _check_settings(schedule: Schedule, lang: str) -> None:
    """A wrong value for the whole building stops the run."""
    findings: list[Finding] = []
    for name in sorted(form.SHARED):
        Parameter(name, form.FIELDS[name], None).read(schedule.settings.get(name), findings)
    if findings:
        raise InputError(" ".join(finding.text((), (), lang) for finding in findings))
    for name in PRICES:
        if any(name in row.values for row in schedule.members):
            raise InputError(_ONE_PRICE.format(name=name).of(lang))


def _join(building: Building, table: ForcesTable, lang: str) -> None:
    columns, schedule = building.columns, building.schedule
    forces = read_forces(table.source, columns, lang=lang, **table.options)
    rows = np.zeros(len(forces.member), np.intp)
    building.cases = Cases(forces.member, np.array(forces.case, object), rows, dict(forces.values))
    for at, error in forces.errors.items():
        columns[at].errors.append(error)
    for at, warning in forces.warnings.items():
        columns[at].warnings.append(warning)
    if any(name in row.values for row in schedule.members for name in CASE_FIELDS):
        schedule.notes.append(_LOADS_REPLACED)
    schedule.notes += forces.notes
