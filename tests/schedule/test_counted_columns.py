"""The totals count columns: a group by its count, and the rows of one column by the worst of them."""

import openpyxl
import pytest

from kanepe_xl.schedule.design import design_building, write_building
from support.calculators import CALCULATORS, cached, edited, place_of
from support.columns import WORKED

HOOPS = {"hoop_db": 8, "hoop_spacing": 200, "hoop_legs": 2, "hoop_fyw": 253}
LIGHT = WORKED | {"theta_d": 0.03}
ROWS = [
    LIGHT | {"id": "K1", "storey": "1", "case": "E1"},
    LIGHT | {"id": "K1", "storey": "2", "case": "E1"},
    WORKED | {"id": "Κ1", "storey": "1", "case": "E2"},
    LIGHT | {"id": "K2-K5", "storey": "1", "case": "E1", "count": 4},
    LIGHT | HOOPS | {"id": "K6", "storey": "1", "case": "E1"},
    WORKED | HOOPS | {"id": "K6", "storey": "1", "case": "E2"},
    LIGHT | {"id": "K1", "storey": "1", "case": "E3", "axial": 600},
]
ANGLES = 4 * 95 * 5 * 3000 * 7.85e-6
TOTALS = ("columns_needing_work", "total_angles_kg", "total_carbon_m2")


@pytest.fixture(scope="module")
def building():
    return design_building(ROWS, lang="en")


@pytest.fixture(scope="module")
def path(building, tmp_path_factory):
    path = tmp_path_factory.mktemp("counted") / "book.xlsx"
    write_building(building, path)
    return path


def test_each_row_keeps_its_figures_and_builds_for_the_worst(building):
    rows = building.as_json()
    assert [(row["storey"], row["count"], row["case"]) for row in rows[2:4]] == [
        ("1", 1, "E2"),
        ("1", 4, "E1"),
    ]
    assert [row["carbon_layers"] for row in rows[:3]] == [2, 2, 3]
    assert [row["carbon_layers_to_build"] for row in rows] == [3, 2, 3, 2, None, None, 3]
    assert [row["fails"] for row in rows[4:6]] == [[], ["shear"]]
    assert building.rows[0].to_build["steel"] == 60


def test_the_totals_count_columns(path):
    assert [cached(path)[name] for name in TOTALS] == pytest.approx([7, 6 * ANGLES, 4.8 * (3 + 5 * 2)])


def test_the_workbook_reads_back_as_the_same_building(building, path):
    def figures(rows):
        return [{key: value for key, value in row.items() if key not in ("id", "messages")} for row in rows]

    assert figures(design_building(path, lang="en").as_json()) == figures(building.as_json())


def test_a_wrong_row_leaves_its_whole_column_out():
    rows = [ROWS[0], ROWS[2] | {"axial": "many"}, ROWS[1]]
    building = design_building(rows, lang="en")
    assert [row["carbon_layers_to_build"] for row in building.as_json()] == [None, None, 2]
    assert [building.book.value(name) for name in TOTALS] == pytest.approx([1, ANGLES, 9.6])


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_the_worst_row_and_the_count_are_live(path, calculator, tmp_path):
    book = openpyxl.load_workbook(path)
    sheet, address = place_of(book, "schedule_keys")
    top = book[sheet][address]
    letters = {cell.value: cell.column_letter for cell in top.parent[top.row]}
    changes = {
        (sheet, f"{letters[name]}{top.row + 3 + at}"): value
        for name, at, value in (("theta_d", 2, 0.03), ("count", 3, 10), ("theta_d", 5, 0.03))
    }
    (changed,) = calculator([edited(path, tmp_path / "edited.xlsx", changes)])
    assert [changed[name] for name in TOTALS] == pytest.approx([13, 13 * ANGLES, 4.8 * 13 * 2])
