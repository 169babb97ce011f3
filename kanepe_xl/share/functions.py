"""The ``KANEPE_*`` names: each takes cells and ranges, and works through them element by element."""

from collections.abc import Iterable, Sequence
from functools import cache, reduce
from operator import mul
from typing import Any

from kanepe_xl._version import __version__
from kanepe_xl.catalog import Function, Text, where
from kanepe_xl.catalog.function import CHECK, ONE_CASE, SHAPES
from kanepe_xl.expression.nodes import Expr, apply, lift, symbol
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.share.arguments import WRONG_TYPE
from kanepe_xl.share.lambdas import Lambda, excel, helper, public
from kanepe_xl.share.method import one_case
from kanepe_xl.sheets.phrases import joined

EMBEDDABLE = {function.cell_name: function for function in FUNCTIONS.values() if function.traceable}

_LONGEST_COMMENT = 255
CHECK_HELP = Text(
    "The error or the warnings of a call, as text. Give the function's name in quotes, then its arguments.",
    "Το σφάλμα ή οι προειδοποιήσεις μιας κλήσης, ως κείμενο. Δώστε το όνομα της συνάρτησης σε εισαγωγικά "
    "και μετά τα ορίσματά της.",
)
_NOT_HERE = Text("This workbook has no function named ", "Το βιβλίο αυτό δεν έχει συνάρτηση με το όνομα ")
_TOO_MANY = Text("Too many arguments.", "Πάρα πολλά ορίσματα.")

_RANGE, _GRID = symbol("_range"), symbol("_grid")
# ROWS and COLUMNS fail on a lone error value.
_ONES = helper(
    "ones",
    [_RANGE],
    excel("SEQUENCE", *(excel(side, apply("if_error", _RANGE, 0)) for side in ("ROWS", "COLUMNS")), 1, 0),
)
# IF repeats a cell, a row or a column to fill the grid. An empty cell would turn into 0 on the way.
_SPREAD = helper("spread", [_GRID, _RANGE], excel("IF", _GRID, where(_RANGE == "", "", _RANGE)))


@cache
def worksheet_function(function: Function, lang: str) -> Lambda:
    """``lang`` is that of its description."""
    arguments = [symbol(parameter.name) for parameter in function.parameters]
    optional = sum(not parameter.required for parameter in function.parameters)
    result = _over_ranges(function, list(map(_or_empty, arguments)), None)
    return public(function.cell_name, arguments, result, optional, _comment(function.help, lang))


def check_function(functions: Iterable[Function], lang: str) -> Lambda:
    """KANEPE_CHECK, for these functions."""
    name = symbol("name")
    most = max(len(function.parameters) for function in FUNCTIONS.values())
    arguments = [symbol(f"value_{number}") for number in range(1, most + 1)]
    ranges = list(map(_or_empty, arguments))
    wanted = excel("SUBSTITUTE", excel("LOWER", excel("TRIM", name)), "kanepe_", "")
    last_given = excel("MAX", *(where(excel("ISOMITTED", a), 0, at) for at, a in enumerate(arguments, 1)))
    said: Any = joined(_NOT_HERE.of(lang), "'", name, "'.")
    for function in sorted(functions, key=lambda function: function.name, reverse=True):
        count = len(function.parameters)
        checked = where(last_given > count, _TOO_MANY.of(lang), _checker(function, lang)(*ranges[:count]))
        said = where(wanted == function.name, checked, said)
    return public(CHECK, [name, *arguments], said, most, _comment(CHECK_HELP, lang))


@cache
def _checker(function: Function, lang: str) -> Lambda:
    ranges = [symbol(parameter.name) for parameter in function.parameters]
    return helper(function.name, ranges, _over_ranges(function, ranges, lang))


def _or_empty(argument: Expr) -> Expr:
    return where(excel("ISOMITTED", argument), "", argument)


def _comment(about: Text, lang: str) -> str:
    version = f" (kanepe-xl {__version__})"
    return about.of(lang)[: _LONGEST_COMMENT - len(version)] + version


def _over_ranges(function: Function, ranges: Sequence[Expr], lang: str | None) -> Expr:
    """The values or, given a language, the messages. MIN, MAX, AND and OR only ever meet single values."""

    def refusal(why: Text) -> Any:
        return why.of(lang).rstrip(": ") + "." if lang else WRONG_TYPE

    is_series = [parameter.quantity.series for parameter in function.parameters]
    each = [cells for cells, series in zip(ranges, is_series, strict=True) if not series]
    lists = [_SPREAD(_ONES(cells), cells) for cells, series in zip(ranges, is_series, strict=True) if series]
    case = _series_last(function, lang)
    if not each:
        return case(*lists)
    # Where the sizes differ, the product has error values.
    grid = reduce(mul, map(_ONES, each))
    size, spread = apply("sum", grid), [_SPREAD(grid, cells) for cells in each]
    if function.columns:
        table = case(*(excel("INDEX", cells, 1, 1) for cells in spread), *lists)
        result = where(size == 1, table, refusal(ONE_CASE))
    else:
        values = excel("MAP", *spread, case.partial(len(each), *lists))
        result = where(size == 1, excel("INDEX", values, 1, 1), values)
    return lift(where(apply("is_error", size), refusal(SHAPES), result))


def _series_last(function: Function, lang: str | None) -> Lambda:
    case = one_case(function, lang)
    if not any(parameter.quantity.series for parameter in function.parameters):
        return case
    cells = {parameter: symbol(parameter.name) for parameter in function.parameters}
    in_order = sorted(cells, key=lambda parameter: parameter.quantity.series)
    return helper(function.name, [cells[parameter] for parameter in in_order], case(*cells.values()))
