"""A circular section in bending and axial force, by EKOS 2000: resistance, curvature and diagrams."""

from collections.abc import Callable

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Option,
    Quantity,
    Text,
    formula,
    quantity,
    require_between,
    row_numbers,
    where,
)
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.catalog.values import Choice, Num
from kanepe_xl.expression.nodes import is_traced
from kanepe_xl.methods.materials import EPS_CU, PI, bar_area
from kanepe_xl.methods.section import curves, resistance
from kanepe_xl.methods.section.circle import Circle, Ring
from kanepe_xl.methods.section.curves import POINTS
from kanepe_xl.methods.section.equilibrium import Curve, at_failure
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU
from kanepe_xl.methods.section.resistance import CLAUSE, WORKED_SECTION

WORSE = Option("worse", Text("the worse", "η δυσμενέστερη"))
_POSITION = Text(
    "Ring turned by half a pitch, from a bar at the extreme tension side",
    "Στροφή των ράβδων κατά μισό βήμα, από τη θέση με ράβδο στο εφελκυόμενο άκρο",
)
RING_ARGUMENTS = {
    "diameter": Quantity(
        "diameter", "D", "mm", Text("Diameter of the section", "Διάμετρος διατομής"), 50, 10_000, 0
    ),
    "bars": quantity("bars").but(low=4),
    "turned": Quantity("turned", "", "", _POSITION, options=(YES, NO, WORSE)),
}
WORKED_CIRCLE = WORKED_SECTION | {"diameter": 500, "d_1": 45, "bars": 8, "db": 20, "axial": 800, "points": 9}


def require_ring_fits(diameter: Num, d_1: Num, bars: Num, db: Num) -> None:
    inside = Text("The bars must lie inside the section.", "Οι ράβδοι πρέπει να χωρούν μέσα στη διατομή.")
    apart = Text("More bars do not fit on the ring.", "Δεν χωρούν περισσότερες ράβδοι στην περίμετρο.")
    require_between("d_1", d_1, db / 2, diameter / 2 - db, inside)
    require_between("bars", bars, 4, np.maximum(4, np.floor(PI * (diameter - 2 * d_1) / db)), apart)


def ring_of(diameter: Num, d_1: Num, bars: Num, db: Num, *materials: Num) -> Ring:
    return Ring(diameter, d_1, bars, bar_area.body(db), *materials)


def sound_ring(diameter: Num, d_1: Num, bars: Num, db: Num, *materials: Num) -> Ring:
    require_ring_fits(diameter, d_1, bars, db)
    ring = ring_of(diameter, d_1, bars, db, *materials)
    resistance.require_materials(Circle(ring), "As,tot")
    return ring


def least(ring: Ring, turned: Choice, result: Callable[[Circle], Num]) -> Num:
    """A result for the position of the bars that ``turned`` names, or the lesser of the two."""
    if not is_traced(turned) and np.ndim(turned) == 0 and turned != WORSE.key:
        return result(Circle(ring, int(turned == YES.key)))
    upright, half_pitch = result(Circle(ring, 0)), result(Circle(ring, 1))
    lesser = np.minimum(upright, half_pitch)
    return where(turned == WORSE.key, lesser, where(turned == YES.key, half_pitch, upright))


@formula(
    Text(
        "Bending resistance of a circular section. Without turned, for the worse of the two positions of the bars.",
        "Ροπή αντοχής κυκλικής διατομής. Χωρίς το turned, για τη δυσμενέστερη από τις δύο θέσεις των ράβδων.",
    ),
    CLAUSE,
    "checked",
    Example(WORKED_CIRCLE, 233.638),
    result="m_rd",
    arguments=RING_ARGUMENTS,
)
def m_rd_circular(
    diameter: Num, d_1: Num, bars: Num, db: Num, fcd: Num, fyd: Num, axial: Num, turned: Choice = WORSE.key,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    ring = sound_ring(diameter, d_1, bars, db, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return least(ring, turned, lambda circle: resistance.failure(circle, axial).moment())


@formula(
    Text(
        "Curvature at which a circular section fails. Without turned, the lesser for the two positions of the bars.",
        "Καμπυλότητα αστοχίας κυκλικής διατομής. Χωρίς το turned, η μικρότερη για τις δύο θέσεις των ράβδων.",
    ),
    CLAUSE,
    "checked",
    Example(WORKED_CIRCLE, 0.015714),
    result="phi_u",
    arguments=RING_ARGUMENTS,
)
def phi_u_circular(
    diameter: Num, d_1: Num, bars: Num, db: Num, fcd: Num, fyd: Num, axial: Num, turned: Choice = WORSE.key,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    ring = sound_ring(diameter, d_1, bars, db, fcd, fyd, eps_cu, eps_su, alpha_cc)
    return least(ring, turned, lambda circle: resistance.ultimate_curvature(circle, axial))


@formula(
    Text(
        "The M–φ curve of a circular section: rows of φ and M. Without turned, the lower of the two positions' curves.",
        "Το διάγραμμα M–φ κυκλικής διατομής: γραμμές φ και M. Χωρίς το turned, το χαμηλότερο για τις δύο θέσεις των ράβδων.",
    ),
    CLAUSE,
    "checked",
    Example(WORKED_CIRCLE, 233.191),
    columns=("phi", "moment"),
    arguments=RING_ARGUMENTS,
)
def m_phi_curve_circular(
    diameter: Num, d_1: Num, bars: Num, db: Num, fcd: Num, fyd: Num, axial: Num, turned: Choice = WORSE.key,
    points: Num = POINTS, eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> tuple[Num, Num]:  # fmt: skip
    ring = sound_ring(diameter, d_1, bars, db, fcd, fyd, eps_cu, eps_su, alpha_cc)
    phi = curves.curvatures(
        phi_u_circular(diameter, d_1, bars, db, fcd, fyd, axial, turned, *ring[6:]), points
    )
    return phi, least(ring, turned, lambda circle: Curve(circle, axial).at(phi).moment())


@formula(
    Text(
        "The N–M diagram of a circular section: rows of N and MRd, from pure tension to pure compression.",
        "Το διάγραμμα αλληλεπίδρασης κυκλικής διατομής: γραμμές N και MRd, από τον κεντρικό εφελκυσμό έως την κεντρική θλίψη.",
    ),
    CLAUSE,
    "checked",
    Example(WORKED_CIRCLE, 0),
    columns=("axial", "m_rd"),
    arguments=RING_ARGUMENTS,
)
def n_m_diagram_circular(
    diameter: Num, d_1: Num, bars: Num, db: Num, fcd: Num, fyd: Num, turned: Choice = WORSE.key, points: Num = POINTS,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> tuple[Num, Num]:  # fmt: skip
    ring = sound_ring(diameter, d_1, bars, db, fcd, fyd, eps_cu, eps_su, alpha_cc)
    axial = curves.axial_forces(Circle(ring), points)
    inside = abs(2 * row_numbers(points) / (points - 1) - 1) < 1
    return axial, where(inside, least(ring, turned, lambda circle: at_failure(circle, axial).moment()), 0)
