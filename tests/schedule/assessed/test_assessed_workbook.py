"""The workbook of ``assess``: it agrees with the JSON, follows edits in programs that we did not write, and reads back."""

import openpyxl
import pytest

import kanepe_xl
from kanepe_xl.methods.strengthening.takeoff import QUANTITIES
from kanepe_xl.schedule.assessed.run import Assessment, read_building
from kanepe_xl.schedule.assessed.workbook.assembly import assessed_book
from support.buildings import AMOUNTS, RATIOS, Places, as_csv, assessed, column, random_building
from support.calculators import CALCULATORS, cached, edited, in_ironcalc, ooxml_errors, place_of
from support.command import run

HEADS = ["Largest", "Rotation along h", "Shear along h", "Rotation along b", "Shear along b"]
WORDS = {"ok": "OK", "warning": "WARNING", "fails": "FAILS", "error": "ERROR"}
SETTINGS = {"price_steel": 6, "price_carbon": 90, "price_glass": 55, "price_concrete": 900, "price_rebar": 2}
SETTINGS |= {"project": "=Block A"}


def many_cases(name, **changes):
    """The first and the last govern nothing."""
    loads = [(500, 0.002, 0.002), (300, 0.0075, 0.003), (700, 0.004, 0.0095), (500, 0.003, 0.004)]
    return [
        column("A", id=name, storey="Ground", case=f"G+0.3Q+E{at}", axial=axial, theta_d=None, **changes)
        | {"theta_d_h": along_h, "theta_d_b": along_b, "count": 2}
        for at, (axial, along_h, along_b) in enumerate(loads)
    ]


# The first five columns have the places that the tests name.
SINGLE, CARBON, GLASS, CONCRETE, EDITED = range(5)
ROWS = [
    column("B", id="=A1", storey="01", case="@E", count=1, remark="-kept"),
    *many_cases("K*"),
    *many_cases("k1", gamma_rd=1.8),
    *many_cases("K2", plain_bars=False),
    *many_cases("K3"),
    column("C", id="short", storey="1", case="E", count=1),
    *(column("A", id="unlike", storey="1", case=f"S{b}", b=b, count=1) for b in (250, 300)),
    *(
        column("A", id="crushed", storey="1", case=f"S{axial}", axial=axial, count=1)
        for axial in (500, 9000, "x")
    ),
    *random_building(4, cases=2, seed=8),
]


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("assessed")
    settings = [word for name, value in SETTINGS.items() for word in ("--set", f"{name}={value}")]
    path = folder / "book.xlsx"
    ran = run("assess", as_csv(folder / "columns.csv", ROWS), "-o", path, "--json", "--lang", "en", *settings)
    assert ran.status == 1, ran.err
    return path, ran.json, Places(path)


def agree(values, place, results, skipped=()):
    """The summary, the jackets and the totals, against what ``--json`` gives."""
    for at, result in enumerate(results):
        if at in skipped:
            continue
        row = {head: values[place("summary", head, at)] for head in (*HEADS, "Column", "Status", "Load case")}
        assert (row["Column"], row["Status"]) == (result["id"], WORDS[result["status"]])
        assert [row[head] for head in HEADS] == [pytest.approx(result[name] or "—") for name in RATIOS]
        assert result["status"] == "error" or row["Load case"] == result["case"]
        assert values[place("jackets", "Ratio after", at)] == pytest.approx(result["ratio_after"] or "—")
        assert (result["to_build"] or "") in values[place("jackets", "To build", at)]
    for name in (*QUANTITIES, "cost"):
        assert values[f"total_{name}"] == pytest.approx(sum(each[name] or 0 for each in results))
    for name, status in (("failing", "fails"), ("refused", "error")):
        assert values[f"columns_{name}"] == sum(each["count"] for each in results if each["status"] == status)


def test_it_holds_what_json_prints(written):
    path, results, place = written
    values = cached(path)
    agree(values, place, results)
    assert (values["needs_new_run"], values["project"]) == ("", "=Block A")
    assert values["ratio"] == pytest.approx(max(each["ratio"] or 0 for each in results)), (
        "it opens on the worst"
    )
    live, others = place.numbers("cases"), place.numbers("other_cases")
    assert len(live) + len(others) == len(ROWS) and live.count(1 + CARBON) == others.count(1 + CARBON) == 2
    assert f"checked: {len(ROWS)}. The {len(live)} that govern" in values["Summary", "A4"]
    shown = (
        sheet for sheet in values.workbook if sheet.title in ("Building", "Summary", "Jackets", "Quantities")
    )
    printed = (cell for sheet in shown for row in sheet[sheet.print_area.partition("!")[2]] for cell in row)
    assert [cell.coordinate for cell in printed if cell.data_type == "e"] == []


def test_the_rows_judge_as_the_arrays_do_whatever_is_odd_about_a_column():
    oddities = [
        *({"axial": axial} for axial in (-900, -60, 0, 1500, 2600)),
        *(
            {"fc": 60},
            {"fck": 40},
            {"fyk": 600},
            {"height": 0.4},
            {"ec": 9000},
            {"theta_d": 0.01},
            {"h": 1400},
        ),
        *(
            {"hoop_spacing": 900},
            {"d_1": 14},
            {"db": 6, "db_side": 6},
            {"lap": 35},
            {"performance_level": "a"},
        ),
        *(
            {"code": "ec8"},
            {"radius": 120},
            {"technique": "steel", "strap_spacing": 20},
            {"strap_width": 200},
            {},
        ),
    ]
    rows = random_building(4 * len(oddities), cases=3, seed=4)
    rows = [row | oddities[at // 3 % len(oddities)] for at, row in enumerate(rows)]
    assessment = Assessment(read_building(rows, None, {}, "en"), "en")
    book, results = assessed_book(assessment), assessment.as_json()

    book.calculate()

    def shown(tab, head):
        (grid,) = (grid for grid in book.grids if grid.title == tab)
        heads = grid.rows[grid.repeated.number - 3].cells
        at = next(at for at, cell in heads.items() if cell.content == head)
        return list(book.values[grid.repeated.cells[at].ref])

    assert shown("Summary", "Status") == [WORDS[each["status"]] for each in results]
    assert shown("Summary", "Largest") == [pytest.approx(each["ratio"] or "—") for each in results]
    assert shown("Jackets", "Ratio after") == [pytest.approx(each["ratio_after"] or "—") for each in results]
    for name in QUANTITIES:
        assert book.values[book.names[None, f"total_{name}"].ref] == pytest.approx(
            sum(c[name] or 0 for c in results)
        )


def test_it_reads_back_to_the_same_results(written):
    path, results, _ = written
    for before, after in zip(results, kanepe_xl.assess(path, lang="en"), strict=True):
        assert after == before | ({"messages": after["messages"]} if before["status"] == "error" else {})


@pytest.fixture(scope="module")
def changed(written, tmp_path_factory):
    """Other techniques, one column's data and another's amount. Returns the file, and the same edits as rows."""
    path, _, place = written
    choices = {
        SINGLE: {"technique": "steel", "strap_spacing": 60},
        CARBON: {"technique": "carbon"},
        GLASS: {"technique": "glass"},
        CONCRETE: {"technique": "concrete"},
    }
    data = {SINGLE: {"hoop_spacing": 100, "lap": 900, "count": 3}, EDITED: {"hoop_spacing": 50}}
    changes = {"member": "Ground K*", "case_shown": "rotation, direction h", place("cases", "axial", 0): 400}
    for table, edits in (("jackets", choices), ("columns", data)):
        changes |= {
            place(table, name, at): value for at, each in edits.items() for name, value in each.items()
        }
    ids = list(dict.fromkeys(row["id"] for row in ROWS))
    rows = [row | choices.get(at := ids.index(row["id"]), {}) | data.get(at, {}) for row in ROWS]
    rows[0]["axial"] = 400
    return edited(path, tmp_path_factory.mktemp("changed") / "changed.xlsx", changes), rows


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_it_follows_edits(written, changed, calculator):
    (_, before, place), (path, rows) = written, changed
    kept = {"technique": before[EDITED]["technique"]} | {
        name: before[EDITED][name] for name in AMOUNTS.values()
    }
    expected = assessed([row | kept if row["id"] == "K3" else row for row in rows], **SETTINGS)
    assert [each["technique"] for each in expected[:4]] == list(AMOUNTS)
    (values,) = calculator([path])
    agree(values, place, expected, skipped=[EDITED])
    assert values["ratio_rotation_h"] == pytest.approx(expected[CARBON]["ratio_rotation_h"]), (
        "the case picked"
    )

    assert expected[EDITED]["status"] != "fails" and values[place("summary", "Status", EDITED)] == "WARNING"
    stale = [
        "may now govern" in values[place("summary", "Error or warnings", at)] for at in range(len(expected))
    ]
    assert [at for at, is_stale in enumerate(stale) if is_stale] == [EDITED]
    assert "EDITED" in values["needs_new_run"] and "no longer" not in values["needs_new_run"]


def test_the_edits_are_read_back(changed):
    path, rows = changed
    expected = assessed(rows, **SETTINGS)
    for read, result in zip(kanepe_xl.assess(path, lang="en"), expected, strict=True):
        assert read == result | ({"messages": read["messages"]} if result["status"] == "error" else {})


def reverse(sheet, first, count):
    """As a sort does: the values move, and each formula stays, since it is the same in every row."""
    rows = list(sheet.iter_rows(min_row=first, max_row=first + count - 1))
    for cells in zip(*rows, strict=True):
        if cells[0].data_type != "f":
            for cell, (value, kind) in zip(cells, [(c.value, c.data_type) for c in cells[::-1]], strict=True):
                cell.value, cell.data_type = value, kind
                if value is None:
                    cell.style = "Normal"


def test_a_factor_reaches_every_row_and_sorting_breaks_nothing(written, tmp_path):
    path, before, place = written
    workbook = openpyxl.load_workbook(path)
    for table in ("summary", "columns", "cases"):
        sheet, address = place(table, "No.", 0)
        reverse(workbook[sheet], int(address[1:]), len(place.numbers(table)))
    sheet, address = place_of(workbook, "confidence_factor")
    workbook[sheet][address] = 1.35
    workbook.save(tmp_path / "sorted.xlsx")
    (values,) = in_ironcalc([tmp_path / "sorted.xlsx"])
    expected, last = assessed(ROWS, confidence_factor=1.35), len(before) - 1
    assert [values[place("summary", "Column", last - at)] for at in range(last + 1)] == [
        c["id"] for c in before
    ]
    for at in range(EDITED + 2):
        assert values[place("summary", "Largest", last - at)] == pytest.approx(expected[at]["ratio"])
        assert values[place("jackets", "Ratio before", at)] == pytest.approx(expected[at]["ratio"])
    assert "EDITED" in values["needs_new_run"] and "no longer" not in values["needs_new_run"]
    read = kanepe_xl.assess(tmp_path / "sorted.xlsx", lang="en")[::-1]
    assert [each["ratio"] for each in read] == [each["ratio"] for each in expected]


def test_a_sheet_for_each_column_in_greek_with_all_cases_and_the_add_in(tmp_path):
    rows, path = [*many_cases("K/1"), column("B", id="K2", storey="Ground", count=1)], tmp_path / "book.xlsx"
    options = "--sheet-per-column", "--first-pages", "--all-cases", "--edition", "addin"
    results = run("assess", as_csv(tmp_path / "columns.csv", rows), "-o", path, "--json", *options).json
    assert ooxml_errors(path) == []
    values, place = cached(path), Places(path)
    assert len(place.numbers("cases")) == len(rows) and "Λοιποί συνδυασμοί" not in values.workbook
    for title, result in zip(("Ground K_1", "Ground K2"), results, strict=True):
        sheet = values.workbook[title]
        address = sheet.defined_names["ratio"].attr_text.rpartition("!")[2]
        assert values[title, address] == pytest.approx(result["ratio"])
        assert int(sheet.print_area.rpartition("$")[2]) < int(address.rpartition("$")[2]), (
            "its first page only"
        )
    assert values[place("summary", "Κατάσταση", 1)] == "ΔΕΝ ΕΠΑΡΚΕΙ"
    assert kanepe_xl.assess(path) == results
