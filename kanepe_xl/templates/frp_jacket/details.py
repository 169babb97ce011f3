"""The design sheet's other demands: laps, shear and bar buckling."""

from dataclasses import dataclass, replace

import numpy as np

from kanepe_xl.catalog import Num, Text, given, where
from kanepe_xl.methods.frp import buckling as frp_buckling
from kanepe_xl.methods.frp import lap_rotation
from kanepe_xl.methods.frp import laps as frp_laps
from kanepe_xl.methods.frp import shear as frp_shear
from kanepe_xl.methods.frp.inverse import jacket_layers
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.member import shear
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates import existing_hoops
from kanepe_xl.templates.frp_jacket import lines
from kanepe_xl.templates.frp_jacket.data import Data
from kanepe_xl.templates.labels import renamed, shown

Sized = tuple[Num, Num]


@dataclass(frozen=True)
class Lap:
    """Values only where there is a lap. ``theta_pl`` is not yet cut for its length."""

    bond: Sized
    rotation: Sized
    m_y: Num
    theta_y: Num
    theta_pl: Num


@dataclass(frozen=True)
class Shear:
    """``arguments`` and ``options`` stand before and after the fabric in ``v_r_frp``."""

    sized: Sized
    arguments: dict[str, Num]
    options: dict[str, Num]


def laps(sheet: CalcSheet, data: Data, jacket_height: Num, fabric: tuple[Num, ...]) -> Lap:
    c, lap = data.column, data.lap
    sheet.heading(Text("Laps: bond", "Ματίσεις: συνάφεια"))
    friction = sheet.input("friction", frp_laps.FRICTION)
    lap_min = sheet.derived("lap_min", frp_laps.lap_min(c.db, c.fc, c.fy))
    with sheet.only_if(given(lap)):
        cover = sheet.step("bar_cover", c.d_1 - c.db / 2)
        spacing = sheet.step("bar_spacing", (c.b - 2 * c.d_1) / (c.bars_b - 1))
        lines.lap_steps(sheet, c.db, cover, spacing, data.fabric.ef, data.ffe)
        thickness = frp_laps.frp_thickness_lap(
            c.b, c.h, data.alpha_f, c.db, c.fy, lap, lap_min, cover, spacing, data.fabric.ef, data.ffe,
            friction, data.gamma_details,
        )  # fmt: skip
        bond = lines.sized(sheet, "lap", thickness, jacket_layers(thickness, data.ply))
        sheet.heading(Text("Laps: rotation of the lapped end", "Ματίσεις: στροφή του άκρου με μάτιση"))
        with sheet.checks_about(Text("at the lap", "στη μάτιση")):
            m_y, theta_y, theta_pl = _lapped_end(sheet, data, jacket_height)
        end = data.theta_d, theta_y / c.gamma_rd, theta_pl, c.db, c.fc, c.fy, data.bars, c.b, lap
        rotation = lines.sized(
            sheet,
            "lap_rotation",
            lap_rotation.frp_thickness_lap_rotation(*end, *fabric),
            lap_rotation.frp_layers_lap_rotation(*end, data.ply, *fabric),
            formula=Text(
                "the least with ℓs/ℓsu,min ≥ (θd − θy,s/γRd)/θpl,s",
                "το ελάχιστο με ℓs/ℓsu,min ≥ (θd − θy,s/γRd)/θpl,s",
            ),
        )
    return Lap(bond, rotation, m_y, theta_y, theta_pl)


def _lapped_end(sheet: CalcSheet, data: Data, jacket_height: Num) -> tuple[Num, Num, Num]:
    c, lap = data.column, data.lap
    as_lapped = Text("as {x}, with 2·As2 and fy,s", "όπως η {x}, με 2·As2 και fy,s")
    lap_min = sheet.step(
        renamed(
            "lap_min",
            "lap_min_jacket",
            "ℓs,min,f",
            "Lap that yields, in the jacket",
            "Μάτιση για διαρροή, με μανδύα",
        ),
        frp_laps.lap_min(c.db, c.fc, c.fy, lap, jacket_height),
    )
    stress = renamed("fy", "fy_lap", "fy,s", "Stress that the lap develops", "Τάση που αναπτύσσει η μάτιση")
    sheet.step(stress, frp_laps.lapped_stress(c.fy, lap, lap_min), clause=frp_laps.EFFECT)
    sheet.step(
        renamed(
            "phi_y", "phi_y_lap", "φy,s", "Yield curvature at the lap", "Καμπυλότητα διαρροής στη μάτιση"
        ),
        frp_laps.phi_y_lap.of(c, lap=lap, lap_min=lap_min),
        formula=as_lapped.format(x="φy"),
    )
    m_y = sheet.step(
        renamed("m_y", "m_y_lap", "My,s", "Yield moment at the lap", "Ροπή διαρροής στη μάτιση"),
        frp_laps.m_y_lap.of(c, lap=lap, lap_min=lap_min),
        formula=as_lapped.format(x="My"),
    )
    theta_y = sheet.step(
        renamed("theta_y", "theta_y_lap", "θy,s", "Yield rotation at the lap", "Στροφή διαρροής στη μάτιση"),
        frp_laps.theta_y_lap.of(c, lap=lap, lap_min=lap_min),
    )
    theta_pl = sheet.step(
        renamed(
            "theta_um_pl",
            "theta_um_pl_long_lap",
            "θpl,s",
            "Plastic part, were the lap long",
            "Πλαστικό τμήμα, για επαρκή μάτιση",
        ),
        frp_laps.theta_um_pl_lap.of(c, lap=lap, lap_min=lap_min, lap_u_min=lap, **data.detailing),
        formula=as_lapped.format(x="θum,pl"),
    )
    return m_y, theta_y, theta_pl


def shear_steps(sheet: CalcSheet, data: Data, lap: Lap) -> Shear:
    c, found = data.column, data.yielding
    sheet.heading(Text("Shear", "Διάτμηση"))
    options = {
        "fibre_angle": data.fibre_angle,
        "k_shear": sheet.input("k_shear", frp_shear.K_SHEAR),
        "gamma_fd": sheet.input("gamma_fd", frp_shear.GAMMA_FD),
        "gamma_shear": sheet.input("gamma_shear", 1),
    }
    # Lapped compression bars can raise the moment, and a short lap can bring yield forward.
    moment = where(given(data.lap), np.maximum(found.m_y, lap.m_y), found.m_y)
    theta_y = where(given(data.lap), np.minimum(found.theta_y, lap.theta_y), found.theta_y)
    found = replace(found, m_y=moment, theta_y=theta_y)
    bare = existing_hoops.shear_steps(
        sheet, c, data.hoops, found, data.rho_s, data.theta_d, 1, options["gamma_shear"]
    )
    v_ed = sheet.derived(frp_shear.V_ED, bare.v_y)
    mu_pl = shear.plastic_ductility(data.theta_d, theta_y)
    arguments = {"rho_s": data.rho_s, "fyw": data.hoops.hoop_fyw, "mu_pl": mu_pl}
    thickness = frp_shear.frp_thickness_shear.of(c, data.fabric, v_ed=v_ed, **arguments, **options)
    return Shear(
        lines.sized(sheet, "shear", thickness, jacket_layers(thickness, data.ply)), arguments, options
    )


def buckling(sheet: CalcSheet, data: Data) -> Sized:
    c = data.column
    sheet.heading(Text("Bar buckling", "Λυγισμός ράβδων"))
    about = shown(
        "sparse_hoops",
        "kb",
        "",
        "Hoops are sparse past this sh/db",
        "Αραιοί συνδετήρες πάνω από αυτό το sh/db",
        1,
    )
    sparse = sheet.input(about.but(low=1, high=50), frp_buckling.SPARSE_HOOPS)
    at_risk = frp_buckling.may_buckle(c.ls, c.h, data.hoops.hoop_spacing, c.db, sparse)
    thickness = frp_buckling.frp_thickness_buckling(
        c.h, data.alpha_f, data.bars, data.fabric.ef, data.gamma_details
    )
    needed = where(at_risk, thickness, 0)
    return lines.sized(sheet, "buckling", needed, jacket_layers(needed, data.ply), clause=chapter("(6.39)"))
