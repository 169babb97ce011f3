"""The exact method, for a cantilever whose section, steel and loads change with height: NEKOS 1995 §14.3.7."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from kanepe_xl.catalog import Example, Text, define, formula, quantity, require
from kanepe_xl.catalog.values import Num, Series
from kanepe_xl.expression.nodes import Expr, is_traced
from kanepe_xl.methods.materials import EPS_CU
from kanepe_xl.methods.section.mechanics import ALPHA_CC, EPS_SU
from kanepe_xl.methods.section.resistance import WORKED_SECTION, require_bearable, sound_section
from kanepe_xl.methods.slender.cantilever_solvers import Loading, in_fixed_passes
from kanepe_xl.methods.slender.shooting import Segment
from kanepe_xl.methods.solvers import length

EXACT_METHOD = "NEKOS 1995 §14.3.7"

# fmt: off
define("lengths", "ΔL", "m", "Length of each segment, from the top down", "Μήκος κάθε τμήματος, από την κορυφή προς τη βάση",
       0.01, 100, digits=2, series=True)
define("axial_loads", "P", "kN", "Downward load at the top of each segment", "Κατακόρυφο φορτίο στην κορυφή κάθε τμήματος",
       -1e7, 3e7, digits=1, series=True)
define("lateral_loads", "H", "kN", "Lateral load at the top of each segment", "Οριζόντιο φορτίο στην κορυφή κάθε τμήματος",
       -1e7, 1e7, digits=1, series=True)
define("moment_loads", "M", "kNm", "Moment at the top of each segment, with P·ea",
       "Ροπή στην κορυφή κάθε τμήματος, μαζί με την P·ea", -1e8, 1e8, digits=2, series=True)
define("cantilever_deflection", "e2", "mm", "Deflection of the top", "Βέλος της κορυφής", digits=2)
define("cantilever_moment", "Mtot", "kNm", "Moment at the base, of first and second order",
       "Ροπή στη βάση, 1ης και 2ας τάξεως", digits=2)
define("cantilever_m1_max", "M1max", "kNm", "Largest first-order moment at the base",
       "Μέγιστη ροπή 1ης τάξεως στη βάση", digits=2)
# fmt: on
_OF_SEGMENTS = {name: quantity(name).but(series=True) for name in ("b", "h", "d_1", "as_1", "as_2", "as_v")}
_WORKED = WORKED_SECTION | {name: [WORKED_SECTION[name]] for name in _OF_SEGMENTS}
_WORKED |= {"lengths": [3], "axial_loads": [400], "lateral_loads": [30], "moment_loads": [8]}
FALLS = Text(
    "No stable equilibrium was found: the column buckles, or a section fails.",
    "Δεν βρέθηκε ευσταθής ισορροπία: το υποστύλωμα λυγίζει ή κάποια διατομή αστοχεί.",
)


def _require_sound(cantilever: Segment, materials: Sequence[Num]) -> Num:
    """Whether the series are of one length, without which nothing can be solved."""
    same = reduce(np.logical_and, (length(series) == length(cantilever.length) for series in cantilever[1:]))
    words = Text(
        "Every list must hold one number for each segment.",
        "Κάθε λίστα πρέπει να έχει έναν αριθμό ανά τμήμα.",
    )
    require(same, words)
    if not isinstance(cantilever.length, Expr):  # A LAMBDA finds these faults as it marches.
        axial = 0
        for _, *shape, load, _, _ in zip(*cantilever, strict=False):
            axial = axial + load
            require_bearable(sound_section(*shape, *materials), axial)
    return same


def _for_each(
    solve: Callable[[Loading], tuple[Num, ...]], cantilever: Segment, materials: Sequence[Num], results: int
) -> tuple[Any, ...]:
    """The materials may be ranges."""
    return np.vectorize(lambda *each: solve(Loading(cantilever, each)), otypes="d" * results)(*materials)


def _equilibrium(cantilever: Segment, *materials: Num) -> tuple[Num, Num]:
    """The top's deflection, in m, and the moment at the base."""
    same = _require_sound(cantilever, materials)

    def solve(loading: Loading) -> tuple[Num, ...]:
        share, _, shape = loading.under_all_loads()
        return (True, shape.sway, shape.moment) if shape and share == 1 else (False, np.nan, np.nan)

    if is_traced(*cantilever, *materials):
        stands, sway, moment = in_fixed_passes(cantilever, materials)
    else:
        stands, sway, moment = _for_each(solve, cantilever, materials, 3) if same else (False, np.nan, np.nan)
    require(stands, FALLS)
    return sway, moment


def _largest_moment(cantilever: Segment, *materials: Num) -> Num:
    if not _require_sound(cantilever, materials):
        return np.nan
    by_lateral = np.dot(cantilever.lateral, np.cumsum(cantilever.length[::-1])[::-1])
    words = Text(
        "The lateral loads must give the base a moment.",
        "Τα οριζόντια φορτία πρέπει να δίνουν ροπή στη βάση.",
    )
    require(by_lateral != 0, words)

    def solve(loading: Loading) -> tuple[Num, ...]:
        start = loading.under_all_loads(lateral=0)
        if start.factor < 1 or by_lateral == 0:
            return start.factor, np.nan
        return 1, loading.follow(lambda factor: (factor, 1), np.inf, start._replace(factor=0)).factor

    share, factor = _for_each(solve, cantilever, materials, 2)
    even_so = Text(
        " It is so even without the lateral loads.", " Αυτό συμβαίνει και χωρίς τα οριζόντια φορτία."
    )
    require(share == 1, FALLS + even_so)
    return factor * by_lateral + cantilever.moment.sum()


@formula(
    Text(
        "Top deflection of a cantilever by the exact method. Lists run from the top down; positive loads put as_1 in tension.",
        "Βέλος κορυφής προβόλου με την ακριβή μέθοδο. Οι λίστες αρχίζουν από την κορυφή· τα θετικά φορτία εφελκύουν τον as_1.",
    ),
    EXACT_METHOD,
    "source",
    Example(_WORKED, 21.167),
    arguments=_OF_SEGMENTS,
)
def cantilever_deflection(
    lengths: Series, b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num,
    axial_loads: Series, lateral_loads: Series, moment_loads: Series,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    cantilever = Segment(lengths, b, h, d_1, as_1, as_2, as_v, axial_loads, lateral_loads, moment_loads)
    return 1000 * _equilibrium(cantilever, fcd, fyd, eps_cu, eps_su, alpha_cc)[0]


@formula(
    Text(
        "Base moment of a cantilever by the exact method. Lists run from the top down; positive loads put as_1 in tension.",
        "Ροπή βάσης προβόλου με την ακριβή μέθοδο. Οι λίστες αρχίζουν από την κορυφή· τα θετικά φορτία εφελκύουν τον as_1.",
    ),
    EXACT_METHOD,
    "source",
    Example(_WORKED, 106.47),
    arguments=_OF_SEGMENTS,
)
def cantilever_moment(
    lengths: Series, b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num,
    axial_loads: Series, lateral_loads: Series, moment_loads: Series,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    cantilever = Segment(lengths, b, h, d_1, as_1, as_2, as_v, axial_loads, lateral_loads, moment_loads)
    return _equilibrium(cantilever, fcd, fyd, eps_cu, eps_su, alpha_cc)[1]


@formula(
    Text(
        "Largest first-order base moment of a cantilever by the exact method, as its lateral loads grow together.",
        "Μέγιστη ροπή 1ης τάξεως στη βάση προβόλου με την ακριβή μέθοδο, καθώς αυξάνονται αναλογικά τα οριζόντια φορτία.",
    ),
    EXACT_METHOD,
    "source",
    Example(_WORKED, 115.44),
    arguments=_OF_SEGMENTS,
    traceable=False,
)
def cantilever_m1_max(
    lengths: Series, b: Num, h: Num, d_1: Num, as_1: Num, as_2: Num, as_v: Num, fcd: Num, fyd: Num,
    axial_loads: Series, lateral_loads: Series, moment_loads: Series,
    eps_cu: Num = EPS_CU, eps_su: Num = EPS_SU, alpha_cc: Num = ALPHA_CC,
) -> Num:  # fmt: skip
    cantilever = Segment(lengths, b, h, d_1, as_1, as_2, as_v, axial_loads, lateral_loads, moment_loads)
    return _largest_moment(cantilever, fcd, fyd, eps_cu, eps_su, alpha_cc)
