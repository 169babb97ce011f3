"""An FRP jacket's fibres and effectiveness, which all the models of Triantafillou's chapter 6 share."""

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Text,
    define,
    expect,
    formula,
    quantity,
    require,
    require_between,
    where,
)
from kanepe_xl.catalog.values import Num
from kanepe_xl.expression.nodes import Constant
from kanepe_xl.methods.confinement.demand import expect_compact_section
from kanepe_xl.methods.confinement.sizing import spacing_cap
from kanepe_xl.methods.materials import MOST_STEEL, PI

K_GAP, ETA_E = 2, 0.85
GAMMA_RD = 1.5  # of the models for laps and for bar buckling
_LEAST_RADIUS = 15
_CUT_CORNERS = Constant("(4 − π)", 4 - PI)

# fmt: off
define("eta_e", "ηe", "", "Strength in a jacket over that of a flat coupon",
       "Μειωτικός συντελεστής αντοχής μανδύα", 0.1, 1, digits=2)
define("strip_width", "bf", "mm", "Width of a strip", "Πλάτος λωρίδας", 10, 5000, digits=0)
define("strip_gap", "s′", "mm", "Clear gap between strips; 0 for full cover",
       "Καθαρή απόσταση λωρίδων (0 για πλήρη κάλυψη)", 5, 20_000, digits=0, or_zero=True)
define("k_gap", "ks", "", "Gap that confines nothing, over the smaller side",
       "Απόσταση μηδενικής περίσφιγξης προς τη μικρότερη πλευρά", 0.5, 4, digits=2)
# fmt: on
BARS = quantity("bars").but(
    low=4, label=Text("Longitudinal bars in the section", "Διαμήκεις ράβδοι της διατομής")
)
_DIAMETER = quantity("b").but(symbol="D", label=Text("Diameter of the column", "Διάμετρος υποστυλώματος"))


def chapter(place: str) -> Text:
    """A section or an equation of the publication."""
    return Text("Triantafillou ", "Τριανταφύλλου ") + place


def gross_area(b: Num, h: Num, radius: Num) -> Num:
    return b * h - _CUT_CORNERS * radius**2


def _require_possible_section(b: Num, h: Num, radius: Num, as_tot: Num) -> None:
    too_round = Text(
        "The radius is at most half the smaller side.", "Η ακτίνα είναι το πολύ η μισή μικρότερη πλευρά."
    )
    require_between("radius", radius, 0, np.minimum(b, h) / 2, too_round)
    require_between(
        "as_tot",
        as_tot,
        0,
        MOST_STEEL * b * h,
        Text("That is 20% of the section.", "Δηλαδή 20% της διατομής."),
    )


def require_rounding_clears(d_1: Num, db: Num, hoop_db: Num, radius: Num) -> None:
    """Rounding takes (√2 − 1)·R off a corner's diagonal, on which the bar's centre lies √2·d_1 in."""
    cuts = Text(
        "A larger radius cuts into the hoops or the corner bars.",
        "Μεγαλύτερη ακτίνα κόβει τους συνδετήρες ή τις γωνιακές ράβδους.",
    )
    most = (np.sqrt(2) * d_1 - db / 2 - hoop_db) / (np.sqrt(2) - 1)
    require_between("radius", radius, 0, np.floor(most), cuts)


def section_effectiveness(b: Num, h: Num, radius: Num, as_tot: Num) -> Num:
    """αn. It is 1 for a circle, which is a square whose radius is half its side."""
    _require_possible_section(b, h, radius, as_tot)
    unconfined = (b - 2 * radius) ** 2 + (h - 2 * radius) ** 2
    effectiveness = 1 - unconfined / (3 * (gross_area(b, h, radius) - as_tot))
    require(
        effectiveness > 0,
        Text(
            "A jacket cannot confine b = {b} by h = {h} mm with radius = {radius} mm: αn = {alpha_n:.3f} ≤ 0.",
            "Μανδύας δεν περισφίγγει διατομή b = {b} επί h = {h} mm με radius = {radius} mm: αn = {alpha_n:.3f} ≤ 0.",
        ),
        b=b,
        h=h,
        radius=radius,
        alpha_n=effectiveness,
    )
    expect_compact_section(b, h)
    expect(
        radius >= _LEAST_RADIUS,
        Text("Corners rounded to {r} mm or more", "Ακτίνα γωνιών τουλάχιστον {r} mm").format(r=_LEAST_RADIUS),
        Text(
            "radius = {radius} mm: a corner this sharp cuts the fibres before they reach their strength.",
            "radius = {radius} mm: τόσο αιχμηρή γωνία κόβει τις ίνες πριν αναπτύξουν την αντοχή τους.",
        ),
        radius=radius,
    )
    return effectiveness


def angle_effectiveness(fibre_angle: Num) -> Num:
    """αa."""
    return 1 / (1 + np.tan(np.radians(fibre_angle)) ** 2)


@formula(
    Text(
        "Effectiveness αs of FRP strips along the height; 1 for full cover.",
        "Συντελεστής κάλυψης αs για λωρίδες ΙΟΠ· 1 για πλήρη κάλυψη.",
    ),
    chapter("(6.12)"),
    "unconfirmed",
    Example({"b": 300, "h": 300, "radius": 20, "strip_gap": 60}, 0.81),
    result="alpha_s",
)
def alpha_frp_strips(b: Num, h: Num, radius: Num, strip_gap: Num, as_tot: Num = 0, k_gap: Num = K_GAP) -> Num:
    _require_possible_section(b, h, radius, as_tot)
    widest = k_gap * np.minimum(b, h)
    too_far = Text(
        "Strips this far apart do not confine.", "Λωρίδες σε τέτοια απόσταση δεν προσφέρουν περίσφιγξη."
    )
    # The square below would rise again past the widest gap.
    require_between("strip_gap", strip_gap, 0, np.ceil(widest) - 1, too_far)
    expect(
        (strip_gap == 0) | (strip_gap <= spacing_cap(b, h)),
        Text("Strips within half the smaller side", "Απόσταση λωρίδων έως τη μισή μικρότερη πλευρά"),
        Text(
            "strip_gap = {gap} mm is over half the smaller side: the concrete between strips may fail first.",
            "Το strip_gap = {gap} mm υπερβαίνει τη μισή μικρότερη πλευρά: πιθανή αστοχία ανάμεσα στις λωρίδες.",
        ),
        gap=strip_gap,
    )
    confined = (1 - strip_gap / widest) ** 2 / (1 - as_tot / gross_area(b, h, radius))
    return where(strip_gap > 0, np.minimum(1, confined), 1)


@formula(
    Text(
        "Effectiveness αf = αn·αs·αa of an FRP jacket with rounded corners. "
        "With strips, αs is unconfirmed, and a ply counts as smeared_ply gives it.",
        "Συντελεστής αποδοτικότητας αf = αn·αs·αa μανδύα ΙΟΠ με στρογγυλευμένες γωνίες. "
        "Για λωρίδες ο αs είναι ανεπιβεβαίωτος και η στρώση μετρά όσο δίνει η smeared_ply.",
    ),
    chapter("(6.10)"),
    "checked",
    Example({"b": 300, "h": 300, "radius": 20}, 0.49734),
    result="alpha_f",
)
def alpha_frp(
    b: Num, h: Num, radius: Num, as_tot: Num = 0, strip_gap: Num = 0, fibre_angle: Num = 0, k_gap: Num = K_GAP
) -> Num:
    within = section_effectiveness(b, h, radius, as_tot)
    along = alpha_frp_strips(b, h, radius, strip_gap, as_tot, k_gap)
    return within * along * angle_effectiveness(fibre_angle)


@formula(
    Text(
        "Effectiveness αf of an FRP jacket on a circular column. In fib_fcc and the like, give b = h = diameter.",
        "Συντελεστής αποδοτικότητας αf μανδύα ΙΟΠ σε κυκλικό υποστύλωμα. Στη fib_fcc και τις συναφείς δώστε b = h = diameter.",
    ),
    chapter("(6.10)"),
    "checked",
    Example({"diameter": 400, "fibre_angle": 30}, 0.75),
    result="alpha_f",
    arguments={"diameter": _DIAMETER},
)
def alpha_frp_circular(
    diameter: Num, as_tot: Num = 0, strip_gap: Num = 0, fibre_angle: Num = 0, k_gap: Num = K_GAP
) -> Num:
    return alpha_frp(diameter, diameter, diameter / 2, as_tot, strip_gap, fibre_angle, k_gap)


@formula(
    Text(
        "Thickness of a ply laid in strips, spread over the height. αs does not allow for the missing fibres.",
        "Πάχος στρώσης σε λωρίδες, ανηγμένο σε όλο το ύψος. Ο αs δεν λαμβάνει υπόψη τις ίνες που λείπουν.",
    ),
    Text("Geometry", "Γεωμετρία"),
    "source",
    Example({"t_ply": 0.12, "strip_width": 100, "strip_gap": 50}, 0.08),
    result="t_ply",
)
def smeared_ply(t_ply: Num, strip_width: Num, strip_gap: Num) -> Num:
    return t_ply * (strip_width / (strip_width + strip_gap))


def fibre_ratio(b: Num, t_f: Num) -> Num:
    """ρf of the two faces parallel to the load."""
    return 2 * t_f / b


def effective_strength(eta_e: Num, fu: Num) -> Num:
    return eta_e * fu
