"""Encodings, delimiters and numbers in text files."""

import codecs

import pytest

from kanepe_xl._files import FileError
from kanepe_xl.schedule.reader import read_schedule, table, text_file
from support.reference import reference_file, reference_rows
from support.schedules import (
    HEADER,
    ROW,
    VALUES,
    as_text,
    changed,
    notes,
    only_error,
    read_bytes,
    read_rows,
    sound_values,
)  # fmt: skip

GREEK = [["Υποστύλωμα", *HEADER[1:]], ["Άκρο Κ1", *(str(value).replace(".", ",") for value in ROW[1:])]]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    ("encoding", "delimiter"),
    [
        ("cp1253", ";"), ("iso8859_7", ";"), ("utf-8", ","), ("utf-8-sig", ";"), ("utf-16", "\t"),
        ("utf-16-le", "\t"), ("utf-16-be", ";"), ("utf-32", "|"),
    ],
)  # fmt: skip
def test_encodings_delimiters_and_line_endings(tmp_path, encoding, delimiter, newline):
    schedule = read_bytes(tmp_path, as_text(GREEK, delimiter, newline).encode(encoding))
    assert sound_values(schedule) == [VALUES]
    assert schedule.members[0].id == "Άκρο Κ1"
    assert ("--encoding" in notes(schedule)) == (not encoding.startswith("utf"))


@pytest.mark.parametrize(
    ("line", "delimiter"), [("sep=;", ";"), ('"sep=,"', ","), ("SEP=\t", "\t"), ("sep=~", "~")]
)
def test_a_separator_line(tmp_path, line, delimiter):
    schedule = read_bytes(tmp_path, f"{line}\r\n{as_text(GREEK, delimiter)}".encode("utf-8-sig"))
    assert sound_values(schedule) == [VALUES]
    assert schedule.members[0].number == 3


@pytest.mark.parametrize(
    ("name", "encoding"), [("Stütze 1", "cp1252"), ("Γωνιακό", "cp737"), ("Façade", "cp850")]
)
def test_another_code_page_must_be_named(tmp_path, name, encoding):
    data = as_text(changed(cells={"id": name})).encode(encoding)
    with pytest.raises(FileError, match=r"line 2.*--encoding"):
        read_bytes(tmp_path, data)
    assert read_bytes(tmp_path, data, encoding=encoding).members[0].id == name


@pytest.mark.parametrize(
    ("data", "options", "cause"),
    [
        (b"", {}, "is empty"),
        (b"\r\n , ,\r\n", {}, "is empty"),
        (b"a,c\n1,2\n", {}, "no row of headers.*bars_b"),
        (as_text([HEADER]).encode(), {}, "no columns below the header in row 1"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR" + bytes(range(256)), {}, "neither a text file"),
        (as_text(GREEK).encode() + "Κ2".encode("cp1253"), {}, "line 3 is not in UTF-8"),
        (codecs.BOM_UTF8 + as_text(GREEK).encode("cp1253"), {}, "line 1 is not utf-8"),
        (as_text(GREEK).encode(), {"encoding": "klingon"}, "klingon is not an encoding"),
        (as_text(GREEK).encode(), {"encoding": "hex"}, "hex is not an encoding"),
        (as_text(GREEK).encode(), {"sheet": "A"}, "has no sheets"),
        (as_text(GREEK).encode(), {"decimal": "dot"}, "point or comma"),
        (bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600), {}, "is damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_files_that_cannot_be_used(tmp_path, data, options, cause):
    with pytest.raises(FileError, match=cause):
        read_bytes(tmp_path, data, **options)


def test_a_file_that_fails_while_it_is_read(tmp_path, monkeypatch):
    def fail(*arguments):
        raise OSError(5, "Input/output error")

    monkeypatch.setattr("kanepe_xl.schedule.reader.read_text_file", fail)
    with pytest.raises(FileError, match="cannot be read: Input/output error"):
        read_rows(tmp_path, changed())


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(FileError, match="no such file"):
        read_schedule(tmp_path / "absent.csv")
    with pytest.raises(FileError, match="folder"):
        read_schedule(tmp_path)


@pytest.mark.parametrize("remarks", [('"open', "", ""), ('"', '"', ""), ("", "", '"open')])
def test_a_stray_quotation_mark_swallows_no_row(tmp_path, remarks):
    lines = [",".join([*HEADER, "remark"]), *(",".join([*map(str, ROW), remark]) for remark in remarks)]
    with pytest.raises(FileError, match=r"quotation mark .* is not closed"):
        read_bytes(tmp_path, "\n".join(lines).encode())


def test_quoted_cells_keep_delimiters_and_line_breaks(tmp_path):
    rows = changed(cells={"id": 'K1, "north"', "remark": "one,\ntwo"})
    schedule = read_rows(tmp_path, [*rows, ROW])
    assert [(m.number, m.id, m.extras) for m in schedule.members] == [
        (2, 'K1, "north"', ["one,\ntwo"]),
        (4, "K1", [None]),
    ]


@pytest.mark.parametrize("end", ["3,5,0.04,", "3,5,0.04,x"])
def test_an_unquoted_decimal_comma_fails_its_row(tmp_path, end):
    start = ",".join(map(str, ROW[1:-2]))
    text = f"{','.join(HEADER)},remark\nK1,{start},{end}\nK2,{start},3,0.04,\n"
    shifted, sound = read_bytes(tmp_path, text.encode()).members
    assert "Line 2 has 14 cells but the header has 13" in shifted.errors[0].en
    assert all(value.startswith("?") for value in shifted.values.values())
    assert (sound.values, sound.errors) == (VALUES, [])


def test_trailing_delimiters_and_short_rows(tmp_path):
    assert sound_values(read_rows(tmp_path, [HEADER, [*ROW, "", ""]])) == [VALUES]
    assert sound_values(read_rows(tmp_path, [[*HEADER, "ec", "", ""], ROW])) == [VALUES]


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("1250,5", 1250.5), ("1.250,5", 1250.5), ("1,250.5", 1250.5), ("1 250,5", 1250.5), ("1\u00a0250", 1250),
        ("1\u202f250.5", 1250.5), ("1'250.5", 1250.5), ("\u00a0716.8\u200b ", 716.8), ("+716.", 716), ("'716", 716),
        ("1.250.000", 1250000), ("1,250E+03", 1250), ("7.168e2", 716.8), ("0,250 MN", 250), ("1250.500", 1250.5),
        ("716,8 kN", 716.8), (",5 MN", 500), ("７１６．８", 716.8),
    ],
)  # fmt: skip
def test_numbers_as_typed(tmp_path, typed, value):
    assert sound_values(read_rows(tmp_path, changed(cells={"axial": typed}), ";")) == [
        VALUES | {"axial": value}
    ]


@pytest.mark.parametrize(
    "typed",
    ["12.50.0", "1,2,3", "71 6", "1.25,5", "nan", "inf", "1e999", "1e308 MN", "1_000", "700-800", "(716)", "716-", "~700", "4%",
     "700 mm", "=A1", "#REF!", "٧١٦", "7²", "TRUE", "9" * 400],
    ids=lambda typed: typed[:10],
)  # fmt: skip
def test_what_is_no_number_stays_as_typed(tmp_path, typed):
    schedule = read_rows(tmp_path, changed(cells={"axial": typed}), ";")
    assert only_error(schedule).startswith("Cell J2 (axial): ")
    assert schedule.members[0].values["axial"] == typed


@pytest.mark.parametrize(
    ("typed", "theta_d", "decimal", "value"),
    [
        ("1.250", "0,04", None, 1250), ("1,250", "0.04", None, 1250), ("125.000", "0.04", None, 125),
        ("125,000", "0,04", None, 125), ("1.250", "4%", "comma", 1250), ("1.250", "4%", "point", 1.25),
        ("1.250", "0.04", "comma", 1250),
    ],
)  # fmt: skip
def test_the_convention_of_the_file_decides_a_doubtful_number(tmp_path, typed, theta_d, decimal, value):
    schedule = read_rows(tmp_path, changed(cells={"axial": typed, "theta_d": theta_d}), ";", decimal=decimal)
    assert sound_values(schedule) == [VALUES | {"axial": value}]
    assert ("was read as 1250" in notes(schedule)) == (value == 1250 and not decimal)


@pytest.mark.parametrize("others", [{"theta_d": "4%", "date": "1.5"}, {"theta_d": "0,04", "height": "3.0"}])
def test_without_one_convention_a_doubtful_number_is_refused(tmp_path, others):
    error = only_error(read_rows(tmp_path, changed(cells={"axial": "1.250"} | others), ";"))
    assert 'Cell J2 (axial): "1.250" may have a decimal or a thousands separator' in error


def test_a_force_that_the_convention_makes_tiny_is_flagged(tmp_path):
    (member,) = read_rows(tmp_path, changed(cells={"axial": "1.250"}), ";").members
    assert member.values["axial"] == 1.25
    assert "was read as 1.25 kN" in member.warnings[0].en


def forces(folder, typed, **options):
    rows = [HEADER, *(changed(cells={"id": f"K{at}", "axial": force})[1] for at, force in enumerate(typed))]
    return read_rows(folder, rows, **options)


def test_the_sign_of_the_axial_force(tmp_path):
    flipped = forces(tmp_path, ["−700", -500, 0, 40], flip_axial=True)
    assert [str(values["axial"]) for values in sound_values(flipped)] == ["700.0", "500.0", "0.0", "-40.0"]
    with pytest.raises(FileError, match="add --flip-axial"):
        forces(tmp_path, [-700, 0, "x"])
    with pytest.raises(FileError, match="leave it out"):
        forces(tmp_path, [700, 500], flip_axial=True)
    assert [len(member.warnings) for member in forces(tmp_path, [-700, -500, 40]).members] == [1, 1, 0]


def test_the_limits(tmp_path):
    line = as_text([ROW])
    with pytest.raises(FileError, match="more than 50,000 rows"):
        read_bytes(tmp_path, (as_text([HEADER]) + line * (table.MOST_ROWS + 1)).encode())
    with pytest.raises(FileError, match="larger than 50 MB"):
        read_bytes(tmp_path, b" " * (text_file.MOST_BYTES + 1))
    with pytest.raises(FileError, match="more than 200 columns"):
        read_rows(tmp_path, changed(cells={f"x{at}": 1 for at in range(201)}))


def test_the_tested_columns_read_whole():
    rows = reference_rows("tested_columns.csv")
    schedule = read_schedule(reference_file("tested_columns.csv"))
    assert [member.id for member in schedule.members] == [row.pop("id") for row in rows]
    assert sound_values(schedule) == [{name: float(text) for name, text in row.items()} for row in rows]
    assert schedule.notes == []
