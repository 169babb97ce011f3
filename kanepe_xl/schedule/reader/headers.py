"""What one header means: a field under any of its names, and the unit that it is in."""

import re
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import NamedTuple

from kanepe_xl.catalog.quantity import QUANTITIES
from kanepe_xl.schedule.fields import fields
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.spelling import capitals, skeleton, words


class Notation(NamedTuple):
    """A column of what engineers write on drawings, which ``gives`` fields. A header's unit converts to ``unit``."""

    gives: tuple[str, ...]
    unit: str


NOTATIONS = {
    "section": Notation(("b", "h"), "mm"),
    "section_h_first": Notation(("h", "b"), "mm"),
    "bars": Notation(("bars_b", "bars_h", "db"), "mm"),
    "hoops": Notation(("hoop_db", "hoop_spacing"), "mm"),
    "concrete": Notation(("fck",), "MPa"),
    "steel": Notation(("fyk",), "MPa"),
}
# h, H and Ύψος may each be the section's side or the column's height; the other headers tell which.
SIDE_OR_HEIGHT = "h or height"
# The symbol on our sheet is the straps', but an office's schedule is as likely to mean the hoops.
STRAPS_OR_HOOPS = "strap_fyk or hoop_fyw"

# Best first: of several such columns, one is the id and the others are carried.
_IDS = (
    "id; υποστύλωμα; υποστυλώματα; στύλος; column; column id; column name; col; member; μέλος; στοιχείο; element; "
    "όνομα; ονομασία; name; κωδικός; label; mark; α/α; no"
)
# Beside each field's name, symbol and labels.
_ALIASES = {
    "id": _IDS,
    SIDE_OR_HEIGHT: "h; ύψος",
    STRAPS_OR_HOOPS: "fywk",
    "b": "πλάτος; width; bc; πλάτος διατομής; section width",
    "h": "depth; hc; βάθος; ύψος διατομής; section depth; section height",
    "bars_b": "ράβδοι b; ράβδοι κατά b; ράβδοι πλευράς b; bars along b",
    "bars_h": "ράβδοι h; ράβδοι κατά h; ράβδοι πλευράς h; bars along h",
    "db": "Φ; Ø; ΦL; dbL; διάμετρος; διάμετρος ράβδων; bar diameter",
    "fc": "fcm",
    "fy": "fym",
    "ec": "Ecm",
    "axial": "NEd; NSd; P; αξονική; αξονική δύναμη; αξονικό φορτίο; axial force; axial load",
    "height": "Hcl; Lcl; ύψος υποστυλώματος; column height",
    "ls": "Lv",
    "theta_d": "στοχευόμενη στροφή; στοχευόμενη γωνία στροφής; target rotation",
    "pre_1985": "προ 1985; προ του 1985; πριν το 1985; πριν από το 1985; before 1985",
    "hoop_db": "Φw; Øw; Φ συνδετήρων; hoop diameter",
    "hoop_spacing": "sw; stirrup spacing",
    "hoop_legs": "legs; σκέλη; τμήσεις",
    "hoop_fyw": "fyw; fywm",
    "hoop_hooks": "hooks; άγκιστρα; άγκιστρα 135°",
    "section": "section; διατομή; διαστάσεις; b/h; b x h",
    "section_h_first": "h/b; h x b",
    "bars": "bars; ράβδοι; οπλισμός; διαμήκης οπλισμός; διαμήκεις ράβδοι; reinforcement; rebar",
    "hoops": "hoops; stirrups; ties; συνδετήρες; εγκάρσιος οπλισμός",
    "concrete": "concrete; concrete class; σκυρόδεμα; ποιότητα σκυροδέματος; κατηγορία σκυροδέματος",
    "steel": "steel; steel grade; χάλυβας; ποιότητα χάλυβα; κατηγορία χάλυβα",
}
_BRACKETED = re.compile(r"(.+?)\s*[(\[{]([^()\[\]{}]*)[)\]}][\s:*]*", re.DOTALL)
_TRAILING = re.compile(r"(.+?)(?:\s+(?:in|σε)\s+|[\s,_/]+|(?=[%‰]))([^\s,_]+)", re.DOTALL | re.IGNORECASE)
# ν and ρ are ratios, although their capitals look like N and P.
_SMALL_GREEK_TWINS = frozenset("βηνρ")
_LONGEST = 200
_NEAR = 0.8


class Header(NamedTuple):
    """``name`` is "id", a field, a notation or one of the two doubtful names; ``word`` is what named it."""

    name: str
    word: str
    unit: str = ""


def gives(name: str) -> tuple[str, ...]:
    return NOTATIONS[name].gives if name in NOTATIONS else (name,)


def base_unit(name: str) -> str:
    if name in NOTATIONS:
        return NOTATIONS[name].unit
    return (
        fields()[name].unit
        if name in fields()
        else {SIDE_OR_HEIGHT: "mm", STRAPS_OR_HOOPS: "MPa"}.get(name, "")
    )


def is_force_symbol(text: str) -> bool:
    """N is also a unit, the newton, but only in brackets or among other units."""
    return capitals(text) == "N"


def id_rank(word: str) -> int:
    ranked = [skeleton(name) for name in _IDS.split(";")]
    return ranked.index(skeleton(word)) if skeleton(word) in ranked else len(ranked)


@cache
def _names() -> dict[str, str]:
    names: dict[str, str] = {}
    for name, about in fields().items():
        names |= {skeleton(word): name for word in (about.symbol, about.label.en, about.label.el) if word}
    names |= {skeleton(name): name for name in fields()}
    for name, aliases in _ALIASES.items():
        names |= dict.fromkeys(map(skeleton, aliases.split(";")), name)
    return names


@lru_cache(maxsize=4096)
def header(text: str) -> Header | None:
    """None for a header that is not one of ours. Its ``unit`` is as typed, and may be none that we know."""
    if len(text) > _LONGEST:
        return None
    bracketed, trailing = _BRACKETED.fullmatch(text), _TRAILING.fullmatch(text)
    for match in (bracketed, None if trailing and is_force_symbol(trailing[2]) else trailing):
        found = match and _named(match[1], match[2])
        if found and (units.factor(found.unit, base_unit(found.name)) or (found.name == "id" and bracketed)):
            return found
    whole = None if re.search("[%‰]|(?<![0-9])°", text) else _named(text, "")
    if whole or bracketed is None:
        return whole
    return _named(bracketed[1], "" if units.says_no_unit(bracketed[2]) else bracketed[2].strip())


def _named(text: str, unit: str) -> Header | None:
    text = text.strip()
    name = _names().get(skeleton(text))
    if name is None:
        return _named_twice(words(text), unit)
    if text in _SMALL_GREEK_TWINS and not units.factor(unit, base_unit(name)):
        return None
    # Without its punctuation, h/b would pass for a symbol and f/c for fc.
    if "/" in text and name != "id" and name not in NOTATIONS:
        return None
    return Header(name, text, unit)


def _named_twice(parts: list[str], unit: str) -> Header | None:
    """A description beside its symbol, as in "Πλάτος b"."""
    for at in range(1, len(parts)):
        halves = sorted((" ".join(parts[:at]), " ".join(parts[at:])), key=len)
        names = {_names().get(skeleton(half), "") for half in halves}
        if names in ({SIDE_OR_HEIGHT, "h"}, {SIDE_OR_HEIGHT, "height"}):
            names.remove(SIDE_OR_HEIGHT)
        if names == {"section", "section_h_first"}:
            names.remove("section")
        for notation in names & set(NOTATIONS):
            if len(names) == 2 and names - {notation} <= set(gives(notation)):
                names.remove(notation)
        if len(names) == 1 and "" not in names and halves[0] not in _SMALL_GREEK_TWINS:
            return Header(names.pop(), halves[0], unit)
    return None


def unit_within(text: str) -> str:
    """The unit of a text that is one, or that ends with one in brackets; else nothing."""
    bracketed = _BRACKETED.fullmatch(text[-_LONGEST:])
    return next((part for part in (text, bracketed and bracketed[2]) if part and units.is_unit(part)), "")


def resembled(text: str) -> str | None:
    """The field that a header of the user's own may have been meant for."""
    bracketed = _BRACKETED.fullmatch(text[:_LONGEST])
    text = bracketed[1] if bracketed else text[:_LONGEST]
    key = skeleton(text)
    names = {word: name for word, name in _names().items() if name != "id"}
    if key not in names and key in _other_quantities():
        return None
    parts = [capitals(word) for word in words(text)]
    near = [
        *get_close_matches(key, [word for word in names if len(word) > 1], n=1, cutoff=_NEAR),
        *(word for word in names if (len(word) > 5 and word in key) or (len(word) > 1 and word in parts)),
    ]
    return gives(names[near[0]].partition(" or ")[0])[0] if near else None


@cache
def _other_quantities() -> set[str]:
    """Headers such as fcd and θum, which are near ours but mean something else."""
    return {skeleton(word) for about in QUANTITIES.values() for word in (about.name, about.symbol)}
