"""A user's script, as a type checker sees it through the stub."""

import numpy as np

import kanepe_xl
from kanepe_xl.methods import FUNCTIONS
from support.type_checked import assert_only_wrong_lines_are_refused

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
    script = "\n".join([SCRIPT, *every_example(), *(f"k.{name}" for name in kanepe_xl.__all__)])
    assert_only_wrong_lines_are_refused(script, tmp_path)
