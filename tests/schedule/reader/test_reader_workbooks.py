"""Schedules in .xlsx files, as openpyxl, XlsxWriter and LibreOffice write them."""

import datetime
from zipfile import ZipFile

import pytest
import xlsxwriter

from kanepe_xl._files import FileError
from kanepe_xl.schedule.reader import read_schedule, table
from support.calculators import converted
from support.schedules import HEADER, ROW, VALUES, changed, notes, only_error, read_book, sound_values


def formatted(**formats):
    def edit(sheet):
        for address, code in formats.items():
            sheet[address].number_format = code

    return edit


def with_sheets(*others, hidden=()):
    def edit(sheet):
        for title, rows in others:
            other = sheet.parent.create_sheet(title, 0)
            other.sheet_state = "hidden" if title in hidden else "visible"
            for row in rows:
                other.append(row)

    return edit


def rewritten(path, part, change):
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, change(data) if name.endswith(part) else data)
    return path


def test_the_sheet_is_found(tmp_path):
    edit = with_sheets(("Notes", [["b", "is the width"]]), ("Old", changed(cells={"b": 300})), hidden=["Old"])
    schedule = read_book(tmp_path, changed(), edit)
    assert sound_values(schedule) == [VALUES]
    assert 'The sheet "Sheet" was read' in notes(schedule)


def test_of_two_schedules_one_must_be_named(tmp_path):
    edit = with_sheets(("Ισόγειο", changed(cells={"b": 300})))
    with pytest.raises(FileError, match=r'"Ισόγειο", "Sheet". Name one with --sheet'):
        read_book(tmp_path, changed(), edit)
    assert sound_values(read_book(tmp_path, changed(), edit, sheet="ΙΣΟΓΕΙΟ")) == [VALUES | {"b": 300}]
    with pytest.raises(FileError, match=r'no sheet "Roof". Its sheets: "Ισόγειο", "Sheet"'):
        read_book(tmp_path, changed(), edit, sheet="Roof")


def test_merged_titles_headers_and_values(tmp_path):
    rows = [
        ["Πίνακας υποστυλωμάτων"],
        ["id", "Διατομή (cm)", None, *HEADER[3:], "pre_1985"],
        [None, "b", "h"],
        ["ΙΣΟΓΕΙΟ"],
        ["K1", 40, 40, *ROW[3:], "ΝΑΙ"],
        ["K2", 40, 40, *ROW[3:]],
    ]

    def merge(sheet):
        for area in (
            "A1:M1",
            "B2:C2",
            "A4:M4",
            "M5:M6",
            *(f"{letter}2:{letter}3" for letter in "ADEFGHIJKLM"),
        ):
            sheet.merge_cells(area)

    assert sound_values(read_book(tmp_path, rows, merge)) == [VALUES | {"pre_1985": True}] * 2


def test_a_value_merged_across_two_fields_is_not_guessed(tmp_path):
    schedule = read_book(
        tmp_path, changed(cells={"b_p": 80, "h_p": None}), lambda sheet: sheet.merge_cells("M2:N2")
    )
    assert only_error(schedule) == "Cell N2 (h_p): it is merged with the cell on its left."


@pytest.mark.parametrize(
    ("without", "cells", "formats"),
    [
        ("", {}, {"L2": "0.0%", "J2": "#,##0", "B2": "0000"}),
        ("theta_d", {"θd (%)": 0.04}, {"L2": "0%"}),
        ("theta_d", {"θd (%)": 4}, {"L2": '0.0"%"'}),
        ("", {"b": 40}, {"B2": '0 "cm"', "K2": r"0.00\ \m", "J2": '0.0 "days";[Red]-0.0'}),
        ("", {"b": "400", "axial": "716,8", "height": " 3\u00a0"}, {"B2": "@"}),
        ("axial", {"N": 0.7168}, {"L1": '@" (MN)"'}),
        ("axial", {"N [MN]": 0.7168}, {"L1": '@" MN"'}),
        ("", {"axial": "0,7168"}, {"J2": '0.0;-0.0;0;@" MN"'}),
    ],
)
def test_number_formats_and_numbers_stored_as_text(tmp_path, without, cells, formats):
    assert sound_values(read_book(tmp_path, changed(without, cells), formatted(**formats))) == [VALUES]


def test_ids_and_extras_read_as_they_are_shown(tmp_path):
    extras = {"seen": datetime.date(2024, 3, 1), "flat": 2, "checked": True, "error": "#N/A"}
    rows = [*changed(cells={"id": 7} | extras), [12, *ROW[1:]], [1.5, *ROW[1:]]]
    members = read_book(tmp_path, rows, formatted(A2="000")).members
    assert [member.id for member in members] == ["007", "12", "1.5"]
    assert members[0].extras == ["2024-03-01", 2, "TRUE", "#N/A"]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("=700+16.8", '"=700+16.8" is a formula without a stored result. Open the file in Excel'),
        ("#DIV/0!", '"#DIV/0!" is an error value'),
        (datetime.date(2024, 5, 3), '"2024-05-03" is a date'),
        (True, '"TRUE" is not a number'),
        ("1.250", '"1.250" may have a decimal or a thousands separator'),
    ],
)
def test_cells_that_hold_no_value(tmp_path, typed, cause):
    assert f"Cell J2 (axial): {cause}" in only_error(read_book(tmp_path, changed(cells={"axial": typed})))


def test_a_row_of_uncalculated_formulas_is_not_taken_for_a_caption(tmp_path):
    schedule = read_book(tmp_path, [HEADER, [f"=Data!A{at}" for at in range(1, 13)], ROW])
    assert [len(member.errors) for member in schedule.members] == [11, 0]


def by_xlsxwriter(path, **result):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(2, 1, [*HEADER, "ec"])
        sheet.write_row(3, 1, ROW)
        sheet.write_rich_string("M3", "θ", book.add_format({"font_script": 2}), "d")
        sheet.write_formula("K4", "=700+16.8", **result)
        sheet.write_formula("N4", '=""', value=" ")
    return read_schedule(path)


def test_a_stored_result_is_read_but_not_a_placeholder(tmp_path):
    assert sound_values(by_xlsxwriter(tmp_path / "a.xlsx", value=716.8)) == [VALUES]
    assert "without a stored result" in only_error(by_xlsxwriter(tmp_path / "b.xlsx"))


def test_formulas_as_libreoffice_stores_them(tmp_path):
    cells = {"axial": "=700+16.8", "h": "=B2", "ec": '=""', "av": "=1-1", "pre_1985": "=1>0", "id": '="K"&1'}
    read_book(tmp_path, changed(cells=cells), formatted(L2="0%"))
    (saved,) = converted([tmp_path / "schedule.xlsx"], tmp_path / "saved")
    assert sound_values(read_schedule(saved)) == [VALUES | {"av": 0, "pre_1985": True}]


def test_hidden_rows_are_read_and_noted(tmp_path):
    schedule = read_book(tmp_path, changed(), lambda sheet: setattr(sheet.row_dimensions[2], "hidden", True))
    assert sound_values(schedule) == [VALUES]
    assert "Hidden rows were read too: 2." in notes(schedule)


def test_the_kind_of_file_is_told_by_its_content(tmp_path):
    read_book(tmp_path, changed())
    assert sound_values(read_schedule((tmp_path / "schedule.xlsx").rename(tmp_path / "a.csv"))) == [VALUES]


@pytest.mark.parametrize(
    ("part", "change"),
    [
        ("sheet1.xml", lambda xml: xml[: len(xml) // 2]),
        ("sheet1.xml", lambda xml: xml.replace(b"<v>400</v>", b"<v>x</v>")),
        ("workbook.xml.rels", lambda xml: xml.replace(b"sheet1", b"sheet9")),
    ],
)
def test_broken_xml_is_refused(tmp_path, part, change):
    read_book(tmp_path, changed())
    with pytest.raises(FileError, match="is damaged"):
        read_schedule(rewritten(tmp_path / "schedule.xlsx", part, change))


def test_a_stored_nan_is_an_error_value(tmp_path):
    read_book(tmp_path, changed())
    path = rewritten(tmp_path / "schedule.xlsx", "sheet1.xml", lambda xml: xml.replace(b"716.8", b"NaN"))
    assert '"NaN" is an error value' in only_error(read_schedule(path))


def test_the_limit_on_rows(tmp_path):
    read_book(tmp_path, changed())
    rows = b"<row><c><v>1</v></c></row>" * (table.MOST_ROWS + table.HEAD_ROWS) + b"</sheetData>"
    path = rewritten(tmp_path / "schedule.xlsx", "sheet1.xml", lambda xml: xml.replace(b"</sheetData>", rows))
    with pytest.raises(FileError, match="more than 50,000 rows"):
        read_schedule(path)
