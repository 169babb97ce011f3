"""The sides of the analysed sections, where an export has them: they show which moment belongs to h."""

import math
from collections.abc import Iterator

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces import units
from kanepe_xl.schedule.forces.headers import text_of
from kanepe_xl.schedule.forces.layout import ETABS, ROBOT, SAP2000, Layout
from kanepe_xl.schedule.forces.records import Place
from kanepe_xl.schedule.forces.sources import Source
from kanepe_xl.schedule.model import Member
from kanepe_xl.schedule.names import id_key, storey_key
from kanepe_xl.schedule.spelling import skeleton

Sides = tuple[float, float]  # width and depth, mm

_ASSIGNED = ("SECTIONPROPERTY", "ANALYSISSECTION", "ANALSECT")
_TOLERANCE = 0.02

_TURNED = Text(
    "The model's section is {width:g} wide and {depth:g} deep, so its depth is this column's b: the two moments "
    "were exchanged.",
    "Η διατομή του προσομοιώματος έχει πλάτος {width:g} και ύψος {depth:g}, άρα το ύψος της είναι το b του "
    "υποστυλώματος: οι δύο ροπές αντιμετατέθηκαν.",
)
_OTHER_SECTION = Text(
    "The model's section is {width:g} wide and {depth:g} deep, which is not this column's b and h. Check that the "
    "forces are this column's, and the direction of each moment.",
    "Η διατομή του προσομοιώματος έχει πλάτος {width:g} και ύψος {depth:g}, που δεν είναι τα b και h του "
    "υποστυλώματος. Ελέγξτε ότι τα εντατικά μεγέθη είναι δικά του, και τη διεύθυνση κάθε ροπής.",
)


def analysed_sides(places: dict[int, Place], layout: Layout, sources: list[Source]) -> dict[int, Sides]:
    """For those of the ``places`` whose section the export gives."""
    if layout.program == ROBOT:
        named = [
            layout.headers[at].unit for role in ("HY", "HZ") if (at := layout.column_of(role)) is not None
        ]
        found = {n: _sides((p.width, p.depth), named) for n, p in places.items() if len(named) == 2}
    elif layout.program in (ETABS, SAP2000):
        defined = {
            name: _sides(sides, unit[1:])
            for (name, *sides), unit in _rows(
                sources, ("NAME", "SECTIONNAME"), ("WIDTH", "T2"), ("DEPTH", "T3")
            )
        }
        storey = [("STORY",)] if layout.program == ETABS else []
        assigned = {
            (storey_key("".join(storeys)), id_key(name)): section
            for (name, section, *storeys), _ in _rows(sources, ("LABEL", "FRAME"), _ASSIGNED, *storey)
        }
        found = {
            n: defined.get(assigned.get((storey_key(p.storey), id_key(p.id)), "")) for n, p in places.items()
        }
    else:
        found = {}
    return {number: sides for number, sides in found.items() if sides}


def compared(member: Member, sides: Sides | None) -> tuple[bool, Text | None]:
    """Whether the model has the column's section turned, and a warning if the two are not the same."""
    b, h = member.values.get("b"), member.values.get("h")
    if (
        sides is None
        or not isinstance(b, int | float)
        or not isinstance(h, int | float)
        or _alike(sides, (b, h))
    ):
        return False, None
    turned = _alike(sides, (h, b))
    return turned, (_TURNED if turned else _OTHER_SECTION).format(width=sides[0], depth=sides[1])


def _alike(one: Sides, other: Sides) -> bool:
    return all(math.isclose(a, b, rel_tol=_TOLERANCE) for a, b in zip(one, other, strict=True))


def _sides(texts: tuple[str, ...] | list[str], named: list[str]) -> Sides | None:
    try:
        width, depth = (
            float(text.replace(",", ".")) * 1000 * (units.factor(unit, "m") or math.nan)
            for text, unit in zip(texts, named, strict=True)
        )
    except ValueError:
        return None
    return (width, depth) if 0 < width * depth < math.inf else None


def _rows(sources: list[Source], *wanted: tuple[str, ...]) -> Iterator[tuple[list[str], list[str]]]:
    """Those cells, and their units, of each row of the frame tables that have one of each group of headers."""
    for source in sources:
        if len(source.head) < 3 or not skeleton(text_of(source.head[0][1][0])).startswith("TABLEFRAME"):
            continue
        (_, headers), (_, below) = source.head[1:3]
        names = [skeleton(text_of(cell)) for cell in headers]
        columns = [names.index(found[0]) for group in wanted if (found := [n for n in group if n in names])]
        if len(columns) == len(wanted):
            for number, cells in source.lines():
                if number > source.head[1][0]:
                    yield _picked(cells, columns), _picked(below, columns)


def _picked(cells: list[object], columns: list[int]) -> list[str]:
    return [text_of(cells[at]) if at < len(cells) else "" for at in columns]
