"""The forces of a rectangular section under a plane of strain, in closed form: EKOS 2000, chapter 10.

Compression is positive. Depths run from the compressed face, in mm; forces are in kN, and moments in kNm
about mid-depth. A plane's ``slope`` is its curvature per mm, and is never negative.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from kanepe_xl.catalog.values import Num, Series
from kanepe_xl.expression.nodes import Expr, is_traced
from kanepe_xl.methods.materials import EPS_C2, EPS_CU, ES
from kanepe_xl.methods.solvers import choose, clamp, fold, positive

EPS_SU, ALPHA_CC = 0.02, 0.85
ES_IN_KN = float(ES) / 1000
# Added to a divisor that may be 0.
TINY = 1e-30


class Plane(NamedTuple):
    top: Num
    slope: Num

    @property
    def phi(self) -> Num:
        return 1000 * self.slope

    @property
    def turns(self) -> bool:
        """False for a change of plane that is written with a slope of 0, and so saves work."""
        return not (isinstance(self.slope, int) and self.slope == 0)

    def strain(self, depth: Num) -> Num:
        return self.top - self.slope * depth


class Concrete:
    """The stress block of a depth ``h``, for unit width and strength.

    The stress is 1 down to ``flat``, then 1 - w² over ``length``, while w runs from ``upper`` to ``lower``.
    """

    def __init__(self, plane: Plane, h: Num) -> None:
        slope = plane.slope + TINY
        self.depth = clamp(plane.top / slope, 0, h)
        self.flat = clamp((plane.top - EPS_C2) / slope, 0, h)
        self.length = self.depth - self.flat
        self.upper = upper = positive(1 - plane.top / EPS_C2)
        self.lower = lower = upper + self.length * slope / EPS_C2
        self._both = upper + lower
        self.missing = self.length * (upper * self._both + lower * lower) / 3
        self.force = self.depth - self.missing

    def moment_about_top(self) -> Num:
        upper, lower = self.upper, self.lower
        own = self.length**2 * (upper * (upper + 2 * lower) + 3 * lower * lower) / 12
        return self.depth**2 / 2 - self.flat * self.missing - own

    def tangent(self, order: int) -> Num:
        """∫ dσ/dε · y^order dy, with y measured from ``flat``."""
        if not order:
            return self.length * self._both / EPS_C2
        weights = (self.upper + (order + 1) * self.lower) * (2 / ((order + 1) * (order + 2) * EPS_C2))
        return self.length ** (order + 1) * weights


class Forces(Protocol):
    """What a section of any shape carries under a plane of strain."""

    def axial(self) -> Num: ...

    def moment(self) -> Num: ...

    def axial_rate(self, change: Plane) -> Num:
        """The rate of the axial force as the plane moves by ``change``."""


class Shape(ABC):
    """A section ``h`` deep. ``d`` is the depth of the bar that is most in tension."""

    h: Num
    d: Num
    fcd: Num
    fyd: Num
    eps_cu: Num
    eps_su: Num
    alpha_cc: Num
    # Of the range of axial forces: what rounding leaves of an equilibrium.
    tolerance = 1e-14

    @property
    @abstractmethod
    def area(self) -> Num: ...

    @property
    @abstractmethod
    def steel(self) -> Num: ...

    @abstractmethod
    def under(self, plane: Plane) -> Forces: ...

    @cached_property
    def eps_yd(self) -> Num:
        return self.fyd / ES

    @cached_property
    def squash_concrete(self) -> Num:
        return self.alpha_cc * self.fcd * self.area / 1000

    @cached_property
    def squash_stress(self) -> Num:
        """Of the bars, in pure compression."""
        return np.minimum(self.fyd, ES * EPS_C2)

    @cached_property
    def axial_min(self) -> Num:
        return -self.steel * self.fyd / 1000

    @cached_property
    def axial_max(self) -> Num:
        return self.squash_concrete + self.steel * self.squash_stress / 1000


@dataclass(frozen=True)
class Section(Shape):
    """A rectangle. ``depths`` and ``areas`` are its layers of bars."""

    b: Num
    h: Num
    d: Num
    depths: Series
    areas: Series
    fcd: Num
    fyd: Num
    eps_cu: Num = EPS_CU
    eps_su: Num = EPS_SU
    alpha_cc: Num = ALPHA_CC

    @cached_property
    def area(self) -> Num:
        return self.b * self.h

    @cached_property
    def steel(self) -> Num:
        return self.total(lambda depth, area: area)

    @cached_property
    def strength(self) -> Num:
        """Of the concrete, in kN for each mm of depth."""
        return self.alpha_cc * self.fcd * self.b / 1000

    def under(self, plane: Plane) -> "Stresses":
        return Stresses(self, plane)

    def total(self, term: Callable[[Num, Num], Num]) -> Num:
        """The sum of ``term(depth, area)`` over the layers."""
        if isinstance(self.depths, Expr):
            return fold(lambda so_far, depth, area: so_far + term(depth, area), 0, self.depths, self.areas)
        return sum(map(term, self.depths, self.areas))

    def elastic_strain(self, plane: Plane, depth: Num) -> Num:
        """A bar's stress over Es."""
        return clamp(plane.strain(depth), -self.eps_yd, self.eps_yd)


class Stacked(Section):
    """One section under a row of planes. Its layers are an array too, which halves the calls of numpy."""

    tolerance = 1e-10

    @classmethod
    def of(cls, section: Section) -> Section:
        if is_traced(section.d):
            return section
        count = min(len(section.depths), len(section.areas))
        depths, areas = np.array([section.depths[:count], section.areas[:count]])[..., np.newaxis]
        materials = section.fcd, section.fyd, section.eps_cu, section.eps_su, section.alpha_cc
        return cls(section.b, section.h, section.d, depths, areas, *materials)

    @cached_property
    def steel(self) -> Num:
        return self.areas.sum()

    def total(self, term: Callable[[Num, Num], Num]) -> Num:
        return np.add.reduce(term(self.depths, self.areas))


def with_three_layers(b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, *materials: Num) -> Section:
    return Section(b, h, h - d_1, (h - d_1, d_1, h / 2), (as_1, as_2, as_v), *materials)


class Stiffness(NamedTuple):
    """EA in kN, the depth of its centre, and EI about that centre in kNm²: dM/dφ at constant axial force."""

    axial: Num
    centre: Num
    bending: Num


class Stresses:
    """What a rectangle carries under a plane of strain."""

    def __init__(self, section: Section, plane: Plane) -> None:
        self.section, self.plane, self.concrete = section, plane, Concrete(plane, section.h)

    def concrete_force(self) -> Num:
        return self.section.strength * self.concrete.force

    def concrete_moment(self) -> Num:
        about_middle = self.concrete.force * self.section.h / 2 - self.concrete.moment_about_top()
        return self.section.strength * about_middle / 1000

    def steel_force(self) -> Num:
        section = self.section
        return ES_IN_KN * section.total(lambda depth, area: area * section.elastic_strain(self.plane, depth))

    def steel_moment(self) -> Num:
        section = self.section

        def of_layer(depth: Num, area: Num) -> Num:
            arm = section.h / 2 - depth
            return area * arm * section.elastic_strain(self.plane, depth)

        return ES_IN_KN / 1000 * section.total(of_layer)

    def axial(self) -> Num:
        return self.concrete_force() + self.steel_force()

    def moment(self) -> Num:
        return self.concrete_moment() + self.steel_moment()

    def axial_rate(self, change: Plane) -> Num:
        concrete = self.concrete
        if not change.turns:
            return change.top * (
                self.section.strength * concrete.tangent(0) + self._over_elastic_bars(lambda _: 1)
            )
        block = concrete.tangent(0) * change.strain(concrete.flat) - concrete.tangent(1) * change.slope
        return self.section.strength * block + self._over_elastic_bars(change.strain)

    def stiffness(self, steel_factor: Num = 1) -> Stiffness:
        """The tangent stiffness, with the bars' areas multiplied by ``steel_factor``."""
        concrete = self.concrete

        def about_flat(order: int) -> Num:
            bars = self._over_elastic_bars(lambda depth: (depth - concrete.flat) ** order if order else 1)
            return self.section.strength * concrete.tangent(order) + steel_factor * bars

        axial, first = about_flat(0) + TINY, about_flat(1)
        return Stiffness(axial, concrete.flat + first / axial, (about_flat(2) - first**2 / axial) / 1e6)

    def bending_stiffness(self) -> Num:
        return self.stiffness().bending

    def _over_elastic_bars(self, weight: Callable[[Num], Num]) -> Num:
        section, plane = self.section, self.plane

        def of_layer(depth: Num, area: Num) -> Num:
            return choose(abs(plane.strain(depth)) < section.eps_yd, area * weight(depth), 0.0)

        return ES_IN_KN * section.total(of_layer)
