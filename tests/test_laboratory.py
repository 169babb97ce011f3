"""The assessment against cyclic tests of columns, which are kept outside the project."""

import numpy as np
import pytest

from support.reference import ROOT, reference_file
from tools import validate


@pytest.fixture(scope="module")
def lab():
    return validate.read_tests(reference_file("lab_columns.csv"))


def figures(lab, factors):
    return {count.what: count.figures for count in validate.counts(lab, factors, lab["fc"] <= 50)}


def test_at_most_7_percent_of_the_failed_columns_pass_at_the_rotation_of_their_failure(lab):
    passing, failed = figures(lab, validate.DEFAULTS)["Failed, yet pass"]
    assert failed == 80
    assert passing <= 0.07 * failed
    assert np.isfinite(validate.judged(lab, validate.DEFAULTS).ratio).all()


def test_it_is_the_factors_that_catch_them(lab):
    passing, failed = figures(lab, validate.MEANS)["Failed in shear, yet pass"]
    assert passing > failed / 2


def test_the_page_has_the_figures_of_this_version(lab):
    page = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    means, defaults = figures(lab, validate.MEANS), figures(lab, validate.DEFAULTS)
    for what in means:
        assert "| {} | {} of {} | {} of {} |".format(what, *means[what], *defaults[what]) in page
    for each in validate.comparisons(lab):
        assert "| {} | {:.2f} | {:.2f} |".format(*each.statistics(lab["fc"] <= 50)) in page


def test_the_command_draws_the_plot(tmp_path, capsys):
    pytest.importorskip("matplotlib")
    validate.main([str(reference_file("lab_columns.csv")), "-o", str(tmp_path / "plot.png")])
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")
    assert "Test over θum" in capsys.readouterr().out
