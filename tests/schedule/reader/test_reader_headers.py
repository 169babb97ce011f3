"""Where the header is, what its columns mean, and which rows are members."""

import pytest

from kanepe_xl._files import FileError
from kanepe_xl.schedule.fields import design_form, fields
from kanepe_xl.schedule.reader.headers import vocabulary
from support.schedules import HEADER, ROW, VALUES, changed, notes, read_book, read_rows, sound_values

UNITS = ["", "cm", "[cm]", "(mm)", "-", "τεμ.", "mm", "N/mm2", "MPa", "MN", "m", "%"]
IN_UNITS = ["K1", 40, 40, 56, 3, 3, 16, 16, 400, 0.7168, 3, 4]


@pytest.mark.parametrize(
    ("name", "text", "typed"),
    [
        ("id", "Υποστύλωμα", "K1"), ("id", "ΥΠΟΣΤΥΛΩΜΑ", "K1"), ("id", "Α/Α", "K1"), ("id", " ID ", "K1"),
        ("b", "Β", 400), ("b", "b (cm)", 40), ("b", "b [m]", 0.4), ("b", "b_cm", 40), ("b", "b, cm", 40),
        ("b", "b\n(εκ.)", 40), ("b", "Πλάτος b (cm)", 40), ("b", "b in cm", 40), ("b", "Πλάτος (b)", 400),
        ("h", "Η", 400), ("h", "Η (CM)", 40), ("h", "Ύψος διατομής h (m)", 0.4), ("d_1", "d₁ (m)", 0.056),
        ("d_1", "D1", 56), ("db", "Φ (mm)", 16), ("db", "ø", 16), ("bars_b", "Bars B (-)", 3),
        ("fck", "f_ck (N/mm²)", 16), ("fck", "fck (kPa)", 16000), ("fyk", "FYK (ΜΡa)", 400),
        ("axial", "N (kN)", 716.8), ("axial", "Ν", 716.8), ("axial", "ν (kn)", 716.8), ("axial", "N [N]", 716800),
        ("axial", "Αξονική δύναμη Ν (ΜΝ)", 0.7168), ("axial", "NEd", 716.8),
        ("axial", "Αξονική Ν", 716.8), ("axial", "axial (N)", 716800), ("height", "H", 3),
        ("height", "Η (m)", 3), ("height", "Καθαρό ύψος (cm)", 300), ("height", "Ύψος", 3),
        ("theta_d", "θd", 0.04), ("theta_d", "θd (%)", 4), ("theta_d", "θd %", 4), ("theta_d", "θd%", 4),
        ("theta_d", "ΘD (‰)", 40), ("theta_d", "thetad", 0.04), ("theta_d", "Theta-D (mrad)", 40),
    ],
)  # fmt: skip
def test_spellings_and_units_of_a_header(tmp_path, name, text, typed):
    schedule = read_rows(tmp_path, changed(name, {text: typed}))
    assert sound_values(schedule) == [VALUES]
    assert (schedule.members[0].id, schedule.extra_headers, set(schedule.fields)) == ("K1", [], set(VALUES))


@pytest.mark.parametrize(
    ("text", "typed", "value"),
    [
        ("Ec (GPa)", 27.5, {"ec": 27500}), ("pre1985", "ΝΑΙ", {"pre_1985": True}), ("γRd", 1.5, {"gamma_rd": 1.5}),
        ("Προ του 1985 (ΝΑΙ/ΟΧΙ)", "ΟΧΙ", {"pre_1985": False}), ("fcm (kg/cm²)", 200, {"fc": 19.6133}),
        ("Hw (cm)", 60, {"wrapped_height": 0.6}), ("gamma_m", 1.3, {"gamma_m": 1.3}),
    ],
)  # fmt: skip
def test_optional_columns(tmp_path, text, typed, value):
    assert sound_values(read_rows(tmp_path, changed(cells={text: typed}))) == [VALUES | value]


def test_every_field_answers_to_its_name_symbol_and_labels():
    for name, about in fields().items():
        for text in filter(None, (name, name.upper(), about.symbol, about.label.en, about.label.el)):
            for written in (text, f"{text} ({about.unit or '-'})"):
                assert name in vocabulary(design_form()).header(written).name.split(" or "), written


@pytest.mark.parametrize(
    "cells",
    [
        {"B (cm)": 30, "H (cm)": 50, "h (m)": 3},
        {"Β (MM)": 300, "Η (M)": 3, "H (MM)": 500},
        {"b": 300, "H": 3, "h": 500},
        {"Πλάτος": 300, "Ύψος": 500, "Καθαρό ύψος": 3},
        {"Διατομή (cm)": "30/50", "H (m)": 3},
    ],
)
def test_the_side_h_is_told_from_the_height(tmp_path, cells):
    assert sound_values(read_rows(tmp_path, changed("b h height", cells))) == [VALUES | {"b": 300, "h": 500}]


@pytest.mark.parametrize(
    ("without", "cells", "cause"),
    [
        ("b h height", {"B": 300, "H": 500, "h": 3}, "not clear which is the side"),
        ("b h height", {"b (cm)": 30, "H (cm)": 50, "h (m)": 3}, "not clear which is the side"),
        ("h height", {"H (m)": 3, "ls": 1.5}, "no column for: h"),
        ("b", {"b (in)": 16}, '"in" in L1 is not a unit of "b". Accepted: mm, cm, m'),
        ("axial", {"N (kNm)": 700}, '"kNm" in L1 is not a unit'),
        ("axial", {"Axial force (N)": 716.8}, "If N is the symbol and not the unit"),
        ("", {"γRd (%)": 150}, "It has no unit"),
        ("", {"N (kN)": 700}, '"axial" in J1 and "N .kN." in M1 both give axial'),
        ("", {"fywk": 220}, "straps or of the existing hoops"),
        ("axial", {"ν": 0.3}, "no column for: axial"),
        ("theta_d fck", {"theta": 0.04}, 'fck or fc; theta_d. If "theta" in K1 is theta_d, rename it'),
        ("id", {}, "no column for: id"),
    ],
)
def test_headers_that_are_refused(tmp_path, without, cells, cause):
    with pytest.raises(FileError, match=cause):
        read_rows(tmp_path, changed(without, cells))


def test_other_columns_are_carried_and_listed(tmp_path):
    extras = {
        "Α/Α": "01",
        "Θέση": "=1+1",
        "ν": "0,3",
        "ρ (%)": "1",
        "n": "8",
        "b/h": "1",
        "fcd": "10",
        "θum": "1",
    }
    schedule = read_rows(tmp_path, [row[::-1] for row in changed(cells=extras)])
    assert sound_values(schedule) == [VALUES]
    assert dict(zip(schedule.extra_headers, schedule.members[0].extras, strict=True)) == extras
    assert all(f'"{text}"' in notes(schedule) for text in extras)


@pytest.mark.parametrize(
    ("text", "name"),
    [("pre_1958", "pre_1985"), ("gama_rd", "gamma_rd"), ("Ec measured", "ec"), ("strap_thicknes (mm)", "strap_thickness")],
)  # fmt: skip
def test_a_header_that_is_nearly_ours_warns_in_each_row_that_uses_it(tmp_path, text, name):
    used, unused = read_rows(tmp_path, [*changed(cells={text: 1}), ["K2", *ROW[1:], ""]]).members
    assert f'"{text}" was not used. If it is {name},' in used.warnings[0].en
    assert (used.values, unused.warnings) == (VALUES, [])


@pytest.mark.parametrize(
    ("text", "typed"),
    [("Παρ.", "βλ. t. 3"), ("Ελεγκτής", "MP"), ("Μπετόν", 0.48), ("Κατασκευή", "ΟΣ"), ("Αρ.", 4), ("Ποσότητα", 1.25),
     ("Διεύθυνση", "Πατησίων 3"), ("Φορτίο", "G+Q"), ("Ύψος ορόφου", 3.2), ("Επικάλυψη", 25)],
)  # fmt: skip
def test_a_column_of_something_else_changes_nothing(tmp_path, text, typed):
    schedule = read_rows(tmp_path, changed(cells={text: typed}))
    assert (sound_values(schedule), schedule.extra_headers) == ([VALUES], [text])


@pytest.mark.parametrize("read", [read_rows, read_book])
def test_titles_units_captions_and_totals(tmp_path, read):
    rows = [
        ["Έργο: Σχολείο, b και h"], [], ["Σκυρόδεμα", "C16/20", "Χάλυβας", "S400"], [], HEADER, UNITS, [], ["ΙΣΟΓΕΙΟ"],
        IN_UNITS, [""] * 12, ["", "1ος όροφος"], HEADER, UNITS, ["K2", *IN_UNITS[1:]], ["Σύνολο", 80, 80], ["Όροφος 2"],
    ]  # fmt: skip
    schedule = read(tmp_path, rows)
    assert sound_values(schedule) == [VALUES, VALUES]
    assert [member.number for member in schedule.members] == [9, 14]
    assert '8 "ΙΣΟΓΕΙΟ", 11 "1ος όροφος", 15 "Σύνολο", 16 "Όροφος 2"' in notes(schedule)


@pytest.mark.parametrize("order", [(0, 1, 2), (1, 0, 2)])
def test_a_row_of_descriptions_beside_the_headers(tmp_path, order):
    head = [["Υποστύλωμα", *(fields()[name].label.el for name in VALUES)], HEADER, UNITS]
    assert sound_values(read_rows(tmp_path, [*(head[at] for at in order), IN_UNITS])) == [VALUES]


@pytest.mark.parametrize("step", [1, -1])
def test_the_symbol_n_beside_a_description_is_not_the_newton(tmp_path, step):
    head = [HEADER, ["id", *(fields()[name].symbol for name in VALUES)]]
    assert sound_values(read_rows(tmp_path, [*head[::step], ROW])) == [VALUES]


def test_a_row_of_units_above_the_headers(tmp_path):
    assert sound_values(read_rows(tmp_path, [UNITS, HEADER, IN_UNITS])) == [VALUES]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([HEADER, ["", "in", "in", "in"], ROW], '"in" in B2 is not a unit'),
        ([HEADER, ["", "in"], ROW], '"in" in B2 is not a unit'),
        ([["id", "b (mm)", *HEADER[2:]], UNITS, ROW], "two units, mm and cm"),
        ([HEADER, ROW, ["id", "h", "b", *HEADER[3:]], ROW], "row 3 has other headers or units"),
        ([HEADER, ROW, [*HEADER, "pre_1985"], [*ROW, "yes"]], "row 3 has other headers or units"),
        ([HEADER, ROW, UNITS, IN_UNITS], "row 3 has other headers or units"),
        ([["", "Διαστάσεις (cm)"], HEADER, ROW], 'whether the unit cm in B1 also holds for "h" in C2'),
    ],
)
def test_doubtful_units_and_second_tables_are_refused(tmp_path, rows, cause):
    with pytest.raises(FileError, match=cause):
        read_book(tmp_path, rows)


def test_a_value_in_the_title_serves_the_rows_that_have_none(tmp_path):
    block = ["fck", 16, "fyk", 400, "θd", "4%", "H", 3, "d1", 56, "db", 16, "γRd = 1.5"]
    schedule = read_rows(tmp_path, [block, [], HEADER, ROW])
    assert sound_values(schedule) == [VALUES | {"gamma_rd": 1.5}]
    assert notes(schedule).startswith('"γRd = 1.5" in M1 was used')


def test_a_first_member_of_words_is_not_taken_for_descriptions(tmp_path):
    schedule = read_rows(tmp_path, [HEADER, ["K0", "not measured", "not measured"], ROW])
    assert [len(member.errors) for member in schedule.members] == [2, 0]


def test_a_member_without_data_is_kept(tmp_path):
    schedule = read_rows(tmp_path, [HEADER, ["K0"], ROW, ["Κ 12", "-"], ["K3", "n/a", "n/a"]])
    assert [(member.id, len(member.values)) for member in schedule.members] == [
        ("K0", 0), ("K1", 11), ("Κ 12", 0), ("K3", 2),
    ]  # fmt: skip


def test_ids_stay_as_typed(tmp_path):
    ids = [
        "007",
        "7",
        "1.250",
        "1e3",
        "Κ1",
        "=1+1",
        "+K",
        "-K",
        "@K",
        "a/b:[c]",
        "Sumida 1",
        "a\u200db",
        "TRUE",
        "K" * 60,
    ]
    schedule = read_rows(tmp_path, [HEADER, *([name, *ROW[1:]] for name in ids)])
    assert [member.id for member in schedule.members] == ids
    assert sound_values(schedule) == [VALUES] * len(ids)


def test_repeated_and_missing_ids_are_flagged(tmp_path):
    schedule = read_rows(tmp_path, [HEADER, *([name, *ROW[1:]] for name in ("K1", "K2", "Κ1", ""))])
    assert [[warning.en.split(" Rows")[0] for warning in member.warnings] for member in schedule.members] == [
        ['The id "K1" is used more than once, in rows 2, 4.'],
        [],
        ['The id "Κ1" is used more than once, in rows 2, 4.'],
        ["Row 5 has no id."],
    ]
