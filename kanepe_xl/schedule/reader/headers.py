"""What one header means: a field under any of its names, and the unit that it is in."""

import re
from collections import defaultdict
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import NamedTuple

from kanepe_xl.catalog.quantity import QUANTITIES
from kanepe_xl.schedule.fields import Form
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.aliases import (
    ALIASES,
    LOOSE_ALIASES,
    NOTATIONS,
    PARTS,
    SHORTENED,
    SIDE_OR_HEIGHT,
    STRAPS_OR_HOOPS,
    TAGS,
)
from kanepe_xl.schedule.reader.labels import LOADS, Label, is_extreme, label
from kanepe_xl.schedule.spelling import capitals, skeleton, words

_BRACKETED = re.compile(r"(.+?)\s*[(\[{]([^()\[\]{}]*)[)\]}][\s:*]*", re.DOTALL)
_TRAILING = re.compile(r"(.+?)(?:\s+(?:in|σε)\s+|[\s,_/]+|(?=[%‰]))([^\s,_]+)", re.DOTALL | re.IGNORECASE)
_WORD = re.compile(r"([^\W\d_]+)(?:/([^\W\d_]+))?(\.?)")
# ν and ρ are ratios, although their capitals look like N and P.
_SMALL_GREEK_TWINS = frozenset("βηνρ")
_LONGEST, _LONGEST_LABELLED = 200, 70
# A whole line, as a wrong delimiter leaves it.
_MANY_CELLS = re.compile(r"[;\t|]|(?:,.*){4}")
_NEAR = 0.8


class Header(NamedTuple):
    """``name`` is a tag, a field, a notation or one of the two doubtful names; ``word`` is what named it.

    A ``loose`` one gives way to another column of its field.
    """

    name: str
    word: str
    unit: str = ""
    label: Label = Label()
    loose: bool = False


def gives(name: str) -> tuple[str, ...]:
    return NOTATIONS[name].gives if name in NOTATIONS else (name,)


def is_force_symbol(text: str) -> bool:
    """N is also a unit, the newton, but only in brackets or among other units."""
    return capitals(text) == "N"


@lru_cache(maxsize=4096)
def is_among(word: str, aliases: str) -> bool:
    return _key(word) in map(_key, aliases.split(";")) or any(
        _shortens(word, alias) for alias in aliases.split(";")
    )


def tag_rank(name: str, word: str) -> int:
    aliases = ALIASES[name].split(";")
    return next((at for at, alias in enumerate(aliases) if is_among(word, alias)), len(aliases))


def unit_within(text: str) -> str:
    """The unit of a text that is one, or that names just one; else nothing."""
    bracketed = _BRACKETED.fullmatch(text[-_LONGEST:])
    named = [unit for unit, _ in units.mentioned(text)]
    parts = (text, bracketed and bracketed[2], named[0] if len(named) == 1 else "")
    return next((part for part in parts if part and units.is_unit(part)), "")


@lru_cache(maxsize=4096)
def _key(text: str) -> str:
    """With its slash, or h/b would pass for a symbol and f/c for fc."""
    return "/".join(map(skeleton, text.replace("×", "x").split("/")))


def _shortens(text: str, alias: str) -> bool:
    """As ΔΙΑΣΤ. and ΥΠ/ΜΑ do."""
    typed, whole = _words_of(text), _words_of(alias)
    if not typed or len(typed) != len(whole):
        return False
    for (start, end, dot), (word, _, _) in zip(typed, whole, strict=True):
        least = 1 if len(end) > 2 else 2 if end or dot else 99 if text.isascii() else 3
        is_short = len(start) >= least and len(word) > 4 and word.startswith(start) and word.endswith(end)
        if not is_short and start + end != word:
            return False
    return True


@lru_cache(maxsize=4096)
def _words_of(text: str) -> list[tuple[str, str, str]]:
    """Each as its start, its end after a slash, and its dot. A text with a digit has none."""
    return [] if re.search("[0-9]", text) else _WORD.findall(capitals(text))


class Vocabulary:
    """The headers of one form of schedule."""

    def __init__(self, form: Form) -> None:
        self.form = form
        self._names: dict[str, str] = {}
        # A form may word a quantity in its own way.
        usual = [(name, QUANTITIES[name]) for name in form.fields if name in QUANTITIES]
        for name, about in (*usual, *form.fields.items()):
            self._names |= {_key(w): name for w in (about.symbol, about.label.en, about.label.el) if w}
        self._names |= {_key(name): name for name in form.fields}
        self._aliases = [
            (alias, name)
            for table in (ALIASES, LOOSE_ALIASES)
            for name, aliases in table.items()
            if self._knows(name)
            for alias in aliases.split("; ")
        ]
        self._shortenable = defaultdict(list)
        for alias, name in self._aliases:
            if " " in alias or alias in SHORTENED.split("; "):
                self._shortenable[capitals(alias[0])].append((alias, name))
        loose = {_key(alias) for aliases in LOOSE_ALIASES.values() for alias in aliases.split(";")}
        self._loose = loose - self._names.keys()
        self._names |= {_key(a): name for a, name in self._aliases if _key(a) not in loose - self._loose}
        self.header = lru_cache(maxsize=4096)(self._header)

    def _knows(self, name: str) -> bool:
        return name in TAGS or all(each in self.form.fields for each in gives(name.partition(" or ")[0]))

    def base_unit(self, name: str) -> str:
        if name in NOTATIONS:
            return NOTATIONS[name].unit
        if name in self.form.fields:
            return self.form.fields[name].unit
        return {SIDE_OR_HEIGHT: "mm", STRAPS_OR_HOOPS: "MPa"}.get(name, "")

    def _header(self, text: str) -> Header | None:
        """None for a header that is not one of ours. Its ``unit`` is as typed, and may be none that we know."""
        if not text or len(text) > _LONGEST:
            return None
        bracketed, trailing = _BRACKETED.fullmatch(text), _TRAILING.fullmatch(text)
        for match in (bracketed, None if trailing and is_force_symbol(trailing[2]) else trailing):
            found = match and self._named(match[1], match[2])
            if found and units.factor(found.unit, self.base_unit(found.name)):
                return found
            if found and found.name in TAGS and bracketed:
                return found
        whole = None if re.search("[%‰]|(?<![0-9])°", text) else self._named(text, "")
        whole = whole or self._labelled(text)
        if whole or bracketed is None:
            return whole
        return self._named(bracketed[1], "" if units.says_no_unit(bracketed[2]) else bracketed[2].strip())

    def _named(self, text: str, unit: str) -> Header | None:
        text = text.strip()
        # In capitals, the lap's symbol is the shear span's.
        name = "lap" if text == "ℓs" and self._knows("lap") else self._names.get(_key(text))
        if name is None:
            return self._named_twice(words(text), unit) or self._shortened(text, unit)
        if text in _SMALL_GREEK_TWINS and not units.factor(unit, self.base_unit(name)):
            return None
        return Header(name, text, unit, loose=_key(text) in self._loose)

    def _shortened(self, text: str, unit: str) -> Header | None:
        initial = next((word[0] for word, _, _ in _words_of(text)), "")
        names = {name for alias, name in self._shortenable[initial] if _shortens(text, alias)}
        # The cells tell συνδετήρες from συνδυασμός.
        for usual, other in ("hoops", "case"), ("db", "bars"):
            if names == {usual, other}:
                names = {usual}
        return Header(names.pop(), text, unit, loose=True) if len(names) == 1 else None

    def _named_twice(self, parts: list[str], unit: str) -> Header | None:
        """A description beside its symbol, as in "Πλάτος b"."""
        splits = [(" ".join(parts[:at]), " ".join(parts[at:])) for at in range(1, len(parts))]
        if len(parts) > 2:
            splits.append((" ".join(parts[:-2]), "/".join(parts[-2:])))
        for split in splits:
            halves = sorted(split, key=len)
            names = {self._names.get(_key(half), "") for half in halves}
            if names in ({SIDE_OR_HEIGHT, "h"}, {SIDE_OR_HEIGHT, "height"}):
                names.remove(SIDE_OR_HEIGHT)
            if names == {"section", "section_h_first"}:
                names.remove("section")
            for notation in names & set(NOTATIONS):
                if len(names) == 2 and names - {notation} <= set(gives(notation)):
                    names.remove(notation)
            if len(names) == 1 and "" not in names and halves[0] not in _SMALL_GREEK_TWINS:
                loose = all(_key(half) in self._loose for half in halves)
                return Header(names.pop(), halves[0], unit, loose=loose)
        return None

    def _labelled(self, text: str) -> Header | None:
        """A load with its case or its direction, as in "N (G+0,3Q)", "max N (t)" and "θd,x"."""
        if len(text) > _LONGEST_LABELLED or _MANY_CELLS.search(text):
            return None
        unit = unit_within(text)
        if unit:
            at = text.rindex(unit)
            text = re.sub(r"\b(?:σε|in)\s*$", "", text[:at]) + " " + text[at + len(unit) :]
        text = re.sub(r"[()\[\]{}]", " ", text).strip(" ,")
        for cut in range(min(len(text) - 1, 45), 0, -1):
            for word, rest, leads in (text[:cut], text[cut:], True), (text[cut:], text[:cut], False):
                word, said = word.strip(" ,_"), label(rest.strip(" ,_:"), of_rotation=word.startswith("θ"))
                if said is None or not (leads or is_extreme(said.case)):
                    continue
                found = Header("theta_d", word) if word == "θ" and said.direction == "x" else None
                found = found or (None if word == "n" else self._named(word, ""))
                # Nx may be a number of bars.
                if found and found.name in LOADS and not (len(text) == 2 and said.direction and word != "θ"):
                    return Header(found.name, found.word, unit, said, found.loose or said.case.isdigit())
        return None

    def part(self, heading: str, text: str) -> Header | None:
        """What a text means under a heading that names a notation."""
        unit = "" if units.is_unit(text) else unit_within(text)
        word = re.sub(r"[(\[].*", "", text, flags=re.DOTALL).strip()
        for name, aliases in PARTS.get(heading, {}).items():
            # N and H are the force and the height, wherever they stand.
            is_symbol = capitals(word) in "NH" and word not in "nh" and heading != "section"
            fits = not unit or units.factor(unit, self.base_unit(name))
            if self._knows(name) and is_among(word, aliases) and fits and not is_symbol:
                return Header(name, word, unit)
        return None

    def resembled(self, text: str) -> str | None:
        """The field that a header of the user's own may have been meant for."""
        bracketed = _BRACKETED.fullmatch(text[:_LONGEST])
        text = bracketed[1] if bracketed else text[:_LONGEST]
        key = _key(text)
        names = {word: name for word, name in self._names.items() if name not in TAGS}
        if key not in names and is_a_quantity(text):
            return None
        parts = [capitals(word) for word in words(text)]
        sure = [word for word in names if word not in self._loose and names[word] != "year"]
        comparable = [word for word in names if len(word) > 1 and (len(key) > 2 or word == key)]
        near = [
            *get_close_matches(key, comparable, n=1, cutoff=_NEAR),
            *(word for word in sure if (len(word) > 5 and word in key) or (len(word) > 1 and word in parts)),
        ]
        return gives(names[near[0]].partition(" or ")[0])[0] if near else None


@cache
def vocabulary(form: Form) -> Vocabulary:
    return Vocabulary(form)


def is_a_quantity(text: str) -> bool:
    """Headers such as fcd and θum may be near a field's, but mean something else."""
    return _key(text) in _quantities()


@cache
def _quantities() -> set[str]:
    return {
        _key(word)
        for about in QUANTITIES.values()
        for word in (about.name, about.symbol, about.label.en, about.label.el)
        if word
    }
