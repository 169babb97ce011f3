"""Puts a traced method in the terms of a LAMBDA: a loop becomes a REDUCE, and a table a stack of rows."""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

from kanepe_xl.expression.loops import parts, variables
from kanepe_xl.expression.nodes import (
    BLANK,
    ERROR,
    Expr,
    apply,
    lift,
    node,
    rebuild,
    substitute,
    symbol,
    walk,
)
from kanepe_xl.share.lambdas import excel, helper, verbatim

# The loop over a table's rows lies outside every loop of the method.
_ROWS_LEVEL = -1


def lowered(root: Any, known: Mapping[Expr, Expr] | None = None) -> Expr:
    """``known`` holds what stands for some of the nodes."""
    # Text would compare greater than any number, so an absent value is #N/A, as NaN is in numpy.
    return _lowered(lift(root), {BLANK: ERROR, **(known or {})})


def side_by_side(values: Sequence[Any]) -> Expr:
    return _in_line(values, ",")


def _in_line(values: Sequence[Any], separator: str) -> Expr:
    positions = separator.join(str(number) for number in range(1, len(values) + 1))
    return excel("CHOOSE", verbatim(f"{{{positions}}}"), *values) if values[1:] else lift(values[0])


def over_rows(values: Sequence[Any], combine: Callable[[Expr, Expr], Any]) -> Expr:
    """Values that depend on a table's row, side by side, and combined from the first row to the last."""
    row = side_by_side(values)
    rows = [expr for expr in walk(row) if expr.op == "row"]
    if not rows:
        return row
    number, so_far = variables(_ROWS_LEVEL, 1)
    row = substitute(row, {rows[0]: number - 1})
    following = apply("if", number == 1, row, combine(so_far, row))
    return node("state", [node("loop", [rows[0].args[0], lift(0), following], (_ROWS_LEVEL, 1))], 0)


def _lowered(root: Expr, done: dict[Expr, Expr]) -> Expr:
    for expr in walk(root, stop=lambda expr: expr in done or expr.op == "loop"):
        if expr not in done:
            done[expr] = (
                _reduce(expr, done) if expr.op == "loop" else _one(expr, [done[a] for a in expr.args])
            )
    return done[root]


def _one(expr: Expr, args: list[Expr]) -> Expr:
    match expr.op:
        case "state":
            return _part(args[0], expr.data, expr.args[0].data[1])
        case "range":
            return _in_line(args, ";")
        # Every series is a column. With one index, Excel would give a row of it: an array of one number.
        case "item":
            return excel("INDEX", *args, 1)
        case "count" if expr.args[0].op == "range":
            return lift(len(expr.args[0].args))
        # AND and OR would fail on an operand that the earlier ones make pointless, such as an absent value.
        case "and":
            return reduce(lambda rest, arg: apply("if", arg, rest, False), reversed(args))
        case "or":
            return reduce(lambda rest, arg: apply("if", arg, True, rest), reversed(args))
    return rebuild(expr, args) if args else expr


def _part(state: Expr, position: int, size: int) -> Expr:
    return excel("INDEX", state, 1, position + 1) if size > 1 else state


def _reduce(loop: Expr, done: dict[Expr, Expr]) -> Expr:
    """A pass is a helper. What does not change from pass to pass is worked out before, and handed to it."""
    count, start, following = parts(loop)

    def is_fixed(expr: Expr) -> bool:
        return expr.free <= loop.free

    fixed = [
        expr
        for expr in walk(*following, stop=is_fixed)
        if is_fixed(expr) and (expr.args or expr.op in ("symbol", "variable"))
    ]
    handed = {expr: symbol(f"_c{number}") for number, expr in enumerate(fixed, 1)}
    state, number = symbol("_state"), symbol("_pass")
    stands_for = [number, *(_part(state, position, len(start)) for position in range(len(start)))]
    inside = handed | dict(zip(variables(*loop.data), stands_for, strict=True))
    one_pass = helper("pass", [state, number, *handed.values()], lowered(side_by_side(following), inside))
    first, passes = side_by_side([_lowered(part, done) for part in start]), _lowered(count, done)
    step = one_pass.partial(2, *(_lowered(expr, done) for expr in fixed))
    # SEQUENCE(0) is an error.
    return apply("if", passes < 1, first, excel("REDUCE", first, excel("SEQUENCE", passes), step))
