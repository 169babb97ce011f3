"""The table of fabrics, and the drop-down that picks one of its rows."""

from dataclasses import dataclass
from typing import Any

from kanepe_xl.catalog import Num, Quantity, Text, quantity, where
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.expression.nodes import ERROR, apply
from kanepe_xl.sheets import checks
from kanepe_xl.sheets import page as columns
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table

TAB = Text("Fabrics", "Υφάσματα")
_ROWS = 20
_FABRIC = Quantity("fabric", "", "", Text("Fabric", "Ύφασμα"))
_PROPERTIES = ("fibre", "t_ply", "ef", "fu")
_GENERIC: tuple[tuple[Any, ...], ...] = (
    (Text("Carbon, medium", "Άνθρακας, μεσαίο"), "carbon", 0.17, 230_000, 3800),
    (Text("Carbon, light", "Άνθρακας, ελαφρύ"), "carbon", 0.12, 230_000, 3500),
    (Text("Carbon, heavy", "Άνθρακας, βαρύ"), "carbon", 0.33, 230_000, 3500),
    (Text("Glass, light", "Γυαλί, ελαφρύ"), "glass", 0.17, 70_000, 2000),
    (Text("Glass, heavy", "Γυαλί, βαρύ"), "glass", 0.35, 70_000, 2000),
    (Text("Aramid", "Αραμίδιο"), "aramid", 0.2, 120_000, 2900),
)

_ADVICE = Text(
    "These are generic values for dry fibres. Replace them with the maker's, and add fabrics in the empty rows: "
    "the drop-down of the first sheet follows.",
    "Οι τιμές είναι ενδεικτικές, για ξηρές ίνες. Αντικαταστήστε τις με του παραγωγού και προσθέστε υφάσματα στις "
    "κενές γραμμές: η λίστα του πρώτου φύλλου ενημερώνεται.",
)
_TWICE = Text("Two fabrics are named '{name!s}'.", "Δύο υφάσματα έχουν το όνομα '{name!s}'.")
_WRONG_TABLE = Text("The sheet {tab} has an error.", "Το φύλλο {tab} έχει σφάλμα.").format(tab=TAB)
_NOT_LISTED = Text(
    "fabric = '{name!s}' is not in the table of fabrics.",
    "fabric = '{name!s}': δεν υπάρχει στον πίνακα υφασμάτων.",
)
_INCOMPLETE = Text(
    "fabric = '{name!s}' has an empty cell in the table of fabrics.",
    "fabric = '{name!s}': η γραμμή του στον πίνακα υφασμάτων έχει κενό κελί.",
)


@dataclass(frozen=True)
class Fabric:
    name: Num
    fibre: Num
    t_ply: Num
    ef: Num
    fu: Num


def add_sheet(book: Book) -> Table:
    title = Text("Fabrics for the jacket", "Υφάσματα για τον μανδύα")
    sheet = CalcSheet(book, TAB, title, Text("Edit and extend", "Προς συμπλήρωση"), prefix="fabrics_")
    sheet.heading(TAB)
    sheet.line(_ADVICE)
    heads = (Column(name, quantity(name).label, 2) for name in _PROPERTIES)
    table = Table(sheet, [Column(_FABRIC, span=4), *heads])
    for number, (name, *values) in enumerate([*_GENERIC, *[[None] * 5] * (_ROWS - len(_GENERIC))], 1):
        typed = table.text_input(name)
        for about, value in zip(_PROPERTIES, values, strict=True):
            table.input(value, f"{about}_{number}", optional=True)
        # A look-up would take the first of two rows without a word.
        repeated = apply("or", False, *(typed == earlier for earlier in table.refs(0)[:-1]))
        if number > 1:
            sheet.error((typed != "") & repeated, _TWICE, name=typed)
    sheet.finish()
    return table


def picked(sheet: CalcSheet, table: Table) -> Fabric:
    """The drop-down, and a step for each property of the fabric that it names. It follows a heading."""
    heading_row, row = sheet.page.grid.rows[-1], sheet.page.quantity_row(_FABRIC)
    cell = sheet.inputs.text(row, columns.FORMULA, "fabric", _GENERIC[0][0], columns.TEXT_SPAN + 1)
    table.offer(0, cell)
    found = {name: table.look_up(cell.ref, column) for column, name in enumerate(_PROPERTIES, 1)}
    listed = apply("is_number", apply("position", cell.ref, table.refs(0)))
    complete = apply("and", *(value != "" for value in found.values()))
    source = table.sheet.cells["status"].ref != sheet.book.say(checks.ERROR)
    sound = sheet.require("fabrics", [Rule("error", source, _WRONG_TABLE, {})], heading_row)
    rules = [
        Rule("error", ok, why, {"name": cell.ref})
        for ok, why in ((listed, _NOT_LISTED), (complete, _INCOMPLETE))
    ]
    from_table = Text("from the sheet ", "από το φύλλο ") + TAB
    sound &= sheet.require("fabric", rules)
    fibre, *numbers = (
        sheet.step(quantity(name).but(options=()), where(sound, value, ERROR), formula=from_table)
        for name, value in found.items()
    )
    return Fabric(cell.ref, quantity("fibre").read(fibre, sheet.book.lang), *numbers)
