"""What the commands share: options, exit statuses and ways to print."""

import json
import os
import sys
from collections.abc import Iterable
from enum import StrEnum
from typing import Annotated, Any

import typer
from rich.console import Console

from kanepe_xl.catalog import Function
from kanepe_xl.catalog.text import suggestion
from kanepe_xl.methods import FUNCTIONS

SOME_FAILED, NOTHING_DONE = 1, 2
_PIPE_WIDTH = 160


class Refusal(Exception):
    """A user's mistake: the command prints the message and ends with status 2."""


class Lang(StrEnum):
    el = "el"
    en = "en"


class Edition(StrEnum):
    plain = "plain"
    addin = "addin"


LangOption = Annotated[Lang, typer.Option(help="Greek (el) or English (en).")]
EditionOption = Annotated[
    Edition, typer.Option(help="plain needs nothing installed; addin calls the KANEPE_* functions.")
]
ForceOption = Annotated[bool, typer.Option("--force", help="Replace an output that exists.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else.")]


def console() -> Console:
    """Prints users' text as it is, brackets and colons too."""
    width = None if sys.stdout.isatty() else _PIPE_WIDTH
    return Console(markup=False, emoji=False, highlight=False, width=width)


def print_json(value: Any) -> None:
    # PowerShell decodes a pipe in its own code page, which would garble Greek.
    escaped = os.name == "nt" and not sys.stdout.isatty()
    print(json.dumps(value, ensure_ascii=escaped, allow_nan=False, indent=2))


def assignments(words: Iterable[str]) -> dict[str, str]:
    """``name=value`` words as a mapping."""
    values: dict[str, str] = {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals or not name.strip():
            raise Refusal(f"'{word}' is not of the form name=value.")
        if name.strip().lower() in values:
            raise Refusal(f"{name} is given twice.")
        values[name.strip().lower()] = value
    return values


def refuse_unknown(names: Iterable[str], known: Iterable[str], what: str) -> None:
    known = list(dict.fromkeys(known))
    for name in names:
        if name not in known:
            hint = suggestion(name, known) or f" The choices are: {', '.join(known)}."
            raise Refusal(f"There is no {what} '{name}'.{hint}")


def function_named(typed: str) -> Function:
    name = typed.lower().removeprefix("kanepe_").replace("-", "_")
    if name not in FUNCTIONS:
        hint = suggestion(name, FUNCTIONS) or " 'kanepe-xl functions' lists them."
        raise Refusal(f"There is no function '{typed}'.{hint}")
    return FUNCTIONS[name]
