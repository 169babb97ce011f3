"""Expressions that record what numpy code does to them.

Equal expressions are one object, so a sheet finds an earlier step inside a later one by identity.
"""

import itertools
import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import TYPE_CHECKING, Any, Self
from weakref import WeakValueDictionary, ref

import numpy as np

from kanepe_xl.expression.operators import OPERATORS, UFUNCS


@dataclass(eq=False, slots=True)
class Symbol:
    """A value that the host supplies: a cell, or an argument of a LAMBDA."""

    name: str
    printed: str = ""
    optional: bool = False


class Constant(float):
    """A number that a sheet can show as a step and print by its symbol.

    One without a symbol is a guard, such as a least size, and is printed as 0.
    """

    printed: str

    def __new__(cls, printed: str, value: float) -> Self:
        constant = super().__new__(cls, value)
        constant.printed = printed
        return constant


def _forward(op: str) -> Callable[["Expr", Any], Any]:
    return lambda self, other: _applied(op, (self, other if type(other) is Expr else lift(other)))


def _unary(op: str) -> Callable[["Expr"], Any]:
    return lambda self: apply(op, self)


def _reflected(op: str) -> Callable[["Expr", Any], Any]:
    return lambda self, other: _applied(op, (lift(other), self))


class Expr:
    """One node. ``op`` is a key of ``OPERATORS`` or one of these:

    literal   ``data`` is a number, a bool or text; NaN stands for an empty cell
    constant  ``data`` is (symbol, number)
    symbol    ``data`` is a ``Symbol``
    choice    a cell that names an option; ``data`` is ((key, spellings), ...)
    call      a registered function; ``data`` is the ``Call``, and ``plain`` is its traced body
    variable  bound by a loop; ``data`` is (level, position), position 0 being the pass, from 1
    loop      args are (count, *start, *next); ``data`` is (level, size of the state)
    state     one part of a loop's last state; ``data`` is its position, from 0
    filled    a formula filled down from another row; ``data`` is its ``Pattern``, and args fill the slots
    row       the row, from 0, of a function that returns a table; its one arg is the number of rows
    """

    __slots__ = ("__weakref__", "_plain", "_users", "args", "data", "free", "op", "serial", "size")
    op: str
    args: tuple["Expr", ...]
    data: Any
    free: frozenset["Expr"]
    serial: int
    size: int
    _plain: "Expr | None"
    _users: "dict[tuple[Any, ...], ref[Expr]] | None"

    @property
    def plain(self) -> "Expr":
        """The same value with every call replaced by its body."""
        return self if self._plain is None else self._plain

    __add__, __radd__ = _forward("add"), _reflected("add")
    __sub__, __rsub__ = _forward("subtract"), _reflected("subtract")
    __mul__, __rmul__ = _forward("multiply"), _reflected("multiply")
    __truediv__, __rtruediv__ = _forward("divide"), _reflected("divide")
    __pow__, __rpow__ = _forward("power"), _reflected("power")
    __and__, __rand__ = _forward("and"), _reflected("and")
    __or__, __ror__ = _forward("or"), _reflected("or")
    __lt__, __le__ = _forward("less"), _forward("less_equal")
    __gt__, __ge__ = _forward("greater"), _forward("greater_equal")
    __neg__, __pos__, __invert__, __abs__ = map(_unary, ("negative", "alias", "not", "abs"))
    __hash__ = object.__hash__

    def __eq__(self, other: object) -> Any:
        return apply("equal", self, other)

    def __ne__(self, other: object) -> Any:
        return apply("not_equal", self, other)

    def __bool__(self) -> bool:
        raise TypeError("a traced value has no truth value: use np.where, & and |")

    def __repr__(self) -> str:
        return f"Expr({self.op}, {self.data!r}, {len(self.args)} args)"

    if TYPE_CHECKING:  # numpy's stubs admit an operand by this method; numpy itself by the two below.

        def __array__(self) -> np.ndarray[Any, Any]: ...

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **kwargs: Any) -> Any:
        if method != "__call__" or kwargs:
            return NotImplemented
        if ufunc in _COMPOSED:
            return _COMPOSED[ufunc](*inputs)
        return apply(UFUNCS[ufunc], *inputs) if ufunc in UFUNCS else NotImplemented

    def __array_function__(self, function: Any, types: Any, args: Any, kwargs: Any) -> Any:
        return _COMPOSED[function](*args, **kwargs) if function in _COMPOSED else NotImplemented


_COMPOSED: dict[Any, Callable[..., Any]] = {
    np.where: lambda condition, yes, no: apply("if", condition, yes, no),
    np.clip: lambda x, low, high: apply("min", apply("max", x, low), high),
    np.select: lambda conditions, values, default: reduce(
        lambda rest, case: apply("if", *case, rest),
        reversed(list(zip(conditions, values, strict=True))),
        default,
    ),
    np.square: lambda x: x**2,
    np.cbrt: lambda x: x ** (1 / 3),
    np.radians: lambda x: x * Constant("π", math.pi) / 180,
}

_LEAVES: WeakValueDictionary[tuple[Any, ...], Expr] = WeakValueDictionary()
_SERIALS = itertools.count(1)
_NUMBERS = {int, float}
_NO_VARIABLES: frozenset[Expr] = frozenset()
_PLAIN, _SERIAL = operator.attrgetter("plain"), operator.attrgetter("serial")


def node(op: str, args: Sequence[Expr] = (), data: Any = None, plain: Expr | None = None) -> Expr:
    """The one expression with these parts. ``plain`` is given for a call only.

    Its newest operand remembers it: one table of all nodes would be slow to search, and would need sweeping.
    """
    key: tuple[Any, ...]
    if data is None and len(args) == 2:
        left, right = args
        key, newest = (op, left.serial, right.serial), left if left.serial > right.serial else right
    elif args:
        key, newest = (op, type(data), data, *map(_SERIAL, args)), max(args, key=_SERIAL)
    else:
        return _leaf(op, data, plain)
    if newest._users is None:
        newest._users = {}
    elif (held := newest._users.get(key)) and (known := held()) is not None:
        return known
    expr = _new(op, args, data, plain)
    newest._users[key] = ref(expr)
    return expr


def _leaf(op: str, data: Any, plain: Expr | None) -> Expr:
    leaf = _LEAVES.get(key := (op, type(data), data))
    if leaf is None:
        leaf = _LEAVES[key] = _new(op, (), data, plain)
        leaf.serial *= -1  # A number outlives a workbook, so it counts as older than any cell.
    return leaf


def _new(op: str, args: Sequence[Expr], data: Any, plain: Expr | None = None) -> Expr:
    expr = Expr()
    expr.op, expr.args, expr.data = op, tuple(args), data
    expr.serial, expr._users = next(_SERIALS), None
    size, free, has_calls = 1, frozenset({expr}) if op == "variable" else _NO_VARIABLES, False
    for arg in args:
        size += arg.size
        if arg._plain is not None:
            has_calls = True
        if arg.free:
            free = free | arg.free if free else arg.free
    if op == "loop":
        free = frozenset(variable for variable in free if variable.data[0] != data[0])
    expr.size, expr.free, expr._plain = size, free, plain
    if has_calls and op != "call":
        expr._plain = rebuild(expr, list(map(_PLAIN, args)))
    return expr


@dataclass(frozen=True, eq=False)
class Pattern:
    """A formula that many cells hold, each with its own cells and numbers in the ``slots``."""

    formula: Expr
    slots: tuple[Expr, ...]

    def filled(self, args: Sequence[Expr]) -> Expr:
        return _new("filled", args, self)


def symbol(name: str, printed: str = "", optional: bool = False) -> Expr:
    return _new("symbol", (), Symbol(name, printed or name, optional))


@dataclass(frozen=True)
class SheetFunction:
    """A worksheet function that is not traced. ``value`` gives its cached value from those of its arguments.

    A ``cell_name`` with ``{0}`` in it is the whole call, with a field for each argument.
    """

    cell_name: str
    value: Callable[[Sequence[Any]], Any] = lambda args: math.nan

    def __call__(self, *args: Any) -> Expr:
        return node("call", [lift(arg) for arg in args], self)


def lift(value: Any) -> Expr:
    """An expression for a number, a bool, text or a list of values; None is an empty cell."""
    if isinstance(value, Expr):
        return value
    if type(value) in _NUMBERS and value == value != math.pi:
        return _number(value)
    if isinstance(value, Constant):
        return node("constant", data=(value.printed, float(value)))
    if isinstance(value, list | tuple):
        return node("range", [lift(item) for item in value])
    if isinstance(value, np.ndarray | np.generic):
        value = value.item()
    if isinstance(value, bool | str):
        return node("literal", data=value)
    if value == math.pi:  # A default count of 1 has cost it its symbol.
        return lift(Constant("π", value))
    return BLANK if value is None or math.isnan(value) else node("literal", data=float(value) + 0.0)


@lru_cache(maxsize=4096)
def _number(value: float) -> Expr:
    return node("literal", (), value + 0.0)


BLANK = node("literal", data=math.nan)
TRUE, FALSE, ZERO, ONE, EMPTY_TEXT = lift(True), lift(False), lift(0), lift(1), lift("")
ERROR = node("error")
# Most operations are one of these on neither 0 nor 1, and have no simpler form.
_ARITHMETIC = {"add", "subtract", "multiply", "divide", "min", "max"}
_ARITHMETIC |= {"less", "less_equal", "greater", "greater_equal"}
_NEUTRAL = {ZERO, ONE}


def is_traced(*values: Any) -> bool:
    return any(
        isinstance(value, Expr) or (isinstance(value, list | tuple) and is_traced(*value)) for value in values
    )


def apply(op: str, *values: Any) -> Any:
    """An operator on values, with whatever is already decided left out."""
    return _applied(op, [value if type(value) is Expr else lift(value) for value in values])


def _applied(op: str, args: Sequence[Expr]) -> Expr:
    first, last = args[0], args[-1]
    may_simplify = op not in _ARITHMETIC or first in _NEUTRAL or last in _NEUTRAL
    if may_simplify and (simpler := _simplify(op, args)) is not None:
        return simpler
    numeric = first.op == "literal" == last.op and OPERATORS[op].numeric
    return _folded(op, args) if numeric else node(op, args)


def _folded(op: str, args: Sequence[Expr]) -> Expr:
    if any(arg.op != "literal" or isinstance(arg.data, str) for arg in args):
        return node(op, args)
    numeric = OPERATORS[op].numeric
    with np.errstate(all="ignore"):
        folded = reduce(numeric, [arg.data for arg in args]) if args[1:] else numeric(args[0].data)
    return lift(folded) if math.isfinite(folded) else ERROR


def _simplify(op: str, args: Sequence[Expr]) -> Expr | None:
    first, last = args[0], args[-1]
    match op:
        case "if" if first.op == "literal":
            return args[1] if first.data else last
        case "if":
            return last if args[1] is last else None
        case "and" | "or":
            neutral, decisive = (TRUE, FALSE) if op == "and" else (FALSE, TRUE)
            kept = {part: None for arg in args for part in (arg.args if arg.op == op else (arg,))}
            kept.pop(neutral, None)
            if decisive in kept or len(kept) < 2:
                return decisive if decisive in kept else next(iter(kept), neutral)
            return node(op, list(kept))
        case "power" if first.op == "negative" and last.op == "literal" and last.data == 2:
            return first.args[0] ** 2  # IronCalc misreads (-(a/b))^2.
        case "not" if first.op == "not":
            return first.args[0]
        case "add" | "subtract" if last is ZERO:
            return first
        case "multiply" | "divide" | "power" if last is ONE:
            return first
        case "add" | "multiply" if first is (ZERO if op == "add" else ONE):
            return last
        case "multiply" | "divide" if first is ZERO or (last is ZERO and op == "multiply"):
            return ZERO
        case "equal" | "not_equal" if last.op == "literal" and isinstance(last.data, str):
            same = _names_option(first, last.data)
            return same if same is None or op == "equal" else ~same
        case "given":
            return _given(first)
    return None


def _names_option(value: Expr, key: str) -> Expr | None:
    if value.op == "literal":
        return lift(value.data == key or (value is BLANK and not key))
    if value.op == "choice":
        return apply("or", *(value.args[0] == spelling for spelling in dict(value.data)[key]))
    return None


def _given(value: Expr) -> Expr:
    """Only an optional cell can be absent. An error in any other value must not pass for an omission."""
    if value.op == "if":
        return apply("if", value.args[0], _given(value.args[1]), _given(value.args[2]))
    if value.op == "symbol" and value.data.optional:
        return node("is_number", [value])
    return lift(value is not BLANK)


def rebuild(expr: Expr, args: Sequence[Expr]) -> Expr:
    """The same operation on other operands."""
    if len(args) == len(expr.args) and all(map(operator.is_, args, expr.args)):
        return expr
    return _with_operands(expr, args)


def _with_operands(expr: Expr, args: Sequence[Expr]) -> Expr:
    return _applied(expr.op, args) if expr.op in OPERATORS and args else node(expr.op, args, expr.data)


def walk(*roots: Expr, stop: Callable[[Expr], bool] | None = None) -> Iterator[Expr]:
    """Every distinct node, operands first. The operands of a node that meets ``stop`` are passed over."""
    seen: set[Expr] = set()
    stack = [(ERROR, iter(roots))]
    while stack:
        for expr in stack[-1][1]:
            if expr not in seen:
                seen.add(expr)
                if expr.args and not (stop and stop(expr)):
                    stack.append((expr, iter(expr.args)))
                    break
                yield expr
        else:
            opened = stack.pop()[0]
            if stack:
                yield opened


def rewritten(roots: Sequence[Expr], replacement: Callable[[Expr], Expr | None]) -> list[Expr]:
    """With the outermost nodes that have a ``replacement`` replaced."""
    done: dict[Expr, Expr] = {}
    return [_rewritten(root, replacement, done) for root in roots]


def _rewritten(expr: Expr, replacement: Callable[[Expr], Expr | None], done: dict[Expr, Expr]) -> Expr:
    new = replacement(expr)
    if new is None:
        # No loop runs more often, so it finds the operands and compares them in one pass.
        args, changed = [], False
        for arg in expr.args:
            if (part := done.get(arg)) is None:
                part = _rewritten(arg, replacement, done)
            args.append(part)
            if part is not arg:
                changed = True
        new = _with_operands(expr, args) if changed else expr
    done[expr] = new
    return new


def substitute(root: Expr, replacements: Mapping[Expr, Expr]) -> Expr:
    """The plain form of ``root`` with some of its nodes replaced."""
    return rewritten([root.plain], replacements.get)[0]
