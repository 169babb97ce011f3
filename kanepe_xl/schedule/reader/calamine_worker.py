"""Run as a script: reads the workbook on standard input through calamine, and pickles what it finds.

On a damaged file, or on two cells that lie very far apart, calamine ends its process instead of raising.
So it gets a process of its own, which imports nothing of this package.
"""

import pickle
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

_MOST_MEMORY = 4 << 30
_CELLS_AT_ONCE = 4000


def _filled_rows(sheet: CalamineSheet) -> Iterator[tuple[int, list[Any]]]:
    """Numbered from 1 and starting at column A. calamine yields the empty rows above, but no empty columns."""
    if sheet.start is None:
        return
    margin = [""] * sheet.start[1]
    for number, row in enumerate(sheet.iter_rows(), 1):
        if row.count("") < len(row):
            yield number, margin + row


def _heads(book: CalamineWorkbook, rows: int) -> Iterator[object]:
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            head = list(islice(_filled_rows(book.get_sheet_by_name(about.name)), rows))
            yield about.name, about.visible != SheetVisibleEnum.Visible, head


def _whole(book: CalamineWorkbook, name: str) -> Iterator[object]:
    sheet = book.get_sheet_by_name(name)
    yield sheet.merged_cell_ranges or []
    rows = _filled_rows(sheet)
    while batch := list(islice(rows, 1 + _CELLS_AT_ONCE // (1 + sheet.total_width))):
        yield batch


def main(request: str, detail: str) -> None:
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    try:
        book = CalamineWorkbook.from_filelike(sys.stdin.buffer)
    except PasswordError:
        pickle.dump("protected", sys.stdout.buffer)
        return
    for found in _heads(book, int(detail)) if request == "heads" else _whole(book, detail):
        pickle.dump(found, sys.stdout.buffer)
    pickle.dump(None, sys.stdout.buffer)


if __name__ == "__main__":
    main(*sys.argv[1:])
