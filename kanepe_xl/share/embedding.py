"""Makes a workbook's ``KANEPE_*`` calls work with nothing installed."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from kanepe_xl._files import FileError
from kanepe_xl.catalog.function import CHECK
from kanepe_xl.share.formulas import repaired
from kanepe_xl.share.functions import EMBEDDABLE, check_function, worksheet_function
from kanepe_xl.share.lambdas import Lambda
from kanepe_xl.share.package import Package
from kanepe_xl.share.parts import with_formulas
from kanepe_xl.share.spilling import let_spill
from kanepe_xl.share.survey import Survey
from kanepe_xl.share.workbook_part import WorkbookPart

_OUR_ADD_IN = re.compile(r"(^|[\\/])kanepe[^\\/]*\.xlam$", re.IGNORECASE)
_MOST_PLACES = 50


class Report(NamedTuple):
    functions: list[str]
    repaired_calls: int
    spilling_calls: int
    dropped_links: list[str]
    warnings: list[str]


def lambdas_for(names: Iterable[str], lang: str) -> list[Lambda]:
    """KANEPE_CHECK, if it is among the names, knows all the others."""
    names = set(names)
    functions = [EMBEDDABLE[name] for name in names - {CHECK}]
    check = [check_function(functions, lang)] if CHECK in names else []
    return [*check, *(worksheet_function(function, lang) for function in functions)]


def embed(package: Package, lang: str) -> Report:
    """Changes the package, which is then ready to write; ``FileError`` lists what stands in the way."""
    before = WorkbookPart(package)
    found = Survey(package, before)
    _refuse_obstacles(package, found, before.own_names())
    links = before.links()
    ours = [n for n, link in links.items() if n in found.tied_links or _OUR_ADD_IN.search(link.address)]
    dead = [number for number in ours if number not in found.other_links]
    if not found.functions and not dead:
        return Report([], 0, 0, [], [])
    new_numbers = {old: new for new, old in enumerate(sorted(set(links) - set(dead)), 1)}
    for name in found.parts:
        xml = package.xml(name)
        changed = with_formulas(xml, lambda formula: repaired(formula, new_numbers))
        if changed != xml:
            package.replace(name, changed)
    workbook = WorkbookPart(package)
    sheets = workbook.sheets()
    spilling = let_spill(package, (n for n in found.parts if n.lower() in sheets), workbook.single_names())
    workbook.drop_links(dead)
    if found.functions:
        workbook.embed(lambdas_for(found.functions, lang))
    workbook.save()
    warnings = [
        f"The link to {links[n].address} stays: other formulas use it." for n in ours if n not in dead
    ]
    if any(name.lower().startswith("_xmlsignatures/") for name in package.names()):
        warnings.append("The digital signature is not valid for the shared copy. Sign it again.")
    dropped = [links[number].address for number in dead]
    return Report(sorted(found.functions), found.tied_calls, spilling, dropped, warnings)


def _refuse_obstacles(package: Package, found: Survey, own_names: dict[str, str]) -> None:
    lines = [
        f"{reason} It is used in: {_listed(list(places))}." for reason, places in found.obstacles.items()
    ]
    lines += [
        f"The workbook has a name of its own, {own_names[name]}. Rename it in Formulas > Name Manager."
        for name in sorted(found.functions & set(own_names))
    ]
    if lines:
        raise FileError("\n  ".join([f"{package.path} cannot be shared, and nothing was written.", *lines]))


def _listed(places: list[str]) -> str:
    rest = len(places) - _MOST_PLACES
    return ", ".join(places[:_MOST_PLACES]) + (f" and {rest:,} more" if rest > 0 else "")
