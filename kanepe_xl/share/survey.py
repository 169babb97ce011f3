"""What a workbook's formulas call and link to."""

import posixpath
import re
from collections.abc import Collection

from kanepe_xl._version import __version__
from kanepe_xl.catalog.function import CHECK, ON_SCHEDULES
from kanepe_xl.catalog.text import suggestion
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.share.formulas import Call, calls, other_links
from kanepe_xl.share.functions import EMBEDDABLE
from kanepe_xl.share.package import Package
from kanepe_xl.share.parts import formulas_in, place_of
from kanepe_xl.share.workbook_part import WorkbookPart
from kanepe_xl.xlsx.archive import damaged

_REGISTERED = {*(function.cell_name for function in FUNCTIONS.values()), *ON_SCHEDULES}
_MAY_MATTER = re.compile(rb"(?i:kanepe_)|\[[0-9]+\]")
# Texts and the caches of other files hold no formula of this one, and can be large.
_PASSED_OVER = re.compile(r"sharedstrings|externallinks/|pivotcacherecords", re.IGNORECASE)


class Survey:
    """``obstacles`` holds the places of the calls that cannot be embedded, by the reason."""

    def __init__(self, package: Package, workbook: WorkbookPart) -> None:
        self.functions = workbook.embedded_names()
        self.obstacles: dict[str, dict[str, None]] = {}
        self.parts: list[str] = []
        self.tied_calls = 0
        self.tied_links: set[int | None] = set()
        self.other_links: set[int] = set()
        self._own_names: Collection[str] = workbook.own_names()
        sheets = workbook.sheets()
        for name, title in sheets.items():
            if name not in package:
                raise damaged(package.path, f"its sheet {title} is missing")
        for name in _xml_parts(package):
            xml = package.xml(name)
            if not _PASSED_OVER.search(name) and _MAY_MATTER.search(xml):
                self.parts.append(name)
                self._read(xml, sheets.get(name.lower(), name))

    def _read(self, xml: bytes, part: str) -> None:
        for formula in formulas_in(xml):
            self.other_links.update(other_links(formula.text))
            for call in calls(formula.text):
                if call.is_tied:
                    self.tied_calls += 1
                    self.tied_links.add(call.link)
                for name in _needed_by(call):
                    if name in EMBEDDABLE or name == CHECK:
                        self.functions.add(name)
                    elif call.is_tied or name not in self._own_names:
                        self.obstacles.setdefault(_why_not(name), {})[place_of(formula, xml, part)] = None


def _xml_parts(package: Package) -> list[str]:
    folder = posixpath.dirname(package.workbook).lower()
    inside = (name for name in package.names() if name.lower().startswith(folder))
    return [name for name in inside if name.lower().endswith((".xml", ".vml"))]


def _needed_by(call: Call) -> list[str]:
    if call.name != CHECK:
        return [call.name]
    if call.text is None:
        return [CHECK, *EMBEDDABLE]  # The name comes from a cell, so it may be any.
    checked = "KANEPE_" + call.text.strip().upper().removeprefix("KANEPE_")
    return [CHECK, checked] if checked in _REGISTERED else [CHECK]


def _why_not(name: str) -> str:
    if name in _REGISTERED:
        return f"{name} runs in the add-in only."
    hint = suggestion(name.removeprefix("KANEPE_"), FUNCTIONS)
    return f"{name} is no function of kanepe-xl {__version__}.{hint}"
