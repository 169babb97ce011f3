"""The values in one cell: a number with its unit, a choice, a grade, or a notation such as 40/40 or 8Φ16."""

import math
import re
from collections.abc import Callable, Set

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.schedule.fields import Form
from kanepe_xl.schedule.reader import notations, units
from kanepe_xl.schedule.reader.columns import DIAMETERS, Column
from kanepe_xl.schedule.reader.headers import gives
from kanepe_xl.schedule.reader.notations import ALL_BARS, BARS, GRADE_OF, NOT_LIKE, SIDE_BARS, Values
from kanepe_xl.schedule.reader.numbers import NOT_A_NUMBER, Numbers
from kanepe_xl.schedule.reader.table import Cell, Covered, Fault, Formatted, Unreadable, shown
from kanepe_xl.schedule.spelling import capitals

DASHES = frozenset("-–—−")
_TRUTHS = {
    capitals(word): truth
    for truth, spellings in (
        (True, (*YES.spellings, "true", "αληθές")),
        (False, (*NO.spellings, "false", "ψευδές")),
    )
    for word in spellings
}
_SURFACES = {re.compile("ΛEI.*|PLAIN|SMOOTH"): True, re.compile("(?:ME )?NEYP.*|RIBBED|DEFORMED"): False}
_NO_LAP = frozenset(map(capitals, ("όχι", "no", "none", "χωρίς", "καμία")))
# Without a unit, a side, a spacing or a cover under these many mm is more likely in cm.
_LEAST_SIDE, _LEAST_SPACING, _LEAST_COVER = 200, 51, 8
# A drawing's Φ6/25 is in cm up to the first. Past the second, in mm, a spacing or a cover is none.
_WIDEST_IN_CM, _WIDEST_SPACING, _THICKEST_COVER = 40, 1000, 120
_WALL = 4
_LONGEST = 100

_MERGED = Text("is merged with the cell on its left.", "είναι συγχωνευμένο με το κελί στα αριστερά του.")
_NOT_A_UNIT = Text(
    "is not a number in an accepted unit ({units}).", "δεν είναι αριθμός σε αποδεκτή μονάδα ({units})."
)
_NOT_A_CHOICE = Text("is not one of: {accepted}.", "δεν είναι ένα από τα: {accepted}.")
_NO_UNIT = Text(
    "may be in cm or in mm. Put the unit in the header, as in {header} (cm).",
    "μπορεί να είναι σε cm ή σε mm. Γράψτε τη μονάδα στην επικεφαλίδα, π.χ. {header} (cm).",
)
_UNLIKELY = Text(
    "would mean {length:g} mm. Check the unit in the header, or type one in the cell.",
    "θα σήμαινε {length:g} mm. Ελέγξτε τη μονάδα της επικεφαλίδας ή γράψτε μονάδα στο κελί.",
)
_NOT_MEAN = Text(
    "is a grade, which gives a characteristic strength, but this column holds the mean.",
    "είναι κατηγορία, άρα δίνει χαρακτηριστική αντοχή, ενώ η στήλη αυτή έχει τη μέση.",
)
_NOT_A_GRADE = Text(
    "is not a grade such as {example}. For a strength, head the column {names}.",
    "δεν είναι κατηγορία όπως {example}. Για αντοχή, ονομάστε τη στήλη {names}.",
)
_GRADES = {
    "concrete": ("C16/20, B225", Text("fck or fc", "fck ή fc")),
    "steel": ("S400, St III", Text("fyk or fy", "fyk ή fy")),
    "hoop_steel": ("S220, St I", "hoop_fyw"),
}
_ONE_DIAMETER = Text("has two diameters, but one is taken here.", "έχει δύο διαμέτρους, ενώ εδώ δίνεται μία.")


class CellReader:
    """Reads the cells of one column. ``texts`` are all those in it."""

    def __init__(self, column: Column, numbers: Numbers, form: Form, texts: Set[str] = frozenset()) -> None:
        assert column.name is not None
        self.column, self.name, self._numbers, self._fields = column, column.name, numbers, form.fields
        self._factor = column.factor
        readers: dict[str, Callable[[Cell], Values]] = {
            "section": self._section,
            "section_h_first": self._section,
            "bars": self._bars,
            "corner_bars": self._corner_bars,
            "side_bars": self._side_bars,
            "cover": self._cover,
            "hoops": lambda cell: self._hoops(_plain(cell), self.column.unit),
            "year": lambda cell: {notations.YEAR: notations.year(_plain(cell)) or shown(cell)},
            **dict.fromkeys(_GRADES, self._only_grade),
        }
        self._read = readers.get(self.name) or (
            self._choice if form.fields[self.name].options else self._field
        )
        self._truths = _TRUTHS | _initials(texts)
        self._seen: dict[str | float, Values] = {}

    def read(self, cell: Cell) -> Values:
        """The caller must not change the result, which serves every equal cell."""
        if type(cell) is str or type(cell) is float:
            if cell not in self._seen:
                self._seen[cell] = {} if cell in DASHES else self._read(cell)
            return self._seen[cell]
        if isinstance(cell, Covered) or (isinstance(cell, Fault) and self.name != "year"):
            raise Unreadable(cell.cause if isinstance(cell, Fault) else _MERGED)
        return self._read(cell)

    def _field(self, cell: Cell) -> Values:
        if isinstance(cell, float):
            return {self.name: self._in_base_unit(cell, "")}
        if isinstance(cell, Formatted):
            return {self.name: self._in_base_unit(cell.value, cell.unit)}
        text = _plain(cell)
        if not text:
            raise Unreadable(NOT_A_NUMBER)
        return self._in_words(text) or {self.name: self._in_base_unit(*self._numbers.with_unit(shown(cell)))}

    def _in_words(self, text: str) -> Values | None:
        name = self.name
        if name == "av" and text in self._truths:
            return {name: float(self._truths[text])}
        if self.column.base == "MPa":
            return self._grade(text, name)
        if name == "lap" and text in _NO_LAP:
            return {name: 0.0}
        # What our own output holds as text is what could not be read, and may belong to another header.
        if self.column.canonical:
            return None
        if name == "lap" and (lap := notations.LAP.fullmatch(text)):
            return {notations.LAP_IN_BARS: self._numbers.unsigned(lap[1])}
        if name in DIAMETERS and (bar := BARS.fullmatch(text)) and not bar[1]:
            return {name: self._numbers.unsigned(bar[2])}
        if name in ("bars_b", "bars_h") and BARS.match(text):
            count, sizes = self._count_and_sizes(notations.terms(text), corners=2)
            return {name: count} | sizes
        if name in ("b", "h") and not text[0].isdigit():
            notations.refuse_other_shapes(text)
        return None

    def _in_base_unit(self, value: float, unit: str) -> float:
        """A cell's own unit overrides its header's."""
        base = self.column.base
        factor = units.factor(unit, base) if unit else self._factor
        if factor is None:
            raise Unreadable(_NOT_A_UNIT.format(units=units.accepted(base)) if base else NOT_A_NUMBER)
        value = units.converted(value, factor)
        if not math.isfinite(value):
            raise Unreadable(NOT_A_NUMBER)
        return value

    def _choice(self, cell: Cell) -> Values:
        about, text = self._fields[self.name], _plain(cell)
        if about.is_flag:
            truth = (self._truths | {"1": True, "0": False}).get(text)
            if truth is None and self.name == "plain_bars":
                truth = next(
                    (is_plain for words, is_plain in _SURFACES.items() if words.fullmatch(text)), None
                )
            if truth is not None:
                return {self.name: truth}
        # Exactly first: in capitals, a Greek letter is its Latin twin.
        options = [
            about.option_named(shown(cell)),
            *(o for o in about.options if text in map(capitals, o.spellings)),
        ]
        for option in filter(None, options):
            return {self.name: option is YES if about.is_flag else option.key}
        raise Unreadable(_NOT_A_CHOICE.format(accepted=about.accepted))

    def _grade(self, text: str, name: str) -> Values | None:
        if name in ("fc", "fck"):
            if grade := notations.old_concrete(text):
                return {GRADE_OF["fc"]: grade}
            strength, grades = notations.concrete_class(text), {}
        else:
            key = GRADE_OF.get("fy" if name == "fyk" else name)
            if key and (grade := notations.old_steel(text)):
                return {key: grade}
            strength = notations.steel_class(text)
            grades = {key: f"S{strength:g}"} if key and strength else {}
        if strength and self.name == "hoop_steel":
            return dict(grades)
        if strength and name in GRADE_OF:
            raise Unreadable(_NOT_MEAN)
        return {name: strength, **grades} if strength and name in ("fck", "fyk", "strap_fyk") else None

    def _only_grade(self, cell: Cell) -> Values:
        """Under "Σκυρόδεμα", a bare number may be the mean or the characteristic strength."""
        (name,), text = gives(self.name), _plain(cell)
        grade = self._grade(text, name) or (
            re.fullmatch("I{1,3}[AB]?|IV", text) and self._grade("ST" + text, name)
        )
        if not grade:
            example, names = _GRADES[self.name]
            raise Unreadable(_NOT_A_GRADE.format(example=example, names=names))
        return grade

    def _section(self, cell: Cell) -> Values:
        text = _plain(cell)
        match = notations.SECTION.fullmatch(text)
        if match is None:
            notations.refuse_other_shapes(text)
            raise Unreadable(NOT_LIKE.format(example="40/40, 400x400"))
        first = self._length(match[1], match[2] or match[4], _LEAST_SIDE)
        second = self._length(match[3], match[4] or match[2], _LEAST_SIDE)
        if max(first, second) > _WALL * min(first, second) > 0:
            raise Unreadable(notations.WALL)
        return dict(zip(gives(self.name), (first, second), strict=True))

    def _bars(self, cell: Cell) -> Values:
        text = _plain(cell)
        if text.isascii() and text.isdigit():
            return {ALL_BARS: float(text)}
        text, steel = notations.without_steel(text)
        parts, hoops = notations.terms(text), Values()
        if len(parts) > 1 and notations.hoops(parts[-1]):
            # The steel that follows the hoops may be theirs, or that of all.
            hoops = self._hoops(parts.pop() + steel, "")
        count, sizes = self._count_and_sizes(parts, corners=4)
        return {ALL_BARS: count} | sizes | hoops | (self._grade(steel, "fyk") or {})

    def _count_and_sizes(self, parts: list[str], corners: int) -> tuple[float, Values]:
        count, sizes = notations.bars(parts, corners, self._numbers.unsigned)
        if "db_side" in sizes and "db_side" not in self._fields:
            raise Unreadable(_ONE_DIAMETER)
        return count, sizes

    def _corner_bars(self, cell: Cell) -> Values:
        bar = BARS.fullmatch(_plain(cell))
        if bar is None or bar[1] not in ("", "4"):
            raise Unreadable(NOT_LIKE.format(example="4Φ20"))
        return {"db": self._numbers.unsigned(bar[2])}

    def _side_bars(self, cell: Cell) -> Values:
        bar = BARS.fullmatch(_plain(cell))
        if cell in (0, "0"):
            return {}
        if bar is None or not bar[1] or "db_side" not in self._fields:
            raise Unreadable(NOT_LIKE.format(example="4Φ16"))
        return {SIDE_BARS: float(bar[1]), "db_side": self._numbers.unsigned(bar[2])}

    def _cover(self, cell: Cell) -> Values:
        if isinstance(cell, Formatted):
            value, unit = cell.value, cell.unit
        else:
            value, unit = (cell, "") if isinstance(cell, float) else self._numbers.with_unit(shown(cell))
        cover = self._in_base_unit(value, unit)
        if not unit and not self.column.unit and cover < _LEAST_COVER:
            raise Unreadable(_NO_UNIT.format(header=self.column.word))
        if not 0 <= cover <= _THICKEST_COVER:
            raise Unreadable(_UNLIKELY.format(length=cover))
        return {notations.COVER: cover}

    def _hoops(self, text: str, header_unit: str) -> Values:
        text, steel = notations.without_steel(text)
        hoops = notations.hoops(text) or notations.hoops("Φ" + text)
        if hoops is None:
            raise Unreadable(NOT_LIKE.format(example="Φ8/200"))
        values: Values = {"hoop_db": self._numbers.unsigned(hoops.db)}
        if steel:
            values[GRADE_OF["hoop_fyw"]] = (notations.grade_named(steel) or ("", steel))[1]
        typed, unit = max(map(self._numbers.unsigned, hoops.spacings)), hoops.unit or header_unit
        if not unit and typed <= _WIDEST_IN_CM:
            unit, values[notations.SPACING_IN_CM] = "cm" if typed > 1 else "m", True
        elif not unit and typed < _LEAST_SPACING:
            raise Unreadable(_NO_UNIT.format(header=self.column.word))
        spacing = values["hoop_spacing"] = self._in_base_unit(typed, unit or "mm")
        if not hoops.unit and not _WIDEST_IN_CM <= spacing < _WIDEST_SPACING:
            raise Unreadable(_UNLIKELY.format(length=spacing))
        if len(set(hoops.spacings)) > 1:
            values[notations.WIDER_SPACING] = True
        if hoops.legs:
            return values | {"hoop_legs": float(hoops.legs)}
        return (
            values | {notations.USUAL_LEGS: True} | ({notations.DOUBLE_HOOP: True} if hoops.sets > 1 else {})
        )

    def _length(self, digits: str, unit: str, least: float) -> float:
        length = self._in_base_unit(self._numbers.unsigned(digits), unit)
        if not unit and not self.column.unit and length < least:
            raise Unreadable(_NO_UNIT.format(header=self.column.word))
        return length


def _plain(cell: Cell) -> str:
    """In capitals and with single spaces; empty for a text too long to be a value."""
    text = shown(cell)
    return " ".join(capitals(text).split()) if len(text) <= _LONGEST else ""


def _initials(texts: Set[str]) -> dict[str, bool]:
    """N is ΝΑΙ beside Ο, and No beside Y. Alone it could be either."""
    letters = {capitals(text) for text in texts if len(text) == 1} & {"Y", "O"}
    if letters == {"Y"}:
        return {"Y": True, "N": False}
    return {"N": True, "O": False} if letters == {"O"} else {}
