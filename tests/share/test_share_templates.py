"""Every template's addin edition, present and future, once it is shared."""

import random
from pathlib import Path

import ironcalc
import pytest

from kanepe_xl.expression.nodes import Expr
from kanepe_xl.templates import described, templates
from support.calculators import cached, differences, formula_cells, in_ironcalc, ooxml_errors, same, save
from support.command import run
from support.sharing import say_the_same

CHANGED = ("b", "h", "axial", "fc", "fck", "theta_d", "l_0")
ITERATED = ("frp-jacket", "section", "slender-column")
EXAMPLE_SCHEDULE = Path(__file__).parents[2] / "workbooks" / "example-schedule.csv"


def shared(book, folder):
    ran = run("share", save(book, folder / "book.xlsx"), "-o", folder / "shared.xlsx", "--lang", book.lang)
    assert ran.status == 0, ran.err
    return folder / "shared.xlsx"


@pytest.mark.parametrize("name", templates())
def test_a_shared_template_recalculates_to_pythons_values(name, tmp_path):
    book, chance = described(name, "en", "addin"), random.Random(name)
    model = ironcalc.load_from_xlsx(str(shared(book, tmp_path)), "en", "UTC")
    sheets = {sheet["name"]: at for at, sheet in enumerate(model.get_worksheets_properties())}

    def place(cell):
        return sheets[cell.row.grid.title], cell.row.number, cell.column

    inputs = {key: book.value(key) for key in CHANGED if key in book.input_names and book.value(key)}
    changes = {key: float(f"{value * chance.uniform(1.02, 1.1):.3g}") for key, value in inputs.items()}
    assert changes
    for key, value in changes.items():
        model.update_cell_with_number(*place(book.names[None, key]), value)
    model.evaluate()
    expected = described(name, "en", "addin", changes)
    assert expected.said(expected.errors) == []
    pairs = {
        (cell.row.grid.title, cell.address): (model.get_cell_value(*place(cell)), expected.values[ref])
        for ref, cell in expected.cells.items()
        if isinstance(cell.content, Expr) and cell.row.grid is not expected.guards.workings.grid
    }
    tolerance = 5e-3 if name in ITERATED else 1e-9
    assert {at: pair for at, pair in pairs.items() if not agree(*pair, tolerance)} == {}


def agree(got, expected, tolerance):
    if tolerance > 1e-9 and isinstance(got, str) and isinstance(expected, str):
        return say_the_same(got, expected)  # A sentence may hold an iterated number.
    return same(got, "#N/A" if expected != expected else expected, tolerance)


def test_a_shared_template_is_valid_ooxml(tmp_path):
    assert ooxml_errors(shared(described("confinement", "el", "addin"), tmp_path)) == []


def test_a_shared_building_recalculates_to_its_cached_values(tmp_path):
    book, target = tmp_path / "building.xlsx", tmp_path / "shared.xlsx"
    assert run("design", EXAMPLE_SCHEDULE, "-o", book, "--edition", "addin").status == 0
    assert run("share", book, "-o", target).status == 0
    assert differences(formula_cells(book), cached(book), in_ironcalc([target])[0]) == {}
