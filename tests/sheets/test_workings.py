"""Iterations, tables and charts, on a small sheet of the test's own."""

import numpy as np
import pytest

from kanepe_xl.catalog import Text, quantity
from kanepe_xl.methods import materials
from kanepe_xl.methods.solvers import bisect, fold
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.chart import Series, add_chart
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Table
from support.calculators import CALCULATORS, cached, edited, ooxml_errors, save

WORDS = Text("Trial", "Δοκιμή")


def square_root(value):
    return bisect(lambda x: x * x < value, 0, 200, passes=40)[0]


def fourth_root(value):
    return bisect(lambda x: x < square_root(value / (x + 1e-9) ** 2), 1, 20, passes=24)[1]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    book = Book("en")
    sheet = CalcSheet(book, WORDS, WORDS, WORDS)
    sheet.heading(WORDS)
    b = sheet.input("b", 400)
    sheet.step(quantity("d").but(name="second"), square_root(b))
    sheet.step(quantity("d").but(name="fourth"), fourth_root(b))
    table = Table(sheet, ["db", "bar_area"])
    for diameter in (10, 20, 30):
        table.value(
            materials.bar_area(table.input(diameter, name=f"db_{diameter}") * b / 400),
            name=f"area_{diameter}",
        )
    sheet.step("as_tot", fold(lambda total, area: total + area, 0, table.refs(1)))
    sheet.step("as_1", table.look_up(20, 1))
    with sheet.only_if(b > 500):
        sheet.step("z", b / 2)
    add_chart(sheet, WORDS, "db", "bar_area", [Series(WORDS, table.refs(0), table.refs(1), "marked")])
    sheet.finish()
    return save(book, tmp_path_factory.mktemp("workings") / "trial.xlsx")


def test_the_cached_values_are_right_and_the_file_is_valid(path):
    values = cached(path)
    assert values["second"] == pytest.approx(20, rel=1e-10)
    assert values["fourth"] == pytest.approx(400**0.25, rel=1e-6)
    assert (values["as_tot"], values["as_1"]) == pytest.approx((np.pi * 350, np.pi * 100))
    assert values["z"] == "—"
    assert ooxml_errors(path) == []


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_iterations_and_tables_follow_their_inputs(path, calculator, tmp_path):
    cases = ({"b": 900}, {"db_10": "ten"})
    changed, wrong = calculator([edited(path, tmp_path / f"{n}.xlsx", case) for n, case in enumerate(cases)])
    assert 30 - 1e-9 < changed["second"] <= 30
    assert 0 <= changed["fourth"] - 900**0.25 < 2e-6
    assert changed["z"] == 450
    assert changed["area_20"] == pytest.approx(np.pi * 45**2 / 4)
    assert changed["area_30"] == "#N/A", "67.5 mm is no bar"
    assert wrong["second"] == "#N/A"
    assert "db = 'ten' is not a number" in wrong["messages"]


def test_python_solves_a_range_to_the_safe_side():
    values = np.linspace(1, 9000, 50)
    found = square_root(values)
    assert found == pytest.approx(np.sqrt(values), rel=1e-12)
    assert (found * found <= values).all()
