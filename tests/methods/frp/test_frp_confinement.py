"""An FRP jacket's effectiveness, and the concrete in it."""

import math
import re
import warnings

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import kanepe_xl as k

CARBON = {"fc": 20, "ec": 33_500, "ef": 230_000, "ffe": 2460}
GLASS = {"fc": 20, "ec": 33_500, "ef": 70_000, "ffe": 1330}
SQUARE = {"b": 300, "h": 300, "alpha_f": 0.49734}
# Section, αf, then for carbon and for glass: the thickness for fcc 35 and for εccu 0.025.
EXAMPLE_61 = [
    ((300, 300, 20), 0.4973, (0.3951, 0.3116, 0.8170, 0.1233), (4, 3, 7, 1)),
    ((250, 500, 20), 0.3163, (0.7396, 0.5657, 1.5582, 0.2207), (7, 5, 13, 2)),
    ((300, 300, 40), 0.6359, (0.3090, 0.2437, 0.6390, 0.0964), (3, 2, 6, 1)),
]
FIB = [
    (k.fib_fcc, k.frp_thickness_fib_fcc, k.frp_layers_fib_fcc),
    (k.fib_eps_ccu, k.frp_thickness_fib_eps_ccu, k.frp_layers_fib_eps_ccu),
]


@st.composite
def jackets(draw):
    b, fc, ef = draw(st.floats(200, 900)), draw(st.floats(8, 50)), draw(st.floats(60_000, 400_000))
    section = {"b": b, "h": b * draw(st.floats(0.4, 2.5)), "alpha_f": draw(st.floats(0.2, 1))}
    return section | {"fc": fc, "ec": k.fib_modulus(fc), "ef": ef, "ffe": ef * draw(st.floats(0.004, 0.019))}


def most_in(refusal):
    return float(re.search(r"gives is ([0-9.]*[0-9])", str(refusal.value))[1])


@pytest.mark.parametrize(("section", "alpha_f", "thicknesses", "_"), EXAMPLE_61)
def test_the_twelve_thicknesses_of_example_61(section, alpha_f, thicknesses, _):
    wrapped = (*section[:2], k.alpha_frp(*section))
    found = [
        inverse(target, *wrapped, **fabric)
        for fabric in (CARBON, GLASS)
        for inverse, target in ((k.frp_thickness_fib_fcc, 35), (k.frp_thickness_fib_eps_ccu, 0.025))
    ]
    assert wrapped[2] == pytest.approx(alpha_f, abs=5e-5)
    assert found == pytest.approx(thicknesses, abs=5e-5)


def test_the_layers_of_example_61_are_counted_with_the_stated_plies():
    def layers(fabric, t_ply):
        wrapped = [(b, h, k.alpha_frp(b, h, radius), t_ply) for (b, h, radius), *_ in EXAMPLE_61]
        return [
            (k.frp_layers_fib_fcc(35, *each, **fabric), k.frp_layers_fib_eps_ccu(0.025, *each, **fabric))
            for each in wrapped
        ]

    assert layers(GLASS, 0.17) == [(5, 1), (10, 2), (4, 1)]
    assert [count for count, _ in layers(GLASS, 0.12)] == [printed[2] for *_, printed in EXAMPLE_61]
    assert layers(CARBON, 0.12) == [(4, 3), (7, 5), (3, 3)], "the printed 2 layers are 0.24 of 0.2437 mm"


def test_a_circle_is_wholly_confined_and_strips_and_angles_take_their_share():
    assert k.alpha_frp_circular(400, 2000) == 1
    assert k.alpha_frp_circular(400, 0, 100) == pytest.approx((1 - 100 / 800) ** 2)
    strips = (1 - 100 / 600) ** 2 / (1 - 1525 / (120_000 - (4 - math.pi) * 625))
    assert k.alpha_frp(300, 400, 25, 1525, 100, 45) == pytest.approx(0.477129 * strips / 2, rel=1e-5)
    assert k.alpha_frp_strips(300, 400, 25, 100, k_gap=1) == pytest.approx(4 / 9)


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: k.alpha_frp(300, 500, 151), "radius = 151 mm .* 0 to 150 mm"),
        (lambda: k.alpha_frp(300, 500, 0.02), "radius = 0.02 mm"),
        (lambda: k.alpha_frp(300, 500, 20, strip_gap=600), "strip_gap = 600 mm .* do not confine"),
        (lambda: k.alpha_frp_circular(300, strip_gap=2000), "strip_gap = 2000 mm"),
        (lambda: k.alpha_frp(300, 300, 20, fibre_angle=0.52), "fibre_angle = 0.52"),
        (lambda: k.alpha_frp(200, 1000, 20), "cannot confine b = 200 by h = 1000"),
        (lambda: k.alpha_frp(300, 300, 20, 80_000), "as_tot = 80000"),
        (lambda: k.fib_fcc(**SQUARE, t_f=0.4, **CARBON | {"ef": 230}), "ef = 230 MPa"),
        (lambda: k.fib_fcc(**SQUARE, t_f=0.4, **CARBON | {"ec": 33.5}), "ec = 33.5 MPa"),
        (lambda: k.fib_fcc(**SQUARE, t_f=0.4, **CARBON | {"ec": 9000}), "ec = 9000 MPa .* 11200"),
        (lambda: k.fib_fcc(**SQUARE, t_f=0.0004, **CARBON), "t_f = 0.0004 mm"),
        (lambda: k.fib_eps_ccu(**SQUARE, t_f=30, **CARBON), "t_f = 30 mm .* Past its peak"),
        (lambda: k.frp_layers_fib_eps_ccu(2.5, **SQUARE, t_ply=0.12, **CARBON), "eps_ccu_d = 2.5"),
        (lambda: k.frp_thickness_fib_fcc(35, **SQUARE, **CARBON | {"ffe": 100}), "ffe = 100 MPa"),
        (lambda: k.frp_thickness_simple_fcc(500, 5000, 5000, 0.1, 20, 1000), "more than any jacket"),
        (lambda: k.lam_teng_stress(0.03, 20, 33_500, 35, 0.025), "strain = 0.03 .* ruptured"),
        (lambda: k.lam_teng_stress(0.001, 20, 33_500, 15, 0.025), "fcc = 15 MPa"),
    ],
)
def test_what_cannot_be_is_refused_by_name(call, named):
    with pytest.raises(k.InputError, match=named):
        call()


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: k.alpha_frp(250, 550, 30), "Past 2:1"),
        (lambda: k.alpha_frp(300, 300, 0), "cuts the fibres"),
        (lambda: k.alpha_frp(300, 300, 20, strip_gap=200), "between strips"),
        (lambda: k.fib_eps_ccu(**SQUARE, t_f=0.01, **CARBON), "Do not rely on that strain"),
        (lambda: k.frp_thickness_fib_eps_ccu(0.008, **SQUARE, **CARBON), "Do not rely on that strain"),
        (lambda: k.simple_eps_ccu(300, 300, 0.5, 0.4, 20, 2000, "aramid"), "no k2 for aramid"),
    ],
)
def test_what_is_doubtful_gets_a_warning(call, said):
    with pytest.warns(k.MethodWarning, match=said):
        call()


def test_no_jacket_confines_nothing_and_a_target_already_met_needs_none():
    with warnings.catch_warnings(action="error"):
        assert (k.fib_fcc(**SQUARE, t_f=0, **CARBON), k.fib_eps_ccu(**SQUARE, t_f=0, **CARBON)) == (
            20,
            0.0035,
        )
        assert k.frp_thickness_fib_fcc(20, **SQUARE, **CARBON) == 0
        assert k.frp_layers_fib_eps_ccu(0.0035, **SQUARE, t_ply=0.12, **CARBON) == 0
    assert k.frp_layers_fib_eps_ccu(0.004, **SQUARE, t_ply=0.12, **CARBON) == 1


@pytest.mark.parametrize(("forward", "thickness", "layers"), FIB, ids=["strength", "strain"])
@given(jacket=jackets(), pressure=st.floats(0.01, 0.4), t_ply=st.floats(0.1, 0.4))
def test_the_fib_inverses_meet_the_target_and_less_does_not(
    forward, thickness, layers, jacket, pressure, t_ply
):
    per_mm = 2 * jacket["alpha_f"] * jacket["ffe"] / (min(jacket["b"], jacket["h"]) * jacket["fc"])
    # Weak fibres on a large column would otherwise pass the 100 mm that t_f accepts.
    target = forward(**jacket, t_f=np.clip(pressure / per_mm, 0.005, 99))
    t_ply = min(t_ply, max(0.02, 0.3 / per_mm))
    least, count = thickness(target, **jacket), layers(target, **jacket, t_ply=t_ply)
    assert forward(**jacket, t_f=least) >= target * (1 - 1e-14), "but for the last digit"
    assert least <= 0.0051 or forward(**jacket, t_f=least * 0.9999) < target
    assert forward(**jacket, t_f=count * t_ply) >= target * (1 - 1e-9)
    assert count == 0 or forward(**jacket, t_f=(count - 1) * t_ply) < target


@pytest.mark.parametrize("h", [300, 600, 3000])
def test_a_strength_out_of_reach_is_refused_with_the_most_there_is(h):
    jacket = SQUARE | CARBON | {"h": h}
    scan = k.fib_fcc.evaluate(k.fib_fcc.bind([], jacket | {"t_f": np.arange(1, 200) * 0.12})).value
    with pytest.raises(k.InputError, match="fcc_d = 200 MPa is out of reach") as refusal:
        k.frp_layers_fib_fcc(200, **jacket, t_ply=0.12)
    assert 0 <= np.nanmax(scan) - most_in(refusal) < 0.01
    assert k.frp_layers_fib_fcc(most_in(refusal), **jacket, t_ply=0.12) <= np.nanargmax(scan) + 1


def test_whole_plies_count_as_such():
    plies, counts = np.array([0.11, 0.12, 0.13, 0.17, 0.33])[:, None], np.arange(40)
    assert (k.jacket_layers(np.round(plies * counts, 2), plies) == counts).all()
    assert (k.jacket_layers(plies * counts + 0.005, plies) == counts + 1).all()


def test_the_simple_models_use_their_constants_or_the_engineers():
    jacket = 300, 400, 0.5, 0.48, 14, 2000
    ratio = 0.5 * 2000 * 0.48 * 700 / 120_000 / 14
    assert k.simple_fcc(*jacket, ["linear", "power"]) == pytest.approx(
        [14 * (1 + 2.15 * ratio), 14 * (1 + 2.6 * ratio ** (2 / 3))]
    )
    assert k.simple_eps_ccu(
        *jacket, ["carbon", "γυαλί", "glass"], ["linear", "linear", "power"]
    ) == pytest.approx([0.0035 + 0.02 * ratio, 0.0035 + 0.04 * ratio, 0.0035 + 0.015 * ratio**0.5])
    assert k.simple_fcc(*jacket, k_1=3.3, power_m=2) == pytest.approx(14 * (1 + 3.3 * ratio**2))
    assert k.simple_eps_ccu(*jacket, "glass", k_2=0.03, power_n=2) == pytest.approx(0.0035 + 0.03 * ratio**2)


@given(
    jackets(), st.floats(0.05, 3), st.sampled_from(["linear", "power"]), st.sampled_from(["carbon", "glass"])
)
def test_the_simple_inverses_undo_their_models(jacket, t_f, model, fibre):
    jacket = {name: value for name, value in jacket.items() if name not in ("ec", "ef")}
    jacket |= {"simple_model": model, "ffe": min(jacket["ffe"], 2500)}
    strength, strain = k.simple_fcc(**jacket, t_f=t_f), k.simple_eps_ccu(**jacket, t_f=t_f / 3, fibre=fibre)
    assert k.frp_thickness_simple_fcc(strength, **jacket) == pytest.approx(t_f, rel=1e-9)
    assert k.frp_thickness_simple_eps_ccu(strain, **jacket, fibre=fibre) == pytest.approx(t_f / 3, rel=1e-9)


def test_lam_and_tengs_curve_starts_at_ec_bends_smoothly_and_ends_at_fcc():
    concrete, bend = (20, 33_500, 35, 0.025), 40 / (33_500 - 600)
    strain = np.array([0, 1e-9, bend - 1e-9, bend, bend + 1e-9])
    slopes = np.diff(k.lam_teng_stress(strain, *concrete)) / np.diff(strain)
    assert slopes[[0, 2, 3]] == pytest.approx([33_500, 600, 600], rel=1e-4)
    curve = k.lam_teng_curve(*concrete)
    assert curve[[0, -2, -1]] == pytest.approx(np.array([[0, 0], [bend, 20 + 600 * bend], [0.025, 35]]))
    assert k.lam_teng_stress(0.0125, *concrete, f_0=25) == pytest.approx(30)
