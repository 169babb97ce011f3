"""The values in one cell: a number with its unit, a choice, a grade, or a notation such as 40/40 or 8Φ16."""

import math
import re
from collections.abc import Callable
from typing import TypeAlias

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.schedule.fields import fields
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.headers import base_unit, gives
from kanepe_xl.schedule.reader.layout import Column
from kanepe_xl.schedule.reader.numbers import NOT_A_NUMBER, Numbers
from kanepe_xl.schedule.reader.table import Cell, Covered, Fault, Formatted, Unreadable, shown
from kanepe_xl.schedule.spelling import capitals

Values: TypeAlias = dict[str, float | bool | str]
# Not a field: how many bars the section has in all, until they are shared among its sides.
ALL_BARS = "bars"
DASHES = frozenset("-–—−")

_SIZE = r"([0-9]+(?:[.,][0-9]+)?)"
_BAR = "[ΦØ∅⌀Ф]"
_SECTION = re.compile(rf"{_SIZE} ?([^0-9/X×*]*?) ?[/X×*] ?{_SIZE} ?([^0-9/X×*]*)")
_BARS = re.compile(rf"([0-9]{{0,4}}) ?{_BAR} ?{_SIZE}")
_HOOPS = re.compile(rf"(?:Σ\.? ?)?{_BAR} ?{_SIZE} ?[/@] ?{_SIZE} ?([^0-9]*)")
_CONCRETE = re.compile(r"C ?([0-9]{1,2})(?: ?/ ?([0-9]{1,3}))?")
_STEEL = re.compile(r"S ?(220|235|275|355|400|500) ?(?:S|JR|J0|J2)?|B ?(450|500) ?[ABC]")
_OLD_GRADE = re.compile(r"B ?[0-9]{3}|ST ?(?:I{1,3}|IV)[AB]?")
# The cube strength of each class, by its cylinder strength.
_CUBES = {
    8: 10,
    12: 15,
    16: 20,
    20: 25,
    25: 30,
    30: 37,
    35: 45,
    40: 50,
    45: 55,
    50: 60,
    55: 67,
    60: 75,
    70: 85,
}
_CUBES |= {80: 95, 90: 105}
_DIAMETER_OF = {"db", "hoop_db"}
_TRUTHS = {
    capitals(word): truth
    for truth, spellings in (
        (True, (*YES.spellings, "true", "αληθές")),
        (False, (*NO.spellings, "false", "ψευδές")),
    )
    for word in spellings
}
# Without a unit, a side or a spacing under these many mm is more likely in cm.
_LEAST_SIDE, _LEAST_SPACING = 200, 51
_LONGEST = 100

_MERGED = Text("is merged with the cell on its left.", "είναι συγχωνευμένο με το κελί στα αριστερά του.")
_NOT_A_UNIT = Text(
    "is not a number in an accepted unit ({units}).", "δεν είναι αριθμός σε αποδεκτή μονάδα ({units})."
)
_NOT_A_CHOICE = Text("is not one of: {accepted}.", "δεν είναι ένα από τα: {accepted}.")
_NOT_LIKE = Text("is not written as {example}.", "δεν είναι της μορφής {example}.")
_NO_UNIT = Text(
    "may be in cm or in mm. Put the unit in the header, as in {header} (cm).",
    "μπορεί να είναι σε cm ή σε mm. Γράψτε τη μονάδα στην επικεφαλίδα, π.χ. {header} (cm).",
)
_NOT_MEAN = Text(
    "is a grade, which gives a characteristic strength, but this column holds the mean.",
    "είναι κατηγορία, άρα δίνει χαρακτηριστική αντοχή, ενώ η στήλη αυτή έχει τη μέση.",
)
_NO_SUCH_CLASS = Text("is not a class of concrete.", "δεν είναι κατηγορία σκυροδέματος.")
_OLD = Text(
    "is a grade of the old codes, which is not converted. Give the strength in MPa.",
    "είναι ποιότητα των παλαιών κανονισμών και δεν μετατρέπεται. Δώστε την αντοχή σε MPa.",
)
_NOT_A_GRADE = Text(
    "is not a grade such as {example}. For a strength, head the column {characteristic} or {mean}.",
    "δεν είναι κατηγορία όπως {example}. Για αντοχή, ονομάστε τη στήλη {characteristic} ή {mean}.",
)
_UNEVEN = Text(
    "does not tell how many bars lie along each side. Give bars_b and bars_h.",
    "δεν δείχνει πόσες ράβδοι βρίσκονται σε κάθε πλευρά. Δώστε τα bars_b και bars_h.",
)
_OTHER_TOTAL = Text(
    "disagrees with bars_b and bars_h, which make {total:g} bars.",
    "δεν συμφωνεί με τα bars_b και bars_h, που δίνουν {total:g} ράβδους.",
)


class CellReader:
    """Reads the cells of one column. ``texts`` are all those in it."""

    def __init__(self, column: Column, numbers: Numbers, texts: set[str]) -> None:
        assert column.name is not None
        self.column, self.name, self._numbers = column, column.name, numbers
        self._base, self._factor = base_unit(self.name), column.factor
        notations: dict[str, Callable[[Cell], Values]] = {
            "section": self._section,
            "section_h_first": self._section,
            "bars": self._bars,
            "hoops": self._hoops,
            "concrete": self._only_grade,
            "steel": self._only_grade,
        }
        self._read = notations.get(self.name) or (
            self._choice if fields()[self.name].options else self._field
        )
        self._truths = _TRUTHS | _initials(texts)
        self._seen: dict[str | float, Values] = {}

    def read(self, cell: Cell) -> Values:
        """The caller must not change the result, which serves every equal cell."""
        if type(cell) is str or type(cell) is float:
            if cell not in self._seen:
                self._seen[cell] = {} if cell in DASHES else self._read(cell)
            return self._seen[cell]
        if isinstance(cell, Fault | Covered):
            raise Unreadable(cell.cause if isinstance(cell, Fault) else _MERGED)
        return self._read(cell)

    def _field(self, cell: Cell) -> Values:
        if isinstance(cell, float):
            return {self.name: self._in_base_unit(cell, "")}
        if isinstance(cell, Formatted):
            return {self.name: self._in_base_unit(cell.value, cell.unit)}
        text = _plain(cell)
        if self.name == "av" and text in self._truths:
            return {self.name: float(self._truths[text])}
        if self._base == "MPa" and (strength := self._grade(text, self.name)):
            return {self.name: strength}
        if (bars := _BARS.fullmatch(text)) and not self.column.canonical:
            if self.name in _DIAMETER_OF and not bars[1]:
                return {self.name: self._numbers.unsigned(bars[2])}
            if self.name in ("bars_b", "bars_h") and bars[1]:
                return {self.name: float(bars[1]), "db": self._numbers.unsigned(bars[2])}
        if not text:
            raise Unreadable(NOT_A_NUMBER)
        return {self.name: self._in_base_unit(*self._numbers.with_unit(shown(cell)))}

    def _in_base_unit(self, value: float, unit: str) -> float:
        """A cell's own unit overrides its header's."""
        factor = units.factor(unit, self._base) if unit else self._factor
        if factor is None:
            raise Unreadable(
                _NOT_A_UNIT.format(units=units.accepted(self._base)) if self._base else NOT_A_NUMBER
            )
        value = units.converted(value, factor)
        if not math.isfinite(value):
            raise Unreadable(NOT_A_NUMBER)
        return value

    def _choice(self, cell: Cell) -> Values:
        about, text = fields()[self.name], _plain(cell)
        if about.is_flag:
            truth = (self._truths | {"1": True, "0": False}).get(text)
            if truth is not None:
                return {self.name: truth}
        for option in about.options:
            if text in map(capitals, option.spellings):
                return {self.name: option.key}
        raise Unreadable(_NOT_A_CHOICE.format(accepted=about.accepted))

    def _grade(self, text: str, name: str) -> float | None:
        if _OLD_GRADE.fullmatch(text):
            raise Unreadable(_OLD)
        concrete, steel = _CONCRETE.fullmatch(text), _STEEL.fullmatch(text)
        if (concrete and name == "fc") or (steel and name in ("fy", "hoop_fyw")):
            raise Unreadable(_NOT_MEAN)
        if concrete and name == "fck":
            cube = _CUBES.get(int(concrete[1]))
            if concrete[2] and int(concrete[2]) != cube:
                raise Unreadable(_NO_SUCH_CLASS)
            return float(concrete[1])
        return float(steel[1] or steel[2]) if steel and name in ("fyk", "strap_fyk") else None

    def _only_grade(self, cell: Cell) -> Values:
        """Under "Σκυρόδεμα", a bare number may be the mean or the characteristic strength."""
        (name,) = gives(self.name)
        strength = self._grade(_plain(cell), name)
        if strength is None:
            example = "C16/20" if name == "fck" else "S400"
            raise Unreadable(_NOT_A_GRADE.format(example=example, characteristic=name, mean=name[:-1]))
        return {name: strength}

    def _section(self, cell: Cell) -> Values:
        match = _SECTION.fullmatch(_plain(cell))
        if match is None:
            raise Unreadable(_NOT_LIKE.format(example="40/40, 400x400"))
        first = self._length(match[1], match[2] or match[4], _LEAST_SIDE)
        second = self._length(match[3], match[4] or match[2], _LEAST_SIDE)
        return dict(zip(gives(self.name), (first, second), strict=True))

    def _bars(self, cell: Cell) -> Values:
        text = _plain(cell)
        if text.isascii() and text.isdigit():
            return {ALL_BARS: float(text)}
        match = _BARS.fullmatch(text)
        if match is None or not match[1]:
            raise Unreadable(
                _NOT_LIKE.format(example=Text("8Φ16, with one diameter", "8Φ16, με μία διάμετρο"))
            )
        return {ALL_BARS: float(match[1]), "db": self._numbers.unsigned(match[2])}

    def _hoops(self, cell: Cell) -> Values:
        match = _HOOPS.fullmatch(_plain(cell))
        if match is None:
            raise Unreadable(_NOT_LIKE.format(example="Φ8/200"))
        spacing = self._length(match[2], match[3], _LEAST_SPACING)
        return {"hoop_db": self._numbers.unsigned(match[1]), "hoop_spacing": spacing}

    def _length(self, digits: str, unit: str, least: float) -> float:
        length = self._in_base_unit(self._numbers.unsigned(digits), unit)
        if not unit and not self.column.unit and length < least:
            raise Unreadable(_NO_UNIT.format(header=self.column.word))
        return length


def _plain(cell: Cell) -> str:
    """In capitals and with single spaces; empty for a text too long to be a value."""
    text = shown(cell)
    return " ".join(capitals(text).split()) if len(text) <= _LONGEST else ""


def _initials(texts: set[str]) -> dict[str, bool]:
    """N is ΝΑΙ beside Ο, and No beside Y. Alone it could be either."""
    letters = {capitals(text) for text in texts if len(text) == 1} & {"Y", "O"}
    if letters == {"Y"}:
        return {"Y": True, "N": False}
    return {"N": True, "O": False} if letters == {"O"} else {}


def bars_along_sides(total: float, values: Values) -> Values:
    """Four bars stand at the corners, and a square has as many along each side. Else the row must say."""
    along_b, along_h = values.get("bars_b"), values.get("bars_h")
    if isinstance(along_b, float) and isinstance(along_h, float):
        if 2 * (along_b + along_h) - 4 != total:
            raise Unreadable(_OTHER_TOTAL.format(total=2 * (along_b + along_h) - 4))
        return {}
    if isinstance(along_b, str) or isinstance(along_h, str):
        return {}
    if (known := along_b or along_h) and total % 2 == 0:
        return {"bars_h" if along_b else "bars_b": total / 2 + 2 - known}
    if total == 4 or (total % 4 == 0 and values.get("b") == values.get("h")):
        return dict.fromkeys(("bars_b", "bars_h"), total / 4 + 1)
    raise Unreadable(_UNEVEN)
