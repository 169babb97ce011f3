"""A workbook before it is written: its cells, its inputs and its messages."""

from collections.abc import Mapping, Sequence
from typing import Any

from kanepe_xl.expression.nodes import Expr
from kanepe_xl.sheets.cells import Cells
from kanepe_xl.sheets.guards import Guards


class Book(Cells):
    """``settings`` replace the inputs that a template gives, by name."""

    def __init__(self, lang: str = "el", edition: str = "plain", settings: Mapping[str, Any] | None = None):
        super().__init__(lang)
        self.edition, self.settings, self.title = edition, dict(settings or {}), ""
        self.input_names: list[str] = []
        self.errors: list[Expr] = []
        self.warnings: list[Expr] = []
        self.guards = Guards(self, calls=edition == "addin")

    def said(self, messages: Sequence[Expr]) -> list[str]:
        """The texts of those message cells that have one."""
        self.calculate()
        texts = (self.values[ref] for ref in messages)
        return list(dict.fromkeys(text.strip() for text in texts if isinstance(text, str) and text))
