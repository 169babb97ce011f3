"""The ``kanepe-xl`` command."""

import errno
import io
import sys
from typing import Annotated

import typer

from kanepe_xl._files import FileError
from kanepe_xl._version import __version__
from kanepe_xl.catalog.outcome import InputError
from kanepe_xl.cli import addin, assess, build, calc, design, doctor, functions, share
from kanepe_xl.cli.common import NOTHING_DONE, SOME_FAILED, Refusal


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"kanepe-xl {__version__}")
        raise typer.Exit


def _overview(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Assessment and strengthening of concrete columns under KAN.EPE, in Excel workbooks.

    Units: mm for sections, m along a member, MPa, kN, kNm, rad. Compression is positive.

    Exit status: 0 done, 1 done but some rows failed, 2 nothing could be done.
    """


def _application() -> typer.Typer:
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_overview)
    for module in (assess, design, build, calc, functions, share, doctor, addin):
        module.register(app)
    return app


def main() -> None:
    # A pipe on Windows would get the ANSI code page, which may have no Greek and never has every symbol.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        # On Windows, Typer would expand *, ?, [1], ~ and %NAME% in every argument, and so name another file.
        _application()(prog_name="kanepe-xl", windows_expand_args=False)
    except (Refusal, InputError, FileError) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(NOTHING_DONE)
    except OSError as error:
        # Windows reports a pipe whose reader has left as EINVAL, and Typer knows only EPIPE.
        if error.errno != errno.EINVAL or _can_print():
            raise
        sys.stdout = io.StringIO()  # Python would try to flush it again as it exits.
        sys.exit(SOME_FAILED)


def _can_print() -> bool:
    try:
        print(flush=True)
    except OSError:
        return False
    return True
