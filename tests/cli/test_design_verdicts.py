"""``design`` never says OK to a column that fails, nor offers a jacket that is not enough."""

import openpyxl
import pytest

import kanepe_xl as k
from support.columns import WORKED, designed, random_columns, write_schedule
from support.command import run

# fmt: off
OLD = {
    "b": 350, "h": 350, "d_1": 35, "bars_b": 2, "bars_h": 2, "db": 16, "fck": 12, "fyk": 220, "axial": 350,
    "height": 2.7, "theta_d": 0.035, "pre_1985": "yes", "gamma_rd": 1.5,
}
FLAT = {
    "b": 500, "h": 250, "d_1": 40, "bars_b": 3, "bars_h": 2, "db": 20, "fck": 12, "fyk": 220, "axial": 450,
    "height": 2.7, "theta_d": 0.03,
}
# fmt: on
SHORT = WORKED | {"b": 300, "d_1": 40, "fyk": 220, "axial": 500, "height": 1.0, "theta_d": 0.008}
SPARSE = {"hoop_db": 6, "hoop_spacing": 250, "hoop_legs": 2, "hoop_fyw": 253}
CLOSE = {"hoop_db": 10, "hoop_spacing": 100, "hoop_legs": 4, "hoop_fyw": 460}
PLAIN = WORKED | {"fyk": 220, "theta_d": 0.03}
CASES = {
    "old": OLD,
    "past the peak": WORKED | {"theta_d": 0.08},
    "flat": FLAT,
    "deep": FLAT | {"b": 250, "h": 500, "bars_b": 2, "bars_h": 3},
    "fails across": WORKED | CLOSE | {"theta_d": 0.02, "height_b": 0.9},
    "short": SHORT,
    "short across": WORKED | {"height_b": 1.5, "theta_d": 0.004},
    "short with hoops": SHORT | SPARSE,
    "crushes": WORKED | {"b": 300, "axial": 500, "height": 1.0},
    "no hoop_fyw": WORKED | SPARSE | {"hoop_fyw": ""},
    "ribbed lap": WORKED | {"lap": 480},
    "ribbed lap holds": WORKED | {"lap": 480, "theta_d": 0.015},
    "mild": PLAIN,
    "plain": PLAIN | {"plain_bars": "yes", "lap": 0},
    "plain and old": PLAIN | {"plain_bars": "yes", "pre_1985": "yes"},
    "plain lap": PLAIN | {"lap": 480},
    "plain lap, short": PLAIN | {"lap": 230, "plain_bars": "yes"},
    "side bars": WORKED | {"db": 20, "db_side": 14},
    "cut corners": WORKED | {"d_1": 30, "b_p": 100, "h_p": 100},
}


def designs(folder, columns, *options):
    return run("design", write_schedule(folder / "columns.csv", columns), "--lang", "en", *options)


@pytest.fixture(scope="module")
def rows(tmp_path_factory):
    ran = designs(tmp_path_factory.mktemp("verdicts"), CASES.values(), "--json")
    assert ran.status == 0
    return {
        name: row | {"said": " ".join(row["messages"])} for name, row in zip(CASES, ran.json, strict=True)
    }


def reached(column, row, fibre, layers):
    alpha_f, fc = k.alpha_frp(column["b"], column["h"], 50), 1.15 * column["fck"]
    fabric = (230_000, 3800) if fibre == "carbon" else (70_000, 4000)
    if not layers:
        return row["theta_um"]
    return k.theta_um_frp_ec8(row["theta_um"], column["b"], alpha_f, 0.17 * layers, fc, *fabric, fibre)


def test_a_wrap_is_built_for_the_empirical_relation_too(rows):
    row = rows["old"]
    assert (row["glass_layers"], row["glass_layers_to_build"], row["carbon_layers_to_build"]) == (1, 4, 2)
    assert reached(OLD, row, "glass", 1) == pytest.approx(0.024, abs=5e-4)


def test_a_wrap_that_cannot_reach_is_not_offered(rows):
    row = rows["past the peak"]
    assert (row["status"], row["carbon_layers_to_build"], row["fails"]) == ("warning", None, [])
    assert row["carbon_layers"] > 0 and "Carbon FRP does not reach" in row["said"]


def test_the_layers_to_build_are_the_fewest_that_meet_both_routes(tmp_path):
    columns = [column | {"gamma_rd": 1.5, "height": 4} for column in random_columns(60, seed=2)]
    seen = set()
    for column, row in zip(columns, designs(tmp_path, columns, "--json").json, strict=True):
        for fibre, fu in (("carbon", 3800), ("glass", 4000)):
            omega = k.omega_wd_req(row["eps_cu_c"], k.alpha_n(column["b"], column["h"], 50, 50), fibre)
            plies = k.frp_thickness(omega, column["b"], column["h"], fu, column["fck"] / 1.5) / 0.17
            enough = (
                n
                for n in range(row[f"{fibre}_layers"], row[f"{fibre}_layers"] + 40)
                if (n if n < 4 else n**0.75) >= plies and reached(column, row, fibre, n) >= column["theta_d"]
            )
            layers = row[f"{fibre}_layers_to_build"]
            assert layers == (None if row["fails"] else next(enough, None)), column
            seen.add(layers and layers > row[f"{fibre}_layers"])
    assert seen == {None, False, True}


def test_the_other_direction_is_named_where_it_is_heavier(rows):
    flat, deep = rows["flat"], rows["deep"]
    assert (flat["status"], flat["strap_spacing"], flat["carbon_layers_to_build"]) == ("warning", 125, 1)
    assert "along b, needs more: straps at 70 mm; carbon 2 layers" in flat["said"]
    assert (deep["status"], deep["strap_spacing"] // 5 * 5, deep["carbon_layers_to_build"]) == ("ok", 70, 2)
    assert (
        rows["fails across"]["fails"] == []
        and "along b, the column fails in shear" in rows["fails across"]["said"]
    )


@pytest.mark.parametrize("name", ["short", "short across"])
def test_a_short_column_is_never_ok_unchecked(rows, name):
    assert rows[name]["status"] == "warning" and "A short column" in rows[name]["said"]


@pytest.mark.parametrize(
    ("name", "fails"),
    [
        ("short with hoops", ["shear"]),
        ("crushes", ["shear_crushing"]),
        ("ribbed lap", ["lap"]),
        ("plain lap, short", ["lap"]),
    ],
)
def test_a_column_that_fails_another_way_gets_no_jacket(rows, name, fails):
    row = rows[name]
    assert (row["status"], row["fails"]) == ("warning", fails)
    assert row["carbon_layers_to_build"] is row["glass_layers_to_build"] is None
    assert "without confinement" not in row["said"]


def test_a_failure_is_counted_and_red_and_points_to_assess(tmp_path):
    ran = designs(tmp_path, [SHORT | SPARSE], "-o", tmp_path / "book.xlsx")
    line = ran.out.splitlines()[3]
    assert ran.status == 0 and line.endswith("FAILS") and line.count("see assess") == 3
    assert "Columns needing work: 1" in ran.out and "Failing in shear or at a lap: 1" in ran.out
    assert "angles: 0.0 kg" in ran.out and "Judged on mean values" in ran.out
    book = openpyxl.load_workbook(tmp_path / "book.xlsx", data_only=True)
    summary = " ".join(str(cell) for row in book["Summary"].values for cell in row)
    assert "FAILS" in summary and "Judged on mean values" in summary
    rules = [rule for rules in book["Summary"].conditional_formatting for rule in rules.rules]
    colour = {
        word: next(r.dxf.fill for r in rules if r.formula and f'="{word}"' in r.formula[0])
        for word in ("FAILS", "ERROR")
    }
    assert colour["FAILS"] == colour["ERROR"]


def test_gamma_shear_divides_the_resistance_and_is_named(tmp_path):
    mean, factored = (
        designs(tmp_path, [WORKED | SPARSE], "--json", *more).json[0]
        for more in ([], ["--set", "gamma_shear=1.15"])
    )
    assert factored["v_r"] == pytest.approx(mean["v_r"] / 1.15) and "γel = 1.15" in factored["messages"][-1]


def test_what_was_not_checked_is_named(rows):
    assert all(
        f"{what} not checked" in rows["old"]["said"] for what in ("Shear was", "Laps were", "Plain bars were")
    )
    assert "Laps were not" not in rows["plain"]["said"] and "Plain bars were not" not in rows["plain"]["said"]
    assert (rows["no hoop_fyw"]["status"], rows["no hoop_fyw"]["v_r"]) == ("warning", None)
    assert "not their yield stress" in rows["no hoop_fyw"]["said"]


def test_plain_bars_and_their_lap_lower_the_rotation_that_route_2_starts_from(rows):
    modern = rows["mild"]["theta_um"]
    assert [rows[name]["theta_um"] for name in ("plain", "plain and old")] == pytest.approx(
        [modern / 1.2] * 2
    )
    # 30 diameters give (60 + 30)/120.
    as_divided = designed(PLAIN | {"gamma_rd": 1 / 0.75})
    assert rows["plain lap"]["omega_wd_empirical"] == pytest.approx(as_divided["omega_wd_empirical"])
    assert "taken as plain" in rows["plain lap"]["said"]
    assert (rows["ribbed lap holds"]["status"], rows["ribbed lap holds"]["fails"]) == ("ok", [])


def test_side_bars_have_their_own_diameter(rows):
    face, web = k.bar_area(20, 2) + k.bar_area(14), k.bar_area(14, 2)
    theta_y = k.theta_y(400, 400, 56, face, face, web, 18, 18.4, 460, 716.8, 1.5, k.concrete_modulus(16))
    assert rows["side bars"]["theta_y"] == pytest.approx(theta_y)


def test_a_rounding_that_cuts_the_bars_is_warned_of(rows):
    assert (
        rows["cut corners"]["status"] == "warning"
        and "cuts the hoops or the bars" in rows["cut corners"]["said"]
    )
