"""What the column can do in the jacket that the design sheet arrives at."""

from kanepe_xl.catalog import Num, where
from kanepe_xl.methods.frp import fib, laps
from kanepe_xl.methods.frp import hinge as frp_hinge
from kanepe_xl.methods.frp import rotation as frp_rotation
from kanepe_xl.methods.frp import shear as frp_shear
from kanepe_xl.methods.frp.design import LappedEnd
from kanepe_xl.methods.frp.inverse import meets
from kanepe_xl.methods.member.shear_limits import v_r_max
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.frp_jacket import lines
from kanepe_xl.templates.frp_jacket.data import Data
from kanepe_xl.templates.labels import renamed

# fmt: off
_AT_THE_LAP = renamed("theta_um", "theta_um_lap", "θum,s",
                      "Ultimate rotation at the lap", "Στροφή αστοχίας στη μάτιση")
_BY_HINGE = renamed("theta_um", "theta_um_hinge", "θu",
                    "Rotation by the plastic hinge", "Στροφή μέσω πλαστικής άρθρωσης")
_CRUSHING = renamed("v_r", "v_r_max", "VR,max", "Shear that crushes the web", "Τέμνουσα λοξής θλίψης κορμού")
_RESISTANCE = renamed("v_r", "v_r_frp", "VR,f", "Shear resistance at θd", "Διατμητική αντοχή στη θd")
# fmt: on


def rotation_steps(sheet: CalcSheet, data: Data, t_f: Num, end: LappedEnd) -> tuple[Num, Num]:
    """Returns the rotation by the empirical relation, and that at the lap."""
    c, wrap = data.member, data.wrap
    ffe = lines.ec8_steps(sheet, c, wrap, data.alpha_f, t_f)
    jacketed = frp_rotation.theta_um_frp_ec8.of(data, c, wrap, t_f=t_f, eps_fu=wrap.eps_fu)
    sheet.step(lines.JACKETED_THETA_UM, jacketed)
    with sheet.only_if(data.lapped):
        needed = sheet.step("lap_u_min", laps.lap_u_min_frp.of(c, t_f=t_f, ffe=ffe))
        return jacketed, sheet.step(_AT_THE_LAP, data.rotation_at(end, needed), clause=laps.EFFECT)


def shear_steps(sheet: CalcSheet, data: Data, t_f: Num, named: dict[str, Num]) -> None:
    c, factors = data.member, {name: named[name] for name in ("fibre_angle", "k_shear", "gamma_fd")}
    sheet.step("v_f", frp_shear.v_f.of(c, data.wrap, t_f=t_f, **factors))
    crushing = v_r_max.of(c, mu_pl=named["mu_pl"], gamma_shear=named["gamma_shear"])
    sheet.step(_CRUSHING, crushing)
    sheet.step(_RESISTANCE, frp_shear.v_r_frp.of(c, data.wrap, t_f=t_f, **named))


def concrete_steps(sheet: CalcSheet, data: Data, t_f: Num, hinge: frp_hinge.Hinge) -> Num:
    """Returns whether the plastic hinge, if that is the method, reaches the target."""
    f_0 = lines.intercept_input(sheet)
    applies, _ = lines.applicability(sheet, fib.fib_eps_ccu.of(data.wrapped, t_f=t_f))
    with sheet.only_if(applies):
        fcc, strain = lines.fib_steps(sheet, t_f, data.wrapped)
        with sheet.only_if(data.method == "hinge"):
            # The hinge's own checks stand once already, with its sizing.
            sheet.step("phi_u", hinge.curvature(strain).plain)
            reached = hinge.rotation(strain).plain
            sheet.step(_BY_HINGE, reached, clause=frp_hinge.CLAUSE)
        lines.curve(sheet, data.member.fc, data.member.ec, fcc, strain, f_0)
    return where(applies, meets(reached, data.theta_d, iterated=True), False)
