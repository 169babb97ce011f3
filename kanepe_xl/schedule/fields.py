"""The headers of a schedule: the inputs of the confinement sheet and of the take-off, so none can drift apart."""

from functools import cache

from kanepe_xl.catalog import Quantity
from kanepe_xl.schedule import takeoff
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


@cache
def sheet_inputs() -> Inputs:
    return confinement.new_sheet(Book()).inputs


@cache
def fields() -> dict[str, Quantity]:
    return sheet_inputs().quantities | takeoff.INPUTS
