import openpyxl
import pytest

from kanepe_xl._files import FileError
from kanepe_xl.schedule.blank import blank_schedule
from kanepe_xl.schedule.fields import fields
from kanepe_xl.schedule.reader import read_schedule
from support.calculators import ooxml_errors, save
from support.schedules import CLEAN, VALUES, sound_values


@pytest.mark.parametrize(("lang", "choices"), [("el", '"ΝΑΙ,ΟΧΙ"'), ("en", '"yes,no"')])
def test_the_blank_schedule_reads_once_it_is_filled_in(tmp_path, lang, choices):
    path = save(blank_schedule(lang), tmp_path / "blank.xlsx")
    with pytest.raises(FileError, match="no columns below the header"):
        read_schedule(path)

    book = openpyxl.load_workbook(path)
    sheet = book.active
    letters = {cell.value: cell.column_letter for cell in sheet[5]}
    for name, value in (CLEAN | {"id": "007", "pre_1985": choices[1:4]}).items():
        sheet[f"{letters[name]}7"] = value
    book.save(path)
    schedule = read_schedule(path)
    assert sound_values(schedule) == [VALUES | {"pre_1985": True}]
    assert (schedule.fields, schedule.extra_headers, schedule.notes) == (list(fields()), [], [])

    assert [sheet[f"{letters[name]}6"].value or "" for name in fields()] == [
        q.unit for q in fields().values()
    ]
    rules = sheet.data_validations.dataValidation
    assert [rule.formula1 for rule in rules if f"{letters['pre_1985']}206" in rule] == [choices]
    assert sheet["A206"].number_format == "@"


def test_the_blank_schedule_is_valid_ooxml(tmp_path):
    assert ooxml_errors(save(blank_schedule(), tmp_path / "blank.xlsx")) == []
