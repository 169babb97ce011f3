"""The jackets of a building: the lightest of each technique for each column that fails, and the one chosen."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods.assessment import data, verdict
from kanepe_xl.methods.strengthening import NO_JACKET, TECHNIQUES, takeoff
from kanepe_xl.methods.strengthening.check import with_jacket
from kanepe_xl.methods.strengthening.least import REASONS, WALLS, by_column, least_jackets
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS, Jacket, means_from
from kanepe_xl.schedule.assessed import prices
from kanepe_xl.schedule.assessed.model import Indices
from kanepe_xl.schedule.assessed.screening import Screening

# Ranks a case in which the jacket cannot be built above any ratio.
UNBUILDABLE = 1e9
_CAUSE = Text(" Cause: ", " Αιτία: ")


@dataclass
class Alternative:
    """One technique on one column. ``amount`` is the engineer's or else ``least``; without one, nothing follows.

    ``case`` is the one that governs it, and ``quantities`` and ``cost`` are for a single column.
    """

    least: float | None
    reason: str
    amount: float | None
    case: int = 0
    ratio: float | None = None
    passes: bool = False
    extent: takeoff.Extent | None = None
    quantities: dict[str, float] = field(default_factory=dict)
    cost: float | None = None


@dataclass
class Remedy:
    """``preselected`` is the technique that ``assess`` would choose, and ``technique`` the one in force."""

    alternatives: dict[str, Alternative]
    preselected: str = NO_JACKET.key
    technique: str = NO_JACKET.key

    @property
    def chosen(self) -> Alternative | None:
        """None unless a jacket is chosen, and has an amount."""
        alternative = self.alternatives.get(self.technique)
        return alternative if alternative and alternative.amount else None

    @property
    def advice(self) -> Text | None:
        """Where no technique will do."""
        reasons = [self.why_none(option.key) for option in TECHNIQUES]
        if not all(reasons):
            return None
        alike: dict[Any, list[Text]] = {}
        for option, reason in zip(TECHNIQUES, reasons, strict=True):
            alike.setdefault(reason, []).append(option.label)
        if len(alike) == 1:
            return WALLS + _CAUSE + next(iter(alike)) + "."
        causes = (reduce(lambda a, b: a + ", " + b, labels) + ": " + why for why, labels in alike.items())
        return WALLS + _CAUSE + reduce(lambda a, b: a + Text("; ", "· ") + b, causes) + "."

    def why_none(self, technique: str) -> Text | None:
        """Why a column that fails was offered none of this technique."""
        found = self.alternatives.get(technique)
        return REASONS[found.reason] if found and not found.least and found.reason != "not_needed" else None


class Remedies:
    """``of_columns`` has those that fail or were given a jacket. ``telling`` are the cases that govern a jacket."""

    def __init__(self, screening: Screening, progress: Callable[[int], None]) -> None:
        building, cases = screening.building, screening.cases
        own = [column.values.get("technique") for column in building.columns]
        is_given = np.array([technique in AMOUNT_FIELDS for technique in own]) & screening.sound
        wanted = (screening.largest(screening.ratio) > 1) | is_given
        self.of_columns = {int(number): Remedy({}) for number in np.flatnonzero(wanted)}
        self.telling: set[int] = set()
        for batch in cases.batches(wanted[cases.column]):
            with collecting(), np.errstate(all="ignore"):
                self.telling |= _Sizing(screening, batch, self.of_columns).telling
            progress(len(batch))
        for number, remedy in self.of_columns.items():
            remedy.preselected = _preselected(remedy, building.schedule.settings.get("technique"))
            remedy.technique = str(own[number] or remedy.preselected)


class _Sizing:
    """Gives their alternatives to the remedies of one batch of columns."""

    def __init__(self, screening: Screening, batch: Indices, remedies: dict[int, Remedy]) -> None:
        self._batch, self._remedies, self._prices = batch, remedies, screening.building.prices
        self._cases, values = screening.cases.taken(batch), screening.values_in(batch)
        self._column, self._factors = data.column_from(values), data.factors_from(values)
        self._means, self._over_cases = means_from(values), by_column(self._cases.column)
        self._standing = verdict.assess(self._column, data.demand_from(values), self._factors)
        self.telling: set[int] = set()
        for key, least in least_jackets(self._standing, self._factors, self._means, self._over_cases).items():
            name = AMOUNT_FIELDS[key].name
            found, reasons = (
                self._each(np.where(least.amount > 0, least.amount, np.nan)),
                self._each(least.reason),
            )
            amounts = np.where(np.isnan(values[name]), found, values[name])
            for at in self._cases.leading(0):
                alternative = Alternative(_or_none(found[at]), str(reasons[at]), _or_none(amounts[at]))
                remedies[self._cases.column[at]].alternatives[key] = alternative
            if not np.isnan(amounts).all():
                self._prove(Jacket(key, **{name: amounts}), ~np.isnan(amounts))

    def _prove(self, jacket: Jacket, has_amount: Any) -> None:
        """Assesses every case again with the jacket on, as a sheet does."""
        for_rotation = self._over_cases(self._standing.fails_in_rotation)
        fit = with_jacket(self._standing, jacket, self._factors, self._means, for_rotation)
        ratio, passes, needs_whole = map(self._each, (fit.ratio, fit.passes, fit.needs_whole_height))
        extent = takeoff.extent(self._column, jacket.technique, self._over_cases(needs_whole))
        is_whole, height = map(self._each, extent)
        used = takeoff.quantities(self._column, jacket, self._means, extent)
        rank = np.where(fit.can_be_built, ratio, UNBUILDABLE)
        worst, tallest = (
            self._cases.leading(rank, among) for among in (has_amount, has_amount & needs_whole)
        )
        self.telling.update(self._batch[worst].tolist(), self._batch[tallest].tolist())
        for at in worst:
            found = self._remedies[self._cases.column[at]].alternatives[jacket.technique]
            found.case, found.passes = int(self._batch[at]), bool(passes[at])
            found.ratio = float(ratio[at]) if rank[at] < UNBUILDABLE else None
            found.extent = takeoff.Extent(bool(is_whole[at]), float(height[at]))
            found.quantities = {name: float(self._each(value)[at]) for name, value in used.items()}
            if prices.is_priced(found.quantities, self._prices):
                found.cost = float(prices.cost(found.quantities, self._prices))

    def _each(self, value: Any) -> Any:
        return np.broadcast_to(value, len(self._cases))


def _preselected(remedy: Remedy, preferred: str | None) -> str:
    """Of those that pass: the building's preference, else the cheapest that has a price, else the first."""
    costs = {key: each.cost for key, each in remedy.alternatives.items() if each.passes and each.least}
    if preferred in (*costs, NO_JACKET.key):
        return str(preferred)
    return min(costs, key=lambda key: costs[key] or np.inf, default=NO_JACKET.key)


def _or_none(value: float) -> float | None:
    return None if np.isnan(value) else float(value)
