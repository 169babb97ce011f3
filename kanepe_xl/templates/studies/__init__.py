"""The two routes to a column's confinement, compared in eight parametric studies."""

from kanepe_xl.sheets.book import Book
from kanepe_xl.templates.studies import base, sweeps

NAME = "studies"
ABOUT = base.TITLE


def describe(book: Book) -> None:
    data = base.add_sheet(book)
    for study in sweeps.STUDIES:
        study(data)
