"""Every plain template in pyOpenVBA's formula engine, after its inputs have changed."""

from functools import cache

import pytest
from pyopenvba.apps.excel._engine_book import EngineBook

from kanepe_xl._garbage import uncollected
from kanepe_xl.expression.nodes import Expr
from kanepe_xl.templates import described, templates
from support.calculators import committed, in_pyopenvba, same

LARGE = 8000
FACTORS = {"axial": 1.07, "fck": 1.1, "fc": 1.1, "theta_d": 0.95}


@pytest.mark.parametrize("name", templates())
@uncollected()
def test_it_recalculates_to_pythons_values(name, monkeypatch):
    # It searches all the names at every use of one, and they do not change here.
    monkeypatch.setattr(EngineBook, "defined_name", cache(EngineBook.defined_name))
    path, example = committed(name, "el", "plain"), described(name, "el", "plain")
    given = (key for key in FACTORS if key in example.input_names and example.value(key))
    changes = {key: round(example.value(key) * FACTORS[key], 4) for key in given}
    assert changes
    computed = in_pyopenvba(path, changes)
    book = described(name, "el", "plain", changes)
    book.calculate()
    # It takes a millisecond a formula. Of a large workbook, the first sheet and all that this needs must do.
    grids = book.grids[:1] if len(book.cells) > LARGE else book.grids
    pairs = {
        place: (computed[place], "#N/A" if value != value else "" if value is None else value)
        for ref, cell in book.cells.items()
        if isinstance(cell.content, Expr) and cell.row.grid in grids and not cell.row.grid.hidden
        for place, value in [((cell.row.grid.title, cell.address), book.values[ref])]
    }
    assert pairs and {place: pair for place, pair in pairs.items() if not same(*pair, 1e-8)} == {}
