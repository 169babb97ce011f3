"""What a steel cage adds to a column."""

import numpy as np

from kanepe_xl.catalog import Example, Text, define, formula, quantity, require_between
from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.confinement import demand, sizing
from kanepe_xl.methods.materials import GAMMA_S, mean_strength
from kanepe_xl.methods.member import rotation, shear
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS, K_STRAPS, MEANS_FIELDS

LEAST_GAP = 25

define(
    "v_cage", "Vj", "kN", "Shear that the cage carries", "Συμβολή του κλωβού στη διατμητική αντοχή", digits=2
)
_STRAPS = {"strap_spacing": AMOUNT_FIELDS["steel"], "strap_fyk": MEANS_FIELDS["strap_fyk"]}
_BARE = quantity("theta_um").but(label=Text("θum without the cage", "θum χωρίς τον κλωβό"))
_EXAMPLE = {
    "theta_um": 0.0325379, "b": 400, "h": 400, "d_1": 56, "fc": 18.4, "b_p": 50, "h_p": 50,
    "strap_width": 25, "strap_thickness": 4, "strap_spacing": 100, "strap_fyk": 235,
}  # fmt: skip


def strap_ratio(b: Num, strap_width: Num, strap_thickness: Num, strap_spacing: Num) -> Num:
    """ρ of the two faces parallel to the load."""
    touching = Text("Closer straps overlap.", "Πυκνότερα ελάσματα επικαλύπτονται.")
    require_between(
        _STRAPS["strap_spacing"], strap_spacing, strap_width, _STRAPS["strap_spacing"].high, touching
    )
    return 2 * strap_width * strap_thickness / (b * strap_spacing)


def spacings(b: Num, h: Num, strap_width: Num) -> tuple[Num, Num]:
    """The closest and the widest to build."""
    return -sizing.rounded_down(-(strap_width + LEAST_GAP)), sizing.rounded_down(sizing.spacing_cap(b, h))


@formula(
    Text(
        "The part of the shear resistance that a steel cage gives. It joins the hoops' share: see v_r_factored.",
        "Συμβολή μεταλλικού κλωβού στη διατμητική αντοχή. Προστίθεται στη συμβολή των συνδετήρων: βλ. v_r_factored.",
    ),
    "EN 1998-3 §A.4.3.2",
    "unconfirmed",
    Example(_EXAMPLE, 58.852),
    arguments=_STRAPS,
)
def v_cage(
    b: Num, h: Num, d_1: Num, strap_width: Num, strap_thickness: Num, strap_spacing: Num, strap_fyk: Num,
    gamma_s: Num = GAMMA_S, k_straps: Num = K_STRAPS,
) -> Num:  # fmt: skip
    rho = strap_ratio(b, strap_width, strap_thickness, strap_spacing)
    return k_straps * shear.v_w(b, h, d_1, rho, strap_fyk / gamma_s)


def exponent(alpha: Num, rho: Num, strap_fyk: Num, fc: Num) -> Num:
    return rotation.hoop_exponent(alpha, rho, mean_strength(strap_fyk), fc)


@formula(
    Text(
        "θum in a steel cage, from theta_um without it. fc is the mean strength. Straps are at most half the smaller side apart.",
        "θum με μεταλλικό κλωβό, από τη theta_um χωρίς αυτόν. Η fc είναι η μέση. Ελάσματα το πολύ ανά μισή μικρότερη πλευρά.",
    ),
    "KAN.EPE 2012 §7.2.4.1 (Σ.8α)",
    "source",
    Example(_EXAMPLE, 0.037165),
    result="theta_um",
    arguments=_STRAPS | {"theta_um": _BARE},
)
def theta_um_cage(
    theta_um: Num, b: Num, h: Num, fc: Num, b_p: Num, h_p: Num, strap_width: Num, strap_thickness: Num,
    strap_spacing: Num, strap_fyk: Num,
) -> Num:  # fmt: skip
    sparse = Text("Sparser straps do not confine.", "Αραιότερα ελάσματα δεν περισφίγγουν.")
    widest = np.maximum(strap_width, sizing.spacing_cap(b, h))
    require_between(_STRAPS["strap_spacing"], strap_spacing, strap_width, widest, sparse)
    rho = strap_ratio(b, strap_width, strap_thickness, strap_spacing)
    return theta_um * 25 ** exponent(demand.alpha_cage(b, h, b_p, h_p), rho, strap_fyk, fc)
