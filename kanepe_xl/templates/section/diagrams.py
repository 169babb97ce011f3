"""The section's four charts, and the sheet of their points."""

from collections.abc import Callable
from typing import NamedTuple

from kanepe_xl.catalog import Function, Num, Text, quantity
from kanepe_xl.methods.member.rotation import axial_ratio
from kanepe_xl.methods.section import curves, equilibrium, mechanics, resistance
from kanepe_xl.methods.section.equilibrium import State
from kanepe_xl.methods.section.mechanics import Plane, Stresses
from kanepe_xl.methods.section.records import DesignedSection
from kanepe_xl.sheets.chart import Series, add_chart
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates.designed_section import charted_moment, curvatures_around

_UNCONFINED, _CONFINED = Text("unconfined", "απερίσφικτη"), Text("confined", "περισφιγμένη")
N_M = Text("Interaction N–M", "Αλληλεπίδραση N–M")
_M_PHI = Text("Moment–curvature", "Ροπές–καμπυλότητες")


class Marks(NamedTuple):
    axial: Num
    moment: Num
    knee: Num
    phi_u: Num
    phi_u_confined: Num


def _between(first: Plane, last: Plane, share: float) -> Plane:
    """Of two planes about pivot B, with the neutral axis a share of the way from one to the other."""
    return Plane(first.top, 1 / ((1 - share) / first.slope + share / last.slope))


def failure_planes(model: mechanics.Section) -> list[Plane]:
    """From pure tension to pure compression, through every corner. Each gives a point without iteration."""
    tension, both, whole, compression = equilibrium.failure_corners(model)
    tops = (share * model.eps_cu for share in (0, 0.3, 0.6))
    about_a = [Plane(top, (top + model.eps_su) / model.d) for top in tops]
    balanced = equilibrium.balanced_plane(model)
    about_b = [
        _between(first, last, share)
        for first, last in ((both, balanced), (balanced, whole))
        for share in (0.25, 0.5, 0.75)
    ]
    halfway = Plane((whole.top + compression.top) / 2, whole.slope / 2)
    return [tension, *about_a, both, *about_b[:3], balanced, *about_b[3:], whole, halfway, compression]


def add(
    main: CalcSheet, sheet: CalcSheet, designed: DesignedSection, confined: DesignedSection, marks: Marks
) -> None:
    main.heading(Text("Diagrams", "Διαγράμματα"))
    caption = Text(
        "For the steel given. M–φ is under the axial force N.",
        "Για τον δεδομένο οπλισμό. Το M–φ αφορά την αξονική N.",
    )
    main.line(caption).row.keep_with_next = True
    add_chart(main, N_M, "moment", "axial", _interaction(sheet, designed, marks), half="left")
    add_chart(main, _M_PHI, "phi", "moment", _curve(sheet, designed, confined, marks), half="right")
    table = _ductility(sheet, designed, confined)
    for column, about, half, title in (
        (1, "mu_phi_section", "left", Text("Curvature ductility", "Δείκτης πλαστιμότητας")),
        (2, "theta_pl_section", "right", Text("Plastic rotation", "Πλαστική στροφή")),
    ):
        series = [
            Series(_UNCONFINED, table.refs(0), table.refs(column), "marked"),
            Series(_CONFINED, table.refs(3), table.refs(3 + column), "marked"),
        ]
        add_chart(main, title, "nu", about, series, half=half)  # type: ignore[arg-type]


def _interaction(sheet: CalcSheet, designed: DesignedSection, marks: Marks) -> list[Series]:
    sheet.heading(N_M + Text(": As1 in tension, then As2", ": εφελκύεται ο As1, κατόπιν ο As2"))
    table = Table(sheet, ["axial", "m_rd", "axial", "m_rd"])
    model, turned = designed.model, designed.turned_over.model
    for plane in failure_planes(model):
        one, other = Stresses(model, plane), Stresses(turned, plane)
        table.row(one.axial(), one.moment(), other.axial(), -other.moment())
    sheet.heading(Text("The load", "Η φόρτιση"))
    load = Table(sheet, ["axial", "moment"])
    load.row(marks.axial, marks.moment)
    return [
        Series(Text("As1 in tension", "εφελκύεται ο As1"), table.refs(1), table.refs(0)),
        Series(Text("As2 in tension", "εφελκύεται ο As2"), table.refs(3), table.refs(2), "dashed"),
        Series(Text("load", "φόρτιση"), load.refs(1), load.refs(0), "points"),
    ]


def _curve(
    sheet: CalcSheet, designed: DesignedSection, confined: DesignedSection, marks: Marks
) -> list[Series]:
    sheet.heading(
        _M_PHI + Text(": the last two rows are confined", ": οι δύο τελευταίες γραμμές με περίσφιγξη")
    )
    table = Table(sheet, ["phi", "moment"])
    for phi in curvatures_around(marks.knee, marks.phi_u):
        table.row(phi, charted_moment(sheet, designed, marks.axial, phi))
    for share in (0.3, 1):
        phi = (1 - share) * marks.phi_u + share * marks.phi_u_confined
        table.row(phi, charted_moment(sheet, confined, marks.axial, phi))
    phis, moments = table.refs(0), table.refs(1)
    return [
        Series(_UNCONFINED, phis[:-2], moments[:-2]),
        Series(_CONFINED, phis[-3:], moments[-3:], "dashed"),
    ]


def _ductility(sheet: CalcSheet, designed: DesignedSection, confined: DesignedSection) -> Table:
    sheet.heading(
        Text(
            "Ductility against ν: unconfined, then confined",
            "Πλαστιμότητα συναρτήσει του ν: χωρίς και με περίσφιγξη",
        )
    )
    results = [quantity("mu_phi_section"), quantity("theta_pl_section")]
    table = Table(sheet, ["nu", *results, "nu", *(Column(about, about.symbol + ",c") for about in results)])
    for pair in zip(_failures(sheet, designed), _failures(sheet, confined), strict=True):
        for each, (axial, phi_u) in zip((designed, confined), pair, strict=True):
            phi_y = _charted_curvature(sheet, each, axial, curves.phi_first_yield, equilibrium.at_first_yield)
            table.value(axial_ratio(each.b, each.h, each.fcd, axial))
            table.row(phi_u / phi_y, curves.plastic_rotation(phi_u, phi_y, each.model.d))
    return table


def _charted_curvature(
    sheet: CalcSheet, designed: DesignedSection, axial: Num, function: Function, solver: Callable[..., State]
) -> Num:
    if sheet.book.edition == "addin":
        return function(*designed.loaded(axial))
    below, above = solver(designed.model, axial, equilibrium.ROUGH).ends
    return (below.phi + above.phi) / 2


def _failures(sheet: CalcSheet, designed: DesignedSection) -> list[tuple[Num, Num]]:
    """Axial forces and their φu, from 0 to just short of no yield.

    Past the corner at which pivot A gives way to B they come from planes, so they need no iteration.
    """
    model = designed.model
    both, balanced = equilibrium.failure_corners(model)[1], equilibrium.balanced_plane(model)
    planes = [_between(both, balanced, share) for share in (0, 0.08, 0.2, 0.4, 0.65, 0.99)]
    about_b = [(Stresses(model, plane).axial(), plane.phi) for plane in planes]
    forces = (0, about_b[0][0] / 2)
    return [
        (axial, _charted_curvature(sheet, designed, axial, resistance.phi_u, equilibrium.at_failure))
        for axial in forces
    ] + about_b
