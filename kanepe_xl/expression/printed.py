"""An expression as a book prints it."""

import math

from kanepe_xl.expression.nodes import BLANK, ONE, ZERO, Expr, apply, rebuild, walk
from kanepe_xl.expression.operators import ATOM, JOIN, LOGIC, OPERATORS, POWER, PRODUCT, SUM
from kanepe_xl.expression.render import flat_operands, written_number

# A reader may take a/b·c for a/(b·c), so a quotient is bracketed inside a product.
_NEGATED, _QUOTIENT = SUM - 0.5, PRODUCT - 0.5
_SHORT_FORMS = {1e6: "10⁶", 1e9: "10⁹", 1e12: "10¹²"}
_WORDS = {
    "en": {"if": "if", "else": "else", "and": "and", "or": "or", "loop": "by iteration", "is": "{} is given"},
    "el": {"if": "αν", "else": "αλλιώς", "and": "και", "or": "ή", "loop": "με επαναλήψεις", "is": "δίνεται {}"},
}  # fmt: skip
_OPPOSITES = {
    "less": "greater_equal",
    "less_equal": "greater",
    "greater": "less_equal",
    "greater_equal": "less",
}
_NOISE, _NEARLY_ONE = 1e-6, 1e-4

Printed = tuple[str, float]


def printed_formula(root: Expr, lang: str) -> str:
    """The formula in the code's symbols, with every branch."""
    return Printer(lang).text(without_guards(root))


def without_guards(root: Expr) -> Expr:
    """Without what only keeps rounding noise, a division by 0 or a size too small to build out of a result."""
    done: dict[Expr, Expr] = {}
    for expr in walk(root, stop=lambda expr: expr.op == "state"):
        done[expr] = expr if expr.op == "state" else _unguarded(rebuild(expr, [done[a] for a in expr.args]))
    return done[root]


def _unguarded(expr: Expr) -> Expr:
    if expr.op in ("alias", "choice"):
        return expr.args[0]
    if expr.op in ("min", "max") and expr.args[0] is expr.args[-1]:
        return expr.args[0]
    if len(expr.args) == 2:
        for kept, other in (expr.args, expr.args[::-1])[: 1 if expr.op in ("subtract", "divide") else 2]:
            if expr.op in ("add", "subtract", "max") and 0 < abs(_fixed(other)) <= _NOISE:
                return kept
            if expr.op in ("multiply", "divide") and abs(_fixed(other) - 1) < _NEARLY_ONE:
                return kept
    if expr.op == "constant" and not expr.data[0]:
        return ZERO
    return expr


def _fixed(expr: Expr) -> float:
    value = expr.data[1] if expr.op == "constant" else expr.data if expr.op == "literal" else None
    return value if isinstance(value, float) else math.nan


def opposite(comparison: Expr) -> Expr | None:
    """For <, ≤, > and ≥ only."""
    return apply(_OPPOSITES[comparison.op], *comparison.args) if comparison.op in _OPPOSITES else None


class Printer:
    """Prints symbols and every branch. A subclass may print numbers, or only the branch that applies."""

    def __init__(self, lang: str) -> None:
        self.lang, self.words = lang, _WORDS[lang]

    def text(self, expr: Expr, needed: float = LOGIC) -> str:
        """In brackets, unless it binds as tightly as ``needed``."""
        text, precedence = self.leaf(expr) if not expr.args else self.operation(expr)
        return text if precedence >= needed else f"({text})"

    def leaf(self, expr: Expr) -> Printed:
        if expr.op == "symbol":
            name = expr.data.printed
            return name, _QUOTIENT if "/" in name else PRODUCT if set("· ") & set(name) else ATOM
        if expr.op == "constant":
            return expr.data[0], ATOM
        if expr is BLANK or expr.op == "error":
            return "—", ATOM
        return self.number(expr.data) if isinstance(expr.data, float) else (str(expr.data), ATOM)

    def number(self, value: float) -> Printed:
        text = _SHORT_FORMS.get(value) or written_number(value, "{:.10g}")[0].replace("-", "−")
        precedence = _NEGATED if value < 0 else _QUOTIENT if "/" in text else ATOM
        return text.replace(".", ",") if self.lang == "el" else text, precedence

    def operation(self, expr: Expr) -> Printed:
        words, args, how = self.words, expr.args, OPERATORS.get(expr.op)
        match expr.op:
            case "state":
                return words["loop"], SUM
            case "call":
                return expr.data.cell_name, ATOM
            case "or" if all(
                a.op == "equal" and a.args[0] is args[0].args[0] and not a.args[1].args for a in args
            ):
                return self.operation(args[0])  # One option's spellings: the first is the one shown.
            case "if":
                condition, yes, no = self.text(args[0]), self.text(args[1], _NEGATED), self.text(args[2])
                return f"{yes} {words['if']} {condition}, {words['else']} {no}", LOGIC
            case "and" | "or":
                return f" {words[expr.op]} ".join(self.text(arg, LOGIC + 1) for arg in args), LOGIC
            case "is_number":
                return words["is"].format(self.text(args[0])), JOIN
            case "negative":
                return "−" + self.text(args[0], ATOM), _NEGATED
            case "sqrt":
                return "√" + self.text(args[0], ATOM), POWER
            case "power" if _fixed(args[1]) in (2, 3):
                return self.text(args[0], ATOM) + "²³"[int(_fixed(args[1])) - 2], POWER
            case "add" | "subtract":
                return self.text(args[0], _NEGATED) + self.following(expr.op, args[1]), SUM
            case "multiply" | "divide":
                precedence = _QUOTIENT if expr.op == "divide" else PRODUCT
                return self.text(args[0], PRODUCT) + self.following(expr.op, args[1]), precedence
        assert how is not None, expr
        if "{}" in how.printed:
            return how.printed.format("; ".join(map(self.text, flat_operands(expr)))), ATOM
        needed = ATOM if expr.op == "power" else how.precedence + 1
        return how.printed.join(self.text(arg, needed) for arg in args), how.precedence

    def following(self, op: str, operand: Expr) -> str:
        """A sign and the term or factor after it; nothing for one that changes nothing."""
        if operand is (ZERO if op in ("add", "subtract") else ONE):
            return ""
        text = self.text(
            operand, {"add": SUM, "subtract": _QUOTIENT, "multiply": PRODUCT, "divide": POWER}[op]
        )
        return OPERATORS[op].printed + (f"({text})" if text.startswith("−") else text)
