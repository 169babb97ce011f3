"""Seeded draws, and ``--quick``, which skips a test at the moment that it begins something slow."""

import gc

import pytest
from hypothesis import HealthCheck, settings
from openpyxl.worksheet.merge import MergedCellRange

# Starting a program, building or running the add-in, making many LAMBDAs, and saving or reading a workbook.
_SLOW = (
    "subprocess.Popen.__init__",
    "kanepe_udfs.xlam._with_modules",
    "support.vba.AddIn.__init__",
    "support.sharing.Calls.__init__",
    "kanepe_xl.share.embedding.check_function",
    "support.calculators.save",
    "support.calculators.committed",
    "support.calculators.ooxml_errors",
    "openpyxl.load_workbook",
    "ironcalc.load_from_xlsx",
    "tools.generate.written",
)


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out what is slow, and draw fewer cases")


def pytest_configure(config):
    settings.register_profile(
        "seeded",
        derandomize=True,
        max_examples=10 if config.getoption("quick") else 60,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    settings.load_profile("seeded")
    # Workbooks are millions of small objects, and the usual threshold spends much of a run on walking them.
    gc.set_threshold(100_000, 20, 50)
    # openpyxl spends most of a load on redrawing the borders of merged cells, which no test reads.
    MergedCellRange.format = MergedCellRange._get_borders = lambda self: None


def pytest_collection_modifyitems(items):
    """The slowest files first, so that no worker is left alone with one at the end."""
    items.sort(
        key=lambda item: ("third_calculator" not in item.path.name, item.path.parent.name != "templates")
    )


def pytest_collection(session):
    """Before the tests import these names, and after the workers have been started."""
    if session.config.getoption("quick") and not session.config.pluginmanager.has_plugin("dsession"):
        patch = pytest.MonkeyPatch()
        session.config.add_cleanup(patch.undo)
        for name in _SLOW:
            patch.setattr(name, _skip)


def _skip(*args, **kwargs):
    raise pytest.skip.Exception("too slow for --quick", allow_module_level=True)
