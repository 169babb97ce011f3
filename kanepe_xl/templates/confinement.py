"""The confinement of one column for a target chord rotation, in the order of the worked example."""

from dataclasses import dataclass, fields
from typing import Any

from kanepe_xl.catalog import Num, Quantity, Text, quantity, where
from kanepe_xl.methods import materials
from kanepe_xl.methods.confinement import demand, routes, sizing
from kanepe_xl.methods.member import rotation
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates import existing_hoops
from kanepe_xl.templates.existing_column import ExistingColumn, Yield
from kanepe_xl.templates.existing_hoops import ExistingHoops, Shear
from kanepe_xl.templates.labels import layers_in_words, renamed, shown

NAME = "confinement"
ABOUT = Text(
    "Confinement of a column for a target chord rotation",
    "Περίσφιγξη υποστυλώματος για στοχευόμενη γωνία στροφής χορδής",
)
SUBTITLE = Text("KAN.EPE 2012, §8.2.3 and §7.2.4.1", "ΚΑΝ.ΕΠΕ. 2012, §8.2.3 και §7.2.4.1")
_TAB = Text("Confinement", "Περίσφιγξη")
_STEEL, _CARBON, _GLASS = (
    Text("Steel cage", "Μεταλλικός κλωβός"),
    Text("Carbon FRP", "ΙΟΠ άνθρακα"),
    Text("Glass FRP", "ΙΟΠ γυαλιού"),
)
_STEEL_REQUIRED = "Steel confinement required", "Απαιτούμενη περίσφιγξη με χάλυβα"
_NOT_NEEDED = Text("Not required for this rotation", "Δεν απαιτείται για αυτή τη στροφή")
_AS_IT_STANDS = Text("Check of the existing column", "Έλεγχος υφισταμένου")
_SHEAR_UNCHECKED = Text(
    "Shear was not checked: the existing hoops are not given",
    "Η διάτμηση δεν ελέγχθηκε: δεν δόθηκαν οι υφιστάμενοι συνδετήρες",
)


# What the strengthening is made of, with the values of the worked example.
# fmt: off
STRENGTHENING: dict[Quantity, float] = {
    quantity("b_p"): 50,
    quantity("h_p"): 50,
    quantity("strap_width"): 25,
    quantity("strap_thickness"): 4,
    renamed("fyk", "strap_fyk", "fywk", "Yield stress of the straps, characteristic",
            "Χαρακτηριστική τάση διαρροής ελασμάτων"): 235,
    renamed("fu", "carbon_fu", "fu,C", "Carbon: strength of the fibres", "Άνθρακας: αντοχή ινών"): 3800,
    renamed("t_ply", "carbon_t_ply", "t1,C", "Carbon: fibre thickness of a ply", "Άνθρακας: πάχος ινών στρώσης"): 0.17,
    renamed("fu", "glass_fu", "fu,G", "Glass: strength of the fibres", "Γυαλί: αντοχή ινών"): 4000,
    renamed("t_ply", "glass_t_ply", "t1,G", "Glass: fibre thickness of a ply", "Γυαλί: πάχος ινών στρώσης"): 0.17,
    quantity("gamma_c"): materials.GAMMA_C,
    quantity("gamma_s"): materials.GAMMA_S,
    quantity("gamma_m"): materials.GAMMA_M,
}
_FYW = renamed("fyw", "fyw", "fyw", "Yield stress of the straps, mean", "Μέση τάση διαρροής ελασμάτων")
_FYWD = renamed("fywd", "fywd", "fywd", "Yield stress of the straps, design", "Τάση διαρροής σχεδιασμού ελασμάτων")
_ALPHA = renamed("alpha", "alpha", "α", "Effectiveness of the cage, αs = 0.9", "Αποδοτικότητα του κλωβού, αs = 0.9")
_LARGER = renamed("omega_wd", "omega_wd", "ωwd", "The larger demand governs", "Κρίσιμη είναι η μεγαλύτερη απαίτηση")
_HOOP_ALPHA = renamed("alpha", "hoop_alpha", "αh", "Effectiveness of the hoops", "Αποδοτικότητα των συνδετήρων")
_WITH_HOOPS = renamed("theta_um", "theta_um_existing", "θum,h", "Ultimate chord rotation with the hoops",
                      "Γωνία στροφής αστοχίας με τους συνδετήρες")
_HOOP_DATA = Text("Data: the existing hoops, to check shear", "Δεδομένα: υφιστάμενοι συνδετήρες, για τον έλεγχο διάτμησης")
_ROUTE_2 = Text("Route 2: empirical, for steel only (§7.2.4.1)", "Μέθοδος 2: εμπειρική, μόνο για χάλυβα (§7.2.4.1)")
_IF_GIVEN = Text("The column as it stands, if its hoops are given", "Το υφιστάμενο υποστύλωμα, αν δοθούν οι συνδετήρες")
# fmt: on


@dataclass(frozen=True)
class _Design:
    """What the cage and the wraps are sized from."""

    column: ExistingColumn
    cage: sizing.Cage
    given: dict[str, Num]
    fcd: Num
    fywd: Num
    eps_cu_c: Num


def cage_of(given: dict[str, Num]) -> sizing.Cage:
    return sizing.Cage(**{field.name: given[field.name] for field in fields(sizing.Cage)})


def describe(book: Book) -> None:
    new_sheet(book)


def new_sheet(book: Book, tab: Text | str = _TAB, **options: Any) -> CalcSheet:
    sheet = CalcSheet(book, tab, ABOUT, SUBTITLE, **options)
    sheet.heading(
        Text("Data: the existing column and the target", "Δεδομένα: υφιστάμενο υποστύλωμα και στόχος")
    )
    theta_d = sheet.input("theta_d", 0.04)
    column = existing.column_data(sheet)
    sheet.heading(_HOOP_DATA)
    hoops = existing_hoops.hoop_data(sheet, column)
    sheet.heading(Text("Data: the strengthening", "Δεδομένα: υλικά ενίσχυσης"))
    given = {about.name: sheet.input(about, value) for about, value in STRENGTHENING.items()}
    fcd = sheet.step("fcd", column.fck / given["gamma_c"])
    fyw = sheet.step(_FYW, materials.mean_strength(given["strap_fyk"]))
    fywd = sheet.step(_FYWD, given["strap_fyk"] / given["gamma_s"])

    sheet.heading(Text("Yield", "Διαρροή"))
    yielding = existing.yield_steps(sheet, column)
    strain, nu = _route_1(sheet, column, theta_d, yielding.theta_y)
    sheet.heading(_ROUTE_2)
    theta_um = existing.unconfined_rotation_steps(sheet, column)
    both = routes.Routes(yielding.theta_y, theta_um, nu, column.fy, column.fc, fcd, fyw, fywd)
    _route_2(sheet, both, theta_d)

    design = _Design(column, cage_of(given), given, fcd, fywd, strain)
    omega_wd, spacing = _cage(sheet, design, both, theta_d)
    wraps = {"carbon": _CARBON, "glass": _GLASS}
    layers = {fibre: _wrap(sheet, design, fibre, title) for fibre, title in wraps.items()}
    capacity, shear = _as_it_stands(sheet, column, hoops, yielding, theta_d)

    sheet.heading(Text("To build: one of the three", "Προς κατασκευή: μία από τις τρεις λύσεις"))
    _answers(sheet, design, omega_wd, spacing, layers)
    in_words = sheet.text(
        "θum = {theta:.5f}. {shear!s}",
        theta=capacity,
        shear=existing_hoops.shear_in_words(sheet, shear, theta_d),
    )
    sheet.answer(_AS_IT_STANDS, where(hoops.known, in_words, sheet.text(_SHEAR_UNCHECKED)))
    sheet.range_checks(Text("Checks", "Έλεγχοι"))
    with sheet.only_if(hoops.known):
        existing_hoops.shear_check(sheet, shear, theta_d, advisory=True)
    _cage_checks(sheet, design, omega_wd, spacing, layers)
    existing.data_checks(sheet, column, yielding)
    existing.data_notes(sheet, column)
    sheet.note(
        (omega_wd == 0) & (layers["carbon"] == 0) & where(hoops.known, shear.holds_to(theta_d), True),
        Text(
            "The column reaches this rotation without confinement.",
            "Το υποστύλωμα φτάνει τη στροφή αυτή χωρίς περίσφιγξη.",
        ),
    )
    sheet.finish()
    return sheet


def _route_1(sheet: CalcSheet, column: ExistingColumn, theta_d: Num, theta_y: Num) -> tuple[Num, Num]:
    sheet.heading(Text("Route 1: by ductility (§8.2.3)", "Μέθοδος 1: μέσω της πλαστιμότητας (§8.2.3)"))
    sheet.step("mu_theta", theta_d / theta_y, clause="KAN.EPE 2012 §8.2.3")
    mu_phi = sheet.step("mu_phi", demand.mu_phi(theta_d, theta_y))
    nu = existing.axial_ratio_step(sheet, column)
    strain = sheet.step("eps_cu_c", demand.eps_cu_c(mu_phi, column.fy, nu), main=True)
    steel = renamed("alpha_omega_wd", "alpha_omega_wd_ductility", "α·ωwd,1", *_STEEL_REQUIRED)
    sheet.step(steel, demand.alpha_omega_wd_req(strain, "steel"), clause="KAN.EPE 2012 (8.18)")
    return strain, nu


def _route_2(sheet: CalcSheet, both: routes.Routes, theta_d: Num) -> None:
    exponent = shown("exponent", "X", "", "Exponent α·ρs·fyw/fc required", "Απαιτούμενος εκθέτης α·ρs·fyw/fc")
    sheet.step(exponent, demand.exponent_required(theta_d, both.theta_um), clause="KAN.EPE 2012 (Σ.8α)")
    steel = renamed("alpha_omega_wd", "alpha_omega_wd_empirical", "α·ωwd,2", *_STEEL_REQUIRED)
    sheet.step(steel, both.empirical(theta_d))


def _cage(sheet: CalcSheet, design: _Design, both: routes.Routes, theta_d: Num) -> tuple[Num, Num]:
    sheet.heading(_STEEL)
    sheet.step("alpha_n", demand.alpha_n.of(design.column, design.cage))
    alpha = sheet.step(_ALPHA, demand.alpha_cage.of(design.column, design.cage))
    omegas = {
        ("ductility", 1): demand.omega_wd_req(design.eps_cu_c, alpha, "steel"),
        ("empirical", 2): demand.omega_wd_empirical.of(both, theta_d=theta_d, alpha=alpha),
    }

    def spacing_for(omega_wd: Num) -> Num:
        return sizing.strap_spacing.of(design.column, design.cage, design, omega_wd=omega_wd)

    for (route, n), omega in omegas.items():
        words = f"Route {n}: ωwd required", f"Μέθοδος {n}: απαιτούμενο ωwd"
        sheet.step(renamed("omega_wd", f"omega_wd_{route}", f"ωwd,{n}", *words), omega, main=True)
        words = f"Route {n}: largest spacing", f"Μέθοδος {n}: μέγιστη απόσταση"
        sheet.step(renamed("strap_spacing", f"strap_spacing_{route}", f"s{n}", *words), spacing_for(omega))
    omega_wd = sheet.step(_LARGER, routes.governing_demand(*omegas.values()))
    spacing = sheet.step("strap_spacing", spacing_for(omega_wd), main=True)
    down = Text("down to a multiple of 5 mm", "προς τα κάτω, σε πολλαπλάσιο των 5 mm")
    return omega_wd, sheet.step(
        "strap_spacing_to_build", sizing.rounded_down(spacing), formula=down, main=True
    )


def _wrap(sheet: CalcSheet, design: _Design, material: str, title: Text) -> Num:
    b, h, given, letter = design.column.b, design.column.h, design.given, material[0].upper()
    sheet.heading(title + Text(": a continuous sheet, by route 1", ": συνεχές ύφασμα, με τη μέθοδο 1"))

    def step(base: str | Quantity, name: str, value: Num, **look: Any) -> Num:
        about = quantity(base).but(name=f"{material}_{name}", symbol=f"{quantity(base).symbol},{letter}")
        return sheet.step(about, value, **look)

    clause = f"KAN.EPE 2012 ({'8.19' if material == 'carbon' else '8.20'}, 6.21)"
    effective = demand.alpha_omega_wd_req(design.eps_cu_c, material)
    step("alpha_omega_wd", "alpha_omega_wd", effective, clause=clause)
    alpha = demand.alpha_n.of(design.column, design.cage)
    whole = quantity("omega_wd").but(label=Text("ωwd required, with αs = 1", "Απαιτούμενο ωwd, με αs = 1"))
    omega_wd = step(whole, "omega_wd", demand.omega_wd_req(design.eps_cu_c, alpha, material))
    strengths = given[f"{material}_fu"], design.fcd, given["gamma_m"]
    step("frp_thickness", "thickness", sizing.frp_thickness(omega_wd, b, h, *strengths))
    layers = sizing.frp_layers(omega_wd, b, h, given[f"{material}_t_ply"], *strengths, design.eps_cu_c)
    counted = Text("Layers (k ≥ 4 count as k^0.75)", "Στρώσεις (k ≥ 4 μετρούν ως k^0.75)")
    return step(quantity("frp_layers").but(label=counted), "layers", layers, main=True)


def _as_it_stands(
    sheet: CalcSheet, c: ExistingColumn, hoops: ExistingHoops, yielding: Yield, theta_d: Num
) -> tuple[Num, Shear]:
    """The hoops serve this check alone: the strengthening is sized as if there were none."""
    sheet.heading(_IF_GIVEN)
    with sheet.only_if(hoops.known):
        rho_s = existing_hoops.ratio_step(sheet, c, hoops)
        alpha = sheet.step(_HOOP_ALPHA, existing_hoops.effectiveness_steps(sheet, c, hoops), clause="")
        fyw = +hoops.hoop_fyw  # Under its own name it would print as "if it is given".
        capacity = rotation.theta_um.of(
            c, alpha=alpha, rho_s=rho_s, fyw=fyw, rho_d=0, pre_1985=c.pre_1985, gamma_rd=c.gamma_rd
        )
        sheet.step(_WITH_HOOPS, capacity, main=True)
        return capacity, existing_hoops.shear_steps(sheet, c, hoops, yielding, rho_s, theta_d)


def _answers(sheet: CalcSheet, design: _Design, omega_wd: Num, spacing: Num, layers: dict[str, Num]) -> None:
    given = design.given
    cage = sheet.text(
        Text(
            "Angles {b_p} × {h_p} mm, straps {strap_width} × {strap_thickness} mm at {s} mm",
            "Γωνιακά {b_p} × {h_p} mm, ελάσματα {strap_width} × {strap_thickness} mm ανά {s} mm",
        ),
        s=spacing,
        **given,
    )
    overlap = Text(
        "These straps leave no gap: see the checks", "Τα ελάσματα αυτά δεν αφήνουν κενό: βλ. ελέγχους"
    )
    cage = where(design.cage.leaves_gap(spacing), cage, sheet.text(overlap))
    sheet.answer(_STEEL, where(routes.needs_confinement(omega_wd), cage, sheet.text(_NOT_NEEDED)))
    for (material, count), title in zip(layers.items(), (_CARBON, _GLASS), strict=True):
        wrap = sheet.text(
            Text(
                "{layers!s} of {t} mm, corners rounded over {b_p} × {h_p} mm",
                "{layers!s} των {t} mm, εξομάλυνση γωνιών {b_p} × {h_p} mm",
            ),
            layers=layers_in_words(sheet, count),
            t=given[f"{material}_t_ply"],
            **given,
        )
        by_route_1 = Text("Route 1 asks for none: see the checks", "Η μέθοδος 1 δεν απαιτεί: βλ. ελέγχους")
        none = where(routes.needs_confinement(omega_wd), sheet.text(by_route_1), sheet.text(_NOT_NEEDED))
        sheet.answer(title, where(count > 0, wrap, none))


def _cage_checks(
    sheet: CalcSheet, design: _Design, omega_wd: Num, spacing: Num, layers: dict[str, Num]
) -> None:
    column, width = design.column, design.given["strap_width"]
    fitting = sizing.strap_that_fits(omega_wd, column.b, column.h, width, design.fywd, design.fcd)
    sheet.check(
        Text("The straps leave a gap, s > bw", "Τα ελάσματα αφήνουν κενό, s > bw"),
        (omega_wd == 0) | design.cage.leaves_gap(spacing),
        Text(
            "A spacing of {s} mm is no more than the strap's width. Straps {w} × {t} mm at {at} mm would do.",
            "Η απόσταση {s} mm δεν ξεπερνά το πλάτος του ελάσματος. Αρκούν ελάσματα {w} × {t} mm ανά {at} mm.",
        ),
        advisory=True,
        s=spacing,
        **dict(zip(("w", "t", "at"), fitting, strict=True)),
    )
    sheet.check(
        Text("The routes agree on the need for a wrap", "Οι μέθοδοι συμφωνούν για την ανάγκη μανδύα"),
        (omega_wd == 0) | (layers["carbon"] > 0),
        Text(
            "Route 1 asks for no FRP, yet θum is under θd. Route 2 sizes steel only: 0 layers do not reach the target.",
            "Η μέθοδος 1 δεν απαιτεί ΙΟΠ, όμως θum < θd. Η μέθοδος 2 αφορά μόνο χάλυβα: με 0 στρώσεις ο στόχος δεν επιτυγχάνεται.",
        ),
        advisory=True,
    )
