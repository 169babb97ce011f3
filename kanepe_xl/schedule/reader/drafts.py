"""A member while it is being read, and the values that follow from others once its whole row is known."""

import re
from dataclasses import dataclass, field

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.model import Member
from kanepe_xl.schedule.reader import notations
from kanepe_xl.schedule.reader.columns import Column
from kanepe_xl.schedule.reader.notations import ALL_BARS, COVER, GRADE_OF, SIDE_BARS, YEAR
from kanepe_xl.schedule.reader.reading import Once, Reading
from kanepe_xl.schedule.reader.table import Row, Unreadable, quoted, shown

_USUAL_HOOP, _USUAL_D_1 = 8.0, 40.0  # mm
# Two layouts of bars are as likely if their widest gaps are this near.
_AS_LIKELY = 1.1
# Typed without a unit, lengths up to these many mm are more likely in cm.
_D_1_IN_CM, _SPACING_IN_CM, _LAP_IN_CM, _SMALLEST_COLUMN = 10, 35, 150, 200
_LAST_OLD_YEAR = 1985

_IN_CELL = Text("Cell {address} ({header}): {typed} ", "Κελί {address} ({header}): {typed} ")
_UNEVEN = Text(
    "does not tell how many bars lie along each side. Give bars_b and bars_h.",
    "δεν δείχνει πόσες ράβδοι βρίσκονται σε κάθε πλευρά. Δώστε τα bars_b και bars_h.",
)
_OTHER_TOTAL = Text(
    "disagrees with bars_b and bars_h, which make {total:g} bars.",
    "δεν συμφωνεί με τα bars_b και bars_h, που δίνουν {total:g} ράβδους.",
)
_NO_COVER = Text(
    "leaves the bars no cover, if it is in mm. If it is in cm, head the column {word} (cm).",
    "αφήνει τις ράβδους χωρίς επικάλυψη, αν είναι σε mm. Αν είναι σε cm, ονομάστε τη στήλη {word} (cm).",
)
_LIKE_CM = Text(
    "is very small for mm. If it is in cm, head the column {word} (cm); if not, {word} (mm).",
    "είναι πολύ μικρό για mm. Αν είναι σε cm, ονομάστε τη στήλη {word} (cm)· αλλιώς {word} (mm).",
)
_NOT_A_YEAR = Text("is not a year such as 1972.", "δεν είναι έτος, όπως το 1972.")
_OLDER = Text(
    "is before 1985, yet pre_1985 is no, which was kept.",
    "είναι πριν από το 1985, αλλά το pre_1985 είναι ΟΧΙ και έτσι έμεινε.",
)
_SPREAD = Text(
    "Where only the total of the bars is given, they were spread equally over the four sides.",
    "Όπου δίνεται μόνο το σύνολο των ράβδων, αυτές μοιράστηκαν εξίσου στις τέσσερις πλευρές.",
)
_LAID_OUT = Text(
    "{total:g} bars in {b:g} × {h:g} mm were placed for the evenest gaps, so the long sides come first: {along_b:g} along "
    "b and {along_h:g} along h, with the corners. If the drawing differs, give bars_b and bars_h.",
    "Οι {total:g} ράβδοι σε {b:g} × {h:g} mm τοποθετήθηκαν με τα πιο ομοιόμορφα κενά, πρώτα στις μεγάλες πλευρές: "
    "{along_b:g} στην b και {along_h:g} στην h, με τις γωνιακές. Αν το σχέδιο διαφέρει, δώστε τα bars_b και bars_h.",
)
_FROM_COVER = Text(
    "d_1 was taken as cover + hoop + db/2.", "Το d_1 λήφθηκε ως επικάλυψη + συνδετήρας + db/2."
)
_HOOP_ASSUMED = Text(
    " Where the hoops are not given, they were taken as Φ{db:g} for this.",
    " Όπου δεν δίνονται συνδετήρες, θεωρήθηκαν γι' αυτό Φ{db:g}.",
).format(db=_USUAL_HOOP)
_FROM_YEAR = Text(
    "pre_1985 follows from the year: yes up to 1985, and no after it. The year given is {year:g}.",
    "Το pre_1985 προκύπτει από το έτος: ΝΑΙ έως το 1985, ΟΧΙ μετά. Το έτος που δόθηκε είναι {year:g}.",
)
_FROM_GRADE = Text(
    "{name} = {truth} follows from the steel {grade}. If it is not so, give {name} a column.",
    "Το {name} = {truth} προκύπτει από τον χάλυβα {grade}. Αν δεν ισχύει, δώστε στο {name} δική του στήλη.",
)
_OLD_BUT_MODERN = Text(
    "The grades are those of the old codes, but pre_1985 is not given. If the design is older, add --set pre_1985=yes.",
    "Οι ποιότητες είναι των παλαιών κανονισμών, αλλά δεν δίνεται το pre_1985. Για μελέτη πριν από το 1985 δώστε "
    "--set pre_1985=yes.",
)
_PRICED = Text(
    "{grade} was given the mean strength {strength:g} MPa.",
    "Για το {grade} λήφθηκε μέση αντοχή {strength:g} MPa.",
)
_HOOPS_UNPRICED = Text(
    "The hoops' steel {grade} was not used. Give its mean strength, as --set {grade}=MPa.",
    "Ο χάλυβας {grade} των συνδετήρων δεν χρησιμοποιήθηκε. Δώστε τη μέση αντοχή του, ως --set {grade}=MPa.",
)
_TWO_LEGS = Text(
    "Hoops whose legs are not given were taken to have 2.",
    "Όπου δεν δίνονται τα σκέλη των συνδετήρων, λήφθηκαν 2.",
)
_NOTES = {
    notations.WIDER_SPACING: Text(
        "Of two spacings of hoops, as in Φ8/10-20, the wider was taken.",
        "Από δύο αποστάσεις συνδετήρων, όπως στο Φ8/10-20, λήφθηκε η μεγαλύτερη.",
    ),
    notations.SPACING_IN_CM: Text(
        "Hoops without a unit were read as drawings write them: Φ6/25 and Φ6/0.25 are at 250 mm.",
        "Οι συνδετήρες χωρίς μονάδα διαβάστηκαν όπως στα σχέδια: τα Φ6/25 και Φ6/0,25 είναι ανά 250 mm.",
    ),
}
_DOUBLE_HOOP = Text(
    "may count hoops or legs. Only 2 legs were taken; for more, give hoop_legs.",
    "μπορεί να μετρά συνδετήρες ή σκέλη. Λήφθηκαν μόνο 2 σκέλη· για περισσότερα δώστε το hoop_legs.",
)
_LARGER_AT_CORNERS = Text(
    "was read with the larger bars at the corners.", "διαβάστηκε με τις μεγαλύτερες ράβδους στις γωνίες."
)


def in_cell(row: Row, number: int, word: str) -> Text:
    """The start of a sentence about a cell."""
    text = quoted(row.text(number))
    typed = Text(text, f"το {text}") if row.text(number) else Text("it", "το κελί")
    return _IN_CELL.format(address=row.address(number), header=" ".join(word.split()), typed=typed)


@dataclass
class Draft:
    """``sources`` has where each value came from. ``direction`` is the row's, if the file gives several."""

    member: Member
    row: Row
    sources: dict[str, Column | Once] = field(default_factory=dict)
    direction: str = ""

    def cite(self, source: Column | Once) -> Text:
        if isinstance(source, Once):
            return Text("", "Το ") + source.source + " "
        return in_cell(self.row, source.number, source.word)

    def fail(self, source: Column | Once, cause: Text, names: tuple[str, ...]) -> None:
        """The fields keep what was typed, so that a workbook written from them fails as well."""
        self.member.errors.append(self.cite(source) + cause)
        typed, own = (self.row.text(source.number), source.name) if isinstance(source, Column) else ("", "")
        # Text that is sound in a field's own column, such as a bare 16 under "concrete", must stay unread there.
        is_sound = names != (own,) or own in self.member.values
        doubtful = not typed or (is_sound and not re.search(r"[^\d\s.,]", typed))
        self.member.values |= dict.fromkeys(names, f"? {typed}".rstrip() if doubtful else typed)

    def warn(self, key: str, cause: Text) -> None:
        self.member.warnings.append(self.cite(self.sources[key]) + cause)


class Deriver:
    """Turns what stands for a field into that field. ``notes`` say, once each, what was assumed."""

    def __init__(self, reading: Reading) -> None:
        self._reading, self.notes = reading, dict[Text, None]()
        self._required = {name for group in reading.form.required for name in group}
        self._noted: set[object] = set()

    def complete(self, draft: Draft) -> None:
        values = draft.member.values
        if COVER in values:
            self._from_cover(draft)
        self._check_centimetres(draft)
        if ALL_BARS in values or SIDE_BARS in values or self._has_only_corners(draft):
            self._share_bars(draft)
        if YEAR in values:
            self._from_year(draft)
        if notations.LAP_IN_BARS in values:
            sizes = [size for name in ("db", "db_side") if isinstance(size := values.get(name), float)]
            diameters = float(values.pop(notations.LAP_IN_BARS))
            # The smaller bar has the shorter lap.
            values |= {"lap": diameters * min(sizes)} if sizes else {}
        for name, key in GRADE_OF.items():
            if key in values:
                self._from_grade(draft, name, str(values.pop(key)))
        if not values.keys().isdisjoint(notations.MARKERS):
            self._heed_markers(draft)

    def _note(self, words: Text, **values: object) -> None:
        key = (words, *values.values())
        if key not in self._noted:
            self._noted.add(key)
            self.notes[words.format(**values) if values else words] = None

    def _value(self, draft: Draft, name: str) -> object:
        return draft.member.values.get(name, self._reading.settings.get(name))

    def _from_cover(self, draft: Draft) -> None:
        values = draft.member.values
        cover, db, hoop = float(values.pop(COVER)), values.get("db"), self._value(draft, "hoop_db")
        if "d_1" in values or not isinstance(db, float):
            return
        values["d_1"] = cover + (hoop if isinstance(hoop, float) else _USUAL_HOOP) + db / 2
        self._note(_FROM_COVER if isinstance(hoop, float) else _FROM_COVER + _HOOP_ASSUMED)

    def _check_centimetres(self, draft: Draft) -> None:
        values = draft.member.values
        d_1, db, b, h = (values.get(name) for name in ("d_1", "db", "b", "h"))
        if not (isinstance(b, float) and isinstance(h, float)):
            return
        is_column = min(b, h) >= _SMALLEST_COLUMN
        if isinstance(d_1, float) and d_1 > 0 and (source := draft.sources.get("d_1")):
            column = source if isinstance(source, Column) else None
            is_bare = isinstance(db, float) and d_1 <= db / 2
            if d_1 <= _D_1_IN_CM and (is_bare or is_column) and not (column and column.factor != 1):
                draft.fail(source, _NO_COVER.format(word=column.word if column else "d_1"), ("d_1",))
        for name, most in ("hoop_spacing", _SPACING_IN_CM), ("lap", _LAP_IN_CM):
            length, source = values.get(name), draft.sources.get(name)
            if not (
                is_column and isinstance(length, float) and 0 < length <= most and isinstance(source, Column)
            ):
                continue
            if source.name == name and not source.unit and draft.row.text(source.number) == shown(length):
                cause = _LIKE_CM.format(word=source.word)
                # Our own name for a field comes with its unit.
                draft.warn(name, cause) if source.word == name else draft.fail(source, cause, (name,))

    def _has_only_corners(self, draft: Draft) -> bool:
        source = draft.sources.get("db")
        return (
            isinstance(source, Column)
            and source.name == "corner_bars"
            and "bars_b" not in draft.member.values
        )

    def _share_bars(self, draft: Draft) -> None:
        values = draft.member.values
        source = next(draft.sources[key] for key in (ALL_BARS, SIDE_BARS, "db") if key in values)
        total = float(values.pop(ALL_BARS, 4 + float(values.pop(SIDE_BARS, 0))))
        try:
            values |= self._along_sides(total, values)
        except Unreadable as fault:
            draft.fail(source, fault.cause, ("bars_b", "bars_h"))

    def _along_sides(self, total: float, values: notations.Values) -> notations.Values:
        along_b, along_h, b, h, d_1 = (values.get(name) for name in ("bars_b", "bars_h", "b", "h", "d_1"))
        if isinstance(along_b, float) and isinstance(along_h, float):
            if 2 * (along_b + along_h) - 4 != total:
                raise Unreadable(_OTHER_TOTAL.format(total=2 * (along_b + along_h) - 4))
            return {}
        if isinstance(along_b, str) or isinstance(along_h, str):
            return {}
        if (known := along_b or along_h) and total % 2 == 0:
            return {"bars_h" if along_b else "bars_b": total / 2 + 2 - known}
        if total == 4 or (total % 4 == 0 and b == h):
            if total > 4:
                self._note(_SPREAD)
            return dict.fromkeys(("bars_b", "bars_h"), total / 4 + 1)
        if total % 2 or not 4 < total < 400:
            raise Unreadable(_UNEVEN)
        if not (isinstance(b, float) and isinstance(h, float)):
            return {}
        # Gaps between the bars, of which each pair of opposite sides has a share.
        gaps, edges = int(total) // 2, 2 * (d_1 if isinstance(d_1, float) else _USUAL_D_1)
        (best, along), (second, _), *_ = sorted(
            (max((b - edges) / n, (h - edges) / (gaps - n)), n) for n in range(1, gaps)
        )
        if second <= best * _AS_LIKELY or best <= 0:
            raise Unreadable(_UNEVEN)
        self._note(_LAID_OUT, total=total, b=b, h=h, along_b=along + 1, along_h=gaps - along + 1)
        return {"bars_b": along + 1.0, "bars_h": gaps - along + 1.0}

    def _from_year(self, draft: Draft) -> None:
        values = draft.member.values
        year = values.pop(YEAR)
        if "pre_1985" in values:
            if values["pre_1985"] is False and not isinstance(year, str) and year < _LAST_OLD_YEAR:
                draft.warn(YEAR, _OLDER)
        elif isinstance(year, str):
            if self._value(draft, "pre_1985") is None:
                draft.fail(draft.sources[YEAR], _NOT_A_YEAR, ("pre_1985",))
        elif year <= _LAST_OLD_YEAR or self._value(draft, "pre_1985") is None:
            values["pre_1985"] = year <= _LAST_OLD_YEAR
            self._note(_FROM_YEAR, year=year)

    def _from_grade(self, draft: Draft, name: str, grade: str) -> None:
        values, reading = draft.member.values, self._reading
        strength = reading.strengths.get(grade) or reading.strengths.get(grade.rstrip("ab"))
        is_own = name in values and not isinstance(draft.sources.get(name), Once)
        if strength and not is_own:
            values[name] = strength
            self._note(_PRICED, grade=grade, strength=strength)
        elif self._value(draft, name) is None and f"{name}k" not in values:
            if name in self._required:
                reading.unpriced[grade] = None
                values[name] = grade
            else:
                self._note(_HOOPS_UNPRICED, grade=grade)
        is_old = not grade[1].isdigit() or grade[0] == "B"
        if name == "fy":
            self._settle(draft, "plain_bars", notations.is_plain(grade), grade)
            self._settle(draft, "pre_1985", is_old or None, grade)
        if is_old and "pre_1985" not in self._required and self._value(draft, "pre_1985") is None:
            self._note(_OLD_BUT_MODERN)

    def _settle(self, draft: Draft, name: str, truth: bool | None, grade: str) -> None:
        """Only a flag that the form cannot do without. A setting for the building overrules only the less safe no."""
        if name not in self._required or truth is None:
            return
        own = name in draft.member.values and not isinstance(draft.sources.get(name), Once)
        known = self._value(draft, name)
        if known is None or (name == "plain_bars" and truth and not own and grade != "S220"):
            draft.member.values[name] = truth
            self._note(
                _FROM_GRADE, name=name, truth=Text("yes", "ΝΑΙ") if truth else Text("no", "ΟΧΙ"), grade=grade
            )

    def _heed_markers(self, draft: Draft) -> None:
        values = draft.member.values
        marked = [key for key in notations.MARKERS if values.pop(key, False)]
        if notations.USUAL_LEGS in marked and self._value(draft, "hoop_legs") is None:
            values["hoop_legs"] = 2.0
            self._note(_TWO_LEGS)
            if notations.DOUBLE_HOOP in marked:
                draft.warn(notations.DOUBLE_HOOP, _DOUBLE_HOOP)
        if notations.LARGER_AT_CORNERS in marked:
            draft.warn(notations.LARGER_AT_CORNERS, _LARGER_AT_CORNERS)
        for key in marked:
            if key in _NOTES:
                self._note(_NOTES[key])
