"""The built add-in, run by pyOpenVBA's interpreter, with xlwings' real server behind it.

The interpreter has no DLL calls, MacroOptions or events: the first two are stand-ins, and a test calls
an event's handler itself. Values cross between VBA and Python by pywin32's rules.
"""

import re
from functools import cache
from typing import NamedTuple

import pytest
from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter import (
    EMPTY,
    MISSING,
    NULL,
    VBAArray,
    VBAErrorValue,
    VBAInt,
    VBAObject,
    VBARuntimeError,
    member,
    method,
)

from kanepe_udfs.launch import for_another_python
from kanepe_udfs.xlam import add_in
from support import xlwings_server
from support.xlwings_server import call_udf, in_server

VALUE, NUM, NA, DIV0, NAME, SPILL = map(VBAErrorValue, (2015, 2036, 2042, 2007, 2029, 2045))

_STAND_INS = """
Public Outside As Object
Public Sub Connect(ByVal given As Object)
    Set Outside = given
End Sub
Public Function StrPtr(ByVal words As String) As Variant
    StrPtr = words
End Function
Public Function LoadLibraryW(ByVal fileName As Variant) As Long
    LoadLibraryW = Outside.Load(fileName)
End Function
Public Function XLPyDLLActivateAuto(ByRef answer As Variant, ByVal launch As String, ByVal mode As Long) As Long
    answer = Outside.Launch(launch, mode)
    If answer = "" Then Set answer = Outside Else XLPyDLLActivateAuto = -2147467259
End Function
"""


class Cells(VBAObject):
    """A reference, as Excel passes it: one value, or a list of rows."""

    def __init__(self, content, areas=1, corner=(1, 1)):
        self.content, self.areas, self.corner = content, areas, corner

    @member
    def Row(self):
        return VBAInt(self.corner[0], "Long")

    @member
    def Column(self):
        return VBAInt(self.corner[1], "Long")

    @member
    def Value2(self):
        return as_excel_holds(self.content)

    @member
    def Areas(self):
        return _Counted(self.areas)


class _Counted(VBAObject):
    def __init__(self, count):
        self.count = count

    @member
    def Count(self):
        return VBAInt(self.count, "Long")


class Outside(VBAObject):
    """What lies outside VBA. ``refusal`` is why Python does not start, and ``answer`` replaces the server."""

    def __init__(self):
        self.loaded, self.launched, self.described = [], [], {}
        self.ended, self.dead = [], set()
        self.refusal, self.answer, self.present, self.hidden = "", None, set(), False

    @method
    def Load(self, name):
        self.loaded.append(name)
        return VBAInt(name in self.present, "Long")

    @method
    def Launch(self, command, mode):
        (self.launched if mode == 1 else self.ended).append(command)
        return self.refusal

    def kill(self):
        """As seen under Wine: the DLL goes on handing out the dead server for that command."""
        self.dead.add(self.launched[-1])

    @method
    def CallUDF(self, module, name, arguments, book=MISSING, caller=MISSING):
        if self.launched and self.launched[-1] in self.dead:
            raise VBARuntimeError(-2147023174, "The RPC server is unavailable.")
        try:
            sent = _to_python(arguments)
            return _to_vba(self.answer(sent) if self.answer else in_server(call_udf, module, name, sent))
        except Exception as error:
            raise VBARuntimeError(-2147467259, f"Unexpected Python Error: {error}") from error

    @method
    def MacroOptions(self, Macro, Description, Category, ArgumentDescriptions):
        if self.hidden:
            raise VBARuntimeError(1004, "Cannot edit a macro on a hidden workbook.")
        self.described[Macro] = Described(Category, Description, list(ArgumentDescriptions.elements()))


class Described(NamedTuple):
    category: str
    description: str
    arguments: list


def check_value(function):
    expected = function.example.expected
    return expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-4)


def built(folder, lang="en", python=r"C:\Users\Γιώργος Π\venv\Scripts\python.exe"):
    path = folder / "kanepe.xlam"
    path.write_bytes(_content(lang, python))
    return path


@cache
def _content(lang, python):
    return add_in(for_another_python(python), lang)


class AddIn:
    def __init__(self, path):
        self.excel, self.outside = ExcelApplication.open(path, with_vba=False), Outside()
        with ExcelFile(path) as book:
            for name, source in book.vba_modules().items():
                source = re.sub(r"(?m)^.*\bDeclare .*$|\bWithEvents ", "", source)
                source = source.replace("Application.MacroOptions", "Outside.MacroOptions")
                kind = "document" if "VB_Base" in source else "standard"
                self.excel.add_module(source, name=name, kind=kind)
        self.excel.add_module(_STAND_INS, name="StandIns")
        self.run("Connect", self.outside)

    def run(self, macro, *arguments):
        return run_macro(self.excel.interpreter, macro, arguments)


def run_macro(interpreter, macro, arguments):
    """None is a skipped argument. An array comes back as a list of rows."""
    result = interpreter.run(
        macro, [MISSING if value is None else as_excel_holds(value) for value in arguments]
    )
    if not isinstance(result, VBAArray):
        return result
    return _rows(result) if result.dimensions == 2 else [list(result.elements())]


def as_excel_holds(value):
    """Every number is a Double, and an array counts from 1. A flat list is a row."""
    if isinstance(value, list | tuple):
        return _array(value, 1, as_excel_holds)
    return EMPTY if value is None else float(value) if type(value) is int else value


def _array(value, base, convert):
    if not isinstance(value[0], list | tuple):
        return VBAArray([(base, len(value) + base - 1)], items=list(map(convert, value)))
    bounds = [(base, size + base - 1) for size in (len(value), len(value[0]))]
    return VBAArray(bounds, items=[convert(cell) for column in zip(*value, strict=True) for cell in column])


def _rows(array):
    rows, columns = (range(low, high + 1) for low, high in array.bounds)
    return [[array.get([row, column]) for column in columns] for row in rows]


def _to_python(value):
    if isinstance(value, VBAArray):
        if value.dimensions == 2:
            return tuple(tuple(map(_to_python, row)) for row in _rows(value))
        return tuple(map(_to_python, value.elements()))
    if isinstance(value, VBAErrorValue):
        return xlwings_server.ERROR_0 + value.number
    return None if value is EMPTY else xlwings_server.MISSING if value is MISSING else value


def _to_vba(value):
    if isinstance(value, list):
        return _array(value, 0, _to_vba)
    assert value is None or type(value) in (float, int, str, bool), (
        "pywin32 might read another type otherwise"
    )
    return NULL if value is None else VBAInt(value, "Long") if type(value) is int else value
