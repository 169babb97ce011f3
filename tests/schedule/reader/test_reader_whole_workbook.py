"""What a person would carry over from one sheet, title or id to the rest of a schedule."""

import pytest

from kanepe_xl._files import FileError
from kanepe_xl.schedule.reader import read_schedule
from support.forces import workbook
from support.schedules import VALUES, changed, sound_values, with_columns

BARE, IN_KN = (changed("axial", {header: 716.8}) for header in ("Ν", "Ν (kN)"))
BARS = "bars_b bars_h db"


@pytest.mark.parametrize(
    ("other", "rows", "address"),
    [
        ("Σημειώσεις", [["Τα φορτία είναι σε τόνους"]], "A1"),
        ("Notes", [["Project 12"], ["Units: t, m"]], "A2"),
        ("Υπόγειο", [["Φορτία σε t"], *BARE], "A1"),
        ("Υπόγειο", changed("axial", {"Ν (t)": 73}), "L1"),
    ],
)
def test_tonnes_on_another_sheet_stop_a_force_without_a_unit(tmp_path, other, rows, address):
    with pytest.raises(FileError, match=f"in {other}!{address} also holds"):
        read_schedule(workbook(tmp_path, {"Ισόγειο": BARE, other: rows}))
    assert read_schedule(workbook(tmp_path, {"Ισόγειο": IN_KN, other: rows})).members[0].values == VALUES


@pytest.mark.parametrize(
    "rows", [[["Βάρος χάλυβα σε t"]], [["Φορτία σε kN"]], [["Πέδιλο", "Ν (t)", "Εμβαδόν"], ["Π1", 73, 4]]]
)
def test_other_matters_on_another_sheet_do_not(tmp_path, rows):
    assert sound_values(read_schedule(workbook(tmp_path, {"Στύλοι": BARE, "Άλλα": rows}))) == [VALUES]


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("Κ1 (x4)", 4),
        ("Κ1 ×4", 4),
        ("Κ1 (4 τεμ.)", 4),
        ("4xΚ1", 4),
        ("Κ1.Κ2.Κ5", 3),
        ("K1X4", 1),
        ("K1 30x30", 1),
    ],
)
def test_a_count_within_an_id(name, count):
    assert read_schedule(changed(cells={"id": name})).members[0].count == count


def test_a_count_within_an_id_must_agree_with_its_column():
    with pytest.raises(FileError, match="names 4 columns"):
        read_schedule(changed(cells={"id": "Κ1 (x4)", "count": 3}))


@pytest.mark.parametrize(
    ("permit", "is_old"), [("1234/1972", True), ("2010/72", True), ("1950/1994", False), ("1985/86", True)]
)
def test_a_permit_dates_the_building(permit, is_old):
    assert sound_values(read_schedule(changed(cells={"Αρ. αδείας": permit}))) == [
        VALUES | {"pre_1985": is_old}
    ]


@pytest.mark.parametrize(
    ("title", "is_old"),
    [("Κτίριο προ του 1985", True), ("Σχολείο του 1968", True), ("Κτίριο μετά το 1985", None)],
)
def test_a_title_dates_the_building(title, is_old):
    assert read_schedule([[title], *changed()]).members[0].values.get("pre_1985") is is_old


@pytest.mark.parametrize(
    "lines",
    [
        ("Οπλισμός;", "Γωνίες;Παρειές", "4Φ20;4Φ16"),
        ("Γωνιακά;Ενδιάμεσα", "4Φ20;4Φ16"),
        ("Οπλισμός", "4Φ20+2x2Φ16"),
    ],
)
def test_corner_and_side_bars(lines):
    assert sound_values(read_schedule(with_columns(BARS, *lines))) == [VALUES | {"db": 20, "db_side": 16}]


def test_the_earthquake_beside_the_dead_load_is_no_combination():
    header, dead = changed(cells={"case": "G"})
    with pytest.raises(FileError, match="are single loads"):
        read_schedule([header, dead, changed(cells={"case": "Ex"})[1]])
