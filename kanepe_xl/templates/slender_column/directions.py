"""The steps that both directions of a slender column take, and the two directions together."""

from collections.abc import Callable
from typing import NamedTuple

from kanepe_xl.catalog import Num, Quantity, Text, where
from kanepe_xl.methods.section import biaxial, resistance
from kanepe_xl.methods.section.records import DesignedSection
from kanepe_xl.methods.slender import column, eccentricity, model
from kanepe_xl.methods.slender.column import Direction
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.designed_section import ITERATED, SectionData
from kanepe_xl.templates.labels import renamed, shown
from kanepe_xl.templates.slender_column.actions import Actions, Span, along_b

BIAXIAL = "NEKOS 1995 §14.3.9"
ALONG_H, ALONG_B = Text("along h", "κατά h"), Text("along b", "κατά b")
_EULER = shown("euler_load", "NE", "kN", "Buckling load, uncracked", "Φορτίο λυγισμού, αρηγμάτωτη διατομή", 1)
_CREEPS = Text("if λ > 70, e0 < 2·h and Ng,k > 0.2·Ng+q,k", "αν λ > 70, e0 < 2·h και Ng,k > 0.2·Ng+q,k")
_OUR_RULE = Text(
    "For biaxial bending the code asks for an exact method and gives none: r is this program's estimate, on the safe side.",
    "Για τη διαξονική κάμψη ο κανονισμός ζητά ακριβή μέθοδο χωρίς να την ορίζει: ο r είναι συντηρητική εκτίμηση του προγράμματος.",
)
_ADDED = shown("e_added", "Δe", "mm", "Eccentricity added to e0", "Προσαύξηση της e0", 1)
_SECOND_ORDER = renamed("moment", "m_2", "M2", "Second-order moment, along h", "Ροπή 2ας τάξεως, κατά h")


class Steps(NamedTuple):
    """One direction. ``named`` gives each of its rows a name and a symbol of its own."""

    sheet: CalcSheet
    designed: DesignedSection
    actions: Actions
    span: Span
    named: Callable[[str | Quantity], Quantity]

    def slenderness(self) -> Num:
        return self.sheet.step(
            self.named("slenderness"), eccentricity.slenderness(self.designed.h, self.span.l_0)
        )

    def which_check(self) -> Num:
        check = eccentricity.slender_check.of(self.designed, self.span, self.actions)
        how = Text("the exact method from λ2 to 200", "ακριβής μέθοδος από λ2 έως 200")
        return self.sheet.step(self.named("slender_check"), check, formula=how)

    def first_order(self) -> tuple[Num, Num, Num]:
        """Returns e0, the eccentricity that is added to it, and M1."""
        sheet, designed, actions, (l_0, m_0, _), named = self
        b, h, creep = designed.b, designed.h, actions.creep
        e_0 = sheet.step(named("e_0"), column.eccentricity_of(m_0, actions.axial))
        e_a = sheet.step(named("e_a"), +eccentricity.e_a(l_0, actions.height), clause=eccentricity.e_a.clause)
        lasting = h, l_0, e_0, creep.axial_g, creep.axial_gq
        sheet.step(named("creep_matters"), eccentricity.creep_matters(*lasting), formula=_CREEPS)
        creeps = column.creeps(*lasting)
        with sheet.only_if(creeps):
            sheet.step(named(_EULER), eccentricity.euler_load(b, h, creep.ec, l_0))
            e_creep = eccentricity.e_creep(
                b, h, creep.ec, l_0, e_0, creep.axial_g, creep.coefficient, creep.gamma
            )
            sheet.step(named("e_creep"), e_creep)
        added = sheet.step(
            named(_ADDED), e_a + where(creeps, e_creep, 0), formula="ea + ec", clause="NEKOS 1995 §14.3.5"
        )
        return (
            e_0,
            added,
            sheet.step(named("m_1"), column.with_eccentricity(m_0, actions.axial, added), main=True),
        )

    def arguments(self, *m_1: Num) -> tuple[Num, ...]:
        """Those of the model column's functions."""
        return *self.designed.loaded(
            self.actions.axial, self.span.l_0, *m_1, self.actions.k_1
        ), self.span.divisor

    def m_rd(self, formula: Text | str) -> Num:
        return self.sheet.step(
            self.named("m_rd"), resistance.m_rd(*self.designed.loaded(self.actions.axial)), formula=formula
        )

    def m1_max(self) -> Num:
        whole_curve = "max[M(φ) − N·e2], e2 = K1·l0²·φ/c, 0 ≤ φ ≤ φu"
        return self.sheet.step(
            self.named("m1_max"), model.m1_max(*self.arguments()), formula=whole_curve, main=True
        )


def other_direction(sheet: CalcSheet, data: SectionData, actions: Actions) -> tuple[Direction, Num]:
    """The direction of b, and its e0."""
    designed, bars, _ = data
    sheet.heading(Text("The direction of b", "Η διεύθυνση της b"))
    about = renamed("as_1", "as_1_b", "As1,b", "Steel of each side h", "Οπλισμός κάθε παρειάς h")
    face = sheet.derived(about, designed.face_across(bars))
    about = renamed("as_v", "as_v_b", "Asv,b", "The rest of the steel", "Υπόλοιπος οπλισμός")
    web = sheet.step(about, designed.web_across(face))
    sheet.note(
        ~designed.is_made_of(bars),
        Text(
            "The areas of steel are typed in, and do not say where it lies along b. Check As1,b.",
            "Τα εμβαδά του οπλισμού δόθηκαν απευθείας και δεν ορίζουν τη θέση του κατά b. Ελέγξτε τον As1,b.",
        ),
    )
    steps = Steps(sheet, designed.across(face, web), actions, actions.along_b, along_b)
    slenderness = steps.slenderness()
    check = steps.which_check()
    e_0, _, m_1 = steps.first_order()
    with sheet.checks_about(None):  # Its steel is symmetric, and the verdicts cover the rest.
        return Direction(slenderness, check, m_1, steps.m_rd("ΣF = N, " + ITERATED), steps.m1_max()), e_0


def together(
    sheet: CalcSheet, data: SectionData, axial: Num, split: Num, directions: tuple[Direction, Direction]
) -> Num:
    """The ratio of the biaxial check, where the split is not allowed."""
    designed, bars, _ = data
    sheet.heading(Text("Biaxial bending", "Διαξονική κάμψη"))
    sheet.step(
        "biaxial_split",
        split,
        formula=Text("e0/h and e0,b/b differ over 5 times", "τα e0/h και e0,b/b διαφέρουν πάνω από 5 φορές"),
    )
    across = along_b(_SECOND_ORDER).but(label=Text("The same, along b", "Η ίδια, κατά b"))
    known = designed.is_made_of(bars)
    by_chords = Text(
        " By chords, r1 is up to 2% high.", " Ο r1, από χορδές, είναι έως 2% μεγαλύτερος του ακριβούς."
    )
    sheet.note(split == 0, _OUR_RULE if sheet.book.edition == "addin" else _OUR_RULE + by_chords)
    with sheet.only_if(split == 0), sheet.checks_about(None):
        m_h, m_b = [
            each.m_1 + sheet.step(about, each.second_order, formula=how)
            for each, about, how in zip(
                directions, (_SECOND_ORDER, across), ("MRd − M1max", "MRd,b − M1max,b"), strict=True
            )
        ]
        by_section = biaxial.biaxial_ratio(*designed.laid_out(bars), axial, m_h, m_b, *designed.limits)
        with sheet.only_if(known):
            about = shown(
                "ratio_section",
                "r1",
                "",
                "The section under both total moments",
                "Η διατομή υπό τις δύο ολικές ροπές",
                3,
            )
            sheet.step(about, by_section, formula="M/MRd: Mh = M1 + M2, Mb = M1,b + M2,b; " + ITERATED)
        about = shown("ratio_line", "r2", "", "Straight-line interaction", "Γραμμική αλληλεπίδραση", 3)
        by_line = sheet.step(about, column.straight_line(*directions), formula="M1/M1max + M1,b/M1max,b")
        about = shown(
            "biaxial_ratio",
            "r",
            "",
            "The closer of two safe ratios",
            "Ο ακριβέστερος από δύο συντηρητικούς λόγους",
            3,
        )
        ratio = column.both_axes(by_line, by_section, known)
        return sheet.step(about, ratio, formula="min(r1; r2)", clause=BIAXIAL, mark="unconfirmed")
