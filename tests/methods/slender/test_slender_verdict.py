"""The model column's limits: a uniform moment, strong concrete, and bending about both axes."""

import warnings

import numpy as np
import pytest

import kanepe_xl as k
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.methods.section import biaxial, equilibrium
from kanepe_xl.methods.section.tilted import Tilted
from kanepe_xl.methods.slender import column
from support.fibres import only
from support.shapes import random_angles, random_layouts

SQUARE = {"b": 500, "h": 500, "d_1": 50, "as_1": 2454, "as_2": 2454, "as_v": 0}
MATERIALS = {"fcd": 20, "fyd": 434.8}


def test_under_a_uniform_moment_the_divisor_8_is_safe_and_10_is_not():
    segment = {name: [value] for name, value in SQUARE.items()}
    loaded = segment | MATERIALS | {"axial_loads": [1000], "lateral_loads": [0]}
    usual, uniform = k.m1_max(**SQUARE, **MATERIALS, axial=1000, l_0=18, divisor=[None, 8])
    assert usual == pytest.approx(277.6, abs=0.1) and 0.75 * 251.7 < uniform < 251.7
    assert k.cantilever_deflection([9], **loaded, moment_loads=[uniform]) > 0
    with pytest.raises(k.InputError, match="No stable equilibrium"):
        k.cantilever_deflection([9], **loaded, moment_loads=[usual])


@pytest.mark.parametrize(
    "name", ["m1_max", "e_2_max", "e_2", "e_2_approx", "as_tot_slender", "m1_max_circular"]
)
def test_every_deflection_takes_the_divisor(name):
    function = FUNCTIONS[name]
    inputs = function.example_inputs
    assert function(**inputs, divisor=8) == pytest.approx(function(**inputs, k_1=1.25), rel=1e-6)
    assert function(**inputs, divisor=8) != pytest.approx(function(**inputs), rel=1e-3)


@pytest.mark.parametrize(
    "function",
    [
        each
        for each in FUNCTIONS.values()
        if each.topic in ("section", "slender") and {"fcd", "fyd"} <= set(each.example_inputs)
    ],
    ids=lambda function: function.name,
)
def test_a_class_over_c50_is_warned_of(function):
    for fck, warned in ((50, False), (55, True)):
        with warnings.catch_warnings(record=True) as said:
            warnings.simplefilter("always")
            function(**function.example_inputs | {"fcd": fck / 1.5})
        assert any("over C50" in str(each.message) for each in said) == warned


def test_the_biaxial_ratio_passes_no_load_that_a_model_column_bent_about_both_axes_cannot_carry():
    case = random_layouts(4, 60, (0.05, 0.7))
    case |= {"bars_b": np.minimum(case["bars_b"], 3), "eps_cu": 0.0035, "eps_su": 0.02}
    b, h, axial, bar = case["b"], case["h"], case["axial"], k.bar_area(case["db"])
    l_0 = np.minimum(b, h) * np.linspace(6, 26, 60) / 1000
    layout = biaxial.sound_layout(*(value for name, value in case.items() if name != "axial"), 0.85)
    turn = np.radians(random_angles(case))

    carried = 0
    with np.errstate(all="ignore"):
        for tilt in np.sin(np.linspace(0.01, 1.56, 50)) ** 2:
            section = Tilted(layout, tilt)
            phi = equilibrium.at_failure(section, axial).ends[0].phi * np.linspace(0.03, 1, 50)[:, None] ** 2
            m_h, m_b = section.under(equilibrium.Curve(section, axial).at(phi).ends[0]).moments()
            loss = axial * l_0**2 / 10 * phi
            left = (m_h - loss * (1 - tilt) / h) / np.cos(turn), (m_b - loss * tilt / b) / np.sin(turn)
            carried = np.maximum(carried, np.minimum(*left).max(axis=0))

    def ratio(size):
        directions = []
        for sides, face, side, share in (
            ((b, h), "bars_b", "bars_h", np.cos),
            ((h, b), "bars_h", "bars_b", np.sin),
        ):
            steel = case[face] * bar, case[face] * bar, 2 * (case[side] - 2) * bar
            section = *sides, case["d_1"], *steel, *only(case, "fcd", "fyd", "axial").values()
            directions.append(
                column.Direction(0, "", size * share(turn), k.m_rd(*section), k.m1_max(*section, l_0))
            )
        m_h, m_b = (each.m_1 + each.second_order for each in directions)
        return column.both_axes(
            column.straight_line(*directions), k.biaxial_ratio(**case, m_h=m_h, m_b=m_b), True
        )

    stands = carried > 1
    assert stands.sum() > 50
    assert ratio(carried)[stands].min() > 0.98
    assert np.median(ratio(0.8 * carried)[stands]) < 1
