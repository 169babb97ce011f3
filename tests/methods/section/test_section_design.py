"""Design of a section, against the printed tables and by checking what was designed."""

import numpy as np
import pytest

import kanepe_xl as k
from support.fibres import STRAINS, WORKED, in_a_spreadsheet, moment_scale, only, random_sections, rows
from support.reference import reference_columns, reference_rows

SHAPE = ("b", "h", "d_1", "fcd", "fyd", "axial")
SYMMETRIC = random_sections(seed=2, count=600, symmetric=True) | {"as_v": np.zeros(600)}
SYMMETRIC = rows(SYMMETRIC, ~k.m_rd.evaluate(k.m_rd.bind([], SYMMETRIC)).failed)


def load_for(case):
    return only(case, *SHAPE, *STRAINS) | {"moment": k.m_rd(**case)}


def answered(function, case):
    """The rows that a function does not refuse."""
    return rows(case, ~function.evaluate(function.bind([], case)).failed)


def beams(seed, most, **more):
    rng = np.random.default_rng(seed)
    case = only(random_sections(seed, 500), *SHAPE, *STRAINS)
    case["axial"] = rng.uniform(-0.15, 0.25, 500) * case["b"] * case["h"] * case["fcd"] / 1000
    extra = {name: rng.choice(values, 500) for name, values in more.items()}
    return case | {"moment": rng.uniform(0.001, most, 500) * moment_scale(case)} | extra


SINGLE = answered(k.as_req, beams(3, 0.3))
DOUBLE = answered(k.as_1_req, beams(4, 0.5, limit_fraction=[1, 0.75]))


def test_the_printed_table_for_tension_steel_agrees():
    table = reference_columns("design_table_single.csv")
    for function, column in ((k.omega_req, "omega"), (k.xi_req, "xi"), (k.zeta_req, "zeta")):
        assert function(table["mu_sd"]) == pytest.approx(table[column], abs=0.0011)


def test_the_printed_tables_for_compression_steel_agree_but_for_their_misprint():
    for row in reference_rows("design_table_double.csv"):
        fyk, *ratios = (float(row[name]) for name in ("fyk", "mu_sd", "d2_over_d", "limit_fraction"))
        arguments = ratios[0], fyk / 1.15, *ratios[1:]
        misprint = 0.03 if row["omega_2_note"] else 0
        assert k.omega_1_req(*arguments) == pytest.approx(float(row["omega_1"]), abs=0.0011)
        assert k.omega_2_req(*arguments) == pytest.approx(float(row["omega_2"]) - misprint, abs=0.0011)


def test_the_economic_limit():
    ratios = [0.05, 0.1, 0.15, 0.2]
    assert k.mu_lim(400 / 1.15, ratios) == pytest.approx([0.3202, 0.3298, 0.3319, 0.3319], abs=5e-5)
    assert k.mu_lim(500 / 1.15, ratios) == pytest.approx(0.3155, abs=5e-5)


def assert_carries_exactly(load, as_1, as_2):
    resistance = k.m_rd(**only(load, *SHAPE, *STRAINS), as_1=as_1, as_2=as_2, as_v=0)
    spare = (resistance - load["moment"]) / moment_scale(load)
    assert spare.min() > -1e-9
    assert abs(spare[as_1 > 0]).max() < 1e-9
    assert (as_1 > 0).sum() > 200


def test_tension_steel_returns_the_load():
    assert_carries_exactly(SINGLE, k.as_req(**SINGLE), 0)


def test_tension_and_compression_steel_return_the_load():
    as_2 = k.as_2_req(**DOUBLE)
    assert_carries_exactly(DOUBLE, k.as_1_req(**DOUBLE), as_2)
    assert 50 < (as_2 > 0).sum() < len(as_2) - 50


def test_tension_between_the_layers_is_shared_by_the_lever_rule():
    load = only(WORKED, *SHAPE) | {"axial": -400, "moment": 32}
    assert (k.as_1_req(**load), k.as_2_req(**load)) == pytest.approx((862.5, 287.5))


def test_symmetric_design_finds_the_steel_that_gave_the_resistance():
    load = load_for(SYMMETRIC)
    assert k.as_tot_req(**load) == pytest.approx(2 * SYMMETRIC["as_1"], rel=1e-8)
    assert k.as_tot_req(**rows(load, 5)) == pytest.approx(2 * SYMMETRIC["as_1"][5], rel=1e-8)


@pytest.mark.parametrize(
    ("axial", "moment", "expected"), [(0, 0, 0), (400, 20, 0), (1700, 0, 0), (-400, 0, 1150), (2100, 0, 1150)]
)
def test_symmetric_design_at_its_edges(axial, moment, expected):
    assert k.as_tot_req(**only(WORKED, *SHAPE) | {"axial": axial, "moment": moment}) == pytest.approx(
        expected
    )


@pytest.mark.parametrize(
    ("function", "axial", "moment", "words"),
    [
        (k.as_req, 0, 300, "needs compression steel"),
        (k.as_req, -400, 10, "both faces are in tension"),
        (k.as_1_req, 1900, 10, "symmetric steel"),
        (k.as_2_req, 1900, 10, "symmetric steel"),
        (k.as_tot_req, 400, 98_000, "over 20%"),
        (k.as_tot_req, 400_000, 98, "over 20%"),
        (k.as_tot_req, 400, -98, "moment = -98 kNm"),
    ],
)
def test_a_load_that_the_method_cannot_design_for_is_refused(function, axial, moment, words):
    with pytest.raises(k.InputError, match=words):
        function(**only(WORKED, *SHAPE) | {"axial": axial, "moment": moment})


@pytest.mark.parametrize(
    ("function", "load"),
    [(k.as_req, SINGLE), (k.as_1_req, DOUBLE), (k.as_2_req, DOUBLE), (k.as_tot_req, load_for(SYMMETRIC))],
    ids=lambda value: getattr(value, "name", ""),
)
def test_a_spreadsheet_is_close_and_on_the_safe_side(function, load):
    exact = function(**load)
    margin = (in_a_spreadsheet(function, load) - exact) / np.maximum(exact, 1)
    assert margin.min() > -1e-9
    assert margin.max() < 5e-3
