"""A schedule once it has been read: canonical names and units, and what could not be understood."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.names import id_key, ids_in, storey_key


@dataclass
class Member:
    """One load case of a column, or of ``count`` like columns. ``number`` is its row in the file.

    ``values`` holds a float, a bool or an option's key for each field that was filled in. A cell that could
    not be read stays there as the text that was typed, and ``errors`` says why. ``namesake`` sets a column
    apart from another of the same storey and id.
    """

    number: int
    id: str
    values: dict[str, float | bool | str]
    extras: list[str | float | None] = field(default_factory=list)
    errors: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    storey: str = ""
    count: int = 1
    case: str = ""
    namesake: int = 0

    @property
    def key(self) -> tuple[str, str, int]:
        """Equal for the rows of one column."""
        return storey_key(self.storey), id_key(self.id), self.namesake

    @property
    def ids(self) -> tuple[str, ...]:
        """The columns that the id names: several for Κ1,Κ2 or Κ7-Κ12."""
        return ids_in(self.id, self.count)


class Understood(NamedTuple):
    """A column of the file. ``fields`` is empty if it is only carried; ``value`` is what ``typed`` became."""

    place: str
    header: str
    fields: tuple[str, ...]
    unit: str
    typed: str
    value: str


@dataclass
class Schedule:
    """``fields`` are those that the rows give. ``settings`` hold wherever a row has no value of its own."""

    members: list[Member]
    fields: list[str]
    extra_headers: list[str] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    understood: list[Understood] = field(default_factory=list)

    def columns(self) -> list[list[Member]]:
        """The rows of each column, in the file's order."""
        columns: dict[tuple[str, str, int], list[Member]] = {}
        for member in self.members:
            columns.setdefault(member.key, []).append(member)
        return list(columns.values())
