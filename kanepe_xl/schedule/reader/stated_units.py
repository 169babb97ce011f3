"""Units that stand away from their column: in a heading over it, in the title, in a caption or a footnote."""

import re
from collections.abc import Iterator

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.text import folded
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.columns import DIAMETERS, Column, unit_text
from kanepe_xl.schedule.reader.headers import Vocabulary, gives, unit_within
from kanepe_xl.schedule.reader.labels import LOADS, label
from kanepe_xl.schedule.reader.layout import FEWEST_HEADERS, Layout
from kanepe_xl.schedule.reader.table import Covered, Remark, Row, Unusable, quoted

# What a building's columns have, in each field's own unit. A stated unit that would leave it is another column's.
_USUAL = {
    ("b", "h", "section", "section_h_first"): (100, 2400),
    ("d_1",): (15, 140),
    ("cover",): (8, 79),
    (*DIAMETERS, "bars", "corner_bars", "side_bars"): (4, 39),
    ("hoops", "hoop_spacing"): (45, 449),
    ("lap",): (150, 2500),
    ("height", "height_b", "ls", "ls_b", "wrapped_height"): (0.15, 14),
    ("fc", "fck"): (5, 60),
    ("fy", "fyk", "hoop_fyw"): (150, 800),
}
# The words, folded, that tie a unit to the columns of each kind.
_SUBJECTS = {
    "kN": r"φορτι|δυναμ|αξονικ|θλιψ|εντατικ|load|force|axial|\b[nνp](?:ed|sd)?\b",
    "kNm": r"ροπ|εντατικ|moment|\b[mμ]\b",
    "mm": r"διαστασ|διατομ|μηκη|γεωμετρ|dimension|section|length|size",
    "m": r"υψ[οη]|height",
    "MPa": r"αντοχ|τασ[εη]|υλικ|strength|stress|material",
    "rad": r"στροφ|θ|rotation|drift",
}
_ANY_SUBJECT = r"μοναδ|\bολα\b|\ball\b|τιμεσ|μεγεθη|\bunits?\b|values|^\W*(?:σε|in)?\W*$"
_OTHER_SUBJECT = re.compile(r"βαρ[οη]|weight|εδαφ|soil|τεμνουσ|shear")
_UNKNOWN_UNIT = re.compile(r"\b(?:σε|in) +([a-z][a-z./]{0,5})(?![\w/])")
_NO_UNITS = (
    "a",
    "an",
    "the",
    "all",
    "each",
    "this",
    "both",
    "use",
    "etabs",
    "sap",
    "robot",
    "scada",
    "fespa",
)
_MULTIPLIER = re.compile(r"(?<![0-9] )(?<!\w)[x×χ*] ?10(?:00?|\^?-?[0-9²³])?(?![0-9])|χιλιαδ|thousands")
_BARE_NUMBER = re.compile(r"(?:.*[/xX×χΧΦ*@]|.* ανά)? ?-?([0-9]+(?:[.,][0-9]+)?)[0-9.,]*")
_UNTIED = Text(
    "it is not clear whether the unit {unit} in {address} also holds for {column}. "
    "Give each column its own unit, as in {word} ({unit}) or {word} ({base}).",
    "δεν είναι σαφές αν η μονάδα {unit} στο {address} ισχύει και για το {column}. "
    "Γράψτε σε κάθε στήλη τη μονάδα της, π.χ. {word} ({unit}) ή {word} ({base}).",
)
_NOT_UNDERSTOOD = Text(
    "{text} in {address} may give the unit of {column}, but was not understood. "
    "Write the unit in the header, as one of: {accepted}.",
    "το {text} στο {address} ίσως δίνει τη μονάδα του {column}, αλλά δεν αναγνωρίστηκε. "
    "Γράψτε τη μονάδα στην επικεφαλίδα, ως μία από τις: {accepted}.",
)
_IN_SOME_FORMAT = Text(
    "a number format in it shows {unit}, and in this kind of file it cannot be seen whether {column} has that format. "
    "Save it as .xlsx, or write the unit in the header, as in {word} ({unit}) or {word} ({base}).",
    "μια μορφή αριθμών του δείχνει {unit}, και σε τέτοιο αρχείο δεν φαίνεται αν το {column} έχει αυτή τη μορφή. "
    "Αποθηκεύστε το ως .xlsx ή γράψτε τη μονάδα στην επικεφαλίδα, π.χ. {word} ({unit}) ή {word} ({base}).",
)
_TAKEN = Text(
    "{column} was read in {unit}, by {text} in {address}.",
    "Το {column} διαβάστηκε σε {unit}, σύμφωνα με το {text} στο {address}.",
)


def take_heading_units(layout: Layout, vocabulary: Vocabulary) -> set[str]:
    """The unit of a heading, such as "Διαστάσεις (cm)" over b and h. Returns the addresses of those used."""
    above = layout.title[-1] if layout.title else None
    if above is None or above.number != layout.head[0].number - 1:
        return set()
    used, unit, address = set(), "", ""
    for column in layout.columns:
        cell, said = above.cells.get(column.number), column.said.get(above.number)
        if cell is not None and said:
            text = cell.origin if isinstance(cell, Covered) else unit_text(above, column.number)
            is_title = not any(c.is_read for c in layout.columns if c.number <= said.origin)
            unit, address = "" if is_title else unit_within(text), said.address
            if column.name in LOADS and not is_title and not unit and not column.unit:
                again = vocabulary.header(text)
                if again and again.name == column.name and re.fullmatch(r"[^\W\d]{1,6}", again.unit):
                    column.set_unit(again.unit, address)
        factor = units.factor(unit, column.base)
        if factor is None:
            unit = unit if column.name == "id" or cell is not None else ""
            continue
        used.add(address)
        if column.name == "axial" and cell is not None:
            column.set_unit(unit, address)
        if column.unit or (column.name in DIAMETERS and _is_usual(column, 1, layout.body, vocabulary)):
            continue
        if cell is None and factor != 1 and column.name != "axial":
            raise _untied(column, unit, address)
        column.unit = unit
    return used


class StatedUnits:
    """``rows`` are the members'."""

    def __init__(self, layout: Layout, rows: list[Row], vocabulary: Vocabulary) -> None:
        self._rows, self._vocabulary = rows, vocabulary
        self._columns = [c for c in layout.columns if c.is_read and c.base and not c.canonical]
        self._open = [c for c in self._columns if not c.unit and any(True for _ in _bare_numbers(c, rows))]
        self.notes: list[Text] = []

    def take(self, remark: Remark, for_all_rows: bool = True) -> None:
        """A remark that is not ``for_all_rows`` may only agree with the headers."""
        mentions = units.mentioned(remark.text)
        subject = ""
        for unit, words in mentions:
            # In "Μονάδες: t, m" the second unit has the first one's subject.
            subject = folded(words) if re.search(r"[^\W\d]", words) or not subject else subject
            if not _OTHER_SUBJECT.search(subject):
                for column in self._columns:
                    self._take(column, unit, subject, remark, for_all_rows, [each for each, _ in mentions])
        text = folded(remark.text)
        if _has_unknown_unit(text):
            for column in self._open:
                if column.name in LOADS and re.search(_SUBJECTS[column.base], text) and not column.unit:
                    raise Unusable(
                        _NOT_UNDERSTOOD,
                        text=quoted(remark.text),
                        address=remark.address,
                        column=column.place,
                        accepted=units.accepted(column.base),
                    )

    def refuse_other_sheets_units(self, remarks: list[Remark]) -> None:
        """Tonnes named on another sheet may hold for a force that has no unit on its own."""
        # Our own name for a field comes with its unit.
        for column in (c for c in self._open if c.name == "axial" and not c.unit and c.word != c.name):
            for text, address in remarks:
                if unit := other_unit_of_forces(text):
                    raise _untied(column, unit, address)

    def refuse_formats_units(self, shown: list[str]) -> None:
        """A unit in a format whose cells are not known may be that of any column in which it would be usual."""
        for column in (c for c in self._open if not c.unit):
            for unit in shown:
                factor = units.factor(unit, column.base) or 1
                if factor != 1 and _is_usual(column, factor, self._rows, self._vocabulary):
                    raise Unusable(
                        _IN_SOME_FORMAT, unit=unit, column=column.place, word=column.word, base=column.base
                    )

    def _take(
        self, column: Column, unit: str, subject: str, remark: Remark, for_all_rows: bool, others: list[str]
    ) -> None:
        factor, is_open = units.factor(unit, column.base), any(column is each for each in self._open)
        if factor is None:
            # Where the forces are in tonnes, the moments are hardly in kNm.
            in_tonnes = column.base == "kNm" and units.factor(unit, "kN") not in (None, 1)
            if in_tonnes and is_open and not column.unit and not any(units.factor(o, "kNm") for o in others):
                raise _untied(column, "tm", remark.address)
            return
        is_named = bool(re.search(_SUBJECTS.get(column.base, "$^"), subject))
        is_tied = for_all_rows and (is_named or bool(re.search(_ANY_SUBJECT, subject)))
        if factor == column.factor:
            column.unit = column.unit or (unit if is_tied and column.name in LOADS else "")
        elif column.unit:
            if column.name == "axial" and is_named and sum(bool(units.factor(o, "kN")) for o in others) == 1:
                column.set_unit(unit, remark.address)
            elif is_open and column.name in LOADS:
                raise _untied(column, unit, remark.address)
        elif is_open:
            stated, default = (_is_usual(column, by, self._rows, self._vocabulary) for by in (factor, 1))
            if not stated and (default or not is_tied):
                return
            if not (is_tied or (for_all_rows and not default)) or (default and column.name == "lap"):
                raise _untied(column, unit, remark.address)
            column.unit = unit
            text = quoted(remark.text)
            self.notes.append(
                _TAKEN.format(column=column.place, unit=unit, text=text, address=remark.address)
            )


def other_unit_of_forces(text: str) -> str:
    """The unit that a text gives to forces, unless it is kN."""
    said = folded(text)
    if not re.search(rf"{_SUBJECTS['kN']}|μοναδ|\bunits\b", said) or _OTHER_SUBJECT.search(said):
        return ""
    return next((unit for unit, _ in units.mentioned(text) if units.factor(unit, "kN") not in (None, 1)), "")


def is_sentence(text: str, cells: int) -> bool:
    """Not a header, whose unit is its own table's. ``cells`` are the filled ones of its row."""
    return cells < FEWEST_HEADERS and (len(text.split()) > 2 or ":" in text)


def _has_unknown_unit(text: str) -> bool:
    words = [word for word in _UNKNOWN_UNIT.findall(text) if word not in _NO_UNITS and not label(word)]
    return not all(map(units.is_unit, words)) or bool(_MULTIPLIER.search(text))


def _untied(column: Column, unit: str, address: str) -> Unusable:
    return Unusable(
        _UNTIED, unit=unit, address=address, column=column.place, word=column.word, base=column.base
    )


def _bare_numbers(column: Column, rows: list[Row]) -> Iterator[float]:
    """The last number of each cell that has no unit of its own, roughly: only its size matters."""
    seen = set()
    for row in rows:
        if (text := row.text(column.number)) not in seen:
            seen.add(text)
            if match := _BARE_NUMBER.fullmatch(text[:60]):
                yield float(match[1].replace(",", "."))


def _is_usual(column: Column, factor: float, rows: list[Row], vocabulary: Vocabulary) -> bool:
    """Whether most of the column's numbers, times ``factor``, are such as buildings have."""
    name = column.name or ""
    about = vocabulary.form.fields.get(gives(name)[0])
    wide = (about.low, about.high) if about else (0, 0)
    low, high = next((span for names, span in _USUAL.items() if name in names), wide)
    numbers = [number for number in _bare_numbers(column, rows) if number]
    return 2 * sum(low <= number * factor <= high for number in numbers) > len(numbers)
