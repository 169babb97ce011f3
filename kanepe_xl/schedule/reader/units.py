"""The units that a header or a cell may name."""

import math
import re
from functools import lru_cache

from kanepe_xl.schedule.spelling import capitals

_TONNE_FORCE = 9.80665  # kN
_LENGTHS = {"mm χιλ χλστ": 1.0, "cm εκ εκατ": 10.0, "m μέτρα": 1000.0}
# For each unit of a field: the spellings of each unit that it is converted from, and the factor.
_CONVERSIONS = {
    "mm": _LENGTHS,
    "m": {names: factor / 1000 for names, factor in _LENGTHS.items()},
    "MPa": {
        "MPa N/mm² MN/m²": 1.0,
        "GPa kN/mm²": 1000.0,
        "kPa kN/m²": 0.001,
        "kN/cm²": 10.0,
        "kg/cm² kgf/cm² kp/cm²": _TONNE_FORCE / 100,
    },
    "kN": {"kN": 1.0, "MN": 1000.0, "N": 0.001, "t tf tonf Mp": _TONNE_FORCE},
    "rad": {"rad": 1.0, "%": 0.01, "‰ mrad": 0.001, "° deg μοίρες": math.pi / 180},
}
_NO_UNIT = "- – — / τεμ τμχ pcs no ΝΑΙ/ΟΧΙ yes/no Y/N Ν/Ο 0/1 1/0"


def _key(unit: str) -> str:
    return re.sub(r"[\s.^()\[\]]", "", capitals(unit))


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


def says_no_unit(text: str) -> bool:
    return _key(text) in _NO_UNIT_KEYS


def accepted(base: str) -> str:
    return ", ".join(names.split()[0] for names in _CONVERSIONS.get(base, ())) or "-"


def converted(value: float, by: float) -> float:
    """Rounded to the digits that a spreadsheet keeps, so that 0.056 m is exactly 56 mm."""
    return value if by == 1 else float(f"{value * by:.15g}")
