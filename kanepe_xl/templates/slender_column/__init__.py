"""A slender column by the model column, in the order of the worked example, then about its other axis."""

from kanepe_xl.catalog import Num, Text, quantity
from kanepe_xl.methods import materials
from kanepe_xl.methods.member.rotation import axial_ratio
from kanepe_xl.methods.section import resistance
from kanepe_xl.methods.slender import column, eccentricity, model
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.following import finish_together
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.designed_section import (
    ITERATED,
    class_check,
    first_yield_steps,
    has_value,
    section_data,
    sketch,
    state_the_model,
)
from kanepe_xl.templates.labels import renamed, shown
from kanepe_xl.templates.slender_column import diagram, directions, exact, verdicts
from kanepe_xl.templates.slender_column.actions import actions_data
from kanepe_xl.templates.slender_column.directions import Steps

NAME = "slender-column"
ABOUT = Text("Slender column: second-order effects", "Λυγηρό υποστύλωμα: φαινόμενα 2ας τάξεως")
_SUBTITLE = Text("NEKOS 1995, chapter 14", "ΝΕΚΩΣ 1995, κεφάλαιο 14")
_AS_AN_OPTION = Text("optional, to type in above", "προαιρετικός, για χρήση παραπάνω")


def describe(book: Book) -> None:
    sheet = CalcSheet(book, Text("Column", "Υποστύλωμα"), ABOUT, _SUBTITLE)
    data = section_data(sheet)
    designed = data.designed
    actions = actions_data(sheet, materials.concrete_modulus(data.fck).plain)
    sketch(sheet, designed, data.bars, "hb")
    state_the_model(sheet, Text("shear", "τέμνουσα"))
    sheet.assumption(
        Text(
            "An isolated column of constant section and axial force, checked in each direction with its own N·ea.",
            "Μεμονωμένο υποστύλωμα σταθερής διατομής και αξονικής δύναμης· ελέγχεται σε κάθε διεύθυνση με τη δική της N·ea.",
        )
    )
    steps = Steps(sheet, designed, actions, actions.along_h, quantity)
    slenderness, check = _slenderness(steps)
    sheet.heading(Text("First-order moment", "Ροπή 1ης τάξεως"))
    e_0, added, m_1 = steps.first_order()
    with sheet.checks_about(None):  # The check of the given steel states them.
        _design(steps, m_1)
    found = _model_column(steps, m_1)
    points = diagram.add(steps, found)
    _approximate(steps, slenderness, m_1)
    along_b, e_0_b = directions.other_direction(sheet, data, actions)
    both = column.Direction(slenderness, check, m_1, found.m_rd, found.m1_max), along_b
    split = eccentricity.biaxial_split(designed.b, designed.h, e_0, e_0_b)
    ratio = directions.together(sheet, data, actions.axial, split, both)
    sheet.range_checks()
    class_check(sheet, data.fck)
    otherwise_sound = verdicts.add(sheet, actions, both, split, ratio)
    if book.edition == "addin":
        finish_together(sheet, exact.add(sheet, designed, actions, added, otherwise_sound), points)
    else:
        sheet.assumption(
            Text(
                "The exact method is in the add-in's edition of this workbook.",
                "Η ακριβής μέθοδος περιλαμβάνεται στην έκδοση αυτού του βιβλίου για το πρόσθετο.",
            )
        )
        finish_together(sheet, points)


def _slenderness(steps: Steps) -> tuple[Num, Num]:
    sheet, (b, h, _, fcd, _) = steps.sheet, steps.designed.bare
    sheet.heading(Text("Which check applies", "Απαιτούμενος έλεγχος"))
    ratio = steps.slenderness()
    nu = sheet.step("nu", axial_ratio(b, h, fcd, steps.actions.axial), clause="NEKOS 1995 §14.3.1")
    free, by_model = eccentricity.slenderness_limits(nu)
    about = shown("slenderness_free", "λ1", "", "No check up to", "Χωρίς έλεγχο έως", 2)
    sheet.step(about, free, clause=verdicts.WHICH, formula="min(max(25; 15/√ν); 200)")
    about = shown("slenderness_model", "λ2", "", "Model column up to", "Πρότυπο υποστύλωμα έως", 2)
    sheet.step(about, by_model, clause=verdicts.WHICH, formula="min(75/√ν; 200)")
    return ratio, steps.which_check()


def _design(steps: Steps, m_1: Num) -> None:
    sheet, designed, actions, span, _ = steps
    sheet.heading(Text("Design by the model column", "Διαστασιολόγηση με το πρότυπο υποστύλωμα"))
    steel = model.as_tot_slender(
        *designed.bare, actions.axial, span.l_0, m_1, actions.k_1, *designed.limits, span.divisor
    )
    sheet.step_unless_refused("as_tot_slender", steel, "M1max = M1, " + ITERATED)
    sheet.line(
        Text(
            "For the direction of h alone. A dash means over 20% of steel.",
            "Μόνο για τη διεύθυνση της h. Παύλα σημαίνει οπλισμό πάνω από 20%.",
        )
    )


def _model_column(steps: Steps, m_1: Num) -> diagram.Found:
    sheet, designed, axial = steps.sheet, steps.designed, steps.actions.axial
    sheet.heading(Text("Check by the model column", "Έλεγχος με το πρότυπο υποστύλωμα"))
    phi_u = sheet.step("phi_u", resistance.phi_u(*designed.loaded(axial)), formula="ΣF = N, " + ITERATED)
    m_rd = steps.m_rd("M(φu)")
    first_yield_steps(sheet, designed, axial)
    with sheet.checks_about(directions.ALONG_H):
        m1_max = steps.m1_max()
    with sheet.only_if(m1_max > 0):
        tangent = Text("where the tangent touches", "στο σημείο επαφής της εφαπτομένης")
        e_2_max = sheet.step("e_2_max", model.e_2_max(*steps.arguments()), formula=tangent)
    about = quantity("e_2").but(label=Text("Deflection at equilibrium", "Βέλος στη θέση ισορροπίας"))
    e_2 = sheet.step_unless_refused(about, model.e_2(*steps.arguments(m_1)), "M(φ) = M1 + N·e2, " + ITERATED)
    with sheet.only_if(has_value(e_2)):
        total = renamed(
            "moment", "m_total", "Mtot", "Moment of first and second order", "Ολική ροπή, 1ης και 2ας τάξεως"
        )
        sheet.step(total, column.with_eccentricity(m_1, axial, e_2))
    return diagram.Found(m_1, m1_max, m_rd, phi_u, e_2_max, e_2)


def _approximate(steps: Steps, ratio: Num, m_1: Num) -> None:
    sheet, designed, actions, span, _ = steps
    h, d_1, fyd, axial = designed.h, designed.d_1, designed.fyd, actions.axial
    sheet.heading(Text("For comparison: the approximate method", "Για σύγκριση: η προσεγγιστική μέθοδος"))
    sheet.step("phi_approx", eccentricity.phi_approx(h, d_1, fyd, actions.k_2), formula="2·K2·εyd/(0.9·d)")
    deflection = eccentricity.e_2_approx(h, d_1, fyd, span.l_0, actions.k_1, actions.k_2, span.divisor)
    sheet.step(quantity("e_2").but(name="e_2_approx", symbol="e2′"), deflection, formula="K1·l0²·φ/c")
    total = renamed(
        "moment",
        "m_total_approx",
        "Mtot′",
        "Moment, to compare with MRd",
        "Ολική ροπή, προς σύγκριση με την MRd",
    )
    sheet.step(total, column.with_eccentricity(m_1, axial, deflection))
    about = eccentricity.K_1.but(name="k_1_reduced", symbol="K1′", label="K1: " + _AS_AN_OPTION)
    sheet.step(about, eccentricity.k_1_reduced(ratio))
    about = eccentricity.K_2.but(name="k_2_reduced", symbol="K2′", label="K2: " + _AS_AN_OPTION)
    k_2 = eccentricity.k_2_reduced(*designed.reinforced, axial, designed.alpha_cc)
    sheet.step(about, k_2, formula="(Nud − N)/(Nud − 0.4·fcd·b·h) ≤ 1")
