"""A rectangular section on its way to failure: first yield, ductility, and the M–φ and N–M diagrams."""

from kanepe_xl.catalog import Example, Text, define, formula, quantity, require, require_between, row_numbers
from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.materials import EPS_CU
from kanepe_xl.methods.section import equilibrium
from kanepe_xl.methods.section.equilibrium import Curve, State
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU, Section, Shape, Stacked
from kanepe_xl.methods.section.resistance import (
    CLAUSE,
    ROUNDING,
    WORKED_SECTION,
    sound_section,
    ultimate_curvature,
)

POINTS = 50
_ANALYSIS = Text("Section analysis", "Ανάλυση διατομής")

# fmt: off
define("mu_phi_section", "μφ", "", "Curvature ductility of the section",
       "Δείκτης πλαστιμότητας καμπυλοτήτων της διατομής", digits=3)
define("theta_pl_section", "θpl", "rad", "Plastic rotation over a length d", "Πλαστική στροφή σε μήκος d", digits=6)
# fmt: on


def first_yield(section: Section, axial: Num) -> State:
    why = Text(
        "With more compression the concrete fails before the tension steel yields; with more tension it has yielded.",
        "Με μεγαλύτερη θλίψη το σκυρόδεμα αστοχεί πριν διαρρεύσει ο εφελκυόμενος οπλισμός· "
        "με μεγαλύτερο εφελκυσμό έχει ήδη διαρρεύσει.",
    )
    about, most = quantity("axial").but(digits=2), equilibrium.axial_balanced(section)
    require_between(about, axial, section.axial_min, most + abs(most) * (ROUNDING - 1), why, ends=False)
    return equilibrium.at_first_yield(section, axial)


def yield_curvature(section: Section, axial: Num) -> Num:
    return first_yield(section, axial).most(lambda plane: plane.phi)


def plastic_rotation(phi_u: Num, phi_y: Num, d: Num) -> Num:
    return (phi_u - phi_y) * d / 1000


def curvatures(phi_u: Num, points: Num) -> Num:
    return phi_u * (row_numbers(points) / (points - 1)) ** 2


def axial_forces(section: Shape, points: Num) -> Num:
    share = row_numbers(points) / (points - 1)
    return section.axial_min * (1 - share) + section.axial_max * share


def curve_rows(section: Section, axial: Num, points: Num) -> tuple[Num, Num]:
    phi = curvatures(ultimate_curvature(section, axial), points)
    return phi, Curve(Stacked.of(section), axial).at(phi).moment()


def diagram_rows(section: Section, points: Num) -> tuple[Num, Num]:
    axial = axial_forces(section, points)
    return axial, equilibrium.at_failure(Stacked.of(section), axial).moment()


def _with_tension_steel(b: Num, h: Num, d_1: Num, as_1: Num, *rest: Num) -> Section:
    require(
        as_1 > 0,
        Text("as_1 = 0: no tension steel can yield.", "as_1 = 0: δεν υπάρχει οπλισμός να διαρρεύσει."),
    )
    return sound_section(b, h, d_1, as_1, *rest)


@formula(
    Text(
        "Curvature at which the tension steel yields, by section analysis. An error if it never does.",
        "Καμπυλότητα διαρροής του εφελκυόμενου οπλισμού, με ανάλυση διατομής. Σφάλμα αν δεν διαρρέει.",
    ),
    _ANALYSIS,
    "source",
    Example(WORKED_SECTION, 0.009486),
)
def phi_first_yield(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = _with_tension_steel(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return yield_curvature(section, axial)


@formula(
    Text(
        "Moment at which the tension steel yields, by section analysis. An error if it never does.",
        "Ροπή διαρροής του εφελκυόμενου οπλισμού, με ανάλυση διατομής. Σφάλμα αν δεν διαρρέει.",
    ),
    _ANALYSIS,
    "source",
    Example(WORKED_SECTION, 119.986),
)
def m_first_yield(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = _with_tension_steel(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return first_yield(section, axial).moment()


@formula(
    Text(
        "Curvature ductility φu/φy that the section has. An error if the tension steel never yields.",
        "Διαθέσιμη πλαστιμότητα καμπυλοτήτων φu/φy. Σφάλμα αν ο εφελκυόμενος οπλισμός δεν διαρρέει.",
    ),
    _ANALYSIS,
    "source",
    Example(WORKED_SECTION, 3.1735),
)
def mu_phi_section(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = _with_tension_steel(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    yielding = yield_curvature(section, axial)
    return ultimate_curvature(section, axial) / yielding


@formula(
    Text(
        "Plastic rotation (φu − φy)·d. An error if the tension steel never yields.",
        "Πλαστική στροφή (φu − φy)·d. Σφάλμα αν ο εφελκυόμενος οπλισμός δεν διαρρέει.",
    ),
    _ANALYSIS,
    "source",
    Example(WORKED_SECTION, 0.0074225),
)
def theta_pl_section(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    section = _with_tension_steel(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    yielding = yield_curvature(section, axial)
    return plastic_rotation(ultimate_curvature(section, axial), yielding, section.d)


@formula(
    Text(
        "The M–φ curve up to failure: rows of φ and M, closer together at small curvatures.",
        "Το διάγραμμα M–φ έως την αστοχία: γραμμές φ και M, πυκνότερες στις μικρές καμπυλότητες.",
    ),
    _ANALYSIS,
    "source",
    Example(WORKED_SECTION, 127.793),
    columns=("phi", "moment"),
)
def m_phi_curve(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, axial: Num, points: Num = POINTS,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> tuple[Num, Num]:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return curve_rows(section, axial, points)


@formula(
    Text(
        "The N–M interaction diagram: rows of N and MRd, in equal steps from pure tension to pure compression.",
        "Το διάγραμμα αλληλεπίδρασης: γραμμές N και MRd, με ίσα βήματα από τον κεντρικό εφελκυσμό έως την κεντρική θλίψη.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_SECTION | {"as_2": 301.593}, -16.783),
    columns=("axial", "m_rd"),
)
def n_m_diagram(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num, points: Num = POINTS,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> tuple[Num, Num]:  # fmt: skip
    section = sound_section(b, h, d_1, as_1, as_2, as_v, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return diagram_rows(section, points)
