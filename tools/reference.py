"""The function reference: an index, and a page for each topic."""

import inspect
from collections import defaultdict

from kanepe_xl.catalog import Function, Quantity
from kanepe_xl.methods import FUNCTIONS
from tools.formulas import formula_lines

_GENERATED = "<!-- Written by `python run.py generate` from the functions' definitions. Do not edit. -->"
_TITLES = {
    "frp": "FRP jackets",
    "member": "Existing members",
    "section": "Sections",
    "slender": "Slender columns",
}
_INTRODUCTION = """# Functions

`theta_y` is `=KANEPE_THETA_Y(…)` in a cell, `kanepe_xl.theta_y(…)` in Python and `kanepe-xl calc theta_y …` in a shell.
All three take the same arguments in the same order, as numbers or as ranges. Brackets mark optional arguments.
`=KANEPE_CHECK("theta_y", …)` gives a call's error or warnings as text. `KANEPE_ASSESS` and `KANEPE_DESIGN` take
[a whole schedule](add-in.md#a-building-in-one-formula). `kanepe-xl functions NAME --lang el` has the
help in Greek. [Assumptions](assumptions.md) has the units, the signs and what happens to a wrong input.

| Mark | Meaning |
|---|---|
| source | The formula is legible in the publication |
| checked | It was reconstructed, and reproduces printed numbers or an independent program |
| unconfirmed | It has not been compared with the standard's text. Sheets say so beside the result |

In a formula, a function's name stands for its value with the same arguments, and u1, u2, … for the terms below it.
The tests run every example."""


def pages() -> dict[str, str]:
    """By their paths under ``docs``."""
    topics: dict[str, list[Function]] = defaultdict(list)
    for function in sorted(FUNCTIONS.values(), key=lambda function: function.body.__module__):
        topics[function.topic].append(function)
    index, written = [_GENERATED, _INTRODUCTION], {}
    for topic, functions in sorted(topics.items()):
        title = _TITLES.get(topic, topic.replace("_", " ").capitalize())
        page = f"functions/{topic}.md"
        rows = ([f"[`{f.name}`]({page}#{f.name})", f.help.en, f.mark] for f in functions)
        index += [f"## {title}", _table(["Function", "What it gives", "Mark"], *rows)]
        written[page] = [_GENERATED, f"# {title}", *(part for f in functions for part in _entry(f))]
    return {path: "\n\n".join(parts) + "\n" for path, parts in (written | {"functions.md": index}).items()}


def _entry(function: Function) -> list[str]:
    arguments = (
        [f"`{p.name}`", p.quantity.symbol, p.quantity.label.en, _accepted(p.quantity), p.default_in_words.en]
        for p in function.parameters
    )
    expected, kind = function.example.expected, "A table of " if function.columns else ""
    value = expected if isinstance(expected, str) else function.result.with_unit(f"{expected:g}")
    source = inspect.getmodule(function.body).__name__.replace(".", "/")
    lines = formula_lines(function)
    return [
        f"## {function.name}",
        f"`={function.cell_name}({function.argument_list})`",
        f"{function.help.en} {function.clause.en} **[{function.mark}]**",
        "```\n" + "\n".join(lines) + "\n```"
        if lines
        else f"It has no short closed form: see [its definition](../../{source}.py).",
        _table(["Argument", "Symbol", "Meaning", "Accepted", "Default"], *arguments),
        f"Result: {kind}{'; '.join(map(_result, function.columns or [function.result]))}.",
        f"`{function.example_command}` {'ends with' if function.columns else 'gives'} {value}.",
    ]


def _accepted(about: Quantity) -> str:
    if about.options:
        return ", ".join(f"`{option.key}`" for option in about.options)
    return ("a list, each " if about.series else "") + about.accepted.en


def _result(about: Quantity) -> str:
    detail = _accepted(about) if about.options else about.unit
    return about.label.en + (f" ({detail})" if detail else "")


def _table(heads: list[str], *rows: list[str]) -> str:
    lines = ("| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |" for row in rows)
    return "\n".join(["| " + " | ".join(heads) + " |", "|---" * len(heads) + "|", *lines])
