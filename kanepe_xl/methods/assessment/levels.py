"""The three performance levels of a primary member by KAN.EPE, side by side."""

import numpy as np

from kanepe_xl.catalog import Example, Text, expect, formula, pick, where
from kanepe_xl.catalog.quantities import LEVELS
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.assessment.capacity import Capacity
from kanepe_xl.methods.assessment.ends import level_limits
from kanepe_xl.methods.assessment.records import Factors
from kanepe_xl.methods.assessment.verdict import Gain, judged
from kanepe_xl.methods.member.existing import LEVEL_B_FACTOR, LEVEL_GAMMA_RD


@formula(
    Text(
        "Chord rotation that performance level A, B or Γ (c) allows in flexure. "
        "theta_um is the mean value, not yet divided by γRd.",
        "Γωνία στροφής χορδής που επιτρέπει σε κάμψη η στάθμη επιτελεστικότητας Α, Β ή Γ. "
        "Η theta_um είναι η μέση τιμή, χωρίς διαίρεση με γRd.",
    ),
    Text("KAN.EPE 2012 ch. 9", "ΚΑΝ.ΕΠΕ. 2012 κεφ. 9"),
    "unconfirmed",
    Example({"performance_level": "b", "theta_y": 0.0083143, "theta_um": 0.032538}, 0.013617),
)
def theta_limit(
    performance_level: Choice,
    theta_y: Num,
    theta_um: Num,
    gamma_rd: Num = LEVEL_GAMMA_RD,
    level_b_factor: Num = LEVEL_B_FACTOR,
) -> Num:
    _, level_b, level_c = level_limits(theta_y, theta_um, "kanepe", False, gamma_rd, level_b_factor)
    expect(
        (theta_y <= level_b) & (level_b <= level_c),
        Text("The limits rise from level A to Γ", "Τα όρια αυξάνουν από τη στάθμη Α προς τη Γ"),
        Text(
            "With θum/θy = {ratio:.2f} the limits do not rise from A to Γ. A level also needs the limits after it.",
            "Με θum/θy = {ratio:.2f} τα όρια δεν αυξάνουν από την Α προς τη Γ. Κάθε στάθμη θέλει και τα επόμενα όρια.",
        ),
        ratio=theta_um / theta_y,
    )
    return pick(performance_level, a=theta_y, b=level_b, c=level_c)


def flexural_limits(found: Capacity, factors: Factors) -> list[Num]:
    """Of A, B and Γ, each the smaller of the two ends'."""
    whole, lapped = found.ultimate()
    own = found.yielding.theta_y, whole, factors.gamma_rd, factors.level_b_factor
    at_the_lap = level_limits(found.lapped_yield.theta_y, lapped, "kanepe", False, *own[2:])
    limits = (theta_limit(level.key, *own) for level in LEVELS)
    has_lap = found.column.member.lap > 0
    return [
        where(has_lap, np.minimum(one, other), one) for one, other in zip(limits, at_the_lap, strict=True)
    ]


def weaker_end(found: Capacity) -> Num:
    """Its mean θu."""
    whole, lapped = found.ultimate()
    return where(found.column.member.lap > 0, np.minimum(whole, lapped), whole)


def worse_in_shear(found: Capacity, theta_d: Num, factors: Factors) -> tuple[Num, Num]:
    """VEd and VR of the end with the larger ratio."""
    with collecting():
        whole, lapped = judged(found, (theta_d, theta_d), factors, Gain()).ends
    at_the_lap = where(found.is_ribbed_lap, lapped.ratio_shear > whole.ratio_shear, False)
    return where(at_the_lap, lapped.v_ed, whole.v_ed), where(at_the_lap, lapped.v_r, whole.v_r)


def until_failure(theta: Num, can_fail_in_shear: Flag, theta_shear: Num, lap_will_do: Flag) -> Num:
    """No rotation counts past a shear failure, and none at all on too short a lap of plain bars."""
    return where(lap_will_do, where(can_fail_in_shear, np.minimum(theta, theta_shear), theta), 0)


def failure_mode(found: Capacity, can_fail_in_shear: Flag, theta_shear: Num) -> Choice:
    """Of whichever end fails first."""
    elastic = theta_shear < np.minimum(found.yielding.theta_y, found.lapped_yield.theta_y)
    in_shear = where(can_fail_in_shear, theta_shear < weaker_end(found), False)
    return where(in_shear, where(elastic, "shear_before_yield", "shear_after_yield"), "flexure")


def capped_by_later_levels(level_a: Num, level_b: Num, level_c: Num) -> list[Num]:
    level_b = np.minimum(level_b, level_c)
    return [np.minimum(level_a, level_b), level_b, level_c]
