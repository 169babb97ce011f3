"""How values stand in a worksheet's XML."""

import re
from typing import Any
from xml.sax.saxutils import escape

from kanepe_xl.expression.nodes import Expr
from kanepe_xl.expression.operators import COMPARISON, OPERATORS
from kanepe_xl.sheets.cells import storable

_LOOKS_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_TRUTHS = {
    "and",
    "or",
    "not",
    "exact",
    *(op for op, how in OPERATORS.items() if how.precedence == COMPARISON),
}


def _escaped(text: str) -> str:
    return escape(_LOOKS_ESCAPED.sub("_x005F_", storable(text)))


def is_truth(expr: Expr) -> bool:
    """Whether a formula gives TRUE or FALSE, which the evaluator holds as a number."""
    if expr.op == "filled":
        return is_truth(expr.data.formula)
    if expr.op == "if":
        return any(map(is_truth, expr.args[1:]))
    return expr.op in _TRUTHS or expr.op.startswith("is_") or isinstance(expr.data, bool)


def cached(value: Any, truth: bool) -> tuple[str, str]:
    """The type attribute and the ``v`` element of a formula's cell."""
    if isinstance(value, str):
        return ' t="str"', f"<v>{_escaped(value)}</v>" if value else "<v></v>"
    if value is None:
        return "", "<v>0</v>"
    if value != value:
        return ' t="e"', "<v>#N/A</v>"
    return ' t="b"' if truth else "", f"<v>{value + 0.0:.15g}</v>"


class SharedStrings:
    """The workbook's table of texts, where Excel keeps them; openpyxl would write them into the cells."""

    def __init__(self) -> None:
        self._index: dict[str, int] = {}

    def stored(self, text: str) -> str:
        """The rest of a text cell, from its type attribute on."""
        return f' t="s"><v>{self._index.setdefault(text, len(self._index))}</v></c>'

    def xml(self) -> str:
        items = "".join(f'<si><t xml:space="preserve">{_escaped(text)}</t></si>' for text in self._index)
        return f'<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">{items}</sst>'
