"""What the column can do in the jacket that the design sheet arrives at."""

from kanepe_xl.catalog import Num, where
from kanepe_xl.expression.nodes import lift
from kanepe_xl.methods.assessment.ends import theta_u_lap
from kanepe_xl.methods.frp import fib, laps
from kanepe_xl.methods.frp import hinge as frp_hinge
from kanepe_xl.methods.frp import shear as frp_shear
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.frp_jacket import lines
from kanepe_xl.templates.frp_jacket.data import Data
from kanepe_xl.templates.labels import renamed

# fmt: off
_AT_THE_LAP = renamed("theta_um", "theta_um_lap", "θum,s",
                      "Ultimate rotation at the lap", "Στροφή αστοχίας στη μάτιση")
_BY_HINGE = renamed("theta_um", "theta_um_hinge", "θu",
                    "Rotation by the plastic hinge", "Στροφή μέσω πλαστικής άρθρωσης")
_RESISTANCE = renamed("v_r", "v_r_frp", "VR,f", "Shear resistance at θd", "Διατμητική αντοχή στη θd")
# fmt: on


def rotation_steps(sheet: CalcSheet, data: Data, t_f: Num) -> tuple[Num, Num]:
    """Returns the rotation by the empirical relation, and that at the lap."""
    c = data.member
    ffe = lines.ec8_steps(sheet, c, data.wrap, data.alpha_f, t_f)
    jacketed = sheet.step(lines.JACKETED_THETA_UM, data.wrapped_rotation(data.theta_um, t_f))
    with sheet.only_if(data.found.is_ribbed_lap):
        needed = sheet.step("lap_u_min", laps.lap_u_min_frp.of(c, t_f=t_f, ffe=ffe, alpha_f=data.alpha_f))
    plain = data.wrapped_rotation(data.theta_um_plain_lap, t_f)
    lapped = where(c.plain_bars, lift(plain).plain, data.rotation_at_a_ribbed_lap(needed))
    with sheet.only_if(c.lap > 0):
        return jacketed, sheet.step(_AT_THE_LAP, lapped, clause=theta_u_lap.clause)


def shear_steps(sheet: CalcSheet, data: Data, t_f: Num, named: dict[str, Num]) -> Num:
    of_the_jacket = {name: named[name] for name in ("fu", "fibre_angle", "k_shear", "gamma_fd")}
    sheet.step("v_f", frp_shear.v_f.of(data.member, t_f=t_f, **of_the_jacket))
    return sheet.step(_RESISTANCE, frp_shear.v_r_frp.of(data.member, t_f=t_f, **named))


def concrete_steps(sheet: CalcSheet, data: Data, t_f: Num, hinge: frp_hinge.Hinge) -> Num:
    """Returns the rotation by the plastic hinge, if that is the method: 0 where fib 2001 gives no strain."""
    f_0 = lines.intercept_input(sheet)
    applies, _ = lines.applicability(sheet, fib.fib_eps_ccu.of(data.wrapped, t_f=t_f))
    with sheet.only_if(applies):
        fcc, strain = lines.fib_steps(sheet, t_f, data.wrapped)
        with sheet.only_if(data.method == "hinge"):
            # The hinge's own checks stand once already, with its sizing.
            sheet.step("phi_u", lift(hinge.curvature(strain)).plain)
            reached = lift(hinge.rotation(strain)).plain
            sheet.step(_BY_HINGE, reached, clause=frp_hinge.CLAUSE)
        lines.curve(sheet, data.member.fc, data.member.ec, fcc, strain, f_0)
    return where(applies, reached, 0)
