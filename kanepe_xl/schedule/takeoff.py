"""The inputs and the columns of the take-off, beside each column's design."""

from kanepe_xl.catalog import Num, Quantity, Text, where
from kanepe_xl.methods.confinement import routes, takeoff
from kanepe_xl.methods.member.records import Section
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.confinement.data import cage_of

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
    return routes.needs_confinement(designed.cells["omega_wd"].ref)


def cage_is_built(designed: CalcSheet) -> Num:
    of = {name: cell.ref for name, cell in designed.cells.items()}
    return needs_work(designed) & cage_of(of).leaves_gap(of["strap_spacing_to_build"])


def amounts(designed: CalcSheet, wrapped_height: Num, angle_thickness: Num) -> dict[str, Num]:
    """By the names of ``AMOUNTS``."""
    of = {name: cell.ref for name, cell in designed.cells.items()}
    section = Section(**{name: of[name] for name in ("b", "h", "d_1", "bars_b", "bars_h", "db")})
    cage, built = cage_of(of), cage_is_built(designed)
    height = takeoff.jacket_height(wrapped_height, of["height"], of["ls"])
    return {
        "straps_kg": where(built, takeoff.straps_kg(section, cage, of["strap_spacing_to_build"], height), 0),
        "angles_kg": where(built, takeoff.angles_kg(cage, angle_thickness, height), 0),
    } | {
        f"{fibre}_m2": takeoff.fabric_m2(section, of[f"{fibre}_layers"], height)
        for fibre in ("carbon", "glass")
    }
