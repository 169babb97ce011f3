"""The design sheet's data, and what every demand is worked out from."""

from dataclasses import dataclass

from kanepe_xl.catalog import Num, Option, Quantity, Text, otherwise, quantity
from kanepe_xl.methods.assessment.records import Factors
from kanepe_xl.methods.frp import jacket as frp_jacket
from kanepe_xl.methods.frp.hinge import hinge_length
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.frp.laps import FRICTION
from kanepe_xl.methods.frp.records import Wrap
from kanepe_xl.methods.strengthening.frp_design import Design, require_whole_sheet
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Table
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates import existing_hoops, existing_laps, fabrics
from kanepe_xl.templates.existing_column import ExistingColumn, Yield
from kanepe_xl.templates.frp_jacket import lines
from kanepe_xl.templates.labels import renamed, shown

ROTATION_METHOD = Quantity(
    "rotation_method",
    "",
    "",
    Text("Method that sizes the jacket for rotation", "Μέθοδος διαστασιολόγησης για τη στροφή"),
    options=(
        Option("ec8", Text("EN 1998-3", "EN 1998-3")),
        Option("hinge", Text("plastic hinge", "πλαστική άρθρωση")),
        Option("tastani", Text("Tastani", "Tastani")),
        Option("kanepe", Text("KAN.EPE §8.2.3", "ΚΑΝ.ΕΠΕ. §8.2.3")),
    ),
)
_HOOPS = {"hoop_db": 8, "hoop_spacing": 200, "hoop_legs": 2, "hoop_fyw": 253, "hoop_hooks": False}
_LAP = {"lap": 720}
# fmt: off
_FOR_DETAILS = renamed("gamma_rd", "gamma_rd_details", "γRd,d",
                       "Safety factor for laps and bar buckling", "Συντελεστής ασφαλείας για ματίσεις και λυγισμό")
_INCLINED = shown("alpha_a", "αa", "", "Effectiveness of inclined fibres", "Συντελεστής διεύθυνσης ινών", 4)
_SMEARED = renamed("t_ply", "smeared_ply", "t1′", "A ply, spread over the height", "Στρώση ανηγμένη σε όλο το ύψος")
# fmt: on


@dataclass(frozen=True, kw_only=True)
class Data(Design):
    member: ExistingColumn
    hoops: existing_hoops.ExistingHoops
    method: Num
    fabric_name: Num
    friction: Num
    yielding: Yield
    factors: Factors


def add(sheet: CalcSheet, table: Table) -> Data:
    sheet.heading(
        Text("Data: the existing column and the target", "Δεδομένα: υφιστάμενο υποστύλωμα και στόχος")
    )
    theta_d = sheet.input("theta_d", 0.035)
    method = sheet.input(
        ROTATION_METHOD,
        "ec8",
        remark=Text("the others are worked out for comparison", "οι υπόλοιπες υπολογίζονται για σύγκριση"),
    )
    c = existing.column_data(sheet)
    hoops = existing_hoops.hoop_data(sheet, c, _HOOPS)
    c = existing.lap_data(sheet, c, _LAP)
    gamma_shear = sheet.input("gamma_shear", 1)

    sheet.heading(Text("Data: the jacket", "Δεδομένα: μανδύας"))
    fabric = fabrics.picked(sheet, table)
    with_gap = Text("counts only with a gap", "μόνο για λωρίδες με κενά")
    wrap = Wrap(
        **{name: getattr(fabric, name) for name in ("fibre", "t_ply", "ef", "fu")},
        radius=sheet.input("radius", 30),
        eta_e=sheet.input("eta_e", frp_jacket.ETA_E, remark=lines.USUAL_ETA),
        strip_gap=sheet.input("strip_gap", 0),
        strip_width=sheet.input("strip_width", 100, remark=with_gap),
        k_gap=sheet.input("k_gap", frp_jacket.K_GAP, remark=with_gap),
        fibre_angle=sheet.input("fibre_angle", 0),
    )
    sheet.validate(require_whole_sheet, wrap, c.lap > 0)
    sheet.validate(frp_jacket.require_rounding_clears, c.d_1, c.db, hoops.hoop_db, wrap.radius)
    gamma_details = sheet.input(_FOR_DETAILS, frp_jacket.GAMMA_RD)
    friction = sheet.input("friction", FRICTION)

    with sheet.annex(*lines.THE_COLUMN):
        sheet.heading(Text("Yield", "Διαρροή"))
        yielding = existing.yield_steps(sheet, c)
        sheet.heading(Text("Hoops and steel", "Συνδετήρες και οπλισμός"))
        sheet.step(frp_jacket.BARS, c.bars)
        sheet.step("as_tot", c.as_tot)
        existing_hoops.ratio_step(sheet, c, hoops)
        hooked = "αn,h·αs,h" + Text(" with 135° hooks, else 0", " με άγκιστρα 135°, αλλιώς 0")
        of_hoops = Text("Effectiveness of the hoops", "Αποδοτικότητα των συνδετήρων")
        sheet.step(
            quantity("alpha").but(label=of_hoops),
            existing_hoops.effectiveness_steps(sheet, c, hoops),
            formula=hooked,
        )
        existing.axial_ratio_step(sheet, c)
        existing.unconfined_rotation_steps(sheet, c)
        factors = existing_laps.factors_of(c, gamma_shear)
        found = existing_laps.capacity_of(sheet, c, hoops, factors, yielding)

    sheet.heading(lines.EFFECTIVENESS)
    lines.section_steps(sheet, c.b, c.h, wrap.radius, c.as_tot)
    sheet.step("alpha_s", frp_jacket.alpha_frp_strips.of(c, wrap, as_tot=c.as_tot, k_gap=wrap.k_gap))
    sheet.step(_INCLINED, frp_jacket.angle_effectiveness(wrap.fibre_angle), clause=chapter("(6.13)"))
    alpha_f = sheet.derived("alpha_f", wrap.effectiveness(c.b, c.h, c.as_tot))
    sheet.step(_SMEARED, wrap.ply, clause="")
    lines.effective_strength_step(sheet, wrap.eta_e, wrap.fu)
    data = Data(
        member=c, hoops=hoops, found=found, alpha_f=alpha_f, theta_d=theta_d, gamma_rd=c.gamma_rd,
        wrap=lines.usable_strength_steps(sheet, wrap), clear_height=otherwise(c.height, 2 * c.ls),
        gamma_details=gamma_details, method=method, fabric_name=fabric.name, yielding=yielding, factors=factors,
        friction=friction,
    )  # fmt: skip
    sheet.step("l_pl", hinge_length.of(c))
    sheet.hidden_step(quantity("jacket_height").but(name="jacket_height_used"), data.jacket_height)
    return data
