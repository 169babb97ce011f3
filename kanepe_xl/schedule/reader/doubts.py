"""Decides the headers whose meaning depends on the other headers, or on the cells below."""

import re
from collections.abc import Callable

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.reader import notations
from kanepe_xl.schedule.reader.aliases import NOTATIONS, SIDE_OR_HEIGHT, STRAPS_OR_HOOPS, TAGS
from kanepe_xl.schedule.reader.columns import Column
from kanepe_xl.schedule.reader.headers import Vocabulary, gives, is_among, tag_rank, unit_within
from kanepe_xl.schedule.reader.labels import LOADS, Label, label
from kanepe_xl.schedule.reader.layout import FEWEST_HEADERS, Layout
from kanepe_xl.schedule.reader.table import Unusable
from kanepe_xl.schedule.spelling import capitals

_STRAPS_OR_HOOPS = Text(
    "{column} may be the steel of the new straps or of the existing hoops. "
    "Rename it strap_fyk (characteristic) or hoop_fyw (mean).",
    "το {column} μπορεί να είναι ο χάλυβας των νέων ελασμάτων ή των υφιστάμενων συνδετήρων. "
    "Μετονομάστε το σε strap_fyk (χαρακτηριστική τιμή) ή hoop_fyw (μέση).",
)
_WHICH_SIDE = Text(
    "of {one} and {other}, it is not clear which is the side of the section. "
    "Rename the side depth, and the clear height height.",
    "από τα {one} και {other} δεν είναι σαφές ποιο είναι η πλευρά της διατομής. "
    'Ονομάστε την πλευρά "Ύψος διατομής" και το ύψος "Καθαρό ύψος".',
)
_BOTH_GIVE = Text(
    "{one} and {other} both give {name}. Rename or remove one.",
    "τα {one} και {other} δίνουν και τα δύο το {name}. Μετονομάστε ή σβήστε το ένα.",
)


def settle(layout: Layout, vocabulary: Vocabulary) -> None:
    for column in layout.named(STRAPS_OR_HOOPS):
        raise Unusable(_STRAPS_OR_HOOPS, column=column.place)
    for column in layout.columns:
        if not column.canonical:
            _judge_by_cells(column, layout)
    for tag in TAGS:
        for column in sorted(layout.named(tag), key=lambda c: (not c.canonical, tag_rank(tag, c.word)))[1:]:
            column.name = None
    forces = layout.named("axial")
    for column in forces:
        if len(forces) > 1 and column.word == "n" and not column.unit:
            column.name = None  # A number of bars or of storeys.
    _settle_directions(layout, vocabulary)
    _drop_loose(layout)
    _tell_side_from_height(layout)
    _drop_loose(layout)
    for column in layout.columns:
        if column.name in NOTATIONS and column.name != "year" and _is_spelled_out(column, layout):
            column.name = None
        column.base = vocabulary.base_unit(column.name or "")


def refuse_repeats(layout: Layout) -> None:
    first: dict[tuple[str, Label], Column] = {}
    for column in layout.columns:
        if column.name and (other := first.setdefault((column.name, column.label), column)) is not column:
            raise Unusable(_BOTH_GIVE, one=other.place, other=column.place, name=column.name)


def _judge_by_cells(column: Column, layout: Layout) -> None:
    """Διεύθυνση is also an address, Μπετόν a volume, and ΣΥΝΔ. is συνδετήρες or συνδυασμός."""
    name = column.name

    def some(test: Callable[[str], object], spelled: Callable[[str], str] = capitals) -> bool:
        texts = set(layout.texts(column)) - {column.text}
        return not texts or any(test(spelled(text)) for text in texts)

    if name == "hoops" and is_among(column.word, "συνδυασμός"):
        column.name = name if some(re.compile("[ΦØ∅]|[0-9]/[0-9]").search) else "case"
    elif name == "db" and is_among(column.word, "διαμήκης"):
        column.name = name if some(re.compile("(?![0-9]+ ?[ΦØ∅])").match) else "bars"
    elif name == "direction":
        column.name = name if some(lambda text: len(text) <= 3 or label(text), str) else None
    elif name == "count":
        of_bars = is_among(column.word, "πλήθος") and any(
            c.number == column.number + 1 for c in layout.named("db")
        )
        column.name = (
            "bars" if of_bars else name if some(re.compile(r"[0-9]+(?:[.,]0+)?\D*").fullmatch) else None
        )
    elif name == "year" and "ETO" not in capitals(column.word):
        column.name = name if some(notations.year) else None
    elif name == "lap" and column.word != name:
        column.name = name if some(lambda text: text not in ("NAI", "YES")) else None
    elif name in ("concrete", "steel") and column.loose:
        column.name = name if some(lambda text: text[:1].isalpha()) else None


def _settle_directions(layout: Layout, vocabulary: Vocabulary) -> None:
    """Beside θx, θy is no rotation at yield."""
    directions = {column.label.direction for column in layout.named("theta_d")}
    for column in layout.columns:
        beside_x = "x" in directions and "y" not in directions and not column.canonical
        if beside_x and re.match(r"Θ[ _,]?Y(?!\w)", capitals(column.text)):
            column.name, column.word, column.label, column.base = "theta_d", "θy", Label(direction="y"), "rad"
            column.set_unit(unit_within(column.text), column.address)
        if column.name == "theta_d" and f"theta_d_{column.label.direction}" in vocabulary.form.fields:
            column.name, column.label = f"theta_d_{column.label.direction}", Label(column.label.case)


def _drop_loose(layout: Layout) -> None:
    sure = [column for column in layout.columns if column.is_read and not column.loose]
    given = {name for column in sure for name in gives(column.name or "")}
    for column in layout.columns:
        if not column.loose or not column.is_read:
            continue
        rivals = [other for other in sure if other.name == column.name]
        if column.name in LOADS:
            is_spare = any(not any(other.label) or not any(column.label) for other in rivals)
        elif column.name in NOTATIONS:
            is_spare = bool(rivals or (column.name.endswith("_bars") and layout.named("bars")))
        else:
            is_spare = column.name in given or (column.name == "height" and "ls" in given)
        if is_spare:
            column.name = None


def _is_spelled_out(column: Column, layout: Layout) -> bool:
    """Whether each field that a notation gives has a column of its own, filled wherever the notation is."""
    plain = [[c.number for c in layout.named(name) if not c.canonical] for name in gives(column.name or "")]
    rows = [row for row in layout.body if row.text(column.number) and len(row.cells) > FEWEST_HEADERS]
    return all(plain) and bool(rows) and all(row.cells.keys() & numbers for row in rows for numbers in plain)


def _tell_side_from_height(layout: Layout) -> None:
    doubtful = layout.named(SIDE_OR_HEIGHT)
    width = next(iter(layout.named("b")), None)
    like_width = [column for column in doubtful if width and column.factor == width.factor]
    sides = doubtful
    if len(doubtful) == 1:
        given, small = layout.given(), doubtful[0].word == "h"
        has_height = any(not column.loose or width for column in layout.named("height"))
        if "h" in given:
            sides = doubtful if small and width and not width.canonical else []
        elif not (small or like_width or has_height):
            sides = []
    elif doubtful:
        small_ones = [column for column in doubtful if column.word == "h"]
        by_case = small_ones if len(small_ones) == 1 and width and width.word != capitals(width.word) else []
        in_metres = [column for column in doubtful if column.factor == 1000]
        by_unit = like_width if len(like_width) == len(in_metres) == 1 and like_width != in_metres else []
        sides = by_case or by_unit
        if len(sides) != 1 or by_unit not in ([], sides):
            raise Unusable(_WHICH_SIDE, one=doubtful[0].place, other=doubtful[1].place)
    for column in doubtful:
        column.name = "h" if any(column is side for side in sides) else "height"
