"""Random columns, at the same factors and fabric, in ``assess``, ``design``, ``confinement``, ``hoops`` and ``frp-jacket``.

Wherever two of them check the same thing they agree, and what one leaves unchecked it names.
"""

from typing import NamedTuple

import numpy as np
import pytest

import kanepe_xl as k
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods.assessment.data import factors_from
from kanepe_xl.methods.strengthening.check import Trial
from kanepe_xl.methods.strengthening.means import means_from
from kanepe_xl.templates import confinement
from kanepe_xl.templates.frp_jacket import design as frp_jacket
from kanepe_xl.templates.hoops import assessment as hoops
from support.columns import KEYS, write_schedule
from support.command import run
from support.old_columns import assessed, random_columns, row
from support.typed_over import typed

# fmt: off
IN_EVERY_SHEET = (
    "b", "h", "d_1", "bars_b", "bars_h", "db", "fc", "fy", "axial", "ls", "theta_d", "pre_1985", "plain_bars", "lap",
    "hoop_db", "hoop_spacing", "hoop_legs", "hoop_fyw", "hoop_hooks",
)
# fmt: on
# The single sheets take no γc or γs in shear, and judge rotation as level Γ does.
MATERIALS = {"gamma_c": 1, "gamma_s": 1, "b_p": 30, "h_p": 30, "glass_fu": 2000}
AS_THE_SHEETS = {"confidence_factor": 1, "performance_level": "c"}
# Most old columns fail in shear first, so some are given the hoops to reach a wrap.
IN_FLEXURE = {"lap": 0, "ls": 1.6, "hoop_db": 10, "hoop_spacing": 80, "hoop_fyw": 500, "hoop_hooks": False}
BUILT = ("carbon_layers_to_build", "glass_layers_to_build")


class Judged(NamedTuple):
    column: dict
    assess: dict
    design: dict
    confinement: dict
    hoops: dict
    frp: dict
    texts: dict


def judge(folder, seed, factors):
    drawn = random_columns(24, seed)
    drawn["theta_d"] = np.random.default_rng(seed).uniform(0.004, 0.034, 24).round(4)
    columns = [{name: row(drawn, at)[name] for name in IN_EVERY_SHEET} for at in range(24)]
    for column in columns[::4]:
        column |= IN_FLEXURE | {"theta_d": column["theta_d"] + 0.015}
    path = write_schedule(folder / f"{seed}.csv", columns)

    def command(name, settings):
        given = (word for pair in settings.items() for word in ("--set", "{}={}".format(*pair)))
        ran = run(name, path, "--json", "--lang", "en", *given)
        assert ran.status == 0, ran.err
        return ran.json

    by_assess = command("assess", factors | MATERIALS | AS_THE_SHEETS)
    for column, assess, design in zip(
        columns, by_assess, command("design", factors | MATERIALS), strict=True
    ):
        column |= factors
        sheets = {
            "confinement": typed(confinement.describe, "", column | MATERIALS),
            "hoops": typed(hoops.add_sheet, "existing_", column | {"performance_level": "Γ"}),
            "frp": typed(frp_jacket.add_sheets, "", column | {"alpha_f": _alpha_f(column)}),
        }
        texts = {name: text for name, (_, text) in sheets.items()} | {"design": " ".join(design["messages"])}
        yield Judged(column, assess, design, *(values for values, _ in sheets.values()), texts)


def _alpha_f(column):
    return k.alpha_frp(column["b"], column["h"], 30)


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    folder = tmp_path_factory.mktemp("verdicts")
    mean, factored = {"gamma_rd": 1, "gamma_shear": 1}, {"gamma_rd": 1.5, "gamma_shear": 1.15}
    return [*judge(folder, 11, mean), *judge(folder, 12, factored)]


def both_ways(cases, holds):
    assert {bool(holds(case)) for case in cases} == {True, False}


def test_design_is_the_confinement_sheet(cases):
    for case in cases:
        names = (*KEYS, *BUILT, "theta_um_existing", "v_r", "theta_shear")
        on_sheet = {name: None if case.confinement[name] == "—" else case.confinement[name] for name in names}
        assert {name: case.design[name] for name in names} == pytest.approx(on_sheet), case.column
        assert bool(case.design["fails"]) == (case.confinement["status"] == "FAILS"), case.column


def test_they_find_the_same_rotation_capacity(cases):
    for case in cases:
        capacity = case.column["theta_d"] / case.assess["ratio_rotation_h"]
        assert [case.design["theta_um_existing"], case.hoops["theta_flexure_c"]] == pytest.approx(
            [capacity] * 2
        )
        assert case.design["theta_y"] == pytest.approx(case.hoops["theta_y"]) == case.frp["theta_y"]


def test_they_find_the_same_shear_failures(cases):
    both_ways(cases, lambda case: case.assess["ratio_shear_h"] > 1)
    for case in cases:
        fails = case.assess["ratio_shear_h"] > 1
        assert ("shear" in case.design["fails"]) == fails == (case.hoops["shear_check"] != "OK"), case.column
        assert case.confinement["ratio_shear"] == pytest.approx(case.assess["ratio_shear_h"]), case.column
        assert case.design["v_r"] == pytest.approx(case.hoops["v_r"]), case.column
        assert case.frp["jacket_layers"] != 0 or not fails, case.column


def test_none_offers_a_cage_or_a_wrap_where_none_can_help(cases):
    def is_past_help(case):
        return "shear_crushing" in case.design["fails"] or case.confinement["plain_lap_check"] == "FAILS"

    both_ways(cases, is_past_help)
    for case in filter(is_past_help, cases):
        assert case.frp["status"] == case.hoops["status"] == "FAILS" and case.frp["jacket_layers"] == "—"
        offers = [case.assess[key] for key in ("strap_spacing", "carbon_layers", "glass_layers")]
        assert offers + [case.design[key] for key in BUILT] == [None] * 5, case.column


def test_design_passes_in_silence_only_what_assess_passes(cases):
    def needs_nothing(case):
        return (
            not case.design["fails"] and case.design[BUILT[0]] == 0 and "along b" not in case.texts["design"]
        )

    both_ways(cases, needs_nothing)
    both_ways(cases, lambda case: "along b, the column fails" in case.texts["design"])
    for case in cases:
        assert case.assess["ratio"] <= 1 or not needs_nothing(case), case.column
        if case.assess["ratio_shear_b"] > 1:
            assert case.design["fails"] or "along b, the column fails" in case.texts["design"], case.column


def test_a_jacket_of_design_passes_the_assessment_in_its_direction(cases):
    tried = 0
    for case in cases:
        values = case.column | MATERIALS | AS_THE_SHEETS
        with collecting(), np.errstate(all="ignore"):
            trial = Trial(assessed(values), factors_from(values), means_from(values), for_rotation=False)
            fabrics = trial.means.carbon, trial.means.glass
            fits = [
                trial.in_wrap(f, n) for f, key in zip(fabrics, BUILT, strict=True) if (n := case.design[key])
            ]
            if not case.design["fails"] and case.confinement["omega_wd"] > 0:
                fits.append(trial.in_cage(case.design["strap_spacing"]))
        tried += len(fits)
        for fit in fits:
            assert max(fit.verdict.h.ratio_rotation, fit.verdict.h.ratio_shear) <= 1 + 1e-9, case.column
    assert tried >= 15


def test_the_two_sheets_count_the_same_layers_by_the_empirical_relation(cases):
    alike = [
        case
        for case in cases
        if not (case.column["lap"] or case.column["hoop_hooks"] or case.design["fails"])
    ]
    alike = [case for case in alike if case.design[BUILT[0]] is not None]
    both_ways(alike, lambda case: case.confinement["carbon_layers_empirical"])
    for case in alike:
        assert case.confinement["carbon_layers_empirical"] == case.frp["frp_layers_ec8"], case.column


def test_each_names_what_it_leaves_unchecked(cases):
    for name, text in cases[0].texts.items():
        assert "mean values" in text and (
            name not in ("hoops", "frp") or "other direction was not checked" in text
        )
    bare = cases[0].column | {"lap": None, "plain_bars": None}
    for add, prefix in (
        (confinement.describe, ""),
        (hoops.add_sheet, "existing_"),
        (frp_jacket.add_sheets, ""),
    ):
        _, text = typed(add, prefix, bare)
        assert "Laps were not checked" in text and "Plain bars were not checked" in text
