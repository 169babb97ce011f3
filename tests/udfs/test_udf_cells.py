"""From cells to a function and back, for each kind of argument and result that the registry allows."""

from datetime import datetime
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kanepe_udfs.cells import explanation, result
from kanepe_xl.catalog import Example, Quantity, Text, expect, formula, quantity, row_numbers, where
from kanepe_xl.methods import FUNCTIONS
from support.xlwings_server import ERROR_0

VALUE, NUM, NA, DIV0, SPILL = 2015, 2036, 2042, 2007, 2045
WORDS = Text("words", "λέξεις")
BAR_AREA = FUNCTIONS["bar_area"]


@pytest.fixture
def register():
    names = []

    def registered(body, **options):
        names.append(body.__name__)
        return formula(WORDS, "", "source", Example({}, 0), **{"result": "b"} | options)(body)

    yield registered
    for name in names:
        del FUNCTIONS[name]


def column(*cells):
    return tuple((cell,) for cell in cells)


def test_a_series_is_one_argument_and_its_error_is_every_elements(register):
    def summed(b, sides):
        return b + sides.sum()

    function = register(summed, arguments={"sides": quantity("h").but(series=True)})
    widths = column(100.0, 200.0)
    assert result(function, [widths, ((50.0, 60.0, None, ""),)]) == [[210.0], [310.0]]
    assert result(function, [100.0, 50.0]) == [[150.0]]
    assert result(function, [widths, column(50.0, 60.0, ERROR_0 + NA)]) == [[NA], [NA]]
    assert result(function, [100.0, column(50.0, None, 60.0)]) == [[VALUE]]
    assert result(function, [100.0, column(50.0, 0.4)]) == [[NUM]]


def test_a_table_takes_single_cells_and_fails_as_one(register):
    def steps(b):
        return row_numbers(3), b * row_numbers(3)

    function = register(steps, columns=["h", "b"])
    assert result(function, [((100.0,),)]) == [[0.0, 0.0], [1.0, 100.0], [2.0, 200.0]]
    for wrong, error in ((0.4, NUM), (column(100.0, 200.0), VALUE), (ERROR_0 + DIV0, DIV0)):
        assert result(function, [wrong]) == [[error]]


def test_a_text_result_fails_with_an_error_value_and_a_flag_takes_every_spelling(register):
    def material_of(b, pre_1985=False):
        return where(pre_1985, "steel", "glass")

    function = register(material_of, result="material")
    flags = (True, 1.0, "ναι", False, None, "perhaps", ERROR_0 + NA)
    assert result(function, [100.0, flags]) == [["steel"] * 3 + ["glass"] * 2 + [VALUE, NA]]
    assert result(function, [0.4]) == [[NUM]]


def test_a_whole_result_is_no_int_which_would_be_an_error_value(register):
    def counted(b):
        return np.int64(2015)

    [[value]] = result(register(counted, result=Quantity("n", "n", "", WORDS, whole=True)), [100.0])
    assert type(value) is float


def test_a_column_and_a_row_make_a_table_and_other_sizes_are_refused():
    areas = result(BAR_AREA, [column(10.0, 20.0), ((1.0, 2.0, 3.0),)])
    assert np.allclose(areas, np.pi * np.outer([25, 100], [1, 2, 3]))
    assert result(BAR_AREA, [column(10.0, 20.0), column(1.0, 2.0, 3.0)]) == [[VALUE]]
    assert result(BAR_AREA, [10.0, 1.0, 1.0]) == [[VALUE]]


@pytest.mark.parametrize("cell", ["16", " ", "#N/A", True, datetime(2020, 1, 16), Decimal("16.0000")])
def test_only_a_number_is_a_number(cell):
    assert result(BAR_AREA, [cell]) == [[VALUE]]
    assert result(BAR_AREA, [(cell, cell)]) == [[VALUE, VALUE]]


def test_a_number_that_looks_like_an_error_code_is_a_number():
    assert result(BAR_AREA, [float(ERROR_0 + NA)]) == [[NUM]]


def test_the_first_error_value_wins_over_later_ones_and_over_wrong_input():
    assert result(BAR_AREA, [column(ERROR_0 + SPILL, "x"), ERROR_0 + NA]) == [[SPILL], [NA]]


CELLS = st.sampled_from([16.0, 4.0, 0.5, -1.0, 1e300, None, "", "x", True, ERROR_0 + NA, ERROR_0 + DIV0])


@given(st.lists(st.tuples(CELLS, CELLS), min_size=2, max_size=6))
def test_a_range_gives_what_its_rows_give_one_by_one(rows):
    ranges = [column(*cells) for cells in zip(*rows, strict=True)]
    assert result(BAR_AREA, ranges) == [result(BAR_AREA, row)[0] for row in rows]
    texts = explanation("bar_area", ranges, "el")
    assert texts == [explanation("bar_area", row, "el")[0] for row in rows]
    assert [bool(text) for [text] in texts] == [type(value) is int for [value] in result(BAR_AREA, ranges)]


def test_check_gives_warnings_and_shortens_them_only_in_an_array(register):
    def wary(b):
        expect(b < 500, WORDS, Text("wide " * 80, "φαρδύ"))
        return b

    register(wary)
    assert explanation("wary", [600.0], "en") == [["wide " * 80]]
    assert explanation("wary", [(100.0, 600.0)], "el") == [["", "φαρδύ"]]
    assert len(explanation("wary", [(100.0, 600.0)], "en")[0][1]) == 255


@pytest.mark.parametrize("name", ["bar_aera", None, 1.0, ERROR_0 + NA, ("bar_area", "bar_area"), "{x}"])
def test_check_is_never_silent_about_a_wrong_name(name):
    assert explanation(name, [16.0], "en")[0][0].startswith("There is no function")


def test_check_takes_either_spelling_and_counts_the_arguments():
    assert explanation(" KANEPE_Bar_Area", [16.0], "en") == [[""]]
    assert explanation("bar_area", [], "en")[0][0].startswith("db is empty")
    assert explanation("bar_area", [16.0] * 3, "en") == [["Too many arguments: bar_area(db, [bars])."]]
