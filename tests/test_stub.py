"""A user's script, as a type checker sees it through the stub."""

import re
import subprocess
import sys

import numpy as np
import pytest

import kanepe_xl
from kanepe_xl.methods import FUNCTIONS
from support.reference import ROOT

SCRIPT = """
from typing import Literal, assert_type
import numpy as np
from numpy.typing import NDArray
import kanepe_xl as k
from kanepe_xl import InputError, bar_area

assert_type(bar_area(16), float)
assert_type(bar_area(np.float64(16), bars=None), float)
assert_type(bar_area([16, 20], [[2], [None]]), NDArray[np.float64])
assert_type(bar_area(16, np.arange(1, 4)), NDArray[np.float64])
assert_type(k.frp_layers(0.2, 400, 400, 0.17, 3800, 10), int)
assert_type(k.omega_wd_req(0.01, 0.5, "χάλυβας"), float)
assert_type(k.omega_wd_req(0.01, 0.5, ["steel", "glass"]), NDArray[np.float64])
assert_type(k.failure_pivot(400, 400, 50, 600, 600, 0, 10, 400, 500), Literal["A", "B", "C"])
error: ValueError = InputError(k.__version__)
k.omega_wd_req(0.01, 0.5, "wood")  # wrong
bar_area("16")  # wrong
bar_area(diameter=16)  # wrong
k.theta_y(400, 400)  # wrong
k.theta_why  # wrong
"""


def every_example():
    """Each call's type in the stub must admit the value that Python gives."""
    for name, function in FUNCTIONS.items():
        value = function(**function.example_inputs)
        kind = "NDArray[np.float64]" if isinstance(value, np.ndarray) else type(value).__name__
        arguments = ", ".join(f"{key}={each!r}" for key, each in function.example_inputs.items())
        yield f"{name}_: {kind} = k.{name}({arguments})"


def test_mypy_accepts_right_calls_and_refuses_wrong_ones(tmp_path):
    pytest.importorskip("mypy")
    script = "\n".join([SCRIPT, *every_example(), *(f"k.{name}" for name in kanepe_xl.__all__)])
    (tmp_path / "script.py").write_text(script, "utf-8")
    (tmp_path / "mypy.ini").write_text(f"[mypy]\nmypy_path = {ROOT}\nfollow_imports = silent\n", "utf-8")
    said = subprocess.run(
        [sys.executable, "-m", "mypy", "script.py"], cwd=tmp_path, capture_output=True
    ).stdout
    refused = {int(number) for number in re.findall(rb"script\.py:(\d+): error", said)}
    assert refused == {n for n, line in enumerate(script.splitlines(), 1) if line.endswith("# wrong")}, said
