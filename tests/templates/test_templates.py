"""What holds for every template, present and future."""

import re
import zipfile
from functools import cache

import openpyxl
import pytest
from openpyxl.utils import get_column_letter

from kanepe_xl.templates import templates
from support import calculators
from support.calculators import CALCULATORS, cached, committed, differences, edited, formula_cells

every_template = pytest.mark.parametrize("name", templates())
# All that Excel 2016 and LibreOffice must know to recalculate a plain workbook.
ORDINARY = {
    "ABS", "ACOS", "AND", "ATAN", "COS", "COUNT", "EXACT", "EXP", "IF", "IFERROR", "INDEX", "INT", "ISERROR",
    "ISNUMBER", "LN", "MATCH", "MAX", "MIN", "NA", "NOT", "OR", "PI", "ROUND", "SIGN", "SIN", "SQRT", "SUBSTITUTE", "SUM",
    "TAN",
}  # fmt: skip


def formulas(path):
    with zipfile.ZipFile(path) as archive:
        sheets = [archive.read(name).decode() for name in archive.namelist() if "worksheets/sheet" in name]
    return [
        re.sub(r"\"[^\"]*\"|'[^']*'", "", text)
        for xml in sheets
        for text in re.findall("<f(?: [^>/]*)?>(.*?)</f>", xml)
    ]


def functions_used(path):
    return {name for formula in formulas(path) for name in re.findall(r"([A-Z][A-Z0-9_.]*)\(", formula)}


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_cached_values_are_the_ones_that_a_spreadsheet_computes(calculator, tmp_path):
    paths = [committed(name, "el", "plain") for name in templates()]
    for path, computed in zip(
        paths, calculator([edited(path, tmp_path / path.name, {}) for path in paths]), strict=True
    ):
        assert differences(formula_cells(path), cached(path), computed, 1e-8) == {}, path.name


@every_template
def test_the_editions_differ_in_the_functions_that_they_use(name):
    assert functions_used(committed(name, "el", "plain")) <= ORDINARY
    assert any(function.startswith("KANEPE_") for function in functions_used(committed(name, "en", "addin")))


@every_template
def test_it_is_valid_ooxml(name):
    assert calculators.ooxml_errors(committed(name, "el", "plain")) == []


@every_template
def test_it_opens_without_an_error_and_prints_on_a4(name):
    workbook = openpyxl.load_workbook(committed(name, "en", "addin"), data_only=True)
    assert cached(committed(name, "en", "addin"))["status"] != "ERROR"
    for sheet in (sheet for sheet in workbook if sheet.sheet_state == "visible"):
        assert sheet.page_setup.paperSize == 9 and sheet.page_setup.fitToHeight == 0
        assert sheet.print_area and sheet.print_title_rows


@cache
def as_printed(name):
    """The Greek workbook's visible sheets, each with the cells in its print area."""
    printed = {}
    for sheet in openpyxl.load_workbook(committed(name, "el"), data_only=True):
        if sheet.sheet_state == "visible":
            rows = sheet[sheet.print_area.rpartition("!")[2].replace("$", "")]
            printed[sheet] = [row for row in rows if not sheet.row_dimensions[row[0].row].hidden]
    return printed


@every_template
def test_nothing_prints_under_8_pt(name):
    for sheet, rows in as_printed(name).items():
        # On paper a unit of width is a digit of 11 pt Calibri, and Excel fits a page by whole per cents.
        width = 11 * 0.507 * sum(sheet.column_dimensions[get_column_letter(c.column)].width for c in rows[0])
        paper = 842 if sheet.page_setup.orientation == "landscape" else 595
        scale = min(
            100, int(100 * (paper - 72 * (sheet.page_margins.left + sheet.page_margins.right)) / width)
        )
        assert min(c.font.sz for row in rows for c in row if c.value) * scale / 100 >= 8, sheet.title


@every_template
def test_no_page_shows_iterations_a_python_name_or_a_decimal_point_in_greek(name):
    assert "Επαναλήψεις" not in [sheet.title for sheet in as_printed(name)]
    texts = [c.value for rows in as_printed(name).values() for row in rows for c in row if c.data_type == "s"]
    assert [
        text for text in texts if re.search(r"[a-z]_[a-z0-9]|(?<![\w.])0\.\d+(?![.\d])", text or "")
    ] == []
