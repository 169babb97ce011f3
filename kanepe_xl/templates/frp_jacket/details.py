"""The design sheet's other demands: laps, shear and bar buckling."""

from dataclasses import replace
from typing import Any, NamedTuple

from kanepe_xl.catalog import Num, Option, Quantity, Text, quantity, where
from kanepe_xl.methods.assessment.ends import plain_bars_factor
from kanepe_xl.methods.frp import laps as frp_laps
from kanepe_xl.methods.frp import shear as frp_shear
from kanepe_xl.methods.frp.buckling import SPARSE_HOOPS
from kanepe_xl.methods.frp.inverse import Sized, in_layers
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.member.shear_limits import v_r_max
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
_BY_HOOPS = renamed("lap_u_min", "lap_u_min_hoops", "ℓsu,min,h",
                    "Lap for the whole plastic part, with the hoops", "Μάτιση για πλήρη πλαστική στροφή, με τους συνδετήρες")
_PLAIN = renamed("theta_um", "theta_um_plain_lap", "θum,0,s",
                 "At a lap of plain bars, without a jacket", "Στη μάτιση λείων ράβδων, χωρίς μανδύα")
_END = Quantity("end_in_shear", "", "", Text("End that governs", "Κρίσιμο άκρο"), options=(
    Option("whole", Text("no lap", "χωρίς μάτιση")), Option("lapped", Text("lapped", "με μάτιση"))))
_CRUSHING = renamed("v_r_max", "v_r_max", "VR,max,d", "Diagonal crushing at θd", "Αντοχή σε λοξή θλίψη στη θd")
_SPARSE = shown("sparse_hoops", "kb", "", "Hoops are sparse past this sh/db",
                "Αραιοί συνδετήρες πάνω από αυτό το sh/db", 1).but(low=1, high=50)
# fmt: on
_AS_LAPPED = Text("as {x}, with 2·As2 and fy,s", "όπως η {x}, με 2·As2 και fy,s")
_LEAST = Text("the least with θum,s ≥ θd", "το ελάχιστο με θum,s ≥ θd")


class Shear(NamedTuple):
    """``named`` are the arguments of ``v_r_frp`` beside the column. ``crushing`` is a force and its limit."""

    v_ed: Num
    named: dict[str, Num]
    crushing: tuple[Num, Num]


def lapped_end(sheet: CalcSheet, data: Data) -> Num:
    """Returns ℓs,min without the jacket."""
    c, end = data.member, data.lapped_end
    sheet.heading(
        Text("The two ends: without a lap, and with one", "Τα δύο άκρα: χωρίς μάτιση και με μάτιση")
    )
    sheet.step(lines.BARE_THETA_UM, data.theta_um)
    lap_min = sheet.derived("lap_min", frp_laps.lap_min.of(c))
    with sheet.only_if(data.found.is_ribbed_lap), sheet.checks_about(None):
        sheet.step(_LAP_MIN, end.lap_min)
        sheet.step(_STRESS, frp_laps.lapped_stress(c.fy, c.lap, end.lap_min), clause=frp_laps.EFFECT)
        sheet.step(_PHI_Y, frp_laps.phi_y_lap.of(c, end), formula=_AS_LAPPED.format(x="φy"))
        sheet.step(_M_Y, end.m_y, formula=_AS_LAPPED.format(x="My"))
        sheet.step(_THETA_Y, end.theta_y)
        sheet.step(_PLASTIC, end.theta_pl, formula=_AS_LAPPED.format(x="θum,pl"))
        sheet.step(_BY_HOOPS, data.found.ribbed.lap_u_min, clause=frp_laps.lap_u_min_hoops.clause)
    with sheet.only_if(data.plain_lap):
        cited: dict[str, Any] = {"clause": plain_bars_factor.clause, "mark": "unconfirmed"}
        sheet.step(
            quantity("plain_lap_factor").but(name="plain_lap_factor_taken"), data.found.plain_factor, **cited
        )
        sheet.step(_PLAIN, data.theta_um_plain_lap, formula="1.2·kλ·θum,0", **cited)
    return lap_min


def existing_shear(sheet: CalcSheet, data: Data) -> Shear:
    c, gamma_shear, rho_s = data.member, data.factors.gamma_shear, data.found.rho_s
    sheet.heading(Text("Shear without the jacket", "Διάτμηση χωρίς τον μανδύα"))
    more = Text("its My and θy are used below", "πιο κάτω λαμβάνονται οι My και θy του")
    at_the_lap = sheet.hidden_step("lap_governs_shear_used", data.lap_governs_shear)
    sheet.step(_END, where(at_the_lap, "lapped", "whole"), formula=more)
    worse, other = data.ends_in_shear()
    for name, value in worse.yielding._asdict().items():
        sheet.hidden_step(quantity(name).but(name=f"{name}_in_shear"), value)
    yielding = replace(data.yielding, **worse.yielding._asdict())
    existing_hoops.shear_steps(
        sheet, c, data.hoops, yielding, rho_s, data.theta_d, 1, gamma_shear, other.yielding
    )
    v_ed = sheet.derived(frp_shear.V_ED, worse.v_ed)
    named = {"mu_pl": worse.mu_pl, "gamma_shear": gamma_shear}
    crushing = sheet.step(_CRUSHING, v_r_max.of(c, **named))
    named |= {
        "rho_s": rho_s,
        "fyw": data.hoops.hoop_fyw,
        "fu": data.wrap.strength,
        "fibre_angle": data.wrap.fibre_angle,
    }
    force, most = data.nearer_to_crushing(v_ed, crushing, sheet.was_typed(v_ed))
    sheet.hidden_step(frp_shear.V_ED.but(name="v_ed_for_crushing_used"), force)
    sheet.hidden_step(_CRUSHING.but(name="v_r_max_of_either_end_used"), most)
    return Shear(v_ed, named, (force, most))


def for_shear(sheet: CalcSheet, data: Data, shear: Shear) -> tuple[Sized, Shear]:
    """Also returns ``shear`` with the jacket's coefficients."""
    sheet.heading(Text("Jacket for shear", "Μανδύας για διάτμηση"))
    named = shear.named | {"k_shear": sheet.input("k_shear", frp_shear.K_SHEAR)}
    named["gamma_fd"] = sheet.input("gamma_fd", frp_shear.GAMMA_FD)
    thickness = frp_shear.frp_thickness_shear.of(data.member, shear, **named)
    return lines.sized(sheet, "shear", in_layers(thickness, data.wrap.ply)), shear._replace(named=named)


def for_laps(sheet: CalcSheet, data: Data, lap_min: Num) -> tuple[Sized, Sized]:
    """For bond, where ribbed bars are lapped, and for rotation, where any are."""
    c, bars = data.member, frp_laps.lapped_bars(data.member)
    sheet.heading(Text("Jacket for the bond of a lap", "Μανδύας για τη συνάφεια της μάτισης"))
    with sheet.only_if(data.found.is_ribbed_lap):
        sheet.step("bar_cover", bars.bar_cover)
        sheet.step("bar_spacing", bars.bar_spacing)
        lines.lap_steps(sheet, bars, data.wrap.ef, data.wrap.ffe)
        bond = lines.sized(sheet, "lap", data.for_bond(lap_min, data.friction))
    sheet.heading(Text("Jacket for the rotation at a lap", "Μανδύας για τη στροφή στη μάτιση"))
    pairs = zip(Sized._fields, data.empirical(data.theta_um_plain_lap), data.for_a_ribbed_lap(), strict=True)
    sized = Sized(
        *(_by_kind_of_bars(sheet, data, f"frp_{name}", plain, ribbed) for name, plain, ribbed in pairs)
    )
    with sheet.only_if(c.lap > 0):
        return bond, lines.sized(sheet, "lap_rotation", sized, formula=_LEAST)


def _by_kind_of_bars(sheet: CalcSheet, data: Data, name: str, plain: Num, ribbed: Num) -> Num:
    """Each value has a hidden cell, so that its rules apply only to its own kind of lap."""
    for kind, applies, value in (
        ("plain", data.plain_lap, plain),
        ("ribbed", data.found.is_ribbed_lap, ribbed),
    ):
        with sheet.only_if(applies), sheet.checks_about(None):
            sheet.hidden_step(quantity(name).but(name=f"{name}_{kind}_used"), value)
    return where(data.member.plain_bars, plain, ribbed)


def buckling(sheet: CalcSheet, data: Data) -> Sized:
    sheet.heading(Text("Jacket against bar buckling", "Μανδύας έναντι λυγισμού ράβδων"))
    when = Text("a risk where Ls/h > 4 and sh/db > kb", "κίνδυνος για Ls/h > 4 και sh/db > kb")
    sized = data.against_buckling(sheet.input(_SPARSE, SPARSE_HOOPS, remark=when))
    return lines.sized(sheet, "buckling", sized, clause=chapter("(6.39)"))
