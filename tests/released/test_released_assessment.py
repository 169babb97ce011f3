"""A workbook that ``assess`` wrote is read whole by every later release, also after an engineer has worked in it."""

from pathlib import Path

import openpyxl
import pytest

import kanepe_xl
from kanepe_xl.schedule.assessed.run import read_building
from support.buildings import Places
from support.calculators import converted, edited
from support.old_columns import COLUMNS

STORED = Path(__file__).parent / "assessment-format-1.xlsx"


def read(path):
    return read_building(path, None, {}, "en")


def loads(building):
    cases = building.cases
    return sorted(zip(cases.column.tolist(), cases.names, cases.values["axial"].tolist(), strict=True))


def assert_whole(building):
    (first, second), settings = building.columns, building.schedule.settings
    assert [(c.storey, c.id, c.count, c.extras) for c in building.columns] == [
        ("Ισόγειο", "Κ1", 2, ["γωνιακό"]),
        ("Α", "007", 1, [None]),
    ]
    data = [{n: v for n, v in COLUMNS[name].items() if n not in ("axial", "theta_d")} for name in "AB"]
    assert first.values == data[0]
    assert second.values == data[1] | {"gamma_rd": 1.8, "technique": "carbon", "carbon_layers": 3}
    assert loads(building) == [(0, "Σ1", 500), (0, "Σ2", 300), (0, "Σ3", 700), (1, "Σ1", 716.8)]
    given = {
        "project": "Δοκιμή",
        "price_glass": 55,
        "confidence_factor": 1.35,
        "strap_width": 40,
        "glass_fu": 1800,
    }
    assert {name: settings[name] for name in given} == given
    assert [fabric["name"] for fabric in settings["fabrics"]] == ["C-300", "G-900"]
    assert "carbon_fu" not in settings, "it follows the table of fabrics"


def test_format_1_is_read_whole():
    assert_whole(read(STORED))


def test_it_is_read_whole_as_libreoffice_saves_it(tmp_path):
    assert_whole(read(*converted([STORED], tmp_path)))


@pytest.fixture(scope="module")
def light(tmp_path_factory):
    """Without its calculation sheet and its formulas, which take long to load and are never read back."""
    workbook, path = (
        openpyxl.load_workbook(STORED, data_only=True),
        tmp_path_factory.mktemp("light") / "light.xlsx",
    )
    del workbook["Υπολογισμός"]
    workbook.save(path)
    return path, Places(path)


def test_rows_and_heads_that_were_added_or_removed(light, tmp_path):
    workbook, place = openpyxl.load_workbook(light[0]), light[1]

    def cell(*key):
        sheet, address = place(*key)
        return workbook[sheet][address]

    for removed in cell("columns", "id", 1).parent[cell("columns", "id", 1).row]:
        removed.value = None
    free = cell("columns", "id", 0).parent.max_column + 1
    for down, value in ((-2, "gamma_shear"), (0, 1.3)):
        cell("columns", "id", 0).parent.cell(cell("columns", "id", 0).row + down, free, value)
    cell("jackets", "glass_layers", 0).value = 2
    cell("other_cases", "axial", 0).value = "650 kN"
    workbook.save(tmp_path / "edited.xlsx")
    building = read(tmp_path / "edited.xlsx")
    assert [(c.id, c.values["gamma_shear"]) for c in building.columns] == [("Κ1", 1.3)]
    assert [building.columns[0].values[name] for name in ("technique", "glass_layers")] == ["glass", 2]
    assert loads(building) == [(0, "Σ1", 650), (0, "Σ2", 300), (0, "Σ3", 700)]
    assert "no column has their number (2): 1" in building.schedule.notes[-1].en


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        (("columns", "Α/Α", 1), 1, "earlier row has this number"),
        (("cases", "number", 0), None, "needs the number"),
        (("other_cases", "axial", 3), 400, "outside the table"),
        ("fabrics_ef_1", 230, "C-300.*ef = 230 MPa"),
        ("kanepe_assess_format", 2, "newer kanepe-xl"),
    ],
)
def test_an_edit_that_cannot_be_read_is_refused_by_name(light, tmp_path, key, value, words):
    path, place = light
    path = edited(path, tmp_path / "edited.xlsx", {key if isinstance(key, str) else place(*key): value})
    with pytest.raises(kanepe_xl.InputError, match=words):
        kanepe_xl.assess(path, lang="en")
