"""What the workbook of ``design`` prints, for old columns that fail in different ways."""

import re

import openpyxl
import pytest
from openpyxl.utils import get_column_letter

from kanepe_xl.schedule.defaults import defaults
from kanepe_xl.schedule.design import design_building
from kanepe_xl.schedule.fields import fields
from kanepe_xl.schedule.reader import read_schedule
from kanepe_xl.sheets.layout import pages_across
from support.calculators import edited, in_ironcalc
from support.columns import WORKED, write_schedule
from support.command import run

OLD = WORKED | {"storey": "ground", "db_side": 14, "lap": 600, "plain_bars": "yes", "pre_1985": "yes"}
OLD |= {"hoop_db": 8, "hoop_spacing": 100, "hoop_legs": 2, "hoop_fyw": 250}
COLUMNS = [
    OLD | {"id": "sound"},
    OLD | {"id": "short", "height": 1.2, "hoop_spacing": 300},
    OLD | {"id": "ribbed", "plain_bars": "no", "lap": 400},
    OLD | {"id": "wrong", "d_1": 450},
]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    options = "--lang", "en", "--sheet-per-column", "--first-pages"
    run("design", write_schedule(folder / "old.csv", COLUMNS), "-o", folder / "book.xlsx", *options)
    return folder / "book.xlsx"


@pytest.fixture(scope="module")
def book(path):
    return openpyxl.load_workbook(path, data_only=True)


def printed(sheet):
    rows = sheet[sheet.print_area.rpartition("!")[2].replace("$", "")]
    shown = (row for row in rows if not sheet.row_dimensions[row[0].row].hidden)
    return [[cell.value for cell in row if cell.value is not None] for row in shown]


def page(book, column):
    return printed(next(sheet for sheet in book if sheet.title.startswith(column)))


def line(rows, start):
    return next(row for row in rows if row and str(row[0]).startswith(start))


def test_the_summary_prints_no_error_value_and_no_python_name(book):
    rows = printed(book["Summary"])
    assert not re.search(r"#N/A|[a-z]_[a-z0-9]", str(rows))
    assert line(rows, "wrong")[-1].startswith("d1 = 450")
    assert [line(rows, column["id"]).count("FAILS") for column in COLUMNS] == [0, 1, 1, 0]
    assert "parallel to h" in line(rows, "Columns:")[0]


@pytest.mark.parametrize(
    "names", [{}, {"storey": "s" * 40, "case": "c" * 40, "count": 2, "remark": "r" * 40}]
)
def test_the_summary_is_one_page_across(names):
    building = design_building([OLD | names | {"id": "K" * (40 if names else 2)}])
    assert pages_across(building.summary.table.grid) == 1


@pytest.mark.parametrize(
    ("column", "check", "head"),
    [
        ("short", "No shear failure", "Shear"),
        ("ribbed", "Lap of ribbed", "Lap"),
        ("sound", "Lap of plain", "Lap"),
    ],
)
def test_a_check_prints_the_figures_behind_the_summarys_ratio(book, column, check, head):
    _, demand, limit, ratio, *_ = line(page(book, column), check)
    demand, limit = (float(side.partition("=")[2].split()[0]) for side in (demand, limit))
    summary, row = book["Summary"], 8 + [each["id"] for each in COLUMNS].index(column)
    in_summary = summary.cell(row, next(cell.column for cell in summary[6] if cell.value == head)).value
    assert in_summary == pytest.approx(ratio) == pytest.approx(demand / limit, rel=1e-3)


def test_first_pages_end_with_the_signatures(book):
    assert page(book, "sound")[-1][0].startswith("The engineer")


def test_first_pages_need_the_sheets(path):
    status, _, errors = run("design", path, "--first-pages")
    assert status == 2 and "--sheet-per-column" in errors


def test_only_a_lap_of_plain_bars_is_said_to_be_unconfirmed(book):
    assert ["UNCONFIRMED" in str(page(book, column)) for column in ("sound", "ribbed")] == [True, False]


def test_sorting_the_summary_changes_no_result(path, book, tmp_path):
    summary = openpyxl.load_workbook(path)["Summary"]
    assert summary.auto_filter.ref == f"A7:{get_column_letter(summary.max_column)}11"
    turned = {
        ("Summary", f"{cell.column_letter}{19 - cell.row}"): cell.value or None
        for row in summary[8:11]
        for cell in row
        if cell.data_type != "f"
    }
    (values,) = in_ironcalc([edited(path, tmp_path / "sorted.xlsx", turned)])
    status = next(cell.column_letter for cell in summary[6] if cell.value == "Status")
    assert [values["Summary", f"{status}{row}"] for row in range(8, 12)] == ["ERROR", "FAILS", "FAILS", "OK"]
    for sheet in book.worksheets[3:]:
        address = sheet.defined_names["messages"].attr_text.rpartition("!")[2].replace("$", "")
        assert (values[sheet.title, address] or None) == sheet[address].value


@pytest.mark.parametrize("lang", ["el", "en"])
def test_the_summarys_heads_name_their_fields_when_pasted_into_a_schedule(lang):
    building = design_building([OLD | {"id": "K1"}], lang=lang)
    keys, heads = (row.cells for row in building.summary.table.grid.rows[4:6])
    head_of = {key.content: heads[at].content for at, key in keys.items() if key.content in fields()}
    given = {name: default for name, (_, default) in defaults().items() if isinstance(default, int | float)}
    given |= {"plain_lap_factor": 0.7, "height_b": 3, "ls_b": 1.5, "hoop_legs_b": 2, "wrapped_height": 1}
    given |= {name: value for name, value in OLD.items() if name in head_of}
    pasted = {"id": "K1"} | {head_of[name]: value for name, value in given.items()}
    assert read_schedule([pasted]).members[0].values.keys() == given.keys()
