"""How far up a column its jacket goes, and what it uses. Quantities are net: no laps, anchorages, welds or waste."""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Quantity, Text, otherwise, where
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.assessment.records import Column
from kanepe_xl.methods.confinement import takeoff
from kanepe_xl.methods.frp.hinge import hinge_length
from kanepe_xl.methods.frp.laps import jacket_height
from kanepe_xl.methods.materials import bar_area
from kanepe_xl.methods.member.existing import existing_core
from kanepe_xl.methods.strengthening import concrete
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS, Jacket, Means

QUANTITIES = {
    name: Quantity(name, "", unit, Text(en, el), digits=digits)
    for name, unit, digits, en, el in (
        ("straps_kg", "kg", 1, "Steel cage: straps", "Κλωβός: ελάσματα"),
        ("angles_kg", "kg", 1, "Steel cage: angles", "Κλωβός: γωνιακά"),
        ("carbon_m2", "m²", 1, "Carbon fabric", "Ανθρακοΰφασμα"),
        ("glass_m2", "m²", 1, "Glass fabric", "Υαλοΰφασμα"),
        ("concrete_m3", "m³", 2, "Concrete jacket: concrete", "Μανδύας: σκυρόδεμα"),
        ("rebar_kg", "kg", 1, "Concrete jacket: bars and hoops", "Μανδύας: οπλισμοί"),
    )
}


class Extent(NamedTuple):
    """``height`` is in m: the clear height where ``is_whole``, and else that at each end."""

    is_whole: Flag
    height: Num


def extent(column: Column, technique: Choice, needs_whole_height: Flag) -> Extent:
    """``needs_whole_height`` is that of ``check.Fit``, in any load case."""
    member = column.member
    hinges = (hinge_length.body(m.h, m.largest_diameter, m.fc, m.fy, m.ls) for m in (member, member.turned()))
    at_each_end = jacket_height(np.maximum(*hinges), member.lap)
    is_whole = needs_whole_height | (technique == "concrete") | (2 * at_each_end >= column.clear_height)
    return Extent(is_whole, where(is_whole, column.clear_height, at_each_end))


def quantities(column: Column, jacket: Jacket, means: Means, over: Extent) -> dict[str, Num]:
    """By the names of ``QUANTITIES``; 0 for the techniques that are not chosen, or have no amount."""
    member, height, parts = column.member, 1000 * over.height, where(over.is_whole, 1, 2)
    amount = {key: otherwise(getattr(jacket, about.name), 0) for key, about in AMOUNT_FIELDS.items()}
    spacing, hoop_spacing = np.maximum(1, amount["steel"]), np.maximum(1, amount["concrete"])
    new = concrete.jacketed(column, means.concrete, hoop_spacing)
    outer, hoop_db = new.member, new.hoops.hoop_db
    hoop = 2 * sum(existing_core(side, outer.d_1, outer.db, hoop_db) for side in (outer.b, outer.h))
    hoops = takeoff.levels(hoop_spacing, height) * hoop * bar_area.body(hoop_db)
    used = {
        "straps_kg": ("steel", takeoff.straps_kg(member, means.cage, spacing, height)),
        "angles_kg": ("steel", takeoff.angles_kg(means.cage, means.angle_thickness, height)),
        "carbon_m2": ("carbon", takeoff.fabric_m2(member, amount["carbon"], height)),
        "glass_m2": ("glass", takeoff.fabric_m2(member, amount["glass"], height)),
        "concrete_m3": ("concrete", (outer.b * outer.h - member.b * member.h) * height / 1e9),
        "rebar_kg": ("concrete", (bar_area.body(outer.db, outer.bars) * height + hoops) * takeoff.KG_A_MM3),
    }
    return {
        name: where((jacket.technique == key) & (amount[key] > 0), parts * value, 0)
        for name, (key, value) in used.items()
    }
