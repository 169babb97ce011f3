"""``kanepe_xl/__init__.pyi``: what an editor or a type checker sees of the functions, which exist only at run time."""

import json
import textwrap
from collections.abc import Iterable

import kanepe_xl
from kanepe_xl.catalog import Function, Quantity
from kanepe_xl.catalog.arguments import Parameter
from kanepe_xl.methods import FUNCTIONS

_TYPES = """
_Number: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Flag: TypeAlias = bool | np.bool_ | Literal["yes", "no", "ΝΑΙ", "ΟΧΙ", 0, 1]
_T = TypeVar("_T")

class _Array(Protocol):
    def __array__(self) -> NDArray[Any]: ...

_Each: TypeAlias = _T | _Array | Sequence[_T | None | Sequence[_T | None]]

__version__: str
"""
_HEAD = """# Written by: python run.py generate
# ruff: noqa
# fmt: off
# A call with single values fits both overloads, and the first is the one that holds.
# mypy: disable-error-code="overload-overlap"
from collections.abc import Sequence
from typing import Any, Literal, Protocol, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import NDArray
"""


def stub() -> str:
    others = (name for name in kanepe_xl.__all__ if name not in FUNCTIONS and name != "__version__")
    imports = [f"from {getattr(kanepe_xl, name).__module__} import {name} as {name}" for name in others]
    exported = textwrap.fill(f"__all__ = {json.dumps(kanepe_xl.__all__)}", 110, subsequent_indent="    ")
    functions = (_definitions(FUNCTIONS[name]) for name in sorted(FUNCTIONS))
    return "\n".join([_HEAD, *imports, _TYPES, exported, "", *functions])


def _definitions(function: Function) -> str:
    about = function.result
    if function.columns:
        return _definition(function, "{}", "NDArray[np.float64]")
    if about.options:
        one, many = _literal(option.key for option in about.options), "np.str_"
    else:
        one, many = ("int", "np.int_") if about.whole else ("float", "np.float64")
    if all(p.quantity.series for p in function.parameters):
        return _definition(function, "{}", one)
    overloads = _definition(function, "{}", one), _definition(function, "_Each[{}]", f"NDArray[{many}]")
    return "".join(f"@overload\n{each}" for each in overloads)


def _definition(function: Function, form: str, result: str) -> str:
    parameters = ", ".join(_parameter(p, form) for p in function.parameters)
    help = textwrap.indent((function.__doc__ or "").replace("\\", r"\\").replace('"', r"\""), "    ").lstrip()
    return f'def {function.name}({parameters}) -> {result}:\n    """{help}\n    """\n'


def _parameter(parameter: Parameter, form: str) -> str:
    kind = ("_Each[{}]" if parameter.quantity.series else form).format(_single(parameter.quantity))
    return f"{parameter.name}: {kind}" + ("" if parameter.required else f" | None = {parameter.default!r}")


def _single(about: Quantity) -> str:
    if about.is_flag:
        return "_Flag"
    words = (word for option in about.options for word in (option.key, option.label.en, option.label.el))
    return "_Flag | " * about.takes_truths + _literal(words) if about.options else "_Number"


def _literal(words: Iterable[str]) -> str:
    return f"Literal{json.dumps(list(dict.fromkeys(words)), ensure_ascii=False)}"
