"""The first sheet's rectangle under a table of loads about both axes."""

from collections.abc import Sequence

import numpy as np

from kanepe_xl.catalog import Num, Text
from kanepe_xl.methods.materials import PI
from kanepe_xl.methods.section import biaxial, surface
from kanepe_xl.methods.section.mechanics import TINY
from kanepe_xl.methods.section.tilted import Layout, Moments, Tilted
from kanepe_xl.sheets.chart import add_chart
from kanepe_xl.sheets.following import following_sheet
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Table
from kanepe_xl.templates.designed_section import SECTION_DATA, SectionData, class_check
from kanepe_xl.templates.section import load_cases

_EXAMPLES = (400, 80, 40), (1200, -60, 45), (100, 45, -35)


def new_sheet(main: CalcSheet, subtitle: Text) -> CalcSheet:
    title = Text("Rectangular section in biaxial bending", "Ορθογωνική διατομή σε διαξονική κάμψη")
    return following_sheet(main, "biaxial_", Text("Biaxial", "Διαξονική"), title, subtitle)


class _ByTheAddin:
    def __init__(self, data: SectionData) -> None:
        self.designed, self.arguments = data.designed, data.designed.laid_out(data.bars)

    def resistance(self, axial: Num, towards: Moments) -> Num:
        angle = np.arctan(towards.m_b / (towards.m_h + TINY)) * 180 / PI
        return biaxial.m_rd_biaxial(*self.arguments, axial, angle, *self.designed.limits)

    def quarter(self, axial: Num) -> Sequence[Sequence[Num]]:
        points = []
        for turn in np.radians(range(0, 91, 10)):
            m_h, m_b = round(np.cos(turn), 9) * self.designed.h, round(np.sin(turn), 9) * self.designed.b
            size = np.sqrt(m_h**2 + m_b**2)
            m_rd = self.resistance(axial, Moments(m_h / size, m_b / size))
            points.append((m_rd * m_h / size, m_rd * m_b / size))
        return points


class _ByChords:
    def __init__(self, points: CalcSheet, layout: Layout) -> None:
        self.section, self.meridians = Tilted(layout), []
        for tilt in surface.TILTS:
            points.heading(Text("Surface of failure: tilt ", "Επιφάνεια αστοχίας: κλίση ") + f"{tilt:.0%}")
            section, table = Tilted(layout, tilt), Table(points, ["axial", "m_h", "m_b"])
            for forces in map(section.under, surface.planes(section)):
                table.row(forces.axial(), *forces.moments())
            self.meridians.append([table.refs(column) for column in range(3)])

    def resistance(self, axial: Num, towards: Moments) -> Num:
        return surface.on_contour(self.quarter(axial), towards)

    def quarter(self, axial: Num) -> Sequence[Sequence[Num]]:
        return [surface.on_meridian(self.section, axial, *each) for each in self.meridians]


def describe(sheet: CalcSheet, points: CalcSheet, data: SectionData) -> None:
    designed, bars, fck = data
    layout = biaxial.layout_of(*designed.laid_out(bars), *designed.limits)
    section = Tilted(layout)
    sheet.heading(SECTION_DATA + Text(", from the first sheet", ", από το πρώτο φύλλο"))
    for name, value in zip(
        ("b", "h", "d_1", "bars_b", "bars_h", "db", "fcd", "fyd"), designed.laid_out(bars), strict=True
    ):
        sheet.step(name, +value, formula="")
    load_cases.limit_steps(sheet, section)
    method = _ByTheAddin(data) if sheet.book.edition == "addin" else _ByChords(points, layout)
    loads, governing = load_cases.loads_table(sheet, section, method.resistance, _EXAMPLES)
    sheet.check(
        Text(
            "The first sheet's steel includes these bars",
            "Ο οπλισμός του πρώτου φύλλου περιέχει τις ράβδους αυτές",
        ),
        designed.has_at_least(bars),
        Text(
            "The areas typed on the first sheet are less than these bars. Give the real bars there.",
            "Τα εμβαδά που δόθηκαν στο πρώτο φύλλο είναι μικρότερα από των ράβδων αυτών. Δώστε εκεί τις πραγματικές ράβδους.",
        ),
    )
    class_check(sheet, fck)
    axial = load_cases.contour_force(sheet, section, governing)
    points.heading(load_cases.CONTOUR + Text(": the rectangle", ": ορθογωνική διατομή"))
    quarter = method.quarter(axial)
    series = load_cases.contour_series(
        points, quarter, loads, lambda towards: surface.on_contour(quarter, towards)
    )
    add_chart(sheet, load_cases.CONTOUR, "m_h", "m_b", series, height=300)
    load_cases.about_the_contour(sheet)
