"""What stands above and below the summary's table: the title block, the totals and the legend."""

from typing import Any, NamedTuple

from kanepe_xl.catalog import Quantity, Text, where
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.methods.assessment.verdict import NOT_CHECKED
from kanepe_xl.schedule import takeoff
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.output_format import FORMAT, FORMAT_NAME, TITLE_BLOCK, TOTALS_NAME
from kanepe_xl.schedule.summary import Summary
from kanepe_xl.sheets import style, title_block
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Area, Cell, Grid, Highlight, Row
from kanepe_xl.sheets.phrases import joined, longest, phrase
from kanepe_xl.sheets.style import Style
from kanepe_xl.templates import confinement
from kanepe_xl.templates.existing_column import MEAN_VALUES

_TITLE = Text("Confinement of a building's columns", "Περίσφιγξη υποστυλωμάτων κτιρίου")
TOTALS_HEADING = Text(
    "Totals, for each of the three alternatives; net of laps, welds and waste",
    "Σύνολα, για καθεμία από τις τρεις εναλλακτικές λύσεις· χωρίς επικαλύψεις, συγκολλήσεις και φύρα",
)
COUNTS = Text(
    "Columns: {all}. Failing in shear or at a lap: {failing}. With a warning: {warned}. With an error: {failed}.",
    "Υποστυλώματα: {all}. Αστοχούν σε διάτμηση ή στη μάτιση: {failing}. Με προειδοποίηση: {warned}. Με σφάλμα: {failed}.",
)
_NEEDING_WORK = Quantity(
    "needs_work", "", "", Text("Columns needing work", "Υποστυλώματα προς ενίσχυση"), digits=0
)
_LEFT_OUT = {
    "failed": Text(
        "Left out of every total, for an error: {count}. ",
        "Εκτός όλων των συνόλων, λόγω σφάλματος: {count}. ",
    ),
    "failing": Text(
        "Left out of the materials, as confinement for rotation is not enough (see kanepe-xl assess): {count}. ",
        "Εκτός των ποσοτήτων, επειδή δεν αρκεί η περίσφιγξη για στροφή (βλ. kanepe-xl assess): {count}. ",
    ),
    "without_steel": Text(
        "Left out of the cage's totals, as the straps leave no gap: {count}. ",
        "Εκτός των συνόλων του κλωβού, επειδή τα ελάσματα δεν αφήνουν κενό: {count}. ",
    ),
    "without_carbon": Text(
        "Left out of the carbon, which falls short: {count}. ",
        "Εκτός του ανθρακοϋφάσματος, που δεν επαρκεί: {count}. ",
    ),
    "without_glass": Text(
        "Left out of the glass, which falls short: {count}. ",
        "Εκτός του υαλοϋφάσματος, που δεν επαρκεί: {count}. ",
    ),
}
_MATERIALS = Text(
    "Unless a row says otherwise: angles or rounding {b_p} × {h_p} mm; straps {strap_width} × {strap_thickness} mm, "
    "fywk {strap_fyk} MPa; carbon plies {carbon_t_ply} mm, {carbon_fu} MPa; glass plies {glass_t_ply} mm, {glass_fu} MPa; "
    "γc = {gamma_c}, γs = {gamma_s}, γm = {gamma_m}.",
    "Εκτός αν η γραμμή ορίζει άλλα: γωνιακά ή εξομάλυνση {b_p} × {h_p} mm· ελάσματα {strap_width} × {strap_thickness} mm, "
    "fywk {strap_fyk} MPa· στρώση άνθρακα {carbon_t_ply} mm, {carbon_fu} MPa· υαλοϋφάσματος {glass_t_ply} mm, {glass_fu} MPa· "
    "γc = {gamma_c}, γs = {gamma_s}, γm = {gamma_m}.",
)
_LEGEND = Text(
    "Each ratio is demand over capacity, before strengthening. A jacket is sized for rotation alone, by the worse of route 1 "
    "(ductility, §8.2.3) and route 2 (empirical, Σ.8α); route 1 may ask for one where θd/θum < 1. "
    "A dash or 0 for a jacket: none is needed. "
    "Compression is positive. A strength that is not given follows from mean = 1.15 × characteristic. "
    "Shear, laps and plain bars are checked only where given.",
    "Οι λόγοι είναι απαίτηση προς ικανότητα, πριν από την ενίσχυση. Αυτή υπολογίζεται μόνο για στροφή, με τη δυσμενέστερη "
    "από τις μεθόδους 1 (πλαστιμότητα, §8.2.3) και 2 (εμπειρική, Σ.8α)· η 1 μπορεί να την απαιτεί και για θd/θum < 1. "
    "Παύλα ή 0 στην ενίσχυση: δεν απαιτείται. Θετική είναι η θλίψη. Όποια αντοχή δεν δίνεται προκύπτει από τη σχέση "
    "μέση = 1.15 × χαρακτηριστική. Διάτμηση, ματίσεις και λείες ράβδοι ελέγχονται μόνο όπου δίνονται.",
)
_HOW_TO_EDIT = Text(
    "Type in the yellow cells; to the right lie the intermediate results, and a row's own materials and hoops. To add a "
    "column, copy a whole row and insert it among the others. On the calculation sheet, pick the column under Member.",
    "Συμπληρώστε τα κίτρινα κελιά· δεξιά βρίσκονται τα ενδιάμεσα αποτελέσματα, τα υλικά και οι συνδετήρες κάθε γραμμής. "
    "Για νέο υποστύλωμα αντιγράψτε μία ολόκληρη γραμμή και εισαγάγετέ την ανάμεσα στις άλλες. Στο φύλλο του υπολογισμού "
    "επιλέξτε υποστύλωμα στο πεδίο Μέλος.",
)
_GROUPED = Text(
    "Rows of one storey and id are one column: each shows what the worst of them needs, and the column counts once.",
    "Γραμμές με ίδιο όροφο και όνομα είναι ένα υποστύλωμα: όλες δείχνουν ό,τι απαιτεί η δυσμενέστερη, και μετρά μία φορά.",
)
_MORE_DATA = Text(
    "Some of the data do not fit this page: they lie to its right, and on each column's calculation sheet.",
    "Μέρος των δεδομένων δεν χωρά στη σελίδα: βρίσκεται δεξιά της και στο φύλλο υπολογισμού κάθε υποστυλώματος.",
)
_DIRECTION = Text(" The load is parallel to h. ", " Φόρτιση παράλληλη στην h. ")
_UNLESS_OWN = Text(
    " A row may have factors of its own.", " Κάθε γραμμή μπορεί να έχει δικούς της συντελεστές."
)


class Frame:
    """Takes the top rows before the table is made, and fills them once its width is known."""

    def __init__(self, book: Book, grid: Grid) -> None:
        self.book, self.grid = book, grid
        self._title, self._subtitle, self._fields, self._counts = (grid.add_row() for _ in range(4))
        book.title = book.say(_TITLE)

    def complete(self, summary: Summary, schedule: Schedule, defaults: dict[str, Expr]) -> "Totals":
        book, rows, tallies = self.book, summary.table.rows, summary.outcome.tallies

        def total(name: str) -> Expr:
            if name not in tallies:
                return apply("sum", rows.whole_column(book, summary.cells[name]))
            # A column's rows each hold a fraction of it.
            return apply("round", apply("sum", rows.whole_column(book, tallies[name])), 0)

        self._across(self._title, _TITLE, style.TITLE)
        self._across(
            self._subtitle,
            confinement.SUBTITLE + " · " + title_block.edition_line(book.edition),
            style.SUBTITLE,
        )
        self._add_fields(schedule.settings)
        book.put(self._title, tallies["failed"].column, FORMAT, style.WORKING, name=FORMAT_NAME)
        counts = self._say(
            COUNTS, all=total("columns"), **{n: total(n) for n in ("failing", "warned", "failed")}
        )
        basis = apply("if_error", self._say(MEAN_VALUES + _UNLESS_OWN, over="", **defaults), "")
        status = self._across(
            self._counts, joined(counts, book.say(_DIRECTION), basis), style.ANSWER.but(size=9)
        )
        for name, tone in (("failed", style.BAD), ("failing", style.BAD), ("warned", style.CAUTION)):
            self.grid.highlights.append(Highlight(Area(status, status), total(name) > 0, tone))

        book.put(self.grid.add_row(height=7), 1, None, style.WORKING, name=TOTALS_NAME)
        self._across(self.grid.add_row(), TOTALS_HEADING, style.HEADING)
        amounts = {
            about: self._add_total(about, total(about.name))
            for about in (_NEEDING_WORK, *takeoff.AMOUNTS.values())
        }
        left_out = (
            where(total(name) > 0, self._say(words, count=total(name)), "")
            for name, words in _LEFT_OUT.items()
        )
        caveat = self._across(self.grid.add_row(), apply("join", *left_out), style.REASON.but(wrap=True))
        materials = apply("if_error", self._say(_MATERIALS, **defaults), "")
        for text in (
            materials,
            *[_GROUPED] * bool(summary.outcome.rows),
            *[_MORE_DATA] * (not summary.prints_all_data),
            _LEGEND + " " + NOT_CHECKED,
            *schedule.notes,
        ):
            self._across(self.grid.add_row(), text, style.REMARK)
        self.grid.printed_rows = self.grid.last_number
        self._across(self.grid.add_row(), _HOW_TO_EDIT, style.REMARK)
        return Totals(counts, amounts, caveat.ref)

    def _say(self, words: Text, **values: Any) -> Expr:
        return phrase(words, self.book.lang, values)

    def _across(self, row: Row, content: Any, look: Style) -> Cell:
        cell = self.book.put(row, 1, content, look, span=self.grid.printed_columns)
        cell.room = longest(content) if isinstance(content, Expr) else 0
        return cell

    def _put(self, row: Row, width: float, content: Any, look: Style, name: str | None = None) -> Cell:
        """The next cell of a row, over as many of the table's columns as make up ``width``."""
        first, span = 1 + sum(cell.span for cell in row.cells.values()), 1
        while sum(self.grid.widths[first - 1 : first - 1 + span]) < width:
            span += 1
        return self.book.put(row, first, content, look, span=span, name=name, optional=content is None)

    def _add_fields(self, settings: dict[str, Any]) -> None:
        for name, width in zip(TITLE_BLOCK, (36, 20, 11), strict=True):
            self._put(self._fields, 10.5, title_block.FIELDS[name], style.TEXT.but(bold=True, align="right"))
            self._put(self._fields, width, settings.get(name), style.TEXT_INPUT, name)

    def _add_total(self, about: Quantity, value: Expr) -> Expr:
        row = self.grid.add_row()
        self._put(row, 28, about.label, style.TEXT)
        name = "columns_needing_work" if about is _NEEDING_WORK else f"total_{about.name}"
        cell = self._put(row, 11, value, style.RESULT.showing(about), name)
        self._put(row, 4, about.unit, style.UNIT)
        return cell.ref


class Totals(NamedTuple):
    """Over the cells: the line that counts the columns, each total, and the line that says what they leave out."""

    counts: Expr
    amounts: dict[Quantity, Expr]
    caveat: Expr
