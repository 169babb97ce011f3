"""What a jacket of each technique is made of, and the factors of its model."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

from kanepe_xl.catalog import Quantity, Text, quantity
from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.confinement.sizing import Cage
from kanepe_xl.methods.frp import buckling, laps
from kanepe_xl.methods.frp import jacket as frp_jacket
from kanepe_xl.methods.frp import shear as frp_shear
from kanepe_xl.methods.frp.records import Wrap
from kanepe_xl.methods.materials import GAMMA_M
from kanepe_xl.methods.strengthening import fabrics

K_STRAPS = 0.5
FIBRES = ("carbon", "glass")


@dataclass(frozen=True, kw_only=True)
class Concrete:
    concrete_thickness: Num
    concrete_fck: Num
    concrete_fyk: Num
    concrete_db: Num
    concrete_d_1: Num
    concrete_hoop_db: Num
    concrete_k_rotation: Num
    concrete_k_shear: Num
    concrete_k_stiffness: Num


@dataclass(frozen=True, kw_only=True)
class Means:
    cage: Cage
    carbon: Wrap
    glass: Wrap
    concrete: Concrete
    angle_thickness: Num
    gamma_m: Num
    k_straps: Num
    k_shear: Num
    gamma_fd: Num
    friction: Num
    gamma_details: Num
    sparse_hoops: Num


class Jacket(NamedTuple):
    """A technique, and an amount for each; one that is not given is None or NaN."""

    technique: Any  # A choice; where it is no cell, also a key.
    strap_spacing: Num | None = None
    carbon_layers: Num | None = None
    glass_layers: Num | None = None
    concrete_hoop_spacing: Num | None = None


def _as(base: str, name: str, symbol: str, en: str, el: str, **more: Any) -> Quantity:
    return quantity(base).but(name=name, symbol=symbol, label=Text(en, el), **more)


def _share(name: str, symbol: str, en: str, el: str) -> Quantity:
    return _as("k_straps", name, symbol, en, el)


# fmt: off
_WRAPS = [
    _as(base, f"{fibre}_{base}", f"{quantity(base).symbol},{fibre[0].upper()}", f"{in_en}: {en}", f"{in_el}: {el}")
    for fibre, in_en, in_el in (("carbon", "Carbon", "Ανθρακοΰφασμα"), ("glass", "Glass", "Υαλοΰφασμα"))
    for base, en, el in (("t_ply", "fibre thickness of a ply", "πάχος ινών στρώσης"),
                         ("ef", "modulus of the fibres", "μέτρο ελαστικότητας ινών"),
                         ("fu", "strength of the fibres", "αντοχή ινών"))
]
# None is the value in the table of fabrics.
_DEFAULTS: dict[Quantity, float | None] = {
    _as("b_p", "b_p", "bp", "Angle's leg along b", "Σκέλος γωνιακού κατά b"): 50,
    _as("h_p", "h_p", "hp", "Angle's leg along h", "Σκέλος γωνιακού κατά h"): 50,
    _as("strap_thickness", "angle_thickness", "tL", "Thickness of an angle", "Πάχος γωνιακού", low=2, high=40): 5,
    quantity("strap_width"): 25,
    quantity("strap_thickness"): 4,
    _as("fyk", "strap_fyk", "fywk", "Yield stress of the straps, characteristic",
        "Χαρακτηριστική τάση διαρροής ελασμάτων"): 235,
    quantity("radius"): 30,
    **dict.fromkeys(_WRAPS),
    _as("d_1", "concrete_thickness", "tj", "Concrete jacket: thickness", "Μανδύας: πάχος", low=40, high=500): 75,
    _as("fck", "concrete_fck", "fck,j", "Concrete jacket: fck", "Μανδύας: fck σκυροδέματος", low=12, high=43): 25,
    _as("fyk", "concrete_fyk", "fyk,j", "Concrete jacket: fyk", "Μανδύας: fyk οπλισμών", low=200, high=700): 500,
    _as("db", "concrete_db", "db,j", "Concrete jacket: bars", "Μανδύας: διαμήκεις ράβδοι", low=8, high=40): 18,
    _as("d_1", "concrete_d_1", "d1,j", "Concrete jacket: face to the bars' centre",
        "Μανδύας: κέντρο ράβδων από την παρειά", low=15, high=200): 45,
    _as("hoop_db", "concrete_hoop_db", "dbw,j", "Concrete jacket: hoops", "Μανδύας: συνδετήρες", low=6, high=16): 10,
    quantity("gamma_m"): GAMMA_M,
    quantity("k_straps"): K_STRAPS,
    quantity("k_shear"): frp_shear.K_SHEAR,
    quantity("gamma_fd"): frp_shear.GAMMA_FD,
    quantity("friction"): laps.FRICTION,
    _as("gamma_rd", "gamma_details", "γRd,f", "Safety factor for bond and bar buckling",
        "Συντελεστής ασφαλείας για συνάφεια και λυγισμό"): frp_jacket.GAMMA_RD,
    _as("gamma_rd", "sparse_hoops", "kb", "Hoops are sparse past this sh/db",
        "Αραιοί συνδετήρες πάνω από αυτό το sh/db", high=50, digits=1): buckling.SPARSE_HOOPS,
    _share("concrete_k_rotation", "kθu", "Concrete jacket: factor on θu", "Μανδύας: συντελεστής μονολιθικότητας της θu"): 0.8,
    _share("concrete_k_shear", "kV", "Concrete jacket: factor on VR", "Μανδύας: συντελεστής μονολιθικότητας της VR"): 0.9,
    _share("concrete_k_stiffness", "kK", "Concrete jacket: factor on the stiffness",
           "Μανδύας: συντελεστής μονολιθικότητας της δυσκαμψίας"): 0.8,
}
AMOUNT_FIELDS = {
    "steel": _as("strap_spacing", "strap_spacing", "s", "Straps at", "Ελάσματα ανά", low=10, high=5000, digits=0),
    "carbon": _as("frp_layers", "carbon_layers", "kC", "Layers of carbon", "Στρώσεις ανθρακοϋφάσματος", low=1, high=10),
    "glass": _as("frp_layers", "glass_layers", "kG", "Layers of glass", "Στρώσεις υαλοϋφάσματος", low=1, high=10),
    "concrete": _as("hoop_spacing", "concrete_hoop_spacing", "sj", "Concrete jacket: hoops at",
                    "Μανδύας: συνδετήρες ανά", low=50, high=100),
}
# fmt: on
MEANS_FIELDS = {about.name: about for about in _DEFAULTS}
MEANS_DEFAULTS = {about.name: value for about, value in _DEFAULTS.items()}


def means_from(values: Mapping[str, Any]) -> Means:
    """``fabrics``, ``carbon_fabric`` and ``glass_fabric`` name what the wraps' fields are taken from, unless given."""
    filled: dict[str, Any] = {
        name: default if values.get(name) is None else values[name]
        for name, default in MEANS_DEFAULTS.items()
    }

    def wrap(fibre: str) -> Wrap:
        own = {key: filled[f"{fibre}_{key}"] for key in fabrics.PROPERTIES[1:]}
        if any(value is None for value in own.values()):
            table = fabrics.table_from(values.get("fabrics"))
            listed = fabrics.fabric_of(table, fibre, values.get(f"{fibre}_fabric"))
            own = {key: getattr(listed, key) if value is None else value for key, value in own.items()}
        return Wrap(fibre=fibre, radius=filled["radius"], **own)

    def of(record: Any) -> dict[str, Num]:
        return {field.name: filled[field.name] for field in fields(record) if field.name in filled}

    return Means(
        cage=Cage(**of(Cage)),
        carbon=wrap("carbon"),
        glass=wrap("glass"),
        concrete=Concrete(**of(Concrete)),
        **of(Means),
    )
