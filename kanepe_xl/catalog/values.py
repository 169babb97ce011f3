"""The few operations that a method needs beside numpy's, for numbers and traced values alike."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

from kanepe_xl.expression.nodes import Expr, apply, lift, node

# What a method works with: one value, an array of them, or a traced expression.
# With the array before Expr, mypy would take abs() of one for an object.
Num: TypeAlias = float | Expr | np.ndarray[Any, Any]
Flag: TypeAlias = int | Expr | np.ndarray[Any, Any]  # Not bool: to mypy, ~(a > b) is an int.
Choice: TypeAlias = str | Expr | np.ndarray[Any, Any]
# A number that may be left out and is computed with all the same: by then it is NaN, or an empty cell.
Omissible: TypeAlias = Num | Any
# A whole list as one argument: an array, a list of cells, or a LAMBDA's range.
Series: TypeAlias = Any

# np.where itself, under a type that admits traced values.
where: Callable[[Flag, Any, Any], Any] = np.where


def given(value: Num | None) -> Any:
    """Whether an optional argument whose default is None has a value."""
    return (
        apply("given", value) if isinstance(value, Expr) else np.isfinite(np.nan if value is None else value)
    )


def otherwise(value: Num | None, fallback: Num) -> Any:
    """An optional argument, or ``fallback`` where it was left out."""
    return fallback if value is None else where(given(value), value, fallback)


def pick(choice: Choice, **values: Any) -> Any:
    """The value that goes with the chosen option; the keywords are the keys of all its options."""
    if isinstance(choice, str):
        return values[choice]
    *cases, (_, result) = values.items()
    for key, value in reversed(cases):
        result = where(choice == key, value, result)
    return result


def row_numbers(count: Num) -> Num:
    """0, 1, ... count - 1: the rows of a function that returns a table."""
    return node("row", [lift(count)]) if isinstance(count, Expr) else np.arange(float(count))
