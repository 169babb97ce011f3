"""How a file marks a formula as one that Excel 365 calculates on whole arrays.

Unmarked, a call of a ``KANEPE_*`` function shows as ``=@KANEPE_…`` and gives only the first value of a range.
A marked cell has an array formula, and in ``cm`` the number of a record in the workbook's metadata.
Older versions see an ordinary array formula.
"""

import re
from collections.abc import Callable
from typing import Any
from xml.sax.saxutils import quoteattr

from lxml import etree

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_KIND = "XLDAPR"
_TYPE = (
    f'<metadataType name="{_KIND}" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" merge="1" '
    'splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/>'
)
_PROPERTIES = (
    '<bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties '
    'xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray" fDynamic="1" fCollapsed="0"/>'
    "</ext></extLst></bk>"
)
_SCHEMA_ORDER = (
    "metadataTypes", "metadataStrings", "mdxMetadata", "futureMetadata", "cellMetadata", "valueMetadata", "extLst",
)  # fmt: skip
_CALL = re.compile(r'"[^"]*"|\b(KANEPE_\w+)\(')

PART, RELATIONSHIP = "metadata.xml", "sheetMetadata"
CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml"


def has_call(formula: str) -> bool:
    return "KANEPE_" in formula and any(_CALL.findall(formula))


def new_metadata() -> Any:
    """The part for a workbook that has none. Its one record is number 1."""
    metadata = etree.Element(f"{{{_MAIN}}}metadata", nsmap={None: _MAIN})
    record_in(metadata)
    return metadata


def record_in(metadata: Any) -> int:
    """The number of the record that marks a dynamic array; it is added if there is none.

    Whatever is added goes last, since cells refer to the records, and these to the types, by position.
    """
    kinds = _list(metadata, "metadataTypes")
    kind = 1 + _position(kinds, lambda each: each.get("name") == _KIND, _TYPE)
    wanted = "{*}extLst/{*}ext/{*}dynamicArrayProperties[@fDynamic='1'][@fCollapsed='0']"
    blocks = _list(metadata, "futureMetadata", name=_KIND)
    block = _position(blocks, lambda each: each.find(wanted) is not None, _PROPERTIES)
    record, records = f'{{*}}rc[@t="{kind}"][@v="{block}"]', _list(metadata, "cellMetadata")
    added = f'<bk><rc t="{kind}" v="{block}"/></bk>'
    return 1 + _position(records, lambda each: len(each) == 1 and each.find(record) is not None, added)


def _list(metadata: Any, tag: str, **attributes: str) -> Any:
    for each in metadata.iterchildren(f"{{*}}{tag}"):
        if attributes.items() <= dict(each.attrib).items():
            return each
    earlier = _SCHEMA_ORDER[: _SCHEMA_ORDER.index(tag) + 1]
    added = metadata.makeelement(etree.QName(etree.QName(metadata).namespace, tag), attributes)
    metadata.insert(len(list(metadata.iterchildren(*(f"{{*}}{each}" for each in earlier)))), added)
    return added


def _position(listed: Any, fits: Callable[[Any], bool], xml: str) -> int:
    """Of the first entry that fits, or else of a new one."""
    entries = listed.xpath("*[local-name() != 'extLst']")
    for position, entry in enumerate(entries):
        if fits(entry):
            return position
    namespace = etree.QName(listed).namespace or ""
    listed.insert(len(entries), etree.fromstring(f"<list xmlns={quoteattr(namespace)}>{xml}</list>")[0])
    listed.set("count", str(len(entries) + 1))
    return len(entries)
