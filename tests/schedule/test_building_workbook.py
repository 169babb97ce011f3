"""The workbook of a building, edited and recalculated by programs that we did not write."""

import openpyxl
import pytest

from support.calculators import CALCULATORS, cached, differences, edited, formula_cells, ooxml_errors
from support.columns import KEYS, WORKED, designed, random_columns, write_schedule
from support.command import run

IDS = ["007", "=1+1", "K*", "k1", "K1", "K1", "a/b:c", "'Κ8'"]
COLUMNS = [*random_columns(6, seed=5), WORKED | {"b": "wide"}, WORKED | {"strap_width": 40}]
HEADS = dict(zip(["θy", "θum", "μφ", "εcu,c", "ωwd, route 1", "ωwd, route 2"], KEYS, strict=False))
HEADS |= {
    "Largest spacing": "strap_spacing",
    "Carbon layers, route 1": "carbon_layers",
    "Glass layers, route 1": "glass_layers",
}


def designed_workbook(folder, *options, columns=COLUMNS):
    rows = [
        column | {"id": name, "remark": "@see " + name} for name, column in zip(IDS, columns, strict=False)
    ]
    run(
        "design",
        write_schedule(folder / "columns.csv", rows),
        "-o",
        folder / "book.xlsx",
        "--lang",
        "en",
        *options,
    )
    return folder / "book.xlsx"


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return designed_workbook(tmp_path_factory.mktemp("building"))


@pytest.fixture(scope="module")
def place(path):
    """The summary's cell for a member, by a column's key or head."""
    keys, heads = openpyxl.load_workbook(path)["Summary"][5:6]
    letters = {cell.value: cell.column_letter for cell in (*heads[::-1], *keys)}
    return lambda name, member: ("Summary", f"{letters[name]}{8 + member}")


def results(values, place, member):
    return [values[place(head, member)] for head in HEADS]


def expected(column):
    return pytest.approx([designed(column)[key] for key in KEYS], rel=1e-9, abs=1e-14)


def test_it_is_valid_ooxml(tmp_path):
    assert ooxml_errors(designed_workbook(tmp_path, "--sheet-per-column", columns=COLUMNS[:2])) == []


def test_text_stays_text(path, place):
    summary = openpyxl.load_workbook(path)["Summary"]
    cells = [summary[place(key, member)[1]] for key in ("id", "extra") for member in range(len(IDS))]
    assert [cell.value for cell in cells] == IDS + ["@see " + name for name in IDS]
    assert {cell.data_type for cell in cells} == {"s"}
    assert {summary[place(head, 3)[1]].data_type for head in HEADS} == {"f"}


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_it_is_live(path, place, calculator, tmp_path):
    other = random_columns(1, seed=9)[0]
    changes = {place(name, 0): value for name, value in other.items()} | {
        place("b", 6): 400,
        place("db", 1): None,
    }
    changes |= {
        "default_strap_width": 60,
        "default_pre_1985": "yes",
        place("theta_y", 2): 0.012,
        "member": "K1 (2)",
    }
    same, changed = calculator([edited(path, tmp_path / f"{n}.xlsx", c) for n, c in enumerate([{}, changes])])
    assert differences(formula_cells(path), cached(path), same) == {}
    defaults = {"strap_width": 60, "pre_1985": True}
    for member, column in {0: other, 2: COLUMNS[2] | {"theta_y": 0.012}, 6: WORKED, 7: COLUMNS[7]}.items():
        assert results(changed, place, member) == expected(defaults | column)
    assert (same[place("Status", 6)], changed[place("Status", 1)]) == ("ERROR", "ERROR")
    assert set(results(changed, place, 1)) == {"—"}
    assert [changed[key] for key in KEYS] == expected(defaults | COLUMNS[5]), "the picked column"
    sound = [member for member in range(len(IDS)) if member != 1]
    assert changed["total_carbon_m2"] == pytest.approx(
        sum(changed[place("Carbon fabric", at)] for at in sound)
    )


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_the_drop_down_picks_exactly_the_id(path, calculator, tmp_path):
    picks = {"K*": 2, "K1": 4, "no such": None}
    found = calculator(
        [edited(path, tmp_path / f"{n}.xlsx", {"member": name}) for n, name in enumerate(picks)]
    )
    for member, values in zip(picks.values(), found, strict=True):
        if member is None:
            assert (values["status"], values["strap_spacing"]) == ("ERROR", "#N/A")
        else:
            assert [values[key] for key in KEYS] == expected(COLUMNS[member])


def test_any_id_makes_a_sheet(tmp_path):
    workbook = openpyxl.load_workbook(designed_workbook(tmp_path, "--sheet-per-column"), read_only=True)
    workbook.close()
    assert workbook.sheetnames[3:] == ["007", "=1+1", "K_", "k1", "K1 (2)", "K1 (3)", "a_b_c", "_Κ8_"]


@pytest.mark.parametrize("calculator", CALCULATORS)
@pytest.mark.parametrize(("lang", "summary"), [("en", "Summary"), ("el", "Σύνοψη")])
def test_a_sheet_for_each_column_follows_its_row(calculator, lang, summary, place, tmp_path):
    path = designed_workbook(tmp_path, "--sheet-per-column", "--lang", lang, columns=[COLUMNS[7], COLUMNS[1]])
    (values,) = calculator([edited(path, tmp_path / "edited.xlsx", {(summary, place("axial", 0)[1]): 900})])
    unchanged = [cell for cell in formula_cells(path) if cell[0] == "=1+1"]
    assert differences(unchanged, cached(path), values) == {}
    address = openpyxl.load_workbook(path)["=1+1"].defined_names["strap_spacing"].attr_text.rpartition("!")[2]
    for title, column in (("=1+1", COLUMNS[1]), ("007", COLUMNS[7] | {"axial": 900})):
        assert values[title, address] == pytest.approx(designed(column)["strap_spacing"], rel=1e-9)


def test_the_addin_edition_calls_the_functions_and_holds_the_same_values(path, place, tmp_path):
    addin = designed_workbook(tmp_path, "--edition", "addin")
    summary = openpyxl.load_workbook(addin)["Summary"]
    working = next(head for head in summary[6] if head.value == "theta_um")
    assert "KANEPE_THETA_UM(" in summary.cell(9, working.column).value
    places = [place(head, member) for head in (*HEADS, "Status") for member in range(len(IDS))]
    assert differences(places, cached(path), cached(addin)) == {}
