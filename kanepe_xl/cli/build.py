"""``kanepe-xl build``: template workbooks."""

import io
import sys
from pathlib import Path
from typing import Annotated, NamedTuple

import typer

from kanepe_xl._files import atomic_output, check_output
from kanepe_xl._garbage import left_to_the_exit
from kanepe_xl.cli import common
from kanepe_xl.cli.common import Edition, EditionOption, ForceOption, Lang, LangOption, Refusal


def register(app: typer.Typer) -> None:
    app.command()(build)


@left_to_the_exit()
def build(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write to.")],
    names: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[TEMPLATE]...",
            help="assessment, confinement, section, slender-column, frp-jacket, hoops or studies; all by default.",
        ),
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="An input, by its defined name. May be repeated."),
    ] = None,
    office: Annotated[
        Path | None,
        typer.Option(
            "--settings", metavar="OFFICE.toml", help="An office's usual values; --set overrides them."
        ),
    ] = None,
    lang: LangOption = Lang.el,
    edition: EditionOption = Edition.plain,
    force: ForceOption = False,
) -> None:
    """Write template workbooks, each filled in with its worked example, as DIR/TEMPLATE.xlsx.

    Example: kanepe-xl build confinement -o books --set b=300 --set axial=500
    """
    from kanepe_xl.schedule.assessed.office import read_office
    from kanepe_xl.templates import templates

    # In "--set a=1 b=2" the shell hands b=2 over as if it were a template.
    values = common.assignments([*(settings or []), *(word for word in names or [] if "=" in word)])
    wanted = [word for word in names or [] if "=" not in word] or list(templates())
    common.refuse_unknown(wanted, templates(), "template")
    paths = {name: output / f"{name}.xlsx" for name in wanted}
    for path in paths.values():
        check_output(path, force)
    usual = read_office(office, lang.value) if office else {}
    books = {name: _built(name, lang.value, edition.value, usual | values) for name in paths}
    inputs = [name for book in books.values() for name in book.inputs]
    common.refuse_unknown(values, inputs, "input")
    # The same file serves a whole building, so it may hold more than these templates take.
    if unused := [name for name in usual if name not in (*inputs, "fabrics")]:
        print(f"Warning: {office}: these templates have no input {', '.join(unused)}.", file=sys.stderr)
    for name, book in books.items():
        if book.errors:
            raise Refusal(f"{name}: {' '.join(book.errors)}")
    for name, book in books.items():
        with atomic_output(paths[name]) as stream:
            stream.write(book.content)
        print(f"Wrote {paths[name]}")
        for warning in book.warnings if values or usual else ():
            print(f"Warning: {name}: {warning}", file=sys.stderr)


class _Built(NamedTuple):
    content: bytes
    inputs: list[str]
    errors: list[str]
    warnings: list[str]


def _built(name: str, lang: str, edition: str, values: dict[str, str]) -> _Built:
    from kanepe_xl.templates import described
    from kanepe_xl.xlsx.writer import write_book

    book, stream = described(name, lang, edition, values), io.BytesIO()
    if not (errors := book.said(book.errors)):
        write_book(book, stream)
    return _Built(stream.getvalue(), book.input_names, errors, book.said(book.warnings))
