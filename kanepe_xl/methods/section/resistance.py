"""A rectangular section in bending and axial force: resistance, curvatures and ductility, by EKOS 2000."""

from functools import cache
from typing import Any

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Option,
    Quantity,
    Text,
    define,
    expect,
    formula,
    quantity,
    require_between,
)
from kanepe_xl.catalog.values import Choice, Num
from kanepe_xl.methods.materials import EPS_CU, LEAST_STEEL, MOST_STEEL, require_bars_inside
from kanepe_xl.methods.section import equilibrium, mechanics
from kanepe_xl.methods.section.equilibrium import Curve, State
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU, Concrete, Plane, Section, Shape

# A limit that a user computed and passed back must not be refused for its last digit.
ROUNDING = 1 + 1e-12
CLAUSE = "EKOS 2000 §10"
# The strongest class that the stress block holds for, and its design strength as an engineer rounds it.
STRONGEST_FCK, STRONGEST_FCD = 50, 33.34
OVERRATED = Text(
    "The stress block does not hold for it, and overrates the resistance.",
    "Το παραβολικό-ορθογωνικό διάγραμμα δεν ισχύει γι' αυτήν και υπερεκτιμά την αντοχή.",
)

_PIVOTS = (
    Option("A", Text("A: steel", "Α: χάλυβας")),
    Option("B", Text("B: concrete", "Β: σκυρόδεμα")),
    Option("C", Text("C: all compressed", "Γ: πλήρης θλίψη")),
)
# fmt: off
define("eps_c", "εc", "", "Strain of the compressed face", "Βράχυνση ακραίας θλιβόμενης ίνας", 1e-6, 0.3, digits=6)
define("block_alpha", "α", "", "Mean stress of the block, over αcc·fcd", "Ανηγμένη μέση τάση θλιβόμενης ζώνης",
       digits=4)
define("block_ka", "ka", "", "Depth of the block's force, over x", "Ανηγμένη απόσταση της θλιπτικής δύναμης",
       digits=4)
define("axial_min", "Nmin", "kN", "Resistance in pure tension", "Αντοχή σε κεντρικό εφελκυσμό", digits=2)
define("axial_max", "Nmax", "kN", "Resistance in pure compression", "Αντοχή σε κεντρική θλίψη", digits=2)
define("axial_balanced", "Nbal", "kN", "Largest N at which the tension steel yields",
       "Μέγιστη N με διαρροή του εφελκυόμενου οπλισμού", digits=2)
define("x_u", "xu", "mm", "Depth of the neutral axis at failure", "Βάθος ουδέτερου άξονα στην αστοχία", digits=1)
define("failure_pivot", "", "", "Pivot that governs", "Κρίσιμο σημείο περιστροφής", options=_PIVOTS)

WORKED_SECTION = {
    "b": 300, "h": 400, "d_1": 40, "as_1": 603.186, "as_2": 603.186, "as_v": 0, "fcd": 16.66667, "fyd": 347.8261,
    "axial": 400,
}
# fmt: on


@cache
def _named(name: str, /, **changes: Any) -> Quantity:
    return quantity(name).but(**changes)


def expect_ordinary_concrete(fcd: Num) -> None:
    expect(
        fcd <= STRONGEST_FCD,
        Text("The stress block applies, fcd ≤ 50/1.5 MPa", "Ισχύει το διάγραμμα τάσεων, fcd ≤ 50/1.5 MPa"),
        Text(
            "fcd = {fcd:.1f} MPa points to a class over C50. ",
            "Η fcd = {fcd:.1f} MPa αντιστοιχεί σε κατηγορία άνω της C50. ",
        )
        + OVERRATED,
        fcd=fcd,
    )


def require_materials(section: Shape, name: str) -> None:
    """``name`` says which arguments make up the steel."""
    steel = section.steel
    expect_ordinary_concrete(section.fcd)
    why = Text("That is up to 20% of the section.", "Δηλαδή έως το 20% της διατομής.")
    require_between(_named("as_tot", name=name), steel, 0, MOST_STEEL * section.area, why)
    expect(
        (steel == 0) | (steel / section.area >= LEAST_STEEL),
        Text("Steel of at least 0.05% of the section", "Οπλισμός τουλάχιστον 0.05% της διατομής"),
        Text(
            "The steel, {steel:.1f} mm², is under 0.05% of the section. Check the unit: areas are in mm².",
            "Ο οπλισμός, {steel:.1f} mm², είναι κάτω από το 0.05% της διατομής. Τα εμβαδά δίνονται σε mm².",
        ),
        steel=steel,
    )


def sound_section(b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, *materials: Num) -> Section:
    """``materials`` are fcd and fyd, then as many of eps_cu, eps_su and alpha_cc as are given."""
    require_bars_inside(h, d_1)
    section = mechanics.with_three_layers(b, h, d_1, as_1, as_2, as_v, *materials)
    require_materials(section, "as_1 + as_2 + as_v")
    return section


def require_bearable(section: Shape, axial: Num) -> None:
    why = Text(
        "These are the section's resistances in pure tension and in pure compression.",
        "Είναι οι αντοχές της διατομής σε κεντρικό εφελκυσμό και σε κεντρική θλίψη.",
    )
    about = _named("axial", digits=2)
    require_between(about, axial, section.axial_min * ROUNDING, section.axial_max * ROUNDING, why)


def failure(section: Shape, axial: Num) -> State:
    require_bearable(section, axial)
    return equilibrium.at_failure(section, axial)


def resistance(section: Shape, axial: Num) -> Num:
    moment = failure(section, axial).moment()
    expect(
        moment + 0.001 >= 0,
        Text("The section resists a moment of this sense", "Η διατομή φέρει ροπή αυτής της φοράς"),
        Text(
            "MRd = {moment:.2f} kNm: the section carries this axial force only with a moment of the opposite sense.",
            "MRd = {moment:.2f} kNm: η διατομή φέρει αυτή την αξονική δύναμη μόνο με ροπή αντίθετης φοράς.",
        ),
        moment=moment,
    )
    return moment


def _expect_no_least_moment(section: Section, axial: Num, unmatched: Num) -> None:
    """Heavier steel on one face moves the limits of the axial force off mid-depth.

    ``unmatched`` is as_2 less as_1. The section without it is symmetric, so within that one's limits a
    moment of 0 is safe.
    """
    low = section.axial_min + np.maximum(-unmatched, 0) * section.fyd / 1000
    high = section.axial_max - np.maximum(unmatched, 0) * section.squash_stress / 1000
    expect(
        np.minimum(axial - low * ROUNDING, high * ROUNDING - axial) >= 0,
        Text("Any moment up to MRd is carried", "Φέρεται κάθε ροπή έως την MRd"),
        Text(
            "With unequal steel this axial force may need a least moment. Check the section turned over too.",
            "Με άνισο οπλισμό η αξονική αυτή ίσως απαιτεί ελάχιστη ροπή. Ελέγξτε τη διατομή και ανεστραμμένη.",
        ),
    )


def ultimate_curvature(section: Shape, axial: Num) -> Num:
    return failure(section, axial).least(lambda plane: plane.phi)


def moment_at(section: Section, axial: Num, phi: Num) -> Num:
    # A spreadsheet's own φu, and one that was rounded for printing, differ a little from the exact one.
    most = ultimate_curvature(section, axial) * 1.0001
    why = Text(
        "Past that curvature the section has failed.", "Πέρα από αυτή την καμπυλότητα η διατομή αστοχεί."
    )
    require_between("phi", phi, 0, most, why)
    return Curve(section, axial).at(phi).moment()


@formula(
    Text(
        "Mean stress of the parabolic-rectangular block over αcc·fcd, for a strain of the compressed face.",
        "Μέση τάση της θλιβόμενης ζώνης, ανηγμένη στο αcc·fcd, για δεδομένη βράχυνση της ακραίας ίνας.",
    ),
    CLAUSE,
    "source",
    Example({"eps_c": 0.0035}, 0.80952),
)
def block_alpha(eps_c: Num) -> Num:
    return Concrete(Plane(eps_c, eps_c), 1).force


@formula(
    Text(
        "Depth of the stress block's force over that of the neutral axis.",
        "Απόσταση της θλιπτικής δύναμης του σκυροδέματος από την ακραία ίνα, ανηγμένη στο ύψος x.",
    ),
    CLAUSE,
    "source",
    Example({"eps_c": 0.0035}, 0.41597),
)
def block_ka(eps_c: Num) -> Num:
    block = Concrete(Plane(eps_c, eps_c), 1)
    return block.moment_about_top() / block.force


@formula(
    Text(
        "Resistance in pure tension, as a negative force.",
        "Αντοχή σε κεντρικό εφελκυσμό, με αρνητικό πρόσημο.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_SECTION, -419.61),
)
def axial_min(b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num) -> Num:
    return sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd).axial_min


@formula(
    Text(
        "Resistance at a uniform strain of 0.002.", "Αντοχή σε κεντρική θλίψη, με ομοιόμορφη βράχυνση 0.002."
    ),
    CLAUSE,
    "source",
    Example(WORKED_SECTION, 2119.61),
)
def axial_max(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, alpha_cc: Num = ALPHA_CC
) -> Num:
    return sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, EPS_CU, EPS_SU, alpha_cc).axial_max


@formula(
    Text(
        "Axial force at which the concrete fails just as the tension steel yields.",
        "Αξονική δύναμη για την οποία το σκυρόδεμα αστοχεί ταυτόχρονα με τη διαρροή του εφελκυόμενου οπλισμού.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_SECTION, 827.43),
)
def axial_balanced(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num,
    eps_cu: Num = EPS_CU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    return equilibrium.axial_balanced(
        sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, EPS_SU, alpha_cc)
    )


@formula(
    Text(
        "Bending resistance under an axial force, about mid-depth, with as_1 in tension.",
        "Ροπή αντοχής υπό αξονική δύναμη, ως προς το μέσο της διατομής, με εφελκυόμενο τον as_1.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_SECTION, 127.793),
)
def m_rd(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    moment = resistance(section, axial)
    _expect_no_least_moment(section, axial, as_2 - as_1)
    return moment


@formula(
    Text(
        "Curvature at which the section fails under an axial force.",
        "Καμπυλότητα στην οποία αστοχεί η διατομή υπό αξονική δύναμη.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_SECTION, 0.030104),
)
def phi_u(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return ultimate_curvature(section, axial)


@formula(
    Text(
        "Depth of the neutral axis at failure. Outside the section it is negative, or over h.",
        "Βάθος του ουδέτερου άξονα στην αστοχία. Εκτός διατομής είναι αρνητικό ή μεγαλύτερο του h.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_SECTION, 116.26),
)
def x_u(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return failure(section, axial).most(lambda plane: np.divide(plane.top, plane.slope))


@formula(
    Text(
        "What fails: A, the tension steel; B, the compressed face; C, a wholly compressed section.",
        "Τι αστοχεί: A, ο εφελκυόμενος οπλισμός· B, η ακραία θλιβόμενη ίνα· C, η πλήρως θλιβόμενη διατομή.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_SECTION, "B"),
)
def failure_pivot(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Choice:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    require_bearable(section, axial)
    return equilibrium.by_pivot(section, axial)("A", "B", "C")


@formula(
    Text(
        "Moment at a curvature, from 0 up to that of failure.",
        "Ροπή για δεδομένη καμπυλότητα, από 0 έως την καμπυλότητα αστοχίας.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_SECTION | {"phi": 0.005}, 79.7843),
    result="moment",
)
def m_at_phi(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num, phi: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return moment_at(section, axial, phi)
