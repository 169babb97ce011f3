"""No method depends on another module having been imported for its quantities."""

import inspect
import re

from kanepe_xl.catalog.quantity import QUANTITIES
from kanepe_xl.methods import FUNCTIONS
from support.reference import ROOT

METHODS = ROOT / "kanepe_xl" / "methods"
SOURCES = {path: path.read_text("utf-8") for path in METHODS.rglob("*.py")}
HOMES = {name: path for path, text in SOURCES.items() for name in re.findall(r'\bdefine\(\s*"(\w+)"', text)}


def used_by(path):
    named = set(re.findall(r'\b(?:quantity|require_between)\(\s*"(\w+)"', SOURCES[path]))
    for function in FUNCTIONS.values():
        if inspect.getfile(function.body) == str(path):
            used = (function.result, *function.columns, *(p.quantity for p in function.parameters))
            named |= {name for name, about in QUANTITIES.items() if any(about.label is u.label for u in used)}
    return named


def test_a_quantity_is_defined_in_the_catalog_in_the_package_or_in_the_module_that_uses_it():
    strays = [
        (name, path.relative_to(METHODS).as_posix())
        for path in SOURCES
        for name in used_by(path)
        if HOMES.get(name, path) not in (path, path.with_name("__init__.py"))
    ]
    assert len(HOMES) > 100
    assert strays == []
