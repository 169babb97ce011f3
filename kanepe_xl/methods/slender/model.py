"""The model column: its largest first-order moment, its deflection and its least steel, by NEKOS 1995 §14.3.8."""

from kanepe_xl.catalog import Example, Num, Text, define, expect, formula, quantity, require, require_between
from kanepe_xl.methods.materials import EPS_CU, require_bars_inside
from kanepe_xl.methods.section import symmetric_steel
from kanepe_xl.methods.section.design import require_buildable
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU, Section
from kanepe_xl.methods.section.resistance import require_bearable, sound_section
from kanepe_xl.methods.slender import model_searches
from kanepe_xl.methods.slender.eccentricity import (
    K_1,
    MODEL_COLUMN,
    WORKED_SLENDER,
    expect_model_column,
    reach,
)
from kanepe_xl.methods.slender.model_searches import ModelColumn

# fmt: off
define("m_1", "M1", "kNm", "First-order moment, with N·ea", "Ροπή 1ης τάξεως, μαζί με την N·ea", 0, 1e8, digits=2)
define("m1_max", "M1max", "kNm", "Largest first-order moment", "Μέγιστη ροπή 1ης τάξεως", digits=2)
define("e_2_max", "e2,max", "mm", "Deflection under M1max", "Βέλος υπό την M1max", digits=2)
define("as_tot_slender", "As,tot,req", "mm²", "Least symmetric steel, both faces together",
       "Απαιτούμενος συμμετρικός οπλισμός, συνολικά", digits=1)
# fmt: on
_UNSTABLE = Text(
    "The column is unstable under its axial force alone: M1max = 0.",
    "Το υποστύλωμα είναι ασταθές υπό μόνη την αξονική δύναμη: M1max = 0.",
)


def _column(section: Section, axial: Num, l_0: Num, k_1: Num) -> ModelColumn:
    require_bearable(section, axial)
    expect_model_column(section.b, section.h, section.fcd, axial, l_0)
    as_1, as_2, _ = section.areas
    expect(
        (as_2 <= as_1) | (axial <= 0),
        Text("The axial force alone does not bend it back", "Μόνη η αξονική δύναμη δεν το κάμπτει αντίθετα"),
        Text(
            "With as_2 over as_1, the axial force bends the column the other way. Check it turned over too.",
            "Με as_2 μεγαλύτερο του as_1, η αξονική κάμπτει το υποστύλωμα αντίθετα. Ελέγξτε το και ανεστραμμένο.",
        ),
    )
    return ModelColumn(section, axial, reach(l_0, k_1))


@formula(
    Text(
        "Largest first-order moment of the model column, searched over the whole M–φ curve. 0 if it is unstable.",
        "Μέγιστη ροπή 1ης τάξεως του προτύπου υποστυλώματος, από όλο το διάγραμμα M–φ. 0 αν είναι ασταθές.",
    ),
    MODEL_COLUMN,
    "source",
    Example(WORKED_SLENDER, 106.326),
    arguments={"k_1": K_1},
)
def m1_max(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num, l_0: Num,
    k_1: Num = 1, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    moment = _column(section, axial, l_0, k_1).tangent().m_1
    expect(
        moment > 0,
        Text("Stable under the axial force alone", "Ευσταθές υπό μόνη την αξονική δύναμη"),
        _UNSTABLE,
    )
    return moment


@formula(
    Text(
        "Deflection of the model column when it carries M1max.",
        "Βέλος του προτύπου υποστυλώματος όταν φέρει την M1max.",
    ),
    MODEL_COLUMN,
    "source",
    Example(WORKED_SLENDER, 34.150),
    arguments={"k_1": K_1},
)
def e_2_max(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num, l_0: Num,
    k_1: Num = 1, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    tangent = _column(section, axial, l_0, k_1).tangent()
    require(tangent.m_1 > 0, _UNSTABLE)
    return 1000 * reach(l_0, k_1) * tangent.phi


@formula(
    Text(
        "Deflection of the model column at equilibrium under m_1. An error past M1max.",
        "Βέλος του προτύπου υποστυλώματος στη θέση ισορροπίας υπό την m_1. Σφάλμα πέρα από την M1max.",
    ),
    MODEL_COLUMN,
    "source",
    Example(WORKED_SLENDER, 29.917),
    arguments={"k_1": K_1},
)
def e_2(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num, l_0: Num,
    m_1: Num, k_1: Num = 1, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    column = _column(section, axial, l_0, k_1)
    tangent = column.tangent()
    require(tangent.m_1 > 0, _UNSTABLE)
    why = Text(
        "With more there is no equilibrium; with less the column bends the other way.",
        "Με μεγαλύτερη ροπή δεν υπάρχει ισορροπία· με μικρότερη το υποστύλωμα κάμπτεται αντίθετα.",
    )
    require_between("m_1", m_1, column.least_moment(), tangent.m_1 * (1 + 1e-8), why)
    return 1000 * reach(l_0, k_1) * column.phi_at_equilibrium(m_1, tangent)


@formula(
    Text(
        "Least symmetric steel with which the model column carries m_1. The code's minimum is not applied.",
        "Ο λιγότερος συμμετρικός οπλισμός με τον οποίο το πρότυπο υποστύλωμα φέρει την m_1, χωρίς τον ελάχιστο του κανονισμού.",
    ),
    MODEL_COLUMN,
    "source",
    Example(WORKED_SLENDER, 1049.7),
    arguments={"k_1": K_1, "axial": quantity("axial").but(low=0.001), "m_1": quantity("m_1").but(low=1e-5)},
)
def as_tot_slender(
    b: Num, h: Num, d_1: Num, fcd: Num, fyd: Num, axial: Num, l_0: Num, m_1: Num,
    k_1: Num = 1, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    require_bars_inside(h, d_1)
    expect_model_column(b, h, fcd, axial, l_0)
    unit = symmetric_steel.unit_section(b, h, d_1, fcd, fyd, eps_cu, eps_su, alpha_cc)
    steel = model_searches.least_steel(unit, axial, m_1, reach(l_0, k_1))
    require_buildable(b, h, steel)
    return steel
