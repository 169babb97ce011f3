"""``kanepe-xl design``: the confinement of every column of a schedule."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from kanepe_xl._files import check_output
from kanepe_xl.cli import common
from kanepe_xl.cli.common import Edition, EditionOption, ForceOption, JsonOption, Lang, LangOption, Refusal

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
    from kanepe_xl.schedule.defaults import defaults
    from kanepe_xl.schedule.design import design_building, write_building
    from kanepe_xl.schedule.output_format import TITLE_BLOCK

    _check_destination(output, force, schedule, sheet_per_column)
    typed = common.assignments(settings or [])
    common.refuse_unknown(typed, [*defaults(), *TITLE_BLOCK], "default")
    building = design_building(
        schedule, typed, lang.value, sheet=sheet, flip_axial=flip_axial, encoding=encoding,
        decimal=decimal and decimal.value,
    )  # fmt: skip
    read, rows = building.schedule, building.rows
    if sheet_per_column and len(rows) > MOST_SHEETS:
        raise Refusal(
            f"--sheet-per-column takes up to {MOST_SHEETS} columns, not {len(rows)}. Split the file."
        )
    if output:
        with _progress(f"Writing {output.name}", len(rows) * (1 + sheet_per_column)) as advance:
            write_building(building, output, edition.value, sheet_per_column, advance)
    common.print_json(building.as_json()) if as_json else report.print_report(building, rows)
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
