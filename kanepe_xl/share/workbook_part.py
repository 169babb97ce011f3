"""The part that lists a workbook's sheets, links and defined names."""

from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

from lxml import etree

from kanepe_xl.catalog.function import CHECK
from kanepe_xl.share.formulas import is_one_cell
from kanepe_xl.share.functions import EMBEDDABLE
from kanepe_xl.share.lambdas import HELPER_NAME, Lambda, with_helpers
from kanepe_xl.share.package import Package
from kanepe_xl.xlsx.archive import damaged

# The schema's order, from an element that is always there to the last that may have to be added.
_ORDER = ("sheets", "functionGroups", "externalReferences", "definedNames", "calcPr")


class Link(NamedTuple):
    relationship: str
    address: str


class WorkbookPart:
    """Changes reach the package with ``save``."""

    def __init__(self, package: Package) -> None:
        self._package = package
        self._root = package.tree(package.workbook)
        self._targets = {key: target for key, (_, target) in package.relationships(package.workbook).items()}
        if self._root.find("{*}sheets") is None:
            raise damaged(package.path, "it has no list of sheets")

    def sheets(self) -> dict[str, str]:
        """The title of each sheet, by its part's name in lower case."""
        listed = self._root.iterfind("{*}sheets/{*}sheet")
        # A macro module of an old file lingers as a sheet without a part.
        listed = filter(_relationship, listed)
        return {self._targets.get(_relationship(s), "").lower(): s.get("name", "") for s in listed}

    def links(self) -> dict[int, Link]:
        """By the number that formulas use."""
        links = {}
        for number, each in enumerate(self._references(), 1):
            outside = self._package.relationships(self._targets.get(_relationship(each), "none"))
            links[number] = Link(_relationship(each), next((target for _, target in outside.values()), ""))
        return links

    def drop_links(self, numbers: Collection[int]) -> None:
        for number, each in enumerate(self._references(), 1):
            if number in numbers:
                self._package.remove(self._package.workbook, _relationship(each))
                _remove(each)

    def embedded_names(self) -> set[str]:
        """In capitals: the functions that an earlier run embedded."""
        return {_name(each) for each in self._names() if _is_function(each)}

    def own_names(self) -> dict[str, str]:
        """The user's names: as each is spelled, by the same in capitals."""
        own = (each for each in self._names() if not _is_ours(each) and not _is_placeholder(each))
        return {_name(each): each.get("name", "") for each in own}

    def single_names(self) -> set[str]:
        """In capitals: the names that stand for one cell, on whichever sheet they are used."""
        names = self._names()
        return set(map(_name, names)) - {_name(each) for each in names if not is_one_cell(each.text or "")}

    def embed(self, functions: Iterable[Lambda]) -> None:
        """In place of every name like theirs, on any sheet, and of the helpers that were there."""
        lambdas = with_helpers(functions)
        names = {each.cell_name for each in lambdas}
        listed = self._child("definedNames")
        # The user may have made a function of their own from a copy of one of ours.
        borrowed = any(HELPER_NAME.search(each.text or "") for each in self._names() if not _is_ours(each))
        for each in self._names():
            if _name(each) in names or (_is_ours(each) and not borrowed):
                listed.remove(each)
        for each in lambdas:
            added = etree.SubElement(listed, self._tag("definedName"), name=each.cell_name)
            added.text = each.text
            if HELPER_NAME.fullmatch(each.cell_name):
                added.set("hidden", "1")
            if each.comment:
                added.set("comment", each.comment)
        # The stored values may be #NAME?, or an older version's, and Excel would go on showing them.
        self._child("calcPr").set("fullCalcOnLoad", "1")

    def save(self) -> None:
        self._package.replace(self._package.workbook, self._root)

    def _references(self) -> list[Any]:
        return self._root.findall("{*}externalReferences/{*}externalReference")

    def _names(self) -> list[Any]:
        return self._root.findall("{*}definedNames/{*}definedName")

    def _tag(self, name: str) -> Any:
        return etree.QName(etree.QName(self._root).namespace, name)

    def _child(self, name: str) -> Any:
        if self._root.find(f"{{*}}{name}") is None:
            earlier = _ORDER[: _ORDER.index(name)]
            *_, last = self._root.iterchildren(*(f"{{*}}{tag}" for tag in earlier))
            last.addnext(self._root.makeelement(self._tag(name)))
        return self._root.find(f"{{*}}{name}")


def _is_ours(defined: Any) -> bool:
    return _is_function(defined) or bool(HELPER_NAME.fullmatch(_name(defined)))


def _is_function(defined: Any) -> bool:
    """Ours call a helper, which tells them from a user's name that is spelled alike."""
    return _name(defined) in (CHECK, *EMBEDDABLE) and bool(HELPER_NAME.search(defined.text or ""))


def _is_placeholder(defined: Any) -> bool:
    """What Excel may store for a function that it did not find."""
    return (defined.text or "").strip() in ("", "#NAME?")


def _name(defined: Any) -> str:
    return defined.get("name", "").upper()


def _relationship(element: Any) -> str:
    return next((value for key, value in element.attrib.items() if key.endswith("}id")), "")


def _remove(element: Any) -> None:
    """With its list, which the schema does not allow to be empty."""
    listed = element.getparent()
    listed.remove(element)
    if not len(listed):
        listed.getparent().remove(listed)
