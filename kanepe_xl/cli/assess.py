"""``kanepe-xl assess``: a verdict for every column of a building, and a jacket for each that fails."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kanepe_xl._files import atomic_output
from kanepe_xl.cli import buildings, common
from kanepe_xl.cli.common import Edition, EditionOption, ForceOption, JsonOption, Lang, LangOption, Refusal

if TYPE_CHECKING:
    from kanepe_xl.schedule.assessed.run import Assessment

_FORCES, _WORKBOOK = "Forces from an analysis", "The workbook"


class Sign(StrEnum):
    positive = "positive"
    negative = "negative"


def register(app: typer.Typer) -> None:
    app.command()(assess)


def assess(
    schedule: Annotated[
        Path,
        typer.Argument(metavar="SCHEDULE", help="A table of columns, or a workbook that assess wrote."),
    ],
    output: buildings.OutputOption = None,
    as_json: JsonOption = False,
    settings: buildings.SetOption = None,
    office: Annotated[
        Path | None,
        typer.Option(
            "--settings", metavar="OFFICE.toml", help="An office's usual values; --set overrides them."
        ),
    ] = None,
    lang: LangOption = Lang.el,
    force: ForceOption = False,
    forces: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="From ETABS, SAP2000 or Robot, or a plain table.", rich_help_panel=_FORCES
        ),
    ] = None,
    cases: Annotated[
        list[str] | None,
        typer.Option(
            metavar="PATTERN",
            help="The load cases to take, with * and ?; the combinations if left out. May be repeated.",
            rich_help_panel=_FORCES,
        ),
    ] = None,
    forces_sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help="The sheet of the forces.", rich_help_panel=_FORCES)
    ] = None,
    forces_compression: Annotated[
        Sign | None, typer.Option(help="The sign of compression in the forces.", rich_help_panel=_FORCES)
    ] = None,
    forces_units: Annotated[
        str | None, typer.Option(metavar="kN,m", help="For an export without units.", rich_help_panel=_FORCES)
    ] = None,
    all_cases: Annotated[
        bool,
        typer.Option(
            "--all-cases",
            help="Make every load case a live row, not only those that govern.",
            rich_help_panel=_WORKBOOK,
        ),
    ] = False,
    sheet_per_column: buildings.SheetPerColumnOption = False,
    first_pages: Annotated[
        bool,
        typer.Option(
            "--first-pages",
            help="Print only the first page of each column's sheet.",
            rich_help_panel=_WORKBOOK,
        ),
    ] = False,
    edition: EditionOption = Edition.plain,
    sheet: buildings.SheetOption = None,
    flip_axial: buildings.FlipAxialOption = False,
    encoding: buildings.EncodingOption = None,
    decimal: buildings.DecimalOption = None,
) -> None:
    """Check every column of a building in rotation and shear, and size a jacket for each that fails.

    A column needs: id, b, h, d_1, bars_b, bars_h, db, hoop_db, hoop_spacing, lap (mm), hoop_legs, fck or fc, fyk or fy, hoop_fyw (MPa), height or ls (m), pre_1985, plain_bars.

    A load case needs: axial (kN), and theta_d, or theta_d_h and theta_d_b (rad), or moment_h and moment_b (kNm). Rows of one storey and id are the cases of one column.

    Example: kanepe-xl assess columns.csv --forces etabs.xlsx -o building.xlsx --set performance_level=c
    """  # noqa: E501  (the help keeps a docstring's line breaks)
    from kanepe_xl.cli import assess_report
    from kanepe_xl.schedule.assessed.office import read_office
    from kanepe_xl.schedule.assessed.run import Assessment, ForcesTable, read_building

    buildings.check_destination(output, force, filter(None, (schedule, forces, office)), sheet_per_column)
    _refuse_without(output, "-o BOOK.xlsx", all_cases=all_cases)
    _refuse_without(sheet_per_column, "--sheet-per-column", first_pages=first_pages)
    of_forces = {"sheet": forces_sheet, "compression": forces_compression, "units": forces_units}
    _refuse_without(forces, "--forces FILE", cases=cases, **{f"forces_{n}": v for n, v in of_forces.items()})
    given = (read_office(office, lang.value) if office else {}) | common.assignments(settings or [])
    of_text = {"encoding": encoding, "decimal": decimal and decimal.value}
    with buildings.progress(f"Reading {(forces or schedule).name}", None) as advance:
        options = of_forces | of_text | {"cases": cases or (), "progress": advance}
        table = ForcesTable(forces, options) if forces else None
        building = read_building(
            schedule, table, given, lang.value, sheet=sheet, flip_axial=flip_axial, **of_text
        )
    if sheet_per_column:
        buildings.check_sheet_count(len(building.columns))
    with buildings.progress(f"Checking {len(building.cases)} load cases", len(building.cases)) as advance:
        assessment = Assessment(building, lang.value, advance)
    if output:
        _write(assessment, output, edition.value, all_cases, sheet_per_column, first_pages)
    assess_report.print_reading(building.schedule, lang.value)
    if as_json:
        common.print_json(assessment.as_json())
    else:
        assess_report.print_report(assessment)
    print("", *assessment.basis(), sep="\n", file=sys.stderr if as_json else sys.stdout)
    sys.stdout.flush()
    assess_report.print_errors(assessment)
    if output:
        print(f"Wrote {output}", file=sys.stderr if as_json else sys.stdout)
    raise typer.Exit(common.SOME_FAILED if any(column.errors for column in assessment.columns) else 0)


def _write(
    assessment: "Assessment", output: Path, edition: str, all_cases: bool, one_each: bool, first_pages: bool
) -> None:
    from kanepe_xl.schedule.assessed.workbook.assembly import assessed_book
    from kanepe_xl.xlsx.writer import write_book

    with buildings.progress(f"Laying out {output.name}", None):
        book = assessed_book(assessment, edition, all_cases, one_each, first_pages)
    steps = sum(grid.repeated.count for grid in book.grids if grid.repeated)
    steps += len(assessment.columns) * one_each
    with buildings.progress(f"Writing {output.name}", steps) as advance, atomic_output(output) as stream:
        write_book(book, stream, advance)


def _refuse_without(present: object, needed: str, **options: object) -> None:
    for name, value in options.items():
        if value and not present:
            raise Refusal(f"--{name.replace('_', '-')} needs {needed}.")
