"""``kanepe-xl assess``, and the two commands as Python functions."""

import subprocess
import sys

import pytest

import kanepe_xl
from support import forces
from support.buildings import EXAMPLE, as_csv, assessed, column
from support.columns import WORKED
from support.command import run

OFFICE = EXAMPLE.with_name("example-office.toml")


def test_the_table_marks_the_failing_columns_and_states_its_basis():
    ran = run("assess", EXAMPLE, "--lang", "en", "--set", "performance_level=c")
    verdicts = [
        line for line in ran.out.splitlines() if "direction" in line and "G+0.3Q" in line and ":" not in line
    ]
    assert (ran.status, len(verdicts)) == (0, 15)
    assert {(line.startswith("×"), "FAILS" in line) for line in verdicts} == {(True, True), (False, False)}
    for words in (
        "performance level Γ",
        "CF = 1.2",
        "Not checked: joints, beams",
        "Bill of quantities",
        "No test of",
    ):
        assert words in ran.out
    assert "moment_h" in ran.err, "how the schedule was read"


def test_json_is_all_that_is_printed_and_what_python_returns(tmp_path):
    rows = [column("A"), column("B", b="wide")]
    ran = run("assess", as_csv(tmp_path / "columns.csv", rows), "--json")
    assert (ran.status, [each["status"] for each in ran.json]) == (1, ["fails", "error"])
    assert ran.json[:1] == kanepe_xl.assess(rows)[:1]
    assert "Δεν ελέγχθηκαν" in ran.err and "ΣΦΑΛΜΑ B" in ran.err


def test_a_ratio_that_fails_is_not_printed_as_one(tmp_path):
    path = as_csv(tmp_path / "columns.csv", [column("A", lap=299, theta_d=0.002)])
    assert " 1.01 FAILS" in run("assess", path, "--lang", "en").out


def test_an_office_has_its_own_values_and_fabrics_and_set_overrides_them(tmp_path):
    rows = [column("A", theta_d=0.007)]
    path = as_csv(tmp_path / "columns.csv", rows)
    words = "--settings", OFFICE, "--set", "technique=glass", "--set", "radius=20", "--set", "GAMMA_RD=1.8"
    (result,) = run("assess", path, "--json", "--lang", "en", *words).json
    assert "G-900" in result["to_build"] and "R = 20 mm" in result["to_build"]
    assert result["ratio_rotation_h"] == assessed(rows, gamma_rd=1.8)[0]["ratio_rotation_h"]
    assert "straps 40 × 4" in kanepe_xl.assess(rows, settings=OFFICE, lang="en")[0]["to_build"]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"gamma_rd = 1,5", "is not TOML"),
        ('project = "Έργο"'.encode("cp1253"), "UTF-8"),
        (b"gamma_rd = 1.5\n[more]\ngamma_rd = 2", "gamma_rd is given twice"),
        (b"gamma_rd = [1.5]", "one value"),
        (b"gama_rd = 1.5", "Did you mean gamma_rd"),
        (b"[[fabrics]]\nname = 'X'", "Fabric 1"),
        (None, "Cannot read"),
    ],
)
def test_a_wrong_file_of_settings_is_refused(tmp_path, content, words):
    if content:
        (tmp_path / "office.toml").write_bytes(content)
    ran = run("assess", EXAMPLE, "--lang", "en", "--settings", tmp_path / "office.toml")
    assert (ran.status, ran.out) == (2, "") and words in ran.err


def test_forces_give_the_cases_and_a_column_without_any_is_an_error(tmp_path):
    section = column("B", storey="Story1", id="C1", axial=None, theta_d=None)
    export = [["storey", "id", "case", "axial", "moment_h", "moment_b"]]
    export += [["Story1", "C1", "EX", 700, 250, 40], ["Story1", "C1", "EY", 300, 30, 120]]
    schedule = as_csv(tmp_path / "columns.csv", [section, section | {"id": "C2"}])
    words = "assess", schedule, "--forces", forces.text_file(tmp_path, export), "--json", "--lang", "en"
    ran, picked = run(*words), run(*words, "--cases", "*y")
    as_rows = [section | dict(zip(export[0], loads, strict=True)) for loads in export[1:]]
    assert (ran.status, ran.json[0], ran.json[1]["status"]) == (1, *assessed(as_rows), "error")
    assert picked.json[:1] == assessed(as_rows[1:])
    assert kanepe_xl.assess(schedule, forces=export, cases="*y", lang="en")[:1] == picked.json[:1]


@pytest.mark.parametrize(
    "options",
    [
        ["--cases", "E*"],
        ["--all-cases"],
        ["--sheet-per-column"],
        ["--first-pages"],
        ["-o", "book.csv"],
        ["-o", EXAMPLE],
    ],
)
def test_an_option_that_cannot_be_honoured_is_refused(options):
    ran = run("assess", EXAMPLE, *options)
    assert (ran.status, ran.out) == (2, "")


def test_design_takes_rows_and_returns_what_json_prints(tmp_path):
    rows = [{"id": "K1"} | WORKED]
    path = as_csv(tmp_path / "columns.csv", rows)
    printed = run("design", path, "--json", "--set", "strap_width=50").json
    assert kanepe_xl.design(rows, settings={"strap_width": 50}) == printed
    with pytest.raises(kanepe_xl.InputError, match="none"):
        kanepe_xl.design(tmp_path / "none.csv")


def test_importing_the_package_loads_no_spreadsheet_library():
    code = "import sys, kanepe_xl; kanepe_xl.assess; print(sorted({'openpyxl', 'xlwings', 'pandas'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"
