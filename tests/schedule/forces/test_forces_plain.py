"""An office's own table of forces, and how any table is joined to the schedule."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.comments import Comment

from kanepe_xl._files import FileError
from kanepe_xl.schedule.forces import sources
from support.forces import PLAIN, SEISMIC, etabs, etabs_column, loads, read, said, text_file, workbook

ONE = [(0, "E", 300, 40, 20)]


@pytest.mark.parametrize(
    "rows",
    [
        [PLAIN, ["1", "K1", "E", 300, -40, 20]],
        [
            ["Όροφος", "Υποστύλωμα", "Συνδυασμός", "Ν (kN)", "Μh (kNm)", "Μb [kN·m]"],
            ["1", "Κ 1", "E", 300, 40, 20],
        ],
        [
            ["Έργο Α"],
            ["α/α", "Column", "Combination", "N_MN", "Mh in Nm", "Mb/kNm"],
            [9, "K1", "E", 0.3, 4e4, 20],
        ],
        [["id", "case", "N", "Mh", "Mb"], ["", "", "[MN]", "kNcm", "kN m"], ["K1", "E", 0.3, 4000, 20]],
        [["id", "case", "N", "Ροπή", ""], ["", "", "", "h", "b"], ["K1", "E", 300, 40, 20]],
        [["id", "case", "N", "Mh top", "Mh bottom", "Mb"], ["K1", "E", 300, 30, -40, 20]],
        [
            ["id", "case", "N", "Mh", "Mb"],
            ["K1", "E", "0,3 MN", "40 kNm", "−20 kNm"],
            ["»", "»", "300 kN", "1 Nm", "1 Nm"],
        ],
        [["id", "case", "N", "Mh", "Mb"], ["K1", "E", 300, 40, 20], ["K1", "Mode 1", 1, 900, 900], ["Τέλος"]],
    ],
)
def test_forms_of_a_plain_table(tmp_path, rows):
    for source in (rows, text_file(tmp_path, rows, ";"), workbook(tmp_path, {"F": rows})):
        assert loads(read(source, "1|K1")) == ONE


def test_mappings_and_a_pandas_frame():
    rows = [dict(zip(PLAIN, [1, "K1", "E", 300, 40, 20], strict=True))]
    assert loads(read(iter(rows), "1|K1")) == ONE
    frame = pytest.importorskip("pandas").DataFrame([*rows, rows[0] | {"id": "K2", "axial": None}])
    assert loads(read(frame.set_index(["storey", "id"]), "1|K1")) == ONE
    assert "is empty" in read(frame, "1|K2").errors[0].en


def test_rotations_and_rows_without_a_case():
    forces = read(
        [["id", "Nmax", "Nmin", "θd (%)", "Σχόλια"], ["K1", 300, 100, -1.2], ["K1", 50, 50, 2]], "K1"
    )
    assert loads(forces) == [(0, "#2", 300, 0.012), (0, "#2", 100, 0.012), (0, "#3", 50, 0.02)]
    assert "as no unit is given" in said(forces) and 'not used: "Σχόλια"' in said(forces)
    both = [["id", "case", "axial", "theta_d_b", "theta_d_h"], ["K1", "E", 300, 0.01, 0.02]]
    assert loads(read(both, "K1")) == [(0, "E", 300, 0.02, 0.01)]


def test_merged_cells_and_number_formats_are_seen(tmp_path, monkeypatch):
    def edit(sheet):
        sheet.merge_cells("A2:A3")
        sheet["C2"].number_format = sheet["C3"].number_format = '0.0 "t"'
        sheet["D2"].number_format = "0.0%"

    monkeypatch.setattr(sources, "_LARGE_SHEET", 0)
    rows = [["id", "case", "N", "θd (%)"], ["K1", "E", 10, 0.012], ["", "F", 200, 1.5]]
    assert loads(read(workbook(tmp_path, {"F": rows}, edit), "K1")) == [
        (0, "E", 98.0665, 0.012),
        (0, "F", 1961.33, 0.015),
    ]


def test_a_unit_in_a_comment_or_in_the_name_of_the_sheet_is_not_passed_over(tmp_path):
    def edit(sheet):
        sheet["B1"].comment = Comment("σε τόνους", "")

    rows = [["id", "N", "θd"], ["K1", 73, 0.01]]
    for options in ({"sheets": {"F": rows}, "edit": edit}, {"sheets": {"Φορτία (t)": rows}}):
        with pytest.raises(FileError, match='"N" has no unit'):
            read(workbook(tmp_path, **options), "K1")


def test_a_large_sheet_gives_the_same_and_a_formula_without_result_is_no_zero(tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "_LARGE_SHEET", 0)
    rows = [["", *row] for row in [[], *etabs(etabs_column())[1:]]]
    assert loads(read(workbook(tmp_path, {"F": rows}))) == SEISMIC
    rows[-1][9] = "=-600-30"
    assert "without a stored result" in read(workbook(tmp_path, {"F": rows})).errors[0].en


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([["id", "N", "Mx", "My"], ["K1", 1, 2, 3]], '"Mx", may hold a force'),
        ([["id", "N", "θd", ""], ["K1", 1, 0.01, 0.02]], "column D"),
        ([["id", "N", "θd", "θd"], ["K1", 1, 0.01, 0.02]], "two columns give theta_d"),
        ([["id", "N", "Mh"], ["K1", 1, 2]], "the demand is one of"),
        ([["id", "N", "Mh", "Mb", "θd"], ["K1", 1, 2, 3, 0.01]], "the demand is one of"),
        ([["id", "ν", "θd"], ["K1", 0.3, 0.01]], "no header for axial"),
        ([["id", "N (t)", "Mh", "Mb"], ["K1", 1, 2, 3]], '"Mh" has no unit, and the table names "t"'),
        ([["Δυνάμεις σε t"], ["id", "N", "θd"], ["K1", 1, 0.01]], '"N" has no unit'),
        ([["id", "N", "θd"], ["K1", 1, 0.01], ["All forces in MN."]], '"N" has no unit'),
        ([["id", "N", "θd"], ["K1", "73 t", 0.01], ["K1", 80, 0.01]], '"N" has no unit'),
        ([["id", "N", "Mh", "Mb"], ["K1", "73 t", 4, 5]], '"Mh" has no unit'),
        ([["id", "N", "θd"], ["", "stones", ""], ["K1", 1, 0.01]], '"stones" is not a unit'),
        ([["id", "N (kN/m)", "θd"], ["K1", 1, 0.01]], "is not a unit"),
        ([["id", "N", "Μονάδα", "θd"], ["K1", 1, "t", 0.01]], "column of units"),
        ([["id", "N", "θd"], ["K1", -300, 0.01]], "--forces-compression negative"),
        ([["id", "N", "θd"], ["K1", 1, 0.01], ["", 2, 0.02]], "row 3 has forces but names no member"),
        ([["id", "N", "θd"]], "no rows"),
        ("case,id,N,Mh,Mb\nE,K1,9,1,1\nF;K1;9;90;1\n", "another table, or other units, start in row 3"),
        ([["a", "b"], [1, 2]], "no table of forces"),
        ('id,N,θd\n"K1,1,0.01\nK1,2,0.02\n"K1,3,0.03\n', "on line 2 is not closed"),
    ],
)
def test_what_is_unclear_is_refused_by_name(tmp_path, rows, cause):
    with pytest.raises(FileError, match=cause):
        read(text_file(tmp_path, rows), "K1")


def test_a_ditto_mark_may_be_a_word_or_a_bare_quotation_mark(tmp_path):
    path = text_file(tmp_path, 'case;id;N;θd\nE;K1;300;0,01\nF;";200;0,02\nG;ομοίως;100;0,03\n')
    assert read(path, "K1").case.tolist() == ["E", "F", "G"]


def test_a_refusal_follows_the_language():
    with pytest.raises(FileError, match="δεν έχει πίνακα"):
        read([["a"]], lang="el")


def test_a_number_that_may_be_thousands_is_not_guessed(tmp_path):
    path = text_file(tmp_path, "id;case;N;Mh;Mb\nK1;E;1.250;40;20\n")
    assert "--decimal" in read(path, "K1").errors[0].en
    assert loads(read(path, "K1", decimal="comma"))[0][2] == 1250
    forces = read(text_file(tmp_path, "id;case;N;Mh;Mb\nK1;E;1.250;40,5;20\n"), "K1")
    assert loads(forces)[0][2] == 1250 and "read as 1250" in said(forces)


def test_more_rows_than_a_sheet_holds_are_refused(tmp_path, monkeypatch):
    with pytest.raises(FileError, match="1,048,576"):
        read(text_file(tmp_path, "id,N,θd\n" + "a\n" * 1_048_576))
    monkeypatch.setattr(sources, "MOST_ROWS", 9)
    monkeypatch.setattr(sources, "_LARGE_SHEET", 0)
    for source in (rows := etabs(etabs_column()), workbook(tmp_path, {"F": rows})):
        with pytest.raises(FileError, match="1,048,576"):
            read(source)


def test_a_long_table_reports_its_progress_and_a_ditto_mark_reaches_across_it():
    seen, rows = [], [["id", "case", "N", "θd"], ["K1", "E", 9, 0.01], *[["»", "»", 5, 0.02]] * 600]
    assert loads(read(rows, "K1", progress=seen.append)) == [(0, "E", 9, 0.02), (0, "E", 5, 0.02)]
    assert sum(seen) == 601 and len(seen) > 1


def table(*places):
    return [PLAIN, *([*place.split("|"), "E", 100 * n, 1, 1] for n, place in enumerate(places, 1))]


@pytest.mark.parametrize(
    ("places", "names", "expected"),
    [
        (["Story 1|K1", "-1|K1", "1|K1"], ["1|K1", "STORY1|κ1", "-1|K1"], [300, 100, 200]),
        (["Story1|K1"], ["1|K1"], ['only in "Story1"']),
        (["1|K1"], ["K1", "K2"], [100, 'no member "K2". They have "K1"']),
        (["1|K1", "2|K1"], ["K1"], ["Give the schedule a column storey"]),
        (["|K1", "|K2"], ["1|K1", "2|K1", "2|K2"], ["without a storey", "without a storey", 200]),
        (["1|K1", "|K1"], ["1|K1"], ["without a storey"]),
        (["1|K1", "1|K2", "1|K3"], ["1|K1-K2", "1|K3, K4"], [200, 'no member "K4"']),
        (["1|K1-K3", "1|K2"], ["1|K1", "1|K2", "1|K1-K3"], [100, 200, 200]),
        (["1|K1.1"], ["1|K11"], ["no member"]),
    ],
)
def test_joining(places, names, expected):
    forces = read(table(*places), *names)
    for index, wanted in enumerate(expected):
        if isinstance(wanted, str):
            assert wanted in forces.errors[index].en and index not in forces.member
        else:
            assert forces.values["axial"][forces.member == index].max() == wanted


@pytest.mark.parametrize("slip", [["Ισόγιο", "K1"], ["Ισόγειο", "K1*"]])
def test_a_case_lost_to_a_slip_in_a_name_is_pointed_out(slip):
    rows = [
        PLAIN,
        ["Ισόγειο", "K1", "Ex", 300, 1, 1],
        ["Όροφος", "K1", "Ex", 200, 1, 1],
        ["Total", "", "", 500, 2, 2],
    ]
    assert read(rows, "Ισόγειο|K1").warnings == {}
    warning = read([*rows, [*slip, "Ey", 300, 90, 1]], "Ισόγειο|K1").warnings[0]
    assert f'"Ey" under "{" ".join(slip)}"' in warning.en


def test_a_number_of_the_drawings_is_not_taken_for_a_unique_name_of_etabs():
    rows = etabs(etabs_column())
    assert "no member" in read(rows, "Story1|7").errors[0].en
    for row in rows[3:]:
        row[2] = "K7a"
    assert loads(read(rows, "K7a")) == SEISMIC


def test_storeys_by_caption_or_by_sheet(tmp_path):
    head, lower, upper = ["id", "case", "N", "θd"], ["K1", "E", 300, 0.01], ["K1", "E", 100, 0.02]
    expected = [(0, "E", 300, 0.01), (1, "E", 100, 0.02)]
    captions = [["Ισόγειο"], head, lower, ["Όροφος"], head, upper]
    assert loads(read(captions, "ΙΣΟΓΕΙΟ|K1", "Όροφος|K1")) == expected
    assert "without a storey" in read([*captions, ["Σεισμός Υ"], lower], "Όροφος|K1").errors[0].en
    path = workbook(tmp_path, {"Ισόγειο": [head, lower], "Όροφος": [head, upper]})
    assert loads(read(path, "Ισόγειο|K1", "Όροφος|K1")) == expected
    with pytest.raises(FileError, match="--forces-sheet"):
        read(path, "K1")
    assert loads(read(path, "K1", sheet="οροφος")) == [(0, "E", 100, 0.02)]


LINES = st.tuples(
    st.sampled_from(["C1", "C2"]), st.sampled_from("EF"), st.integers(1, 9999), *[st.integers(-999, 999)] * 2
)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(LINES, min_size=1, max_size=12))
def test_each_case_has_the_extremes_of_its_lines_in_any_order(lines):
    rows = etabs([("S", c, case, "Combination", "", 0, -p, m2, m3) for c, case, p, m2, m3 in lines])
    names = sorted({line[0] for line in lines})
    expected = set()
    for name, case in {line[:2] for line in lines}:
        p, m2, m3 = zip(*(line[2:] for line in lines if line[:2] == (name, case)), strict=True)
        expected |= {
            (names.index(name), case, n, max(map(abs, m3)), max(map(abs, m2))) for n in (min(p), max(p))
        }
    assert sorted(loads(read(rows, *names))) == sorted(expected)


def test_single_loads_are_not_taken_for_combinations():
    singles = [["1", "K1", name, 900, 90, 90] for name in ("G", "Q")]
    with pytest.raises(FileError, match="does not say which of its cases are combinations"):
        read([PLAIN, *singles, ["1", "K1", "Ex", 30, 40, 20]], "1|K1")
    found = read([PLAIN, *singles, ["1", "K1", "G+E", 300, 40, 20]], "1|K1")
    assert (0, "G+E", 300, 40, 20) in loads(found)


def test_a_heading_gives_its_unit_to_the_symbols_under_it():
    rows = [
        ["id", "case", "N (kN)", "Ροπές (kNcm)", ""],
        ["", "", "", "Mh", "Mb"],
        ["K1", "E", 300, 4000, 2000],
    ]
    assert loads(read(rows, "1|K1")) == ONE


def test_tonnes_in_a_note_on_another_sheet_stop_bare_numbers(tmp_path):
    table = [PLAIN, ["1", "K1", "E", 300, 40, 20]]
    with pytest.raises(FileError, match='names "τόνους" elsewhere'):
        read(workbook(tmp_path, {"F": table, "Σημειώσεις": [["Οι δυνάμεις σε τόνους"]]}), "1|K1")
    assert loads(read(workbook(tmp_path, {"F": table, "Σημειώσεις": [["Βάρος χάλυβα σε t"]]}), "1|K1")) == ONE
