"""Which of a table's members belong to each column of the schedule."""

from collections import defaultdict
from collections.abc import Sequence

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces.records import Place
from kanepe_xl.schedule.model import Member
from kanepe_xl.schedule.names import id_key, ids_in, storey_key
from kanepe_xl.schedule.reader.table import listed, quoted
from kanepe_xl.schedule.spelling import skeleton

_NO_FORCES = Text(
    "The forces have no member {id}. They have {ids}.",
    "Τα εντατικά μεγέθη δεν έχουν μέλος {id}. Έχουν τα {ids}.",
)
_OTHER_STOREYS = Text(
    "The forces have no {id} in the storey {storey}, only in {storeys}. Name the storeys alike in both files.",
    "Τα εντατικά μεγέθη δεν έχουν {id} στον όροφο {storey}, παρά μόνο σε {storeys}. Ονομάστε τους ορόφους το ίδιο "
    "και στα δύο αρχεία.",
)
_WHICH_STOREY = Text(
    "The forces have {id} in the storeys {storeys}. Give the schedule a column storey.",
    "Τα εντατικά μεγέθη έχουν {id} στους ορόφους {storeys}. Προσθέστε στον πίνακα υποστυλωμάτων στήλη storey.",
)
_NO_STOREY = Text(
    "The forces have rows of {id} without a storey, which may be another column's. Give each row its storey.",
    "Τα εντατικά μεγέθη έχουν γραμμές του {id} χωρίς όροφο, που ίσως αφορούν άλλο υποστύλωμα. Δώστε όροφο σε κάθε γραμμή.",
)
_SAME_NUMBER = Text(
    "Several columns of the schedule have the id {id}, which in the forces is a single member.",
    "Πολλά υποστυλώματα του πίνακα έχουν το όνομα {id}, που στα εντατικά μεγέθη είναι ένα μόνο μέλος.",
)
_UNMATCHED = Text(
    "Members that have forces but are not in the schedule, and were not assessed: {count} ({names}).",
    "Μέλη με εντατικά μεγέθη που δεν είναι στον πίνακα υποστυλωμάτων και δεν αποτιμήθηκαν: {count} ({names}).",
)


class _Missing(Exception):
    """Its argument says why a column has no forces."""


class Join:
    """``owner_of`` numbers the ``places``, with one number for the spellings of a member.

    ``owners`` has those numbers for each column that has all its forces, with the id that found each.
    ``numbered`` is whether the program numbers its members through the whole building.
    """

    def __init__(self, places: list[Place], members: Sequence[Member], numbered: bool) -> None:
        self._numbered = numbered
        keys = [("" if numbered else storey_key(p.storey), id_key(p.id or p.unique)) for p in places]
        numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
        self.owner_of = [numbers[key] for key in keys]
        self.places = dict(zip(self.owner_of[::-1], places[::-1], strict=True))
        self._by_id: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        for (storey, key), number in numbers.items():
            place = self.places[number]
            for name in {key, *map(id_key, ids_in(place.id))}:
                self._by_id[name][storey].append(number)
        # ETABS numbers its unique names itself, so a number there says nothing of the drawings' column.
        for (storey, _), number in numbers.items():
            unique = id_key(self.places[number].unique)
            if unique and not unique.isdecimal() and unique not in self._by_id:
                self._by_id[unique][storey].append(number)
        self._has_storeys = any(storey for storey, _ in numbers)
        self._users: dict[str, set[str]] = defaultdict(set)
        for member in members:
            for name in (member.id, *member.ids):
                self._users[id_key(name)].add(storey_key(member.storey))
        self._some_ids = listed([*dict.fromkeys(quoted(place.id or place.unique) for place in places)], 6)
        self.owners: dict[int, dict[int, str]] = {}
        self.errors: dict[int, Text] = {}
        self._found: set[int] = set()
        for index, member in enumerate(members):
            try:
                self.owners[index] = self._owners(member)
            except _Missing as why:
                self.errors[index] = why.args[0]
        self._storeys = {storey_key(member.storey) for member in members}
        self._strays: dict[str, list[int]] = defaultdict(list)
        for number in sorted(self.places.keys() - self._found):
            self._strays[skeleton(self.places[number].id)].append(number)

    def unmatched(self) -> list[Text]:
        places = [self.places[number] for number in sorted(self.places) if number not in self._found]
        names = [place.name for place in places]
        return [_UNMATCHED.format(count=len(names), names=listed([*map(quoted, names)], 6))] if names else []

    def near_misses(self, owner: int) -> list[int]:
        """The members of no column that may be this one, with a slip in its storey or in its id's punctuation."""
        place = self.places[owner]
        return [
            other
            for other in self._strays.get(skeleton(place.id), ())
            if (storey := storey_key(self.places[other].storey)) == storey_key(place.storey)
            or storey not in self._storeys
        ]

    def _owners(self, member: Member) -> dict[int, str]:
        owners = {}
        whole = id_key(member.id) in self._by_id
        if whole and len(member.ids) > 1:
            owners = dict.fromkeys(self._by_id[id_key(member.id)].get(self._storey_of(member), ()), "")
        # A group's own rows do not hide those of its single columns.
        for name in member.ids:
            try:
                owners |= dict.fromkeys(self._named(name, member.storey), name if len(member.ids) > 1 else "")
            except _Missing:
                if "" not in owners.values():
                    raise
        self._found.update(owners)
        return owners

    def _storey_of(self, member: Member) -> str:
        return storey_key(member.storey) if self._has_storeys else ""

    def _named(self, name: str, storey: str) -> list[int]:
        by_storey, shown = self._by_id.get(id_key(name)), quoted(name)
        if not by_storey:
            raise _Missing(_NO_FORCES.format(id=shown, ids=self._some_ids or "-"))
        shared = len(self._users[id_key(name)]) > 1
        if "" in by_storey and (shared or len(by_storey) > 1):
            raise _Missing((_SAME_NUMBER if self._numbered else _NO_STOREY).format(id=shown))
        if storey_key(storey) in by_storey:
            return by_storey[storey_key(storey)]
        if "" in by_storey or (not storey and len(by_storey) == 1 and not shared):
            return next(iter(by_storey.values()))
        storeys = listed([quoted(self.places[numbers[0]].storey) for numbers in by_storey.values()])
        raise _Missing(
            (_OTHER_STOREYS if storey else _WHICH_STOREY).format(
                id=shown, storey=quoted(storey), storeys=storeys
            )
        )
