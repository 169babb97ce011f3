"""A section to scale, as points in hidden cells, so that its chart follows the inputs."""

import math
from collections.abc import Iterable
from functools import partial
from typing import Any

import numpy as np

from kanepe_xl.catalog import Num, Text, otherwise, where
from kanepe_xl.expression.nodes import Expr, apply, lift
from kanepe_xl.sheets import style
from kanepe_xl.sheets.first_page import SKETCH_COLUMN, SKETCH_SIDE
from kanepe_xl.sheets.grid import Cell, Sketch, Stroke
from kanepe_xl.sheets.phrases import joined
from kanepe_xl.sheets.sheet import CalcSheet

# The chart runs from -1 to 1 both ways. What is absent is put outside it, since #N/A would read as a fault.
_REACH, _OUTSIDE = 0.66, 9
_MOST_BARS, _MOST_TIES, _ARC_STEPS = 48, 5, 6
_CORNERS = ((1, 1), (-1, 1), (-1, -1), (1, -1))
_LOAD = Text("load", "φόρτιση")
Point = tuple[Num, Num]


def add_sketch(
    sheet: CalcSheet,
    b: Num,
    h: Num,
    d_1: Num = None,
    bars_b: Num = None,
    bars_h: Num = None,
    db: Num = None,
    *,
    db_side: Num = None,
    circular: Num = False,
    bars: Num = None,
    hoop_db: Num = None,
    legs: Num = None,
    legs_b: Num = None,
    diamond: Num = False,
    jacket: Num = None,
    radius: Num = None,
    angles: tuple[Num, Num] | None = None,
    loads: str = "h",
) -> None:
    """Draws on the sheet's first page, with b across. All is in mm; what is None, empty or 0 is left out.

    A ``circular`` section has the diameter b, and ``bars`` in all. ``legs`` of the hoops run along h and ``legs_b``
    along b. ``jacket`` is a thickness, however thin, and ``radius`` that of the corners. ``angles`` are the legs of a
    steel cage along b and h. ``loads`` names the sides that a load acts along: "h", "hb" or none.
    """
    pen = _Pen(sheet)
    b, h, d_1, bars_b, bars_h, db, bars, hoop_db, legs, legs_b, jacket, radius = map(
        pen.number, (b, h, d_1, bars_b, bars_h, db, bars, hoop_db, legs, legs_b, jacket, radius)
    )
    circular, diamond = (pen.held(pen.number(where(flag, 1, 0)) == 1) for flag in (circular, diamond))
    h = pen.held(where(circular, b, h))
    sound = pen.held((b > 0) & (h > 0))
    scale = pen.held(where(sound, 2 * _REACH / (np.maximum(b, h) + 2 * jacket), 0))
    x, y = (pen.held(side * scale / 2) for side in (b, h))
    corner = pen.held(where(circular, x, np.minimum(radius * scale, np.minimum(x, y))))
    pen.stroke("outline", sound, pen.rounded(x, y, corner))
    # A wrap is far thinner than a line, so it is drawn just clear of the outline.
    out = pen.held(where(jacket > 0, np.maximum(jacket * scale, 0.035), 0))
    pen.stroke(
        "jacket", sound & (jacket > 0), pen.rounded(x + out, y + out, where(corner > 0, corner + out, 0))
    )
    if angles:
        along_b, along_h = (pen.held(pen.number(leg) * scale) for leg in angles)
        for i, j in _CORNERS:
            ends = ((x - along_b, y + 0.02), (x + 0.02, y + 0.02), (x + 0.02, y - along_h))
            pen.stroke("angle", sound & (along_b > 0), [(i * u, j * v) for u, v in ends])

    u, v = (pen.held(half - d_1 * scale) for half in (x, y))
    placed = pen.held(sound & (d_1 > 0) & (u > 0) & (v > 0))
    total = pen.held(where(circular, bars, 2 * (bars_b + bars_h) - 4))
    hooped, around = pen.held(placed & (hoop_db > 0)), pen.held((db + hoop_db) * scale / 2)
    pen.stroke("hoop", hooped, pen.rounded(u + around, v + around, where(circular, u + around, around)))
    tied = pen.held(hooped & ~circular)
    tips = ((u + around, 0), (0, v + around), (-u - around, 0), (0, -v - around), (u + around, 0))
    pen.stroke("hoop", tied & diamond, tips)
    pen.stroke("hoop", tied & ~diamond & _has_ties(legs), _ties(pen, legs, bars_b, u, v + around))
    pen.stroke(
        "hoop",
        tied & ~diamond & _has_ties(legs_b),
        (p[::-1] for p in _ties(pen, legs_b, bars_h, v, u + around)),
    )
    drawable = placed & (total > 0) & (total <= _MOST_BARS)
    pen.stroke("bars", drawable, _bars(pen, total, circular, bars_b - 1, bars_h - 1, u, v))

    right, top = pen.held(x + out), pen.held(y + out)
    say, text = sheet.book.say, sheet.text
    width = where(circular, text("D = {b}", b=b), text("b = {b}", b=b))
    db_side, steel = pen.number(db_side), text(",  {n}Φ{db}", n=total, db=db)
    two_sizes = text(",  4Φ{db} + {n}Φ{side}", n=total - 4, db=db, side=db_side)
    steel = where((db_side > 0) & (db_side != db) & (total > 4), two_sizes, steel)
    steel = where((total > 0) & (db > 0), steel, "")
    pen.label(joined(width, steel), sound, 0, -top - 0.13)
    pen.label(text("h = {h}", h=h), sound & ~circular, -right - 0.14, 0, upright=True)
    if "h" in loads:
        pen.stroke("load", sound, _arrow(top))
        pen.label(lift(say(_LOAD)), sound, 0.3, top + 0.19)
    if "b" in loads:
        pen.stroke("load", sound, (point[::-1] for point in _arrow(right)))
    sheet.page.home.sketch = Sketch(pen.strokes, SKETCH_COLUMN, SKETCH_SIDE)


def _arrow(face: Num) -> list[Point]:
    return [
        (across, face + away)
        for across, away in ((0, 0.3), (0, 0.04), (0.04, 0.13), (-0.04, 0.13), (0, 0.04))
    ]


def _has_ties(legs: Num) -> Num:
    """More than can be drawn are left out, as too many bars are: some of them would mislead."""
    return (legs > 2) & (legs <= 2 + _MOST_TIES)


def _ties(pen: "_Pen", legs: Num, bars: Num, half: Num, reach: Num) -> Iterable[Point]:
    """The inner legs, each at a bar, as one line that runs along the hoop between them."""
    for leg in range(1, _MOST_TIES + 1):
        share = np.minimum(leg, legs - 2) / (legs - 1)
        at = pen.held(
            half * (2 * where(bars >= legs, np.floor(share * (bars - 1) + 0.5) / (bars - 1), share) - 1)
        )
        yield from ((at, side * reach) for side in ((1, -1) if leg % 2 else (-1, 1)))


def _bars(pen: "_Pen", total: Num, circular: Num, p: Num, q: Num, u: Num, v: Num) -> Iterable[Point]:
    """Round the section, ``p`` gaps along b and ``q`` along h. Points to spare lie on the last bar."""
    p, q = pen.held(p), pen.held(q)
    for number in range(_MOST_BARS):
        k = np.minimum(number, total - 1)
        across = (np.clip(k, 0, p) - np.clip(k - p - q, 0, p)) / p
        up = (np.clip(k - p, 0, q) - np.clip(k - 2 * p - q, 0, q)) / q
        turn = 2 * math.pi * k / total
        yield u * where(circular, np.sin(turn), 2 * across - 1), v * where(circular, np.cos(turn), 2 * up - 1)


class _Pen:
    def __init__(self, sheet: CalcSheet) -> None:
        self.sheet, self.page = sheet, sheet.page
        self.strokes: list[Stroke] = []

    def held(self, value: Any) -> Any:
        return self.page.spare(apply("if_error", value, 0) if lift(value).args else lift(value))

    def number(self, value: Num) -> Expr:
        """0 for whatever is no sound number."""
        if not isinstance(value, Expr):
            return lift(value or 0)
        # Programs differ on a formula that returns an empty cell.
        value = lift(otherwise(value, 0)) if value.op == "symbol" else value
        cell = self.page.spare(
            self.sheet.book.guards.guarded(value, self.sheet.inputs.ok, self.page.home.title)
        )
        return self.held(where(apply("is_number", cell), cell, 0))

    def rounded(self, x: Num, y: Num, radius: Num) -> Iterable[Point]:
        """A rectangle with rounded corners, which may come to a circle."""
        radius = self.held(radius)
        x, y = self.held(x - radius), self.held(y - radius)
        steps = _ARC_STEPS if radius.op == "symbol" else 1
        for quarter, (i, j) in enumerate(_CORNERS):
            for step in range(steps + 1):
                turn = (quarter + step / steps) * math.pi / 2
                yield i * x + round(math.cos(turn), 4) * radius, j * y + round(math.sin(turn), 4) * radius
        yield x + radius, y

    def stroke(self, look: Any, shown: Num, points: Iterable[Point], label: Cell | None = None) -> None:
        shown = self.held(shown)
        if shown.op == "literal" and not shown.data:
            return
        lines = []
        for values in zip(*points, strict=True):
            put = partial(self.page.put, self.page.spare_row(), look=style.HELPER)
            lines.append([put(at, where(shown, value, _OUTSIDE)) for at, value in enumerate(values, 1)])
        self.strokes.append(Stroke(look, lines[0], lines[1], label))

    def label(self, text: Num, shown: Num, x: Num, y: Num, upright: bool = False) -> None:
        cell = self.page.put(self.page.spare_row(), 1, where(self.held(shown), text, " "), style.HELPER)
        self.stroke("upright" if upright else "label", True, [(x, y)], cell)
