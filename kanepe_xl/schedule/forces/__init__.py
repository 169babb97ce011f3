"""Reads a table of forces, as ETABS, SAP2000 or Robot export it or as an office types it, for a schedule."""

import os
import re
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Any

import numpy as np

from kanepe_xl._files import FileError
from kanepe_xl.catalog import Text
from kanepe_xl.catalog.text import folded
from kanepe_xl.schedule.forces.account import account
from kanepe_xl.schedule.forces.cases import cases_of, chosen
from kanepe_xl.schedule.forces.envelopes import envelopes
from kanepe_xl.schedule.forces.join import Join
from kanepe_xl.schedule.forces.layout import (
    PLAIN,
    ROBOT,
    SAP2000,
    Layout,
    find_layout,
    header_score,
    no_header,
)
from kanepe_xl.schedule.forces.records import Records
from kanepe_xl.schedule.forces.result import Forces, check_signs, gathered
from kanepe_xl.schedule.forces.sections import analysed_sides
from kanepe_xl.schedule.forces.sources import Source, file_sources, memory_source
from kanepe_xl.schedule.forces.units import factor
from kanepe_xl.schedule.model import Member
from kanepe_xl.schedule.names import storey_key
from kanepe_xl.schedule.reader.numbers import MARKS
from kanepe_xl.schedule.reader.stated_units import is_sentence, other_unit_of_forces
from kanepe_xl.schedule.reader.table import Unusable, listed, quoted

__all__ = ["Forces", "read_forces"]

_SIGNS = {"positive": 1, "negative": -1}
_IN_MEMORY = Text("The forces", "Τα εντατικά μεγέθη")
_NOT_AN_OPTION = Text("{flag} is {options}, not {typed}.", "το {flag} είναι {options}, όχι {typed}.")
_NO_SHEET = Text(
    "it has no sheet {name}. Its sheets: {names}.", "δεν έχει φύλλο {name}. Τα φύλλα του: {names}."
)
_SEVERAL = Text(
    "several of its tables hold forces: {names}. Name a sheet with --forces-sheet, or keep one table.",
    "πολλοί πίνακές του έχουν εντατικά μεγέθη: {names}. Δώστε φύλλο με --forces-sheet ή κρατήστε έναν πίνακα.",
)
_NO_ROWS = Text("it has no rows under its header.", "δεν έχει γραμμές κάτω από την επικεφαλίδα.")
_WHICH_SIGN = Text(
    "it has the symbols of ETABS or SAP2000 but not their layout, so the sign of P is not known. Add "
    "--forces-compression negative if it is as they give it, or else --forces-compression positive.",
    "έχει τα σύμβολα του ETABS ή του SAP2000 αλλά όχι τη διάταξή τους, άρα το πρόσημο του P δεν είναι γνωστό. Δώστε "
    "--forces-compression negative αν είναι όπως το δίνουν, αλλιώς --forces-compression positive.",
)


def read_forces(
    source: Any,
    members: Sequence[Member],
    *,
    cases: Sequence[str] = (),
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    compression: str | None = None,
    units: str | None = None,
    progress: Callable[[int], None] | None = None,
    lang: str = "en",
) -> Forces:
    """The load cases of ``members``, one for each column, from a path or from rows. Raises ``FileError``.

    ``cases`` are patterns, in place of the combinations. ``compression`` is "positive" or "negative", and
    ``units`` such as "kN,m" stand in for those that the table lacks. ``progress`` gets the count of each batch of rows.
    """
    is_path = isinstance(source, str | os.PathLike)
    storeys = {storey_key(member.storey) for member in members} - {""}
    notes: list[Text] = []
    try:
        sign, named = _option("--forces-compression", compression, _SIGNS), _named_units(units)
        records = Records(_option("--decimal", decimal, MARKS), storeys, progress)
        opened: AbstractContextManager[list[Source]] = (
            file_sources(Path(source), encoding, header_score, notes, lang)
            if is_path
            else nullcontext([memory_source(source)])
        )
        with opened as sources:
            tables = _tables(sources, sheet, storeys)
            layout = tables[0][1]
            noted = _units_noted(sources) if layout.program == PLAIN and len(sources) > 1 else ""
            values = [each.values(named, f"{table.name} {table.remarks} {noted}") for table, each in tables]
            if not (sign := sign or layout.program.compression):
                raise Unusable(_WHICH_SIGN)
            for (table, its_layout), its_values in zip(tables, values, strict=True):
                records.read(table, its_layout, its_values)
            if not records.numbers:
                raise Unusable(_NO_ROWS)
            join = Join(records.places(), members, layout.program in (SAP2000, ROBOT))
            sides = analysed_sides(join.places, layout, sources)
        sheets = [table.name for table, _ in tables if len(sources) > 1 and table.name]
        notes += account(layout, values[0], sheets, len(records.numbers), sign) + records.notes
        found = cases_of(records.labels(), layout)
        taken = chosen(found, [cases] if isinstance(cases, str) else cases, notes)
        owners = np.array(join.owner_of, np.intp)[records.coded("place")]
        loads = envelopes(records, owners, found, taken, layout, sign)
        forces = gathered(loads, join, members, sides, layout.program != PLAIN, notes + join.unmatched())
        if compression is None:
            check_signs(forces, layout.program, sign)
    except Unusable as fault:
        name = source if is_path else _IN_MEMORY.of(lang)
        raise FileError(f"{name}: {fault.cause.of(lang)}") from None
    return forces


def _units_noted(sources: list[Source]) -> str:
    """Those that a sentence on any sheet gives to the forces."""
    rows = (cells for source in sources if not source.hidden for _, cells in source.head)
    texts = (
        cell
        for cells in rows
        for cell in cells
        if type(cell) is str and is_sentence(cell, len(cells) - cells.count(""))
    )
    return " ".join(filter(None, map(other_unit_of_forces, texts)))


def _option(flag: str, typed: str | None, options: dict[str, Any]) -> Any:
    if typed is not None and typed not in options:
        raise Unusable(_NOT_AN_OPTION.format(flag=flag, options="/".join(options), typed=quoted(typed)))
    return options.get(typed or "")


def _named_units(typed: str | None) -> dict[str, str]:
    """A force and a length, as ETABS and SAP2000 name a system of units."""
    if typed is None:
        return {}
    force, length, *_ = *re.split(r"[\s,;-]+", typed.strip()), ""
    if not (factor(force, "kN") and factor(length, "m")):
        options = Text("a force and a length, as kN,m", "δύναμη και μήκος, όπως kN,m")
        raise Unusable(_NOT_AN_OPTION.format(flag="--forces-units", options=options, typed=quoted(typed)))
    return {"kN": force, "kNm": f"{force}-{length}"}


def _tables(sources: list[Source], sheet: str | None, storeys: set[str]) -> list[tuple[Source, Layout]]:
    """The table to read, or a sheet for each storey. A hidden sheet gives way to a visible one as good."""
    if sheet is not None:
        names = listed([quoted(source.name) for source in sources if source.name]) or "-"
        sources = [source for source in sources if source.name and folded(source.name) == folded(sheet)]
        if not sources:
            raise Unusable(_NO_SHEET.format(name=quoted(sheet), names=names))
    tables = [(source, layout) for source in sources if (layout := find_layout(source.head))]
    if not tables:
        raise no_header()
    best = max((layout.merit, not source.hidden) for source, layout in tables)
    tables = [(source, layout) for source, layout in tables if (layout.merit, not source.hidden) == best]
    first = tables[0][1]
    by_storey = all(
        layout.program == PLAIN and layout.roles == first.roles and storey_key(source.name) in storeys
        for source, layout in tables
    )
    if len(tables) > 1 and first.merit[0] and not by_storey:
        names = listed([quoted(source.name or layout.title) for source, layout in tables])
        raise Unusable(_SEVERAL.format(names=names))
    return tables if by_storey else tables[:1]
