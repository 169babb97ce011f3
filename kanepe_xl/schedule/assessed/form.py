"""The fields that ``assess`` reads, and which of them hold for the whole building unless a row has its own."""

from dataclasses import asdict
from typing import Any

from kanepe_xl.catalog import Quantity, quantity
from kanepe_xl.methods.assessment.data import CASE_FIELDS, COLUMN_FIELDS, FACTOR_FIELDS
from kanepe_xl.methods.assessment.records import Factors
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS, FIBRES, MEANS_DEFAULTS, MEANS_FIELDS
from kanepe_xl.schedule.assessed.prices import PRICES
from kanepe_xl.schedule.output_format import TITLE_BLOCK

# Of each group, one is enough. Nothing that could flatter a column has a default.
OF_A_COLUMN = tuple(
    tuple(group.split("|"))
    for group in (
        *("b", "h", "d_1", "bars_b", "bars_h", "db", "fck|fc", "fyk|fy", "height|ls"),
        *("hoop_db", "hoop_spacing", "hoop_legs", "hoop_fyw", "pre_1985", "plain_bars", "lap"),
    )
)
OF_A_CASE = (("axial",), tuple(name for name in CASE_FIELDS if name != "axial"))

# What the sheet of factors holds; None leaves a cell empty, or to the table of fabrics.
DEFAULTS: dict[str, Any] = asdict(Factors()) | MEANS_DEFAULTS

# A column's jacket, where the engineer has chosen it. For the building, a technique is only a preference.
CHOICE = {about.name: about for about in (quantity("technique"), *AMOUNT_FIELDS.values())}
COLUMN: dict[str, Quantity] = COLUMN_FIELDS | FACTOR_FIELDS | MEANS_FIELDS
FIELDS = COLUMN | CHOICE | CASE_FIELDS | PRICES
SHARED = frozenset({*DEFAULTS, *PRICES, "technique"})
TEXTS = (*TITLE_BLOCK, *(f"{fibre}_fabric" for fibre in FIBRES))
