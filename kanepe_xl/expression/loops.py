"""A fixed number of passes over a state: the one form of iteration that every host can run."""

from collections.abc import Callable, Mapping, Sequence
from contextvars import ContextVar
from typing import Any

from kanepe_xl.expression.nodes import Expr, lift, node, rewritten, walk

# Variables are named by their depth, so two tracings of one solver give one expression.
_depth: ContextVar[int] = ContextVar("loop depth", default=0)


def variables(level: int, size: int) -> list[Expr]:
    """The pass number, then the parts of the state."""
    return [node("variable", data=(level, position)) for position in range(size + 1)]


def trace_loop(step: Callable[..., Sequence[Any]], start: Sequence[Any], count: Any) -> tuple[Expr, ...]:
    """The state after ``count`` passes of ``step(pass_number, *state)``."""
    level = _depth.get()
    token = _depth.set(level + 1)
    try:
        following = step(*variables(level, len(start)))
    finally:
        _depth.reset(token)
    loop = node("loop", [lift(part).plain for part in (count, *start, *following)], (level, len(start)))
    return tuple(node("state", [loop], position) for position in range(len(start)))


def parts(loop: Expr) -> tuple[Expr, tuple[Expr, ...], tuple[Expr, ...]]:
    """The count, the first state, and the next state in terms of the loop's variables."""
    size = loop.data[1]
    return loop.args[0], loop.args[1 : size + 1], loop.args[size + 1 :]


def counters(loop: Expr) -> list[Expr]:
    """The largest parts of a pass that follow from its number alone."""
    number, within = variables(*loop.data)[0], list(walk(*parts(loop)[2], stop=lambda expr: not expr.free))
    counting = {number}
    for expr in within:
        if expr.free and expr.args and all(arg in counting or arg.op == "literal" for arg in expr.args):
            counting.add(expr)
    used = (arg for expr in within if expr not in counting for arg in expr.args)
    return [expr for expr in dict.fromkeys([*used, *parts(loop)[2]]) if expr in counting]


def one_pass(loop: Expr, number: Any, state: Sequence[Expr], also: Mapping[Expr, Expr] = {}) -> list[Expr]:
    """The next state, with the pass number, the present state and any other parts put in."""
    bound = dict(zip(variables(*loop.data), (lift(number), *state), strict=True))
    put_in = bound | dict(also)
    return rewritten(parts(loop)[2], lambda e: e if e.free.isdisjoint(bound) else put_in.get(e))
