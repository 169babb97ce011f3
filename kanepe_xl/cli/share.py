"""``kanepe-xl share``: a workbook that calls the functions, for a colleague without Python."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from kanepe_xl._files import atomic_output, check_output
from kanepe_xl.cli.common import ForceOption, Lang, Refusal
from kanepe_xl.xlsx.archive import open_workbook

# A word of the workbook part's content type, and the only ending under which Excel opens such a file.
_ENDINGS = {
    "spreadsheetml.sheet.": ".xlsx",
    "sheet.macroEnabled": ".xlsm",
    "spreadsheetml.template.": ".xltx",
    "template.macroEnabled": ".xltm",
}


def register(app: typer.Typer) -> None:
    app.command()(share)


def share(
    book: Annotated[Path, typer.Argument(metavar="BOOK", help="An .xlsx or .xlsm with KANEPE_* calls.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="SHARED", help="The copy to write.")],
    lang: Annotated[Lang, typer.Option(help="The language of KANEPE_CHECK's messages.")] = Lang.el,
    force: ForceOption = False,
) -> None:
    """Write a copy of a workbook that works in Excel 365 and 2024 with nothing installed.

    The functions that it calls are embedded as named LAMBDAs. Its formulas stay live.

    Example: kanepe-xl share columns.xlsx -o columns-shared.xlsx
    """
    from kanepe_xl.share.embedding import embed
    from kanepe_xl.share.package import Package

    check_output(output, force, [book])
    with open_workbook(book) as archive:
        package = Package(archive, book)
        kind = package.content_type(package.workbook)
        for word, ending in _ENDINGS.items():
            if word in kind and output.suffix.lower() != ending:
                raise Refusal(
                    f"{book} is an {ending} workbook. Excel opens its copy only if that ends in {ending}."
                )
        report = embed(package, lang.value)
        with atomic_output(output) as stream:
            package.write(stream)
    print(f"Wrote {output}")
    print(
        f"Embedded: {', '.join(report.functions)}" if report.functions else "It calls no KANEPE_* function."
    )
    if report.repaired_calls:
        print(f"Calls freed from an add-in's path: {report.repaired_calls:,}")
    if report.spilling_calls:
        print(f"Calls on ranges that now give every value, and not only the first: {report.spilling_calls:,}")
    for address in report.dropped_links:
        print(f"Dropped the link to {address}")
    for warning in report.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
