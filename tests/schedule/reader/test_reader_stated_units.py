"""A unit counts wherever a person would see it."""

import pytest
import xlsxwriter
from openpyxl.comments import Comment

from kanepe_xl._files import FileError
from kanepe_xl.schedule.assessed.run import assess_form
from kanepe_xl.schedule.reader import read_schedule
from support.schedules import (
    VALUES,
    changed,
    merging,
    notes,
    read_book,
    sound_values,
    with_columns,
)

IN_TONNES = changed("axial", {"Ν": 80})
RIGHT = [VALUES | {"axial": pytest.approx(784.532)}]


@pytest.mark.parametrize(
    "header",
    [
        "Ν (tn)",
        "N [Mp]",
        "Ν σε τόνους",
        "Ν (τ.)",
        "ΦΟΡΤΙΟ (t)",
        "ΑΞΟΝ. ΦΟΡΤΙΟ (ton)",
        "N (G+0,3Q) (t)",
        "max N, t",
    ],
)
def test_tonnes_in_the_header(header):
    assert sound_values(read_schedule(changed("axial", {header: 80}))) == RIGHT


@pytest.mark.parametrize(
    "lines",
    [("^Φορτίο σε t", "Ν", "80"), ("^Δυνάμεις (tn)", "Ν", "80"), ("Ν", "σε τόνους", "80"), ("Ν;Μονάδα", "80;t"), ("Ν;", "80;t")],
)  # fmt: skip
def test_tonnes_over_under_or_beside_the_column(lines):
    assert sound_values(read_schedule(with_columns("axial", *lines))) == RIGHT


@pytest.mark.parametrize(
    "remark",
    [["Φορτία σε t"], ["ΤΑ ΦΟΡΤΙΑ ΔΙΝΟΝΤΑΙ ΣΕ ΤΟΝΝΟΥΣ"], ["Μονάδες: t, m"], ["Σημείωση", "Ν σε Mp"], ["Loads in tonnes"]],
)  # fmt: skip
def test_tonnes_in_a_title_a_caption_or_a_footnote(remark):
    header, row = IN_TONNES
    for rows in (
        [remark, [], header, row],
        [remark, header, row],
        [header, remark, row],
        [header, row, remark],
    ):
        schedule = read_schedule(rows)
        assert sound_values(schedule) == RIGHT
        assert "was read in" in notes(schedule)


@pytest.mark.parametrize(
    "edit",
    [
        lambda sheet: setattr(sheet["L2"], "number_format", '0.0 "tn"'),
        lambda sheet: setattr(sheet["L2"], "number_format", "0.0 [$t]"),
        lambda sheet: setattr(sheet["L1"], "comment", Comment("σε τόνους", "")),
        lambda sheet: setattr(sheet.oddFooter.center, "text", "Φορτία σε t"),
        lambda sheet: setattr(sheet, "title", "Φορτία (t)"),
    ],
)
def test_tonnes_outside_the_cells(tmp_path, edit):
    assert sound_values(read_book(tmp_path, IN_TONNES, edit)) == RIGHT


def test_a_text_box_is_read_as_a_title(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        for at, row in enumerate(IN_TONNES):
            sheet.write_row(at, 0, row)
        sheet.insert_textbox("B5", "Φορτία σε t\nΈτος κατασκευής: 1969")
    assert sound_values(read_schedule(tmp_path / "a.xlsx")) == [RIGHT[0] | {"pre_1985": True}]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (
            [["Πίνακας 3 (όπως στο τεύχος, σε t)"], [], *IN_TONNES],
            'whether the unit t in A1 also holds for "Ν" in L3',
        ),
        ([["Φορτία σε kips"], [], *IN_TONNES], '"Φορτία σε kips" in A1 may give the unit'),
        ([["Φορτία ×10 kN"], [], *IN_TONNES], "may give the unit"),
        ([["Φορτία σε t"], [], *changed("axial", {"N (kN)": 80})], "two units, kN and t"),
        ([["Φορτία σε kN"], ["Φορτία σε t"], [], *IN_TONNES], "two units, kN and t"),
        ([*IN_TONNES, ["Προσθήκη, φορτία σε t"], IN_TONNES[1]], "whether the unit t in A3"),
        (changed("axial", {"N": 80, "Παρ.": "σε t"}), "whether the unit t in M2"),
        (
            [*IN_TONNES, [*IN_TONNES[1][:-1], "75 t"]],
            "is in tonnes, but other cells of the column have no unit",
        ),
    ],
)
def test_a_unit_that_cannot_be_tied_to_its_column_stops_the_run(rows, cause):
    with pytest.raises(FileError, match=cause):
        read_schedule(rows)


def test_moments_beside_forces_in_tonnes_need_their_own_unit():
    rows = [["Φορτία σε t"], [], *changed("axial theta_d", {"N": 80, "moment_h": 12})]
    with pytest.raises(FileError, match=r"moment_h \(tm\)"):
        read_schedule(rows, form=assess_form())


@pytest.mark.parametrize(
    "title",
    ["Γερανογέφυρα 5 t", "Βάρη οπλισμών σε kg", "Για τον έλεγχο εκ νέου", "Υψόμετρα σε m", "Διαστάσεις σε cm", "Ποσοστά σε %",
     "Φορτία σε ULS"]
)  # fmt: skip
def test_a_unit_of_something_else_changes_nothing(title):
    assert sound_values(read_schedule([[title], [], *changed()])) == [VALUES]


def test_lengths_in_the_title_leave_bars_in_mm_and_heights_in_m():
    rows = changed("b h", {"Διατομή": "40/40", "d_1": 5.6})
    assert sound_values(read_schedule([["Διαστάσεις σε cm"], [], *rows])) == [VALUES]


def test_a_heading_over_the_loads_and_their_sum(tmp_path):
    rows = with_columns("axial", "^Φορτία (t)", "G;Q;Ν", "60;20;80")
    assert sound_values(read_book(tmp_path, rows, merging("L1:N1"))) == RIGHT


def test_implausibly_light_loads_are_the_last_net():
    (member,) = read_schedule(IN_TONNES).members
    assert "implausibly low: the largest ratio N/(b·h·fc) is 0.031" in member.warnings[0].en
    assert "implausibly low" in notes(read_schedule(changed(cells={"axial": 80})))
    assert notes(read_schedule([*IN_TONNES, ["K2", *IN_TONNES[1][1:-1], 700]])) == ""
