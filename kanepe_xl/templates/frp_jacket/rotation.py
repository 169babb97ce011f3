"""The design sheet's four ways to size the jacket for a chord rotation."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from kanepe_xl.catalog import Num, Text, quantity, where
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.methods import materials
from kanepe_xl.methods.confinement import demand, sizing
from kanepe_xl.methods.frp import hinge as frp_hinge
from kanepe_xl.methods.frp import rotation as frp_rotation
from kanepe_xl.methods.frp.inverse import jacket_layers
from kanepe_xl.methods.member import rotation
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates.frp_jacket import lines
from kanepe_xl.templates.frp_jacket.data import Data
from kanepe_xl.templates.labels import renamed, shown

_ROTATION = Text("Rotation: ", "Στροφή: ")
_SHEETS_ONLY = Text(
    "KAN.EPE §8.2.3 covers continuous sheets of carbon or glass, with their fibres along the hoops.",
    "Η §8.2.3 του ΚΑΝ.ΕΠΕ. καλύπτει συνεχή υφάσματα άνθρακα ή γυαλιού με ίνες κάθετες στον άξονα.",
)


@dataclass(frozen=True)
class Sizing:
    """``thickness`` and ``layers`` have a value only where the method ``applies``; else ``why`` says why not."""

    thickness: Num
    layers: Num
    applies: Num
    why: Num


def empirical(sheet: CalcSheet, data: Data) -> tuple[Sizing, Num, tuple[Num, ...]]:
    """Also returns θum without a jacket, and the fabric as the empirical functions take it."""
    c = data.column
    sheet.heading(_ROTATION + Text("empirical relation of EN 1998-3", "εμπειρική σχέση του EN 1998-3"))
    existing.axial_ratio_step(sheet, c)
    existing.unconfined_rotation_steps(sheet, c)
    bare = sheet.step(lines.BARE_THETA_UM, rotation.theta_um.of(c, **data.detailing))
    exponent = shown(
        "exponent", "X", "", "Exponent αf·ρf·ffe/fc required", "Απαιτούμενος εκθέτης αf·ρf·ffe/fc"
    )
    sheet.step(exponent, demand.exponent_required(data.theta_d, bare), clause=frp_rotation.EMPIRICAL)
    fabric = lines.usable_strength_steps(sheet, data.fabric.ef, data.fabric.fu, data.fabric.fibre)
    best = renamed(
        "t_f", "best_thickness", "tmax", "Thickness that gives the most", "Πάχος μέγιστης συμβολής"
    )
    sheet.step(best, frp_rotation.Jacketed(c.b, c.fc, frp_rotation.usable_strength(*fabric)).best_thickness)
    member = data.theta_d, bare, c.b, data.alpha_f
    thickness = frp_rotation.frp_thickness_ec8(*member, c.fc, *fabric)
    layers = frp_rotation.frp_layers_ec8(*member, data.ply, c.fc, *fabric)
    applies, why = lines.applicability(sheet, layers)
    with sheet.only_if(applies):
        return Sizing(*lines.sized(sheet, "ec8", thickness, layers), applies, why), bare, fabric


def by_hinge(sheet: CalcSheet, data: Data) -> tuple[Sizing, dict[str, Num]]:
    """Also returns the optional arguments of the hinge's functions."""
    c = data.column
    cited: dict[str, Any] = {"clause": frp_hinge.CLAUSE, "mark": "unconfirmed"}
    sheet.heading(
        _ROTATION + Text("plastic hinge, with εccu by fib 2001", "πλαστική άρθρωση, με εccu κατά fib 2001")
    )
    options = {
        "theta_y": data.yielding.theta_y,
        "l_pl": sheet.step("l_pl", frp_hinge.hinge_length(c.h, c.db, c.fc, c.fy, c.ls)),
        "k_hinge": sheet.input("k_hinge", frp_hinge.K_HINGE),
        "eps_su": sheet.input("eps_su", frp_hinge.EPS_SU),
        "gamma_rd": c.gamma_rd,
    }
    hinge = frp_hinge.hinge(*data.member, **options)
    arm = shown("hinge_arm", "Le", "m", "Length that turns φ into θ", "Μήκος μετατροπής της φ σε θ", 3)
    sheet.step(arm, hinge.arm, **cited)
    curvature = renamed("phi_u", "phi_u_required", "φu", "Curvature required", "Απαιτούμενη καμπυλότητα")
    sheet.step(curvature, hinge.curvature_for(data.theta_d), **cited)
    sheet.step(
        renamed("eps_ccu", "eps_ccu_hinge", "εccu,d", "Strain required", "Απαιτούμενη παραμόρφωση"),
        hinge.strain_for(data.theta_d),
        formula=Text(
            "φu·xu, with xu from the section's equilibrium", "φu·xu, με xu από την ισορροπία της διατομής"
        ),
    )
    fabric = data.fabric.ef, data.ffe
    layers = frp_hinge.frp_layers_hinge(
        data.theta_d, *data.member, data.alpha_f, data.ply, *fabric, **options
    )
    applies, why = lines.applicability(sheet, layers)
    with sheet.only_if(applies), sheet.checks_about(frp_hinge.METHOD):
        # Not the function: it would warn that this thickness is light, where whole layers are not.
        thickness = hinge.for_rotation(data.theta_d, data.wrapped).found
        how = Text(
            "the least with εccu ≥ εccu,d, by iteration", "το ελάχιστο με εccu ≥ εccu,d, με επαναλήψεις"
        )
        sized = lines.sized(sheet, "hinge", thickness, layers, formula=how, **cited)
    return Sizing(*sized, applies, why), options


def tastani(sheet: CalcSheet, data: Data) -> Sizing:
    c = data.column
    sheet.heading(_ROTATION + Text("Tastani and Pantazopoulou", "Tastani και Pantazopoulou"))
    ductility = sheet.step("mu_theta", np.maximum(1, c.gamma_rd * data.theta_d / data.yielding.theta_y))
    thickness = frp_rotation.frp_thickness_tastani(ductility, c.b, data.alpha_f, c.fc, data.ffe)
    layers = jacket_layers(thickness, data.ply)
    applies, why = lines.applicability(sheet, layers)
    with sheet.only_if(applies):
        return Sizing(*lines.sized(sheet, "tastani", thickness, layers), applies, why)


def kanepe(sheet: CalcSheet, data: Data) -> Sizing:
    c, fabric = data.column, data.fabric
    sheet.heading(
        _ROTATION + Text("KAN.EPE 2012 §8.2.3, by ductility", "ΚΑΝ.ΕΠΕ. 2012 §8.2.3, μέσω της πλαστιμότητας")
    )
    gamma_c, gamma_m = sheet.input("gamma_c", materials.GAMMA_C), sheet.input("gamma_m", materials.GAMMA_M)
    fcd = sheet.step("fcd", c.fck / gamma_c)
    mu_phi = demand.mu_phi(data.theta_d, data.yielding.theta_y)
    strain = demand.eps_cu_c(mu_phi, c.fy, rotation.axial_ratio(c.b, c.h, c.fc, c.axial))
    alpha = demand.alpha_n(c.b, c.h, data.radius, data.radius)
    glass, carbon = (demand.omega_wd_req(strain, alpha, material) for material in ("glass", "carbon"))
    omega_wd = where(fabric.fibre == "glass", glass, carbon)
    thickness = sizing.frp_thickness(omega_wd, c.b, c.h, fabric.fu, fcd, gamma_m)
    layers = sizing.frp_layers(omega_wd, c.b, c.h, fabric.t_ply, fabric.fu, fcd, gamma_m, strain)
    covered = (fabric.fibre != "aramid") & (data.strip_gap == 0) & (data.fibre_angle == 0)
    applies, why = lines.applicability(sheet, layers, [Rule("error", covered, _SHEETS_ONLY, {})])
    with sheet.only_if(applies):
        sheet.step("mu_phi", mu_phi)
        sheet.step("eps_cu_c", strain)
        sheet.step(quantity("alpha_n").but(name="alpha_n_kanepe", symbol="αn,Κ"), alpha)
        sheet.step("omega_wd", omega_wd, clause="KAN.EPE 2012 (8.19, 8.20, 6.21)")
        return Sizing(*lines.sized(sheet, "kanepe", thickness, layers), applies, why)
