"""The starter: an empty sheet to work on, with every function embedded and listed."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any, BinaryIO
from zipfile import ZipFile

from kanepe_xl._version import __version__
from kanepe_xl.catalog import Function, Text
from kanepe_xl.catalog.arguments import Parameter
from kanepe_xl.catalog.function import CHECK, ON_SCHEDULES
from kanepe_xl.expression.nodes import Expr, SheetFunction
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.share.embedding import embed
from kanepe_xl.share.functions import CHECK_HELP, EMBEDDABLE
from kanepe_xl.share.package import Package
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Grid
from kanepe_xl.sheets.style import Style
from kanepe_xl.xlsx.writer import write_book

_TITLE = Text("KAN.EPE functions for Excel", "Συναρτήσεις ΚΑΝ.ΕΠΕ. για το Excel")
_FUNCTIONS_TAB, _ARGUMENTS_TAB = Text("Functions", "Συναρτήσεις"), Text("Arguments", "Ορίσματα")
_WORK_TAB = Text("Work", "Εργασία")
_HOW = (
    Text(
        "These functions are part of this file. They work in Excel 365 and 2024, on Windows, a Mac or the web, "
        "with nothing installed; not in older versions. Type =KANEPE_ on the sheet Work, or on any sheet that you add.",
        "Οι συναρτήσεις περιέχονται στο αρχείο. Λειτουργούν στο Excel 365 και 2024, σε Windows, Mac ή στο web, "
        "χωρίς καμία εγκατάσταση· όχι σε παλαιότερες εκδόσεις. "
        "Πληκτρολογήστε =KANEPE_ στο φύλλο Εργασία ή σε όποιο φύλλο προσθέσετε.",
    ),
    Text(
        "An argument is a value, a cell or a range; one in [brackets] may be left out. The sheet Arguments gives "
        "the units. Compression is positive. A wrong input gives #VALUE! or #NUM!, and KANEPE_CHECK says why.",
        "Όρισμα είναι μια τιμή, ένα κελί ή μια περιοχή· όσα είναι σε [αγκύλες] μπορούν να παραλειφθούν. Οι μονάδες "
        "δίνονται στο φύλλο Ορίσματα. Η θλίψη είναι θετική. Λάθος δεδομένο δίνει τιμή σφάλματος, και η "
        "KANEPE_CHECK εξηγεί την αιτία.",
    ),
)
_FUNCTION_COLUMNS = {
    Text("Function", "Συνάρτηση"): 35,
    Text("What it gives", "Τι υπολογίζει"): 42,
    Text("Example", "Παράδειγμα"): 34,
    Text("Result", "Αποτέλεσμα"): 15,
    Text("Unit", "Μονάδα"): 8,
    Text("Clause", "Παραπομπή"): 20,
}
_ARGUMENT_COLUMNS = {
    Text("Argument", "Όρισμα"): 24,
    Text("Meaning", "Σημασία"): 42,
    Text("Unit", "Μονάδα"): 8,
    Text("Accepted values", "Αποδεκτές τιμές"): 28,
    Text("If left out", "Αν παραλειφθεί"): 15,
    Text("In the functions", "Στις συναρτήσεις"): 37,
}
_TABLE = Text(
    " It gives a table with the columns {columns}; the example shows its last cell.",
    " Δίνει πίνακα με στήλες {columns}· το παράδειγμα δείχνει το τελευταίο κελί του.",
)
_UNCONFIRMED = Text(" UNCONFIRMED", " ΑΝΕΠΙΒΕΒΑΙΩΤΟ")
_LIST = Text("a row or column of: ", "γραμμή ή στήλη τιμών: ")
_OTHERS = Text("all the others", "όλες τις υπόλοιπες")
_ADD_IN_ONLY = Text("In the add-in only: ", "Μόνο στο πρόσθετο: ")
_SMALL = style.TEXT.but(size=9)


def write_starter(lang: str, stream: BinaryIO) -> None:
    """The same bytes on every run."""
    book = Book(lang, "addin")
    book.title = book.say(_TITLE)
    _list_functions(book)
    _list_arguments(book)
    book.add_grid(_WORK_TAB, [], printed_columns=0)
    draft = io.BytesIO()
    write_book(book, draft)
    with ZipFile(draft) as archive:
        package = Package(archive, Path(book.title))
        embed(package, lang)
        package.write(stream)


def _table(book: Book, tab: Text, columns: dict[Text, int], remarks: Sequence[Text] = ()) -> Grid:
    heads = len(remarks) + 2
    grid = book.add_grid(tab, list(columns.values()), landscape=True, frozen=f"A{heads + 1}")
    grid.title_rows = heads
    book.put(grid.add_row(), 1, _TITLE + f" (kanepe-xl {__version__})", style.TITLE, span=len(columns))
    for remark in remarks:
        book.put(grid.add_row(), 1, remark, style.SUBTITLE, span=len(columns))
    _row(book, grid, [(head, style.COLUMN_HEAD) for head in columns])
    return grid


def _row(book: Book, grid: Grid, cells: Sequence[tuple[Any, Style]]) -> None:
    row = grid.add_row()
    for column, (content, look) in enumerate(cells, 1):
        book.put(row, column, content, look.but(border="box"))


def _by_name() -> list[Function]:
    return sorted(EMBEDDABLE.values(), key=lambda function: function.name)


def _list_functions(book: Book) -> None:
    grid = _table(book, _FUNCTIONS_TAB, _FUNCTION_COLUMNS, _HOW)
    _row(book, grid, _check_row(book))
    for function in _by_name():
        _row(book, grid, _function_row(function))
    others = [*ON_SCHEDULES, *(name for f in FUNCTIONS.values() if (name := f.cell_name) not in EMBEDDABLE)]
    book.put(grid.add_row(), 1, _ADD_IN_ONLY + ", ".join(others), style.REMARK, span=len(grid.widths))


def _function_row(function: Function) -> list[tuple[Any, Style]]:
    about, unconfirmed = function.help, function.mark == "unconfirmed"
    if function.columns:
        names = (
            f"{column.name} ({column.unit})" if column.unit else column.name for column in function.columns
        )
        about += _TABLE.format(columns=", ".join(names))
    return [
        (f"{function.cell_name}({function.argument_list})", _SMALL.but(bold=True)),
        (about, _SMALL),
        (_in_words(function.example_inputs), style.FORMULA),
        (_example(function), style.RESULT.showing(function.result)),
        (function.result.unit, style.UNIT),
        (function.clause + _UNCONFIRMED, style.UNCONFIRMED)
        if unconfirmed
        else (function.clause, style.CLAUSE),
    ]


def _check_row(book: Book) -> list[tuple[Any, Style]]:
    checked = FUNCTIONS["alpha_cage"]
    inputs = checked.example_inputs | {"b": 0.4}
    said = " ".join(checked.evaluate(checked.bind([], inputs)).messages(lang=book.lang))
    return [
        (f"{CHECK}(name, …)", _SMALL.but(bold=True)),
        (CHECK_HELP, _SMALL),
        (_in_words({"name": f'"{checked.name}"'} | inputs), style.FORMULA),
        (
            SheetFunction(CHECK, lambda _: said)(checked.name, *inputs.values()),
            style.RESULT.but(size=9, wrap=True),
        ),
        ("", style.UNIT),
        ("", style.CLAUSE),
    ]


def _in_words(inputs: dict[str, Any]) -> str:
    def shown(value: Any) -> str:
        if isinstance(value, list | tuple):
            return "{" + ", ".join(map(shown, value)) + "}"
        return (
            str(value).upper()
            if isinstance(value, bool)
            else value
            if isinstance(value, str)
            else f"{value:.7g}"
        )

    return ", ".join(f"{name}={shown(value)}" for name, value in inputs.items())


def _example(function: Function) -> Expr:
    values = function.bind([], function.example_inputs)
    result = function.evaluate(values).value
    stacked = SheetFunction("_xlfn.VSTACK", list)
    arguments = (stacked(*value) if isinstance(value, list | tuple) else value for value in values)
    call = SheetFunction(function.cell_name, lambda _: result.flat[-1].item())(*arguments)
    return SheetFunction("INDEX", lambda args: args[0])(call, *result.shape) if function.columns else call


def _list_arguments(book: Book) -> None:
    """A name whose range or default differs between functions has a row for each."""
    grid = _table(book, _ARGUMENTS_TAB, _ARGUMENT_COLUMNS)
    users: dict[str, dict[tuple[Any, ...], list[str]]] = {}
    for function in _by_name():
        for parameter in function.parameters:
            users.setdefault(parameter.name, {}).setdefault(_described(parameter), []).append(function.name)
    for name, variants in sorted(users.items()):
        *rare, (usual, _) = sorted(variants.items(), key=lambda variant: len(variant[1]))
        rows = [(words, ", ".join(sorted(names)).upper()) for words, names in rare]
        for (label, unit, accepted, default), functions in [
            *rows,
            (usual, book.say(_OTHERS) if rare else ""),
        ]:
            texts = [(label, _SMALL), (unit, style.UNIT), (accepted, _SMALL), (default, style.UNIT)]
            _row(book, grid, [(name, _SMALL.but(bold=True)), *texts, (functions, style.CLAUSE)])


def _described(parameter: Parameter) -> tuple[Text, str, Text, Text]:
    about = parameter.quantity
    accepted = _LIST + about.accepted if about.series else about.accepted
    return about.label, about.unit, accepted, parameter.default_in_words
