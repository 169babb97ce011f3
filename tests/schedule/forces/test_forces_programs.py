"""The exports of ETABS, SAP2000 and Robot."""

import pytest

from kanepe_xl._files import FileError
from kanepe_xl.schedule.forces import read_forces
from support.forces import SEISMIC, etabs, etabs_column, loads, members, read, said, text_file, workbook
from support.schedules import as_text

SAP = """TABLE:  Element Forces - Frames
Frame;Station;OutputCase;CaseType;StepType;P;V2;V3;T;M2;M3;FrameElem;ElemStation
Text;m;Text;Text;Text;Tonf;Tonf;Tonf;Tonf-m;Tonf-m;Tonf-m;Text;m
12;0;G+E;Combination;;-50;1;1;0;1;-4;12-1;0
12;2,8;G+E;Combination;;-49;1;1;0;-2;3;12-1;2,8
40;0;G+E;Combination;;0;1;1;0;0;9;40-1;0
"""
ROBOT = """Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MY (kNm);MZ (kNm)
 7/ 1/ 1;900,5;1;1;99;99
 7/ 1/ 3/ 2;1,5;1;1;500;500
 7/ 1/ 3/ CQC;40;1;1;60;70
 7/ 1/ 8 (C) (CQC);410,5;1;1;-21;5
 7/ 2/ 8 (C) (CQC);400;1;1;18;-6,5
 30/ 2/ 8 (C) (CQC);0;1;1;180;0
"""
ROBOT_LOADS = [(0, "8 (C) (CQC)", 410.5, 21, 6.5), (0, "8 (C) (CQC)", 400, 21, 6.5)]


def test_etabs_takes_the_combinations_and_pairs_each_extreme_with_the_largest_moments(tmp_path):
    beams = [[str(cell).replace("Column", "Beam") for cell in row] for row in etabs(etabs_column(name="B1"))]
    design = etabs(etabs_column())
    design[0], design[1][3] = ["TABLE:  Design Forces - Columns"], "Combo"
    sheets = {"Beams": beams, "Design": design, "Columns": etabs(etabs_column() + etabs_column("Story2"))}
    forces = read(workbook(tmp_path, sheets))
    assert loads(forces) == SEISMIC
    assert forces.warnings == {}
    for words in (
        "ETABS",
        '"Columns"',
        "sign was reversed",
        "M3 was taken",
        'taken: "E"',
        '"Dead"',
        '"Modal"',
    ):
        assert words in said(forces)
    assert 'not assessed: 1 ("Story2 C1")' in said(forces)


@pytest.mark.parametrize("quotes", ['"', ""])
def test_etabs_grid_pasted_with_a_line_break_before_each_unit(tmp_path, quotes):
    _, headers, units, *rows = etabs(etabs_column())
    broken = [
        f"{quotes}{name}\r\n{unit}{quotes}" if unit else name
        for name, unit in zip(headers, units, strict=True)
    ]
    assert loads(read(text_file(tmp_path, "\t".join(broken) + "\r\n" + as_text(rows, "\t")))) == SEISMIC


@pytest.mark.parametrize(
    ("force", "moment", "in_kn", "in_knm"),
    [
        ("N", "N-mm", 1e-3, 1e-6),
        ("tonf", "tonf-m", 9.80665, 9.80665),
        ("kgf", "kgf-cm", 9.80665e-3, 9.80665e-5),
        ("kip", "kip-ft", 4.448222, 1.355818),
        ("lb", "kip-in", 4.448222e-3, 0.1129848),
        ("daN", "MN*m", 0.01, 1000),
    ],
)
def test_units(force, moment, in_kn, in_knm):
    values = read(etabs(etabs_column(), force, moment)).values
    assert values["axial"][0] == pytest.approx(640 * in_kn)
    assert values["moment_h"][0] == pytest.approx(30.5 * in_knm)


def test_a_decimal_mark_that_was_named_for_the_schedule_does_not_make_thousands_of_an_export(tmp_path):
    path = text_file(tmp_path, as_text(etabs(etabs_column())).replace("-640", "-640.000"))
    assert loads(read(path, decimal="comma")) == SEISMIC


def test_an_export_without_units_needs_them_named():
    rows = etabs(etabs_column(), "", "")
    with pytest.raises(FileError, match="--forces-units"):
        read(rows)
    assert loads(read(rows, units="kN, m")) == SEISMIC
    with pytest.raises(FileError, match="disagrees with --forces-units"):
        read(etabs(etabs_column()), units="tonf,m")
    with pytest.raises(FileError, match='"slug" is not a unit'):
        read(etabs(etabs_column(), "slug"))


def test_cases_picks_others_but_never_a_mode():
    rows = etabs(etabs_column())
    forces = read(rows, cases=["dea?"])
    assert loads(forces) == [(0, "Dead", 900, 99, 70), (0, "Dead", 890, 99, 70)]
    assert "no combinations" in said(forces)
    assert set(read(rows, cases=["*"]).case) == set(read(rows, cases=["Dead,E"]).case) == {"Dead", "E"}
    for pattern in ("Modal", "X*"):
        with pytest.raises(FileError, match=r'no case matches.*"Dead", "E"'):
            read(rows, cases=["E", pattern])


def test_load_cases_alone_are_not_taken_unasked():
    with pytest.raises(FileError, match='no load combination, only "Dead"'):
        read(etabs(etabs_column()[:3]))


def test_a_spectrum_acts_both_ways():
    rows = etabs([("Story1", "C1", "RS", "LinRespSpec", "Max", at, 80, 5, 6) for at in (0, 3)])
    assert loads(read(rows, cases=["RS"])) == [(0, "RS", 80, 6, 5), (0, "RS", -80, 6, 5)]


def test_older_etabs_has_no_case_type_and_ends_the_name_with_max_or_min():
    rows = [
        ["Story", "Column", "Unique Name", "Load Case/Combo", "Station", "P", "M2", "M3"],
        ["", "", "", "", "m", "kN", "kN-m", "kN-m"],
        *(
            [s, c, 1, f"{case} {step}".replace("Mode", "1"), *rest]
            for s, c, case, _, step, *rest in etabs_column()
        ),
    ]
    rows[4][3] = "Modal 1"
    with pytest.raises(FileError, match=r'which of its cases are combinations: "Dead", "E"\.'):
        read(rows)
    assert loads(read(rows, cases=["E"])) == SEISMIC


def test_half_an_envelope_is_an_error_and_one_station_or_fewer_cases_a_warning():
    second = [("Story1", "C3", "F", "Combination", "", at, -300, 1, 1) for at in (0, 3)]
    lines = etabs_column()[:5] + etabs_column(name="C2")[3::2] + etabs_column(name="C3") + second
    forces = read(etabs(lines), "Story1|C1", "Story1|C2", "Story1|C3")
    assert list(forces.errors) == [0] and "Max and the Min" in forces.errors[0].en
    assert list(forces.warnings) == [1]
    assert "one station only" in forces.warnings[1].en and 'other columns have: "F"' in forces.warnings[1].en


@pytest.mark.parametrize(("column", "typed"), [(8, ""), (8, "n/a"), (13, "nan"), (12, "1e999"), (3, "")])
def test_an_unreadable_row_fails_its_member_only_if_its_case_is_taken(tmp_path, column, typed):
    rows = etabs(etabs_column() + etabs_column(name="C2"))
    rows[3][8] = "not taken"
    rows[-1][column] = typed
    forces = read(text_file(tmp_path, rows), "Story1|C1", "Story1|C2")
    assert list(forces.errors) == [1] and "Row 17 " in forces.errors[1].en
    assert forces.member.tolist() == [0, 0]


@pytest.mark.parametrize("spoil", [lambda line: line.replace("-630", "-630,5"), lambda line: line[:-3]])
def test_a_line_that_is_too_long_or_cut_short_fails_its_member(tmp_path, spoil):
    *lines, last = as_text(etabs(etabs_column())).splitlines()
    assert "wrong columns" in read(text_file(tmp_path, "\n".join([*lines, spoil(last)]))).errors[0].en


def test_a_table_pasted_twice_is_read_unless_its_units_change(tmp_path):
    first = etabs(etabs_column()[:5])
    assert loads(read(first + etabs(etabs_column()[5:]))) == SEISMIC
    with pytest.raises(FileError, match="other units, start in row 11"):
        read(first + etabs(etabs_column()[5:], "tonf"))


def test_other_tables_of_the_same_text_are_passed_over(tmp_path):
    beams = as_text(etabs(etabs_column(), "tonf")).replace("Column", "Beam")
    assert loads(read(text_file(tmp_path, beams + as_text(etabs(etabs_column())) + beams))) == SEISMIC
    with pytest.raises(FileError, match="does not hold the forces of columns"):
        read(text_file(tmp_path, beams))


@pytest.mark.parametrize(
    ("b", "h", "moments", "warning"),
    [
        (250, 500, (30.5, 16), ""),
        (500, 250, (16, 30.5), "were exchanged"),
        (400, 400, (30.5, 16), "Check that"),
    ],
)
def test_the_section_of_the_model_tells_the_direction(tmp_path, b, h, moments, warning):
    sheets = {
        "Forces": etabs(etabs_column()),
        "Assigned": [
            ["TABLE:  Frame Assignments - Section Properties"],
            ["Story", "Label", "UniqueName", "Shape", "Section Property"],
            ["Story1", "C1", 7, "Concrete Rectangular", "K25/50"],
        ],
        "Defined": [
            ["TABLE:  Frame Section Property Definitions - Concrete Rectangular"],
            ["Name", "Depth", "Width"],
            ["", "m", "m"],
            ["K25/50", 0.5, 0.25],
        ],
    }
    forces = read_forces(workbook(tmp_path, sheets), members("Story1|C1", b=b, h=h))
    assert loads(forces)[0][3:] == moments
    assert [warning in text.en for text in forces.warnings.values()] == [True] * bool(warning)


def test_an_export_whose_signs_were_turned_is_doubted():
    names = [f"Story1|C{n}" for n in range(3)]
    lines = [(*line[:6], -line[6], *line[7:]) for n in range(3) for line in etabs_column(name=f"C{n}")]
    with pytest.raises(FileError, match="most columns would be in tension"):
        read(etabs(lines), *names)
    assert "tensile" in read(etabs(lines), names[0]).warnings[0].en
    assert loads(read(etabs(lines), *names, compression="positive"))[:2] == SEISMIC


def test_the_symbols_of_etabs_in_another_layout_have_no_known_sign():
    rows = [["id", "case", "P (kN)", "M2 (kNm)", "M3 (kNm)"], ["C1", "E", -300, 4, 5]]
    with pytest.raises(FileError, match="--forces-compression negative"):
        read(rows, cases=["E"])
    assert loads(read(rows, cases=["E"], compression="negative")) == [(0, "E", 300, 5, 4)]


def test_sap2000_numbers_its_frames_through_the_building(tmp_path):
    path = text_file(tmp_path, SAP)
    forces = read(path, "Ισόγειο|12")
    assert loads(forces) == [(0, "G+E", 490.3325, 39.2266, 19.6133), (0, "G+E", 480.52585, 39.2266, 19.6133)]
    assert "SAP2000" in said(forces)
    assert all("a single member" in error.en for error in read(path, "Α|12", "Β|12").errors.values())
    assert len(read(path, "Α|12", "Β|12").errors) == 2


@pytest.mark.parametrize(
    "change",
    [
        lambda text: text,
        lambda text: "".join(f'"{line}"\r\n' for line in text.splitlines()),
        lambda text: text.replace(",", ".").replace(";", ",").replace("Bar", "Member"),
        lambda text: text.replace("Node", "Point (m)").replace("/ 2/ 8", "/ +/- MZ x=0,33/ 8"),
        lambda text: text.replace("Case;", "Case/Mode;").replace("410,5", "410,5>>"),
    ],
)
def test_robot_has_compression_positive_and_my_for_h(tmp_path, change):
    forces = read(text_file(tmp_path, change(ROBOT), encoding="utf-16"), "7")
    assert loads(forces) == ROBOT_LOADS
    assert "Robot" in said(forces) and "MY was taken" in said(forces) and 'assessed: 1 ("30")' in said(forces)


def test_robot_cases_by_number_in_any_order_and_code_envelopes(tmp_path):
    assert loads(read(text_file(tmp_path, ROBOT), "7", cases=["8"])) == ROBOT_LOADS
    assert read(text_file(tmp_path, ROBOT), "7", cases=["*"]).values["moment_h"].max() == 99
    rows = [
        ["Case/Bar/Node", "FX (T)", "MY (Tm)", "MZ (Tm)", "HY (cm)", "HZ (cm)"],
        ["ACC+/ 7/ 1", 100, 1, 2, 50, 25],
        ["ACC-/ 7/ 2", 10, -3, 1, 50, 25],
    ]
    forces = read_forces(rows, members("7", b=250, h=500))
    assert loads(forces) == [(0, "ACC", 980.665, 19.6133, 29.41995), (0, "ACC", 98.0665, 19.6133, 29.41995)]


def test_a_robot_cell_that_became_a_date_is_refused(tmp_path):
    with pytest.raises(FileError, match=r"in row 2.*made it a date"):
        read(text_file(tmp_path, ROBOT.replace(" 7/ 1/ 1;", "2001-01-07;")), "7")


def test_robot_with_its_shared_cell_split_is_joined_by_the_bar_not_its_name():
    headers = ["Name", "Bar", "Node", "Case", "FX (kN)", "MY (kNm)", "MZ (kNm)"]
    rows = [headers, ["RC Column_7", 7, 1, "8 (C)", 300, 5, 4]]
    assert loads(read(rows, "7")) == [(0, "8 (C)", 300, 5, 4)]
