"""The assessment workbook, with its inputs changed, in programs that we did not write."""

import numpy as np
import pytest

from kanepe_xl.methods.assessment import data
from kanepe_xl.methods.strengthening import takeoff
from kanepe_xl.methods.strengthening.check import with_jacket
from kanepe_xl.methods.strengthening.least import least_jackets
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS, Jacket, means_from
from kanepe_xl.templates import described
from support.calculators import CALCULATORS, ERRORS, cached, committed, edited, in_ironcalc
from support.command import run
from support.old_columns import COLUMNS, assessed, random_columns, row

FOUR = "rotation_h", "shear_h", "rotation_b", "shear_b"
AMOUNTS = {"steel": 70, "carbon": 2, "glass": 5, "concrete": 80}
_RANDOM = random_columns(40, seed=4)
_SETTINGS = [
    {},
    {"code": "ec8"},
    {"performance_level": "c", "gamma_rd": 1.7, "strap_width": 50, "strap_thickness": 6},
    {"performance_level": "a", "confidence_factor": 1.35},
    {"code": "ec8", "performance_level": "c", "carbon_fabric": "Carbon, light", "plain_lap_factor": 0.6},
]
CASES = [COLUMNS["B"], COLUMNS["C"], COLUMNS["A"] | {"lap": 250}]
CASES += [row(_RANDOM, at) | _SETTINGS[at % len(_SETTINGS)] for at in range(9)]
TECHNIQUES = [[*AMOUNTS][at % 4] for at in range(len(CASES))]


def typed(values):
    """Every cell of the example is typed over, or cleared."""
    cleared = dict.fromkeys(("db_side", "theta_d", "height"))
    words = {name: "yes" if value else "no" for name, value in values.items() if isinstance(value, bool)}
    return cleared | values | words


def changed(folder, cases, lang="en"):
    return [
        edited(committed("assessment", lang), folder / f"{at}.xlsx", case) for at, case in enumerate(cases)
    ]


@pytest.fixture(scope="module")
def edited_books(tmp_path_factory):
    chosen = [{"technique": key, f"chosen_{AMOUNT_FIELDS[key].name}": AMOUNTS[key]} for key in TECHNIQUES]
    cases = [typed(values) | jacket for values, jacket in zip(CASES, chosen, strict=True)]
    return changed(tmp_path_factory.mktemp("assessment"), cases)


@pytest.mark.parametrize("lang", ["en", "el"])
def test_it_opens_with_the_first_column_of_the_check_values(lang):
    book = cached(committed("assessment", lang))
    assert [book[f"ratio_{key}"] for key in FOUR] == pytest.approx((1.4122, 1.3092, 1.0028, 1.4769), abs=6e-5)
    assert (book["ratio"], book["governs"]) == (book["ratio_shear_b"], "shear_b")
    assert [book[about.name] for about in AMOUNT_FIELDS.values()] == ["—", "—", 6, 100]
    assert "10Φ18" in book["to_build"] and "400 × 650" in book["to_build"]


def test_the_cases_reach_every_branch():
    verdicts = [assessed(values) for values in CASES]
    ends = [end for v in verdicts for side in (v.h, v.b) for end in side.ends]
    assert {(values["plain_bars"], values["lap"] > 0) for values in CASES} == {
        (a, b) for a in (0, 1) for b in (0, 1)
    }
    for flags in (
        [values.get("secondary", False) for values in CASES],
        [values["hoop_hooks"] for values in CASES],
        ["moment_h" in values for values in CASES],
        [v.ratio > 1 for v in verdicts],
        [end.mu_pl > 0 for end in ends],
        [end.v_crushing < end.v_cyclic for end in ends],
        [1000 * values["ls"] <= 2 * values["h"] for values in CASES],
    ):
        assert np.any(flags) and not np.all(flags)


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_a_spreadsheet_gives_pythons_ratios_and_jackets(calculator, edited_books):
    for values, technique, book in zip(CASES, TECHNIQUES, calculator(edited_books), strict=True):
        verdict, factors, means = assessed(values), data.factors_from(values), means_from(values)
        expected = {f"ratio_{key}": verdict.ratios[key] for key in FOUR} | {"ratio": verdict.ratio}
        for key, least in least_jackets(verdict, factors, means).items():
            assert book[AMOUNT_FIELDS[key].name] == (least.amount or "—")
            assert least.amount or book[f"{key}_reason_used"] == least.reason
        jacket, column = (
            Jacket(technique, **{AMOUNT_FIELDS[technique].name: AMOUNTS[technique]}),
            verdict.h.capacity.column,
        )
        fit = with_jacket(verdict, jacket, factors, means, verdict.fails_in_rotation)
        expected |= {f"ratio_{key}_after": fit.verdict.ratios[key] for key in FOUR} | {
            "ratio_after": fit.ratio
        }
        expected |= takeoff.quantities(
            column, jacket, means, takeoff.extent(column, technique, fit.needs_whole_height)
        )
        assert {name: book[name] for name in expected} == pytest.approx(
            {k: float(v) for k, v in expected.items()}, 1e-9
        )
        assert (book["status"] == "FAILS") == (verdict.ratio > 1 or not fit.passes)
        assert ("NOT ENOUGH" in book["to_build"]) == (not fit.passes)
        assert book["governs"] == verdict.governs or book[f"ratio_{book['governs']}"] == pytest.approx(
            verdict.ratio
        )


def test_a_wrong_input_leaves_its_reason_and_no_ratio(tmp_path):
    wrong = {
        "gamma_rd": ({"gamma_rd": 0.5}, "Factors"),
        "lap": ({"lap": None}, "lap"),
        "plain_bars": ({"plain_bars": None}, "plain_bars"),
        "no demand": ({"theta_d": None, "moment_h": 100}, "Direction b has no demand"),
        "two demands": ({"theta_d_h": 0.01, "moment_h": 100}, "not both"),
        "crushed": ({"axial": 5000}, "axial"),
    }
    for (_, words), book in zip(
        wrong.values(), in_ironcalc(changed(tmp_path, [c for c, _ in wrong.values()])), strict=True
    ):
        assert (book["status"], book["ratio"] in ERRORS) == ("ERROR", True)
        assert words in book["messages"]
        assert not any(isinstance(book[about.name], float | int) for about in AMOUNT_FIELDS.values())


def test_a_column_that_passes_gets_no_jacket_and_a_wrong_fabric_is_named(tmp_path):
    passes, mixed = in_ironcalc(changed(tmp_path, [{"theta_d": 0.003}, {"carbon_fabric": "Glass, light"}]))
    assert passes["status"] == "OK" and {passes[about.name] for about in AMOUNT_FIELDS.values()} == {"—"}
    assert mixed["status"] == "ERROR" and "other fibres" in mixed["factors_messages"]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"axial": 1900, "hoop_spacing": 100}, "no bars are in tension"),
        ({"axial": 1000, "ls": 3}, "over the height"),
        ({"theta_d": "", "theta_d_h": 0.004, "theta_d_b": 0.005}, "together"),
    ],
)
def test_the_sheet_warns_as_python_does(settings, words):
    assert words in described("assessment", "en", "plain", settings).value("messages")


@pytest.mark.parametrize(
    "settings", [{"theta_d": 0.003}, {"lap": 0, "technique": "glass"}, {"plain_bars": "no"}]
)
def test_no_printed_cell_is_an_error(settings):
    book = described("assessment", "en", "plain", settings)
    book.calculate()
    printed = {
        (cell.row.grid.title, cell.address): book.values[ref]
        for ref, cell in book.cells.items()
        if cell.row.height != 0 and not cell.row.grid.hidden and cell.column <= cell.row.grid.printed_columns
    }
    assert len(printed) > 1000 and [place for place, value in printed.items() if value != value] == []


def test_an_office_sets_its_factors_and_fabrics():
    own = [
        {"name": "C 300", "fibre": "carbon", "t_ply": 0.167, "ef": 240_000, "fu": 4000},
        {"name": "G 900", "fibre": "glass", "t_ply": 0.35, "ef": 72_000, "fu": 2200},
    ]
    settings = {"fabrics": own, "code": "ec8", "technique": "glass"}
    book, values = described("assessment", "el", "plain", settings), COLUMNS["A"] | settings
    least = least_jackets(assessed(values), data.factors_from(values), means_from(values))["glass"]
    assert book.value("ratio_rotation_h") == pytest.approx(1.2219, abs=6e-5)
    assert book.value("glass_layers") == least.amount > 0 and "G 900" in book.value("to_build")


def test_build_takes_an_offices_file_and_names_what_it_leaves(tmp_path):
    office = tmp_path / "office.toml"
    office.write_text('code = "ec8"\ngamma_rd = 1.8\ngama_c = 2\n')
    ran = run("build", "assessment", "-o", tmp_path, "--settings", office, "--set", "gamma_rd=1.5")
    assert "no input gama_c" in ran.err
    assert cached(tmp_path / "assessment.xlsx")["ratio_rotation_h"] == pytest.approx(1.2219, abs=6e-5)
