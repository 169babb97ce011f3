"""The rows below a header: which are members, and what the captions, dittos and gaps between them mean."""

import re
from dataclasses import dataclass, field, replace

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.text import folded
from kanepe_xl.schedule.names import id_key
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.cells import DASHES
from kanepe_xl.schedule.reader.headers import Vocabulary
from kanepe_xl.schedule.reader.labels import LOADS, Label, is_ordinal, is_storey, label, storey_in
from kanepe_xl.schedule.reader.layout import FEWEST_HEADERS, Layout, has_number, header_count
from kanepe_xl.schedule.reader.table import MOST_ROWS, Fault, Row, Unusable, listed, quoted, too_many_rows
from kanepe_xl.schedule.spelling import capitals, skeleton, words

TOTALS = {skeleton(word) for word in ("total", "totals", "subtotal", "sum", "σύνολο", "σύνολα", "άθροισμα")}
# Short, with a digit, and without a word as "Όροφος 2" has.
_LIKE_AN_ID = re.compile(r"(?=.*[0-9])(?!.*[^\W\d]{4})[^#]{1,12}")
DITTO = re.compile(
    r"""[-–— ]*(?:[»«"“”„〃″]{1,2}|''|’’|΄΄|>>|//|,,)[-–— ]*|ομο[ιί]ως|ομ\.|[οό]μοι[οα]|(?:το )?[ιί]δι[οα]|ως [αά]νω|ditto|idem""",
    re.IGNORECASE,
)
_FOOTNOTE = re.compile(
    r"\W*(?:σημειωσ|σημ\.|παρατηρ|υπομνημα|μοναδ|notes?\b|remarks?\b|units?\b)|\*+$|.*:$",
    re.IGNORECASE,
)
_NOTHING_ABOVE = Text(
    "repeats the cell above, but no member stands above it.",
    "επαναλαμβάνει το από πάνω κελί, αλλά δεν υπάρχει υποστύλωμα από πάνω.",
)
_SKIPPED = Text(
    "Rows left out as captions or totals: {rows}.", "Γραμμές που παραλείφθηκαν ως τίτλοι ή σύνολα: {rows}."
)
_OTHER_HEADER = Text(
    "row {row} has other headers or units than row {head}. "
    "Give all the rows one header, or put each table in a file or a sheet of its own.",
    "η γραμμή {row} έχει άλλες επικεφαλίδες ή μονάδες από τη γραμμή {head}. "
    "Δώστε σε όλες τις γραμμές μία επικεφαλίδα ή βάλτε κάθε πίνακα σε δικό του αρχείο ή φύλλο.",
)


@dataclass
class Part:
    """The members' rows under some captions, which may name their storey or their load case."""

    captions: list[Row] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    storey: str = ""
    label: Label = field(default_factory=Label)


class Body:
    """``parts`` all have rows, and ``footnotes`` follow the last."""

    def __init__(self, layout: Layout, vocabulary: Vocabulary) -> None:
        self._layout, self._vocabulary = layout, vocabulary
        self._id, self._storey = (next((c.number for c in layout.named(tag)), 0) for tag in ("id", "storey"))
        self._read = [column.number for column in layout.columns if column.is_read]
        self.parts, self.notes = [Part()], list[Text]()
        self._sort_rows()
        self.footnotes = [] if self.parts[-1].rows else self.parts.pop().captions
        self.rows = [row for part in self.parts for row in part.rows]
        if len(self.rows) > MOST_ROWS:
            raise too_many_rows()
        if not any(column.canonical for column in layout.columns):
            self._fill_dittos()
            self._fill_load_cases()
            self._name_parts()

    def _sort_rows(self) -> None:
        skipped = []
        for row in self._layout.body:
            numeric = any(has_number(row, number) for number in self._read)
            if not numeric and self._repeats_header(row):
                continue
            is_total = self._is_total(row)
            if is_total or self._is_caption(row, numeric):
                skipped.append(f"{row.number} {quoted(row.text(min(row.cells)))}")
                if not is_total:
                    self._add_caption(row)
            else:
                self.parts[-1].rows.append(row)
        if skipped:
            self.notes.append(_SKIPPED.format(rows=listed(skipped)))

    def _add_caption(self, row: Row) -> None:
        if self.parts[-1].rows:
            self.parts.append(replace(self.parts[-1], captions=[], rows=[]))
        part = self.parts[-1]
        part.captions.append(row)
        for number in row.cells:
            text = row.text(number)
            is_alone = len(row.remarks()) <= 1 and (number == self._storey or is_ordinal(text))
            if storey := text if is_alone else storey_in(text):
                part.storey = storey
            elif len(text) > 2 and (said := label(text)):
                part.label = Label(said.case or part.label.case, said.direction or part.label.direction)

    def _repeats_header(self, row: Row) -> bool:
        """Headers or units that differ from the first would change the meaning of every row below."""
        head, count = self._layout.head, header_count(row, self._vocabulary)
        texts = [capitals(row.text(number)) for number in self._read]
        same = any(texts == [capitals(each.text(number)) for number in self._read] for each in head)
        if same and any(texts) and count <= max(header_count(each, self._vocabulary) for each in head):
            return True
        if count >= FEWEST_HEADERS or sum(map(units.is_unit, texts)) > 1:
            raise Unusable(_OTHER_HEADER, row=row.number, head=head[0].number)
        return False

    def _is_total(self, row: Row) -> bool:
        text = row.cells.get(self._id) or row.cells[min(row.cells)]
        if not isinstance(text, str) or len(text) < 3 or text[-1].isdigit():
            return False
        return any(skeleton(word) in TOTALS for word in words(text)[:2])

    def _is_caption(self, row: Row, numeric: bool) -> bool:
        """A row with an id such as Κ5 and nothing else is a member whose data are missing."""
        name = row.text(self._id)
        if numeric and name and not name.endswith(":"):
            return False
        filled = [text for number in self._read if (text := row.text(number)) and text not in DASHES]
        if len(filled) < FEWEST_HEADERS and (
            _FOOTNOTE.match(folded(name)) or is_storey(name or "".join(filled))
        ):
            return True
        if numeric:
            return False
        if not filled:
            return is_ordinal(name) or not _LIKE_AN_ID.fullmatch(name)
        return (len(filled) == 1 and not name) or bool(re.search(r"[^\W\d]{4}.*[:=]", name))

    def _name_parts(self) -> None:
        """Where the ids start again under each caption, as under "Κτίριο Β", the captions tell the columns apart."""
        if self._storey or len(self.parts) < 2 or any(part.storey or any(part.label) for part in self.parts):
            return
        ids = [{id_key(row.text(self._id)) for row in part.rows} for part in self.parts]
        if sum(map(len, ids)) > len(set().union(*ids)):
            for part in self.parts:
                part.storey = next((remark.text for row in part.captions for remark in row.remarks()), "")

    def _fill_dittos(self) -> None:
        texts = {cell for row in self.rows for cell in row.cells.values() if type(cell) is str}
        above, dittos = None, set(filter(DITTO.fullmatch, texts))
        for row in self.rows if dittos else ():
            for number, cell in list(row.cells.items()):
                if type(cell) is str and cell in dittos:
                    if above is None:
                        row.cells[number] = Fault(cell, _NOTHING_ABOVE)
                    elif number in above.cells:
                        row.cells[number] = above.cells[number]
                    elif len(row.cells) > 1:
                        del row.cells[number]
            above = row

    def _fill_load_cases(self) -> None:
        """A row of nothing but loads, with no id or that of the row above, is another case of that column."""
        loads = {column.number for column in self._layout.columns if column.name in LOADS}
        tags = {column.number for column in self._layout.columns if column.name in ("case", "direction")}
        described = set(self._read) - loads
        pairs = []
        for part in self.parts:
            first = None
            for row in part.rows:
                name = row.text(self._id)
                only_loads = described.isdisjoint(row.cells) and not loads.isdisjoint(row.cells)
                if first and only_loads and id_key(name) in ("", id_key(first.text(self._id))):
                    pairs.append((first, row))
                elif first and not name and tags & row.cells.keys() and self._id in first.cells:
                    row.cells[self._id] = first.cells[self._id]
                else:
                    first = row
        # A load that no further case gives was given once for all of them.
        own = (loads | tags) & {number for _, row in pairs for number in row.cells}
        for first, row in pairs:
            row.cells = {n: cell for n, cell in first.cells.items() if n not in own} | row.cells
