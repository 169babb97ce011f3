"""``kanepe-xl design`` in the terminal and as JSON."""

import math
import os
import subprocess
import sys

import pytest

from kanepe_xl.cli import buildings
from kanepe_xl.xlsx import writer
from support.columns import KEYS, WORKED, designed, random_columns, write_schedule
from support.command import run
from support.reference import ROOT, reference_file

EXAMPLE = ROOT / "workbooks" / "example-schedule.csv"


@pytest.fixture
def schedule(tmp_path):
    return lambda *columns: write_schedule(tmp_path / "columns.csv", columns)


def test_every_row_gets_what_the_functions_give(schedule):
    columns = [
        *random_columns(150, seed=1),
        WORKED | {"theta_y": 0.011954, "strap_width": 50, "gamma_rd": 1.5},
    ]
    ran = run("design", schedule(*columns), "--json")
    assert ran.status == 0
    for column, row in zip(columns, ran.json, strict=True):
        assert list(row) == [
            "id",
            "status",
            "messages",
            *KEYS,
            "fails",
            "carbon_layers_to_build",
            "glass_layers_to_build",
        ]
        assert [row[key] for key in KEYS] == pytest.approx([designed(column)[key] for key in KEYS], rel=1e-12)
        assert type(row["carbon_layers"]) is int


def test_a_bad_row_keeps_its_place_and_the_others_are_designed(schedule):
    path = schedule(WORKED, WORKED | {"b": 0.4}, WORKED | {"axial": "many", "db": 0}, WORKED | {"axial": 100})
    ran = run("design", path, "--json", "--lang", "en")
    assert ran.status == 1
    assert [row["status"] for row in ran.json] == ["ok", "error", "error", "warning"]
    assert [ran.json[1][key] for key in KEYS] == [None] * len(KEYS)
    assert ran.json[1]["messages"] == ["Row 3: b = 0.4 mm is outside the accepted range: 50 to 10000 mm."]
    assert ["many" in text for text in ran.json[2]["messages"]] == [True, False]
    assert "K2: Row 3" in ran.err and "db = 0 mm" in ran.err


def test_a_strength_that_was_not_given_gets_a_note(schedule):
    means = {name: value for name, value in WORKED.items() if name not in ("fck", "fyk")} | {
        "fc": 18.4,
        "fy": 460,
    }
    by_characteristic, by_mean = run("design", schedule(WORKED, means), "--json", "--lang", "en").json
    assert by_mean["strap_spacing"] == pytest.approx(by_characteristic["strap_spacing"])
    assert "fc = 18.4 MPa was taken as 1.15·fck." in by_characteristic["messages"]
    assert "fck = 16 MPa was taken as fc/1.15." in by_mean["messages"]


def test_a_default_holds_for_the_building_and_a_row_may_differ(schedule):
    path = schedule(WORKED, WORKED | {"strap_thickness": 4})
    rows = run("design", path, "--json", "--set", "strap_thickness=8").json
    assert [row["strap_spacing"] for row in rows] == pytest.approx([128.8, 64.4], abs=0.01)


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        (["--set", "strap_widht=50", "--lang", "en"], "Did you mean strap_width"),
        (["--set", "strap_width=0.05"], "10 to 500 mm"),
        (["--sheet-per-column"], "add -o"),
        (["-o", "out.csv"], "must end in .xlsx"),
    ],
)
def test_a_wrong_option_is_refused(words, reason):
    ran = run("design", EXAMPLE, *words)
    assert (ran.status, ran.out) == (2, "") and reason in ran.err


def test_the_table_ends_with_the_totals(schedule):
    unneeded, crowded = WORKED | {"theta_d": 0.008}, WORKED | {"theta_d": 0.08, "wrapped_height": 1}
    out = run("design", schedule(WORKED, unneeded, crowded, WORKED | {"b": 4}), "--lang", "en").out
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert lines[3] == "K1 0.00831 0.0325 12.4 0.210 0.297 60 3 2 OK"
    assert lines[4].endswith("— 0 0 OK") and "no gap" in lines[5] and lines[6].endswith("ERROR")
    straps, angles = (3000 / 60 + 1) * 1600 * 25 * 4 * 7.85e-6, 4 * 95 * 5 * 3000 * 7.85e-6
    carbon = 1.6 * 3 * 3
    for total in (f"straps: {straps:.1f} kg", f"angles: {angles:.1f} kg", f"Carbon fabric: {carbon:.1f} m²"):
        assert total in out
    assert "Columns needing work: 2" in out and "for an error: 1" in out and "leave no gap: 1" in out
    assert "carbon, which falls short: 1" in out


def test_each_tested_column_gets_a_result_a_warning_or_a_reason(tmp_path):
    ran = run("design", reference_file("tested_columns.csv"), "--json", "-o", tmp_path / "out.xlsx")
    assert len(ran.json) == 124 and (tmp_path / "out.xlsx").exists()
    for row in ran.json:
        assert row["messages"] if row["status"] == "error" else all(math.isfinite(row[key]) for key in KEYS)


def test_greek_reaches_a_pipe_whatever_the_code_page():
    command = [sys.executable, "-m", "kanepe_xl", "design", EXAMPLE]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert done.returncode == 0
    assert "Υποστύλωμα" in done.stdout.decode("utf-8")


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_on_a_terminal_only(terminal, monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    monkeypatch.setenv("TERM", "xterm")
    with buildings.progress("Writing [b].xlsx", 10) as advance:
        advance(10)
    assert ("Writing [b].xlsx" in capsys.readouterr().err) is terminal


def test_neither_the_input_nor_an_earlier_output_is_overwritten(tmp_path):
    book = tmp_path / "building.xlsx"
    assert run("design", EXAMPLE, "-o", book).status == 0
    first = book.read_bytes()
    assert "--force" in run("design", EXAMPLE, "-o", book, "--lang", "en").err
    assert "never overwritten" in run("design", book, "-o", book, "--force", "--lang", "en").err
    assert book.read_bytes() == first
    assert run("design", EXAMPLE, "-o", book, "--force").status == 0
    assert book.read_bytes() == first, "the same input gives the same bytes"


@pytest.mark.parametrize(
    ("failure", "words"),
    [
        (KeyboardInterrupt(), ""),
        (OSError(28, "No space"), "disk is full"),
        (PermissionError(), "open in Excel"),
    ],
)
def test_a_failed_write_leaves_the_earlier_file_and_no_other(failure, words, tmp_path, monkeypatch):
    def half_written(described, stream, progress):
        stream.write(b"half")
        assert list(tmp_path.iterdir()) == [book], "a kill at this point must leave nothing behind"

    def fail(descriptor):
        raise failure

    monkeypatch.setattr(writer, "write_book", half_written)
    monkeypatch.setattr(os, "fsync", fail)
    book = tmp_path / "building.xlsx"
    book.write_bytes(b"earlier")
    ran = run("design", EXAMPLE, "-o", book, "--force")
    assert ran.status != 0 and words in ran.err
    assert list(tmp_path.iterdir()) == [book] and book.read_bytes() == b"earlier"
