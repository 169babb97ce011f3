"""An end of an existing column: its ultimate rotation where bars are lapped, its demand, and what a level allows."""

import numpy as np

from kanepe_xl.catalog import Example, Text, define, formula, pick, quantity, require, where
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.assessment.records import LAP, Factors
from kanepe_xl.methods.member.existing import LEVEL_B_FACTOR, LEVEL_GAMMA_RD
from kanepe_xl.methods.member.rotation import reduced_capacity

LEVELS_CLAUSE = Text("KAN.EPE 2012 ch. 9; EN 1998-3 §A.3.2", "ΚΑΝ.ΕΠΕ. 2012 κεφ. 9; EN 1998-3 §A.3.2")
_LAPS_CLAUSE = "KAN.EPE §7.2.4.1; EN 1998-3 §A.3.2.2"

define("shear_demand", "VEd", "kN", "Shear force", "Δρώσα τέμνουσα", digits=2)
DEMANDED = quantity("theta_d").but(
    low=0, high=1000, label=Text("Chord rotation demanded", "Απαιτούμενη γωνία στροφής χορδής"), digits=6
)
_MOMENT = quantity("moment_h").but(symbol="M", label=Text("Elastic end moment", "Ελαστική ροπή άκρου"))


def plain_lap_rule(lap: Num, db: Num, code: Choice) -> Num:
    diameters = np.minimum(40, lap / db)
    return pick(code, kanepe=(60 + diameters) / 120, ec8=0.019 * (10 + diameters))


def at_most_an_old_member(factor: Num) -> Num:
    return np.minimum(reduced_capacity(1, True, 1), factor)


@formula(
    Text(
        "Factor on a modern member's θum for plain bars with hooks: 1/1.2, or less at a lap. "
        "A lap under plain_lap_least diameters is outside the method.",
        "Συντελεστής της θum σύγχρονου μέλους για λείες ράβδους με άγκιστρα: 1/1.2, ή μικρότερος στη μάτιση. "
        "Μάτιση κάτω από plain_lap_least διαμέτρους είναι εκτός της μεθόδου.",
    ),
    _LAPS_CLAUSE,
    "unconfirmed",
    Example({"lap": 600, "db": 20}, 0.75),
    result="plain_lap_factor",
    arguments={"lap": LAP},
)
def plain_bars_factor(
    lap: Num, db: Num, code: Choice = Factors.code, plain_lap_least: Num = Factors.plain_lap_least
) -> Num:
    require((lap == 0) | (lap >= plain_lap_least * db), SHORT_LAP, lap=lap, least=plain_lap_least * db)
    return at_most_an_old_member(where(lap > 0, plain_lap_rule(lap, db, code), 1))


SHORT_LAP = Text(
    "A lap of plain bars of {lap:.0f} mm is under the {least:.0f} mm that the method needs: no rotation can be counted on.",
    "Μάτιση λείων ράβδων {lap:.0f} mm, κάτω από τα {least:.0f} mm που θέλει η μέθοδος: δεν εξασφαλίζεται καμία στροφή.",
)


@formula(
    Text(
        "Mean ultimate rotation of an end with lapped ribbed bars, from theta_y_lap and theta_um_pl_lap. "
        "It is at most theta_um, that of the end without a lap.",
        "Μέση γωνία στροφής αστοχίας άκρου με μάτιση ράβδων με νευρώσεις, από τις theta_y_lap και theta_um_pl_lap. "
        "Δεν υπερβαίνει τη theta_um του άκρου χωρίς μάτιση.",
    ),
    "EN 1998-3 §A.3.2.2",
    "source",
    Example({"theta_y": 0.008641, "theta_um_pl": 0.006855, "theta_um": 0.024543}, 0.015496),
    result="theta_u",
)
def theta_u_lap(theta_y: Num, theta_um_pl: Num, theta_um: Num) -> Num:
    return np.minimum(theta_y + theta_um_pl, theta_um)


def level_limits(
    theta_y: Num, theta_u: Num, code: Choice, secondary: Flag, gamma_rd: Num, level_b_factor: Num
) -> tuple[Num, Num, Num]:
    """Of the levels a, b and c, each by its own formula."""
    level_c = theta_u / where(secondary, 1, gamma_rd)
    by_kanepe = where(secondary, theta_u, level_b_factor * (theta_y + theta_u)) / gamma_rd
    return theta_y, pick(code, kanepe=by_kanepe, ec8=0.75 * level_c), level_c


@formula(
    Text(
        "Chord rotation that a performance level allows, by either code, for a primary or a secondary member. "
        "It is at most that of the levels after it. theta_u is the mean value.",
        "Γωνία στροφής χορδής που επιτρέπει η στάθμη επιτελεστικότητας, για πρωτεύον ή δευτερεύον στοιχείο. "
        "Δεν υπερβαίνει το όριο των επόμενων σταθμών. Η theta_u είναι η μέση τιμή.",
    ),
    LEVELS_CLAUSE,
    "unconfirmed",
    Example({"performance_level": "b", "theta_y": 0.006108, "theta_u": 0.019384}, 0.0084973),
    result="theta_limit",
)
def theta_allowed(
    performance_level: Choice, theta_y: Num, theta_u: Num, code: Choice = Factors.code, secondary: Flag = False,
    gamma_rd: Num = LEVEL_GAMMA_RD, level_b_factor: Num = LEVEL_B_FACTOR,
) -> Num:  # fmt: skip
    a, b, c = level_limits(theta_y, theta_u, code, secondary, gamma_rd, level_b_factor)
    return np.minimum(pick(performance_level, a=np.minimum(a, b), b=b, c=c), c)


@formula(
    Text(
        "Chord rotation from the end moment of an elastic analysis with q = 1 and the stiffness My·Ls/(3θy).",
        "Γωνία στροφής χορδής από τη ροπή άκρου ελαστικής ανάλυσης με q = 1 και δυσκαμψία My·Ls/(3θy).",
    ),
    Text("KAN.EPE, local factors m", "ΚΑΝ.ΕΠΕ., τοπικοί δείκτες m"),
    "checked",
    Example({"moment": 210, "m_y": 174.36, "theta_y": 0.007058}, 0.0085007),
    result=DEMANDED,
    arguments={"moment": _MOMENT},
)
def theta_from_moment(moment: Num, m_y: Num, theta_y: Num) -> Num:
    return theta_y * abs(moment) / m_y


@formula(
    Text(
        "Shear force at a chord rotation. It grows no further once the end has yielded.",
        "Δρώσα τέμνουσα σε δεδομένη γωνία στροφής χορδής. Μετά τη διαρροή του άκρου δεν αυξάνεται.",
    ),
    Text("Equilibrium", "Ισορροπία"),
    "source",
    Example({"theta_d": 0.012, "theta_y": 0.006108, "m_y": 174.18, "ls": 1.35}, 129.022),
    arguments={"theta_d": DEMANDED},
)
def shear_demand(theta_d: Num, theta_y: Num, m_y: Num, ls: Num) -> Num:
    return np.minimum(1, theta_d / theta_y) * m_y / ls
