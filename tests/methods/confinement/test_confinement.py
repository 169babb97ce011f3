"""Yield, failure and confinement: the worked example, an independent program, and properties."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import kanepe_xl as k
from support.columns import WORKED, designed
from support.reference import reference_columns

SECTION = (400, 400, 56, k.bar_area(16, 3), k.bar_area(16, 3), k.web_steel(16, 3))
LOADED = (*SECTION, 18.4, 460, 716.8)
FCD, FYWD = 16 / 1.5, 235 / 1.15


def printed(value, figures=5):
    return pytest.approx(value, rel=5 * 10**-figures)


def test_the_worked_example_at_yield():
    ec = k.concrete_modulus(16)
    assert (ec, k.xi_y(*LOADED, ec), k.phi_y(*LOADED, ec)) == printed((27403, 0.39506, 0.0088936))
    assert (k.m_y(*LOADED, ec), k.v_rc(*SECTION[:4], 18.4, 716.8)) == printed((188.70, 163.50))
    assert k.theta_y(*SECTION, 16, 18.4, 460, 716.8, 1.5, ec) == printed(0.0083143)
    assert k.theta_y(*SECTION, 16, 18.4, 460, 716.8, 1.5, 30_000) == printed(0.0078294)


def test_the_worked_example_by_both_routes():
    assert list(designed(WORKED).values())[:9] == printed(
        [0.0083143, 0.032538, 12.433, 0.015317, 0.21009, 0.29748, 64.40, 3, 1], figures=4
    )
    assert k.strap_spacing(0.21009, 400, 400, 25, 4, FYWD, FCD) == printed(91.19, 4)


def test_the_published_yield_rotation_gives_the_published_chain():
    result = designed(WORKED | {"theta_y": 0.011954})
    assert [result[key] for key in ("mu_phi", "eps_cu_c", "omega_wd_ductility", "carbon_layers")] == printed(
        [8.038, 0.009903, 0.11383, 2], figures=4
    )
    assert k.strap_spacing(result["omega_wd_ductility"], 400, 400, 25, 4, FYWD, FCD) == printed(168.3, 4)


@pytest.mark.parametrize(
    ("material", "fu", "omega_wd", "thickness"),
    [("carbon", 3800, 1.2377, 0.4169), ("γυαλί", 4000, 0.45345, 0.1451)],
)
def test_the_wraps_of_the_worked_example(material, fu, omega_wd, thickness):
    needed = k.omega_wd_req(designed(WORKED)["eps_cu_c"], 0.625, material)
    assert (needed, k.frp_thickness(needed, 400, 400, fu, FCD)) == printed((omega_wd, thickness), 4)


@pytest.mark.parametrize("function", [k.phi_y, k.m_y, k.theta_y, k.theta_um], ids=lambda f: f.name)
def test_it_agrees_with_streng(function):
    members = reference_columns("rotations_streng.csv")
    arguments = {p.name: members[p.name] for p in function.parameters if p.name in members}
    assert function(**arguments) == pytest.approx(members[function.name], rel=1e-6)


@given(st.floats(0.001, 12), st.floats(0.1, 0.5))
def test_the_layers_are_the_fewest_that_suffice(omega_wd, t_ply):
    needed = k.frp_thickness(omega_wd, 400, 500, 3800, FCD)
    enough = (n for n in range(1, 1000) if n * t_ply * (n**-0.25 if n >= 4 else 1) >= needed)
    assert k.frp_layers(omega_wd, 400, 500, t_ply, 3800, FCD) == next(enough) != 4


@given(st.floats(0.033, 0.1), st.floats(0.2, 0.9))
def test_route_2_fed_back_gives_its_target(theta_d, alpha):
    fyw = 1.15 * 235
    omega_wd = k.omega_wd_empirical(theta_d, k.theta_um(*LOADED, 1.5), alpha, 18.4, FCD, fyw, FYWD)
    rho_s = omega_wd * FCD / (2 * FYWD)
    if rho_s <= 0.06:
        assert k.theta_um(*LOADED, 1.5, alpha, rho_s, fyw) == pytest.approx(theta_d)


@given(st.floats(0.002, 0.1), st.floats(1.01, 1.5))
def test_a_larger_target_never_needs_less(theta_d, factor):
    small, large = (designed(WORKED | {"theta_d": target}) for target in (theta_d, theta_d * factor))
    assert large["strap_spacing"] <= small["strap_spacing"] <= 200
    assert all(large[key] >= small[key] for key in ("carbon_layers", "glass_layers"))


def test_a_wrap_is_one_layer_where_its_relation_gives_nothing():
    assert k.omega_wd_req(0.004, 0.6, "glass") == 0
    assert [k.frp_layers(0, 400, 400, 0.17, 4000, FCD, eps_cu_c=strain) for strain in (0.0035, 0.004)] == [
        0,
        1,
    ]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"b": 0.4}, "b = 0.4 mm is outside the accepted range: 50 to 10000 mm"),
        ({"ls": 1500}, "ls = 1500 m"),
        ({"ec": 30}, "ec = 30 MPa"),
        ({"d_1": 250}, "d_1 = 250 mm"),
        ({"axial": 716_800}, "squash load"),
        ({"axial": -700}, "no compression zone"),
        ({"as_1": 6.03, "as_2": 6.03, "as_v": 4.02}, "mm²"),
        ({"fc": np.array([18.4, np.nan])}, r"element \[1\]: fc = nan"),
    ],
)
def test_an_impossible_column_is_refused(change, words):
    with pytest.raises(k.InputError, match=words):
        k.theta_y(**k.theta_y.example_inputs | change)


def test_a_section_that_cannot_be_confined_is_refused():
    with pytest.raises(k.InputError, match="cannot confine"):
        k.alpha_cage(200, 1200, 50, 50)
    with pytest.raises(k.InputError, match="over half its side"):
        k.alpha_cage(200, 200, 120, 50)


def test_outside_the_range_of_a_method_there_is_a_result_and_a_warning():
    with pytest.warns(k.MethodWarning, match="under 0.2"):
        assert k.eps_cu_c(12, 460, 0.1) == k.eps_cu_c(12, 460, 0.2)
    with pytest.warns(k.MethodWarning, match="Past 2:1"):
        assert k.alpha_cage(250, 600, 50, 50) > 0
    with pytest.warns(k.MethodWarning, match="over 50 MPa"):
        assert k.theta_um(*SECTION, 80, 460, 716.8, 1.5) > 0
