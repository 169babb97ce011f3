"""What hoops give, and the concrete that they confine."""

import math
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import kanepe_xl as k

LAYOUTS = ["single", "diamond", "cross_ties", "circular", "spiral"]
SQUARE = (400, 400, 30, 8)
PHI_8 = 16 * math.pi
CORE = {"b_0": 332, "hoop_spacing": 100}


def test_the_worked_column():
    drawing = ("diamond", *SQUARE)
    alpha = k.hoop_alpha_n(*drawing, 16), k.hoop_alpha_s(*drawing, 100)
    omega_wd = k.hoop_omega_wd(*drawing, 100, 20 / 1.5, 500 / 1.15)
    effective = math.prod(alpha) * omega_wd
    assert (k.hoop_core(400, 30, 8), k.hoop_bar_distance(*drawing, 16)) == (332, 154)
    assert [*alpha, omega_wd, effective] == pytest.approx([0.71312, 0.72148, 0.33712, 0.17345], abs=5e-6)
    assert k.ec8_fcc(20, effective) / 20 == pytest.approx(1.34181, abs=5e-6)
    assert k.ec8_eps_cu(effective) == pytest.approx(0.020845, abs=5e-7)
    rho_w = k.hoop_rho_w(*drawing, 100)
    assert k.park_fcc(20, rho_w, 500) / 20 == pytest.approx(1.25846, abs=5e-6)
    strains = k.park_eps_cu(20, rho_w, 500, **CORE), k.kappos_eps_cu(20, rho_w, 500, "double", **CORE)
    assert [rho_w, *strains] == pytest.approx([0.010338, 0.013061, 0.014827], abs=5e-7)


@pytest.mark.parametrize(("layout", "legs"), list(zip(LAYOUTS, [2, 2 + math.sqrt(2), 4, 2, 2], strict=True)))
def test_the_pressure_balances_the_legs_that_a_cut_crosses(layout, legs):
    omega_wd = k.hoop_omega_wd(layout, *SQUARE, 100, 14, 435, 4, 4)
    assert k.lateral_pressure(omega_wd, 14) * 332 * 100 == pytest.approx(legs * PHI_8 * 435)


def test_legs_on_a_side_run_along_the_other():
    assert k.hoop_rho_w("cross_ties", 300, 600, 26, 8, 100, 2, 5) == pytest.approx(
        PHI_8 * (2 * 540 + 5 * 240) / (240 * 540 * 100)
    )


def test_each_layout_has_its_effectiveness():
    along = 1 - 100 / 664
    assert k.hoop_alpha_s(LAYOUTS, *SQUARE, 100) == pytest.approx([along**2] * 4 + [along])
    arches = [4 * 308**2, 8 * 154**2, 12 * (308 / 3) ** 2, 0, 0]
    assert k.hoop_alpha_n(LAYOUTS, *SQUARE, 16, 4, 4) == pytest.approx(1 - np.array(arches) / (6 * 332**2))


@given(st.integers(2, 9), st.data())
def test_legs_hold_the_bars_that_confine_best(bars, data):
    legs, places = data.draw(st.integers(2, bars)), np.linspace(0, 508, bars)
    choices = ([0, *inner, 508] for inner in combinations(places[1:-1], legs - 2))
    best = min(
        ([b - a for a, b in pairwise(held)] for held in choices), key=lambda gaps: np.square(gaps).sum()
    )
    drawing = ("cross_ties", 600, 400, 30, 8, 16, legs, 3, bars, 3)
    assert k.hoop_alpha_n(*drawing) == pytest.approx(k.hoop_alpha_n_bars(532, 332, 2 * [*best, 154, 154]))
    assert k.hoop_bar_distance(*drawing) == pytest.approx(max(*best, 154))


@given(st.sampled_from(LAYOUTS), st.integers(150, 900), st.integers(150, 3000), st.integers(10, 1990))
def test_no_effectiveness_is_negative_or_grows_with_the_spacing(layout, b, h, spacing):
    drawing = (layout, b, b if layout in LAYOUTS[3:] else h, 25, 8)
    wider, alpha_s = k.hoop_alpha_s(*drawing, [spacing + 10, spacing])
    assert 0 <= wider <= alpha_s < 1
    assert 0 <= k.hoop_alpha_n(*drawing, 14, 3, 3) <= 1
    assert alpha_s == 0 or spacing < 2 * (min(drawing[1:3]) - 58)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("spiral", 400, 500, 30, 8, 16), "diameter as both b and h"),
        (("cross_ties", *SQUARE, 16, 3), "give legs_b and legs_h"),
        (("cross_ties", *SQUARE, 16, 4, 3, 3, 3), "Each leg must hold a bar"),
        (("diamond", *SQUARE, 16, None, None, 4, 3), "must be odd"),
        (("single", *SQUARE, 16, None, None, 30, 3), "30 bars of db = 16 mm do not fit"),
        (("single", 400, 400, 200, 8, 16), "More leaves no core"),
        (("single", 400, 400, 0.03, 8, 16), "hoop_cover = 0.03 mm"),
    ],
)
def test_a_drawing_that_cannot_be_built_is_refused(arguments, words):
    with pytest.raises(k.InputError, match=words):
        k.hoop_alpha_n(*arguments)


def test_bar_distances_must_go_all_round():
    for distances in ([154] * 4, [154] * 16):
        with pytest.raises(k.InputError, match="on all four sides"):
            k.hoop_alpha_n_bars(332, 332, distances)
    with pytest.warns(k.MethodWarning, match="add up to 1078 mm"):
        k.hoop_alpha_n_bars(332, 332, [154] * 7)


def test_a_spacing_in_centimetres_is_questioned():
    with pytest.warns(k.MethodWarning, match="Φ8/20 on a drawing means 200"):
        k.hoop_rho_w("single", *SQUARE, 20)


@given(st.floats(1e-12, 0.05))
def test_confinement_is_continuous_where_its_two_lines_meet(step):
    below, at, above = k.ec8_fcc(20, [0.1 - step, 0.1, 0.1 + step])
    assert (below, at, above) == pytest.approx((25 - 50 * step, 25, 25 + 25 * step), abs=1e-12)
    assert k.ec8_eps_cc(0.1 + step) - k.ec8_eps_cc(0.1 - step) < 0.03 * step


def test_kappos_counts_the_pattern():
    gains = k.kappos_fcc(20, 0.01, 500, ["single", "double", "multiple"]) / 20
    assert gains == pytest.approx([1 + 0.55 * 0.25**0.75, 1.25, 1.3125])


@given(st.floats(16, 60), st.floats(0, 0.015), st.floats(0.01, 0.99))
def test_parks_curve_is_a_parabola_and_then_falls_at_the_slope_z(fc, rho_w, share):
    fcc, peak = k.park_fcc(fc, rho_w, 400), k.park_eps_cc(fc, rho_w, 400)
    end = k.park_eps_cu(fc, rho_w, 400, **CORE)
    z = 0.5 / ((3 + 0.29 * fc) / (145 * fc - 1000) + 0.75 * rho_w * math.sqrt(3.32) - peak)
    past = share * (end - peak)
    assert k.confined_stress([0, share * peak, peak, peak + past, end], fc, fcc, peak, end) == pytest.approx(
        [0, fcc * (2 * share - share**2), fcc, fcc * (1 - z * past), 0.85 * fc]
    )


def test_the_curve_ends_at_failure():
    with pytest.raises(k.InputError, match="The curve ends there"):
        k.confined_stress(0.02, 20, 25, 0.0025, 0.013)


def test_the_pole_of_the_falling_branch_is_kept_at_a_distance():
    for fc in (5, 6.9, 7.5):
        with pytest.raises(k.InputError, match="singular"):
            k.park_eps_cu(fc, 0.01, 400, **CORE)
    with pytest.raises(k.InputError, match=r"fc/k = 6\.5 MPa"):
        k.kappos_eps_cu(12, 0.02, 500, "double", **CORE)
    with pytest.warns(k.MethodWarning, match="near the pole"):
        k.park_eps_cu(9, 0.01, 400, **CORE)
