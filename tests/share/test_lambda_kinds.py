"""Ranges, empty cells and errors in a LAMBDA, and each kind of function that the registry allows."""

import inspect

import numpy as np
import pytest

from kanepe_xl.catalog import Example, Function, Quantity, Text, expect, given, require, row_numbers, where
from kanepe_xl.catalog.arguments import Parameter
from kanepe_xl.catalog.function import CHECK
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.methods.solvers import bisect, fold, iterate, length
from kanepe_xl.share.functions import check_function, worksheet_function
from support.sharing import SKIPPED, Calls, assert_within_limits, in_python, said_in_python

WORDS = Text("Broken at {x}.", "Λάθος στο {x}.")
NUMBER = Quantity("x", "x", "", Text("A number", "Αριθμός"), 0, 100)
CAGE = FUNCTIONS["alpha_cage"]


def unregistered(body, columns=0):
    parameters = tuple(
        Parameter(name, NUMBER.but(name=name, series=name.endswith("_list")), declared.default)
        for name, declared in inspect.signature(body).parameters.items()
    )
    return Function(body, parameters, NUMBER, WORDS, WORDS, "source", Example({}, 0), (NUMBER,) * columns)


@pytest.fixture
def cell(tmp_path):
    def shown(function, *values, check=None):
        calls = Calls()
        calls.add(CHECK, [check, *values]) if check else calls.add(function.cell_name, values)
        lambdas = [worksheet_function(function, "en"), check_function([function], "en")]
        assert_within_limits(lambdas)
        return calls.results(lambdas, tmp_path)[0]

    return shown


def test_a_column_and_a_row_make_a_table(cell):
    expected = CAGE([[300], [400], [500]], [[350, 450]], 50, 50)
    np.testing.assert_allclose(cell(CAGE, [300, 400, 500], [[350, 450]], 50, 50), expected, 1e-12)


def test_only_the_bad_elements_of_a_range_fail(cell):
    sides = [400, "400", None, 0.4, "=1/0", '=""', 60, 400]
    errors = ["#VALUE!", "#VALUE!", "#NUM!", "#DIV/0!", "#VALUE!", "#NUM!"]
    assert cell(CAGE, sides, 400, 50, 50) == [[value] for value in (0.5625, *errors, 0.5625)]
    said = [row[0] for row in cell(CAGE, sides, 400, 50, 50, check="alpha_cage")]
    typed = [{"=1/0": "#DIV/0!", '=""': None}.get(side, side) for side in sides]
    assert said == [said_in_python(CAGE, [side, 400, 50, 50, None], "en") for side in typed]


def test_an_empty_optional_cell_is_omitted_and_an_error_is_not(cell):
    assert cell(CAGE, 400, 400, 50, 50, [None, '=""', 1, "=NA()"]) == [[0.5625], [0.5625], [0.625], ["#N/A"]]


def test_an_empty_cell_is_not_zero(cell):
    assert cell(CAGE, 400, 400, None, 50) == cell(CAGE, 400, 400, SKIPPED, 50) == "#VALUE!"


def test_an_error_comes_before_a_wrong_value(cell):
    assert cell(CAGE, "x", 400, 50, "=NA()") == "#N/A"
    assert cell(CAGE, [300, 400], 400, 50, "=NA()") == [["#N/A"], ["#N/A"]]


def test_ranges_of_different_sizes_give_no_value(cell):
    assert cell(CAGE, [300, 400, 500], [300, 400], 50, 50) == "#VALUE!"
    assert "differ in size" in cell(CAGE, [300, 400, 500], [300, 400], 50, 50, check="alpha_cage")


def test_check_is_never_silent_about_a_call_that_it_cannot_judge(cell):
    assert cell(CAGE, 400, 400, 50, 50, check=" Kanepe_Alpha_Cage") == ""
    assert "'theta_y'" in cell(CAGE, 400, 400, 50, 50, check="theta_y")
    assert "arguments" in cell(CAGE, 400, 400, 50, 50, 1, 1, check="alpha_cage")


@unregistered
def weighted(scale, first_list, second_list=None):
    require((length(second_list) == 0) | (length(first_list) == length(second_list)), WORDS, x=scale)
    total = fold(lambda so_far, item: so_far + item, 0.0, first_list)
    return scale * total + fold(lambda so_far, a, b: so_far + a * b, 0.0, second_list, first_list)


@pytest.mark.parametrize(
    "lists",
    [
        ([1, 2, 3], [[4, 5, 6]]),
        ([1, 2, None, None], [4, 5]),
        ([1, 2], SKIPPED),
        ([1, 2], [None, None]),
        (7, 3),
        ([1, None, 3], SKIPPED),
        ([1, "x", 300], SKIPPED),
        ([1, 300, "x"], SKIPPED),
        ([None, None], SKIPPED),
        ([[1, 2], [3, 4]], SKIPPED),
        ([1, 2, 3], [4, 5]),
    ],
)
def test_a_series(cell, lists):
    assert cell(weighted, 2, *lists) == in_python(weighted, [2, *lists])
    assert cell(weighted, 2, *lists, check="weighted") == said_in_python(weighted, [2, *lists], "en")


def test_a_series_is_not_broadcast_and_passes_an_error_on(cell):
    assert cell(weighted, [1, 10], [1, 2, 3]) == [[6], [60]]
    assert cell(weighted, 1, [1, 2, "=1/0"]) == cell(weighted, 1, "=1/0") == "#DIV/0!"
    assert "first_list = '#N/A'" in cell(weighted, 1, [1, "=NA()"], check="weighted")


def roots(top, points=3):
    rows = row_numbers(points)
    x = top * (rows + 1) / points
    return x, bisect(lambda y: y * y < x, 0 * x, 0 * x + 10, passes=40)[0], 1 / (top - 7) + 0 * rows


def test_a_table(cell):
    table = unregistered(roots, columns=3)
    for values in ([9, SKIPPED], [50, 5], [4, 1]):
        np.testing.assert_allclose(cell(table, *values), in_python(table, values), 1e-9)
    assert cell(table, 7) == "#NUM!"
    assert "no finite result" in cell(table, 7, check="roots")
    assert cell(table, [4, 9]) == "#VALUE!"


def test_nested_loops_with_a_state_of_several_parts(cell):
    @unregistered
    def nested(x, y):
        def outer(number, total, last):
            inner = iterate(lambda step, a, b: (b, a / 2 + step * number + y), (last, x), 4)
            return total + inner[0], np.minimum(inner[1], total + 1)

        return sum(iterate(outer, (x, y), 5))

    np.testing.assert_allclose(cell(nested, [3, 5], 2), nested([[3], [5]], 2), 1e-12)


def test_an_absent_value_meets_no_comparison_and_a_warning_is_said_once(cell):
    @unregistered
    def capped(x, cap=None):
        expect(x < 50, WORDS, WORDS, x=x)
        expect(x < 60, WORDS, WORDS, x=x)
        return where(given(cap) & (cap < x), cap, x)

    assert cell(capped, 70, [None, 20, 90]) == [[70], [20], [70]]
    assert cell(capped, 70, check="capped") == "Broken at 70."


@pytest.mark.parametrize("shared", [True, False])
def test_a_method_too_long_or_too_deep_for_one_name(cell, shared):
    @unregistered
    def long(x, y):
        for number in range(300):
            x = np.cos(x) + (np.sin(x * y) if shared else y / (number + 1)) / 3
        return x

    assert cell(long, 1, 0.5) == pytest.approx(long(1, 0.5), rel=1e-9)
