"""The three columns of the assessment's check values, and random old ones."""

import numpy as np

from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods.assessment import data
from kanepe_xl.methods.assessment.verdict import assess

_OLD = {"hoop_legs": 2, "hoop_hooks": False, "pre_1985": True}
# fmt: off
COLUMNS = {
    "A": _OLD | {
        "b": 250, "h": 500, "d_1": 40, "bars_b": 2, "bars_h": 3, "db": 20, "db_side": 14, "plain_bars": True,
        "fc": 16, "fy": 280, "hoop_db": 6, "hoop_spacing": 250, "hoop_fyw": 280, "axial": 500, "ls": 1.35,
        "lap": 600, "theta_d": 0.012,
    },
    "B": _OLD | {
        "b": 400, "h": 400, "d_1": 56, "bars_b": 3, "bars_h": 3, "db": 16, "plain_bars": False, "fc": 18.4,
        "fy": 460, "hoop_db": 8, "hoop_spacing": 200, "hoop_fyw": 253, "axial": 716.8, "ls": 1.5, "lap": 480,
        "theta_d": 0.012,
    },
    "C": _OLD | {
        "b": 300, "h": 400, "d_1": 40, "bars_b": 3, "bars_h": 3, "db": 20, "plain_bars": False, "fc": 16,
        "fy": 450, "hoop_db": 6, "hoop_spacing": 250, "hoop_fyw": 280, "axial": 500, "ls": 0.45, "ls_b": 1.35,
        "lap": 0, "moment_h": 210, "moment_b": 90,
    },
}
# fmt: on


def assessed(values):
    with collecting() as rules, np.errstate(all="ignore"):
        verdict = assess(data.column_from(values), data.demand_from(values), data.factors_from(values))
    assert [rule.message.en for rule in rules if rule.severity == "error" and not np.all(rule.ok)] == []
    return verdict


def broken(values):
    """The messages, with their fields unfilled, of the rules that one column breaks."""
    with collecting() as rules, np.errstate(all="ignore"):
        assess(data.column_from(values), data.demand_from(values), data.factors_from(values))
    return " ".join(rule.message.en for rule in rules if not rule.ok)


def random_columns(count, seed):
    """Each field as an array. Between them the columns reach every branch of the method."""
    rng = np.random.default_rng(seed)

    def one_of(*values):
        return rng.choice(np.array(values), count)

    def between(low, high, digits):
        return rng.uniform(low, high, count).round(digits)

    b, h, fc = one_of(250.0, 300, 350, 400, 500), one_of(250.0, 300, 400, 500, 700), between(12, 30, 1)
    by_moment, strength = rng.random(count) < 0.4, b * h * fc / 1000
    # fmt: off
    return {
        "b": b, "h": h, "d_1": one_of(35.0, 40, 50), "bars_b": one_of(2.0, 3, 4), "bars_h": one_of(2.0, 3, 4),
        "db": one_of(16.0, 18, 20), "db_side": one_of(12.0, 14, 16), "fc": fc, "fy": one_of(280.0, 450, 550),
        "plain_bars": one_of(True, False), "pre_1985": one_of(True, True, False), "secondary": one_of(True, False, False),
        "lap": one_of(0.0, 0, 260, 400, 600, 900, 1500), "ls": one_of(0.5, 1.2, 1.35, 1.5, 2.2), "ls_b": one_of(1.2, 1.4, 2.2),
        "hoop_db": one_of(6.0, 8, 10), "hoop_spacing": one_of(80.0, 150, 200, 300), "hoop_legs": one_of(2.0, 2, 3),
        "hoop_legs_b": one_of(2.0, 2, 4), "hoop_fyw": one_of(280.0, 500), "hoop_hooks": one_of(True, False),
        "axial": (between(0.02, 0.45, 3) * strength).round(),
        "theta_d_h": np.where(by_moment, np.nan, between(0.002, 0.022, 4)),
        "theta_d_b": np.where(by_moment, np.nan, between(0.002, 0.022, 4)),
        "moment_h": np.where(by_moment, (between(0.02, 0.3, 3) * strength * h / 1000).round(), np.nan),
        "moment_b": np.where(by_moment, (between(0.02, 0.3, 3) * strength * b / 1000).round(), np.nan),
    }
    # fmt: on


def row(columns, at):
    """One of them, without the fields that it leaves out."""
    return {name: values[at].item() for name, values in columns.items() if values[at] == values[at]}
