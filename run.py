"""Runs kanepe-xl from this folder, setting up a private environment (.venv) on first use.

python run.py design workbooks/example-schedule.csv -o building.xlsx    any kanepe-xl command
python run.py test [--quick] [PYTEST ARGUMENTS]                         the tests; --quick skips the slow ones
python run.py lint                                                      ruff, mypy and import-linter
python run.py generate                                                  workbooks/, docs/functions.md, the stub
python run.py benchmark [NAME ...]                                      speed and memory
python run.py validate                                                  the comparison with laboratory tests
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / "python")

# For each task: the extra that it needs, and its commands.
TASKS = {
    "test": (
        "test",
        [[PYTHON, "-m", "pytest", "-n", "auto", "--dist", "loadfile", "--no-loadscope-reorder"]],
    ),
    "lint": (
        "lint",
        [
            [PYTHON, "-m", "ruff", "check", "."],
            [PYTHON, "-m", "ruff", "format", "--check", "."],
            [PYTHON, "-m", "mypy"],
            [str(SCRIPTS / "lint-imports")],
        ],
    ),
    "generate": ("", [[PYTHON, "-m", "tools.generate"]]),
    "benchmark": ("benchmark", [[PYTHON, "-m", "benchmarks"]]),
    "validate": ("validation", [[PYTHON, "-m", "tools.validate"]]),
}


def set_up(extra: str) -> None:
    needs = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extra or 'base'}"
    if stamp.exists() and stamp.read_text() == needs:
        return
    print("Setting up .venv; this takes a minute, once.", file=sys.stderr)
    if not (ENVIRONMENT / "pyvenv.cfg").exists():
        venv.create(ENVIRONMENT, with_pip=True)
    install = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable"]
    if subprocess.call([*install, f".[{extra}]" if extra else "."], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The set-up failed; pip's reason is above.")
    stamp.write_text(needs)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036  (this file runs before anything is installed)
        sys.exit("kanepe-xl needs Python 3.11 or later.")
    if not arguments or arguments[0] not in TASKS:
        set_up("")
        return subprocess.call([PYTHON, "-m", "kanepe_xl", *arguments])
    extra, commands = TASKS[arguments[0]]
    set_up(extra)
    return max(abs(subprocess.call([*command, *arguments[1:]], cwd=ROOT)) for command in commands)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
