import openpyxl
import pytest

from kanepe_xl._files import FileError
from kanepe_xl.schedule.assessed.run import assess_form
from kanepe_xl.schedule.blank import blank_schedule
from kanepe_xl.schedule.reader import read_schedule
from kanepe_xl.schedule.reader.headers import vocabulary
from support.calculators import ooxml_errors, save
from support.schedules import notes, sound_values

TYPED = [
    "Α", "007", "25 cm", 500, 40, "4Φ20+2Φ14", "Φ6/25", 600, "B225", None, None, 450, 280, "ΟΧΙ", "yes",
    2.7, "1", 500, "1,2%",
]  # fmt: skip
VALUES = {
    "b": 250, "h": 500, "d_1": 40, "bars_b": 2, "bars_h": 3, "db": 20, "db_side": 14, "hoop_db": 6, "hoop_spacing": 250,
    "hoop_legs": 2, "lap": 600, "fc": 16, "fy": 450, "hoop_fyw": 280, "plain_bars": False, "pre_1985": True,
    "height": 2.7, "axial": 500, "theta_d": 0.012,
}  # fmt: skip


@pytest.mark.parametrize(("lang", "header"), [("el", "Υποστύλωμα"), ("en", "Column")])
def test_the_blank_schedule_serves_both_commands(tmp_path, lang, header):
    path = save(blank_schedule(lang), tmp_path / "blank.xlsx")
    with pytest.raises(FileError, match="no columns below the header"):
        read_schedule(path)

    book = openpyxl.load_workbook(path)
    sheet = book.active
    for cell, value in zip(sheet[6], TYPED, strict=False):
        cell.value = value
    book.save(path)
    for form in (None, assess_form()):
        schedule = read_schedule(path, form=form, settings={"B225": 16})
        assert sound_values(schedule) == [VALUES]
        assert [(m.storey, m.id, m.case) for m in schedule.members] == [("Α", "007", "1")]
        assert "not used" not in notes(schedule)
    known = [vocabulary(assess_form()).header(cell.value) for cell in sheet[4]]
    assert len({(header.name, header.label) for header in known}) == sheet.max_column

    assert (sheet["B4"].value, sheet["B6"].number_format) == (header, "@")
    assert [rule.showErrorMessage for rule in sheet.data_validations.dataValidation] == [False] * 4


def test_the_blank_schedule_is_valid_ooxml(tmp_path):
    assert ooxml_errors(save(blank_schedule(), tmp_path / "blank.xlsx")) == []
