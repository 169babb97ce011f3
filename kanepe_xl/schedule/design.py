"""``design`` from a schedule to its results and its workbook. Nothing here prints."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from kanepe_xl._files import atomic_output
from kanepe_xl.schedule.building import Building
from kanepe_xl.schedule.reader import read_schedule


def design_building(
    source: Any, settings: Mapping[str, Any] | None = None, lang: str = "el", **reading: Any
) -> Building:
    """``source`` and ``reading`` are those of ``read_schedule``, and ``settings`` those of ``--set``."""
    return Building(read_schedule(source, settings=settings, lang=lang, **reading), lang)


def write_building(
    building: Building,
    path: Path,
    edition: str = "plain",
    sheet_per_column: bool = False,
    progress: Callable[[int], None] = lambda rows: None,
    first_pages: bool = False,
) -> None:
    from kanepe_xl.xlsx.writer import write_book  # Results alone do not need the writer.

    if edition != building.book.edition:
        building = Building(building.schedule, building.book.lang, edition)
    with atomic_output(path) as stream:
        building.add_sheets(sheet_per_column, first_pages)
        write_book(building.book, stream, progress)
