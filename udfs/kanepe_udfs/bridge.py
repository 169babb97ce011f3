"""The one xlwings function that the add-in's wrappers call. They turn each int of its result into an error value."""

import atexit
import sys
from typing import Any

import xlwings as xw

from kanepe_udfs.cells import CellError, Rows, explanation, result
from kanepe_xl.catalog.function import CHECK
from kanepe_xl.methods import FUNCTIONS

# When this Python exits, xlwings would end every Excel without a window: another program's, with its work.
if _on_windows := sys.modules.get("xlwings._xlwindows"):
    atexit.unregister(_on_windows.cleanup)

_BY_CELL_NAME = {function.cell_name: function for function in FUNCTIONS.values()}


# xlwings' other converters read an error value as an empty cell, and a column as a row.
@xw.func
@xw.arg("lang", "raw")
@xw.arg("cell_name", "raw")
@xw.arg("*arguments", "raw")
@xw.ret("raw")
def calculate(lang: str, cell_name: str, *arguments: Any) -> Rows:
    if cell_name == CHECK:
        return explanation(arguments[0], arguments[1:], lang)
    if cell_name not in _BY_CELL_NAME:
        return [[int(CellError.NAME)]]
    return result(_BY_CELL_NAME[cell_name], arguments)
