"""The inputs and the columns of the take-off, beside each column's design."""

from kanepe_xl.catalog import Num, Quantity, Text, where
from kanepe_xl.methods.confinement import takeoff
from kanepe_xl.methods.design.jackets import spacing_of
from kanepe_xl.methods.member.records import Section
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.confinement.data import FIBRES, cage_of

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
        Quantity("carbon_m2", "", "m²", Text("Carbon fabric", "Ανθρακοΰφασμα"), digits=1),
        Quantity("glass_m2", "", "m²", Text("Glass fabric", "Υαλοΰφασμα"), digits=1),
    )
}


def amounts(
    designed: CalcSheet, offered: dict[str, Num], wrapped_height: Num, angle_thickness: Num
) -> dict[str, Num]:
    """Of one column, by the names of ``AMOUNTS``. ``offered`` is each technique's burden, or 0 for no jacket."""
    of = {name: cell.ref for name, cell in designed.cells.items()}
    section = Section(**{name: of[name] for name in ("b", "h", "d_1", "bars_b", "bars_h", "db")})
    cage, height = cage_of(of), takeoff.jacket_height(wrapped_height, of["height"], of["ls"])
    steel = {
        "straps_kg": takeoff.straps_kg(section, cage, spacing_of(offered["steel"]), height),
        "angles_kg": takeoff.angles_kg(cage, angle_thickness, height),
    }
    fabric = {f"{fibre}_m2": takeoff.fabric_m2(section, offered[fibre], height) for fibre in FIBRES}
    return {name: where(offered["steel"] > 0, kg, 0) for name, kg in steel.items()} | fabric
