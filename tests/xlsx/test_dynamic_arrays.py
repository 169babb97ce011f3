"""Calls as Excel 365 stores them. pyOpenVBA, whose rules were measured in Excel, says where it would show an @."""

import re
import zipfile

import openpyxl
import pytest
from pyopenvba.apps.excel import ExcelApplication

from kanepe_xl.expression.nodes import SheetFunction
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.templates import templates
from support.calculators import committed, ooxml_errors, save
from support.command import run
from support.surface import two_columns


def sheets_of(path):
    with zipfile.ZipFile(path) as archive:
        xml = "".join(
            archive.read(name).decode() for name in archive.namelist() if "worksheets/sheet" in name
        )
        return xml, "xl/metadata.xml" in archive.namelist()


def test_a_call_shows_no_at_sign_and_other_formulas_stay_ordinary(tmp_path):
    book = Book("en", "addin")
    row = book.add_grid("Calls", [9] * 4).add_row()
    db = book.put(row, 1, 16, style.VALUE).ref
    contents = (2 * SheetFunction("KANEPE_BAR_AREA")(db), SheetFunction("LEN")("KANEPE_BAR_AREA("))
    for column, content in enumerate(contents, 2):
        book.put(row, column, content, style.VALUE)
    path = save(book, tmp_path / "calls.xlsx")
    assert ExcelApplication.open(path).evaluate('Range("B1").Formula2') == "=2*KANEPE_BAR_AREA(A1)"
    assert sheets_of(path)[0].count('t="array"') == 1 and ooxml_errors(path) == []


@pytest.mark.parametrize(
    ("name", "edition"), [("starter", "plain"), *((name, "addin") for name in ("self-test", *templates()))]
)
def test_every_call_of_a_ready_workbook_is_marked(name, edition):
    xml, has_metadata = sheets_of(committed(name, "el", edition))
    calls = re.findall(r'<c r="(\w+)"([^>]*)><f([^>]*)>[^<]*KANEPE_\w+\(', xml)
    assert calls and has_metadata
    assert all('cm="1"' in cell and f == f' t="array" ref="{address}"' for address, cell, f in calls)


@pytest.mark.parametrize("name", templates())
def test_a_plain_workbook_has_nothing_that_excel_2016_lacks(name):
    xml, has_metadata = sheets_of(committed(name, "el", "plain"))
    assert not has_metadata and " cm=" not in xml and "_xlfn." not in xml


def test_folded_columns_have_their_button_in_the_right_state(tmp_path):
    assert run("design", two_columns(tmp_path), "-o", tmp_path / "building.xlsx").status == 0
    sheet = openpyxl.load_workbook(tmp_path / "building.xlsx").worksheets[0]
    columns = sheet.column_dimensions.values()
    folded = {number for each in columns if each.outlineLevel for number in range(each.min, each.max + 1)}
    assert folded and sheet.sheet_format.outlineLevelCol == 1
    assert {each.min for each in columns if each.collapsed} == {number + 1 for number in folded} - folded
