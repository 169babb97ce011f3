"""What the column can do in the jacket that the design sheet arrives at."""

import numpy as np

from kanepe_xl.catalog import Num, given, where
from kanepe_xl.methods.frp import fib, laps
from kanepe_xl.methods.frp import hinge as frp_hinge
from kanepe_xl.methods.frp import rotation as frp_rotation
from kanepe_xl.methods.frp import shear as frp_shear
from kanepe_xl.methods.frp.inverse import meets
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.frp_jacket import details, lines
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


def rotation_steps(
    sheet: CalcSheet, data: Data, t_f: Num, bare: Num, fabric: tuple[Num, ...], lap: details.Lap
) -> tuple[Num, Num]:
    """Returns whether the target is reached by the empirical relation, and at the lap."""
    c = data.column
    ffe = lines.ec8_steps(sheet, c.b, t_f, c.fc, data.alpha_f, fabric)
    jacketed = frp_rotation.theta_um_frp_ec8(bare, c.b, data.alpha_f, t_f, c.fc, *fabric)
    sheet.step(lines.JACKETED_THETA_UM, jacketed)
    with sheet.only_if(given(data.lap)):
        needed = sheet.step("lap_u_min", laps.lap_u_min_frp(c.db, c.fc, c.fy, data.bars, c.b, t_f, ffe))
        lapped = lap.theta_y / c.gamma_rd + laps.shortened(lap.theta_pl, data.lap, needed)
        sheet.step(_AT_THE_LAP, lapped, clause=laps.EFFECT)
    return meets(jacketed, data.theta_d), where(given(data.lap), meets(lapped, data.theta_d), True)


def shear_steps(sheet: CalcSheet, data: Data, t_f: Num, shear: details.Shear) -> None:
    c, fu = data.column, data.fabric.fu
    factors = (shear.options[name] for name in ("fibre_angle", "k_shear", "gamma_fd"))
    sheet.step("v_f", frp_shear.v_f(c.b, c.h, c.d_1, t_f, fu, *factors))
    crushing = frp_shear.crushing_shear(c.b, c.h, c.d_1, c.fc) / shear.options["gamma_shear"]
    sheet.step(_CRUSHING, crushing, clause="EN 1992-1-1 §6.2.3")
    # Capped, so the function's warning about the web does not apply.
    uncapped = frp_shear.v_r_frp.of(data.column, **shear.arguments, t_f=t_f, fu=fu, **shear.options).plain
    sheet.step(_RESISTANCE, np.minimum(uncapped, crushing), clause=frp_shear.CLAUSE, mark="unconfirmed")


def concrete_steps(sheet: CalcSheet, data: Data, t_f: Num, hinge_options: dict[str, Num]) -> Num:
    """Returns whether the plastic hinge, if that is the method, reaches the target."""
    c, wrapped = data.column, data.wrapped
    f_0 = lines.intercept_input(sheet)
    applies, _ = lines.applicability(sheet, fib.fib_eps_ccu(*wrapped[:3], t_f, *wrapped[3:]))
    with sheet.only_if(applies):
        fcc, strain = lines.fib_steps(sheet, t_f, wrapped)
        with sheet.only_if(data.method == "hinge"):
            # The hinge's own checks stand once already, with its sizing.
            hinge = frp_hinge.hinge(*data.member, **hinge_options)
            sheet.step("phi_u", hinge.curvature(strain).plain)
            reached = hinge.rotation(strain).plain
            sheet.step(_BY_HINGE, reached, clause=frp_hinge.CLAUSE, mark="unconfirmed")
        lines.curve(sheet, c.fc, c.ec, fcc, strain, f_0)
    return where(applies, meets(reached, data.theta_d, iterated=True), False)
