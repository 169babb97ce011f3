"""A circular section under a table of loads. It has data of its own."""

import numpy as np

from kanepe_xl.catalog import Num, Text, quantity, where
from kanepe_xl.expression.nodes import ERROR
from kanepe_xl.methods.section import circular, surface
from kanepe_xl.methods.section.circle import Circle
from kanepe_xl.methods.section.tilted import Moments
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.chart import Series, add_chart
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch
from kanepe_xl.sheets.table import Table
from kanepe_xl.templates.designed_section import ITERATED, SECTION_DATA, class_check, has_value, material_data
from kanepe_xl.templates.section import load_cases
from kanepe_xl.templates.section.diagrams import N_M

_OF_THE_CIRCLE = Text(": the circle", ": κυκλική διατομή")
_EXAMPLES = (800, 150, 100), (2200, -90, 110), (100, 60, -120)


def new_sheet(book: Book, subtitle: Text) -> CalcSheet:
    title = Text("Circular section in bending and axial force", "Κυκλική διατομή σε κάμψη με αξονική δύναμη")
    return CalcSheet(book, Text("Circular", "Κυκλική"), title, subtitle, prefix="circular_")


def describe(sheet: CalcSheet, points: CalcSheet) -> None:
    sheet.heading(SECTION_DATA)
    worked = circular.WORKED_CIRCLE
    shape = [
        sheet.input(circular.RING_ARGUMENTS.get(name, name), worked[name])
        for name in ("diameter", "d_1", "bars", "db")
    ]
    sheet.validate(circular.require_ring_fits, *shape)
    fck, fcd, fyd, *limits = material_data(sheet)
    ring = circular.ring_of(*shape, fcd, fyd, *limits)
    section = Circle(ring)
    load_cases.limit_steps(sheet, section)
    add_sketch(sheet, shape[0], shape[0], shape[1], db=shape[3], circular=True, bars=shape[2], loads="hb")
    sheet.assumption(
        Text(
            "The bars lie evenly on a ring. A load may come from any side, so the worse of two positions is taken: "
            "a bar at the extreme tension side, or the ring turned by half a pitch.",
            "Οι ράβδοι ισαπέχουν στην περίμετρο. Η φόρτιση έχει τυχούσα διεύθυνση, γι' αυτό λαμβάνεται η δυσμενέστερη "
            "από δύο θέσεις: με ράβδο στο εφελκυόμενο άκρο ή με στροφή των ράβδων κατά μισό βήμα.",
        )
    )
    meridians = [_meridian(points, Circle(ring, turned)) for turned in (0, 1)]

    def iterated(function: Num, axial: Num) -> Num:
        return function(*shape, fcd, fyd, axial, None, *limits)

    def resist(axial: Num, towards: Moments) -> Num:
        if sheet.book.edition == "addin":
            return iterated(circular.m_rd_circular, axial)
        upright, turned = (surface.on_meridian(section, axial, *each)[0] for each in meridians)
        return np.minimum(upright, turned)

    loads, governing = load_cases.loads_table(sheet, section, resist, _EXAMPLES)
    class_check(sheet, fck)
    axial = load_cases.contour_force(sheet, section, governing)
    m_rd = sheet.step(
        "m_rd", iterated(circular.m_rd_circular, axial), formula="ΣF = N, " + ITERATED, main=True
    )
    sheet.step("phi_u", iterated(circular.phi_u_circular, axial), formula="ΣF = N, " + ITERATED)

    for name in ("m_rd", "phi_u"):
        sheet.cells[name].row.keep_with_next = True

    points.heading(load_cases.LOADS)
    marks = Table(points, ["axial", "moment"])
    for load in loads:
        marks.row(*(where(has_value(load.ratio), value, ERROR) for value in (load.axial, load.size)))
    series = [
        Series("MRd", meridians[0][1], meridians[0][0]),
        Series(load_cases.LOADS, marks.refs(1), marks.refs(0), "points"),
    ]
    add_chart(sheet, N_M, quantity("moment"), "axial", series, half="left")
    points.heading(load_cases.CONTOUR + _OF_THE_CIRCLE)
    quarter = [
        (m_rd * round(np.cos(turn), 9), m_rd * round(np.sin(turn), 9))
        for turn in np.radians(range(0, 91, 10))
    ]
    add_chart(
        sheet,
        load_cases.CONTOUR,
        "m_h",
        "m_b",
        load_cases.contour_series(points, quarter, loads, lambda _: m_rd),
        half="right",
    )
    load_cases.about_the_contour(sheet)
    sheet.finish()


def _meridian(points: CalcSheet, section: Circle) -> list[list[Num]]:
    points.heading(N_M + _OF_THE_CIRCLE)
    table = Table(points, ["axial", "m_rd"])
    for row in surface.meridian(section, lambda forces: [forces.moment()]):
        table.row(*row)
    return [table.refs(0), table.refs(1)]
