"""The model column: its largest first-order moment, its deflection and its least steel, by NEKOS 1995 §14.3.8."""

from kanepe_xl.catalog import Example, Text, define, expect, formula, quantity, require, require_between
from kanepe_xl.catalog.values import Choice, Num
from kanepe_xl.methods.materials import EPS_CU, require_bars_inside
from kanepe_xl.methods.member.rotation import axial_ratio
from kanepe_xl.methods.section import circular, symmetric_steel
from kanepe_xl.methods.section.circle import Circle
from kanepe_xl.methods.section.design import require_buildable
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU, Section
from kanepe_xl.methods.section.resistance import require_bearable, sound_section
from kanepe_xl.methods.slender import model_searches
from kanepe_xl.methods.slender.eccentricity import (
    DIVISOR,
    K_1,
    MODEL_COLUMN,
    WORKED_SLENDER,
    expect_model_column,
    reach,
    slenderness,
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


def _warned_if_unstable(moment: Num) -> Num:
    title = Text("Stable in this direction under N alone", "Ευσταθές κατά τη διεύθυνση αυτή υπό μόνη τη N")
    expect(moment > 0, title, _UNSTABLE)
    return moment


def _column(section: Section, axial: Num, l_0: Num, k_1: Num, divisor: Num) -> ModelColumn:
    require_bearable(section, axial)
    expect_model_column(slenderness(section.h, l_0), axial_ratio(section.b, section.h, section.fcd, axial))
    as_1, as_2, _ = section.areas
    expect(
        (as_2 <= as_1) | (axial <= 0),
        Text("The axial force alone does not bend it back", "Μόνη η αξονική δύναμη δεν το κάμπτει αντίθετα"),
        Text(
            "With as_2 over as_1, the axial force bends the column the other way. Check it turned over too.",
            "Με as_2 μεγαλύτερο του as_1, η αξονική κάμπτει το υποστύλωμα αντίθετα. Ελέγξτε το και ανεστραμμένο.",
        ),
    )
    return ModelColumn(section, axial, reach(l_0, k_1, divisor))


@formula(
    Text(
        "Largest first-order moment of the model column along h; 0 if it is unstable. Check b too. "
        "Under a uniform first-order moment give divisor 8: 10 is up to 10% unsafe.",
        "Μέγιστη ροπή 1ης τάξεως του προτύπου υποστυλώματος κατά h· 0 αν είναι ασταθές. Ελέγξτε και κατά b. "
        "Για σταθερή ροπή 1ης τάξεως δώστε διαιρέτη 8: το 10 υπερεκτιμά έως 10%.",
    ),
    MODEL_COLUMN,
    "source",
    Example(WORKED_SLENDER, 106.326),
    arguments={"k_1": K_1},
)
def m1_max(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num, l_0: Num,
    k_1: Num = 1, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC, divisor: Num = DIVISOR,
) -> Num:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return _warned_if_unstable(_column(section, axial, l_0, k_1, divisor).tangent().m_1)


@formula(
    Text(
        "Largest first-order moment of a circular model column; 0 if it is unstable. "
        "Without turned, for the worse of the two positions of the bars.",
        "Μέγιστη ροπή 1ης τάξεως κυκλικού προτύπου υποστυλώματος· 0 αν είναι ασταθές. "
        "Χωρίς το turned, για τη δυσμενέστερη από τις δύο θέσεις των ράβδων.",
    ),
    MODEL_COLUMN,
    "checked",
    Example(circular.WORKED_CIRCLE | {"l_0": 6}, 190.021),
    result="m1_max",
    arguments=circular.RING_ARGUMENTS | {"k_1": K_1},
)
def m1_max_circular(
    diameter: Num, d_1: Num, bars: Num, db: Num, fcd: Num, fyd: Num, axial: Num, l_0: Num,
    turned: Choice = circular.WORSE.key, k_1: Num = 1, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU,
    alpha_cc: Num = ALPHA_CC, divisor: Num = DIVISOR,
) -> Num:  # fmt: skip
    ring = circular.sound_ring(diameter, d_1, bars, db, fcd, fyd, eps_cu, eps_su, alpha_cc)
    section, sway = Circle(ring), reach(l_0, k_1, divisor)
    require_bearable(section, axial)
    expect_model_column(1000 * l_0 / (diameter / 4), 1000 * axial / (section.area * fcd))
    return _warned_if_unstable(
        circular.least(ring, turned, lambda each: ModelColumn(each, axial, sway).tangent().m_1)
    )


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
    k_1: Num = 1, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC, divisor: Num = DIVISOR,
) -> Num:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    tangent = _column(section, axial, l_0, k_1, divisor).tangent()
    require(tangent.m_1 > 0, _UNSTABLE)
    return 1000 * reach(l_0, k_1, divisor) * tangent.phi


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
    m_1: Num, k_1: Num = 1, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC, divisor: Num = DIVISOR,
) -> Num:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    column = _column(section, axial, l_0, k_1, divisor)
    tangent = column.tangent()
    require(tangent.m_1 > 0, _UNSTABLE)
    why = Text(
        "With more there is no equilibrium; with less the column bends the other way.",
        "Με μεγαλύτερη ροπή δεν υπάρχει ισορροπία· με μικρότερη το υποστύλωμα κάμπτεται αντίθετα.",
    )
    require_between("m_1", m_1, model_searches.least_moment(section, axial), tangent.m_1 * (1 + 1e-8), why)
    return 1000 * reach(l_0, k_1, divisor) * column.phi_at_equilibrium(m_1, tangent)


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
    k_1: Num = 1, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC, divisor: Num = DIVISOR,
) -> Num:  # fmt: skip
    require_bars_inside(h, d_1)
    expect_model_column(slenderness(h, l_0), axial_ratio(b, h, fcd, axial))
    unit = symmetric_steel.unit_section(b, h, d_1, fcd, fyd, eps_cu, eps_su, alpha_cc)
    steel = model_searches.least_steel(unit, axial, m_1, reach(l_0, k_1, divisor))
    require_buildable(b * h, fcd, steel)
    return steel
