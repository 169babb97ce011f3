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

    def render(expr: Expr) -> Rendered:
        name = name_of(expr)
        if name is not None:
            return name, ATOM
        if expr.op in _INFIX:  # Most nodes, so they take the shortest way.
            (sign, rank), (left, above), (right, below) = _INFIX[expr.op], *map(render, expr.args)
            return (left if above >= rank else f"({left})") + sign + (
                right if below > rank else f"({right})"
            ), rank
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
                return render(expr.args[0])
            case "filled":
                slots = [name_of(arg) or _within(render(arg), ATOM) for arg in expr.args]
                return _with_slots(expr.data).format(*slots), LOGIC
            case "call" if "{0}" in expr.data.cell_name:
                return expr.data.cell_name.format(*(_within(render(arg), ATOM) for arg in expr.args)), ATOM
            case "call":
                arguments = ("" if arg is BLANK else render(arg)[0] for arg in expr.args)
                return f"{expr.data.cell_name}({','.join(arguments).rstrip(',')})", ATOM
        operands = [render(arg) for arg in flat_operands(expr, name_of)]
        return _combine(expr.op, operands)

    return render(root)[0]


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
        return pattern.format(",".join(text for text, _ in operands)), precedence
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
