"""What engineers type in a cell."""

import pytest

from kanepe_xl.schedule.fields import fields
from support.reference import ROOT
from support.schedules import (
    HEADER,
    ROW,
    VALUES,
    changed,
    notes,
    only_error,
    read_bytes,
    read_rows,
    sound_values,
)

BARS = "bars_b bars_h db"
HOOPS = {"hoop_db": 6, "hoop_spacing": 250, "hoop_legs": 2}


@pytest.mark.parametrize(
    ("without", "cells", "values"),
    [
        ("b h", {"Διατομή (cm)": "40/40"}, {}),
        ("b h", {"section (mm)": "400x400"}, {}),
        ("b h", {"section": "400 × 400"}, {}),
        ("b h", {"b/h (m)": "0,30Χ0,50"}, {"b": 300, "h": 500}),
        ("b h", {"h x b [cm]": "50*30"}, {"b": 300, "h": 500}),
        ("b h", {"Διατομή h/b (cm)": "50/30"}, {"b": 300, "h": 500}),
        ("b h", {"Διατομή": "30x50 cm"}, {"b": 300, "h": 500}),
        (BARS, {"Οπλισμός": "8Φ16"}, {}),
        (BARS, {"bars": "8ø16"}, {}),
        (BARS, {"bars": "12 φ 20"}, {"bars_b": 4, "bars_h": 4, "db": 20}),
        (BARS, {"h": 600, "bars": "4Ø16"}, {"h": 600, "bars_b": 2, "bars_h": 2}),
        ("db", {"h": 600, "bars_h": 4, "bars": "10Φ16"}, {"h": 600, "bars_h": 4}),
        ("bars_h db", {"bars": "10Φ16"}, {"bars_h": 4}),
        ("bars_b bars_h", {"bars": "8"}, {}),
        ("db", {"bars_b": "3Φ16", "bars_h": "3Φ16"}, {}),
        ("", {"db": "Φ16"}, {}),
        ("", {"Συνδετήρες": "Φ8/200"}, {"hoop_db": 8, "hoop_spacing": 200, "hoop_legs": 2}),
        ("", {"Συνδετήρες (cm)": "ΣΦ8/12,5"}, {"hoop_db": 8, "hoop_spacing": 125, "hoop_legs": 2}),
        (
            "",
            {"hoops": "ø6 @ 20 cm", "135°": "ΟΧΙ"},
            {"hoop_db": 6, "hoop_spacing": 200, "hoop_legs": 2, "hoop_hooks": False},
        ),
        *(
            (BARS, {"ΟΠΛ.": typed}, {"db": 20, "db_side": 16})
            for typed in ("4Φ20+4Φ16", "4ø20 + 2ø16 + 2ø16", "4φ20,4φ16", "4Φ20 4Φ16", "4Φ20 (γωνίες) & 4Φ16")
        ),
        (BARS, {"bars": "4Φ16+4Φ16"}, {}),
        (BARS, {"Πλήθος": 8, "Φ": 16}, {}),
        (
            BARS,
            {"b": 250, "h": 500, "bars": "2Φ14+4Φ20"},
            {"b": 250, "h": 500, "bars_b": 2, "db": 20, "db_side": 14},
        ),
        (BARS, {"b": 500, "h": 250, "bars": "6Φ16"}, {"b": 500, "h": 250, "bars_h": 2}),
        (BARS, {"b": 250, "h": 700, "bars": "10Φ16"}, {"b": 250, "h": 700, "bars_b": 2, "bars_h": 5}),
        (BARS, {"b": 350, "bars": "8Φ16"}, {"b": 350}),
        (BARS, {"Γωνιακές ράβδοι": "4Φ20", "Πλευρικές ράβδοι": "4Φ16"}, {"db": 20, "db_side": 16}),
        (BARS, {"bars_b": "2Φ20+1Φ16", "bars_h": "2Φ20+1Φ16"}, {"db": 20, "db_side": 16}),
        (BARS, {"bars": "8Φ16+ΣΦ6/25"}, HOOPS),
        *(
            ("", {"ΣΥΝΔ.": typed}, HOOPS)
            for typed in (
                "Φ6/25",
                "Σ.Φ.6/25",
                "συνδ. Φ6 ανά 25 εκ.",
                "Φ6/0,25",
                "Φ6/10-25",
                "Φ6/25(10)",
                "6/250",
                "Φ6/10 + Φ6/25",
                "Φ6/25 δίτμητοι",
            )
        ),
        ("", {"Συνδετήρες (cm)": "4τμ. Φ6/25"}, HOOPS | {"hoop_legs": 4}),
        ("", {"Συνδετήρες": "Φ6/25", "σκέλη": 3}, HOOPS | {"hoop_legs": 3}),
        ("d_1", {"Επικάλυψη (cm)": "2,5"}, {"d_1": 25 + 8 + 8}),
        ("d_1", {"ΕΠΙΚ.": 25, "hoops": "Φ6/25"}, HOOPS | {"d_1": 25 + 6 + 8}),
        ("", {"Μάτιση": "40Φ"}, {"lap": 640}),
        ("", {"Μήκος παράθεσης (cm)": "χωρίς"}, {"lap": 0}),
        ("", {"ℓs (m)": 0.6}, {"lap": 600}),
        ("", {"Είδος ράβδων": "λείες"}, {"plain_bars": True}),
        *(
            ("", {"Έτος κατασκ.": typed}, {"pre_1985": True})
            for typed in (1972, "1 972", "1968-70", "δεκαετία '70", 1985)
        ),
        *(("", {"Χρονολογία": typed}, {"pre_1985": False}) for typed in (1996, "μετά το 1985")),
        ("b h", {"ΔΙΑΣΤ. (εκ.)": "40 επί 40"}, {}),
        ("", {"fck": "C16/20", "fyk": "S400"}, {}),
        ("", {"fck": "c 30 / 37", "fyk": "Β500C"}, {"fck": 30, "fyk": 500}),
        ("fck fyk", {"Σκυρόδεμα": "C16", "Χάλυβας": "S400s"}, {}),
        ("fck", {"fck (kPa)": "C16/20"}, {}),
        ("", {"strap_fyk": "S275"}, {"strap_fyk": 275}),
        ("", {"theta_d": "4%", "b": "40 cm", "height": "300εκ."}, {}),
        ("theta_d", {"θd (%)": "4,0 %"}, {}),
        ("", {"ec": "-", "av": "ΝΑΙ"}, {"av": 1}),
        *(
            ("", {"pre_1985": yes}, {"pre_1985": True})
            for yes in ("ΝΑΙ", "NAI", "ναι", "Yes", "TRUE", "ΑΛΗΘΕΣ", "1")
        ),
        *(("", {"pre_1985": no}, {"pre_1985": False}) for no in ("ΟΧΙ", "OXI", "Όχι", "no", "false", "0")),
    ],
)
def test_notations(tmp_path, without, cells, values):
    assert sound_values(read_rows(tmp_path, changed(without, cells))) == [VALUES | values]


@pytest.mark.parametrize(
    ("without", "cells", "cause"),
    [
        ("b h", {"section": "60/60"}, 'Cell K2 (section): "60/60" may be in cm or in mm'),
        ("b h", {"section (cm)": "Φ40"}, "is a circular section, which is not covered"),
        ("b h", {"section (cm)": "40/40/25"}, "is an L, T or U section"),
        (BARS, {"b": 300, "h": 500, "bars": "8Φ16"}, "does not tell how many bars lie along each side"),
        (BARS, {"bars": "6Φ16"}, "does not tell how many bars lie along each side"),
        (BARS, {"bars": "4Φ20+4Φ16+4Φ14"}, "which bars stand at the corners"),
        ("db", {"bars": "12Φ16"}, "disagrees with bars_b and bars_h, which make 8 bars"),
        ("bars_b bars_h", {"bars": "8Φ20"}, "which gives db = 16"),
        ("", {"hoops": "Φ8/50"}, "may be in cm or in mm. Put the unit in the header, as in hoops (cm)"),
        ("", {"hoops": "5Φ8/m"}, "is not written as Φ8/200"),
        ("", {"hoop_fyw": "S220"}, "this column holds the mean"),
        ("b h", {"section (cm)": "D=40"}, "is a circular section"),
        ("b h", {"section (cm)": "Γ 50/50/20"}, "is an L, T or U section"),
        ("b h", {"section (cm)": "20/150"}, "is a wall"),
        ("", {"Σχήμα": "κυκλικό"}, "is a circular section"),
        (BARS, {"bars": "8Φ20+4Φ16"}, "which bars stand at the corners"),
        (BARS, {"h": 420, "bars": "6Φ16"}, "does not tell how many bars lie along each side"),
        ("", {"hoops (mm)": "Φ6/25"}, "would mean 25 mm"),
        ("", {"sw": 25}, "head the column sw (cm)"),
        ("d_1", {"d1": 6}, "no cover, if it is in mm. If it is in cm, head the column d1 (cm)"),
        ("d_1", {"cover": 2.5}, "may be in cm or in mm"),
        ("", {"Έτος": "παλιό"}, "is not a year"),
        ("", {"db": "8Φ16"}, "is not a number"),
        ("", {"fck": "C16/25"}, "is not a class of concrete"),
        ("", {"fck": "S400"}, "is not a number"),
        ("", {"fc": "C16/20"}, "this column holds the mean"),
        ("", {"fy": "S400"}, "this column holds the mean"),
        ("fck", {"concrete": "16"}, "head the column fck or fc"),
        ("", {"pre_1985": "1978"}, "is not one of: yes, no"),
        ("", {"pre_1985": "N"}, "is not one of: yes, no"),
    ],
)
def test_doubtful_notations_fail_their_row(tmp_path, without, cells, cause):
    schedule = read_rows(tmp_path, changed(without, cells))
    assert cause in only_error(schedule)
    # The design writes that text under the field's own name, where it must fail again.
    values = schedule.members[0].values
    assert set(values) <= set(fields())
    if "Φ" not in str(values):
        assert read_rows(tmp_path, [["id", *values], ["K1", *values.values()]]).members[0].errors


@pytest.mark.parametrize(
    ("without", "cells", "said"),
    [
        (BARS, {"h": 600, "bars": "6Φ16"}, "2 along b and 3 along h"),
        ("d_1", {"cover": 25}, "cover + hoop + db/2. Where the hoops are not given, they were taken as Φ8"),
        ("", {"hoops": "Φ8/100-200"}, "the wider was taken"),
        ("", {"hoops": "Φ8/20"}, "as drawings write them"),
        ("", {"hoops": "Φ8/200"}, "were taken to have 2"),
        ("", {"Έτος": 1972}, "pre_1985 follows from the year"),
        ("height", {"ΥΨΟΣ ΟΡΟΦΟΥ (m)": 3}, "was taken as the clear height"),
    ],
)
def test_what_was_assumed_is_noted(tmp_path, without, cells, said):
    assert said in notes(read_rows(tmp_path, changed(without, cells)))


@pytest.mark.parametrize(
    ("without", "cells", "values", "cause"),
    [
        ("", {"hoops": "2Φ6/25"}, HOOPS, "may count hoops or legs"),
        (BARS, {"bars": "4Φ16+4Φ20"}, {"db": 20, "db_side": 16}, "the larger bars at the corners"),
        ("", {"Έτος": 1972, "pre_1985": "no"}, {"pre_1985": False}, "yet pre_1985 is no"),
        ("", {"lap": 60}, {"lap": 60}, "very small for mm"),
        ("", {"Πρόσθετος οπλισμός": "2Φ14"}, {}, "If these are bars of the column"),
        ("", {"ΔΝ σεισμού": 200}, {}, "If it is axial"),
    ],
)
def test_a_likely_reading_is_taken_with_a_warning(tmp_path, without, cells, values, cause):
    (member,) = read_rows(tmp_path, changed(without, cells)).members
    assert (member.values, member.errors) == (VALUES | values, [])
    assert [cause in warning.en for warning in member.warnings] == [True]


def test_the_examples_of_the_manual(tmp_path):
    examples = (ROOT / "docs" / "schedules.md").read_text(encoding="utf-8").split("```")[1::2]
    assert [sound_values(read_bytes(tmp_path, text.encode())) for text in examples] == [[VALUES], [VALUES]]


def test_spreading_the_bars_is_noted(tmp_path):
    assert "spread equally" in notes(read_rows(tmp_path, changed(BARS, {"bars": "8Φ16"})))


@pytest.mark.parametrize(("letters", "truths"), [("YN", [True, False]), ("ΝΟ", [True, False])])
def test_the_letter_n_is_read_by_its_neighbours(tmp_path, letters, truths):
    rows = [[*HEADER, "pre_1985"], *([letter, *ROW[1:], letter] for letter in letters)]
    assert [values["pre_1985"] for values in sound_values(read_rows(tmp_path, rows))] == truths
