"""The look of every kind of cell."""

from functools import cache
from typing import Any, NamedTuple

from kanepe_xl.catalog import Quantity

FONT = "Calibri"
NAVY, GREY, RULE = "1F3864", "595959", "BFBFBF"


class Style(NamedTuple):
    size: float = 9
    bold: bool = False
    italic: bool = False
    colour: str = "000000"
    fill: str | None = None
    align: str = "left"
    wrap: bool = True
    number_format: str = "General"
    border: str | None = None  # "under" or "box"
    top: bool = False
    indent: int = 0

    def but(self, **changes: Any) -> "Style":
        return _changed(self, **changes)

    def showing(self, about: Quantity) -> "Style":
        """With the quantity's decimals."""
        if about.options:
            return self.but(wrap=True)
        return self.but(number_format="0." + "0" * about.digits if about.digits else "0")


_changed = cache(Style._replace)

TITLE = Style(size=14, bold=True, colour=NAVY)
SUBTITLE = Style(colour=GREY)
HEADING = Style(size=10, bold=True, colour="FFFFFF", fill=NAVY)
HEADING_NOTE = HEADING.but(size=9, bold=False, align="right")
SUBHEADING = Style(bold=True, colour=NAVY)
PARAGRAPH = Style(top=True)
SIGNATURE = Style(colour=GREY, border="box", top=True)
COLUMN_HEAD = Style(bold=True, colour=NAVY, fill="DDE4F0", align="center", border="box")
TEXT = Style(border="under")
REMARK = Style(italic=True, colour=GREY)
SYMBOL = Style(align="center", border="under")
FORMULA = Style(colour="404040", border="under")
FORMULA_LINE = FORMULA.but(indent=2, top=True)
VALUE = Style(align="right", wrap=False, border="under")
RESULT = VALUE.but(bold=True, fill="E8EEF7")
ANSWER = Style(size=10, bold=True, fill="E8EEF7", border="under")
UNIT = Style(align="center", border="under")
CLAUSE = Style(colour=GREY, border="under")
UNCONFIRMED = CLAUSE.but(colour="9C5700")
INPUT = Style(colour="0000C0", fill="FFF9DB", align="right", wrap=False, border="box")
DERIVED_INPUT = INPUT.but(italic=True, fill="FFFDF2")
TEXT_INPUT = INPUT.but(align="left", wrap=True, number_format="@")
LINKED = VALUE.but(fill="F2F2F2", border="box")
REASON = Style(bold=True, colour="C00000", wrap=False)
WORKING = Style(align="right", wrap=False)
HELPER = Style()  # It wraps, or LibreOffice would print its text out of its hidden column.

# Font and fill of a cell that a condition highlights.
GOOD, CAUTION, BAD, FAINT = ("006100", "C6EFCE"), ("7F4F00", "FFEB9C"), ("9C0006", "FFC7CE"), ("A6A6A6", None)
UNSEEN = ("FFFFFF", "FFFFFF")
Tone = tuple[str, str | None]
