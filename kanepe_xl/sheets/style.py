"""The look of every kind of cell."""

from dataclasses import dataclass, replace
from typing import Any

from kanepe_xl.catalog import Quantity

FONT = "Calibri"
NAVY, GREY, RULE = "1F3864", "595959", "BFBFBF"


@dataclass(frozen=True)
class Style:
    size: float = 10
    bold: bool = False
    italic: bool = False
    colour: str = "000000"
    fill: str | None = None
    align: str = "left"
    wrap: bool = True
    number_format: str = "General"
    border: str | None = None  # "under" or "box"

    def but(self, **changes: Any) -> "Style":
        return replace(self, **changes)

    def showing(self, about: Quantity) -> "Style":
        """With the quantity's decimals."""
        if about.options:
            return self.but(wrap=True)
        return self.but(number_format="0." + "0" * about.digits if about.digits else "0")


TITLE = Style(size=15, bold=True, colour=NAVY)
SUBTITLE = Style(size=9, colour=GREY)
HEADING = Style(size=11, bold=True, colour="FFFFFF", fill=NAVY)
COLUMN_HEAD = Style(size=9, bold=True, colour=NAVY, fill="DDE4F0", align="center", border="box")
TEXT = Style(border="under")
REMARK = Style(size=9, italic=True, colour=GREY)
SYMBOL = Style(align="center", border="under")
FORMULA = Style(size=9, colour="404040", border="under")
VALUE = Style(align="right", wrap=False, border="under")
RESULT = VALUE.but(bold=True, fill="E8EEF7")
ANSWER = Style(size=11, bold=True, fill="E8EEF7", border="under")
UNIT = Style(size=9, align="center", border="under")
CLAUSE = Style(size=8, colour=GREY, border="under")
UNCONFIRMED = CLAUSE.but(bold=True, colour="9C5700")
INPUT = Style(colour="0000C0", fill="FFF9DB", align="right", wrap=False, border="box")
DERIVED_INPUT = INPUT.but(italic=True, fill="FFFDF2")
TEXT_INPUT = INPUT.but(align="left", wrap=True, number_format="@")
LINKED = VALUE.but(fill="F2F2F2", border="box")
REASON = Style(size=9, bold=True, colour="C00000", wrap=False)
WORKING = Style(size=9, align="right", wrap=False)
HELPER = Style(size=9)  # It wraps, or LibreOffice would print its text out of its hidden column.

# Font and fill of a cell that a condition highlights.
GOOD, CAUTION, BAD, FAINT = ("006100", "C6EFCE"), ("7F4F00", "FFEB9C"), ("9C0006", "FFC7CE"), ("A6A6A6", None)
Tone = tuple[str, str | None]
