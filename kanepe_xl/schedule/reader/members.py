"""Turns the rows below a header into members, and says what was left out."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from operator import or_

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.model import Member, Schedule, Understood
from kanepe_xl.schedule.names import count_within, group_in
from kanepe_xl.schedule.reader import notations, units
from kanepe_xl.schedule.reader.aliases import STOREY_HEIGHTS
from kanepe_xl.schedule.reader.body import Body, Part
from kanepe_xl.schedule.reader.carried import Carried
from kanepe_xl.schedule.reader.cases import demand, in_both_directions, pairings
from kanepe_xl.schedule.reader.cells import DASHES, CellReader
from kanepe_xl.schedule.reader.columns import Column
from kanepe_xl.schedule.reader.drafts import Deriver, Draft, in_cell
from kanepe_xl.schedule.reader.filling import fill_settings, fill_statements
from kanepe_xl.schedule.reader.headers import gives, is_among
from kanepe_xl.schedule.reader.labels import LOADS, Label, is_storey, label, may_be_storey, storey_in
from kanepe_xl.schedule.reader.layout import Layout, has_number
from kanepe_xl.schedule.reader.numbers import EITHER_WAY, Numbers, mark_in_use
from kanepe_xl.schedule.reader.reading import Reading
from kanepe_xl.schedule.reader.stated_units import StatedUnits, take_heading_units
from kanepe_xl.schedule.reader.statements import statements_in, statements_of
from kanepe_xl.schedule.reader.table import (
    MOST_ROWS,
    Fault,
    Remark,
    Row,
    Table,
    Unreadable,
    Unusable,
    listed,
    quoted,
    shown,
    too_many_rows,
)

_LEAST_USUAL_FORCE = 20  # kN
_COUNT = re.compile(r"([1-9][0-9]{0,3})(?:[.,]0{1,2})?(?: ?(?:τεμ\w*|τμχ|pcs|x)\.?)?", re.IGNORECASE)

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
_NOT_A_COUNT = Text("is not a number of columns.", "δεν είναι πλήθος υποστυλωμάτων.")
_OTHER_COUNT = Text(
    "disagrees with the id {id}, which names {named} columns. Correct one of the two.",
    "δεν συμφωνεί με το όνομα {id}, που δηλώνει {named} υποστυλώματα. Διορθώστε το ένα από τα δύο.",
)
_ONE_OR_MANY = Text(
    "{ids}: each was counted as one column. For a group, write Κ7-Κ12 or Κ1,Κ2, or add a column headed count.",
    "{ids}: το καθένα μετρήθηκε ως ένα υποστύλωμα. Για ομάδα γράψτε Κ7-Κ12 ή Κ1,Κ2 ή προσθέστε στήλη Τεμάχια.",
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
_FALSE_NEWTONS = Text(
    "read as newtons, no force under {column} reaches {least} kN. "
    "If N is the symbol and not the unit, write the header as N (kN).",
    "σε Newton, καμία δύναμη κάτω από το {column} δεν φτάνει τα {least} kN. "
    "Αν το N είναι το σύμβολο και όχι η μονάδα, γράψτε την επικεφαλίδα ως N (kN).",
)
_SOME_TONNES = Text(
    "is in tonnes, but other cells of the column have no unit, nor has its header. Write the header as {word} (t) or "
    "{word} (kN).",
    "είναι σε τόνους, αλλά άλλα κελιά της στήλης δεν έχουν μονάδα, ούτε η επικεφαλίδα της. Γράψτε την ως {word} (t) ή "
    "{word} (kN).",
)
_STOREY_HEIGHT = Text(
    "{column} was taken as the clear height. If it includes the beam, give the clear height, which raises the shear.",
    "Το {column} λήφθηκε ως καθαρό ύψος. Αν περιλαμβάνει τη δοκό, δώστε το καθαρό ύψος, που αυξάνει την τέμνουσα.",
)
_CASES = Text(
    "Each of these was read as a whole load case, and the worst governs: {cases}.",
    "Καθένα από τα εξής διαβάστηκε ως πλήρης συνδυασμός, και κρίσιμος είναι ο δυσμενέστερος: {cases}.",
)


class Members:
    """``sheet`` is the name of the table's sheet, which may name a storey or a case, and ``among_others`` if so must."""

    def __init__(
        self, table: Table, layout: Layout, reading: Reading, sheet: str = "", among_others: bool = False
    ) -> None:
        self._table, self._layout, self._reading = table, layout, reading
        self._body = Body(layout, reading.vocabulary)
        self._rows, self._notes = self._body.rows, [*table.notes, *self._body.notes]
        self._tags = {c.name: c for c in layout.columns if c.name and not c.is_read}
        self._read = [column for column in layout.columns if column.is_read]
        self._carried = Carried(layout, self._rows, reading.vocabulary)
        self._take_units(sheet)
        self._whole = self._whole_table(sheet, among_others)
        texts = [
            {cell for row in self._rows if isinstance(cell := row.cells.get(column.number), str)}
            for column in self._read
        ]
        # Text that we wrote back is what could not be read, so it shows no convention.
        typed = (each for column, each in zip(self._read, texts, strict=True) if not column.canonical)
        self._numbers = Numbers(reading.mark or mark_in_use(set().union(*typed)))
        self._readers = {
            column.number: CellReader(column, self._numbers, reading.form, each)
            for column, each in zip(self._read, texts, strict=True)
        }
        self._loads = [
            column
            for column in self._read
            if column.name in LOADS and any(row.text(column.number) for row in layout.body)
        ]
        self._described = [column for column in self._read if column.name not in LOADS]
        self._pairings = pairings(self._loads)
        self._has_cases = bool(self._tags.keys() & {"case", "direction"}) or any(
            any(column.label) for column in self._loads
        )
        self._width = layout.head[0].length if table.delimiter else 0
        self._some_row_fits = any(row.length == self._width for row in self._rows)
        self._doubtful_ids: dict[str, None] = {}

    def _take_units(self, sheet: str) -> None:
        layout, (first, *later) = self._layout, self._body.parts or [Part()]
        used = take_heading_units(layout, self._reading.vocabulary)
        stated = StatedUnits(layout, self._rows, self._reading.vocabulary)
        around = (*layout.title, *first.captions, *self._body.footnotes)
        remarks = [remark for row in around for remark in row.remarks() if remark.address not in used]
        remarks += [*self._carried.header_remarks(), Remark(sheet, quoted(sheet))]
        # A comment on one member's cell speaks for that cell.
        own = {row.address(at) for row in self._rows for at in row.cells} if self._table.remarks else set()
        for remark in (*remarks, *self._table.remarks):
            stated.take(remark, for_all_rows=remark.address not in own)
        wordy = [row for row in self._rows if not any(has_number(row, c.number) for c in self._read)]
        captions = [row for part in later for row in part.captions]
        between = (remark for row in (*captions, *wordy) for remark in row.remarks())
        for remark in (*between, *self._carried.remarks()):
            stated.take(remark, for_all_rows=False)
        stated.refuse_other_sheets_units(self._table.elsewhere)
        stated.refuse_formats_units(self._table.format_units)
        self._notes += stated.notes

    def _whole_table(self, sheet: str, among_others: bool) -> Part:
        """The storey and the case of the rows under no caption."""
        titles = [remark.text for row in reversed(self._layout.title) for remark in row.remarks()]
        pairs = [" ".join(map(row.text, sorted(row.cells))) for row in self._layout.title]
        captioned = any(part.storey for part in self._body.parts)
        # "Κ1, ισόγειο" in the title of a whole building's table is no storey of all its rows.
        named = [storey_in(t) for t in (*titles, *pairs) if captioned or among_others or is_storey(t)]
        said = label(sheet) if among_others and not re.fullmatch(r"\w{1,2}", sheet) else None
        by_sheet = storey_in(sheet) and (sheet if among_others else storey_in(sheet))
        choices = (*named, by_sheet) if captioned else (by_sheet, *named)
        fallback = sheet if among_others and not said and may_be_storey(sheet) else self._reading.storey
        return Part(storey=next(filter(None, choices), fallback), label=said or Label())

    def schedule(self) -> Schedule:
        parts = [(part, self._drafts(part)) for part in self._body.parts]
        drafts = [draft for _, each in parts for draft in each]
        if len(drafts) > MOST_ROWS and len(self._pairings) > 1:
            raise too_many_rows()
        self._check_forces(drafts)
        self._fill(parts, drafts)
        deriver = Deriver(self._reading)
        for draft in drafts:
            deriver.complete(draft)
        self._notes += [*deriver.notes, *self._carried.flag(drafts), *self._remarks()]
        members = in_both_directions(drafts, self._reading)
        given = self._layout.given().union(*(member.values for member in members))
        return Schedule(
            members,
            [name for name in (*self._tags.keys() & {"id"}, *self._reading.form.fields) if name in given],
            self._carried.headers,
            notes=self._notes,
            understood=[
                self._understood(c, drafts)
                for c in self._layout.columns
                if any(c.number in r.cells for r in self._rows)
            ],
        )

    def _fill(self, parts: list[tuple[Part, list[Draft]]], drafts: list[Draft]) -> None:
        reading = self._reading

        def fill(rows: list[Row], drafts: list[Draft], *remarks: Remark) -> None:
            statements = [each for row in rows for each in statements_in(row, reading)]
            statements += [each for remark in remarks for each in statements_of(*remark, reading)]
            self._notes += fill_statements(drafts, statements, reading)

        self._notes += fill_settings(drafts, reading)
        for part, each in parts:
            fill(part.captions, each)
        # What stands over the first rows, and names no storey, is the title's.
        opening = parts[0][0].captions if len(parts) > 1 and not any(parts[0][0].label) else []
        opening = [row for row in opening if not any(storey_in(each.text) for each in row.remarks())]
        boxes = [remark for remark in self._table.remarks if remark.address[0] == "["]
        fill([*self._layout.title, *opening, *self._body.footnotes], drafts, *boxes)

    def _drafts(self, part: Part) -> list[Draft]:
        drafts, storey = [], part.storey or self._whole.storey
        for row in part.rows:
            # A storey is often typed only in its first row.
            storey = self._tag(row, "storey") or (storey if not self._is_ours() else "")
            drafts += self._cases(self._draft(row, storey), self._whole.label | part.label)
        return drafts

    def _is_ours(self) -> bool:
        return "storey" in self._tags and self._tags["storey"].canonical

    def _tag(self, row: Row, tag: str) -> str:
        return row.text(self._tags[tag].number) if tag in self._tags else ""

    def _draft(self, row: Row, storey: str) -> Draft:
        member = Member(row.number, self._tag(row, "id"), {}, self._carried.extras(row), storey=storey)
        draft = Draft(member, row)
        if not member.id:
            member.warnings.append(_NO_ID.format(row=row.number))
        elif isinstance(cell := row.cells[self._tags["id"].number], Fault):
            member.warnings.append(in_cell(row, self._tags["id"].number, "id") + cell.cause)
        if self._is_shifted(row):
            cause = _TOO_LONG.format(
                line=row.number, cells=row.length, headers=self._width, delimiter=self._table.delimiter
            )
            member.errors.append(cause)
            # The mark keeps these from being taken for numbers when the output is read back.
            member.values = {n: f"? {row.text(c.number)}" for c in self._read for n in gives(c.name or "")}
            return draft
        member.count = self._count(row, member.id)
        self._add(draft, self._described)
        return draft

    def _count(self, row: Row, name: str) -> int:
        ids, doubtful = group_in(name)
        named, typed = count_within(name) or len(ids), self._tag(row, "count")
        if not typed or typed in DASHES:
            if doubtful:
                self._doubtful_ids[quoted(name)] = None
            return 1 if doubtful else named
        column, count = self._tags["count"], _COUNT.fullmatch(typed)
        if count is None:
            raise Unusable(in_cell(row, column.number, column.word) + _NOT_A_COUNT)
        if named not in (1, int(count[1])) and not (doubtful and count[1] == "1"):
            cause = _OTHER_COUNT.format(id=quoted(name), named=named)
            raise Unusable(in_cell(row, column.number, column.word) + cause)
        return int(count[1])

    def _cases(self, draft: Draft, captioned: Label) -> list[Draft]:
        row, direction = draft.row, self._tag(draft.row, "direction")
        if self._is_shifted(row):
            return [draft]
        if len(self._pairings) == 1 and not (self._has_cases or any(captioned)):
            self._add(draft, self._loads)
            return [draft]
        direction = "" if direction in DASHES else direction
        said = captioned | Label(self._tag(row, "case"), (label(direction) or Label()).direction or direction)
        filled = {c.number for c in self._loads if c.number in row.cells and row.text(c.number) not in DASHES}
        chosen = self._pairings
        if len(chosen) > 1:
            chosen = list(
                {tuple(c.number for c in each if c.number in filled): each for each in chosen}.values()
            )
            numbers = [{c.number for c in each} & filled for each in chosen]
            # A case whose own cells are empty is none.
            chosen = [
                each for each, own in zip(chosen, numbers, strict=True) if not any(own < n for n in numbers)
            ]
        drafts = [draft, *(_copy(draft) for _ in chosen[1:])]
        for each, columns in zip(drafts, chosen, strict=True):
            whole = reduce(or_, (column.label for column in columns), said)
            each.member.case, each.direction = str(whole), whole.direction
            self._add(each, columns)
        return sorted(drafts, key=demand, reverse=True) if len(drafts) > 1 else drafts

    def _is_shifted(self, row: Row) -> bool:
        """An unquoted delimiter in a cell, such as a decimal comma, moves every later cell along."""
        if row.length <= self._width:
            return False
        return max(row.cells) > self._width or (self._table.delimiter == "," and self._some_row_fits)

    def _add(self, draft: Draft, columns: Sequence[Column]) -> None:
        member, cells, sources = draft.member, draft.row.cells, draft.sources
        for column in columns:
            if (cell := cells.get(column.number)) is None:
                continue
            try:
                read = self._readers[column.number].read(cell)
            except Unreadable as fault:
                draft.fail(column, fault.cause, gives(column.name or ""))
                continue
            # The one field where 1.250 is within range either way, and the smaller reading is the unsafe one.
            is_tiny = "axial" in read and abs(force := float(read["axial"])) < _LEAST_USUAL_FORCE
            if is_tiny and isinstance(cell, str) and EITHER_WAY.search(cell) and not self._reading.mark:
                member.warnings.append(draft.cite(column) + _TINY_FORCE.format(value=shown(force)))
            for name, value in read.items():
                other = member.values.setdefault(name, value)
                sources.setdefault(name, column)
                if other != value and not (member.errors and isinstance(other, str)):
                    field = notations.STANDS_FOR.get(name, name)
                    draft.fail(column, _DISAGREES.format(name=field, other=shown(other)), ())
                    del member.values[name]
                    member.values[field] = f"{shown(other)} ≠ {shown(value)}"

    def _check_forces(self, drafts: list[Draft]) -> None:
        for column in self._layout.named("axial"):
            own = [draft for draft in drafts if draft.sources.get("axial") is column]
            forces = [abs(force) for d in own if isinstance(force := d.member.values["axial"], float)]
            # In "Axial force (N)", the N may be the symbol of forces that are in kN.
            if column.factor == 0.001 and 0 < max(forces, default=0) < _LEAST_USUAL_FORCE:
                raise Unusable(_FALSE_NEWTONS, column=column.place, least=_LEAST_USUAL_FORCE)
            texts = {} if column.unit else {d.row.text(column.number): d for d in reversed(own)}
            typed = {_unit_of(text): draft for text, draft in texts.items()}
            for unit, draft in typed.items():
                if "" in typed and units.factor(unit, "kN") == units.factor("t", "kN"):
                    raise Unusable(draft.cite(column) + _SOME_TONNES.format(word=column.word))

    def _remarks(self) -> list[Text]:
        notes = [
            _STOREY_HEIGHT.format(column=column.place)
            for column in self._layout.named("height")
            if is_among(column.word, STOREY_HEIGHTS)
        ]
        if len(self._pairings) > 1:
            cases = [quoted(f"{column.word} {column.label}") for column in self._loads if any(column.label)]
            notes.append(_CASES.format(cases=listed(cases)))
        if self._doubtful_ids:
            notes.append(_ONE_OR_MANY.format(ids=listed(list(self._doubtful_ids), most=4)))
        if hidden := [str(row.number) for row in self._rows if row.hidden]:
            notes.append(_HIDDEN.format(rows=listed(hidden)))
        if self._numbers.grouped and not self._reading.mark:
            typed, value = self._numbers.grouped
            notes.append(_DECIDED.format(typed=quoted(typed), value=shown(value)))
        return notes

    def _understood(self, column: Column, drafts: list[Draft]) -> Understood:
        typed = next((text for row in self._rows if (text := row.text(column.number))), "")
        header = f"{column.text} {column.label}" if str(column.label) not in column.text else column.text
        names = gives(column.name) if column.name else ()
        unit = column.unit or ("" if column.name in ("hoops", "concrete", "steel") else column.base)
        draft = next((d for d in drafts if any(source is column for source in d.sources.values())), None)
        if draft is None:
            return Understood(column.address, header, names, unit, typed, "")
        values, fields = draft.member.values, self._reading.form.fields
        own = {
            notations.STANDS_FOR.get(key, key) for key, source in draft.sources.items() if source is column
        }
        names = tuple(name for name in dict.fromkeys((*names, *sorted(own))) if name in values) or names
        read = (values.get(name) for name in names)
        value = ", ".join(f"{each:.6g}" if type(each) is float else shown(each) for each in read)
        base = fields[names[-1]].unit if value else ""
        return Understood(
            column.address, header, names, unit, draft.row.text(column.number), f"{value} {base}".strip()
        )


def _copy(draft: Draft) -> Draft:
    member = draft.member
    twin = replace(
        member, values=dict(member.values), errors=list(member.errors), warnings=list(member.warnings)
    )
    return Draft(twin, draft.row, dict(draft.sources))


def _unit_of(typed: str) -> str:
    return re.sub(r"^[^\w]*[0-9][0-9.,' ]*", "", typed)
