"""``kanepe-xl doctor``: why the worksheet functions do or do not work."""

import textwrap

import typer

from kanepe_xl.cli.common import SOME_FAILED


def register(app: typer.Typer) -> None:
    app.command()(doctor)


def doctor() -> None:
    """Check Python, the versions, the add-in and a real call. Each failure says what to do."""
    from kanepe_udfs.diagnosis import checks

    failed = False
    for check in checks():
        print(f"{'FAIL' if check.cure else 'ok':<5} {check.subject}: {check.found}", flush=True)
        if check.cure:
            failed = True
            print(textwrap.indent(check.cure, " " * 6), flush=True)
    if failed:
        raise typer.Exit(SOME_FAILED)
    print("All is well outside Excel. To check inside it: kanepe-xl addin self-test -o self-test.xlsx")
