"""Every embeddable function, present and future: IronCalc gives its LAMBDA the value that Python gives."""

import os
import random

import numpy as np
import pytest

from kanepe_xl.catalog.function import CHECK
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.share.embedding import lambdas_for
from kanepe_xl.share.functions import EMBEDDABLE
from kanepe_xl.share.lambdas import with_helpers
from kanepe_xl.share.method import one_case
from support.sharing import (
    Calls,
    assert_within_limits,
    example_values,
    in_python,
    random_values,
    said_in_python,
    say_the_same,
)

CASES = int(os.environ.get("KANEPE_LAMBDA_CASES", "12"))
every_function = pytest.mark.parametrize("function", EMBEDDABLE.values(), ids=lambda function: function.name)


def iterates(function):
    passes = (
        each for each in with_helpers([one_case(function)]) if each.cell_name.startswith("_KANEPE_PASS")
    )
    return any(passes)


def agree(got, expected, tolerance):
    if np.asarray(got).dtype.kind == "U" or np.asarray(expected).dtype.kind == "U":
        return got == expected
    floor = tolerance * 1e-3 * (np.abs(expected).max(axis=0) if np.ndim(expected) else 1e-3)
    return np.shape(got) == np.shape(expected) and np.allclose(got, expected, tolerance, floor)


def wrong_cases(function, chance):
    for parameter in function.parameters:
        about = parameter.quantity
        wrong = ["x", 2] if about.options else ["400", about.high * 2 + 1, about.low - 1, True]
        for value in chance.sample([*wrong, *[None] * parameter.required], 2):
            yield example_values(function, **{parameter.name: value})


@every_function
def test_values_errors_and_messages_are_pythons(function, tmp_path):
    chance, calls = random.Random(function.name), Calls()
    count, tolerance = (CASES // 4, 5e-3) if iterates(function) else (CASES, 1e-9)
    cases = [
        example_values(function),
        *(random_values(function, chance, 30 if n % 4 else 1) for n in range(1, count + 1)),
    ]
    cases += wrong_cases(function, chance)
    checked = cases[1::3]
    for values in cases:
        calls.add(function.cell_name, values)
    for values in checked:
        calls.add(CHECK, [function.name, *values])
    results = calls.results(lambdas_for([function.cell_name, CHECK], "el"), tmp_path)
    for values, got in zip(cases, results, strict=False):
        assert agree(got, in_python(function, values), tolerance), (values, got, in_python(function, values))
    for values, got in zip(checked, results[len(cases) :], strict=True):
        assert say_the_same(got, said_in_python(function, values, "el")), (values, got)


def test_every_name_is_within_excels_limits():
    assert_within_limits(lambdas_for([CHECK, *EMBEDDABLE], "el"))


@pytest.mark.parametrize(
    ("name", "safe_side"),
    [("m_rd", -1), ("m1_max", -1), ("mu_phi_section", -1), ("as_tot_req", 1), ("e_2", 1)],
)
def test_an_iteration_errs_on_the_safe_side(name, safe_side, tmp_path):
    function, chance, calls = FUNCTIONS[name], random.Random(7), Calls()
    cases = [random_values(function, chance) for _ in range(CASES // 2)]
    for values in cases:
        calls.add(function.cell_name, values)
    got = np.array(calls.results(lambdas_for([function.cell_name], "el"), tmp_path))
    exact = np.array([in_python(function, values) for values in cases])
    margin = safe_side * (got - exact)
    assert (margin >= -1e-9 * abs(exact)).all() and (margin <= 5e-3 * abs(exact)).all()
