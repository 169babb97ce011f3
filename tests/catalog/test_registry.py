"""What holds for every registered function, present and future."""

import shlex
import subprocess
import sys

import numpy as np
import pytest

import kanepe_xl
from kanepe_xl.expression.evaluate import evaluate
from kanepe_xl.expression.nodes import symbol, walk
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.sheets.cells import is_legal_name
from support.command import run

every_function = pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
single_valued = [function for function in FUNCTIONS.values() if not function.columns]
traced = [function for function in single_valued if function.traceable]


def last(value):
    return np.ravel(value)[-1].item()


def close_to(expected, tolerance):
    return expected if isinstance(expected, str) else pytest.approx(expected, rel=tolerance)


def numeric_parameters(function):
    return [p for p in function.parameters if not p.quantity.options and not p.quantity.series]


@every_function
def test_the_example_gives_its_check_value(function):
    assert getattr(kanepe_xl, function.name) is function
    assert last(function(**function.example_inputs)) == close_to(function.example.expected, 1e-4)


@every_function
def test_the_example_runs_as_a_command(function):
    ran = run(*shlex.split(function.example_command)[1:], "--json")
    assert last(ran.json["value"]) == close_to(function.example.expected, 1e-4)


@every_function
def test_it_is_described_in_both_languages(function):
    for text in (function.help, function.result.label, *(p.quantity.label for p in function.parameters)):
        assert text.en and text.el != text.en
    assert function.clause.en and function.mark in ("source", "checked", "unconfirmed")
    assert all(is_legal_name(p.name) for p in function.parameters)
    assert all(np.isfinite([p.quantity.low, p.quantity.high]).all() for p in numeric_parameters(function))


@every_function
def test_a_wrong_value_is_refused_by_name(function):
    for parameter in numeric_parameters(function):
        about = parameter.quantity
        for wrong in (about.high * 2 + 1, about.low - 1, float("nan"), float("inf"), "400", True, 10**400):
            with pytest.raises(kanepe_xl.InputError) as refusal:
                function(**function.example_inputs | {parameter.name: wrong})
            assert f"{parameter.name} = " in str(refusal.value)
            assert about.accepted.en in str(refusal.value)


@pytest.mark.parametrize("function", single_valued, ids=lambda function: function.name)
def test_a_range_keeps_its_shape_and_only_its_bad_element_fails(function):
    for name in {p.name for p in numeric_parameters(function)} & set(function.example_inputs):
        good = function.example_inputs[name]
        outcome = function.evaluate(
            function.bind([], function.example_inputs | {name: [[good], ["x"], [good]]})
        )
        assert outcome.failed.tolist() == [[False], [True], [False]]
        assert last(outcome.value) == close_to(function.example.expected, 1e-4)


@pytest.mark.parametrize("function", traced, ids=lambda function: function.name)
def test_its_trace_gives_what_python_gives(function):
    cells = {}

    def cell(about, value):
        if isinstance(value, list):
            return [cell(about, item) for item in value]
        ref = symbol(about.name)
        cells[ref] = value if isinstance(value, str) else float(value)
        return about.read(ref)

    inputs = function.example_inputs
    call = function(
        **{p.name: cell(p.quantity, inputs[p.name]) for p in function.parameters if p.name in inputs}
    )
    assert evaluate(call.plain, cells) == close_to(function(**inputs), 5e-3 if iterates(call) else 1e-12)


def iterates(call):
    return any(part.op == "loop" for part in walk(call.plain))


def test_importing_the_package_loads_no_spreadsheet_library():
    code = "import sys, kanepe_xl; print({'xlwings', 'openpyxl', 'scipy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
