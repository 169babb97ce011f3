"""Words that name a storey, a load case or a direction."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from kanepe_xl.catalog.text import folded

# The fields that may differ between the load cases of one column.
LOADS = ("axial", "theta_d", "theta_d_h", "theta_d_b", "moment_h", "moment_b")

# The patterns match folded text, in which ς is σ.
_ORDINAL = (
    r"(?:[0-9]{1,2} ?(?:οσ|ου|ο|η|ησ|st|nd|rd|th)?|(?:στ|[α-θabezh]) ?['’΄´ʹʹ`]?"
    r"|(?:πρωτ|δευτερ|τριτ|τεταρτ|πεμπτ|εκτ|εβδομ|ογδο|τυπικ|τελευται)\w{1,2}"
    r"|first|second|third|fourth|fifth|ground|top|typical)"
)
_NAMED_STOREY = (
    r"(?:ημι)?(?:ισογει|υπογει)(?:ου|ο)|ισογ\.?|υπογ\.?|ημιο?[ωο]?ροφ\w+|μεσοπατωμα\w*|παταρι\w*|πυλωτη\w?|πιλοτη\w?"
    r"|pilotis?|δωμα(?:τοσ)?|σοφιτασ?|ρετιρε|basement|mezzanine|roof|penthouse"
)
_FLOOR = r"(?:οροφοσ|οροφου|οροφ\.?|ορ\.|σταθμησ?|επιπεδο|floor|storey|story|level)"
_STOREY = re.compile(
    rf"(?<!\w)(?:(?:{_ORDINAL}\.? ?)?(?:{_NAMED_STOREY})(?: [0-9](?![.,0-9]))?|{_ORDINAL}\.? ?{_FLOOR}"
    rf"|{_FLOOR}[ :]*(?:[-+±]?[0-9]+[.,][0-9]+|-?{_ORDINAL}))(?!\w)"
)
_SHORT_STOREY = re.compile(
    rf"{_ORDINAL}|ισ\.?|υπ\.?|gf|[-+±]?[0-9]+(?:[.,][0-9]+)?|(?:ορ|[lfοo]) ?[0-9]{{1,2}}"
)
_DIRECTION = re.compile(
    r"(?:(?:διευθ\w*|δ/νση|κατα|σεισμ\w*|αξονασ|direction|dir|along|//)\.? ?)*[-+±]? ?([xχyυψhb])(?: ?- ?\1|\1)?"
    r"(?: direction)?"
)
_AXES = {"χ": "x", "υ": "y", "ψ": "y"}
_TERM = r"[0-9.,]* ?[*·x]? ?(?:ψ[0-9]? ?[*·]?)? ?[gqeε][kd]?[xχyυz]?"
_CASE = re.compile(
    rf"{_TERM}(?: ?(?:[-+±]|\+/-) ?{_TERM})+|[0-9]{{1,2}}|(?:σ\.?φ|σ|co|lc|c)\.? ?[0-9]{{1,3}}"
    r"|(?:συνδυασμ|συνδ\b|comb|φορτιση|περιπτωση|(?:load )?case|(?:με |χωρισ )?σεισμ|seismic|στατικ).{0,30}"
    r"|κεφαλη\w?|ποδα\w?|ποδι|βαση|κορυφη|π?ανω|κατω|top|bottom|οκα|uls"
)
_EXTREME = re.compile(r"(?:max|min)(?:imum)?\.?|(?:μεγ|ελαχ)(?:ιστ\w+|\.)?")
_PART = re.compile(r"[gq]k?|μονιμ\w+|κινητ\w+|ωφελιμ\w+|dead|live")
_QUAKE = re.compile(r"[-+±]?(?:(?:[eε]q?|σεισμοσ)(?: ?[-+]?[xχyυz])?[-+]?)")


class Label(NamedTuple):
    """What sets one value of a load apart from another. ``direction`` is x, y, h or b."""

    case: str = ""
    direction: str = ""

    def __or__(self, other: "Label") -> "Label":
        if not any(other):
            return self
        cases = dict.fromkeys(filter(None, (self.case, other.case)))
        return Label(", ".join(cases), other.direction or self.direction)

    def __str__(self) -> str:
        return ", ".join(filter(None, self))


def _plain(text: str) -> str:
    return " ".join(folded(text[:200]).split())


@lru_cache(maxsize=1024)
def label(text: str, of_rotation: bool = False) -> Label | None:
    """Over a rotation, Ex is a direction. Over a force, it may be the earthquake's share alone."""
    plain = _plain(text).strip("()[] ")
    plain = re.sub(r"^[-+±]?[eε] ?(?=[xχyυ]$)", "", plain) if of_rotation else plain
    if direction := _DIRECTION.fullmatch(plain):
        return Label(direction=_AXES.get(direction[1], direction[1]))
    if _CASE.fullmatch(plain) or _EXTREME.fullmatch(plain):
        return Label(" ".join(text.split()).strip("()[] "))
    return None


def is_extreme(case: str) -> bool:
    """The largest values of two loads need not act together."""
    return bool(_EXTREME.fullmatch(_plain(case)))


def is_single_load(case: str) -> bool:
    """Such as G or Q, which is a part of a combination."""
    return bool(_PART.fullmatch(_plain(case)))


def single_loads(cases: Iterable[str]) -> list[str]:
    """Ex alone may be short for a combination, but not beside G or Q."""
    names = list(dict.fromkeys(cases))
    has_gravity = any(map(is_single_load, names))
    return [
        name for name in names if is_single_load(name) or (has_gravity and _QUAKE.fullmatch(_plain(name)))
    ]


def storey_in(text: str) -> str:
    """The storey that a text names, such as the ΙΣΟΓΕΙΟ of "ΥΠΟΣΤΥΛΩΜΑΤΑ ΙΣΟΓΕΙΟΥ"; else nothing."""
    line = " ".join(text[:200].split())
    # Letter by letter, so that a place in one text is the same place in the other.
    found = list(_STOREY.finditer("".join(folded(letter)[:1] or " " for letter in line)))
    if not found:
        return ""
    name = line[found[0].start() : found[-1].end()]
    for genitive, plain in ("ΕΙΟΥ", "ΕΙΟ"), ("ΟΦΟΥ", "ΟΦΟΣ"), ("ογείου", "όγειο"), ("ρόφου", "ροφος"):
        name = name.replace(genitive, plain)
    return name.replace("οροφος", "όροφος").replace("Οροφος", "Όροφος")


def is_storey(text: str) -> bool:
    return bool(_STOREY.fullmatch(_plain(text)))


def is_ordinal(text: str) -> bool:
    """Such as 3ος, Β' or +9.00, which is a storey when it stands alone as a caption."""
    plain = _plain(text)
    return bool(
        _SHORT_STOREY.fullmatch(plain) and re.search(r"['’΄´ʹʹ`]$|[0-9] ?(?:οσ|η|st|nd|rd|th)$|^[+±]", plain)
    )


def may_be_storey(sheet: str) -> bool:
    """A sheet's name may be as short as Α or 2ος."""
    return bool(storey_in(sheet) or _SHORT_STOREY.fullmatch(_plain(sheet)))
