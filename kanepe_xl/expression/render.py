"""An expression as a cell formula, and as the formula printed beside it."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from kanepe_xl.expression.nodes import BLANK, Expr, Pattern
from kanepe_xl.expression.operators import ATOM, JOIN, LOGIC, OPERATORS, POWER, PRODUCT, SUM

_LONGEST_LITERAL = 255
_SHORT_FORMS = {1e6: "10⁶", 1e9: "10⁹", 1e12: "10¹²"}
_WORDS = {
    "en": {"if": "if", "else": "else", "and": "and", "or": "or", "loop": "by iteration", "is": "{} is given"},
    "el": {
        "if": "αν",
        "else": "αλλιώς",
        "and": "και",
        "or": "ή",
        "loop": "με επαναλήψεις",
        "is": "δίνεται {}",
    },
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
        match expr.op:
            case "literal" if expr is BLANK or isinstance(expr.data, str):
                return _quoted("" if expr is BLANK else expr.data)
            case "literal" if isinstance(expr.data, bool):
                return str(expr.data).upper(), ATOM
            case "literal":
                return _number(expr.data, "{!r}")
            case "constant":
                return ("PI()", ATOM) if expr.data[1] == math.pi else _number(expr.data[1], "{!r}")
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
        operands = [render(arg) for arg in _operands(expr, name_of)]
        return _combine(expr.op, OPERATORS[expr.op].cell, operands, ",")

    return render(root)[0]


@lru_cache(maxsize=256)
def _with_slots(pattern: Pattern) -> str:
    fields = {slot: f"\0{at}\1" for at, slot in enumerate(pattern.slots)}
    text = cell_formula(pattern.formula, fields.get)
    return text.translate({0: "{", 1: "}", ord("{"): "{{", ord("}"): "}}"})


def printed_formula(root: Expr, lang: str) -> str:
    """The formula in the code's symbols."""
    words = _WORDS[lang]

    def render(expr: Expr) -> Rendered:
        match expr.op:
            case "symbol":
                return expr.data.printed, PRODUCT if set("·/ ") & set(expr.data.printed) else ATOM
            case "constant":
                return expr.data[0], ATOM
            case "literal" if isinstance(expr.data, float) and expr is not BLANK:
                text, precedence = _number(expr.data, "{:.10g}")
                return _SHORT_FORMS.get(expr.data, text.replace("-", "−")), precedence
            case "literal":
                return "—" if expr is BLANK else str(expr.data), ATOM
            case "state":
                return words["loop"], SUM
            case "choice" | "alias":
                return render(expr.args[0])
            case "call":
                return expr.data.cell_name, ATOM
            case "or" if all(arg.op == "equal" and arg.args[0] is expr.args[0].args[0] for arg in expr.args):
                if all(arg.args[1].op == "literal" for arg in expr.args):
                    return render(expr.args[0])  # One option's spellings: the first is the one shown.
        operands = [render(arg) for arg in _operands(expr, lambda _: None)]
        match expr.op:
            case "if":
                condition, yes, no = operands
                return f"{_within(yes, SUM)} {words['if']} {condition[0]}, {words['else']} {no[0]}", LOGIC
            case "and" | "or":
                return f" {words[expr.op]} ".join(_within(part, LOGIC + 1) for part in operands), LOGIC
            case "is_number":
                return words["is"].format(operands[0][0]), JOIN
            case "power" if operands[1][0] in ("2", "3"):
                return _within(operands[0], ATOM) + "²³"[int(operands[1][0]) - 2], POWER
            case "sqrt":
                return "√" + _within(operands[0], ATOM), POWER
            case "multiply" | "divide" if expr.args[0].op == "divide":
                operands[0] = operands[0][0], SUM  # A reader may take a/b·c for a/(b·c).
            case "add" | "multiply" if operands[1][1] == OPERATORS[expr.op].precedence:
                if not operands[1][0].startswith("−") and (expr.op == "add" or "/" not in operands[1][0]):
                    operands[1] = operands[1][0], ATOM
        return _combine(expr.op, OPERATORS[expr.op].printed, operands, "; ")

    return render(root)[0]


def _operands(expr: Expr, name_of: Namer) -> list[Expr]:
    if expr.op not in ("min", "max"):
        return list(expr.args)
    return [
        part
        for arg in expr.args
        for part in (_operands(arg, name_of) if arg.op == expr.op and name_of(arg) is None else [arg])
    ]


def _combine(op: str, pattern: str, operands: list[Rendered], comma: str) -> Rendered:
    precedence = OPERATORS[op].precedence
    if op == "negative":
        # A spreadsheet reads -a^2 as (-a)^2.
        return pattern.format(_within(operands[0], ATOM)), precedence
    if "{}" in pattern:
        return pattern.format(comma.join(text for text, _ in operands)), precedence
    # A spreadsheet reads a^b^c from the left, mathematics from the right: always bracket it.
    first = _within(operands[0], precedence if precedence in (JOIN, SUM, PRODUCT) else precedence + 1)
    rest = (_within(operand, precedence + (op != "join")) for operand in operands[1:])
    return pattern.join([first, *rest]), precedence


def _within(operand: Rendered, precedence: int) -> str:
    return operand[0] if operand[1] >= precedence else f"({operand[0]})"


@lru_cache(maxsize=4096)
def _number(value: float, pattern: str) -> Rendered:
    text = pattern.format(value).removesuffix(".0").replace("e", "E")
    fraction = Fraction(value).limit_denominator(12)
    if len(text) > 10 and fraction.denominator > 1 and float(fraction) == value:
        return str(fraction), SUM if value < 0 else PRODUCT
    return text, SUM if value < 0 else ATOM


def _quoted(text: str) -> Rendered:
    half = _LONGEST_LITERAL // 2 if '"' in text else _LONGEST_LITERAL
    pieces = [text[start : start + half] for start in range(0, len(text), half)] or [""]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces), JOIN if pieces[1:] else ATOM
