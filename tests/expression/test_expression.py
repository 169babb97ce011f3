"""Random expressions mean the same to numpy, to our evaluator and to a spreadsheet."""

import random

import ironcalc
import numpy as np
import pytest

from kanepe_xl.expression.evaluate import evaluate
from kanepe_xl.expression.nodes import lift, symbol
from kanepe_xl.expression.printed import printed_formula
from kanepe_xl.expression.render import cell_formula

OPERATIONS = [
    lambda a, b: a + b,
    lambda a, b: a - b,
    lambda a, b: a * b,
    lambda a, b: a / (1 + abs(b)),
    lambda a, b: -(a**2) + b,
    lambda a, b: (-a) ** 2 - (b - a),
    lambda a, b: 1.5 ** (np.sin(a) ** 2) / (2 + np.cos(b)) * 3,
    lambda a, b: np.minimum(a, np.maximum(b, -1 / 3)),
    lambda a, b: np.where((a < b) | ~(b >= 0), a, -b),
    lambda a, b: np.ceil(a + 0.123) * np.floor(-b + 0.377),
    lambda a, b: np.sqrt(abs(a)) * 2e-5 - np.log(1 + abs(b)),
]
INPUTS = (1.7, -2.3, 0.61)


def random_function(draw, depth):
    if depth == 0:
        position = draw.randrange(len(INPUTS))
        return lambda *values: values[position]
    operation, left, right = (
        draw.choice(OPERATIONS),
        *(random_function(draw, draw.randrange(depth)) for _ in "lr"),
    )
    return lambda *values: operation(left(*values), right(*values))


def test_a_traced_function_keeps_its_meaning():
    draw = random.Random(11)
    functions = [random_function(draw, 4) for _ in range(300)]
    cells = {symbol(f"A{row}"): value for row, value in enumerate(INPUTS, 1)}
    traces = [lift(function(*cells)) for function in functions]
    model = ironcalc.create("trial", "en", "UTC")
    for row, value in enumerate(INPUTS, 1):
        model.set_user_input(0, row, 1, str(value))
    for row, trace in enumerate(traces, 1):
        model.set_user_input(
            0, row, 2, "=" + cell_formula(trace, lambda e: e.data.name if e in cells else None)
        )
    model.evaluate()
    expected = pytest.approx([float(function(*map(np.float64, INPUTS))) for function in functions], rel=1e-11)
    assert [evaluate(trace, cells) for trace in traces] == expected
    assert [model.get_cell_value(0, row, 2) for row in range(1, len(traces) + 1)] == expected


def test_a_printed_formula_leaves_no_doubt_about_the_order():
    a, b, c = symbol("a"), symbol("b"), symbol("c")
    printed = [
        printed_formula(each, "en")
        for each in (a / b * c, a * (b / c) * a, a / (b * c), a - (b - c), a**b**c, -(a**2))
    ]
    assert printed == ["(a/b)·c", "a·(b/c)·a", "a/(b·c)", "a − (b − c)", "a^(b^c)", "−(a²)"]


def test_branching_on_a_traced_value_is_an_error():
    with pytest.raises(TypeError, match=r"np\.where"):
        max(symbol("a"), 1)
