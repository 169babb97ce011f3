"""How a workbook's parts name one another."""

import posixpath
from collections.abc import Iterable
from typing import Any
from urllib.parse import unquote


def part_key(name: str) -> str:
    """Excel matches a part's name in any letter case."""
    return unquote(name).lstrip("/").lower()


def relationships_part(owner: str) -> str:
    folder, file = posixpath.split(owner)
    return posixpath.join(folder, "_rels", f"{file}.rels")


def relationships(owner: str, elements: Iterable[Any]) -> dict[str, tuple[str, str]]:
    """The kind and the target of each, by its id. A target is a part's name, or an address outside the file."""
    return {e.get("Id"): (e.get("Type", "").rpartition("/")[2], _target(owner, e)) for e in elements}


def _target(owner: str, element: Any) -> str:
    target = element.get("Target", "")
    if element.get("TargetMode") == "External":
        return unquote(target)
    return posixpath.normpath(posixpath.join("/", posixpath.dirname(owner), target)).lstrip("/")
