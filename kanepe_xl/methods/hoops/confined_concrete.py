"""Concrete confined by hoops, by three models: Eurocode 8, Park et al. (1982) and Kappos (1990)."""

from typing import Any, NamedTuple

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Option,
    Text,
    define,
    expect,
    formula,
    pick,
    quantity,
    require,
    require_between,
    where,
)
from kanepe_xl.catalog.values import Choice, Num
from kanepe_xl.methods.confinement.demand import STRAIN_GAIN, STRENGTH_BASE, STRENGTH_GAIN
from kanepe_xl.methods.hoops.layout import Drawing, held_bars, mechanical_ratio
from kanepe_xl.methods.materials import EPS_C2, EPS_CU

# Every curve ends where the stress has fallen to this share of the unconfined strength.
END_STRESS = 0.85
# ε50 is singular at 6.9 MPa. At 8 MPa it is seven times that of C20, and at 10 MPa three times.
_WEAKEST, _WEAK = 8, 10

_PATTERNS = (
    Option("single", Text("single", "μονός")),
    Option("double", Text("double", "διπλός")),
    Option("multiple", Text("multiple", "πολλαπλός")),
)

# fmt: off
define("alpha_omega", "α·ωw", "", "Effective confinement", "Ενεργός περίσφιγξη", 0, 10, digits=5)
define("hoop_pattern", "", "", "Hoops, as Kappos counts them", "Συνδετήρες, κατά την κατάταξη του Κάππου",
       options=_PATTERNS)
define("eps_cc", "εcc", "", "Strain at the confined strength", "Παραμόρφωση στη μέγιστη τάση",
       0.001, 0.5, digits=6)
# fmt: on
STRAIN = quantity("eps_cc").but(
    name="strain", symbol="εc", label=Text("Compressive strain", "Θλιπτική παραμόρφωση"), low=0
)
STRESS = quantity("fcc").but(
    name="stress", symbol="σc", label=Text("Compressive stress", "Θλιπτική τάση"), low=0
)

_BY_EC8 = {"fc": 20, "alpha_omega": 0.17345}
_WORKED = {
    "fc": 20,
    "rho_w": 0.0103384,
    "fyw": 500,
    "b_0": 332,
    "hoop_spacing": 100,
    "hoop_pattern": "double",
}
EC8 = Text("Eurocode 8 (1988)", "Ευρωκώδικας 8 (1988)")
PARK, KAPPOS = "Park et al. (1982)", Text("Kappos (1990)", "Κάππος (1990)")


class Peak(NamedTuple):
    """``k`` is fcc/fc."""

    k: Num
    strain: Num


def ec8_peak(alpha_omega: Num) -> Peak:
    k = where(alpha_omega < 0.1, 1 + 2.5 * alpha_omega, STRENGTH_BASE + STRENGTH_GAIN * alpha_omega)
    return Peak(k, EPS_C2 * k**2)


def park_peak(fc: Num, rho_w: Num, fyw: Num) -> Peak:
    k = 1 + mechanical_ratio(rho_w, fyw, fc)
    return Peak(k, EPS_C2 * k)


def kappos_peak(fc: Num, rho_w: Num, fyw: Num, hoop_pattern: Choice) -> Peak:
    omega = mechanical_ratio(rho_w, fyw, fc)
    k = 1 + pick(hoop_pattern, single=0.55 * omega**0.75, double=omega, multiple=1.25 * omega)
    return Peak(k, EPS_C2 * k**2)


def by_pattern(drawing: Drawing, single: Any, double: Any, multiple: Any) -> Any:
    """Kappos's pattern follows from the side with the fewest held bars."""
    on_b, on_h = (held_bars(drawing.hoop_layout, legs) for legs in (drawing.legs_b, drawing.legs_h))
    held = np.minimum(on_b, on_h)
    return where(held > 3, multiple, where(held > 2, double, single))


def half_strength_strain(strength: Num, rho_w: Num, b_0: Num, hoop_spacing: Num) -> Num:
    """ε50, at which the falling branch has lost half the strength."""
    return (3 + 0.29 * strength) / (145 * strength - 1000) + 0.75 * rho_w * np.sqrt(b_0 / hoop_spacing)


def _require_clear_of_the_pole(name: str, strength: Num) -> None:
    require(
        strength >= _WEAKEST,
        name
        + Text(
            " = {f:.1f} MPa is under 8 MPa: the model's ε50 is singular at 6.9 MPa.",
            " = {f:.1f} MPa, κάτω από 8 MPa: η ε50 του προσομοιώματος απειρίζεται στα 6.9 MPa.",
        ),
        f=strength,
    )
    expect(
        strength >= _WEAK,
        Text("Range of ε50, ", "Πεδίο ισχύος της ε50, ") + f"{name} ≥ 10 MPa",
        name
        + Text(
            " = {f:.1f} MPa is near the pole of ε50 at 6.9 MPa: εcu,c comes out too large.",
            " = {f:.1f} MPa, κοντά στα 6.9 MPa όπου απειρίζεται η ε50: η εcu,c υπερεκτιμάται.",
        ),
        f=strength,
    )


def _end_of_the_fall(peak: Peak, half_fall: Num) -> Num:
    """εcu. The stress falls by fcc/2 over the strain ``half_fall``, so the slope Z is 0.5/half_fall."""
    require(
        half_fall > 0,
        Text(
            "The model has no falling branch here: ε50 comes before the peak. The hoops are too far apart.",
            "Το προσομοίωμα δεν δίνει φθίνοντα κλάδο: η ε50 προηγείται της κορυφής. Οι συνδετήρες είναι πολύ αραιοί.",
        ),
    )
    return peak.strain + (1 - END_STRESS / peak.k) * half_fall / 0.5


@formula(
    Text("Strength of concrete confined by hoops.", "Αντοχή σκυροδέματος περισφιγμένου με συνδετήρες."),
    EC8,
    "source",
    Example(_BY_EC8, 26.836),
    result="fcc",
    arguments={"fc": quantity("fc").but(low=quantity("fcd").low)},
)
def ec8_fcc(fc: Num, alpha_omega: Num) -> Num:
    return ec8_peak(alpha_omega).k * fc


@formula(
    Text(
        "Strain of confined concrete at its strength.",
        "Παραμόρφωση περισφιγμένου σκυροδέματος στη μέγιστη τάση.",
    ),
    EC8,
    "source",
    Example(_BY_EC8, 0.0036009),
    result="eps_cc",
)
def ec8_eps_cc(alpha_omega: Num) -> Num:
    return ec8_peak(alpha_omega).strain


@formula(
    Text("Ultimate strain of confined concrete.", "Οριακή παραμόρφωση περισφιγμένου σκυροδέματος."),
    EC8,
    "source",
    Example(_BY_EC8, 0.020845),
    result="eps_cu_c",
)
def ec8_eps_cu(alpha_omega: Num) -> Num:
    return EPS_CU + STRAIN_GAIN * alpha_omega


@formula(
    Text("Strength of confined concrete by Park.", "Αντοχή περισφιγμένου σκυροδέματος κατά Park."),
    PARK,
    "checked",
    Example(_WORKED, 25.169),
    result="fcc",
)
def park_fcc(fc: Num, rho_w: Num, fyw: Num) -> Num:
    return park_peak(fc, rho_w, fyw).k * fc


@formula(
    Text("Strain at the confined strength by Park.", "Παραμόρφωση στη μέγιστη τάση κατά Park."),
    PARK,
    "checked",
    Example(_WORKED, 0.0025169),
    result="eps_cc",
)
def park_eps_cc(fc: Num, rho_w: Num, fyw: Num) -> Num:
    return park_peak(fc, rho_w, fyw).strain


@formula(
    Text(
        "Strain at which a square confined core has fallen to 0.85·fc, by Park.",
        "Παραμόρφωση στην οποία η τάση τετραγωνικού πυρήνα πέφτει στο 0.85·fc, κατά Park.",
    ),
    PARK,
    "checked",
    Example(_WORKED, 0.013061),
    result="eps_cu_c",
)
def park_eps_cu(fc: Num, rho_w: Num, fyw: Num, b_0: Num, hoop_spacing: Num) -> Num:
    peak = park_peak(fc, rho_w, fyw)
    _require_clear_of_the_pole("fc", fc)
    return _end_of_the_fall(peak, half_strength_strain(fc, rho_w, b_0, hoop_spacing) - peak.strain)


@formula(
    Text("Strength of confined concrete by Kappos.", "Αντοχή περισφιγμένου σκυροδέματος κατά Κάππο."),
    KAPPOS,
    "checked",
    Example(_WORKED, 25.169),
    result="fcc",
)
def kappos_fcc(fc: Num, rho_w: Num, fyw: Num, hoop_pattern: Choice) -> Num:
    return kappos_peak(fc, rho_w, fyw, hoop_pattern).k * fc


@formula(
    Text("Strain at the confined strength by Kappos.", "Παραμόρφωση στη μέγιστη τάση κατά Κάππο."),
    KAPPOS,
    "checked",
    Example(_WORKED, 0.0031674),
    result="eps_cc",
)
def kappos_eps_cc(fc: Num, rho_w: Num, fyw: Num, hoop_pattern: Choice) -> Num:
    return kappos_peak(fc, rho_w, fyw, hoop_pattern).strain


@formula(
    Text(
        "Strain at which a square confined core has fallen to 0.85·fc, by Kappos.",
        "Παραμόρφωση στην οποία η τάση τετραγωνικού πυρήνα πέφτει στο 0.85·fc, κατά Κάππο.",
    ),
    KAPPOS,
    "checked",
    Example(_WORKED, 0.014827),
    result="eps_cu_c",
)
def kappos_eps_cu(fc: Num, rho_w: Num, fyw: Num, hoop_pattern: Choice, b_0: Num, hoop_spacing: Num) -> Num:
    peak = kappos_peak(fc, rho_w, fyw, hoop_pattern)
    _require_clear_of_the_pole("fc/k", fc / peak.k)
    return _end_of_the_fall(peak, half_strength_strain(fc / peak.k, rho_w, b_0, hoop_spacing) - EPS_C2)


@formula(
    Text(
        "Stress at a strain, on any of the three models' curves: a parabola to (eps_cc, fcc), "
        "then a line to (eps_cu_c, 0.85·fc).",
        "Τάση για δεδομένη παραμόρφωση, με όποιο από τα τρία προσομοιώματα: παραβολή έως το (eps_cc, fcc) "
        "και ευθεία έως το (eps_cu_c, 0.85·fc).",
    ),
    PARK,
    "checked",
    Example({"strain": 0.008, "fc": 20, "fcc": 25.1692, "eps_cc": 0.00251692, "eps_cu_c": 0.013061}, 20.921),
    result=STRESS,
    # Park's and Kappos's curves of strong, barely confined concrete end before 0.0035.
    arguments={"strain": STRAIN, "eps_cu_c": quantity("eps_cu_c").but(low=EPS_C2)},
)
def confined_stress(strain: Num, fc: Num, fcc: Num, eps_cc: Num, eps_cu_c: Num) -> Num:
    stronger = Text("Confined concrete is no weaker.", "Το περισφιγμένο σκυρόδεμα δεν είναι ασθενέστερο.")
    require_between("fcc", fcc, fc, quantity("fcc").high, stronger)
    first = Text("The peak comes before failure.", "Η μέγιστη τάση προηγείται της αστοχίας.")
    require_between("eps_cc", eps_cc, 0, eps_cu_c, first, ends=False)
    require_between(STRAIN, strain, 0, eps_cu_c, Text("The curve ends there.", "Εκεί τελειώνει η καμπύλη."))
    falling = fcc - (fcc - END_STRESS * fc) * (strain - eps_cc) / (eps_cu_c - eps_cc)
    return where(strain <= eps_cc, fcc * (1 - (1 - strain / eps_cc) ** 2), falling)
