"""Turns the rows below a header into members, and says what was left out."""

import re
from collections import defaultdict

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.fields import fields
from kanepe_xl.schedule.model import Member, Schedule
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.cells import ALL_BARS, DASHES, CellReader, bars_along_sides
from kanepe_xl.schedule.reader.headers import gives, header, resembled
from kanepe_xl.schedule.reader.layout import (
    FEWEST_HEADERS,
    Column,
    Layout,
    carried_header,
    has_number,
    header_count,
    require_columns,
)
from kanepe_xl.schedule.reader.numbers import EITHER_WAY, Numbers, mark_in_use
from kanepe_xl.schedule.reader.table import (
    MOST_CARRIED_COLUMNS,
    MOST_ROWS,
    Cell,
    Covered,
    Fault,
    Row,
    Table,
    Unreadable,
    Unusable,
    listed,
    quoted,
    shown,
    too_many_rows,
)
from kanepe_xl.schedule.spelling import capitals, skeleton, words

_TOTALS = {skeleton(word) for word in ("total", "totals", "subtotal", "sum", "σύνολο", "σύνολα", "άθροισμα")}
# Short, with a digit, and without a word as "Όροφος 2" has.
_LIKE_AN_ID = re.compile(r"(?=.*[0-9])(?!.*[^\W\d]{4})[^#]{1,12}")
_LEAST_USUAL_FORCE = 20  # kN

_IN_CELL = Text("Cell {address} ({header}): {typed} ", "Κελί {address} ({header}): {typed} ")
_DISAGREES = Text(
    "disagrees with another cell of the row, which gives {name} = {other}.",
    "δεν συμφωνεί με άλλο κελί της γραμμής, που δίνει {name} = {other}.",
)
_TOO_LONG = Text(
    "Line {line} has {cells} cells but the header has {headers}, so its values may be in the wrong columns. "
    'Put quotation marks around any cell that contains "{delimiter}".',
    "Η γραμμή {line} έχει {cells} κελιά ενώ η επικεφαλίδα {headers}, άρα οι τιμές της ίσως είναι σε λάθος στήλες. "
    'Βάλτε σε εισαγωγικά κάθε κελί που περιέχει "{delimiter}".',
)
_NO_ID = Text("Row {row} has no id.", "Η γραμμή {row} δεν έχει όνομα υποστυλώματος.")
_SAME_ID = Text(
    "The id {id} is used more than once, in rows {rows}.",
    "Το όνομα {id} επαναλαμβάνεται, στις γραμμές {rows}.",
)
_NEARLY = Text(
    "The column {header} was not used. If it is {name}, put its values under that header.",
    "Η στήλη {header} δεν χρησιμοποιήθηκε. Αν είναι το {name}, βάλτε τις τιμές της κάτω από αυτή την επικεφαλίδα.",
)
_CARRIED = Text(
    "Carried over, but not used in the design: {headers}.",
    "Μεταφέρθηκαν, αλλά δεν χρησιμοποιούνται στον υπολογισμό: {headers}.",
)
_SKIPPED = Text(
    "Rows left out as captions or totals: {rows}.", "Γραμμές που παραλείφθηκαν ως τίτλοι ή σύνολα: {rows}."
)
_IN_TITLE = Text(
    "{typed} in {address}, above the header, was not used. To set {name}, give it a column.",
    "Το {typed} στο {address}, πάνω από την επικεφαλίδα, δεν χρησιμοποιήθηκε. Για να ορίσετε το {name}, δώστε του στήλη.",
)
_HIDDEN = Text("Hidden rows were read too: {rows}.", "Διαβάστηκαν και οι κρυφές γραμμές: {rows}.")
_DECIDED = Text(
    "{typed} was read as {value}, and others like it in the same way, by the file's other numbers.",
    "Το {typed} διαβάστηκε ως {value}, όπως και τα όμοιά του, με βάση τους άλλους αριθμούς του αρχείου.",
)
_TINY_FORCE = Text(
    "was read as {value} kN, by the file's other numbers. If it means thousands, retype it.",
    "διαβάστηκε ως {value} kN, με βάση τους άλλους αριθμούς του αρχείου. Αν εννοεί χιλιάδες, γράψτε το αλλιώς.",
)
_SPREAD = Text(
    "Where only the total of the bars is given, they were spread equally over the four sides.",
    "Όπου δίνεται μόνο το σύνολο των ράβδων, αυτές μοιράστηκαν εξίσου στις τέσσερις πλευρές.",
)


class Members:
    """``mark`` is the decimal mark, if the user named it."""

    def __init__(self, table: Table, layout: Layout, mark: str | None) -> None:
        self._table, self._layout, self._notes = table, layout, list(table.notes)
        self._id = next((column.number for column in layout.columns if column.name == "id"), 0)
        self._read = [column for column in layout.columns if column.name not in (None, "id")]
        self._rows = self._member_rows()
        filled = {number for row in self._rows for number in row.cells if row.text(number)}
        self._carried = [c for c in layout.columns if c.name is None and (c.text or c.number in filled)]
        texts = [
            {cell for row in self._rows if isinstance(cell := row.cells.get(column.number), str)}
            for column in self._read
        ]
        # Text that `design` wrote back is what it could not read, so it shows no convention.
        typed = (each for column, each in zip(self._read, texts, strict=True) if not column.canonical)
        self._mark_was_named = mark is not None
        self._numbers = Numbers(mark or mark_in_use(set().union(*typed)))
        self._readers = [
            CellReader(c, self._numbers, each) for c, each in zip(self._read, texts, strict=True)
        ]
        self._width = layout.head[0].length if table.delimiter else 0
        self._some_row_fits = any(row.length == self._width for row in self._rows)

    def schedule(self) -> Schedule:
        if len(self._carried) > MOST_CARRIED_COLUMNS:
            raise Unusable(
                f"it has more than {MOST_CARRIED_COLUMNS} columns to carry over, which is the limit."
            )
        members = [self._member(row) for row in self._rows]
        given = self._layout.given().union(*(member.values for member in members))
        require_columns(self._layout, given)
        if not members:
            raise Unusable(f"there are no columns below the header in row {self._layout.head[0].number}.")
        self._refuse_false_newtons(members)
        _flag_repeated_ids(members)
        self._flag_unused_columns(members)
        self._note_unused_title(given)
        if hidden := [str(row.number) for row in self._rows if row.hidden]:
            self._notes.append(_HIDDEN.format(rows=listed(hidden)))
        if self._numbers.grouped and not self._mark_was_named:
            typed, value = self._numbers.grouped
            self._notes.append(_DECIDED.format(typed=quoted(typed), value=shown(value)))
        headers = [carried_header(column) for column in self._carried]
        return Schedule(members, [name for name in fields() if name in given], headers, notes=self._notes)

    def _member_rows(self) -> list[Row]:
        rows, skipped = [], []
        for row in self._layout.body:
            numeric = any(has_number(row, column.number) for column in self._read)
            if not numeric and self._repeats_header(row):
                continue
            if self._is_total(row) or (not numeric and self._is_caption(row)):
                skipped.append(f"{row.number} {quoted(row.text(min(row.cells)))}")
            else:
                rows.append(row)
        if len(rows) > MOST_ROWS:
            raise too_many_rows()
        if skipped:
            self._notes.append(_SKIPPED.format(rows=listed(skipped)))
        return rows

    def _repeats_header(self, row: Row) -> bool:
        """Headers or units that differ from the first would change the meaning of every row below."""
        numbers = [column.number for column in self._read]
        texts = [capitals(row.text(number)) for number in numbers]
        same = any(texts == [capitals(head.text(number)) for number in numbers] for head in self._layout.head)
        if same and any(texts) and header_count(row) <= max(map(header_count, self._layout.head)):
            return True
        if header_count(row) >= FEWEST_HEADERS or sum(map(units.is_unit, texts)) > 1:
            raise Unusable(
                f"row {row.number} has other headers or units than row {self._layout.head[0].number}. "
                "Give all the rows one header, or put each table in a file or a sheet of its own."
            )
        return False

    def _is_total(self, row: Row) -> bool:
        label = row.cells.get(self._id) or row.cells[min(row.cells)]
        if not isinstance(label, str) or len(label) < 3 or label[-1].isdigit():
            return False
        return any(skeleton(word) in _TOTALS for word in words(label)[:2])

    def _is_caption(self, row: Row) -> bool:
        """A row with an id such as Κ5 and nothing else is a member whose data are missing."""
        filled = [c for c in self._read if row.text(c.number) and row.text(c.number) not in DASHES]
        if not filled:
            return not _LIKE_AN_ID.fullmatch(row.text(self._id))
        return len(filled) == 1 and not row.text(self._id)

    def _member(self, row: Row) -> Member:
        member = Member(
            row.number, row.text(self._id), {}, [_extra(row.cells.get(c.number)) for c in self._carried]
        )
        if not member.id:
            member.warnings.append(_NO_ID.format(row=row.number))
        elif isinstance(cell := row.cells[self._id], Fault):
            member.warnings.append(_in_cell(row, self._id, "id") + cell.cause)
        if self._is_shifted(row):
            cause = _TOO_LONG.format(
                line=row.number, cells=row.length, headers=self._width, delimiter=self._table.delimiter
            )
            member.errors.append(cause)
            # The mark keeps these from being taken for numbers when the output is read back.
            member.values = {n: f"? {row.text(c.number)}" for c in self._read for n in gives(c.name or "")}
            return member
        for reader in self._readers:
            if reader.column.number in row.cells:
                self._add(member, row, reader)
        if ALL_BARS in member.values:
            self._share_bars(member, row)
        return member

    def _is_shifted(self, row: Row) -> bool:
        """An unquoted delimiter in a cell, such as a decimal comma, moves every later cell along."""
        if row.length <= self._width:
            return False
        return max(row.cells) > self._width or (self._table.delimiter == "," and self._some_row_fits)

    def _add(self, member: Member, row: Row, reader: CellReader) -> None:
        try:
            read = reader.read(row.cells[reader.column.number])
        except Unreadable as fault:
            _fail(member, row, reader.column, fault.cause, gives(reader.name))
            return
        if reader.name == "axial" and abs(force := float(read.get("axial", 0))) < _LEAST_USUAL_FORCE:
            self._flag_tiny_force(member, row, reader.column, force)
        for name, value in read.items():
            other = member.values.setdefault(name, value)
            if other != value and not (member.errors and isinstance(other, str)):
                _fail(member, row, reader.column, _DISAGREES.format(name=name, other=shown(other)), ())
                member.values[name] = f"{shown(other)} ≠ {shown(value)}"

    def _flag_tiny_force(self, member: Member, row: Row, column: Column, force: float) -> None:
        """The one field where 1.250 is within range either way, and the smaller reading is the unsafe one."""
        cell = row.cells[column.number]
        if isinstance(cell, str) and EITHER_WAY.search(cell) and not self._mark_was_named:
            member.warnings.append(
                _in_cell(row, column.number, column.word) + _TINY_FORCE.format(value=shown(force))
            )

    def _refuse_false_newtons(self, members: list[Member]) -> None:
        """In "Axial force (N)", the N may be the symbol of forces that are in kN."""
        forces = (member.values.get("axial") for member in members)
        largest = max((abs(force) for force in forces if isinstance(force, float)), default=0)
        for column in self._read:
            if column.name == "axial" and column.factor < 1 and 0 < largest < _LEAST_USUAL_FORCE:
                raise Unusable(
                    f"read as newtons, no force under {column} reaches {_LEAST_USUAL_FORCE} kN. "
                    "If N is the symbol and not the unit, write the header as N (kN)."
                )

    def _share_bars(self, member: Member, row: Row) -> None:
        total = float(member.values.pop(ALL_BARS))
        try:
            along = bars_along_sides(total, member.values)
        except Unreadable as fault:
            column = next(column for column in self._read if column.name == ALL_BARS)
            _fail(member, row, column, fault.cause, ("bars_b", "bars_h"))
            return
        member.values |= along
        if len(along) == 2 and total > 4 and _SPREAD not in self._notes:
            self._notes.append(_SPREAD)

    def _flag_unused_columns(self, members: list[Member]) -> None:
        if self._carried:
            self._notes.append(
                _CARRIED.format(headers=listed([quoted(carried_header(c)) for c in self._carried]))
            )
        for at, column in enumerate(self._carried):
            if name := resembled(column.text):
                warning = _NEARLY.format(header=quoted(column.text), name=name)
                for member in members:
                    if member.extras[at] is not None and name not in member.values:
                        member.warnings.append(warning)

    def _note_unused_title(self, given: set[str]) -> None:
        """A title block may state a value for the whole building, such as "γRd = 1.5"."""
        for row in self._layout.title:
            for number in row.cells:
                found = header(re.split("[:=]", row.text(number))[0])
                if found and found.name in fields() and found.name not in given:
                    typed, address = quoted(row.text(number)), row.address(number)
                    self._notes.append(_IN_TITLE.format(typed=typed, address=address, name=found.name))


def _in_cell(row: Row, number: int, word: str) -> Text:
    text = quoted(row.text(number))
    typed = Text(text, f"το {text}") if row.text(number) else Text("it", "το κελί")
    return _IN_CELL.format(address=row.address(number), header=" ".join(word.split()), typed=typed)


def _fail(member: Member, row: Row, column: Column, cause: Text, names: tuple[str, ...]) -> None:
    member.errors.append(_in_cell(row, column.number, column.word) + cause)
    typed = row.text(column.number)
    # Text that is sound in a field's own column, such as a bare 16 under "concrete", must stay unread there.
    doubtful = not typed or (names != (column.name,) and not re.search(r"[^\d\s.,]", typed))
    member.values |= dict.fromkeys(names, f"? {typed}".rstrip() if doubtful else typed)


def _extra(cell: Cell | None) -> str | float | None:
    if cell is None or isinstance(cell, Covered):
        return None
    return cell if isinstance(cell, float) else shown(cell)


def _flag_repeated_ids(members: list[Member]) -> None:
    """Κ1 in Greek and K1 in Latin letters are the same id to whoever reads the page."""
    alike = defaultdict(list)
    for member in members:
        alike[capitals(member.id)].append(member)
    for key, group in alike.items():
        if key and len(group) > 1:
            rows = listed([str(member.number) for member in group], most=6)
            for member in group:
                member.warnings.append(_SAME_ID.format(id=quoted(member.id), rows=rows))
