"""The column's length and loads."""

from typing import NamedTuple

from kanepe_xl.catalog import Num, Quantity, Text, quantity
from kanepe_xl.methods.slender import eccentricity
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.labels import renamed

# Of permanent loads. It is the least factor, so dividing by it gives the most that can last.
_GAMMA_G = 1.35
_LATERAL = Quantity(
    "lateral", "H", "kN", Text("Lateral load at the top", "Οριζόντιο φορτίο στην κορυφή"), 0, 1e7, 1
)
_STABILITY = Quantity(
    "stability_index", "θ", "", Text("Stability index of the frame", "Συντελεστής ευστάθειας πλαισίου"), 0, 1
)
_ON_ITS_OWN = Text("0 for a column that stands alone", "0 για μεμονωμένο υποστύλωμα")


class Actions(NamedTuple):
    height: Num
    l_0: Num
    axial: Num
    lateral: Num
    m_top: Num
    m_0: Num
    m_0_b: Num
    stability_index: Num
    k_1: Num
    k_2: Num
    axial_gq: Num
    axial_g: Num
    creep_coefficient: Num
    gamma_creep: Num
    ec: Num


def actions_data(sheet: CalcSheet, modulus: Num) -> Actions:
    sheet.heading(Text("Data: length and design actions", "Δεδομένα: μήκος και δράσεις σχεδιασμού"))
    sheet.line(
        Text(
            "The column is a cantilever. For other supports, type l0 and M0 over their formulas.",
            "Το υποστύλωμα είναι πρόβολος. Για άλλες στηρίξεις γράψτε τα l0 και M0 πάνω στους τύπους τους.",
        )
    )
    height = sheet.input(quantity("height").but(symbol="l"), 3)
    l_0 = sheet.derived("l_0", 2 * height)
    axial, lateral = sheet.input(quantity("axial").but(low=0.001), 400), sheet.input(_LATERAL, 30)
    m_top = sheet.input(renamed("moment", "m_top", "Mk", "Moment at the top", "Ροπή στην κορυφή"), 0)
    about = renamed(
        "moment", "m_0", "M0", "First-order moment, without N·ea", "Ροπή 1ης τάξεως, χωρίς την N·ea"
    )
    m_0 = sheet.derived(about, lateral * height + m_top)
    m_0_b = sheet.input(
        renamed(
            "moment", "m_0_b", "M0,b", "The same, in the direction of b", "Η ίδια, κατά τη διεύθυνση της b"
        ),
        0,
    )
    stability_index = sheet.input(_STABILITY, 0, remark=_ON_ITS_OWN)
    k_1, k_2 = sheet.input(eccentricity.K_1.but(low=0.01), 1), sheet.input(eccentricity.K_2, 1)
    sheet.heading(Text("Data: creep, where λ > 70", "Δεδομένα: ερπυσμός, όταν λ > 70"))
    axial_gq = sheet.derived("axial_gq", axial / _GAMMA_G)
    axial_g = sheet.derived("axial_g", +axial_gq)
    creep = sheet.input("creep_coefficient", 2.5), sheet.input("gamma_creep", eccentricity.GAMMA_CREEP)
    ec = sheet.derived(quantity("ec").but(symbol="Ecm"), modulus)
    return Actions(
        height,
        l_0,
        axial,
        lateral,
        m_top,
        m_0,
        m_0_b,
        stability_index,
        k_1,
        k_2,
        axial_gq,
        axial_g,
        *creep,
        ec,
    )
