"""Any worksheet function's call, by its name. An int in the result stands for an error value."""

from collections.abc import Sequence
from typing import Any

from kanepe_udfs.cells import CellError, Rows, cell_name_of, explanation, result
from kanepe_xl.catalog.function import CHECK, ON_SCHEDULES
from kanepe_xl.methods import FUNCTIONS

_BY_CELL_NAME = {function.cell_name: function for function in FUNCTIONS.values()}


def signatures() -> dict[str, dict[str, bool]]:
    """For each function but KANEPE_CHECK, its arguments and whether each is required."""
    registered = {name: {p.name: p.required for p in each.parameters} for name, each in _BY_CELL_NAME.items()}
    return registered | {name: {"table": True, "settings": False} for name in ON_SCHEDULES}


def answer(lang: str, cell_name: str, arguments: Sequence[Any]) -> Rows:
    """The name may end in the row and column at which a schedule starts: ``KANEPE_ASSESS@5,2``."""
    cell_name, _, corner = cell_name.partition("@")
    if cell_name in _BY_CELL_NAME:
        return result(_BY_CELL_NAME[cell_name], arguments)
    asked = cell_name_of(arguments[0]) if cell_name == CHECK else cell_name
    if asked in ON_SCHEDULES:
        from kanepe_udfs import schedules  # The reader would slow every start of Python.

        give, passed = (
            (schedules.account, arguments[1:]) if cell_name == CHECK else (schedules.table, arguments)
        )
        return give(asked, schedules.placed(passed, corner), lang)
    return explanation(arguments[0], arguments[1:], lang) if cell_name == CHECK else [[int(CellError.NAME)]]
