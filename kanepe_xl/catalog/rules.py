"""Conditions that a method states beside its formula. Python, sheets and LAMBDAs all enforce these."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from typing import Any, Literal, NamedTuple

import numpy as np

from kanepe_xl.catalog.quantity import Quantity, quantity
from kanepe_xl.catalog.text import Text
from kanepe_xl.catalog.values import Flag, Num


class Rule(NamedTuple):
    """``message`` has a ``{name}`` or ``{name:.2f}`` field for each of ``values``, and applies unless ``ok``.

    ``title`` is a warning's line in a sheet's checks. ``subject`` is the argument an error is about,
    and ``accepted`` its limits in brief.
    """

    severity: Literal["error", "warning"]
    ok: Any
    message: Text
    values: dict[str, Any]
    title: Text | None = None
    subject: Num | None = None
    accepted: Text | None = None

    def only_where(self, condition: Flag) -> "Rule":
        return self._replace(ok=np.logical_or(np.logical_not(condition), self.ok))


_stated: ContextVar[list[Rule] | None] = ContextVar("rules", default=None)


@contextmanager
def collecting() -> Iterator[list[Rule]]:
    """Gathers the rules stated inside it. Outside any such block a rule has no effect."""
    rules: list[Rule] = []
    token = _stated.set(rules)
    try:
        yield rules
    finally:
        _stated.reset(token)


def inside_method() -> bool:
    return _stated.get() is not None


def _state(rule: Rule) -> None:
    rules = _stated.get()
    if rules is not None:
        rules.append(rule)


@contextmanager
def only_if(condition: Flag) -> Iterator[None]:
    """Rules stated inside hold only where ``condition`` does: for one branch of an ``np.where``."""
    with collecting() as rules:
        yield
    for rule in rules:
        _state(rule.only_where(condition))


def require(ok: Flag, message: Text, **values: Num | None) -> None:
    """There is no result unless ``ok``."""
    _state(Rule("error", ok, message, values))


def expect(ok: Flag, title: Text, message: Text, **values: Num | None) -> None:
    """Unless ``ok``, the result stands with a warning. ``title`` says what is checked."""
    _state(Rule("warning", ok, message, values, title))


def require_between(
    name: str | Quantity, value: Num, low: Num, high: Num, why: Text, *, ends: bool = True
) -> None:
    """An argument's range follows from other arguments. ``ends`` says whether the limits belong to it."""
    ok = (value >= low) & (value <= high) if ends else (value > low) & (value < high)
    message, span = _not_between(quantity(name), why, ends)
    values = {"value": value, "low": low, "high": high}
    _state(Rule("error", ok, message, values, subject=value, accepted=span))


@lru_cache(maxsize=1024)
def _not_between(about: Quantity, why: Text, ends: bool) -> tuple[Text, Text]:
    low_field, high_field = (f"{{{limit}:.{about.digits}f}}" for limit in ("low", "high"))
    span = Text(f"{low_field} to ", f"{low_field} έως ") + about.with_unit(high_field)
    message = out_of_range(about, span if ends else span + Text(", ends excluded", ", χωρίς τα άκρα"))
    return message + " " + why, span


@lru_cache(maxsize=1024)
def out_of_range(about: Quantity, accepted: Text | None = None) -> Text:
    """The message for a wrong value, with a ``{value}`` field."""
    start = f"{about.name} = {about.with_unit('{value}')}"
    if about.options:
        return start + Text(" is not one of: ", " δεν είναι ένα από: ") + about.accepted + "."
    words = Text(" is outside the accepted range: ", " είναι εκτός των αποδεκτών ορίων: ")
    return start + words + (accepted or about.accepted) + "."


def not_a_number(about: Quantity) -> Text:
    words = Text(" = '{value}' is not a number. Accepted: ", " = '{value}' δεν είναι αριθμός. Αποδεκτά: ")
    return about.name + words + about.accepted + "."


def missing(about: Quantity) -> Text:
    return about.name + Text(" is empty. Accepted: ", ": λείπει η τιμή. Αποδεκτά: ") + about.accepted + "."


def range_rule(about: Quantity, value: Any) -> Rule:
    """A quantity's own range, as a rule on a computed value."""
    return Rule("error", about.accepts(value), out_of_range(about), {"value": value})
