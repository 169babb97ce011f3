# Written by: python run.py generate
# ruff: noqa
# fmt: off
# A call with single values fits both overloads, and the first is the one that holds.
# mypy: disable-error-code="overload-overlap"
from collections.abc import Sequence
from typing import Any, Literal, Protocol, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from kanepe_xl.catalog.outcome import InputError as InputError
from kanepe_xl.catalog.outcome import MethodWarning as MethodWarning
from kanepe_xl._buildings import assess as assess
from kanepe_xl._buildings import design as design

_Number: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Flag: TypeAlias = bool | np.bool_ | Literal["yes", "no", "ΝΑΙ", "ΟΧΙ", 0, 1]
_T = TypeVar("_T")

class _Array(Protocol):
    def __array__(self) -> NDArray[Any]: ...

_Each: TypeAlias = _T | _Array | Sequence[_T | None | Sequence[_T | None]]

__version__: str

__all__ = ["InputError", "MethodWarning", "__version__", "assess", "design", "alpha_cage", "alpha_existing",
    "alpha_frp", "alpha_frp_circular", "alpha_frp_strips", "alpha_n", "alpha_omega_wd_empirical",
    "alpha_omega_wd_req", "as_1_req", "as_2_req", "as_req", "as_tot_biaxial", "as_tot_req", "as_tot_slender",
    "assessed_strength", "axial_balanced", "axial_max", "axial_min", "axial_ratio", "bar_area",
    "biaxial_contour", "biaxial_ratio", "biaxial_split", "block_alpha", "block_ka", "cantilever_deflection",
    "cantilever_m1_max", "cantilever_moment", "concrete_modulus", "confined_stress", "crack_path",
    "creep_matters", "e_2", "e_2_approx", "e_2_max", "e_a", "e_creep", "ec8_alpha_omega_wd",
    "ec8_bar_distance_limit", "ec8_eps_cc", "ec8_eps_cu", "ec8_fcc", "ec8_hoop_check", "ec8_hoop_db_min",
    "ec8_hoop_spacing", "ec8_mu_phi", "ec8_omega_wd_min", "ec8_spacing_limit", "effective_stiffness",
    "eps_ccu_hinge", "eps_cu_c", "failure_mode", "failure_pivot", "ffe_ec8", "fib_eps_ccu", "fib_fcc",
    "fib_modulus", "frp_layers", "frp_layers_ec8", "frp_layers_fib_eps_ccu", "frp_layers_fib_fcc",
    "frp_layers_hinge", "frp_layers_lap_rotation", "frp_pressure", "frp_thickness", "frp_thickness_buckling",
    "frp_thickness_ec8", "frp_thickness_fib_eps_ccu", "frp_thickness_fib_fcc", "frp_thickness_hinge",
    "frp_thickness_lap", "frp_thickness_lap_rotation", "frp_thickness_shear", "frp_thickness_simple_eps_ccu",
    "frp_thickness_simple_fcc", "frp_thickness_tastani", "hinge_length", "hoop_alpha_n", "hoop_alpha_n_bars",
    "hoop_alpha_s", "hoop_bar_distance", "hoop_core", "hoop_omega_wd", "hoop_rho_s", "hoop_rho_w",
    "jacket_layers", "k_1_reduced", "k_2_reduced", "kappos_eps_cc", "kappos_eps_cu", "kappos_fcc",
    "lam_teng_curve", "lam_teng_stress", "lap_min", "lap_u_min_frp", "lap_u_min_hoops", "lateral_pressure",
    "m1_max", "m1_max_circular", "m_at_phi", "m_at_phi_layers", "m_first_yield", "m_first_yield_layers",
    "m_phi_curve", "m_phi_curve_circular", "m_phi_curve_layers", "m_rd", "m_rd_biaxial", "m_rd_circular",
    "m_rd_layers", "m_y", "m_y_lap", "mu_lim", "mu_phi", "mu_phi_estimate", "mu_phi_section", "mu_sd",
    "mu_theta_tastani", "n_m_diagram", "n_m_diagram_circular", "n_m_diagram_layers", "omega_1_req",
    "omega_2_req", "omega_req", "omega_wd_empirical", "omega_wd_req", "park_eps_cc", "park_eps_cu",
    "park_fcc", "phi_approx", "phi_first_yield", "phi_first_yield_layers", "phi_u", "phi_u_circular",
    "phi_u_layers", "phi_y", "phi_y_lap", "plain_bars_factor", "reduced_force", "shear_demand",
    "simple_eps_ccu", "simple_fcc", "slender_check", "slenderness", "smeared_ply", "steel_check",
    "strap_spacing", "theta_allowed", "theta_capacity", "theta_from_moment", "theta_limit",
    "theta_pl_section", "theta_shear", "theta_u_lap", "theta_um", "theta_um_cage", "theta_um_frp_ec8",
    "theta_um_hinge", "theta_um_pl", "theta_um_pl_lap", "theta_um_pl_wall", "theta_um_wall", "theta_y",
    "theta_y_lap", "v_cage", "v_f", "v_r", "v_r_factored", "v_r_frp", "v_r_max", "v_rc", "v_w", "web_steel",
    "x_u", "xi_req", "xi_y", "zeta_req"]

@overload
def alpha_cage(b: _Number, h: _Number, b_p: _Number, h_p: _Number, alpha_s: _Number | None = 0.9) -> float:
    """Effectiveness α = αn·αs. αs is 0.9 for a steel cage; give 1 for a continuous sheet.
    KAN.EPE 2012 §6.2.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    b_p: Angle's leg, or rounding, along b (0, or 5 to 5000 mm)
    h_p: Angle's leg, or rounding, along h (0, or 5 to 5000 mm)
    alpha_s: Effectiveness along the height (0.01 to 1)
    """
@overload
def alpha_cage(b: _Each[_Number], h: _Each[_Number], b_p: _Each[_Number], h_p: _Each[_Number], alpha_s: _Each[_Number] | None = 0.9) -> NDArray[np.float64]:
    """Effectiveness α = αn·αs. αs is 0.9 for a steel cage; give 1 for a continuous sheet.
    KAN.EPE 2012 §6.2.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    b_p: Angle's leg, or rounding, along b (0, or 5 to 5000 mm)
    h_p: Angle's leg, or rounding, along h (0, or 5 to 5000 mm)
    alpha_s: Effectiveness along the height (0.01 to 1)
    """

@overload
def alpha_existing(b: _Number, h: _Number, d_1: _Number, db: _Number, bars_b: _Number, hoop_db: _Number, hoop_spacing: _Number, hoop_legs: _Number, hoop_hooks: _Flag) -> float:
    """Effectiveness α of an existing column's hoops, for theta_um: 0 without 135° hooks. The sides h count as held at their corners only.
    KAN.EPE 2012 §7.2.4.1 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    hoop_legs: Legs parallel to the load (2 to 200)
    hoop_hooks: Hoops closed with 135° hooks (yes, no)
    """
@overload
def alpha_existing(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], db: _Each[_Number], bars_b: _Each[_Number], hoop_db: _Each[_Number], hoop_spacing: _Each[_Number], hoop_legs: _Each[_Number], hoop_hooks: _Each[_Flag]) -> NDArray[np.float64]:
    """Effectiveness α of an existing column's hoops, for theta_um: 0 without 135° hooks. The sides h count as held at their corners only.
    KAN.EPE 2012 §7.2.4.1 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    hoop_legs: Legs parallel to the load (2 to 200)
    hoop_hooks: Hoops closed with 135° hooks (yes, no)
    """

@overload
def alpha_frp(b: _Number, h: _Number, radius: _Number, as_tot: _Number | None = 0, strip_gap: _Number | None = 0, fibre_angle: _Number | None = 0, k_gap: _Number | None = 2) -> float:
    """Effectiveness αf = αn·αs·αa of an FRP jacket with rounded corners. With strips, αs is unconfirmed, and a ply counts as smeared_ply gives it.
    Triantafillou (6.10) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    radius: Radius of the corners (0, or 5 to 5000 mm)
    as_tot: All longitudinal steel (0 to 15000000 mm²)
    strip_gap: Clear gap between strips; 0 for full cover (0, or 5 to 20000 mm)
    fibre_angle: Angle of the fibres to the hoop direction (0, or 2 to 80 °)
    k_gap: Gap that confines nothing, over the smaller side (0.5 to 4)
    """
@overload
def alpha_frp(b: _Each[_Number], h: _Each[_Number], radius: _Each[_Number], as_tot: _Each[_Number] | None = 0, strip_gap: _Each[_Number] | None = 0, fibre_angle: _Each[_Number] | None = 0, k_gap: _Each[_Number] | None = 2) -> NDArray[np.float64]:
    """Effectiveness αf = αn·αs·αa of an FRP jacket with rounded corners. With strips, αs is unconfirmed, and a ply counts as smeared_ply gives it.
    Triantafillou (6.10) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    radius: Radius of the corners (0, or 5 to 5000 mm)
    as_tot: All longitudinal steel (0 to 15000000 mm²)
    strip_gap: Clear gap between strips; 0 for full cover (0, or 5 to 20000 mm)
    fibre_angle: Angle of the fibres to the hoop direction (0, or 2 to 80 °)
    k_gap: Gap that confines nothing, over the smaller side (0.5 to 4)
    """

@overload
def alpha_frp_circular(diameter: _Number, as_tot: _Number | None = 0, strip_gap: _Number | None = 0, fibre_angle: _Number | None = 0, k_gap: _Number | None = 2) -> float:
    """Effectiveness αf of an FRP jacket on a circular column. In fib_fcc and the like, give b = h = diameter.
    Triantafillou (6.10) [checked]

    diameter: Diameter of the column (50 to 10000 mm)
    as_tot: All longitudinal steel (0 to 15000000 mm²)
    strip_gap: Clear gap between strips; 0 for full cover (0, or 5 to 20000 mm)
    fibre_angle: Angle of the fibres to the hoop direction (0, or 2 to 80 °)
    k_gap: Gap that confines nothing, over the smaller side (0.5 to 4)
    """
@overload
def alpha_frp_circular(diameter: _Each[_Number], as_tot: _Each[_Number] | None = 0, strip_gap: _Each[_Number] | None = 0, fibre_angle: _Each[_Number] | None = 0, k_gap: _Each[_Number] | None = 2) -> NDArray[np.float64]:
    """Effectiveness αf of an FRP jacket on a circular column. In fib_fcc and the like, give b = h = diameter.
    Triantafillou (6.10) [checked]

    diameter: Diameter of the column (50 to 10000 mm)
    as_tot: All longitudinal steel (0 to 15000000 mm²)
    strip_gap: Clear gap between strips; 0 for full cover (0, or 5 to 20000 mm)
    fibre_angle: Angle of the fibres to the hoop direction (0, or 2 to 80 °)
    k_gap: Gap that confines nothing, over the smaller side (0.5 to 4)
    """

@overload
def alpha_frp_strips(b: _Number, h: _Number, radius: _Number, strip_gap: _Number, as_tot: _Number | None = 0, k_gap: _Number | None = 2) -> float:
    """Effectiveness αs of FRP strips along the height; 1 for full cover.
    Triantafillou (6.12) [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    radius: Radius of the corners (0, or 5 to 5000 mm)
    strip_gap: Clear gap between strips; 0 for full cover (0, or 5 to 20000 mm)
    as_tot: All longitudinal steel (0 to 15000000 mm²)
    k_gap: Gap that confines nothing, over the smaller side (0.5 to 4)
    """
@overload
def alpha_frp_strips(b: _Each[_Number], h: _Each[_Number], radius: _Each[_Number], strip_gap: _Each[_Number], as_tot: _Each[_Number] | None = 0, k_gap: _Each[_Number] | None = 2) -> NDArray[np.float64]:
    """Effectiveness αs of FRP strips along the height; 1 for full cover.
    Triantafillou (6.12) [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    radius: Radius of the corners (0, or 5 to 5000 mm)
    strip_gap: Clear gap between strips; 0 for full cover (0, or 5 to 20000 mm)
    as_tot: All longitudinal steel (0 to 15000000 mm²)
    k_gap: Gap that confines nothing, over the smaller side (0.5 to 4)
    """

@overload
def alpha_n(b: _Number, h: _Number, b_p: _Number, h_p: _Number) -> float:
    """Effectiveness within the section of a cage or wrap with angles or rounded corners.
    KAN.EPE 2012 §6.2.2 (Σ6.13) [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    b_p: Angle's leg, or rounding, along b (0, or 5 to 5000 mm)
    h_p: Angle's leg, or rounding, along h (0, or 5 to 5000 mm)
    """
@overload
def alpha_n(b: _Each[_Number], h: _Each[_Number], b_p: _Each[_Number], h_p: _Each[_Number]) -> NDArray[np.float64]:
    """Effectiveness within the section of a cage or wrap with angles or rounded corners.
    KAN.EPE 2012 §6.2.2 (Σ6.13) [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    b_p: Angle's leg, or rounding, along b (0, or 5 to 5000 mm)
    h_p: Angle's leg, or rounding, along h (0, or 5 to 5000 mm)
    """

@overload
def alpha_omega_wd_empirical(theta_d: _Number, theta_um: _Number, fc: _Number, fcd: _Number, fyw: _Number, fywd: _Number) -> float:
    """Route 2, empirical: the α·ωwd of steel that raises the unconfined θum to the target.
    KAN.EPE 2012 §7.2.4.1 (Σ.8α) [source]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    fc: Concrete strength, mean (4 to 150 MPa)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    """
@overload
def alpha_omega_wd_empirical(theta_d: _Each[_Number], theta_um: _Each[_Number], fc: _Each[_Number], fcd: _Each[_Number], fyw: _Each[_Number], fywd: _Each[_Number]) -> NDArray[np.float64]:
    """Route 2, empirical: the α·ωwd of steel that raises the unconfined θum to the target.
    KAN.EPE 2012 §7.2.4.1 (Σ.8α) [source]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    fc: Concrete strength, mean (4 to 150 MPa)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    """

@overload
def alpha_omega_wd_req(eps_cu_c: _Number, material: Literal["steel", "χάλυβας", "carbon", "άνθρακας", "glass", "γυαλί"]) -> float:
    """Route 1, by ductility: the α·ωwd at which steel, carbon or glass gives the strain εcu,c.
    KAN.EPE 2012 §8.2.3 (8.18–8.20, 6.21) [source]

    eps_cu_c: Ultimate strain of the confined concrete (0.0035 to 0.5)
    material: Confining material (steel, carbon, glass)
    """
@overload
def alpha_omega_wd_req(eps_cu_c: _Each[_Number], material: _Each[Literal["steel", "χάλυβας", "carbon", "άνθρακας", "glass", "γυαλί"]]) -> NDArray[np.float64]:
    """Route 1, by ductility: the α·ωwd at which steel, carbon or glass gives the strain εcu,c.
    KAN.EPE 2012 §8.2.3 (8.18–8.20, 6.21) [source]

    eps_cu_c: Ultimate strain of the confined concrete (0.0035 to 0.5)
    material: Confining material (steel, carbon, glass)
    """

@overload
def as_1_req(b: _Number, h: _Number, d_1: _Number, fcd: _Number, fyd: _Number, axial: _Number, moment: _Number, limit_fraction: _Number | None = 1, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Tension steel for a load, with compression steel past limit_fraction·μlim.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    moment: Moment about mid-depth (0 to 100000000 kNm)
    limit_fraction: Share of μlim to use: 1 economic, 0.75 ductile (0.25 to 1)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def as_1_req(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], moment: _Each[_Number], limit_fraction: _Each[_Number] | None = 1, eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Tension steel for a load, with compression steel past limit_fraction·μlim.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    moment: Moment about mid-depth (0 to 100000000 kNm)
    limit_fraction: Share of μlim to use: 1 economic, 0.75 ductile (0.25 to 1)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def as_2_req(b: _Number, h: _Number, d_1: _Number, fcd: _Number, fyd: _Number, axial: _Number, moment: _Number, limit_fraction: _Number | None = 1, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Compression steel for a load: 0 up to limit_fraction·μlim. It lies d_1 from its face.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    moment: Moment about mid-depth (0 to 100000000 kNm)
    limit_fraction: Share of μlim to use: 1 economic, 0.75 ductile (0.25 to 1)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def as_2_req(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], moment: _Each[_Number], limit_fraction: _Each[_Number] | None = 1, eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Compression steel for a load: 0 up to limit_fraction·μlim. It lies d_1 from its face.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    moment: Moment about mid-depth (0 to 100000000 kNm)
    limit_fraction: Share of μlim to use: 1 economic, 0.75 ductile (0.25 to 1)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def as_req(b: _Number, h: _Number, d_1: _Number, fcd: _Number, fyd: _Number, axial: _Number, moment: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Tension steel for a load, with no compression steel. The code's minimum is not applied.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    moment: Moment about mid-depth (0 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def as_req(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], moment: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Tension steel for a load, with no compression steel. The code's minimum is not applied.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    moment: Moment about mid-depth (0 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def as_tot_biaxial(b: _Number, h: _Number, d_1: _Number, bars_b: _Number, bars_h: _Number, fcd: _Number, fyd: _Number, axial: _Each[_Number], m_h: _Each[_Number], m_b: _Each[_Number], eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Least steel, in equal bars of a given layout, that carries each of a list of loads. The code's minimum is not applied.
    EKOS 2000 §10 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    m_h: Moment of a load parallel to h (-100000000 to 100000000 kNm)
    m_b: Moment of a load parallel to b (-100000000 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def as_tot_biaxial(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], bars_b: _Each[_Number], bars_h: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], m_h: _Each[_Number], m_b: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Least steel, in equal bars of a given layout, that carries each of a list of loads. The code's minimum is not applied.
    EKOS 2000 §10 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    m_h: Moment of a load parallel to h (-100000000 to 100000000 kNm)
    m_b: Moment of a load parallel to b (-100000000 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def as_tot_req(b: _Number, h: _Number, d_1: _Number, fcd: _Number, fyd: _Number, axial: _Number, moment: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Least symmetric steel for a load, half on each face. The code's minimum is not applied.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    moment: Moment about mid-depth (0 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def as_tot_req(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], moment: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Least symmetric steel for a load, half on each face. The code's minimum is not applied.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    moment: Moment about mid-depth (0 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def as_tot_slender(b: _Number, h: _Number, d_1: _Number, fcd: _Number, fyd: _Number, axial: _Number, l_0: _Number, m_1: _Number, k_1: _Number | None = 1, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85, divisor: _Number | None = 10) -> float:
    """Least symmetric steel with which the model column carries m_1. The code's minimum is not applied.
    NEKOS 1995 §14.3.8 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (0.001 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    m_1: First-order moment, with N·ea (1e-05 to 100000000 kNm)
    k_1: Factor on the deflection (0 to 1.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """
@overload
def as_tot_slender(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], l_0: _Each[_Number], m_1: _Each[_Number], k_1: _Each[_Number] | None = 1, eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85, divisor: _Each[_Number] | None = 10) -> NDArray[np.float64]:
    """Least symmetric steel with which the model column carries m_1. The code's minimum is not applied.
    NEKOS 1995 §14.3.8 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (0.001 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    m_1: First-order moment, with N·ea (1e-05 to 100000000 kNm)
    k_1: Factor on the deflection (0 to 1.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """

@overload
def assessed_strength(strength: _Number, confidence_factor: _Number) -> float:
    """A mean strength from site tests, over the confidence factor. Use it for resistances, not for My.
    EN 1998-3 §3.5 [source]

    strength: Strength (2 to 2000 MPa)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    """
@overload
def assessed_strength(strength: _Each[_Number], confidence_factor: _Each[_Number]) -> NDArray[np.float64]:
    """A mean strength from site tests, over the confidence factor. Use it for resistances, not for My.
    EN 1998-3 §3.5 [source]

    strength: Strength (2 to 2000 MPa)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    """

@overload
def axial_balanced(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, eps_cu: _Number | None = 0.0035, alpha_cc: _Number | None = 0.85) -> float:
    """Axial force at which the concrete fails just as the tension steel yields.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def axial_balanced(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Axial force at which the concrete fails just as the tension steel yields.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def axial_max(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, alpha_cc: _Number | None = 0.85) -> float:
    """Resistance at a uniform strain of 0.002.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def axial_max(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Resistance at a uniform strain of 0.002.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def axial_min(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number) -> float:
    """Resistance in pure tension, as a negative force.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    """
@overload
def axial_min(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number]) -> NDArray[np.float64]:
    """Resistance in pure tension, as a negative force.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    """

@overload
def axial_ratio(b: _Number, h: _Number, fc: _Number, axial: _Number) -> float:
    """Axial force over b·h·fc.
    KAN.EPE 2012 §7.2.4.1 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    """
@overload
def axial_ratio(b: _Each[_Number], h: _Each[_Number], fc: _Each[_Number], axial: _Each[_Number]) -> NDArray[np.float64]:
    """Axial force over b·h·fc.
    KAN.EPE 2012 §7.2.4.1 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    """

@overload
def bar_area(db: _Number, bars: _Number | None = 1) -> float:
    """Area of a number of bars of one diameter.
    Geometry [source]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    bars: Number of bars (a whole number, 0 to 2000)
    """
@overload
def bar_area(db: _Each[_Number], bars: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Area of a number of bars of one diameter.
    Geometry [source]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    bars: Number of bars (a whole number, 0 to 2000)
    """

def biaxial_contour(b: _Number, h: _Number, d_1: _Number, bars_b: _Number, bars_h: _Number, db: _Number, fcd: _Number, fyd: _Number, axial: _Number, points: _Number | None = 73, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> NDArray[np.float64]:
    """The Mh–Mb contour at an axial force: rows of Mh and Mb, once round, from the axis of Mb back to it.
    EKOS 2000 §10 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    points: Number of points (a whole number, 2 to 2000)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def biaxial_ratio(b: _Number, h: _Number, d_1: _Number, bars_b: _Number, bars_h: _Number, db: _Number, fcd: _Number, fyd: _Number, axial: _Number, m_h: _Number, m_b: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """The resultant of m_h and m_b over the resistance in its direction, at the same axial force. Over 1 fails.
    EKOS 2000 §10 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    m_h: Moment of a load parallel to h (-100000000 to 100000000 kNm)
    m_b: Moment of a load parallel to b (-100000000 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def biaxial_ratio(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], bars_b: _Each[_Number], bars_h: _Each[_Number], db: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], m_h: _Each[_Number], m_b: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """The resultant of m_h and m_b over the resistance in its direction, at the same axial force. Over 1 fails.
    EKOS 2000 §10 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    m_h: Moment of a load parallel to h (-100000000 to 100000000 kNm)
    m_b: Moment of a load parallel to b (-100000000 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def biaxial_split(b: _Number, h: _Number, e_0: _Number, e_0_b: _Number) -> int:
    """1 if biaxial bending may be checked a direction at a time: one relative eccentricity is over 5 times the other.
    NEKOS 1995 §14.3.9 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    e_0: First-order eccentricity (0 to 1000000000 mm)
    e_0_b: First-order eccentricity along b (0 to 1000000000 mm)
    """
@overload
def biaxial_split(b: _Each[_Number], h: _Each[_Number], e_0: _Each[_Number], e_0_b: _Each[_Number]) -> NDArray[np.int_]:
    """1 if biaxial bending may be checked a direction at a time: one relative eccentricity is over 5 times the other.
    NEKOS 1995 §14.3.9 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    e_0: First-order eccentricity (0 to 1000000000 mm)
    e_0_b: First-order eccentricity along b (0 to 1000000000 mm)
    """

@overload
def block_alpha(eps_c: _Number) -> float:
    """Mean stress of the parabolic-rectangular block over αcc·fcd, for a strain of the compressed face.
    EKOS 2000 §10 [source]

    eps_c: Strain of the compressed face (1e-06 to 0.3)
    """
@overload
def block_alpha(eps_c: _Each[_Number]) -> NDArray[np.float64]:
    """Mean stress of the parabolic-rectangular block over αcc·fcd, for a strain of the compressed face.
    EKOS 2000 §10 [source]

    eps_c: Strain of the compressed face (1e-06 to 0.3)
    """

@overload
def block_ka(eps_c: _Number) -> float:
    """Depth of the stress block's force over that of the neutral axis.
    EKOS 2000 §10 [source]

    eps_c: Strain of the compressed face (1e-06 to 0.3)
    """
@overload
def block_ka(eps_c: _Each[_Number]) -> NDArray[np.float64]:
    """Depth of the stress block's force over that of the neutral axis.
    EKOS 2000 §10 [source]

    eps_c: Strain of the compressed face (1e-06 to 0.3)
    """

@overload
def cantilever_deflection(lengths: _Each[_Number], b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Number, fyd: _Number, axial_loads: _Each[_Number], lateral_loads: _Each[_Number], moment_loads: _Each[_Number], eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Top deflection of a cantilever by the exact method. Lists run from the top down; positive loads put as_1 in tension.
    NEKOS 1995 §14.3.7 [source]

    lengths: Length of each segment, from the top down (0.01 to 100 m)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial_loads: Downward load at the top of each segment (-10000000 to 30000000 kN)
    lateral_loads: Lateral load at the top of each segment (-10000000 to 10000000 kN)
    moment_loads: Moment at the top of each segment, with P·ea (-100000000 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def cantilever_deflection(lengths: _Each[_Number], b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial_loads: _Each[_Number], lateral_loads: _Each[_Number], moment_loads: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Top deflection of a cantilever by the exact method. Lists run from the top down; positive loads put as_1 in tension.
    NEKOS 1995 §14.3.7 [source]

    lengths: Length of each segment, from the top down (0.01 to 100 m)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial_loads: Downward load at the top of each segment (-10000000 to 30000000 kN)
    lateral_loads: Lateral load at the top of each segment (-10000000 to 10000000 kN)
    moment_loads: Moment at the top of each segment, with P·ea (-100000000 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def cantilever_m1_max(lengths: _Each[_Number], b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Number, fyd: _Number, axial_loads: _Each[_Number], lateral_loads: _Each[_Number], moment_loads: _Each[_Number], eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Largest first-order base moment of a cantilever by the exact method, as its lateral loads grow together.
    NEKOS 1995 §14.3.7 [source]

    lengths: Length of each segment, from the top down (0.01 to 100 m)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial_loads: Downward load at the top of each segment (-10000000 to 30000000 kN)
    lateral_loads: Lateral load at the top of each segment (-10000000 to 10000000 kN)
    moment_loads: Moment at the top of each segment, with P·ea (-100000000 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def cantilever_m1_max(lengths: _Each[_Number], b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial_loads: _Each[_Number], lateral_loads: _Each[_Number], moment_loads: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Largest first-order base moment of a cantilever by the exact method, as its lateral loads grow together.
    NEKOS 1995 §14.3.7 [source]

    lengths: Length of each segment, from the top down (0.01 to 100 m)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial_loads: Downward load at the top of each segment (-10000000 to 30000000 kN)
    lateral_loads: Lateral load at the top of each segment (-10000000 to 10000000 kN)
    moment_loads: Moment at the top of each segment, with P·ea (-100000000 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def cantilever_moment(lengths: _Each[_Number], b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Number, fyd: _Number, axial_loads: _Each[_Number], lateral_loads: _Each[_Number], moment_loads: _Each[_Number], eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Base moment of a cantilever by the exact method. Lists run from the top down; positive loads put as_1 in tension.
    NEKOS 1995 §14.3.7 [source]

    lengths: Length of each segment, from the top down (0.01 to 100 m)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial_loads: Downward load at the top of each segment (-10000000 to 30000000 kN)
    lateral_loads: Lateral load at the top of each segment (-10000000 to 10000000 kN)
    moment_loads: Moment at the top of each segment, with P·ea (-100000000 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def cantilever_moment(lengths: _Each[_Number], b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial_loads: _Each[_Number], lateral_loads: _Each[_Number], moment_loads: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Base moment of a cantilever by the exact method. Lists run from the top down; positive loads put as_1 in tension.
    NEKOS 1995 §14.3.7 [source]

    lengths: Length of each segment, from the top down (0.01 to 100 m)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial_loads: Downward load at the top of each segment (-10000000 to 30000000 kN)
    lateral_loads: Lateral load at the top of each segment (-10000000 to 10000000 kN)
    moment_loads: Moment at the top of each segment, with P·ea (-100000000 to 100000000 kNm)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def concrete_modulus(fck: _Number) -> float:
    """Modulus of elasticity of concrete, from its characteristic strength.
    EKOS 2000 [checked]

    fck: Concrete strength, characteristic (3 to 150 MPa)
    """
@overload
def concrete_modulus(fck: _Each[_Number]) -> NDArray[np.float64]:
    """Modulus of elasticity of concrete, from its characteristic strength.
    EKOS 2000 [checked]

    fck: Concrete strength, characteristic (3 to 150 MPa)
    """

@overload
def confined_stress(strain: _Number, fc: _Number, fcc: _Number, eps_cc: _Number, eps_cu_c: _Number) -> float:
    """Stress at a strain, on any of the three models' curves: a parabola to (eps_cc, fcc), then a line to (eps_cu_c, 0.85·fc).
    Park et al. (1982) [checked]

    strain: Compressive strain (0 to 0.5)
    fc: Concrete strength, mean (4 to 150 MPa)
    fcc: Strength of the confined concrete (2 to 1000 MPa)
    eps_cc: Strain at the confined strength (0.001 to 0.5)
    eps_cu_c: Ultimate strain of the confined concrete (0.002 to 0.5)
    """
@overload
def confined_stress(strain: _Each[_Number], fc: _Each[_Number], fcc: _Each[_Number], eps_cc: _Each[_Number], eps_cu_c: _Each[_Number]) -> NDArray[np.float64]:
    """Stress at a strain, on any of the three models' curves: a parabola to (eps_cc, fcc), then a line to (eps_cu_c, 0.85·fc).
    Park et al. (1982) [checked]

    strain: Compressive strain (0 to 0.5)
    fc: Concrete strength, mean (4 to 150 MPa)
    fcc: Strength of the confined concrete (2 to 1000 MPa)
    eps_cc: Strain at the confined strength (0.001 to 0.5)
    eps_cu_c: Ultimate strain of the confined concrete (0.002 to 0.5)
    """

@overload
def crack_path(db: _Number, bar_cover: _Number, bar_spacing: _Number) -> float:
    """Length of the crack along which the cover of one lapped bar splits off.
    Triantafillou §6.4.1 [checked]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    bar_cover: Cover to the longitudinal bars (2 to 1000 mm)
    bar_spacing: Spacing of the bars in the tension face (3 to 10000 mm)
    """
@overload
def crack_path(db: _Each[_Number], bar_cover: _Each[_Number], bar_spacing: _Each[_Number]) -> NDArray[np.float64]:
    """Length of the crack along which the cover of one lapped bar splits off.
    Triantafillou §6.4.1 [checked]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    bar_cover: Cover to the longitudinal bars (2 to 1000 mm)
    bar_spacing: Spacing of the bars in the tension face (3 to 10000 mm)
    """

@overload
def creep_matters(h: _Number, l_0: _Number, e_0: _Number, axial_g: _Number, axial_gq: _Number) -> int:
    """1 if creep must be considered; 0 if e0 ≥ 2h, or Ng ≤ 0.2·N(g+q), or λ ≤ 70.
    NEKOS 1995 §14.3.2 [source]

    h: Side parallel to the load (50 to 10000 mm)
    l_0: Effective length (0.05 to 200 m)
    e_0: First-order eccentricity (0 to 1000000000 mm)
    axial_g: Lasting axial force, unfactored (0 to 30000000 kN)
    axial_gq: Whole axial force, unfactored (0 to 30000000 kN)
    """
@overload
def creep_matters(h: _Each[_Number], l_0: _Each[_Number], e_0: _Each[_Number], axial_g: _Each[_Number], axial_gq: _Each[_Number]) -> NDArray[np.int_]:
    """1 if creep must be considered; 0 if e0 ≥ 2h, or Ng ≤ 0.2·N(g+q), or λ ≤ 70.
    NEKOS 1995 §14.3.2 [source]

    h: Side parallel to the load (50 to 10000 mm)
    l_0: Effective length (0.05 to 200 m)
    e_0: First-order eccentricity (0 to 1000000000 mm)
    axial_g: Lasting axial force, unfactored (0 to 30000000 kN)
    axial_gq: Whole axial force, unfactored (0 to 30000000 kN)
    """

@overload
def e_2(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, l_0: _Number, m_1: _Number, k_1: _Number | None = 1, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85, divisor: _Number | None = 10) -> float:
    """Deflection of the model column at equilibrium under m_1. An error past M1max.
    NEKOS 1995 §14.3.8 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    m_1: First-order moment, with N·ea (0 to 100000000 kNm)
    k_1: Factor on the deflection (0 to 1.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """
@overload
def e_2(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], l_0: _Each[_Number], m_1: _Each[_Number], k_1: _Each[_Number] | None = 1, eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85, divisor: _Each[_Number] | None = 10) -> NDArray[np.float64]:
    """Deflection of the model column at equilibrium under m_1. An error past M1max.
    NEKOS 1995 §14.3.8 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    m_1: First-order moment, with N·ea (0 to 100000000 kNm)
    k_1: Factor on the deflection (0 to 1.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """

@overload
def e_2_approx(h: _Number, d_1: _Number, fyd: _Number, l_0: _Number, k_1: _Number | None = 1, k_2: _Number | None = 1, divisor: _Number | None = 10) -> float:
    """Second-order deflection by the approximate method.
    NEKOS 1995 §14.3.8 (14.12) [source]

    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    l_0: Effective length (0.05 to 200 m)
    k_1: Factor on the deflection (0 to 1.5)
    k_2: Factor on the curvature (0 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """
@overload
def e_2_approx(h: _Each[_Number], d_1: _Each[_Number], fyd: _Each[_Number], l_0: _Each[_Number], k_1: _Each[_Number] | None = 1, k_2: _Each[_Number] | None = 1, divisor: _Each[_Number] | None = 10) -> NDArray[np.float64]:
    """Second-order deflection by the approximate method.
    NEKOS 1995 §14.3.8 (14.12) [source]

    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    l_0: Effective length (0.05 to 200 m)
    k_1: Factor on the deflection (0 to 1.5)
    k_2: Factor on the curvature (0 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """

@overload
def e_2_max(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, l_0: _Number, k_1: _Number | None = 1, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85, divisor: _Number | None = 10) -> float:
    """Deflection of the model column when it carries M1max.
    NEKOS 1995 §14.3.8 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    k_1: Factor on the deflection (0 to 1.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """
@overload
def e_2_max(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], l_0: _Each[_Number], k_1: _Each[_Number] | None = 1, eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85, divisor: _Each[_Number] | None = 10) -> NDArray[np.float64]:
    """Deflection of the model column when it carries M1max.
    NEKOS 1995 §14.3.8 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    k_1: Factor on the deflection (0 to 1.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """

@overload
def e_a(l_0: _Number, height: _Number) -> float:
    """Accidental eccentricity, at least 20 mm.
    NEKOS 1995 §14.3.4 [source]

    l_0: Effective length (0.05 to 200 m)
    height: Clear height (0.1 to 100 m)
    """
@overload
def e_a(l_0: _Each[_Number], height: _Each[_Number]) -> NDArray[np.float64]:
    """Accidental eccentricity, at least 20 mm.
    NEKOS 1995 §14.3.4 [source]

    l_0: Effective length (0.05 to 200 m)
    height: Clear height (0.1 to 100 m)
    """

@overload
def e_creep(b: _Number, h: _Number, ec: _Number, l_0: _Number, e_0: _Number, axial_g: _Number, creep_coefficient: _Number, gamma_creep: _Number | None = 1.2) -> float:
    """Eccentricity that creep adds, by the linear method. creep_matters says whether it may be left out.
    NEKOS 1995 §14.3.6 [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    l_0: Effective length (0.05 to 200 m)
    e_0: First-order eccentricity (0 to 1000000000 mm)
    axial_g: Lasting axial force, unfactored (0 to 30000000 kN)
    creep_coefficient: Creep coefficient (0 to 8)
    gamma_creep: Safety factor of creep (1 to 2)
    """
@overload
def e_creep(b: _Each[_Number], h: _Each[_Number], ec: _Each[_Number], l_0: _Each[_Number], e_0: _Each[_Number], axial_g: _Each[_Number], creep_coefficient: _Each[_Number], gamma_creep: _Each[_Number] | None = 1.2) -> NDArray[np.float64]:
    """Eccentricity that creep adds, by the linear method. creep_matters says whether it may be left out.
    NEKOS 1995 §14.3.6 [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    l_0: Effective length (0.05 to 200 m)
    e_0: First-order eccentricity (0 to 1000000000 mm)
    axial_g: Lasting axial force, unfactored (0 to 30000000 kN)
    creep_coefficient: Creep coefficient (0 to 8)
    gamma_creep: Safety factor of creep (1 to 2)
    """

@overload
def ec8_alpha_omega_wd(mu_phi: _Number, nu_d: _Number, fyd: _Number, b: _Number, b_0: _Number) -> float:
    """The α·ωwd that hoops must give. b and b_0 are the smaller sides of the section and of its core.
    EN 1998-1 (5.15) [source]

    mu_phi: Curvature ductility (1 to 2000)
    nu_d: Axial force over Ac·fcd, seismic combination (-2 to 2)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    b: Side across the load (50 to 10000 mm)
    b_0: Side of the core along b (20 to 10000 mm)
    """
@overload
def ec8_alpha_omega_wd(mu_phi: _Each[_Number], nu_d: _Each[_Number], fyd: _Each[_Number], b: _Each[_Number], b_0: _Each[_Number]) -> NDArray[np.float64]:
    """The α·ωwd that hoops must give. b and b_0 are the smaller sides of the section and of its core.
    EN 1998-1 (5.15) [source]

    mu_phi: Curvature ductility (1 to 2000)
    nu_d: Axial force over Ac·fcd, seismic combination (-2 to 2)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    b: Side across the load (50 to 10000 mm)
    b_0: Side of the core along b (20 to 10000 mm)
    """

@overload
def ec8_bar_distance_limit(ductility_class: Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"]) -> float:
    """Largest distance allowed between held bars.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    ductility_class: Ductility class (DCM, DCH)
    """
@overload
def ec8_bar_distance_limit(ductility_class: _Each[Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"]]) -> NDArray[np.float64]:
    """Largest distance allowed between held bars.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    ductility_class: Ductility class (DCM, DCH)
    """

@overload
def ec8_eps_cc(alpha_omega: _Number) -> float:
    """Strain of confined concrete at its strength.
    Eurocode 8 (1988) [source]

    alpha_omega: Effective confinement (0 to 10)
    """
@overload
def ec8_eps_cc(alpha_omega: _Each[_Number]) -> NDArray[np.float64]:
    """Strain of confined concrete at its strength.
    Eurocode 8 (1988) [source]

    alpha_omega: Effective confinement (0 to 10)
    """

@overload
def ec8_eps_cu(alpha_omega: _Number) -> float:
    """Ultimate strain of confined concrete.
    Eurocode 8 (1988) [source]

    alpha_omega: Effective confinement (0 to 10)
    """
@overload
def ec8_eps_cu(alpha_omega: _Each[_Number]) -> NDArray[np.float64]:
    """Ultimate strain of confined concrete.
    Eurocode 8 (1988) [source]

    alpha_omega: Effective confinement (0 to 10)
    """

@overload
def ec8_fcc(fc: _Number, alpha_omega: _Number) -> float:
    """Strength of concrete confined by hoops.
    Eurocode 8 (1988) [source]

    fc: Concrete strength, mean (2 to 150 MPa)
    alpha_omega: Effective confinement (0 to 10)
    """
@overload
def ec8_fcc(fc: _Each[_Number], alpha_omega: _Each[_Number]) -> NDArray[np.float64]:
    """Strength of concrete confined by hoops.
    Eurocode 8 (1988) [source]

    fc: Concrete strength, mean (2 to 150 MPa)
    alpha_omega: Effective confinement (0 to 10)
    """

@overload
def ec8_hoop_check(hoop_requirement: Literal["all", "όλες", "confinement", "περίσφιγξη", "omega_wd", "ωwd", "bar_distance", "ράβδοι", "spacing", "απόσταση", "diameter", "διάμετρος", "axial", "αξονική"], ductility_class: Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"], hoop_layout: Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"], b: _Number, h: _Number, hoop_cover: _Number, hoop_db: _Number, hoop_spacing: _Number, db: _Number, fcd: _Number, fyd: _Number, fywd: _Number, nu_d: _Number, mu_phi: _Number, at_base: _Flag | None = True, legs_b: _Number | None = None, legs_h: _Number | None = None, bars_b: _Number | None = None, bars_h: _Number | None = None) -> Literal["pass", "fail"]:
    """pass or fail, for one requirement of Eurocode 8 on a column's hoops: confinement, omega_wd, bar_distance, spacing, diameter, axial (the limit of νd), or all.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    hoop_requirement: Requirement to check (all, confinement, omega_wd, bar_distance, spacing, diameter, axial)
    ductility_class: Ductility class (DCM, DCH)
    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    nu_d: Axial force over Ac·fcd, seismic combination (-2 to 2)
    mu_phi: Curvature ductility (1 to 2000)
    at_base: Critical region at the base of the building (yes, no)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    """
@overload
def ec8_hoop_check(hoop_requirement: _Each[Literal["all", "όλες", "confinement", "περίσφιγξη", "omega_wd", "ωwd", "bar_distance", "ράβδοι", "spacing", "απόσταση", "diameter", "διάμετρος", "axial", "αξονική"]], ductility_class: _Each[Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"]], hoop_layout: _Each[Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"]], b: _Each[_Number], h: _Each[_Number], hoop_cover: _Each[_Number], hoop_db: _Each[_Number], hoop_spacing: _Each[_Number], db: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], fywd: _Each[_Number], nu_d: _Each[_Number], mu_phi: _Each[_Number], at_base: _Each[_Flag] | None = True, legs_b: _Each[_Number] | None = None, legs_h: _Each[_Number] | None = None, bars_b: _Each[_Number] | None = None, bars_h: _Each[_Number] | None = None) -> NDArray[np.str_]:
    """pass or fail, for one requirement of Eurocode 8 on a column's hoops: confinement, omega_wd, bar_distance, spacing, diameter, axial (the limit of νd), or all.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    hoop_requirement: Requirement to check (all, confinement, omega_wd, bar_distance, spacing, diameter, axial)
    ductility_class: Ductility class (DCM, DCH)
    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    nu_d: Axial force over Ac·fcd, seismic combination (-2 to 2)
    mu_phi: Curvature ductility (1 to 2000)
    at_base: Critical region at the base of the building (yes, no)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    """

@overload
def ec8_hoop_db_min(ductility_class: Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"], db: _Number, fyd: _Number, fywd: _Number) -> float:
    """Least diameter of the hoops. db is the thickest bar. In DCH, hoops weaker than the bars must be thicker.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    ductility_class: Ductility class (DCM, DCH)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    """
@overload
def ec8_hoop_db_min(ductility_class: _Each[Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"]], db: _Each[_Number], fyd: _Each[_Number], fywd: _Each[_Number]) -> NDArray[np.float64]:
    """Least diameter of the hoops. db is the thickest bar. In DCH, hoops weaker than the bars must be thicker.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    ductility_class: Ductility class (DCM, DCH)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    """

@overload
def ec8_hoop_spacing(ductility_class: Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"], hoop_layout: Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"], b: _Number, h: _Number, hoop_cover: _Number, hoop_db: _Number, db: _Number, fcd: _Number, fyd: _Number, fywd: _Number, nu_d: _Number, mu_phi: _Number, at_base: _Flag | None = True, legs_b: _Number | None = None, legs_h: _Number | None = None, bars_b: _Number | None = None, bars_h: _Number | None = None) -> int:
    """Largest spacing, in steps of 5 mm, at which hoops pass every check of ec8_hoop_check. An error if the layout, the diameter or νd fails.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    ductility_class: Ductility class (DCM, DCH)
    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    nu_d: Axial force over Ac·fcd, seismic combination (-2 to 2)
    mu_phi: Curvature ductility (1 to 2000)
    at_base: Critical region at the base of the building (yes, no)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    """
@overload
def ec8_hoop_spacing(ductility_class: _Each[Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"]], hoop_layout: _Each[Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"]], b: _Each[_Number], h: _Each[_Number], hoop_cover: _Each[_Number], hoop_db: _Each[_Number], db: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], fywd: _Each[_Number], nu_d: _Each[_Number], mu_phi: _Each[_Number], at_base: _Each[_Flag] | None = True, legs_b: _Each[_Number] | None = None, legs_h: _Each[_Number] | None = None, bars_b: _Each[_Number] | None = None, bars_h: _Each[_Number] | None = None) -> NDArray[np.int_]:
    """Largest spacing, in steps of 5 mm, at which hoops pass every check of ec8_hoop_check. An error if the layout, the diameter or νd fails.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    ductility_class: Ductility class (DCM, DCH)
    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    nu_d: Axial force over Ac·fcd, seismic combination (-2 to 2)
    mu_phi: Curvature ductility (1 to 2000)
    at_base: Critical region at the base of the building (yes, no)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    """

@overload
def ec8_mu_phi(q_0: _Number, t_1: _Number, t_c: _Number) -> float:
    """Curvature ductility that the behaviour factor demands, with class C steel.
    EN 1998-1 (5.4, 5.5) [source]

    q_0: Basic value of the behaviour factor (1 to 8)
    t_1: Fundamental period of the building (0.02 to 10 s)
    t_c: Period at the end of the spectrum's plateau (0.1 to 2 s)
    """
@overload
def ec8_mu_phi(q_0: _Each[_Number], t_1: _Each[_Number], t_c: _Each[_Number]) -> NDArray[np.float64]:
    """Curvature ductility that the behaviour factor demands, with class C steel.
    EN 1998-1 (5.4, 5.5) [source]

    q_0: Basic value of the behaviour factor (1 to 8)
    t_1: Fundamental period of the building (0.02 to 10 s)
    t_c: Period at the end of the spectrum's plateau (0.1 to 2 s)
    """

@overload
def ec8_omega_wd_min(ductility_class: Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"], at_base: _Flag | None = True) -> float:
    """Least ωwd in a column's critical region.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    ductility_class: Ductility class (DCM, DCH)
    at_base: Critical region at the base of the building (yes, no)
    """
@overload
def ec8_omega_wd_min(ductility_class: _Each[Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"]], at_base: _Each[_Flag] | None = True) -> NDArray[np.float64]:
    """Least ωwd in a column's critical region.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    ductility_class: Ductility class (DCM, DCH)
    at_base: Critical region at the base of the building (yes, no)
    """

@overload
def ec8_spacing_limit(ductility_class: Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"], b_0: _Number, db: _Number) -> float:
    """Largest spacing that the detailing rule allows. b_0 is the core's smaller side, db the thinnest bar.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    ductility_class: Ductility class (DCM, DCH)
    b_0: Side of the core along b (20 to 10000 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    """
@overload
def ec8_spacing_limit(ductility_class: _Each[Literal["dcm", "DCM", "ΚΠΜ", "dch", "DCH", "ΚΠΥ"]], b_0: _Each[_Number], db: _Each[_Number]) -> NDArray[np.float64]:
    """Largest spacing that the detailing rule allows. b_0 is the core's smaller side, db the thinnest bar.
    EN 1998-1 §5.4.3.2.2, §5.5.3.2.2 [source]

    ductility_class: Ductility class (DCM, DCH)
    b_0: Side of the core along b (20 to 10000 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    """

@overload
def effective_stiffness(m_y: _Number, ls: _Number, theta_y: _Number) -> float:
    """Secant stiffness to yield, EI.
    KAN.EPE 2012 §7.2.3 [checked]

    m_y: Yield moment (0.001 to 1000000000 kNm)
    ls: Shear span (0.05 to 50 m)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    """
@overload
def effective_stiffness(m_y: _Each[_Number], ls: _Each[_Number], theta_y: _Each[_Number]) -> NDArray[np.float64]:
    """Secant stiffness to yield, EI.
    KAN.EPE 2012 §7.2.3 [checked]

    m_y: Yield moment (0.001 to 1000000000 kNm)
    ls: Shear span (0.05 to 50 m)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    """

@overload
def eps_ccu_hinge(theta_d: _Number, b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, db: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, ec: _Number, theta_y: _Number | None = None, l_pl: _Number | None = None, k_hinge: _Number | None = 0.5, eps_su: _Number | None = 0.075, gamma_rd: _Number | None = 1) -> float:
    """Ultimate strain of the concrete with which the plastic hinge reaches theta_d, for any model of confinement.
    Triantafillou (6.20) [checked]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    l_pl: Length of the plastic hinge (0.01 to 20 m)
    k_hinge: Centre of the hinge, over Lpl (0 to 0.9)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    gamma_rd: Safety factor of the model (1 to 3)
    """
@overload
def eps_ccu_hinge(theta_d: _Each[_Number], b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], ec: _Each[_Number], theta_y: _Each[_Number] | None = None, l_pl: _Each[_Number] | None = None, k_hinge: _Each[_Number] | None = 0.5, eps_su: _Each[_Number] | None = 0.075, gamma_rd: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Ultimate strain of the concrete with which the plastic hinge reaches theta_d, for any model of confinement.
    Triantafillou (6.20) [checked]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    l_pl: Length of the plastic hinge (0.01 to 20 m)
    k_hinge: Centre of the hinge, over Lpl (0 to 0.9)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    gamma_rd: Safety factor of the model (1 to 3)
    """

@overload
def eps_cu_c(mu_phi: _Number, fy: _Number, nu: _Number) -> float:
    """Strain that the confined concrete must reach. Below ν = 0.2 it uses 0.2, which is safe.
    KAN.EPE 2012 §8.2.3 (Σ8.11) [source]

    mu_phi: Curvature ductility (1 to 2000)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    nu: Axial load ratio (-5 to 5)
    """
@overload
def eps_cu_c(mu_phi: _Each[_Number], fy: _Each[_Number], nu: _Each[_Number]) -> NDArray[np.float64]:
    """Strain that the confined concrete must reach. Below ν = 0.2 it uses 0.2, which is safe.
    KAN.EPE 2012 §8.2.3 (Σ8.11) [source]

    mu_phi: Curvature ductility (1 to 2000)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    nu: Axial load ratio (-5 to 5)
    """

@overload
def failure_mode(v_r_yield: _Number, v_r_residual: _Number, m_y: _Number, ls: _Number, theta_y: _Number, theta_um: _Number) -> Literal["shear_before_yield", "shear_after_yield", "flexure"]:
    """What fails first: shear_before_yield, shear_after_yield or flexure.
    EN 1998-3 (A.12) [checked]

    v_r_yield: Shear resistance up to yield (0.01 to 100000000 kN)
    v_r_residual: Shear resistance from μθ,pl = 5 on (0.01 to 100000000 kN)
    m_y: Yield moment (0.001 to 1000000000 kNm)
    ls: Shear span (0.05 to 50 m)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    """
@overload
def failure_mode(v_r_yield: _Each[_Number], v_r_residual: _Each[_Number], m_y: _Each[_Number], ls: _Each[_Number], theta_y: _Each[_Number], theta_um: _Each[_Number]) -> NDArray[np.str_]:
    """What fails first: shear_before_yield, shear_after_yield or flexure.
    EN 1998-3 (A.12) [checked]

    v_r_yield: Shear resistance up to yield (0.01 to 100000000 kN)
    v_r_residual: Shear resistance from μθ,pl = 5 on (0.01 to 100000000 kN)
    m_y: Yield moment (0.001 to 1000000000 kNm)
    ls: Shear span (0.05 to 50 m)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    """

@overload
def failure_pivot(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> Literal["A", "B", "C"]:
    """What fails: A, the tension steel; B, the compressed face; C, a wholly compressed section.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def failure_pivot(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.str_]:
    """What fails: A, the tension steel; B, the compressed face; C, a wholly compressed section.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def ffe_ec8(b: _Number, t_f: _Number, fc: _Number, ef: _Number, fu: _Number, fibre: Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"], eps_fu: _Number | None = None) -> float:
    """Effective strength of a jacket in the empirical θum. eps_fu is 0.015, or 0.020 for glass, if left out.
    EN 1998-3; Triantafillou (6.27) [checked]

    b: Side across the load (50 to 10000 mm)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    """
@overload
def ffe_ec8(b: _Each[_Number], t_f: _Each[_Number], fc: _Each[_Number], ef: _Each[_Number], fu: _Each[_Number], fibre: _Each[Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"]], eps_fu: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Effective strength of a jacket in the empirical θum. eps_fu is 0.015, or 0.020 for glass, if left out.
    EN 1998-3; Triantafillou (6.27) [checked]

    b: Side across the load (50 to 10000 mm)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    """

@overload
def fib_eps_ccu(b: _Number, h: _Number, alpha_f: _Number, t_f: _Number, fc: _Number, ec: _Number, ef: _Number, ffe: _Number) -> float:
    """Ultimate strain of concrete in an FRP jacket by fib 2001; 0.0035 without a jacket.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """
@overload
def fib_eps_ccu(b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], t_f: _Each[_Number], fc: _Each[_Number], ec: _Each[_Number], ef: _Each[_Number], ffe: _Each[_Number]) -> NDArray[np.float64]:
    """Ultimate strain of concrete in an FRP jacket by fib 2001; 0.0035 without a jacket.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """

@overload
def fib_fcc(b: _Number, h: _Number, alpha_f: _Number, t_f: _Number, fc: _Number, ec: _Number, ef: _Number, ffe: _Number) -> float:
    """Strength of concrete in an FRP jacket by fib 2001, at least fc. For a circle, b = h = diameter.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """
@overload
def fib_fcc(b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], t_f: _Each[_Number], fc: _Each[_Number], ec: _Each[_Number], ef: _Each[_Number], ffe: _Each[_Number]) -> NDArray[np.float64]:
    """Strength of concrete in an FRP jacket by fib 2001, at least fc. For a circle, b = h = diameter.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """

@overload
def fib_modulus(fck: _Number) -> float:
    """Initial modulus of the concrete, as the fib 2001 model of FRP confinement takes it.
    Triantafillou §6.2.2 [source]

    fck: Concrete strength, characteristic (3 to 150 MPa)
    """
@overload
def fib_modulus(fck: _Each[_Number]) -> NDArray[np.float64]:
    """Initial modulus of the concrete, as the fib 2001 model of FRP confinement takes it.
    Triantafillou §6.2.2 [source]

    fck: Concrete strength, characteristic (3 to 150 MPa)
    """

@overload
def frp_layers(omega_wd: _Number, b: _Number, h: _Number, t_ply: _Number, fu: _Number, fcd: _Number, gamma_m: _Number | None = 1.2, eps_cu_c: _Number | None = None) -> int:
    """Layers of a wrap by KAN.EPE §8.2.3, with the loss k^(-1/4) from four layers on. Given eps_cu_c over 0.0035, it is at least 1.
    KAN.EPE 2012 §6.2.3, §8.2.3 [source]

    omega_wd: Mechanical volumetric ratio of confinement (0 to 200)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fcd: Concrete strength, design (2 to 150 MPa)
    gamma_m: Safety factor of the FRP (1 to 3)
    eps_cu_c: Ultimate strain of the confined concrete (0.0035 to 0.5)
    """
@overload
def frp_layers(omega_wd: _Each[_Number], b: _Each[_Number], h: _Each[_Number], t_ply: _Each[_Number], fu: _Each[_Number], fcd: _Each[_Number], gamma_m: _Each[_Number] | None = 1.2, eps_cu_c: _Each[_Number] | None = None) -> NDArray[np.int_]:
    """Layers of a wrap by KAN.EPE §8.2.3, with the loss k^(-1/4) from four layers on. Given eps_cu_c over 0.0035, it is at least 1.
    KAN.EPE 2012 §6.2.3, §8.2.3 [source]

    omega_wd: Mechanical volumetric ratio of confinement (0 to 200)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fcd: Concrete strength, design (2 to 150 MPa)
    gamma_m: Safety factor of the FRP (1 to 3)
    eps_cu_c: Ultimate strain of the confined concrete (0.0035 to 0.5)
    """

@overload
def frp_layers_ec8(theta_d: _Number, theta_um: _Number, b: _Number, alpha_f: _Number, t_ply: _Number, fc: _Number, ef: _Number, fu: _Number, fibre: Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"], eps_fu: _Number | None = None) -> int:
    """Fewest layers that raise θum, or its plastic part, to theta_d, by Eurocode 8-3's empirical relation.
    EN 1998-3; Triantafillou (6.24) [checked]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_um: θum, or its plastic part, without the jacket (0.0001 to 0.5 rad)
    b: Side across the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    """
@overload
def frp_layers_ec8(theta_d: _Each[_Number], theta_um: _Each[_Number], b: _Each[_Number], alpha_f: _Each[_Number], t_ply: _Each[_Number], fc: _Each[_Number], ef: _Each[_Number], fu: _Each[_Number], fibre: _Each[Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"]], eps_fu: _Each[_Number] | None = None) -> NDArray[np.int_]:
    """Fewest layers that raise θum, or its plastic part, to theta_d, by Eurocode 8-3's empirical relation.
    EN 1998-3; Triantafillou (6.24) [checked]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_um: θum, or its plastic part, without the jacket (0.0001 to 0.5 rad)
    b: Side across the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    """

@overload
def frp_layers_fib_eps_ccu(eps_ccu_d: _Number, b: _Number, h: _Number, alpha_f: _Number, t_ply: _Number, fc: _Number, ec: _Number, ef: _Number, ffe: _Number) -> int:
    """Fewest layers for a target ultimate strain, by fib 2001.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    eps_ccu_d: Target ultimate strain (0.002 to 0.2)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """
@overload
def frp_layers_fib_eps_ccu(eps_ccu_d: _Each[_Number], b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], t_ply: _Each[_Number], fc: _Each[_Number], ec: _Each[_Number], ef: _Each[_Number], ffe: _Each[_Number]) -> NDArray[np.int_]:
    """Fewest layers for a target ultimate strain, by fib 2001.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    eps_ccu_d: Target ultimate strain (0.002 to 0.2)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """

@overload
def frp_layers_fib_fcc(fcc_d: _Number, b: _Number, h: _Number, alpha_f: _Number, t_ply: _Number, fc: _Number, ec: _Number, ef: _Number, ffe: _Number) -> int:
    """Fewest layers for a target strength, by fib 2001.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    fcc_d: Target strength of the confined concrete (4 to 600 MPa)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """
@overload
def frp_layers_fib_fcc(fcc_d: _Each[_Number], b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], t_ply: _Each[_Number], fc: _Each[_Number], ec: _Each[_Number], ef: _Each[_Number], ffe: _Each[_Number]) -> NDArray[np.int_]:
    """Fewest layers for a target strength, by fib 2001.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    fcc_d: Target strength of the confined concrete (4 to 600 MPa)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """

@overload
def frp_layers_hinge(theta_d: _Number, b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, db: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, ec: _Number, alpha_f: _Number, t_ply: _Number, ef: _Number, ffe: _Number, theta_y: _Number | None = None, l_pl: _Number | None = None, k_hinge: _Number | None = 0.5, eps_su: _Number | None = 0.075, gamma_rd: _Number | None = 1) -> int:
    """Fewest layers for a target chord rotation, by the plastic hinge with εccu of fib 2001.
    Triantafillou (6.20) [checked]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    l_pl: Length of the plastic hinge (0.01 to 20 m)
    k_hinge: Centre of the hinge, over Lpl (0 to 0.9)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    gamma_rd: Safety factor of the model (1 to 3)
    """
@overload
def frp_layers_hinge(theta_d: _Each[_Number], b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], ec: _Each[_Number], alpha_f: _Each[_Number], t_ply: _Each[_Number], ef: _Each[_Number], ffe: _Each[_Number], theta_y: _Each[_Number] | None = None, l_pl: _Each[_Number] | None = None, k_hinge: _Each[_Number] | None = 0.5, eps_su: _Each[_Number] | None = 0.075, gamma_rd: _Each[_Number] | None = 1) -> NDArray[np.int_]:
    """Fewest layers for a target chord rotation, by the plastic hinge with εccu of fib 2001.
    Triantafillou (6.20) [checked]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    l_pl: Length of the plastic hinge (0.01 to 20 m)
    k_hinge: Centre of the hinge, over Lpl (0 to 0.9)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    gamma_rd: Safety factor of the model (1 to 3)
    """

@overload
def frp_layers_lap_rotation(theta_d: _Number, theta_y: _Number, theta_um_pl: _Number, db: _Number, fc: _Number, fy: _Number, bars: _Number, b: _Number, lap: _Number, t_ply: _Number, ef: _Number, fu: _Number, fibre: Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"], eps_fu: _Number | None = None, alpha_f: _Number | None = 1) -> int:
    """Fewest layers with which θy plus the plastic part reaches theta_d at a lap of ribbed bars. alpha_f is as in lap_u_min_frp.
    Triantafillou §6.4.2 [source]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_y: θy from theta_y_lap (0.0005 to 0.2 rad)
    theta_um_pl: theta_um_pl_lap, with lap_u_min = lap (0.0001 to 0.5 rad)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    bars: Longitudinal bars in the section (a whole number, 4 to 2000)
    b: Side across the load (50 to 10000 mm)
    lap: Length of the lap (30 to 10000 mm)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    """
@overload
def frp_layers_lap_rotation(theta_d: _Each[_Number], theta_y: _Each[_Number], theta_um_pl: _Each[_Number], db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], bars: _Each[_Number], b: _Each[_Number], lap: _Each[_Number], t_ply: _Each[_Number], ef: _Each[_Number], fu: _Each[_Number], fibre: _Each[Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"]], eps_fu: _Each[_Number] | None = None, alpha_f: _Each[_Number] | None = 1) -> NDArray[np.int_]:
    """Fewest layers with which θy plus the plastic part reaches theta_d at a lap of ribbed bars. alpha_f is as in lap_u_min_frp.
    Triantafillou §6.4.2 [source]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_y: θy from theta_y_lap (0.0005 to 0.2 rad)
    theta_um_pl: theta_um_pl_lap, with lap_u_min = lap (0.0001 to 0.5 rad)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    bars: Longitudinal bars in the section (a whole number, 4 to 2000)
    b: Side across the load (50 to 10000 mm)
    lap: Length of the lap (30 to 10000 mm)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    """

@overload
def frp_pressure(b: _Number, h: _Number, alpha_f: _Number, t_f: _Number, ffe: _Number) -> float:
    """Mean confining stress of an FRP jacket at rupture. For a circle, b = h = diameter.
    Triantafillou (6.16) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """
@overload
def frp_pressure(b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], t_f: _Each[_Number], ffe: _Each[_Number]) -> NDArray[np.float64]:
    """Mean confining stress of an FRP jacket at rupture. For a circle, b = h = diameter.
    Triantafillou (6.16) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """

@overload
def frp_thickness(omega_wd: _Number, b: _Number, h: _Number, fu: _Number, fcd: _Number, gamma_m: _Number | None = 1.2) -> float:
    """Fibre thickness of a wrap by KAN.EPE §8.2.3, before the loss of strength in four layers or more.
    EKOS 2000 §18.4.4.2; KAN.EPE 2012 §8.2.3 [source]

    omega_wd: Mechanical volumetric ratio of confinement (0 to 200)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fcd: Concrete strength, design (2 to 150 MPa)
    gamma_m: Safety factor of the FRP (1 to 3)
    """
@overload
def frp_thickness(omega_wd: _Each[_Number], b: _Each[_Number], h: _Each[_Number], fu: _Each[_Number], fcd: _Each[_Number], gamma_m: _Each[_Number] | None = 1.2) -> NDArray[np.float64]:
    """Fibre thickness of a wrap by KAN.EPE §8.2.3, before the loss of strength in four layers or more.
    EKOS 2000 §18.4.4.2; KAN.EPE 2012 §8.2.3 [source]

    omega_wd: Mechanical volumetric ratio of confinement (0 to 200)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fcd: Concrete strength, design (2 to 150 MPa)
    gamma_m: Safety factor of the FRP (1 to 3)
    """

@overload
def frp_thickness_buckling(h: _Number, alpha_f: _Number, bars: _Number, ef: _Number, gamma_rd: _Number | None = 1.5) -> float:
    """Fibre thickness that delays bar buckling, a risk where Ls/h > 4 and hoops are sparse. jacket_layers gives the layers.
    Priestley 1996; Triantafillou (6.39) [checked]

    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    bars: Longitudinal bars in the section (a whole number, 4 to 2000)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    gamma_rd: Safety factor of the model (1 to 3)
    """
@overload
def frp_thickness_buckling(h: _Each[_Number], alpha_f: _Each[_Number], bars: _Each[_Number], ef: _Each[_Number], gamma_rd: _Each[_Number] | None = 1.5) -> NDArray[np.float64]:
    """Fibre thickness that delays bar buckling, a risk where Ls/h > 4 and hoops are sparse. jacket_layers gives the layers.
    Priestley 1996; Triantafillou (6.39) [checked]

    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    bars: Longitudinal bars in the section (a whole number, 4 to 2000)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    gamma_rd: Safety factor of the model (1 to 3)
    """

@overload
def frp_thickness_ec8(theta_d: _Number, theta_um: _Number, b: _Number, alpha_f: _Number, fc: _Number, ef: _Number, fu: _Number, fibre: Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"], eps_fu: _Number | None = None) -> float:
    """Least fibre thickness that raises θum, or its plastic part, to theta_d, by Eurocode 8-3's empirical relation.
    EN 1998-3; Triantafillou (6.24) [checked]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_um: θum, or its plastic part, without the jacket (0.0001 to 0.5 rad)
    b: Side across the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    """
@overload
def frp_thickness_ec8(theta_d: _Each[_Number], theta_um: _Each[_Number], b: _Each[_Number], alpha_f: _Each[_Number], fc: _Each[_Number], ef: _Each[_Number], fu: _Each[_Number], fibre: _Each[Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"]], eps_fu: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Least fibre thickness that raises θum, or its plastic part, to theta_d, by Eurocode 8-3's empirical relation.
    EN 1998-3; Triantafillou (6.24) [checked]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_um: θum, or its plastic part, without the jacket (0.0001 to 0.5 rad)
    b: Side across the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    """

@overload
def frp_thickness_fib_eps_ccu(eps_ccu_d: _Number, b: _Number, h: _Number, alpha_f: _Number, fc: _Number, ec: _Number, ef: _Number, ffe: _Number) -> float:
    """Least fibre thickness for a target ultimate strain, by fib 2001.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    eps_ccu_d: Target ultimate strain (0.002 to 0.2)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """
@overload
def frp_thickness_fib_eps_ccu(eps_ccu_d: _Each[_Number], b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], fc: _Each[_Number], ec: _Each[_Number], ef: _Each[_Number], ffe: _Each[_Number]) -> NDArray[np.float64]:
    """Least fibre thickness for a target ultimate strain, by fib 2001.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    eps_ccu_d: Target ultimate strain (0.002 to 0.2)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """

@overload
def frp_thickness_fib_fcc(fcc_d: _Number, b: _Number, h: _Number, alpha_f: _Number, fc: _Number, ec: _Number, ef: _Number, ffe: _Number) -> float:
    """Least fibre thickness for a target strength, by fib 2001.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    fcc_d: Target strength of the confined concrete (4 to 600 MPa)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """
@overload
def frp_thickness_fib_fcc(fcc_d: _Each[_Number], b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], fc: _Each[_Number], ec: _Each[_Number], ef: _Each[_Number], ffe: _Each[_Number]) -> NDArray[np.float64]:
    """Least fibre thickness for a target strength, by fib 2001.
    fib 2001; Triantafillou (6.3–6.9) [checked]

    fcc_d: Target strength of the confined concrete (4 to 600 MPa)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """

@overload
def frp_thickness_hinge(theta_d: _Number, b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, db: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, ec: _Number, alpha_f: _Number, ef: _Number, ffe: _Number, theta_y: _Number | None = None, l_pl: _Number | None = None, k_hinge: _Number | None = 0.5, eps_su: _Number | None = 0.075, gamma_rd: _Number | None = 1) -> float:
    """Least fibre thickness for a target chord rotation, by the plastic hinge with εccu of fib 2001.
    Triantafillou (6.20) [checked]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    l_pl: Length of the plastic hinge (0.01 to 20 m)
    k_hinge: Centre of the hinge, over Lpl (0 to 0.9)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    gamma_rd: Safety factor of the model (1 to 3)
    """
@overload
def frp_thickness_hinge(theta_d: _Each[_Number], b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], ec: _Each[_Number], alpha_f: _Each[_Number], ef: _Each[_Number], ffe: _Each[_Number], theta_y: _Each[_Number] | None = None, l_pl: _Each[_Number] | None = None, k_hinge: _Each[_Number] | None = 0.5, eps_su: _Each[_Number] | None = 0.075, gamma_rd: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Least fibre thickness for a target chord rotation, by the plastic hinge with εccu of fib 2001.
    Triantafillou (6.20) [checked]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    l_pl: Length of the plastic hinge (0.01 to 20 m)
    k_hinge: Centre of the hinge, over Lpl (0 to 0.9)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    gamma_rd: Safety factor of the model (1 to 3)
    """

@overload
def frp_thickness_lap(b: _Number, h: _Number, alpha_f: _Number, db: _Number, fy: _Number, lap: _Number, lap_min: _Number, bar_cover: _Number, bar_spacing: _Number, ef: _Number, ffe: _Number, friction: _Number | None = 1.4, gamma_rd: _Number | None = 1.5) -> float:
    """Fibre thickness that keeps a short lap from slipping. It protects the corner bars only. lap_min is that without a jacket.
    Triantafillou (6.30) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    lap: Length of the lap (30 to 10000 mm)
    lap_min: Lap that lets the bars yield (5 to 15000 mm)
    bar_cover: Cover to the longitudinal bars (2 to 1000 mm)
    bar_spacing: Spacing of the bars in the tension face (3 to 10000 mm)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    friction: Coefficient of friction in the lap (0.5 to 2)
    gamma_rd: Safety factor of the model (1 to 3)
    """
@overload
def frp_thickness_lap(b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], db: _Each[_Number], fy: _Each[_Number], lap: _Each[_Number], lap_min: _Each[_Number], bar_cover: _Each[_Number], bar_spacing: _Each[_Number], ef: _Each[_Number], ffe: _Each[_Number], friction: _Each[_Number] | None = 1.4, gamma_rd: _Each[_Number] | None = 1.5) -> NDArray[np.float64]:
    """Fibre thickness that keeps a short lap from slipping. It protects the corner bars only. lap_min is that without a jacket.
    Triantafillou (6.30) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    lap: Length of the lap (30 to 10000 mm)
    lap_min: Lap that lets the bars yield (5 to 15000 mm)
    bar_cover: Cover to the longitudinal bars (2 to 1000 mm)
    bar_spacing: Spacing of the bars in the tension face (3 to 10000 mm)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    friction: Coefficient of friction in the lap (0.5 to 2)
    gamma_rd: Safety factor of the model (1 to 3)
    """

@overload
def frp_thickness_lap_rotation(theta_d: _Number, theta_y: _Number, theta_um_pl: _Number, db: _Number, fc: _Number, fy: _Number, bars: _Number, b: _Number, lap: _Number, ef: _Number, fu: _Number, fibre: Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"], eps_fu: _Number | None = None, alpha_f: _Number | None = 1) -> float:
    """Least fibre thickness with which θy plus the plastic part reaches theta_d at a lap of ribbed bars. alpha_f is as in lap_u_min_frp.
    Triantafillou §6.4.2 [source]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_y: θy from theta_y_lap (0.0005 to 0.2 rad)
    theta_um_pl: theta_um_pl_lap, with lap_u_min = lap (0.0001 to 0.5 rad)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    bars: Longitudinal bars in the section (a whole number, 4 to 2000)
    b: Side across the load (50 to 10000 mm)
    lap: Length of the lap (30 to 10000 mm)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    """
@overload
def frp_thickness_lap_rotation(theta_d: _Each[_Number], theta_y: _Each[_Number], theta_um_pl: _Each[_Number], db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], bars: _Each[_Number], b: _Each[_Number], lap: _Each[_Number], ef: _Each[_Number], fu: _Each[_Number], fibre: _Each[Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"]], eps_fu: _Each[_Number] | None = None, alpha_f: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Least fibre thickness with which θy plus the plastic part reaches theta_d at a lap of ribbed bars. alpha_f is as in lap_u_min_frp.
    Triantafillou §6.4.2 [source]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_y: θy from theta_y_lap (0.0005 to 0.2 rad)
    theta_um_pl: theta_um_pl_lap, with lap_u_min = lap (0.0001 to 0.5 rad)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    bars: Longitudinal bars in the section (a whole number, 4 to 2000)
    b: Side across the load (50 to 10000 mm)
    lap: Length of the lap (30 to 10000 mm)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    """

@overload
def frp_thickness_shear(v_ed: _Number, b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, ec: _Number, rho_s: _Number, fyw: _Number, mu_pl: _Number, fu: _Number, fibre_angle: _Number | None = 0, k_shear: _Number | None = 0.5, gamma_fd: _Number | None = 1.5, confidence_factor: _Number | None = 1, gamma_shear: _Number | None = 1) -> float:
    """Least fibre thickness with which v_r_frp reaches v_ed; an error past v_r_max. jacket_layers gives the layers.
    EN 1998-3 §A.4.4.2 [unconfirmed]

    v_ed: Shear force to resist (0.01 to 100000000 kN)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    mu_pl: Plastic part of the rotation ductility (0 to 1000)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre_angle: Angle of the fibres to the hoop direction (0, or 2 to 80 °)
    k_shear: Share of the fibres' strength that works in shear (0.05 to 1)
    gamma_fd: Safety factor of the FRP in shear (1 to 3)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    gamma_shear: Safety factor of the shear resistance (1 to 3)
    """
@overload
def frp_thickness_shear(v_ed: _Each[_Number], b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], ec: _Each[_Number], rho_s: _Each[_Number], fyw: _Each[_Number], mu_pl: _Each[_Number], fu: _Each[_Number], fibre_angle: _Each[_Number] | None = 0, k_shear: _Each[_Number] | None = 0.5, gamma_fd: _Each[_Number] | None = 1.5, confidence_factor: _Each[_Number] | None = 1, gamma_shear: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Least fibre thickness with which v_r_frp reaches v_ed; an error past v_r_max. jacket_layers gives the layers.
    EN 1998-3 §A.4.4.2 [unconfirmed]

    v_ed: Shear force to resist (0.01 to 100000000 kN)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    mu_pl: Plastic part of the rotation ductility (0 to 1000)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre_angle: Angle of the fibres to the hoop direction (0, or 2 to 80 °)
    k_shear: Share of the fibres' strength that works in shear (0.05 to 1)
    gamma_fd: Safety factor of the FRP in shear (1 to 3)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    gamma_shear: Safety factor of the shear resistance (1 to 3)
    """

@overload
def frp_thickness_simple_eps_ccu(eps_ccu_d: _Number, b: _Number, h: _Number, alpha_f: _Number, fc: _Number, ffe: _Number, fibre: Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"], simple_model: Literal["linear", "γραμμικό", "power", "εκθετικό"] | None = 'linear', k_2: _Number | None = None, power_n: _Number | None = None) -> float:
    """Least fibre thickness for a target strain, by the models of simple_eps_ccu. jacket_layers gives the layers.
    Triantafillou (6.15) [unconfirmed]

    eps_ccu_d: Target ultimate strain (0.002 to 0.2)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    simple_model: Simple model (linear, power)
    k_2: Factor of the strain (0.001 to 0.2)
    power_n: Exponent of the strain (0.2 to 2)
    """
@overload
def frp_thickness_simple_eps_ccu(eps_ccu_d: _Each[_Number], b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], fc: _Each[_Number], ffe: _Each[_Number], fibre: _Each[Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"]], simple_model: _Each[Literal["linear", "γραμμικό", "power", "εκθετικό"]] | None = 'linear', k_2: _Each[_Number] | None = None, power_n: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Least fibre thickness for a target strain, by the models of simple_eps_ccu. jacket_layers gives the layers.
    Triantafillou (6.15) [unconfirmed]

    eps_ccu_d: Target ultimate strain (0.002 to 0.2)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    simple_model: Simple model (linear, power)
    k_2: Factor of the strain (0.001 to 0.2)
    power_n: Exponent of the strain (0.2 to 2)
    """

@overload
def frp_thickness_simple_fcc(fcc_d: _Number, b: _Number, h: _Number, alpha_f: _Number, fc: _Number, ffe: _Number, simple_model: Literal["linear", "γραμμικό", "power", "εκθετικό"] | None = 'linear', k_1: _Number | None = None, power_m: _Number | None = None) -> float:
    """Least fibre thickness for a target strength, by the models of simple_fcc. jacket_layers gives the layers.
    Triantafillou (6.14) [unconfirmed]

    fcc_d: Target strength of the confined concrete (4 to 600 MPa)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    simple_model: Simple model (linear, power)
    k_1: Factor of the strength (0.1 to 10)
    power_m: Exponent of the strength (0.2 to 2)
    """
@overload
def frp_thickness_simple_fcc(fcc_d: _Each[_Number], b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], fc: _Each[_Number], ffe: _Each[_Number], simple_model: _Each[Literal["linear", "γραμμικό", "power", "εκθετικό"]] | None = 'linear', k_1: _Each[_Number] | None = None, power_m: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Least fibre thickness for a target strength, by the models of simple_fcc. jacket_layers gives the layers.
    Triantafillou (6.14) [unconfirmed]

    fcc_d: Target strength of the confined concrete (4 to 600 MPa)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    simple_model: Simple model (linear, power)
    k_1: Factor of the strength (0.1 to 10)
    power_m: Exponent of the strength (0.2 to 2)
    """

@overload
def frp_thickness_tastani(mu_theta: _Number, b: _Number, alpha_f: _Number, fc: _Number, ffe: _Number) -> float:
    """Least fibre thickness for a rotation ductility, by Tastani and Pantazopoulou. jacket_layers gives the layers.
    Tastani & Pantazopoulou 2002 [checked]

    mu_theta: Rotation ductility (1 to 400)
    b: Side across the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """
@overload
def frp_thickness_tastani(mu_theta: _Each[_Number], b: _Each[_Number], alpha_f: _Each[_Number], fc: _Each[_Number], ffe: _Each[_Number]) -> NDArray[np.float64]:
    """Least fibre thickness for a rotation ductility, by Tastani and Pantazopoulou. jacket_layers gives the layers.
    Tastani & Pantazopoulou 2002 [checked]

    mu_theta: Rotation ductility (1 to 400)
    b: Side across the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """

@overload
def hinge_length(h: _Number, db: _Number, fc: _Number, fy: _Number, ls: _Number) -> float:
    """Length of the plastic hinge.
    Triantafillou (6.23) [source]

    h: Side parallel to the load (50 to 10000 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    ls: Shear span (0.05 to 50 m)
    """
@overload
def hinge_length(h: _Each[_Number], db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], ls: _Each[_Number]) -> NDArray[np.float64]:
    """Length of the plastic hinge.
    Triantafillou (6.23) [source]

    h: Side parallel to the load (50 to 10000 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    ls: Shear span (0.05 to 50 m)
    """

@overload
def hoop_alpha_n(hoop_layout: Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"], b: _Number, h: _Number, hoop_cover: _Number, hoop_db: _Number, db: _Number, legs_b: _Number | None = None, legs_h: _Number | None = None, bars_b: _Number | None = None, bars_h: _Number | None = None) -> float:
    """Effectiveness αn of hoops within the section. Without bars_b and bars_h, the held bars are evenly spaced.
    EN 1998-1 §5.4.3.2.2 [source]

    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    """
@overload
def hoop_alpha_n(hoop_layout: _Each[Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"]], b: _Each[_Number], h: _Each[_Number], hoop_cover: _Each[_Number], hoop_db: _Each[_Number], db: _Each[_Number], legs_b: _Each[_Number] | None = None, legs_h: _Each[_Number] | None = None, bars_b: _Each[_Number] | None = None, bars_h: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Effectiveness αn of hoops within the section. Without bars_b and bars_h, the held bars are evenly spaced.
    EN 1998-1 §5.4.3.2.2 [source]

    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    """

@overload
def hoop_alpha_n_bars(b_0: _Number, h_0: _Number, bar_distances: _Each[_Number]) -> float:
    """Effectiveness αn of a rectangular core, from the distances between its held bars, all round.
    EN 1998-1 §5.4.3.2.2 [source]

    b_0: Side of the core along b (20 to 10000 mm)
    h_0: Side of the core along h (20 to 10000 mm)
    bar_distances: Distances between held bars, all round the section (10 to 10000 mm)
    """
@overload
def hoop_alpha_n_bars(b_0: _Each[_Number], h_0: _Each[_Number], bar_distances: _Each[_Number]) -> NDArray[np.float64]:
    """Effectiveness αn of a rectangular core, from the distances between its held bars, all round.
    EN 1998-1 §5.4.3.2.2 [source]

    b_0: Side of the core along b (20 to 10000 mm)
    h_0: Side of the core along h (20 to 10000 mm)
    bar_distances: Distances between held bars, all round the section (10 to 10000 mm)
    """

@overload
def hoop_alpha_s(hoop_layout: Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"], b: _Number, h: _Number, hoop_cover: _Number, hoop_db: _Number, hoop_spacing: _Number) -> float:
    """Effectiveness αs of hoops along the height.
    EN 1998-1 §5.4.3.2.2 [source]

    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    """
@overload
def hoop_alpha_s(hoop_layout: _Each[Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"]], b: _Each[_Number], h: _Each[_Number], hoop_cover: _Each[_Number], hoop_db: _Each[_Number], hoop_spacing: _Each[_Number]) -> NDArray[np.float64]:
    """Effectiveness αs of hoops along the height.
    EN 1998-1 §5.4.3.2.2 [source]

    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    """

@overload
def hoop_bar_distance(hoop_layout: Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"], b: _Number, h: _Number, hoop_cover: _Number, hoop_db: _Number, db: _Number, legs_b: _Number | None = None, legs_h: _Number | None = None, bars_b: _Number | None = None, bars_h: _Number | None = None) -> float:
    """Largest distance between bars that a hoop's corner or a cross-tie holds; 0 in a circular section.
    EN 1998-1 §5.4.3.2.2 [source]

    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    """
@overload
def hoop_bar_distance(hoop_layout: _Each[Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"]], b: _Each[_Number], h: _Each[_Number], hoop_cover: _Each[_Number], hoop_db: _Each[_Number], db: _Each[_Number], legs_b: _Each[_Number] | None = None, legs_h: _Each[_Number] | None = None, bars_b: _Each[_Number] | None = None, bars_h: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Largest distance between bars that a hoop's corner or a cross-tie holds; 0 in a circular section.
    EN 1998-1 §5.4.3.2.2 [source]

    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    """

@overload
def hoop_core(b: _Number, hoop_cover: _Number, hoop_db: _Number) -> float:
    """Side or diameter of the confined core, to the hoops' centre line.
    EN 1998-1 §5.4.3.2.2 [source]

    b: Side across the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    """
@overload
def hoop_core(b: _Each[_Number], hoop_cover: _Each[_Number], hoop_db: _Each[_Number]) -> NDArray[np.float64]:
    """Side or diameter of the confined core, to the hoops' centre line.
    EN 1998-1 §5.4.3.2.2 [source]

    b: Side across the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    """

@overload
def hoop_omega_wd(hoop_layout: Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"], b: _Number, h: _Number, hoop_cover: _Number, hoop_db: _Number, hoop_spacing: _Number, fcd: _Number, fywd: _Number, legs_b: _Number | None = None, legs_h: _Number | None = None) -> float:
    """Mechanical volumetric ratio ωwd of hoops. legs_b and legs_h are for cross_ties only.
    EN 1998-1 §5.4.3.2.2 [source]

    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    """
@overload
def hoop_omega_wd(hoop_layout: _Each[Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"]], b: _Each[_Number], h: _Each[_Number], hoop_cover: _Each[_Number], hoop_db: _Each[_Number], hoop_spacing: _Each[_Number], fcd: _Each[_Number], fywd: _Each[_Number], legs_b: _Each[_Number] | None = None, legs_h: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Mechanical volumetric ratio ωwd of hoops. legs_b and legs_h are for cross_ties only.
    EN 1998-1 §5.4.3.2.2 [source]

    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    """

@overload
def hoop_rho_s(b: _Number, hoop_db: _Number, hoop_spacing: _Number, hoop_legs: _Number) -> float:
    """Area of the legs parallel to the load, over b times the spacing. A diamond in a square adds 1.41 legs.
    KAN.EPE 2012 §7.2.4.1 [source]

    b: Side across the load (50 to 10000 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    hoop_legs: Legs parallel to the load (2 to 200)
    """
@overload
def hoop_rho_s(b: _Each[_Number], hoop_db: _Each[_Number], hoop_spacing: _Each[_Number], hoop_legs: _Each[_Number]) -> NDArray[np.float64]:
    """Area of the legs parallel to the load, over b times the spacing. A diamond in a square adds 1.41 legs.
    KAN.EPE 2012 §7.2.4.1 [source]

    b: Side across the load (50 to 10000 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    hoop_legs: Legs parallel to the load (2 to 200)
    """

@overload
def hoop_rho_w(hoop_layout: Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"], b: _Number, h: _Number, hoop_cover: _Number, hoop_db: _Number, hoop_spacing: _Number, legs_b: _Number | None = None, legs_h: _Number | None = None) -> float:
    """Volume of the hoops over that of the core. legs_b and legs_h are for cross_ties only.
    EN 1998-1 §5.4.3.2.2 [source]

    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    """
@overload
def hoop_rho_w(hoop_layout: _Each[Literal["single", "απλός", "diamond", "ρόμβος", "cross_ties", "cross-ties", "σιγμοειδείς", "circular", "κυκλικός", "spiral", "σπείρα"]], b: _Each[_Number], h: _Each[_Number], hoop_cover: _Each[_Number], hoop_db: _Each[_Number], hoop_spacing: _Each[_Number], legs_b: _Each[_Number] | None = None, legs_h: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Volume of the hoops over that of the core. legs_b and legs_h are for cross_ties only.
    EN 1998-1 §5.4.3.2.2 [source]

    hoop_layout: Layout of the hoops (single, diamond, cross-ties, circular, spiral)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    hoop_cover: Cover to the hoops (0, or 5 to 300 mm)
    hoop_db: Diameter of the hoops (2 to 40 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    legs_b: Legs that end on a side b, the hoop's two included (a whole number, 2 to 200)
    legs_h: Legs that end on a side h, the hoop's two included (a whole number, 2 to 200)
    """

@overload
def jacket_layers(t_f: _Number, t_ply: _Number) -> int:
    """Layers that make up a fibre thickness, rounded up. KAN.EPE §8.2.3 counts them with frp_layers instead.
    Triantafillou §6.2 [source]

    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    """
@overload
def jacket_layers(t_f: _Each[_Number], t_ply: _Each[_Number]) -> NDArray[np.int_]:
    """Layers that make up a fibre thickness, rounded up. KAN.EPE §8.2.3 counts them with frp_layers instead.
    Triantafillou §6.2 [source]

    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    """

@overload
def k_1_reduced(slenderness: _Number) -> float:
    """K1 = λ/20 − 0.75, kept between 0 and 1.
    NEKOS 1995 §14.3.7 [unconfirmed]

    slenderness: Slenderness (0 to 1000)
    """
@overload
def k_1_reduced(slenderness: _Each[_Number]) -> NDArray[np.float64]:
    """K1 = λ/20 − 0.75, kept between 0 and 1.
    NEKOS 1995 §14.3.7 [unconfirmed]

    slenderness: Slenderness (0 to 1000)
    """

@overload
def k_2_reduced(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, alpha_cc: _Number | None = 0.85) -> float:
    """K2 = (Nud − N)/(Nud − 0.4·fcd·Ac), at most 1, where Nud is the squash load.
    NEKOS 1995 §14.3.8 [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def k_2_reduced(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """K2 = (Nud − N)/(Nud − 0.4·fcd·Ac), at most 1, where Nud is the squash load.
    NEKOS 1995 §14.3.8 [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def kappos_eps_cc(fc: _Number, rho_w: _Number, fyw: _Number, hoop_pattern: Literal["single", "μονός", "double", "διπλός", "multiple", "πολλαπλός"]) -> float:
    """Strain at the confined strength by Kappos.
    Kappos (1990) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    hoop_pattern: Hoops, as Kappos counts them (single, double, multiple)
    """
@overload
def kappos_eps_cc(fc: _Each[_Number], rho_w: _Each[_Number], fyw: _Each[_Number], hoop_pattern: _Each[Literal["single", "μονός", "double", "διπλός", "multiple", "πολλαπλός"]]) -> NDArray[np.float64]:
    """Strain at the confined strength by Kappos.
    Kappos (1990) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    hoop_pattern: Hoops, as Kappos counts them (single, double, multiple)
    """

@overload
def kappos_eps_cu(fc: _Number, rho_w: _Number, fyw: _Number, hoop_pattern: Literal["single", "μονός", "double", "διπλός", "multiple", "πολλαπλός"], b_0: _Number, hoop_spacing: _Number) -> float:
    """Strain at which a square confined core has fallen to 0.85·fc, by Kappos.
    Kappos (1990) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    hoop_pattern: Hoops, as Kappos counts them (single, double, multiple)
    b_0: Side of the core along b (20 to 10000 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    """
@overload
def kappos_eps_cu(fc: _Each[_Number], rho_w: _Each[_Number], fyw: _Each[_Number], hoop_pattern: _Each[Literal["single", "μονός", "double", "διπλός", "multiple", "πολλαπλός"]], b_0: _Each[_Number], hoop_spacing: _Each[_Number]) -> NDArray[np.float64]:
    """Strain at which a square confined core has fallen to 0.85·fc, by Kappos.
    Kappos (1990) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    hoop_pattern: Hoops, as Kappos counts them (single, double, multiple)
    b_0: Side of the core along b (20 to 10000 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    """

@overload
def kappos_fcc(fc: _Number, rho_w: _Number, fyw: _Number, hoop_pattern: Literal["single", "μονός", "double", "διπλός", "multiple", "πολλαπλός"]) -> float:
    """Strength of confined concrete by Kappos.
    Kappos (1990) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    hoop_pattern: Hoops, as Kappos counts them (single, double, multiple)
    """
@overload
def kappos_fcc(fc: _Each[_Number], rho_w: _Each[_Number], fyw: _Each[_Number], hoop_pattern: _Each[Literal["single", "μονός", "double", "διπλός", "multiple", "πολλαπλός"]]) -> NDArray[np.float64]:
    """Strength of confined concrete by Kappos.
    Kappos (1990) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    hoop_pattern: Hoops, as Kappos counts them (single, double, multiple)
    """

def lam_teng_curve(fc: _Number, ec: _Number, fcc: _Number, eps_ccu: _Number, points: _Number | None = 50, f_0: _Number | None = None) -> NDArray[np.float64]:
    """The curve of lam_teng_stress, as a table of strain and stress for a chart.
    Lam & Teng 2003 [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    fcc: Strength of the confined concrete (2 to 1000 MPa)
    eps_ccu: Ultimate strain of the concrete in the jacket (0.0035 to 0.3)
    points: Number of points (a whole number, 3 to 2000)
    f_0: Straight branch: its stress at zero strain (4 to 150 MPa)
    """

@overload
def lam_teng_stress(strain: _Number, fc: _Number, ec: _Number, fcc: _Number, eps_ccu: _Number, f_0: _Number | None = None) -> float:
    """Stress of concrete in an FRP jacket at a strain: a parabola, then a line to (eps_ccu, fcc). f_0 is fc if left out.
    Lam & Teng 2003 [checked]

    strain: Strain of the concrete (0 to 0.3)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    fcc: Strength of the confined concrete (2 to 1000 MPa)
    eps_ccu: Ultimate strain of the concrete in the jacket (0.0035 to 0.3)
    f_0: Straight branch: its stress at zero strain (4 to 150 MPa)
    """
@overload
def lam_teng_stress(strain: _Each[_Number], fc: _Each[_Number], ec: _Each[_Number], fcc: _Each[_Number], eps_ccu: _Each[_Number], f_0: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Stress of concrete in an FRP jacket at a strain: a parabola, then a line to (eps_ccu, fcc). f_0 is fc if left out.
    Lam & Teng 2003 [checked]

    strain: Strain of the concrete (0 to 0.3)
    fc: Concrete strength, mean (4 to 150 MPa)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    fcc: Strength of the confined concrete (2 to 1000 MPa)
    eps_ccu: Ultimate strain of the concrete in the jacket (0.0035 to 0.3)
    f_0: Straight branch: its stress at zero strain (4 to 150 MPa)
    """

@overload
def lap_min(db: _Number, fc: _Number, fy: _Number, lap: _Number | None = None, jacket_height: _Number | None = None) -> float:
    """Least lap of ribbed bars that lets them yield. A third less inside an FRP jacket at least 1.25 laps high.
    Triantafillou (6.32, 6.35) [source]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    lap: Length of the lap (30 to 10000 mm)
    jacket_height: Height of the jacket from the end (0.05 to 50 m)
    """
@overload
def lap_min(db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], lap: _Each[_Number] | None = None, jacket_height: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Least lap of ribbed bars that lets them yield. A third less inside an FRP jacket at least 1.25 laps high.
    Triantafillou (6.32, 6.35) [source]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    lap: Length of the lap (30 to 10000 mm)
    jacket_height: Height of the jacket from the end (0.05 to 50 m)
    """

@overload
def lap_u_min_frp(db: _Number, fc: _Number, fy: _Number, bars: _Number, b: _Number, t_f: _Number, ffe: _Number, alpha_f: _Number | None = 1) -> float:
    """Least lap that leaves the plastic rotation whole, in an FRP jacket at least 1.25 laps high. Take ffe from ffe_ec8. Give alpha_f, as the sheets do: the publication leaves it out, which is less safe.
    Triantafillou (6.36) [source]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    bars: Longitudinal bars in the section (a whole number, 4 to 2000)
    b: Side across the load (50 to 10000 mm)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    ffe: Effective strength of the jacket (0 to 8000 MPa)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    """
@overload
def lap_u_min_frp(db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], bars: _Each[_Number], b: _Each[_Number], t_f: _Each[_Number], ffe: _Each[_Number], alpha_f: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Least lap that leaves the plastic rotation whole, in an FRP jacket at least 1.25 laps high. Take ffe from ffe_ec8. Give alpha_f, as the sheets do: the publication leaves it out, which is less safe.
    Triantafillou (6.36) [source]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    bars: Longitudinal bars in the section (a whole number, 4 to 2000)
    b: Side across the load (50 to 10000 mm)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    ffe: Effective strength of the jacket (0 to 8000 MPa)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    """

@overload
def lap_u_min_hoops(db: _Number, fc: _Number, fy: _Number, bars: _Number, bars_restrained: _Number, alpha_s: _Number, rho_s: _Number, fyw: _Number) -> float:
    """Least lap that leaves the plastic rotation whole, with hoops. alpha_s is theirs: (1 − s/2b0)(1 − s/2h0).
    Triantafillou (6.33, 6.34) [source]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    bars: Longitudinal bars in the section (a whole number, 4 to 2000)
    bars_restrained: Bars held by a hoop's corner or a tie (a whole number, 0 to 2000)
    alpha_s: Effectiveness along the height (0 to 1)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    """
@overload
def lap_u_min_hoops(db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], bars: _Each[_Number], bars_restrained: _Each[_Number], alpha_s: _Each[_Number], rho_s: _Each[_Number], fyw: _Each[_Number]) -> NDArray[np.float64]:
    """Least lap that leaves the plastic rotation whole, with hoops. alpha_s is theirs: (1 − s/2b0)(1 − s/2h0).
    Triantafillou (6.33, 6.34) [source]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    bars: Longitudinal bars in the section (a whole number, 4 to 2000)
    bars_restrained: Bars held by a hoop's corner or a tie (a whole number, 0 to 2000)
    alpha_s: Effectiveness along the height (0 to 1)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    """

@overload
def lateral_pressure(omega_wd: _Number, fcd: _Number) -> float:
    """Lateral pressure on the core when the hoops yield.
    Equilibrium [source]

    omega_wd: Mechanical volumetric ratio of confinement (0 to 200)
    fcd: Concrete strength, design (2 to 150 MPa)
    """
@overload
def lateral_pressure(omega_wd: _Each[_Number], fcd: _Each[_Number]) -> NDArray[np.float64]:
    """Lateral pressure on the core when the hoops yield.
    Equilibrium [source]

    omega_wd: Mechanical volumetric ratio of confinement (0 to 200)
    fcd: Concrete strength, design (2 to 150 MPa)
    """

@overload
def m1_max(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, l_0: _Number, k_1: _Number | None = 1, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85, divisor: _Number | None = 10) -> float:
    """Largest first-order moment of the model column along h; 0 if it is unstable. Check b too. Under a uniform first-order moment give divisor 8: 10 is up to 10% unsafe.
    NEKOS 1995 §14.3.8 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    k_1: Factor on the deflection (0 to 1.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """
@overload
def m1_max(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], l_0: _Each[_Number], k_1: _Each[_Number] | None = 1, eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85, divisor: _Each[_Number] | None = 10) -> NDArray[np.float64]:
    """Largest first-order moment of the model column along h; 0 if it is unstable. Check b too. Under a uniform first-order moment give divisor 8: 10 is up to 10% unsafe.
    NEKOS 1995 §14.3.8 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    k_1: Factor on the deflection (0 to 1.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """

@overload
def m1_max_circular(diameter: _Number, d_1: _Number, bars: _Number, db: _Number, fcd: _Number, fyd: _Number, axial: _Number, l_0: _Number, turned: _Flag | Literal["yes", "ΝΑΙ", "no", "ΟΧΙ", "worse", "the worse", "η δυσμενέστερη"] | None = 'worse', k_1: _Number | None = 1, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85, divisor: _Number | None = 10) -> float:
    """Largest first-order moment of a circular model column; 0 if it is unstable. Without turned, for the worse of the two positions of the bars.
    NEKOS 1995 §14.3.8 [checked]

    diameter: Diameter of the section (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars: Number of bars (a whole number, 4 to 2000)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    turned: Ring turned by half a pitch, from a bar at the extreme tension side (yes, no, the worse)
    k_1: Factor on the deflection (0 to 1.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """
@overload
def m1_max_circular(diameter: _Each[_Number], d_1: _Each[_Number], bars: _Each[_Number], db: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], l_0: _Each[_Number], turned: _Each[_Flag | Literal["yes", "ΝΑΙ", "no", "ΟΧΙ", "worse", "the worse", "η δυσμενέστερη"]] | None = 'worse', k_1: _Each[_Number] | None = 1, eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85, divisor: _Each[_Number] | None = 10) -> NDArray[np.float64]:
    """Largest first-order moment of a circular model column; 0 if it is unstable. Without turned, for the worse of the two positions of the bars.
    NEKOS 1995 §14.3.8 [checked]

    diameter: Diameter of the section (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars: Number of bars (a whole number, 4 to 2000)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    turned: Ring turned by half a pitch, from a bar at the extreme tension side (yes, no, the worse)
    k_1: Factor on the deflection (0 to 1.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    divisor: Divisor of the deflection: 8 under a uniform first-order moment (8 to 12)
    """

@overload
def m_at_phi(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, phi: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Moment at a curvature, from 0 up to that of failure.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    phi: Curvature (0 to 20 1/m)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def m_at_phi(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], phi: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Moment at a curvature, from 0 up to that of failure.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    phi: Curvature (0 to 20 1/m)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def m_at_phi_layers(b: _Number, h: _Number, depths: _Each[_Number], areas: _Each[_Number], fcd: _Number, fyd: _Number, axial: _Number, phi: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Moment at a curvature, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    phi: Curvature (0 to 20 1/m)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def m_at_phi_layers(b: _Each[_Number], h: _Each[_Number], depths: _Each[_Number], areas: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], phi: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Moment at a curvature, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    phi: Curvature (0 to 20 1/m)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def m_first_yield(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Moment at which the tension steel yields, by section analysis. An error if it never does.
    Section analysis [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def m_first_yield(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Moment at which the tension steel yields, by section analysis. An error if it never does.
    Section analysis [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def m_first_yield_layers(b: _Number, h: _Number, depths: _Each[_Number], areas: _Each[_Number], fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Moment at which the deepest layer yields, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def m_first_yield_layers(b: _Each[_Number], h: _Each[_Number], depths: _Each[_Number], areas: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Moment at which the deepest layer yields, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

def m_phi_curve(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, points: _Number | None = 50, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> NDArray[np.float64]:
    """The M–φ curve up to failure: rows of φ and M, closer together at small curvatures.
    Section analysis [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    points: Number of points (a whole number, 2 to 2000)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

def m_phi_curve_circular(diameter: _Number, d_1: _Number, bars: _Number, db: _Number, fcd: _Number, fyd: _Number, axial: _Number, turned: _Flag | Literal["yes", "ΝΑΙ", "no", "ΟΧΙ", "worse", "the worse", "η δυσμενέστερη"] | None = 'worse', points: _Number | None = 50, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> NDArray[np.float64]:
    """The M–φ curve of a circular section: rows of φ and M. Without turned, the lower of the two positions' curves.
    EKOS 2000 §10 [checked]

    diameter: Diameter of the section (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars: Number of bars (a whole number, 4 to 2000)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    turned: Ring turned by half a pitch, from a bar at the extreme tension side (yes, no, the worse)
    points: Number of points (a whole number, 2 to 2000)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

def m_phi_curve_layers(b: _Number, h: _Number, depths: _Each[_Number], areas: _Each[_Number], fcd: _Number, fyd: _Number, axial: _Number, points: _Number | None = 50, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> NDArray[np.float64]:
    """The M–φ curve as rows of φ and M, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    points: Number of points (a whole number, 2 to 2000)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def m_rd(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Bending resistance under an axial force, about mid-depth, with as_1 in tension.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def m_rd(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Bending resistance under an axial force, about mid-depth, with as_1 in tension.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def m_rd_biaxial(b: _Number, h: _Number, d_1: _Number, bars_b: _Number, bars_h: _Number, db: _Number, fcd: _Number, fyd: _Number, axial: _Number, angle: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Resultant bending resistance under an axial force, for a moment at an angle from m_h, in degrees.
    EKOS 2000 §10 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    angle: Angle of the moment from Mh towards Mb (-360 to 360 °)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def m_rd_biaxial(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], bars_b: _Each[_Number], bars_h: _Each[_Number], db: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], angle: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Resultant bending resistance under an axial force, for a moment at an angle from m_h, in degrees.
    EKOS 2000 §10 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars_b: Bars along a side b, corners included (a whole number, 2 to 200)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    angle: Angle of the moment from Mh towards Mb (-360 to 360 °)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def m_rd_circular(diameter: _Number, d_1: _Number, bars: _Number, db: _Number, fcd: _Number, fyd: _Number, axial: _Number, turned: _Flag | Literal["yes", "ΝΑΙ", "no", "ΟΧΙ", "worse", "the worse", "η δυσμενέστερη"] | None = 'worse', eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Bending resistance of a circular section. Without turned, for the worse of the two positions of the bars.
    EKOS 2000 §10 [checked]

    diameter: Diameter of the section (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars: Number of bars (a whole number, 4 to 2000)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    turned: Ring turned by half a pitch, from a bar at the extreme tension side (yes, no, the worse)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def m_rd_circular(diameter: _Each[_Number], d_1: _Each[_Number], bars: _Each[_Number], db: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], turned: _Each[_Flag | Literal["yes", "ΝΑΙ", "no", "ΟΧΙ", "worse", "the worse", "η δυσμενέστερη"]] | None = 'worse', eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Bending resistance of a circular section. Without turned, for the worse of the two positions of the bars.
    EKOS 2000 §10 [checked]

    diameter: Diameter of the section (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars: Number of bars (a whole number, 4 to 2000)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    turned: Ring turned by half a pitch, from a bar at the extreme tension side (yes, no, the worse)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def m_rd_layers(b: _Number, h: _Number, depths: _Each[_Number], areas: _Each[_Number], fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Bending resistance about mid-depth, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def m_rd_layers(b: _Each[_Number], h: _Each[_Number], depths: _Each[_Number], areas: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Bending resistance about mid-depth, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def m_y(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ec: _Number) -> float:
    """Yield moment, about mid-depth.
    KAN.EPE 2012 Annex 7A [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    """
@overload
def m_y(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ec: _Each[_Number]) -> NDArray[np.float64]:
    """Yield moment, about mid-depth.
    KAN.EPE 2012 Annex 7A [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    """

@overload
def m_y_lap(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ec: _Number, lap: _Number, lap_min: _Number) -> float:
    """Yield moment of a section where ribbed bars are lapped.
    Triantafillou §6.4.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    lap: Length of the lap (30 to 10000 mm)
    lap_min: Lap that lets the bars yield (5 to 15000 mm)
    """
@overload
def m_y_lap(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ec: _Each[_Number], lap: _Each[_Number], lap_min: _Each[_Number]) -> NDArray[np.float64]:
    """Yield moment of a section where ribbed bars are lapped.
    Triantafillou §6.4.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    lap: Length of the lap (30 to 10000 mm)
    lap_min: Lap that lets the bars yield (5 to 15000 mm)
    """

@overload
def mu_lim(fyd: _Number, d2_over_d: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """The μsd past which compression steel is the cheaper way.
    EKOS 2000 §10 [source]

    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    d2_over_d: Depth of the compression steel, over d (0.001 to 0.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def mu_lim(fyd: _Each[_Number], d2_over_d: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """The μsd past which compression steel is the cheaper way.
    EKOS 2000 §10 [source]

    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    d2_over_d: Depth of the compression steel, over d (0.001 to 0.5)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def mu_phi(theta_d: _Number, theta_y: _Number) -> float:
    """Curvature ductility that a target chord rotation demands.
    KAN.EPE 2012 §8.2.3 [source]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    """
@overload
def mu_phi(theta_d: _Each[_Number], theta_y: _Each[_Number]) -> NDArray[np.float64]:
    """Curvature ductility that a target chord rotation demands.
    KAN.EPE 2012 §8.2.3 [source]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    """

@overload
def mu_phi_estimate(nu: _Number, rho_1: _Number, rho_2: _Number, fc: _Number, fy: _Number, eps_cu_c: _Number | None = 0.0035, compression_stress_ratio: _Number | None = 1) -> float:
    """A first estimate of a rectangular section's curvature ductility, to see trends. It is no design check.
    Approximation [checked]

    nu: Axial load ratio (-5 to 5)
    rho_1: Tension steel over b·h (0 to 0.1)
    rho_2: Compression steel over b·h (0 to 0.1)
    fc: Concrete strength, mean (2 to 150 MPa)
    fy: Yield stress of the bars, mean (80 to 1500 MPa)
    eps_cu_c: Ultimate strain of the confined concrete (0.0035 to 0.5)
    compression_stress_ratio: Stress of the compression steel, over fy (0 to 1)
    """
@overload
def mu_phi_estimate(nu: _Each[_Number], rho_1: _Each[_Number], rho_2: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], eps_cu_c: _Each[_Number] | None = 0.0035, compression_stress_ratio: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """A first estimate of a rectangular section's curvature ductility, to see trends. It is no design check.
    Approximation [checked]

    nu: Axial load ratio (-5 to 5)
    rho_1: Tension steel over b·h (0 to 0.1)
    rho_2: Compression steel over b·h (0 to 0.1)
    fc: Concrete strength, mean (2 to 150 MPa)
    fy: Yield stress of the bars, mean (80 to 1500 MPa)
    eps_cu_c: Ultimate strain of the confined concrete (0.0035 to 0.5)
    compression_stress_ratio: Stress of the compression steel, over fy (0 to 1)
    """

@overload
def mu_phi_section(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Curvature ductility φu/φy that the section has. An error if the tension steel never yields.
    Section analysis [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def mu_phi_section(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Curvature ductility φu/φy that the section has. An error if the tension steel never yields.
    Section analysis [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def mu_sd(b: _Number, h: _Number, d_1: _Number, fcd: _Number, axial: _Number, moment: _Number) -> float:
    """Moment about the tension steel, M + N·(h/2 − d_1), over b·d²·fcd.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    moment: Moment about mid-depth (0 to 100000000 kNm)
    """
@overload
def mu_sd(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], fcd: _Each[_Number], axial: _Each[_Number], moment: _Each[_Number]) -> NDArray[np.float64]:
    """Moment about the tension steel, M + N·(h/2 − d_1), over b·d²·fcd.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    moment: Moment about mid-depth (0 to 100000000 kNm)
    """

@overload
def mu_theta_tastani(b: _Number, alpha_f: _Number, t_f: _Number, fc: _Number, ffe: _Number) -> float:
    """Rotation ductility with an FRP jacket, by Tastani and Pantazopoulou: simple, and very conservative.
    Tastani & Pantazopoulou 2002 [checked]

    b: Side across the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """
@overload
def mu_theta_tastani(b: _Each[_Number], alpha_f: _Each[_Number], t_f: _Each[_Number], fc: _Each[_Number], ffe: _Each[_Number]) -> NDArray[np.float64]:
    """Rotation ductility with an FRP jacket, by Tastani and Pantazopoulou: simple, and very conservative.
    Tastani & Pantazopoulou 2002 [checked]

    b: Side across the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    """

def n_m_diagram(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, points: _Number | None = 50, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> NDArray[np.float64]:
    """The N–M interaction diagram: rows of N and MRd, in equal steps from pure tension to pure compression.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    points: Number of points (a whole number, 2 to 2000)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

def n_m_diagram_circular(diameter: _Number, d_1: _Number, bars: _Number, db: _Number, fcd: _Number, fyd: _Number, turned: _Flag | Literal["yes", "ΝΑΙ", "no", "ΟΧΙ", "worse", "the worse", "η δυσμενέστερη"] | None = 'worse', points: _Number | None = 50, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> NDArray[np.float64]:
    """The N–M diagram of a circular section: rows of N and MRd, from pure tension to pure compression.
    EKOS 2000 §10 [checked]

    diameter: Diameter of the section (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars: Number of bars (a whole number, 4 to 2000)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    turned: Ring turned by half a pitch, from a bar at the extreme tension side (yes, no, the worse)
    points: Number of points (a whole number, 2 to 2000)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

def n_m_diagram_layers(b: _Number, h: _Number, depths: _Each[_Number], areas: _Each[_Number], fcd: _Number, fyd: _Number, points: _Number | None = 50, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> NDArray[np.float64]:
    """The N–M diagram as rows of N and MRd, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    points: Number of points (a whole number, 2 to 2000)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def omega_1_req(mu_sd: _Number, fyd: _Number, d2_over_d: _Number, limit_fraction: _Number | None = 1, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """ω1 of the design tables with compression steel.
    EKOS 2000 §10 [source]

    mu_sd: Moment about the tension steel, over b·d²·fcd (0 to 3)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    d2_over_d: Depth of the compression steel, over d (0.001 to 0.5)
    limit_fraction: Share of μlim to use: 1 economic, 0.75 ductile (0.25 to 1)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def omega_1_req(mu_sd: _Each[_Number], fyd: _Each[_Number], d2_over_d: _Each[_Number], limit_fraction: _Each[_Number] | None = 1, eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """ω1 of the design tables with compression steel.
    EKOS 2000 §10 [source]

    mu_sd: Moment about the tension steel, over b·d²·fcd (0 to 3)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    d2_over_d: Depth of the compression steel, over d (0.001 to 0.5)
    limit_fraction: Share of μlim to use: 1 economic, 0.75 ductile (0.25 to 1)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def omega_2_req(mu_sd: _Number, fyd: _Number, d2_over_d: _Number, limit_fraction: _Number | None = 1, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """ω2 of the design tables with compression steel.
    EKOS 2000 §10 [source]

    mu_sd: Moment about the tension steel, over b·d²·fcd (0 to 3)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    d2_over_d: Depth of the compression steel, over d (0.001 to 0.5)
    limit_fraction: Share of μlim to use: 1 economic, 0.75 ductile (0.25 to 1)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def omega_2_req(mu_sd: _Each[_Number], fyd: _Each[_Number], d2_over_d: _Each[_Number], limit_fraction: _Each[_Number] | None = 1, eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """ω2 of the design tables with compression steel.
    EKOS 2000 §10 [source]

    mu_sd: Moment about the tension steel, over b·d²·fcd (0 to 3)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    d2_over_d: Depth of the compression steel, over d (0.001 to 0.5)
    limit_fraction: Share of μlim to use: 1 economic, 0.75 ductile (0.25 to 1)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def omega_req(mu_sd: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Force of the concrete over b·d·fcd, with tension steel only.
    EKOS 2000 §10 [source]

    mu_sd: Moment about the tension steel, over b·d²·fcd (0 to 3)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def omega_req(mu_sd: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Force of the concrete over b·d·fcd, with tension steel only.
    EKOS 2000 §10 [source]

    mu_sd: Moment about the tension steel, over b·d²·fcd (0 to 3)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def omega_wd_empirical(theta_d: _Number, theta_um: _Number, alpha: _Number, fc: _Number, fcd: _Number, fyw: _Number, fywd: _Number) -> float:
    """Route 2, empirical: the ωwd of steel required. theta_um is the capacity without confinement.
    KAN.EPE 2012 §7.2.4.1 (Σ.8α) [source]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    alpha: Effectiveness of the confinement (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    """
@overload
def omega_wd_empirical(theta_d: _Each[_Number], theta_um: _Each[_Number], alpha: _Each[_Number], fc: _Each[_Number], fcd: _Each[_Number], fyw: _Each[_Number], fywd: _Each[_Number]) -> NDArray[np.float64]:
    """Route 2, empirical: the ωwd of steel required. theta_um is the capacity without confinement.
    KAN.EPE 2012 §7.2.4.1 (Σ.8α) [source]

    theta_d: Target chord rotation (0.0005 to 0.2 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    alpha: Effectiveness of the confinement (0.001 to 1)
    fc: Concrete strength, mean (4 to 150 MPa)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    """

@overload
def omega_wd_req(eps_cu_c: _Number, alpha: _Number, material: Literal["steel", "χάλυβας", "carbon", "άνθρακας", "glass", "γυαλί"]) -> float:
    """Route 1, by ductility: the ωwd required. For FRP, 0 with εcu,c > 0.0035 still means one layer.
    KAN.EPE 2012 §8.2.3 [source]

    eps_cu_c: Ultimate strain of the confined concrete (0.0035 to 0.5)
    alpha: Effectiveness of the confinement (0.001 to 1)
    material: Confining material (steel, carbon, glass)
    """
@overload
def omega_wd_req(eps_cu_c: _Each[_Number], alpha: _Each[_Number], material: _Each[Literal["steel", "χάλυβας", "carbon", "άνθρακας", "glass", "γυαλί"]]) -> NDArray[np.float64]:
    """Route 1, by ductility: the ωwd required. For FRP, 0 with εcu,c > 0.0035 still means one layer.
    KAN.EPE 2012 §8.2.3 [source]

    eps_cu_c: Ultimate strain of the confined concrete (0.0035 to 0.5)
    alpha: Effectiveness of the confinement (0.001 to 1)
    material: Confining material (steel, carbon, glass)
    """

@overload
def park_eps_cc(fc: _Number, rho_w: _Number, fyw: _Number) -> float:
    """Strain at the confined strength by Park.
    Park et al. (1982) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    """
@overload
def park_eps_cc(fc: _Each[_Number], rho_w: _Each[_Number], fyw: _Each[_Number]) -> NDArray[np.float64]:
    """Strain at the confined strength by Park.
    Park et al. (1982) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    """

@overload
def park_eps_cu(fc: _Number, rho_w: _Number, fyw: _Number, b_0: _Number, hoop_spacing: _Number) -> float:
    """Strain at which a square confined core has fallen to 0.85·fc, by Park.
    Park et al. (1982) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    b_0: Side of the core along b (20 to 10000 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    """
@overload
def park_eps_cu(fc: _Each[_Number], rho_w: _Each[_Number], fyw: _Each[_Number], b_0: _Each[_Number], hoop_spacing: _Each[_Number]) -> NDArray[np.float64]:
    """Strain at which a square confined core has fallen to 0.85·fc, by Park.
    Park et al. (1982) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    b_0: Side of the core along b (20 to 10000 mm)
    hoop_spacing: Spacing of the hoops (10 to 2000 mm)
    """

@overload
def park_fcc(fc: _Number, rho_w: _Number, fyw: _Number) -> float:
    """Strength of confined concrete by Park.
    Park et al. (1982) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    """
@overload
def park_fcc(fc: _Each[_Number], rho_w: _Each[_Number], fyw: _Each[_Number]) -> NDArray[np.float64]:
    """Strength of confined concrete by Park.
    Park et al. (1982) [checked]

    fc: Concrete strength, mean (4 to 150 MPa)
    rho_w: Volumetric ratio of the hoops (0 to 0.2)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    """

@overload
def phi_approx(h: _Number, d_1: _Number, fyd: _Number, k_2: _Number | None = 1) -> float:
    """Curvature of the approximate method, 2·K2·εyd/(0.9·d).
    NEKOS 1995 §14.3.8 (14.13) [source]

    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    k_2: Factor on the curvature (0 to 1)
    """
@overload
def phi_approx(h: _Each[_Number], d_1: _Each[_Number], fyd: _Each[_Number], k_2: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Curvature of the approximate method, 2·K2·εyd/(0.9·d).
    NEKOS 1995 §14.3.8 (14.13) [source]

    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    k_2: Factor on the curvature (0 to 1)
    """

@overload
def phi_first_yield(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Curvature at which the tension steel yields, by section analysis. An error if it never does.
    Section analysis [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def phi_first_yield(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Curvature at which the tension steel yields, by section analysis. An error if it never does.
    Section analysis [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def phi_first_yield_layers(b: _Number, h: _Number, depths: _Each[_Number], areas: _Each[_Number], fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Curvature at which the deepest layer yields, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def phi_first_yield_layers(b: _Each[_Number], h: _Each[_Number], depths: _Each[_Number], areas: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Curvature at which the deepest layer yields, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def phi_u(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Curvature at which the section fails under an axial force.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def phi_u(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Curvature at which the section fails under an axial force.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def phi_u_circular(diameter: _Number, d_1: _Number, bars: _Number, db: _Number, fcd: _Number, fyd: _Number, axial: _Number, turned: _Flag | Literal["yes", "ΝΑΙ", "no", "ΟΧΙ", "worse", "the worse", "η δυσμενέστερη"] | None = 'worse', eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Curvature at which a circular section fails. Without turned, the lesser for the two positions of the bars.
    EKOS 2000 §10 [checked]

    diameter: Diameter of the section (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars: Number of bars (a whole number, 4 to 2000)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    turned: Ring turned by half a pitch, from a bar at the extreme tension side (yes, no, the worse)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def phi_u_circular(diameter: _Each[_Number], d_1: _Each[_Number], bars: _Each[_Number], db: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], turned: _Each[_Flag | Literal["yes", "ΝΑΙ", "no", "ΟΧΙ", "worse", "the worse", "η δυσμενέστερη"]] | None = 'worse', eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Curvature at which a circular section fails. Without turned, the lesser for the two positions of the bars.
    EKOS 2000 §10 [checked]

    diameter: Diameter of the section (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    bars: Number of bars (a whole number, 4 to 2000)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    turned: Ring turned by half a pitch, from a bar at the extreme tension side (yes, no, the worse)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def phi_u_layers(b: _Number, h: _Number, depths: _Each[_Number], areas: _Each[_Number], fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Curvature at failure, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def phi_u_layers(b: _Each[_Number], h: _Each[_Number], depths: _Each[_Number], areas: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Curvature at failure, for layers of bars.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    depths: Depth of each layer of bars, from the compressed face (5 to 10000 mm)
    areas: Area of each layer of bars (0.1 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def phi_y(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ec: _Number) -> float:
    """Yield curvature: the smaller of those at which the steel and the concrete yield.
    KAN.EPE 2012 Annex 7A (A.1, A.2) [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    """
@overload
def phi_y(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ec: _Each[_Number]) -> NDArray[np.float64]:
    """Yield curvature: the smaller of those at which the steel and the concrete yield.
    KAN.EPE 2012 Annex 7A (A.1, A.2) [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    """

@overload
def phi_y_lap(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ec: _Number, lap: _Number, lap_min: _Number) -> float:
    """Yield curvature of a section where ribbed bars are lapped.
    Triantafillou §6.4.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    lap: Length of the lap (30 to 10000 mm)
    lap_min: Lap that lets the bars yield (5 to 15000 mm)
    """
@overload
def phi_y_lap(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ec: _Each[_Number], lap: _Each[_Number], lap_min: _Each[_Number]) -> NDArray[np.float64]:
    """Yield curvature of a section where ribbed bars are lapped.
    Triantafillou §6.4.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    lap: Length of the lap (30 to 10000 mm)
    lap_min: Lap that lets the bars yield (5 to 15000 mm)
    """

@overload
def plain_bars_factor(lap: _Number, db: _Number, code: Literal["kanepe", "KAN.EPE", "ΚΑΝ.ΕΠΕ.", "ec8", "EN 1998-3"] | None = 'kanepe', plain_lap_least: _Number | None = 15) -> float:
    """Factor on a modern member's θum for plain bars with hooks: 1/1.2, or less at a lap. A lap under plain_lap_least diameters is outside the method.
    KAN.EPE §7.2.4.1; EN 1998-3 §A.3.2.2 [unconfirmed]

    lap: Length of the lap; 0 for none (0, or 30 to 10000 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    code: Code (KAN.EPE, EN 1998-3)
    plain_lap_least: Plain bars: least lap, in diameters (5 to 60)
    """
@overload
def plain_bars_factor(lap: _Each[_Number], db: _Each[_Number], code: _Each[Literal["kanepe", "KAN.EPE", "ΚΑΝ.ΕΠΕ.", "ec8", "EN 1998-3"]] | None = 'kanepe', plain_lap_least: _Each[_Number] | None = 15) -> NDArray[np.float64]:
    """Factor on a modern member's θum for plain bars with hooks: 1/1.2, or less at a lap. A lap under plain_lap_least diameters is outside the method.
    KAN.EPE §7.2.4.1; EN 1998-3 §A.3.2.2 [unconfirmed]

    lap: Length of the lap; 0 for none (0, or 30 to 10000 mm)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    code: Code (KAN.EPE, EN 1998-3)
    plain_lap_least: Plain bars: least lap, in diameters (5 to 60)
    """

@overload
def reduced_force(elastic_force: _Number, mu_delta: _Number, reduction_rule: Literal["displacement", "equal displacement", "ίσες μετατοπίσεις", "energy", "equal energy", "ίσες ενέργειες"]) -> float:
    """Force on a ductile structure with the displacement, or the energy, of an elastic one.
    Dynamics [source]

    elastic_force: Seismic force on an elastic structure (0 to 1000000000 kN)
    mu_delta: Displacement ductility (1 to 20)
    reduction_rule: What the two structures share (equal displacement, equal energy)
    """
@overload
def reduced_force(elastic_force: _Each[_Number], mu_delta: _Each[_Number], reduction_rule: _Each[Literal["displacement", "equal displacement", "ίσες μετατοπίσεις", "energy", "equal energy", "ίσες ενέργειες"]]) -> NDArray[np.float64]:
    """Force on a ductile structure with the displacement, or the energy, of an elastic one.
    Dynamics [source]

    elastic_force: Seismic force on an elastic structure (0 to 1000000000 kN)
    mu_delta: Displacement ductility (1 to 20)
    reduction_rule: What the two structures share (equal displacement, equal energy)
    """

@overload
def shear_demand(theta_d: _Number, theta_y: _Number, m_y: _Number, ls: _Number) -> float:
    """Shear force at a chord rotation. It grows no further once the end has yielded.
    Equilibrium [source]

    theta_d: Chord rotation demanded (0 to 1000 rad)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    m_y: Yield moment (0.001 to 1000000000 kNm)
    ls: Shear span (0.05 to 50 m)
    """
@overload
def shear_demand(theta_d: _Each[_Number], theta_y: _Each[_Number], m_y: _Each[_Number], ls: _Each[_Number]) -> NDArray[np.float64]:
    """Shear force at a chord rotation. It grows no further once the end has yielded.
    Equilibrium [source]

    theta_d: Chord rotation demanded (0 to 1000 rad)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    m_y: Yield moment (0.001 to 1000000000 kNm)
    ls: Shear span (0.05 to 50 m)
    """

@overload
def simple_eps_ccu(b: _Number, h: _Number, alpha_f: _Number, t_f: _Number, fc: _Number, ffe: _Number, fibre: Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"], simple_model: Literal["linear", "γραμμικό", "power", "εκθετικό"] | None = 'linear', k_2: _Number | None = None, power_n: _Number | None = None) -> float:
    """Ultimate strain in an FRP jacket, 0.0035 + k2·(σl/fc)^n. Model linear: k2 0.02, or 0.04 for glass, n 1. Model power: 0.015, 0.5.
    Triantafillou (6.15) [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    simple_model: Simple model (linear, power)
    k_2: Factor of the strain (0.001 to 0.2)
    power_n: Exponent of the strain (0.2 to 2)
    """
@overload
def simple_eps_ccu(b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], t_f: _Each[_Number], fc: _Each[_Number], ffe: _Each[_Number], fibre: _Each[Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"]], simple_model: _Each[Literal["linear", "γραμμικό", "power", "εκθετικό"]] | None = 'linear', k_2: _Each[_Number] | None = None, power_n: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Ultimate strain in an FRP jacket, 0.0035 + k2·(σl/fc)^n. Model linear: k2 0.02, or 0.04 for glass, n 1. Model power: 0.015, 0.5.
    Triantafillou (6.15) [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    simple_model: Simple model (linear, power)
    k_2: Factor of the strain (0.001 to 0.2)
    power_n: Exponent of the strain (0.2 to 2)
    """

@overload
def simple_fcc(b: _Number, h: _Number, alpha_f: _Number, t_f: _Number, fc: _Number, ffe: _Number, simple_model: Literal["linear", "γραμμικό", "power", "εκθετικό"] | None = 'linear', k_1: _Number | None = None, power_m: _Number | None = None) -> float:
    """Strength in an FRP jacket, fc·(1 + k1·(σl/fc)^m). Model linear: k1 2.15, m 1. Model power: 2.6, 2/3.
    Triantafillou (6.14) [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    simple_model: Simple model (linear, power)
    k_1: Factor of the strength (0.1 to 10)
    power_m: Exponent of the strength (0.2 to 2)
    """
@overload
def simple_fcc(b: _Each[_Number], h: _Each[_Number], alpha_f: _Each[_Number], t_f: _Each[_Number], fc: _Each[_Number], ffe: _Each[_Number], simple_model: _Each[Literal["linear", "γραμμικό", "power", "εκθετικό"]] | None = 'linear', k_1: _Each[_Number] | None = None, power_m: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Strength in an FRP jacket, fc·(1 + k1·(σl/fc)^m). Model linear: k1 2.15, m 1. Model power: 2.6, 2/3.
    Triantafillou (6.14) [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ffe: Effective strength of the jacket (10 to 8000 MPa)
    simple_model: Simple model (linear, power)
    k_1: Factor of the strength (0.1 to 10)
    power_m: Exponent of the strength (0.2 to 2)
    """

@overload
def slender_check(b: _Number, h: _Number, fcd: _Number, axial: _Number, l_0: _Number) -> Literal["none", "model_column", "exact", "not_allowed"]:
    """The check that a column's slenderness along h calls for: none, model_column, exact or not_allowed.
    NEKOS 1995 §14.3.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    """
@overload
def slender_check(b: _Each[_Number], h: _Each[_Number], fcd: _Each[_Number], axial: _Each[_Number], l_0: _Each[_Number]) -> NDArray[np.str_]:
    """The check that a column's slenderness along h calls for: none, model_column, exact or not_allowed.
    NEKOS 1995 §14.3.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    fcd: Concrete strength, design (2 to 150 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    l_0: Effective length (0.05 to 200 m)
    """

@overload
def slenderness(h: _Number, l_0: _Number) -> float:
    """Slenderness l0/i of a rectangular section.
    NEKOS 1995 §14.3.1 [source]

    h: Side parallel to the load (50 to 10000 mm)
    l_0: Effective length (0.05 to 200 m)
    """
@overload
def slenderness(h: _Each[_Number], l_0: _Each[_Number]) -> NDArray[np.float64]:
    """Slenderness l0/i of a rectangular section.
    NEKOS 1995 §14.3.1 [source]

    h: Side parallel to the load (50 to 10000 mm)
    l_0: Effective length (0.05 to 200 m)
    """

@overload
def smeared_ply(t_ply: _Number, strip_width: _Number, strip_gap: _Number) -> float:
    """Thickness of a ply laid in strips, spread over the height. αs does not allow for the missing fibres.
    Geometry [source]

    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    strip_width: Width of a strip (10 to 5000 mm)
    strip_gap: Clear gap between strips; 0 for full cover (0, or 5 to 20000 mm)
    """
@overload
def smeared_ply(t_ply: _Each[_Number], strip_width: _Each[_Number], strip_gap: _Each[_Number]) -> NDArray[np.float64]:
    """Thickness of a ply laid in strips, spread over the height. αs does not allow for the missing fibres.
    Geometry [source]

    t_ply: Fibre thickness of one ply (0.02 to 5 mm)
    strip_width: Width of a strip (10 to 5000 mm)
    strip_gap: Clear gap between strips; 0 for full cover (0, or 5 to 20000 mm)
    """

@overload
def steel_check(steel_standard: Literal["ec8", "EC8 DCH", "EC8 ΚΠΥ", "ekos", "EKOS", "ΕΚΩΣ"], hardening: _Number, eps_uk: _Number, overstrength: _Number) -> Literal["pass", "fail"]:
    """pass if the steel is ductile enough for Eurocode 8's DCH (ec8) or for EKOS 2000 (ekos), else fail.
    EN 1998-1 §5.5.1.1; EKOS 2000 [source]

    steel_standard: Limits for the steel (EC8 DCH, EKOS)
    hardening: Tensile strength over yield stress (1 to 3)
    eps_uk: Strain at the largest force (0.005 to 0.4)
    overstrength: Actual over nominal yield stress (0.5 to 3)
    """
@overload
def steel_check(steel_standard: _Each[Literal["ec8", "EC8 DCH", "EC8 ΚΠΥ", "ekos", "EKOS", "ΕΚΩΣ"]], hardening: _Each[_Number], eps_uk: _Each[_Number], overstrength: _Each[_Number]) -> NDArray[np.str_]:
    """pass if the steel is ductile enough for Eurocode 8's DCH (ec8) or for EKOS 2000 (ekos), else fail.
    EN 1998-1 §5.5.1.1; EKOS 2000 [source]

    steel_standard: Limits for the steel (EC8 DCH, EKOS)
    hardening: Tensile strength over yield stress (1 to 3)
    eps_uk: Strain at the largest force (0.005 to 0.4)
    overstrength: Actual over nominal yield stress (0.5 to 3)
    """

@overload
def strap_spacing(omega_wd: _Number, b: _Number, h: _Number, strap_width: _Number, strap_thickness: _Number, fywd: _Number, fcd: _Number) -> float:
    """Largest spacing of a cage's straps, at most half the smaller side. It is not rounded.
    EKOS 2000 §18.4.4.2; KAN.EPE 2012 §8.2.3 [source]

    omega_wd: Mechanical volumetric ratio of confinement (0 to 200)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    strap_width: Width of a strap (10 to 500 mm)
    strap_thickness: Thickness of a strap (0.5 to 50 mm)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    fcd: Concrete strength, design (2 to 150 MPa)
    """
@overload
def strap_spacing(omega_wd: _Each[_Number], b: _Each[_Number], h: _Each[_Number], strap_width: _Each[_Number], strap_thickness: _Each[_Number], fywd: _Each[_Number], fcd: _Each[_Number]) -> NDArray[np.float64]:
    """Largest spacing of a cage's straps, at most half the smaller side. It is not rounded.
    EKOS 2000 §18.4.4.2; KAN.EPE 2012 §8.2.3 [source]

    omega_wd: Mechanical volumetric ratio of confinement (0 to 200)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    strap_width: Width of a strap (10 to 500 mm)
    strap_thickness: Thickness of a strap (0.5 to 50 mm)
    fywd: Yield stress of the transverse steel, design (50 to 2000 MPa)
    fcd: Concrete strength, design (2 to 150 MPa)
    """

@overload
def theta_allowed(performance_level: Literal["a", "A", "Α", "b", "B", "Β", "c", "Γ"], theta_y: _Number, theta_u: _Number, code: Literal["kanepe", "KAN.EPE", "ΚΑΝ.ΕΠΕ.", "ec8", "EN 1998-3"] | None = 'kanepe', secondary: _Flag | None = False, gamma_rd: _Number | None = 1.5, level_b_factor: _Number | None = 0.5) -> float:
    """Chord rotation that a performance level allows, by either code, for a primary or a secondary member. It is at most that of the levels after it. theta_u is the mean value.
    KAN.EPE 2012 ch. 9; EN 1998-3 §A.3.2 [unconfirmed]

    performance_level: Performance level (A, B, Γ)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    theta_u: Ultimate chord rotation of the end, mean (0.0001 to 0.5 rad)
    code: Code (KAN.EPE, EN 1998-3)
    secondary: Secondary member (yes, no)
    gamma_rd: Safety factor of the model (1 to 3)
    level_b_factor: Level B: factor on θy + θum (0.1 to 1)
    """
@overload
def theta_allowed(performance_level: _Each[Literal["a", "A", "Α", "b", "B", "Β", "c", "Γ"]], theta_y: _Each[_Number], theta_u: _Each[_Number], code: _Each[Literal["kanepe", "KAN.EPE", "ΚΑΝ.ΕΠΕ.", "ec8", "EN 1998-3"]] | None = 'kanepe', secondary: _Each[_Flag] | None = False, gamma_rd: _Each[_Number] | None = 1.5, level_b_factor: _Each[_Number] | None = 0.5) -> NDArray[np.float64]:
    """Chord rotation that a performance level allows, by either code, for a primary or a secondary member. It is at most that of the levels after it. theta_u is the mean value.
    KAN.EPE 2012 ch. 9; EN 1998-3 §A.3.2 [unconfirmed]

    performance_level: Performance level (A, B, Γ)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    theta_u: Ultimate chord rotation of the end, mean (0.0001 to 0.5 rad)
    code: Code (KAN.EPE, EN 1998-3)
    secondary: Secondary member (yes, no)
    gamma_rd: Safety factor of the model (1 to 3)
    level_b_factor: Level B: factor on θy + θum (0.1 to 1)
    """

@overload
def theta_capacity(v_r_yield: _Number, v_r_residual: _Number, m_y: _Number, ls: _Number, theta_y: _Number, theta_um: _Number) -> float:
    """Chord rotation at the first failure: theta_um, or less where shear comes first.
    EN 1998-3 (A.12) [checked]

    v_r_yield: Shear resistance up to yield (0.01 to 100000000 kN)
    v_r_residual: Shear resistance from μθ,pl = 5 on (0.01 to 100000000 kN)
    m_y: Yield moment (0.001 to 1000000000 kNm)
    ls: Shear span (0.05 to 50 m)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    """
@overload
def theta_capacity(v_r_yield: _Each[_Number], v_r_residual: _Each[_Number], m_y: _Each[_Number], ls: _Each[_Number], theta_y: _Each[_Number], theta_um: _Each[_Number]) -> NDArray[np.float64]:
    """Chord rotation at the first failure: theta_um, or less where shear comes first.
    EN 1998-3 (A.12) [checked]

    v_r_yield: Shear resistance up to yield (0.01 to 100000000 kN)
    v_r_residual: Shear resistance from μθ,pl = 5 on (0.01 to 100000000 kN)
    m_y: Yield moment (0.001 to 1000000000 kNm)
    ls: Shear span (0.05 to 50 m)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    """

@overload
def theta_from_moment(moment: _Number, m_y: _Number, theta_y: _Number) -> float:
    """Chord rotation from the end moment of an elastic analysis with q = 1 and the stiffness My·Ls/(3θy).
    KAN.EPE, local factors m [checked]

    moment: Elastic end moment (-100000000 to 100000000 kNm)
    m_y: Yield moment (0.001 to 1000000000 kNm)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    """
@overload
def theta_from_moment(moment: _Each[_Number], m_y: _Each[_Number], theta_y: _Each[_Number]) -> NDArray[np.float64]:
    """Chord rotation from the end moment of an elastic analysis with q = 1 and the stiffness My·Ls/(3θy).
    KAN.EPE, local factors m [checked]

    moment: Elastic end moment (-100000000 to 100000000 kNm)
    m_y: Yield moment (0.001 to 1000000000 kNm)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    """

@overload
def theta_limit(performance_level: Literal["a", "A", "Α", "b", "B", "Β", "c", "Γ"], theta_y: _Number, theta_um: _Number, gamma_rd: _Number | None = 1.5, level_b_factor: _Number | None = 0.5) -> float:
    """Chord rotation that performance level A, B or Γ (c) allows in flexure. theta_um is the mean value, not yet divided by γRd.
    KAN.EPE 2012 ch. 9 [unconfirmed]

    performance_level: Performance level (A, B, Γ)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    gamma_rd: Safety factor of the model (1 to 3)
    level_b_factor: Level B: factor on θy + θum (0.1 to 1)
    """
@overload
def theta_limit(performance_level: _Each[Literal["a", "A", "Α", "b", "B", "Β", "c", "Γ"]], theta_y: _Each[_Number], theta_um: _Each[_Number], gamma_rd: _Each[_Number] | None = 1.5, level_b_factor: _Each[_Number] | None = 0.5) -> NDArray[np.float64]:
    """Chord rotation that performance level A, B or Γ (c) allows in flexure. theta_um is the mean value, not yet divided by γRd.
    KAN.EPE 2012 ch. 9 [unconfirmed]

    performance_level: Performance level (A, B, Γ)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    gamma_rd: Safety factor of the model (1 to 3)
    level_b_factor: Level B: factor on θy + θum (0.1 to 1)
    """

@overload
def theta_pl_section(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Plastic rotation (φu − φy)·d. An error if the tension steel never yields.
    Section analysis [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def theta_pl_section(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Plastic rotation (φu − φy)·d. An error if the tension steel never yields.
    Section analysis [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def theta_shear(v_r_yield: _Number, v_r_residual: _Number, m_y: _Number, ls: _Number, theta_y: _Number) -> float:
    """Chord rotation at which the shear force reaches VR, from v_r at mu_pl = 0 and 5. An error if it never does: see theta_capacity.
    EN 1998-3 (A.12) [checked]

    v_r_yield: Shear resistance up to yield (0.01 to 100000000 kN)
    v_r_residual: Shear resistance from μθ,pl = 5 on (0.01 to 100000000 kN)
    m_y: Yield moment (0.001 to 1000000000 kNm)
    ls: Shear span (0.05 to 50 m)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    """
@overload
def theta_shear(v_r_yield: _Each[_Number], v_r_residual: _Each[_Number], m_y: _Each[_Number], ls: _Each[_Number], theta_y: _Each[_Number]) -> NDArray[np.float64]:
    """Chord rotation at which the shear force reaches VR, from v_r at mu_pl = 0 and 5. An error if it never does: see theta_capacity.
    EN 1998-3 (A.12) [checked]

    v_r_yield: Shear resistance up to yield (0.01 to 100000000 kN)
    v_r_residual: Shear resistance from μθ,pl = 5 on (0.01 to 100000000 kN)
    m_y: Yield moment (0.001 to 1000000000 kNm)
    ls: Shear span (0.05 to 50 m)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    """

@overload
def theta_u_lap(theta_y: _Number, theta_um_pl: _Number, theta_um: _Number) -> float:
    """Mean ultimate rotation of an end with lapped ribbed bars, from theta_y_lap and theta_um_pl_lap. It is at most theta_um, that of the end without a lap.
    EN 1998-3 §A.3.2.2 [source]

    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    theta_um_pl: Plastic part of the ultimate chord rotation (0.0001 to 0.5 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    """
@overload
def theta_u_lap(theta_y: _Each[_Number], theta_um_pl: _Each[_Number], theta_um: _Each[_Number]) -> NDArray[np.float64]:
    """Mean ultimate rotation of an end with lapped ribbed bars, from theta_y_lap and theta_um_pl_lap. It is at most theta_um, that of the end without a lap.
    EN 1998-3 §A.3.2.2 [source]

    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    theta_um_pl: Plastic part of the ultimate chord rotation (0.0001 to 0.5 rad)
    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    """

@overload
def theta_um(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, alpha: _Number | None = 0, rho_s: _Number | None = 0, fyw: _Number | None = None, rho_d: _Number | None = 0, pre_1985: _Flag | None = False, gamma_rd: _Number | None = 1) -> float:
    """Mean chord rotation at failure. Without alpha, rho_s and fyw it is that of the unconfined member.
    KAN.EPE 2012 §7.2.4.1 (Σ.8α) [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    alpha: Effectiveness of the confinement (0 to 1)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (0, or 100 to 2000 MPa)
    rho_d: Ratio of diagonal steel (0 to 0.04)
    pre_1985: Detailed before 1985 (yes, no)
    gamma_rd: Safety factor of the model (1 to 3)
    """
@overload
def theta_um(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], alpha: _Each[_Number] | None = 0, rho_s: _Each[_Number] | None = 0, fyw: _Each[_Number] | None = None, rho_d: _Each[_Number] | None = 0, pre_1985: _Each[_Flag] | None = False, gamma_rd: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Mean chord rotation at failure. Without alpha, rho_s and fyw it is that of the unconfined member.
    KAN.EPE 2012 §7.2.4.1 (Σ.8α) [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    alpha: Effectiveness of the confinement (0 to 1)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (0, or 100 to 2000 MPa)
    rho_d: Ratio of diagonal steel (0 to 0.04)
    pre_1985: Detailed before 1985 (yes, no)
    gamma_rd: Safety factor of the model (1 to 3)
    """

@overload
def theta_um_cage(theta_um: _Number, b: _Number, h: _Number, fc: _Number, b_p: _Number, h_p: _Number, strap_width: _Number, strap_thickness: _Number, strap_spacing: _Number, strap_fyk: _Number) -> float:
    """θum in a steel cage, from theta_um without it. fc is the mean strength. Straps are at most half the smaller side apart.
    KAN.EPE 2012 §7.2.4.1 (Σ.8α) [source]

    theta_um: θum without the cage (0.0001 to 0.5 rad)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    b_p: Angle's leg, or rounding, along b (0, or 5 to 5000 mm)
    h_p: Angle's leg, or rounding, along h (0, or 5 to 5000 mm)
    strap_width: Width of a strap (10 to 500 mm)
    strap_thickness: Thickness of a strap (0.5 to 50 mm)
    strap_spacing: Straps at (10 to 5000 mm)
    strap_fyk: Yield stress of the straps, characteristic (100 to 1500 MPa)
    """
@overload
def theta_um_cage(theta_um: _Each[_Number], b: _Each[_Number], h: _Each[_Number], fc: _Each[_Number], b_p: _Each[_Number], h_p: _Each[_Number], strap_width: _Each[_Number], strap_thickness: _Each[_Number], strap_spacing: _Each[_Number], strap_fyk: _Each[_Number]) -> NDArray[np.float64]:
    """θum in a steel cage, from theta_um without it. fc is the mean strength. Straps are at most half the smaller side apart.
    KAN.EPE 2012 §7.2.4.1 (Σ.8α) [source]

    theta_um: θum without the cage (0.0001 to 0.5 rad)
    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    b_p: Angle's leg, or rounding, along b (0, or 5 to 5000 mm)
    h_p: Angle's leg, or rounding, along h (0, or 5 to 5000 mm)
    strap_width: Width of a strap (10 to 500 mm)
    strap_thickness: Thickness of a strap (0.5 to 50 mm)
    strap_spacing: Straps at (10 to 5000 mm)
    strap_fyk: Yield stress of the straps, characteristic (100 to 1500 MPa)
    """

@overload
def theta_um_frp_ec8(theta_um: _Number, b: _Number, alpha_f: _Number, t_f: _Number, fc: _Number, ef: _Number, fu: _Number, fibre: Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"], eps_fu: _Number | None = None) -> float:
    """θum, or its plastic part, with an FRP jacket, by the empirical relation of Eurocode 8-3. theta_um is the same capacity without the jacket.
    EN 1998-3; Triantafillou (6.24) [checked]

    theta_um: θum, or its plastic part, without the jacket (0.0001 to 0.5 rad)
    b: Side across the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    """
@overload
def theta_um_frp_ec8(theta_um: _Each[_Number], b: _Each[_Number], alpha_f: _Each[_Number], t_f: _Each[_Number], fc: _Each[_Number], ef: _Each[_Number], fu: _Each[_Number], fibre: _Each[Literal["carbon", "άνθρακας", "glass", "γυαλί", "aramid", "αραμίδιο"]], eps_fu: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """θum, or its plastic part, with an FRP jacket, by the empirical relation of Eurocode 8-3. theta_um is the same capacity without the jacket.
    EN 1998-3; Triantafillou (6.24) [checked]

    theta_um: θum, or its plastic part, without the jacket (0.0001 to 0.5 rad)
    b: Side across the load (50 to 10000 mm)
    alpha_f: Effectiveness of the jacket (0.001 to 1)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    ef: Modulus of the fibres (10000 to 1000000 MPa)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre: Fibres (carbon, glass, aramid)
    eps_fu: Ultimate strain of the fibres (0.001 to 0.05)
    """

@overload
def theta_um_hinge(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, db: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, ec: _Number, eps_ccu: _Number, theta_y: _Number | None = None, l_pl: _Number | None = None, k_hinge: _Number | None = 0.5, eps_su: _Number | None = 0.075, gamma_rd: _Number | None = 1) -> float:
    """Ultimate chord rotation by the plastic hinge, for concrete that fails at eps_ccu or bars at eps_su.
    Triantafillou (6.20) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    eps_ccu: Ultimate strain of the concrete in the jacket (0.0035 to 0.3)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    l_pl: Length of the plastic hinge (0.01 to 20 m)
    k_hinge: Centre of the hinge, over Lpl (0 to 0.9)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    gamma_rd: Safety factor of the model (1 to 3)
    """
@overload
def theta_um_hinge(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], ec: _Each[_Number], eps_ccu: _Each[_Number], theta_y: _Each[_Number] | None = None, l_pl: _Each[_Number] | None = None, k_hinge: _Each[_Number] | None = 0.5, eps_su: _Each[_Number] | None = 0.075, gamma_rd: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Ultimate chord rotation by the plastic hinge, for concrete that fails at eps_ccu or bars at eps_su.
    Triantafillou (6.20) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    eps_ccu: Ultimate strain of the concrete in the jacket (0.0035 to 0.3)
    theta_y: Chord rotation at yield (0.0005 to 0.2 rad)
    l_pl: Length of the plastic hinge (0.01 to 20 m)
    k_hinge: Centre of the hinge, over Lpl (0 to 0.9)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    gamma_rd: Safety factor of the model (1 to 3)
    """

@overload
def theta_um_pl(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, alpha: _Number | None = 0, rho_s: _Number | None = 0, fyw: _Number | None = None, rho_d: _Number | None = 0, pre_1985: _Flag | None = False, gamma_rd: _Number | None = 1) -> float:
    """Plastic part of the mean chord rotation at failure, without a jacket. The arguments are those of theta_um.
    EN 1998-3; Triantafillou (6.26) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    alpha: Effectiveness of the confinement (0 to 1)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (0, or 100 to 2000 MPa)
    rho_d: Ratio of diagonal steel (0 to 0.04)
    pre_1985: Detailed before 1985 (yes, no)
    gamma_rd: Safety factor of the model (1 to 3)
    """
@overload
def theta_um_pl(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], alpha: _Each[_Number] | None = 0, rho_s: _Each[_Number] | None = 0, fyw: _Each[_Number] | None = None, rho_d: _Each[_Number] | None = 0, pre_1985: _Each[_Flag] | None = False, gamma_rd: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Plastic part of the mean chord rotation at failure, without a jacket. The arguments are those of theta_um.
    EN 1998-3; Triantafillou (6.26) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    alpha: Effectiveness of the confinement (0 to 1)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (0, or 100 to 2000 MPa)
    rho_d: Ratio of diagonal steel (0 to 0.04)
    pre_1985: Detailed before 1985 (yes, no)
    gamma_rd: Safety factor of the model (1 to 3)
    """

@overload
def theta_um_pl_lap(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, lap: _Number, lap_min: _Number, lap_u_min: _Number, alpha: _Number | None = 0, rho_s: _Number | None = 0, fyw: _Number | None = None, rho_d: _Number | None = 0, pre_1985: _Flag | None = False, gamma_rd: _Number | None = 1) -> float:
    """Plastic part of θum where ribbed bars are lapped. A jacket counts through lap_min and lap_u_min only.
    Triantafillou §6.4.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    lap: Length of the lap (30 to 10000 mm)
    lap_min: Lap that lets the bars yield (5 to 15000 mm)
    lap_u_min: Lap that leaves the plastic rotation whole (5 to 50000 mm)
    alpha: Effectiveness of the confinement (0 to 1)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (0, or 100 to 2000 MPa)
    rho_d: Ratio of diagonal steel (0 to 0.04)
    pre_1985: Detailed before 1985 (yes, no)
    gamma_rd: Safety factor of the model (1 to 3)
    """
@overload
def theta_um_pl_lap(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], lap: _Each[_Number], lap_min: _Each[_Number], lap_u_min: _Each[_Number], alpha: _Each[_Number] | None = 0, rho_s: _Each[_Number] | None = 0, fyw: _Each[_Number] | None = None, rho_d: _Each[_Number] | None = 0, pre_1985: _Each[_Flag] | None = False, gamma_rd: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Plastic part of θum where ribbed bars are lapped. A jacket counts through lap_min and lap_u_min only.
    Triantafillou §6.4.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    lap: Length of the lap (30 to 10000 mm)
    lap_min: Lap that lets the bars yield (5 to 15000 mm)
    lap_u_min: Lap that leaves the plastic rotation whole (5 to 50000 mm)
    alpha: Effectiveness of the confinement (0 to 1)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (0, or 100 to 2000 MPa)
    rho_d: Ratio of diagonal steel (0 to 0.04)
    pre_1985: Detailed before 1985 (yes, no)
    gamma_rd: Safety factor of the model (1 to 3)
    """

@overload
def theta_um_pl_wall(theta_um_pl: _Number) -> float:
    """Plastic part of a wall's θum, from what theta_um_pl gives for it.
    EN 1998-3; Triantafillou (6.26) [source]

    theta_um_pl: Plastic part of the ultimate chord rotation (0.0001 to 0.5 rad)
    """
@overload
def theta_um_pl_wall(theta_um_pl: _Each[_Number]) -> NDArray[np.float64]:
    """Plastic part of a wall's θum, from what theta_um_pl gives for it.
    EN 1998-3; Triantafillou (6.26) [source]

    theta_um_pl: Plastic part of the ultimate chord rotation (0.0001 to 0.5 rad)
    """

@overload
def theta_um_wall(theta_um: _Number) -> float:
    """θum of a wall, from what theta_um gives for it.
    EN 1998-3 §A.3.2.2 [checked]

    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    """
@overload
def theta_um_wall(theta_um: _Each[_Number]) -> NDArray[np.float64]:
    """θum of a wall, from what theta_um gives for it.
    EN 1998-3 §A.3.2.2 [checked]

    theta_um: Ultimate chord rotation (0.0001 to 0.5 rad)
    """

@overload
def theta_y(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, db: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, ec: _Number, av: _Number | None = None) -> float:
    """Chord rotation at yield. av is worked out from VRc and My if it is left out.
    KAN.EPE 2012 §7.2.2 (Σ.2) [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    av: 1 if diagonal cracking precedes yield, else 0 (a whole number, 0 to 1)
    """
@overload
def theta_y(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], ec: _Each[_Number], av: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Chord rotation at yield. av is worked out from VRc and My if it is left out.
    KAN.EPE 2012 §7.2.2 (Σ.2) [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    av: 1 if diagonal cracking precedes yield, else 0 (a whole number, 0 to 1)
    """

@overload
def theta_y_lap(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, db: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, ec: _Number, lap: _Number, lap_min: _Number, av: _Number | None = None) -> float:
    """Chord rotation at yield where ribbed bars are lapped. av is worked out if it is left out.
    Triantafillou §6.4.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    lap: Length of the lap (30 to 10000 mm)
    lap_min: Lap that lets the bars yield (5 to 15000 mm)
    av: 1 if diagonal cracking precedes yield, else 0 (a whole number, 0 to 1)
    """
@overload
def theta_y_lap(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], db: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], ec: _Each[_Number], lap: _Each[_Number], lap_min: _Each[_Number], av: _Each[_Number] | None = None) -> NDArray[np.float64]:
    """Chord rotation at yield where ribbed bars are lapped. av is worked out if it is left out.
    Triantafillou §6.4.2 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    db: Diameter of the longitudinal bars (3 to 60 mm)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    lap: Length of the lap (30 to 10000 mm)
    lap_min: Lap that lets the bars yield (5 to 15000 mm)
    av: 1 if diagonal cracking precedes yield, else 0 (a whole number, 0 to 1)
    """

@overload
def v_cage(b: _Number, h: _Number, d_1: _Number, strap_width: _Number, strap_thickness: _Number, strap_spacing: _Number, strap_fyk: _Number, gamma_s: _Number | None = 1.15, k_straps: _Number | None = 0.5) -> float:
    """The part of the shear resistance that a steel cage gives. It joins the hoops' share: see v_r_factored.
    EN 1998-3 §A.4.3.2 [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    strap_width: Width of a strap (10 to 500 mm)
    strap_thickness: Thickness of a strap (0.5 to 50 mm)
    strap_spacing: Straps at (10 to 5000 mm)
    strap_fyk: Yield stress of the straps, characteristic (100 to 1500 MPa)
    gamma_s: Safety factor of the steel (1 to 2)
    k_straps: Share of the straps' strength that works in shear (0.05 to 1)
    """
@overload
def v_cage(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], strap_width: _Each[_Number], strap_thickness: _Each[_Number], strap_spacing: _Each[_Number], strap_fyk: _Each[_Number], gamma_s: _Each[_Number] | None = 1.15, k_straps: _Each[_Number] | None = 0.5) -> NDArray[np.float64]:
    """The part of the shear resistance that a steel cage gives. It joins the hoops' share: see v_r_factored.
    EN 1998-3 §A.4.3.2 [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    strap_width: Width of a strap (10 to 500 mm)
    strap_thickness: Thickness of a strap (0.5 to 50 mm)
    strap_spacing: Straps at (10 to 5000 mm)
    strap_fyk: Yield stress of the straps, characteristic (100 to 1500 MPa)
    gamma_s: Safety factor of the steel (1 to 2)
    k_straps: Share of the straps' strength that works in shear (0.05 to 1)
    """

@overload
def v_f(b: _Number, h: _Number, d_1: _Number, t_f: _Number, fu: _Number, fibre_angle: _Number | None = 0, k_shear: _Number | None = 0.5, gamma_fd: _Number | None = 1.5) -> float:
    """The part of the shear resistance that an FRP jacket gives: kv·ρf·b·z·fu/γfd, times αa for inclined fibres.
    EN 1998-3 §A.4.4.2 [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre_angle: Angle of the fibres to the hoop direction (0, or 2 to 80 °)
    k_shear: Share of the fibres' strength that works in shear (0.05 to 1)
    gamma_fd: Safety factor of the FRP in shear (1 to 3)
    """
@overload
def v_f(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], t_f: _Each[_Number], fu: _Each[_Number], fibre_angle: _Each[_Number] | None = 0, k_shear: _Each[_Number] | None = 0.5, gamma_fd: _Each[_Number] | None = 1.5) -> NDArray[np.float64]:
    """The part of the shear resistance that an FRP jacket gives: kv·ρf·b·z·fu/γfd, times αa for inclined fibres.
    EN 1998-3 §A.4.4.2 [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre_angle: Angle of the fibres to the hoop direction (0, or 2 to 80 °)
    k_shear: Share of the fibres' strength that works in shear (0.05 to 1)
    gamma_fd: Safety factor of the FRP in shear (1 to 3)
    """

@overload
def v_r(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, ec: _Number, rho_s: _Number, fyw: _Number, mu_pl: _Number | None = 0, confidence_factor: _Number | None = 1, gamma_shear: _Number | None = 1) -> float:
    """Shear resistance under cycles, at the plastic ductility mu_pl = θ/θy − 1, and at most v_r_max. The confidence factor divides fc and fyw.
    EN 1998-3 (A.12) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    mu_pl: Plastic part of the rotation ductility (0 to 1000)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    gamma_shear: Safety factor of the shear resistance (1 to 3)
    """
@overload
def v_r(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], ec: _Each[_Number], rho_s: _Each[_Number], fyw: _Each[_Number], mu_pl: _Each[_Number] | None = 0, confidence_factor: _Each[_Number] | None = 1, gamma_shear: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Shear resistance under cycles, at the plastic ductility mu_pl = θ/θy − 1, and at most v_r_max. The confidence factor divides fc and fyw.
    EN 1998-3 (A.12) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    mu_pl: Plastic part of the rotation ductility (0 to 1000)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    gamma_shear: Safety factor of the shear resistance (1 to 3)
    """

@overload
def v_r_factored(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, ec: _Number, rho_s: _Number, fyw: _Number, mu_pl: _Number | None = 0, confidence_factor: _Number | None = 1.2, gamma_c: _Number | None = 1.5, gamma_s: _Number | None = 1.15, gamma_shear: _Number | None = 1.15, v_jacket: _Number | None = 0) -> float:
    """Shear resistance for an assessment: v_r with fc/(CF·γc) and fyw/(CF·γs), over gamma_shear, and at most v_r_max. Give mean strengths. For a secondary member give 1 for the three γ.
    EN 1998-3 (A.12, A.16) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    mu_pl: Plastic part of the rotation ductility (0 to 1000)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    gamma_c: Safety factor of the concrete (1 to 2)
    gamma_s: Safety factor of the steel (1 to 2)
    gamma_shear: Safety factor of the shear resistance (1 to 3)
    v_jacket: Shear that the jacket carries (0 to 100000000 kN)
    """
@overload
def v_r_factored(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], ec: _Each[_Number], rho_s: _Each[_Number], fyw: _Each[_Number], mu_pl: _Each[_Number] | None = 0, confidence_factor: _Each[_Number] | None = 1.2, gamma_c: _Each[_Number] | None = 1.5, gamma_s: _Each[_Number] | None = 1.15, gamma_shear: _Each[_Number] | None = 1.15, v_jacket: _Each[_Number] | None = 0) -> NDArray[np.float64]:
    """Shear resistance for an assessment: v_r with fc/(CF·γc) and fyw/(CF·γs), over gamma_shear, and at most v_r_max. Give mean strengths. For a secondary member give 1 for the three γ.
    EN 1998-3 (A.12, A.16) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    mu_pl: Plastic part of the rotation ductility (0 to 1000)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    gamma_c: Safety factor of the concrete (1 to 2)
    gamma_s: Safety factor of the steel (1 to 2)
    gamma_shear: Safety factor of the shear resistance (1 to 3)
    v_jacket: Shear that the jacket carries (0 to 100000000 kN)
    """

@overload
def v_r_frp(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ls: _Number, ec: _Number, rho_s: _Number, fyw: _Number, mu_pl: _Number, t_f: _Number, fu: _Number, fibre_angle: _Number | None = 0, k_shear: _Number | None = 0.5, gamma_fd: _Number | None = 1.5, confidence_factor: _Number | None = 1, gamma_shear: _Number | None = 1) -> float:
    """Cyclic shear resistance with an FRP jacket: v_r, with v_f added to the share of the hoops, and at most v_r_max.
    EN 1998-3 §A.4.4.2 [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    mu_pl: Plastic part of the rotation ductility (0 to 1000)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre_angle: Angle of the fibres to the hoop direction (0, or 2 to 80 °)
    k_shear: Share of the fibres' strength that works in shear (0.05 to 1)
    gamma_fd: Safety factor of the FRP in shear (1 to 3)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    gamma_shear: Safety factor of the shear resistance (1 to 3)
    """
@overload
def v_r_frp(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], ec: _Each[_Number], rho_s: _Each[_Number], fyw: _Each[_Number], mu_pl: _Each[_Number], t_f: _Each[_Number], fu: _Each[_Number], fibre_angle: _Each[_Number] | None = 0, k_shear: _Each[_Number] | None = 0.5, gamma_fd: _Each[_Number] | None = 1.5, confidence_factor: _Each[_Number] | None = 1, gamma_shear: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Cyclic shear resistance with an FRP jacket: v_r, with v_f added to the share of the hoops, and at most v_r_max.
    EN 1998-3 §A.4.4.2 [unconfirmed]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    mu_pl: Plastic part of the rotation ductility (0 to 1000)
    t_f: Fibre thickness of all layers (0, or 0.005 to 100 mm)
    fu: Tensile strength of the fibres (100 to 8000 MPa)
    fibre_angle: Angle of the fibres to the hoop direction (0, or 2 to 80 °)
    k_shear: Share of the fibres' strength that works in shear (0.05 to 1)
    gamma_fd: Safety factor of the FRP in shear (1 to 3)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    gamma_shear: Safety factor of the shear resistance (1 to 3)
    """

@overload
def v_r_max(b: _Number, h: _Number, d_1: _Number, as_tot: _Number, fc: _Number, axial: _Number, ls: _Number, mu_pl: _Number | None = 0, confidence_factor: _Number | None = 1, gamma_c: _Number | None = 1, gamma_shear: _Number | None = 1) -> float:
    """Shear force at diagonal crushing, which no hoop, cage or wrap raises. For Ls/h ≤ 2 it is that of a short column, else Eurocode 2's. CF and gamma_c divide fc, and gamma_shear the first.
    EN 1998-3 (A.16); EN 1992-1-1 §6.2.3 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_tot: All longitudinal steel (0 to 15000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    mu_pl: Plastic part of the rotation ductility (0 to 1000)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    gamma_c: Safety factor of the concrete (1 to 2)
    gamma_shear: Safety factor of the shear resistance (1 to 3)
    """
@overload
def v_r_max(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_tot: _Each[_Number], fc: _Each[_Number], axial: _Each[_Number], ls: _Each[_Number], mu_pl: _Each[_Number] | None = 0, confidence_factor: _Each[_Number] | None = 1, gamma_c: _Each[_Number] | None = 1, gamma_shear: _Each[_Number] | None = 1) -> NDArray[np.float64]:
    """Shear force at diagonal crushing, which no hoop, cage or wrap raises. For Ls/h ≤ 2 it is that of a short column, else Eurocode 2's. CF and gamma_c divide fc, and gamma_shear the first.
    EN 1998-3 (A.16); EN 1992-1-1 §6.2.3 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_tot: All longitudinal steel (0 to 15000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ls: Shear span (0.05 to 50 m)
    mu_pl: Plastic part of the rotation ductility (0 to 1000)
    confidence_factor: Confidence factor: 1, 1.2 or 1.35 (1 to 2)
    gamma_c: Safety factor of the concrete (1 to 2)
    gamma_shear: Safety factor of the shear resistance (1 to 3)
    """

@overload
def v_rc(b: _Number, h: _Number, d_1: _Number, as_1: _Number, fc: _Number, axial: _Number) -> float:
    """Shear force at diagonal cracking: Eurocode 2's VRd,c with γc = 1.
    EN 1992-1-1 §6.2.2 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    """
@overload
def v_rc(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], fc: _Each[_Number], axial: _Each[_Number]) -> NDArray[np.float64]:
    """Shear force at diagonal cracking: Eurocode 2's VRd,c with γc = 1.
    EN 1992-1-1 §6.2.2 [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    """

@overload
def v_w(b: _Number, h: _Number, d_1: _Number, rho_s: _Number, fyw: _Number) -> float:
    """The part of the shear resistance that the hoops give.
    EN 1998-3 (A.13) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    """
@overload
def v_w(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], rho_s: _Each[_Number], fyw: _Each[_Number]) -> NDArray[np.float64]:
    """The part of the shear resistance that the hoops give.
    EN 1998-3 (A.13) [checked]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    rho_s: Ratio of transverse steel parallel to the load (0 to 0.06)
    fyw: Yield stress of the transverse steel, mean (100 to 2000 MPa)
    """

@overload
def web_steel(db: _Number, bars_h: _Number) -> float:
    """Area of the bars between the tension and the compression face.
    Geometry [source]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    """
@overload
def web_steel(db: _Each[_Number], bars_h: _Each[_Number]) -> NDArray[np.float64]:
    """Area of the bars between the tension and the compression face.
    Geometry [source]

    db: Diameter of the longitudinal bars (3 to 60 mm)
    bars_h: Bars along a side h, corners included (a whole number, 2 to 200)
    """

@overload
def x_u(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fcd: _Number, fyd: _Number, axial: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Depth of the neutral axis at failure. Outside the section it is negative, or over h.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def x_u(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fcd: _Each[_Number], fyd: _Each[_Number], axial: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Depth of the neutral axis at failure. Outside the section it is negative, or over h.
    EKOS 2000 §10 [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fcd: Concrete strength, design (2 to 150 MPa)
    fyd: Yield stress of the bars, design (80 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def xi_req(mu_sd: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Depth of the neutral axis over d, with tension steel only.
    EKOS 2000 §10 [source]

    mu_sd: Moment about the tension steel, over b·d²·fcd (0 to 3)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def xi_req(mu_sd: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Depth of the neutral axis over d, with tension steel only.
    EKOS 2000 §10 [source]

    mu_sd: Moment about the tension steel, over b·d²·fcd (0 to 3)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """

@overload
def xi_y(b: _Number, h: _Number, d_1: _Number, as_1: _Number, as_2: _Number, as_v: _Number, fc: _Number, fy: _Number, axial: _Number, ec: _Number) -> float:
    """Depth of the compression zone at yield, over d, for the material that yields first.
    KAN.EPE 2012 Annex 7A (A.3) [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    """
@overload
def xi_y(b: _Each[_Number], h: _Each[_Number], d_1: _Each[_Number], as_1: _Each[_Number], as_2: _Each[_Number], as_v: _Each[_Number], fc: _Each[_Number], fy: _Each[_Number], axial: _Each[_Number], ec: _Each[_Number]) -> NDArray[np.float64]:
    """Depth of the compression zone at yield, over d, for the material that yields first.
    KAN.EPE 2012 Annex 7A (A.3) [source]

    b: Side across the load (50 to 10000 mm)
    h: Side parallel to the load (50 to 10000 mm)
    d_1: Face to the bars' centre (5 to 1000 mm)
    as_1: Tension steel (0 to 5000000 mm²)
    as_2: Compression steel (0 to 5000000 mm²)
    as_v: Web steel (0 to 5000000 mm²)
    fc: Concrete strength, mean (4 to 150 MPa)
    fy: Yield stress of the bars, mean (120 to 1500 MPa)
    axial: Axial force, compression positive (-10000000 to 30000000 kN)
    ec: Modulus of the concrete (5000 to 100000 MPa)
    """

@overload
def zeta_req(mu_sd: _Number, eps_cu: _Number | None = 0.0035, eps_su: _Number | None = 0.02, alpha_cc: _Number | None = 0.85) -> float:
    """Lever arm over d, with tension steel only.
    EKOS 2000 §10 [source]

    mu_sd: Moment about the tension steel, over b·d²·fcd (0 to 3)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
@overload
def zeta_req(mu_sd: _Each[_Number], eps_cu: _Each[_Number] | None = 0.0035, eps_su: _Each[_Number] | None = 0.02, alpha_cc: _Each[_Number] | None = 0.85) -> NDArray[np.float64]:
    """Lever arm over d, with tension steel only.
    EKOS 2000 §10 [source]

    mu_sd: Moment about the tension steel, over b·d²·fcd (0 to 3)
    eps_cu: Ultimate strain of the concrete (0.002 to 0.3)
    eps_su: Ultimate strain of the steel (0.008 to 0.3)
    alpha_cc: Factor on fcd for lasting loads (0.5 to 1)
    """
