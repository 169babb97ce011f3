"""Lets a call on a range give all its values, where the file would have Excel keep only the first."""

import posixpath
from collections.abc import Collection, Iterable, Iterator

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError

from kanepe_xl.share.formulas import is_one_cell
from kanepe_xl.share.functions import EMBEDDABLE
from kanepe_xl.share.package import Package
from kanepe_xl.share.parts import ordinary_cells
from kanepe_xl.xlsx import dynamic_arrays

_MAY_GIVE_A_RANGE = ("OFFSET(", "INDIRECT(", "INDEX(")


def let_spill(package: Package, sheets: Iterable[str], single_names: Collection[str]) -> int:
    """Marks those calls as dynamic array formulas, and gives their number. ``single_names`` name one cell each."""
    marked, record = 0, 0
    for sheet in sheets:
        xml, pieces, position = package.xml(sheet), [], 0
        for cell in ordinary_cells(xml):
            if _spills(cell.formula, single_names):
                marked, record = marked + 1, record or _record(package)
                pieces += [
                    xml[position : cell.cell_end],
                    b' cm="%d"' % record,
                    xml[cell.cell_end : cell.tag_end],
                ]
                pieces.append(b' t="array" ref="%b"' % cell.address.encode())
                position = cell.tag_end
        if pieces:
            package.replace(sheet, b"".join([*pieces, xml[position:]]))
    return marked


def _spills(formula: str, single_names: Collection[str]) -> bool:
    """A range anywhere but as a whole argument of ours may be meant to be cut to the formula's row: that stays."""
    if "KANEPE_" not in formula.upper():
        return False
    try:
        tokens = [token for token in Tokenizer("=" + formula).items if token.type != Token.WSPACE]
        ranges = list(_ranges(tokens, single_names))
    except (TokenizerError, IndexError):
        return False
    return bool(ranges) and all(ranges)


def _ranges(tokens: list[Token], single_names: Collection[str]) -> Iterator[bool]:
    """For each thing that may have several values, whether it is an argument or a result of our functions."""
    opened: list[str] = []
    for before, token, after in zip([None, *tokens], tokens, [*tokens[1:], None], strict=False):
        word, in_our_call = token.value.upper(), bool(opened) and opened[-1].startswith("KANEPE_")
        if token.subtype == Token.OPEN:
            opened.append(word)
            if token.type == Token.ARRAY:
                yield in_our_call
            elif word.endswith(_MAY_GIVE_A_RANGE):
                yield False
            elif word[:-1] in EMBEDDABLE and EMBEDDABLE[word[:-1]].columns:
                yield True
        elif token.subtype == Token.CLOSE:
            opened.pop()
        elif token.subtype == Token.RANGE and word not in single_names and not is_one_cell(word):
            alone = all(each and each.type in (Token.FUNC, Token.SEP) for each in (before, after))
            yield in_our_call and alone and "#THIS ROW" not in word


def _record(package: Package) -> int:
    related = package.relationships(package.workbook).values()
    part = next((target for kind, target in related if kind == dynamic_arrays.RELATIONSHIP), None)
    if part is None:
        part = posixpath.join(posixpath.dirname(package.workbook), dynamic_arrays.PART)
        package.add(package.workbook, part, dynamic_arrays.RELATIONSHIP, dynamic_arrays.CONTENT_TYPE)
        metadata = dynamic_arrays.new_metadata()
    else:
        metadata = package.tree(part)
    record = dynamic_arrays.record_in(metadata)
    package.replace(part, metadata)
    return record
