"""The built add-in at work: its VBA in an interpreter, and xlwings' real CallUDF behind that."""

from datetime import datetime, timedelta

import numpy as np
import pytest

from kanepe_udfs.code_page import CODE_PAGES
from kanepe_xl.catalog.function import CHECK, ON_SCHEDULES
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.templates import templates
from support import calculators
from support.addin_formulas import through
from support.calculators import CALCULATORS, cached, differences, edited
from support.vba import DIV0, NA, NAME, NUM, SPILL, VALUE, AddIn, Cells, built, check_value

every_function = pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
AREA = pytest.approx(np.pi * 64)


@pytest.fixture(scope="module")
def add_in(tmp_path_factory):
    return AddIn(built(tmp_path_factory.mktemp("add-in")))


@pytest.fixture
def fresh(tmp_path):
    return AddIn(built(tmp_path))


def example(function, **changes):
    values = function.bind([], function.example_inputs | changes)
    return [value if value is None or isinstance(value, Cells) else Cells(as_rows(value)) for value in values]


def as_rows(value):
    return [[item] for item in value] if isinstance(value, list | tuple) else value


@every_function
def test_every_function_gives_what_python_gives(add_in, function):
    expected = function(**function.example_inputs)
    assert add_in.run(function.cell_name, *example(function)) == (
        expected.tolist() if function.columns else expected
    )
    warnings = function.evaluate(function.bind([], function.example_inputs)).messages()
    assert add_in.run("KANEPE_CHECK", function.name, *example(function)) == " ".join(warnings)


@every_function
def test_every_argument_refuses_text_and_passes_an_error_on(add_in, function):
    def call(name, cell):
        return add_in.run(function.cell_name, *example(function, **{name: Cells(cell)}))

    for parameter in function.parameters:
        assert call(parameter.name, "x") == VALUE
        assert call(parameter.name, DIV0) == DIV0
        if parameter.required:
            assert call(parameter.name, None) == VALUE
        elif parameter.name not in function.example_inputs:
            assert call(parameter.name, None) == call(parameter.name, "") != VALUE


@pytest.mark.parametrize("function", [f for f in FUNCTIONS.values() if not f.columns], ids=lambda f: f.name)
def test_a_range_fails_element_by_element(add_in, function):
    parameter = next(
        p for p in function.parameters if not p.quantity.series and p.name in function.example_inputs
    )
    good, value = function.example_inputs[parameter.name], check_value(function)
    cells = Cells([[good, "x", NA], [-1e30, good, SPILL]])
    assert add_in.run(function.cell_name, *example(function, **{parameter.name: cells})) == [
        [value, VALUE, NA],
        [VALUE if parameter.quantity.options else NUM, value, SPILL],
    ]


def test_rows_columns_and_array_constants_keep_their_shape(add_in):
    assert add_in.run("KANEPE_BAR_AREA", Cells([[16, 1]])) == [[AREA, NUM]]
    assert add_in.run("KANEPE_BAR_AREA", Cells([[16], [1]])) == [[AREA], [NUM]]
    assert add_in.run("KANEPE_BAR_AREA", [16, 1]) == [[AREA, NUM]]
    assert add_in.run("KANEPE_BAR_AREA", [16]) == AREA
    assert add_in.run("KANEPE_CHECK", Cells("bar_area"), Cells([[16], [16]]), None) == [[""], [""]]


def test_a_reference_of_several_areas_is_refused(add_in):
    assert add_in.run("KANEPE_BAR_AREA", Cells(16, areas=2)) == VALUE


def test_a_function_that_python_no_longer_has_is_a_name_error(add_in):
    assert add_in.run("KanepeResult", "KANEPE_GONE", [16]) == NAME


def test_check_speaks_the_language_of_the_installation(tmp_path):
    assert "εκτός των αποδεκτών ορίων" in AddIn(built(tmp_path, "el")).run("KANEPE_CHECK", "bar_area", 1)


def test_when_python_cannot_start_every_function_is_an_error_and_it_is_not_tried_for_each(fresh):
    start = datetime(2026, 1, 1)
    fresh.excel.freeze_clock(start)
    fresh.outside.refusal = "Could not create Python process."
    for function in FUNCTIONS.values():
        assert fresh.run(function.cell_name, *example(function)) == VALUE
    reason = fresh.run("KANEPE_CHECK", "bar_area", 16)
    assert "kanepe-xl doctor" in reason and fresh.outside.refusal in reason
    assert len(fresh.outside.launched) == 1

    fresh.outside.refusal = ""
    fresh.excel.freeze_clock(start + timedelta(seconds=21))
    assert fresh.run("KANEPE_BAR_AREA", 16) == AREA


def test_a_python_that_has_died_is_replaced_within_the_call(fresh):
    for _ in range(3):
        assert fresh.run("KANEPE_BAR_AREA", 16) == AREA
        fresh.outside.kill()
    first, second, third = dict.fromkeys(fresh.outside.launched)
    assert fresh.outside.ended == [first, second] and third == f"{first} 2"


def test_a_call_that_kills_every_python_is_not_tried_without_end(fresh):
    def crash(sent):
        fresh.outside.kill()
        raise ConnectionError

    fresh.excel.freeze_clock(datetime(2026, 1, 1))
    fresh.outside.answer = crash
    assert [fresh.run("KANEPE_BAR_AREA", 16) for _ in range(5)] == [VALUE] * 5
    assert len(fresh.outside.launched) == 2 and "restart Excel" in fresh.run("KANEPE_CHECK", "bar_area", 16)


def test_an_exception_leaves_python_running(fresh):
    fresh.outside.answer = lambda sent: 1 / 0 if sent[1] else 2029
    assert "division by zero" in fresh.run("KANEPE_CHECK", "bar_area", 16)
    fresh.outside.answer = None
    assert fresh.run("KANEPE_BAR_AREA", 16) == AREA and not fresh.outside.ended


def test_an_exception_in_python_or_a_strange_answer_is_an_error(fresh):
    for answer in (lambda sent: None, lambda sent: True, lambda sent: 1 / 0):
        fresh.outside.answer = answer
        assert fresh.run("KANEPE_BAR_AREA", 16) == VALUE


def test_the_dll_is_sought_beside_python_and_one_folder_up_until_it_loads(fresh):
    name = f"xlwings64-{fresh.run('KanepeSetting', 'xlwings')}.dll"
    places = [rf"C:\Users\Γιώργος Π\venv\Scripts\{name}", rf"C:\Users\Γιώργος Π\venv\{name}"]
    fresh.outside.present = {places[1]}
    assert [fresh.run("KANEPE_BAR_AREA", 16) for _ in range(2)] == [AREA, AREA]
    assert fresh.outside.loaded == places
    assert fresh.outside.launched[0].startswith(r'"C:\Users\Γιώργος Π\venv\Scripts\python.exe" ')


@pytest.mark.parametrize(
    ("lang", "category", "side"), [("en", "KAN.EPE", "Side"), ("el", "ΚΑΝ.ΕΠΕ.", "Πλευρά")]
)
def test_the_wizard_gets_its_help_once_a_workbook_is_visible(tmp_path, lang, category, side):
    add_in = AddIn(built(tmp_path, lang))
    add_in.outside.hidden = True
    add_in.run("ThisWorkbook.Workbook_Open")
    assert not add_in.outside.described

    add_in.outside.hidden = False
    add_in.run("ThisWorkbook.watched_WorkbookActivate", add_in.excel.workbook)
    described = {name.removeprefix("'kanepe.xlam'!"): help for name, help in add_in.outside.described.items()}
    assert {name: len(help.arguments) for name, help in described.items()} == dict.fromkeys(
        (CHECK, *ON_SCHEDULES), 2
    ) | {function.cell_name: len(function.parameters) for function in FUNCTIONS.values()}
    for help in described.values():
        assert "".join([help.category, help.description, *help.arguments]).encode(CODE_PAGES[lang])
    theta_y = described["KANEPE_THETA_Y"]
    assert theta_y.category == category and "rad" in theta_y.description
    assert theta_y.arguments[0].startswith(side) and "10000 mm" in theta_y.arguments[0]


@pytest.mark.parametrize("template", templates())
def test_every_call_in_a_template_gives_its_cached_value(add_in, template, tmp_path):
    path = calculators.committed(template, "el", "addin")
    computed = through(add_in, path, tmp_path / "values.xlsx")
    assert computed and differences(computed, cached(path), computed, 1e-8) == {}


@pytest.fixture(scope="module")
def self_test():
    return calculators.committed("self-test", "en", "addin")


@pytest.fixture(scope="module")
def answers(add_in, self_test, tmp_path_factory):
    return through(add_in, self_test, tmp_path_factory.mktemp("self-test") / "values.xlsx")


def test_the_self_test_is_valid_and_its_cached_values_claim_nothing(self_test):
    assert calculators.ooxml_errors(self_test) == []
    assert cached(self_test)["status"].startswith("NOT VERIFIED")


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_the_self_test_agrees_only_with_a_working_add_in(answers, self_test, calculator, tmp_path):
    assert len(answers) > len(FUNCTIONS)
    working = {
        place: f"={value}" if value in calculators.ERRORS else value for place, value in answers.items()
    }
    first = next(iter(answers))
    cases = {
        "ALL AGREE": working,
        f"FAILED: only {len(answers) - 1} of {len(answers)}": working | {first: answers[first] * 1.001},
        f"FAILED: only {len(answers) - 1} of": working | {first: "Python error"},
        "NOT VERIFIED: no": dict.fromkeys(answers, "=#VALUE!"),
        "NOT VERIFIED": {},
    }
    paths = [edited(self_test, tmp_path / f"{at}.xlsx", changes) for at, changes in enumerate(cases.values())]
    for verdict, values in zip(cases, calculator(paths), strict=True):
        assert values["status"].startswith(verdict)
        assert ("replace = with =" in values["status"]) == (verdict != "ALL AGREE")
