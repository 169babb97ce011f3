"""``kanepe-xl design``: the confinement of every column of a schedule."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kanepe_xl._files import atomic_output, check_output
from kanepe_xl.cli import common
from kanepe_xl.cli.common import Edition, EditionOption, ForceOption, JsonOption, Lang, LangOption, Refusal

if TYPE_CHECKING:
    from kanepe_xl.schedule.building import Building

MOST_SHEETS = 1000
_READING = "Reading the schedule"


class Decimal(StrEnum):
    point = "point"
    comma = "comma"


def register(app: typer.Typer) -> None:
    app.command()(design)


def design(
    schedule: Annotated[
        Path, typer.Argument(metavar="SCHEDULE", help="A .csv or .xlsx file, one row a column.")
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="BOOK.xlsx", help="The workbook to write.")
    ] = None,
    as_json: JsonOption = False,
    settings: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="NAME=VALUE", help="A default for the whole building. May be repeated."
        ),
    ] = None,
    sheet_per_column: Annotated[
        bool,
        typer.Option("--sheet-per-column", help="Add a calculation sheet for each column, for printing."),
    ] = False,
    lang: LangOption = Lang.el,
    edition: EditionOption = Edition.plain,
    force: ForceOption = False,
    sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help="The sheet of an .xlsx.", rich_help_panel=_READING)
    ] = None,
    flip_axial: Annotated[
        bool,
        typer.Option("--flip-axial", help="The file has compression negative.", rich_help_panel=_READING),
    ] = False,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="Of a .csv, such as cp1253.", rich_help_panel=_READING)
    ] = None,
    decimal: Annotated[
        Decimal | None, typer.Option(help="The decimal sign of numbers in text.", rich_help_panel=_READING)
    ] = None,
) -> None:
    """Size a steel cage, a carbon wrap and a glass wrap for every column of a building.

    A schedule needs: id, b, h, d_1, bars_b, bars_h, db (mm), fck or fc, fyk or fy (MPa), axial (kN), height or ls (m), theta_d (rad).

    Example: kanepe-xl design columns.csv -o building.xlsx --set strap_width=50
    """  # noqa: E501  (the help keeps a docstring's line breaks)
    from kanepe_xl.cli import report
    from kanepe_xl.schedule.building import Building
    from kanepe_xl.schedule.defaults import defaults
    from kanepe_xl.schedule.output_format import TITLE_BLOCK
    from kanepe_xl.schedule.reader import read_schedule
    from kanepe_xl.schedule.results import results

    _check_destination(output, force, schedule, sheet_per_column)
    typed = common.assignments(settings or [])
    common.refuse_unknown(typed, [*defaults(), *TITLE_BLOCK], "default")
    read = read_schedule(
        schedule, sheet=sheet, flip_axial=flip_axial, encoding=encoding, decimal=decimal and decimal.value
    )
    if sheet_per_column and len(read.members) > MOST_SHEETS:
        raise Refusal(
            f"--sheet-per-column takes up to {MOST_SHEETS} columns, not {len(read.members)}. Split the file."
        )
    read.settings |= typed
    building = Building(read, lang.value)
    rows = results(building.summary)
    if output:
        _write(
            building if edition is Edition.plain else Building(read, lang.value, edition.value),
            output,
            sheet_per_column,
        )
    common.print_json([row.as_json() for row in rows]) if as_json else report.print_report(building, rows)
    sys.stdout.flush()
    for note in read.notes:
        print(building.book.say(note), file=sys.stderr)
    report.print_errors(building, rows)
    if output:
        print(f"Wrote {output}", file=sys.stderr if as_json else sys.stdout)
    raise typer.Exit(common.SOME_FAILED if any(row.errors for row in rows) else 0)


def _check_destination(output: Path | None, force: bool, schedule: Path, sheet_per_column: bool) -> None:
    if output is not None:
        check_output(output, force, [schedule], ".xlsx")
    elif sheet_per_column:
        raise Refusal("--sheet-per-column needs a workbook to write: add -o BOOK.xlsx.")


def _write(building: "Building", output: Path, sheet_per_column: bool) -> None:
    from kanepe_xl.xlsx.writer import write_book

    steps = len(building.schedule.members) * (1 + sheet_per_column)
    with _progress(f"Writing {output.name}", steps) as advance, atomic_output(output) as stream:
        building.add_sheets(sheet_per_column)
        write_book(building.book, stream, advance)


@contextmanager
def _progress(title: str, total: int) -> Iterator[Callable[[int], None]]:
    """A bar that leaves no trace, on a terminal only."""
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    if not sys.stderr.isatty():
        yield lambda steps: None
        return
    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(escape(title), total=total)
        yield lambda steps: bar.advance(task, steps)
