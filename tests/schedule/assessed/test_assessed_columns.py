"""A building's verdicts, jackets and quantities, as ``kanepe_xl.assess`` returns them."""

from functools import cache

import pytest

import kanepe_xl
from kanepe_xl.schedule.assessed import model
from support import old_columns
from support.buildings import AMOUNTS, EXAMPLE, RATIOS, assessed, column, random_building

ROWS = random_building(24, cases=4, seed=3)
PRICES = {"price_steel": 6, "price_carbon": 90, "price_glass": 55, "price_concrete": 900, "price_rebar": 2}


@cache
def whole():
    return assessed(ROWS)


def rows_of(result):
    return [row for row in ROWS if row["id"] == result["id"]]


def test_the_check_values():
    a, b, c = assessed([column(name) for name in "ABC"])
    printed = [
        (1.4122, 1.3092, 1.0028, 1.4769),
        (1.4915, 1.2981, 1.4915, 1.2981),
        (1.1443, 1.8649, 0.5791, 1.0445),
    ]
    for found, ratios in zip((a, b, c), printed, strict=True):
        assert [found[name] for name in RATIOS] == pytest.approx([max(ratios), *ratios], abs=1e-4)
    assert [(each["status"], each["governs"]) for each in (a, b, c)] == [
        ("fails", "shear_b"),
        ("fails", "rotation_h"),
        ("fails", "shear_h"),
    ]
    assert [b[name] for name in AMOUNTS.values()] == [None, None, None, 100]
    assert [c[name] for name in (*AMOUNTS.values(), "technique", "to_build")] == [None] * 6
    assert "walls" in c["messages"][0] and "crushes" in c["messages"][0]
    assert sum("will do" in message for message in b["messages"]) == 3


def test_each_ratio_is_the_largest_of_the_cases_taken_one_by_one():
    for result in whole():
        verdicts = {row["case"]: old_columns.assessed(row) for row in rows_of(result)}
        for name in RATIOS[1:]:
            largest = max(verdict.ratios[name.removeprefix("ratio_")] for verdict in verdicts.values())
            assert result[name] == pytest.approx(largest, rel=1e-12)
        worst = verdicts[result["case"]]
        assert (result["ratio"], result["governs"]) == (pytest.approx(worst.ratio), worst.governs)
        assert result["ratio"] >= max(result[name] for name in RATIOS[1:])
        assert (result["status"] == "fails") == (result["ratio"] > 1)
    assert {result["status"] for result in whole()} == {"ok", "warning", "fails"}


def test_a_further_case_never_helps():
    for fewer, every in zip(assessed([row for row in ROWS if row["case"] != "S1"]), whole(), strict=True):
        assert all(fewer[name] <= every[name] for name in RATIOS)
        if fewer["status"] == "fails":
            assert (every["strap_spacing"] or 0) <= (fewer["strap_spacing"] or 0)
            assert (every["carbon_layers"] or 99) >= (fewer["carbon_layers"] or 99)


def test_neither_the_order_of_the_rows_nor_the_batches_matter(monkeypatch):
    monkeypatch.setattr(model, "_BATCH", 37)
    assert assessed(sorted(ROWS, key=lambda row: row["case"])) == whole()


@pytest.mark.parametrize("technique", AMOUNTS)
def test_a_jacket_passes_in_every_case_and_one_step_lighter_does_not(technique):
    name, step = AMOUNTS[technique], -1 if "layers" in AMOUNTS[technique] else 5
    offered = [result for result in whole() if result[name]]
    widest = {"steel": lambda row: min(row["b"], row["h"]) / 2, "concrete": lambda row: 100}.get(technique)
    rows = [
        row | {"id": f"{row['id']}{suffix}", "technique": technique, name: amount}
        for result in offered
        for row in rows_of(result)
        for suffix, amount in (("", result[name]), ("L", result[name] + step))
        if amount > 0 and (widest is None or amount <= widest(row))
    ]
    tried = assessed(rows)
    assert len(tried) >= len(offered) > 1
    for result in tried:
        is_lighter = result["id"].endswith("L")
        assert (result["ratio_after"] > 1, result["to_build"] is None) == (is_lighter, is_lighter)
        assert ("The jacket chosen is NOT ENOUGH." in result["messages"]) == is_lighter


def test_a_column_that_passes_gets_no_jacket():
    passing = [result for result in whole() if result["status"] != "fails"]
    assert {result[name] for result in passing for name in (*AMOUNTS.values(), "technique", "cost")} == {None}


def test_quantities_count_each_column_once_and_by_its_count():
    """250 × 500, 2.7 m high, and only its shear fails: one layer all round, over the whole height."""
    rows = [column("A", theta_d=theta, count=3, case=f"S{theta}") for theta in (0.005, 0.007)]
    (result,) = assessed(rows, technique="carbon", price_carbon=100)
    assert (result["carbon_layers"], result["technique"], result["straps_kg"]) == (1, "carbon", 0)
    assert (result["carbon_m2"], result["cost"]) == pytest.approx((3 * 1.5 * 2.7, 300 * 1.5 * 2.7))
    assert "1 layer" in result["to_build"] and "whole height" in result["to_build"]


def test_the_cheapest_is_preselected_and_no_price_is_invented():
    rows = [column("A", theta_d=0.007)]
    costs = {key: assessed(rows, technique=key, **PRICES)[0]["cost"] for key in AMOUNTS}
    assert assessed(rows, **PRICES)[0]["technique"] == min(costs, key=costs.get) != "steel"
    unpriced, half_priced = (assessed(rows, **prices)[0] for prices in ({}, {"price_concrete": 0.01}))
    assert [(each["technique"], each["cost"]) for each in (unpriced, half_priced)] == [("steel", None)] * 2


def test_a_preferred_technique_yields_where_it_will_not_do():
    assert [each["technique"] for each in assessed([column("B")], technique="carbon")] == ["concrete"]


def test_a_column_may_have_factors_of_its_own():
    rows = [column("A"), column("A", id="own", code="ec8"), column("B", secondary=True)]
    usual, own, secondary = assessed(rows)
    assert (usual["ratio_rotation_h"], own["ratio_rotation_h"]) == pytest.approx((1.4122, 1.2219), abs=1e-4)
    assert secondary["ratio"] == pytest.approx(1.1616, abs=1e-4)


def test_a_short_lap_of_plain_bars_fails_with_its_reason():
    (result,) = assessed([column("A", lap=200, theta_d=0.002)])
    assert (result["status"], result["governs"], result["ratio"]) == ("fails", "lap", 1.5)
    assert any("300 mm" in message for message in result["messages"])


def test_a_wrong_column_is_an_error_by_name_and_the_others_are_assessed():
    faults = {
        "differ in b": [column("A", case="S1"), column("A", case="S2", b=300)],
        "axial = 90000 kN": [column("A", case="S1"), column("A", case="S2", axial=90_000)],
        '"heavy"': [column("A", case="S1"), column("A", case="S2", axial="heavy")],
        "axial is empty": [column("A", axial=None)],
        "lap is empty": [column("A", lap=None)],
        "Give fck or fc": [column("A", fc=None)],
        "b = 0.25 mm": [column("A", b=0.25)],
        "theta_d = 1.2 rad": [column("A", theta_d=1.2)],
        "Direction b has no demand": [column("C", moment_b=None)],
        "carbon_layers = 40": [column("A", carbon_layers=40)],
        '"D"': [column("A", performance_level="D")],
    }
    rows = [row | {"id": f"K{at}"} for at, each in enumerate(faults.values()) for row in each]
    *wrong, sound = assessed([*rows, column("B")])
    for words, result in zip(faults, wrong, strict=True):
        assert (result["status"], {result[name] for name in (*RATIOS, *AMOUNTS.values())}) == (
            "error",
            {None},
        )
        assert words in result["messages"][0] and result["messages"][0].startswith("Row "), result["messages"]
    assert sound["ratio"] == pytest.approx(1.4915, abs=1e-4)


def test_one_refusal_lists_all_that_is_missing():
    lacking = dict.fromkeys(
        ("hoop_db", "hoop_spacing", "hoop_legs", "hoop_fyw", "lap", "pre_1985", "plain_bars")
    )
    with pytest.raises(kanepe_xl.InputError) as refusal:
        assessed([column("A", **lacking)])
    assert [name for name in lacking if f"--set {name}=" not in str(refusal.value)] == []
    settings = {name: old_columns.COLUMNS["A"][name] for name in lacking}
    assert assessed([column("A", **lacking)], **settings) == assessed([column("A")])


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"gamma_rd": 0.15}, "gamma_rd = 0.15"),
        ({"price_steel": -1}, "price_steel"),
        ({"performance_level": "d"}, "performance_level"),
        ({"carbon_fabric": "X"}, "carbon_fabric"),
        ({"gamma_rdd": 1}, "gamma_rd"),
    ],
)
def test_a_wrong_setting_stops_the_run(settings, words):
    with pytest.raises(kanepe_xl.InputError, match=words):
        assessed([column("A")], **settings)


def test_the_example_has_a_short_column_and_some_that_pass():
    results = {(each["storey"], each["id"]): each for each in kanepe_xl.assess(EXAMPLE, lang="en")}
    assert "crushes" in results["Ισόγειο", "Κ5"]["messages"][0]
    assert {each["status"] for (storey, _), each in results.items() if storey == "2ος"} == {"ok"}
    assert sum(each["count"] for each in results.values() if each["status"] == "fails") == 15
