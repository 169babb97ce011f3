"""The least jacket of each technique, and the live check of the one that is chosen."""

from contextlib import nullcontext
from dataclasses import fields
from functools import partial
from typing import Any

from kanepe_xl.catalog import Mark, Num, Quantity, Text, otherwise, quantity, where
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods.assessment.data import COLUMN_FIELDS
from kanepe_xl.methods.assessment.records import Column, Factors
from kanepe_xl.methods.assessment.verdict import Direction, Verdict
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.strengthening import TECHNIQUES, concrete, least, takeoff
from kanepe_xl.methods.strengthening.check import Fit, amounts_of, has_amount, with_jacket
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS, Jacket
from kanepe_xl.sheets.page import VALUE
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.assessment import conclusion, drawing, steps
from kanepe_xl.templates.assessment.basis import Basis
from kanepe_xl.templates.assessment.pairs import Pairs
from kanepe_xl.templates.labels import renamed, shown

CHOSEN = {key: about.but(name=f"chosen_{about.name}") for key, about in AMOUNT_FIELDS.items()}
# fmt: off
OF_OTHER_CASES = (
    Quantity("others_fail_in_rotation", "", "", Text("Another load case fails in rotation",
                                                    "Άλλος συνδυασμός δεν επαρκεί σε στροφή"), options=(YES, NO)),
    Quantity("others_need_whole_height", "", "", Text("Another load case needs the whole height",
                                                     "Άλλος συνδυασμός απαιτεί όλο το ύψος"), options=(YES, NO)),
)
_FURTHER: dict[str, tuple[Text, Text | str]] = {
    "ductility": (Text("Confinement for the ductility, §8.2.3", "Περίσφιγξη για την πλαστιμότητα, §8.2.3"), "KAN.EPE 2012 §8.2.3"),
    "bond": (Text("Fibres for the bond of the laps", "Ίνες για τη συνάφεια των ματίσεων"), chapter("(6.30)")),
    "buckling": (Text("Fibres against bar buckling", "Ίνες κατά του λυγισμού των ράβδων"), chapter("(6.39)")),
}
_GAINS: dict[str, tuple[Quantity, Mark | None, Text | str | None]] = {
    "rho": (shown("rho_jacket", "ρj", "", "Ratio of the straps or the fibres", "Ποσοστό ελασμάτων ή ινών", 6), None, None),
    "alpha": (shown("alpha_jacket", "αj", "", "Effectiveness of the cage or wrap", "Αποδοτικότητα κλωβού ή ΙΟΠ", 4), None, None),
    "strength": (shown("f_jacket", "fj", "MPa", "Its strength in confinement", "Αντοχή του στην περίσφιγξη", 1), None, None),
    "exponent": (shown("exponent", "Xj", "", "Added to the exponent of θum", "Προσαύξηση του εκθέτη της θum"), None,
                 "αj·ρj·fj/fc"),
    "force": (shown("v_jacket", "Vj", "kN", "Shear that the jacket carries", "Συμβολή της ενίσχυσης στη διάτμηση", 2),
              "unconfirmed", None),
}
# fmt: on
_NEEDED_OVER_GIVEN = Text(
    "needed over provided; 0 where it does not apply", "απαιτούμενο προς διαθέσιμο· 0 όπου δεν εφαρμόζεται"
)
TAB = Text("Jacket", "Ενίσχυση")
_WITH_IT_ON = Text("The column with the jacket on", "Το υποστύλωμα με την ενίσχυση")
_TO_BUILD = Text("To build", "Προς κατασκευή")
_NOT_ENOUGH = Text("The jacket chosen is NOT ENOUGH", "Η επιλεγμένη ενίσχυση ΔΕΝ ΕΠΑΡΚΕΙ")
_NONE_CHOSEN = Text(
    "No jacket is chosen, or it has no amount", "Δεν έχει επιλεγεί ενίσχυση, ή δεν έχει ποσότητα"
)
_LAP_IN_IT = renamed(
    "lap_u_min",
    "lap_u_min_jacket",
    "ℓsu,min,j",
    "Lap for the whole plastic rotation, in it",
    "Μάτιση για πλήρη πλαστική στροφή, με ενίσχυση",
)
_LAP_RULE = "db·fy/((1.05 + 14.5·(4/n)·a·ρj·fj/fc)·√fc); " + Text(
    "a is 0.9 for a cage, else αj", "a = 0.9 σε κλωβό, αλλιώς αj"
)
_SHOWN_AGAIN = ("theta_u", "theta_limit", "v_ed", "v_r", "end_rotation", "end_shear")


def add_choice(sheet: CalcSheet, in_building: bool) -> Jacket:
    """As it is typed."""
    sheet.heading(Text("Data: the jacket to check", "Δεδομένα: ενίσχυση προς έλεγχο"))
    technique = sheet.input("technique", "none" if in_building else "concrete", optional=True)
    remark = None if in_building else Text("if empty, the least", "αν είναι κενό, η ελάχιστη")
    amounts = [sheet.input(about, None, optional=True, remark=remark) for about in CHOSEN.values()]
    for option in TECHNIQUES:
        symbol = sheet.book.say(option.label)
        sheet.hidden_step(shown(f"is_{option.key}_used", symbol, "", symbol, symbol), technique == option.key)
    return Jacket(technique, *amounts)


def add_jacket(sheet: CalcSheet, standing: Verdict, jacket: Jacket, basis: Basis, in_building: bool) -> None:
    if not in_building:
        least_amounts = _least_steps(sheet, standing, basis).values()
        lightest = (where(amount > 0, amount, None) for amount in least_amounts)
        jacket = Jacket(jacket.technique, *map(otherwise, jacket[1:], lightest))
    for key, amount in amounts_of(jacket).items():
        sheet.hidden_step(CHOSEN[key].but(name=f"{CHOSEN[key].name}_used"), amount)
    others = [_unwatched(sheet, about) if in_building else False for about in OF_OTHER_CASES]
    fails = _held(sheet, "fails_in_rotation", standing.fails_in_rotation)
    fit = with_jacket(standing, jacket, basis.factors, basis.means, fails | others[0])
    is_chosen = _held(sheet, "has_jacket", has_amount(jacket))
    _hold_column(sheet, fit.verdict.h.capacity.column)
    annex = nullcontext() if in_building else sheet.annex(TAB, _WITH_IT_ON)
    with sheet.only_if(is_chosen), annex:
        _fit_steps(sheet, fit, jacket, basis.factors)
        column = standing.h.capacity.column
        needs = _held(sheet, "needs_whole_height", fit.needs_whole_height)
        extent = takeoff.extent(column, jacket.technique, needs | others[1])
        _held(sheet, "is_whole_height", extent.is_whole)
        height = shown("jacket_height", "Hj", "m", "Height of the jacket", "Ύψος της ενίσχυσης", 2)
        sheet.step(height, extent.height, formula=drawing.HEIGHT_RULE)
        for name, amount in takeoff.quantities(column, jacket, basis.means, extent).items():
            sheet.hidden_step(takeoff.QUANTITIES[name], amount)
    with sheet.only_if(is_chosen):
        _check(sheet, fit)
        words = drawing.in_words(sheet, jacket, basis, fit, extent)
        to_build = where(fit.passes, words, sheet.text(_NOT_ENOUGH))
        sheet.hidden_step(Quantity("to_build", "", "", _TO_BUILD), to_build)
    sheet.answer(_TO_BUILD, where(is_chosen, to_build, sheet.text(_NONE_CHOSEN)))
    sheet.note(
        is_chosen & (jacket.technique == "concrete"),
        Text("Concrete jacket: ", "Μανδύας σκυροδέματος: ") + concrete.LEFT_OUT,
    )
    drawing.add_section(sheet, standing.h.capacity.column, jacket, basis.means, is_chosen)


def _unwatched(sheet: CalcSheet, about: Quantity) -> Num:
    """An input that no step waits for. It follows from this sheet's own steps, so that would be a circle."""
    cell = sheet.inputs.place(sheet.page.quantity_row(about), VALUE, about, None, True, about.name)
    return about.read(cell.ref, sheet.book.lang)


def _held(sheet: CalcSheet, name: str, value: Num) -> Num:
    return sheet.hidden_step(f"{name}_used", value)


def _least_steps(sheet: CalcSheet, standing: Verdict, basis: Basis) -> dict[str, Num]:
    sheet.heading(Text("The least jacket of each technique", "Η ελάχιστη ενίσχυση με κάθε τεχνική"))
    found = least.least_jackets(standing, basis.factors, basis.means)
    amounts = {}
    for technique in TECHNIQUES:
        key, about = technique.key, AMOUNT_FIELDS[technique.key]
        amounts[key] = _held(sheet, about.name, found[key].amount)
        with sheet.only_if(amounts[key] > 0):
            sheet.hidden_step(about, amounts[key])
        reason = _held(sheet, f"{key}_reason", found[key].reason)
        why = sheet.labelled(quantity("no_jacket"), reason)
        none = where(
            reason == "not_needed", why, sheet.text(Text("None: {why!s}", "Καμία λύση: {why!s}"), why=why)
        )
        title = Text(*(label[0].upper() + label[1:] for label in (technique.label.en, technique.label.el)))
        sheet.answer(title, where(amounts[key] > 0, drawing.amount_in_words(sheet, key, amounts[key]), none))
    sheet.note((standing.ratio > 1) & (sum(amounts.values()) == 0), least.WALLS)
    return amounts


def _hold_column(sheet: CalcSheet, column: Column) -> None:
    """Also without a jacket: conditions rest on these, and a spreadsheet's AND does not pass over a dash."""
    for record in (column.member, column.hoops):
        for field in fields(record):
            value = getattr(record, field.name)
            if value.op == "if" and field.name not in ("ls_b", "fck"):
                about = COLUMN_FIELDS[field.name]
                sheet.hidden_step(about.but(name=f"{field.name}_after_used", options=()), value)


def _fit_steps(sheet: CalcSheet, fit: Fit, jacket: Jacket, factors: Factors) -> None:
    """The steps of the assessment once more. Only what the jacket changes at each end is shown."""
    pairs = Pairs(sheet, fit.verdict.h, fit.verdict.b, "_after")
    factors = concrete.of_new_materials(factors, jacket.technique == "concrete")

    def hide(about: Any, value: Any, **more: Any) -> None:
        pairs.hidden(about, value)

    def show_few(about: Quantity, value: Any, **more: Any) -> None:
        again = about.name.removesuffix("_lap") in _SHOWN_AGAIN
        (pairs.step if again else hide)(about, value, **more)

    def gain_of(key: str, side: Direction) -> Num:
        return getattr(fit.gains[side is fit.verdict.b], key)

    pairs.heading(_WITH_IT_ON)
    with collecting():
        steps.steel_steps(pairs, hide)
        steps.yield_steps(pairs, hide)
        steps.ultimate_steps(pairs, hide, factors)
        steps.shear_steps(pairs, hide)
        with sheet.only_if(jacket.technique == "concrete"):
            again = Text("as above, for the new section", "όπως παραπάνω, για τη νέα διατομή")
            pairs.step("m_y", lambda s: +s.whole.m_y, formula=again)
            pairs.step(quantity("theta_y").but(digits=6), lambda s: +s.whole.theta_y, formula=again)
        for key, (about, mark, formula) in _GAINS.items():
            pairs.step(about, partial(gain_of, key), mark=mark, formula=formula)
        steps.end_steps(pairs, show_few, lapped=False)
        steps.ribbed_steps(pairs, hide)
        with sheet.only_if(fit.verdict.h.capacity.is_ribbed_lap):
            pairs.step(_LAP_IN_IT, partial(gain_of, "lap_u_min"), mark="unconfirmed", formula=_LAP_RULE)
        steps.lap_steps(pairs, hide)
        steps.end_steps(pairs, show_few, lapped=True)
    conclusion.ratio_steps(pairs)
    for key, (label, clause) in _FURTHER.items():
        about = Quantity(f"ratio_{key}_after", "λ", "", label)
        sheet.step(about, getattr(fit.further, key), formula=_NEEDED_OVER_GIVEN, clause=clause)
    after = renamed(
        "ratio", "ratio_after", "λj", "Largest ratio, with the jacket", "Μέγιστος λόγος, με την ενίσχυση"
    )
    sheet.step(after, fit.ratio, formula=Text("the largest of them", "ο μεγαλύτερος όλων"), main=True)
    _held(sheet, "can_be_built", fit.can_be_built)
    _held(sheet, "passes_after", fit.passes)


def _check(sheet: CalcSheet, fit: Fit) -> None:
    sheet.check(
        Text("The jacket chosen can be built", "Η επιλεγμένη ενίσχυση κατασκευάζεται"),
        fit.can_be_built,
        Text(
            "The jacket's sizes do not fit this section: see the spacing, the angles, the radius or the cover.",
            "Οι διαστάσεις της ενίσχυσης δεν εφαρμόζονται στη διατομή: δείτε απόσταση, γωνιακά, ακτίνα ή επικάλυψη.",
        ),
    )
    sheet.check(
        Text("With the jacket chosen, λj ≤ 1", "Με την επιλεγμένη ενίσχυση, λj ≤ 1"),
        fit.ratio <= 1,
        Text(
            "With the jacket chosen the ratio is still {ratio:.3f}.",
            "Με την επιλεγμένη ενίσχυση ο λόγος είναι ακόμη {ratio:.3f}.",
        ),
        name="jacket_check",
        ratio=fit.ratio,
    )
