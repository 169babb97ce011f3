"""What the methods are described with: quantities, rules and the function registry."""

from typing import Any, TypeAlias

from kanepe_xl.catalog import quantities
from kanepe_xl.catalog.function import Example, Function, Mark, formula
from kanepe_xl.catalog.quantity import Option, Quantity, define, quantity
from kanepe_xl.catalog.rules import expect, only_if, require, require_between
from kanepe_xl.catalog.text import Text
from kanepe_xl.catalog.values import given, otherwise, pick, row_numbers, where

# On a sheet: any live value, text and ranges too. Methods take the strict ``Num`` of ``values``.
Num: TypeAlias = Any

__all__ = [
    "Example",
    "Function",
    "Mark",
    "Num",
    "Option",
    "Quantity",
    "Text",
    "define",
    "expect",
    "formula",
    "given",
    "only_if",
    "otherwise",
    "pick",
    "quantities",
    "quantity",
    "require",
    "require_between",
    "row_numbers",
    "where",
]
