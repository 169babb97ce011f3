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


@contextmanager
def left_to_the_exit() -> Iterator[None]:
    """For a command's last work: the system takes back at once what Python would free object by object."""
    with uncollected():
        yield
        # Thawed objects count as old, so the next collection passes them over.
        gc.freeze()
        gc.unfreeze()
    atexit.register(gc.freeze)
