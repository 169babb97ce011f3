"""A table of loads (N, Mh, Mb) with the ratio of each, and the charts that mark them, for either shape."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Num, Text, given, otherwise, quantity, where
from kanepe_xl.expression.nodes import ERROR, apply
from kanepe_xl.methods.section import biaxial, direction, records, resistance, surface
from kanepe_xl.methods.section.mechanics import Shape
from kanepe_xl.methods.section.tilted import Moments
from kanepe_xl.sheets import style
from kanepe_xl.sheets.chart import Series
from kanepe_xl.sheets.checks import FALLS_SHORT, OK
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates.designed_section import ADEQUATE, INADEQUATE, has_value, state_the_model
from kanepe_xl.templates.labels import renamed

CONTOUR = Text("Interaction Mh–Mb", "Αλληλεπίδραση Mh–Mb")
LOADS = Text("loads", "φορτίσεις")
_ROWS = 10
_RATIO = quantity("biaxial_ratio")
_CASE = renamed("bars", "case", "", "Load case that governs", "Κρίσιμη φόρτιση")
_BOUND = Text(
    "The loads' MRd is a lower bound, from chords of the surface of failure: up to {most}% under the exact value "
    "for N from Nmin/2 to 80% of Nmax, and more beyond. The add-in's edition gives the exact value.",
    "Η MRd των φορτίσεων είναι κάτω όριο, από χορδές της επιφάνειας αστοχίας: έως {most}% κάτω από την ακριβή τιμή "
    "για N από Nmin/2 έως το 80% της Nmax, και περισσότερο εκτός αυτών. Την ακριβή τιμή δίνει η έκδοση με το πρόσθετο.",
)

# The resistance under an axial force, towards a direction.
Resistance = Callable[[Num, Moments], Num]


class Load(NamedTuple):
    """``ratio`` is a cell, which is empty text in a row that is not filled in."""

    axial: Num
    m_h: Num
    m_b: Num
    ratio: Num

    @property
    def size(self) -> Num:
        return direction.heading(self.m_h, self.m_b)[0]

    @property
    def towards(self) -> Moments:
        return direction.heading(self.m_h, self.m_b)[1]


def loads_table(
    sheet: CalcSheet, section: Shape, resist: Resistance, examples: Sequence[tuple[float, ...]]
) -> tuple[list[Load], Num]:
    """The loads, and the axial force of the one that governs."""
    sheet.heading(Text("Load cases", "Φορτίσεις"))
    resultant = quantity("moment").but(label=Text("Resultant", "Συνισταμένη"))
    table = Table(
        sheet,
        [
            Column("bars", Text("No.", "α/α"), span=1),
            Column("bars", Text("Name", "Ονομασία"), span=3),
            *(Column(about, span=1) for about in ("axial", "m_h", "m_b", resultant, "m_rd", _RATIO)),
            Column("bars", Text("Check", "Έλεγχος"), span=2),
        ],
    )
    loads = []
    for number in range(1, _ROWS + 1):
        example = examples[number - 1] if number <= len(examples) else (None,) * 3
        table.value(number)
        table.text_input(None)
        axial, *moments = (
            table.input(value, f"{name}_{number}", optional=True)
            for name, value in zip(("axial", "m_h", "m_b"), example, strict=True)
        )
        missing = Text(f"Load {number} has no axial force.", f"Η φόρτιση {number} δεν έχει αξονική δύναμη.")
        sheet.error((given(moments[0]) | given(moments[1])) & (axial == ""), missing)
        m_h, m_b = (otherwise(moment, 0) for moment in moments)
        size, towards = direction.heading(m_h, m_b)
        table.value(where(given(axial), size, ""))
        m_rd = where(records.is_bearable(section, axial), resist(axial, towards), 0)
        table.value(where(given(axial), m_rd, ""), f"m_rd_{number}")
        ratio = records.load_ratio(section, axial, biaxial.ratio_of(*(table.refs(at)[-1] for at in (5, 6))))
        table.value(where(given(axial), ratio, ""), f"ratio_{number}")
        loads.append(Load(axial, m_h, m_b, table.refs(7)[-1]))
        holds = loads[-1].ratio <= 1
        table.value(where(given(axial), where(holds, sheet.text(OK), sheet.text(FALLS_SHORT)), ""))
        for word, tone in ((OK, style.GOOD), (FALLS_SHORT, style.BAD)):
            sheet.page.highlight(table.cells[-1][-1], table.refs(-1)[-1] == sheet.book.say(word), tone)
    sheet.line(
        Text(
            "M = √(Mh² + Mb²). MRd is the resistance in its direction, under the same N. "
            "Past Nmin or Nmax, the ratio is that of N to its limit.",
            "M = √(Mh² + Mb²). Η MRd είναι η ροπή αντοχής κατά τη διεύθυνσή της, με την ίδια N. "
            "Πέρα από τις Nmin και Nmax δίνεται ο λόγος της N προς το όριό της.",
        )
    )
    state_the_model(sheet, Text("shear, second-order effects", "τέμνουσα, φαινόμενα 2ας τάξεως"))
    if sheet.book.edition != "addin":
        sheet.assumption(_BOUND.format(most=surface.SHORTFALL))
    return loads, _verdict(sheet, table, loads)


def _verdict(sheet: CalcSheet, table: Table, loads: list[Load]) -> Num:
    entered = reduce(np.logical_or, (given(load.axial) for load in loads))
    with sheet.only_if(entered):
        largest = _RATIO.but(name="ratio", label=Text("Largest ratio", "Μέγιστος λόγος"))
        ratio = sheet.step(largest, apply("max", table.refs(7)), formula="max(M/MRd)", main=True)
        case = sheet.step(_CASE, apply("position", ratio, table.refs(7)), formula="")
        axial, moment, m_rd = (
            sheet.hidden_step(
                quantity(name).but(name=f"governing_{name}"), apply("item", table.refs(at), case)
            )
            for name, at in (("axial", 2), ("moment", 5), ("m_rd", 6))
        )
        sheet.check(
            Text("The load that governs, M ≤ MRd", "Κρίσιμη φόρτιση, M ≤ MRd"),
            ratio <= 1,
            Text(
                "{tab}: load {case:.0f} has a ratio of {ratio:.3f}.",
                "{tab}: η φόρτιση {case:.0f} έχει λόγο {ratio:.3f}.",
            ),
            name="check",
            clause=resistance.CLAUSE,
            compared=(moment, m_rd),
            tab=sheet.page.grid.title,
            case=case,
            ratio=ratio,
        )
        words = Text(
            "Load {case:.0f} governs, with N = {axial:.1f} kN and a ratio of {ratio:.3f}: {verdict!s}",
            "Κρίσιμη η φόρτιση {case:.0f}, με N = {axial:.1f} kN και λόγο {ratio:.3f}: {verdict!s}",
        )
        verdict = where(ratio <= 1, sheet.text(ADEQUATE), sheet.text(INADEQUATE))
        answer = sheet.text(words, ratio=ratio, case=case, axial=axial, verdict=verdict)
        sheet.answer(Text("The section", "Η διατομή"), answer)
    sheet.check(
        Text("A load is given", "Έχει δοθεί φόρτιση"),
        entered,
        Text("No load is given: nothing was checked.", "Δεν δόθηκε φόρτιση: δεν έγινε έλεγχος."),
        advisory=True,
    )
    return where(entered, axial, 0)


def contour_force(sheet: CalcSheet, section: Shape, governing: Num) -> Num:
    sheet.heading(Text("Diagrams", "Διαγράμματα"))
    about = renamed("axial", "axial", "N", "Axial force of the contour", "Αξονική δύναμη της καμπύλης Mh–Mb")
    typed = sheet.input(
        about, None, optional=True, remark=Text("empty: the governing load's", "κενό: της κρίσιμης φόρτισης")
    )
    axial = otherwise(typed, where(records.is_bearable(section, governing), governing, 0))
    sheet.step(about.but(name="axial_shown", label=Text("Taken", "Λαμβάνεται")), axial, formula="")
    for name in ("axial", "axial_shown"):
        sheet.cells[name].row.keep_with_next = True
    return axial


def contour_series(
    points: CalcSheet,
    quarter: Sequence[Sequence[Num]],
    loads: Sequence[Load],
    reach: Callable[[Moments], Num],
) -> list[Series]:
    """``quarter`` runs from the axis of Mh to that of Mb, and ``reach`` is its size in a direction."""
    table = Table(points, ["m_h", "m_b"])
    for point in quarter:
        table.row(*point)
    first = list(zip(table.refs(0), table.refs(1), strict=True))
    for m_h, m_b in [(-m_h, m_b) for m_h, m_b in first[-2::-1]]:
        table.row(m_h, +m_b)
    for m_h, m_b in list(zip(table.refs(0), table.refs(1), strict=True))[1:]:
        table.row(-m_h, -m_b)
    points.heading(LOADS)
    marks = Table(points, ["m_h", "m_b"])
    for load in loads:
        size = load.ratio * reach(load.towards)
        for moment, share in zip((load.m_h, load.m_b), load.towards, strict=True):
            marks.value(where(has_value(load.ratio), where(moment < 0, -1, 1) * share * size, ERROR))
    return [
        Series("MRd", table.refs(0), table.refs(1)),
        Series(LOADS, marks.refs(0), marks.refs(1), "points"),
    ]


def about_the_contour(sheet: CalcSheet) -> None:
    sheet.line(
        Text(
            "On the contour, a load with another axial force is drawn to the scale of its own ratio.",
            "Στην καμπύλη Mh–Mb, οι φορτίσεις με άλλη αξονική δύναμη σχεδιάζονται στην κλίμακα του λόγου τους.",
        )
    )


def limit_steps(sheet: CalcSheet, section: Shape) -> None:
    sheet.heading(Text("Limits of the axial force", "Όρια της αξονικής δύναμης"))
    sheet.step("as_tot", section.steel)
    sheet.step("axial_min", section.axial_min, clause=resistance.CLAUSE)
    sheet.step("axial_max", section.axial_max, clause=resistance.CLAUSE)
