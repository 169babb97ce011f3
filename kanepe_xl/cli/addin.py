"""``kanepe-xl addin``: the Excel add-in."""

from pathlib import Path
from typing import Annotated

import typer

from kanepe_xl._files import atomic_output, check_output
from kanepe_xl.cli.common import ForceOption, Lang, LangOption

OutputOption = Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")]
HelpLangOption = Annotated[
    Lang, typer.Option(help="Greek (el) or English (en), for the function wizard and KANEPE_CHECK.")
]


def register(app: typer.Typer) -> None:
    group = typer.Typer(no_args_is_help=True, help="The KANEPE_* worksheet functions, for Excel on Windows.")
    for command in (install, uninstall, build, self_test):
        group.command()(command)
    app.add_typer(group, name="addin")


def install(
    lang: HelpLangOption = Lang.el,
    force: Annotated[
        bool, typer.Option("--force", help="Replace a kanepe.xlam that is damaged or is another program's.")
    ] = False,
) -> None:
    """Build the add-in for this Python, and put it where Excel loads it for this user."""
    from kanepe_udfs import install as place

    print(f"Installed {place.install(lang.value, force)}")
    print("Start Excel again, and type =KANEPE_BAR_AREA(16) in a cell: it should give about 201.")
    print("'kanepe-xl doctor' checks the installation.")


def uninstall() -> None:
    """Remove the add-in that 'install' put in place, and nothing else."""
    from kanepe_udfs import install as place

    removed = place.uninstall()
    print(f"Removed {removed}" if removed else "The add-in is not installed.")


def build(
    output: OutputOption,
    python: Annotated[
        str | None,
        typer.Option(
            metavar="PATH",
            help="The python.exe of the machine that the add-in is for. "
            "By default this Python on Windows, and elsewhere the one on that machine's PATH.",
        ),
    ] = None,
    lang: HelpLangOption = Lang.el,
    force: ForceOption = False,
) -> None:
    """Write the add-in as an .xlam file, on any system, without installing it.

    Example: kanepe-xl addin build -o kanepe.xlam
    """
    from kanepe_udfs import launch
    from kanepe_udfs.xlam import add_in

    check_output(output, force, ending=".xlam")
    if python is None and launch.on_windows():
        start = launch.for_this_python()
    else:
        start = launch.for_another_python("python.exe" if python is None else python)
    content = add_in(start, lang.value)
    with atomic_output(output) as stream:
        stream.write(content)
    print(f"Wrote {output}, which starts {start.python}")


def self_test(output: OutputOption, lang: LangOption = Lang.el, force: ForceOption = False) -> None:
    """Write a workbook that calls every function, and says in one cell whether all agree.

    Example: kanepe-xl addin self-test -o self-test.xlsx
    """
    from kanepe_udfs.self_test import self_test_book
    from kanepe_xl.xlsx.writer import write_book

    check_output(output, force, ending=".xlsx")
    with atomic_output(output) as stream:
        write_book(self_test_book(lang.value), stream)
    print(f"Wrote {output}. Open it in Excel, and read the cell at the top.")
