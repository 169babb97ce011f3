"""What ``design`` and ``assess`` share: their options, the writing of a workbook, and their tables."""

import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from rich.cells import cell_len

from kanepe_xl._files import check_output
from kanepe_xl.cli.common import Refusal

MOST_SHEETS = 1000
_READING = "Reading the schedule"


class Decimal(StrEnum):
    point = "point"
    comma = "comma"


OutputOption = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="BOOK.xlsx", help="The workbook to write.")
]
SetOption = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="A value for the whole building. May be repeated."),
]
SheetPerColumnOption = Annotated[
    bool, typer.Option("--sheet-per-column", help="Add a calculation sheet for each column, for printing.")
]
SheetOption = Annotated[
    str | None, typer.Option(metavar="NAME", help="The sheet of a workbook.", rich_help_panel=_READING)
]
FlipAxialOption = Annotated[
    bool, typer.Option("--flip-axial", help="The file has compression negative.", rich_help_panel=_READING)
]
EncodingOption = Annotated[
    str | None, typer.Option(metavar="NAME", help="Of a .csv, such as cp1253.", rich_help_panel=_READING)
]
DecimalOption = Annotated[
    Decimal | None, typer.Option(help="The decimal sign of numbers in text.", rich_help_panel=_READING)
]


def check_destination(output: Path | None, force: bool, inputs: Iterable[Path], one_each: bool) -> None:
    if output is not None:
        check_output(output, force, inputs, ".xlsx")
    elif one_each:
        raise Refusal("--sheet-per-column needs a workbook to write: add -o BOOK.xlsx.")


def check_sheet_count(columns: int) -> None:
    if columns > MOST_SHEETS:
        raise Refusal(f"--sheet-per-column takes up to {MOST_SHEETS} columns, not {columns}. Split the file.")


@contextmanager
def progress(title: str, total: int | None) -> Iterator[Callable[[int], None]]:
    """A bar that leaves no trace, on a terminal only. Call what it gives with the steps just done."""
    if not sys.stderr.isatty():
        yield lambda steps: None
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(escape(title), total=total)
        yield lambda steps: bar.advance(task, steps)


def table_lines(rows: Sequence[Sequence[str]], figures: range) -> list[str]:
    """Two rows of heads, a rule, and the rest. The columns at ``figures`` are set to the right.

    By hand: a table of rich's cuts figures short in a narrow terminal, and is slow for a large building.
    """
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]

    def padded(at: int, text: str) -> str:
        space = " " * (widths[at] - cell_len(text))
        return space + text if at in figures else text + space

    ruled = [*rows[:2], ["-" * width for width in widths], *rows[2:]]
    return [" ".join(padded(at, text) for at, text in enumerate(row)).rstrip() for row in ruled]


def print_grouped(title: str, messages: Iterable[tuple[str, str]], everyone: int, every: str) -> None:
    """Each text once, after the names of the columns that it is about."""
    names = defaultdict(list)
    for name, text in messages:
        names[text].append(one_line(name))
    if names:
        print(f"\n{title}:")
    for text, members in names.items():
        print(f"  {every if len(members) == everyone > 1 else '; '.join(members)}: {one_line(text)}")


def one_line(text: str) -> str:
    """A control character in a user's text must not reach the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)
