"""What a schedule is read with: its form, the decimal mark, and the values given once, as by ``--set``."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Any, NamedTuple

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.fields import Form
from kanepe_xl.schedule.reader import notations, units
from kanepe_xl.schedule.reader.aliases import NOTATIONS, TAGS
from kanepe_xl.schedule.reader.cells import CellReader
from kanepe_xl.schedule.reader.columns import Column
from kanepe_xl.schedule.reader.headers import Header, Vocabulary, vocabulary
from kanepe_xl.schedule.reader.memory import as_cell
from kanepe_xl.schedule.reader.notations import Values
from kanepe_xl.schedule.reader.numbers import Numbers
from kanepe_xl.schedule.reader.table import Cell, Unreadable, Unusable, quoted, shown

_UNKNOWN = Text("There is no default '{name}'.", "Δεν υπάρχει πεδίο '{name}'.")
_NEAR = Text(" Did you mean {names}?", " Μήπως εννοείτε: {names};")
_CHOICES = Text(" The choices are: {names}.", " Οι επιλογές είναι: {names}.")
_BAD_VALUE = Text("{name} = {typed} ", "{name}: το {typed} ")
_OUT_OF_RANGE = Text(
    "is not a mean strength in MPa: {accepted}.", "δεν είναι μέση αντοχή σε MPa: {accepted}."
)
_TWICE = Text("{one} and {other} disagree.", "Τα {one} και {other} δεν συμφωνούν.")


class Once(NamedTuple):
    """Values for every row that has none of its own. ``source`` says where they were given."""

    values: Values
    source: Text


@dataclass
class Reading:
    """``settings`` are the form's shared fields and texts, ``once`` the rest, and ``strengths`` the grades' means.

    ``unpriced`` gathers the grades that were met and have none.
    """

    form: Form
    mark: str | None = None
    settings: dict[str, Any] = field(default_factory=dict)
    once: list[Once] = field(default_factory=list)
    strengths: dict[str, float] = field(default_factory=dict)
    unpriced: dict[str, None] = field(default_factory=dict)
    storey: str = ""

    @property
    def vocabulary(self) -> Vocabulary:
        return vocabulary(self.form)

    def value(self, header: Header, cell: Cell, mark: str | None = None) -> Values:
        """One value that stands in no column."""
        base = self.vocabulary.base_unit(header.name)
        column = Column(0, header.word, "", header.name, header.word, header.unit, base)
        return CellReader(column, Numbers(mark or self.mark), self.form).read(cell)

    def take(self, given: Mapping[str, Any]) -> None:
        sources: dict[str, tuple[str, Any]] = {}
        for name, value in given.items():
            if name.lower() in self.form.texts:
                self.settings[name.lower()] = value
            elif name.lower() == "storey":
                self.storey = shown(as_cell(value))
            elif (values := self._read_setting(name, as_cell(value))) is not None:
                for key, read in values.items():
                    other, before = sources.setdefault(key, (name, read))
                    if before != read:
                        raise Unusable(_TWICE, one=other, other=name)
                shared = {key: read for key, read in values.items() if key in self.form.shared}
                self.settings |= shared
                if rest := {key: read for key, read in values.items() if key not in shared}:
                    source = f"--set {name}={shown(as_cell(value))}"
                    self.once.append(Once(rest, Text(source, source)))
        # A row's Φ6/25 and the building's both leave the legs unsaid.
        if notations.USUAL_LEGS in sources and "hoop_legs" not in sources and "hoop_legs" in self.form.shared:
            self.settings["hoop_legs"] = 2.0

    def _read_setting(self, name: str, cell: Cell | None) -> Values | None:
        grade = None if name.lower() in self.form.fields else notations.grade_named(name)
        header = Header(grade[0], name) if grade else self._header(name)
        if cell is None:
            if header.name in self.form.shared:
                self.settings[header.name] = None
            return None
        try:
            # A command line has the decimal point, but 1,250 could be either.
            values = self.value(header, cell, "." if "," not in shown(cell) else None)
            if grade is None:
                return values
            about, strength = self.form.fields[grade[0]], values.get(grade[0])
            if not isinstance(strength, float) or not about.accepts(strength):
                raise Unreadable(_OUT_OF_RANGE.format(accepted=about.accepted))
        except Unreadable as fault:
            raise Unusable(_BAD_VALUE.format(name=name, typed=quoted(shown(cell))) + fault.cause) from None
        self.strengths[grade[1]] = strength
        return None

    def _header(self, name: str) -> Header:
        key = name.lower()
        if key in self.form.fields:
            return Header(key, key)
        found = self.vocabulary.header(name)
        if found and found.name not in TAGS and " or " not in found.name and not any(found.label):
            is_known = found.name in NOTATIONS or not re.fullmatch(r"[a-z_]+", key) or not found.loose
            if is_known and (not found.unit or self._converts(found)):
                return found
        known = [*self.form.fields, *self.form.texts]
        near = get_close_matches(key, known, n=3)
        hint = _NEAR.format(names=Text(" or ".join(near), " ή ".join(near))) if near else None
        raise Unusable(_UNKNOWN.format(name=name) + (hint or _CHOICES.format(names=", ".join(known))))

    def _converts(self, header: Header) -> bool:
        return units.factor(header.unit, self.vocabulary.base_unit(header.name)) is not None
