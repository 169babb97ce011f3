"""Slender columns, against the worked example and a search over brute-force fibres."""

import numpy as np
import pytest

import kanepe_xl as k
from support.fibres import (
    SECTION,
    STRAINS,
    WORKED,
    Fibres,
    in_a_spreadsheet,
    moment_scale,
    only,
    random_sections,
    rows,
)

COLUMN = WORKED | {"l_0": 6}
LOAD = ("b", "h", "d_1", "fcd", "fyd", "axial", "l_0", *STRAINS)


def random_columns(seed, count, symmetric):
    case = random_sections(seed, count, symmetric, least=0)
    if symmetric:
        case["as_v"] = np.zeros(count)
        case = rows(case, ~k.m_rd.evaluate(k.m_rd.bind([], case)).failed)
    ratio = 10 ** np.random.default_rng(seed).uniform(1, 2.3, len(case["h"]))
    return case | {"l_0": ratio * case["h"] / 12**0.5 / 1000}


def standing(case):
    return rows(case, k.m1_max(**case) > 1e-3 * moment_scale(case))


def section_of(case):
    return only(case, *SECTION, *STRAINS, "axial")


COLUMNS = random_columns(5, 400, symmetric=False)
SYMMETRIC = standing(random_columns(6, 400, symmetric=True))


@pytest.mark.parametrize(
    ("axial", "l_0", "expected"),
    [
        (400, 6, 106.326),
        (400, 9, 89.251),
        (400, 12, 65.347),
        (1000, 6, 94.092),
        (1000, 9, 61.68),
        (1500, 6, 48.53),
        (1500, 9, 18.612),
    ],
)
def test_m1_max_check_values(axial, l_0, expected):
    assert k.m1_max(**WORKED | {"axial": axial, "l_0": l_0}) == pytest.approx(expected, rel=1e-4)


def test_the_rest_of_the_worked_example():
    fcd, fyd = WORKED["fcd"], WORKED["fyd"]
    assert k.slenderness(400, 6) == pytest.approx(51.96, abs=0.005)
    assert k.e_a(6, 3) == 20
    assert k.as_tot_slender(300, 400, 40, fcd, fyd, 400, 6, 98) == pytest.approx(1049.7, abs=0.05)
    assert k.m1_max(**COLUMN | {"as_1": 575, "as_2": 575}) / 800 == pytest.approx(0.1292, abs=5e-5)
    assert k.phi_approx(400, 40, fyd) == pytest.approx(0.010735, abs=5e-7)
    assert k.e_2_approx(400, 40, fyd, 6) == pytest.approx(38.6, abs=0.05)


def test_under_a_high_force_the_maximum_is_at_neither_yield_nor_failure():
    section = WORKED | {"axial": 1500}
    phi = k.e_2_max(**section, l_0=9) / 8100
    assert 0.2 < phi / k.phi_u(**section) < 0.5
    assert k.m_at_phi(**section, phi=phi) - 1500 * 8.1 * phi == pytest.approx(18.612, abs=5e-4)


def test_no_curvature_of_the_fibres_gives_more_and_one_gives_as_much():
    case = rows(COLUMNS, slice(150))
    fibres, found, scale = Fibres(case, 60), k.m1_max(**case), moment_scale(case)
    phi = k.phi_u(**section_of(case)) * np.linspace(0, 1, 100)[:, None] ** 2
    first_order = fibres.moment(phi) - case["axial"] * case["l_0"] ** 2 / 10 * phi
    best = np.where(first_order.argmax(0) > 0, first_order.max(0), 0)
    assert ((found - best) / scale).min() > -2e-5
    stable = rows(case, found > 0)
    deflection = k.e_2_max(**stable) / 1000
    carried = Fibres(stable).moment(10 * deflection / stable["l_0"] ** 2) - stable["axial"] * deflection
    assert abs((carried - found[found > 0]) / moment_scale(stable)).max() < 1e-5
    assert 10 < (found == 0).sum() < 100


def test_m1_max_is_within_m_rd_and_falls_with_the_length():
    found = k.m1_max(**COLUMNS | {"l_0": COLUMNS["l_0"] * np.array([[0.5], [1], [1.01], [2]])})
    slack = 1e-9 * moment_scale(COLUMNS)
    assert (found[0] <= np.maximum(k.m_rd(**section_of(COLUMNS)), 0) + slack).all()
    assert (np.diff(found, axis=0) <= slack).all()


@pytest.mark.parametrize("changes", [{"axial": 0}, {"axial": -200}, {"k_1": 0}])
def test_without_a_second_order_moment_it_is_m_rd(changes):
    assert k.m1_max(**COLUMN | changes) == pytest.approx(k.m_rd(**WORKED | only(changes, "axial")))


@pytest.mark.parametrize("as_1", [WORKED["as_1"], 300])
def test_an_unstable_column_carries_nothing(as_1):
    unstable = WORKED | {"as_1": as_1, "axial": 1500, "l_0": 15}
    with pytest.warns(k.MethodWarning, match="unstable under its axial force alone"):
        assert k.m1_max(**unstable) == 0
    with pytest.raises(k.InputError, match="unstable"):
        k.e_2(**unstable, m_1=0)


def test_a_column_past_the_method_is_warned_of():
    with pytest.warns(k.MethodWarning, match="exact method"):
        k.m1_max(**COLUMN | {"l_0": 20})


def test_the_deflection_is_in_equilibrium():
    m_1 = k.m1_max(**SYMMETRIC) * np.random.default_rng(0).uniform(0, 1, len(SYMMETRIC["h"]))
    deflection = k.e_2(**SYMMETRIC, m_1=m_1)
    internal = Fibres(SYMMETRIC).moment(deflection / 100 / SYMMETRIC["l_0"] ** 2)
    external = m_1 + SYMMETRIC["axial"] * deflection / 1000
    assert abs((internal - external) / moment_scale(SYMMETRIC)).max() < 1e-5
    assert (deflection < k.e_2_max(**SYMMETRIC)).all()
    with pytest.raises(k.InputError, match=r"m_1 = 107 kNm .* 0\.00 to 106\.33 kNm"):
        k.e_2(**COLUMN, m_1=107)


def test_the_least_steel_is_the_steel_that_gave_the_moment():
    found = k.as_tot_slender(**only(SYMMETRIC, *LOAD), m_1=k.m1_max(**SYMMETRIC))
    assert found == pytest.approx(2 * SYMMETRIC["as_1"], rel=1e-6)
    assert k.as_tot_slender(**only(COLUMN, *LOAD), m_1=20) == 0
    with pytest.raises(k.InputError, match="over 20%"):
        k.as_tot_slender(**only(COLUMN, *LOAD), m_1=98_000)


def test_an_array_gives_what_its_elements_give():
    each = [k.m1_max(**rows(COLUMNS, index)) for index in range(40)]
    assert k.m1_max(**COLUMNS)[:40] == pytest.approx(each, rel=1e-9)


@pytest.mark.parametrize(
    ("function", "case", "safe"),
    [
        (k.m1_max, standing(COLUMNS), -1),
        (k.e_2, SYMMETRIC | {"m_1": 0.8 * k.m1_max(**SYMMETRIC)}, 1),
        (k.as_tot_slender, only(SYMMETRIC, *LOAD) | {"m_1": k.m1_max(**SYMMETRIC)}, 1),
    ],
    ids=lambda value: getattr(value, "name", ""),
)
def test_a_spreadsheet_is_close_and_on_the_safe_side(function, case, safe):
    margin = safe * (in_a_spreadsheet(function, case) / function(**case) - 1)
    assert margin.min() > -1e-8
    assert margin.max() < 5e-3


@pytest.mark.parametrize(
    ("axial", "ratio", "expected"),
    [
        (400, 33, "none"),
        (400, 34, "model_column"),
        (1000, 24.9, "none"),
        (1000, 25.1, "model_column"),
        (400, 167, "model_column"),
        (400, 168, "exact"),
        (400, 201, "not_allowed"),
        (100, 201, "not_allowed"),
        (-100, 150, "none"),
    ],
)
def test_which_check_applies(axial, ratio, expected):
    assert k.slender_check(300, 400, WORKED["fcd"], axial, ratio * 0.4 / 12**0.5) == expected


def test_eccentricities():
    assert k.e_a(18, 9) == pytest.approx(30)
    euler = 10 * 30.5e6 * 0.0016 / 81
    assert k.e_creep(300, 400, 30_500, 9, 100, 200, 2) == pytest.approx(100 * np.expm1(480 / (euler - 240)))
    with pytest.raises(k.InputError, match="buckles the column by itself"):
        k.e_creep(300, 400, 30_500, 9, 100, 6000, 2)
    matters = k.creep_matters(400, [9, 8, 9, 9], [100, 100, 800, 100], [200, 200, 200, 50], 280)
    assert list(matters) == [1, 0, 0, 0]
    assert list(k.biaxial_split(300, 400, [204, 200, 0, 4, 0], [30, 30, 30, 30, 0])) == [1, 0, 1, 1, 1]


def test_the_optional_factors():
    assert k.k_1_reduced([10, 15, 25, 35, 60]) == pytest.approx([0, 0, 0.5, 1, 1])
    assert k.k_2_reduced(**WORKED | {"axial": [400, 1500]}) == pytest.approx([1, 619.61 / 1319.61], rel=1e-5)
