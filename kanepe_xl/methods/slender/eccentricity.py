"""An isolated slender column: which check applies, and its eccentricities, by NEKOS 1995, chapter 14."""

import numpy as np

from kanepe_xl.catalog import Example, Option, Quantity, Text, define, expect, formula, require_between, where
from kanepe_xl.catalog.values import Choice, Num
from kanepe_xl.expression.nodes import Constant
from kanepe_xl.methods.materials import EPS_CU, ES, require_bars_inside
from kanepe_xl.methods.member.rotation import axial_ratio
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU, TINY
from kanepe_xl.methods.section.resistance import WORKED_SECTION, require_bearable, sound_section

_ROOT_12 = Constant("√12", 12**0.5)
MOST_SLENDER = 200
MOST_STABILITY_INDEX = 0.1
GAMMA_CREEP = 1.2
# Of l0²·φ: the code's, and Eurocode 2's for a first-order moment that is uniform along the column.
DIVISOR, UNIFORM_DIVISOR = 10, 8
MODEL_COLUMN = "NEKOS 1995 §14.3.8"

_CHECKS = (
    Option("none", Text("none", "κανένας")),
    Option("model_column", Text("model column", "πρότυπο υποστύλωμα")),
    Option("exact", Text("exact method", "ακριβής μέθοδος")),
    Option("not_allowed", Text("not allowed", "δεν επιτρέπεται")),
)
# fmt: off
define("slenderness", "λ", "", "Slenderness", "Λυγηρότητα", 0, 1000, digits=2)
define("slender_check", "", "", "Check required", "Απαιτούμενος έλεγχος", options=_CHECKS)
define("e_0", "e0", "mm", "First-order eccentricity", "Εκκεντρότητα 1ης τάξεως", 0, 1e9, digits=1)
define("e_0_b", "e0,b", "mm", "First-order eccentricity along b", "Εκκεντρότητα 1ης τάξεως κατά b", 0, 1e9, digits=1)
define("e_a", "ea", "mm", "Accidental eccentricity", "Αθέλητη εκκεντρότητα", digits=1)
define("e_creep", "ec", "mm", "Eccentricity from creep", "Πρόσθετη εκκεντρότητα λόγω ερπυσμού", digits=1)
define("axial_g", "Ng,k", "kN", "Lasting axial force, unfactored", "Μακροχρόνια αξονική δύναμη, χωρίς συντελεστές",
       0, 3e7, digits=1)
define("axial_gq", "Ng+q,k", "kN", "Whole axial force, unfactored", "Συνολική αξονική δύναμη, χωρίς συντελεστές",
       0, 3e7, digits=1)
define("creep_coefficient", "φ∞", "", "Creep coefficient", "Ερπυστικός συντελεστής", 0, 8, digits=2)
define("gamma_creep", "γφ", "", "Safety factor of creep", "Συντελεστής ασφαλείας ερπυσμού", 1, 2, digits=2)
define("creep_matters", "", "", "Creep matters (1: yes, 0: no)",
       "Επιρροή ερπυσμού (1: ναι, 0: όχι)", digits=0, whole=True)
define("biaxial_split", "", "", "Separate checks (1: yes, 0: no)",
       "Χωριστοί έλεγχοι (1: ναι, 0: όχι)", digits=0, whole=True)
define("phi_approx", "φ", "1/m", "Curvature, approximate", "Καμπυλότητα, προσεγγιστικά", digits=6)
K_1 = Quantity("k_1", "K1", "", Text("Factor on the deflection", "Συντελεστής του βέλους"), 0, 1.5)
K_2 = Quantity("k_2", "K2", "", Text("Factor on the curvature", "Συντελεστής της καμπυλότητας"), 0, 1)

WORKED_SLENDER = WORKED_SECTION | {"l_0": 6, "height": 3, "m_1": 98}
_CREEPING = WORKED_SLENDER | {
    "l_0": 9, "ec": 30_500, "e_0": 100, "axial_g": 200, "axial_gq": 280, "creep_coefficient": 2,
}
# fmt: on


@formula(
    Text("Slenderness l0/i of a rectangular section.", "Λυγηρότητα l0/i ορθογωνικής διατομής."),
    "NEKOS 1995 §14.3.1",
    "source",
    Example(WORKED_SLENDER, 51.962),
)
def slenderness(h: Num, l_0: Num) -> Num:
    return 1000 * l_0 / (h / _ROOT_12)


def slenderness_limits(nu: Num) -> tuple[Num, Num]:
    """Up to the first there is no check, and up to the second the model column serves."""
    root = np.sqrt(np.maximum(nu, TINY))
    return np.minimum(np.maximum(25, 15 / root), MOST_SLENDER), np.minimum(75 / root, MOST_SLENDER)


@formula(
    Text(
        "The check that a column's slenderness along h calls for: none, model_column, exact or not_allowed.",
        "Ο έλεγχος που επιβάλλει η λυγηρότητα κατά h: none (κανένας), model_column, exact ή not_allowed (δεν επιτρέπεται).",
    ),
    "NEKOS 1995 §14.3.2",
    "source",
    Example(WORKED_SLENDER, "model_column"),
)
def slender_check(b: Num, h: Num, fcd: Num, axial: Num, l_0: Num) -> Choice:
    ratio, (free, model) = slenderness(h, l_0), slenderness_limits(axial_ratio(b, h, fcd, axial))
    return np.select(
        [ratio <= free, ratio <= model, ratio <= MOST_SLENDER],
        ["none", "model_column", "exact"],
        "not_allowed",
    )


def expect_model_column(ratio: Num, nu: Num) -> None:
    limit = slenderness_limits(nu)[1]
    expect(
        ratio <= limit,
        Text(
            "The model column applies, λ ≤ min(75/√ν; 200)",
            "Ισχύει το πρότυπο υποστύλωμα, λ ≤ min(75/√ν; 200)",
        ),
        Text(
            "λ = {ratio:.1f} is over {limit:.1f}: the code asks for the exact method, and allows no λ over 200.",
            "Η λ = {ratio:.1f} υπερβαίνει το {limit:.1f}: απαιτείται η ακριβής μέθοδος, ενώ λ πάνω από 200 δεν επιτρέπεται.",
        ),
        ratio=ratio,
        limit=limit,
    )


@formula(
    Text("Accidental eccentricity, at least 20 mm.", "Αθέλητη εκκεντρότητα, τουλάχιστον 20 mm."),
    "NEKOS 1995 §14.3.4",
    "source",
    Example(WORKED_SLENDER, 20),
)
def e_a(l_0: Num, height: Num) -> Num:
    return np.maximum(1000 * l_0 / 2 / (100 * np.sqrt(height)), 20)


@formula(
    Text(
        "1 if creep must be considered; 0 if e0 ≥ 2h, or Ng ≤ 0.2·N(g+q), or λ ≤ 70.",
        "1 αν ο ερπυσμός πρέπει να ληφθεί υπόψη· 0 αν e0 ≥ 2h ή Ng ≤ 0.2·N(g+q) ή λ ≤ 70.",
    ),
    "NEKOS 1995 §14.3.2",
    "source",
    Example(_CREEPING, 1),
)
def creep_matters(h: Num, l_0: Num, e_0: Num, axial_g: Num, axial_gq: Num) -> Num:
    return where((e_0 >= 2 * h) | (axial_g <= 0.2 * axial_gq) | (slenderness(h, l_0) <= 70), 0, 1)


def euler_load(b: Num, h: Num, ec: Num, l_0: Num) -> Num:
    return 10 * ec * (b * h**3 / 12) / l_0**2 / 1e9


@formula(
    Text(
        "Eccentricity that creep adds, by the linear method. creep_matters says whether it may be left out.",
        "Πρόσθετη εκκεντρότητα λόγω ερπυσμού, με τη γραμμική μέθοδο. Η creep_matters δείχνει αν μπορεί να αγνοηθεί.",
    ),
    "NEKOS 1995 §14.3.6",
    "unconfirmed",
    Example(_CREEPING, 8.6519),
)
def e_creep(
    b: Num, h: Num, ec: Num, l_0: Num, e_0: Num, axial_g: Num, creep_coefficient: Num,
    gamma_creep: Num = GAMMA_CREEP,
) -> Num:  # fmt: skip
    euler, lasting = euler_load(b, h, ec, l_0), gamma_creep * axial_g
    why = Text("More buckles the column by itself.", "Μεγαλύτερη δύναμη προκαλεί από μόνη της λυγισμό.")
    require_between("axial_g", axial_g, 0, euler / gamma_creep, why)
    return e_0 * (np.exp(creep_coefficient * lasting / (euler - lasting)) - 1)


@formula(
    Text(
        "1 if biaxial bending may be checked a direction at a time: one relative eccentricity is over 5 times the other.",
        "1 αν η διαξονική κάμψη ελέγχεται χωριστά ανά διεύθυνση: η μία ανηγμένη εκκεντρότητα ξεπερνά το 5πλάσιο της άλλης.",
    ),
    "NEKOS 1995 §14.3.9",
    "source",
    Example(WORKED_SLENDER | {"e_0": 225, "e_0_b": 30}, 1),
)
def biaxial_split(b: Num, h: Num, e_0: Num, e_0_b: Num) -> Num:
    larger, smaller = np.maximum(e_0 * b, e_0_b * h), np.minimum(e_0 * b, e_0_b * h)
    return where((larger > 5 * smaller) | (smaller == 0), 1, 0)


@formula(
    Text("K1 = λ/20 − 0.75, kept between 0 and 1.", "K1 = λ/20 − 0.75, με όρια 0 και 1."),
    "NEKOS 1995 §14.3.7",
    "unconfirmed",
    Example({"slenderness": 30}, 0.75),
    result=K_1,
)
def k_1_reduced(slenderness: Num) -> Num:
    return np.clip(slenderness / 20 - 0.75, 0, 1)


@formula(
    Text(
        "K2 = (Nud − N)/(Nud − 0.4·fcd·Ac), at most 1, where Nud is the squash load.",
        "K2 = (Nud − N)/(Nud − 0.4·fcd·Ac), το πολύ 1, όπου Nud η αντοχή σε κεντρική θλίψη.",
    ),
    MODEL_COLUMN,
    "unconfirmed",
    Example(WORKED_SLENDER | {"axial": 1500}, 0.46954),
    result=K_2,
)
def k_2_reduced(
    b: Num,
    h: Num,
    d_1: Num,
    as_1: Num,
    as_2: Num,
    as_v: Num,
    fcd: Num,
    fyd: Num,
    axial: Num,
    alpha_cc: Num = ALPHA_CC,
) -> Num:
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, EPS_CU, EPS_SU, alpha_cc)
    require_bearable(section, axial)
    return np.clip((section.axial_max - axial) / (section.axial_max - 0.4 * fcd * b * h / 1000), 0, 1)


def reach(l_0: Num, k_1: Num, divisor: Num) -> Num:
    """The model column's deflection, in m, for each 1/m of curvature: (14.12)."""
    return k_1 * l_0**2 / divisor


@formula(
    Text(
        "Curvature of the approximate method, 2·K2·εyd/(0.9·d).",
        "Καμπυλότητα της προσεγγιστικής μεθόδου, 2·K2·εyd/(0.9·d).",
    ),
    f"{MODEL_COLUMN} (14.13)",
    "source",
    Example(WORKED_SLENDER, 0.010735),
    arguments={"k_2": K_2},
)
def phi_approx(h: Num, d_1: Num, fyd: Num, k_2: Num = 1) -> Num:
    require_bars_inside(h, d_1)
    return 2 * k_2 * (fyd / ES) / (0.9 * (h - d_1) / 1000)


@formula(
    Text(
        "Second-order deflection by the approximate method.", "Βέλος 2ας τάξεως με την προσεγγιστική μέθοδο."
    ),
    f"{MODEL_COLUMN} (14.12)",
    "source",
    Example(WORKED_SLENDER, 38.647),
    result="e_2",
    arguments={"k_1": K_1, "k_2": K_2},
)
def e_2_approx(
    h: Num, d_1: Num, fyd: Num, l_0: Num, k_1: Num = 1, k_2: Num = 1, divisor: Num = DIVISOR
) -> Num:
    return 1000 * reach(l_0, k_1, divisor) * phi_approx(h, d_1, fyd, k_2)
