"""The three performance levels of a primary member by KAN.EPE, side by side."""

import numpy as np

from kanepe_xl.catalog import Example, Num, Text, expect, formula, pick, where
from kanepe_xl.methods.assessment.ends import level_limits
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
    performance_level: Num,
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


def capped_limits(in_flexure: list[Num], can_fail_in_shear: Num, theta_shear: Num) -> list[Num]:
    """Of A, B and Γ. None lies past a shear failure, or past the limit of a later level."""
    level_a, level_b, level_c = in_flexure
    level_c = where(can_fail_in_shear, np.minimum(level_c, theta_shear), level_c)
    level_b = np.minimum(level_b, level_c)
    return [np.minimum(level_a, level_b), level_b, level_c]
