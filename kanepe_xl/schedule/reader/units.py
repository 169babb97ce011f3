"""The units that a header or a cell may name."""

import math
import re
from functools import lru_cache

from kanepe_xl.schedule.spelling import capitals

_TONNE_FORCE = 9.80665  # kN
_LENGTHS = {
    "mm χιλ χλστ χιλιοστά millimetres millimeters": 1.0,
    "cm εκ εκατ εκατοστά centimetres centimeters": 10.0,
    "m μέτρα metres meters": 1000.0,
}
# For each unit of a field: the spellings of each unit that it is converted from, and the factor.
_CONVERSIONS = {
    "mm": _LENGTHS,
    "m": {names: factor / 1000 for names, factor in _LENGTHS.items()},
    "MPa": {
        "MPa N/mm² MN/m²": 1.0,
        "GPa kN/mm²": 1000.0,
        "kPa kN/m²": 0.001,
        "kN/cm²": 10.0,
        "kg/cm² kgf/cm² kp/cm² χγρ/εκ²": _TONNE_FORCE / 100,
        "t/cm² Mp/cm²": _TONNE_FORCE * 10,
        "t/m² Mp/m²": _TONNE_FORCE / 1000,
    },
    "kN": {
        "kN kNt": 1.0,
        "MN": 1000.0,
        "N": 0.001,
        "daN": 0.01,
        "t tn tf ton tons tonf tonne tonnes Mp τόνοι τόννοι τόνους τόννους τόνων τόνος": _TONNE_FORCE,
        "kg kgf kp kgr χγρ κιλά": _TONNE_FORCE / 1000,
    },
    "kNm": {"kNm": 1.0, "MNm": 1000.0, "kNcm": 0.01, "tm tnm tfm tonm tonfm Mpm": _TONNE_FORCE},
    "rad": {"rad": 1.0, "%": 0.01, "‰ mrad": 0.001, "° deg μοίρες": math.pi / 180},
}
_NO_UNIT = "- – — / τεμ τμχ pcs no ΝΑΙ/ΟΧΙ yes/no Y/N Ν/Ο 0/1 1/0"

# A word that is not the unit of a number before it, as the m of "+3.20 m" is.
_WORD = re.compile(r"(?<![\w/])(?<![0-9] )(?:[^\W\d_]+(?:[/·][^\W\d_]+)?[2²]?(?![\w/])|[%‰])")
_ANNOUNCED = re.compile(r"(?:^|[(\[:=]|\b(?:σε|εις|in))\s*$", re.IGNORECASE)
_AFTER_IN = re.compile(r"\b(?:σε|εις|in)\s+$", re.IGNORECASE)


def _key(unit: str) -> str:
    return re.sub(r"[\s.·*^()\[\]-]", "", capitals(unit))


_FACTORS = {
    base: {_key(name): factor for names, factor in units.items() for name in names.split()}
    for base, units in _CONVERSIONS.items()
}
_NO_UNIT_KEYS = {"", *map(_key, _NO_UNIT.split())}


@lru_cache(maxsize=1024)
def factor(unit: str, base: str) -> float | None:
    """What a number in ``unit`` is multiplied by to be in ``base``; None if the two do not convert."""
    return _FACTORS.get(base, {}).get(_key(unit))


def is_unit(text: str) -> bool:
    return any(factor(text, base) for base in _FACTORS)


def mentioned(text: str) -> list[tuple[str, str]]:
    """Each unit that a sentence declares, as "Φορτία σε t" does, with the words since the unit before it."""
    found, start = [], 0
    for word in _WORD.finditer(text[:2000]):
        before = text[: word.start()]
        if is_unit(word[0]) and _is_meant(word[0], before, text[word.end() :]):
            found.append((word[0], before[start:]))
            start = word.end()
    return found


def _is_meant(word: str, before: str, after: str) -> bool:
    """N, M and T are symbols too, and τον and εκ are words."""
    if _AFTER_IN.search(before):
        return True
    if _key(word) == "N" or word in ("M", "Μ") or after.lstrip().startswith("="):
        return False
    if len(word) > 3 or word in "%‰" or (word.isascii() and word != "T"):
        return True
    return bool(_ANNOUNCED.search(before)) and not after.lstrip(". ")[:1].isalnum()


@lru_cache(maxsize=4096)
def says_no_unit(text: str) -> bool:
    return _key(text) in _NO_UNIT_KEYS


def accepted(base: str) -> str:
    return ", ".join(names.split()[0] for names in _CONVERSIONS.get(base, ())) or "-"


def converted(value: float, by: float) -> float:
    """Rounded to the digits that a spreadsheet keeps, so that 0.056 m is exactly 56 mm."""
    return value if by == 1 else float(f"{value * by:.15g}")
