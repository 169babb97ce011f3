"""A sheet that is described once, and then typed over for each column."""

from functools import cache

from kanepe_xl.sheets.book import Book


@cache
def described(add):
    book = Book("en")
    add(book)
    return book


def typed(add, prefix, column):
    """Returns the named values, and all the text. Every case types over the same cells."""
    book = described(add)
    for name, value in (column | {"fck": None, "fyk": None, "height": None}).items():
        shown = ("no", "yes")[value] if isinstance(value, bool) else value
        book.names[None, prefix + name].content = shown
    book.values.clear()
    book.calculate()
    named = {name.removeprefix(prefix): book.values[cell.ref] for (_, name), cell in book.names.items()}
    return named, " ".join(value for value in book.values.values() if isinstance(value, str))
