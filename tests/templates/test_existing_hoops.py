"""The existing hoops on the confinement sheet, and in a schedule."""

import pytest

from support.calculators import CALCULATORS, committed, edited
from support.columns import KEYS, WORKED, designed, random_columns, write_schedule
from support.command import run
from support.hoops import HOOPS, assessed, close_to

RESULTS = {"theta_um_existing": "theta_um", "v_r": "v_r", "theta_shear": "theta_shear"}
COLUMNS = [
    WORKED | HOOPS,
    WORKED | HOOPS | {"theta_d": 0.03, "hoop_hooks": True},
    WORKED | HOOPS | {"hoop_spacing": 100, "hoop_legs": 3.41, "hoop_hooks": True},
    *(column | HOOPS | {"hoop_hooks": True, "hoop_legs": 3} for column in random_columns(1, seed=6)),
]
WRONG = [
    ({"hoop_db": 8}, "hoop_spacing is empty"),
    (HOOPS | {"hoop_db": None}, "hoop_db is empty"),
    (HOOPS | {"hoop_legs": None}, "only in part"),
    (HOOPS | {"hoop_spacing": 0.2}, "hoop_spacing = 0.2 mm"),
    (HOOPS | {"d_1": 12}, "between the bars and the face"),
]


def expected(column):
    values = assessed(column)
    return {name: values[key] for name, key in RESULTS.items()} | {key: designed(column)[key] for key in KEYS}


@pytest.fixture(scope="module")
def changed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("existing")
    path, cases = committed("confinement"), [*COLUMNS, *(change for change, _ in WRONG), {}]
    return [edited(path, folder / f"{n}.xlsx", case) for n, case in enumerate(cases)]


@pytest.fixture(scope="module", params=CALCULATORS)
def sheets(request, changed):
    return request.param(changed)


def top_of(values):
    return " ".join(str(values["Confinement", f"D{row}"]) for row in range(6, 14))


def test_the_hoops_add_results_and_leave_the_design_as_it_was(sheets):
    for column, values in zip(COLUMNS, sheets, strict=False):
        wanted = expected(column)
        assert {name: values[name] for name in wanted} == close_to(wanted)


def test_it_fails_only_where_shear_fails_before_the_target(sheets):
    first, later, never = sheets[:3]
    assert first["status"] == "FAILS" and "Shear fails at θ = 0.03485" in first["messages"]
    assert "Shear FAILS" in top_of(first)
    assert later["status"] == never["status"] == "OK"
    assert "holds to the target" in top_of(later) and "does not govern" in top_of(never)


def test_without_hoops_it_says_that_shear_was_not_checked(sheets):
    values = sheets[-1]
    assert values["status"] == "OK" and "Shear was not checked" in top_of(values)
    assert {values[name] for name in (*RESULTS, "shear_check")} == {"—"}


def test_hoops_given_in_part_or_wrongly_are_an_error(sheets):
    for (_, words), values in zip(WRONG, sheets[len(COLUMNS) :], strict=False):
        assert values["status"] == "ERROR" and words in values["messages"]
        assert values["v_r"] == values["strap_spacing"] == "#N/A"


def test_a_schedule_may_mix_rows_with_and_without_hoops(tmp_path):
    path = write_schedule(tmp_path / "building.csv", [*COLUMNS, WORKED, WORKED | {"hoop_db": 8}])
    *rows, without, in_part = run("design", path, "--json", "--lang", "en").json
    for column, row in zip(COLUMNS, rows, strict=True):
        wanted = {name: None if value == "—" else value for name, value in expected(column).items()}
        assert {name: row[name] for name in wanted} == close_to(wanted)
    assert rows[0]["status"] == "warning" and "Shear fails" in " ".join(rows[0]["messages"])
    assert (without["status"], without["v_r"]) == ("ok", None)
    assert in_part["status"] == "error" and "only in part" in in_part["messages"][0]


def test_a_column_that_fails_in_shear_is_not_said_to_reach_its_rotation(tmp_path):
    squat = WORKED | {"height": 1.7, "theta_d": 0.008, "bars_b": 5}
    path = write_schedule(tmp_path / "building.csv", [squat, squat | HOOPS])
    unchecked, checked = (
        " ".join(row["messages"]) for row in run("design", path, "--json", "--lang", "en").json
    )
    assert "reaches this rotation" in unchecked
    assert "Shear fails" in checked and "reaches this rotation" not in checked
