"""What the confinement sheet is given."""

from dataclasses import dataclass, fields, replace

from kanepe_xl.catalog import Num, Quantity, Text, otherwise, quantity
from kanepe_xl.methods import materials
from kanepe_xl.methods.assessment.data import span_b
from kanepe_xl.methods.assessment.records import Factors
from kanepe_xl.methods.confinement.sizing import Cage
from kanepe_xl.methods.design.jackets import Materials
from kanepe_xl.methods.frp.records import Fabric
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates import existing_hoops, existing_laps
from kanepe_xl.templates.labels import renamed

TECHNIQUES = {
    "steel": Text("Steel cage", "Μεταλλικός κλωβός"),
    "carbon": Text("Carbon FRP", "ΙΟΠ ανθρακονημάτων"),
    "glass": Text("Glass FRP", "ΙΟΠ υαλονημάτων"),
}
FIBRES = ("carbon", "glass")

# What the strengthening is made of, with the values of the worked example.
# fmt: off
STRENGTHENING: dict[Quantity, float] = {
    quantity("b_p"): 50,
    quantity("h_p"): 50,
    quantity("strap_width"): 25,
    quantity("strap_thickness"): 4,
    renamed("fyk", "strap_fyk", "fywk", "Yield stress of the straps, characteristic",
            "Χαρακτηριστική τάση διαρροής ελασμάτων"): 235,
    renamed("fu", "carbon_fu", "fu,C", "Carbon: strength of the fibres", "Ανθρακοΰφασμα: αντοχή ινών"): 3800,
    renamed("t_ply", "carbon_t_ply", "t1,C", "Carbon: fibre thickness of a ply", "Ανθρακοΰφασμα: πάχος ινών στρώσης"): 0.17,
    renamed("ef", "carbon_ef", "Ef,C", "Carbon: modulus of the fibres", "Ανθρακοΰφασμα: μέτρο ελαστικότητας ινών"): 230_000,
    renamed("fu", "glass_fu", "fu,G", "Glass: strength of the fibres", "Υαλοΰφασμα: αντοχή ινών"): 4000,
    renamed("t_ply", "glass_t_ply", "t1,G", "Glass: fibre thickness of a ply", "Υαλοΰφασμα: πάχος ινών στρώσης"): 0.17,
    renamed("ef", "glass_ef", "Ef,G", "Glass: modulus of the fibres", "Υαλοΰφασμα: μέτρο ελαστικότητας ινών"): 70_000,
    quantity("gamma_c"): materials.GAMMA_C,
    quantity("gamma_s"): materials.GAMMA_S,
    quantity("gamma_m"): materials.GAMMA_M,
}
_COLUMN = Text("Data: the existing column and the target", "Δεδομένα: υφιστάμενο υποστύλωμα και στόχος")
# fmt: on
_AS_ALONG_H = Text("if empty, as along h", "αν είναι κενό, όπως κατά h")


@dataclass(frozen=True)
class Data:
    theta_d: Num
    column: existing.ExistingColumn
    hoops: existing_hoops.ExistingHoops
    factors: Factors
    materials: Materials


def cage_of(given: dict[str, Num]) -> Cage:
    return Cage(**{field.name: given[field.name] for field in fields(Cage)})


def add(sheet: CalcSheet) -> Data:
    sheet.heading(_COLUMN)
    theta_d = sheet.input("theta_d", 0.04)
    column = existing.lap_data(sheet, existing.column_data(sheet, side_bars=True))
    across = (sheet.input(name, None, optional=True, remark=_AS_ALONG_H) for name in ("height_b", "ls_b"))
    column = replace(column, ls_b=span_b(column.ls, *across))
    factors = existing_laps.factors_of(column, sheet.input("gamma_shear", 1))

    hoops = existing_hoops.hoop_data(sheet, column)
    legs_b = sheet.input("hoop_legs_b", None, optional=True, remark=Text("if empty, 2", "αν είναι κενό, 2"))
    hoops = replace(hoops, hoop_legs_b=otherwise(legs_b, hoops.hoop_legs_b))

    sheet.heading(Text("Data: the strengthening", "Δεδομένα: υλικά ενίσχυσης"))
    given = {about.name: sheet.input(about, value) for about, value in STRENGTHENING.items()}
    fabrics = tuple(
        Fabric(fibre=fibre, **{key: given[f"{fibre}_{key}"] for key in ("t_ply", "ef", "fu")})
        for fibre in FIBRES
    )
    gammas = {name: given[name] for name in ("gamma_c", "gamma_s", "gamma_m")}
    return Data(theta_d, column, hoops, factors, Materials(cage=cage_of(given), fabrics=fabrics, **gammas))
