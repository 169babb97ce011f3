"""Sections given as layers of bars."""

import numpy as np
import pytest

import kanepe_xl as k
from support.fibres import WORKED, Fibres, only

WALL = {"b": 250, "h": 1500, "fcd": 16, "fyd": 435}
BARS = {"depths": [750, 50, 1450, 200, 1300, 1000], "areas": [157, 942, 1473, 402, 628, 157]}


def test_three_layers_are_the_ordinary_section():
    section, bars = WORKED | {"as_2": 200, "as_v": 300}, {"depths": [40, 200, 360]}
    layered = only(section, "b", "h", "fcd", "fyd", "axial") | bars | {"areas": [200, 300, WORKED["as_1"]]}
    for name in ("m_rd", "phi_u", "phi_first_yield", "m_first_yield", "m_phi_curve"):
        assert getattr(k, f"{name}_layers")(**layered) == pytest.approx(getattr(k, name)(**section))
    del section["axial"], layered["axial"]
    assert k.n_m_diagram_layers(**layered) == pytest.approx(k.n_m_diagram(**section))


def test_a_wall_agrees_with_the_fibres():
    case = WALL | {"axial": np.array([-1200.0, 0, 2000, 5000, 6300])}
    fibres = Fibres(case, layers=list(zip(*BARS.values(), strict=True)))
    phi = k.phi_u_layers(**case, **BARS)
    assert phi == pytest.approx(fibres.phi_u(), rel=1e-4)
    assert k.m_rd_layers(**case, **BARS) == pytest.approx(fibres.moment(phi), abs=0.05)
    assert k.m_at_phi_layers(**case, **BARS, phi=phi / 4) == pytest.approx(fibres.moment(phi / 4), abs=0.05)


@pytest.mark.parametrize(
    ("depths", "areas", "words"),
    [
        ([50, 1450], [900], "as many numbers"),
        ([50, 1500], [900, 900], "inside the section"),
        ([50], [9e4], "20%"),
    ],
)
def test_wrong_layers_are_refused(depths, areas, words):
    with pytest.raises(k.InputError, match=words):
        k.m_rd_layers(**WALL, depths=depths, areas=areas, axial=0)
