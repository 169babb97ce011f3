"""Load cases, directions, storeys and groups: which rows are one column, and how many columns a row is."""

import pytest

from kanepe_xl._files import FileError
from kanepe_xl.schedule.assessed.run import assess_form
from kanepe_xl.schedule.reader import read_schedule
from support.schedules import (
    HEADER,
    ROW,
    VALUES,
    changed,
    merging,
    notes,
    read_book,
    read_bytes,
    read_rows,
    sound_values,
    with_columns,
)

OLD = {"hoops": "Φ6/250", "hoop_fyw": 280, "lap": 0, "pre_1985": "yes", "plain_bars": "no"}
OBLONG = {"b": 250, "h": 500, "bars_b": 2}


def cases(schedule, *names):
    return [(member.case, *(member.values.get(name) for name in names)) for member in schedule.members]


def places(schedule):
    return [(member.storey, member.id) for member in schedule.members]


@pytest.mark.parametrize(
    ("lines", "merged", "labels"),
    [
        (("N (kN);", "Συνδυασμός 1;Συνδυασμός 2"), "L1:M1", ("Συνδυασμός 1", "Συνδυασμός 2")),
        (("N (kN);", "1;2"), "L1:M1", ("1", "2")),
        (("N;", "G+0,3Q;1,35G+1,5Q"), "L1:M1", ("G+0,3Q", "1,35G+1,5Q")),
        (("^Αξονική (kN)", "min;max"), "L1:M1", ("min", "max")),
        (("^Συνδ. 1;Συνδ. 2", "N;N"), "A1:K1", ("Συνδ. 1", "Συνδ. 2")),
        (("Nmin;Nmax",), "N1:O1", ("min", "max")),
    ],
)
def test_two_forces_in_a_row_are_two_cases_of_one_column(tmp_path, lines, merged, labels):
    rows = with_columns("axial", *lines, "300;700")
    for schedule in (read_book(tmp_path, rows, merging(merged)), read_rows(tmp_path, rows, ";")):
        assert sound_values(schedule) == [VALUES | {"axial": 700}, VALUES | {"axial": 300}]
        assert [[member.case for member in column] for column in schedule.columns()] == [list(labels[::-1])]


@pytest.mark.parametrize(
    "lines",
    [("θd;", "x;y"), ("θd;", "Διεύθυνση Χ;Διεύθυνση Υ"), ("θd;", "Ex;Ey"), ("θx;θy",), ("θd,x;θd (y)",)],
)
def test_two_directions_of_a_square_column(lines):
    schedule = read_schedule(with_columns("theta_d", *lines, "1%;3%"))
    assert cases(schedule, "theta_d", "theta_y") == [("y", 0.03, None), ("x", 0.01, None)]


def test_loads_are_paired_by_their_labels_but_extremes_every_way():
    paired = with_columns("axial theta_d", "^Συνδυασμός 1;;Συνδυασμός 2", "N;θd;N;θd", "300;1%;700;3%")
    assert [row[1:] for row in cases(read_schedule(paired), "axial", "theta_d")] == [(700, 0.03), (300, 0.01)]
    extremes = with_columns("axial theta_d", "N min;N max;θd min;θd max", "300;700;1%;3%")
    assert len({row[1:] for row in cases(read_schedule(extremes), "axial", "theta_d")}) == 4


def test_a_stray_letter_under_a_force_does_not_turn_the_section():
    assert cases(read_schedule(with_columns("axial", "N", "b", "700")), "axial") == [("", 700)]


def test_an_empty_cell_among_the_cases_is_no_case():
    assert cases(read_schedule(with_columns("axial", "N1;N2", ";700")), "axial") == [("2", 700)]


@pytest.mark.parametrize(
    ("without", "lines", "cause"),
    [
        ("axial", ("N;", "300;700"), 'the column of M1 lies under "N", but was not understood'),
        ("axial", ("N;", "G+0,3Q;±Ex", "300;700"), r'M2 \("±Ex"\) lies under "N"'),
        ("axial", ("N;", "G;Q", "300;700"), '"G" in L2'),
        ("theta_d", ("θd;", "διαμήκης;εγκάρσια", "1%;3%"), 'lies under "θd"'),
        ("db", ("Οπλισμός;", "4Φ20;4Φ16"), 'lies under "Οπλισμός"'),
        ("axial", ("N;", "ΙΣΟΓΕΙΟ;1ος όροφος", "700;300"), "storeys lie side by side.*not covered"),
    ],
)
def test_a_second_column_that_is_not_understood_stops_the_run(tmp_path, without, lines, cause):
    for edit in (merging("L1:M1"), merging()):
        with pytest.raises(FileError, match=cause):
            read_book(tmp_path, with_columns(without, *lines), edit)


@pytest.mark.parametrize(
    ("without", "lines", "values"),
    [
        ("b h", ("Διατομή (cm);", "b;h", "40;40"), {}),
        ("bars_b bars_h db", ("Οπλισμός;", "γωνίες;πλευρές", "4Φ20;4Φ16"), {"db": 20, "db_side": 16}),
        ("bars_b bars_h db", ("^Οπλισμός", "Πλήθος;Φ", "8;16"), {}),
        ("", ("^Συνδετήρες", "Φ;s (cm)", "6;25"), {"hoop_db": 6, "hoop_spacing": 250}),
    ],
)
def test_a_heading_gives_the_words_under_it_their_meaning(without, lines, values):
    schedule = read_schedule(with_columns(without, *lines))
    assert (sound_values(schedule), schedule.members[0].count) == ([VALUES | values], 1)


def test_cases_in_rows_take_the_column_from_the_first():
    header, row = changed(cells={"Συνδυασμός": "1"})
    further = [
        [name, *[None] * 8, force, None, None, case]
        for name, force, case in (("", 500, "2"), ("K1", 300, "3"))
    ]
    schedule = read_schedule([header, row, *further])
    assert sound_values(schedule) == [VALUES | {"axial": force} for force in (716.8, 500, 300)]
    assert len(schedule.columns()) == 1


def test_single_loads_are_not_taken_for_combinations():
    with pytest.raises(FileError, match='"G", "Q" of "K1" are single loads'):
        read_schedule([[*HEADER, "case"], [*ROW, "G"], [*ROW, "Q"]])


def direction_rows(*rows, **options):
    return read_schedule([dict(zip(*changed(cells=row), strict=True)) for row in rows], **options)


def test_x_and_y_of_an_oblong_column_are_applied_both_ways():
    same = direction_rows(OBLONG | {"Διεύθυνση": "x"}, OBLONG | {"Διεύθυνση": "y"})
    assert cases(same, "b", "h", "bars_b", "bars_h") == [("x", 250, 500, 2, 3), ("y, b ↔ h", 500, 250, 3, 2)]
    assert len(same.columns()) == 1
    assert all("which side lies along x" in member.warnings[0].en for member in same.members)
    other = direction_rows(OBLONG | {"Διεύθυνση": "x"}, OBLONG | {"Διεύθυνση": "y", "theta_d": 0.01})
    assert {row[1:] for row in cases(other, "b", "theta_d")} == {
        (250, 0.04),
        (500, 0.04),
        (250, 0.01),
        (500, 0.01),
    }


def test_a_section_that_the_engineer_turned_is_one_column():
    rows = OBLONG | {"direction": "x"}, {"b": 500, "h": 250, "bars_h": 2, "direction": "y"}
    assert cases(direction_rows(*rows), "b") == [("x", 250), ("y", 500)]
    assessed = direction_rows(*rows, form=assess_form(), settings=OLD)
    assert cases(assessed, "b", "bars_b") == [("x", 250, 2), ("y", 250, 2)]
    assert not any(member.errors for member in assessed.members)


def test_a_moment_turns_with_its_section_and_never_with_a_direction_alone():
    loads = {"theta_d": None, "moment_h": 90}
    x, y = OBLONG | loads | {"direction": "x"}, OBLONG | loads | {"direction": "y"}
    turned = direction_rows(
        x, y | {"b": 500, "h": 250, "bars_b": 3, "bars_h": 2}, form=assess_form(), settings=OLD
    )
    assert cases(turned, "b", "moment_h", "moment_b") == [("x", 250, 90, None), ("y", 250, None, 90)]
    members = direction_rows(x, y, form=assess_form(), settings=OLD).members
    assert "direction was not used" in members[1].warnings[0].en


def test_h_and_b_name_the_directions_exactly():
    rows = changed("theta_d", OBLONG | {"hoop_legs": 4, "av": 1, "theta_d_h": 0.01, "theta_d_b": 0.03})
    assert cases(read_schedule(rows), "b", "theta_d", "hoop_legs", "av") == [
        ("b, b ↔ h", 500, 0.03, 2, None), ("h", 250, 0.01, 4, 1),
    ]  # fmt: skip
    rows = with_columns("theta_d", "θd;", "h;b", "1%;3%")
    assert cases(read_schedule(rows, form=assess_form(), settings=OLD), "theta_d_h", "theta_d_b") == [
        ("", 0.01, 0.03)
    ]


def test_namesakes_are_columns_apart_in_a_design_and_an_error_in_an_assessment():
    assert len(direction_rows({}, {"b": 300}).columns()) == 2
    members = direction_rows({}, {"b": 300}, form=assess_form(), settings=OLD).members
    assert all('Rows 2, 3 are all "K1", but differ in b.' in member.errors[0].en for member in members)


@pytest.mark.parametrize(
    ("typed", "ids"),
    [
        ("Κ1,Κ2, Κ5", "Κ1 Κ2 Κ5"), ("Κ1,2,5", "Κ1 Κ2 Κ5"), ("Κ7-Κ9", "Κ7 Κ8 Κ9"), ("Κ1 έως Κ2, Κ7", "Κ1 Κ2 Κ7"),
        ("Κ1-Κ2-Κ5", "Κ1 Κ2 Κ5"), ("Κ1=Κ4", "Κ1 Κ4"), ("C08÷C10", "C08 C09 C10"), ("C1-101", "C1-101"),
        ("Κ1-Δ3", "Κ1-Δ3"), ("1,5", "1,5"), ("Κ9-Κ7", "Κ9-Κ7"),
    ],
)  # fmt: skip
def test_an_id_may_name_a_group(typed, ids):
    (member,) = read_schedule(changed(cells={"id": typed})).members
    assert (member.id, member.ids, member.count) == (typed, tuple(ids.split()), len(ids.split()))


def test_a_count_must_agree_with_the_ids():
    assert read_schedule(changed(cells={"Τεμ.": 4})).members[0].count == 4
    assert len(read_schedule(changed(cells={"id": "Κ7-9", "Τεμάχια": 3})).members[0].ids) == 3
    with pytest.raises(FileError, match='"4" disagrees with the id "Κ7-Κ9", which names 3'):
        read_schedule(changed(cells={"id": "Κ7-Κ9", "Τεμάχια": 4}))
    with pytest.raises(FileError, match="is not a number of columns"):
        read_schedule([[*HEADER, "count"], [*ROW, 2], [*ROW, 2.5]])


def test_storeys_from_a_column_or_from_captions():
    column = [[*HEADER, "Όροφος"], [*ROW, "Ισόγειο"], ["K2", *ROW[1:]], [*ROW, "Α"]]
    assert places(read_schedule(column)) == [("Ισόγειο", "K1"), ("Ισόγειο", "K2"), ("Α", "K1")]
    captions = [["ΥΠΟΣΤΥΛΩΜΑΤΑ ΙΣΟΓΕΙΟΥ"], HEADER, ROW, ["Στύλοι Α' ορόφου"], HEADER, ROW, ["2ος"], ROW]
    schedule = read_schedule(captions)
    assert places(schedule) == [("ΙΣΟΓΕΙΟ", "K1"), ("Α' όροφος", "K1"), ("2ος", "K1")]
    assert sound_values(schedule) == [VALUES] * 3
    assert len(read_schedule([HEADER, ["Πτέρυγα Α"], ROW, ["Πτέρυγα Β"], ROW]).columns()) == 2


def with_storeys(*sheets):
    def edit(first):
        for title, rows in sheets:
            sheet = first.parent.create_sheet(title)
            for row in rows:
                sheet.append(row)

    return edit


def test_a_sheet_for_each_storey_is_one_building(tmp_path):
    sheets = ("ΙΣΟΓΕΙΟ", changed(cells={"Θέση": "γωνία"})), ("Α", changed(cells={"b": "x", "Φωτο": 3}))
    schedule = read_book(tmp_path, [["Εξώφυλλο"]], with_storeys(*sheets))
    assert places(schedule) == [("ΙΣΟΓΕΙΟ", "K1"), ("Α", "K1")]
    assert [member.extras for member in schedule.members] == [["γωνία", None], [None, 3]]
    assert schedule.members[1].errors[0].en.startswith("Cell Α!B2")
    assert 'as one building. Not read: "Sheet".' in notes(schedule)


def test_a_copy_of_a_sheet_is_not_counted_twice(tmp_path):
    rows = changed(cells={"storey": "Α"})
    with pytest.raises(FileError, match="several sheets hold a schedule"):
        read_book(tmp_path, rows, with_storeys(("Αντίγραφο", rows)))


@pytest.mark.parametrize("mark", ["»", '"', "〃", "-//-", "ομοίως"])
def test_a_ditto_repeats_the_cell_above(tmp_path, mark):
    lines = [[*HEADER, "ec", "pre_1985"], [*ROW, "", "ΝΑΙ"], *([name, *[mark] * 13] for name in ("K2", "K3"))]
    text = "\n".join(";".join(map(str, line)) for line in lines)
    assert sound_values(read_bytes(tmp_path, text.encode())) == [VALUES | {"pre_1985": True}] * 3
    (first,) = read_schedule(changed(cells={"b": mark})).members
    assert "no member stands above it" in first.errors[0].en
