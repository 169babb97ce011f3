"""The assessment against cyclic tests of columns: python run.py validate lab_columns.csv

The tests are those of the PEER Structural Performance Database (Berry, Parrish and Eberhard) and of the
ACI 369 database (Ghannoum, Sivaramakrishnan and others). Their file is kept outside the project.
"""

import argparse
import csv
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods.assessment.data import column_from
from kanepe_xl.methods.assessment.records import Demand, Factors
from kanepe_xl.methods.assessment.verdict import Verdict, assess

PLOT = Path(__file__).resolve().parents[1] / "docs" / "laboratory.png"
DEFAULTS = Factors(performance_level="c")
MEANS = replace(DEFAULTS, confidence_factor=1, gamma_rd=1, gamma_shear=1, gamma_c=1, gamma_s=1)
STRONGEST = 50  # MPa, past which the formulas warn

_NUMBERS = "b h d_1 bars_b bars_h db fc fy axial ls hoop_db hoop_spacing hoop_legs fyw lap v_eff_max theta_y_test theta_u_test"
_TEXTS = "name hoop_hooks failure_type theta_u_reached"

Tests = dict[str, np.ndarray]


class Count(NamedTuple):
    what: str
    found: np.ndarray
    among: np.ndarray

    @property
    def figures(self) -> tuple[int, int]:
        return int((self.found & self.among).sum()), int(self.among.sum())


class Comparison(NamedTuple):
    """Of the tests that are ``fit`` for it, whatever their concrete."""

    symbol: str
    unit: str
    test: np.ndarray
    predicted: np.ndarray
    fit: np.ndarray

    def statistics(self, among: np.ndarray) -> tuple[int, float, float]:
        """The count, and the median and coefficient of variation of test over prediction."""
        ratios = (self.test / self.predicted)[self.fit & among]
        if len(ratios) < 2:
            return len(ratios), np.nan, np.nan
        return len(ratios), float(np.median(ratios)), float(ratios.std(ddof=1) / ratios.mean())


def read_tests(path: Path) -> Tests:
    with path.open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream))
    numbers = {name: np.array([float(row[name] or "nan") for row in rows]) for name in _NUMBERS.split()}
    return numbers | {name: np.array([row[name] for row in rows]) for name in _TEXTS.split()}


def judged(tests: Tests, factors: Factors) -> Verdict:
    """At each test's last rotation. The file gives no age, so each column gets the larger θu of a modern one."""
    values = tests | {
        "hoop_fyw": tests["fyw"],
        "hoop_hooks": tests["hoop_hooks"] == "yes",
        "lap": np.nan_to_num(tests["lap"]),
        "pre_1985": False,
        "plain_bars": False,
    }
    demand = Demand(theta_d_h=np.nan_to_num(tests["theta_u_test"]), theta_d_b=0)
    with collecting(), np.errstate(all="ignore"):
        return assess(column_from(values), demand, factors)


def in_shear(tests: Tests) -> np.ndarray:
    return np.isin(tests["failure_type"], ("shear", "flexure-shear"))


def failed(tests: Tests) -> np.ndarray:
    """The last rotation of the others is only a lower bound."""
    reached = tests["theta_u_reached"]
    return np.isfinite(tests["theta_u_test"]) & (
        (reached == "yes") | ((reached == "unknown") & in_shear(tests))
    )


def counts(tests: Tests, factors: Factors, among: np.ndarray) -> list[Count]:
    verdict, broke, shear = judged(tests, factors), among & failed(tests), in_shear(tests)
    # Written so that a ratio that is no number counts against the method.
    passes, measured = ~(verdict.ratio > 1), among & np.isfinite(tests["theta_u_test"])
    return [
        Count("Failed, yet pass", passes, broke),
        Count("Failed in shear, yet pass", passes, broke & shear),
        Count("Failed otherwise, yet pass", passes, broke & ~shear),
        Count(
            "Flexural tests said to fail in shear",
            verdict.h.ratio_shear > 1,
            measured & (tests["failure_type"] == "flexure"),
        ),
        Count("Had not failed, yet said to fail", ~passes, measured & (tests["theta_u_reached"] == "no")),
    ]


def comparisons(tests: Tests) -> Iterator[Comparison]:
    """Mean values, without laps. VR is taken at the ductility that the test reached."""
    end, flexural = judged(tests, MEANS).h.whole, tests["failure_type"] == "flexure"
    for symbol, unit, test, predicted, fit in (
        ("θy", "rad", tests["theta_y_test"], end.theta_y, True),
        ("θum", "rad", tests["theta_u_test"], end.theta_u, flexural & failed(tests)),
        ("VR", "kN", tests["v_eff_max"], end.v_r, in_shear(tests) & failed(tests)),
        ("My", "kNm", tests["v_eff_max"] * tests["ls"], end.m_y, flexural),
    ):
        yield Comparison(symbol, unit, test, predicted, fit & np.isfinite(test) & ~(tests["lap"] > 0))


def report(tests: Tests) -> Iterator[str]:
    usual = tests["fc"] <= STRONGEST
    for title, among in ((f"fc ≤ {STRONGEST} MPa", usual), (f"fc > {STRONGEST} MPa", ~usual)):
        yield f"{title}: {among.sum()} tests, each at level c and at its last rotation"
        yield f"  {'':40}{'all factors 1':>15}{'the defaults':>15}"
        for pair in zip(counts(tests, MEANS, among), counts(tests, DEFAULTS, among), strict=True):
            yield f"  {pair[0].what:40}" + "".join(
                "{} of {}".format(*each.figures).rjust(15) for each in pair
            )
        missed = counts(tests, DEFAULTS, among)[0]
        ratios = judged(tests, DEFAULTS).ratio
        for at in np.flatnonzero(missed.found & missed.among):
            yield f"    passes at {ratios[at]:.2f}: {tests['name'][at]} ({tests['failure_type'][at]})"
        for each in comparisons(tests):
            count, median, variation = each.statistics(among)
            if count > 1:
                yield f"  Test over {each.symbol}: {count} tests, median {median:.2f}, CoV {variation:.2f}"


def draw(tests: Tests, path: Path) -> None:
    from matplotlib.figure import Figure
    from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

    figure, usual = Figure(figsize=(10.5, 4.1), layout="constrained"), tests["fc"] <= STRONGEST
    subjects = ("yield", "flexural failures", "shear failures")
    for axes, each, subject in zip(figure.subplots(1, 3), comparisons(tests), subjects, strict=False):
        shown = np.concatenate([each.test[each.fit], each.predicted[each.fit]])
        span = shown.min() / 1.25, shown.max() * 1.25
        axes.plot(span, span, color="black", linewidth=0.8, label="test = prediction")
        for among, sign, style in (
            (usual, "≤", {"color": "#1f4e79"}),
            (~usual, ">", {"marker": "^", "facecolors": "none", "edgecolors": "#c55a11"}),
        ):
            points = each.predicted[each.fit & among], each.test[each.fit & among]
            axes.scatter(*points, s=16, label=f"fc {sign} {STRONGEST} MPa", **style)
        axes.set(
            xscale="log", yscale="log", xlim=span, ylim=span, aspect=1, title=f"{each.symbol}: {subject}"
        )
        axes.set(xlabel=f"Predicted {each.symbol} ({each.unit})", ylabel=f"Test ({each.unit})")
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
            axis.set_major_formatter(StrMethodFormatter("{x:g}"))
            axis.set_minor_formatter(NullFormatter())
        axes.grid(linewidth=0.3)
    figure.legend(*axes.get_legend_handles_labels(), loc="outside upper center", ncols=3, frameon=False)
    credit = "Mean values, no laps; points below the line are overestimated. Tests: PEER and ACI 369 column databases."
    figure.supxlabel(credit, fontsize=9)
    figure.savefig(path, dpi=90, metadata={"Software": None})


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="run.py validate", description=__doc__)
    parser.add_argument("tests", type=Path, help="lab_columns.csv")
    parser.add_argument(
        "-o", "--output", type=Path, default=PLOT, help="the plot; docs/laboratory.png by default"
    )
    options = parser.parse_args(arguments)
    try:
        tests = read_tests(options.tests)
    except KeyError as error:
        parser.error(f"{options.tests} has no column {error}.")
    except (OSError, ValueError) as error:
        parser.error(f"cannot read {options.tests}: {error}")
    if not len(tests["fc"]):
        parser.error(f"{options.tests} has no tests.")
    print(*report(tests), sep="\n")
    draw(tests, options.output)
    print(f"Wrote {options.output}")
    return 0


if __name__ == "__main__":
    sys.stdout.reconfigure(errors="replace")  # type: ignore[union-attr]
    sys.exit(main(sys.argv[1:]))
