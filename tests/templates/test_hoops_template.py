"""The hoops workbook, with its inputs changed, in programs that we did not write."""

import inspect

import openpyxl
import pytest

import kanepe_xl as k
from kanepe_xl.templates import described
from support.calculators import CALCULATORS, cached, committed, edited
from support.columns import WORKED
from support.hoops import HOOPS, assessed, close_to

CHECKS = ["confinement", "omega_wd", "bar_distance", "spacing", "diameter", "axial"]
# fmt: off
NEW = {
    "hoop_layout": "diamond", "b": 400, "h": 400, "hoop_cover": 30, "hoop_db": 8, "hoop_spacing": 100, "db": 16,
    "bars_b": 3, "bars_h": 3, "fck": 20, "fyk": 500, "fywk": 500, "ductility_class": "dcm", "at_base": True,
    "q_0": 3.9, "t_1": 0.6, "t_c": 0.5, "nu_d": 0.4,
}
# Each case changes both columns, since their sheets are independent. The third value is Kappos's pattern.
CASES = [
    ({"hoop_layout": "single", "b": 250, "h": 280, "hoop_spacing": 60, "nu_d": 0.2, "at_base": False},
     {"theta_d": 0.04, "hoop_spacing": 250}, "single"),
    ({"hoop_spacing": 90, "fck": 25, "t_1": 0.4, "nu_d": 0.25, "hardening": 1.12, "eps_uk": 0.08},
     {"hoop_spacing": 100, "hoop_legs": 3.41, "hoop_hooks": True, "theta_d": 0.01}, "double"),
    ({"hoop_layout": "cross_ties", "b": 500, "h": 700, "bars_b": 4, "bars_h": 6, "legs_b": 4, "legs_h": 6,
      "ductility_class": "dch", "hoop_db": 10, "db": 20, "fywk": 400},
     {"height": 2, "hoop_spacing": 300}, "multiple"),
    ({"hoop_layout": "circular", "b": 500, "h": 500, "hoop_db": 10, "nu_d": 0.3},
     {"confidence_factor": 1.35, "gamma_shear": 1.15, "hoop_hooks": True, "hoop_spacing": 150}, "single"),
    ({"hoop_layout": "σπείρα", "b": 450, "h": 450, "hoop_spacing": 70, "nu_d": 0.62},
     {"gamma_rd": 1.8, "level_b_factor": 0.45, "theta_d": 0.005, "b": 300, "h": 500}, "single"),
]
WRONG = [
    ({"hoop_layout": "spiral", "h": 500}, {"hoop_db": None}, "diameter as both", "hoop_db is empty"),
    ({"hoop_layout": "cross-ties"}, {"confidence_factor": 0.8}, "give legs_b and legs_h", "confidence_factor = 0.8"),
    ({"bars_b": 4}, {"axial": 9000}, "must be odd", "squash load"),
]
# fmt: on
OVERLOADED = ({"nu_d": 0.66, "hoop_db": 14, "hoop_spacing": 60}, {})
NO_SPACING = ({"hoop_layout": "single", "fck": 7.5}, {})


def call(function, values):
    return function(
        **{name: values[name] for name in inspect.signature(function).parameters if name in values}
    )


def new_column(change, pattern):
    c = NEW | change
    c |= {
        "fcd": c["fck"] / 1.5,
        "fyd": c["fyk"] / 1.15,
        "fywd": c["fywk"] / 1.15,
        "mu_phi": call(k.ec8_mu_phi, c),
    }
    found = {
        name: call(getattr(k, f"hoop_{name}"), c)
        for name in ("rho_w", "omega_wd", "alpha_n", "alpha_s", "bar_distance")
    }
    alpha, b = found["alpha_n"] * found["alpha_s"], min(c["b"], c["h"])
    c |= {
        "b_0": k.hoop_core(b, c["hoop_cover"], c["hoop_db"]),
        "rho_w": found["rho_w"],
        "hoop_pattern": pattern,
    }
    c |= {"fc": c["fck"], "fyw": c["fywk"], "hoop_requirement": CHECKS}
    verdicts = zip(CHECKS, call(k.ec8_hoop_check, c), strict=True)
    return found | {
        "eps_cu_c": k.ec8_eps_cu(alpha * found["omega_wd"]),
        "alpha_omega_wd_req": call(k.ec8_alpha_omega_wd, c | {"b": b}),
        "hoop_spacing_max": call(k.ec8_hoop_spacing, c),
        "models_ec8_eps_cu": k.ec8_eps_cu(alpha * c["rho_w"] * c["fyw"] / c["fc"]),
        "models_park_eps_cu": call(k.park_eps_cu, c),
        "models_kappos_eps_cu": call(k.kappos_eps_cu, c),
        **{f"{name}_check": "OK" if verdict == "pass" else "FAILS" for name, verdict in verdicts},
    }


def existing_column(change):
    c = WORKED | HOOPS | {"theta_d": 0.02, "gamma_rd": 1.5} | change
    found = assessed(c)
    in_flexure = call(k.theta_limit, c | found | {"performance_level": ["a", "b", "c"]})
    for at, level in enumerate("abc"):
        found[f"theta_limit_{level}"] = min(*in_flexure[at:], found["theta_capacity"])
    found["level_check"] = "OK" if c["theta_d"] <= found["theta_limit_c"] else "FAILS"
    return {f"existing_{name}": value for name, value in found.items()}


def typed(new, existing):
    return new | {f"existing_{name}": value for name, value in existing.items()}


@pytest.fixture(scope="module")
def path():
    return committed("hoops")


@pytest.fixture(scope="module")
def changed(path, tmp_path_factory):
    folder = tmp_path_factory.mktemp("hoops")
    cases = [typed(NEW | case[0], case[1]) for case in (*CASES, *WRONG, OVERLOADED, NO_SPACING)]
    return [edited(path, folder / f"{n}.xlsx", case) for n, case in enumerate(cases)]


@pytest.fixture(scope="module", params=CALCULATORS)
def books(request, changed):
    return request.param(changed)


def test_it_opens_with_the_worked_examples(path):
    values = cached(path)
    names = (
        "alpha_omega_wd",
        "alpha_omega_wd_req",
        "existing_v_r_yield",
        "models_park_eps_cu",
        "models_kappos_eps_cu",
    )
    assert [values[name] for name in names] == pytest.approx(
        [0.17345, 0.17872, 137.70, 0.013061, 0.014827], rel=5e-5
    )
    assert (values["confinement_check"], values["hoop_spacing_max"]) == ("FAILS", 95)
    assert (values["status"], values["existing_status"], values["models_status"]) == ("FAILS", "OK", "OK")
    assert [len(sheet._charts) for sheet in openpyxl.load_workbook(path).worksheets] == [2, 1, 0, 2]
    assert openpyxl.load_workbook(path).active.title == "Existing column"


def test_each_layout_gives_what_python_gives(books):
    for (change, _, pattern), values in zip(CASES, books, strict=False):
        wanted = new_column(change, pattern)
        assert {name: values[name] for name in wanted} == close_to(wanted)
        assert "ERROR" not in (values["status"], values["models_status"])


def test_each_existing_column_gives_what_python_gives(books):
    for (_, change, _), values in zip(CASES, books, strict=False):
        wanted = existing_column(change)
        assert {name: values[name] for name in wanted} == close_to(wanted)
    modes = {values["existing_failure_mode"] for values in books[: len(CASES)]}
    assert modes == {"flexure", "shear, before yield", "shear, after yield"}


def test_the_addin_edition_gives_the_same():
    new, existing, pattern = CASES[2]
    book = described("hoops", "en", "addin", typed(NEW | new, existing))
    wanted = new_column(new, pattern) | existing_column(existing)
    assert {name: book.value(name) for name in wanted} == close_to(wanted)


def test_the_steel_is_judged_on_what_was_tested(books):
    assert [books[1][f"{name}_check"] for name in ("hardening", "eps_uk", "overstrength")] == [
        "FAILS",
        "OK",
        "—",
    ]


def test_a_wrong_input_gives_its_reason_and_no_result(books):
    for (*_, new_words, existing_words), values in zip(WRONG, books[len(CASES) :], strict=False):
        assert new_words in values["messages"] and existing_words in values["existing_messages"]
        assert values["status"] == values["existing_status"] == values["models_status"] == "ERROR"
        results = ("omega_wd", "alpha_n", "hoop_spacing_max", "models_park_eps_cu", "existing_theta_limit_c")
        assert {values[name] for name in results} == {"#N/A"}


def test_a_new_column_past_its_axial_limit_fails_whatever_its_hoops(books):
    found = [books[-2][name] for name in ("status", "axial_check", "confinement_check", "hoop_spacing_max")]
    assert found == ["FAILS", "FAILS", "OK", "—"]


def test_where_no_spacing_passes_the_checks_still_stand(books):
    values = books[-1]
    assert (values["status"], values["hoop_spacing_max"], values["bar_distance_check"]) == (
        "FAILS",
        "—",
        "FAILS",
    )
    assert "Add legs" in values["New column", "D8"]
    assert values["existing_status"] == "OK"
    assert "singular" in values["models_messages"] and values["models_ec8_eps_cu"] > 0.0035
