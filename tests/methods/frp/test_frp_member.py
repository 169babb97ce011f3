"""A member in an FRP jacket: rotation, laps, bar buckling and shear."""

import math
import re
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

import kanepe_xl as k

# fmt: off
SECTION = {
    "b": 400, "h": 400, "d_1": 56, "as_1": 603.186, "as_2": 603.186, "as_v": 402.124, "fc": 18.4, "fy": 460,
    "axial": 716.8,
}
COLUMN_62 = {
    "b": 250, "h": 250, "d_1": 35, "as_1": 308, "as_2": 308, "as_v": 0, "fc": 28, "fy": 450, "axial": 300,
    "ls": 1.6, "alpha": 0.12, "rho_s": 0.002, "fyw": 460,
}
# fmt: on
MEMBER = SECTION | {"db": 16, "ls": 1.5, "ec": 27_403}
FABRIC_62 = {"b": 250, "fc": 28, "ef": 225_000, "fu": 3500, "fibre": "carbon"}
JACKET_62 = FABRIC_62 | {"alpha_f": 0.56964}
plies = st.floats(0.1, 0.4)


def most_in(refusal):
    return float(re.search(r"gives is ([0-9.]*[0-9])", str(refusal))[1])


def assert_fewest_layers(capacity, layers, target, t_ply):
    """Against a count from 0 upwards. Where the relation has no value, it has passed its peak."""
    by_count = capacity(np.arange(300) * t_ply)
    try:
        count = layers(target)
    except k.InputError as refusal:
        assert np.nanmax(by_count) < target
        assert -1e-9 < np.nanmax(by_count) - most_in(refusal) < 1e-4
    else:
        assert by_count[count] >= target * (1 - 1e-9)
        assert (by_count[:count] < target).all()


def where_it_has_a_value(function, **arguments):
    return function.evaluate(function.bind([], arguments)).value


def test_example_62():
    alpha_f, bare = k.alpha_frp(250, 250, 25), k.theta_um(**COLUMN_62)
    assert alpha_f == pytest.approx(0.570, abs=5e-4)
    assert k.ffe_ec8(t_f=0.24, **FABRIC_62) == pytest.approx(2828, abs=0.5)
    assert k.theta_um_frp_ec8(bare, t_f=0.24, **JACKET_62) == pytest.approx(0.0763, abs=1e-4)
    reduced = k.theta_um(**COLUMN_62, pre_1985=True, gamma_rd=1.5)
    assert k.theta_um_frp_ec8(reduced, t_f=0.24, **JACKET_62) == pytest.approx(0.0424, abs=5e-5), "not 0.043"


def test_the_jackets_term_stands_in_the_exponent_beside_that_of_the_hoops():
    as_hoops = 0.56964 * 0.00192 * 2828.25 / (0.12 * 460)
    for capacity in (k.theta_um, k.theta_um_pl):
        jacketed = k.theta_um_frp_ec8(capacity(**COLUMN_62), t_f=0.24, **JACKET_62)
        assert jacketed == pytest.approx(capacity(**COLUMN_62 | {"rho_s": 0.002 + as_hoops}))


def test_the_plastic_part_takes_diagonal_bars_and_old_detailing():
    found = k.theta_um_pl(**SECTION, ls=1.5, rho_d=0.01, pre_1985=True, gamma_rd=1.8)
    assert found == pytest.approx(0.025241 * 1.275 / 1.2 / 1.8, rel=1e-4)


def test_the_usable_strength_follows_the_fibres():
    found = k.ffe_ec8(
        250, 0, 28, 100_000, 1800, ["carbon", "aramid", "glass", "glass"], [None, None, None, 0.01]
    )
    assert found == pytest.approx([1500, 1500, 1800, 1000])


def test_past_its_peak_the_empirical_relation_warns_and_never_falls_under_the_bare_member():
    with pytest.warns(k.MethodWarning, match="past 0.741 mm"):
        found = k.theta_um_frp_ec8(0.05, t_f=[0.7407, 1, 5], **JACKET_62)
    assert found[0] == pytest.approx(0.05 * 25 ** (0.56964 / 2.8))
    assert found[0] > found[1] > found[2] == 0.05


def test_layers_that_step_over_the_peak_are_refused_though_a_thickness_would_do():
    assert 0.5 < k.frp_thickness_ec8(0.095, 0.05, **JACKET_62) < 0.741
    with pytest.raises(k.InputError, match=r"theta_d = 0.095 rad is out of reach .* gives is 0.0898 rad"):
        k.frp_layers_ec8(0.095, 0.05, t_ply=0.5, **JACKET_62)


@given(st.floats(0.8, 2.6), st.floats(0.15, 1), st.floats(8, 50), plies, st.sampled_from(["carbon", "glass"]))
def test_the_empirical_inverse(gain, alpha_f, fc, t_ply, fibre):
    bare = k.theta_um_wall(0.04)
    jacket = JACKET_62 | {"theta_um": bare, "alpha_f": alpha_f, "fc": fc, "fibre": fibre}
    layers = partial(k.frp_layers_ec8, **jacket, t_ply=t_ply)
    assert_fewest_layers(
        lambda t_f: k.theta_um_frp_ec8(**jacket, t_f=np.minimum(t_f, 99)), layers, gain * bare, t_ply
    )
    if 1.05 < gain < 25 ** (alpha_f / 2.8):
        least = k.frp_thickness_ec8(gain * bare, **jacket)
        reached = k.theta_um_frp_ec8(**jacket, t_f=least)
        if least == 0.005:  # the thinnest jacket that t_f accepts
            assert reached >= gain * bare
        else:
            assert reached == pytest.approx(gain * bare, rel=1e-12)


def test_example_63():
    alpha_f = k.alpha_frp(300, 400, 25, 1525)
    least = k.frp_thickness_tastani(4, 300, alpha_f, 11, 3150)
    assert (alpha_f, least) == pytest.approx((0.477, 0.349), abs=5e-4)
    assert k.jacket_layers(least, 0.12) == 3
    assert k.mu_theta_tastani(300, [alpha_f, 0.48], 0.36, 11, 3150) == pytest.approx([4.126, 4.15], abs=1e-3)


@given(st.floats(1, 12), st.floats(0.2, 1), plies)
def test_the_inverse_of_tastani(target, alpha_f, t_ply):
    jacket = {"b": 300, "alpha_f": alpha_f, "fc": 16, "ffe": 3000}
    assert_fewest_layers(
        lambda t_f: k.mu_theta_tastani(**jacket, t_f=np.minimum(t_f, 99)),
        lambda target: k.jacket_layers(k.frp_thickness_tastani(target, **jacket), t_ply),
        target,
        t_ply,
    )


def test_the_plastic_hinge_agrees_with_a_stress_block():
    def out_of_balance(x):
        bars = ((603.186, 344), (603.186, 56), (402.124, 200))
        steel = sum(area * np.clip(200_000 * 0.02 * (1 - depth / x), -460, 460) for area, depth in bars)
        return (1 - 2 / (3 * 20)) * 400 * x * 18.4 + steel - 716_800

    phi_u, length = 20 / brentq(out_of_balance, 10, 400), 0.15 + 0.068 + 0.24 * 16 * 0.46 / math.sqrt(18.4)
    plastic = (phi_u - 0.0088936) * length
    found = partial(k.theta_um_hinge, **MEMBER, eps_ccu=0.02)
    assert found() == pytest.approx(0.0083143 + plastic * (1 - 0.5 * length / 1.5), rel=1e-5)
    assert found(theta_y=0.01, k_hinge=0, gamma_rd=2) == pytest.approx((0.01 + plastic) / 2, rel=1e-5)
    assert found(l_pl=0.3) == pytest.approx(0.0083143 + (phi_u - 0.0088936) * 0.27, rel=1e-5)


@given(st.floats(0.002, 0.16), st.floats(-100, 3400), st.floats(0.2, 1), plies, st.floats(0.02, 0.1))
def test_the_inverse_of_the_plastic_hinge(target, axial, alpha_f, t_ply, eps_su):
    member, fabric = (
        MEMBER | {"axial": axial, "eps_su": eps_su},
        {"alpha_f": alpha_f, "ef": 230_000, "ffe": 3000},
    )

    def capacity(t_f):
        strain = where_it_has_a_value(k.fib_eps_ccu, b=400, h=400, fc=18.4, ec=27_403, t_f=t_f, **fabric)
        return where_it_has_a_value(k.theta_um_hinge, **member, eps_ccu=strain)

    assert_fewest_layers(
        capacity, partial(k.frp_layers_hinge, **member, **fabric, t_ply=t_ply), target, t_ply
    )


@pytest.mark.parametrize("axial", [0, 716.8, 3300])
def test_the_strain_and_the_thickness_of_the_plastic_hinge_give_the_target_back(axial):
    member, fabric = MEMBER | {"axial": axial}, {"alpha_f": 0.5, "ef": 230_000, "ffe": 3000}
    target = k.theta_um_hinge(**member, eps_ccu=0.015)
    assert k.eps_ccu_hinge(target, **member) == pytest.approx(0.015, rel=1e-9)
    least = k.frp_thickness_hinge(target, **member, **fabric)
    assert k.fib_eps_ccu(400, 400, t_f=least, fc=18.4, ec=27_403, **fabric) == pytest.approx(0.015, rel=1e-9)


def test_no_jacket_helps_once_the_bars_break_first():
    member = MEMBER | {"eps_su": 0.02}
    with pytest.raises(k.InputError, match=r"out of reach \(plastic hinge\)") as refusal:
        k.eps_ccu_hinge(0.08, **member)
    assert most_in(refusal.value) == pytest.approx(k.theta_um_hinge(**member, eps_ccu=0.1), abs=1e-4)


def test_example_64():
    def thickness(alpha_f, lap=250):
        return k.frp_thickness_lap(300, 400, alpha_f, 16, 230, lap, 350, 30, 220, 240_000, 2600)

    assert k.crack_path(16, 30, [220, 150, 50]) == pytest.approx([130, 130, 117], abs=0.2)
    # The publication takes αf as 0.48, Ab as 200 and pc as 130.
    assert thickness(0.48) * (200 / k.bar_area(16)) * (130.11 / 130) == pytest.approx(0.645, abs=5e-4)
    assert k.jacket_layers(thickness(0.48), 0.13) == 5
    assert k.jacket_layers(thickness(k.alpha_frp(300, 400, 25, 1525)), 0.13) == 6
    assert thickness(0.48, [350, 600]).tolist() == [0, 0]


def test_a_jacket_shortens_the_least_lap_only_if_it_is_high_enough():
    bare = 0.3 * 16 * 400 / 4
    assert k.lap_min(16, 16, 400, 400, [None, 0.49, 0.5]) == pytest.approx([bare, bare, bare / 1.5])
    with pytest.raises(k.InputError, match="give lap too"):
        k.lap_min(16, 16, 400, jacket_height=0.6)


@pytest.mark.parametrize("lap", [300, 500, 900])
def test_a_lap_doubles_the_compression_steel_and_a_short_one_lowers_fy(lap):
    lapped = SECTION | {"as_2": 2 * 603.186, "fy": 460 * min(1, lap / 500)}
    splice, ec = {"lap": lap, "lap_min": 500}, 27_403
    moment = k.m_y_lap(**SECTION, ec=ec, **splice)
    assert moment == pytest.approx(k.m_y(**lapped, ec=ec))
    shear_term = 0.0014 * (1 + 1.5 * 0.4 / 1.5) * (moment / 188.70 - 1)
    assert k.theta_y_lap(**MEMBER, **splice) == pytest.approx(
        k.theta_y(**MEMBER | lapped) + shear_term, rel=1e-4
    )
    found = k.theta_um_pl_lap(**SECTION, ls=1.5, **splice, lap_u_min=800)
    assert found == pytest.approx(0.025241 * 2**0.3 * min(1, lap / 800), rel=1e-4)


@given(st.floats(0.005, 0.045), st.floats(250, 1800), st.integers(4, 16), plies)
def test_the_inverse_of_the_rotation_at_a_lap(target, lap, bars, t_ply):
    splice, fabric = {"db": 16, "fc": 18.4, "fy": 460, "bars": bars, "b": 400}, (230_000, 3800, "carbon")

    def capacity(t_f):
        t_f = np.minimum(t_f, 99)
        needed = k.lap_u_min_frp(**splice, t_f=t_f, ffe=k.ffe_ec8(400, t_f, 18.4, *fabric))
        return 0.008 + 0.031 * np.minimum(1, lap / needed)

    def layers(target):
        return k.frp_layers_lap_rotation(target, 0.008, 0.031, *splice.values(), lap, t_ply, *fabric)

    assert_fewest_layers(capacity, layers, target, t_ply)


# fmt: off
JUST_REACHED = [
    (k.frp_layers_lap_rotation, 0.008 + 0.031, {
        "theta_y": 0.008, "theta_um_pl": 0.031, "db": 16, "fc": 18.4, "fy": 460, "bars": 4, "b": 400, "lap": 276,
        "t_ply": 0.25, "ef": 230_000, "fu": 3800, "fibre": "carbon"}),
    (k.frp_thickness_ec8, 0.05 * 25 ** (0.56964 / 2.8), JACKET_62 | {"theta_um": 0.05}),
    (k.eps_ccu_hinge, k.theta_um_hinge(**MEMBER, eps_su=0.02, eps_ccu=0.1), MEMBER | {"eps_su": 0.02}),
]
# fmt: on


@pytest.mark.parametrize(("inverse", "most", "member"), JUST_REACHED, ids=["lap", "empirical", "hinge"])
def test_the_most_there_is_can_be_the_target_and_a_hair_more_cannot(inverse, most, member):
    assert inverse(most, **member) > 0
    with pytest.raises(k.InputError, match="out of reach"):
        inverse(most * (1 + 1e-7), **member)


def test_example_65():
    least = k.frp_thickness_buckling(400, 0.48, 10, 230_000)
    assert least == pytest.approx(0.543, abs=5e-4)
    assert k.jacket_layers(least, 0.12) == 5


HOOPED = SECTION | {"ls": 1.5, "ec": 27_403, "rho_s": 0.00125664, "fyw": 253, "fu": 3000}


def test_the_jackets_shear_decays_with_that_of_the_hoops():
    share = 0.5 * (0.34 / 400) * 400 * 288 * 3000 / 1.5 / 1000
    found = partial(k.v_r_frp, **HOOPED, t_f=0.17)
    assert found(mu_pl=[0, 5]) == pytest.approx([137.70 + share, 119.05 + 0.75 * share], abs=0.01)
    assert found(mu_pl=0, fibre_angle=45, k_shear=0.25, gamma_fd=3) == pytest.approx(
        137.70 + share / 8, abs=0.01
    )


@given(st.floats(50, 330), st.floats(0, 8), st.floats(1, 1.5), plies)
def test_the_inverse_of_shear(target, mu_pl, gamma_shear, t_ply):
    member = HOOPED | {
        "mu_pl": mu_pl,
        "gamma_shear": gamma_shear,
        "confidence_factor": 1.2,
        "fibre_angle": 10,
    }
    assert_fewest_layers(
        lambda t_f: k.v_r_frp(**member, t_f=np.minimum(t_f, 99)),
        lambda target: k.jacket_layers(k.frp_thickness_shear(target, **member), t_ply),
        target,
        t_ply,
    )


@pytest.mark.parametrize(("ls", "mu_pl", "crushing"), [(0.6, 0, 340.12), (0.6, 2, 326.51), (1.5, 2, 589.10)])
def test_no_jacket_takes_the_shear_past_crushing(ls, mu_pl, crushing):
    member = HOOPED | {"ls": ls, "mu_pl": mu_pl}
    assert k.v_r_frp(**member, t_f=3) == pytest.approx(crushing, abs=0.01)
    just_enough = k.frp_thickness_shear(crushing - 0.01, **member)
    assert k.v_r_frp(**member, t_f=just_enough) == pytest.approx(crushing - 0.01)
    with pytest.raises(k.InputError, match=f"crushes diagonally at {crushing:.1f} kN"):
        k.frp_thickness_shear(crushing + 0.01, **member)


def test_a_wall_has_the_corrected_share_of_a_columns_rotation():
    assert k.theta_um_wall(0.05) == pytest.approx(0.029)


def test_an_oblong_jacket_presses_less_on_a_lap():
    lapped = {"db": 16, "fc": 18.4, "fy": 460, "bars": 8, "b": 400}
    term = 0.4 * 4 / 8 * (2 * 0.34 / 400) * 2680 / 18.4
    found = k.lap_u_min_frp(**lapped, t_f=0.34, ffe=2680, alpha_f=0.4)
    assert found == pytest.approx(16 * 460 / ((1.05 + 14.5 * term) * 18.4**0.5))
    fabric = {"ef": 230_000, "fu": 3800, "fibre": "carbon"}
    t_f = k.frp_thickness_lap_rotation(0.02, 0.008, 0.031, **lapped, lap=400, **fabric, alpha_f=0.4)
    needed = k.lap_u_min_frp(**lapped, t_f=t_f, ffe=k.ffe_ec8(400, t_f, 18.4, **fabric), alpha_f=0.4)
    assert 0.008 + 0.031 * 400 / needed == pytest.approx(0.02)
