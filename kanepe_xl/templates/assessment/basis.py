"""The sheet of factors: every value that the method takes on trust, with its origin. It prints as the assumptions."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import NamedTuple

from kanepe_xl.catalog import Mark, Num, Quantity, Text
from kanepe_xl.methods.assessment.data import FACTOR_FIELDS, factors_from
from kanepe_xl.methods.assessment.records import Factors
from kanepe_xl.methods.assessment.verdict import NOT_CHECKED
from kanepe_xl.methods.strengthening import concrete
from kanepe_xl.methods.strengthening.fabrics import PROPERTIES, fabric_of, table_from
from kanepe_xl.methods.strengthening.means import FIBRES, MEANS_DEFAULTS, MEANS_FIELDS, Means, means_from
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.relying import Common, unprefixed
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Table
from kanepe_xl.templates import fabrics
from kanepe_xl.templates.labels import shown

TAB = Text("Factors", "Συντελεστές")
FABRIC_FIELDS = {
    "carbon": Quantity("carbon_fabric", "", "", Text("Carbon fabric", "Ανθρακοΰφασμα")),
    "glass": Quantity("glass_fabric", "", "", Text("Glass fabric", "Υαλοΰφασμα")),
}
_TITLE = Text("Factors and assumptions", "Συντελεστές και παραδοχές")
_SUBTITLE = Text(
    "Every formula of the workbook takes them from here", "Όλοι οι τύποι του βιβλίου τους παίρνουν από εδώ"
)
_MARKS = {"source": Text(" (source)", " (πηγή)"), "checked": Text(" (checked)", " (ελεγμένο)")}
_CHOICE = Text("the engineer's choice", "επιλογή του μηχανικού")
_FROM_THE_TABLE = Text("from the sheet ", "από το φύλλο ") + fabrics.TAB
_RECALLED = Text("from memory", "από μνήμης")

# fmt: off
# Of each value: its origin, and its mark. A choice has no mark.
_OF_THE_ASSESSMENT: dict[str, tuple[Text | str, Mark | None]] = {
    "code": (Text("sets the levels' limits and the rule for plain bars",
                  "ορίζει τα όρια των σταθμών και τον κανόνα των λείων ράβδων"), None),
    "performance_level": (_CHOICE + Text("; A, B, Γ are EN 1998-3's DL, SD, NC",
                                         "· Α, Β, Γ είναι οι DL, SD, NC του EN 1998-3"), None),
    "confidence_factor": (Text("EN 1998-3, normal knowledge; in place of KAN.EPE's ΣΑΔ",
                               "EN 1998-3, κανονική γνώση· στη θέση της ΣΑΔ του ΚΑΝ.ΕΠΕ."), "source"),
    "gamma_rd": (Text("checked for EN 1998-3; from memory for KAN.EPE", "ελεγμένο για τον EN 1998-3· από μνήμης για τον ΚΑΝ.ΕΠΕ."),
                 "unconfirmed"),
    "gamma_shear": ("EN 1998-3", "checked"),
    "gamma_c": (Text("EN 1998-3, in shear", "EN 1998-3, στη διάτμηση"), "checked"),
    "gamma_s": (Text("EN 1998-3, in shear", "EN 1998-3, στη διάτμηση"), "checked"),
    "level_b_factor": (Text("KAN.EPE ch. 9, ", "ΚΑΝ.ΕΠΕ. κεφ. 9, ") + _RECALLED, "unconfirmed"),
    "plain_lap_least": (_RECALLED, "unconfirmed"),
    "plain_lap_factor": (Text("if empty, the rule below", "αν είναι κενό, ο κανόνας παρακάτω"), "unconfirmed"),
}
_OF_THE_JACKETS: dict[str, tuple[Text | str, Mark | None]] = {
    "gamma_m": (Text("KAN.EPE §8.2.3", "ΚΑΝ.ΕΠΕ. §8.2.3"), "source"),
    "k_straps": ("EN 1998-3, " + _RECALLED, "unconfirmed"),
    "k_shear": ("EN 1998-3, " + _RECALLED, "unconfirmed"),
    "gamma_fd": ("EN 1998-3, " + _RECALLED, "unconfirmed"),
    "friction": (Text("Triantafillou, example 6.4", "Τριανταφύλλου, παράδειγμα 6.4"), "source"),
    "gamma_details": (Text("Triantafillou, examples 6.4 and 6.5", "Τριανταφύλλου, παραδείγματα 6.4 και 6.5"), "source"),
    "sparse_hoops": (_RECALLED, "unconfirmed"),
    "concrete_k_rotation": (_RECALLED, "unconfirmed"),
    "concrete_k_shear": (_RECALLED, "unconfirmed"),
    "concrete_k_stiffness": (_RECALLED, "unconfirmed"),
}
_TO_COMPARE = (
    Text("Limits of levels A, B, Γ. KAN.EPE, primary: θy; kB·(θy + θu)/γRd; θu/γRd. Secondary: θy; θu/γRd; θu (unconfirmed). "
         "EN 1998-3: θy; 0.75·θu/γRd; θu/γRd, with γRd = 1 for a secondary member (checked). None exceeds a later level's.",
         "Όρια σταθμών Α, Β, Γ. ΚΑΝ.ΕΠΕ., πρωτεύοντα: θy, kB·(θy + θu)/γRd, θu/γRd. Δευτερεύοντα: θy, θu/γRd, θu (ανεπιβεβαίωτα). "
         "EN 1998-3: θy, 0.75·θu/γRd, θu/γRd, με γRd = 1 για δευτερεύοντα (ελεγμένα). "
         "Κανένα δεν υπερβαίνει το όριο επόμενης στάθμης."),
    Text("Lapped plain bars, taken to have hooks: θum times the smaller of 1/1.2 and, with k = min(40; ℓs/db), "
         "(60 + k)/120 for KAN.EPE or 0.019·(10 + k) for EN 1998-3 (unconfirmed).",
         "Μάτιση λείων ράβδων, που θεωρούνται με άγκιστρα: η θum επί το μικρότερο του 1/1.2 και, με k = min(40; ℓs/db), "
         "του (60 + k)/120 κατά ΚΑΝ.ΕΠΕ. ή του 0.019·(10 + k) κατά EN 1998-3 (ανεπιβεβαίωτο)."),
    Text("My and θy take the mean strengths, θu those over CF, and VR those over CF·γc and CF·γs. "
         "A secondary member's existing materials take γc = γs = γel = 1 in shear.",
         "Οι My και θy υπολογίζονται με τις μέσες αντοχές, η θu με τις μέσες διά CF και η VR διά CF·γc και CF·γs. "
         "Για τα υφιστάμενα υλικά δευτερεύοντος στοιχείου λαμβάνεται γc = γs = γel = 1 στη διάτμηση."),
    Text("A cage or a wrap adds to the exponent of θum (source; checked), to Vw and to the lap's confinement (unconfirmed). "
         "It does not raise the force of crushing. No test of a strengthened column was compared.",
         "Ο κλωβός και το ΙΟΠ αυξάνουν τον εκθέτη της θum (πηγή· ελεγμένο), τη Vw και την περίσφιγξη της μάτισης (ανεπιβεβαίωτα). "
         "Δεν αυξάνουν την αντοχή σε λοξή θλίψη. Δεν έγινε σύγκριση με δοκιμές ενισχυμένων υποστυλωμάτων."),
    Text("Concrete jacket (unconfirmed): one new section, with its own bars and hoops alone and CF = 1. ",
         "Μανδύας σκυροδέματος (ανεπιβεβαίωτο): μία νέα διατομή, μόνο με τον οπλισμό του μανδύα και CF = 1. ") + concrete.LEFT_OUT,
    NOT_CHECKED,
)
# fmt: on
_HOW = Text(
    "Neither code's text was at hand, and nothing is known of KAN.EPE's revisions after 2012. “Source” is legible in a "
    "publication, and “checked” agrees with an independent text or program. Compare the rest with your copy of the code.",
    "Τα κείμενα των κανονισμών δεν ήταν διαθέσιμα και οι αναθεωρήσεις του ΚΑΝ.ΕΠΕ. μετά το 2012 δεν λήφθηκαν υπόψη. «Πηγή»: "
    "υπάρχει σε δημοσίευση. «Ελεγμένο»: συμφωνεί με ανεξάρτητο κείμενο ή πρόγραμμα. Τα υπόλοιπα συγκρίνετέ τα με τον κανονισμό.",
)


class Basis(NamedTuple):
    """``fabric_names`` are the cells that name each fibre's fabric."""

    factors: Factors
    means: Means
    fabric_names: dict[str, Num]
    sheet: CalcSheet
    common: Common
    values: dict[str, Num]


def add_basis(book: Book) -> Basis:
    """The sheet of factors and the table of fabrics. ``book.settings`` fill them in."""
    sheet = CalcSheet(book, TAB, _TITLE, _SUBTITLE, prefix="factors_")
    table = fabrics.add_sheet(book)
    defaults, fields = asdict(Factors()) | MEANS_DEFAULTS, FACTOR_FIELDS | MEANS_FIELDS
    values: dict[str, Num] = {}

    def add(name: str, origin: Text | str, mark: Mark | None) -> None:
        remark = origin + _MARKS.get(mark or "", Text("", ""))
        values[name] = sheet.input(
            fields[name], defaults[name], optional=defaults[name] is None, remark=remark
        )
        sheet.page.cite(sheet.cells[name].row, "", mark)

    with unprefixed(sheet):
        sheet.heading(Text("Assessment", "Αποτίμηση"))
        for name, origin in _OF_THE_ASSESSMENT.items():
            add(name, *origin)
        _hold_choices(sheet, values)
        sheet.heading(Text("Jackets: factors", "Ενισχύσεις: συντελεστές"))
        for name, origin in _OF_THE_JACKETS.items():
            add(name, *origin)
        sheet.heading(Text("Jackets: sizes and materials", "Ενισχύσεις: διαστάσεις και υλικά"))
        for name in [
            name for name, default in MEANS_DEFAULTS.items() if name not in values and default is not None
        ]:
            add(name, "", None)
        names = {fibre: _add_fabric(sheet, table, fibre, values) for fibre in FIBRES}
    sheet.heading(Text("Assumptions", "Παραδοχές"))
    for line in (_HOW, *_TO_COMPARE):
        sheet.line(line)
    sheet.finish()
    return Basis(factors_from(values), means_from(values), names, sheet, Common(sheet), values)


def with_own_values(sheet: CalcSheet, basis: Basis, names: Sequence[str]) -> Basis:
    """The basis of one column, with an input ``own_<name>`` in place of each of those common values."""
    if not names:
        return basis
    sheet.heading(
        Text(
            "Data: this column's own factors and materials",
            "Δεδομένα: συντελεστές και υλικά του υποστυλώματος",
        )
    )
    values = dict(basis.values)
    for name in names:
        about = (FACTOR_FIELDS | MEANS_FIELDS)[name].but(name=f"own_{name}")
        values[name] = sheet.input(about, None, optional=name == "plain_lap_factor")
    return basis._replace(factors=factors_from(values), means=means_from(values), values=values)


def _hold_choices(sheet: CalcSheet, values: dict[str, Num]) -> None:
    """A choice has many spellings. Compared once here, it keeps every other formula short."""
    for name in ("code", "performance_level"):
        about = FACTOR_FIELDS[name]
        for option in about.options:
            symbol = sheet.book.say(about.label + " " + option.label)
            sheet.hidden_step(
                shown(f"{name}_{option.key}_used", symbol, "", symbol, symbol), values[name] == option.key
            )


def _add_fabric(sheet: CalcSheet, table: Table, fibre: str, values: dict[str, Num]) -> Num:
    about, settings = FABRIC_FIELDS[fibre], sheet.book.settings
    listed = fabric_of(table_from(settings.get("fabrics")), fibre, settings.get(about.name))
    if about.name in settings:
        settings[about.name] = sheet.book.say(listed.name)
    name, found = fabrics.looked_up(sheet, table, about, listed.name, fibre)
    for key in PROPERTIES[1:]:
        about = MEANS_FIELDS[f"{fibre}_{key}"]
        in_table = about.but(name=f"{about.name}_table_used", symbol=sheet.book.say(_FROM_THE_TABLE))
        values[about.name] = sheet.derived(about, sheet.hidden_step(in_table, found[key]))
    return name
