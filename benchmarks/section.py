"""Section analysis against structuralcodes' fibre integrator and OpenSeesPy, input checks included."""

import tracemalloc
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
import openseespy.opensees as ops
from scipy.optimize import brentq
from structuralcodes.geometry import RectangularGeometry, add_reinforcement_line
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

import kanepe_xl
from benchmarks.timing import Figure, best_time, best_times

FCD, FYD, AXIAL, BARS = 25 / 1.5, 400 / 1.15, 400.0, 3 * np.pi * 16**2 / 4
SECTION = (300.0, 400.0, 40.0, BARS, BARS, 0.0, FCD, FYD, AXIAL)
BIAXIAL = (300.0, 400.0, 40.0, 3, 2, 16.0, FCD, FYD, AXIAL, 30.0)
COUNT, POINTS, FIBRES = 10_000, 50, 100


def _their_section() -> Any:
    """It is built and meshed once, outside the timing, which favours structuralcodes."""
    concrete = GenericMaterial(2400, ParabolaRectangle(0.85 * FCD))
    steel = GenericMaterial(7850, ElasticPlastic(200_000, FYD, eps_su=0.02))
    geometry = RectangularGeometry(300, 400, concrete, concrete=True)
    for level in (-160, 160):
        geometry = add_reinforcement_line(geometry, (-110, level), (110, level), 16, steel, n=3)
    return BeamSection(geometry, integrator="fiber").section_calculator


def _many_sections() -> tuple[Any, ...]:
    """Every one is different, and all three pivots occur."""
    rng = np.random.default_rng(0)
    b, h = rng.uniform(250, 800, (2, COUNT))
    as_1, as_v = b * h * rng.uniform(0.003, 0.015, COUNT), b * h * rng.uniform(0, 0.005, COUNT)
    fcd, fyd = rng.uniform(10, 30, COUNT), rng.choice([191.3, 347.8, 434.8], COUNT)
    axial = rng.uniform(0.01, 0.85, COUNT) * b * h * fcd / 1000
    return b, h, rng.uniform(30, 60, COUNT), as_1, as_1, as_v, fcd, fyd, axial


def _many_layouts() -> tuple[Any, ...]:
    b, h, d_1, *_, fcd, fyd, axial = _many_sections()
    rng = np.random.default_rng(2)
    bars_b, bars_h = rng.integers(2, 6, (2, COUNT))
    return b, h, d_1, bars_b, bars_h, rng.uniform(14, 25, COUNT), fcd, fyd, axial, rng.uniform(0, 90, COUNT)


def _their_biaxial(calculator: Any) -> float:
    """Their argument is the angle of the neutral axis. It is sought only to 1e-4 rad, which favours them."""
    resultants = []

    def off_course(theta: float) -> float:
        found = calculator.calculate_bending_strength(theta=theta, n=-1000 * AXIAL)
        resultants.append(np.hypot(found.m_y, found.m_z) / 1e6)
        return np.arctan2(abs(found.m_z), abs(found.m_y)) - np.radians(BIAXIAL[-1])

    brentq(off_course, 0, np.pi / 2, xtol=1e-4)
    return resultants[-1]


def _opensees_curve(phi_u: float) -> list[float]:
    """In N and mm. A model serves one analysis, so building it is part of the work."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.uniaxialMaterial("Concrete01", 1, -0.85 * FCD, -0.002, -0.85 * FCD, -0.0035)
    ops.uniaxialMaterial("Steel01", 2, FYD, 200_000.0, 0.0)
    ops.section("Fiber", 1)
    ops.patch("rect", 1, FIBRES, 1, -200.0, -150.0, 200.0, 150.0)
    for level in (-160.0, 160.0):
        ops.fiber(level, 0.0, BARS, 2)
    for node, fixed in ((1, (1, 1, 1)), (2, (0, 1, 0))):
        ops.node(node, 0.0, 0.0)
        ops.fix(node, *fixed)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, -1000 * AXIAL, 0.0, 0.0)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 1e-2, 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    ops.analyze(1)
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    ops.load(2, 0.0, 0.0, 1.0)
    ops.integrator("DisplacementControl", 2, 3, phi_u / 1000 / (POINTS - 1))
    moments = [0.0]
    for _ in range(POINTS - 1):
        ops.analyze(1)
        moments.append(ops.getLoadFactor(2) / 1e6)
    return moments


def _ratio(what: str, theirs: float, ours: float, least: float, other: str = "structuralcodes") -> Figure:
    detail = f"{1e6 * ours:,.1f} µs against {1e6 * theirs:,.0f} µs"
    return Figure(f"{what}, times faster than {other}", theirs / ours, at_least=least, detail=detail)


def measure() -> Iterator[Figure]:
    warnings.simplefilter("ignore", kanepe_xl.MethodWarning)
    calculator, many = _their_section(), _many_sections()

    def their_strength() -> float:
        return abs(calculator.calculate_bending_strength(n=-1000 * AXIAL).m_y) / 1e6

    def their_curve() -> Any:
        return calculator.calculate_moment_curvature(
            n=-1000 * AXIAL, num_pre_yield=20, num_post_yield=POINTS - 20
        )

    np.testing.assert_allclose(their_strength(), kanepe_xl.m_rd(*SECTION), rtol=5e-3)
    theirs = best_time(their_strength, 15)
    yield _ratio("MRd, one call", theirs, best_time(lambda: kanepe_xl.m_rd(*SECTION), 15, 10), 5)
    resistances = best_time(lambda: kanepe_xl.m_rd(*many), 9)
    yield _ratio(f"MRd, each of {COUNT:,} sections", theirs, resistances / COUNT, 1500)
    ours = best_time(lambda: kanepe_xl.m_phi_curve(*SECTION, POINTS), 15, 5)
    yield _ratio(f"M–φ curve of {POINTS} points", best_time(their_curve, 3), ours, 150)
    phi_u = kanepe_xl.phi_u(*SECTION)
    np.testing.assert_allclose(_opensees_curve(phi_u)[-1], kanepe_xl.m_rd(*SECTION), rtol=5e-3)
    curves = lambda: _opensees_curve(phi_u), lambda: kanepe_xl.m_phi_curve(*SECTION, POINTS)
    theirs, ours = best_times(*curves, repeats=60, calls=5)
    yield _ratio(f"M–φ curve of {POINTS} points", theirs, ours, 2, f"OpenSeesPy with {FIBRES} fibres")

    np.testing.assert_allclose(_their_biaxial(calculator), kanepe_xl.m_rd_biaxial(*BIAXIAL), rtol=5e-3)
    theirs, layouts = best_time(lambda: _their_biaxial(calculator), 5), _many_layouts()
    ours = best_time(lambda: kanepe_xl.m_rd_biaxial(*BIAXIAL), 15, 3)
    yield _ratio("Biaxial MRd, one call", theirs, ours, 10)
    ours = best_time(lambda: kanepe_xl.m_rd_biaxial(*layouts), 3)
    yield _ratio(f"Biaxial MRd, each of {COUNT:,} sections", theirs, ours / COUNT, 500)

    lengths = many[1] * np.random.default_rng(1).uniform(5, 30, COUNT) / 1000
    columns = best_time(lambda: kanepe_xl.m1_max(*many, lengths), 3)
    what = f"M1max of {COUNT:,} columns"
    yield Figure(f"{what}, times their MRd", columns / resistances, at_most=50, detail=f"{columns:.2f} s")
    tracemalloc.start()
    kanepe_xl.m1_max(*many, lengths)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    yield Figure(f"{what}, peak MB allocated", peak / 1e6, at_most=500)
