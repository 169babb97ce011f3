"""One jacket for one column: the layers for each demand, the one that governs, and what the jacket gives."""

from kanepe_xl.catalog import Num, Quantity, Text, pick, quantity, where
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.expression.nodes import ERROR, apply
from kanepe_xl.methods.assessment.ends import theta_u_lap
from kanepe_xl.methods.assessment.verdict import short_lap_ratio
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.strengthening import frp_design as design
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import NOTHING
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates import fabrics
from kanepe_xl.templates.frp_jacket import built, details, lines, rotation
from kanepe_xl.templates.frp_jacket import data as given_data
from kanepe_xl.templates.frp_jacket.data import ROTATION_METHOD, Data
from kanepe_xl.templates.frp_jacket.result import ROTATION, Demand, Jacket, conclude
from kanepe_xl.templates.labels import renamed

ABOUT = Text("FRP jacket for a column", "Μανδύας ΙΟΠ σε υποστύλωμα")
_SUBTITLE = Text(
    "Rotation, laps, shear and bar buckling · ", "Στροφή, ματίσεις, διάτμηση και λυγισμός ράβδων · "
)
_GOVERNS = Text("GOVERNS", "ΚΡΙΣΙΜΗ")
_UNCONFIRMED = Text(" (unconfirmed)", " (ανεπιβεβαίωτο)")
_REACHED = renamed(
    "theta_um", "theta_u_jacket", "θu,f", "Rotation that the jacket gives", "Στροφή που εξασφαλίζει ο μανδύας"
)
_REACHED_HOW = Text("by the chosen method, and at most θum,s", "με τη μέθοδο που επιλέχθηκε, το πολύ θum,s")
_CAN_HELP = Quantity(
    "wrap_can_help", "", "", Text("A wrap can help", "Ο μανδύας ΙΟΠ είναι λύση"), options=(YES, NO)
)
_DEMAND, _METHOD, _ROLE = (
    Quantity(name, "", "", label)
    for name, label in (
        ("demand", Text("Demand", "Απαίτηση")),
        ("method", Text("Method", "Μέθοδος")),
        ("role", Text("Remark", "Παρατήρηση")),
    )
)


def add_sheets(book: Book) -> None:
    sheet = CalcSheet(book, Text("Jacket", "Μανδύας"), ABOUT, _SUBTITLE + chapter("§6"))
    data = given_data.add(sheet, fabrics.add_sheet(book))
    with sheet.annex(*lines.THE_COLUMN):
        lap_min = details.lapped_end(sheet, data)
        shear = details.existing_shear(sheet, data)
    force, most = shear.crushing
    can_help = sheet.hidden_step(
        _CAN_HELP, (force <= most) & (short_lap_ratio(data.found.column, data.factors) <= 1)
    )
    with sheet.only_if(can_help):
        jacket = _jacket(sheet, data, lap_min, shear)
    conclude(sheet, data, jacket, shear, can_help)
    sheet.finish()


def _jacket(sheet: CalcSheet, data: Data, lap_min: Num, shear: details.Shear) -> Jacket:
    empirical = rotation.empirical(sheet, data)
    with sheet.annex(*lines.OTHER_METHODS):
        kanepe, tastani = rotation.kanepe(sheet, data), rotation.tastani(sheet, data)
        by_hinge, hinge = rotation.by_hinge(sheet, data)
    methods = {"ec8": empirical, "hinge": by_hinge, "tastani": tastani, "kanepe": kanepe}
    bond, at_the_lap = details.for_laps(sheet, data, lap_min)
    for_shear, shear = details.for_shear(sheet, data, shear)
    ribbed = data.found.is_ribbed_lap, Text("no ribbed lap", "δεν αφορά")
    lapped = data.member.lap > 0, Text("no lap", "χωρίς μάτιση")
    others = [
        Demand(Text("bond of the laps", "συνάφεια ματίσεων"), chapter("(6.30)"), *bond, *ribbed),
        Demand(Text("rotation at the lap", "στροφή στη μάτιση"), theta_u_lap.clause, *at_the_lap, *lapped),
        Demand(Text("shear", "διάτμηση"), "EN 1998-3" + _UNCONFIRMED, *for_shear),
        Demand(Text("bar buckling", "λυγισμός ράβδων"), chapter("(6.39)"), *details.buckling(sheet, data)),
    ]

    sheet.heading(Text("The demands side by side", "Σύγκριση των απαιτήσεων"))
    for_rotation = _by_the_chosen_method(sheet, data, methods)
    largest = design.largest_demand(for_rotation, ((demand.counts, demand.layers) for demand in others))
    demands = [*_rotation_demands(data, methods), *others]
    _table(sheet, demands, largest)
    layers = _jacket_layers(
        sheet, for_rotation, largest, design.layers_to_build(data.method, kanepe.layers, largest)
    )
    t_f = sheet.step("t_f", layers * data.wrap.ply, main=True)
    least = Text("Least height at each end", "Ελάχιστο ύψος σε κάθε άκρο")
    how = "max(Lpl; 1.25·ℓs)" + Text(", up to the next 0.05 m, at most H", ", στα επόμενα 0.05 m, το πολύ H")
    sheet.step(quantity("jacket_height").but(label=least), data.jacket_height, formula=how)

    sheet.heading(Text("The column in this jacket", "Το υποστύλωμα με τον μανδύα αυτόν"))
    by_ec8, lapped_end = built.rotation_steps(sheet, data, t_f)
    v_r = built.shear_steps(sheet, data, t_f, shear.named)
    with sheet.annex(*lines.OTHER_METHODS):
        sheet.heading(
            Text("The concrete in this jacket, by fib 2001", "Το σκυρόδεμα με τον μανδύα, κατά fib 2001")
        )
        by_the_hinge = built.concrete_steps(sheet, data, t_f, hinge)
    theta_u = data.least_rotation(data.method, t_f, by_ec8, by_the_hinge, lapped_end)
    sheet.step(_REACHED, theta_u, formula=_REACHED_HOW)
    found = for_rotation, for_shear.layers, largest, layers, t_f, by_ec8, theta_u, v_r
    return Jacket(demands, kanepe, *found, data.reaches(data.method, theta_u))


def _rotation_demands(data: Data, methods: dict[str, rotation.Sizing]) -> list[Demand]:
    idle = Text("for comparison", "για σύγκριση")
    counts = {key: data.method == key for key in methods} | {"ec8": design.counts_empirical(data.method)}
    named = {o.key: o.label for o in ROTATION_METHOD.options}
    return [
        Demand(ROTATION, named[key], sizing.thickness, sizing.layers, counts[key], idle)
        for key, sizing in methods.items()
    ]


def _by_the_chosen_method(sheet: CalcSheet, data: Data, methods: dict[str, rotation.Sizing]) -> Num:
    """The layers for rotation. Where the chosen method has none, its reason becomes the sheet's error."""
    own = pick(data.method, **{key: sizing.why for key, sizing in methods.items()})
    why = where((own == "") & design.counts_empirical(data.method), methods["ec8"].why, own)
    applies = why == ""
    layers = design.layers_for_rotation(data.method, {key: sizing.layers for key, sizing in methods.items()})
    rule = Rule("error", applies | (why == NOTHING), Text("{why!s}", "{why!s}"), {"why": why})
    sheet.require("rotation_method", [rule])
    return where(applies, layers, ERROR)


def _table(sheet: CalcSheet, demands: list[Demand], largest: Num) -> None:
    numbers = Column("frp_thickness", span=1), Column("frp_layers", quantity("frp_layers").label, 2)
    table = Table(sheet, [Column(_DEMAND, span=3), Column(_METHOD, span=4), *numbers, Column(_ROLE, span=2)])
    for demand in demands:
        governs = apply("if_error", (demand.layers == largest) & (largest > 0), False)
        role = where(demand.counts, where(governs, sheet.text(_GOVERNS), ""), sheet.text(demand.idle))
        table.row(demand.title, demand.method, demand.thickness, demand.layers, role)
    sheet.page.gap()


def _jacket_layers(sheet: CalcSheet, for_rotation: Num, largest: Num, layers: Num) -> Num:
    sheet.step(
        renamed("frp_layers", "frp_layers_rotation", "kθ", "Layers for rotation", "Στρώσεις για τη στροφή"),
        for_rotation,
        formula=Text("by the method chosen in the data", "με τη μέθοδο που επιλέχθηκε στα δεδομένα"),
    )
    sheet.step(
        renamed("frp_layers", "largest_demand", "kmax", "The largest demand", "Η μεγαλύτερη απαίτηση"),
        largest,
        formula=Text("the demands are not added", "οι απαιτήσεις δεν αθροίζονται"),
        clause=chapter("§6.6"),
    )
    return sheet.step(
        renamed("frp_layers", "jacket_layers", "kf", "Layers of the jacket", "Στρώσεις του μανδύα"),
        layers,
        formula=Text(
            "kmax, but 5 for 4 where KAN.EPE needs 3, as it counts four as less than three",
            "kmax, αλλά 5 αντί 4 αν ο ΚΑΝ.ΕΠΕ. απαιτεί 3, αφού οι τέσσερις μετρούν λιγότερο από τρεις",
        ),
        main=True,
    )
