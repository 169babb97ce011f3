"""KANEPE_ASSESS and KANEPE_DESIGN, through the add-in's VBA and xlwings' real CallUDF."""

import csv
from functools import cache

import openpyxl
import pytest

from kanepe_udfs import schedules
from support.command import run
from support.reference import ROOT
from support.vba import DIV0, NA, VALUE, AddIn, Cells, built
from support.xlwings_server import ERROR_0

EXAMPLES = {"assess": "example-building.csv", "design": "example-schedule.csv"}
both = pytest.mark.parametrize("command", EXAMPLES)


@pytest.fixture(scope="module")
def add_in(tmp_path_factory):
    return AddIn(built(tmp_path_factory.mktemp("add-in")))


def example(command):
    """As cells hold it."""

    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text or None

    with (ROOT / "workbooks" / EXAMPLES[command]).open(encoding="utf-8-sig", newline="") as stream:
        return [list(map(cell, row)) for row in csv.reader(stream)]


def records(add_in, command, rows, settings=None):
    heads, *found = add_in.run(f"KANEPE_{command.upper()}", Cells(rows), settings)
    assert all(len(cell) <= 255 for row in found for cell in row if isinstance(cell, str))
    at = heads.index("messages")
    return [dict(zip(heads[:at], row, strict=False), messages=" ".join(row[at:]).strip()) for row in found]


def in_a_cell(key, value):
    if isinstance(value, list):
        return (" " if key == "messages" else ", ").join(value)
    return "" if value is None else value


@both
def test_the_table_is_what_the_command_prints(add_in, command):
    words = [
        command,
        ROOT / "workbooks" / EXAMPLES[command],
        "--json",
        "--lang",
        "en",
        "--set",
        "strap_width=60",
    ]
    printed = [{key: in_a_cell(key, value) for key, value in row.items()} for row in run(*words).json]
    rows = example(command)
    spare = [[None] * len(rows[0])] * 3
    assert records(add_in, command, rows + spare, Cells([["strap_width", 60], [None, None]])) == printed


@both
def test_a_bad_row_has_error_values_and_its_reason_and_the_others_stand(add_in, command):
    heads, sound, *_ = example(command)
    wrong = {"0.4": 0.4, "wide": "wide", "#DIV/0!": DIV0, "empty": None}
    column = dict(zip(heads, sound, strict=True)) | {"count": None}
    bad = [
        [(column | {"id": f"X{at}", "h": h})[head] for head in heads] for at, h in enumerate(wrong.values())
    ]
    *failed, last = records(add_in, command, [heads, *bad, sound])
    assert [last] == records(add_in, command, [heads, sound]) and VALUE not in last.values()
    for at, (row, reason) in enumerate(zip(failed, wrong, strict=True)):
        assert (row.pop("id"), row.pop("status")) == (f"X{at}", "error") and reason in row.pop("messages")
        assert len(row) > 5 and all(value == VALUE for key, value in row.items() if key != "storey")


def test_check_says_what_was_read_and_what_is_not_checked(add_in):
    said = add_in.run("KANEPE_CHECK", "assess", Cells(example("assess")[:2]))
    assert "not checked" in said.lower() and "performance level" in said and "hoop_spacing" in said


def test_a_message_names_the_cell_on_the_users_sheet(add_in):
    heads, row = example("design")[:2]
    cells = Cells([heads, [*row[:2], "wide", *row[3:]]], corner=(205, 3))
    for said in (add_in.run("KANEPE_DESIGN", cells)[1][-1], add_in.run("KANEPE_CHECK", "design", cells)):
        assert "Row 206" in said and "E206" in said


def test_an_error_for_the_table_is_passed_on(add_in):
    assert add_in.run("KANEPE_ASSESS", Cells(NA)) == NA
    assert add_in.run("KANEPE_DESIGN", Cells(example("design"), areas=2)) == VALUE


def designed(settings, rows=None):
    return schedules.table("KANEPE_DESIGN", [rows or example("design")[:2], settings], "en")


designed_once = cache(designed)


@pytest.mark.parametrize(
    "settings",
    [
        " Strap_Width = 50 ; strap_thickness=5;",
        [["strap_width=50"], [None], ["strap_thickness=5"]],
        ["strap_width=50", "strap_thickness=5"],
        [["strap_width", 50.0], ["strap_thickness", "5"], ["gamma_m", None], ["flip_axial", False]],
    ],
)
def test_settings_in_each_form(settings):
    assert designed(settings) == designed_once("strap_width=50;strap_thickness=5") != designed_once(None)


def test_compression_may_be_negative():
    heads, row = example("design")[:2]
    row[heads.index("axial")] *= -1
    assert "flip_axial=yes" in " ".join(designed(None, [heads, row])[0][1:])
    assert designed("flip_axial=ΝΑΙ", [heads, row]) == designed_once(None)


@pytest.mark.parametrize(
    ("settings", "reason"),
    [
        ("strap_widht=50", "strap_width"),
        ("strap_width=wide", "wide"),
        ("strap_width=5000", "5000"),
        ("strap_width 50", "is neither"),
        ([[None, 50.0]], "is neither"),
        ([["strap_width", 50.0, 60.0]], "is neither"),
        ("b_p=50; B_P=60", "twice"),
        ("flip_axial=perhaps", "yes or no"),
        ([["strap_width", ERROR_0 + NA.number]], "#N/A"),
        ("fabrics=mine", "fabrics"),
    ],
)
@both
def test_a_wrong_setting_gives_an_error_value_and_the_reason(command, settings, reason):
    ((error, *said),) = schedules.table(f"KANEPE_{command.upper()}", [example(command)[:2], settings], "en")
    assert error == VALUE.number and reason in " ".join(said)


@both
@pytest.mark.parametrize(
    "table",
    [str(ROOT / "workbooks" / "example-schedule.csv"), None, [["id", "b"], ["K1", 400.0]], [[None], [None]]],
)
def test_what_is_no_schedule_is_refused_and_no_file_is_read(command, table):
    ((error, *said),) = schedules.table(f"KANEPE_{command.upper()}", [table], "el")
    assert error == VALUE.number and not " ".join(said).isascii()


@pytest.mark.parametrize("formula", ["=KANEPE_ASSESS(A3:Y9)", '=KANEPE_CHECK("design",A3:Y9)'])
def test_share_says_that_they_run_in_the_add_in_only(tmp_path, formula):
    workbook = openpyxl.Workbook()
    workbook.active["A1"] = formula
    workbook.save(tmp_path / "book.xlsx")
    ran = run("share", tmp_path / "book.xlsx", "-o", tmp_path / "shared.xlsx")
    assert ran.status == 2 and "runs in the add-in only. It is used in: Sheet!A1" in ran.err
