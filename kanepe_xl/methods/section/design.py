"""The steel that a rectangular section needs for a moment and an axial force, by EKOS 2000."""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Example, Text, define, formula, require
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.materials import EPS_CU, MOST_STEEL, require_bars_inside
from kanepe_xl.methods.section import symmetric_steel
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU, TINY
from kanepe_xl.methods.section.resistance import CLAUSE, WORKED_SECTION, expect_ordinary_concrete
from kanepe_xl.methods.section.tables import Limits, double

# fmt: off
define("as_req", "As,req", "mm²", "Tension steel required, with no other",
       "Απαιτούμενος εφελκυόμενος οπλισμός, χωρίς θλιβόμενο", digits=1)
define("as_1_req", "As1,req", "mm²", "Tension steel required", "Απαιτούμενος εφελκυόμενος οπλισμός", digits=1)
define("as_2_req", "As2,req", "mm²", "Compression steel required", "Απαιτούμενος θλιβόμενος οπλισμός", digits=1)
define("as_tot_req", "As,tot,req", "mm²", "Symmetric steel required, both faces together",
       "Απαιτούμενος συμμετρικός οπλισμός, συνολικά", digits=1)
# fmt: on
_LOADED = WORKED_SECTION | {"moment": 127.793}
_HEAVY = WORKED_SECTION | {"axial": 0, "moment": 259.2}
_USE_SYMMETRIC = Text(" Design it with symmetric steel.", " Διαστασιολογήστε με συμμετρικό οπλισμό.")


class Loaded(NamedTuple):
    """A section to design, with its load."""

    b: Num
    h: Num
    d_1: Num
    fcd: Num
    fyd: Num
    axial: Num
    moment: Num
    limits: Limits

    @property
    def force(self) -> Num:
        """b·d·fcd, in N."""
        return self.b * (self.h - self.d_1) * self.fcd

    @property
    def mu_sd(self) -> Num:
        return mu_sd(self.b, self.h, self.d_1, self.fcd, self.axial, self.moment)

    def tension_steel(self, xi: Num, omega: Num) -> Num:
        """Negative where the axial force outweighs the pull that the moment needs."""
        return (omega * self.force - 1000 * self.axial) / (TINY - self.limits.stress(xi, 1, self.fyd))

    def bending_governs(self, area: Num, omega_2: Num) -> Flag:
        """Where no tension steel is needed, the concrete down to d must carry the axial force unaided."""
        return (area >= 0) | ((omega_2 == 0) & (1000 * self.axial <= self.limits.omega(1) * self.force))

    def single_steel(self) -> Num:
        xi = self.limits.single(self.mu_sd)
        return self._buildable(self.tension_steel(xi, self.limits.omega(xi)), 0, 0)

    def double_steel(self, limit_fraction: Num) -> tuple[Num, Num]:
        delta = self.d_1 / (self.h - self.d_1)
        xi, omega_1, omega_2, stress_2 = double(self.limits, self.mu_sd, self.fyd, delta, limit_fraction)
        as_2 = abs(omega_2 * self.force / stress_2)
        return self._buildable(self.tension_steel(xi, omega_1), as_2, omega_2), as_2

    def _buildable(self, as_1: Num, as_2: Num, omega_2: Num) -> Num:
        dominant = Text(
            "axial = {axial:.1f} kN outweighs the moment: no steel is in tension.",
            "Η axial = {axial:.1f} kN υπερισχύει της ροπής: κανένας οπλισμός δεν εφελκύεται.",
        )
        require(self.bending_governs(as_1, omega_2), dominant + _USE_SYMMETRIC, axial=self.axial)
        require_buildable(self.b * self.h, self.fcd, as_1 + as_2)
        return np.maximum(as_1, 0)


def require_buildable(area: Num, fcd: Num, steel: Num) -> None:
    expect_ordinary_concrete(fcd)
    require(
        steel <= MOST_STEEL * area,
        Text(
            "The load needs steel of over 20% of the section. Check the units, or enlarge the section.",
            "Η φόρτιση απαιτεί οπλισμό πάνω από το 20% της διατομής. Ελέγξτε τις μονάδες ή μεγαλώστε τη διατομή.",
        ),
    )


@formula(
    Text(
        "Moment about the tension steel, M + N·(h/2 − d_1), over b·d²·fcd.",
        "Ροπή ως προς τον εφελκυόμενο οπλισμό, M + N·(h/2 − d_1), ανηγμένη στο b·d²·fcd.",
    ),
    CLAUSE,
    "source",
    Example(_LOADED, 0.29598),
)
def mu_sd(b: Num, h: Num, d_1: Num, fcd: Num, axial: Num, moment: Num) -> Num:
    require_bars_inside(h, d_1)
    return (moment + axial * (h / 2 - d_1) / 1000) * 1e6 / (b * (h - d_1) ** 2 * fcd)


@formula(
    Text(
        "Tension steel for a load, with no compression steel. The code's minimum is not applied.",
        "Εφελκυόμενος οπλισμός χωρίς θλιβόμενο. Δεν λαμβάνεται υπόψη ο ελάχιστος οπλισμός.",
    ),
    CLAUSE,
    "source",
    Example(_LOADED, 848.01),
)
def as_req(
    b: Num, h: Num, d_1: Num, fcd: Num, fyd: Num, axial: Num, moment: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    return Loaded(b, h, d_1, fcd, fyd, axial, moment, Limits(eps_cu, eps_su, alpha_cc)).single_steel()


@formula(
    Text(
        "Tension steel for a load, with compression steel past limit_fraction·μlim.",
        "Εφελκυόμενος οπλισμός, με θλιβόμενο οπλισμό πέρα από την limit_fraction·μlim.",
    ),
    CLAUSE,
    "source",
    Example(_HEAVY, 2774.6),
)
def as_1_req(
    b: Num, h: Num, d_1: Num, fcd: Num, fyd: Num, axial: Num, moment: Num, limit_fraction: Num = 1,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    loaded = Loaded(b, h, d_1, fcd, fyd, axial, moment, Limits(eps_cu, eps_su, alpha_cc))
    return loaded.double_steel(limit_fraction)[0]


@formula(
    Text(
        "Compression steel for a load: 0 up to limit_fraction·μlim. It lies d_1 from its face.",
        "Θλιβόμενος οπλισμός: 0 έως την limit_fraction·μlim. Απέχει d_1 από την παρειά του.",
    ),
    CLAUSE,
    "source",
    Example(_HEAVY, 396.69),
)
def as_2_req(
    b: Num, h: Num, d_1: Num, fcd: Num, fyd: Num, axial: Num, moment: Num, limit_fraction: Num = 1,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    loaded = Loaded(b, h, d_1, fcd, fyd, axial, moment, Limits(eps_cu, eps_su, alpha_cc))
    return loaded.double_steel(limit_fraction)[1]


@formula(
    Text(
        "Least symmetric steel for a load, half on each face. The code's minimum is not applied.",
        "Ο λιγότερος συμμετρικός οπλισμός, ο μισός σε κάθε παρειά. Δεν λαμβάνεται υπόψη ο ελάχιστος του κανονισμού.",
    ),
    CLAUSE,
    "source",
    Example(_LOADED, 1206.37),
)
def as_tot_req(
    b: Num, h: Num, d_1: Num, fcd: Num, fyd: Num, axial: Num, moment: Num,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    require_bars_inside(h, d_1)
    unit = symmetric_steel.unit_section(b, h, d_1, fcd, fyd, eps_cu, eps_su, alpha_cc)
    steel = symmetric_steel.steel_at_failure(unit, axial, moment)
    require_buildable(b * h, fcd, steel)
    return steel
