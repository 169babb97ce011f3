"""Values that a title block, a caption or a footnote states for many rows, such as "Σκυρόδεμα: B225"."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.text import folded
from kanepe_xl.schedule.reader import notations, units
from kanepe_xl.schedule.reader.aliases import SIDE_OR_HEIGHT, STRAPS_OR_HOOPS, TAGS
from kanepe_xl.schedule.reader.headers import Header, gives
from kanepe_xl.schedule.reader.layout import FEWEST_HEADERS, header_count
from kanepe_xl.schedule.reader.notations import YEAR, Values
from kanepe_xl.schedule.reader.reading import Reading
from kanepe_xl.schedule.reader.table import Cell, Row, Unreadable, quoted, shown
from kanepe_xl.schedule.spelling import capitals

_CLAUSES = re.compile(r"[;\n|·•]|,\s|\s[-–—/]\s|\s{2,}|\.\s+(?=[^\W\d]{4})|\s\((?=[^()]*[:=])")
_GRADE = re.compile(
    r"(?<![\w/])(?:C ?[0-9]{2}/[0-9]{2}|BN? ?(?:120|150|160|225|250|300|350|450)|S ?(?:220|400|500)S?|B ?500[ABC]"
    r"|ST(?:AHL)?[ .]{0,2}(?:IV|I{1,3})[AB]?)(?![\w])"
)
_BUILT = re.compile(r"κατασκευ|ανεγερ|αδεια|χτιστ|κτιστ|οικοδομ|πολυκατοικ|built|construct|permit")
# Beside an old year, these too date the building.
_OLD = re.compile(r"κτ[ιη]ρι|κατοικι|σχολει|μελετη|building|designed|\b(?:προ|πριν|pre|before)\b")
_EXAMPLE = re.compile(r"π\.χ\.|e\.g\.")
_OF_HOOPS = re.compile(r"συνδετ|συνδ\.|hoop|stirrup")
_OF_NEW_WORK = re.compile(
    r"\bνε[οαω]|μανδυ|ενισχυσησ|ελασμ|γωνιακ|εκτοξευ|\bnew\b|jacket|strap|δοκ[οω]|πλακ|beam|slab"
)
_SOURCE = Text("{typed} in {address}", "{typed} στο {address}")
_LONGEST, _TALLEST, _LONGEST_NAME = 500, 15, 4


class Statement(NamedTuple):
    """``values`` is empty if what it says of ``name`` cannot be used. That needs no warning if it ``is_aside``."""

    name: str
    values: Values
    source: Text
    is_aside: bool = False


def statements_in(row: Row, reading: Reading) -> list[Statement]:
    found: list[Statement] = []
    numbers, taken = sorted(row.cells), 0
    is_header = header_count(row, reading.vocabulary) >= FEWEST_HEADERS
    for at, number in enumerate(numbers):
        text = row.text(number)
        if number == taken or not isinstance(row.cells[number], str) or len(text) > _LONGEST:
            continue
        header = _header(text.rstrip(":= "), reading)
        after = next((n for n in numbers[at + 1 : at + 8] if row.text(n) not in ("", "=", ":")), 0)
        if header and after and not reading.vocabulary.header(row.text(after)):
            source = _SOURCE.format(typed=quoted(f"{text} {row.text(after)}"), address=row.address(number))
            stated = _stated(header, row.cells[after], text, source, reading)
            if stated.values or (text[-1] in ":=" and not is_header):
                found.append(stated)
                taken = after
        elif not header:
            found += statements_of(text, row.address(number), reading)
    return found


def statements_of(text: str, address: str, reading: Reading) -> Iterator[Statement]:
    for clause in (
        () if _EXAMPLE.search(text) else filter(None, (each.strip(" .") for each in _CLAUSES.split(text)))
    ):
        source, said = _SOURCE.format(typed=quoted(clause), address=address), folded(clause)
        named = _named(clause, source, reading)
        if named and named.values:
            yield named
            continue
        grades = [] if _OF_NEW_WORK.search(said) else _GRADE.findall(capitals(clause))
        for grade in grades:
            is_concrete = grade[0] == "C" or notations.old_concrete(grade)
            name = "concrete" if is_concrete else "hoop_steel" if _OF_HOOPS.search(said) else "steel"
            if gives(name)[0] in reading.form.fields:
                yield _stated(Header(name, name), grade, clause, source, reading)
        if (year := notations.year(capitals(clause))) and year <= 1985:
            is_built = bool(_BUILT.search(said) or _OLD.search(said))
            yield Statement("pre_1985", {YEAR: year} if is_built else {}, source, not is_built)
        elif named and not grades:
            yield named


def _named(clause: str, source: Text, reading: Reading) -> Statement | None:
    """From "name: value" or, if the value is sound, "name value"."""
    parts = re.split(r"\s*[:=]\s*", clause)
    if len(parts) > 1:
        header = _header(parts[-2], reading)
        value = parts[-1] if "(" in parts[-1] else parts[-1].rstrip(")")
        return _stated(header, value, parts[-2], source, reading) if header and value else None
    words = clause.split()
    for cut in range(min(_LONGEST_NAME, len(words) - 1), 0, -1):
        name = " ".join(words[:cut])
        header = _header(name, reading) if len(name) > _LONGEST_NAME else None
        if header and (stated := _stated(header, " ".join(words[cut:]), name, source, reading)).values:
            return stated
    return None


def _header(text: str, reading: Reading) -> Header | None:
    found = reading.vocabulary.header(text)
    if found is None or found.name in (*TAGS, STRAPS_OR_HOOPS):
        return None
    return found._replace(name="height") if found.name == SIDE_OR_HEIGHT and found.word != "h" else found


def _stated(header: Header, cell: Cell, name: str, source: Text, reading: Reading) -> Statement:
    values: Values = {}
    with suppress(Unreadable):
        base = reading.vocabulary.base_unit(header.name)
        if header.name != SIDE_OR_HEIGHT and (not header.unit or units.factor(header.unit, base)):
            values = reading.value(
                header, cell, "," if re.search(",[0-9]{1,2}(?![0-9])", shown(cell)) else None
            )
    year, height = values.get(YEAR, 0), values.get("height", 0)
    # A title's year may be this study's, and its height the building's.
    if isinstance(year, str) or (year > 1985 and not _BUILT.search(folded(name))) or float(height) > _TALLEST:
        values = {}
    if "height" in values and capitals(header.word) == capitals("ύψος"):
        values = {}
    return Statement(gives(header.name.partition(" or ")[0])[0], values, source, isinstance(year, float))
