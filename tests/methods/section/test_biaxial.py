"""A rectangle bent about both axes."""

import random

import numpy as np
import pytest

import kanepe_xl as k
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.methods.section import biaxial, surface
from kanepe_xl.methods.section.tilted import Moments, Tilted
from support.fibres import in_a_spreadsheet, only, rows
from support.reference import reference_rows
from support.shapes import Mesh, bound_on_meridian, random_angles, random_layouts

NAMES = ("b", "h", "d_1", "bars_b", "bars_h", "db", "fcd", "fyd")
WORKED = dict(zip(NAMES, (300, 400, 40, 3, 2, 16, 25 / 1.5, 400 / 1.15), strict=True))
LAYOUTS = random_layouts(0, 300)
ANGLES = random_angles(LAYOUTS)


def swapped(case):
    return case | {"b": case["h"], "h": case["b"], "bars_b": case["bars_h"], "bars_h": case["bars_b"]}


def test_it_agrees_with_structuralcodes():
    for row in reference_rows("biaxial_structuralcodes.csv"):
        section = {name: float(row[name]) for name in (*NAMES, "axial")}
        assert k.m_rd_biaxial(**section, angle=float(row["angle"])) == pytest.approx(
            float(row["m_rd"]), rel=2e-4
        )
        assert k.biaxial_ratio(**section, m_h=float(row["m_h"]), m_b=float(row["m_b"])) == pytest.approx(
            1, rel=2e-4
        )


@pytest.mark.parametrize("angle", [0, 90, 180, -90])
def test_on_an_axis_it_is_m_rd(angle):
    case = LAYOUTS | {"bars_h": np.minimum(LAYOUTS["bars_h"], 3)}
    case["axial"] = case["axial"] * np.where(case["axial"] < 0, 0.4, 0.6)
    face, web = k.bar_area(case["db"], case["bars_b"]), k.web_steel(case["db"], case["bars_h"])
    rest = only(case, "b", "h", "d_1", "fcd", "fyd", "axial", "eps_cu", "eps_su")
    found = k.m_rd_biaxial(**swapped(case) if angle % 180 else case, angle=angle)
    assert found == pytest.approx(k.m_rd(**rest, as_1=face, as_2=face, as_v=web), rel=1e-5)


def test_swapping_the_sides_mirrors_the_contour():
    mirrored = k.m_rd_biaxial(**swapped(LAYOUTS), angle=90 - ANGLES)
    assert k.m_rd_biaxial(**LAYOUTS, angle=ANGLES) == pytest.approx(mirrored, rel=1e-6)
    one, other = (k.biaxial_contour(**case, axial=700, points=25)[:7] for case in (WORKED, swapped(WORKED)))
    assert one == pytest.approx(other[::-1, ::-1])


def test_the_contour_is_closed_and_every_point_of_it_has_a_ratio_of_one():
    for index in range(10):
        case = rows(LAYOUTS, index)
        m_h, m_b = k.biaxial_contour(**case).T
        assert k.biaxial_ratio(**case, m_h=m_h, m_b=m_b) == pytest.approx(1, rel=1e-6)
        assert np.unwrap(np.arctan2(m_h, m_b))[-1] == pytest.approx(2 * np.pi)


def test_a_wholly_compressed_section_agrees_with_its_fibres():
    cases = random_layouts(1, 12, (0.965, 0.995))
    for index, turn in enumerate(np.linspace(0.05, 1.5, 12)):
        case = rows(cases, index) | {"eps_cu": 0.0035}
        moment, _ = Mesh.rectangle(case).wholly_compressed(np.exp(1j * turn))
        assert k.biaxial_ratio(**case, m_h=moment.real, m_b=moment.imag) == pytest.approx(1, rel=5e-4)


def test_an_array_gives_what_its_elements_give():
    each = [k.m_rd_biaxial(**rows(LAYOUTS, index), angle=ANGLES[index]) for index in range(40)]
    assert k.m_rd_biaxial(**LAYOUTS, angle=ANGLES)[:40] == pytest.approx(each, rel=1e-7)


def test_the_limits_of_the_axial_force_leave_no_moment_and_past_them_there_is_no_result():
    steel = 6 * np.pi * 64 * 400 / 1.15
    limits = np.array([-steel, steel + 0.85 * 25 / 1.5 * 120_000]) / 1000
    assert k.m_rd_biaxial(**WORKED, axial=limits, angle=30) == pytest.approx(0, abs=1e-5)
    assert k.biaxial_ratio(**WORKED, axial=limits[1], m_h=[0, 1], m_b=0)[0] == 0
    assert k.biaxial_ratio(**WORKED, axial=limits[1], m_h=1, m_b=0) > 1000
    with pytest.raises(k.InputError, match=r"-419\.61 to 2119\.61"):
        k.biaxial_ratio(**WORKED, axial=2200, m_h=0, m_b=0)
    with pytest.raises(k.InputError, match="bars_b = 30"):
        k.m_rd_biaxial(**WORKED | {"bars_b": 30}, axial=0, angle=0)


def test_designing_and_then_checking_returns_the_load():
    for index in range(8):
        case = rows(LAYOUTS, index)
        m_h, m_b = k.biaxial_contour(**case, points=25)[[2, 9, 16]].T * [0.8, 1, 0.5]
        bare = {name: value for name, value in case.items() if name != "db"}
        steel = k.as_tot_biaxial(**bare | {"axial": [case["axial"]] * 3}, m_h=m_h, m_b=m_b)
        db = np.sqrt(steel / (2 * (case["bars_b"] + case["bars_h"] - 2)) * 4 / np.pi)
        assert db == pytest.approx(case["db"], rel=1e-5)
        assert 1 - 1e-4 < k.biaxial_ratio(**case | {"db": db}, m_h=m_h, m_b=m_b).max() <= 1


def test_the_least_steel_at_its_extremes():
    def steel(axial, m_h, m_b):
        return k.as_tot_biaxial(**only(WORKED, *NAMES[:5], "fcd", "fyd"), axial=axial, m_h=m_h, m_b=m_b)

    assert steel([800, 0], [10, 0], [5, 0]) == 0
    assert steel([-400, 2000], [0, 0], [0, 0]) == pytest.approx(1150)
    assert steel([400], [127.793], [0]) == pytest.approx(1206.37, rel=1e-4)
    for load in (([400], [5000], [0]), ([50_000], [0], [0])):
        with pytest.raises(k.InputError, match="over 20%"):
            steel(*load)
    with pytest.raises(k.InputError, match="as many numbers"):
        steel([400, 500], [10], [10])


@pytest.mark.parametrize(("shares", "most"), [((0, 0.999), 0.02), ((-0.5, 0), 0.04), ((-0.999, -0.5), 1)])
def test_a_spreadsheets_iteration_is_never_above(shares, most):
    case = random_layouts(2, 1500, shares)
    case["angle"] = random_angles(case)
    short = 1 - in_a_spreadsheet(k.m_rd_biaxial, case) / k.m_rd_biaxial(**case)
    assert short.min() >= 0 and short.max() < most


@pytest.mark.parametrize(("shares", "most"), [((-0.5, 0.8), surface.SHORTFALL), ((-0.999, 0.999), 100)])
def test_the_bound_is_never_above_and_as_near_as_the_sheet_says(shares, most):
    case = random_layouts(3, 3000, shares)
    angle = random_angles(case)
    layout = biaxial.sound_layout(*(case[name] for name in (*NAMES, "eps_cu", "eps_su")), 0.85)
    points = [
        bound_on_meridian(Tilted(layout, tilt), case["axial"], lambda f: f.moments())
        for tilt in surface.TILTS
    ]
    bound = surface.on_contour(points, Moments(np.cos(np.radians(angle)), np.sin(np.radians(angle))))
    short = 100 * (1 - bound / k.m_rd_biaxial(**case, angle=angle))
    assert short.min() >= 0 and short.max() <= most


@pytest.mark.parametrize(
    "function",
    [
        each
        for each in FUNCTIONS.values()
        if each.topic in ("section", "slender") and "db" in each.example_inputs
    ],
    ids=lambda function: function.name,
)
def test_any_accepted_numbers_give_a_result_or_a_reason(function):
    chance = random.Random(0)
    for _ in range(15):
        inputs = dict(function.example_inputs)
        for parameter in chance.sample(function.parameters, 3):
            about = parameter.quantity
            if not (about.options or about.series or about.name == "points"):
                inputs[about.name] = min(
                    max(chance.choice([about.low, about.high, 0, 90, 300, 400]), about.low), about.high
                )
        outcome = function.evaluate(function.bind([], inputs))
        assert outcome.messages() if outcome.failed else np.isfinite(outcome.value).all()
