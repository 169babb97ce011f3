"""A member at yield and at failure: KAN.EPE 2012, Annex 7A, §7.2.2 and §7.2.4.1. Mean strengths."""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Text,
    define,
    expect,
    formula,
    otherwise,
    quantity,
    require,
    require_between,
    where,
)
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.materials import ES, LEAST_STEEL, MOST_STEEL, require_bars_inside
from kanepe_xl.methods.member.records import Loaded, Member

# fmt: off
define("xi_y", "ξy", "", "Depth of the compression zone at yield, over d",
       "Ανηγμένο ύψος θλιβόμενης ζώνης στη διαρροή", digits=5)
define("v_rc", "VRc", "kN", "Shear force at diagonal cracking", "Τέμνουσα λοξής ρηγμάτωσης", digits=2)
define("effective_stiffness", "K", "kNm²", "Effective stiffness", "Ενεργός δυσκαμψία", digits=0)

WORKED_COLUMN = {
    "b": 400, "h": 400, "d_1": 56, "as_1": 603.186, "as_2": 603.186, "as_v": 402.124, "db": 16,
    "fc": 18.4, "fy": 460, "axial": 716.8, "ls": 1.5, "ec": 27_403,
}
# fmt: on
_ANNEX = "KAN.EPE 2012 Annex 7A"


class Branch(NamedTuple):
    """One way to yield: the terms A and B of (A.3), and what follows from them."""

    a_term: Num
    b_term: Num
    xi: Num
    phi: Num


class YieldState(NamedTuple):
    d: Num
    delta: Num
    modular_ratio: Num
    rho_1: Num
    rho_2: Num
    rho_v: Num
    steel: Branch
    concrete: Branch
    xi: Num
    phi: Num


def require_sound_section(c: Loaded | Member) -> None:
    require_bars_inside(c.h, c.d_1)
    steel = c.as_1 + c.as_2 + c.as_v
    in_mm2 = Text(
        "That is 0.05% to 20% of the section; areas are in mm².",
        "Δηλαδή 0.05% έως 20% της διατομής· τα εμβαδά δίνονται σε mm².",
    )
    total = quantity("as_tot").but(name="as_1 + as_2 + as_v")
    require_between(total, steel, LEAST_STEEL * c.b * c.h, MOST_STEEL * c.b * c.h, in_mm2)
    delta = c.d_1 / (c.h - c.d_1)
    # At this tension the term B of (A.4) is 0.
    tension = -c.fy * (c.as_1 + c.as_2 * delta + 0.5 * c.as_v * (1 + delta)) / 1000
    limits = Text(
        "More tension leaves no compression zone; more compression is past the squash load.",
        "Μεγαλύτερος εφελκυσμός δεν αφήνει θλιβόμενη ζώνη· μεγαλύτερη θλίψη συντρίβει τη διατομή.",
    )
    require_between("axial", c.axial, tension, (c.b * c.h * c.fc + steel * c.fy) / 1000, limits, ends=False)
    _expect_normal_concrete(c.fc)


def _require_bearable(b: Num, h: Num, fc: Num, axial: Num) -> None:
    """Where the steel is not known, the limits of the axial force can only catch a wrong unit."""
    most = quantity("nu").high * b * h * fc / 1000
    why = Text("No section of this size carries it.", "Καμία διατομή αυτού του μεγέθους δεν τη φέρει.")
    require_between("axial", axial, -most, most, why)


def _expect_normal_concrete(fc: Num) -> None:
    expect(
        fc <= 50,
        Text("Concrete of normal strength, fc ≤ 50 MPa", "Σκυρόδεμα συνήθους αντοχής, fc ≤ 50 MPa"),
        Text(
            "fc = {fc:.1f} MPa is over 50 MPa, outside the range of the method.",
            "Η fc = {fc:.1f} MPa υπερβαίνει τα 50 MPa, εκτός του πεδίου της μεθόδου.",
        ),
        fc=fc,
    )


def yield_state(c: Loaded | Member, ec: Num) -> YieldState:
    require_sound_section(c)
    b, d, fc, fy, axial = c.b, c.h - c.d_1, c.fc, c.fy, c.axial
    delta, a = c.d_1 / d, ES / ec
    rho_1, rho_2, rho_v = c.as_1 / (b * d), c.as_2 / (b * d), c.as_v / (b * d)
    bars_a, bars_b = rho_1 + rho_2 + rho_v, rho_1 + rho_2 * delta + 0.5 * rho_v * (1 + delta)

    def depth(a_term: Num, b_term: Num) -> Num:
        return np.sqrt(a**2 * a_term**2 + 2 * a * b_term) - a * a_term

    load = 1000 * axial / (b * d * fy)
    xi = depth(bars_a + load, bars_b + load)
    steel = Branch(bars_a + load, bars_b + load, xi, 1000 * fy / (ES * (1 - xi) * d))
    a_term = bars_a - 1000 * axial / (1.8 * a * b * d * fc)
    xi = depth(a_term, bars_b)
    concrete = Branch(a_term, bars_b, xi, 1.8 * fc / (ec * xi * d) * 1000)
    xi = where(steel.phi <= concrete.phi, steel.xi, concrete.xi)
    expect(
        xi <= 1,
        Text("Tension steel in tension at yield, ξy ≤ 1", "Οπλισμός As1 εφελκυόμενος στη διαρροή, ξy ≤ 1"),
        Text(
            "ξy = {xi:.2f}: no bars are in tension at yield, outside the range of Annex 7A.",
            "ξy = {xi:.2f}: καμία ράβδος δεν εφελκύεται στη διαρροή, εκτός του πεδίου του Παραρτήματος 7Α.",
        ),
        xi=xi,
    )
    return YieldState(
        d, delta, a, rho_1, rho_2, rho_v, steel, concrete, xi, np.minimum(steel.phi, concrete.phi)
    )


@formula(
    Text(
        "Depth of the compression zone at yield, over d, for the material that yields first.",
        "Ύψος της θλιβόμενης ζώνης στη διαρροή, ανηγμένο στο d, για το κρίσιμο κριτήριο διαρροής.",
    ),
    f"{_ANNEX} (A.3)",
    "source",
    Example(WORKED_COLUMN, 0.39506),
)
def xi_y(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ec: Num
) -> Num:
    return yield_state(Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial), ec).xi


@formula(
    Text(
        "Yield curvature: the smaller of those at which the steel and the concrete yield.",
        "Καμπυλότητα διαρροής: η μικρότερη από τις τιμές για διαρροή του χάλυβα και του σκυροδέματος.",
    ),
    f"{_ANNEX} (A.1, A.2)",
    "source",
    Example(WORKED_COLUMN, 0.0088936),
)
def phi_y(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ec: Num
) -> Num:
    return yield_state(Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial), ec).phi


def _yield_moment(state: YieldState, b: Num, ec: Num) -> Num:
    d, delta, xi = state.d, state.delta, state.xi
    concrete = ec * xi**2 / 2 * (0.5 * (1 + delta) - xi / 3)
    bars = (1 - xi) * state.rho_1 + (xi - delta) * state.rho_2 + state.rho_v * (1 - delta) / 6
    moment = b * d**3 * state.phi * (concrete + ES * (1 - delta) / 2 * bars) / 1e9
    require(
        moment > 0,
        Text(
            "This axial force leaves the section no yield moment (My = {moment:.1f} kNm).",
            "Με αυτή την αξονική δύναμη η διατομή δεν έχει ροπή διαρροής (My = {moment:.1f} kNm).",
        ),
        moment=moment,
    )
    return moment


@formula(
    Text("Yield moment, about mid-depth.", "Ροπή διαρροής, ως προς το μέσο της διατομής."),
    _ANNEX,
    "checked",
    Example(WORKED_COLUMN, 188.70),
)
def m_y(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ec: Num
) -> Num:
    return _yield_moment(yield_state(Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial), ec), b, ec)


def size_factor(d: Num) -> Num:
    return np.minimum(1 + np.sqrt(200 / d), 2)


def _cracking_shear(b: Num, h: Num, d_1: Num, as_1: Num, fc: Num, axial: Num) -> Num:
    d = h - d_1
    k, rho = size_factor(d), np.minimum(as_1 / (b * d), 0.02)
    stress = np.maximum(0.18 * k * (100 * rho * fc) ** (1 / 3), 0.035 * k**1.5 * np.sqrt(fc))
    return np.maximum(0, stress + 0.15 * np.minimum(1000 * axial / (b * h), 0.2 * fc)) * b * d / 1000


@formula(
    Text(
        "Shear force at diagonal cracking: Eurocode 2's VRd,c with γc = 1.",
        "Τέμνουσα λοξής ρηγμάτωσης: η VRd,c του Ευρωκώδικα 2 με γc = 1.",
    ),
    "EN 1992-1-1 §6.2.2",
    "checked",
    Example(WORKED_COLUMN, 163.50),
)
def v_rc(b: Num, h: Num, d_1: Num, as_1: Num, fc: Num, axial: Num) -> Num:
    require_bars_inside(h, d_1)
    _require_bearable(b, h, fc, axial)
    return _cracking_shear(b, h, d_1, as_1, fc, axial)


def cracks_before_yield(cracking_shear: Num, yield_moment: Num, ls: Num) -> Num:
    return where(cracking_shear < yield_moment / ls, 1, 0)


def lever_arm(h: Num, d_1: Num) -> Num:
    return h - d_1 - d_1


def yield_rotation_terms(
    phi: Num, h: Num, d_1: Num, db: Num, fc: Num, fy: Num, ls: Num, av: Num
) -> tuple[Num, Num, Num]:
    """The parts of (Σ.2): bending, shear, and slip of the bars. ``h`` is the section's depth."""
    return (
        phi * (ls + av * lever_arm(h, d_1) / 1000) / 3,
        0.0014 * (1 + 1.5 * h / (1000 * ls)),
        phi * db * fy / (8 * np.sqrt(fc)) / 1000,
    )


@formula(
    Text(
        "Chord rotation at yield. av is worked out from VRc and My if it is left out.",
        "Γωνία στροφής χορδής στη διαρροή. Αν παραλειφθεί το av, υπολογίζεται από τις VRc και My.",
    ),
    "KAN.EPE 2012 §7.2.2 (Σ.2)",
    "source",
    Example(WORKED_COLUMN, 0.0083143),
)
def theta_y(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, db: Num, fc: Num, fy: Num, axial: Num,
    ls: Num, ec: Num, av: Num | None = None,
) -> Num:  # fmt: skip
    state = yield_state(Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial), ec)
    cracks = cracks_before_yield(_cracking_shear(b, h, d_1, as_1, fc, axial), _yield_moment(state, b, ec), ls)
    bending, shear, slip = yield_rotation_terms(state.phi, h, d_1, db, fc, fy, ls, otherwise(av, cracks))
    return bending + shear + slip


@formula(
    Text("Secant stiffness to yield, EI.", "Επιβατική δυσκαμψία στη διαρροή, EI."),
    "KAN.EPE 2012 §7.2.3",
    "checked",
    Example({"m_y": 188.70, "ls": 1.5, "theta_y": 0.0083143}, 11_348),
)
def effective_stiffness(m_y: Num, ls: Num, theta_y: Num) -> Num:
    return m_y * ls / (3 * theta_y)


@formula(
    Text("Axial force over b·h·fc.", "Αξονική δύναμη ανηγμένη στο b·h·fc."),
    "KAN.EPE 2012 §7.2.4.1",
    "source",
    Example(WORKED_COLUMN, 0.24348),
    result="nu",
)
def axial_ratio(b: Num, h: Num, fc: Num, axial: Num) -> Num:
    _require_bearable(b, h, fc, axial)
    return 1000 * axial / (b * h * fc)


def mechanical_ratios(c: Loaded | Member) -> tuple[Num, Num]:
    """ω, which counts the web steel as tension steel, and ω′."""
    area = c.b * (c.h - c.d_1)
    return (c.as_1 / area + c.as_v / area) * c.fy / c.fc, c.as_2 / area * c.fy / c.fc


def failure_terms(c: Loaded, alpha: Num, rho_s: Num, fyw: Num | None) -> tuple[Num, Num, Num]:
    """What θum and its plastic part share: ν, the ratio ω′/ω, and the exponent X."""
    require_sound_section(c)
    omega, omega_2 = mechanical_ratios(c)
    nu, exponent = axial_ratio(c.b, c.h, c.fc, c.axial), hoop_exponent(alpha, rho_s, fyw, c.fc)
    expect_compression(nu)
    return nu, np.maximum(0.01, omega_2) / np.maximum(0.01, omega), exponent


def hoop_exponent(alpha: Num, rho_s: Num, fyw: Num | None, fc: Num) -> Num:
    """The term X of (Σ.8α) that transverse steel gives."""
    require(
        (alpha * rho_s == 0) | (otherwise(fyw, 0) > 0),
        Text("With alpha and rho_s, give fyw too.", "Μαζί με τα alpha και rho_s δώστε και το fyw."),
    )
    return alpha * rho_s * otherwise(fyw, 0) / fc


def expect_compression(nu: Num) -> None:
    expect(
        nu >= 0,
        Text("Axial force is compression", "Η αξονική δύναμη είναι θλιπτική"),
        Text(
            "The column is in tension (ν = {nu:.3f}). Check the sign: compression is positive.",
            "Το υποστύλωμα εφελκύεται (ν = {nu:.3f}). Ελέγξτε το πρόσημο: θετική είναι η θλίψη.",
        ),
        nu=nu,
    )


def reduced_capacity(mean: Num, pre_1985: Flag, gamma_rd: Num) -> Num:
    return mean / where(pre_1985, 1.2, 1) / gamma_rd


@formula(
    Text(
        "Mean chord rotation at failure. Without alpha, rho_s and fyw it is that of the unconfined member.",
        "Μέση γωνία στροφής χορδής στην αστοχία. Χωρίς τα alpha, rho_s και fyw αφορά το απερίσφικτο μέλος.",
    ),
    "KAN.EPE 2012 §7.2.4.1 (Σ.8α)",
    "source",
    Example(WORKED_COLUMN, 0.032538),
    arguments={"fyw": quantity("fyw").but(or_zero=True)},
)
def theta_um(
    b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fc: Num, fy: Num, axial: Num, ls: Num,
    alpha: Num = 0, rho_s: Num = 0, fyw: Num | None = None, rho_d: Num = 0, pre_1985: Flag = False, gamma_rd: Num = 1,
) -> Num:  # fmt: skip
    column = Loaded(b, h, d_1, as_1, as_2, as_v, fc, fy, axial)
    nu, balance, exponent = failure_terms(column, alpha, rho_s, fyw)
    mean = 0.016 * 0.3**nu * (balance * fc) ** 0.225 * (1000 * ls / h) ** 0.35 * 25**exponent
    return reduced_capacity(mean * 1.25 ** (100 * rho_d), pre_1985, gamma_rd)
