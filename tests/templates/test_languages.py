"""A Greek workbook computes what its English twin does, whatever is picked in its drop-downs."""

import ironcalc
import openpyxl
import pytest
from openpyxl.utils.cell import coordinate_to_tuple

from kanepe_xl.templates import templates
from support.calculators import ERRORS, committed, place_of


class Live:
    """A committed plain workbook in IronCalc, with its drop-downs of fixed words."""

    def __init__(self, name, lang):
        workbook = openpyxl.load_workbook(committed(name, lang))
        self.model = ironcalc.load_from_xlsx(str(committed(name, lang)), "en", "UTC")
        places = (place_of(workbook, each) for each in sorted(workbook.defined_names))
        self.named = [(workbook.sheetnames.index(tab), *coordinate_to_tuple(cell)) for tab, cell in places]
        self.drop_downs = [
            ((number, *coordinate_to_tuple(str(rule.sqref))), rule.formula1.strip('"').split(","))
            for number, sheet in enumerate(workbook)
            for rule in sheet.data_validations.dataValidation
            if rule.type == "list" and rule.formula1.startswith('"')
        ]

    def numbers(self, pick):
        for place, words in self.drop_downs:
            self.model.update_cell_with_text(*place, words[pick % len(words)])
        self.model.evaluate()
        values = (self.model.get_cell_value(*place) for place in self.named)
        return [value if value in ERRORS or not isinstance(value, str) else "text" for value in values]


# The other two templates have no drop-down.
@pytest.mark.parametrize("name", [name for name in templates() if name not in ("section", "slender-column")])
def test_both_languages_give_the_same_numbers(name):
    greek, english = Live(name, "el"), Live(name, "en")
    found = [(greek.numbers(pick), english.numbers(pick)) for pick in range(5)]
    assert all(ours == theirs for ours, theirs in found)
    assert found[0] != found[1], "the drop-downs had an effect"
