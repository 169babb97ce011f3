"""The value that a spreadsheet gives an expression, for one row or for many rows at once.

A number or a truth value is a float, and an error is NaN. Text is ``str``, and an empty cell None.
Many rows are an array of floats or, where any holds text, of objects. A range is a list.
"""

import math
import operator
from collections.abc import Callable, Mapping
from decimal import ROUND_HALF_UP, Decimal
from functools import cache, reduce
from itertools import repeat
from typing import Any

import numpy as np

from kanepe_xl.expression.loops import parts, variables
from kanepe_xl.expression.nodes import BLANK, Expr
from kanepe_xl.expression.operators import OPERATORS

# Where a spreadsheet ranks text, and so an optional input left empty.
_ABOVE_EVERY_NUMBER = 1e308


@np.errstate(all="ignore")
def evaluate(root: Expr, values: Mapping[Expr, Any]) -> Any:
    """``values`` holds the value of every symbol."""
    return _Scope(values, {}).value(root)


class _Scope:
    def __init__(self, symbols: Mapping[Expr, Any], done: dict[Expr, Any], outer: "_Scope | None" = None):
        self.symbols, self.done, self.outer = symbols, done, outer
        self.bound = frozenset(done if outer else ())

    def value(self, expr: Expr) -> Any:
        done = self.done
        if expr in done:
            return done[expr]
        if expr.op == "symbol":
            return self.symbols[expr]
        outside = self.outer if self.outer and self.bound.isdisjoint(expr.free) else None
        value = done[expr] = outside.value(expr) if outside else self._compute(expr)
        return value

    def _compute(self, expr: Expr) -> Any:
        if expr.op in _ON_FLOATS and len(expr.args) == 2:
            left, right = self.value(expr.args[0]), self.value(expr.args[1])
            # Many times quicker than numpy, and rounded alike.
            plain = type(left) is float is type(right) and math.isfinite(left + right)
            if plain and (right or expr.op != "divide"):
                result = float(_ON_FLOATS[expr.op](left, right))
                return result if math.isfinite(result) else np.nan
        match expr.op:
            case "literal":
                return "" if expr is BLANK else expr.data if isinstance(expr.data, str) else float(expr.data)
            case "constant":
                return expr.data[1]
            case "error":
                return np.nan
            case "if":
                return self._choose(numbers(self.value(expr.args[0])), *expr.args[1:])
            case "loop":
                return self._run(expr)
        args = list(map(self.value, expr.args))
        match expr.op:
            case "filled":
                return _Scope({}, dict(zip(expr.data.slots, args, strict=True))).value(expr.data.formula)
            case "state":
                return args[0][expr.data]
            case "call":
                return expr.data.value(args)
            case "equal" | "not_equal" if any(map(_may_be_text, args)):
                same = _equal(*args)
                return same if expr.op == "equal" else 1 - same
            case "less" | "less_equal" | "greater" | "greater_equal":
                args = [numbers(arg, text=_ABOVE_EVERY_NUMBER) for arg in args]
        return _SPECIAL[expr.op](*args) if expr.op in _SPECIAL else _arithmetic(expr.op, args)

    def _choose(self, condition: Any, yes: Expr, no: Expr) -> Any:
        if not isinstance(condition, np.ndarray) or not condition.ndim:
            return condition if condition != condition else self.value(yes if condition else no)
        if np.all(condition == 1):
            return self.value(yes)
        if np.all(condition == 0):
            return self.value(no)
        return _where(np.isnan(condition), np.nan, _where(condition != 0, self.value(yes), self.value(no)))

    def _run(self, loop: Expr) -> list[Any]:
        count, start, following = parts(loop)
        state = [self.value(part) for part in start]
        for number in range(1, int(self.value(count)) + 1):
            bound = dict(zip(variables(*loop.data), (float(number), *state), strict=True))
            inner = _Scope(self.symbols, bound, self)
            state = [inner.value(part) for part in following]
        return state


def numbers(value: Any, text: float = np.nan) -> Any:
    """The value as floats; whatever is no number becomes ``text``, by default an error."""
    if not _may_be_text(value):
        return value
    if isinstance(value, np.ndarray):
        return np.array(
            [text if item is None or isinstance(item, str) else item for item in value.tolist()], float
        )
    return text


def is_error(value: Any) -> bool:
    return isinstance(value, float) and value != value


def _may_be_text(value: Any) -> bool:
    return value.dtype == object if isinstance(value, np.ndarray) else value is None or isinstance(value, str)


def _where(condition: Any, yes: Any, no: Any) -> Any:
    if _may_be_text(yes) or _may_be_text(no):
        yes, no = np.asarray(yes, dtype=object), np.asarray(no, dtype=object)
    return np.where(condition, yes, no)


def _each(function: Callable[..., Any], *args: Any) -> Any:
    def unless_error(*items: Any) -> Any:
        return np.nan if any(map(is_error, items)) else function(*items)

    if not any(isinstance(arg, np.ndarray) for arg in args):
        return unless_error(*args)
    # Most rows repeat another's values.
    return np.frompyfunc(cache(unless_error), len(args), 1)(*(np.asarray(arg, dtype=object) for arg in args))


def _arithmetic(op: str, args: list[Any]) -> Any:
    operands = [numbers(item) for arg in args for item in (_numbers_in(arg) if type(arg) is list else [arg])]
    numeric = OPERATORS[op].numeric
    result = reduce(numeric, operands) if operands[1:] else numeric(operands[0])
    if not isinstance(result, np.ndarray):
        return float(result) if all(map(math.isfinite, (result, *operands))) else np.nan
    result = result * 1.0
    sound = reduce(np.logical_and, map(np.isfinite, operands), np.isfinite(result))
    result = np.where(sound, result, np.nan)
    return result if result.ndim else float(result)


def _numbers_in(cells: list[Any]) -> list[Any]:
    return [cell for cell in cells if cell is not None and not isinstance(cell, str)]


def _equal(left: Any, right: Any) -> Any:
    """Whether a cell is empty is asked so often that it does not go row by row."""
    if isinstance(left, np.ndarray) and left.ndim and isinstance(right, str) and not right:
        cells = left.astype(object)
        return np.where(cells != cells, np.nan, (cells == "") | np.equal(cells, None))  # type: ignore[call-overload]
    return numbers(_each(_same, left, right))


def _same(left: Any, right: Any) -> float:
    left, right = (x.casefold() if isinstance(x, str) else "" if x is None else x for x in (left, right))
    return float(left == right)


def _as_text(value: Any) -> str:
    return "" if value is None else value if isinstance(value, str) else f"{value + 0.0:.15g}"


def _joined(*parts: Any) -> Any:
    def join(*items: Any) -> Any:
        return np.nan if any(map(is_error, items)) else "".join(map(_as_text, items))

    if not any(isinstance(part, np.ndarray) and part.ndim for part in parts):
        return join(*(part[()] if isinstance(part, np.ndarray) else part for part in parts))
    rows = zip(
        *(part if np.ndim(part) else repeat(np.asarray(part, object)[()]) for part in parts), strict=False
    )
    return np.array([join(*row) for row in rows], dtype=object)


def _rounded(value: Any, digits: float) -> float:
    if not isinstance(value, float | int):
        return np.nan
    return float(Decimal(f"{value:.15g}").scaleb(int(digits)).to_integral(ROUND_HALF_UP).scaleb(-int(digits)))


def _is_number(value: Any) -> Any:
    value = numbers(value)
    return np.isfinite(value) * 1.0 if isinstance(value, np.ndarray) else float(math.isfinite(value))


def _if_error(value: Any, fallback: Any) -> Any:
    if isinstance(value, np.ndarray):
        return _where(value != value, fallback, value)
    return fallback if is_error(value) else value


def _item(cells: list[Any], position: float) -> Any:
    return cells[int(position) - 1] if 1 <= position <= len(cells) else np.nan


def _position(wanted: Any, cells: list[Any]) -> float:
    found = (float(at) for at, cell in enumerate(cells, 1) if cell is not None and _same(wanted, cell))
    return next(found, np.nan)


_ON_FLOATS: dict[str, Callable[..., Any]] = {
    **{"add": operator.add, "subtract": operator.sub, "multiply": operator.mul, "divide": operator.truediv},
    **{"less": operator.lt, "less_equal": operator.le, "greater": operator.gt, "greater_equal": operator.ge},
    **{"min": min, "max": max, "and": lambda a, b: a != 0 != b, "or": lambda a, b: a != 0 or b != 0},
}
_SPECIAL: dict[str, Callable[..., Any]] = {
    "choice": lambda value: value,
    "range": lambda *cells: list(cells),
    "is_number": _is_number,
    "is_error": lambda value: np.asarray(value != value, dtype=float)[()],
    "if_error": _if_error,
    "join": _joined,
    "round": lambda value, digits: numbers(_each(_rounded, value, digits)),
    "substitute": lambda *args: _each(lambda text, old, new: _as_text(text).replace(old, new), *args),
    "commas": lambda value: _each(lambda text: _as_text(text).replace(".", ","), value),
    "exact": lambda *args: numbers(_each(lambda a, b: float(_as_text(a) == _as_text(b)), *args)),
    "count": lambda cells: float(np.isfinite(_numbers_in(cells)).sum()),
    "sum": lambda cells: float(sum(_numbers_in(cells))),
    "item": _item,
    "position": _position,
}
