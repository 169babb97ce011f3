"""The lightest jacket of each technique that passes in every load case, or why there is none."""

from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from kanepe_xl.catalog import Option, Text, define, where
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.catalog.values import Choice, Flag, Num, Series
from kanepe_xl.methods.assessment.records import Factors
from kanepe_xl.methods.assessment.verdict import Verdict
from kanepe_xl.methods.confinement.sizing import SPACING_STEP
from kanepe_xl.methods.frp.records import Wrap
from kanepe_xl.methods.solvers import iterate
from kanepe_xl.methods.strengthening import cage, wrap
from kanepe_xl.methods.strengthening.check import Fit, Trial
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS, Means

# Gives each load case the largest value among the cases of its column.
OverCases = Callable[[Any], Any]

MOST_LAYERS = int(AMOUNT_FIELDS["carbon"].high)
_STRAP_HALVINGS, _HOOP_HALVINGS = 10, 4

# fmt: off
REASONS = {
    "not_needed": Text("not needed", "δεν απαιτείται"),
    "short_lap": Text("the lap of plain bars is too short for the method",
                      "η μάτιση των λείων ράβδων είναι μικρότερη από το όριο της μεθόδου"),
    "stiffness": Text("the level allows no yield: the building needs stiffness",
                      "η στάθμη δεν επιτρέπει διαρροή: το κτίριο χρειάζεται δυσκαμψία"),
    "crushing": Text("the concrete crushes diagonally first", "προηγείται αστοχία του σκυροδέματος σε λοξή θλίψη"),
    "no_room": Text("these sizes cannot be built on this section", "οι διαστάσεις αυτές δεν εφαρμόζονται στη διατομή"),
    "unequal_sides": Text("the sides are too unequal to confine", "οι πλευρές είναι πολύ άνισες για περίσφιγξη"),
    "lapped_end": Text("the lapped end does not reach the rotation", "το άκρο με τη μάτιση δεν εξασφαλίζει τη στροφή"),
    "peak": Text("the FRP term peaks short of the rotation: more layers give less",
                 "η συμβολή του ΙΟΠ μεγιστοποιείται πριν από τη στροφή: περισσότερες στρώσεις δίνουν λιγότερο"),
    "rotation": Text("the heaviest one does not reach the rotation", "ούτε η βαρύτερη λύση εξασφαλίζει τη στροφή"),
    "shear": Text("the heaviest one does not carry the shear", "ούτε η βαρύτερη λύση παραλαμβάνει την τέμνουσα"),
    "ductility": Text("§8.2.3 asks for more confinement than the heaviest one gives",
                      "η §8.2.3 απαιτεί περισσότερη περίσφιγξη από τη βαρύτερη λύση"),
    "bond": Text("the bond of the laps needs over 10 layers", "η συνάφεια των ματίσεων απαιτεί πάνω από 10 στρώσεις"),
    "buckling": Text("bar buckling needs over 10 layers", "ο λυγισμός των ράβδων απαιτεί πάνω από 10 στρώσεις"),
    "conflict": Text("the layers that the other demands need are past the peak of the FRP term",
                     "οι στρώσεις των άλλων απαιτήσεων ξεπερνούν το μέγιστο της συμβολής του ΙΟΠ στη στροφή"),
}
# fmt: on
define(
    "no_jacket",
    "",
    "",
    "Why there is none",
    "Αιτία",
    options=tuple(Option(*pair) for pair in REASONS.items()),
)
WALLS = Text(
    "No jacket mends this column. The building may need walls, to lessen the demand.",
    "Κανένας μανδύας δεν επαρκεί. Το κτίριο ίσως χρειάζεται τοιχώματα, για να μειωθεί η απαίτηση.",
)


class Least(NamedTuple):
    """``amount`` is a spacing or a number of layers, or 0 for none: only then has ``reason``, a key of REASONS, a meaning."""

    amount: Num
    reason: Choice


def by_column(column: Series) -> OverCases:
    """For arrays of load cases. ``column`` numbers each case's column, and its cases lie together."""
    is_first = np.r_[True, np.diff(column) != 0]
    starts, group = np.flatnonzero(is_first), np.cumsum(is_first) - 1
    return lambda values: np.maximum.reduceat(np.broadcast_to(values, group.shape), starts)[group]


def least_jackets(
    standing: Verdict, factors: Factors, means: Means, over_cases: OverCases = lambda values: values
) -> dict[str, Least]:
    """By technique."""
    with collecting(), np.errstate(all="ignore"):
        search = _Search(Trial(standing, factors, means, over_cases(standing.fails_in_rotation)), over_cases)
        found = {
            "steel": search.cage(),
            "carbon": search.wrap(means.carbon),
            "glass": search.wrap(means.glass),
            "concrete": search.concrete(),
        }
        fails = over_cases(standing.ratio > 1)
        return {
            key: Least(where(fails, amount, 0), where(fails, why, "not_needed"))
            for key, (amount, why) in found.items()
        }


class _Search(NamedTuple):
    trial: Trial
    over_cases: OverCases

    def cage(self) -> Least:
        member = self.trial.column.member
        closest, widest = cage.spacings(member.b, member.h, self.trial.means.cage.strap_width)
        spacing = self._widest(self.trial.in_cage, closest, widest, _STRAP_HALVINGS)
        heaviest = self.trial.in_cage(closest)
        return Least(
            spacing,
            self._reason(heaviest, heaviest.verdict.fails_in_rotation, heaviest.gains[0].exponent == 0),
        )

    def concrete(self) -> Least:
        about = AMOUNT_FIELDS["concrete"]
        spacing = self._widest(self.trial.in_concrete, about.low, about.high, _HOOP_HALVINGS)
        heaviest = self.trial.in_concrete(about.low)
        return Least(spacing, self._reason(heaviest, heaviest.verdict.fails_in_rotation, unconfined=False))

    def wrap(self, fabric: Wrap) -> Least:
        """Every count is tried, since more layers can fail where fewer pass."""

        def lighter(number: Num, fewest: Num, ever_rotates: Num) -> list[Num]:
            layers = MOST_LAYERS + 1 - number
            fit = self.trial.in_wrap(fabric, layers)
            return [
                where(self._fails(fit), fewest, layers),
                where(self.over_cases(fit.verdict.fails_in_rotation), ever_rotates, 1),
            ]

        heaviest = self.trial.in_wrap(fabric, MOST_LAYERS)
        fewest, ever_rotates = iterate(lighter, [0, 0], MOST_LAYERS)
        peak = reduce(np.maximum, (fabric.around(member).best_thickness for member in self.trial.members))
        past_peak = MOST_LAYERS * fabric.t_ply > peak
        unconfined = wrap.effectiveness(self.trial.column.member, fabric) == 0
        return Least(fewest, self._reason(heaviest, ever_rotates == 0, unconfined, past_peak))

    def _fails(self, fit: Fit) -> Flag:
        return self.over_cases(np.logical_not(fit.passes))

    def _widest(self, fitted: Callable[[Num], Fit], closest: Num, widest: Num, halvings: int) -> Num:
        """Closer steel never gives less, so each pass settles one binary digit of the number of steps."""

        def wider(number: Num, best: Num) -> list[Num]:
            spacing = best + SPACING_STEP * 2 ** (halvings - number)
            return [where((spacing > widest) | self._fails(fitted(spacing)), best, spacing)]

        (best,) = iterate(wider, [closest - SPACING_STEP], halvings)
        return where(best >= closest, best, 0)

    def _reason(
        self, heaviest: Fit, misses_rotation: Flag, unconfined: Flag, past_peak: Flag = False
    ) -> Choice:
        """The first that holds in any load case; those that no amount can mend come first."""
        verdict = heaviest.verdict
        sides = verdict.h, verdict.b
        on_shear = heaviest.gains[0].on_shear
        crushes = (end.v_ed > on_shear * end.v_crushing for side in sides for end in side.ends)
        only_laps = reduce(np.maximum, (side.whole.ratio_rotation for side in sides)) <= 1
        causes = {
            "short_lap": verdict.ratio_lap > 1,
            "stiffness": misses_rotation & (self.trial.factors.performance_level == "a"),
            "crushing": reduce(np.logical_or, crushes),
            "no_room": np.logical_not(heaviest.can_be_built),
            "unequal_sides": unconfined & (misses_rotation | (reduce(np.maximum, heaviest.further) > 1)),
            "peak": misses_rotation & past_peak,
            "lapped_end": misses_rotation & np.logical_not(self.over_cases(np.logical_not(only_laps))),
            "rotation": misses_rotation,
            "shear": reduce(np.maximum, (side.ratio_shear for side in sides)) > 1,
            **{key: ratio > 1 for key, ratio in heaviest.further._asdict().items()},
        }
        reason: Choice = "conflict"
        for key, holds in reversed(causes.items()):
            reason = where(self.over_cases(holds), key, reason)
        return reason
