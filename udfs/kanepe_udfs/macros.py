"""The add-in's VBA: a wrapper for each function, the modules of ``vba/``, and xlwings' declarations."""

import re
from importlib.resources import files
from itertools import starmap

from kanepe_udfs.dispatch import signatures
from kanepe_xl._files import FileError
from kanepe_xl.catalog.function import CHECK, ON_SCHEDULES

_FIRST_PROCEDURE = re.compile(r"^(Public |Private )?(Function|Sub) ", re.MULTILINE)
# VBA cannot pass a ParamArray on, only a copy of it.
_CHECK_WRAPPER = f"""Public Function {CHECK}(function_name, ParamArray arguments()) As Variant
    Dim rest As Variant
    rest = arguments
    {CHECK} = KanepeCheck(function_name, rest)
End Function
"""


def modules(xlwings_module: str) -> dict[str, str]:
    """Each module's source, by name. ``xlwings_module`` is the one in xlwings' template."""
    sources = {"xlwings": _declarations(xlwings_module), **own_modules()}
    return {name: "\r\n".join([*source.splitlines(), ""]) for name, source in sources.items()}


def own_modules() -> dict[str, str]:
    fixed = {
        file.name.partition(".")[0]: file.read_text("ascii")
        for file in files(__package__).joinpath("vba").iterdir()
    }
    wrappers = "\n".join(["Option Explicit\n", *starmap(_wrapper, signatures().items()), _CHECK_WRAPPER])
    return {"KanepeFunctions": wrappers, **dict(sorted(fixed.items()))}


def _wrapper(name: str, required: dict[str, bool]) -> str:
    declared = ", ".join(
        argument if needed else f"Optional {argument}" for argument, needed in required.items()
    )
    passed, corner = ", ".join(required), " & KanepeCorner(table)" * (name in ON_SCHEDULES)
    return (
        f"Public Function {name}({declared}) As Variant\n"
        f'    {name} = KanepeResult("{name}"{corner}, Array({passed}))\n'
        "End Function\n"
    )


def _declarations(xlwings_module: str) -> str:
    """xlwings' licence notice and the entry points of its DLL.

    Its procedures are left out: any workbook's cell could call them, and RunPython runs whatever it is given.
    """
    head = _FIRST_PROCEDURE.split(xlwings_module)[0]
    if not all(needed in head for needed in ("Copyright", "XLPyDLLActivateAuto", "XLWINGS_VERSION")):
        raise FileError(
            "This xlwings has an add-in template that kanepe-xl does not know. Reinstall kanepe-xl."
        )
    declarations = re.sub(r"(?m)^(Attribute|#Const App) .*\n", "", head)
    return f'Attribute VB_Name = "xlwings"\nOption Private Module\n{declarations}'
