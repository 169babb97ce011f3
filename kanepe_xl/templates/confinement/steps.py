"""The steps of the two routes, the cage and the wraps."""

from typing import Any

from kanepe_xl.catalog import Num, Quantity, Text, quantity
from kanepe_xl.methods.assessment.capacity import Capacity
from kanepe_xl.methods.confinement import demand
from kanepe_xl.methods.design.jackets import Jackets
from kanepe_xl.methods.frp.rotation import EMPIRICAL
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates import existing_laps
from kanepe_xl.templates.confinement.aside import Aside
from kanepe_xl.templates.confinement.data import TECHNIQUES, Data
from kanepe_xl.templates.labels import renamed, shown

# fmt: off
_FYW = renamed("fyw", "fyw", "fyw", "Yield stress of the straps, mean", "Μέση τάση διαρροής ελασμάτων")
_FYWD = renamed("fywd", "fywd", "fywd", "Yield stress of the straps, design", "Τάση διαρροής σχεδιασμού ελασμάτων")
_ALPHA = renamed("alpha", "alpha", "α", "Effectiveness of the cage, αs = 0.9", "Αποδοτικότητα του κλωβού, αs = 0.9")
_LARGER = renamed("omega_wd", "omega_wd", "ωwd", "The larger demand governs", "Κρίσιμη είναι η μεγαλύτερη απαίτηση")
_TO_RAISE = renamed("theta_um", "theta_um_worse_end", "θum,0", "θum at the worse end", "θum στο δυσμενέστερο άκρο")
_ALPHA_F = renamed("alpha_f", "alpha_f", "αf", "Effectiveness of a wrap, R = min(bp; hp)",
                   "Αποδοτικότητα μανδύα ΙΟΠ, R = min(bp; hp)")
_RATIO = shown("ratio_unconfined", "λθ", "", "Demand over capacity, without confinement",
               "Λόγος απαίτησης προς ικανότητα, χωρίς περίσφιγξη", 3)
# fmt: on
_STEEL_REQUIRED = "Steel confinement required", "Απαιτούμενη περίσφιγξη με χάλυβα"


def routes(sheet: CalcSheet, aside: Aside, data: Data, found: Capacity, design: Jackets) -> None:
    both, theta_d = design.routes, data.theta_d
    sheet.heading(Text("Route 1: by ductility (§8.2.3)", "Μέθοδος 1: μέσω της πλαστιμότητας (§8.2.3)"))
    sheet.step("mu_theta", theta_d / both.theta_y, clause="KAN.EPE 2012 §8.2.3")
    sheet.step("mu_phi", design.mu_phi)
    sheet.step("nu", both.nu)
    sheet.step("eps_cu_c", design.strain, main=True)
    steel = renamed("alpha_omega_wd", "alpha_omega_wd_ductility", "α·ωwd,1", *_STEEL_REQUIRED)
    sheet.step(steel, both.by_ductility(theta_d), clause="KAN.EPE 2012 (8.18)")

    sheet.heading(Text("Route 2: empirical (§7.2.4.1)", "Μέθοδος 2: εμπειρική (§7.2.4.1)"))
    existing.unconfined_rotation_steps(sheet, data.column)
    with aside(), sheet.only_if(data.column.lap > 0):
        sheet.heading(Text("The end with the lap", "Άκρο με μάτιση"))
        existing_laps.plain_factor_step(sheet, found)
    sheet.step(_TO_RAISE, both.theta_um)
    sheet.step(_RATIO, theta_d / both.theta_um)
    exponent = shown("exponent", "X", "", "Exponent α·ρs·fyw/fc required", "Απαιτούμενος εκθέτης α·ρs·fyw/fc")
    sheet.step(exponent, demand.exponent_required(theta_d, both.theta_um), clause="KAN.EPE 2012 (Σ.8α)")
    for about, strength in (("fcd", both.fcd), (_FYW, both.fyw), (_FYWD, both.fywd)):
        sheet.step(about, strength)
    steel = renamed("alpha_omega_wd", "alpha_omega_wd_empirical", "α·ωwd,2", *_STEEL_REQUIRED)
    sheet.step(steel, both.empirical(theta_d))


def cage(sheet: CalcSheet, data: Data, design: Jackets) -> None:
    sheet.heading(TECHNIQUES["steel"])
    sheet.step("alpha_n", demand.alpha_n.of(data.column, data.materials.cage))
    sheet.step(_ALPHA, design.cage.alpha)
    for n, route in enumerate(("ductility", "empirical"), 1):
        omega, spacing = design.cage.by_route[n - 1]
        words = f"Route {n}: ωwd required", f"Μέθοδος {n}: απαιτούμενο ωwd"
        sheet.step(renamed("omega_wd", f"omega_wd_{route}", f"ωwd,{n}", *words), omega, main=True)
        words = f"Route {n}: largest spacing", f"Μέθοδος {n}: μέγιστη απόσταση"
        sheet.step(renamed("strap_spacing", f"strap_spacing_{route}", f"s{n}", *words), spacing)
    sheet.step(_LARGER, design.cage.omega_wd)
    sheet.step(quantity("strap_spacing").but(symbol="smax"), design.cage.spacing, main=True)


def of_fibre(
    base: str | Quantity, fibre: str, name: str, label: Text | None = None, index: str = ""
) -> Quantity:
    about = quantity(base)
    symbol = f"{about.symbol}{index},{fibre[0].upper()}"
    return about.but(name=f"{fibre}_{name}", symbol=symbol, label=label or about.label)


def wrap(sheet: CalcSheet, design: Jackets, fibre: str) -> None:
    found = design.wraps[fibre]
    sheet.heading(TECHNIQUES[fibre] + Text(": a continuous sheet", ": συνεχές ύφασμα"))

    def step(base: str, name: str, label: Text | None, value: Num, index: str = "", **look: Any) -> None:
        sheet.step(of_fibre(base, fibre, name, label, index), value, **look)

    clause = f"KAN.EPE 2012 ({'8.19' if fibre == 'carbon' else '8.20'}, 6.21)"
    effective = demand.alpha_omega_wd_req(design.strain, fibre)
    step("alpha_omega_wd", "alpha_omega_wd", None, effective, clause=clause)
    step(
        "omega_wd",
        "omega_wd",
        Text("ωwd required, with αs = 1", "Απαιτούμενο ωwd, με αs = 1"),
        found.omega_wd,
    )
    step("frp_thickness", "thickness", None, found.thickness)
    counted = Text("Route 1: layers (k ≥ 4 count as k^0.75)", "Μέθοδος 1: στρώσεις (k ≥ 4 μετρούν ως k^0.75)")
    step("frp_layers", "layers", counted, found.by_ductility, "1", main=True)
    if _ALPHA_F.name not in sheet.cells:
        sheet.step(_ALPHA_F, design.alpha_f, clause=EMPIRICAL)
    usable = Text("Strength that the strain allows", "Αντοχή που επιτρέπει η παραμόρφωση")
    step("fu", "strength", usable, found.strength, "′", clause=EMPIRICAL)
    needed = Text(
        "Route 2: thickness for X, or at the peak", "Μέθοδος 2: πάχος για το X, ή στο μέγιστο της σχέσης"
    )
    step("frp_thickness", "thickness_empirical", needed, found.for_exponent, "2", clause=EMPIRICAL)
    step(
        "frp_layers", "layers_empirical", Text("Route 2: layers", "Μέθοδος 2: στρώσεις"), found.empirical, "2"
    )
    larger = Text(
        "The larger; 5 where 4 would lose route 1",
        "Το μεγαλύτερο πλήθος· 5 αν οι 4 δεν καλύπτουν τη μέθοδο 1",
    )
    step("frp_layers", "layers_larger", larger, found.layers)
    with_them = Text("θum with these layers", "θum με τις στρώσεις αυτές")
    step("theta_um", "theta_um", with_them, found.reached, clause=EMPIRICAL, main=True)
