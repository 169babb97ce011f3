"""The design sheet's four ways to size the jacket for a chord rotation."""

from typing import Any, NamedTuple

from kanepe_xl.catalog import Num, Text, quantity
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.methods import materials
from kanepe_xl.methods.confinement import demand
from kanepe_xl.methods.frp import hinge as frp_hinge
from kanepe_xl.methods.frp.inverse import Sized
from kanepe_xl.methods.frp.rotation import EMPIRICAL
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.frp_jacket import lines
from kanepe_xl.templates.frp_jacket.data import Data
from kanepe_xl.templates.labels import renamed, shown

_ROTATION = Text("Rotation: ", "Στροφή: ")
_SHEETS_ONLY = Text(
    "KAN.EPE §8.2.3 covers continuous sheets of carbon or glass, with their fibres along the hoops.",
    "Η §8.2.3 του ΚΑΝ.ΕΠΕ. καλύπτει συνεχή ανθρακοϋφάσματα ή υαλοϋφάσματα με ίνες κάθετες στον άξονα.",
)
# fmt: off
_EXPONENT = shown("exponent", "X", "", "Exponent αf·ρf·ffe/fc required", "Απαιτούμενος εκθέτης αf·ρf·ffe/fc")
_BEST = renamed("t_f", "best_thickness", "tmax", "Thickness that gives the most", "Πάχος μέγιστης συμβολής")
# fmt: on


class Sizing(NamedTuple):
    """``thickness`` and ``layers`` have a value only where the method ``applies``; else ``why`` says why not."""

    thickness: Num
    layers: Num
    applies: Num
    why: Num


def _where_it_applies(sheet: CalcSheet, key: str, sized: Sized) -> Sizing:
    applies, why = lines.applicability(sheet, sized.layers)
    with sheet.only_if(applies):
        return Sizing(*lines.sized(sheet, key, sized), applies, why)


def empirical(sheet: CalcSheet, data: Data) -> Sizing:
    sheet.heading(_ROTATION + Text("empirical relation of EN 1998-3", "εμπειρική σχέση του EN 1998-3"))
    sheet.step(_EXPONENT, demand.exponent_required(data.theta_d, data.theta_um), clause=EMPIRICAL)
    sheet.step(_BEST, data.wrap.around(data.member).best_thickness)
    sizing = _where_it_applies(sheet, "ec8", data.empirical(data.theta_um))
    sheet.book.cells[sizing.why].row.height = 0  # The sheet's error or a check gives the reason.
    return sizing


def by_hinge(sheet: CalcSheet, data: Data) -> tuple[Sizing, frp_hinge.Hinge]:
    c = data.member
    cited: dict[str, Any] = {"clause": frp_hinge.CLAUSE}
    sheet.heading(
        _ROTATION + Text("plastic hinge, with εccu by fib 2001", "πλαστική άρθρωση, με εccu κατά fib 2001")
    )
    options = {
        "theta_y": data.theta_y,
        "l_pl": frp_hinge.hinge_length.of(c),
        "k_hinge": sheet.input("k_hinge", frp_hinge.K_HINGE),
        "eps_su": sheet.input("eps_su", frp_hinge.EPS_SU),
        "gamma_rd": c.gamma_rd,
    }
    hinge = frp_hinge.hinge(c, c.db, c.ls, c.ec, **options)
    arm = shown("hinge_arm", "Le", "m", "Length that turns φ into θ", "Μήκος μετατροπής της φ σε θ", 3)
    sheet.step(arm, hinge.arm, **cited)
    curvature = renamed("phi_u", "phi_u_required", "φu", "Curvature required", "Απαιτούμενη καμπυλότητα")
    sheet.step(curvature, hinge.curvature_for(data.theta_d), **cited)
    strain = renamed("eps_ccu", "eps_ccu_hinge", "εccu,d", "Strain required", "Απαιτούμενη παραμόρφωση")
    how = Text("φu·xu, with xu from the section's equilibrium", "φu·xu, με xu από την ισορροπία της διατομής")
    sheet.step(strain, hinge.strain_for(data.theta_d), formula=how)
    layers = frp_hinge.frp_layers_hinge.of(data, c, data.wrap, t_ply=data.wrap.ply, **options)
    applies, why = lines.applicability(sheet, layers)
    with sheet.only_if(applies), sheet.checks_about(frp_hinge.METHOD):
        # Not the function: it would warn that this thickness is light, where whole layers are not.
        sized = Sized(hinge.for_rotation(data.theta_d, data.wrapped).found, layers)
        how = Text(
            "the least with εccu ≥ εccu,d, by iteration", "το ελάχιστο με εccu ≥ εccu,d, με επαναλήψεις"
        )
        return Sizing(*lines.sized(sheet, "hinge", sized, formula=how, **cited), applies, why), hinge


def tastani(sheet: CalcSheet, data: Data) -> Sizing:
    sheet.heading(_ROTATION + Text("Tastani and Pantazopoulou", "Tastani και Pantazopoulou"))
    sheet.step("mu_theta", data.mu_theta)
    return _where_it_applies(sheet, "tastani", data.by_tastani())


def kanepe(sheet: CalcSheet, data: Data) -> Sizing:
    sheet.heading(
        _ROTATION + Text("KAN.EPE 2012 §8.2.3, by ductility", "ΚΑΝ.ΕΠΕ. 2012 §8.2.3, μέσω της πλαστιμότητας")
    )
    gamma_c, gamma_m = sheet.input("gamma_c", materials.GAMMA_C), sheet.input("gamma_m", materials.GAMMA_M)
    route = data.by_ductility(sheet.step("fcd", data.member.fck / gamma_c), gamma_m)
    applies, why = lines.applicability(
        sheet, route.sized.layers, [Rule("error", route.covers, _SHEETS_ONLY, {})]
    )
    with sheet.only_if(applies):
        sheet.step("mu_phi", route.mu_phi)
        sheet.step("eps_cu_c", route.strain)
        sheet.step(quantity("alpha_n").but(name="alpha_n_kanepe", symbol="αn,Κ"), route.alpha)
        sheet.step("omega_wd", route.omega_wd, clause="KAN.EPE 2012 (8.19, 8.20, 6.21)")
        return Sizing(*lines.sized(sheet, "kanepe", route.sized), applies, why)
