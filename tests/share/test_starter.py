"""The starter workbook."""

import io

import openpyxl
import pytest

from kanepe_xl.share import starter as starter_module
from kanepe_xl.share.functions import EMBEDDABLE
from support import calculators
from support.calculators import cached, differences, formula_cells, in_ironcalc
from support.command import run


@pytest.fixture(scope="module")
def starter():
    return calculators.committed("starter", "el")


def test_the_starter_lists_every_function_with_a_live_example(starter):
    workbook = openpyxl.load_workbook(starter)
    listed = {
        row[0].partition("(")[0]: row[3].text for row in list(workbook.worksheets[0].values)[4:] if row[3]
    }
    assert all(name in workbook.defined_names and f"{name}(" in listed[name] for name in EMBEDDABLE)
    assert workbook.worksheets[-1].max_row == 1 and not workbook.worksheets[-1].print_area
    (computed,) = in_ironcalc([starter])
    assert differences(formula_cells(starter), cached(starter), computed, 5e-3) == {}
    assert calculators.ooxml_errors(starter) == []


def test_sharing_the_starter_changes_nothing(starter, tmp_path):
    assert run("share", starter, "-o", tmp_path / "shared.xlsx").status == 0
    assert starter.read_bytes() == (tmp_path / "shared.xlsx").read_bytes()


def test_the_starter_does_not_depend_on_the_order_in_which_functions_were_registered(starter, monkeypatch):
    monkeypatch.setattr(starter_module, "EMBEDDABLE", dict(reversed(EMBEDDABLE.items())))
    monkeypatch.setattr(starter_module, "embed", lambda package, lang: None)
    starter_module.write_starter("el", fresh := io.BytesIO())
    ours, theirs = (openpyxl.load_workbook(each).worksheets[1] for each in (fresh, starter))
    assert list(ours.values) == list(theirs.values)
