"""A slender column by the model column, in the order of the worked example."""

from kanepe_xl.catalog import Num, Text, quantity, where
from kanepe_xl.methods import materials
from kanepe_xl.methods.member.rotation import axial_ratio
from kanepe_xl.methods.section import resistance
from kanepe_xl.methods.slender import eccentricity
from kanepe_xl.methods.slender import model as slender_model
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.following import finish_together
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.designed_section import (
    ITERATED,
    DesignedSection,
    first_yield_steps,
    has_value,
    section_data,
)
from kanepe_xl.templates.labels import renamed, shown
from kanepe_xl.templates.slender_column import diagram, exact
from kanepe_xl.templates.slender_column.actions import Actions, actions_data

NAME = "slender-column"
ABOUT = Text("Slender column: second-order effects", "Λυγηρό υποστύλωμα: φαινόμενα 2ας τάξεως")
_SUBTITLE = Text("NEKOS 1995, chapter 14", "ΝΕΚΩΣ 1995, κεφάλαιο 14")
_WHICH = "NEKOS 1995 §14.3.2"
_AS_AN_OPTION = Text("optional, to type in above", "προαιρετικός, για χρήση παραπάνω")


def describe(book: Book) -> None:
    sheet = CalcSheet(book, Text("Column", "Υποστύλωμα"), ABOUT, _SUBTITLE)
    designed, fck = section_data(sheet)
    actions = actions_data(sheet, materials.concrete_modulus(fck).plain)
    ratio, check = _slenderness(sheet, designed, actions)
    e_0, added, m_1 = _first_order(sheet, designed, actions)

    sheet.heading(Text("Design by the model column", "Διαστασιολόγηση με το πρότυπο υποστύλωμα"))
    steel = slender_model.as_tot_slender(
        *designed.bare, actions.axial, actions.l_0, m_1, actions.k_1, *designed.limits
    )
    sheet.step_unless_refused("as_tot_slender", steel, "M1max = M1, " + ITERATED)
    sheet.line(
        Text(
            "A dash means over 20% of steel. The code's least and most steel are not checked.",
            "Παύλα σημαίνει οπλισμό πάνω από 20%. Δεν ελέγχονται τα ελάχιστα και μέγιστα ποσοστά του κανονισμού.",
        )
    )
    found = _model_column(sheet, designed, actions, m_1)
    points = diagram.add(sheet, designed, actions, found)
    _approximate(sheet, designed, actions, ratio, m_1)
    _verdicts(sheet, designed, actions, found, check, e_0)
    if book.edition == "addin":
        finish_together(sheet, exact.add(sheet, designed, actions, added), points)
    else:
        sheet.line(
            Text(
                "The exact method is in the add-in's edition of this workbook.",
                "Η ακριβής μέθοδος περιλαμβάνεται στην έκδοση αυτού του βιβλίου για το πρόσθετο.",
            )
        )
        finish_together(sheet, points)


def _slenderness(sheet: CalcSheet, designed: DesignedSection, actions: Actions) -> tuple[Num, Num]:
    b, h, _, fcd, _ = designed.bare
    sheet.heading(Text("Which check applies", "Ποιος έλεγχος απαιτείται"))
    ratio = sheet.step("slenderness", eccentricity.slenderness(h, actions.l_0), formula="l0/i, i = h/√12")
    nu = sheet.step("nu", axial_ratio(b, h, fcd, actions.axial), clause="NEKOS 1995 §14.3.1")
    free, model = eccentricity.slenderness_limits(nu)
    about = shown("slenderness_free", "λ1", "", "No check up to", "Χωρίς έλεγχο έως", 2)
    sheet.step(about, free, clause=_WHICH, formula="min(max(25; 15/√ν); 200)")
    about = shown("slenderness_model", "λ2", "", "Model column up to", "Πρότυπο υποστύλωμα έως", 2)
    sheet.step(about, model, clause=_WHICH, formula="min(75/√ν; 200)")
    how = Text("the exact method from λ2 to 200", "ακριβής μέθοδος από λ2 έως 200")
    return ratio, sheet.step(
        "slender_check", eccentricity.slender_check(b, h, fcd, actions.axial, actions.l_0), formula=how
    )


def _first_order(sheet: CalcSheet, designed: DesignedSection, actions: Actions) -> tuple[Num, Num, Num]:
    """Returns e0, the eccentricity that is added to it, and M1."""
    b, h, l_0, axial = designed.b, designed.h, actions.l_0, actions.axial
    sheet.heading(Text("First-order moment", "Ροπή 1ης τάξεως"))
    e_0 = sheet.step("e_0", 1000 * actions.m_0 / axial)
    e_a = sheet.step("e_a", eccentricity.e_a(l_0, actions.height))
    creeps = sheet.step(
        "creep_matters", eccentricity.creep_matters(h, l_0, e_0, actions.axial_g, actions.axial_gq)
    )
    with sheet.only_if(creeps == 1):
        euler = shown(
            "euler_load", "NE", "kN", "Buckling load, uncracked", "Φορτίο λυγισμού, αρηγμάτωτη διατομή", 1
        )
        sheet.step(euler, eccentricity.euler_load(b, h, actions.ec, l_0))
        creep = eccentricity.e_creep(
            b, h, actions.ec, l_0, e_0, actions.axial_g, actions.creep_coefficient, actions.gamma_creep
        )
        sheet.step("e_creep", creep)
    about = shown("e_added", "Δe", "mm", "Eccentricity added to e0", "Προσαύξηση της e0", 1)
    added = sheet.step(
        about, e_a + where(creeps == 1, creep, 0), formula="ea + ec", clause="NEKOS 1995 §14.3.5"
    )
    return e_0, added, sheet.step("m_1", actions.m_0 + axial * added / 1000, main=True)


def _model_column(sheet: CalcSheet, designed: DesignedSection, actions: Actions, m_1: Num) -> diagram.Found:
    axial, l_0, k_1 = actions.axial, actions.l_0, actions.k_1
    sheet.heading(Text("Check by the model column", "Έλεγχος με το πρότυπο υποστύλωμα"))
    phi_u = sheet.step("phi_u", resistance.phi_u(*designed.loaded(axial)), formula="ΣF = N, " + ITERATED)
    m_rd = sheet.step("m_rd", resistance.m_rd(*designed.loaded(axial)), formula="M(φu)")
    first_yield_steps(sheet, designed, axial)
    column = designed.loaded(axial, l_0, k_1)
    whole_curve = "max[M(φ) − N·e2], e2 = K1·l0²·φ/10, 0 ≤ φ ≤ φu"
    m1_max = sheet.step("m1_max", slender_model.m1_max(*column), formula=whole_curve, main=True)
    with sheet.only_if(m1_max > 0):
        tangent = Text("where the tangent touches", "στο σημείο επαφής της εφαπτομένης")
        e_2_max = sheet.step("e_2_max", slender_model.e_2_max(*column), formula=tangent)
    balance = slender_model.e_2(*designed.loaded(axial, l_0, m_1, k_1))
    about = quantity("e_2").but(label=Text("Deflection at equilibrium", "Βέλος στη θέση ισορροπίας"))
    e_2 = sheet.step_unless_refused(about, balance, "M(φ) = M1 + N·e2, " + ITERATED)
    with sheet.only_if(has_value(e_2)):
        total = renamed(
            "moment", "m_total", "Mtot", "Moment of first and second order", "Ολική ροπή, 1ης και 2ας τάξεως"
        )
        sheet.step(total, m_1 + axial * e_2 / 1000)
    return diagram.Found(m_1, m1_max, m_rd, phi_u, e_2_max, e_2)


def _approximate(sheet: CalcSheet, designed: DesignedSection, actions: Actions, ratio: Num, m_1: Num) -> None:
    h, d_1, fyd, axial = designed.h, designed.d_1, designed.fyd, actions.axial
    sheet.heading(Text("For comparison: the approximate method", "Για σύγκριση: η προσεγγιστική μέθοδος"))
    sheet.step("phi_approx", eccentricity.phi_approx(h, d_1, fyd, actions.k_2), formula="2·K2·εyd/(0.9·d)")
    deflection = eccentricity.e_2_approx(h, d_1, fyd, actions.l_0, actions.k_1, actions.k_2)
    sheet.step(quantity("e_2").but(name="e_2_approx", symbol="e2′"), deflection, formula="K1·l0²·φ/10")
    total = renamed(
        "moment",
        "m_total_approx",
        "Mtot′",
        "Moment, to compare with MRd",
        "Ολική ροπή, προς σύγκριση με την MRd",
    )
    sheet.step(total, m_1 + axial * deflection / 1000)
    about = eccentricity.K_1.but(name="k_1_reduced", symbol="K1′", label="K1: " + _AS_AN_OPTION)
    sheet.step(about, eccentricity.k_1_reduced(ratio))
    about = eccentricity.K_2.but(name="k_2_reduced", symbol="K2′", label="K2: " + _AS_AN_OPTION)
    k_2 = eccentricity.k_2_reduced(*designed.reinforced, axial, designed.alpha_cc)
    sheet.step(about, k_2, formula="(Nud − N)/(Nud − 0.4·fcd·b·h) ≤ 1")


def _verdicts(
    sheet: CalcSheet, designed: DesignedSection, actions: Actions, found: diagram.Found, check: Num, e_0: Num
) -> None:
    sheet.range_checks(Text("Checks", "Έλεγχοι"))
    non_sway = actions.stability_index <= eccentricity.MOST_STABILITY_INDEX
    sheet.check(
        Text("The frame is non-sway, θ ≤ 0.1", "Το πλαίσιο είναι αμετάθετο, θ ≤ 0.1"),
        non_sway,
        Text(
            "The frame sways, and needs a second-order analysis as a whole. This sheet does not cover the case.",
            "Το πλαίσιο είναι μεταθετό και απαιτεί ανάλυση 2ας τάξεως στο σύνολό του. Το φύλλο δεν καλύπτει την περίπτωση.",
        ),
        clause="NEKOS 1995 §14.4.1",
    )
    split = eccentricity.biaxial_split(designed.b, designed.h, e_0, 1000 * actions.m_0_b / actions.axial) == 1
    sheet.check(
        Text("Each direction may be checked alone", "Κάθε διεύθυνση ελέγχεται χωριστά"),
        split,
        Text(
            "Neither relative eccentricity is over 5 times the other. This sheet does not cover the case.",
            "Καμία ανηγμένη εκκεντρότητα δεν ξεπερνά το 5πλάσιο της άλλης. Το φύλλο δεν καλύπτει την περίπτωση.",
        ),
        name="biaxial_check",
        clause="NEKOS 1995 §14.3.9",
    )
    allowed = check != "not_allowed"
    too_slender = Text(
        "The code allows no slenderness over 200.", "Ο κανονισμός δεν επιτρέπει λυγηρότητα πάνω από 200."
    )
    sheet.check(
        Text("Slenderness allowed, λ ≤ 200", "Επιτρεπόμενη λυγηρότητα, λ ≤ 200"),
        allowed,
        too_slender,
        clause=_WHICH,
    )
    stocky = check == "none"
    capacity, symbol = where(stocky, found.m_rd, found.m1_max), where(stocky, "MRd", "M1max")
    values = {"m_1": found.m_1, "capacity": capacity, "symbol": symbol}
    sheet.check(
        Text("M1 ≤ M1max, or MRd if no check is required", "M1 ≤ M1max, ή MRd αν δεν απαιτείται έλεγχος"),
        found.m_1 <= capacity,
        Text(
            "M1 = {m_1:.2f} kNm is over {symbol!s} = {capacity:.2f} kNm.",
            "Η M1 = {m_1:.2f} kNm υπερβαίνει την {symbol!s} = {capacity:.2f} kNm.",
        ),
        name="buckling_check",
        clause=eccentricity.MODEL_COLUMN,
        **values,
    )
    fails, covered = (found.m_1 > capacity) | ~allowed, non_sway & split & (check != "exact")
    verdict = where(
        fails,
        sheet.text(Text("NOT adequate", "ΔΕΝ επαρκεί")),
        where(
            covered,
            sheet.text(Text("adequate", "επαρκεί")),
            sheet.text(Text("NOT covered, see the checks", "ΔΕΝ καλύπτεται, βλ. ελέγχους")),
        ),
    )
    words = Text(
        "{symbol!s} = {capacity:.1f} kNm against M1 = {m_1:.1f} kNm: {verdict!s}",
        "{symbol!s} = {capacity:.1f} kNm έναντι M1 = {m_1:.1f} kNm: {verdict!s}",
    )
    sheet.answer(
        Text("In the direction of h", "Κατά τη διεύθυνση της h"), sheet.text(words, verdict=verdict, **values)
    )
    sheet.line(
        Text(
            "Check the other direction too, with b and h exchanged: a column buckles about its weak axis even with no moment.",
            "Ελέγξτε και την άλλη διεύθυνση, με εναλλαγή των b και h: ο λυγισμός περί τον ασθενή άξονα δεν προϋποθέτει ροπή.",
        )
    )
