"""A workbook that ``design`` wrote, read back after the engineer's edits."""

import openpyxl
import pytest

from kanepe_xl._files import FileError
from kanepe_xl.schedule.reader import read_schedule
from support.calculators import converted, place_of
from support.command import run
from support.schedules import as_text, read_rows

SCHEDULE = [
    ["Υποστύλωμα", "Θέση", "Διατομή (cm)", "d1", "Οπλισμός", "Σκυρόδεμα", "fyk", "N", "H (m)", "θd (%)", "pre1985",
     "Συνδετήρες", "fyw"],
    ["007", "=1+1", "40/40", "56", "8Φ16", "C16/20", "S400", "716,8", "3", "4", "ΝΑΙ", "Φ8/200", "253"],
    ["=Κ2", "01", "30/30", "45,5", "4Φ20", "C20/25", "S500", "1.250", "2,8", "3,5", "", "", ""],
    ["Σύνολο 3", "", "30/50", "45", "8Φ16", "C16/20", "S400", "500", "3", "3", "ΟΧΙ", "", ""],
    ["Κ4", "", "40/40", "45", "8Φ16", "16", "S400", "500", "3", "3", "ίσως", "", ""],
]  # fmt: skip


@pytest.fixture(scope="module")
def designed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("designed")
    (folder / "in.csv").write_text(as_text(SCHEDULE, ";"), encoding="utf-8")
    settings = ["--set", "strap_width=50", "--set", "project=Σχολείο"]
    assert run("design", folder / "in.csv", "-o", folder / "out.xlsx", *settings).status == 1
    return folder / "out.xlsx"


class Editor:
    def __init__(self, path):
        self.book = openpyxl.load_workbook(path)
        self.sheet, self.keys = self.cell("schedule_keys").parent, self.cell("schedule_keys").row

    def cell(self, name):
        sheet, address = place_of(self.book, name)
        return self.book[sheet][address]

    def under(self, key, rows_down):
        column = next(cell.column for cell in self.sheet[self.keys] if cell.value == key)
        return self.sheet.cell(self.keys + rows_down, column)

    def add_column(self, *cells):
        column = self.sheet.max_column + 1
        for row, value in enumerate(cells, self.keys + 1):
            self.sheet.cell(row, column, value)

    def read(self, folder):
        self.book.save(folder / "edited.xlsx")
        return read_schedule(folder / "edited.xlsx")


def content(schedule):
    return schedule.extra_headers, [(m.id, m.values, m.extras, bool(m.errors)) for m in schedule.members]


def test_it_reads_back_whoever_saved_it_last(designed, tmp_path):
    original = read_schedule(designed.with_name("in.csv"))
    assert [bool(member.errors) for member in original.members] == [False, False, True, True]
    (by_libreoffice,) = converted([designed], tmp_path)
    for schedule in (read_schedule(designed), Editor(designed).read(tmp_path), read_schedule(by_libreoffice)):
        assert content(schedule) == content(original)
        wanted = {
            "strap_width": 50,
            "project": "Σχολείο",
            "engineer": None,
            "pre_1985": False,
            "wrapped_height": None,
        }
        assert wanted.items() <= schedule.settings.items()
        assert "b" not in schedule.settings


def test_edits_and_inserted_columns(designed, tmp_path):
    editor = Editor(designed)
    editor.under("axial", 3).value = "800,5"
    editor.under("pre_1985", 3).value = None
    editor.under("fck", 4).value = "C25/30"
    editor.under("bars_b", 5).value, editor.under("bars_h", 5).value = 3, 4
    editor.under("db", 5).value = 16
    editor.cell("default_gamma_m").value = 1.3
    editor.add_column("Ec", "GPa", 27.5)
    editor.add_column("Έλεγχος", None, "ναι")
    editor.add_column("b (cm)", None, None, 35)
    schedule = editor.read(tmp_path)
    first, second, third, _ = schedule.members
    assert (first.values["axial"], first.values["ec"], first.values.get("pre_1985")) == (800.5, 27500, None)
    assert (first.extras, first.errors, third.errors) == (["=1+1", "ναι"], [], [])
    assert second.values["fck"] == 25
    assert "disagrees with another cell of the row, which gives b = 300" in second.errors[0].en
    assert schedule.settings["gamma_m"] == 1.3


def test_a_member_in_the_place_of_the_units_is_not_lost(designed, tmp_path):
    editor = Editor(designed)
    for cell in editor.sheet[editor.keys + 3]:
        editor.sheet.cell(editor.keys + 2, cell.column).value = cell.value
    assert len(editor.read(tmp_path).members) == 5


def test_the_summary_alone_is_refused(designed, tmp_path):
    rows = openpyxl.load_workbook(designed, data_only=True)[Editor(designed).sheet.title].values
    with pytest.raises(FileError, match="without the defaults"):
        read_rows(tmp_path, rows)


def below_the_totals(editor):
    editor.sheet.append([cell.value for cell in editor.sheet[editor.keys + 3]])


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (
            lambda editor: setattr(editor.cell("kanepe_format"), "value", 3),
            "in format 3; this one reads format 2",
        ),
        (
            lambda editor: setattr(editor.book.defined_names["schedule_keys"], "attr_text", "#REF!"),
            "was deleted",
        ),
        (lambda editor: editor.sheet.insert_rows(1), "which names the columns, was changed or moved"),
        (lambda editor: setattr(editor.under("b", 0), "value", "width"), "is not a field"),
        (lambda editor: setattr(editor.under("b", 2), "value", "cm"), "The sheet works in mm"),
        (
            lambda editor: setattr(editor.cell("default_b_p"), "value", "=2*30"),
            r"\(b_p\).*without a stored result",
        ),
        (below_the_totals, "looks like a column, but is outside the table"),
    ],
)
def test_edits_that_cannot_be_followed_are_refused(designed, tmp_path, edit, cause):
    editor = Editor(designed)
    edit(editor)
    with pytest.raises(FileError, match=cause):
        editor.read(tmp_path)
