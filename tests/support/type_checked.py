"""A script, as mypy sees it."""

import re
import subprocess
import sys

import pytest

from support.reference import ROOT


def assert_only_wrong_lines_are_refused(script, folder):
    """Those that end in ``# wrong``."""
    pytest.importorskip("mypy")
    (folder / "script.py").write_text(script, "utf-8")
    (folder / "mypy.ini").write_text(f"[mypy]\nmypy_path = {ROOT}\nfollow_imports = silent\n", "utf-8")
    said = subprocess.run([sys.executable, "-m", "mypy", "script.py"], cwd=folder, capture_output=True).stdout
    refused = {int(number) for number in re.findall(rb"script\.py:(\d+): error", said)}
    assert refused == {n for n, line in enumerate(script.splitlines(), 1) if line.endswith("# wrong")}, said
