"""How drawings write bars, hoops, shapes, grades and years. Each function takes a text in ``capitals``."""

import re
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.reader.table import Unreadable
from kanepe_xl.schedule.spelling import capitals

Values: TypeAlias = dict[str, float | bool | str]

# Keys of ``Values`` that are no fields. Each stands for some, which follow once the whole row is known.
ALL_BARS, SIDE_BARS, COVER, YEAR, LAP_IN_BARS = "all bars", "side bars", "cover ", "year ", "lap in bars"
GRADE_OF = {name: f"grade of {name}" for name in ("fc", "fy", "hoop_fyw")}
STANDS_FOR = {
    ALL_BARS: "bars_b",
    SIDE_BARS: "bars_b",
    COVER: "d_1",
    YEAR: "pre_1985",
    LAP_IN_BARS: "lap",
} | {key: name for name, key in GRADE_OF.items()}
# Keys that only record how a cell was taken.
USUAL_LEGS, DOUBLE_HOOP, WIDER_SPACING, SPACING_IN_CM, LARGER_AT_CORNERS = MARKERS = (
    "usual legs",
    "double hoop",
    "wider spacing",
    "spacing in cm",
    "larger at corners",
)

NOT_LIKE = Text("is not written as {example}.", "δεν είναι της μορφής {example}.")
_NO_CORNERS = Text(
    "does not tell which bars stand at the corners. Write the corner bars first, then those of one other "
    "diameter, as in {example}.",
    "δεν δείχνει ποιες ράβδοι είναι οι γωνιακές. Γράψτε πρώτα τις γωνιακές και μετά τις υπόλοιπες, με μία "
    "διάμετρο, π.χ. {example}.",
)
_NO_SUCH_CLASS = Text("is not a class of concrete.", "δεν είναι κατηγορία σκυροδέματος.")
_NOT_COVERED = Text(
    "is {shape}, which is not covered: only rectangular columns are.",
    "είναι {shape}, που δεν καλύπτεται: καλύπτονται μόνο ορθογωνικά υποστυλώματα.",
)
CIRCLE = _NOT_COVERED.format(shape=Text("a circular section", "κυκλική διατομή"))
WALL = _NOT_COVERED.format(shape=Text("a wall (sides past 4:1)", "τοίχωμα (λόγος πλευρών πάνω από 4)"))
_FLANGED = _NOT_COVERED.format(shape=Text("an L, T or U section", "διατομή σχήματος Γ, Τ ή Π"))

# Greek capitals with a Latin twin are written as that twin, as ``capitals`` leaves them.
_SIZE = r"([0-9]+(?:[.,][0-9]+)?)"
_BAR = r"[ΦØ∅⌀ФF](?:\.(?= ?[0-9]))?"
SECTION = re.compile(rf"{_SIZE} ?([^0-9/X×*]*?) ?(?:[/X×*]|EΠI) ?{_SIZE} ?([^0-9/X×*]*)")
BARS = re.compile(rf"([0-9]{{0,4}}) ?[X×]? ?{_BAR} ?{_SIZE}(?: ?MM)?")
LAP = re.compile(rf"{_SIZE} ?[X×*·]? ?(?:{_BAR}|DB?)")
_CIRCLE = re.compile(rf"(?:{_BAR}|[DRΔ]) ?=? ?{_SIZE}[^0-9]*|(?:KYKΛ|CIRC|ROUND|ΣTPOΓΓ).*")
_FLANGES = re.compile(r"[ΓLTΠU](?: ?[0-9].*[/X×].*)?|(?:[^0-9]*[0-9]+[^0-9]*?[/X×*+]){2}.*[0-9].*")
_BETWEEN_BARS = re.compile(rf" ?(?:[+&;]|KAI|,(?= |[0-9]+ ?{_BAR})) ?|(?<=[0-9]) (?=[0-9]+ ?{_BAR}|Σ)")
_AT_CORNERS = re.compile(r" ?\(?(?:ΣTIΣ )?(?:ΓΩN|CORNER)\w*\.?\)?$")
_AT_SIDES = re.compile(r" ?\(?(?:ΣTIΣ )?(?:ΠΛEYP|ENΔIAM|SIDE)\w*\.?\)?$")
_HOOPS = re.compile(
    rf"(?P<count>[1-9])? ?(?:Σ(?:YNΔ\w*?)?[.:]? ?)?(?P<sets>[1-9])? ?{_BAR} ?(?P<db>[0-9]+(?:[.,][0-9]+)?)(?: ?MM)?"
    rf" ?(?:[/@-]|ANA|C/C|AT) ?(?P<one>[0-9]+(?:[.,][0-9]+)?)(?: ?(?:[-–/÷~(]|EΩΣ) ?(?P<other>[0-9]+(?:[.,][0-9]+)?)\)?)?"
    r" ?(?P<unit>[^0-9]*)"
)
_LEGS = re.compile(
    r"[ ,(]*(?:([2-9]) ?-? ?|(ΔI|TPI|TETPA))(?:TM(?:HT\w*|HΣEIΣ)?|ΣKEΛ\w*|ΣK|LEGS?)\b\.?[ ,)]*"
)
_GREEK_NUMBERS = {"ΔI": 2, "TPI": 3, "TETPA": 4}
_CLASS = re.compile(r"C ?([0-9]{1,2})(?: ?/ ?([0-9]{1,3}))?")
_STEEL = re.compile(r"S ?(220|235|275|355|400|500) ?(?:S|JR|J0|J2)?|B ?(450|500) ?[ABC]")
_OLD_CONCRETE = re.compile(r"B(N)?[ .-]{0,2}([1-9][0-9]{1,2})")
_OLD_STEEL = re.compile(
    r"(?:B?[SΣ]T(?:AHL|AΛ)?|STHAL|S)[ .-]{0,2}(IV|[IL]{1,3}|[1-4]) ?([AB])?|B?ST[ .-]{0,2}([0-9]{2,3}(?:/[0-9]{2,3})?)"
)
_ROMAN = {"1": "I", "2": "II", "3": "III", "4": "IV"}
_CUBES = {8: 10, 12: 15, 16: 20, 20: 25, 25: 30, 30: 37, 35: 45, 40: 50, 45: 55, 50: 60, 55: 67, 60: 75}
_CUBES |= {70: 85, 80: 95, 90: 105}
_YEAR = re.compile(r"(?<![0-9])(18[5-9][0-9]|19[0-9]{2}|20[0-9]{2})(?![0-9])")


class Hoops(NamedTuple):
    """The sizes are as typed. ``sets`` is the number before the Φ, and ``legs`` a number said to be legs."""

    db: str
    spacings: tuple[str, ...]
    unit: str
    sets: int
    legs: int


def hoops(text: str) -> Hoops | None:
    legs = _LEGS.search(text)
    # Φ8/10 - Φ8/20 is Φ8/10-20.
    text = re.sub(rf"({_BAR} ?[0-9]+ ?/)( ?[0-9.,]+) ?(?:[-+&;/]|, |KAI)? ?\1", r"\1\2-", text)
    match = _HOOPS.fullmatch(_LEGS.sub(" ", text).strip())
    if match is None:
        return None
    return Hoops(
        match["db"],
        tuple(filter(None, (match["one"], match["other"]))),
        match["unit"],
        int(match["count"] or match["sets"] or 1),
        int(legs[1] or _GREEK_NUMBERS[legs[2]]) if legs else 0,
    )


def terms(text: str) -> list[str]:
    """The parts of 4Φ20+4Φ16."""
    first, *others = _BETWEEN_BARS.split(text)
    # Two opposite sides alike, as in 4Φ20+2x2Φ16.
    others = [
        re.sub(rf"^2 ?[X×] ?([1-9])(?= ?{_BAR})", lambda m: str(2 * int(m[1])), part) for part in others
    ]
    return [_AT_CORNERS.sub("", first), *(_AT_SIDES.sub("", part) for part in others)]


def without_steel(text: str) -> tuple[str, str]:
    """The bars or hoops of "8Φ16 St III", and their steel if it follows."""
    match = re.fullmatch(r"(.+?[0-9M])[ ,]+\(?(B?S[^()]{1,12}|B ?500 ?[ABC])\)?", text)
    is_steel = match and (old_steel(match[2]) or steel_class(match[2]))
    return (match[1], match[2]) if match and is_steel else (text, "")


def bars(parts: list[str], corners: int, number: Callable[[str], float]) -> tuple[float, Values]:
    """How many bars there are, and their diameters. A section has four ``corners`` and a side two."""
    example = "4Φ20+4Φ16" if corners == 4 else "2Φ20+1Φ16"
    matches = [BARS.fullmatch(part) for part in parts]
    groups = [(int(match[1]), number(match[2])) for match in matches if match and match[1]]
    if not groups or len(groups) < len(parts):
        raise Unreadable(NOT_LIKE.format(example=f"{2 * corners}Φ16, {example}"))
    counts: dict[float, int] = {}
    for count, size in groups:
        counts[size] = counts.get(size, 0) + count
    total, large, small = float(sum(counts.values())), max(counts), min(counts)
    if len(counts) == 1:
        return total, {"db": large}
    if len(counts) == 2 and counts[large] == corners:
        doubt: Values = {LARGER_AT_CORNERS: True} if groups[0] == (corners, small) else {}
        return total, {"db": large, "db_side": small} | doubt
    if len(counts) == 2 and counts[small] == corners > counts[large]:
        return total, {"db": small, "db_side": large}
    raise Unreadable(_NO_CORNERS.format(example=example))


def refuse_other_shapes(text: str) -> None:
    if _CIRCLE.fullmatch(text):
        raise Unreadable(CIRCLE)
    if _FLANGES.fullmatch(text):
        raise Unreadable(_FLANGED)


def concrete_class(text: str) -> float | None:
    """The fck of C16/20."""
    match = _CLASS.fullmatch(text)
    if match and match[2] and int(match[2]) != _CUBES.get(int(match[1])):
        raise Unreadable(_NO_SUCH_CLASS)
    return float(match[1]) if match else None


def steel_class(text: str) -> float | None:
    """The fyk of S400."""
    match = _STEEL.fullmatch(text)
    return float(match[1] or match[2]) if match else None


def old_concrete(text: str) -> str:
    """The grade in one spelling, such as B225; else nothing."""
    match = _OLD_CONCRETE.fullmatch(text)
    return f"B{'n' if match[1] else ''}{match[2]}" if match else ""


def old_steel(text: str) -> str:
    """The grade in one spelling, such as StIII; else nothing."""
    match = _OLD_STEEL.fullmatch(text)
    if match is None:
        return ""
    return "St" + (match[3] or _ROMAN.get(match[1], match[1].replace("L", "I")) + (match[2] or "").lower())


def grade_named(text: str) -> tuple[str, str] | None:
    """The mean strength, fc or fy, that a grade may be given, and the grade in one spelling."""
    plain = " ".join(capitals(text).replace("_", " ").split())
    if strength := steel_class(plain):
        return "fy", f"S{strength:g}"
    if grade := old_steel(plain):
        return "fy", grade
    return ("fc", grade) if (grade := old_concrete(plain)) else None


def is_plain(grade: str) -> bool | None:
    """Whether bars of a grade have no ribs; None where the grade does not tell."""
    if grade in ("StI", "StIa", "St37", "St22/34", "St220/340", "S220"):
        return True
    return False if grade in ("StIII", "StIIIb", "St42/50", "St420/500", "S400", "S450", "S500") else None


def year(text: str) -> float | None:
    """The earliest that a text names. Of a permit, as in 2010/72, the first number is no year."""
    if permit := re.fullmatch(r"([0-9]{1,5}) ?/ ?(19[0-9]{2}|20[0-9]{2}|[3-9][0-9])", text):
        issued = int(permit[2]) + 1900 * (len(permit[2]) == 2)
        return float(int(permit[1]) if 0 < issued - int(permit[1]) <= 3 else issued)
    years = [int(found) for found in _YEAR.findall(re.sub(r"^([12])[., ]([0-9]{3})$", r"\1\2", text))]
    years = years or [1900 + int(found) for found in re.findall(r"(?:ΔEK\D*|^['’])([2-9]0)(?![0-9])", text)]
    if not years or (re.match("ΠPO|ΠPIN|BEFORE|PRE|<", text) and years[0] > 1985):
        return None
    return float(min(years) + bool(re.search(r"\b(?:META|AFTER|POST)\b|^>", text)))
