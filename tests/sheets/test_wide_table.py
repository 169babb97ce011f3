"""A summary to work in."""

import numpy as np
import openpyxl

from kanepe_xl.catalog import Text, where
from kanepe_xl.sheets import layout, style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import FAILS, OK
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch
from kanepe_xl.sheets.wide_table import WideTable
from kanepe_xl.templates.labels import shown
from support.calculators import edited, in_ironcalc, ooxml_errors, save

WORDS = Text("Trial", "Δοκιμή")


def sheet_for(book, tab, b, **options):
    sheet = CalcSheet(book, tab, WORDS, WORDS, settings={"b": b}, **options)
    side = sheet.input("b", 0)
    sheet.step(shown("share", "λ", "", "Ratio", "Λόγος"), 300 / side)
    add_sketch(sheet, side, 400, 40, 2, 2, 16)
    sheet.finish()
    return sheet


def summary():
    book = Book("el")
    table = WideTable(book, book.add_grid("Σύνοψη", [], landscape=True), 3, "keys")
    b = table.add("b", "mm", 9, style.INPUT, np.array([200.0, 600.0, -1.0]), "b")
    ratio, status = (table.add(head, "", 12, style.VALUE) for head in ("λ", "status"))
    table.end_print_area()
    source = Book("el")
    share = sheet_for(source, "source", b.ref).cells["share"].ref
    table.show(ratio, share)
    table.add_bar(ratio)
    table.show_status(status, where(b.ref < 300, book.say(FAILS), book.say(OK)))
    table.take_over(source)
    return book, table, b


def test_it_has_filters_bars_and_no_error_on_show(tmp_path):
    book, table, _ = summary()
    sheet = openpyxl.load_workbook(save(book, tmp_path / "a.xlsx"), data_only=True).active
    assert [[cell.value for cell in row] for row in sheet["B4:C6"]] == [
        [1.5, "ΔΕΝ ΕΠΑΡΚΕΙ"], [0.5, "ΕΝΤΑΞΕΙ"], ["—", "ΔΕΝ ΕΠΑΡΚΕΙ"],
    ]  # fmt: skip
    assert sheet.auto_filter.ref == f"A3:{sheet.cell(6, len(table.grid.widths)).coordinate}"
    assert "dataBar" in [rule.type for rule in sheet.conditional_formatting["B4:B6"]]
    assert len(table.grid.widths) <= 9, "nothing that only a page shows becomes a column"


def test_a_columns_sheet_stays_with_it_when_the_table_is_sorted(tmp_path):
    book, table, b = summary()
    sheet = sheet_for(book, "K1", b.ref, local_names=True)
    table.copy_for_each_row(sheet.page.grid, ["K2", "K3"])
    path, serial = save(book, tmp_path / "a.xlsx"), sheet.page.grid.copies.serial.address[:-1]
    swapped = {"A4": 600, "A5": 200, f"{serial}4": 2, f"{serial}5": 1}
    (found,) = in_ironcalc(
        [edited(path, tmp_path / "b.xlsx", {("Σύνοψη", at): v for at, v in swapped.items()})]
    )
    assert [found[tab, sheet.cells["share"].address] for tab in ("K1", "K2")] == [1.5, 0.5]
    assert found["Σύνοψη", "B4"] == 0.5 and ooxml_errors(path) == []
    assert all(len(openpyxl.load_workbook(path)[tab]._charts) == 1 for tab in ("K1", "K3"))


def test_a_table_too_wide_to_read_takes_a_second_page():
    _, table, _ = summary()
    table.grid.widths[0] = 154 - 24
    assert layout.pages_across(table.grid) == 1
    table.grid.widths[0] += 5
    assert layout.pages_across(table.grid) == 2
    legend = table.book.put(table.grid.add_row(), 1, WORDS, style.REMARK, span=3)
    layout.keep_sentences_whole(table.grid)
    assert legend.span == 1
