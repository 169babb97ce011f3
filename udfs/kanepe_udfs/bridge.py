"""The one xlwings function that the add-in's wrappers call. They turn each int of its result into an error value."""

import atexit
import sys
from typing import Any

import xlwings as xw

from kanepe_udfs.cells import Rows
from kanepe_udfs.dispatch import answer

# When this Python exits, xlwings would end every Excel without a window: another program's, with its work.
if _on_windows := sys.modules.get("xlwings._xlwindows"):
    atexit.unregister(_on_windows.cleanup)


# xlwings' other converters read an error value as an empty cell, and a column as a row.
@xw.func
@xw.arg("lang", "raw")
@xw.arg("cell_name", "raw")
@xw.arg("*arguments", "raw")
@xw.ret("raw")
def calculate(lang: str, cell_name: str, *arguments: Any) -> Rows:
    return answer(lang, cell_name, arguments)
