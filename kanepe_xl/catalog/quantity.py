"""What an argument or a result is: its symbol, unit, accepted values and name in both languages."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from kanepe_xl.catalog.text import Text, folded
from kanepe_xl.expression.nodes import Expr, apply, node


@dataclass(frozen=True)
class Option:
    """One value of a choice. Methods compare with ``key``; a sheet shows ``label``."""

    key: str
    label: Text
    aliases: tuple[str, ...] = ()

    @property
    def spellings(self) -> tuple[str, ...]:
        every = (self.key, self.label.en, self.label.el, *self.aliases)
        return tuple({spelling.lower(): spelling for spelling in every}.values())


YES, NO = Option("yes", Text("yes", "ΝΑΙ")), Option("no", Text("no", "ΟΧΙ"), ("όχι",))


@dataclass(frozen=True)
class Quantity:
    """A number within ``low`` to ``high`` or, with ``options``, a choice.

    ``digits`` are the decimals a sheet shows. ``or_zero`` accepts 0 below the range. A ``series``
    argument takes a whole list, such as a section's bar layers, and is not broadcast.
    """

    name: str
    symbol: str
    unit: str
    label: Text
    low: float = -math.inf
    high: float = math.inf
    digits: int = 3
    whole: bool = False
    or_zero: bool = False
    series: bool = False
    options: tuple[Option, ...] = ()

    @property
    def is_flag(self) -> bool:
        """A yes or no, which a method receives as a bool."""
        return self.options == (YES, NO)

    @property
    def takes_truths(self) -> bool:
        """Whether TRUE, FALSE, 1 and 0 stand for two of its options."""
        return YES in self.options and NO in self.options

    def but(self, **changes: Any) -> "Quantity":
        """The same quantity under another name, label or range, for one use."""
        return replace(self, **changes)

    def with_unit(self, value: str) -> str:
        return f"{value} {self.unit}".rstrip()

    @property
    def accepted(self) -> Text:
        """The accepted values, in words."""
        if self.options:
            return Text(*(", ".join(o.label.of(lang) for o in self.options) for lang in ("en", "el")))
        span = Text("{low:.10g} to {high:.10g}", "{low:.10g} έως {high:.10g}").format(
            low=self.low, high=self.high
        )
        span += f" {self.unit}".rstrip()
        if self.whole:
            span = Text("a whole number, ", "ακέραιος, ") + span
        return Text("0, or ", "0, ή ") + span if self.or_zero else span

    def accepts(self, value: Any) -> Any:
        """Whether a number is in range; for a choice, whether a traced cell names an option."""
        if self.options:
            return apply("or", *(value == word for _, words in self._spellings("en") for word in words))
        within = (value >= self.low) & (value <= self.high)
        if self.whole:
            within = within & (value == np.floor(value))
        return within | (value == 0) if self.or_zero else within

    def option_named(self, value: Any) -> Option | None:
        """The option that a typed value stands for."""
        if isinstance(value, str):
            return next((o for o in self.options if folded(value) in map(folded, o.spellings)), None)
        if self.takes_truths and isinstance(value, int | float | np.number | np.bool_) and value in (0, 1):
            return YES if value else NO
        return None

    def read(self, cell: Expr, lang: str = "en") -> Any:
        """What a method receives for a traced cell that holds this quantity."""
        if not self.options:
            return cell
        choice = node("choice", [cell], self._spellings(lang))
        return choice == YES.key if self.is_flag else choice

    def _spellings(self, lang: str) -> tuple[tuple[str, tuple[Any, ...]], ...]:
        def words(option: Option) -> tuple[Any, ...]:
            shown = option.label.of(lang)
            others = (word for word in option.spellings if word.lower() != shown.lower())
            # An empty cell equals 0 and FALSE in a spreadsheet, so its absence is checked apart.
            truths = (
                (float(option is YES), option is YES) if self.takes_truths and option in (YES, NO) else ()
            )
            return (shown, *others, *truths)

        return tuple((option.key, words(option)) for option in self.options)


QUANTITIES: dict[str, Quantity] = {}


def define(
    name: str,
    symbol: str,
    unit: str,
    en: str,
    el: str,
    low: float = -math.inf,
    high: float = math.inf,
    **more: Any,
) -> Quantity:
    """Registers a quantity: every argument, result and cell of that name then means it."""
    if name in QUANTITIES:
        raise ValueError(f"the quantity {name} is defined twice")
    QUANTITIES[name] = Quantity(name, symbol, unit, Text(en, el), low, high, **more)
    return QUANTITIES[name]


def quantity(name: str | Quantity) -> Quantity:
    return QUANTITIES[name] if isinstance(name, str) else name
