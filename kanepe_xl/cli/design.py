"""``kanepe-xl design``: the confinement of every column of a schedule."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from kanepe_xl.cli import buildings, common
from kanepe_xl.cli.common import Edition, EditionOption, ForceOption, JsonOption, Lang, LangOption


def register(app: typer.Typer) -> None:
    app.command()(design)


def design(
    schedule: Annotated[
        Path, typer.Argument(metavar="SCHEDULE", help="A .csv or .xlsx file, one row a column.")
    ],
    output: buildings.OutputOption = None,
    as_json: JsonOption = False,
    settings: buildings.SetOption = None,
    sheet_per_column: buildings.SheetPerColumnOption = False,
    first_pages: Annotated[
        bool, typer.Option("--first-pages", help="Print only the first page of each column's sheet.")
    ] = False,
    lang: LangOption = Lang.el,
    edition: EditionOption = Edition.plain,
    force: ForceOption = False,
    sheet: buildings.SheetOption = None,
    flip_axial: buildings.FlipAxialOption = False,
    encoding: buildings.EncodingOption = None,
    decimal: buildings.DecimalOption = None,
) -> None:
    """Size a steel cage, a carbon wrap and a glass wrap for every column of a building.

    A schedule needs: id, b, h, d_1, bars_b, bars_h, db (mm), fck or fc, fyk or fy (MPa), axial (kN), height or ls (m), theta_d (rad).

    It takes one direction and mean values. For a verdict with the code's factors, use assess.

    Example: kanepe-xl design columns.csv -o building.xlsx --set strap_width=50
    """  # noqa: E501  (the help keeps a docstring's line breaks)
    from kanepe_xl.cli import report
    from kanepe_xl.schedule.design import design_building, write_building
    from kanepe_xl.schedule.understood import understood_text

    buildings.check_destination(output, force, [schedule], sheet_per_column)
    if first_pages and not sheet_per_column:
        raise common.Refusal("--first-pages needs --sheet-per-column.")
    typed = common.assignments(settings or [])
    building = design_building(
        schedule, typed, lang.value, sheet=sheet, flip_axial=flip_axial, encoding=encoding,
        decimal=decimal and decimal.value,
    )  # fmt: skip
    rows = building.rows
    if sheet_per_column:
        buildings.check_sheet_count(len(rows))
    if output:
        with buildings.progress(f"Writing {output.name}", len(rows) * (1 + sheet_per_column)) as advance:
            write_building(building, output, edition.value, sheet_per_column, advance, first_pages)
    common.print_json(building.as_json()) if as_json else report.print_report(building)
    sys.stdout.flush()
    print(understood_text(building.schedule, lang.value), file=sys.stderr)
    for note in building.schedule.notes:
        print(building.book.say(note), file=sys.stderr)
    report.print_errors(building)
    if output:
        print(f"Wrote {output}", file=sys.stderr if as_json else sys.stdout)
    raise typer.Exit(common.SOME_FAILED if any(row.errors for row in rows) else 0)
