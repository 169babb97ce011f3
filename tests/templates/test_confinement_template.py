"""The confinement workbook, with its inputs changed, in programs that we did not write."""

import pytest

from support.calculators import CALCULATORS, cached, committed, edited
from support.columns import KEYS, WORKED, designed, random_columns

COLUMNS = [
    *random_columns(12, seed=3),
    WORKED | {"theta_y": 0.011954},
    WORKED
    | {"fc": 24, "fy": 410, "ls": 1.1, "gamma_rd": 1.5, "pre_1985": True, "b_p": 80, "strap_width": 60},
]
WRONG = [
    ({"b": 0.4}, "b = 0.4 mm is outside the accepted range"),
    ({"axial": "many"}, "axial = 'many' is not a number"),
    ({"axial": None}, "axial is empty"),
    ({"axial": 9000}, "squash load"),
    ({"fck": None}, "Give fck or fc"),
    ({"bars_b": 40}, "More bars do not fit"),
    ({"pre_1985": "perhaps"}, "is not one of"),
    ({"theta_y": 12}, "theta_y = 12 rad"),
    ({"h": 2400}, "cannot confine"),
]


@pytest.fixture(scope="module")
def path():
    return committed("confinement")


@pytest.fixture(scope="module", params=CALCULATORS)
def recalculated(request, path, tmp_path_factory):
    folder, cases = tmp_path_factory.mktemp("edited"), [*COLUMNS, *(change for change, _ in WRONG)]
    return request.param([edited(path, folder / f"{n}.xlsx", case) for n, case in enumerate(cases)])


def test_it_opens_with_the_worked_example(path):
    values = cached(path)
    names = ("theta_y", "strap_spacing_ductility", "strap_spacing_empirical", "strap_spacing_to_build")
    assert [values[name] for name in names] == pytest.approx([0.0083143, 91.19, 64.40, 60], rel=1e-4)
    assert (values["carbon_layers"], values["glass_layers"], values["status"]) == (3, 1, "OK")


def test_changed_inputs_give_what_python_gives(recalculated):
    for column, values in zip(COLUMNS, recalculated, strict=False):
        expected = designed(column)
        assert {name: values[name] for name in expected} == pytest.approx(expected, rel=1e-9, abs=1e-14)


def test_those_columns_reach_every_branch(recalculated):
    sheets = recalculated[: len(COLUMNS)]
    assert {values["yield_governed_by"] for values in sheets} == {"steel", "concrete"}
    assert {values["av"] for values in sheets} == {0, 1}
    assert any(values["nu"] < 0.2 and "under 0.2" in values["messages"] for values in sheets)
    assert any(values["omega_wd"] == values["carbon_layers"] == 0 for values in sheets)
    assert any(values["carbon_layers"] >= 5 for values in sheets)
    assert {values["omega_wd_ductility"] > values["omega_wd_empirical"] for values in sheets} == {True, False}


def test_a_typed_yield_rotation_gives_the_published_spacing_and_is_declared(recalculated):
    values = recalculated[len(COLUMNS) - 2]
    assert values["strap_spacing_ductility"] == pytest.approx(168.3, abs=0.05)
    assert values["status"] == "WARNING" and "θy = 0.011954 was typed in" in values["messages"]


def test_a_wrong_input_gives_its_reason_and_nothing_to_build(recalculated):
    for (_, words), values in zip(WRONG, recalculated[len(COLUMNS) :], strict=True):
        assert values["status"] == "ERROR" and words in values["messages"]
        assert {values[name] for name in KEYS[-3:]} == {"#N/A"}
