"""The parametric studies: the published comparison, and the live workbook."""

import numpy as np
import pytest

import kanepe_xl as k
from kanepe_xl.methods.member import rotation
from kanepe_xl.sheets.book import Book
from kanepe_xl.templates import described
from kanepe_xl.templates.studies.base import add_sheet
from support.calculators import CALCULATORS, cached, committed, edited
from support.columns import WORKED, designed

OTHER = {"b": 350, "h": 500, "bars_h": 4, "db": 20, "fck": 20, "fyk": 500, "axial": 1300, "theta_d": 0.045}
STUDIES = ("theta_d", "material", "rho_tot", "fck", "nu", "fyk", "shape", "soft_storey")


@pytest.fixture(scope="module")
def path():
    return committed("studies")


@pytest.fixture(scope="module")
def as_published():
    return described("studies", "en", settings={"theta_y": published_yield_rotation(WORKED), "theta_d": 0.05})


def curve(read, name, rows=6):
    return [read(f"study_{name}_{row}") for row in range(1, rows + 1)]


def demands(column):
    """α·ωwd by the two routes."""
    result, alpha = designed(column), k.alpha_cage(column["b"], column["h"], 50, 50)
    return alpha * result["omega_wd_ductility"], alpha * result["omega_wd_empirical"]


def test_the_two_routes_against_the_target(path, as_published):
    read = cached(path).__getitem__
    for found, expected in (
        (curve(read, "theta_d_ductility"), [0.0293, 0.0737, 0.0959, 0.1182, 0.1626, 0.2071]),
        (curve(read, "theta_d_empirical"), [0, 0, 0.0591, 0.1673, 0.3482, 0.4959]),
        (curve(as_published.value, "theta_d_ductility"), [0.0022, 0.0331, 0.0486, 0.0640, 0.0949, 0.1259]),
    ):
        assert found == pytest.approx(expected, abs=5e-5)


def test_the_published_slope_of_the_soft_storey(as_published):
    published = curve(as_published.value, "soft_storey_published")
    assert (published[5] - published[3]) / (1 - 0.6) == pytest.approx(0.155, abs=5e-4)


def published_yield_rotation(column):
    """θy with the storey's 3 m in place of the section's depth."""
    face, fc, fy = k.bar_area(16, 3), 1.15 * column["fck"], 1.15 * column["fyk"]
    phi = k.phi_y(
        400,
        400,
        56,
        face,
        face,
        k.web_steel(16, 3),
        fc,
        fy,
        column["axial"],
        k.concrete_modulus(column["fck"]),
    )
    return float(sum(rotation.yield_rotation_terms(phi, 3000, 56, 16, fc, fy, 1.5, av=0)))


def with_the_published_error(column):
    return demands(column | {"theta_y": published_yield_rotation(column), "theta_d": 0.05})


def change(before, after):
    return np.round(100 * (np.divide(with_the_published_error(after), with_the_published_error(before)) - 1))


def test_the_published_claims_that_reproduce_and_the_one_that_does_not():
    assert change(WORKED | {"fyk": 235}, WORKED | {"fyk": 500}).tolist() == [100, 0]
    weak, strong = (WORKED | {"fck": fck, "axial": 716.8 * fck / 16} for fck in (12, 25))
    assert change(weak, strong).tolist() == [-27, -33]


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_every_study_follows_the_base_data_and_its_swept_values(path, calculator, tmp_path):
    swept = {
        "theta_d": 0.055,
        "material": 0.025,
        "fck": 30,
        "nu": 0.45,
        "fyk": 450,
        "shape": 1.6,
        "soft_storey": 0.25,
    }
    swept["rho_tot"] = k.bar_area(20, 12) / (350 * 500)
    changes = OTHER | {f"study_{name}_1": value for name, value in swept.items()} | {"study_nu_2": 1.45}
    values, wrong = calculator(
        [edited(path, tmp_path / f"{n}.xlsx", c) for n, c in enumerate([changes, {"b": 0.4}])]
    )
    base = WORKED | OTHER
    side = (350 * 500 / 1.6) ** 0.5
    for name, suffix, column in (
        ("theta_d", "", {"theta_d": 0.055}),
        ("rho_tot", "_faces", {"bars_b": 6, "bars_h": 2}),
        ("rho_tot", "_web", {"bars_h": 5}),
        ("fck", "", {"fck": 30, "axial": 1300 * 30 / 20}),
        ("nu", "", {"axial": 0.45 * 350 * 500 * 23 / 1000}),
        ("fyk", "", {"fyk": 450}),
        ("shape", "", {"b": 1.6 * side, "h": side}),
        ("soft_storey", "_building", {"theta_d": designed(base)["theta_y"] * 2 / 0.25}),
    ):
        found = [values[f"study_{name}_{route}{suffix}_1"] for route in ("ductility", "empirical")]
        assert found == pytest.approx(demands(base | column), rel=1e-9), name
    strain = designed(base | {"theta_d": 0.025})["eps_cu_c"]
    assert values["study_material_carbon_1"] == pytest.approx(
        k.alpha_omega_wd_req(strain, "carbon"), rel=1e-9
    )
    assert values["study_nu_ductility_2"] == "#N/A", "past the squash load"
    first, second = demands(base | {"theta_d": values["theta_d_crossing"]})
    assert first == pytest.approx(second, rel=1e-6)
    assert {wrong[f"study_{name}_status"] for name in STUDIES} == {"ERROR"}
    assert {wrong[f"study_{name}_empirical_1"] for name in STUDIES if name != "rho_tot"} == {"#N/A"}


@pytest.mark.parametrize(
    ("column", "words"),
    [
        ({}, "They cross at θd = 0.037"),
        ({"axial": 1400}, "where route 1 passes it"),
        ({"axial": 1700}, "They do not cross"),
        ({"gamma_rd": 3, "pre_1985": True}, "Neither asks for confinement up to"),
    ],
)
def test_the_first_sheet_says_where_the_routes_cross(column, words):
    book = Book("en", settings=column)
    add_sheet(book)
    assert any(words in text for text in book.said(list(book.cells)))
    targets = np.linspace(0.002, 0.2, 34)
    leads = [np.subtract(*demands(WORKED | column | {"theta_d": target})) < 0 for target in targets]
    start, end = (
        1 if book.value(n) == "—" else book.value(n) for n in ("theta_d_crossing", "theta_d_crossing_back")
    )
    assert leads == [start < target < end for target in targets]
    first, second = demands(WORKED | column)
    assert book.value("governing_route") == (2 if second > first else 1)
