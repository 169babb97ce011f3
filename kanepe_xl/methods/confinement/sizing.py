"""The steel cage or FRP wrap that gives a required ωwd: KAN.EPE 2012 §6.2.2, §6.2.3 and §8.2.3."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from kanepe_xl.catalog import Example, Text, define, formula, otherwise, where
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.confinement.demand import WORKED_CONFINEMENT
from kanepe_xl.methods.materials import EPS_CU, GAMMA_M

SPACING_STEP = 5

# fmt: off
define("strap_spacing_to_build", "s", "mm", "Spacing to build, centre to centre",
       "Απόσταση εφαρμογής, αξονικά", digits=0, whole=True)
# fmt: on
_CAGE = WORKED_CONFINEMENT | {"omega_wd": 0.21009}
_CARBON = WORKED_CONFINEMENT | {"omega_wd": 1.2377}


@dataclass(frozen=True, kw_only=True)
class Cage:
    """Four angles with legs ``b_p`` along b and ``h_p`` along h, joined by straps."""

    b_p: Num
    h_p: Num
    strap_width: Num
    strap_thickness: Num
    strap_fyk: Num

    def leaves_gap(self, spacing: Num) -> Flag:
        """Straps that touch are not a cage to build."""
        return spacing > self.strap_width

    def turned(self) -> Self:
        return replace(self, b_p=self.h_p, h_p=self.b_p)


def _force_required(omega_wd: Num, b: Num, h: Num, fcd: Num) -> Num:
    """What each of the two legs must carry per mm of height, in N: ωwd = 2·ρmin·fywd/fcd, turned round."""
    return omega_wd * fcd * np.maximum(b, h) / 4


def spacing_cap(b: Num, h: Num) -> Num:
    return np.minimum(b, h) / 2


@formula(
    Text(
        "Largest spacing of a cage's straps, at most half the smaller side. It is not rounded.",
        "Μέγιστη απόσταση ελασμάτων κλωβού, το πολύ η μισή μικρότερη πλευρά. Δεν στρογγυλεύεται.",
    ),
    "EKOS 2000 §18.4.4.2; KAN.EPE 2012 §8.2.3",
    "source",
    Example(_CAGE, 91.19),
)
def strap_spacing(
    omega_wd: Num, b: Num, h: Num, strap_width: Num, strap_thickness: Num, fywd: Num, fcd: Num
) -> Num:
    carried = np.divide(strap_width * strap_thickness * fywd, _force_required(omega_wd, b, h, fcd))
    return where(omega_wd > 0, np.minimum(carried, spacing_cap(b, h)), spacing_cap(b, h))


def rounded_down(spacing: Num) -> Num:
    return SPACING_STEP * np.floor(spacing / SPACING_STEP)


def strap_that_fits(
    omega_wd: Num, b: Num, h: Num, strap_width: Num, fywd: Num, fcd: Num
) -> tuple[Num, Num, Num]:
    """The width, least whole thickness and spacing of a strap that leaves a gap to the next."""
    width = np.minimum(strap_width, rounded_down(spacing_cap(b, h)) - SPACING_STEP)
    spacing = rounded_down(width) + SPACING_STEP
    return width, np.ceil(_force_required(omega_wd, b, h, fcd) * spacing / (width * fywd)), spacing


@formula(
    Text(
        "Fibre thickness of a wrap by KAN.EPE §8.2.3, before the loss of strength in four layers or more.",
        "Πάχος ινών μανδύα κατά ΚΑΝ.ΕΠΕ. §8.2.3, πριν από τη μείωση αντοχής για τέσσερις ή περισσότερες στρώσεις.",
    ),
    "EKOS 2000 §18.4.4.2; KAN.EPE 2012 §8.2.3",
    "source",
    Example(_CARBON, 0.41691),
)
def frp_thickness(omega_wd: Num, b: Num, h: Num, fu: Num, fcd: Num, gamma_m: Num = GAMMA_M) -> Num:
    return _force_required(omega_wd, b, h, fcd) / (fu / gamma_m)


@formula(
    Text(
        "Layers of a wrap by KAN.EPE §8.2.3, with the loss k^(-1/4) from four layers on. "
        "Given eps_cu_c over 0.0035, it is at least 1.",
        "Στρώσεις μανδύα κατά ΚΑΝ.ΕΠΕ. §8.2.3, με τη μείωση k^(-1/4) από τις τέσσερις και πάνω. "
        "Αν δοθεί eps_cu_c πάνω από 0.0035, τουλάχιστον 1.",
    ),
    "KAN.EPE 2012 §6.2.3, §8.2.3",
    "source",
    Example(_CARBON, 3),
)
def frp_layers(
    omega_wd: Num, b: Num, h: Num, t_ply: Num, fu: Num, fcd: Num, gamma_m: Num = GAMMA_M,
    eps_cu_c: Num | None = None,
) -> Num:  # fmt: skip
    plies = frp_thickness(omega_wd, b, h, fu, fcd, gamma_m) / t_ply
    # k layers count as k^(3/4) from the fourth on, so four are weaker than three.
    layers = np.ceil(where(plies <= 3, plies, plies ** (4 / 3)))
    return np.maximum(layers, where(otherwise(eps_cu_c, EPS_CU) > EPS_CU, 1, 0))


def counted_layers(layers: Num) -> Num:
    """What ``frp_layers`` turns round."""
    return where(layers <= 3, layers, layers**0.75)


def layers_keeping(layers: Num, thickness: Num, t_ply: Num) -> Num:
    """Where another demand raises route 1's three layers to four, route 1 may then need the fifth."""
    return where((layers == 4) & (counted_layers(layers) * t_ply < thickness), 5, layers)
