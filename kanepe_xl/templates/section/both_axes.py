"""The first sheet's rectangle under a table of loads about both axes."""

from collections.abc import Sequence

import numpy as np

from kanepe_xl.catalog import Num, Text, quantity
from kanepe_xl.expression.nodes import apply
from kanepe_xl.methods.materials import PI, require_bars_fit
from kanepe_xl.methods.section import biaxial, surface
from kanepe_xl.methods.section.mechanics import TINY
from kanepe_xl.methods.section.tilted import Layout, Moments, Tilted, TiltedStresses
from kanepe_xl.sheets.chart import add_chart
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch
from kanepe_xl.sheets.table import Table
from kanepe_xl.templates.designed_section import SECTION_DATA, SectionData, class_check
from kanepe_xl.templates.section import load_cases

_LINKED = "b", "h", "d_1", "bars_b", "bars_h", "db", "fcd", "fyd", "eps_cu", "eps_su", "alpha_cc"
_EXAMPLES = (400, 80, 40), (1200, -60, 45), (100, 45, -35)


def new_sheet(main: CalcSheet, data: SectionData, subtitle: Text) -> CalcSheet:
    title = Text("Rectangular section in biaxial bending", "Ορθογωνική διατομή σε διαξονική κάμψη")
    values = data.designed._asdict() | data.bars._asdict()
    linked = {f"biaxial_{name}": values[name] for name in _LINKED}
    linked["biaxial_member"] = apply("join", main.book.names[None, "member"].ref, "")
    tab, settings = Text("Biaxial", "Διαξονική"), main.book.settings | linked
    return CalcSheet(main.book, tab, title, subtitle, prefix="biaxial_", settings=settings)


class _ByTheAddin:
    def __init__(self, given: Sequence[Num]) -> None:
        self.given = given

    def resistance(self, axial: Num, towards: Moments) -> Num:
        angle = np.arctan(towards.m_b / (towards.m_h + TINY)) * 180 / PI
        arguments = *self.given[:8], axial, angle, *self.given[8:]
        return biaxial.m_rd_biaxial(*arguments)

    def quarter(self, axial: Num) -> Sequence[Sequence[Num]]:
        points = []
        for turn in np.radians(range(0, 91, 10)):
            m_h, m_b = round(np.cos(turn), 9) * self.given[1], round(np.sin(turn), 9) * self.given[0]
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
            for row in surface.meridian(section, TiltedStresses.moments):
                table.row(*row)
            self.meridians.append([table.refs(column) for column in range(3)])

    def resistance(self, axial: Num, towards: Moments) -> Num:
        return surface.on_contour(self.quarter(axial), towards)

    def quarter(self, axial: Num) -> Sequence[Sequence[Num]]:
        return [surface.on_meridian(self.section, axial, *each) for each in self.meridians]


def describe(sheet: CalcSheet, points: CalcSheet, data: SectionData) -> None:
    designed, bars, fck = data
    sheet.heading(SECTION_DATA + Text(", from the first sheet", ", από το πρώτο φύλλο"))
    given = [sheet.input(name, None) for name in _LINKED]
    for name in ("fcd", "fyd"):
        sheet.cells[name].style = sheet.cells[name].style.showing(quantity(name))
    b, h, d_1, bars_b, bars_h, db = given[:6]
    sheet.validate(require_bars_fit, b, h, d_1, db, bars_b, bars_h)
    add_sketch(sheet, b, h, d_1, bars_b, bars_h, db, loads="hb")
    layout = biaxial.layout_of(*given)
    section = Tilted(layout)
    load_cases.limit_steps(sheet, section)
    method = _ByTheAddin(given) if sheet.book.edition == "addin" else _ByChords(points, layout)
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
        leading=False,
    )
    class_check(sheet, fck, layout.fcd)
    axial = load_cases.contour_force(sheet, section, governing)
    points.heading(load_cases.CONTOUR + Text(": the rectangle", ": ορθογωνική διατομή"))
    quarter = method.quarter(axial)
    series = load_cases.contour_series(
        points, quarter, loads, lambda towards: surface.on_contour(quarter, towards)
    )
    add_chart(sheet, load_cases.CONTOUR, "m_h", "m_b", series, height=400)
    load_cases.about_the_contour(sheet)
