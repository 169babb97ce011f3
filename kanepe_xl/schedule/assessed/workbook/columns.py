"""The sheet that describes each column once, so that its load cases cannot disagree about it."""

from collections.abc import Mapping

import numpy as np

from kanepe_xl.catalog import Quantity, Text, where
from kanepe_xl.expression.nodes import Expr, apply, lift
from kanepe_xl.methods.assessment.data import COLUMN_FIELDS, FACTOR_FIELDS
from kanepe_xl.methods.strengthening.means import MEANS_FIELDS
from kanepe_xl.schedule.assessed import output_format, wording
from kanepe_xl.schedule.assessed.form import COLUMN, FIELDS
from kanepe_xl.schedule.assessed.model import Building
from kanepe_xl.schedule.assessed.workbook.listing import Listing, kept_empty, signature
from kanepe_xl.schedule.output_format import CARRIED
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.wide_table import NO_KEY

TAB = Text("Columns", "Υποστυλώματα")
COUNT = Quantity("count", "", "", wording.COUNT, 1, 10_000, digits=0, whole=True)
_TITLE = Text("Data of the columns", "Δεδομένα υποστυλωμάτων")
_ABOUT = Text(
    "A column's data stand here once, for all its load cases. Strengths are mean values, but for fck and fyk.",
    "Τα δεδομένα κάθε υποστυλώματος δίνονται εδώ μία φορά, για όλους τους συνδυασμούς. "
    "Οι αντοχές είναι μέσες, εκτός από τις fck και fyk.",
)
_HOW = Text(
    "Optional data lie to the right. To add a column, give it a row with a new number here and rows on the sheet of "
    "load cases, then run assess on this workbook.",
    "Τα προαιρετικά δεδομένα βρίσκονται δεξιά. Για νέο υποστύλωμα προσθέστε γραμμή με νέο Α/Α εδώ και γραμμές στους "
    "συνδυασμούς, και εκτελέστε το assess με αυτό το βιβλίο εργασίας.",
)
_BRIEF = {
    "plain_bars": Text("Plain bars", "Λείες ράβδοι"),
    "pre_1985": Text("Before 1985", "Προ του 1985"),
    "secondary": Text("Secondary", "Δευτερεύον"),
    "hoop_hooks": Text("135° hooks", "Άγκιστρα 135°"),
    "code": Text("Code", "Κανονισμός"),
    "performance_level": Text("Level", "Στάθμη"),
}
_ON_READING = {
    output_format.ERROR: Text(
        "Error on reading; clear it once mended", "Σφάλμα ανάγνωσης· σβήστε το μετά τη διόρθωση"
    ),
    output_format.WARNING: Text("Warning on reading", "Προειδοποίηση κατά την ανάγνωση"),
}


class Columns(Listing):
    """``own`` are the factors and materials that some column gives for itself; the others are the building's."""

    def __init__(self, book: Book, building: Building, common: Mapping[str, Expr]) -> None:
        members = self._members = building.columns
        super().__init__(book, output_format.COLUMNS, TAB, 1 + np.arange(len(members)), typed=True)
        self.add_text("storey", wording.STOREY, [member.storey for member in members], "storey", least=8)
        self.add_text("id", wording.ID, [member.id for member in members], "id", least=11)
        self.grid.frozen = f"D{self.table.rows.row.number}"
        self.add_field(COUNT, [float(member.count) for member in members], COUNT.label, 7)
        self._printed = [name for name in COLUMN if any(name in member.values for member in members)]
        for name in self._printed:
            head = _BRIEF.get(name) or COLUMN[name].symbol or COLUMN[name].label
            self._add_own(
                COLUMN[name], head, 1 + max(map(len, book.say(head).split())) if name in _BRIEF else None
            )
        self.table.end_print_area()
        for at, header in enumerate(building.schedule.extra_headers):
            self.add_text(f"extra {at}", header, [member.extras[at] for member in members], CARRIED, least=12)
        for about in (about for name, about in COLUMN_FIELDS.items() if name not in self._printed):
            self._add_own(about, about.label)
        self._add_messages(building)
        self._name_columns()
        self.own = [name for name in self._printed if name in common]
        for name in self.own:
            self.working(f"own_{name}", where(self[name] == "", kept_empty(common[name]), self[name]))
        self._add_workings(common)

    def finish(self) -> None:
        symbols = (COLUMN[name] for name in self._printed if name not in _BRIEF)
        key = self.book.say(Text("; ", "· ")).join(
            f"{about.symbol}: {self.book.say(about.label)}" for about in symbols if about.symbol
        )
        self.close(_TITLE, [(_ABOUT, style.SUBTITLE)], [key + ".", _HOW])

    def _add_own(self, about: Quantity, head: Text | str, width: float | None = None) -> None:
        self.add_field(about, [member.values.get(about.name) for member in self._members], head, width)

    def _add_messages(self, building: Building) -> None:
        """An error that left a cell as text needs no record: that cell shows it until it is mended.

        Nor does the lack of forces: the column then has no load case.
        """
        shows = {int(building.cases.column[at]) for at, _ in building.cases.unread}
        shows |= {
            at for at, member in enumerate(self._members) if any(map(_is_unread, member.values.items()))
        }
        shows |= set(range(len(self._members))) - set(building.cases.column.tolist())
        said = {
            output_format.ERROR: [[] if at in shows else m.errors for at, m in enumerate(self._members)],
            output_format.WARNING: [member.warnings for member in self._members],
        }
        for key, head in _ON_READING.items():
            cell = self.add_text(
                key, head, [" ".join(map(self.book.say, each)) for each in said[key]], key, 20
            )
            cell.style = cell.style.but(wrap=False)

    def _name_columns(self) -> None:
        """The reader of schedules takes no keys but its own, so a defined name marks each of these."""
        keys = self.book.names[None, output_format.keys_name(self.name)].row
        heads = self.grid.rows[keys.number]
        for key in (output_format.NUMBER, *_ON_READING):
            head = heads.cells[column := self.cells[key].column]
            keys.cells[column].content = NO_KEY
            self.book.put(heads, column, head.content, head.style, name=output_format.column_name(key))

    def _add_workings(self, common: Mapping[str, Expr]) -> None:
        in_force = {name: self[name] for name in COLUMN_FIELDS} | dict(common)
        in_force |= {name: self[f"own_{name}"] for name in self.own}
        for name, fields in (("data", COLUMN_FIELDS | FACTOR_FIELDS), ("materials", MEANS_FIELDS)):
            cells = {about: in_force[field] for field, about in fields.items()}
            self.working(f"{name} signature", signature(self.book, cells))
        count = where(self["count"] == "", 1, self["count"])
        self.working("count used", where(apply("if_error", COUNT.accepts(count), False), count, 0))
        own = (in_force[name] != kept_empty(common[name]) for name in self.own if name in FACTOR_FIELDS)
        self.working("own factors", where(apply("or", False, *own), self["count used"], lift(0)))
        self.working("namesakes", self.by_number.total(self.one, self.number))


def _is_unread(field: tuple[str, object]) -> bool:
    name, value = field
    return isinstance(value, str) and FIELDS[name].option_named(value) is None
