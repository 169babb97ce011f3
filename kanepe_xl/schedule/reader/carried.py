"""The columns that are only carried over, and what in them may yet bear on a result."""

import re

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.reader import notations, units
from kanepe_xl.schedule.reader.columns import Column
from kanepe_xl.schedule.reader.drafts import Draft, in_cell
from kanepe_xl.schedule.reader.headers import Vocabulary, gives, is_a_quantity, is_among
from kanepe_xl.schedule.reader.layout import Layout, has_number
from kanepe_xl.schedule.reader.table import (
    MOST_CARRIED_COLUMNS,
    Covered,
    Remark,
    Row,
    Unusable,
    listed,
    quoted,
    shown,
)
from kanepe_xl.schedule.spelling import capitals

_ROUND = re.compile(r"(?:KYKΛIK\w*|CIRCULAR|ROUND|ΣTPOΓΓYΛ\w*)(?: (?:ΔIATOMH|YΠOΣT\w*|COLUMN|SECTION))?\.?")
# Among remarks, T and MP are more often names than units.
_MAY_BE_UNIT = re.compile(r"^\(?(?:tn?|Mp|[tτ][oοό][nν]\w*)\.?\)?$|(?i:\b(?:σε|in) +[tτmk]|φορτ|load)")
_TOO_MANY = Text(
    "it has more than {most} columns to carry over, which is the limit.",
    "έχει πάνω από {most} στήλες που απλώς μεταφέρονται, που είναι το όριο.",
)
_NEARLY = Text(
    "The column {header} was not used. If it is {name}, put its values under that header.",
    "Η στήλη {header} δεν χρησιμοποιήθηκε. Αν είναι το {name}, βάλτε τις τιμές της κάτω από αυτή την επικεφαλίδα.",
)
_MORE_BARS = Text(
    "was not used. If these are bars of the column, add them to the others, as in 4Φ20+4Φ16.",
    "δεν χρησιμοποιήθηκε. Αν είναι ράβδοι του υποστυλώματος, προσθέστε τις στις άλλες, π.χ. 4Φ20+4Φ16.",
)
_CARRIED = Text(
    "Carried over, but not used in the calculation: {headers}.",
    "Μεταφέρθηκαν, αλλά δεν χρησιμοποιούνται στον υπολογισμό: {headers}.",
)


class Carried:
    def __init__(self, layout: Layout, rows: list[Row], vocabulary: Vocabulary) -> None:
        self._rows, self._vocabulary = rows, vocabulary
        filled = {c.number for c in layout.columns if any(row.text(c.number) for row in rows)}
        # An empty column of the blank schedule may be the other command's.
        self._columns = [
            column
            for column in layout.columns
            if column.name is None and (column.number in filled or (column.text and not _is_ours(column)))
        ]
        # A header may have been merged over the unheaded column on its right.
        self._beside = {c.number + 1: gives(c.name or "")[0] for c in layout.columns if c.is_read}
        if len(self._columns) > MOST_CARRIED_COLUMNS:
            raise Unusable(_TOO_MANY, most=MOST_CARRIED_COLUMNS)
        self.headers = [column.carried_header for column in self._columns]

    def extras(self, row: Row) -> list[str | float | None]:
        if not self._columns:
            return []
        cells = (row.cells.get(column.number) for column in self._columns)
        return [
            None
            if cell is None or isinstance(cell, Covered)
            else cell
            if isinstance(cell, float)
            else shown(cell)
            for cell in cells
        ]

    def header_remarks(self) -> list[Remark]:
        """A sentence that stands beside the headers, over no values."""
        empty = (c for c in self._columns if not any(c.number in row.cells for row in self._rows))
        return [
            Remark(c.text, c.address) for c in empty if re.search(r"\s(?:σε|in)\s", c.text, re.IGNORECASE)
        ]

    def remarks(self) -> list[Remark]:
        """Cells that name the unit of a force."""
        cells = {
            cell: row.address(column.number)
            for column in self._columns
            for row in reversed(self._rows)
            if type(cell := row.cells.get(column.number)) is str
        }
        return [
            Remark(text, address)
            for text, address in cells.items()
            if _MAY_BE_UNIT.search(text)
            and any(units.factor(unit, "kN") for unit, _ in units.mentioned(text))
        ]

    def flag(self, drafts: list[Draft]) -> list[Text]:
        """Warns in each row where a column may have been meant for use, and returns the note that lists them."""
        for at, column in enumerate(self._columns):
            name = self._vocabulary.resembled(column.text)
            is_known = self._vocabulary.header(column.text) is not None
            name = None if is_among(column.text, "κατασκευή; built") else name
            is_rival = not column.text or _is_another_force(column.text)
            if is_rival:
                name = "axial" if column.text else self._beside.get(column.number)
            warning = _NEARLY.format(header=quoted(column.carried_header), name=name)
            for draft in drafts:
                member, cell = draft.member, draft.member.extras[at]
                if cell is None:
                    continue
                text = capitals(cell) if isinstance(cell, str) and len(cell) < 30 else ""
                if name and (has_number(draft.row, column.number) if is_rival else name not in member.values):
                    member.warnings.append(warning)
                elif _ROUND.fullmatch(text) or (
                    text.startswith("TOIX") and is_among(column.text, "σχήμα; τύπος; είδος")
                ):
                    column.word = column.text
                    draft.fail(column, notations.WALL if text[0] == "T" else notations.CIRCLE, ("b", "h"))
                elif not is_known and (bars := notations.BARS.fullmatch(text)) and bars[1]:
                    member.warnings.append(in_cell(draft.row, column.number, column.text) + _MORE_BARS)
        return [_CARRIED.format(headers=listed([*map(quoted, self.headers)]))] if self.headers else []


def _is_ours(column: Column) -> bool:
    return any(is_a_quantity(said.text) for said in column.said.values() if " " in said.text)


def _is_another_force(header: str) -> bool:
    """Such as ΔN or N2 beside N, which a person would add or compare."""
    return bool(re.match(r"(?:ΔN|±N|N ?[0-9])(?![^\W_])", capitals(header))) and not header.startswith("n")
