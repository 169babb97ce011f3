"""The forms of schedule. ``design``'s fields are the inputs of its sheet and its take-off, so none can drift apart."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from kanepe_xl.catalog import Quantity
from kanepe_xl.schedule import takeoff
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.output_format import TITLE_BLOCK
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.inputs import Inputs
from kanepe_xl.templates import confinement

# Beside ``id``. Of each group, one is enough.
REQUIRED = (
    ("b",),
    ("h",),
    ("d_1",),
    ("bars_b",),
    ("bars_h",),
    ("db",),
    ("fck", "fc"),
    ("fyk", "fy"),
    ("axial",),
    ("height", "ls"),
    ("theta_d",),
)
_OF_ONE_MEMBER = {"ec", "av", "theta_y", "db_side", *(name for group in REQUIRED for name in group)}


@dataclass(frozen=True, eq=False)
class Form:
    """What a command wants of a schedule, beside id, storey, count and case.

    Of each ``required`` group one field is enough. A value given once goes to ``Schedule.settings`` if its field
    is ``shared`` or one of the ``texts``, and otherwise into each row that has none. With ``repeats_are_cases``,
    rows of one storey and id must describe one column. ``read_back`` is given each open workbook and the
    ``Reading``, and returns None for one that the command did not write.
    """

    fields: Mapping[str, Quantity]
    required: tuple[tuple[str, ...], ...]
    shared: frozenset[str] = frozenset()
    texts: tuple[str, ...] = TITLE_BLOCK
    repeats_are_cases: bool = False
    read_back: Callable[[Any, Any], Schedule | None] | None = None


@cache
def sheet_inputs() -> Inputs:
    return confinement.new_sheet(Book()).inputs


@cache
def fields() -> dict[str, Quantity]:
    return sheet_inputs().quantities | takeoff.INPUTS


@cache
def design_form() -> Form:
    return Form(fields(), REQUIRED, frozenset(fields().keys() - _OF_ONE_MEMBER))
