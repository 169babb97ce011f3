"""An expression as a cell formula."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from kanepe_xl.expression.nodes import BLANK, Expr, Pattern
from kanepe_xl.expression.operators import ATOM, JOIN, LOGIC, OPERATORS, PRODUCT, SUM

_LONGEST_LITERAL = 255
_INFIX = {
    op: (OPERATORS[op].cell, OPERATORS[op].precedence) for op in ("add", "subtract", "multiply", "divide")
}

Rendered = tuple[str, int]
Namer = Callable[[Expr], str | None]


def cell_formula(root: Expr, name_of: Namer) -> str:
    """The formula as a file stores it, without its ``=``.

    ``name_of`` is asked about every node, outermost first, and must answer for symbols, ranges and loops.
    """
    return Formulas(name_of)[root][0]


class Formulas(dict[Expr, Rendered]):
    """For cells that name other cells alike, so that a part which they share is written once."""

    def __init__(self, name_of: Namer) -> None:
        self._name_of = name_of

    def __missing__(self, expr: Expr) -> Rendered:
        name = self._name_of(expr)
        if name is not None:
            rendered = name, ATOM
        elif expr.op in _INFIX:  # Most nodes, so they take the shortest way.
            (sign, rank), (left, above), (right, below) = (
                _INFIX[expr.op],
                self[expr.args[0]],
                self[expr.args[1]],
            )
            left, right = left if above >= rank else f"({left})", right if below > rank else f"({right})"
            rendered = f"{left}{sign}{right}", rank
        else:
            rendered = self._rendered(expr)
        self[expr] = rendered
        return rendered

    def _rendered(self, expr: Expr) -> Rendered:
        match expr.op:
            case "literal" if expr is BLANK or isinstance(expr.data, str):
                return _quoted("" if expr is BLANK else expr.data)
            case "literal" if isinstance(expr.data, bool):
                return str(expr.data).upper(), ATOM
            case "literal":
                return written_number(expr.data, "{!r}")
            case "constant":
                return ("PI()", ATOM) if expr.data[1] == math.pi else written_number(expr.data[1], "{!r}")
            case "choice" | "alias":
                return self[expr.args[0]]
            case "filled":
                slots = [_within(self[arg], ATOM) for arg in expr.args]
                return _with_slots(expr.data).format(*slots), LOGIC
            case "call" if "{0}" in expr.data.cell_name:
                return expr.data.cell_name.format(*(_within(self[arg], ATOM) for arg in expr.args)), ATOM
            case "call":
                arguments = ("" if arg is BLANK else self[arg][0] for arg in expr.args)
                return f"{expr.data.cell_name}({','.join(arguments).rstrip(',')})", ATOM
        return _combine(expr.op, [self[arg] for arg in flat_operands(expr, self._name_of)])


@lru_cache(maxsize=256)
def _with_slots(pattern: Pattern) -> str:
    fields = {slot: f"\0{at}\1" for at, slot in enumerate(pattern.slots)}
    text = cell_formula(pattern.formula, fields.get)
    return text.translate({0: "{", 1: "}", ord("{"): "{{", ord("}"): "}}"})


def flat_operands(expr: Expr, name_of: Namer = lambda expr: None) -> list[Expr]:
    if expr.op not in ("min", "max"):
        return list(expr.args)
    return [
        part
        for arg in expr.args
        for part in (flat_operands(arg, name_of) if arg.op == expr.op and name_of(arg) is None else [arg])
    ]


def _combine(op: str, operands: list[Rendered]) -> Rendered:
    pattern, precedence = OPERATORS[op].cell, OPERATORS[op].precedence
    if op == "negative":
        # A spreadsheet reads -a^2 as (-a)^2.
        return pattern.format(_within(operands[0], ATOM)), precedence
    if "{}" in pattern:
        return pattern.format(",".join([text for text, _ in operands])), precedence
    # A spreadsheet reads a^b^c from the left, mathematics from the right: always bracket it.
    return pattern.join([_within(operand, precedence + (op != "join")) for operand in operands]), precedence


def _within(operand: Rendered, precedence: int) -> str:
    return operand[0] if operand[1] >= precedence else f"({operand[0]})"


@lru_cache(maxsize=4096)
def written_number(value: float, pattern: str) -> Rendered:
    text = pattern.format(value).removesuffix(".0").replace("e", "E")
    fraction = Fraction(value).limit_denominator(12)
    if len(text) > 10 and fraction.denominator > 1 and float(fraction) == value:
        return str(fraction), SUM if value < 0 else PRODUCT
    return text, SUM if value < 0 else ATOM


def _quoted(text: str) -> Rendered:
    half = _LONGEST_LITERAL // 2 if '"' in text else _LONGEST_LITERAL
    pieces = [text[start : start + half] for start in range(0, len(text), half)] or [""]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces), JOIN if pieces[1:] else ATOM
