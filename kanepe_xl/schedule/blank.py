"""An empty schedule to fill in, with units and drop-downs."""

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.fields import REQUIRED, fields
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Area, Validation

_ROWS = 200
_TAB = Text("Columns", "Υποστυλώματα")
_TITLE = Text("Schedule of columns", "Πίνακας υποστυλωμάτων")
_HOW = Text(
    "Fill in a row for each column of the building, then run: kanepe-xl design FILE.xlsx -o design.xlsx. Compression is "
    "positive. The paler cells, to the right, are optional. Columns that you add are carried over to the design.",
    "Συμπληρώστε μία γραμμή για κάθε υποστύλωμα και εκτελέστε: kanepe-xl design ΑΡΧΕΙΟ.xlsx -o design.xlsx. Θετική είναι "
    "η θλίψη. Τα πιο ανοιχτόχρωμα κελιά, δεξιά, είναι προαιρετικά. Όσες στήλες προσθέσετε μεταφέρονται στα αποτελέσματα.",
)
_ID = Text("Column", "Υποστύλωμα")
_NEEDED, _OPTIONAL = Text("required", "υποχρεωτικό"), Text("optional", "προαιρετικό")
_EITHER = Text("{} or {}", "{} ή {}")
_NEED = style.REMARK.but(align="center")
_LABEL = style.COLUMN_HEAD.but(bold=False, size=8)
_NAME = style.COLUMN_HEAD.but(colour="FFFFFF", fill=style.NAVY)
_UNIT = style.COLUMN_HEAD.but(bold=False)


def blank_schedule(lang: str = "el") -> Book:
    book = Book(lang)
    book.title = book.say(_TITLE)
    needs = {
        name: book.say(_EITHER).format(*group) if len(group) > 1 else _NEEDED
        for group in REQUIRED
        for name in group
    }
    names = ["id", *needs, *(name for name in fields() if name not in needs)]
    printed = 1 + names.index("pre_1985")
    widths = [max(13, len(name) + 1) for name in names]
    grid = book.add_grid(_TAB, widths, printed_columns=printed, landscape=True, title_rows=6, frozen="B7")
    book.put(grid.add_row(), 1, _TITLE, style.TITLE, span=printed)
    book.put(grid.add_row(), 1, _HOW, style.REMARK, span=printed)
    need, label, header, unit = grid.add_row(), grid.add_row(height=54), grid.add_row(), grid.add_row()
    rows = [grid.add_row() for _ in range(_ROWS)]
    for column, name in enumerate(names, 1):
        about = fields().get(name)
        book.put(need, column, needs.get(name, _OPTIONAL if about else _NEEDED), _NEED)
        book.put(label, column, about.label if about else _ID, _LABEL)
        book.put(header, column, name, _NAME)
        book.put(unit, column, about.unit if about else "", _UNIT)
        look = style.INPUT if name in needs else style.DERIVED_INPUT.but(italic=False)
        cells = [
            book.put(row, column, None, look.but(align="center") if about else style.TEXT_INPUT)
            for row in rows
        ]
        if about:
            grid.validations.append(Validation(Area(cells[0], cells[-1]), about))
    return book
