"""Concrete confined by an FRP jacket, by the two simple models, and Lam and Teng's curve."""

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Option,
    Text,
    define,
    expect,
    formula,
    given,
    otherwise,
    pick,
    quantity,
    require_between,
    row_numbers,
    where,
)
from kanepe_xl.catalog.values import Choice, Num
from kanepe_xl.methods.frp.fib import EXAMPLE_61
from kanepe_xl.methods.frp.inverse import buildable
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.materials import EPS_CU
from kanepe_xl.methods.section.curves import POINTS

_MODELS = Option("linear", Text("linear", "γραμμικό")), Option("power", Text("power", "εκθετικό"))

# fmt: off
define("simple_model", "", "", "Simple model", "Απλό προσομοίωμα", options=_MODELS)
define("frp_pressure", "σl", "MPa", "Mean confining stress at rupture", "Μέση τάση περίσφιγξης στη θραύση")
define("k_1", "k1", "", "Factor of the strength", "Συντελεστής αντοχής", 0.1, 10, digits=2)
define("power_m", "m", "", "Exponent of the strength", "Εκθέτης αντοχής", 0.2, 2)
define("k_2", "k2", "", "Factor of the strain", "Συντελεστής παραμόρφωσης", 0.001, 0.2)
define("power_n", "n", "", "Exponent of the strain", "Εκθέτης παραμόρφωσης", 0.2, 2)
# fmt: on
F_0 = quantity("fc").but(
    name="f_0",
    symbol="f0",
    label=Text(
        "Straight branch: its stress at zero strain", "Ευθύγραμμος κλάδος: τάση σε μηδενική παραμόρφωση"
    ),
)
STRAIN = quantity("eps_ccu").but(
    name="strain", symbol="εc", label=Text("Strain of the concrete", "Παραμόρφωση σκυροδέματος"), low=0
)
STRESS = quantity("fcc").but(
    name="stress", symbol="σc", label=Text("Stress of the concrete", "Τάση σκυροδέματος")
)

_EXAMPLE = EXAMPLE_61 | {"fibre": "carbon"}
_CURVE = {"strain": 0.001, "fc": 20, "ec": 33_500, "fcc": 35, "eps_ccu": 0.025}
LAM_TENG = "Lam & Teng 2003"


@formula(
    Text(
        "Mean confining stress of an FRP jacket at rupture. For a circle, b = h = diameter.",
        "Μέση τάση περίσφιγξης μανδύα ΙΟΠ στη θραύση του. Για κύκλο, b = h = διάμετρος.",
    ),
    chapter("(6.16)"),
    "checked",
    Example(_EXAMPLE, 3.2226),
)
def frp_pressure(b: Num, h: Num, alpha_f: Num, t_f: Num, ffe: Num) -> Num:
    return alpha_f * ffe * t_f * (b + h) / (b * h)


def thickness_for_pressure(pressure: Num, b: Num, h: Num, alpha_f: Num, ffe: Num) -> Num:
    return pressure / frp_pressure.body(b, h, alpha_f, 1, ffe)


def strength_constants(
    simple_model: Choice, k_1: Num | None = None, power_m: Num | None = None
) -> tuple[Num, Num]:
    return (
        otherwise(k_1, pick(simple_model, linear=2.15, power=2.6)),
        otherwise(power_m, pick(simple_model, linear=1, power=2 / 3)),
    )


def strain_constants(
    simple_model: Choice, fibre: Choice, k_2: Num | None = None, power_n: Num | None = None
) -> tuple[Num, Num]:
    expect(
        given(k_2) | (simple_model == "power") | (fibre != "aramid"),
        Text(
            "The linear model has a k2 for these fibres", "Το γραμμικό προσομοίωμα έχει k2 για τις ίνες αυτές"
        ),
        Text(
            "The linear model has no k2 for aramid: that of carbon, the smaller, was used.",
            "Το γραμμικό προσομοίωμα δεν έχει k2 για αραμίδιο: λήφθηκε του άνθρακα, που είναι ο μικρότερος.",
        ),
    )
    return (
        otherwise(k_2, pick(simple_model, linear=where(fibre == "glass", 0.04, 0.02), power=0.015)),
        otherwise(power_n, pick(simple_model, linear=1, power=0.5)),
    )


@formula(
    Text(
        "Strength in an FRP jacket, fc·(1 + k1·(σl/fc)^m). Model linear: k1 2.15, m 1. Model power: 2.6, 2/3.",
        "Αντοχή με μανδύα ΙΟΠ, fc·(1 + k1·(σl/fc)^m). Προσομοίωμα linear: k1 2.15, m 1· power: 2.6, 2/3.",
    ),
    chapter("(6.14)"),
    "unconfirmed",
    Example(_EXAMPLE, 26.929),
    result="fcc",
)
def simple_fcc(
    b: Num, h: Num, alpha_f: Num, t_f: Num, fc: Num, ffe: Num,
    simple_model: Choice = "linear", k_1: Num | None = None, power_m: Num | None = None,
) -> Num:  # fmt: skip
    factor, power = strength_constants(simple_model, k_1, power_m)
    return fc * (1 + factor * (frp_pressure(b, h, alpha_f, t_f, ffe) / fc) ** power)


@formula(
    Text(
        "Ultimate strain in an FRP jacket, 0.0035 + k2·(σl/fc)^n. "
        "Model linear: k2 0.02, or 0.04 for glass, n 1. Model power: 0.015, 0.5.",
        "Οριακή παραμόρφωση με μανδύα ΙΟΠ, 0.0035 + k2·(σl/fc)^n. "
        "Προσομοίωμα linear: k2 0.02, ή 0.04 για υαλονήματα, n 1· power: 0.015, 0.5.",
    ),
    chapter("(6.15)"),
    "unconfirmed",
    Example(_EXAMPLE, 0.0067226),
    result="eps_ccu",
)
def simple_eps_ccu(
    b: Num, h: Num, alpha_f: Num, t_f: Num, fc: Num, ffe: Num, fibre: Choice,
    simple_model: Choice = "linear", k_2: Num | None = None, power_n: Num | None = None,
) -> Num:  # fmt: skip
    factor, power = strain_constants(simple_model, fibre, k_2, power_n)
    return EPS_CU + factor * (frp_pressure(b, h, alpha_f, t_f, ffe) / fc) ** power


def _pressure_for(gain: Num, fc: Num, factor: Num, power: Num) -> Num:
    return fc * (np.maximum(0, gain) / factor) ** (1 / power)


@formula(
    Text(
        "Least fibre thickness for a target strength, by the models of simple_fcc. jacket_layers gives the layers.",
        "Ελάχιστο πάχος ινών για στοχευόμενη αντοχή, με τα προσομοιώματα της simple_fcc. Στρώσεις: jacket_layers.",
    ),
    chapter("(6.14)"),
    "unconfirmed",
    Example(_EXAMPLE, 0.85537),
    result="frp_thickness",
)
def frp_thickness_simple_fcc(
    fcc_d: Num, b: Num, h: Num, alpha_f: Num, fc: Num, ffe: Num,
    simple_model: Choice = "linear", k_1: Num | None = None, power_m: Num | None = None,
) -> Num:  # fmt: skip
    pressure = _pressure_for(fcc_d / fc - 1, fc, *strength_constants(simple_model, k_1, power_m))
    return buildable(thickness_for_pressure(pressure, b, h, alpha_f, ffe), fcc_d > fc)


@formula(
    Text(
        "Least fibre thickness for a target strain, by the models of simple_eps_ccu. jacket_layers gives the layers.",
        "Ελάχιστο πάχος ινών για στοχευόμενη παραμόρφωση, με τα προσομοιώματα της simple_eps_ccu. Στρώσεις: jacket_layers.",
    ),
    chapter("(6.15)"),
    "unconfirmed",
    Example(_EXAMPLE, 2.6360),
    result="frp_thickness",
)
def frp_thickness_simple_eps_ccu(
    eps_ccu_d: Num, b: Num, h: Num, alpha_f: Num, fc: Num, ffe: Num, fibre: Choice,
    simple_model: Choice = "linear", k_2: Num | None = None, power_n: Num | None = None,
) -> Num:  # fmt: skip
    pressure = _pressure_for(eps_ccu_d - EPS_CU, fc, *strain_constants(simple_model, fibre, k_2, power_n))
    return buildable(thickness_for_pressure(pressure, b, h, alpha_f, ffe), eps_ccu_d > EPS_CU)


def second_slope(f_0: Num, fcc: Num, eps_ccu: Num) -> Num:
    return (fcc - f_0) / eps_ccu


def transition_strain(f_0: Num, ec: Num, slope: Num) -> Num:
    return 2 * f_0 / (ec - slope)


def curve_strain(row: Num, points: Num, f_0: Num, ec: Num, fcc: Num, eps_ccu: Num) -> Num:
    """All points but the last lie on the parabola: the straight branch needs only its end."""
    bend = transition_strain(f_0, ec, second_slope(f_0, fcc, eps_ccu))
    return where(row < points - 1, np.minimum(bend * (row / (points - 2)), eps_ccu), eps_ccu)


@formula(
    Text(
        "Stress of concrete in an FRP jacket at a strain: a parabola, then a line to (eps_ccu, fcc). f_0 is fc if left out.",
        "Τάση σκυροδέματος με μανδύα ΙΟΠ για δεδομένη παραμόρφωση: παραβολή και ευθεία έως το (eps_ccu, fcc). "
        "Αν παραλειφθεί το f_0, λαμβάνεται fc.",
    ),
    LAM_TENG,
    "checked",
    Example(_CURVE, 19.970),
    result=STRESS,
    arguments={"strain": STRAIN, "f_0": F_0},
)
def lam_teng_stress(strain: Num, fc: Num, ec: Num, fcc: Num, eps_ccu: Num, f_0: Num | None = None) -> Num:
    f_0 = otherwise(f_0, fc)
    rising = Text(
        "The curve must not fall, and its parabola must end before eps_ccu.",
        "Η καμπύλη δεν πρέπει να είναι φθίνουσα, και η παραβολή της πρέπει να τελειώνει πριν από το eps_ccu.",
    )
    require_between("fcc", fcc, f_0, ec * eps_ccu - f_0, rising)
    ruptured = Text("Beyond it the jacket has ruptured.", "Πέρα από αυτήν ο μανδύας έχει θραυστεί.")
    require_between(STRAIN, strain, 0, eps_ccu, ruptured)
    slope = second_slope(f_0, fcc, eps_ccu)
    parabola = ec * strain - (ec - slope) ** 2 * strain**2 / (4 * f_0)
    return where(strain <= transition_strain(f_0, ec, slope), parabola, f_0 + slope * strain)


@formula(
    Text(
        "The curve of lam_teng_stress, as a table of strain and stress for a chart.",
        "Η καμπύλη της lam_teng_stress, ως πίνακας παραμόρφωσης και τάσης για διάγραμμα.",
    ),
    LAM_TENG,
    "checked",
    Example(_CURVE, 35),
    arguments={"points": quantity("points").but(low=3), "f_0": F_0},
    columns=(STRAIN, STRESS),
)
def lam_teng_curve(
    fc: Num, ec: Num, fcc: Num, eps_ccu: Num, points: Num = POINTS, f_0: Num | None = None
) -> tuple[Num, Num]:
    strain = curve_strain(row_numbers(points), points, otherwise(f_0, fc), ec, fcc, eps_ccu)
    return strain, lam_teng_stress(strain, fc, ec, fcc, eps_ccu, f_0)
