"""The commands ``assess`` and ``design`` as functions. What they need is imported at the first call."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Literal

from kanepe_xl._files import FileError
from kanepe_xl.catalog.outcome import InputError
from kanepe_xl.catalog.text import LANGUAGES


def assess(
    schedule: Any,
    *,
    forces: Any = None,
    cases: str | Sequence[str] = (),
    settings: Mapping[str, Any] | str | os.PathLike[str] | None = None,
    lang: Literal["el", "en"] = "el",
    sheet: str | None = None,
    flip_axial: bool = False,
    encoding: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    forces_sheet: str | None = None,
    forces_compression: Literal["positive", "negative"] | None = None,
    forces_units: str | None = None,
) -> list[dict[str, Any]]:
    """A verdict for every column of a building, and jackets for those that fail: what ``assess --json`` prints.

    ``schedule`` and ``forces`` are each a path or rows: a list of dicts, a list of lists with the header first, or a
    pandas frame. ``settings`` are the values of ``--set``, or the path of a file for ``--settings``. The other
    arguments are the command's options. A column that cannot be assessed has the status "error"; ``InputError``
    means that nothing could be done.
    """
    from kanepe_xl.schedule.assessed.office import read_office
    from kanepe_xl.schedule.assessed.run import Assessment, ForcesTable, read_building

    patterns = [cases] if isinstance(cases, str) else cases
    of_forces = {
        "cases": patterns,
        "sheet": forces_sheet,
        "compression": forces_compression,
        "units": forces_units,
    }
    of_text = {"encoding": encoding, "decimal": decimal}
    if forces is None and any(of_forces.values()):
        raise InputError("cases and the arguments named forces_… need forces.")
    table = None if forces is None else ForcesTable(forces, of_forces | of_text)
    with _refusing(lang):
        given = (
            read_office(Path(settings), lang) if isinstance(settings, str | os.PathLike) else settings or {}
        )
        building = read_building(schedule, table, given, lang, sheet=sheet, flip_axial=flip_axial, **of_text)
        return Assessment(building, lang).as_json()


def design(
    schedule: Any,
    *,
    settings: Mapping[str, Any] | None = None,
    lang: Literal["el", "en"] = "el",
    sheet: str | None = None,
    flip_axial: bool = False,
    encoding: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
) -> list[dict[str, Any]]:
    """The confinement of every row of a schedule for its target rotation: what ``design --json`` prints.

    The arguments are as for ``assess``.
    """
    from kanepe_xl.schedule.design import design_building

    with _refusing(lang):
        return design_building(
            schedule, settings, lang, sheet=sheet, flip_axial=flip_axial, encoding=encoding, decimal=decimal
        ).as_json()


@contextmanager
def _refusing(lang: str) -> Iterator[None]:
    """Every refusal as the one public exception."""
    if lang not in LANGUAGES:
        raise InputError(f"lang is {' or '.join(LANGUAGES)}, not {lang!r}.")
    try:
        yield
    except FileError as error:
        raise InputError(str(error)) from None
