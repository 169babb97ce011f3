"""The sheet that says how the user's files were read."""

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.assessed import output_format
from kanepe_xl.schedule.assessed.workbook.listing import across, titled
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.understood import understood_table
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book

_TAB = Text("Source", "Προέλευση")
_TITLE = Text("How the data were read", "Πώς διαβάστηκαν τα δεδομένα")


def add_source(book: Book, schedule: Schedule) -> None:
    """The notes are read back, since they still tell which sign and units the forces were given."""
    if not schedule.notes and not schedule.understood:
        return
    grid = book.add_grid(_TAB, [8, 22, 20, 9, 20, 20])
    across(book, grid.add_row(), titled(book, _TITLE), style.TITLE)
    book.put(
        grid.add_row(height=7), 1, None, style.WORKING, name=output_format.keys_name(output_format.NOTES)
    )
    for note in schedule.notes:
        across(book, grid.add_row(), note, style.FORMULA)
    book.put(grid.add_row(height=7), 1, None, style.WORKING, name=output_format.end_name(output_format.NOTES))
    for at, texts in enumerate(understood_table(schedule, book.lang) if schedule.understood else ()):
        row = grid.add_row()
        for column, text in enumerate(texts, 1):
            book.put(row, column, text, style.FORMULA if at else style.COLUMN_HEAD)
