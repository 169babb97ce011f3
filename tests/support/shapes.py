"""Random rectangles and circles, and a sum over their fibres that shares nothing with the closed forms."""

from unittest import mock

import numpy as np

from kanepe_xl.methods.section import surface
from support.fibres import halve

_PLACES = (np.arange(120) + 0.5) / 120 - 0.5


def _materials(rng, count, area, steel, shares):
    """Some have other limits of strain. ``shares`` bound the axial force, over its limit of the same sign."""

    def sometimes(usual, other):
        return np.where(rng.random(count) < 0.3, other, usual)

    fcd, fyd = rng.uniform(6, 33, count), rng.choice([191.3, 347.8, 434.8], count)
    share = rng.uniform(*shares, count)
    limit = np.where(share < 0, steel * fyd, 0.85 * fcd * area + steel * np.minimum(fyd, 400))
    return {
        "fcd": fcd,
        "fyd": fyd,
        "axial": share * limit / 1000,
        "eps_cu": sometimes(0.0035, 10 ** rng.uniform(-2.69, -1.5, count)),
        "eps_su": sometimes(0.02, rng.uniform(0.008, 0.1, count)),
    }


def _bar(rng, count, area, bars):
    return np.clip(np.sqrt(10 ** rng.uniform(-2.4, -1.4, count) * area / bars * 4 / np.pi), 8, 40)


def random_layouts(seed, count, shares=(-0.999, 0.999)):
    rng = np.random.default_rng(seed)
    b, h = rng.uniform(250, 1000, (2, count))
    bars_b, bars_h = np.minimum(rng.integers(2, 8, (2, count)), [b // 70, h // 70])
    bars = 2 * (bars_b + bars_h - 2)
    db = _bar(rng, count, b * h, bars)
    case = {"b": b, "h": h, "d_1": rng.uniform(30, 65, count), "bars_b": bars_b, "bars_h": bars_h, "db": db}
    return case | _materials(rng, count, b * h, bars * np.pi * db**2 / 4, shares)


def random_rings(seed, count, shares=(-0.999, 0.999)):
    rng = np.random.default_rng(seed)
    diameter, bars = rng.uniform(350, 1200, count), rng.integers(4, 17, count)
    area = np.pi * diameter**2 / 4
    db = _bar(rng, count, area, bars)
    case = {"diameter": diameter, "d_1": rng.uniform(30, 65, count), "bars": bars, "db": db}
    return case | _materials(rng, count, area, bars * np.pi * db**2 / 4, shares)


def random_angles(case):
    """Spread evenly once each moment is taken over its side."""
    turn = np.random.default_rng(0).uniform(0, np.pi / 2, len(case["b"]))
    return np.degrees(np.arctan2(np.sin(turn) * case["b"], np.cos(turn) * case["h"]))


class Mesh:
    """One section. A point is y + iz, with y along h; ``way`` is such a point of length 1, towards compression."""

    def __init__(self, case, points, areas, bars, reach):
        self.__dict__.update(case)
        self.points, self.areas, self.bar_points, self.reach = points, areas, bars, reach

    @classmethod
    def rectangle(cls, case):
        b, h, d_1 = case["b"], case["h"], case["d_1"]
        grid = np.add.outer(
            np.linspace(d_1 - h / 2, h / 2 - d_1, int(case["bars_h"])),
            1j * np.linspace(d_1 - b / 2, b / 2 - d_1, int(case["bars_b"])),
        )
        bars = np.concatenate([grid[0], grid[-1], grid[1:-1, 0], grid[1:-1, -1]])
        points = np.add.outer(_PLACES * h, 1j * _PLACES * b).ravel()
        return cls(case, points, b * h / points.size, bars, lambda way: (h * way.real + b * way.imag) / 2)

    @classmethod
    def circle(cls, case, turned):
        radius, count = case["diameter"] / 2, int(case["bars"])
        turn = (np.arange(2000) + 0.5) / 2000 * np.pi
        bars = -(radius - case["d_1"]) * np.exp(1j * np.pi * (2 * np.arange(count) + turned) / count)
        areas = np.pi / 1000 * (radius * np.sin(turn)) ** 2
        return cls(case, radius * np.cos(turn) + 0j, areas, bars, lambda way: radius)

    def _strains(self, top, slope, way, points):
        return top - slope * (self.reach(way) - (points / way).real)

    def forces(self, top, slope, way):
        strain = np.clip(self._strains(top, slope, way, self.points) / 0.002, 0, 1)
        concrete = 0.85 * self.fcd * self.areas * strain * (2 - strain)
        stress = np.clip(200_000 * self._strains(top, slope, way, self.bar_points), -self.fyd, self.fyd)
        steel = stress * np.pi * self.db**2 / 4
        return (concrete.sum() + steel.sum()) / 1e3, (concrete @ self.points + steel @ self.bar_points) / 1e6

    def moment_at(self, slope, way=1):
        top = halve(
            lambda top: self.forces(top, slope, way)[0] < self.axial,
            -0.01,
            0.01 + 2 * slope * self.reach(way),
            30,
        )
        return self.forces(top, slope, way)[1]

    def wholly_compressed(self, way=1):
        """The moment, Mh + i·Mb, at failure about pivot C, and the slope."""
        depth = 2 * self.reach(way)

        def forces(slope):
            return self.forces(0.002 + slope * depth * (1 - 0.002 / self.eps_cu), slope, way)

        slope = halve(lambda slope: forces(slope)[0] > self.axial, 0, self.eps_cu / depth, 25)
        assert slope < 0.999 * self.eps_cu / depth
        return forces(slope)[1], slope


def bound_on_meridian(section, axial, moments):
    """What a sheet's cells give for one meridian, for many sections at once."""
    columns = zip(*surface.meridian(section, moments), strict=True)

    def item(series, position):
        return np.take_along_axis(
            np.array(np.broadcast_arrays(position, *series)[1:]), position[None] - 1, 0
        )[0]

    with mock.patch.object(surface, "item", item):
        return surface.on_meridian(section, axial, *columns)
