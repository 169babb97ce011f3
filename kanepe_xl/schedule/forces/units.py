"""The units of forces, moments and rotations, as analysis programs spell them."""

import re

from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.spelling import capitals

BASES = {
    "axial": "kN",
    "moment_h": "kNm",
    "moment_b": "kNm",
    "theta_d": "rad",
    "theta_d_h": "rad",
    "theta_d_b": "rad",
}
_POUND = 4.4482216152605e-3  # kN
# Beside those that a schedule may have.
_FORCES = {"LB": _POUND, "LBF": _POUND, "KIP": 1000 * _POUND, "KIPS": 1000 * _POUND}
LENGTHS = {"MM": 0.001, "CM": 0.01, "M": 1.0, "IN": 0.0254, "FT": 0.3048}


def factor(unit: str, base: str) -> float | None:
    """What a number in ``unit`` is multiplied by to be in kN, kNm, rad or m; None if the two do not convert."""
    key = re.sub(r"[\s.()\[\]]", "", capitals(unit))
    if base == "m":
        return LENGTHS.get(key)
    if base != "kNm":
        return units.factor(unit, base) or (_FORCES.get(key) if base == "kN" else None)
    for name, metres in LENGTHS.items():
        if key.endswith(name) and (force := factor(key.removesuffix(name).rstrip("-*·×X"), "kN")):
            return force * metres
    return None


def is_unit(text: str) -> bool:
    return any(factor(text, base) for base in ("kN", "kNm", "rad", "m"))


def foreign_units(text: str, base: str) -> list[str]:
    """The words of a title that are units of this kind, other than ``base``. N may as well be the force itself."""
    words = re.findall(r"[^\W\d_]+(?:[-*·.][^\W\d_]+)?|[%‰°]", text)
    found = [
        word for word in words if capitals(word) != "N" or re.search(r"(?:[(\[:]|\bin|σε) ?[NΝ]\b", text)
    ]
    return [word for word in found if factor(word, base) not in (None, 1.0)]
