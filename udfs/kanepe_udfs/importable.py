"""The functions as xlwings' own Import Functions takes them.

Its wrappers cannot make an error value, and show an exception or NaN as text, which passes any test of the
form ``capacity > demand``. So a failure is a lone None: COM's Null, which a cell shows as #VALUE!.
"""

import logging
from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Any

import xlwings as xw

from kanepe_udfs.cells import Rows
from kanepe_udfs.dispatch import answer, signatures
from kanepe_udfs.wizard import CATEGORY, Help, check_help, every_help
from kanepe_xl.catalog.function import CHECK

# Import Functions has nowhere to choose a language.
_LANG = "en"


def _registered(body: Any, help: Help, parameters: list[Parameter]) -> Callable[..., Rows]:
    body.__name__ = body.__qualname__ = help.name
    body.__doc__, body.__signature__, body.__annotations__ = help.description, Signature(parameters), {}
    for parameter, words in zip(parameters, help.arguments, strict=True):
        body = xw.arg(parameter.name, "raw", doc=words)(body)
    return xw.func(category=CATEGORY.of(_LANG))(xw.ret("raw")(body))


def _udf(help: Help, required: dict[str, bool]) -> Callable[..., Rows]:
    def call(*arguments: Any) -> Rows:
        try:
            rows = answer(_LANG, help.name, arguments)
        except Exception:
            logging.getLogger(__name__).exception("%s failed", help.name)
            return [[None]]
        return [[None]] if any(type(cell) is int for row in rows for cell in row) else rows

    parameters = [
        Parameter(name, Parameter.POSITIONAL_OR_KEYWORD, default=Parameter.empty if needed else None)
        for name, needed in required.items()
    ]
    return _registered(call, help, parameters)


def _check() -> Callable[..., Rows]:
    def call(function_name: Any, *arguments: Any) -> Rows:
        return answer(_LANG, CHECK, (function_name, *arguments))

    parameters = [
        Parameter("function_name", Parameter.POSITIONAL_OR_KEYWORD),
        Parameter("arguments", Parameter.VAR_POSITIONAL),
    ]
    return _registered(call, check_help(_LANG), parameters)


_HELP = {help.name: help for help in every_help(_LANG)}
UDFS = {name: _udf(_HELP[name], required) for name, required in signatures().items()} | {CHECK: _check()}
