"""From a target to a thickness and to whole layers, also where a thicker jacket gives less."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Example, Text, formula, quantity, require, where
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.expression.nodes import Constant, is_traced
from kanepe_xl.methods.frp.jacket import chapter
from kanepe_xl.methods.solvers import bisect

THINNEST, THICKEST = quantity("t_f").low, quantity("t_f").high
# Rounding noise must not add a layer.
_NOISE = Constant("10⁻⁹", 1e-9)
# Neither that noise nor a spreadsheet's iterations, which err low, must refuse a target that is just met.
_ALL_BUT_NOISE, _ALL_BUT_ITERATION = 0.999999999, 0.99999
_A_LITTLE_MORE = 1.000001

_OUT_OF_REACH = Text(
    "{name} = {target} is out of reach ({method}): the most that any {what} gives is {most}.",
    "Το {name} = {target} δεν επιτυγχάνεται ({method}): το μέγιστο, με οποιοδήποτε {what}, είναι {most}.",
)
_ANY_THICKNESS, _ANY_LAYERS = Text("thickness", "πάχος"), Text("number of layers", "πλήθος στρώσεων")


@formula(
    Text(
        "Layers that make up a fibre thickness, rounded up. KAN.EPE §8.2.3 counts them with frp_layers instead.",
        "Στρώσεις που δίνουν ένα πάχος ινών, με στρογγύλευση προς τα πάνω. Για τον ΚΑΝ.ΕΠΕ. §8.2.3 βλ. frp_layers.",
    ),
    chapter("§6.2"),
    "source",
    Example({"t_f": 0.3951, "t_ply": 0.12}, 4),
    result="frp_layers",
)
def jacket_layers(t_f: Num, t_ply: Num) -> Num:
    # Rounded up, the noise alone would leave -0.
    return where(t_f > 0, np.ceil(t_f / t_ply - _NOISE), 0)


class Sized(NamedTuple):
    thickness: Num
    layers: Num


def in_layers(thickness: Num, t_ply: Num) -> Sized:
    return Sized(thickness, jacket_layers(thickness, t_ply))


def buildable(thickness: Num, needed: Flag) -> Num:
    """A formula's thickness as a ``t_f``. It must be 0 or less where no jacket is ``needed``."""
    require(
        thickness <= THICKEST,
        Text(
            "This takes {t:.0f} mm of fibres, more than any jacket has.",
            "Απαιτούνται {t:.0f} mm ινών, περισσότερα από όσα έχει οποιοσδήποτε μανδύας.",
        ),
        t=thickness,
    )
    return np.maximum(thickness, where(needed, Constant("", THINNEST), 0))


def thickness_towards(capacity: Callable[[Num], Num], target: Num, low: Num, high: Num) -> Num:
    """Where a capacity with one peak between ``low`` and ``high`` first meets the target, or else peaks."""

    def too_thin(t_f: Num) -> Flag:
        here = capacity(t_f)
        return (here < target) & (here < capacity(t_f * _A_LITTLE_MORE))

    return bisect(too_thin, low, high, passes=28, exact=44)[1]


def meets(capacity: Num, target: Num, iterated: bool = False) -> Flag:
    return capacity >= target * (_ALL_BUT_ITERATION if iterated and is_traced(capacity) else _ALL_BUT_NOISE)


class Search(NamedTuple):
    """``found`` is the least thickness whose ``capacity`` meets the argument ``name``, or else the best one."""

    name: str
    target: Num
    method: Text | str
    capacity: Callable[[Num], Num]
    found: Num
    iterated: bool = False

    def least(self) -> Num:
        reached = self.capacity(self.found)
        self._require_met(reached, reached, _ANY_THICKNESS)
        return self.found

    def layers(self, t_ply: Num) -> Num:
        """Whole layers can step over the peak, and so miss a target that some thickness meets."""
        layers = jacket_layers(self.found, t_ply)
        reached = self.capacity(layers * t_ply)
        one_fewer = self.capacity(np.maximum(layers - 1, 0) * t_ply)
        self._require_met(reached, np.maximum(reached, one_fewer), _ANY_LAYERS)
        return layers

    def _require_met(self, reached: Num, most: Num, what: Text) -> None:
        about = quantity(self.name)
        fields = {"target": about.with_unit("{target}"), "most": about.with_unit("{most}")}
        message = _OUT_OF_REACH.format(name=self.name, method=self.method, what=what, **fields)
        # Rounded down, so that the figure in the message can itself be the target.
        scale = 10**about.digits
        met = meets(reached, self.target, self.iterated)
        require(met, message, target=self.target, most=np.floor(most * scale) / scale)
