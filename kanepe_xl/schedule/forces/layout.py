"""Which program wrote a table of forces, and which of its columns hold what, in which unit."""

import re
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces import units
from kanepe_xl.schedule.forces.headers import Header, header, shared_roles, text_of
from kanepe_xl.schedule.reader.other_formats import Line
from kanepe_xl.schedule.reader.table import Unusable, listed, quoted
from kanepe_xl.schedule.reader.units import says_no_unit
from kanepe_xl.schedule.spelling import capitals, skeleton


class Program(NamedTuple):
    """``compression`` is its sign there, or 0 if it is not known. ``depth`` is the side that is taken for h."""

    name: str
    compression: int
    symbols: dict[str, str]
    depth: str = ""


_CSI = {"P": "axial", "M3": "moment_h", "M2": "moment_b"}
ETABS = Program("ETABS", -1, _CSI, "Depth, t3")
SAP2000 = Program("SAP2000", -1, _CSI, "Depth, t3")
# The symbols of those two, in a table that someone has rearranged.
LIKE_CSI = Program("ETABS/SAP2000", 0, _CSI, "Depth, t3")
ROBOT = Program("Robot", 1, {"FX": "axial", "MY": "moment_h", "MZ": "moment_b"}, "HZ")
PLAIN = Program("", 1, {"P": "axial", **{name: name for name in units.BASES}})

_DEMANDS = ({"moment_h", "moment_b"}, {"theta_d_h", "theta_d_b"}, {"theta_d"})
TEXT_ROLES = (
    "storey",
    "id",
    "unique",
    "case",
    "case_type",
    "step_type",
    "step",
    "mode",
    "station",
    "HY",
    "HZ",
)
STARTS_AS_NUMBER = re.compile(r"\s*'?[-+−–]?\s?[.,]?[0-9]")
_LIKE_A_FORCE = re.compile(
    capitals(r"[NMPθ][XYZBH123D]{0,2}|(MOMENT|AXIAL|THETA|ROTATION|ροπ|αξονικ|στροφ).*|(MEd|MSd).?")
)
_NO_UNIT = ("TEXT", "UNITLESS")

_NO_HEADER = Text(
    "it has no table of forces. It needs a header row with id, axial, and moment_h and moment_b or theta_d; or the "
    "table Element Forces of ETABS or SAP2000, exported to Excel; or Robot's table of forces.",
    "δεν έχει πίνακα εντατικών μεγεθών. Χρειάζεται επικεφαλίδες id, axial, και moment_h και moment_b ή theta_d· ή τον "
    "πίνακα Element Forces του ETABS ή του SAP2000, σε Excel· ή τον πίνακα δυνάμεων του Robot.",
)
_NOT_COLUMNS = Text(
    "its table, {title}, does not hold the forces of columns. Export Element Forces - Columns (in SAP2000, Frames).",
    "ο πίνακάς του, {title}, δεν έχει εντατικά μεγέθη υποστυλωμάτων. Εξαγάγετε τον Element Forces - Columns "
    "(στο SAP2000, Frames).",
)
_LACKS = Text(
    "row {row} has no header for {names}. Its headers: {headers}.",
    "η γραμμή {row} δεν έχει επικεφαλίδα για {names}. Οι επικεφαλίδες της: {headers}.",
)
_DEMAND = Text(
    "the demand is one of: moment_h and moment_b; theta_d_h and theta_d_b; theta_d. The table has {names}. "
    "Give 0 for a direction without demand.",
    "η απαίτηση είναι ένα από τα: moment_h και moment_b· theta_d_h και theta_d_b· theta_d. Ο πίνακας έχει {names}. "
    "Δώστε 0 σε διεύθυνση χωρίς απαίτηση.",
)
_UNCLEAR = Text(
    "column {column}, {header}, may hold a force, but it is not clear which. Name it axial, moment_h (the load "
    "parallel to h), moment_b, theta_d, theta_d_h or theta_d_b, or remove it.",
    "η στήλη {column}, {header}, ίσως έχει εντατικό μέγεθος, αλλά δεν φαίνεται ποιο. Ονομάστε την axial, moment_h "
    "(φόρτιση παράλληλη στο h), moment_b, theta_d, theta_d_h ή theta_d_b, ή αφαιρέστε την.",
)
_TWICE = Text(
    "two columns give {name}: {headers}. Keep one, or mark them as max and min, or top and bottom.",
    "δύο στήλες δίνουν το {name}: {headers}. Κρατήστε τη μία, ή σημειώστε τις ως max και min, ή άνω και κάτω.",
)
_UNITS_COLUMN = Text(
    "it has a column of units, {header}. Put each unit in its header instead, as N (kN).",
    "έχει στήλη μονάδων, {header}. Γράψτε κάθε μονάδα στην επικεφαλίδα της, όπως N (kN).",
)
_UNKNOWN_UNIT = Text(
    "in the header {header}, {unit} is not a unit that converts to {base}.",
    "στην επικεφαλίδα {header}, το {unit} δεν είναι μονάδα που μετατρέπεται σε {base}.",
)
_NO_UNIT_GIVEN = Text(
    "the header {header} has no unit{why}. Add it to the header, or give the file's units, as --forces-units kN,m.",
    "η επικεφαλίδα {header} δεν έχει μονάδα{why}. Γράψτε την εκεί ή δώστε τις μονάδες του αρχείου, όπως "
    "--forces-units kN,m.",
)
_ELSEWHERE = Text(", and the table names {unit} elsewhere", ", ενώ ο πίνακας αναφέρει αλλού {unit}")
_OTHER_UNIT = Text(
    "the header {header} disagrees with --forces-units. Leave that out.",
    "η επικεφαλίδα {header} δεν συμφωνεί με το --forces-units. Παραλείψτε το.",
)


class Value(NamedTuple):
    """A column of numbers. ``stated`` is whether the file or the user named its unit."""

    name: str
    at: int
    header: str
    unit: str
    stated: bool


@dataclass
class Layout:
    """The header of a table. ``rows`` are its lines, units included, and ``above`` the lines before them."""

    above: list[Line]
    rows: list[Line]
    below: list[Line]

    def __post_init__(self) -> None:
        self.texts = _header_texts(self.rows)
        self.headers = {at: found for at, text in enumerate(self.texts) if (found := header(text))}
        # Robot keeps several roles in one cell.
        self.shared = next(((at, r) for at, text in enumerate(self.texts) if (r := shared_roles(text))), None)
        if self.shared:
            self.headers.pop(self.shared[0], None)
        self.roles = {found.role for found in self.headers.values()} | set(
            self.shared[1] if self.shared else ()
        )
        titles = (text_of(cells[0]) for _, cells in self.above)
        self.title = next((text[6:].strip(' "') for text in titles if text.startswith("TABLE:")), "")
        self.program = self._program()
        self.given = {self.program.symbols[role] for role in self.roles & set(self.program.symbols)}

    def _program(self) -> Program:
        words = set(map(skeleton, self.texts))
        if {"FX", "MY"} <= self.roles or {"FX", "MZ"} <= self.roles:
            return (
                ROBOT if self.shared or ({"NODE", "CASE"} <= words and words & {"BAR", "MEMBER"}) else PLAIN
            )
        if "P" not in self.roles or not self.roles & {"M2", "M3"}:
            return PLAIN
        exported = words & {"OUTPUTCASE", "LOADCASECOMBO"} or (
            words & {"LOAD", "COMBO"} and "station" in self.roles
        )
        if not (self.title or exported):
            return LIKE_CSI
        return ETABS if "STORY" in words else SAP2000 if "FRAME" in words else LIKE_CSI

    def column_of(self, role: str) -> int | None:
        found = [(each.rank, at) for at, each in self.headers.items() if each.role == role]
        return min(found)[1] if found else None

    @property
    def is_of_columns(self) -> bool:
        title = self.title.upper()
        named = not title or ("FORCES" in title and ("COLUMN" in title or "FRAME" in title))
        return self.program == PLAIN or (named and "other_member" not in self.roles)

    @property
    def holds_combinations_only(self) -> bool:
        """ETABS' design forces."""
        return self.program == ETABS and "COMBO" in map(skeleton, self.texts)

    @property
    def merit(self) -> tuple[bool, bool, bool, int]:
        """Of a workbook's tables, the one with the most is read."""
        whole = self.is_of_columns and "axial" in self.given and len(self.given) > 1
        exported = whole and self.program != PLAIN
        return whole, exported, exported and not self.holds_combinations_only, 0 if whole else len(self.roles)

    @property
    def unused(self) -> list[str]:
        used = {self.column_of(role) for role in TEXT_ROLES}
        used |= {at for at, found in self.headers.items() if found.role in self.program.symbols}
        return [text for at, text in enumerate(self.texts) if text and at not in used]

    def values(self, named: dict[str, str], remarks: str) -> list[Value]:
        """The columns of numbers. ``named`` has the user's unit for a base unit. Raises ``Unusable``."""
        self._check_columns()
        taken = {at: found for at, found in self.headers.items() if found.role in self.program.symbols}
        seen: dict[tuple[str, str], int] = {}
        for at, found in taken.items():
            name = self.program.symbols[found.role]
            if (first := seen.setdefault((name, found.qualifier), at)) != at:
                both = listed([quoted(self.texts[first]), quoted(self.texts[at])])
                raise Unusable(_TWICE.format(name=name, headers=both))
        values = [self._value(at, found, named) for at, found in taken.items()]
        for value in values:
            self.require_unit(value, " ".join(text_of(cell) for _, cells in self.above for cell in cells))
            self.require_unit(value, remarks)
            self.require_unit(value, " ".join(f"({other.unit})" for other in values))
        return values

    def require_unit(self, value: Value, text: str) -> None:
        """A plain table is in kN, kNm and rad, unless some ``text`` in it suggests otherwise."""
        if value.stated:
            return
        bases = ["rad"] if value.unit == "rad" else ["kN", "kNm"]
        if foreign := [unit for base in bases for unit in units.foreign_units(text, base)]:
            why = _ELSEWHERE.format(unit=quoted(foreign[0]))
            raise Unusable(_NO_UNIT_GIVEN.format(header=quoted(value.header), why=why))

    def _value(self, at: int, found: Header, named: dict[str, str]) -> Value:
        name, text = self.program.symbols[found.role], self.texts[at]
        base = units.BASES[name]
        unit = "" if says_no_unit(found.unit) else found.unit
        if unit and not units.factor(unit, base):
            raise Unusable(_UNKNOWN_UNIT.format(header=quoted(text), unit=quoted(unit), base=base))
        if unit and base in named and units.factor(unit, base) != units.factor(named[base], base):
            raise Unusable(_OTHER_UNIT.format(header=quoted(text)))
        unit = unit or named.get(base, "")
        if not unit and self.program != PLAIN:
            raise Unusable(_NO_UNIT_GIVEN.format(header=quoted(text), why=""))
        return Value(name, at, text, unit or base, bool(unit))

    def _check_columns(self) -> None:
        if not self.is_of_columns:
            other = self.column_of("other_member") or 0
            raise Unusable(_NOT_COLUMNS.format(title=quoted(self.title or self.texts[other])))
        if self.program == PLAIN:
            self._check_plain()
        needed = {"axial": "axial"} if self.program == PLAIN else self.program.symbols
        missing = [symbol for symbol, name in needed.items() if name not in self.given]
        missing += [] if self.roles & {"id", "unique"} else ["id"]
        missing += [] if "case" in self.roles or self.program in (PLAIN, LIKE_CSI) else ["case"]
        if missing:
            headers = listed([quoted(text) for text in self.texts if text])
            raise Unusable(_LACKS.format(row=self.rows[0][0], names=listed(missing), headers=headers))
        if self.given - {"axial"} not in _DEMANDS:
            raise Unusable(_DEMAND.format(names=listed(sorted(self.given))))

    def _check_plain(self) -> None:
        """No column that a person would take for a force is passed over."""
        if (at := self.column_of("units")) is not None:
            raise Unusable(_UNITS_COLUMN.format(header=quoted(self.texts[at])))
        taken = {at for at, found in self.headers.items() if found.role in PLAIN.symbols}
        for at, text in enumerate([*self.texts, ""]):
            if at in taken or (at in self.headers and self.headers[at].role in TEXT_ROLES):
                continue
            if words := re.findall(r"[^\W_]+", text):
                named = words[0] not in "νρμ" and _LIKE_A_FORCE.fullmatch(capitals(words[0]))
                doubtful = bool(named or (len(words) > 1 and units.factor(words[-1], "kNm")))
            else:  # It may lie under a merged header.
                filled = any(at < len(cells) and is_number(cells[at]) for _, cells in self.below)
                doubtful = at - 1 in taken and filled
            if doubtful:
                raise Unusable(_UNCLEAR.format(column=get_column_letter(at + 1), header=quoted(text)))


def is_number(cell: object) -> bool:
    return bool(STARTS_AS_NUMBER.match(text_of(cell)))


def header_score(head: list[Line]) -> int:
    return max((role_count(cells) for _, cells in head), default=0)


def role_count(cells: list[object]) -> int:
    texts = [
        text_of(cell) for cell in cells[:200] if (cell != "" and not is_number(cell)) or "/" in str(cell)
    ]
    roles = {found.role for found in map(header, texts) if found}
    return len(roles.union(*map(shared_roles, texts)))


def find_layout(head: list[Line]) -> Layout | None:
    """The header is the first line with the most roles, with the lines of units and sub-headers under it."""
    counts = [role_count(cells) for _, cells in head]
    if max(counts, default=0) < 2:
        return None
    start = next(at for at, count in enumerate(counts) if count >= min(3, max(counts)))
    end = start + 1
    while end < min(len(head), start + 3) and _continues_header(head[start][1], head[end][1]):
        end += 1
    return Layout(head[:start], head[start:end], head[end:])


def no_header() -> Unusable:
    return Unusable(_NO_HEADER)


def _continues_header(first: list[object], cells: list[object]) -> bool:
    if any(map(is_number, cells)):
        return False
    pairs = zip_longest(map(text_of, first), cells, fillvalue="")
    found = [header(above) for above, cell in pairs if _addition(above, cell)]
    roles = [each.role if each else "" for each in found]
    return "id" not in roles and (len(roles) > 1 or any(role in PLAIN.symbols for role in roles))


def _addition(above: str, cell: object) -> str:
    text = text_of(cell)
    return "" if text == above or says_no_unit(text) or skeleton(text) in _NO_UNIT else text


def _header_texts(rows: list[Line]) -> list[str]:
    texts = [text_of(cell) for cell in rows[0][1]]
    for _, cells in rows[1:]:
        # A merged header is stored in its first cell only.
        spread = list(texts) + [""] * (len(cells) - len(texts))
        for at, cell in enumerate(cells):
            if at and not spread[at] and text_of(cell) and text_of(cells[at - 1]):
                spread[at] = spread[at - 1]
        texts = [
            f"{above} {_addition(above, cell)}".strip()
            for above, cell in zip_longest(spread, cells, fillvalue="")
        ]
    return texts
