"""The chart of internal and external moment against deflection, and the sheet of its points."""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Num, Text, where
from kanepe_xl.expression.nodes import ERROR
from kanepe_xl.methods.slender import eccentricity
from kanepe_xl.sheets.chart import Series, add_chart
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates.designed_section import charted_moment, curvatures_around, has_value, points_sheet
from kanepe_xl.templates.slender_column.directions import Steps

_INTERNAL = Text("Internal moment", "Εσωτερική ροπή")


class Found(NamedTuple):
    """``e_2_max`` holds only for a stable column; ``e_2`` is a cell, with a dash where there is no equilibrium."""

    m_1: Num
    m1_max: Num
    m_rd: Num
    phi_u: Num
    e_2_max: Num
    e_2: Num


def add(steps: Steps, found: Found) -> CalcSheet:
    main, designed, actions, span, _ = steps
    sheet = points_sheet(main)
    axial, reach, stable = (
        actions.axial,
        1000 * eccentricity.reach(span.l_0, actions.k_1, span.divisor),
        found.m1_max > 0,
    )
    sheet.heading(_INTERNAL)
    curve = Table(sheet, ["phi", "e_2", "moment"])
    for phi in curvatures_around(where(stable, found.e_2_max / reach, found.phi_u / 2), found.phi_u):
        curve.row(phi, reach * phi, charted_moment(sheet, designed, axial, phi))

    sheet.heading(Text("External moment", "Εξωτερική ροπή"))
    lines = Table(sheet, ["e_2", Column("moment", "M1 + N·e2"), Column("moment", "M1max + N·e2")])
    # The lines stop a little above the curve, or they would flatten it.
    end = np.minimum(reach * found.phi_u, 1000 * abs(1.15 * found.m_rd - found.m1_max) / axial)
    for deflection in (0, end):
        lines.row(deflection, *(start + axial * deflection / 1000 for start in (found.m_1, found.m1_max)))

    sheet.heading(Text("Equilibrium, then the point of contact", "Θέση ισορροπίας, κατόπιν σημείο επαφής"))
    marks = Table(sheet, ["e_2", "moment"])
    for exists, start, deflection in (
        (has_value(found.e_2), found.m_1, found.e_2),
        (stable, found.m1_max, found.e_2_max),
    ):
        marks.row(*(where(exists, value, ERROR) for value in (deflection, start + axial * deflection / 1000)))

    series = [
        Series(_INTERNAL, curve.refs(1), curve.refs(2)),
        Series(Text("External, M1 + N·e2", "Εξωτερική, M1 + N·e2"), lines.refs(0), lines.refs(1)),
        Series(
            Text("Tangent, from M1max", "Εφαπτομένη, από την M1max"), lines.refs(0), lines.refs(2), "dashed"
        ),
        Series(Text("Equilibrium", "Ισορροπία"), marks.refs(0)[:1], marks.refs(1)[:1], "points"),
        Series(Text("Contact", "Επαφή"), marks.refs(0)[1:], marks.refs(1)[1:], "points"),
    ]
    add_chart(main, Text("Moment–deflection", "Ροπές–μετατοπίσεις"), "e_2", "moment", series, height=250)
    return sheet
