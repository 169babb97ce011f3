"""The design sheet's data, and what every demand is worked out from."""

from dataclasses import dataclass

from kanepe_xl.catalog import Num, Option, Quantity, Text, given, quantity, require_between, where
from kanepe_xl.methods.frp import fib
from kanepe_xl.methods.frp import jacket as frp_jacket
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Table
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates import existing_hoops, fabrics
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


@dataclass(frozen=True)
class Data:
    """``ply`` is a ply's thickness spread over the height, and ``ffe`` is ηe·fu."""

    theta_d: Num
    method: Num
    column: ExistingColumn
    hoops: existing_hoops.ExistingHoops
    lap: Num
    fabric: fabrics.Fabric
    radius: Num
    strip_width: Num
    strip_gap: Num
    fibre_angle: Num
    gamma_details: Num
    yielding: Yield
    bars: Num
    rho_s: Num
    alpha: Num
    alpha_f: Num
    ply: Num
    ffe: Num

    @property
    def member(self) -> tuple[Num, ...]:
        """The arguments of ``theta_y``."""
        c = self.column
        return c.b, c.h, c.d_1, c.as_1, c.as_2, c.as_v, c.db, c.fc, c.fy, c.axial, c.ls, c.ec

    @property
    def wrapped(self) -> fib.Wrapped:
        c = self.column
        return fib.Wrapped(c.b, c.h, self.alpha_f, c.fc, c.ec, self.fabric.ef, self.ffe)

    @property
    def detailing(self) -> dict[str, Num]:
        """The optional arguments of θum and of its plastic part."""
        hoops = {"alpha": self.alpha, "rho_s": self.rho_s, "fyw": self.hoops.hoop_fyw}
        return hoops | {"pre_1985": self.column.pre_1985, "gamma_rd": self.column.gamma_rd}


def _require_whole_sheet_over_a_lap(lap: Num, strip_gap: Num, fibre_angle: Num) -> None:
    why = Text(
        "The relations for laps hold for a continuous sheet with its fibres along the hoops.",
        "Οι σχέσεις των ματίσεων ισχύουν για συνεχές ύφασμα με ίνες κάθετες στον άξονα.",
    )
    for name, value in (("strip_gap", strip_gap), ("fibre_angle", fibre_angle)):
        require_between(name, value, 0, where(given(lap), 0, quantity(name).high), why)


def add(sheet: CalcSheet, table: Table) -> Data:
    sheet.heading(
        Text("Data: the existing column and the target", "Δεδομένα: υφιστάμενο υποστύλωμα και στόχος")
    )
    theta_d = sheet.input("theta_d", 0.035)
    method = sheet.input(
        ROTATION_METHOD, "ec8", remark=Text("all four are shown", "εμφανίζονται και οι τέσσερις")
    )
    c = existing.column_data(sheet)
    hoops = existing_hoops.hoop_data(sheet, c, _HOOPS)
    straight = Text(
        "of straight ribbed bars at an end; empty if there is none",
        "ευθύγραμμων ράβδων με νευρώσεις στο άκρο· κενό αν δεν υπάρχει",
    )
    lap = sheet.input("lap", 480, optional=True, remark=straight)

    sheet.heading(Text("Data: the jacket", "Δεδομένα: μανδύας"))
    fabric = fabrics.picked(sheet, table)
    radius = sheet.input("radius", 30)
    eta_e = sheet.input("eta_e", 0.85, remark=lines.USUAL_ETA)
    strip_gap = sheet.input("strip_gap", 0)
    with_gap = Text("counts only with a gap", "μετρά μόνο όταν υπάρχει απόσταση")
    strip_width = sheet.input("strip_width", 100, remark=with_gap)
    k_gap = sheet.input("k_gap", frp_jacket.K_GAP, remark=with_gap)
    fibre_angle = sheet.input("fibre_angle", 0)
    sheet.validate(_require_whole_sheet_over_a_lap, lap, strip_gap, fibre_angle)
    for_details = renamed(
        "gamma_rd",
        "gamma_rd_details",
        "γRd,d",
        "Safety factor for laps and bar buckling",
        "Συντελεστής ασφαλείας για ματίσεις και λυγισμό",
    )
    gamma_details = sheet.input(for_details, frp_jacket.GAMMA_RD)

    sheet.heading(Text("The existing column", "Υφιστάμενο υποστύλωμα"))
    yielding = existing.yield_steps(sheet, c)
    bars = sheet.step(frp_jacket.BARS, 2 * (c.bars_b + c.bars_h - 2))
    as_tot = sheet.step("as_tot", c.as_1 + c.as_2 + c.as_v)
    rho_s = existing_hoops.ratio_step(sheet, c, hoops)
    of_hoops = quantity("alpha").but(label=Text("Effectiveness of the hoops", "Αποδοτικότητα των συνδετήρων"))
    alpha = sheet.step(of_hoops, existing_hoops.effectiveness_steps(sheet, c, hoops))

    sheet.heading(lines.EFFECTIVENESS)
    lines.section_steps(sheet, c.b, c.h, radius, as_tot)
    sheet.step("alpha_s", frp_jacket.alpha_frp_strips(c.b, c.h, radius, strip_gap, as_tot, k_gap))
    inclined = shown(
        "alpha_a", "αa", "", "Effectiveness of inclined fibres", "Συντελεστής διεύθυνσης ινών", 4
    )
    sheet.step(inclined, frp_jacket.angle_effectiveness(fibre_angle), clause=chapter("(6.13)"))
    whole = frp_jacket.alpha_frp(c.b, c.h, radius, as_tot, strip_gap, fibre_angle, k_gap)
    alpha_f = sheet.step("alpha_f", whole, main=True)
    smeared = renamed(
        "t_ply", "smeared_ply", "t1′", "A ply, spread over the height", "Στρώση ανηγμένη σε όλο το ύψος"
    )
    ply = sheet.step(smeared, frp_jacket.smeared_ply(fabric.t_ply, strip_width, strip_gap), clause="")
    ffe = lines.effective_strength_step(sheet, eta_e, fabric.fu)
    return Data(
        theta_d, method, c, hoops, lap, fabric, radius, strip_width, strip_gap, fibre_angle, gamma_details,
        yielding, bars, rho_s, alpha, alpha_f, ply, ffe,
    )  # fmt: skip
