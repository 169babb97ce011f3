"""An existing column: its shear resistance, its first failure and its performance levels."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import kanepe_xl as k

# fmt: off
COLUMN = {
    "b": 400, "h": 400, "d_1": 56, "as_1": 192 * math.pi, "as_2": 192 * math.pi, "as_v": 128 * math.pi,
    "fc": 18.4, "fy": 460, "axial": 716.8, "ec": 27_403,
}
# fmt: on
THETA_Y, THETA_UM = 0.0083143, 0.032538


def resistance(**changes):
    return k.v_r(**COLUMN | {"ls": 1.5, "rho_s": k.hoop_rho_s(400, 8, 200, 2), "fyw": 253} | changes)


def test_the_worked_column_fails_in_shear_before_the_resistance_has_fully_decayed():
    assert resistance(mu_pl=[0, 5, 9]) == pytest.approx([137.70, 119.05, 119.05], abs=0.005)
    assert k.m_y(**COLUMN) / 1.5 == pytest.approx(125.8, abs=0.05)
    theta = k.theta_shear(*resistance(mu_pl=[0, 5]), k.m_y(**COLUMN), 1.5, THETA_Y)
    assert THETA_Y < theta < 6 * THETA_Y


@given(st.floats(-300, 2800), st.floats(0.3, 4), st.floats(0.2, 3), st.floats(0, 8))
def test_the_resistance_is_the_formula_in_meganewtons_and_metres(axial, ls, steel, mu_pl):
    column = COLUMN | {"axial": axial * min(1, steel), "b": 450, "as_1": 700 * steel, "as_2": 500 * steel}
    area, x = 0.45 * 0.344, k.xi_y(**column) * 0.344
    strut = max(0, 0.4 - x) / (2 * ls) * np.clip(column["axial"] / 1000, 0, 0.55 * area * 18.4)
    ratio = 100 * (1200 * steel + column["as_v"]) / (450 * 400)
    concrete = 0.16 * max(0.5, ratio) * (1 - 0.16 * min(5, ls / 0.4)) * math.sqrt(18.4) * area
    expected = strut + (1 - 0.05 * min(5, mu_pl)) * (concrete + 0.002 * 0.45 * 0.288 * 253)
    assert resistance(**column, ls=ls, rho_s=0.002, mu_pl=mu_pl) == pytest.approx(1000 * expected)


@given(st.floats(0, 0.003), st.floats(0.5, 2.5), st.floats(0.01, 0.06))
def test_the_first_failure_is_where_a_push_first_exceeds_a_limit(rho_s, ls, theta_um):
    m_y, theta = k.m_y(**COLUMN), np.linspace(0, theta_um, 4001)
    force = m_y / ls * np.minimum(1, theta / THETA_Y)
    exceeded = theta[force > resistance(rho_s=rho_s, ls=ls, mu_pl=np.maximum(0, theta / THETA_Y - 1))]
    decay = (*resistance(rho_s=rho_s, ls=ls, mu_pl=[0, 5]), m_y, ls, THETA_Y, theta_um)
    assert k.theta_capacity(*decay) == pytest.approx([*exceeded, theta_um][0], abs=theta[1])
    assert (k.failure_mode(*decay) == "flexure") == (exceeded.size == 0)


def test_the_three_ways_to_fail():
    decay = ([100, 130, 200], [80, 100, 160], 180, 1.5, 0.01, 0.04)
    assert k.failure_mode(*decay).tolist() == ["shear_before_yield", "shear_after_yield", "flexure"]
    assert k.theta_capacity(*decay) == pytest.approx([0.01 / 1.2, 0.01 * (1 + 5 / 3), 0.04])


def test_there_is_no_rotation_at_a_shear_failure_that_never_comes():
    with pytest.raises(k.InputError, match="does not fail in shear"):
        k.theta_shear(200, 160, 180, 1.5, 0.01)
    with pytest.raises(k.InputError, match="can only lower"):
        k.theta_capacity(119, 137, 180, 1.5, 0.01, 0.04)


def test_crushing_caps_the_resistance_of_a_short_column():
    capped = resistance(ls=0.6, rho_s=0.003927, fyw=460, mu_pl=[0, 2])
    assert capped == pytest.approx([340.12, 326.51], abs=0.005)


def test_crushing_caps_the_resistance_of_a_slender_column_too():
    strut = 0.3 * (1 - 18.4 / 250) * 18.4 * 400 * 288 / 1000
    assert resistance(rho_s=0.02, fyw=500) == pytest.approx(strut)


def test_the_resistance_warns_from_half_the_squash_load_of_the_concrete():
    with pytest.warns(k.MethodWarning, match="39%"):
        resistance(axial=1472)


def test_the_factors_lower_the_resistance():
    assert resistance(gamma_shear=1.15) == pytest.approx(137.70 / 1.15, abs=0.005)
    by_hand = 63.096 + 37.979 / math.sqrt(1.35) + 36.626 / 1.35
    assert resistance(confidence_factor=1.35) == pytest.approx(by_hand, abs=0.005)
    assert k.assessed_strength(18, [1, 1.2, 1.35]) == pytest.approx([18, 15, 40 / 3])


def test_existing_hoops_confine_as_the_same_drawing_does_and_only_with_hooks():
    drawing = ("cross_ties", 500, 400, 40, 8)
    alpha = k.hoop_alpha_n(*drawing, 16, 3, 2, 4, 2) * k.hoop_alpha_s(*drawing, 150)
    assert k.alpha_existing(500, 400, 56, 16, 4, 8, 150, 3.41, [True, False]) == pytest.approx([alpha, 0])


def test_legs_hold_no_more_bars_than_there_are():
    two, six = k.alpha_existing(400, 400, 56, 16, 2, 8, 150, [2, 6], True)
    assert two == six > 0


def test_the_performance_levels():
    expected = [THETA_Y, (THETA_Y + THETA_UM) / 3, THETA_UM / 1.5]
    for names in (["A", "B", "C"], ["α", "Β", "Γ"]):
        assert k.theta_limit(names, THETA_Y, THETA_UM) == pytest.approx(expected)
    assert k.theta_limit("b", 0.01, 0.05, gamma_rd=2, level_b_factor=0.4) == pytest.approx(0.012)
    assert k.theta_limit.mark == "unconfirmed"


def test_levels_out_of_order_are_warned_of():
    with pytest.warns(k.MethodWarning, match="do not rise"):
        k.theta_limit("a", 0.01, 0.015)
