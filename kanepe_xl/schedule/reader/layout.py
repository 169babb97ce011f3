"""Where a schedule's header is, and which of its columns are used."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.aliases import TAGS
from kanepe_xl.schedule.reader.columns import Column, column_under
from kanepe_xl.schedule.reader.headers import Vocabulary, gives, is_force_symbol, unit_within
from kanepe_xl.schedule.reader.labels import LOADS, is_storey, label, storey_in
from kanepe_xl.schedule.reader.notations import BARS
from kanepe_xl.schedule.reader.numbers import rough_number
from kanepe_xl.schedule.reader.table import HEAD_ROWS, Formatted, Row, Table, Unusable, joined, listed, quoted
from kanepe_xl.schedule.spelling import capitals
from kanepe_xl.sheets.wide_table import NO_KEY

# A row with fewer of our headers than this is not a header, and one with the second many surely is.
FEWEST_HEADERS, SURE_HEADERS = 3, 6
_MOST_CELLS_SCORED = 1000
# It starts as a number does, and has no word in it as "1ος όροφος" has.
_NUMERIC = re.compile(r"[-+−.,]?[0-9](?!.{0,40}[^\W\d]{4})")
_USUAL_UNIT, _ALIKE = 4, 50
_EMPTY = Text("it is empty.", "είναι κενό.")
_NO_HEADER = Text(
    "no row of headers was found. A schedule has the columns {wanted}.",
    "δεν βρέθηκε γραμμή επικεφαλίδων. Ένας πίνακας υποστυλωμάτων έχει τις στήλες {wanted}.",
)
_COPY = Text(
    "it is a copy of a summary that kanepe-xl wrote, without the defaults. Give the workbook itself, to the command "
    "that wrote it.",
    "είναι αντίγραφο σύνοψης του kanepe-xl, χωρίς τις κοινές τιμές. Δώστε το ίδιο το βιβλίο, στην εντολή που το έγραψε.",
)
_STOREYS_ACROSS = Text(
    "its storeys lie side by side ({storeys}), a layout that is not covered. Put them one below the other, with a "
    "column headed Storey, or each on a sheet of its own.",
    "οι όροφοί του είναι ο ένας δίπλα στον άλλον ({storeys}), διάταξη που δεν καλύπτεται. Βάλτε τους τον έναν κάτω "
    "από τον άλλον, με στήλη Όροφος, ή καθέναν σε δικό του φύλλο.",
)
_TRANSPOSED = Text(
    "its headers run down from {address}, with the members side by side, a layout that is not covered. Copy the "
    "table and paste it transposed, so that each member has a row.",
    "οι επικεφαλίδες του είναι κατακόρυφα, από το {address}, και τα υποστυλώματα το ένα δίπλα στο άλλο, διάταξη που "
    "δεν καλύπτεται. Επικολλήστε τον πίνακα με αντιμετάθεση, ώστε κάθε υποστύλωμα να έχει μία γραμμή.",
)
_SECOND_COLUMN = Text(
    "the column of {address}{under} lies under {header}, but was not understood. Give it a header of its own, or "
    'remove it. Several values of a load are read under such words as "Combination 1", "max" or "x".',
    "η στήλη του {address}{under} βρίσκεται κάτω από το {header}, αλλά δεν αναγνωρίστηκε. Δώστε της δική της "
    'επικεφαλίδα ή σβήστε την. Πολλές τιμές ενός μεγέθους διαβάζονται κάτω από λέξεις όπως "Συνδυασμός 1", "max" ή "x".',
)


@dataclass
class Layout:
    """``head`` holds the rows of headers and units, ``body`` those below them and ``title`` those above."""

    columns: list[Column]
    head: list[Row]
    body: list[Row]
    title: list[Row] = field(default_factory=list)

    def given(self) -> set[str]:
        return {name for column in self.columns if column.name for name in gives(column.name)}

    def named(self, name: str) -> list[Column]:
        return [column for column in self.columns if column.name == name]

    def texts(self, column: Column) -> list[str]:
        return [text for row in self.body if (text := row.text(column.number))]


def header_count(row: Row, vocabulary: Vocabulary) -> int:
    if len(row.cells) > _MOST_CELLS_SCORED:
        return 0
    texts = [cell for cell in row.cells.values() if isinstance(cell, str) and not _NUMERIC.match(cell)]
    found = (vocabulary.header(text) for text in texts if is_force_symbol(text) or not units.is_unit(text))
    count = len({each.name for each in found if each})
    # Names with their values beside them belong to a title block.
    return 0 if 3 * sum(has_number(row, number) for number in row.cells) > 2 * count else count


def header_score(rows: list[Row], vocabulary: Vocabulary) -> int:
    return max((header_count(row, vocabulary) for row in rows[:HEAD_ROWS]), default=0)


def has_number(row: Row, column: int) -> bool:
    cell = row.cells.get(column)
    if isinstance(cell, str):
        return (
            bool(_NUMERIC.match(cell)) and not units.says_no_unit(cell) and cell[:4] not in ("135°", "135º")
        )
    return isinstance(cell, float | Formatted)


def either(group: tuple[str, ...]) -> Text:
    return joined(group, Text(" or ", " ή "))


def find_layout(table: Table, vocabulary: Vocabulary) -> Layout:
    rows = table.rows
    if not rows:
        raise Unusable(_EMPTY)
    counts = [header_count(row, vocabulary) for row in rows[:HEAD_ROWS]]
    if max(counts) < FEWEST_HEADERS:
        _refuse_other_layouts(rows[:HEAD_ROWS], vocabulary)
        raise Unusable(_NO_HEADER, wanted=joined(map(either, (("id",), *vocabulary.form.required)), ", "))
    # Not simply the highest count: a second table further down must not hide the first.
    at = next(at for at, count in enumerate(counts) if count >= max(FEWEST_HEADERS, max(counts) / 2))
    while at + 1 < len(counts) and counts[at + 1] > counts[at]:
        at += 1
    main, start, end = rows[at], at, at + 1
    if list(main.cells.values()).count(NO_KEY) > counts[at]:
        raise Unusable(_COPY)
    while start > max(0, at - 2) and rows[start - 1].number == rows[start].number - 1:
        start -= 1
    while end < min(at + 3, len(rows)) and _continues_header(rows[end], main, vocabulary):
        end += 1
    _refuse_storeys_across([row for row in rows[start:end] if row.number >= main.number - 1])
    _refuse_storeys([storey_in(remark.text) for remark in main.remarks()])
    layout = Layout([], rows[at:end], rows[end:], rows[:at])
    for number in sorted({number for row in rows[at:] for number in row.cells}):
        left = layout.columns[-1] if layout.columns and layout.columns[-1].number == number - 1 else None
        layout.columns.append(column_under(number, layout.head, rows[start:at], left, vocabulary))
    _fold_columns_of_units(layout)
    _refuse_second_columns(layout, main.length if table.delimiter else 0)
    return layout


def _refuse_other_layouts(rows: list[Row], vocabulary: Vocabulary) -> None:
    _refuse_storeys_across(rows)
    first = min(min(row.cells) for row in rows)
    headed = [row for row in rows if vocabulary.header(row.text(first))]
    if len(headed) >= SURE_HEADERS:
        raise Unusable(_TRANSPOSED, address=headed[0].address(first))


def _refuse_storeys_across(rows: list[Row]) -> None:
    for row in rows:
        _refuse_storeys([remark.text for remark in row.remarks() if is_storey(remark.text)])


def _refuse_storeys(names: list[str]) -> None:
    storeys = list(dict.fromkeys(filter(None, names)))
    if len(storeys) > 1:
        raise Unusable(_STOREYS_ACROSS, storeys=listed([*map(quoted, storeys)]))


def _continues_header(row: Row, main: Row, vocabulary: Vocabulary) -> bool:
    """Whether a row holds units, labels or descriptions, and so is neither a member nor a caption."""
    named = {number: found.name for number in main.cells if (found := vocabulary.header(main.text(number)))}
    ours = [number for number, name in named.items() if name not in TAGS]
    ids = [row.text(number) for number, name in named.items() if name == "id"]
    labelled = [n for n in ours if named[n] in LOADS and label(row.text(n)) and label(row.text(n + 1))]
    if any(has_number(row, number) for number in ours if number not in labelled or main.text(number + 1)):
        return False
    texts = [cell for number in ours if isinstance(cell := row.cells.get(number), str)]
    for number in ours:
        text = row.text(number)
        unit = unit_within(text)
        # A remark such as "N σε t" may start under any header.
        is_remark = not text.endswith((")", "]")) and not units.is_unit(text)
        if unit and (not is_remark or units.factor(unit, vocabulary.base_unit(named[number]))):
            return True
    if any(re.search("[0-9]", text) for text in ids):
        return False
    telling = [text for text in texts if not units.says_no_unit(text)]
    if labelled or len(telling) > 1 or any(len(text) <= _USUAL_UNIT and text.isalpha() for text in telling):
        return True
    return any(row.text(n) and row.text(n + 1) and not main.text(n + 1) for n in ours) and not any(ids)


def _fold_columns_of_units(layout: Layout) -> None:
    """A column of nothing but units gives each cell on its left its unit."""
    for left, column in list(pairwise(layout.columns)):
        texts = layout.texts(column) if column.name is None and left.is_read else []
        if not texts or not all(units.factor(text, left.base) for text in texts):
            continue
        for row in layout.body:
            unit = row.text(column.number)
            if unit and has_number(row, left.number) and not isinstance(row.cells[left.number], Formatted):
                value, typed = row.cells[left.number], f"{row.text(left.number)} {unit}"
                row.cells[left.number] = Formatted(value, unit, typed) if isinstance(value, float) else typed
        layout.columns.remove(column)


def _refuse_second_columns(layout: Layout, width: int) -> None:
    """A person takes whatever stands under a header to be that field's. ``width`` is a text file's header's."""
    main = layout.head[0]
    owners = {c.named_by.address: c for c in layout.columns if c.named_by and c.is_read and _is_heading(c)}
    for left, column in pairwise(layout.columns):
        if column.name is not None or (width and column.number > width):
            continue
        own = [said.text for said in column.said.values() if said.origin == column.number]
        owner = next(
            (
                owners[said.address]
                for at, said in column.said.items()
                if said.address in owners and (said.sure or at >= main.number)
            ),
            None,
        )
        if not column.said and left.name in LOADS and left.number == column.number - 1:
            owner = left if _are_alike(left, column, layout.body) else None
        elif not column.said and left.name == "bars" and left.number == column.number - 1:
            owner = left if any(BARS.fullmatch(capitals(text)) for text in layout.texts(column)) else None
        if owner and owner.named_by and layout.texts(column):
            raise Unusable(
                _SECOND_COLUMN,
                address=layout.head[-1].address(column.number),
                under=f" ({quoted(own[-1])})" if own else "",
                header=quoted(owner.named_by.text),
            )


def _are_alike(one: Column, other: Column, rows: list[Row]) -> bool:
    """Whether some row has numbers of much the same size in both."""
    for row in rows:
        if has_number(row, one.number) and has_number(row, other.number):
            first, second = (rough_number(row.text(column.number)) for column in (one, other))
            if first <= _ALIKE * second and second <= _ALIKE * first:
                return True
    return False


def _is_heading(column: Column) -> bool:
    """Whether the column has no name but that of a text which may reach over others too."""
    return column.named_by is not None and (
        column.named_by.text == column.text or column.name in ("corner_bars", "side_bars")
    )
