"""How much steel a layout of hoops holds and how well it confines, from what is on a drawing.

A circular section has b = h, its diameter. The core runs to the hoops' centre line.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Text,
    define,
    expect,
    formula,
    given,
    otherwise,
    quantity,
    require,
    require_between,
    where,
)
from kanepe_xl.catalog.values import Choice, Flag, Num, Omissible, Series
from kanepe_xl.methods.materials import PI, bar_area
from kanepe_xl.methods.solvers import fold

# fmt: off
define("h_0", "h0", "mm", "Side of the core along h", "Πλευρά του πυρήνα κατά h", 20, 10_000, digits=1)
define("bar_distance", "max bi", "mm", "Largest distance between held bars",
       "Μέγιστη απόσταση συγκρατούμενων ράβδων", digits=1)
define("bar_distances", "bi", "mm", "Distances between held bars, all round the section",
       "Αποστάσεις συγκρατούμενων ράβδων, σε όλη την περίμετρο", 10, 10_000, digits=0, series=True)
define("bar_squares", "Σbi²", "mm²", "Distances between held bars",
       "Αποστάσεις συγκρατούμενων ράβδων", digits=0)
define("lateral_pressure", "σ", "MPa", "Lateral pressure of the hoops", "Εγκάρσια πίεση των συνδετήρων")

WORKED_DRAWING = {
    "hoop_layout": "diamond", "b": 400, "h": 400, "hoop_cover": 30, "hoop_db": 8, "hoop_spacing": 100,
    "db": 16, "fcd": 13.33333, "fyd": 434.783, "fywd": 434.783,
}
# fmt: on
CLAUSE = "EN 1998-1 §5.4.3.2.2"
# Closer hoops are hard to build, and most often a spacing that was typed in centimetres.
CLOSEST_USUAL_SPACING = 50


class Gaps(NamedTuple):
    """Of the distances bi between held bars: Σbi², and the largest."""

    squares: Num
    largest: Num


def is_round(hoop_layout: Choice) -> Flag:
    return (hoop_layout == "circular") | (hoop_layout == "spiral")


def core_side(side: Num, hoop_cover: Num, hoop_db: Num) -> Num:
    return side - 2 * hoop_cover - hoop_db


def require_core(b: Num, h: Num, hoop_cover: Num, hoop_db: Num) -> None:
    most = (np.minimum(b, h) - hoop_db - quantity("b_0").low) / 2
    require_between(
        "hoop_cover", hoop_cover, 0, most, Text("More leaves no core.", "Αλλιώς δεν μένει πυρήνας.")
    )


def require_one_diameter(hoop_layout: Choice, b: Num, h: Num) -> None:
    require(
        where(is_round(hoop_layout), b == h, True),
        Text(
            "Circular hoops and spirals need a circular section: give its diameter as both b and h.",
            "Οι κυκλικοί συνδετήρες και η σπείρα απαιτούν κυκλική διατομή: δώστε τη διάμετρο και ως b και ως h.",
        ),
    )


def require_hoops_apart(hoop_db: Num, hoop_spacing: Num) -> None:
    overlap = Text("Closer hoops would overlap.", "Πυκνότεροι συνδετήρες επικαλύπτονται.")
    require_between("hoop_spacing", hoop_spacing, hoop_db, quantity("hoop_spacing").high, overlap)


def expect_spacing_in_mm(hoop_spacing: Num) -> None:
    expect(
        hoop_spacing >= CLOSEST_USUAL_SPACING,
        Text("Hoops at least 50 mm apart", "Απόσταση συνδετήρων τουλάχιστον 50 mm"),
        Text(
            "Hoops at {s} mm are unusually close. The spacing is in mm: Φ8/20 on a drawing means 200.",
            "Συνδετήρες ανά {s} mm είναι ασυνήθιστα πυκνοί. Η απόσταση δίνεται σε mm: το Φ8/20 του σχεδίου είναι 200.",
        ),
        s=hoop_spacing,
    )


def require_legs(hoop_layout: Choice, legs_b: Num, legs_h: Num) -> None:
    require(
        (hoop_layout != "cross_ties") | (given(legs_b) & given(legs_h)),
        Text(
            "With cross-ties, give legs_b and legs_h.",
            "Με σιγμοειδείς συνδέσμους δώστε τα legs_b και legs_h.",
        ),
    )


@formula(
    Text(
        "Side or diameter of the confined core, to the hoops' centre line.",
        "Πλευρά ή διάμετρος του περισφιγμένου πυρήνα, έως τον άξονα των συνδετήρων.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_DRAWING, 332),
    result="b_0",
)
def hoop_core(b: Num, hoop_cover: Num, hoop_db: Num) -> Num:
    require_core(b, b, hoop_cover, hoop_db)
    return core_side(b, hoop_cover, hoop_db)


circle_area = bar_area.body  # Without the limits on a bar's diameter.


def enclosed_area(hoop_layout: Choice, b: Num, h: Num) -> Num:
    return where(is_round(hoop_layout), circle_area(b), b * h)


@dataclass(frozen=True)
class Drawing:
    """One set of hoops. Without the numbers of bars, only the held ones are there."""

    hoop_layout: Choice
    b: Num
    h: Num
    hoop_cover: Num
    hoop_db: Num
    legs_b: Omissible = None
    legs_h: Omissible = None
    db: Omissible = None
    bars_b: Omissible = None
    bars_h: Omissible = None

    @property
    def core(self) -> tuple[Num, Num]:
        return core_side(self.b, self.hoop_cover, self.hoop_db), core_side(
            self.h, self.hoop_cover, self.hoop_db
        )

    def checked_core(self) -> tuple[Num, Num]:
        require_one_diameter(self.hoop_layout, self.b, self.h)
        require_core(self.b, self.h, self.hoop_cover, self.hoop_db)
        return self.core

    @property
    def length(self) -> Num:
        """Without the hooks."""
        (b_0, h_0), layout = self.checked_core(), self.hoop_layout
        require_legs(layout, self.legs_b, self.legs_h)
        outer = 2 * (b_0 + h_0)
        diamond, tied = outer + 2 * np.sqrt(b_0**2 + h_0**2), self.legs_b * h_0 + self.legs_h * b_0
        rectangular = where(layout == "single", outer, where(layout == "diamond", diamond, tied))
        return where(is_round(layout), PI * b_0, rectangular)

    @property
    def steel_per_core_area(self) -> Num:
        """ρw times the spacing, in mm."""
        return circle_area(self.hoop_db) * self.length / enclosed_area(self.hoop_layout, *self.core)

    @property
    def gaps(self) -> Gaps:
        """Round the whole section. A circular hoop presses on the core everywhere, and so leaves none."""
        (b_0, h_0), layout = self.checked_core(), self.hoop_layout

        def side(core: Num, legs: Num, bars: Num) -> Gaps:
            require_bars_held(layout, core, self.hoop_db, self.db, legs, bars)
            held = held_bars(layout, legs)
            return gaps(core - self.hoop_db - self.db, held, otherwise(bars, held))

        require_legs(layout, self.legs_b, self.legs_h)
        on_b, on_h = side(b_0, self.legs_b, self.bars_b), side(h_0, self.legs_h, self.bars_h)
        both = 2 * (on_b.squares + on_h.squares), np.maximum(on_b.largest, on_h.largest)
        return Gaps(*(where(is_round(layout), 0, value) for value in both))


@formula(
    Text(
        "Volume of the hoops over that of the core. legs_b and legs_h are for cross_ties only.",
        "Όγκος των συνδετήρων προς τον όγκο του πυρήνα. Τα legs_b και legs_h αφορούν μόνο τη διάταξη cross_ties.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_DRAWING, 0.010338),
    result="rho_w",
)
def hoop_rho_w(
    hoop_layout: Choice, b: Num, h: Num, hoop_cover: Num, hoop_db: Num, hoop_spacing: Num,
    legs_b: Num | None = None, legs_h: Num | None = None,
) -> Num:  # fmt: skip
    require_hoops_apart(hoop_db, hoop_spacing)
    expect_spacing_in_mm(hoop_spacing)
    return Drawing(hoop_layout, b, h, hoop_cover, hoop_db, legs_b, legs_h).steel_per_core_area / hoop_spacing


def mechanical_ratio(rho_w: Num, steel_strength: Num, concrete_strength: Num) -> Num:
    return rho_w * steel_strength / concrete_strength


@formula(
    Text(
        "Mechanical volumetric ratio ωwd of hoops. legs_b and legs_h are for cross_ties only.",
        "Μηχανικό ογκομετρικό ποσοστό ωwd των συνδετήρων. Τα legs_b και legs_h αφορούν μόνο τη διάταξη cross_ties.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_DRAWING, 0.33712),
    result="omega_wd",
)
def hoop_omega_wd(
    hoop_layout: Choice, b: Num, h: Num, hoop_cover: Num, hoop_db: Num, hoop_spacing: Num, fcd: Num, fywd: Num,
    legs_b: Num | None = None, legs_h: Num | None = None,
) -> Num:  # fmt: skip
    rho_w = hoop_rho_w(hoop_layout, b, h, hoop_cover, hoop_db, hoop_spacing, legs_b, legs_h)
    return mechanical_ratio(rho_w, fywd, fcd)


@formula(
    Text(
        "Lateral pressure on the core when the hoops yield.",
        "Εγκάρσια πίεση στον πυρήνα κατά τη διαρροή των συνδετήρων.",
    ),
    Text("Equilibrium", "Ισορροπία"),
    "source",
    Example({"omega_wd": 0.33712, "fcd": 13.33333}, 2.2475),
)
def lateral_pressure(omega_wd: Num, fcd: Num) -> Num:
    return 0.5 * omega_wd * fcd


def gaps(span: Num, held: Num, bars: Num) -> Gaps:
    """``bars`` stand evenly over ``span``, and the ``held`` ones among them as evenly as they can."""
    pitch, short = span / (bars - 1), np.floor((bars - 1) / (held - 1))
    longer = bars - 1 - short * (held - 1)
    squares = pitch**2 * ((held - 1) * short**2 + longer * (2 * short + 1))
    return Gaps(squares, pitch * np.ceil((bars - 1) / (held - 1)))


def held_bars(hoop_layout: Choice, legs: Num) -> Num:
    """On one side of a rectangular section."""
    return where(hoop_layout == "cross_ties", legs, where(hoop_layout == "diamond", 3, 2))


def require_bars_held(hoop_layout: Choice, core: Num, hoop_db: Num, db: Num, legs: Num, bars: Num) -> None:
    """For one side of the section."""
    count = otherwise(bars, held_bars(hoop_layout, legs))
    require(
        (hoop_layout != "diamond") | (count / 2 != np.floor(count / 2)),
        Text(
            "A diamond needs a bar at the middle of each side: bars_b and bars_h must be odd.",
            "Ο ρόμβος απαιτεί ράβδο στο μέσο κάθε πλευράς: τα bars_b και bars_h πρέπει να είναι περιττά.",
        ),
    )
    require(
        where((hoop_layout == "cross_ties") & given(legs), legs <= count, True),
        Text(
            "Each leg must hold a bar: legs_b is over bars_b, or legs_h over bars_h.",
            "Κάθε σκέλος πρέπει να συγκρατεί ράβδο: το legs_b υπερβαίνει το bars_b ή το legs_h το bars_h.",
        ),
    )
    require(
        is_round(hoop_layout) | (core - hoop_db >= count * db),
        Text(
            "{count} bars of db = {db} mm do not fit in a core of {core} mm.",
            "{count} ράβδοι με db = {db} mm δεν χωρούν σε πυρήνα {core} mm.",
        ),
        count=count,
        db=db,
        core=core,
    )


def effectiveness_in_plan(squares: Num, b_0: Num, h_0: Num) -> Num:
    """αn, from Σbi²."""
    return np.maximum(0, 1 - squares / (6 * b_0 * h_0))


@formula(
    Text(
        "Effectiveness αn of hoops within the section. Without bars_b and bars_h, the held bars are evenly spaced.",
        "Αποδοτικότητα αn των συνδετήρων εντός της διατομής. Χωρίς τα bars_b και bars_h, οι συγκρατούμενες "
        "ράβδοι ισαπέχουν.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_DRAWING, 0.71312),
    result="alpha_n",
)
def hoop_alpha_n(
    hoop_layout: Choice, b: Num, h: Num, hoop_cover: Num, hoop_db: Num, db: Num,
    legs_b: Num | None = None, legs_h: Num | None = None, bars_b: Num | None = None, bars_h: Num | None = None,
) -> Num:  # fmt: skip
    drawing = Drawing(hoop_layout, b, h, hoop_cover, hoop_db, legs_b, legs_h, db, bars_b, bars_h)
    return effectiveness_in_plan(drawing.gaps.squares, *drawing.core)


@formula(
    Text(
        "Largest distance between bars that a hoop's corner or a cross-tie holds; 0 in a circular section.",
        "Μέγιστη απόσταση ράβδων που συγκρατούνται από γωνία συνδετήρα ή σύνδεσμο· 0 σε κυκλική διατομή.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_DRAWING, 154),
    result="bar_distance",
)
def hoop_bar_distance(
    hoop_layout: Choice, b: Num, h: Num, hoop_cover: Num, hoop_db: Num, db: Num,
    legs_b: Num | None = None, legs_h: Num | None = None, bars_b: Num | None = None, bars_h: Num | None = None,
) -> Num:  # fmt: skip
    return Drawing(hoop_layout, b, h, hoop_cover, hoop_db, legs_b, legs_h, db, bars_b, bars_h).gaps.largest


@formula(
    Text(
        "Effectiveness αn of a rectangular core, from the distances between its held bars, all round.",
        "Αποδοτικότητα αn ορθογωνικού πυρήνα, από τις αποστάσεις των συγκρατούμενων ράβδων σε όλη την περίμετρο.",
    ),
    CLAUSE,
    "source",
    Example({"b_0": 332, "h_0": 332, "bar_distances": [154] * 8}, 0.71312),
    result="alpha_n",
)
def hoop_alpha_n_bars(b_0: Num, h_0: Num, bar_distances: Series) -> Num:
    total, perimeter = fold(lambda so_far, gap: so_far + gap, 0, bar_distances), 2 * (b_0 + h_0)
    all_round = Text(
        "bar_distances add up to {total:.0f} mm, and the core's perimeter is {perimeter:.0f} mm. "
        "Give each distance once, on all four sides.",
        "Οι bar_distances έχουν άθροισμα {total:.0f} mm και η περίμετρος του πυρήνα είναι {perimeter:.0f} mm. "
        "Δώστε κάθε απόσταση μία φορά, και στις τέσσερις πλευρές.",
    )
    # The bars' centres lie a little inside the perimeter, and a distance left out would raise αn.
    require(
        (total > 0.6 * perimeter) & (total < 1.02 * perimeter), all_round, total=total, perimeter=perimeter
    )
    title = Text("The distances go all round", "Οι αποστάσεις καλύπτουν την περίμετρο")
    expect(total > 0.82 * perimeter, title, all_round, total=total, perimeter=perimeter)
    return effectiveness_in_plan(fold(lambda so_far, gap: so_far + gap**2, 0, bar_distances), b_0, h_0)


def effectiveness_in_height(hoop_layout: Choice, b_0: Num, h_0: Num, hoop_spacing: Num) -> Num:
    """αs. Each factor stops at 0, or two negative ones would make a positive product."""
    along_b, along_h = (np.maximum(0, 1 - hoop_spacing / (2 * side)) for side in (b_0, h_0))
    return along_b * where(hoop_layout == "spiral", 1, along_h)


@formula(
    Text("Effectiveness αs of hoops along the height.", "Αποδοτικότητα αs των συνδετήρων καθ' ύψος."),
    CLAUSE,
    "source",
    Example(WORKED_DRAWING, 0.72148),
    result="alpha_s",
)
def hoop_alpha_s(
    hoop_layout: Choice, b: Num, h: Num, hoop_cover: Num, hoop_db: Num, hoop_spacing: Num
) -> Num:
    require_hoops_apart(hoop_db, hoop_spacing)
    expect_spacing_in_mm(hoop_spacing)
    core = Drawing(hoop_layout, b, h, hoop_cover, hoop_db).checked_core()
    return effectiveness_in_height(hoop_layout, *core, hoop_spacing)
