"""The jackets of a building: the lightest of each technique for each column that fails, and the one chosen."""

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
from kanepe_xl.schedule.assessed.screening import Screening

# Ranks a case in which the jacket cannot be built above any ratio.
_UNBUILDABLE = 1e9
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
    ratio: float = np.nan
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

    def __init__(self, screening: Screening) -> None:
        self._building = building = screening.building
        own = [column.values.get("technique") for column in building.columns]
        wanted = (screening.largest(screening.ratio) > 1) | (
            np.isin(own, list(AMOUNT_FIELDS)) & screening.sound
        )  # type: ignore[arg-type]
        self._at = np.flatnonzero(wanted[screening.cases.column])
        self._cases = screening.cases.taken(self._at)
        self.of_columns = {int(number): Remedy({}) for number in np.flatnonzero(wanted)}
        self.telling: set[int] = set()
        if self.of_columns:
            with collecting(), np.errstate(all="ignore"):
                self._size(screening.values_in(self._at))
        for number, remedy in self.of_columns.items():
            remedy.preselected = self._preselected(remedy)
            remedy.technique = str(own[number] or remedy.preselected)

    def _size(self, values: dict[str, Any]) -> None:
        self._column, self._factors = data.column_from(values), data.factors_from(values)
        self._means, self._over_cases = means_from(values), by_column(self._cases.column)
        self._standing = verdict.assess(self._column, data.demand_from(values), self._factors)
        first = self._cases.leading(0)
        for key, least in least_jackets(self._standing, self._factors, self._means, self._over_cases).items():
            name = AMOUNT_FIELDS[key].name
            found = np.where(least.amount > 0, least.amount, np.nan)
            amounts = np.where(np.isnan(values[name]), found, values[name])
            rows = zip(*(self._each(v)[first].tolist() for v in (found, least.reason, amounts)), strict=True)
            for remedy, (lightest, reason, amount) in zip(self.of_columns.values(), rows, strict=True):
                remedy.alternatives[key] = Alternative(_or_none(lightest), reason, _or_none(amount))
            if not np.isnan(amounts).all():
                self._prove(key, Jacket(key, **{name: amounts}))

    def _prove(self, key: str, jacket: Jacket) -> None:
        """Assesses every case again with the jacket on, as a sheet does."""
        for_rotation = self._over_cases(self._standing.fails_in_rotation)
        fit = with_jacket(self._standing, jacket, self._factors, self._means, for_rotation)
        ratio, needs_whole = self._each(fit.ratio), self._each(fit.needs_whole_height)
        extent = takeoff.extent(self._column, key, self._over_cases(needs_whole))
        used = takeoff.quantities(self._column, jacket, self._means, extent)
        has_amount = self._each(np.isfinite(getattr(jacket, AMOUNT_FIELDS[key].name)))
        score = np.where(fit.can_be_built, ratio, _UNBUILDABLE)
        worst = self._cases.leading(score, has_amount)
        self.telling |= {
            *self._at[worst].tolist(),
            *self._at[self._cases.leading(score, has_amount & needs_whole)].tolist(),
        }
        used = {name: self._each(value) for name, value in used.items()}
        passes, is_whole, height = map(self._each, (fit.passes, *extent))
        for at in worst:
            alternative = self.of_columns[self._cases.column[at]].alternatives[key]
            alternative.case = int(self._at[at])
            alternative.ratio, alternative.passes = float(ratio[at]), bool(passes[at])
            alternative.extent = takeoff.Extent(bool(is_whole[at]), float(height[at]))
            alternative.quantities = {name: float(value[at]) for name, value in used.items()}
            if prices.is_priced(alternative.quantities, self._building.prices):
                alternative.cost = float(prices.cost(alternative.quantities, self._building.prices))

    def _preselected(self, remedy: Remedy) -> str:
        """Of those that pass: the building's preference, else the cheapest that has a price, else the first."""
        costs = {key: each.cost for key, each in remedy.alternatives.items() if each.passes and each.least}
        preferred = self._building.schedule.settings.get("technique")
        if preferred in (*costs, NO_JACKET.key):
            return str(preferred)
        return min(costs, key=lambda key: costs[key] or np.inf, default=NO_JACKET.key)

    def _each(self, value: Any) -> Any:
        return np.broadcast_to(value, len(self._cases))


def _or_none(value: float) -> float | None:
    return None if np.isnan(value) else value
