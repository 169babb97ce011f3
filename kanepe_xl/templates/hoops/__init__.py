"""Hoops: what an existing column can do with its own, those of a new column, and three models of the core."""

from kanepe_xl.catalog import Text
from kanepe_xl.sheets.book import Book
from kanepe_xl.templates.hoops import assessment, models, new_column

NAME = "hoops"
ABOUT = Text(
    "Hoops, ductility and the assessment of an existing column",
    "Συνδετήρες, πλαστιμότητα και αποτίμηση υφιστάμενου υποστυλώματος",
)


def describe(book: Book) -> None:
    book.title = book.say(ABOUT)
    assessment.add_sheet(book)
    models.add_sheet(book, new_column.add_sheet(book))
