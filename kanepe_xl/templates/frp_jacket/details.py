"""The design sheet's other demands: laps, shear and bar buckling."""

from dataclasses import replace

from kanepe_xl.catalog import Num, Text
from kanepe_xl.methods.frp import laps as frp_laps
from kanepe_xl.methods.frp import shear as frp_shear
from kanepe_xl.methods.frp.buckling import SPARSE_HOOPS
from kanepe_xl.methods.frp.design import LappedEnd
from kanepe_xl.methods.frp.inverse import Sized, in_layers
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.member import shear
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates import existing_hoops
from kanepe_xl.templates.frp_jacket import lines
from kanepe_xl.templates.frp_jacket.data import Data
from kanepe_xl.templates.labels import renamed, shown

# fmt: off
_LAP_MIN = renamed("lap_min", "lap_min_jacket", "ℓs,min,f",
                   "Lap that yields, in the jacket", "Μάτιση για διαρροή, με μανδύα")
_STRESS = renamed("fy", "fy_lap", "fy,s", "Stress that the lap develops", "Τάση που αναπτύσσει η μάτιση")
_PHI_Y = renamed("phi_y", "phi_y_lap", "φy,s", "Yield curvature at the lap", "Καμπυλότητα διαρροής στη μάτιση")
_M_Y = renamed("m_y", "m_y_lap", "My,s", "Yield moment at the lap", "Ροπή διαρροής στη μάτιση")
_THETA_Y = renamed("theta_y", "theta_y_lap", "θy,s", "Yield rotation at the lap", "Στροφή διαρροής στη μάτιση")
_PLASTIC = renamed("theta_um_pl", "theta_um_pl_long_lap", "θpl,s",
                   "Plastic part, were the lap long", "Πλαστικό τμήμα, για επαρκή μάτιση")
_SPARSE = shown("sparse_hoops", "kb", "", "Hoops are sparse past this sh/db",
                "Αραιοί συνδετήρες πάνω από αυτό το sh/db", 1).but(low=1, high=50)
# fmt: on
_AS_LAPPED = Text("as {x}, with 2·As2 and fy,s", "όπως η {x}, με 2·As2 και fy,s")
_LEAST = Text("the least with ", "το ελάχιστο με ") + "ℓs/ℓsu,min ≥ (θd − θy,s/γRd)/θpl,s"


def laps(sheet: CalcSheet, data: Data, jacket_height: Num) -> tuple[Sized, Sized, LappedEnd]:
    """Returns the jackets for bond and for rotation, and the end: values only where there is a lap."""
    c, bars, end = data.member, frp_laps.lapped_bars(data.member), data.lapped_end(jacket_height)
    sheet.heading(Text("Laps: bond", "Ματίσεις: συνάφεια"))
    friction = sheet.input("friction", frp_laps.FRICTION)
    lap_min = sheet.derived("lap_min", frp_laps.lap_min.of(c))
    with sheet.only_if(data.lapped):
        sheet.step("bar_cover", bars.bar_cover)
        sheet.step("bar_spacing", bars.bar_spacing)
        lines.lap_steps(sheet, bars, data.wrap.ef, data.wrap.ffe)
        bond = lines.sized(sheet, "lap", data.for_bond(lap_min, friction))
        sheet.heading(Text("Laps: rotation of the lapped end", "Ματίσεις: στροφή του άκρου με μάτιση"))
        with sheet.checks_about(Text("at the lap", "στη μάτιση")):
            sheet.step(_LAP_MIN, end.lap_min)
            sheet.step(_STRESS, frp_laps.lapped_stress(c.fy, c.lap, end.lap_min), clause=frp_laps.EFFECT)
            sheet.step(_PHI_Y, frp_laps.phi_y_lap.of(c, end), formula=_AS_LAPPED.format(x="φy"))
            sheet.step(_M_Y, end.m_y, formula=_AS_LAPPED.format(x="My"))
            sheet.step(_THETA_Y, end.theta_y)
            sheet.step(_PLASTIC, end.theta_pl, formula=_AS_LAPPED.format(x="θum,pl"))
        return bond, lines.sized(sheet, "lap_rotation", data.for_lapped_end(end), formula=_LEAST), end


def shear_steps(sheet: CalcSheet, data: Data, end: LappedEnd) -> tuple[Sized, dict[str, Num]]:
    """Also returns the arguments of ``v_r_frp`` that the column and the wrap do not hold."""
    sheet.heading(Text("Shear", "Διάτμηση"))
    m_y, theta_y = data.yield_for_shear(data.yielding.m_y, end)
    named = {
        "fibre_angle": data.wrap.fibre_angle,
        "k_shear": sheet.input("k_shear", frp_shear.K_SHEAR),
        "gamma_fd": sheet.input("gamma_fd", frp_shear.GAMMA_FD),
        "gamma_shear": sheet.input("gamma_shear", 1),
        "rho_s": data.rho_s,
        "fyw": data.hoops.hoop_fyw,
        "mu_pl": shear.plastic_ductility(data.theta_d, theta_y),
    }
    found = replace(data.yielding, m_y=m_y, theta_y=theta_y)
    bare = existing_hoops.shear_steps(
        sheet, data.member, data.hoops, found, data.rho_s, data.theta_d, 1, named["gamma_shear"]
    )
    v_ed = sheet.derived(frp_shear.V_ED, bare.v_y)
    thickness = frp_shear.frp_thickness_shear.of(data.member, data.wrap, v_ed=v_ed, **named)
    return lines.sized(sheet, "shear", in_layers(thickness, data.wrap.ply)), named


def buckling(sheet: CalcSheet, data: Data) -> Sized:
    sheet.heading(Text("Bar buckling", "Λυγισμός ράβδων"))
    sized = data.against_buckling(sheet.input(_SPARSE, SPARSE_HOOPS))
    return lines.sized(sheet, "buckling", sized, clause=chapter("(6.39)"))
