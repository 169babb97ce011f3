"""The confinement of one column for a target chord rotation, in the order of the worked example."""

from typing import Any

from kanepe_xl.catalog import Num, Text, given, where
from kanepe_xl.methods.assessment.verdict import NOT_CHECKED
from kanepe_xl.methods.design import jackets
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates import existing_laps
from kanepe_xl.templates.confinement import answers, data, standing, steps
from kanepe_xl.templates.confinement.aside import Aside
from kanepe_xl.templates.one_direction import draw

NAME = "confinement"
ABOUT = Text(
    "Confinement of a column for a target chord rotation",
    "Περίσφιγξη υποστυλώματος για στοχευόμενη γωνία στροφής χορδής",
)
SUBTITLE = Text("KAN.EPE 2012, §8.2.3 and §7.2.4.1", "ΚΑΝ.ΕΠΕ. 2012, §8.2.3 και §7.2.4.1")
_TAB = Text("Confinement", "Περίσφιγξη")
_ENOUGH = Text(
    "Loaded along h, the column reaches this rotation without confinement.",
    "Για φόρτιση κατά h, το υποστύλωμα εξασφαλίζει τη στροφή αυτή χωρίς περίσφιγξη.",
)
_ASSUMED = Text(
    "The load is parallel to h. The strengthening is sized without counting on the existing hoops.",
    "Φόρτιση παράλληλη στην h. Η ενίσχυση υπολογίζεται χωρίς τη συμβολή των υφιστάμενων συνδετήρων.",
)
_ONE_OF_SEVERAL = Text(
    "This is one of the column's {rows} rows. Build what the summary gives, which is for the worst of them.",
    "Είναι μία από τις {rows} γραμμές του υποστυλώματος. Κατασκευάζεται ό,τι δίνει η σύνοψη, για τη δυσμενέστερη.",
)


def describe(book: Book) -> None:
    new_sheet(book)


def new_sheet(book: Book, tab: Text | str = _TAB, rows: Num | None = None, **options: Any) -> CalcSheet:
    """``rows`` is how many load cases the column has in a building.

    For a building's summary, the cells also hold ``fails_<check>``, ``<technique>_burden`` and the ratios.
    """
    sheet = CalcSheet(book, tab, ABOUT, SUBTITLE, **options)
    sheet.keep_workings()
    inputs, aside = data.add(sheet), Aside(sheet, has_annex="settings" not in options)
    column, theta_d = inputs.column, inputs.theta_d

    sheet.heading(Text("Yield", "Διαρροή"))
    yielding = existing.yield_steps(sheet, column)
    found = existing_laps.capacity_of(sheet, column, inputs.hoops, inputs.factors, yielding)
    theta_um = jackets.rotation_to_raise(column, column.gamma_rd, found.plain_factor)
    design = jackets.jackets(column, theta_d, yielding.theta_y, theta_um, inputs.materials)
    steps.routes(sheet, aside, inputs, found, design)
    steps.cage(sheet, inputs, design)
    for fibre in data.FIBRES:
        steps.wrap(sheet, design, fibre)
    across = standing.other_direction(sheet, inputs)
    stands = standing.steps(sheet, aside, inputs, yielding, found)
    outcome = {f"fails_{check}": fails for check, fails in stands.obstacles.fails.items()}
    for name, value in (outcome | {f"{key}_burden": each for key, each in design.burdens.items()}).items():
        sheet.hidden_step(name, value)
    fails = stands.obstacles.any

    answers.to_build(sheet, inputs, design, fails)
    sheet.answer(Text("Check of the existing column", "Έλεγχος υφισταμένου"), stands.in_words)
    sheet.assumption(existing.basis_in_words(sheet, column.gamma_rd, inputs.factors.gamma_shear))
    sheet.assumption(_ASSUMED)
    sheet.assumption(NOT_CHECKED)
    sheet.range_checks(Text("Checks", "Έλεγχοι"), once_each=True)
    standing.checks(sheet, inputs, found, stands)
    with sheet.only_if(~fails):
        answers.checks(sheet, inputs, design)
        standing.other_direction_check(sheet, design, across)
    existing.data_checks(sheet, column, yielding)
    existing.data_notes(sheet, column)
    sheet.note(~given(inputs.hoops.hoop_db), standing.SHEAR_UNCHECKED)
    sheet.note(~design.are_needed & ~fails, _ENOUGH)
    if rows is not None:
        sheet.note(rows > 1, _ONE_OF_SEVERAL, rows=rows)
    cage, is_offered = inputs.materials.cage, design.are_needed & ~fails
    angles = where(is_offered, cage.b_p, 0), cage.h_p
    draw(sheet, column, inputs.hoops, legs_b=inputs.hoops.hoop_legs_b, angles=angles)
    aside.close()
    sheet.finish()
    return sheet
