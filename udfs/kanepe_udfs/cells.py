"""A function's call on cells as COM hands them over, and its result as rows of cells.

A cell is a float, text, a bool, None when empty, or an int for an error value. A range is a tuple of rows.
"""

from collections.abc import Sequence
from decimal import Decimal
from enum import IntEnum
from itertools import chain
from operator import countOf
from typing import Any

import numpy as np

from kanepe_xl.catalog import Function, Text
from kanepe_xl.catalog.outcome import Outcome
from kanepe_xl.methods import FUNCTIONS

Rows = list[list[Any]]


class CellError(IntEnum):
    """An error value, by the number that VBA's CVErr takes."""

    VALUE = 2015
    NAME = 2029
    NUM = 2036


# COM gives the error value n as the signed status code 0x800A0000 + n. Excel's own lie from 2000 up.
_STATUS_OF_ERROR_0 = 0x800A0000 - 2**32
_ERROR_STATUSES = range(_STATUS_OF_ERROR_0 + 2000, _STATUS_OF_ERROR_0 + 2100)
_ERROR_NAMES = {
    2000: "#NULL!",
    2007: "#DIV/0!",
    2015: "#VALUE!",
    2023: "#REF!",
    2029: "#NAME?",
    2036: "#NUM!",
    2042: "#N/A",
    2045: "#SPILL!",
    2050: "#CALC!",
}
# Excel may refuse the whole of an array that a macro returns if one text in it is longer.
LONGEST_TEXT_IN_ARRAY = 255

_NO_SUCH_FUNCTION = Text(
    "There is no function '{name}'. The first argument is a name in quotes, such as \"theta_y\".",
    "Δεν υπάρχει συνάρτηση '{name}'. Το πρώτο όρισμα είναι ένα όνομα σε εισαγωγικά, π.χ. \"theta_y\".",
)
_TOO_MANY = Text("Too many arguments: {name}({arguments}).", "Πάρα πολλά ορίσματα: {name}({arguments}).")


def result(function: Function, arguments: Sequence[Any]) -> Rows:
    """Numbers are floats, so that an int always stands for an error value."""
    if len(arguments) > len(function.parameters):
        return [[int(CellError.VALUE)]]
    outcome, inherited = _evaluate(function, arguments)
    value = outcome.value if function.result.options else outcome.value.astype(float)
    if outcome.failed.any():
        errors = _error_values(outcome, inherited)
        value = np.where(outcome.failed, errors.astype(object), value) if errors.ndim else errors
    return np.atleast_2d(value).tolist()


def explanation(name: Any, arguments: Sequence[Any], lang: str) -> Rows:
    """What KANEPE_CHECK gives: each element's error or warnings, and empty text where all is well."""
    typed = _read(name)[0]
    function = FUNCTIONS.get(typed.strip().lower().removeprefix("kanepe_")) if type(typed) is str else None
    if function is None:
        return [[_NO_SUCH_FUNCTION.format(name=typed if type(typed) is str else "").of(lang)]]
    if len(arguments) > len(function.parameters):
        return [[_TOO_MANY.format(name=function.name, arguments=function.argument_list).of(lang)]]
    outcome, _ = _evaluate(function, arguments)
    if not outcome.failed.ndim:
        return [[" ".join(outcome.messages((), lang))]]
    texts = np.full(outcome.failed.shape, "", object)
    noted = np.zeros(texts.shape, bool)
    for finding in outcome.findings:
        noted |= finding.where
    for index in map(tuple, np.argwhere(noted)):
        texts[index] = shortened(" ".join(outcome.messages(index, lang)), LONGEST_TEXT_IN_ARRAY)
    return texts.tolist()


def cell_name_of(name: Any) -> str:
    """The function that KANEPE_CHECK's first argument names."""
    return "KANEPE_" + str(_read(name)[0]).strip().upper().removeprefix("KANEPE_")


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 3] + "..."


def _evaluate(function: Function, arguments: Sequence[Any]) -> tuple[Outcome, list[Any]]:
    """The outcome, and the error numbers of each argument that holds any."""
    values: list[Any] = [None] * len(function.parameters)
    inherited = []
    for position, argument in enumerate(arguments):
        values[position], errors = _read(argument)
        if errors is not None:
            is_series = function.parameters[position].quantity.series
            inherited.append(_first(errors) if is_series else errors)
    return function.evaluate(values), inherited


def _read(argument: Any) -> tuple[Any, Any]:
    """An argument as a method takes it, and its error numbers (0 for a sound cell) or None."""
    if not isinstance(argument, tuple | list):
        number = error_number(argument)
        return plain(argument), np.array(number) if number else None
    rows = argument if isinstance(argument[0], tuple | list) else [argument]
    shape = len(rows), len(rows[0])
    # Reading is most of a long column's cost, and unpacking is several times quicker than chaining.
    cells = [cell for (cell,) in rows] if shape[1] == 1 else list(chain.from_iterable(rows))
    if shape == (1, 1):
        return _read(cells[0])
    if countOf(map(type, cells), float) == len(cells):
        return np.fromiter(cells, float, len(cells)).reshape(shape), None
    errors = np.reshape(list(map(error_number, cells)), shape)
    return np.fromiter(map(plain, cells), object, len(cells)).reshape(shape), errors if errors.any() else None


def error_number(cell: Any) -> int:
    return cell - _STATUS_OF_ERROR_0 if type(cell) is int and cell in _ERROR_STATUSES else 0


def plain(cell: Any) -> Any:
    """An error value becomes text, which every argument refuses; as None it would pass for an omission."""
    if number := error_number(cell):
        return _ERROR_NAMES.get(number, "#ERROR")
    # xlwings' own wrappers read a cell formatted as money rounded to four decimals.
    return f"¤{cell}" if isinstance(cell, Decimal) else cell


def _first(errors: Any) -> Any:
    return errors[errors != 0][0]


def _error_values(outcome: Outcome, inherited: list[Any]) -> Any:
    """The first error value among an element's arguments, as in Excel's own functions; else its first fault."""
    errors = np.zeros(outcome.failed.shape, int)
    for finding in reversed(outcome.findings):
        if finding.kind != "warning":
            errors = np.where(
                finding.where, CellError.VALUE if finding.kind == "type" else CellError.NUM, errors
            )
    for numbers in reversed(inherited):
        errors = np.where(numbers, numbers, errors) if errors.ndim else np.array(_first(numbers))
    return errors
