"""An FRP jacket: its design for one column, a table of fabrics, and the five published examples."""

from kanepe_xl.sheets.book import Book
from kanepe_xl.templates.frp_jacket import design, example_61, examples

NAME = "frp-jacket"
ABOUT = design.ABOUT


def describe(book: Book) -> None:
    design.add_sheets(book)
    example_61.add_sheet(book)
    examples.add_rotation(book)
    examples.add_ductility(book)
    examples.add_lap(book)
    examples.add_buckling(book)
