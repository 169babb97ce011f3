"""What the benchmarks share."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from typing import NamedTuple

COMMAND = "from kanepe_xl.cli import main; main()"


class Figure(NamedTuple):
    """A measured ratio or size, and the bound that it should keep."""

    what: str
    value: float
    at_least: float | None = None
    at_most: float | None = None
    detail: str = ""

    @property
    def met(self) -> bool:
        return (self.at_least is None or self.value >= self.at_least) and (
            self.at_most is None or self.value <= self.at_most
        )


def best_time(work: Callable[[], object], repeats: int = 5, calls: int = 1) -> float:
    """Seconds a call in the quickest of several runs, which other load on the machine disturbs least."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        for _ in range(calls):
            work()
        times.append((time.perf_counter() - start) / calls)
    return min(times)


def best_times(*works: Callable[[], object], repeats: int, calls: int = 1) -> list[float]:
    """The works take turns, so that a slow spell of the machine falls on all alike."""
    rounds = [[best_time(work, 1, calls) for work in works] for _ in range(repeats)]
    return [min(times) for times in zip(*rounds, strict=True)]


def run_process(code: str, *words: object, repeats: int = 3, status: int = 0) -> tuple[float, float]:
    """Seconds and peak MB of the quickest run, start-up and child processes included. It must end with ``status``."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        with tempfile.TemporaryFile() as output:
            process = subprocess.Popen(
                [sys.executable, "-c", code, *map(str, words)], stdout=output, stderr=output
            )
            _, ending, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(ending)
            if process.returncode != status:
                output.seek(0)
                raise RuntimeError(output.read()[-2000:].decode(errors="replace"))
        runs.append(
            (time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
        )
    return min(runs)
