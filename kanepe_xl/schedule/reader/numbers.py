"""Numbers typed as text, with a decimal point or a decimal comma."""

import math
import re
from collections.abc import Iterable

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.reader.table import Unreadable

MARKS = {"point": ".", "comma": ","}
NOT_A_NUMBER = Text("is not a number.", "δεν είναι αριθμός.")
_AMBIGUOUS = Text(
    "may have a decimal or a thousands separator. Retype it, or add --decimal point or --decimal comma.",
    "μπορεί να έχει υποδιαστολή ή διαχωριστικό χιλιάδων. Γράψτε το αλλιώς ή δώστε --decimal point ή --decimal comma.",
)
_DIGITS = re.compile(r"[0-9.,]*[0-9]")
EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9])")
_WRITTEN_WITH = {
    mark: re.compile(
        rf"(?:[0-9]*|[1-9][0-9]{{0,2}}([{other}\s'’])[0-9]{{3}}(?:\1[0-9]{{3}})*)(?:[{mark}][0-9]*)?"
    )
    for mark, other in (".,", ",.")
}
_SIGNED = re.compile(
    r"'?([-+−–]?)\s?([.,]?[0-9](?:[0-9.,'’]|\s(?=[0-9]))*)([eE][-+]?[0-9]+)?\s*(.*)", re.DOTALL
)
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，", "0123456789.,")
_NOT_DIGITS = re.compile(r"[^0-9]")


def _marks(digits: str) -> list[str]:
    """The decimal marks under which these digits are a well-formed number."""
    return [mark for mark, pattern in _WRITTEN_WITH.items() if pattern.fullmatch(digits)]


def rough_number(text: str) -> float:
    """The size of the number that a text starts with, before the decimal mark is known; else 0."""
    match = re.match(r"\D?([0-9]{0,15})(?:[.,]([0-9]*))?", text)
    return float(f"0{match[1]}.{match[2] or ''}") if match else 0


def mark_in_use(texts: Iterable[str]) -> str | None:
    """The decimal mark of a file, if its numbers show one and only one."""
    found = (_marks(digits) for text in texts for digits in _DIGITS.findall(text) if not digits.isdigit())
    shown = {marks[0] for marks in found if len(marks) == 1}
    return shown.pop() if len(shown) == 1 else None


class Numbers:
    """``mark`` decides a number such as 1.250. ``grouped`` is the first that it made thousands, and its value."""

    def __init__(self, mark: str | None) -> None:
        self.mark = mark
        self.grouped: tuple[str, float] | None = None

    def with_unit(self, text: str) -> tuple[float, str]:
        """The number that a text starts with, and the rest of it."""
        match = _SIGNED.fullmatch(text.translate(_FULL_WIDTH))
        if match is None:
            raise Unreadable(NOT_A_NUMBER)
        sign, digits, exponent, rest = match.groups()
        value = self.unsigned(digits, exponent or "")
        return -value if sign not in "+" else value, rest

    def unsigned(self, digits: str, exponent: str = "") -> float:
        marks = _marks(digits)
        if not marks:
            raise Unreadable(NOT_A_NUMBER)
        mark, ambiguous = marks[0], EITHER_WAY.fullmatch(digits)
        if ambiguous and exponent:
            mark = digits[-4]
        elif ambiguous:
            if self.mark is None:
                raise Unreadable(_AMBIGUOUS)
            mark = self.mark
        whole, _, fraction = digits.partition(mark)
        value = float(f"{_NOT_DIGITS.sub('', whole)}.{fraction}{exponent}")
        if not math.isfinite(value):
            raise Unreadable(NOT_A_NUMBER)
        if ambiguous and not fraction and self.grouped is None:
            self.grouped = digits, value
        return value
