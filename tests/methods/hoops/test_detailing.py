"""Eurocode 8's demands on a new column, and ductility."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kanepe_xl as k

REQUIREMENTS = ["confinement", "omega_wd", "bar_distance", "spacing", "diameter", "axial"]
# fmt: off
WORKED = {
    "ductility_class": "dcm", "hoop_layout": "diamond", "b": 400, "h": 400, "hoop_cover": 30, "hoop_db": 8,
    "db": 16, "fcd": 20 / 1.5, "fyd": 500 / 1.15, "fywd": 500 / 1.15, "nu_d": 0.4, "mu_phi": 6.8,
}
# fmt: on


def failed(column, spacing):
    verdicts = k.ec8_hoop_check(["all", *REQUIREMENTS], hoop_spacing=spacing, **column)
    assert (verdicts[0] == "fail") == ("fail" in verdicts[1:])
    return [name for name, verdict in zip(REQUIREMENTS, verdicts[1:], strict=True) if verdict == "fail"]


def test_the_worked_column_fails_on_confinement_alone():
    mu_phi = k.ec8_mu_phi(3.9, 0.6, 0.5)
    assert k.ec8_alpha_omega_wd(mu_phi, 0.4, 500 / 1.15, 400, 332) == pytest.approx(0.17872, abs=5e-6)
    assert failed(WORKED, 100) == ["confinement"]
    assert k.ec8_hoop_spacing(**WORKED) == 95


def test_a_stiff_building_needs_more_ductility():
    assert k.ec8_mu_phi(3, [0.25, 0.5, 1], 0.5) == pytest.approx([9, 5, 5])


@pytest.mark.parametrize(
    ("change", "spacing", "name"),
    [
        ({"nu_d": 0.05, "fcd": 50, "hoop_db": 6}, 100, "omega_wd"),
        ({"ductility_class": "dch"}, 90, "bar_distance"),
        ({"nu_d": 0.1}, 130, "spacing"),
        ({"nu_d": 0.1, "hoop_db": 5}, 100, "diameter"),
    ],
)
def test_each_check_has_its_own_verdict(change, spacing, name):
    assert failed(WORKED | change, spacing) == [name]


def test_the_limits_of_the_two_classes():
    classes = [["dcm"], ["ΚΠΥ"]]
    assert k.ec8_omega_wd_min(classes, [True, False]).tolist() == [[0.08, 0], [0.12, 0.08]]
    assert k.ec8_bar_distance_limit(classes).tolist() == [[200], [150]]
    assert k.ec8_spacing_limit(classes, [240, 600, 600], [20, 25, 14]).tolist() == [
        [120, 175, 112],
        [80, 125, 84],
    ]
    assert k.ec8_hoop_db_min(classes, [14, 25, 25], 400, [400, 500, 100]).tolist() == [[6, 6, 6], [6, 10, 20]]


def test_the_least_confinement_is_on_omega_wd_without_alpha():
    column = WORKED | {"nu_d": 0.05, "hoop_db": 6, "fcd": 25}
    assert 0.08 < k.hoop_omega_wd("diamond", 400, 400, 30, 6, 100, 25, column["fywd"]) < 0.11
    assert failed(column, 100) == []


@st.composite
def columns(draw):
    layout = draw(st.sampled_from(["single", "diamond", "cross_ties", "circular", "spiral"]))
    sides = st.integers(200, {"single": 290, "diamond": 480}.get(layout, 900))
    b = draw(sides)
    h = b if layout in ("circular", "spiral") else draw(sides)
    return WORKED | {
        "ductility_class": draw(st.sampled_from(["dcm", "dch"])),
        "hoop_layout": layout,
        "b": b,
        "h": h,
        "hoop_db": draw(st.sampled_from([8, 10, 12, 6])),
        "db": draw(st.sampled_from([14, 16, 20, 25])),
        "fcd": draw(st.floats(10, 60)),
        "nu_d": draw(st.floats(-0.1, 0.55)),
        "mu_phi": draw(st.floats(1, 25)),
        "at_base": draw(st.booleans()),
        "legs_b": b // 150 + 1,
        "legs_h": h // 150 + 1,
    }


@settings(max_examples=300)
@given(columns())
def test_the_spacing_found_passes_and_5_mm_more_fails(column):
    try:
        spacing = k.ec8_hoop_spacing(**column)
    except k.InputError as refusal:
        assert "No spacing passes" in str(refusal)
        assert set(k.ec8_hoop_check("all", hoop_spacing=range(15, 180, 5), **column)) == {"fail"}
    else:
        assert spacing % 5 == 0 and failed(column, spacing) == [] and failed(column, spacing + 5) != []


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"hoop_layout": "single"}, "308 mm apart, over 200 mm"),
        ({"ductility_class": "dch", "db": 25, "b": 380, "h": 380}, "under the least diameter, 10.0 mm"),
        ({"mu_phi": 200}, "confine too little"),
    ],
)
def test_where_no_spacing_passes_it_says_what_to_change(change, words):
    with pytest.raises(k.InputError, match=words):
        k.ec8_hoop_spacing(**WORKED | change)


def test_the_smaller_side_sets_the_demand_whichever_it_is():
    column = WORKED | {"hoop_layout": "cross_ties", "legs_b": 4, "legs_h": 4}
    assert k.ec8_hoop_spacing(**column | {"b": 250, "h": 600}) == k.ec8_hoop_spacing(
        **column | {"b": 600, "h": 250}
    )


def test_tension_is_warned_of():
    with pytest.warns(k.MethodWarning, match="Check the sign"):
        k.ec8_hoop_spacing(**WORKED | {"nu_d": -0.4})


@pytest.mark.parametrize(("ductility_class", "limit"), [("dcm", 0.65), ("dch", 0.55)])
def test_no_hoops_make_up_for_too_much_axial_force(ductility_class, limit):
    column = WORKED | {"ductility_class": ductility_class, "hoop_db": 14, "hoop_cover": 35, "nu_d": limit}
    assert failed(column, 60) == []
    column["nu_d"] += 0.01
    assert failed(column, 60) == ["axial"]
    with pytest.raises(k.InputError, match="section must be larger"):
        k.ec8_hoop_spacing(**column)


@pytest.mark.parametrize(
    ("steel", "verdicts"),
    [
        ((1.15, 0.075, 1.25), "pass pass"),
        ((1.35, 0.2, 1), "pass pass"),
        ((1.10, 0.08, 1.2), "fail pass"),
        ((1.2, 0.07, 1.2), "fail pass"),
        ((1.2, 0.08, 1.30), "fail pass"),
        ((1.09, 0.08, 1.2), "fail fail"),
        ((1.36, 0.08, 1.2), "fail fail"),
        ((1.2, 0.069, 1.2), "fail fail"),
        ((1.2, 0.08, 1.31), "fail fail"),
    ],
)
def test_the_limits_on_the_steel(steel, verdicts):
    assert " ".join(k.steel_check(["ec8", "ekos"], *steel)) == verdicts


def test_a_strain_in_per_cent_is_refused():
    with pytest.raises(k.InputError, match=r"eps_uk = 7\.5"):
        k.steel_check("ec8", 1.2, 7.5, 1.1)


@given(st.floats(1, 10))
def test_the_reduced_force_keeps_the_displacement_or_the_energy(mu):
    by_displacement, by_energy = k.reduced_force(100, mu, ["displacement", "energy"])
    assert by_displacement * mu == pytest.approx(100)
    assert by_energy**2 * (0.5 + (mu - 1)) == pytest.approx(0.5 * 100**2)


def test_the_first_estimate_and_its_range():
    assert k.mu_phi_estimate(0.1, 0.012, 0.008, 20, 500, 0.01, 0.5) == pytest.approx(
        1.2 * 4 * (0.6 / 0.3 - 1)
    )
    for nu in (0, 0.6):
        with pytest.raises(k.InputError, match=r"between 0 and 0\.6"):
            k.mu_phi_estimate(nu, 0.01, 0.01, 20, 500)
    with pytest.warns(k.MethodWarning, match="fails before the steel yields"):
        k.mu_phi_estimate(0.5, 0.01, 0.01, 20, 500)
