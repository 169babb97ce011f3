"""The steel and the fabric that one column's design uses. They are net: no laps, welds or waste."""

import numpy as np

from kanepe_xl.catalog import Num, Quantity, Text, otherwise, where
from kanepe_xl.sheets.sheet import CalcSheet

_KG_A_MM3 = 7850e-9

INPUTS = {
    about.name: about
    for about in (
        Quantity("wrapped_height", "Hw", "m", Text("Wrapped height", "Ύψος περίσφιγξης"), 0.1, 100, digits=2),
        Quantity(
            "angle_thickness", "tL", "mm", Text("Thickness of an angle", "Πάχος γωνιακού"), 2, 40, digits=1
        ),
    )
}
DEFAULTS = {"wrapped_height": None, "angle_thickness": 5}
AMOUNTS = {
    about.name: about
    for about in (
        Quantity("straps_kg", "", "kg", Text("Steel cage: straps", "Κλωβός: ελάσματα"), digits=1),
        Quantity("angles_kg", "", "kg", Text("Steel cage: angles", "Κλωβός: γωνιακά"), digits=1),
        Quantity("carbon_m2", "", "m²", Text("Carbon fabric", "Ύφασμα άνθρακα"), digits=1),
        Quantity("glass_m2", "", "m²", Text("Glass fabric", "Ύφασμα γυαλιού"), digits=1),
    )
}


def needs_work(designed: CalcSheet) -> Num:
    return designed.cells["omega_wd"].ref > 0


def cage_is_built(designed: CalcSheet) -> Num:
    """A cage whose straps leave no gap is not one to order steel for."""
    cells = designed.cells
    return needs_work(designed) & (cells["strap_spacing_to_build"].ref > cells["strap_width"].ref)


def amounts(designed: CalcSheet, wrapped_height: Num, angle_thickness: Num) -> dict[str, Num]:
    """By the names of ``AMOUNTS``. The height is the clear one, or 2·ls, unless less is wrapped."""
    of = {name: cell.ref for name, cell in designed.cells.items()}
    wrapped = otherwise(wrapped_height, otherwise(of["height"], 2 * of["ls"]))
    height = 1000 * np.minimum(wrapped, otherwise(of["height"], wrapped))
    perimeter = 2 * (of["b"] + of["h"])
    # The margin keeps 2.7 m at 90 mm to 30 spaces, whichever way the last bit falls.
    levels = np.ceil(height / of["strap_spacing_to_build"] - 1e-9) + 1
    straps = levels * perimeter * of["strap_width"] * of["strap_thickness"]
    angles = 4 * np.maximum(0, of["b_p"] + of["h_p"] - angle_thickness) * angle_thickness * height
    return {
        "straps_kg": where(cage_is_built(designed), straps * _KG_A_MM3, 0),
        "angles_kg": where(cage_is_built(designed), angles * _KG_A_MM3, 0),
        "carbon_m2": of["carbon_layers"] * perimeter * height / 1e6,
        "glass_m2": of["glass_layers"] * perimeter * height / 1e6,
    }
