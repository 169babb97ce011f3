"""The section and slender-column workbooks, recalculated by a spreadsheet after their inputs were changed."""

import numpy as np
import pytest

import kanepe_xl as k
from kanepe_xl.methods.section.surface import SHORTFALL
from kanepe_xl.templates import described
from support.calculators import committed, edited, in_either
from support.fibres import SECTION, WORKED, only

OTHER = {"b": 350, "h": 500, "d_1": 50, "as_1": 1500, "as_2": 700, "as_v": 300, "fcd": 13, "fyd": 430}
LAYOUT = {"b": 250, "h": 600, "d_1": 45, "bars_b": 2, "bars_h": 5, "db": 18, "fcd": 11, "fyd": 191}
RING = {"diameter": 620, "d_1": 55, "bars": 7, "db": 22, "fcd": 13, "fyd": 430}
LOADS = [(700, -120, 40), (-150, 20, None), (1200, None, 70), (300, 400, -300), (9000, 1, 1)]
CHANGES = {
    "section": {
        "other": OTHER | {"axial": 500, "moment": 330, "limit_fraction": 0.75, "eps_su": 0.032},
        "compressed": {"axial": 1900, "moment": 20},
        "loads": LAYOUT
        | {f"circular_{name}": value for name, value in RING.items()}
        | {
            f"{sheet}_{name}_{row}": value
            for sheet in ("biaxial", "circular")
            for row, load in enumerate(LOADS, 2)
            for name, value in zip(("axial", "m_h", "m_b"), load, strict=True)
        },
    },
    "slender-column": {
        "other": OTHER | {"axial": 900, "height": 6, "lateral": 10, "m_top": 20, "axial_g": 500, "l_0_b": 4},
        "biaxial": LAYOUT | {"axial": 900, "l_0": 5, "l_0_b": 3, "lateral": 30, "m_0_b": 15, "divisor": 9},
        "unstable": {"axial": 1500, "l_0": 15},
    },
}


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    folder, paths = tmp_path_factory.mktemp("sections"), {}
    for template, cases in CHANGES.items():
        source = committed(template)
        for name, changes in cases.items():
            paths[template, name] = edited(source, folder / f"{template}-{name}.xlsx", changes)
    return dict(zip(paths, in_either(list(paths.values())), strict=True))


class WithTheAddin:
    """The values of the add-in's edition, which is far quicker to build."""

    def __init__(self, template, **settings):
        self.book = described(template, "en", "addin", settings)

    def __getitem__(self, name):
        return self.book.value(name)


def assert_safely_close(got, exact, side=-1):
    assert 0 <= side * (got / exact - 1) + 1e-9 < 5e-3


def test_the_section_follows_its_inputs(books):
    values, section = books["section", "other"], OTHER | {"axial": 500, "eps_su": 0.032}
    for name in ("m_rd", "phi_u", "m_first_yield", "mu_phi_section", "theta_pl_section"):
        assert_safely_close(values[name], getattr(k, name)(**section))
    confined = section | {"eps_cu": 0.01, "eps_su": 0.02}
    assert values["mu_phi_confined"] == pytest.approx(k.mu_phi_section(**confined), rel=1e-5)
    load = only(section, "b", "h", "d_1", "fcd", "fyd", "axial", "eps_su") | {"moment": 330}
    assert_safely_close(values["as_1_req"], k.as_1_req(**load, limit_fraction=0.75), 1)
    assert_safely_close(values["as_2_req"], k.as_2_req(**load, limit_fraction=0.75), 1)
    assert_safely_close(values["as_tot_req"], k.as_tot_req(**load), 1)
    assert values["as_req"] == "—"
    assert values["concrete_force"] + values["steel_force"] == pytest.approx(500, abs=0.01)
    assert values["concrete_force"] == pytest.approx(0.85 * values["block_alpha"] * 0.35 * values["x_u"] * 13)
    assert values["concrete_moment"] + values["steel_moment"] == pytest.approx(values["m_rd"], abs=0.01)
    assert values["bending_check"] == ("OK" if values["m_rd"] >= 330 else "FAILS")


def rows_of(values, tab, heading, width):
    """The rows of numbers, of one width, under a heading."""
    rows, inside = [], False
    for row in range(1, values.workbook[tab].max_row + 1):
        cells = [cell for column in "ABCDEFGHIJKL" if (cell := values[tab, f"{column}{row}"]) != ""]
        if len(cells) == 1 and isinstance(cells[0], str):
            inside = heading in cells[0]
        elif inside and len(cells) == width and not any(isinstance(cell, str) for cell in cells):
            rows.append(cells)
    assert rows
    return np.array(rows).T


def test_the_charts_and_tables_follow_too(books):
    values, section = books["section", "other"], OTHER | {"eps_su": 0.032}
    axial, moment, *_ = rows_of(values, "Points", "Interaction", 4)[:, 2:-1]
    assert moment == pytest.approx(k.m_rd(**section, axial=axial))
    phi, moment = rows_of(values, "Points", "Moment–curvature", 2)[:, :-2]
    assert moment == pytest.approx(k.m_at_phi(**section, axial=500, phi=phi), abs=0.2)
    nu, mu_phi, theta_pl, *_ = rows_of(values, "Points", "Ductility", 6)
    assert mu_phi == pytest.approx(k.mu_phi_section(**section, axial=nu * 2275), rel=0.01)
    assert theta_pl == pytest.approx(k.theta_pl_section(**section, axial=nu * 2275), rel=0.01, abs=1e-5)
    mu_sd, xi, omega, *_ = rows_of(values, "Design tables", "Tension steel only", 7)
    assert len(mu_sd) == 41
    assert np.array([xi, omega]) == pytest.approx(
        np.array([f(mu_sd, eps_su=0.032) for f in (k.xi_req, k.omega_req)])
    )
    mu_sd, *omegas = rows_of(values, "Design tables", "ductile", 9)
    assert omegas[2] == pytest.approx(k.omega_1_req(mu_sd, 430, 0.1, 0.75))
    assert omegas[7] == pytest.approx(k.omega_2_req(mu_sd, 430, 0.2, 0.75))
    nu, mu = rows_of(values, "Design tables", "Symmetric", 10)[4:6, 2:-1]
    face = 0.25 * 350 * 500 * 13 / 430
    symmetric = section | {"as_1": face, "as_2": face, "as_v": 0}
    assert mu * 1137.5 == pytest.approx(k.m_rd(**symmetric, axial=nu * 2275))


def test_a_compressed_section_is_checked_though_it_has_no_ductility(books):
    values = books["section", "compressed"]
    assert (values["status"], values["failure_pivot"]) == ("OK", "C: all compressed")
    assert values["m_rd"] == pytest.approx(32.9667, abs=1e-3)
    assert values["mu_phi_section"] == values["as_1_req"] == "—"
    assert values["as_tot_req"] == pytest.approx(k.as_tot_req(300, 400, 40, 25 / 1.5, 400 / 1.15, 1900, 20))


def test_a_section_in_tension():
    values = WithTheAddin("section", axial=-300, moment=10)
    assert (values["status"], values["as_req"]) == ("OK", "—")
    assert values["m_rd"] == pytest.approx(20.5766, abs=1e-3)
    assert (values["as_1_req"], values["as_2_req"]) == pytest.approx((521.09, 341.41), abs=0.01)


def test_too_little_moment_fails_an_unequal_section():
    values = WithTheAddin("section", as_1=100, as_2=1500, axial=2100, moment=5)
    assert "needs a moment of at least" in values["messages"]


@pytest.mark.parametrize(("template", "result"), [("section", "m_rd"), ("slender-column", "m1_max")])
def test_a_force_past_the_limits_leaves_no_result(template, result):
    values = WithTheAddin(template, axial=2200)
    assert values["status"] == values["points_status"] == "ERROR"
    assert "-419.61 to 2119.61 kN" in values["messages"]
    assert np.isnan(values[result])
    assert len(values.book.said(values.book.errors)) == 1


def test_the_column_follows_its_inputs(books):
    values, column = books["slender-column", "other"], OTHER | {"axial": 900, "l_0": 12}
    creep = k.e_creep(350, 500, k.concrete_modulus(25), 12, 80 / 0.9, 500, 2.5)
    m_1 = 80 + 0.9 * (k.e_a(12, 6) + creep)
    assert values["m_1"] == pytest.approx(m_1)
    assert_safely_close(values["m1_max"], k.m1_max(**column))
    assert_safely_close(values["e_2"], k.e_2(**column, m_1=m_1), 1)
    steel = k.as_tot_slender(**only(column, "b", "h", "d_1", "fcd", "fyd", "axial", "l_0"), m_1=m_1)
    assert_safely_close(values["as_tot_slender"], steel, 1)
    assert (values["status"], values["slender_check"]) == ("OK", "model column")
    phi, deflection, moment = rows_of(values, "Points", "Internal moment", 3)
    assert (moment - 0.9 * deflection).max() == pytest.approx(values["m1_max"], rel=2e-3)
    assert deflection == pytest.approx(14_400 * phi)


def test_a_column_that_does_not_carry_its_load_says_so(books):
    values = WithTheAddin("slender-column", axial=1500, l_0=9, m_0_b=40)
    assert_safely_close(values["m1_max"], k.m1_max(**WORKED | {"axial": 1500, "l_0": 9}))
    assert (values["buckling_check"], values["biaxial_check"], values["e_2"]) == ("FAILS", "FAILS", "—")
    values = books["slender-column", "unstable"]
    assert (values["m1_max"], values["status"]) == (0, "FAILS")
    assert "unstable under its axial force alone" in values["messages"]


@pytest.mark.parametrize("sheet", ["biaxial", "circular"])
def test_each_load_has_a_ratio_on_the_safe_side(books, sheet):
    values = books["section", "loads"]
    for row, (axial, m_h, m_b) in enumerate(LOADS[:-1], 2):
        m_h, m_b = m_h or 0, m_b or 0
        exact = (
            k.biaxial_ratio(**LAYOUT, axial=axial, m_h=m_h, m_b=m_b)
            if sheet == "biaxial"
            else np.hypot(m_h, m_b) / k.m_rd_circular(**RING, axial=axial)
        )
        assert 1 - SHORTFALL / 100 < exact / values[f"{sheet}_ratio_{row}"] <= 1
    assert values[f"{sheet}_ratio_6"] == pytest.approx(9000 / values[f"{sheet}_axial_max"])
    assert values[f"{sheet}_ratio_7"] == ""
    assert values[f"{sheet}_ratio"] == max(values[f"{sheet}_ratio_{row}"] for row in range(1, 7))
    assert (values[f"{sheet}_status"], values[f"{sheet}_check"]) == ("FAILS", "FAILS")


def test_the_circle_and_the_contour_follow_their_inputs(books):
    values = books["section", "loads"]
    axial = values["circular_axial_shown"]
    assert_safely_close(values["circular_m_rd"], k.m_rd_circular(**RING, axial=axial))
    assert_safely_close(values["circular_phi_u"], k.phi_u_circular(**RING, axial=axial))
    m_h, m_b = rows_of(values, "Points", "Mh–Mb: the rectangle", 2)
    ratios = k.biaxial_ratio(**LAYOUT, axial=values["biaxial_axial_shown"], m_h=m_h, m_b=m_b)
    assert len(ratios) == 25 and ratios.min() > 0.95 and ratios.max() <= 1


def test_the_addin_gives_exact_ratios_and_refuses_a_load_without_its_force():
    values = WithTheAddin("section", as_2=400, circular_m_h_5=10)
    worked = {"b": 300, "h": 400, "d_1": 40, "bars_b": 3, "bars_h": 2, "db": 16} | only(WORKED, "fcd", "fyd")
    assert values["biaxial_ratio_2"] == pytest.approx(k.biaxial_ratio(**worked, axial=1200, m_h=60, m_b=45))
    assert "less than these bars" in values["biaxial_messages"] and values["biaxial_status"] == "FAILS"
    assert "Load 5 has no axial force" in values["circular_messages"]


def test_a_column_that_buckles_about_its_other_axis_fails():
    values = WithTheAddin("slender-column", b=200, h=600, fck=16, height=4, axial=700, lateral=5)
    assert (values["buckling_check"], values["buckling_check_b"], values["m1_max_b"]) == ("OK", "FAILS", 0)
    assert values["status"] == "FAILS" and values["exact_status"] != "OK"


def test_both_moments_are_checked_together_where_they_cannot_be_split(books):
    values, bar = books["slender-column", "biaxial"], np.pi * 81
    rest = only(LAYOUT, "d_1", "fcd", "fyd") | {"axial": 900}
    along_h = rest | {"b": 250, "h": 600, "as_1": 2 * bar, "as_2": 2 * bar, "as_v": 6 * bar}
    along_b = rest | {"b": 600, "h": 250, "as_1": 5 * bar, "as_2": 5 * bar, "as_v": 0}
    most = k.m1_max(**along_h, l_0=5, divisor=9), k.m1_max(**along_b, l_0=3, divisor=8)
    assert_safely_close(values["m1_max"], most[0])
    assert_safely_close(values["m1_max_b"], most[1])
    totals = {"m_h": 108 + k.m_rd(**along_h) - most[0], "m_b": 33 + k.m_rd(**along_b) - most[1]}
    assert_safely_close(values["ratio_section"], k.biaxial_ratio(**LAYOUT, axial=900, **totals), 1)
    assert_safely_close(values["ratio_line"], 108 / most[0] + 33 / most[1], 1)
    assert values["biaxial_ratio"] == min(values["ratio_section"], values["ratio_line"]) > 1
    checks = [values[name] for name in ("buckling_check", "buckling_check_b", "biaxial_check")]
    assert checks == ["OK", "OK", "FAILS"]


def test_a_light_biaxial_load_passes_but_a_uniform_moment_and_a_strong_class_are_warned_of():
    values = WithTheAddin("slender-column", lateral=0, m_top=30, m_0_b=15, fck=55, gamma_c=1.8)
    assert (values["biaxial_split"], values["biaxial_check"], values["status"]) == (0, "OK", "WARNING")
    assert "Take c = 8" in values["messages"] and "over C50" in values["messages"]


def test_a_stocky_column_is_checked_against_m_rd():
    values = WithTheAddin("slender-column", height=1.5, lateral=78)
    assert values["m1_max"] < values["m_1"] < values["m_rd"]
    assert (values["slender_check"], values["buckling_check"]) == ("none", "OK")


def test_the_addin_edition_opens_with_the_worked_example_and_its_exact_method():
    book = described("slender-column", "el", "addin")
    names = (
        "slenderness",
        "e_a",
        "m_1",
        "m1_max",
        "as_tot_slender",
        "e_2_approx",
        "exact_e_2",
        "exact_m_total",
    )
    expected = [51.96, 20, 98, 106.326, 1049.7, 38.65, 21.17, 106.47]
    assert [book.value(name) for name in names] == pytest.approx(expected, rel=2e-4)


def test_a_segment_can_be_typed_over():
    book = described("slender-column", "en", "addin", {"exact_h_1": 300, "exact_axial_loads_3": 200})
    lists = {name: [WORKED[name]] * 4 for name in SECTION[:6]} | {"h": [300, 400, 400, 400]}
    loads = {"axial_loads": [400, 0, 200, 0], "lateral_loads": [30, 0, 0, 0], "moment_loads": [8, 0, 0, 0]}
    expected = k.cantilever_deflection([0.75] * 4, **lists, **only(WORKED, "fcd", "fyd"), **loads)
    assert book.value("exact_e_2") == pytest.approx(expected)
    overloaded = described("slender-column", "en", "addin", {"lateral": 40})
    assert (overloaded.value("exact_e_2"), overloaded.value("exact_check")) == ("—", "FAILS")
