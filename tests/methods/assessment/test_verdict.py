"""The assessment of one column: its check values, and what must hold for any column."""

import itertools

import numpy as np
import pytest

import kanepe_xl
from support.old_columns import COLUMNS, assessed, broken, random_columns

FOUR = "rotation_h", "shear_h", "rotation_b", "shear_b"
SETTINGS = [
    {"code": code, "performance_level": level} for code, level in itertools.product(("kanepe", "ec8"), "abc")
]
MANY = random_columns(2000, seed=1)


@pytest.mark.parametrize(
    ("name", "side", "end", "expected"),
    [
        ("A", "h", "whole", (174.18, 0.006108, 0.021538, 0.009215, 0.012, 129.02, 98.55)),
        ("A", "h", "lapped", (174.18, 0.006108, 0.019384, 0.008497, 0.012, 129.02, 98.55)),
        ("A", "b", "lapped", (86.02, 0.008876, 0.027025, 0.011967, 0.012, 63.72, 43.14)),
        ("B", "h", "whole", (188.70, 0.008314, 0.024543, 0.010952, 0.012, 125.80, 101.51)),
        ("B", "h", "lapped", (197.90, 0.008641, 0.015496, 0.008046, 0.012, 131.93, 101.64)),
        ("C", "h", "whole", (174.36, 0.007058, 0.015228, 0.007429, 0.008501, 387.47, 207.77)),
        ("C", "b", "whole", (121.72, 0.008739, 0.024738, 0.011159, 0.006462, 66.67, 63.82)),
    ],
)
def test_an_end_has_its_check_values(name, side, end, expected):
    found = getattr(getattr(assessed(COLUMNS[name]), side), end)
    assert (*found[:5], found.v_ed, found.v_r) == pytest.approx(expected, rel=1.2e-4)


@pytest.mark.parametrize(
    ("name", "ratios", "by_ec8", "as_secondary", "governs"),
    [
        ("A", (1.4122, 1.3092, 1.0028, 1.4769), 1.2219, 1.1902, "shear_b"),
        ("B", (1.4915, 1.2981, 1.4915, 1.2981), 1.5488, 1.1616, "rotation_h"),
        ("C", (1.1443, 1.8649, 0.5791, 1.0445), 1.1165, 1.4857, "shear_h"),
    ],
)
def test_a_column_has_its_check_ratios(name, ratios, by_ec8, as_secondary, governs):
    verdict = assessed(COLUMNS[name])
    assert [verdict.ratios[key] for key in FOUR] == pytest.approx(ratios, abs=6e-5)
    assert (verdict.ratio, verdict.governs) == (pytest.approx(max(ratios), abs=6e-5), governs)
    assert assessed(COLUMNS[name] | {"code": "ec8"}).h.ratio_rotation == pytest.approx(by_ec8, abs=6e-5)
    assert assessed(COLUMNS[name] | {"secondary": True}).ratio == pytest.approx(as_secondary, abs=6e-5)


def test_crushing_falls_with_the_plastic_cycles():
    column = {"b": 400, "h": 400, "d_1": 56, "as_tot": 1608.496, "fc": 18.4, "axial": 716.8}
    assert kanepe_xl.v_r_max(**column, ls=0.6, mu_pl=[0, 2]) == pytest.approx([340.12, 326.51], abs=0.006)
    assert kanepe_xl.v_r_max(**column, ls=1.5) == pytest.approx(
        0.3 * (1 - 18.4 / 250) * 18.4 * 400 * 288 / 1000
    )


def test_the_worksheet_functions_give_what_the_verdict_uses():
    found = assessed(MANY | {"secondary": False}).h
    member, hoops, end = found.capacity.column.member, found.capacity.column.hoops, found.lapped
    steel = {"rho_s": found.capacity.rho_s, "fyw": hoops.hoop_fyw}
    assert kanepe_xl.v_r_factored.of(member, **steel, mu_pl=end.mu_pl) == pytest.approx(end.v_r)
    factors = {"confidence_factor": 1.2, "gamma_c": 1.5, "gamma_shear": 1.15}
    assert kanepe_xl.v_r_max.of(member, mu_pl=end.mu_pl, **factors) == pytest.approx(end.v_crushing)
    plain = member.plain_bars & ((member.lap == 0) | (member.lap >= 300))
    factor = kanepe_xl.plain_bars_factor(member.lap[plain], member.db[plain])
    assert factor * found.capacity.theta_um[plain] == pytest.approx(end.theta_u[plain])


def test_a_short_lap_of_plain_bars_fails_whatever_the_demand():
    light = COLUMNS["A"] | {"theta_d": 0.001}
    assert assessed(light | {"lap": 300}).ratio < 1
    verdict = assessed(light | {"lap": 299})
    assert verdict.ratio > 1 and verdict.governs == "lap"
    assert assessed(light | {"lap": 299, "plain_bars": False}).ratio < 1
    with pytest.raises(kanepe_xl.InputError, match="299 mm is under the 300 mm"):
        kanepe_xl.plain_bars_factor(299, 20)


def test_an_office_may_put_its_own_factor_for_plain_laps():
    found = assessed(COLUMNS["A"] | {"plain_lap_factor": 0.5}).h
    assert found.lapped.theta_u == pytest.approx(0.5 * 1.2 * found.whole.theta_u)


def test_the_sign_of_a_demand_does_not_matter():
    turned = {name: -MANY[name] for name in ("theta_d_h", "theta_d_b", "moment_h", "moment_b")}
    assert (assessed(MANY | turned).ratio == assessed(MANY).ratio).all()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"axial": 1000}, "39%"),
        ({"fc": 55}, "over 50 MPa"),
        ({"axial": -50}, "in tension"),
        ({"theta_d": None, "theta_d_h": 0.004, "theta_d_b": 0.005}, "passes in shear, but together"),
        ({"moment_h": 50}, "theta_d was not used"),
        ({"theta_d": None, "moment_h": 50}, "Direction b has no demand"),
        ({"theta_d_h": 0.01, "moment_h": 50}, "not both"),
        ({"fck": 20}, "changed places"),
        ({"height": 1.2}, "over the height"),
        ({"height_b": 1.2, "ls_b": 1.3}, "over the height"),
        ({"d_1": 6}, "d_1"),
    ],
)
def test_what_is_doubtful_or_wrong_is_named(change, words):
    assert broken(COLUMNS["A"]) == ""
    assert words in broken(COLUMNS["A"] | change)


def test_one_rotation_for_both_directions_is_not_combined():
    values = COLUMNS["B"] | {"theta_d": 0.006}
    assert 0.75 < assessed(values).ratio < 1 and broken(values) == ""


@pytest.mark.parametrize("settings", SETTINGS)
def test_turning_a_column_swaps_its_directions(settings):
    pairs = ("b", "h"), ("bars_b", "bars_h"), ("ls", "ls_b"), ("hoop_legs", "hoop_legs_b")
    pairs += ("theta_d_h", "theta_d_b"), ("moment_h", "moment_b")
    turned = {one: MANY[other] for pair in pairs for one, other in (pair, pair[::-1])}
    before, after = assessed(MANY | settings).ratios, assessed(MANY | settings | turned).ratios
    for one, other in zip(FOUR, FOUR[2:] + FOUR[:2], strict=True):
        np.testing.assert_allclose(after[one], before[other], rtol=1e-12)


@pytest.mark.parametrize("settings", SETTINGS)
@pytest.mark.parametrize(
    "larger",
    [
        {name: 1.07 * MANY[name] for name in ("theta_d_h", "theta_d_b", "moment_h", "moment_b")},
        {"gamma_rd": 1.8},
        {"gamma_shear": 1.3},
        {"gamma_s": 1.3},
        {"confidence_factor": 1.35},
        {"gamma_c": 1.7},
    ],
    ids=lambda larger: next(iter(larger)),
)
def test_a_larger_demand_or_factor_never_lowers_a_ratio(settings, larger):
    before, after = assessed(MANY | settings), assessed(MANY | settings | larger)
    for key in FOUR:
        lower = after.ratios[key] < before.ratios[key] * (1 - 1e-12)
        if key.startswith("shear") and larger.keys() & {"confidence_factor", "gamma_c"}:
            # (A.16) has √fc·(1 + 1.35·N/(b·d·fc)), which rises as fc falls once that last term is over 1.
            found = getattr(after, key[-1]).capacity
            m = found.column.member
            lower &= ~((1000 * m.ls <= 2 * m.h) & (1350 * m.axial > m.b * (m.h - m.d_1) * found.shares.fc))
        assert not lower.any()


def test_a_later_level_allows_no_less():
    for code in ("kanepe", "ec8"):
        a, b, c = (
            assessed(MANY | {"code": code, "performance_level": level}).h.ratio_rotation for level in "abc"
        )
        assert (a >= b).all() and (b >= c).all()


def test_a_lap_longer_than_the_column_is_refused():
    column = {name: value for name, value in COLUMNS["A"].items() if name not in ("ls", "ls_b", "height_b")}
    assert "longer than the column" in broken(column | {"height": 2.5, "lap": 2600})
    assert "longer than the column" not in broken(column | {"height": 2.5, "lap": 2500})
    assert "longer than the column" not in broken(column | {"height": 0.7, "lap": 800})
