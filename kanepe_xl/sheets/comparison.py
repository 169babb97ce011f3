"""A check as a demand, a limit and their ratio, read from its condition."""

from typing import Any

import numpy as np

from kanepe_xl.catalog import given, where
from kanepe_xl.expression.nodes import ONE, ZERO, Expr, apply, lift, walk
from kanepe_xl.expression.printed import Printer, opposite, without_guards
from kanepe_xl.sheets.display import Display, is_arithmetic
from kanepe_xl.sheets.phrases import joined, number_text
from kanepe_xl.sheets.workings import READABLE

_MOST, _MOST_QUOTIENTS, _SIMPLE, _LONGEST_NAME, _DECIMALS = 4, 4, 12, 12, 4
# A failed check must not read as 1.000.
_JUST_OVER = 1.001


def comparisons(named: Expr) -> list[Expr]:
    """Those that a condition asks for, as ``demand <= limit``. Of alternatives, all but the last are exemptions."""
    if named.op == "or":
        return next(filter(None, map(comparisons, reversed(named.args))), [])
    if named.op == "and":
        found = list(dict.fromkeys(each for arg in named.args for each in comparisons(arg)))
        return found if len(found) <= _MOST else []
    if named.op == "not":
        turned = opposite(named.args[0])
        return [] if turned is None else comparisons(turned)
    if opposite(named) is None or named.size > READABLE or any(part.op == "loop" for part in walk(named)):
        return []
    if any(side is ZERO for side in named.args):
        return []
    return [apply(named.op.replace("greater", "less"), *named.args[::-1]) if "greater" in named.op else named]


def figures(display: Display, found: list[Expr], holds: Expr, fails: Expr, nothing: str) -> list[Any]:
    """The demand, the limit and the ratio that come closest to failing; dashes unless they explain the verdict."""
    ratios = [
        display.page.spare(lift(where(given(a) & given(b) & (b > 0), a / b, np.nan)))
        for a, b in (each.args for each in found)
    ]
    met = apply("and", *found)
    agree = display.page.spare(apply("if_error", (holds & met) | (fails & ~met), False))
    best: list[Any] = []
    for at, each in enumerate(found):
        demand, limit = each.args
        ratio = where(each, ratios[at], apply("max", ratios[at], _JUST_OVER))
        sides = _sides(display, demand, limit)
        for a, b in _quotients(display, demand)[:_MOST_QUOTIENTS] if limit is ONE else ():
            governs = apply("if_error", abs(a / b - demand) < 1e-12, False)
            sides = [where(governs, *pair) for pair in zip(_sides(display, a, b), sides, strict=True)]
        own = [*sides, where(ratios[at] < 0, nothing, ratio)]
        leads = apply("and", True, *(ratios[at] > earlier for earlier in ratios[:at]))
        best = [where(leads, new, old) for new, old in zip(own, best, strict=True)] if best else own
    return [apply("if_error", where(agree, figure, nothing), nothing) for figure in best]


def _quotients(display: Display, ratio: Expr) -> list[tuple[Expr, ...]]:
    """The demands and limits behind a ratio that earlier steps worked out, such as the largest of several."""
    ratio = without_guards(display.definitions.get(ratio, ratio)) if ratio.size <= READABLE else ZERO
    if ratio.op == "divide" and ratio.size <= _SIMPLE and is_arithmetic(ratio):
        return [ratio.args]
    parts = ratio.args[1:] if ratio.op == "if" else ratio.args if ratio.op == "max" else ()
    return list({tuple(map(id, pair)): pair for part in parts for pair in _quotients(display, part)}.values())


def _sides(display: Display, demand: Expr, limit: Expr) -> list[Expr]:
    return [_side(display, demand, limit), _side(display, limit, demand)]


def _side(display: Display, side: Expr, other: Expr) -> Expr:
    side, printer = without_guards(side), Printer(display.book.lang)
    cell = side if side.op == "symbol" else without_guards(other)
    if side.op == "literal":
        return lift(printer.text(side) + display.unit(cell))
    name = printer.text(side)
    decimals = display.decimals(cell) if side is cell else min(max(display.decimals(cell), 2), _DECIMALS + 2)
    value = number_text(side, decimals if cell.op == "symbol" else _DECIMALS, display.book.lang)
    return joined(f"{name} = " * (len(name) <= _LONGEST_NAME and "_" not in name), value, display.unit(cell))
