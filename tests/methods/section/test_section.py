"""Section analysis, against its check values, structuralcodes' results and a brute-force fibre model."""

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
from support.reference import reference_columns

CASES = random_sections(seed=1, count=400)
SCALE = moment_scale(CASES)
YIELDING = rows(
    CASES,
    (CASES["as_1"] > 0) & (CASES["axial"] < k.axial_balanced(**only(CASES, *SECTION, "eps_cu", "alpha_cc"))),
)


def test_the_stress_block_is_that_of_the_published_formulas():
    e = np.linspace(0.01, 30, 200)
    alpha = np.where(e <= 2, e * (6 - e) / 12, (3 * e - 2) / (3 * e))
    ka = np.where(e <= 2, (8 - e) / (4 * (6 - e)), (e * (3 * e - 4) + 2) / (2 * e * (3 * e - 2)))
    assert k.block_alpha(e / 1000) == pytest.approx(alpha, rel=1e-11)
    assert k.block_ka(e / 1000) == pytest.approx(ka, rel=1e-11)
    assert k.block_alpha([0.0035, 0.01]) == pytest.approx([0.8095, 0.933], abs=5e-4)
    assert k.block_ka([0.0035, 0.01]) == pytest.approx([0.416, 0.468], abs=5e-4)


@pytest.mark.parametrize(
    ("function", "changes", "expected"),
    [
        (k.m_at_phi, {"phi": [0.002, 0.005, 0.01, 0.02]}, [46.0697, 79.7843, 120.6697, 127.1331]),
        (k.m_first_yield, {}, 119.986),
        (k.phi_first_yield, {}, 0.0094860),
        (k.m_rd, {}, 127.793),
        (k.phi_u, {}, 0.030104),
        (k.mu_phi_section, {}, 3.1735),
        (k.theta_pl_section, {}, 0.0074225),
        (k.m_rd, {"eps_cu": 0.01, "eps_su": [0.02, 0.088]}, [128.236, 128.266]),
        (k.phi_u, {"eps_cu": 0.01, "eps_su": [0.02, 0.088]}, [0.077729, 0.099167]),
        (k.mu_phi_section, {"eps_cu": 0.01, "eps_su": [0.02, 0.088]}, [8.194, 10.454]),
        (k.m_rd, {"axial": [-300, 1700, 1900, 2000, 2100]}, [20.5766, 62.5174, 32.9667, 18.0544, 2.9265]),
    ],
)
def test_check_values(function, changes, expected):
    assert function(**WORKED | changes) == pytest.approx(expected, rel=2e-5)


@pytest.mark.parametrize("axial", [-419.62, 2119.62])
def test_a_force_past_the_limits_is_refused_with_the_limits(axial):
    for function in (k.m_rd, k.phi_u, k.x_u, k.failure_pivot, k.m_phi_curve):
        with pytest.raises(k.InputError, match=r"axial = .* kN .* -419\.61 to 2119\.61 kN"):
            function(**WORKED | {"axial": axial})


@pytest.mark.parametrize("d_1", [20, 40])
def test_the_knee_of_a_symmetric_section_is_at_the_published_ratio(d_1):
    nu = 0.41355 + np.array([-1e-5, 0, 1e-5])
    assert k.m_rd(**WORKED | {"d_1": d_1, "axial": nu * 2000}).argmax() == 1


def test_structuralcodes_agrees():
    table = reference_columns("sections_structuralcodes.csv")
    case = only(table, *SECTION, "axial")
    assert k.m_rd(**case) == pytest.approx(table["m_rd"], rel=1e-4)
    assert k.phi_u(**case) == pytest.approx(table["phi_u"], rel=1e-4)


def test_failure_is_in_equilibrium_and_at_the_pivot_that_is_named():
    fibres, phi = Fibres(CASES, 400), k.phi_u(**CASES)
    top = k.x_u(**CASES) * phi / 1000
    axial, moment = fibres.forces(top, phi)
    assert abs((axial - CASES["axial"]) * CASES["h"] / 1000 / SCALE).max() < 2e-6
    assert abs((moment - k.m_rd(**CASES)) / SCALE).max() < 2e-6
    usage = fibres.usage(top, phi)
    assert usage.max(0) == pytest.approx(1, abs=1e-9)
    assert ["ABC"[pivot] for pivot in usage.argmax(0)] == list(k.failure_pivot(**CASES))
    assert set(usage.argmax(0)) == {0, 1, 2}


def test_failure_is_the_first_limit_that_a_growing_curvature_meets():
    case = rows(CASES, slice(60))
    assert k.phi_u(**case) == pytest.approx(Fibres(case).phi_u(), rel=2e-3)


def test_the_moment_at_a_curvature_is_that_of_the_fibres():
    phi = k.phi_u(**CASES) * np.array([[0], [0.003], [0.1], [0.5], [1]])
    assert abs((k.m_at_phi(**CASES, phi=phi) - Fibres(CASES).moment(phi)) / SCALE).max() < 1e-5


def test_first_yield_is_in_equilibrium():
    fibres, phi = Fibres(YIELDING, 400), k.phi_first_yield(**YIELDING)
    axial, moment = fibres.forces(phi * fibres.d / 1000 - YIELDING["fyd"] / 200_000, phi)
    assert abs((axial - YIELDING["axial"]) * YIELDING["h"] / 1000 / moment_scale(YIELDING)).max() < 2e-6
    assert abs((moment - k.m_first_yield(**YIELDING)) / moment_scale(YIELDING)).max() < 2e-6
    assert (k.mu_phi_section(**YIELDING) >= 1).all()


@pytest.mark.parametrize(
    ("function", "changes", "words"),
    [
        (k.mu_phi_section, {"axial": 900}, r"827\.43 kN.*fails before the tension steel yields"),
        (k.phi_first_yield, {"as_1": 0}, "no tension steel"),
        (k.m_at_phi, {"phi": 0.031}, r"phi = 0\.031 1/m .* to 0\.0301"),
        (k.m_rd, {"d_1": 200}, "d_1 = 200 mm"),
        (k.m_rd, {"as_1": 30_000}, "20% of the section"),
        (k.m_rd, {"eps_cu": 0.35}, "eps_cu = 0.35"),
    ],
)
def test_what_has_no_answer_is_refused(function, changes, words):
    with pytest.raises(k.InputError, match=words):
        function(**WORKED | changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"as_1": 6.03, "as_2": 6.03}, "areas are in mm²"),
        ({"as_2": 0, "axial": 1900}, "opposite sense"),
        ({"as_1": 0, "axial": 1900}, "least moment"),
        ({"as_2": 0, "axial": -150}, "least moment"),
    ],
)
def test_doubtful_input_is_warned_of(changes, words):
    with pytest.warns(k.MethodWarning, match=words):
        k.m_rd(**WORKED | changes)


def test_a_least_moment_is_never_needed_without_a_warning():
    turned = k.m_rd(**CASES | {"as_1": CASES["as_2"], "as_2": CASES["as_1"]})
    outcome = k.m_rd.evaluate(k.m_rd.bind([], CASES))
    needing = np.flatnonzero(turned < -0.001)
    assert len(needing) > 20
    assert all("least moment" in " ".join(outcome.messages((index,))) for index in needing)


def test_the_limits_themselves_are_solved():
    section = only(CASES, *SECTION)
    pull = (CASES["as_1"] - CASES["as_2"]) * (CASES["h"] / 2 - CASES["d_1"]) / 1e6
    moment = k.m_rd(**section, axial=k.axial_min(**section))
    assert abs((moment - pull * CASES["fyd"]) / SCALE).max() < 1e-9
    assert k.m_rd(**WORKED | {"axial": k.axial_max(**only(WORKED, *SECTION))}) == pytest.approx(0, abs=1e-9)


def test_plain_concrete_has_a_resistance():
    depth = 400_000 / (0.85 * 17 / 21 * 300 * WORKED["fcd"])
    assert k.m_rd(**WORKED | {"as_1": 0, "as_2": 0}) == pytest.approx(0.4 * (200 - 99 / 238 * depth))


def test_the_tables_hold_what_the_functions_give():
    for index in range(0, 400, 20):
        case = rows(CASES, index)
        phi, moment = k.m_phi_curve(**case, points=9).T
        assert (phi[0], phi[-1]) == (0, k.phi_u(**case))
        assert moment == pytest.approx(k.m_at_phi(**case, phi=phi))
        assert moment[-1] == pytest.approx(k.m_rd(**case), abs=1e-9 * SCALE[index])
        assert (np.diff(moment) > -1e-9 * SCALE[index]).all()
        axial, moment = k.n_m_diagram(**only(case, *SECTION, *STRAINS), points=7).T
        assert moment == pytest.approx(k.m_rd(**case | {"axial": axial}))
    assert k.n_m_diagram(**only(WORKED, *SECTION))[[0, -1], 0] == pytest.approx([-419.61, 2119.61], abs=0.005)


@pytest.mark.parametrize("function", [k.m_rd, k.phi_u, k.mu_phi_section], ids=lambda function: function.name)
def test_an_array_gives_what_its_elements_give(function):
    each = [function(**rows(YIELDING, index)) for index in range(60)]
    assert function(**YIELDING)[:60] == pytest.approx(each, rel=1e-12)


@pytest.mark.parametrize(
    ("function", "case", "safe"),
    [
        (k.m_rd, CASES, -1),
        (k.phi_u, CASES, -1),
        (k.m_at_phi, CASES | {"phi": k.phi_u(**CASES) / 7}, -1),
        (k.m_first_yield, YIELDING, -1),
        (k.phi_first_yield, YIELDING, 1),
        (k.mu_phi_section, YIELDING, -1),
        (k.theta_pl_section, YIELDING, -1),
    ],
    ids=lambda value: getattr(value, "name", ""),
)
def test_a_spreadsheet_is_close_and_on_the_safe_side(function, case, safe):
    exact = function(**case)
    margin = safe * (in_a_spreadsheet(function, case) - exact) / abs(exact)
    assert margin.min() > -1e-9
    assert margin.max() < 5e-3
