"""``KANEPE_ASSESS`` and ``KANEPE_DESIGN``: a schedule in a range, and its results as a table."""

import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

from kanepe_udfs.cells import LONGEST_TEXT_IN_ARRAY, CellError, Rows, error_number, plain, shortened
from kanepe_xl._files import FileError
from kanepe_xl.catalog import Text
from kanepe_xl.catalog.function import ASSESS
from kanepe_xl.catalog.outcome import InputError
from kanepe_xl.catalog.quantity import NO, YES, Quantity
from kanepe_xl.schedule.assessed.run import Assessment, read_building
from kanepe_xl.schedule.design import design_building
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.understood import understood_text

_LONGEST_TEXT = 32_767
# What names a row stays readable when the row has failed.
_LABELS = ("id", "storey", "status")
_FLIP = Quantity("flip_axial", "", "", Text("", ""), options=(YES, NO))

_ARGUMENTS = Text(
    "Give the schedule as one range, with its headers, and then the settings, if any.",
    "Δώστε τον πίνακα ως μία περιοχή, μαζί με τις επικεφαλίδες του, και έπειτα τις ρυθμίσεις, αν υπάρχουν.",
)
_SETTINGS = Text(
    "The settings are two columns, of names and of values, or text such as \"lap=0; pre_1985=yes\". '{found}' is neither.",
    "Οι ρυθμίσεις είναι δύο στήλες, ονόματα και τιμές, ή κείμενο όπως \"lap=0; pre_1985=ΝΑΙ\". Το '{found}' δεν είναι.",
)
_ERROR_IN_SETTINGS = Text("The settings hold {error}.", "Οι ρυθμίσεις περιέχουν {error}.")
_TWICE = Text("The setting {name} is given twice.", "Η ρύθμιση {name} δίνεται δύο φορές.")
_YES_OR_NO = Text("flip_axial is yes or no.", "Το flip_axial είναι ΝΑΙ ή ΟΧΙ.")
_NO_FLAGS = Text(
    ' In a cell, options go in the second argument, as in "name=value; flip_axial=yes; decimal=comma".',
    ' Σε κελί, οι επιλογές δίνονται στο δεύτερο όρισμα, π.χ. "όνομα=τιμή; flip_axial=ΝΑΙ; decimal=comma".',
)


class _Answer(NamedTuple):
    """``columns`` are the objects of the command's ``--json``."""

    columns: list[dict[str, Any]]
    schedule: Schedule
    basis: list[str]


def table(cell_name: str, arguments: Sequence[Any], lang: str) -> Rows:
    """Headers, and a row for each column. Where nothing can be done, an error value and the reason."""
    if arguments and (inherited := error_number(arguments[0])):
        return [[inherited]]
    try:
        columns = _answer(cell_name, arguments, lang).columns
    except (FileError, InputError) as refusal:
        return [[int(CellError.VALUE), *_pieces(_reason(refusal, lang))]]
    keys = [key for key in dict.fromkeys(key for column in columns for key in column) if key != "messages"]
    messages = [_pieces(" ".join(column["messages"])) for column in columns]
    width = max([1, *map(len, messages)])
    heads = [*keys, "messages", *(f"messages_{number}" for number in range(2, width + 1))]
    rows = (
        [*(_cell(column, key) for key in keys), *said, *[""] * (width - len(said))]
        for column, said in zip(columns, messages, strict=True)
    )
    return [heads, *rows]


def account(cell_name: str, arguments: Sequence[Any], lang: str) -> Rows:
    """What KANEPE_CHECK gives: why nothing could be done, or else the bad rows and what the results rest on."""
    try:
        columns, schedule, basis = _answer(cell_name, arguments, lang)
    except (FileError, InputError) as refusal:
        return [[shortened(_reason(refusal, lang), _LONGEST_TEXT)]]
    errors = (f"{each['id']}: {' '.join(each['messages'])}" for each in columns if each["status"] == "error")
    lines = [*basis, *(note.of(lang) for note in schedule.notes), understood_text(schedule, lang), *errors]
    return [[shortened("\n".join(lines), _LONGEST_TEXT)]]


def placed(arguments: Sequence[Any], corner: str) -> Sequence[Any]:
    """With empty cells above and before the schedule, so that the reader counts rows and columns as the sheet does."""
    if not corner or not isinstance(arguments[0], tuple | list):
        return arguments
    above, before = (int(number) - 1 for number in corner.split(","))
    return [[*[[]] * above, *([*[None] * before, *row] for row in _rows(arguments[0]))], *arguments[1:]]


def _answer(cell_name: str, arguments: Sequence[Any], lang: str) -> _Answer:
    # Only rows are passed on: the reader would take a lone text for the name of a file.
    if not 1 <= len(arguments) <= 2 or not isinstance(arguments[0], tuple | list):
        raise InputError(_ARGUMENTS.of(lang))
    rows = [list(map(plain, row)) for row in _rows(arguments[0])]
    settings = _settings(arguments[1] if arguments[1:] else None, lang)
    flip = _FLIP.option_named(settings.pop("flip_axial", False))
    if flip is None:
        raise InputError(_YES_OR_NO.of(lang))
    reading = {"flip_axial": flip is YES, "decimal": settings.pop("decimal", None)}
    if cell_name == ASSESS:
        building = read_building(rows, None, settings, lang, **reading)
        assessment = Assessment(building, lang)
        return _Answer(assessment.as_json(), building.schedule, assessment.basis())
    designed = design_building(rows, settings, lang, **reading)
    return _Answer(designed.as_json(), designed.schedule, [])


def _rows(argument: Any) -> Sequence[Sequence[Any]]:
    if not isinstance(argument, tuple | list):
        return [[argument]]
    return argument if isinstance(argument[0], tuple | list) else [argument]


def _settings(argument: Any, lang: str) -> dict[str, Any]:
    """A name without a value is left out, like any empty optional cell."""
    settings: dict[str, Any] = {}
    for row in _rows(argument):
        for name, value in _pairs(row, lang):
            if (name := name.strip().lower()) in settings:
                raise InputError(_TWICE.format(name=name).of(lang))
            settings[name] = value.strip() if isinstance(value, str) else value
    return {name: value for name, value in settings.items() if value not in (None, "")}


def _pairs(row: Sequence[Any], lang: str) -> list[tuple[str, Any]]:
    if error := next(filter(error_number, row), None):
        raise InputError(_ERROR_IN_SETTINGS.format(error=plain(error)).of(lang))
    if len(row) == 2 and isinstance(row[0], str) and row[0].strip() and "=" not in row[0]:
        return [(row[0], plain(row[1]))]
    words = [word for cell in row if cell is not None for word in str(cell).split(";") if word.strip()]
    if wrong := next((word for word in words if "=" not in word), None):
        raise InputError(_SETTINGS.format(found=wrong.strip()).of(lang))
    return [(name, value) for name, _, value in (word.partition("=") for word in words)]


def _cell(column: dict[str, Any], key: str) -> Any:
    """Numbers are floats, so that an int always stands for an error value."""
    value = column.get(key)
    if column["status"] == "error" and key not in _LABELS:
        return int(CellError.VALUE)
    if isinstance(value, int | float):
        return float(value)
    text = ", ".join(map(str, value)) if isinstance(value, list) else str(value or "")
    return shortened(text, LONGEST_TEXT_IN_ARRAY)


def _reason(refusal: Exception, lang: str) -> str:
    return str(refusal) + _NO_FLAGS.of(lang) * ("--" in str(refusal))


def _pieces(text: str) -> list[str]:
    return textwrap.wrap(text, LONGEST_TEXT_IN_ARRAY, break_on_hyphens=False)
