"""What was released keeps working: functions' signatures, and stored workbooks."""

from pathlib import Path

from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.schedule.reader import read_schedule
from support.columns import WORKED

RELEASED = Path(__file__).parent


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
