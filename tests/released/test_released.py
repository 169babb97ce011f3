"""What was released keeps working: signatures, commands, JSON keys, defined names and stored workbooks."""

from pathlib import Path

import pytest

from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.schedule.reader import read_schedule
from support import surface
from support.calculators import committed, edited, in_ironcalc
from support.columns import WORKED
from support.command import run
from support.reference import ROOT

RELEASED = Path(__file__).parent
NAMES = surface.recorded(RELEASED / "names.txt")


def test_a_function_keeps_its_arguments_and_gains_only_optional_ones():
    for line in (RELEASED / "signatures.txt").read_text().splitlines():
        name, _, arguments = line.removesuffix(")").partition("(")
        released, present = arguments.split(", "), FUNCTIONS[name].argument_list.split(", ")
        assert present[: len(released)] == released, name
        assert all(added.startswith("[") for added in present[len(released) :]), name


def test_a_building_of_format_1_is_read_whole():
    schedule = read_schedule(RELEASED / "building-format-1.xlsx")
    first, second = schedule.members
    assert (first.id, first.values, first.extras) == ("007", WORKED | {"strap_width": 25}, ["ground"])
    assert (second.id, second.values["axial"], "strap_width" in second.values) == ("Κ2", 470, False)
    assert (schedule.settings["strap_width"], schedule.settings["project"]) == (40, "Δοκιμή")


def test_a_building_of_format_2_is_read_whole():
    schedule = read_schedule(RELEASED / "building-format-2.xlsx")
    names = [(member.id, member.storey, member.count, member.case) for member in schedule.members]
    assert names == [("K1", "Ισόγειο", 1, "E1"), ("K1", "Ισόγειο", 1, "E2"), ("K2-K4", "Α", 3, "")]
    assert [len(rows) for rows in schedule.columns()] == [2, 1]
    assert schedule.members[2].values == WORKED | {"db_side": 14, "lap": 600, "plain_bars": True}
    assert (schedule.settings["gamma_shear"], schedule.settings["lap"]) == (1.15, 0)


def lost(released, present):
    missing = {key: [w for w in words if w not in present.get(key, ())] for key, words in released.items()}
    return {key: words for key, words in missing.items() if words}


def test_a_command_keeps_its_arguments_and_flags_and_needs_no_new_one():
    assert lost(surface.recorded(RELEASED / "commands.txt"), surface.commands()) == {}


def test_a_command_keeps_its_json_keys(tmp_path):
    assert lost(surface.recorded(RELEASED / "json-keys.txt"), surface.json_keys(tmp_path)) == {}


@pytest.mark.parametrize("template", [name for name in NAMES if name != "building" and " " not in name])
@pytest.mark.parametrize("edition", ["plain", "addin"])
@pytest.mark.parametrize("lang", ["el", "en"])
def test_a_template_keeps_its_defined_names(lang, edition, template):
    present = surface.defined_names(committed(template, lang, edition))
    assert sorted({*NAMES[template], *NAMES.get(f"{template} {edition}", ())} - set(present)) == []


def test_a_building_keeps_its_defined_names(tmp_path):
    assert run("design", surface.two_columns(tmp_path), "-o", tmp_path / "building.xlsx").status == 0
    assert sorted(set(NAMES["building"]) - set(surface.defined_names(tmp_path / "building.xlsx"))) == []


def test_design_says_that_a_workbook_of_assess_is_not_for_it():
    ran = run("design", RELEASED / "assessment-format-1.xlsx", "--lang", "en")
    assert ran.status == 2 and "workbook of assess" in ran.err


def test_the_id_alone_still_picks_a_column_that_has_a_storey(tmp_path):
    run("design", ROOT / "workbooks" / "example-schedule.csv", "-o", tmp_path / "book.xlsx")
    (book,) = in_ironcalc([edited(tmp_path / "book.xlsx", tmp_path / "picked.xlsx", {"member": "K2"})])
    assert book["axial"] == 716.8
