"""The engineering, a package a topic. Importing this package registers every function in it."""

import importlib
import pkgutil

from kanepe_xl.catalog.function import FUNCTIONS

for _module in pkgutil.walk_packages(__path__, f"{__name__}."):
    importlib.import_module(_module.name)

__all__ = ["FUNCTIONS"]
