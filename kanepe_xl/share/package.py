"""A workbook as its zip's parts. What is not replaced or removed is written back byte for byte."""

import codecs
import posixpath
import re
import shutil
from itertools import count
from pathlib import Path
from typing import Any, BinaryIO
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from lxml import etree

from kanepe_xl.xlsx.archive import damaged
from kanepe_xl.xlsx.relationships import part_key, relationships, relationships_part

_CONTENT_TYPES = "[Content_Types].xml"
_DECLARED_ENCODING = re.compile(r"""^(<\?xml[^>]*encoding=["'])[^"']*""")


class Package:
    """A part's name is matched in any letter case, as Excel does. ``path`` is for messages."""

    def __init__(self, archive: ZipFile, path: Path) -> None:
        self._archive, self.path = archive, path
        self._entries = {part_key(entry.filename): entry for entry in archive.infolist()}
        self._replaced: dict[str, bytes] = {}
        mains = [t for kind, t in self.relationships("").values() if kind == "officeDocument" and t in self]
        if not mains:
            raise damaged(path, "it has no workbook part")
        self.workbook = mains[0]

    def __contains__(self, name: str) -> bool:
        return part_key(name) in self._entries

    def names(self) -> list[str]:
        return [entry.filename for entry in self._entries.values()]

    def read(self, name: str) -> bytes:
        if name not in self:
            raise damaged(self.path, f"its part {name} is missing")
        return self._replaced.get(part_key(name)) or self._archive.read(self._entries[part_key(name)])

    def xml(self, name: str) -> bytes:
        """In UTF-8, and well-formed. Old drawings (VML) need not be, and Excel's own often are not."""
        data = self.read(name)
        if name.lower().endswith(".vml"):
            return data
        parser = expat.ParserCreate()
        parser.StartDoctypeDeclHandler = _refuse_doctype
        try:
            parser.Parse(data, True)
        except (expat.ExpatError, ValueError, LookupError) as error:
            raise damaged(self.path, f"its part {name} is not sound XML") from error
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return _DECLARED_ENCODING.sub(r"\1UTF-8", data.decode("utf-16")).encode()
        return data

    def tree(self, name: str) -> Any:
        try:
            return etree.fromstring(self.xml(name), etree.XMLParser(resolve_entities=False))
        except etree.XMLSyntaxError as error:
            raise damaged(self.path, f"its part {name} is not sound XML") from error

    def replace(self, name: str, content: Any) -> None:
        """``content`` is bytes or a tree."""
        if not isinstance(content, bytes):
            content = etree.tostring(content.getroottree(), encoding="UTF-8", standalone=True)
        self._replaced[part_key(name)] = content

    def relationships(self, name: str) -> dict[str, tuple[str, str]]:
        if relationships_part(name) not in self:
            return {}
        return relationships(name, self.tree(relationships_part(name)).iterfind("{*}Relationship"))

    def content_type(self, name: str) -> str:
        return next((each.get("ContentType", "") for each in _overrides(self.tree(_CONTENT_TYPES), name)), "")

    def add(self, owner: str, name: str, kind: str, content_type: str) -> None:
        """Lists a new part in the folder of ``owner``. ``replace`` gives it its content."""
        listed, types = self.tree(relationships_part(owner)), self.tree(_CONTENT_TYPES)
        taken = self.relationships(owner)
        key = next(key for number in count(1) if (key := f"rId{number}") not in taken)
        # A file in the strict format has other addresses for the kinds.
        mains = (each.get("Type", "") for each in self.tree(relationships_part("")).iterchildren("{*}*"))
        kind = (
            next(main for main in mains if main.endswith("officeDocument")).removesuffix("officeDocument")
            + kind
        )
        _append(listed, "Relationship", Id=key, Type=kind, Target=posixpath.basename(name))
        if not _overrides(types, name):
            _append(types, "Override", PartName=f"/{name}", ContentType=content_type)
        self.replace(relationships_part(owner), listed)
        self.replace(_CONTENT_TYPES, types)
        entry = self._entries[part_key(name)] = ZipInfo(name)
        entry.compress_type, entry.create_system = ZIP_DEFLATED, 0

    def remove(self, owner: str, relationship: str) -> None:
        """A part, by the id under which ``owner`` refers to it."""
        listed, types = self.tree(relationships_part(owner)), self.tree(_CONTENT_TYPES)
        for each in listed.findall("{*}Relationship"):
            if each.get("Id") == relationship:
                listed.remove(each)
                _, target = relationships(owner, [each])[relationship]
                for name in (target, relationships_part(target)):
                    self._entries.pop(part_key(name), None)
                    for override in _overrides(types, name):
                        types.remove(override)
        self.replace(relationships_part(owner), listed)
        self.replace(_CONTENT_TYPES, types)

    def write(self, stream: BinaryIO) -> None:
        with ZipFile(stream, "w") as target:
            target.comment = self._archive.comment
            for key, entry in self._entries.items():
                copy = ZipInfo(entry.filename, entry.date_time)
                copy.compress_type, copy.create_system = entry.compress_type, entry.create_system
                copy.external_attr = entry.external_attr
                if key in self._replaced:
                    target.writestr(copy, self._replaced[key])
                else:
                    with self._archive.open(entry) as old, target.open(copy, "w") as new:
                        shutil.copyfileobj(old, new)


def _append(parent: Any, tag: str, **attributes: str) -> None:
    etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, tag), attributes)


def _refuse_doctype(*_: Any) -> None:
    raise ValueError("a workbook has no DOCTYPE")


def _overrides(types: Any, name: str) -> list[Any]:
    return [
        each for each in types.iterfind("{*}Override") if part_key(each.get("PartName", "")) == part_key(name)
    ]
