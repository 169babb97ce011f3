"""A shared call on a range gives every value; the LAMBDAs are as Excel wants them."""

import re
from html import unescape

import pytest
import xlsxwriter
from openpyxl.formula import Tokenizer
from pyopenvba.apps.excel import ExcelApplication

from kanepe_xl.methods import FUNCTIONS
from support.calculators import in_ironcalc, ooxml_errors
from support.command import run
from support.sharing import parts_of, picture

AREAS = [pytest.approx(FUNCTIONS["bar_area"](db)) for db in (12, 16, 20)]
SHEET = "xl/worksheets/sheet1.xml"


def shared(folder, formula, prepare=lambda sheet: None):
    with xlsxwriter.Workbook(folder / "book.xlsx") as workbook:
        sheet = workbook.add_worksheet("S")
        sheet.write_column("A1", [12, 16, 20])
        workbook.define_name("bars", "=S!$A$1:$A$3")
        workbook.define_name("one", "=S!$A$1")
        sheet.write_formula("B1", formula)
        prepare(sheet)
    ran = run("share", folder / "book.xlsx", "-o", folder / "shared.xlsx")
    assert ran.status == 0, ran.err
    return folder / "shared.xlsx", ran.out


@pytest.mark.parametrize(
    "prepare",
    [
        lambda sheet: None,
        lambda sheet: sheet.write_dynamic_array_formula("D1:D3", "=A1:A3*2"),
        lambda sheet: sheet.embed_image("D1", "dot.png", {"image_data": picture()}),
    ],
    ids=["no metadata", "another dynamic array", "a picture in a cell"],
)
def test_a_call_on_a_range_gives_every_value(tmp_path, prepare):
    path, said = shared(tmp_path, "=KANEPE_BAR_AREA(A1:A3)", prepare)
    (values,) = in_ironcalc([path])
    assert [values["S", cell] for cell in ("B1", "B2", "B3")] == AREAS and "only the first: 1" in said
    assert set(ooxml_errors(path)) <= set(ooxml_errors(tmp_path / "book.xlsx"))
    assert ExcelApplication.open(path).evaluate('Range("B1").Formula2') == "=KANEPE_BAR_AREA(A1:A3)"
    metadata = parts_of(path)["xl/metadata.xml"].decode()
    kinds = re.findall('<metadataType name="(\\w+)"', metadata)
    assert kinds[-1] == "XLDAPR" and kinds.count("XLDAPR") == metadata.count("fDynamic") == 1
    assert run("share", path, "-o", tmp_path / "again.xlsx").status == 0
    assert parts_of(tmp_path / "again.xlsx") == parts_of(path)


@pytest.mark.parametrize(
    ("formula", "marked"),
    [
        ("=2*kanepe_bar_area(bars,one)", True),
        ("=SUM(KANEPE_BAR_AREA({12,16}, S!$A$1))", True),
        ("=KANEPE_N_M_DIAGRAM(400,400,50,600,600,0,10,400)", True),
        ("=KANEPE_BAR_AREA(one,A2)", False),
        ("=KANEPE_BAR_AREA(A:A*2)", False),
        ("=KANEPE_BAR_AREA(A1:A3)*bars", False),
        ("=KANEPE_BAR_AREA(ABS(A1:A3))", False),
        ('=KANEPE_BAR_AREA(16)&"KANEPE_BAR_AREA(A1:A3)"', False),
    ],
)
def test_a_range_that_excel_cuts_to_the_row_is_left_so(tmp_path, formula, marked):
    path, _ = shared(tmp_path, formula)
    assert (parts_of(path)[SHEET] != parts_of(tmp_path / "book.xlsx")[SHEET]) == marked


def test_working_names_are_hidden_and_an_item_is_a_number(tmp_path):
    path, _ = shared(tmp_path, "=KANEPE_M_RD_LAYERS(A1)")
    names = re.findall("<definedName ([^>]*)>([^<]*)", parts_of(path)["xl/workbook.xml"].decode())
    assert all(('hidden="1"' in attributes) == ('name="_KANEPE' in attributes) for attributes, _ in names)
    counts = [count for _, text in names for count in argument_counts(text, "INDEX(")]
    assert counts and set(counts) == {3}


def argument_counts(formula, function):
    opened = []
    for token in Tokenizer("=" + unescape(formula)).items:
        if token.subtype == "OPEN":
            opened.append([token.value, 1])
        elif token.subtype == "ARG":
            opened[-1][1] += 1
        elif token.subtype == "CLOSE" and (closed := opened.pop())[0] == function:
            yield closed[1]
