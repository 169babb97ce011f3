"""``kanepe-xl build``: template workbooks."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from kanepe_xl._files import atomic_output, check_output
from kanepe_xl._garbage import leave_garbage, uncollected
from kanepe_xl.cli import common
from kanepe_xl.cli.common import Edition, EditionOption, ForceOption, Lang, LangOption, Refusal


def register(app: typer.Typer) -> None:
    app.command()(build)


@uncollected()
def build(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write to.")],
    names: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[TEMPLATE]...",
            help="confinement, section, slender-column, frp-jacket, hoops or studies; all by default.",
        ),
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="An input, by its defined name. May be repeated."),
    ] = None,
    lang: LangOption = Lang.el,
    edition: EditionOption = Edition.plain,
    force: ForceOption = False,
) -> None:
    """Write template workbooks, each filled in with its worked example, as DIR/TEMPLATE.xlsx.

    Example: kanepe-xl build confinement -o books --set b=300 --set axial=500
    """
    from kanepe_xl.templates import described, templates
    from kanepe_xl.xlsx.writer import write_book

    # In "--set a=1 b=2" the shell hands b=2 over as if it were a template.
    values = common.assignments([*(settings or []), *(word for word in names or [] if "=" in word)])
    wanted = [word for word in names or [] if "=" not in word] or list(templates())
    common.refuse_unknown(wanted, templates(), "template")
    paths = {name: output / f"{name}.xlsx" for name in wanted}
    for path in paths.values():
        check_output(path, force)
    books = {name: described(name, lang.value, edition.value, values) for name in paths}
    common.refuse_unknown(values, (name for book in books.values() for name in book.input_names), "input")
    for name, book in books.items():
        if errors := book.said(book.errors):
            raise Refusal(f"{name}: {' '.join(errors)}")
    for name, book in books.items():
        with atomic_output(paths[name]) as stream:
            write_book(book, stream)
        print(f"Wrote {paths[name]}")
        for warning in book.said(book.warnings) if values else ():
            print(f"Warning: {name}: {warning}", file=sys.stderr)
    leave_garbage()
