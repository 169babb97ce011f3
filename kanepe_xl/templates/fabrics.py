"""The table of fabrics, and the drop-down that picks one of its rows."""

from dataclasses import dataclass
from typing import Any

from kanepe_xl.catalog import Num, Quantity, Text, quantity, where
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.expression.nodes import ERROR, apply
from kanepe_xl.methods.strengthening.fabrics import MOST_FABRICS, PROPERTIES, table_from
from kanepe_xl.sheets import checks
from kanepe_xl.sheets import page as columns
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table

TAB = Text("Fabrics", "Υφάσματα")
_FABRIC = Quantity("fabric", "", "", Text("Fabric", "Ύφασμα"))

_ADVICE = Text(
    "These are generic values for dry fibres. Replace them with the maker's, and add fabrics in the empty rows: "
    "the drop-downs follow.",
    "Οι τιμές είναι ενδεικτικές, για ξηρές ίνες. Αντικαταστήστε τις με του παραγωγού και προσθέστε υφάσματα στις "
    "κενές γραμμές: οι λίστες επιλογής ενημερώνονται.",
)
_TWICE = Text("Two fabrics are named '{name!s}'.", "Δύο υφάσματα έχουν το όνομα '{name!s}'.")
_WRONG_TABLE = Text("The sheet {tab} has an error.", "Το φύλλο {tab} έχει σφάλμα.").format(tab=TAB)
_NOT_LISTED = Text(
    " = '{name!s}' is not in the table of fabrics.",
    " = '{name!s}': δεν υπάρχει στον πίνακα υφασμάτων.",
)
_INCOMPLETE = Text(
    " = '{name!s}' has an empty cell in the table of fabrics.",
    " = '{name!s}': η γραμμή του στον πίνακα υφασμάτων έχει κενό κελί.",
)
_OTHER_FIBRE = Text(" = '{name!s}' is of other fibres.", " = '{name!s}': το ύφασμα είναι από άλλες ίνες.")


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
    heads = (Column(name, quantity(name).label, 2) for name in PROPERTIES)
    table = Table(sheet, [Column(_FABRIC, span=4), *heads])
    listed = table_from(book.settings.get("fabrics"))
    rows: list[tuple[Any, ...]] = [*listed, *[(None,) * 5] * (MOST_FABRICS - len(listed))]
    for number, (name, *values) in enumerate(rows, 1):
        typed = table.text_input(name)
        for about, value in zip(PROPERTIES, values, strict=True):
            table.input(value, f"{about}_{number}", optional=True)
        # A look-up would take the first of two rows without a word.
        repeated = apply("or", False, *(typed == earlier for earlier in table.refs(0)[:-1]))
        if number > 1:
            sheet.error((typed != "") & repeated, _TWICE, name=typed)
    sheet.finish()
    return table


def looked_up(
    sheet: CalcSheet, table: Table, about: Quantity, first: Text, fibre: str | None = None
) -> tuple[Num, dict[str, Num]]:
    """A drop-down, and the properties of the fabric that it names, which must be of ``fibre`` if that is given."""
    row = sheet.page.quantity_row(about)
    cell = sheet.inputs.text(row, columns.FORMULA, about.name, first, columns.TEXT_SPAN + 1)
    table.offer(0, cell)
    is_wrong = table.sheet.cells["status"].ref == sheet.book.say(checks.ERROR)
    sheet.error(is_wrong, _WRONG_TABLE)
    found = {name: table.look_up(cell.ref, column) for column, name in enumerate(PROPERTIES, 1)}
    demands = [
        (apply("is_number", apply("position", cell.ref, table.refs(0))), about.name + _NOT_LISTED),
        (apply("and", *(value != "" for value in found.values())), about.name + _INCOMPLETE),
    ]
    if fibre:
        demands.append((quantity("fibre").read(found["fibre"]) == fibre, about.name + _OTHER_FIBRE))
    sound = sheet.require(about.name, [Rule("error", ok, why, {"name": cell.ref}) for ok, why in demands])
    sound &= ~is_wrong
    return cell.ref, {name: where(sound, value, ERROR) for name, value in found.items()}


def picked(sheet: CalcSheet, table: Table) -> Fabric:
    """The drop-down, and a step for each property of the fabric that it names."""
    name, found = looked_up(sheet, table, _FABRIC, table_from(sheet.book.settings.get("fabrics"))[0].name)
    from_table = Text("from the sheet ", "από το φύλλο ") + TAB
    fibre, *numbers = (
        sheet.step(quantity(key).but(options=()), value, formula=from_table) for key, value in found.items()
    )
    return Fabric(name, quantity("fibre").read(fibre, sheet.book.lang), *numbers)
