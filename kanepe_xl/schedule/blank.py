"""An empty schedule to fill in for ``design`` or ``assess``, as one would a drawing's table."""

from typing import NamedTuple

from kanepe_xl.catalog import Text, quantity
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.methods.assessment.data import CASE_FIELDS, COLUMN_FIELDS
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Area, Validation

_ROWS = 27
_TAB = Text("Columns", "Υποστυλώματα")
_TITLE = Text("Schedule of columns", "Πίνακας υποστυλωμάτων")
_HOW = Text(
    "Fill in a row for each column and load case, adding rows as needed, and run kanepe-xl assess or kanepe-xl design on "
    "the file. Compression is positive. A ditto mark repeats the cell above. Give each material a grade or a mean "
    "strength. The paler cells, to the right of the page, are optional.",
    "Συμπληρώστε μία γραμμή για κάθε υποστύλωμα και συνδυασμό, προσθέτοντας όσες χρειάζονται, και δώστε το αρχείο στο "
    "kanepe-xl assess ή στο kanepe-xl design. Θετική είναι η θλίψη. Το » επαναλαμβάνει το από πάνω κελί. Για κάθε υλικό "
    "δώστε ποιότητα ή μέση αντοχή. Τα πιο ανοιχτόχρωμα κελιά, δεξιά της σελίδας, είναι προαιρετικά.",
)
_SUCH_AS = Text("e.g. ", "π.χ. ")
_EXAMPLE = style.REMARK.but(align="center", size=9)
_HEADER = style.COLUMN_HEAD.but(colour="FFFFFF", fill=style.NAVY, size=9)
_UNIT = style.COLUMN_HEAD.but(bold=False, size=9)


class _Column(NamedTuple):
    """Without a ``field`` it holds text, which Excel must not take for a date."""

    header: Text | str
    field: str = ""
    width: float = 13
    example: Text | str = ""


_PRINTED = (
    _Column(Text("Storey", "Όροφος"), "", 8.5, Text("Ground", "Ισόγειο")),
    _Column(Text("Column", "Υποστύλωμα"), "", 11.5, "Κ1-Κ4"),
    _Column(Text("Width b", "Πλάτος b"), "b", 7, "250"),
    _Column(Text("Depth h", "Ύψος διατομής h"), "h", 8.5, "500"),
    _Column("d1", "d_1", 5, "40"),
    _Column(Text("Bars", "Οπλισμός"), "", 11.5, "4Φ20+2Φ14"),
    _Column(Text("Hoops", "Συνδετήρες"), "", 10.5, "Φ6/250"),
    _Column(Text("Lap", "Μάτιση"), "lap", 7, "600"),
    _Column(Text("Concrete", "Σκυρόδεμα"), "", 10.5, "B225"),
    _Column("fc", "fc", 5.5, "16"),
    _Column(Text("Steel", "Χάλυβας"), "", 8.5, "St III"),
    _Column("fy", "fy", 5.5, "450"),
    _Column(Text("Hoop steel fyw", "Χάλυβας συνδ. fyw"), "hoop_fyw", 7.5, "280"),
    _Column(Text("Plain bars", "Λείες ράβδοι"), "plain_bars", 7, NO.label),
    _Column(Text("Before 1985", "Προ του 1985"), "pre_1985", 6.5, YES.label),
    _Column(Text("Clear height", "Καθαρό ύψος"), "height", 7.5, Text("2.7", "2,7")),
    _Column(Text("Load case", "Συνδυασμός"), "", 11, Text("G+0.3Q+Ex", "G+0,3Q+Ex")),
    _Column(Text("Axial force", "Αξονική δύναμη"), "axial", 8.5, "500"),
    _Column("θd", "theta_d", 6.5, Text("0.012", "0,012")),
)
_BY_LABEL = (
    *("moment_h", "moment_b", "bars_b", "bars_h", "db", "db_side", "fck", "fyk", "ls", "height_b", "ls_b"),
    *("hoop_legs", "hoop_legs_b", "hoop_hooks", "secondary", "ec"),
)
_OPTIONAL = (
    _Column(Text("Count", "Τεμάχια")),
    *(_Column(Text(f"θd along {side}", f"θd κατά {side}"), f"theta_d_{side}") for side in "hb"),
    *(_Column(quantity(name).label, name, 16) for name in _BY_LABEL),
)


def blank_schedule(lang: str = "el") -> Book:
    """No cell refuses anything: the reader takes more, such as 40 cm or B225, than a rule could list."""
    book, columns, printed = Book(lang), (*_PRINTED, *_OPTIONAL), len(_PRINTED)
    book.title = book.say(_TITLE)
    widths = [column.width for column in columns]
    grid = book.add_grid(_TAB, widths, printed_columns=printed, landscape=True, title_rows=5, frozen="C6")
    book.put(grid.add_row(), 1, _TITLE, style.TITLE, span=printed)
    book.put(grid.add_row(), 1, _HOW, style.REMARK, span=printed)
    example, header, unit = grid.add_row(height=26), grid.add_row(height=50), grid.add_row()
    rows = [grid.add_row() for _ in range(_ROWS)]
    for at, column in enumerate(columns, 1):
        about = (COLUMN_FIELDS | CASE_FIELDS).get(column.field)
        book.put(example, at, column.example and _SUCH_AS + column.example, _EXAMPLE)
        book.put(header, at, column.header, _HEADER)
        book.put(unit, at, about.unit if about else "", _UNIT)
        look = (style.INPUT if at <= printed else style.DERIVED_INPUT.but(italic=False)).but(align="center")
        cells = [book.put(row, at, None, look if about else look.but(number_format="@")) for row in rows]
        if about and about.options:
            grid.validations.append(Validation(Area(cells[0], cells[-1]), about, strict=False))
    return book
