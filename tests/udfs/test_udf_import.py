"""xlwings' own route: its generated wrappers, run by a VBA interpreter, calling its real server."""

import subprocess
import sys
from unittest import mock

import numpy as np
import pytest
from pyopenvba.interpreter import NULL, Interpreter

import kanepe_udfs
from kanepe_xl.methods import FUNCTIONS
from support.columns import WORKED
from support.vba import NA, SPILL, VALUE, Outside, check_value, run_macro
from support.xlwings_server import ERROR_0, call_on_ranges, in_server, stock_wrappers

_HOST = """
Public XLPy As Object
Public Sub Connect(ByVal given As Object)
    Set XLPy = given
End Sub
"""


def imported(wrappers):
    """The branch for hosts other than Excel is taken: it differs only in not passing the calling cell."""
    vba, outside = Interpreter(), Outside()
    vba.add_module(wrappers.replace('#Const App = "Microsoft Excel"', ""), name="xlwings_udfs")
    vba.add_module(_HOST, name="Host")
    vba.run("Connect", [outside])
    return lambda name, *arguments: run_macro(vba, name, arguments)


@pytest.fixture(scope="module")
def call():
    return imported(in_server(stock_wrappers))


@pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
def test_every_function_gives_its_check_value(call, function):
    values = function.bind([], function.example_inputs)
    assert np.ravel(call(function.cell_name, *values))[-1] == check_value(function)


@pytest.mark.parametrize(
    "arguments",
    [["x"], [""], [-1], [NA], [16, NA], [16, SPILL], [[[16], [-1]]], [[16, None]], [16, [1, VALUE]]],
)
def test_a_failure_is_null_and_never_text(call, arguments):
    assert call("KANEPE_BAR_AREA", *arguments) is NULL


def test_ranges_keep_their_shape_and_an_empty_optional_cell_is_the_default(call):
    area = pytest.approx(np.pi * 64)
    assert call("KANEPE_BAR_AREA", [[16], [16]], [[None], [""]]) == [[area], [area]]
    assert call("KANEPE_BAR_AREA", [[16, 16]]) == [[area, area]]


def test_references_are_read_with_their_shape_and_their_errors():
    area = pytest.approx(np.pi * 64)
    assert in_server(call_on_ranges, "KANEPE_BAR_AREA", [((16.0,), (16.0,)), None]) == [[area], [area]]
    assert in_server(call_on_ranges, "KANEPE_BAR_AREA", [16.0, ERROR_0 + NA.number]) is None


def test_check(call):
    assert call("KANEPE_CHECK", "bar_area", 16) == ""
    assert call("KANEPE_CHECK", "bar_area", [[16], [1]]) == [
        [""],
        ["db = 1 mm is outside the accepted range: 3 to 60 mm."],
    ]


def test_a_schedule_gives_its_table_or_with_a_bad_row_null(call):
    rows = [["id", *WORKED], ["K1", *WORKED.values()]]
    assert [row[0] for row in call("KANEPE_DESIGN", rows)] == ["id", "K1"]
    rows.append(["K2", *(WORKED | {"b": "wide"}).values()])
    assert call("KANEPE_DESIGN", rows) is NULL and "wide" in call("KANEPE_CHECK", "design", rows)


def test_a_fault_of_ours_is_null_too():
    with mock.patch.object(FUNCTIONS["bar_area"], "body", side_effect=ZeroDivisionError):
        assert kanepe_udfs.KANEPE_BAR_AREA(16.0) == [[None]]


def test_the_documented_replacement_meets_every_wrappers_failure_line():
    assert in_server(stock_wrappers).count("= Err.Description") == len(dir(kanepe_udfs))


def test_the_module_lists_the_functions_and_nothing_else():
    others = {"KANEPE_CHECK", "KANEPE_ASSESS", "KANEPE_DESIGN"}
    assert set(dir(kanepe_udfs)) == {function.cell_name for function in FUNCTIONS.values()} | others
    assert not hasattr(kanepe_udfs, "KANEPE_NOTHING")


def test_the_commands_do_not_import_xlwings():
    code = "import sys, kanepe_udfs.diagnosis, kanepe_udfs.self_test; print('xlwings' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def test_the_server_leaves_other_excels_running_when_it_exits():
    code = (
        "import atexit,sys,types,xlwings;windows=types.SimpleNamespace(cleanup=lambda:print('ended them'));"
        "sys.modules['xlwings._xlwindows']=windows;atexit.register(windows.cleanup);import kanepe_udfs.bridge"
    )
    assert subprocess.check_output([sys.executable, "-c", code]) == b""
