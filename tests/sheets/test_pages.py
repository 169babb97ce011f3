"""What a checker reads on a calculation sheet."""

import math
import re

import numpy as np
import openpyxl
import pytest

from kanepe_xl.catalog import Text, where
from kanepe_xl.expression.nodes import Constant, symbol
from kanepe_xl.expression.printed import printed_formula
from kanepe_xl.methods.frp import fib
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch
from kanepe_xl.sheets.wording import localised
from kanepe_xl.templates import described
from kanepe_xl.templates.labels import shown
from support.calculators import CALCULATORS, cached, differences, edited, formula_cells, ooxml_errors, save

WORDS = Text("Trial", "Δοκιμή")


def trial(lang="en", **settings):
    book = Book(lang, "plain", settings)
    sheet = CalcSheet(book, WORDS, WORDS, WORDS)
    sheet.heading(Text("Data", "Δεδομένα"))
    given = {"b": 250, "h": 500, "d_1": 40, "bars_b": 2, "bars_h": 4, "db": 20}
    b, h, *bars = (sheet.input(name, value) for name, value in given.items())
    theta_d, lap = sheet.input("theta_d", 0.02), sheet.input("lap", None, optional=True)
    sheet.heading(Text("Steps", "Βήματα"))
    slender = where(h > b, h / b, 1.5 * b / h)
    aspect = sheet.step(shown("aspect", "k", "", "Aspect", "Λόγος", 2), slender, clause="KAN.EPE 2012 §8.2.3")
    limit = sheet.step(
        shown("limit", "θu", "rad", "Limit", "Όριο", 4), 0.05 / aspect, clause="KAN.EPE 2012 (8.18)"
    )
    ratio = sheet.step(shown("share", "λ", "", "Ratio", "Λόγος", 3), np.maximum(theta_d / limit, b / 1000))
    with sheet.annex(Text("Laps", "Ματίσεις"), WORDS), sheet.only_if(lap != ""):
        sheet.heading(Text("Laps", "Ματίσεις"))
        for times in (2, 3, 4):
            sheet.step(shown(f"lap_{times}", "ℓ", "mm", "Lap", "Μάτιση"), times * lap)
    sheet.heading(Text("Checks", "Έλεγχοι"))
    sheet.check(Text("Rotation", "Στροφή"), limit >= theta_d, Text("No.", "Όχι."), name="rotation_check")
    sheet.check(Text("Largest", "Μέγιστος"), ratio <= 1, Text("No.", "Όχι."))
    sheet.assumption(Text("Up to 0.5.", "Έως 0.5."))
    add_sketch(sheet, b, h, *bars, hoop_db=8, legs_b=3)
    sheet.finish()
    book.calculate()
    return book


def lines(book, grid=0):
    """The printed rows, each as its cells' values."""
    grid = book.grids[grid]
    rows = (row for row in grid.rows[: grid.printed_rows] if row.height != 0)
    return [
        [book.values[c.ref] for at, c in sorted(row.cells.items()) if at <= grid.printed_columns]
        for row in rows
    ]


def line(book, start):
    return next(each for each in lines(book) if each and each[0] == start)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("από 0.04 έως 1.5.", "από 0,04 έως 1,5."),
        ("§8.2 και §7.2.4.1, (8.19, 6.21), (Σ.8α), (A.4), (6.3–6.9)", None),
        ("Παράδειγμα 6.1, kanepe-xl 0.1.0, το «0.5» και το '1.5'", None),
        ("k^0.75 (0.5·h)", "k^0,75 (0,5·h)"),
    ],
)
def test_greek_has_decimal_commas_but_not_in_clauses(text, expected):
    assert (localised(text, "el"), localised(text, "en")) == (expected or text, text)


def test_guards_are_not_printed():
    t, ply = symbol("t"), symbol("t1")
    formulas = (
        np.ceil(t / ply - Constant("10⁻⁹", 1e-9)),
        np.maximum(t, where(ply > 1, Constant("", 0.005), 0)),
        np.maximum(t, 0.01),
    )
    assert [printed_formula(each, "el") for each in formulas] == ["⌈t/t1⌉", "max(t; 0)", "max(t; 0,01)"]


def test_a_step_shows_the_branch_that_applies_in_symbols_and_in_numbers():
    assert line(trial(), "Aspect")[2].startswith("h/b = 500/250")
    assert line(trial("el", b=600), "Λόγος")[2].startswith("1,5·b/h = 1,5·600/500")


def test_the_code_is_cited_once_and_the_clause_in_the_row():
    book = trial()
    assert line(book, "2. Steps")[1] == "KAN.EPE 2012"
    assert (line(book, "Aspect")[-1], line(book, "Limit")[-1]) == ("§8.2.3", "(8.18)")


def test_a_check_shows_its_demand_limit_and_ratio_even_behind_a_ratio():
    for title in ("Rotation", "Largest"):
        _, demand, limit, ratio, verdict, _ = line(trial(), title)
        assert (demand, limit, verdict) == ("θd = 0.02\xa0rad", "θu = 0.025\xa0rad", "OK")
        assert ratio == pytest.approx(0.8)
    assert line(trial(theta_d=0.025001), "Rotation")[3:5] == [1.001, "FAILS"]


def test_the_page_has_the_engineers_words_and_the_named_cells_keep_theirs():
    book = trial("el", theta_d=0.03)
    assert (book.value("status"), book.value("rotation_check")) == ("ΔΕΝ ΙΣΧΥΕΙ", "ΔΕΝ ΙΣΧΥΕΙ")
    assert "ΙΣΧΥΕΙ" not in str(lines(book)) and line(book, "ΔΕΝ ΕΠΑΡΚΕΙ") and line(book, "Έως 0,5. ")


def test_a_target_out_of_reach_is_not_called_an_error():
    book = Book("el")
    sheet = CalcSheet(book, WORDS, WORDS, WORDS)
    inputs = fib.frp_thickness_fib_eps_ccu.example_inputs | {"eps_ccu_d": 0.2}
    thickness = fib.frp_thickness_fib_eps_ccu(**{n: sheet.input(n, v) for n, v in inputs.items()})
    sheet.step("frp_thickness", thickness)
    sheet.finish()
    assert book.value("status") == "ΣΦΑΛΜΑ" and "eps_ccu_d" in book.value("messages")
    assert "_" not in line(book, "ΔΕΝ ΕΠΙΤΥΓΧΑΝΕΤΑΙ")[1]


def test_a_block_that_does_not_apply_says_so():
    assert ["1. Laps — does not apply"] in lines(trial(), 1) and ["1. Laps"] in lines(trial(lap=600), 1)


def test_the_first_page_stands_alone_and_the_heads_repeat_after_it(tmp_path):
    book = trial()
    sheet = openpyxl.load_workbook(save(book, tmp_path / "all.xlsx"), data_only=True).worksheets[0]
    end = sheet.row_breaks.brk[0].id
    page = " ".join(str(cell.value) for row in sheet[f"A1:L{end}"] for cell in row)
    assert all(part in page for part in ("b\xa0=\xa0250\xa0mm", "Up to 0.5", "Rotation", "The checker"))
    assert "ℓs" not in page and sheet.print_title_rows == f"${end + 1}:${end + 2}"
    book.grids[0].print_first_page_only()
    assert (
        openpyxl.load_workbook(save(book, tmp_path / "one.xlsx")).worksheets[0].print_area.endswith(f"${end}")
    )


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_the_sketch_and_the_numbers_follow_the_inputs(calculator, tmp_path):
    changes = {"b": 600, "h": 300, "bars_b": 5, "bars_h": 2, "lap": 500}
    source, book = save(trial("el"), tmp_path / "source.xlsx"), trial("el", **changes)
    (found,) = calculator([edited(source, tmp_path / "edited.xlsx", changes)])
    assert differences(formula_cells(source), cached(save(book, tmp_path / "new.xlsx")), found) == {}
    assert ooxml_errors(source) == []

    def points(look):
        stroke = next(each for each in book.grids[0].sketch.strokes if each.look == look)
        cells = zip(stroke.x, stroke.y, strict=True)
        return {tuple(found["Δοκιμή", cell.address] for cell in point) for point in cells}

    scale = 300 / max(x for x, _ in points("outline"))
    assert max(y for _, y in points("outline")) * scale == pytest.approx(150)
    bars = {(round(x * scale), round(y * scale)) for x, y in points("bars")}
    assert bars == {(x, y) for x in (-260, -130, 0, 130, 260) for y in (-110, 110)}


def by_calculator(numbers):
    """The value of a line of printed numbers."""
    signs = {
        "·": "*",
        "−": "-",
        "^": "**",
        "²": "**2",
        "³": "**3",
        "⁶": "**6",
        "⁹": "**9",
        ";": ",",
        "π": "pi",
    }
    signs |= {"⌈": "ceil(", "⌊": "floor(", "⌉": ")", "⌋": ")"}
    text = re.sub(r"√([\d.]+)", r"√(\1)", numbers).translate(str.maketrans(signs))
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", re.sub(r"√(m..\([^()]*\))", r"√(\1)", text))
    return eval(text.replace("√", "sqrt").replace("ln(", "log("), vars(math) | {"min": min, "max": max})


@pytest.mark.parametrize("name", ["confinement", "hoops"])
def test_a_calculator_gets_each_result_from_the_printed_numbers(name):
    book, checked = described(name, "en"), 0
    book.calculate()
    for grid in book.grids:
        for row, below in zip(grid.rows, grid.rows[1:], strict=False):
            if (
                row.height == 0
                or not {6, 10} <= set(row.cells)
                or not isinstance(book.values[row.cells[10].ref], float)
            ):
                continue
            more = below.cells[1] if 1 in below.cells and below.cells[1].style.indent else row.cells[6]
            _, equals, numbers = str(book.values[more.ref]).partition(", as ")[0].rpartition(" = ")
            if equals and not re.search("[a-zA-Z]", re.sub("min|max|ln|sin|atan|tan", "", numbers)):
                result = book.values[row.cells[10].ref]
                assert by_calculator(numbers) == pytest.approx(result, rel=0.01, abs=1e-5), numbers
                checked += 1
    assert checked > 40
