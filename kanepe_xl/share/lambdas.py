"""An expression as named LAMBDAs that keep within Excel's limits.

What is used twice is bound by LET. What one name cannot hold goes on in further names, the helpers.
A helper is named by a digest of its text, so equal helpers are one, and a sheet that is copied between
workbooks of different versions never meets another formula under the same name.
"""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from kanepe_xl.expression.nodes import Expr, lift, node, symbol, walk
from kanepe_xl.expression.render import cell_formula

HELPER_NAME = re.compile(r"_KANEPE_[A-Z0-9_]+_[0-9A-F]{8}\b", re.IGNORECASE)

# Excel allows 8,192 characters, 126 names in a LET and 64 nested functions.
_LONGEST, _MOST_BINDINGS, _LONGEST_PART, _DEEPEST_PART = 7800, 100, 3500, 40
# A file marks the functions that are newer than its format.
_NEWER = {"ISOMITTED", "MAP", "REDUCE", "SEQUENCE", "TOCOL", "VSTACK"}


@dataclass(frozen=True)
class Lambda:
    """A defined name. ``text`` is as a file stores it, and calls the helpers in ``needs``."""

    cell_name: str
    text: str = field(default="", compare=False)
    needs: tuple["Lambda", ...] = field(default=(), compare=False)
    comment: str = field(default="", compare=False)

    def __call__(self, *args: Any) -> Expr:
        return node("call", [lift(arg) for arg in args], self)

    def partial(self, passed: int, *last: Expr) -> Expr:
        """For MAP or REDUCE, which pass the first arguments."""
        return node("partial", last, (self, passed))


def excel(function: str, *args: Any) -> Expr:
    """A call of one of Excel's own functions."""
    return Lambda("_xlfn." * (function in _NEWER) + function)(*args)


def verbatim(text: str) -> Expr:
    return node("verbatim", data=text)


def helper(label: str, parameters: Sequence[Expr], result: Expr) -> Lambda:
    """``parameters`` are symbols. They are all that ``result`` may refer to."""
    return _by_digest(label, *_written(label, parameters, *_bound(label, lift(result)), optional=0))


def public(name: str, parameters: Sequence[Expr], result: Expr, optional: int, comment: str) -> Lambda:
    """The last ``optional`` parameters may be left out."""
    label = name.removeprefix("KANEPE_")
    return Lambda(name, *_written(label, parameters, *_bound(label, result), optional=optional), comment)


def with_helpers(lambdas: Iterable[Lambda]) -> list[Lambda]:
    found: set[Lambda] = set()
    waiting = list(lambdas)
    while waiting:
        each = waiting.pop()
        if each not in found:
            found.add(each)
            waiting += each.needs
    return sorted(found, key=lambda each: each.cell_name)


def _by_digest(label: str, text: str, needs: tuple[Lambda, ...]) -> Lambda:
    digest = hashlib.sha256(text.encode()).hexdigest()[:8]
    return Lambda(f"_KANEPE_{label}_{digest}".upper(), text, needs)


Binding = tuple[Expr, Expr]


def _bound(label: str, root: Expr) -> tuple[list[Binding], Expr]:
    """The bindings of a LET and its result, each short and shallow enough."""
    nodes = list(walk(root))
    # What a partial holds would be worked out again in every pass, so it counts as repeated.
    uses = Counter(arg for expr in nodes for arg in expr.args * (2 if expr.op == "partial" else 1))
    bindings: list[Binding] = []
    done: dict[Expr, Expr] = {}
    extents = _Extents()
    for expr in nodes:
        args = [done[arg] for arg in expr.args]
        part = node(expr.op, args, expr.data)
        for at in extents.worst_first(args):
            if extents.fits(part):
                break
            # A call stays as lazy as the branch that it replaces, which a binding would not.
            args[at] = _continued(label, [], args[at])
            part = node(expr.op, args, expr.data)
        if uses[expr] > 1 and args and expr.op != "partial":
            bindings.append((symbol(f"_v{len(bindings) + 1}"), part))
            part = bindings[-1][0]
        done[expr] = part
    return bindings, done[root]


@lru_cache(maxsize=1024)
def _own_length(op: str, operands: int, data: Any) -> int:
    return len(_text(node(op, [verbatim("()")] * operands, data)))


class _Extents(dict[Expr, tuple[int, int]]):
    """At most how long and how deep the formula of each expression is."""

    def __missing__(self, expr: Expr) -> tuple[int, int]:
        if not expr.args:
            self[expr] = len(_text(expr)), 1
        else:
            own = _own_length(expr.op, len(expr.args), expr.data)
            lengths, depths = zip(*(self[arg] for arg in expr.args), strict=True)
            self[expr] = own + sum(lengths), max(depths) + 2 if expr.op == "ceil" else max(depths) + 1
        return self[expr]

    def fits(self, expr: Expr) -> bool:
        length, depth = self[expr]
        return length <= _LONGEST_PART and depth <= _DEEPEST_PART

    def worst_first(self, exprs: Sequence[Expr]) -> list[int]:
        """The positions of those that a call can stand for: the deepest, then the longest."""
        positions = (at for at, expr in enumerate(exprs) if expr.args and expr.op != "partial")
        return sorted(positions, key=lambda at: (self[exprs[at]][1] < _DEEPEST_PART - 1, -self[exprs[at]][0]))


def _continued(label: str, bindings: Sequence[Binding], result: Expr) -> Expr:
    """A call of a helper that works these out."""
    own = {name for name, _ in bindings}
    used = walk(*(value for _, value in bindings), result)
    live = [expr for expr in used if expr.op == "symbol" and expr not in own]
    return _by_digest(label, *_written(label, live, bindings, result, optional=0))(*live)


def _written(
    label: str, parameters: Sequence[Expr], bindings: Sequence[Binding], result: Expr, optional: int
) -> tuple[str, tuple[Lambda, ...]]:
    declared = [_text(parameter) for parameter in parameters]
    for at in range(len(declared) - optional, len(declared)):
        declared[at] = declared[at].replace("_xlpm.", "_xlop.")
    pairs = [f"{_text(name)},{_text(value)}" for name, value in bindings]
    if len(pairs) > _MOST_BINDINGS or len(",".join([*declared, *pairs, _text(result)])) > _LONGEST:
        kept = _how_many_fit(declared, pairs)
        result = _continued(label, bindings[kept:], result)
        bindings, pairs = bindings[:kept], pairs[:kept]
    body = f"_xlfn.LET({','.join([*pairs, _text(result)])})" if pairs else _text(result)
    needs = dict.fromkeys(_helpers_in([*(value for _, value in bindings), result]))
    return f"_xlfn.LAMBDA({','.join([*declared, body])})", tuple(needs)


def _how_many_fit(declared: Sequence[str], pairs: Sequence[str]) -> int:
    """There must be room to pass every name on."""
    room = _LONGEST - 2 * len(",".join(declared))
    for count, pair in enumerate(pairs[:_MOST_BINDINGS]):
        room -= len(pair) + pair.index(",") + 2
        if room < 0:
            return max(count, 1)
    return min(len(pairs), _MOST_BINDINGS)


def _helpers_in(roots: Sequence[Expr]) -> Iterator[Lambda]:
    for expr in walk(*roots):
        if expr.op == "partial":
            yield expr.data[0]
        elif expr.op == "call" and expr.data.text:
            yield expr.data


def _text(expr: Expr) -> str:
    return cell_formula(expr, _spelled)


def _variable(name: str) -> str:
    """Ours start with ``_``, where Excel wants a letter.

    An argument gains an ending: workbooks give cells the same names, and IronCalc would take the cell.
    """
    return f"_xlpm.kx{name}" if name.startswith("_") else f"_xlpm.{name}_"


def _spelled(expr: Expr) -> str | None:
    match expr.op:
        case "symbol":
            return _variable(expr.data.name)
        case "verbatim":
            return expr.data
        case "partial":
            called, count = expr.data
            passed = [_variable(f"_p{number}") for number in range(1, count + 1)]
            arguments = ",".join([*passed, *map(_text, expr.args)])
            return f"_xlfn.LAMBDA({','.join(passed)},{called.cell_name}({arguments}))"
    return None
