"""Seismic assessment and strengthening of concrete columns under KAN.EPE.

The names in ``__all__`` are the public interface. The subpackages are private.
"""

from typing import Any

from kanepe_xl._buildings import assess, design
from kanepe_xl._version import __version__
from kanepe_xl.catalog.outcome import InputError, MethodWarning
from kanepe_xl.methods import FUNCTIONS as _FUNCTIONS

__all__ = ["InputError", "MethodWarning", "__version__", "assess", "design"]
__all__ += sorted(_FUNCTIONS)


def __getattr__(name: str) -> Any:
    if name not in _FUNCTIONS:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return _FUNCTIONS[name]


def __dir__() -> list[str]:
    return __all__
