"""The workbooks. A module or package with ``NAME``, ``ABOUT`` and ``describe(book)`` is a template."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache
from types import ModuleType
from typing import Any

from kanepe_xl._garbage import uncollected
from kanepe_xl.sheets.book import Book


@cache
def templates() -> dict[str, ModuleType]:
    modules = (
        importlib.import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__)
    )
    return {module.NAME: module for module in modules if hasattr(module, "NAME")}


@uncollected()
def described(
    name: str, lang: str = "el", edition: str = "plain", settings: Mapping[str, Any] | None = None
) -> Book:
    book = Book(lang, edition, settings)
    templates()[name].describe(book)
    return book
