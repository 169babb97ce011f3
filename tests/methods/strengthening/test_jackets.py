"""Jackets: their check values, and that the one offered is the lightest that passes."""

import numpy as np
import pytest

import kanepe_xl
from kanepe_xl.methods.assessment import data
from kanepe_xl.methods.confinement.sizing import counted_layers
from kanepe_xl.methods.strengthening import fabrics, takeoff
from kanepe_xl.methods.strengthening.check import with_jacket
from kanepe_xl.methods.strengthening.least import REASONS, by_column, least_jackets
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS, Jacket, means_from
from support.old_columns import COLUMNS, assessed, random_columns

RANGES = {
    "steel": range(250, 45, -5),
    "carbon": range(1, 11),
    "glass": range(1, 11),
    "concrete": range(100, 45, -5),
}


def fitted(values, technique, amount, for_rotation=None, standing=None):
    standing = standing or assessed(values)
    jacket = Jacket(technique, **{AMOUNT_FIELDS[technique].name: amount})
    rotation = standing.fails_in_rotation if for_rotation is None else for_rotation
    return with_jacket(standing, jacket, data.factors_from(values), means_from(values), rotation)


def least(values, *over_cases):
    return least_jackets(assessed(values), data.factors_from(values), means_from(values), *over_cases)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("A", (1.2078, 0.7608, 1.0052, 0.4778, 0.9822, 0.7106)),
        ("B", (1.3203, 0.8690, 1.1820, 0.4489, 0.8751, 0.7698)),
        ("C", (0.9879, 1.4674, 0.7721, 1.1140, 0.8812, 1.5292)),
    ],
)
def test_a_jacket_has_its_check_ratios(name, expected):
    jackets = ("steel", 100), ("carbon", 2), ("concrete", 100)
    found = [fitted(COLUMNS[name], *jacket).verdict.h for jacket in jackets]
    assert [r for h in found for r in (h.ratio_rotation, h.ratio_shear)] == pytest.approx(expected, abs=6e-5)


@pytest.mark.parametrize(
    ("name", "expected"), [("A", {"glass": 6, "concrete": 100}), ("B", {"concrete": 100}), ("C", {})]
)
def test_what_passes_before_the_further_demands(name, expected):
    passing = {
        technique: [amount for amount in amounts if fitted(COLUMNS[name], technique, amount, False).passes]
        for technique, amounts in RANGES.items()
    }
    assert {technique: amounts[0] for technique, amounts in passing.items() if amounts} == expected


@pytest.mark.parametrize(
    "settings", [{}, {"code": "ec8", "performance_level": "c"}, {"performance_level": "a"}]
)
def test_the_jacket_offered_is_the_lightest_that_passes_in_every_case(settings):
    count = 150
    columns = {name: np.repeat(values, 2) for name, values in random_columns(count, seed=2).items()}
    other = random_columns(count, seed=3)
    columns["axial"][1::2] *= 0.5
    columns["theta_d_h"][1::2] *= other["axial"] / other["axial"].mean()
    values, over_cases = columns | settings, by_column(np.repeat(np.arange(count), 2))
    standing = assessed(values)
    fails, for_rotation = over_cases(standing.ratio > 1), over_cases(standing.fails_in_rotation)
    for technique, found in least(values, over_cases).items():
        lightest = np.zeros(2 * count)
        for amount in reversed(RANGES[technique]):
            fit = fitted(values, technique, amount, for_rotation, standing)
            lightest = np.where(fails & ~over_cases(~fit.passes), amount, lightest)
        assert found.amount.tolist() == lightest.tolist()
        assert 0 < np.count_nonzero(lightest) < np.count_nonzero(fails)
        assert ((found.reason == "not_needed") == ~fails).all() and set(found.reason) <= set(REASONS)


@pytest.mark.parametrize(
    ("values", "technique", "reason"),
    [
        (COLUMNS["A"] | {"lap": 250}, "carbon", "short_lap"),
        (COLUMNS["A"] | {"performance_level": "a"}, "steel", "stiffness"),
        (COLUMNS["C"], "carbon", "crushing"),
        (COLUMNS["A"] | {"radius": 120}, "glass", "no_room"),
        (COLUMNS["A"] | {"b": 200, "h": 900, "ls": 3, "theta_d": 0.014}, "steel", "unequal_sides"),
        (COLUMNS["A"], "carbon", "peak"),
        (COLUMNS["B"], "steel", "lapped_end"),
        (COLUMNS["A"] | {"theta_d": 0.02}, "steel", "rotation"),
        (COLUMNS["A"] | {"theta_d": 0.002}, "steel", "not_needed"),
    ],
)
def test_where_a_technique_cannot_do_it_there_is_a_reason_and_no_amount(values, technique, reason):
    assert least(values)[technique] == (0, reason)


def test_a_concrete_jacket_mends_a_lap_that_is_too_short():
    assert least(COLUMNS["A"] | {"lap": 250})["concrete"].amount == 100


def test_the_further_demands_are_those_of_the_other_sheets():
    values = COLUMNS["B"] | {"ls": 2, "theta_d": 0.03}
    member, theta_y = data.column_from(values).member, assessed(values).h.whole.theta_y
    strain = kanepe_xl.eps_cu_c(kanepe_xl.mu_phi(0.03, theta_y), 460, kanepe_xl.axial_ratio.of(member))
    omega = kanepe_xl.omega_wd_req(strain, kanepe_xl.alpha_cage(400, 400, 50, 50), "steel")
    spacing = kanepe_xl.strap_spacing(omega, 400, 400, 25, 4, 235 / 1.15, 16 / 1.5)
    assert fitted(values, "steel", spacing).further == pytest.approx((1, 0, 0))
    omega = kanepe_xl.omega_wd_req(strain, kanepe_xl.alpha_n(400, 400, 30, 30), "carbon")
    alpha_f = kanepe_xl.alpha_frp(400, 400, 30, member.as_tot)
    needed = (
        kanepe_xl.frp_thickness(omega, 400, 400, 3800, 16 / 1.5),
        kanepe_xl.frp_thickness_lap(
            400, 400, alpha_f, 16, 460, 480, kanepe_xl.lap_min(16, 18.4, 460), 48, 144, 230_000, 3230
        ),
        kanepe_xl.frp_thickness_buckling(400, alpha_f, 8, 230_000),
    )
    assert fitted(values, "carbon", 1).further == pytest.approx([t / 0.17 for t in needed])
    assert fitted(values | {"code": "ec8"}, "carbon", 1).further.ductility == 0
    assert fitted(values, "carbon", 1, for_rotation=False).further == (0, 0, 0)


def test_layers_count_as_the_confinement_sheet_counts_them():
    plies = np.linspace(0.1, 5.6, 200)
    layers = kanepe_xl.frp_layers(plies * 0.17 * 3800 / 1.2 / (10 * 100), 400, 400, 0.17, 3800, 10)
    assert (counted_layers(layers) >= plies).all() and (counted_layers(layers - 1) < plies).all()


def test_the_cage_functions_give_what_the_check_uses():
    values, straps = (
        COLUMNS["C"],
        {"strap_width": 25, "strap_thickness": 4, "strap_spacing": 100, "strap_fyk": 235},
    )
    before, after = assessed(values).b, fitted(values, "steel", 100).verdict.b.whole
    member, rho_s = before.capacity.column.member, before.capacity.rho_s
    caged = kanepe_xl.theta_um_cage.of(member, theta_um=before.whole.theta_u, b_p=50, h_p=50, **straps)
    share = kanepe_xl.v_cage.of(member, **straps)
    assert caged == pytest.approx(after.theta_u)
    assert kanepe_xl.v_r_factored.of(member, rho_s=rho_s, fyw=280, v_jacket=share) == pytest.approx(after.v_r)


def test_quantities_follow_the_height_that_is_jacketed():
    def used(values, technique, amount):
        column, jacket = (
            data.column_from(values),
            Jacket(technique, **{AMOUNT_FIELDS[technique].name: amount}),
        )
        over = takeoff.extent(column, technique, fitted(values, technique, amount).needs_whole_height)
        return tuple(over), {
            k: v for k, v in takeoff.quantities(column, jacket, means_from({}), over).items() if v
        }

    assert used(COLUMNS["A"], "glass", 6) == ((True, 2.7), {"glass_m2": pytest.approx(6 * 1.5 * 2.7)})
    over, cage = used(COLUMNS["A"] | {"hoop_db": 10, "hoop_spacing": 100}, "steel", 100)
    assert over == (False, 0.75)
    assert cage == pytest.approx(
        {"straps_kg": 2 * 9 * 1.5 * 0.785, "angles_kg": 2 * 0.75 * 4 * 475 * 0.00785}
    )
    # 400 × 650 with 10Φ18, and 28 hoops of 338 × 588.
    steel = (10 * 254.47 * 2700 + 28 * 1852 * 78.54) * 7850e-9
    assert used(COLUMNS["A"], "concrete", 100)[1] == pytest.approx(
        {"concrete_m3": 0.135 * 2.7, "rebar_kg": steel}, 1e-4
    )


def test_an_office_gives_its_own_fabrics():
    own = [
        {"name": "C 300", "fibre": "carbon", "t_ply": 0.167, "ef": 240_000, "fu": 4000},
        {"name": "C 600", "fibre": "άνθρακας", "t_ply": 0.333, "ef": 240_000, "fu": 4000},
        {"name": "G", "fibre": "glass", "t_ply": 0.35, "ef": 72_000, "fu": 2200},
    ]
    means = means_from({"fabrics": own, "carbon_fabric": "c 600", "glass_fu": 1900})
    assert (means.carbon.t_ply, means.glass.t_ply, means.glass.fu) == (0.333, 0.35, 1900)
    for wrong, words in (
        ({"fabrics": own[:2]}, "none of glass"),
        ({"fabrics": own, "carbon_fabric": "G"}, "'C 300', 'C 600'"),
        ({"fabrics": [*own, own[0]]}, "Two fabrics"),
        ({"fabrics": [own[0] | {"ef": 240}]}, "ef = 240 MPa"),
        ({"fabrics": [{"name": "X"}]}, "must have these"),
        ({"fabrics": "C 300"}, "is a list"),
    ):
        with pytest.raises(kanepe_xl.InputError, match=words):
            means_from(wrong)
    assert fabrics.fabric_of(fabrics.GENERIC, "glass", None)[2:] == (0.17, 70_000, 2000)
