"""How a LAMBDA reads an argument and finds what is wrong with it, as ``Parameter.read`` does in Python.

An empty cell or an omitted argument has become empty text by now.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, reduce
from string import Formatter
from typing import Any, NamedTuple

from kanepe_xl.catalog import Quantity, Text, where
from kanepe_xl.catalog.arguments import NOT_A_LIST, Parameter
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.catalog.rules import missing, not_a_number, out_of_range
from kanepe_xl.catalog.text import folded
from kanepe_xl.expression.loops import trace_loop
from kanepe_xl.expression.nodes import ERROR, Expr, apply, lift, symbol
from kanepe_xl.share.lambdas import Lambda, excel, helper, verbatim
from kanepe_xl.share.lowering import lowered
from kanepe_xl.sheets.phrases import joined

WRONG_TYPE, OUT_OF_RANGE = verbatim("#VALUE!"), verbatim("#NUM!")
_CELL = symbol("_cell")
_FOLDED_LETTERS = "άέήίόύώϊϋΐΰς"
_FIGURES = 6
_ERROR_VALUES = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")


class _Condition(NamedTuple):
    ok: Any
    error: Expr
    message: Text


def fault(parameter: Parameter, cells: Expr, lang: str | None) -> Expr:
    """Empty text for a sound argument; else its error value or, given a language, its message."""
    return _fault_finder(parameter, lang)(cells)


def first_fault(faults: Sequence[Expr], otherwise: Any) -> Expr:
    return reduce(lambda rest, found: where(found == "", rest, found), reversed(faults), lift(otherwise))


def received(parameter: Parameter, cells: Expr) -> list[Expr]:
    """What the method receives for a sound argument. A series comes with its length."""
    about = parameter.quantity
    if about.series:
        return [excel("TOCOL", cells), _length()(cells)]
    value: Any = _option_finder(about)(cells) if about.options else cells
    if about.is_flag:
        value = value == YES.key
    if parameter.required:
        return [value]
    absent = "" if about.options else ERROR
    default = absent if parameter.default is None and not about.is_flag else parameter.when_omitted
    return [where(cells == "", default, value)]


def errors_as_text(parameter: Parameter, cells: Expr) -> Expr:
    """So that a message can name the argument that holds an error value."""
    return excel("MAP", cells, _AS_TEXT.partial(1)) if parameter.quantity.series else _AS_TEXT(cells)


def message(words: Text, lang: str, values: Mapping[str, Any]) -> Expr:
    """Live text. TEXT() is avoided: its formats depend on the locale."""
    pieces: list[Any] = []
    for literal, field, spec, _ in Formatter().parse(words.of(lang)):
        pieces.append(literal)
        if field is not None and spec and spec.endswith("f"):
            pieces.append(excel("FIXED", values[field], int(spec.strip(".f")), True))
        elif field is not None:
            pieces.append(_SHOWN(values[field]))
    return joined(*pieces)


def _in_few_figures(number: Expr) -> Expr:
    decimals = _FIGURES - 1 - excel("INT", excel("LOG10", abs(number)))
    # The logarithm fails for 0 and for text, which are shown as they are.
    return where(
        apply("is_number", number), apply("if_error", apply("round", number, decimals), number), number
    )


def _without_accents(text: Expr) -> Expr:
    bare = excel("LOWER", excel("TRIM", text))
    return reduce(
        lambda rest, letter: excel("SUBSTITUTE", rest, letter, folded(letter)), _FOLDED_LETTERS, bare
    )


def _spelled_out(cell: Expr) -> Expr:
    name = apply("if_error", excel("CHOOSE", excel("ERROR.TYPE", cell), *_ERROR_VALUES), "#ERROR")
    return where(apply("is_error", cell), name, cell)


_AS_TEXT = helper("as_text", [_CELL], _spelled_out(_CELL))
_SHOWN = helper("shown", [_CELL], _in_few_figures(_CELL))
_FOLDED = helper("folded", [_CELL], _without_accents(_CELL))


@cache
def _option_finder(about: Quantity) -> Lambda:
    """Gives the key of the option that a cell names, or empty text."""
    typed: Expr = _FOLDED(_CELL)
    key: Any = ""
    for option in reversed(about.options):
        spellings = dict.fromkeys(map(folded, option.spellings))
        key = where(apply("or", *(apply("exact", typed, word) for word in spellings)), option.key, key)
    truth = where(_CELL == 1, YES.key, where(_CELL == 0, NO.key, ""))
    other = (
        where(apply("is_number", _CELL), truth, where(_CELL, YES.key, NO.key)) if about.takes_truths else ""
    )
    return helper(about.name, [_CELL], where(excel("ISTEXT", _CELL), key, other))


@cache
def _length() -> Lambda:
    """Empty cells at the end of a series are spare room."""
    items = excel("TOCOL", _CELL)
    return helper("length", [_CELL], excel("MAX", (items != "") * excel("SEQUENCE", excel("ROWS", items))))


@cache
def _fault_finder(parameter: Parameter, lang: str | None) -> Lambda:
    def unless(condition: _Condition, otherwise: Any) -> Any:
        said = message(condition.message, lang, {"value": _CELL}) if lang else condition.error
        return where(condition.ok, otherwise, said)

    about = parameter.quantity
    if about.series:
        in_line = (excel("ROWS", _CELL) == 1) | (excel("COLUMNS", _CELL) == 1)
        listed = _Condition(in_line, WRONG_TYPE, parameter.name + NOT_A_LIST)
        each = _fault_finder(Parameter(parameter.name, about.but(series=False)), lang)
        return helper(parameter.name, [_CELL], lowered(unless(listed, _first_in_series(parameter, each))))
    if about.options:
        found = unless(_Condition(_option_finder(about)(_CELL) != "", WRONG_TYPE, out_of_range(about)), "")
    else:
        found = unless(_Condition(about.accepts(_CELL), OUT_OF_RANGE, out_of_range(about)), "")
        found = unless(_Condition(apply("is_number", _CELL), WRONG_TYPE, not_a_number(about)), found)
    if parameter.required:
        return helper(
            parameter.name, [_CELL], unless(_Condition(_CELL != "", WRONG_TYPE, missing(about)), found)
        )
    return helper(parameter.name, [_CELL], where(_CELL == "", "", found))


def _first_in_series(parameter: Parameter, fault_of: Callable[[Expr], Expr]) -> Expr:
    items, length = received(parameter, _CELL)

    def look(at: Expr, found: Expr) -> list[Expr]:
        return [first_fault([found], fault_of(apply("item", items, at)))]

    return trace_loop(look, [""], apply("max", length, 1) if parameter.required else length)[0]
