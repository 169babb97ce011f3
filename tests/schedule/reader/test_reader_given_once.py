"""Values given once, by a setting or in the title; old grades; rows in memory; and what the reader says."""

import re

import numpy as np
import pytest

from kanepe_xl._files import FileError
from kanepe_xl.schedule.assessed.run import assess_form
from kanepe_xl.schedule.reader import read_schedule
from kanepe_xl.schedule.understood import understood_table, understood_text
from support.schedules import (
    CLEAN,
    HEADER,
    ROW,
    VALUES,
    changed,
    notes,
    read_bytes,
    sound_values,
)

WITHOUT_STRENGTHS = {name: value for name, value in VALUES.items() if name not in ("fck", "fyk")}
MEANS = {"b225": "16", "St III": "4500 kg/cm²", "sti": 280}


def graded(concrete, steel, **options):
    return read_schedule(changed("fck fyk", {"Σκυρόδεμα": concrete, "Χάλυβας": steel}), **options)


@pytest.mark.parametrize(
    ("concrete", "steel"),
    [("B225", "St III"), ("Β 225", "STAHL ΙΙΙ"), ("β-225", "St.IIIb"), ("B.225", "III")],
)
def test_old_grades_take_the_mean_strengths_that_are_set(concrete, steel):
    values = WITHOUT_STRENGTHS | {"fc": 16, "fy": pytest.approx(441.3, abs=0.01)}
    assert sound_values(graded(concrete, steel, settings=MEANS)) == [values]


def test_one_message_asks_for_every_grade():
    rows = [
        CLEAN | {"fck": fck, "fyk": fyk} for fck, fyk in (("Β160", "St I"), ("Bn250", "St.I"), ("B225", 400))
    ]
    with pytest.raises(FileError, match="add: --set B160=<MPa> --set StI=<MPa> --set Bn250=<MPa> "):
        read_schedule(rows, settings={"B225": 16})


def test_a_grade_beside_a_measured_strength_needs_none():
    rows = changed("fck", {"Σκυρόδεμα": "B225", "fc": 14})
    for settings in ({}, MEANS):
        assert read_schedule(rows, settings=settings).members[0].values["fc"] == 14


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"B225": "225"}, "is not a mean strength in MPa"),
        ({"gama_rd": 1}, "There is no default 'gama_rd'. Did you mean gamma_rd"),
        ({"theta_d": "big"}, 'theta_d = "big" is not a number'),
        ({"axial": "1,250"}, "may have a decimal or a thousands separator"),
        ({"db": 20, "bars": "8Φ16"}, "db and bars disagree"),
    ],
)
def test_settings_that_are_refused(settings, cause):
    with pytest.raises(FileError, match=cause):
        read_schedule(changed(), settings=settings)


def test_any_field_may_be_set_once():
    settings = {name: str(value) for name, value in VALUES.items() if name not in ("b", "h")}
    schedule = read_schedule(
        [["id", "b", "h"], ["K1", 400, 400]], settings=settings | {"gamma_rd": "1,5", "project": "007"}
    )
    assert (sound_values(schedule), schedule.settings) == ([VALUES], {"gamma_rd": 1.5, "project": "007"})
    notation = {"concrete": "C16/20", "bars": "8Φ16", "d_1": "5.6 cm", "year": 1970}
    rows = changed("fck bars_b bars_h db d_1")
    assert sound_values(read_schedule(rows, settings=notation)) == [VALUES | {"pre_1985": True}]


def test_a_row_keeps_its_own_value_under_any_name():
    rows = [CLEAN | {"height": 0.9}, CLEAN | {"id": "K2", "height": None}]
    schedule = read_schedule(rows, settings={"ls": 1.5, "b": 300})
    assert [values.get("ls") for values in sound_values(schedule)] == [None, 1.5]
    assert "--set b=300 was not used" in notes(schedule)
    assert sound_values(read_schedule(changed(), settings={"fc": 20})) == [VALUES | {"fc": 20}]


@pytest.mark.parametrize(
    "title",
    [
        [["Έτος κατασκευής: 1972"], ["Σκυρόδεμα: B225", "Χάλυβας: St I"]],
        [["Έτος", 1972], ["Μπετόν:", "Β225", None, "Χάλυβας", "St I"]],
        [["Πολυκατοικία του 1972. Υλικά: B225, StI"]],
        [["Σκυρόδεμα", "Χάλυβας"], ["B225", "St I"], ["Οικοδομική άδεια 311/1972"]],
    ],
)
def test_the_title_block_gives_what_the_rows_lack(title):
    schedule = read_schedule([*title, [], *changed("fck fyk")], settings=MEANS)
    assert sound_values(schedule) == [WITHOUT_STRENGTHS | {"fc": 16, "fy": 280, "pre_1985": True}]
    assert notes(schedule).count("was used wherever") == 3


def test_a_caption_speaks_for_its_storey_and_a_setting_overrules_the_title():
    header, row = changed("height")
    rows = [["H = 3,00"], ["γRd = 1.5"], header, ["ΙΣΟΓΕΙΟ (H = 4,20)"], row, ["Α' ΟΡΟΦΟΣ"], row]
    schedule = read_schedule(rows, settings={"gamma_rd": 1.2})
    assert sound_values(schedule) == [VALUES | {"height": 4.2}, VALUES]
    assert '"γRd = 1.5" in A2 was not used' in notes(schedule)


@pytest.mark.parametrize(
    ("title", "warns"),
    [(["γRd: βλ. τεύχος"], True), (["Έτος κατασκευής: 1972", "Έτος κατασκευής: 1994"], True), (["Έτος μελέτης: 2024"], False),
     (["Σχολείο, 1978"], False), (["Σκυρόδεμα: C25/30"], False)],
)  # fmt: skip
def test_what_the_title_says_in_vain_is_pointed_out(title, warns):
    schedule = read_schedule([title, [], *changed()])
    (member,) = schedule.members
    assert (member.values, bool(member.warnings)) == (VALUES, warns)
    assert "in A1 was not used" in notes(schedule)


def test_one_message_lists_all_that_an_assessment_lacks():
    header, row = changed("fck", {"Συνδετήρες": "Φ6/25", "Σκυρόδεμα": "B160", "lap": None})
    with pytest.raises(FileError) as refusal:
        read_schedule([header, row, row], form=assess_form())
    assert re.findall(r"--set (\w+)=<", str(refusal.value)) == [
        "hoop_fyw",
        "pre_1985",
        "plain_bars",
        "lap",
        "B160",
    ]


@pytest.mark.parametrize(
    ("steel", "flags"), [("St I", (True, True)), ("St III", (False, True)), ("S220", (True, False))]
)
def test_the_steel_settles_the_flags_only_where_they_are_required(steel, flags):
    settings = (
        MEANS | {"hoops": "Φ6/25", "hoop_steel": "St I", "lap": 0} | ({} if flags[1] else {"year": 1990})
    )
    (values,) = sound_values(graded("B225", steel, form=assess_form(), settings=settings))
    assert (values["plain_bars"], values["pre_1985"], values["hoop_fyw"], values["hoop_legs"]) == (
        *flags,
        280,
        2,
    )
    assert not {"plain_bars", "pre_1985"} & graded("C16/20", steel, settings=MEANS).members[0].values.keys()


class Frame:
    """As much of a data frame as the reader asks for."""

    columns, index = HEADER, type("Index", (), {"names": [None]})

    def itertuples(self, index):
        return [ROW]


def test_rows_in_memory():
    typed = CLEAN | {"b": np.int64(400), "axial": "716,8", "ec": float("nan"), "av": None}
    for rows in (
        [typed],
        iter([CLEAN]),
        [tuple(HEADER), tuple(ROW)],
        np.array([HEADER, ROW], dtype=object),
        Frame(),
    ):
        assert sound_values(read_schedule(rows)) == [VALUES]
    for wrong in (CLEAN, 3, [CLEAN, ROW], HEADER):
        with pytest.raises(FileError, match="a list of dicts"):
            read_schedule(wrong)


def test_each_column_is_shown_as_it_was_understood():
    schedule = read_schedule(changed("b h axial", {"Διατομή (cm)": "30/50", "N (t)": 80, "Θέση": "γωνία"}))
    assert understood_table(schedule, "en")[-3:] == [
        ["J1", "Διατομή (cm)", "b, h", "cm", "30/50", "300, 500 mm"],
        ["K1", "N (t)", "axial", "t", "80", "784.532 kN"],
        ["L1", "Θέση", "not used", "", "γωνία", ""],
    ]
    assert understood_text(schedule, "el").splitlines()[1].split()[:2] == ["Κελί", "Επικεφαλίδα"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "είναι κενό"),
        (b"a,c\n1,2\n", "δεν βρέθηκε γραμμή επικεφαλίδων"),
        (b"id,b,h\nK1,1,2\n", "δεν έχει στήλη για: d_1;.*fck ή fc"),
        (b"PK\x03\x04" + bytes(40), "είναι κατεστραμμένο"),
        (b"<html><body><table><tr><td>id", r"ιστοσελίδα \(HTML\), που δεν καλύπτεται"),
        (b"%PDF-1.4", "αρχείο PDF"),
        (b"id;K1;K2\nb;1;1\nh;1;1\nd_1;1;1\ndb;1;1\nfck;1;1\n", "οι επικεφαλίδες του είναι κατακόρυφα"),
    ],
)
def test_refusals_follow_the_language(tmp_path, data, cause):
    with pytest.raises(FileError, match=cause):
        read_bytes(tmp_path, data, lang="el")


@pytest.mark.parametrize("header", ["Material", "Axis", "Area (m)", "Παρατηρήσεις"])
def test_an_unlikely_hint_is_not_given(header):
    with pytest.raises(FileError, match=r"no column for: axial\.$"):
        read_schedule(changed("axial", {header: 1}))
