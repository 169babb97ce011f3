"""The exact method, against its check values and successive approximation over brute-force fibres."""

import numpy as np
import pytest

import kanepe_xl as k
from support.fibres import SECTION, WORKED, Fibres, only

PARTS = ("b", "h", "d_1", "as_1", "as_2", "as_v")
UNIFORM = {name: [WORKED[name]] for name in PARTS} | only(WORKED, "fcd", "fyd")
UNIFORM |= {"lengths": [3], "axial_loads": [400], "lateral_loads": [30], "moment_loads": [8]}
# A crane column: the bracket's load acts off the axis, against the wind.
STEPPED = {"lengths": [2, 1.5, 3], "b": [300, 350, 350], "h": [300, 550, 550], "d_1": [40, 45, 45]}
STEPPED |= {"as_1": [600, 900, 1900], "as_2": [600, 1200, 700], "as_v": [0, 400, 400], "fcd": 16, "fyd": 435}
STEPPED |= {"axial_loads": [250, 600, 40], "lateral_loads": [15, 0, 25], "moment_loads": [5, -110, 0]}


def by_successive_approximation(column, pieces=150):
    """The top's deflection in mm and the base moment. Curvatures come from fibres, at the middle of each piece."""
    count = len(column["lengths"])
    case = {name: np.broadcast_to(1.0 * np.array(column[name]), count) for name in SECTION}
    case["axial"] = np.cumsum(column["axial_loads"])
    curves = []
    for sense, section in ((-1, case | {"as_1": case["as_2"], "as_2": case["as_1"]}), (1, case)):
        phi = k.phi_u(**section) * np.linspace(0, 1, 200)[:, None] ** 2
        curves.append(sense * np.array([Fibres(section, 40).moment(phi), phi])[:, ::sense])
    moments, phis = np.concatenate(curves, axis=1)
    tops, step = np.cumsum([0, *column["lengths"]]), np.repeat(column["lengths"], pieces) / pieces
    depth = np.cumsum(step) - step / 2
    at, phi = np.append(depth, tops[-1]), 0 * depth
    for _ in range(100):
        sway, at_tops = (np.maximum(depth - level[:, None], 0) @ (phi * step) for level in (at, tops))
        loads = zip(
            tops,
            at_tops,
            column["axial_loads"],
            column["lateral_loads"],
            column["moment_loads"],
            strict=False,
        )
        moment = sum((at > top) * (p * (y - sway) + h * (at - top) + m) for top, y, p, h, m in loads)
        each = moment[:-1].reshape(count, pieces)
        phi = np.concatenate([np.interp(each[n], moments[:, n], phis[:, n]) for n in range(count)])
    return 1000 * at_tops[0], moment[-1]


def test_the_worked_example():
    assert k.cantilever_deflection(**UNIFORM) == pytest.approx(21.17, abs=0.005)
    assert k.cantilever_moment(**UNIFORM) == pytest.approx(106.47, abs=0.005)


@pytest.mark.parametrize(("height", "expected"), [(3, 115.45), (4.5, 99.17), (6, 76.69)])
def test_the_largest_moment(height, expected):
    assert k.cantilever_m1_max(**UNIFORM | {"lengths": [height]}) == pytest.approx(expected, abs=0.005)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"lateral_loads": [-8, -5, -10]},
        {"axial_loads": [-100, 300, 0]},
        {"fyd": 191, "lateral_loads": [6, 0, 30]},
    ],
)
def test_a_stepped_column_agrees_with_the_fibres(changes):
    column = STEPPED | changes
    found = k.cantilever_deflection(**column), k.cantilever_moment(**column)
    assert found == pytest.approx(by_successive_approximation(column), rel=1e-3)


def test_cutting_a_column_into_segments_changes_nothing():
    cut = UNIFORM | {name: UNIFORM[name] * 3 for name in PARTS} | {"lengths": [0.2, 2, 0.8]}
    cut |= {name: [*UNIFORM[name], 0, 0] for name in ("axial_loads", "lateral_loads", "moment_loads")}
    assert k.cantilever_deflection(**cut) == pytest.approx(k.cantilever_deflection(**UNIFORM), rel=1e-4)


def test_there_is_an_equilibrium_up_to_the_largest_moment_and_none_past_it():
    by_lateral = 15 * 6.5 + 25 * 3
    lateral = (k.cantilever_m1_max(**STEPPED) + 105) / by_lateral * np.array(STEPPED["lateral_loads"])
    assert k.cantilever_deflection(**STEPPED | {"lateral_loads": 0.999 * lateral}) > 0
    with pytest.raises(k.InputError, match="No stable equilibrium"):
        k.cantilever_deflection(**STEPPED | {"lateral_loads": 1.001 * lateral})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            {"lengths": [20], "lateral_loads": [0.01], "moment_loads": [0]},
            "No stable equilibrium",
        ),
        # Past the second buckling load, the base's slope answers to the top's as if all were well.
        (
            {"lengths": [40], "lateral_loads": [0.01], "moment_loads": [0]},
            "No stable equilibrium",
        ),
        ({"moment_loads": [130]}, "No stable equilibrium"),
        ({"b": [300, 300]}, "one number for each segment"),
        ({"axial_loads": [2200]}, r"-419\.61 to 2119\.61 kN"),
        ({"d_1": [400]}, "d_1 = 400 mm"),
    ],
)
def test_what_cannot_stand_is_refused(changes, words):
    for function in (k.cantilever_deflection, k.cantilever_m1_max):
        with pytest.raises(k.InputError, match=words):
            function(**UNIFORM | changes)


def test_the_largest_moment_needs_a_load_to_raise():
    with pytest.raises(k.InputError, match="must give the base a moment"):
        k.cantilever_m1_max(**UNIFORM | {"lateral_loads": [0]})
