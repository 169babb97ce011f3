"""``build``, ``calc`` and ``functions``."""

import pytest

import kanepe_xl
from kanepe_xl.methods import FUNCTIONS
from support.calculators import cached
from support.command import run

CAGE = ["calc", "alpha_cage", "h=400", "b_p=50", "h_p=50"]


def test_the_version_and_the_help():
    assert run("--version").out == f"kanepe-xl {kanepe_xl.__version__}\n"
    assert all(command in run("--help").out for command in ("design", "build", "calc", "functions"))


def test_calc_prints_a_value_or_json():
    assert run(*CAGE, "b=400").out == "alpha_cage = 0.5625\n"
    assert run(*CAGE, "b=400", "--json").json == {"value": 0.5625}


def test_calc_reports_a_warning_and_the_bad_element_of_a_range():
    warned, ranged = run(*CAGE, "b=900"), run(*CAGE, "b=[400,0.4]", "--json")
    assert warned.status == 0 and "Past 2:1" in warned.err
    assert (ranged.status, ranged.json["value"]) == (1, [0.5625, None]) and "element 2: b = 0.4" in ranged.err


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        ([*CAGE, "b=0.4"], "b = 0.4 mm is outside the accepted range: 50 to 10000 mm"),
        ([*CAGE, "b=400,5"], "is not a number"),
        ([*CAGE, "b=400", "alphas=1"], "Did you mean alpha_s"),
        (CAGE, "also needs: b (mm)"),
        (["calc", "thetay"], "Did you mean theta_y"),
        (["functions", "omega_wd_rq"], "omega_wd_req"),
        (["desing"], "design"),
        (["build", "confinment", "-o", "nowhere"], "Did you mean confinement"),
        (["build", "confinement", "-o", "nowhere", "--set", "axail=5"], "Did you mean axial"),
        (["build", "confinement", "-o", "nowhere", "--set", "ec=30"], "ec = 30 MPa"),
        (["build", "confinement", "-o", "nowhere", "--set", "axial=9000"], "3683,9"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_done(words, reason, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ran = run(*words)
    assert (ran.status, ran.out) == (2, "") and reason in ran.err
    assert list(tmp_path.iterdir()) == []


def test_build_fills_in_what_is_set(tmp_path):
    words = [
        "build",
        "confinement",
        "-o",
        tmp_path / "νέος φάκελος",
        "--set",
        "theta_y=0.011954",
        "project==A1",
    ]
    assert run(*words).status == 0
    values = cached(tmp_path / "νέος φάκελος" / "confinement.xlsx")
    assert (round(values["strap_spacing_ductility"], 1), values["project"]) == (168.3, "=A1")
    assert "--force" in run(*words).err


def test_functions_lists_them_all_and_describes_one():
    assert [each["name"] for each in run("functions", "--json").json] == list(FUNCTIONS)
    described = run("functions", "KANEPE_THETA_Y").out
    assert "=KANEPE_THETA_Y(b, h, d_1, as_1, as_2, as_v, db, fc, fy, axial, ls, ec, [av])" in described
    assert "0.05 to 50 m" in described
