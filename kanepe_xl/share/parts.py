"""Finds the formulas in a part of a workbook, and replaces them without touching another byte."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple
from xml.sax.saxutils import escape

_ATTRIBUTES = rb"""(?:[^<>"'/]|"[^"]*+"|'[^']*+')*+"""
# Cells, charts and extensions; conditional formats and validations; tables; names; controls in VML.
_ELEMENTS = rb"f|formula[12]?|calculatedColumnFormula|totalsRowFormula|definedName|Fmla[A-Z]\w+"
_IN_ELEMENT = re.compile(
    rb"<(?:\w+:)?(?P<tag>%b)(?P<attributes>\s%b)?>(?P<text>(?:[^<]++|<!\[CDATA\[.*?\]\]>)++)"
    % (_ELEMENTS, _ATTRIBUTES),
    re.DOTALL,
)
# Thresholds of colour scales, shapes, controls, embedded objects and hyperlinks.
_IN_ATTRIBUTE = re.compile(
    rb"""<(?:\w+:)?(?P<tag>cfvo|sp|pic|cxnSp|graphicFrame|formControlPr|controlPr|objectPr|oleObject)\s%b"""
    % _ATTRIBUTES
)
_FORMULA_ATTRIBUTE = re.compile(
    rb"""\s(?:val|macro|textlink|link|linkedCell|listFillRange|fmla\w+)\s*=\s*(["'])(?P<text>.*?)\1""",
    re.DOTALL,
)
_ESCAPE = re.compile(r"<!\[CDATA\[(.*?)\]\]>|&(\w+);|&#([0-9]+);|&#x([0-9a-fA-F]+);", re.DOTALL)
_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_WITHIN_QUOTES = {'"': "&quot;", "'": "&apos;", "\n": "&#10;"}
_OWNER = re.compile(rb"<(?:\w+:)?(c|conditionalFormatting|dataValidation)(\s%b)?>" % _ATTRIBUTES)
_OWNERS = {b"conditionalFormatting": "conditional format", b"dataValidation": "validation"}
_RANGE_ELEMENT = re.compile(rb"<\w+:sqref>([^<]*)")
_CELL_WITH_FORMULA = re.compile(
    rb"<(?:\w+:)?c(?P<cell>\s%b)>\s*<(?:\w+:)?f(?P<attributes>(?:\s%b)?)>(?P<text>[^<]++)</"
    % (_ATTRIBUTES, _ATTRIBUTES)
)
_LOOK_BACK = 20_000


class Formula(NamedTuple):
    """``start`` and ``end`` are where it stands in its part; ``attributes`` is None inside an attribute."""

    text: str
    start: int
    end: int
    tag: bytes
    attributes: bytes | None


class OrdinaryCell(NamedTuple):
    """``cell_end`` and ``tag_end`` are where the cell and its formula can take further attributes."""

    address: str
    formula: str
    cell_end: int
    tag_end: int


def ordinary_cells(xml: bytes) -> Iterator[OrdinaryCell]:
    """The cells whose formula is neither an array formula nor shared with other cells."""
    for found in _CELL_WITH_FORMULA.finditer(xml):
        address = _attribute(found["cell"], b"r")
        special = _attribute(found["cell"], b"cm") or re.search(rb"\s(t|ref)\s*=", found["attributes"])
        if address.isalnum() and not special:
            yield OrdinaryCell(address, _unescaped(found["text"]), found.end("cell"), found.end("attributes"))


def formulas_in(xml: bytes) -> Iterator[Formula]:
    for found in _IN_ELEMENT.finditer(xml):
        yield Formula(
            _unescaped(found["text"]), *found.span("text"), found["tag"], found["attributes"] or b""
        )
    for element in _IN_ATTRIBUTE.finditer(xml):
        for found in _FORMULA_ATTRIBUTE.finditer(xml, *element.span()):
            yield Formula(_unescaped(found["text"]), *found.span("text"), element["tag"], None)


def with_formulas(xml: bytes, changed: Callable[[str], str]) -> bytes:
    edits = sorted(
        (formula.start, formula.end, escape(text, _WITHIN_QUOTES if formula.attributes is None else {}))
        for formula in formulas_in(xml)
        if (text := changed(formula.text)) != formula.text
    )
    pieces, position = [], 0
    for start, end, text in edits:
        pieces += [xml[position:start], text.encode(errors="surrogateescape")]
        position = end
    return b"".join([*pieces, xml[position:]])


def place_of(formula: Formula, xml: bytes, part: str) -> str:
    """Where the user finds it. ``part`` is the name of the sheet, or of a part that is none."""
    if formula.tag == b"definedName":
        return f"the name {_attribute(formula.attributes, b'name')}"
    owner = _owner_before(xml, formula.start)
    if owner is None:
        return part
    if owner[1] == b"c":
        cells = _attribute(formula.attributes, b"ref") or _attribute(owner[2], b"r")
        return f"{part}!{cells}" if cells else part
    later = _RANGE_ELEMENT.search(xml, formula.end)
    cells = _attribute(owner[2], b"sqref") or (_unescaped(later[1]) if later else "")
    return f"{part}!{cells} ({_OWNERS[owner[1]]})"


def _owner_before(xml: bytes, position: int) -> re.Match[bytes] | None:
    earliest = max(0, position - _LOOK_BACK)
    while (position := xml.rfind(b"<", earliest, position)) >= 0:
        if owner := _OWNER.match(xml, position):
            return owner
    return None


def _attribute(attributes: bytes | None, name: bytes) -> str:
    found = re.search(rb"""\s%b\s*=\s*(["'])(.*?)\1""" % name, attributes or b"")
    return _unescaped(found[2]) if found else ""


def _unescaped(raw: bytes) -> str:
    def meaning(found: re.Match[str]) -> str:
        data, entity, decimal, hexadecimal = found.groups()
        if decimal or hexadecimal:
            return chr(min(int(decimal) if decimal else int(hexadecimal, 16), 0x10FFFF))
        return _ENTITIES.get(entity, found[0]) if entity else data

    return _ESCAPE.sub(meaning, raw.decode(errors="surrogateescape"))
