"""The confinement that a target chord rotation needs, by two routes: KAN.EPE 2012."""

import numpy as np

from kanepe_xl.catalog import Example, Text, define, expect, formula, pick, quantity, require, require_between
from kanepe_xl.catalog.quantities import CARBON, GLASS, STEEL
from kanepe_xl.catalog.values import Choice, Num
from kanepe_xl.expression.nodes import Constant
from kanepe_xl.methods.materials import EPS_CU, ES

# Confined concrete: εcu,c = 0.0035 + 0.1·αωwd (8.18), and fcc/fc = 1.125 + 1.25·αωwd (6.21).
STRAIN_GAIN, STRENGTH_BASE, STRENGTH_GAIN = 0.1, 1.125, 1.25
CAGE_ALPHA_S = 0.9

# fmt: off
define("material", "", "", "Confining material", "Υλικό περίσφιγξης", options=(STEEL, CARBON, GLASS))

WORKED_CONFINEMENT = {
    "b": 400, "h": 400, "b_p": 50, "h_p": 50, "theta_d": 0.04, "theta_y": 0.0083143, "theta_um": 0.0325379,
    "mu_phi": 12.433, "fy": 460, "nu": 0.24348, "fc": 18.4, "fcd": 10.6667, "fyw": 270.25, "fywd": 204.348,
    "alpha": 0.5625, "strap_width": 25, "strap_thickness": 4, "t_ply": 0.17, "fu": 3800,
}
# fmt: on
_CAGE = {"eps_cu_c": 0.0153174, "alpha": 0.5625, "material": "steel"}
_DUCTILITY = "KAN.EPE 2012 §8.2.3"
_EMPIRICAL = "KAN.EPE 2012 §7.2.4.1 (Σ.8α)"
_EFFECTIVE = {"alpha": quantity("alpha").but(low=0.001)}


@formula(
    Text(
        "Curvature ductility that a target chord rotation demands.",
        "Δείκτης πλαστιμότητας καμπυλοτήτων που απαιτεί η στοχευόμενη γωνία στροφής χορδής.",
    ),
    _DUCTILITY,
    "source",
    Example(WORKED_CONFINEMENT, 12.433),
)
def mu_phi(theta_d: Num, theta_y: Num) -> Num:
    return np.maximum(1, 3 * (theta_d / theta_y) - 2)


@formula(
    Text(
        "Strain that the confined concrete must reach. Below ν = 0.2 it uses 0.2, which is safe.",
        "Απαιτούμενη παραμόρφωση του περισφιγμένου σκυροδέματος. Για ν < 0.2 λαμβάνεται 0.2, υπέρ της ασφαλείας.",
    ),
    f"{_DUCTILITY} (Σ8.11)",
    "source",
    Example(WORKED_CONFINEMENT, 0.015317),
)
def eps_cu_c(mu_phi: Num, fy: Num, nu: Num) -> Num:
    expect(
        nu >= 0.2,
        Text("Range of (Σ8.11), ν ≥ 0.2", "Πεδίο ισχύος της (Σ8.11), ν ≥ 0.2"),
        Text(
            "ν = {nu:.3f} is under 0.2, the limit of (Σ8.11): 0.2 was used, on the safe side.",
            "Το ν = {nu:.3f} είναι κάτω από το όριο 0.2 της (Σ8.11): λήφθηκε 0.2, υπέρ της ασφαλείας.",
        ),
        nu=np.floor(1000 * nu) / 1000,  # Rounded up, 0.19996 would read "0.2 is under 0.2".
    )
    return np.maximum(EPS_CU, 2.2 * mu_phi * (fy / ES) * np.maximum(nu, 0.2))


@formula(
    Text(
        "Effectiveness within the section of a cage or wrap with angles or rounded corners.",
        "Αποδοτικότητα εντός της διατομής για κλωβό με γωνιακά ή μανδύα με εξομαλυμένες γωνίες.",
    ),
    "KAN.EPE 2012 §6.2.2 (Σ6.13)",
    "source",
    Example(WORKED_CONFINEMENT, 0.625),
)
def alpha_n(b: Num, h: Num, b_p: Num, h_p: Num) -> Num:
    too_long = Text(
        "A leg or rounding over half its side cannot be built.",
        "Σκέλος ή εξομάλυνση μεγαλύτερη από τη μισή πλευρά δεν κατασκευάζεται.",
    )
    require_between("b_p", b_p, 0, b / 2, too_long)
    require_between("h_p", h_p, 0, h / 2, too_long)
    effectiveness = 1 - ((b - 2 * b_p) ** 2 + (h - 2 * h_p) ** 2) / (3 * b * h)
    require(
        effectiveness > 0,
        Text(
            "A cage or wrap cannot confine a section of b = {b} by h = {h} mm: αn = {alpha_n:.3f} ≤ 0.",
            "Κλωβός ή μανδύας δεν περισφίγγει διατομή b = {b} επί h = {h} mm: αn = {alpha_n:.3f} ≤ 0.",
        ),
        b=b,
        h=h,
        alpha_n=effectiveness,
    )
    expect_compact_section(b, h)
    return effectiveness


def expect_compact_section(b: Num, h: Num) -> None:
    aspect = np.maximum(b, h) / np.minimum(b, h)
    expect(
        aspect <= 2,
        Text("Sides within 2:1 (Σ8.2.3)", "Λόγος πλευρών έως 2:1 (Σ8.2.3)"),
        Text(
            "The sides are {aspect:.2f}:1. Past 2:1, external confinement is of doubtful effect.",
            "Ο λόγος πλευρών είναι {aspect:.2f}:1. Πάνω από 2:1 η εξωτερική περίσφιγξη είναι αμφίβολη.",
        ),
        aspect=aspect,
    )


@formula(
    Text(
        "Effectiveness α = αn·αs. αs is 0.9 for a steel cage; give 1 for a continuous sheet.",
        "Συντελεστής αποδοτικότητας α = αn·αs. Για μεταλλικό κλωβό αs = 0.9· για συνεχές ύφασμα δώστε 1.",
    ),
    "KAN.EPE 2012 §6.2.2",
    "source",
    Example(WORKED_CONFINEMENT, 0.5625),
    result="alpha",
    arguments={"alpha_s": quantity("alpha_s").but(low=0.01)},
)
def alpha_cage(b: Num, h: Num, b_p: Num, h_p: Num, alpha_s: Num = CAGE_ALPHA_S) -> Num:
    return alpha_n(b, h, b_p, h_p) * alpha_s


@formula(
    Text(
        "Route 1, by ductility: the α·ωwd at which steel, carbon or glass gives the strain εcu,c.",
        "Μέθοδος 1, μέσω πλαστιμότητας: το α·ωwd που εξασφαλίζει την εcu,c, με χάλυβα, ανθρακονήματα ή υαλονήματα.",
    ),
    f"{_DUCTILITY} (8.18–8.20, 6.21)",
    "source",
    Example(_CAGE, 0.11817),
    result="alpha_omega_wd",
)
def alpha_omega_wd_req(eps_cu_c: Num, material: Choice) -> Num:
    def wrapped(strain_at_fc: float) -> Num:
        return (np.sqrt(eps_cu_c / strain_at_fc) - STRENGTH_BASE) / STRENGTH_GAIN

    needed = pick(
        material, steel=(eps_cu_c - EPS_CU) / STRAIN_GAIN, carbon=wrapped(EPS_CU), glass=wrapped(0.007)
    )
    return np.maximum(0, needed)


@formula(
    Text(
        "Route 1, by ductility: the ωwd required. For FRP, 0 with εcu,c > 0.0035 still means one layer.",
        "Μέθοδος 1, μέσω πλαστιμότητας: το απαιτούμενο ωwd. Για ΙΟΠ, το 0 με εcu,c > 0.0035 σημαίνει μία στρώση.",
    ),
    _DUCTILITY,
    "source",
    Example(_CAGE, 0.21009),
    result="omega_wd",
    arguments=_EFFECTIVE,
)
def omega_wd_req(eps_cu_c: Num, alpha: Num, material: Choice) -> Num:
    return alpha_omega_wd_req(eps_cu_c, material) / alpha


def exponent_required(theta_d: Num, theta_um: Num) -> Num:
    """The X of (Σ.8α) that raises the unconfined ``theta_um`` to the target."""
    return np.maximum(0, np.log(theta_d / theta_um) / Constant("ln(25)", np.log(25)))


@formula(
    Text(
        "Route 2, empirical: the α·ωwd of steel that raises the unconfined θum to the target.",
        "Μέθοδος 2, εμπειρική: το α·ωwd χάλυβα που αυξάνει την απερίσφικτη θum έως τον στόχο.",
    ),
    _EMPIRICAL,
    "source",
    Example(WORKED_CONFINEMENT, 0.16733),
    result="alpha_omega_wd",
)
def alpha_omega_wd_empirical(theta_d: Num, theta_um: Num, fc: Num, fcd: Num, fyw: Num, fywd: Num) -> Num:
    return 2 * exponent_required(theta_d, theta_um) * (fc / fcd) * (fywd / fyw)


@formula(
    Text(
        "Route 2, empirical: the ωwd of steel required. theta_um is the capacity without confinement.",
        "Μέθοδος 2, εμπειρική: το απαιτούμενο ωwd χάλυβα. Η theta_um είναι η ικανότητα χωρίς περίσφιγξη.",
    ),
    _EMPIRICAL,
    "source",
    Example(WORKED_CONFINEMENT, 0.29748),
    result="omega_wd",
    arguments=_EFFECTIVE,
)
def omega_wd_empirical(
    theta_d: Num, theta_um: Num, alpha: Num, fc: Num, fcd: Num, fyw: Num, fywd: Num
) -> Num:
    return alpha_omega_wd_empirical(theta_d, theta_um, fc, fcd, fyw, fywd) / alpha
