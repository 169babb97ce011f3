"""The public surface of this version, as lists of words under headings, in the form of ``tests/released``."""

import re
import zipfile
from enum import EnumType
from typing import get_args, get_type_hints

import typer.main

from kanepe_xl.cli import _application
from support.columns import WORKED
from support.command import run
from support.reference import ROOT

_PRIVATE_NAME = re.compile(r"_error$|_used$|inputs_|^_xlnm\.")
_HOOPS = {"hoop_db": 8, "hoop_spacing": 200, "hoop_legs": 2, "hoop_fyw": 250, "hoop_hooks": "no"}


def recorded(path):
    """A heading is a line in brackets. One that comes again, for a later release, adds to the first."""
    lists = {}
    for heading, words in re.findall(r"^\[(.*)\]\n([^[]*)", path.read_text("utf-8"), re.MULTILINE):
        lists.setdefault(heading, []).extend(words.split())
    return lists


def commands(command=None, name="kanepe-xl"):
    """Each command's arguments by position, its flags with their choices, and what it cannot do without."""
    command = command or typer.main.get_command(_application())
    words = []
    for position, argument in enumerate(p for p in command.params if p.param_type_name == "argument"):
        words += [f"<{position + 1}>", *[f"<{position + 1}>..."] * (argument.nargs == -1)]
    for option in (p for p in command.params if p.param_type_name == "option"):
        choices = [] if option.is_flag else _choices(get_type_hints(command.callback)[option.name])
        words += [f"{flag}={choice}" for flag in option.opts for choice in choices] or option.opts
    found = {name: [*words, f"required:{sum(p.required for p in command.params)}"]}
    for word, each in getattr(command, "commands", {}).items():
        found |= commands(each, f"{name} {word}")
    return found


def _choices(hint):
    kinds = (kind for kind in (hint, *get_args(hint)) if isinstance(kind, EnumType))
    return [choice.value for kind in kinds for choice in kind] or ["VALUE"]


def two_columns(folder):
    """A schedule in which the second column has its hoops, and so every result."""
    first = {"id": "K1"} | WORKED | dict.fromkeys(_HOOPS, "")
    rows = (first, first.values(), (first | {"id": "K2"} | _HOOPS).values())
    path = folder / "columns.csv"
    path.write_text("\n".join(",".join(map(str, row)) for row in rows))
    return path


def json_keys(folder):
    """The keys that each command prints, a nested one as ``outer.inner``."""
    printed = {
        "design": run("design", two_columns(folder), "--json"),
        "assess": run("assess", ROOT / "workbooks" / "example-building.csv", "--json"),
        "calc": run("calc", "bar_area", "db=[16,0]", "--json"),
        "functions": run("functions", "--json"),
        "functions FUNCTION": run("functions", "n_m_diagram", "--json"),
    }
    return {command: list(dict.fromkeys(_keys(ran.json))) for command, ran in printed.items()}


def _keys(value, outer=""):
    if isinstance(value, list):
        for item in value:
            yield from _keys(item, outer)
    elif isinstance(value, dict) and outer != "example.arguments.":
        for key, item in value.items():
            yield outer + key
            yield from _keys(item, f"{outer}{key}.")


def defined_names(path):
    """The public names of a workbook as a whole."""
    with zipfile.ZipFile(path) as archive:
        entries = re.findall(r"<definedName ([^>]*)>", archive.read("xl/workbook.xml").decode())
    names = (re.search(r'name="(.*?)"', entry)[1] for entry in entries if "localSheetId" not in entry)
    return [name for name in names if not _PRIVATE_NAME.search(name)]
