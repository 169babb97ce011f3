"""The column's length and loads."""

from typing import NamedTuple

from kanepe_xl.catalog import Num, Quantity, Text, quantity
from kanepe_xl.methods.slender import column, eccentricity
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.labels import renamed

_LATERAL = Quantity(
    "lateral", "H", "kN", Text("Lateral load at the top", "Οριζόντιο φορτίο στην κορυφή"), 0, 1e7, 1
)
_STABILITY = Quantity(
    "stability_index", "θ", "", Text("Stability index of the frame", "Συντελεστής ευστάθειας πλαισίου"), 0, 1
)
_ON_ITS_OWN = Text("0 for a column that stands alone", "0 για μεμονωμένο υποστύλωμα")
_DIVISOR = quantity("divisor").but(label=Text("Divisor of the deflection", "Διαιρέτης του βέλους"))


class Span(NamedTuple):
    """What differs between the two directions."""

    l_0: Num
    m_0: Num
    divisor: Num


class Creep(NamedTuple):
    axial_gq: Num
    axial_g: Num
    coefficient: Num
    gamma: Num
    ec: Num


class Actions(NamedTuple):
    height: Num
    axial: Num
    lateral: Num
    m_top: Num
    along_h: Span
    along_b: Span
    stability_index: Num
    k_1: Num
    k_2: Num
    creep: Creep


def along_b(about: str | Quantity) -> Quantity:
    """The same quantity, in the direction of b."""
    about = quantity(about)
    return about.but(name=f"{about.name}_b", symbol=about.symbol and f"{about.symbol},b")


def actions_data(sheet: CalcSheet, modulus: Num) -> Actions:
    sheet.heading(Text("Data: length and design actions", "Δεδομένα: μήκος και δράσεις σχεδιασμού"))
    sheet.line(
        Text(
            "The column is a cantilever. For other supports, type l0 and M0 over their formulas.",
            "Το υποστύλωμα είναι πρόβολος. Για άλλες στηρίξεις γράψτε τα l0 και M0 πάνω στους τύπους τους.",
        )
    )
    height = sheet.input(quantity("height").but(symbol="l"), 3)
    l_0 = sheet.derived("l_0", column.cantilever_length(height))
    axial, lateral = sheet.input(quantity("axial").but(low=0.001), 400), sheet.input(_LATERAL, 30)
    m_top = sheet.input(renamed("moment", "m_top", "Mk", "Moment at the top", "Ροπή στην κορυφή"), 0)
    first_order = renamed(
        "moment", "m_0", "M0", "First-order moment, without N·ea", "Ροπή 1ης τάξεως, χωρίς την N·ea"
    )
    m_0 = sheet.derived(first_order, column.cantilever_moment(lateral, height, m_top))
    uniform = Text("8 under a uniform first-order moment", "8 για σταθερή ροπή 1ης τάξεως")
    span = Span(l_0, m_0, sheet.input(_DIVISOR, eccentricity.DIVISOR, remark=uniform))

    def across(about: Quantity) -> Quantity:
        return along_b(about).but(label=about.label + Text(", along b", ", κατά b"))

    across_span = Span(
        sheet.derived(across(quantity("l_0")), +l_0),
        sheet.input(across(first_order.but(label=Text("First-order moment", "Ροπή 1ης τάξεως"))), 0),
        sheet.input(
            across(_DIVISOR),
            eccentricity.UNIFORM_DIVISOR,
            remark=Text("10 under a force at the top", "10 για οριζόντιο φορτίο στην κορυφή"),
        ),
    )
    stability_index = sheet.input(_STABILITY, 0, remark=_ON_ITS_OWN)
    k_1, k_2 = sheet.input(eccentricity.K_1.but(low=0.01), 1), sheet.input(eccentricity.K_2, 1)
    sheet.heading(Text("Data: creep, where λ > 70", "Δεδομένα: ερπυσμός, όταν λ > 70"))
    axial_gq = sheet.derived("axial_gq", column.most_unfactored(axial))
    creep = Creep(
        axial_gq,
        sheet.derived("axial_g", +axial_gq),
        sheet.input("creep_coefficient", 2.5),
        sheet.input("gamma_creep", eccentricity.GAMMA_CREEP),
        sheet.derived(quantity("ec").but(symbol="Ecm"), modulus),
    )
    return Actions(height, axial, lateral, m_top, span, across_span, stability_index, k_1, k_2, creep)
