"""Every operation an expression can hold: how numpy computes it, a cell writes it and a sheet prints it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

LOGIC, COMPARISON, JOIN, SUM, PRODUCT, POWER, ATOM = range(7)


@dataclass(frozen=True)
class Operator:
    """``cell`` and ``printed`` are an infix sign or, with ``{}`` in them, a pattern for the operands."""

    cell: str
    printed: str
    numeric: Any = None
    precedence: int = ATOM


OPERATORS = {
    "add": Operator("+", " + ", np.add, SUM),
    "subtract": Operator("-", " − ", np.subtract, SUM),
    "multiply": Operator("*", "·", np.multiply, PRODUCT),
    "divide": Operator("/", "/", np.divide, PRODUCT),
    "power": Operator("^", "^", np.power, POWER),
    "negative": Operator("-{}", "−{}", np.negative, SUM),
    # +x: the same value, which a sheet can show under a second name.
    "alias": Operator("{}", "{}", np.positive),
    "less": Operator("<", " < ", np.less, COMPARISON),
    "less_equal": Operator("<=", " ≤ ", np.less_equal, COMPARISON),
    "greater": Operator(">", " > ", np.greater, COMPARISON),
    "greater_equal": Operator(">=", " ≥ ", np.greater_equal, COMPARISON),
    "equal": Operator("=", " = ", np.equal, COMPARISON),
    "not_equal": Operator("<>", " ≠ ", np.not_equal, COMPARISON),
    "and": Operator("AND({})", "({})", np.logical_and),
    "or": Operator("OR({})", "({})", np.logical_or),
    "not": Operator("NOT({})", "¬({})", np.logical_not),
    "min": Operator("MIN({})", "min({})", np.minimum),
    "max": Operator("MAX({})", "max({})", np.maximum),
    "abs": Operator("ABS({})", "|{}|", np.absolute),
    "sign": Operator("SIGN({})", "sign({})", np.sign),
    "sqrt": Operator("SQRT({})", "√({})", np.sqrt),
    "exp": Operator("EXP({})", "exp({})", np.exp),
    "log": Operator("LN({})", "ln({})", np.log),
    "sin": Operator("SIN({})", "sin({})", np.sin),
    "cos": Operator("COS({})", "cos({})", np.cos),
    "tan": Operator("TAN({})", "tan({})", np.tan),
    "arccos": Operator("ACOS({})", "acos({})", np.arccos),
    "arctan": Operator("ATAN({})", "atan({})", np.arctan),
    "floor": Operator("INT({})", "⌊{}⌋", np.floor),
    "ceil": Operator("(-INT(-({})))", "⌈{}⌉", np.ceil),
    "if": Operator("IF({})", "({})"),
    "given": Operator("ISNUMBER({})", "{}"),
    # The rest serve sheets and LAMBDAs; the engineering does not use them.
    "is_number": Operator("ISNUMBER({})", "∃{}"),
    "is_error": Operator("ISERROR({})", "error({})"),
    "error": Operator("NA(){}", "—{}"),
    "if_error": Operator("IFERROR({})", "({})"),
    "join": Operator("&", " ", precedence=JOIN),
    "round": Operator("ROUND({})", "round({})"),
    "substitute": Operator("SUBSTITUTE({})", "({})"),
    "commas": Operator('SUBSTITUTE({},".",",")', "{}"),
    "exact": Operator("EXACT({})", "exact({})"),
    "range": Operator("{}", "{}"),
    "count": Operator("COUNT({})", "count({})"),
    "sum": Operator("SUM({})", "Σ({})"),
    "item": Operator("INDEX({})", "index({})"),
    "position": Operator("MATCH({},0)", "match({})"),
}

UFUNCS = {operator.numeric: op for op, operator in OPERATORS.items() if operator.numeric}
UFUNCS |= {np.bitwise_and: "and", np.bitwise_or: "or", np.invert: "not"}
