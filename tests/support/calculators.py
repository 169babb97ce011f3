"""Spreadsheet programs that we did not write, recalculating our workbooks."""

import io
import math
import os
import shutil
import signal
import subprocess
import tempfile
from copy import copy
from functools import lru_cache
from pathlib import Path

import ironcalc
import openpyxl
import pytest
from openpyxl.utils.cell import coordinate_to_tuple
from openxml_audit import OpenXmlValidator
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter import VBAErrorValue

from kanepe_xl.xlsx.writer import write_book
from support.reference import ROOT

ERRORS = ("#N/A", "#NUM!", "#VALUE!", "#DIV/0!", "#NAME?", "#REF!", "#ERROR!", "#CALC!", "#SPILL!", "#CIRC!")
_MANUAL, _AUTOMATIC = -4135, -4105
# Each calculator asks for the same edits.
_EDITED = {}
_ERROR_NUMBERS = {
    2007: "#DIV/0!",
    2015: "#VALUE!",
    2023: "#REF!",
    2029: "#NAME?",
    2036: "#NUM!",
    2042: "#N/A",
}


def save(book, path):
    with Path(path).open("wb") as stream:
        write_book(book, stream)
    return path


def committed(name, lang="en", edition="plain"):
    """A ready workbook; tests/test_generated.py shows that it is what this version writes."""
    return ROOT / "workbooks" / lang / ("addin" if edition == "addin" else "") / f"{name}.xlsx"


def place_of(workbook, name):
    """A key is a defined name, or (sheet, address)."""
    sheet, address = name if isinstance(name, tuple) else next(workbook.defined_names[name].destinations)
    return sheet.replace("''", "'"), address.replace("$", "")


def edited(source, target, changes):
    """A copy with cells typed over, and without cached values, so that nothing stale can pass."""
    key = (content := Path(source).read_bytes(), repr(changes))
    if key not in _EDITED:
        _EDITED[key] = _typed_over(_loaded(content), changes)
    Path(target).write_bytes(_EDITED[key])
    return target


@lru_cache(maxsize=2)
def _loaded(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def _typed_over(workbook, changes):
    """The file's bytes. The workbook is left as it was, for the next edit."""
    saved = io.BytesIO()
    with pytest.MonkeyPatch.context() as patch:
        for name, value in changes.items():
            sheet, address = place_of(workbook, name)
            cell = workbook[sheet][address]
            for slot in ("_value", "data_type", "_style"):
                patch.setattr(cell, slot, copy(getattr(cell, slot)))
            cell.value = value
            if value is None:
                # With its format kept, openpyxl would save it as a number, which IronCalc takes for 0.
                cell.style = "Normal"
        workbook.save(saved)
    return saved.getvalue()


class Values:
    """A workbook's values, by defined name or by (sheet, address)."""

    def __init__(self, workbook, read):
        self.workbook, self.read = workbook, read

    def __getitem__(self, name):
        value = self.read(*place_of(self.workbook, name))
        return "" if value is None else value


def cached(path):
    workbook = openpyxl.load_workbook(path, data_only=True)
    return Values(workbook, lambda sheet, address: workbook[sheet][address].value)


def in_ironcalc(paths):
    return [_in_ironcalc(path) for path in paths]


def _in_ironcalc(path):
    model = ironcalc.load_from_xlsx(str(path), "en", "UTC")
    model.evaluate()
    workbook = openpyxl.load_workbook(path, read_only=True)
    workbook.close()
    index = {title: number for number, title in enumerate(workbook.sheetnames)}
    return Values(
        workbook, lambda sheet, address: model.get_cell_value(index[sheet], *coordinate_to_tuple(address))
    )


def in_pyopenvba(path, changes):
    """After cells have been typed over. The rules of its formulas were measured in Excel."""
    excel = ExcelApplication.open(path, with_vba=False)
    workbook = openpyxl.load_workbook(path, read_only=True)
    workbook.close()
    excel.workbook.application.calculation = _MANUAL
    for name, value in changes.items():
        sheet, address = place_of(workbook, name)
        excel.sheet(sheet).set_value(address, value)
    # It has no CalculateFull. This makes every formula stale, so that no cached value can pass.
    excel.workbook.calculator.rebuild()
    excel.workbook.application.calculation = _AUTOMATIC

    def read(sheet, address):
        value = excel.sheet(sheet).value(address)
        return _ERROR_NUMBERS.get(value.number, "#ERROR!") if isinstance(value, VBAErrorValue) else value

    return Values(workbook, read)


def libreoffice():
    program = shutil.which("soffice")
    if program is None:
        (pytest.fail if os.environ.get("KANEPE_REQUIRE_LIBREOFFICE") else pytest.skip)(
            "LibreOffice is not installed"
        )
    return program


def converted(paths, folder, kind="xlsx"):
    """The files as LibreOffice saves them. One start serves them all, so pass many at once."""
    with tempfile.TemporaryDirectory() as profile:
        command = [libreoffice(), f"-env:UserInstallation={Path(profile).as_uri()}", "--headless"]
        command += ["--convert-to", kind, "--outdir", str(folder), *map(str, paths)]
        quiet = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        with subprocess.Popen(command, start_new_session=True, **quiet) as process:
            try:
                process.wait(timeout=300)
            except subprocess.TimeoutExpired:
                os.killpg(process.pid, signal.SIGKILL) if os.name == "posix" else process.kill()
                raise
    return [Path(folder) / f"{Path(path).stem}.{kind}" for path in paths]


def in_libreoffice(paths):
    """The files must have distinct names and come from ``edited``."""
    with tempfile.TemporaryDirectory() as folder:
        return [cached(path) for path in converted(paths, folder)]


def in_either(paths):
    """For workbooks too slow to recalculate twice: in LibreOffice, or without it in IronCalc."""
    wanted = shutil.which("soffice") or os.environ.get("KANEPE_REQUIRE_LIBREOFFICE")
    return in_libreoffice(paths) if wanted else in_ironcalc(paths)


CALCULATORS = [pytest.param(in_ironcalc, id="IronCalc"), pytest.param(in_libreoffice, id="LibreOffice")]


def same(left, right, tolerance=1e-9):
    if left in ERRORS or right in ERRORS:
        return left in ERRORS and right in ERRORS
    if isinstance(left, str) or isinstance(right, str):
        return left == right
    return math.isclose(left, right, rel_tol=tolerance, abs_tol=1e-12)


def formula_of(cell):
    """openpyxl holds an array formula as an object."""
    return getattr(cell.value, "text", cell.value)


def formula_cells(path, skip=("Workings", "Επαναλήψεις")):
    """Trial values of an iteration may differ in their last digits, so the workings are left out."""
    workbook = openpyxl.load_workbook(path)
    sheets = (sheet for sheet in workbook if sheet.title not in skip)
    return [
        (s.title, c.coordinate) for s in sheets for row in s.iter_rows() for c in row if c.data_type == "f"
    ]


def differences(places, left, right, tolerance=1e-9):
    return {
        place: (left[place], right[place])
        for place in places
        if not same(left[place], right[place], tolerance)
    }


def ooxml_errors(path):
    return [str(error) for error in OpenXmlValidator().validate(str(path)).errors]
