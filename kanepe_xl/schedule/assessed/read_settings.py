"""The values of a stored workbook that hold for the whole building: factors, materials, fabrics and prices."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from kanepe_xl.catalog import quantity
from kanepe_xl.catalog.outcome import InputError
from kanepe_xl.methods.strengthening.fabrics import GENERIC, MOST_FABRICS, PROPERTIES, fabric_of, table_from
from kanepe_xl.methods.strengthening.means import FIBRES
from kanepe_xl.schedule.assessed import form, output_format
from kanepe_xl.schedule.reader import own_output
from kanepe_xl.schedule.reader.reading import Reading
from kanepe_xl.schedule.reader.table import Cell, Fault, Row, Unusable, shown
from kanepe_xl.schedule.reader.workbook import Workbook

# Each is a formula that looks its fabric up, unless it was typed over.
_OF_FABRICS = {f"{fibre}_{key}": (fibre, key) for fibre in FIBRES for key in PROPERTIES[1:]}


def stored_settings(book: Workbook, reading: Reading) -> dict[str, Any]:
    # The calculation sheet has a name for every other field.
    common = {name: form.FIELDS[name] for name in sorted(form.SHARED - {"technique", *_OF_FABRICS})}
    settings = own_output.named_values(book, replace(reading, form=replace(reading.form, fields=common)), "")
    preferred = shown(cell_named(book, output_format.PREFERRED))
    option = quantity("technique").option_named(preferred)
    settings["technique"] = option.key if option else preferred or None
    try:
        return settings | _of_fabrics(book, settings)
    except InputError as error:
        raise Unusable(str(error)) from None


def _of_fabrics(book: Workbook, names: Mapping[str, Any]) -> dict[str, Any]:
    settings: dict[str, Any] = {"fabrics": _fabrics(book)}
    table = table_from(settings["fabrics"])
    picked = {fibre: fabric_of(table, fibre, names.get(f"{fibre}_fabric")) for fibre in FIBRES}
    for fibre, fabric in picked.items():
        # Unless the engineer picked it, an office's own table may take its place.
        if fabric is fabric_of(table, fibre, None):
            settings[f"{fibre}_fabric"] = None
    for name, (fibre, key) in _OF_FABRICS.items():
        cell = cell_named(book, name)
        if not isinstance(cell, Fault) and cell != getattr(picked[fibre], key):
            settings[name] = cell
    return settings


def cell_named(book: Workbook, name: str) -> Cell | None:
    place = book.names.get(name)
    return own_output.row_at(book, place).cells.get(place.column) if place else None


def _fabrics(book: Workbook) -> list[dict[str, Any]] | None:
    """None while the table is the generic one, which has its names in both languages."""
    places = [
        [book.names.get(f"fabrics_{key}_{n}") for key in PROPERTIES] for n in range(1, MOST_FABRICS + 1)
    ]
    complete = [[place for place in row if place] for row in places if all(row)]
    if not complete:
        return None
    rows = {row.number: row for row in book.table(complete[0][0].sheet).rows}
    fabrics = []
    for cells in complete:
        row = rows.get(cells[0].row, Row(0, {}))
        values = [row.cells.get(place.column) for place in cells]
        if row.text(1) and None not in values:
            fabrics.append({"name": row.text(1), **dict(zip(PROPERTIES, values, strict=True))})
    table = table_from(fabrics)
    is_generic = len(table) == len(GENERIC) and all(
        own[1:] == generic[1:] and own.name.en in (generic.name.en, generic.name.el)
        for own, generic in zip(table, GENERIC, strict=True)
    )
    return None if is_generic else fabrics
