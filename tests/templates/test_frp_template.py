"""The frp-jacket workbook, with its inputs changed."""

import math

import openpyxl
import pytest

import kanepe_xl as k
from kanepe_xl.sheets.book import Book
from kanepe_xl.templates.frp_jacket import design
from support.calculators import cached, committed, edited, in_either, place_of

# fmt: off
OTHER_COLUMN = {
    "theta_d": 0.045, "b": 300, "h": 350, "d_1": 45, "bars_b": 2, "bars_h": 3, "db": 18, "fck": 20, "fyk": 500,
    "axial": 900, "height": 3.4, "hoop_spacing": 250, "lap": None, "radius": 40, "eta_e": 0.7,
    "strip_gap": 60, "strip_width": 120, "k_gap": 1.8, "fibre_angle": 10, "k_shear": 0.4, "gamma_fd": 1.6,
    "k_hinge": 0.6, "eps_su": 0.06, "gamma_rd": 1.1, "rotation_method": "plastic hinge", "fabric": "Ours",
    "fabrics_fibre_20": "glass", "fabrics_t_ply_20": 0.45, "fabrics_ef_20": 80_000, "fabrics_fu_20": 2200,
    "ex61_fcc_d": 30, "ex61_radius_2": 50, "ex61_simple_model": "power", "ex61_k_2": 0.01, "ex62_layers": 3,
    "ex62_wall": "yes", "ex63_mu_theta": 6, "ex64_alpha_f": 0.48, "ex65_bars": 6,
}
# fmt: on
REFUSED = {
    "radius = 201 mm": {"radius": 201},
    "strip_gap = 800 mm": {"strip_gap": 800, "lap": None},
    "strip_gap = 50 mm": {"strip_gap": 50},
    "Fabrics has an error": {"fabrics_ef_1": 230},
    "'Basalt' is not in the table": {"fabric": "Basalt"},
    "has an empty cell": {"fabrics_fibre_1": None},
    "out of reach (EN 1998-3)": {"theta_d": 0.07, "lap": None},
    "out of reach (at the lap)": {"lap": 480},
    "cuts into the hoops": {"radius": 150, "d_1": 35},
    "covers continuous sheets of carbon or glass": {"fabric": "Aramid", "rotation_method": "KAN.EPE §8.2.3"},
}
# With sparse hoops in a tall column, buckling asks for 4 layers of the first fabric, and KAN.EPE for 3.
BUCKLING = {"lap": None, "height": 3.4, "gamma_rd_details": 2.2, "theta_d": 0.04}


@pytest.fixture(scope="module")
def path():
    return committed("frp-jacket")


@pytest.fixture(scope="module")
def values(path):
    return cached(path)


@pytest.fixture(scope="module")
def recalculated(path, tmp_path_factory):
    folder = tmp_path_factory.mktemp("frp")
    sheet, address = place_of(openpyxl.load_workbook(path, read_only=True), "fabrics_fibre_20")
    cases = {
        "other": OTHER_COLUMN | {(sheet, "A" + address[1:]): "Ours"},
        "refused": {"fabrics_t_ply_1": None, "ex61_fcc_d": 200, "ex63_radius": 151, "ex64_ef": 240},
    }
    files = [edited(path, folder / f"{name}.xlsx", case) for name, case in cases.items()]
    return dict(zip(cases, in_either(files), strict=True))


@pytest.fixture(scope="module")
def design_book():
    book = Book("en")
    design.add_sheets(book)
    return book


@pytest.fixture
def typed(design_book, monkeypatch):
    """The first sheet with cells typed over, by our own evaluator: a spreadsheet takes seconds a case."""

    def values(changes):
        for name, value in changes.items():
            monkeypatch.setattr(design_book.names[None, name], "content", value)
        design_book.values.clear()
        design_book.calculate()
        return {name: design_book.values[cell.ref] for (_, name), cell in design_book.names.items()}

    return values


def assert_values(values, expected, rel=1e-9):
    near = {name: v if isinstance(v, str) else pytest.approx(v, rel=rel) for name, v in expected.items()}
    assert {name: values[name] for name in expected} == near


def test_it_opens_with_the_published_examples(values):
    twelve = [
        values[f"ex61_thickness_{what}_{s}_{f}"] for s in "123" for f in "12" for what in ("fcc", "eps_ccu")
    ]
    assert twelve == pytest.approx(
        [0.3951, 0.3116, 0.8170, 0.1233, 0.7396, 0.5657, 1.5582, 0.2207, 0.3090, 0.2437, 0.6390, 0.0964],
        abs=5e-5,
    )
    published = {
        "ex62_ffe_ec8": 2828,
        "ex62_theta_um_frp_ec8": 0.0763,
        "ex63_frp_thickness_tastani": 0.349,
        "ex63_mu_theta_tastani": 4.126,
        "ex64_crack_path": 130,
        "ex65_frp_layers_buckling": 5,
    }
    assert_values(values, published, rel=2e-3)
    assert {values[f"{prefix}status"] for prefix in ("", "fabrics_", *(f"ex6{n}_" for n in "12345"))} == {
        "OK"
    }


def test_a_ribbed_lap_gets_pythons_values(typed):
    section = 400, 400, 56, k.bar_area(16, 3), k.bar_area(16, 3), k.bar_area(16, 2)
    ec, lap_min = k.concrete_modulus(16), k.lap_min(16, 18.4, 460, 480, 0.65)
    theta_y = k.theta_y_lap(*section, 16, 18.4, 460, 716.8, 1.5, ec, 480, lap_min)
    plastic = k.theta_um_pl_lap(*section, 18.4, 460, 716.8, 1.5, 480, lap_min, 480)
    alpha_f = k.alpha_frp(400, 400, 30, k.bar_area(16, 8))
    bond = k.frp_thickness_lap(
        400, 400, alpha_f, 16, 460, 480, k.lap_min(16, 18.4, 460), 48, 144, 230_000, 3230
    )
    end = 0.027, theta_y, plastic, 16, 18.4, 460, 8, 400, 480
    fabric = {"ef": 230_000, "fu": 3800, "fibre": "carbon", "alpha_f": alpha_f}
    expected = {
        "frp_thickness_lap": bond,
        "frp_thickness_lap_rotation": k.frp_thickness_lap_rotation(*end, **fabric),
        "jacket_layers": k.frp_layers_lap_rotation(*end, 0.17, **fabric),
        "v_ed": k.m_y_lap(*section, 18.4, 460, 716.8, ec, 480, lap_min) / 1.5,
    }
    assert_values(typed({"lap": 480, "theta_d": 0.027}), expected)


def test_another_column_in_a_fabric_of_the_users_gets_pythons_values(recalculated):
    section = 300, 350, 45, k.bar_area(18, 2), k.bar_area(18, 2), k.bar_area(18, 2)
    fc, fy, ec, rho_s = 23, 575, k.concrete_modulus(20), 2 * k.bar_area(8) / (300 * 250)
    loaded, member = (*section, fc, fy, 900, 1.7), (*section, 18, fc, fy, 900, 1.7, ec)
    alpha_f, ply = k.alpha_frp(300, 350, 40, k.bar_area(18, 6), 60, 10, 1.8), k.smeared_ply(0.45, 120, 60)
    bare, theta_y, hinge = k.theta_um(*loaded, gamma_rd=1.1), k.theta_y(*member), (None, None, 0.6, 0.06, 1.1)
    v_ed = k.m_y(*loaded[:-1], ec) / 1.7
    thicknesses = {
        "ec8": k.frp_thickness_ec8(0.045, bare, 300, alpha_f, fc, 80_000, 2200, "glass"),
        "hinge": k.frp_thickness_hinge(0.045, *member, alpha_f, 80_000, 1540, *hinge),
        "tastani": k.frp_thickness_tastani(1.1 * 0.045 / theta_y, 300, alpha_f, fc, 1540),
        "shear": k.frp_thickness_shear(
            v_ed, *loaded, ec, rho_s, 253, 0.045 / theta_y - 1, 0.02 * 80_000, 10, 0.4, 1.6
        ),
        "buckling": k.frp_thickness_buckling(350, alpha_f, 6, 80_000),
    }
    layers = {name: math.ceil(thickness / ply) for name, thickness in thicknesses.items()}
    count = max(layers[name] for name in ("hinge", "shear", "buckling"))
    strain = k.fib_eps_ccu(300, 350, alpha_f, count * ply, fc, ec, 80_000, 1540)
    expected = {f"frp_thickness_{name}": value for name, value in thicknesses.items()}
    expected |= {f"frp_layers_{name}": value for name, value in layers.items()}
    expected |= {"jacket_layers": count, "eps_ccu": strain, "frp_layers_kanepe": "—", "frp_layers_lap": "—"}
    expected["theta_um_hinge"] = k.theta_um_hinge(*member, strain, *hinge)
    assert_values(recalculated["other"], expected, rel=1e-5)


def test_the_examples_follow_their_inputs(recalculated):
    values, concrete = recalculated["other"], (20, 33_500, 70_000, 1330)
    bars = k.bar_area(14, 2)
    bare = k.theta_um_pl(250, 250, 35, bars, bars, 0, 28, 450, 300, 1.6, 0.12, 0.002, 460)
    jacket = 250, k.alpha_frp(250, 250, 25), 0.36, 28, 225_000, 3500, "carbon"
    first = 300, 300, k.alpha_frp(300, 300, 20), 0.12 * values["ex61_layers_fcc_1_1"], 20, 2460
    expected = {
        "ex61_thickness_fcc_2_2": k.frp_thickness_fib_fcc(30, 250, 500, k.alpha_frp(250, 500, 50), *concrete),
        "ex61_simple_eps_ccu": k.simple_eps_ccu(*first, "carbon", "power", 0.01),
        "ex62_theta_um_pl_frp_ec8": k.theta_um_frp_ec8(k.theta_um_pl_wall(bare), *jacket),
        "ex63_frp_thickness_tastani": k.frp_thickness_tastani(
            6, 300, k.alpha_frp(300, 400, 25, 1525), 11, 3150
        ),
        "ex64_frp_layers_lap": 5,
        "ex65_frp_thickness_buckling": k.frp_thickness_buckling(
            400, k.alpha_frp(300, 400, 25, k.bar_area(18, 6)), 6, 230_000
        ),
    }
    assert_values(values, expected, rel=1e-5)


@pytest.mark.parametrize("reason", REFUSED)
def test_a_wrong_input_gives_its_reason_and_no_jacket(typed, reason):
    values = typed(REFUSED[reason])
    assert values["status"] == "ERROR" and math.isnan(values["jacket_layers"])
    assert reason in values["messages"]


def test_a_spreadsheet_refuses_them_too(recalculated):
    for prefix, result, reason in (
        ("", "jacket_layers", "has an empty cell"),
        ("ex61_", "layers_fcc_1_1", "fcc_d = 200 MPa is out of reach"),
        ("ex63_", "frp_layers_tastani", "radius = 151 mm"),
        ("ex64_", "frp_layers_lap", "ef = 240 MPa"),
    ):
        assert recalculated["refused"][prefix + result] == "#N/A"
        assert reason in recalculated["refused"][prefix + "messages"]


def test_four_layers_never_stand_in_for_three_of_kanepe(typed):
    assert_values(
        typed(BUCKLING | {"rotation_method": "KAN.EPE §8.2.3"}),
        {"frp_layers_rotation": 3, "largest_demand": 4, "jacket_layers": 5},
    )


def test_a_jacket_that_another_demand_takes_past_the_peak_is_not_offered(typed):
    values = typed(BUCKLING | {"fck": 8, "axial": 300, "gamma_rd_details": 3})
    assert values["theta_um_frp_ec8"] < 0.04
    assert values["jacket_check"] == "FAILS"


def test_a_method_that_is_not_chosen_may_fail(typed):
    values = typed({"theta_d": 0.07, "lap": None, "rotation_method": "plastic hinge"})
    assert (values["frp_layers_ec8"], values["jacket_layers"]) == ("—", 1)
    assert values["status"] == values["empirical_check"] == "WARNING"


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"b": 300, "height": 0.7}, "crushing_check"),
        ({"b": 300, "height": 0.7, "lap": None}, "crushing_check"),
        ({"v_ed": 600}, "crushing_check"),
        ({"fyk": 220, "lap": 200}, "plain_lap_check"),
    ],
)
def test_where_no_wrap_can_help_it_fails_and_offers_none(typed, change, check):
    none = dict.fromkeys(("jacket_layers", "t_f", "jacket_height"), "—")
    assert_values(typed(change), {"status": "FAILS", check: "FAILS"} | none)


def test_lapped_mild_steel_takes_the_rule_for_plain_bars(typed):
    modern = k.theta_um(400, 400, 56, *k.bar_area(16, [3, 3, 2]), 18.4, 253, 716.8, 1.5)
    lapped = (60 + 400 / 16) / 120 * modern
    alpha_f = k.alpha_frp(400, 400, 30, k.bar_area(16, 8))
    thickness = k.frp_thickness_ec8(0.035, lapped, 400, alpha_f, 18.4, 230_000, 3800, "carbon")
    expected = {"theta_um_existing": modern / 1.2, "frp_thickness_lap_rotation": thickness}
    assert_values(typed({"fyk": 220, "lap": 400}), expected | {"frp_thickness_lap": "—"})


def test_a_jacket_by_kanepe_reaches_the_target_by_the_empirical_relation_too(typed):
    old = {"lap": None, "axial": 200, "pre_1985": "yes", "gamma_rd": 1.5, "rotation_method": "KAN.EPE §8.2.3"}
    values = typed(old | {"theta_d": 0.034})
    assert values["frp_layers_kanepe"] < values["frp_layers_ec8"] == values["frp_layers_rotation"]
    assert "out of reach (EN 1998-3)" in typed({"theta_d": 0.05})["messages"]


def test_a_sound_column_needs_no_jacket(typed):
    assert_values(
        typed({"theta_d": 0.005, "lap": None}),
        {"jacket_layers": 0, "fcc": 18.4, "eps_ccu": 0.0035, "status": "OK"},
    )


def test_the_drop_down_covers_the_spare_rows_and_unconfirmed_steps_are_marked(path):
    workbook = openpyxl.load_workbook(path)
    sheet, cell = workbook["Jacket"], place_of(workbook, "fabric")[1]
    (source,) = (rule.formula1 for rule in sheet.data_validations.dataValidation if cell in rule.sqref)
    rows = (place_of(workbook, f"fabrics_fu_{number}")[1][1:] for number in (1, 20))
    assert source == "'Fabrics'!$A${}:$A${}".format(*rows)
    for name in ("alpha_s", "frp_thickness_shear", "plain_lap_factor_taken", "ex61_simple_fcc"):
        title, address = place_of(workbook, name)
        assert "UNCONFIRMED" in workbook[title][f"L{address[1:]}"].value
