"""A circular section."""

import numpy as np
import pytest

import kanepe_xl as k
from kanepe_xl.methods.section import circular, surface
from kanepe_xl.methods.section.circle import Circle
from support.fibres import in_a_spreadsheet, rows
from support.reference import reference_rows
from support.shapes import Mesh, bound_on_meridian, random_rings

NAMES = ("diameter", "d_1", "bars", "db", "fcd", "fyd")
WORKED = dict(zip(NAMES, (500, 45, 8, 20, 25 / 1.5, 400 / 1.15), strict=True))
RINGS = random_rings(0, 200)


def test_it_agrees_with_structuralcodes():
    for row in reference_rows("circular_structuralcodes.csv"):
        section = {name: float(row[name]) for name in (*NAMES, "axial")}
        for function, name in ((k.m_rd_circular, "m_rd"), (k.phi_u_circular, "phi_u")):
            expected = [float(row[name]), float(row[f"{name}_half_pitch"])]
            assert function(**section, turned=[False, True]) == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize("function", [k.m_rd_circular, k.phi_u_circular])
def test_unless_it_is_given_the_worse_position_is_taken(function):
    upright, turned = function(**RINGS, turned="no"), function(**RINGS, turned=1)
    assert (upright < turned).any() and (upright > turned).any()
    assert function(**RINGS) == pytest.approx(np.minimum(upright, turned))


@pytest.mark.parametrize("turned", [False, True])
def test_a_wholly_compressed_section_agrees_with_its_fibres(turned):
    cases = random_rings(1, 10, (0.93, 0.995))
    for index in range(10):
        case = rows(cases, index) | {"eps_cu": 0.0035}
        moment, slope = Mesh.circle(case, turned).wholly_compressed()
        assert k.m_rd_circular(**case, turned=turned) == pytest.approx(moment.real, rel=1e-4)
        assert k.phi_u_circular(**case, turned=turned) == pytest.approx(1000 * slope, rel=1e-4)


def test_the_curve_and_the_model_column_agree_with_the_fibres():
    cases = random_rings(2, 4, (0.05, 0.7))
    for index in range(4):
        case = rows(cases, index) | {"eps_cu": 0.0035}
        phi, moment = k.m_phi_curve_circular(**case, turned=index % 2, points=1500).T
        mesh, l_0 = Mesh.circle(case, index % 2), case["diameter"] / 80
        assert moment[100::200] == pytest.approx(
            [mesh.moment_at(x / 1000).real for x in phi[100::200]], rel=1e-4
        )
        most = (moment - case["axial"] * l_0**2 / 8 * phi).max()
        assert k.m1_max_circular(**case, l_0=l_0, turned=index % 2, divisor=8) == pytest.approx(
            most, rel=1e-3
        )


def test_the_diagram_runs_between_the_limits_of_the_axial_force():
    axial, moment = k.n_m_diagram_circular(**WORKED).T
    assert axial[[0, -1]] == pytest.approx([-874.18, 3655.80], abs=0.01)
    assert moment == pytest.approx(k.m_rd_circular(**WORKED, axial=axial), abs=1e-6)


@pytest.mark.parametrize(("name", "value"), [("bars", 3), ("bars", 80), ("d_1", 250), ("axial", 3700)])
def test_an_impossible_ring_is_refused(name, value):
    with pytest.raises(k.InputError, match=f"{name} = {value}"):
        k.m_rd_circular(**WORKED | {"axial": 0, name: value})


def test_a_slender_circle_is_warned_of():
    with pytest.warns(k.MethodWarning) as said:
        assert k.m1_max_circular(**WORKED, axial=3000, l_0=20) == 0
    assert "λ = 160.0" in str(said[0].message) and "unstable" in str(said[1].message)


def test_a_spreadsheets_iteration_is_close_and_never_above():
    short = 1 - in_a_spreadsheet(k.m_rd_circular, RINGS) / k.m_rd_circular(**RINGS)
    assert short.min() > -1e-8 and short.max() < 5e-3


@pytest.mark.parametrize(("shares", "most"), [((-0.5, 0.8), surface.SHORTFALL), ((-0.999, 0.999), 100)])
def test_the_bound_is_never_above_and_as_near_as_the_sheet_says(shares, most):
    case = random_rings(3, 3000, shares)
    ring = circular.sound_ring(*(case[name] for name in (*NAMES, "eps_cu", "eps_su")), 0.85)
    bounds = [
        bound_on_meridian(Circle(ring, turned), case["axial"], lambda f: [f.moment()]) for turned in (0, 1)
    ]
    short = 100 * (1 - np.minimum(*bounds)[0] / k.m_rd_circular(**case))
    assert short.min() >= 0 and short.max() <= most
