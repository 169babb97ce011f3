"""Ductility: what it buys, what a section can be expected to give, and what the steel must have."""

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Option,
    Quantity,
    Text,
    define,
    expect,
    formula,
    pick,
    quantity,
    require,
    where,
)
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.materials import EPS_CU, ES

_STANDARDS = (Option("ec8", Text("EC8 DCH", "EC8 ΚΠΥ")), Option("ekos", Text("EKOS", "ΕΚΩΣ")))
_RULES = (
    Option("displacement", Text("equal displacement", "ίσες μετατοπίσεις")),
    Option("energy", Text("equal energy", "ίσες ενέργειες")),
)

# fmt: off
define("steel_standard", "", "", "Limits for the steel", "Όρια για τον χάλυβα", options=_STANDARDS)
define("hardening", "ft/fy", "", "Tensile strength over yield stress", "Λόγος εφελκυστικής αντοχής προς όριο διαρροής",
       1, 3, digits=2)
define("eps_uk", "εuk", "", "Strain at the largest force", "Παραμόρφωση υπό το μέγιστο φορτίο", 0.005, 0.4)
define("overstrength", "fy,act/fy", "", "Actual over nominal yield stress",
       "Πραγματικό προς ονομαστικό όριο διαρροής", 0.5, 3, digits=2)
define("elastic_force", "Hel", "kN", "Seismic force on an elastic structure", "Σεισμική δύναμη ελαστικού φορέα",
       0, 1e9, digits=1)
define("reduced_force", "Hu", "kN", "Seismic force on the ductile structure", "Σεισμική δύναμη πλάστιμου φορέα",
       digits=1)
define("reduction_rule", "", "", "What the two structures share", "Παραδοχή για τους δύο φορείς", options=_RULES)
define("compression_stress_ratio", "λ", "", "Stress of the compression steel, over fy",
       "Τάση του θλιβόμενου οπλισμού προς fy", 0, 1, digits=2)

MU_DELTA = Quantity(
    "mu_delta", "μδ", "", Text("Displacement ductility", "Δείκτης πλαστιμότητας μετατοπίσεων"), 1, 20, digits=2
)
RHO_1 = Quantity("rho_1", "ρ1", "", Text("Tension steel over b·h", "Εφελκυόμενος οπλισμός προς b·h"), 0, 0.1, 5)
RHO_2 = Quantity("rho_2", "ρ2", "", Text("Compression steel over b·h", "Θλιβόμενος οπλισμός προς b·h"), 0, 0.1, 5)
# fmt: on
STEEL_CLAUSE = "EN 1998-1 §5.5.1.1; EKOS 2000"
MOST_HARDENING = 1.35
# The concrete's force over b·h·fc at which the estimate falls to 0.
MOST_CONCRETE_FORCE = 0.6


def verdict(ok: Flag) -> Choice:
    return where(ok, "pass", "fail")


def steel_limits(steel_standard: Choice) -> tuple[Num, Num, Num]:
    """The least hardening, the least εuk and the most overstrength."""
    return (
        pick(steel_standard, ec8=1.15, ekos=1.10),
        pick(steel_standard, ec8=0.075, ekos=0.07),
        pick(steel_standard, ec8=1.25, ekos=1.30),
    )


def steel_verdicts(
    steel_standard: Choice, hardening: Num, eps_uk: Num, overstrength: Num
) -> tuple[Flag, Flag, Flag]:
    least_hardening, least_strain, most_overstrength = steel_limits(steel_standard)
    hardens = (hardening >= least_hardening) & (hardening <= MOST_HARDENING)
    return hardens, eps_uk >= least_strain, overstrength <= most_overstrength


@formula(
    Text(
        "pass if the steel is ductile enough for Eurocode 8's DCH (ec8) or for EKOS 2000 (ekos), else fail.",
        "pass αν ο χάλυβας έχει την ολκιμότητα που ζητά ο Ευρωκώδικας 8 για ΚΠΥ (ec8) ή ο ΕΚΩΣ 2000 (ekos), "
        "αλλιώς fail.",
    ),
    STEEL_CLAUSE,
    "source",
    Example({"steel_standard": "ec8", "hardening": 1.2, "eps_uk": 0.08, "overstrength": 1.15}, "pass"),
    result="verdict",
)
def steel_check(steel_standard: Choice, hardening: Num, eps_uk: Num, overstrength: Num) -> Choice:
    hardens, stretches, near_nominal = steel_verdicts(steel_standard, hardening, eps_uk, overstrength)
    return verdict(hardens & stretches & near_nominal)


@formula(
    Text(
        "Force on a ductile structure with the displacement, or the energy, of an elastic one.",
        "Δύναμη πλάστιμου φορέα με την ίδια μετατόπιση (displacement) ή ενέργεια (energy) με τον ελαστικό.",
    ),
    Text("Dynamics", "Δυναμική"),
    "source",
    Example({"elastic_force": 1000, "mu_delta": 4, "reduction_rule": "energy"}, 377.96),
    arguments={"mu_delta": MU_DELTA},
)
def reduced_force(elastic_force: Num, mu_delta: Num, reduction_rule: Choice) -> Num:
    return elastic_force / pick(reduction_rule, displacement=mu_delta, energy=np.sqrt(2 * mu_delta - 1))


def concrete_force(nu: Num, rho_1: Num, rho_2: Num, fc: Num, fy: Num, compression_stress_ratio: Num) -> Num:
    """Over b·h·fc."""
    return nu + (rho_1 - compression_stress_ratio * rho_2) * fy / fc


def can_estimate(force: Num) -> Flag:
    return (force > 0) & (force < MOST_CONCRETE_FORCE)


@formula(
    Text(
        "A first estimate of a rectangular section's curvature ductility, to see trends. It is no design check.",
        "Πρώτη εκτίμηση της πλαστιμότητας καμπυλοτήτων ορθογωνικής διατομής, για διερεύνηση. Δεν αποτελεί έλεγχο.",
    ),
    Text("Approximation", "Προσέγγιση"),
    "checked",
    Example({"nu": 0.2, "rho_1": 0.01, "rho_2": 0.005, "fc": 20, "fy": 500}, 1.4215),
    result="mu_phi",
    arguments={
        "rho_1": RHO_1,
        "rho_2": RHO_2,
        "fc": quantity("fc").but(low=quantity("fcd").low),
        "fy": quantity("fy").but(low=quantity("fyd").low),
    },
)
def mu_phi_estimate(
    nu: Num,
    rho_1: Num,
    rho_2: Num,
    fc: Num,
    fy: Num,
    eps_cu_c: Num = EPS_CU,
    compression_stress_ratio: Num = 1,
) -> Num:
    force = concrete_force(nu, rho_1, rho_2, fc, fy, compression_stress_ratio)
    require(
        can_estimate(force),
        Text(
            "ν + (ρ1 − λ·ρ2)·fy/fc = {force:.3f}. The estimate needs it between 0 and 0.6.",
            "ν + (ρ1 − λ·ρ2)·fy/fc = {force:.3f}. Η εκτίμηση ισχύει μόνο μεταξύ 0 και 0.6.",
        ),
        force=force,
    )
    estimate = 1.2 * (eps_cu_c / (fy / ES)) * (MOST_CONCRETE_FORCE / force - 1)
    expect(
        estimate >= 1,
        Text("The first estimate of μφ is at least 1", "Η πρώτη εκτίμηση του μφ είναι τουλάχιστον 1"),
        Text(
            "μφ is estimated at {estimate:.2f}: the concrete fails before the steel yields.",
            "Το μφ εκτιμάται σε {estimate:.2f}: το σκυρόδεμα αστοχεί πριν διαρρεύσει ο χάλυβας.",
        ),
        estimate=estimate,
    )
    return estimate
