"""Each column's verdict as plain values, for the terminal and for JSON."""

from dataclasses import dataclass, field
from typing import Any, Literal

from kanepe_xl.catalog import Text
from kanepe_xl.methods.assessment import ends
from kanepe_xl.methods.materials import MEAN_OVER_CHARACTERISTIC
from kanepe_xl.methods.strengthening import TECHNIQUES
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS
from kanepe_xl.methods.strengthening.takeoff import QUANTITIES
from kanepe_xl.schedule.assessed.remedies import Alternative, Remedies, Remedy
from kanepe_xl.schedule.assessed.screening import Screening
from kanepe_xl.schedule.assessed.wording import said
from kanepe_xl.schedule.model import Member

Status = Literal["ok", "warning", "fails", "error"]
CHECKS = ("rotation_h", "shear_h", "rotation_b", "shear_b")
RATIOS = ("ratio", *(f"ratio_{check}" for check in CHECKS))
_TAKEN = Text("{name} was taken as {how}.", "Λήφθηκε {name} = {how}.")
_NONE = Text("No {label} will do: {why}.", "Δεν υπάρχει λύση ({label}): {why}.")
_NOT_ENOUGH = Text("The jacket chosen is NOT ENOUGH.", "Η επιλεγμένη ενίσχυση ΔΕΝ ΕΠΑΡΚΕΙ.")
_STRENGTHS = {"fc": "fck", "fy": "fyk"}


@dataclass
class Assessed:
    """``ratios`` are each the largest over the cases, and None for a column with an error."""

    column: Member
    errors: list[Text]
    warnings: list[Text]
    notes: list[Text]
    ratios: dict[str, float | None]
    governs: str | None = None
    case: str | None = None
    remedy: Remedy = field(default_factory=lambda: Remedy({}))
    to_build: str | None = None

    @property
    def mended_by(self) -> Alternative | None:
        chosen = self.remedy.chosen
        return chosen if chosen and chosen.passes else None

    @property
    def still_fails(self) -> bool:
        return not self.mended_by and (self.status == "fails" or self.remedy.chosen is not None)

    @property
    def quantities(self) -> dict[str, float]:
        """For all of the column's ``count``; 0 unless its jacket passes."""
        used = self.mended_by.quantities if self.mended_by else {}
        return {name: self.column.count * used.get(name, 0.0) for name in QUANTITIES}

    @property
    def reasons(self) -> list[Text]:
        """Why a technique is not offered, and that the engineer's own jacket is not enough."""
        remedy = self.remedy
        lacking = ((option.label, remedy.why_none(option.key)) for option in TECHNIQUES)
        lines = (
            [remedy.advice]
            if remedy.advice
            else [_NONE.format(label=a, why=why) for a, why in lacking if why]
        )
        return lines + [_NOT_ENOUGH] * (remedy.chosen is not None and self.still_fails)

    def least(self, technique: str) -> int | None:
        found = self.remedy.alternatives.get(technique)
        return int(found.least) if found and found.least else None

    @property
    def status(self) -> Status:
        if self.errors:
            return "error"
        return "fails" if (self.ratios["ratio"] or 0) > 1 else "warning" if self.warnings else "ok"

    def as_json(self, lang: str) -> dict[str, Any]:
        chosen, mended = self.remedy.chosen, self.mended_by
        return {
            "id": self.column.id,
            "storey": self.column.storey or None,
            "status": self.status,
            "messages": [
                said(text, lang) for text in (*self.errors, *self.warnings, *self.reasons, *self.notes)
            ],
            **self.ratios,
            "governs": self.governs,
            "case": self.case,
            **{about.name: self.least(key) for key, about in AMOUNT_FIELDS.items()},
            "count": self.column.count,
            "technique": self.remedy.technique if chosen else None,
            "ratio_after": chosen and chosen.ratio,
            "to_build": self.to_build,
            **{name: used if mended else None for name, used in self.quantities.items()},
            "cost": self.column.count * mended.cost if mended and mended.cost is not None else None,
        }


def results(screening: Screening, remedies: Remedies) -> list[Assessed]:
    cases = screening.cases
    found = [
        Assessed(column, messages.errors, messages.warnings, [], dict.fromkeys(RATIOS))
        for column, messages in zip(screening.building.columns, screening.messages, strict=True)
    ]
    for number, remedy in remedies.of_columns.items():
        found[number].remedy = remedy
    largest = [screening.largest(each) for each in (screening.ratio, *map(screening.ratios.get, CHECKS))]
    for at in screening.leading(screening.ratio):
        row = found[number := cases.column[at]]
        row.ratios = {name: float(ratio[number]) for name, ratio in zip(RATIOS, largest, strict=True)}
        row.governs, row.case = str(screening.governs[at]), cases.names[at] or None
        row.notes = _notes(screening, row.column, at)
    return found


def _notes(screening: Screening, column: Member, at: Any) -> list[Text]:
    notes = [
        _TAKEN.format(name=mean, how=f"{MEAN_OVER_CHARACTERISTIC}·{characteristic}")
        for mean, characteristic in _STRENGTHS.items()
        if mean not in column.values
    ]
    if screening.ratios["lap"][at] > 1:
        lap = column.values["lap"]
        notes.insert(0, ends.SHORT_LAP.format(lap=lap, least=lap * screening.ratios["lap"][at]))
    return notes
