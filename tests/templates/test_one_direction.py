"""The sheets that judge one direction agree with the assessment at the same factors, and name the rest."""

import math

import numpy as np
import pytest

from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods.assessment.data import factors_from
from kanepe_xl.methods.strengthening.check import Trial
from kanepe_xl.methods.strengthening.means import means_from
from kanepe_xl.templates.frp_jacket import design
from kanepe_xl.templates.hoops import assessment
from support.old_columns import assessed, random_columns, row
from support.typed_over import typed

# fmt: off
OBLONG = {
    "b": 250, "h": 500, "d_1": 40, "bars_b": 2, "bars_h": 3, "db": 20, "fc": 13.8, "fy": 253, "axial": 600,
    "ls": 1.35, "theta_d": 0.02, "hoop_db": 6, "hoop_spacing": 250, "hoop_legs": 2, "hoop_fyw": 253,
    "hoop_hooks": False, "pre_1985": False, "plain_bars": False, "lap": 0,
}
# fmt: on
UNFACTORED = {"gamma_c": 1, "gamma_s": 1, "confidence_factor": 1, "performance_level": "c"}


def columns(count, seed):
    drawn = random_columns(count, seed)
    drawn["theta_d"] = np.random.default_rng(seed).uniform(0.003, 0.028, count).round(4)
    factors = ({"gamma_rd": 1.5, "gamma_shear": 1.15}, {"gamma_rd": 1, "gamma_shear": 1})
    some = [{name: row(drawn, at)[name] for name in OBLONG} | factors[at % 2] for at in range(count)]
    return [*(OBLONG | each for each in factors), *some]


def test_hoops_gives_the_assessments_verdict_in_its_direction():
    verdicts = set()
    for at, column in enumerate(columns(40, seed=3)):
        column |= {"confidence_factor": (1, 1.2, 1.35)[at % 3], "performance_level": "ABΓ"[at // 3 % 3]}
        found, text = typed(assessment.add_sheet, "existing_", column)
        level = {"performance_level": "abc"[at // 3 % 3]}
        verdict = assessed(UNFACTORED | column | level)
        passes = max(verdict.h.ratio_rotation, verdict.h.ratio_shear, verdict.ratio_lap) <= 1
        assert (found["level_check"] == "OK") == passes == (found["status"] != "FAILS"), column
        assert (found["shear_check"] == "OK") == (verdict.h.ratio_shear <= 1), column
        assert found["v_ed"] / found["v_r_end"] == pytest.approx(verdict.h.ratio_shear), column
        limit = min(found[f"theta_flexure_{key}"] for key in "abc"[at // 3 % 3 :])
        assert column["theta_d"] / limit == pytest.approx(verdict.h.ratio_rotation), column
        assert "the other direction was not checked" in text and "mean values" in text
        verdicts.add(passes)
    assert verdicts == {True, False}


def test_a_lap_halves_the_examples_limit():
    example = OBLONG | {
        "b": 400,
        "h": 400,
        "d_1": 56,
        "bars_b": 3,
        "db": 16,
        "fc": 18.4,
        "fy": 460,
        "ls": 1.5,
    }
    example |= {"axial": 716.8, "hoop_db": 8, "hoop_spacing": 200, "gamma_rd": 1.5, "gamma_shear": 1}
    example |= {"confidence_factor": 1, "performance_level": "Γ"}
    unknown, text = typed(assessment.add_sheet, "existing_", example | {"lap": None, "plain_bars": None})
    assert "Laps were not checked" in text and "Plain bars were not checked" in text
    lapped, _ = typed(assessment.add_sheet, "existing_", example | {"lap": 480})
    assert [unknown["theta_limit_c"], lapped["theta_limit_c"]] == pytest.approx([0.0217, 0.012], abs=2e-4)


def test_a_wrap_is_asked_for_where_the_assessment_fails_and_passes_it_again():
    outcomes = set()
    for column in columns(26, seed=5):
        alpha_f = max(
            0.01, 1 - sum((side - 60) ** 2 for side in (column["b"], column["h"])) / (3 * _area(column))
        )
        found, text = typed(design.add_sheets, "", column | {"alpha_f": alpha_f})
        assert "the other direction was not checked" in text
        verdict = assessed(UNFACTORED | column)
        crushes = any(end.v_ed > end.v_crushing for end in verdict.h.ends)
        layers = found["jacket_layers"]
        if layers == "—":
            outcomes.add("no help")
            assert found["status"] == "FAILS" and (crushes or verdict.ratio_lap > 1), column
        elif math.isnan(layers):
            outcomes.add("out of reach")
            assert "out of reach" in found["messages"] and verdict.h.ratio_rotation > 1, column
        elif layers == 0:
            outcomes.add("none")
            assert max(verdict.h.ratio_rotation, verdict.h.ratio_shear) <= 1, column
        else:
            outcomes.add("wrapped")
            again = _wrapped(verdict, column, layers)
            reached = min(found[name] for name in ("theta_um_frp_ec8", "theta_um_lap") if found[name] != "—")
            assert column["theta_d"] / reached == pytest.approx(again.ratio_rotation), column
            assert found["v_r_frp"] in [pytest.approx(end.v_r) for end in again.ends], column
            assert (max(again.ratio_rotation, again.ratio_shear) <= 1) == (found["status"] != "FAILS"), column
    assert outcomes == {"no help", "out of reach", "none", "wrapped"}


def _area(column):
    return column["b"] * column["h"] - (4 - math.pi) * 30**2


def _wrapped(verdict, column, layers):
    with collecting(), np.errstate(all="ignore"):
        trial = Trial(verdict, factors_from(UNFACTORED | column), means_from({}), for_rotation=False)
        return trial.in_wrap(trial.means.carbon, layers).verdict.h
