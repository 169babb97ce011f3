"""Reads a schedule of columns from the file that an engineer keeps, or from rows in memory."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from kanepe_xl._files import FileError
from kanepe_xl.catalog import Text
from kanepe_xl.schedule.fields import Form, design_form
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.output_format import ASSESS_FORMAT_NAME
from kanepe_xl.schedule.reader.cases import tell_columns_apart
from kanepe_xl.schedule.reader.layout import header_score
from kanepe_xl.schedule.reader.memory import table_of
from kanepe_xl.schedule.reader.numbers import MARKS
from kanepe_xl.schedule.reader.other_formats import other_workbook
from kanepe_xl.schedule.reader.own_output import read_design, summary_sheet
from kanepe_xl.schedule.reader.reading import Reading
from kanepe_xl.schedule.reader.table import Unusable
from kanepe_xl.schedule.reader.text_file import read_text_file
from kanepe_xl.schedule.reader.whole import flag_light_loads, refuse_incomplete, settle_signs
from kanepe_xl.schedule.reader.workbook import BROKEN, Workbook
from kanepe_xl.schedule.reader.worksheets import from_sheets, from_table, named_sheet, tables_of
from kanepe_xl.xlsx.archive import BROKEN_XML, damaged, open_workbook

# How a zip archive and an .xls or encrypted workbook begin.
_WORKBOOK_STARTS = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
_NO_SUCH_MARK = Text(
    "The decimal mark is point or comma, not {decimal}.", "Η υποδιαστολή είναι point ή comma, όχι {decimal}."
)
_NO_SHEETS = Text(
    "it is no workbook, and so has no sheets. Leave out --sheet.",
    "δεν είναι βιβλίο εργασίας, άρα δεν έχει φύλλα. Παραλείψτε το --sheet.",
)
_CANNOT_READ = Text("it cannot be read: {cause}.", "δεν μπορεί να διαβαστεί: {cause}.")
_OF_ASSESS = Text(
    "it is a workbook of assess, which only assess reads. Give design the schedule itself.",
    "είναι βιβλίο της assess, και μόνο εκείνη το διαβάζει. Δώστε στη design τον αρχικό πίνακα.",
)
_ROWS = Text("The rows given", "Οι γραμμές που δόθηκαν")


def read_schedule(
    source: Any,
    *,
    form: Form | None = None,
    settings: Mapping[str, Any] | None = None,
    lang: str = "en",
    sheet: str | None = None,
    flip_axial: bool = False,
    encoding: str | None = None,
    decimal: str | None = None,
) -> Schedule:
    """``source`` is a path, or rows: dicts, lists under a row of headers, or a data frame.

    ``form`` is ``design``'s unless given, ``settings`` are as for ``--set``, and ``decimal`` is "point" or "comma".
    Raises ``FileError``, in ``lang``, when nothing can be done.
    """
    if decimal is not None and decimal not in MARKS:
        raise FileError(_NO_SUCH_MARK.format(decimal=decimal).of(lang))
    reading = Reading(form or design_form(), MARKS.get(decimal or ""))
    try:
        reading.take(settings or {})
    except Unusable as fault:
        raise FileError(fault.cause.of(lang)) from None
    path = Path(source) if isinstance(source, str | os.PathLike) else None
    try:
        if path and not _is_text(path):
            schedule = _from_workbook(path, sheet, reading, lang)
        elif sheet is not None:
            raise Unusable(_NO_SHEETS)
        else:
            schedule = (
                _from_text_file(path, encoding, reading) if path else from_table(table_of(source), reading)
            )
        schedule.settings |= reading.settings
        refuse_incomplete(schedule, reading)
        tell_columns_apart(schedule.members, reading.form.repeats_are_cases)
        settle_signs(schedule, flip_axial)
    except Unusable as fault:
        raise FileError(f"{path or _ROWS.of(lang)}: {fault.cause.of(lang)}") from None
    flag_light_loads(schedule)
    schedule.fields = [name for name in reading.form.fields if name in schedule.fields]
    schedule.notes = list(dict.fromkeys(schedule.notes))
    return schedule


def _is_text(path: Path) -> bool:
    """By the content, since programs give a text file any name. ``open_workbook`` explains a file that will not open."""
    try:
        with path.open("rb") as stream:
            start = stream.read(4)
    except OSError:
        return False
    return bool(start) and start not in _WORKBOOK_STARTS


def _from_text_file(path: Path, encoding: str | None, reading: Reading) -> Schedule:
    try:
        with path.open("rb") as stream:
            table = read_text_file(stream, encoding, lambda rows: header_score(rows, reading.vocabulary))
    except OSError as error:
        raise Unusable(_CANNOT_READ, cause=error.strerror or error) from error
    return from_table(table, reading)


def _from_workbook(path: Path, sheet: str | None, reading: Reading, lang: str) -> Schedule:
    if other := other_workbook(path):
        return from_sheets(
            tables_of(other, sheet and named_sheet(other, sheet), reading), other.sheets, reading
        )
    with open_workbook(path, lang) as archive:
        try:
            book = Workbook(archive)
            named = sheet and named_sheet(book, sheet)
            if reading.form.read_back and not named and (own := reading.form.read_back(book, reading)):
                return own
            if not named and ASSESS_FORMAT_NAME in book.names:
                raise Unusable(_OF_ASSESS)
            summary = summary_sheet(book)
            if summary and named in (None, summary):
                return read_design(book, reading)
            tables = tables_of(book, named, reading)
        except BROKEN as error:
            raise damaged(path, BROKEN_XML, lang) from error
    return from_sheets(tables, book.sheets, reading)
