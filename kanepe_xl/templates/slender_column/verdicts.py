"""The checks of a slender column, and its answer."""

import numpy as np

from kanepe_xl.catalog import Num, Text, where
from kanepe_xl.methods.slender import column, eccentricity
from kanepe_xl.methods.slender.column import Direction
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.designed_section import ADEQUATE, INADEQUATE
from kanepe_xl.templates.slender_column.actions import Actions
from kanepe_xl.templates.slender_column.directions import ALONG_B, ALONG_H, BIAXIAL

WHICH = "NEKOS 1995 §14.3.2"
_NOT_COVERED = Text("NOT covered, see the checks", "ΔΕΝ καλύπτεται, βλ. ελέγχους")


def add(
    sheet: CalcSheet, actions: Actions, directions: tuple[Direction, Direction], split: Num, ratio: Num
) -> Num:
    """Returns whether all holds but the model column along h."""
    sheet.check(
        Text("The frame is non-sway, θ ≤ 0.1", "Το πλαίσιο είναι αμετάθετο, θ ≤ 0.1"),
        column.is_non_sway(actions.stability_index),
        Text(
            "The frame sways, and needs a second-order analysis as a whole. This sheet does not cover the case.",
            "Το πλαίσιο είναι μεταθετό και απαιτεί ανάλυση 2ας τάξεως στο σύνολό του. Το φύλλο δεν καλύπτει την περίπτωση.",
        ),
        clause="NEKOS 1995 §14.4.1",
    )
    sheet.check(
        Text("Slenderness allowed, λ ≤ 200", "Επιτρεπόμενη λυγηρότητα, λ ≤ 200"),
        directions[0].is_allowed & directions[1].is_allowed,
        Text(
            "The code allows no slenderness over 200.", "Ο κανονισμός δεν επιτρέπει λυγηρότητα πάνω από 200."
        ),
        clause=WHICH,
        compared=(
            np.maximum(directions[0].slenderness, directions[1].slenderness),
            eccentricity.MOST_SLENDER,
        ),
    )
    sheet.check(
        Text("The model column applies along b, λ,b ≤ λ2", "Ισχύει το πρότυπο υποστύλωμα κατά b, λ,b ≤ λ2"),
        directions[1].is_covered,
        Text("Along b the code asks for the exact method.", "Κατά b ο κανονισμός απαιτεί την ακριβή μέθοδο."),
        advisory=True,
        compared=(directions[1].slenderness, sheet.cells["slenderness_model"].ref),
    )
    span = actions.along_h
    sheet.check(
        Text("The divisor suits the moment's diagram", "Ο διαιρέτης αντιστοιχεί στο διάγραμμα ροπών"),
        directions[0].is_stocky | column.divisor_is_safe(span.divisor, actions.m_top, span.m_0),
        Text(
            "The first-order moment is mostly uniform, and M1max may be up to 10% too high. Take c = 8.",
            "Η ροπή 1ης τάξεως είναι σχεδόν σταθερή και η M1max ίσως υπερεκτιμάται έως 10%. Λάβετε c = 8.",
        ),
        advisory=True,
    )
    for each, subject, name in zip(
        directions, (ALONG_H, ALONG_B), ("buckling_check", "buckling_check_b"), strict=True
    ):
        sheet.check(
            Text("Buckling ", "Λυγισμός ")
            + subject
            + Text(": M1 ≤ M1max, or MRd if λ ≤ λ1", ": M1 ≤ M1max, ή MRd αν λ ≤ λ1"),
            each.m_1 <= each.capacity,
            Text(
                "Buckling {subject}: M1 = {m_1:.2f} kNm is over {capacity:.2f} kNm.",
                "Λυγισμός {subject}: η M1 = {m_1:.2f} kNm υπερβαίνει τα {capacity:.2f} kNm.",
            ),
            name=name,
            clause=eccentricity.MODEL_COLUMN,
            subject=subject,
            m_1=each.m_1,
            capacity=each.capacity,
        )
    both_hold = where(split == 1, True, ratio <= 1)
    sheet.check(
        Text("Biaxial bending: separate checks, or r ≤ 1", "Διαξονική κάμψη: χωριστοί έλεγχοι ή r ≤ 1"),
        both_hold,
        Text(
            "The two moments together are not carried.", "Το υποστύλωμα δεν φέρει τις δύο ροπές ταυτόχρονα."
        ),
        name="biaxial_check",
        clause=BIAXIAL,
        compared=(ratio, 1),
    )
    holds, covered = column.verdict(directions, both_hold, actions.stability_index)
    verdict = where(
        holds, where(covered, sheet.text(ADEQUATE), sheet.text(_NOT_COVERED)), sheet.text(INADEQUATE)
    )
    sheet.answer(Text("The column", "Το υποστύλωμα"), verdict)
    words = Text(
        "{symbol!s} = {capacity:.1f} kNm against M1 = {m_1:.1f} kNm",
        "{symbol!s} = {capacity:.1f} kNm έναντι M1 = {m_1:.1f} kNm",
    )
    for each, label in zip(directions, (Text("Along h", "Κατά h"), Text("Along b", "Κατά b")), strict=True):
        symbol = where(each.is_stocky, "MRd", "M1max")
        sheet.answer(label, sheet.text(words, symbol=symbol, capacity=each.capacity, m_1=each.m_1))
    return column.is_otherwise_sound(directions, both_hold, actions.stability_index)
