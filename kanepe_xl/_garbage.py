"""Pausing the garbage collector."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def uncollected() -> Iterator[None]:
    """A workbook is a great many objects that all stay in use: looking for garbage among them doubles the time."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def leave_garbage() -> None:
    """For a command that is about to end: taking its objects apart would only delay the exit."""
    gc.freeze()
    gc.unfreeze()  # They now count as old, so a caller that goes on still gets its memory back.
    atexit.register(gc.freeze)
