"""Gives each row the values that were stated once: by ``--set``, then by its captions, then by the title."""

from collections import defaultdict
from functools import cache

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.fields import Form
from kanepe_xl.schedule.reader.drafts import Draft
from kanepe_xl.schedule.reader.notations import MARKERS, STANDS_FOR
from kanepe_xl.schedule.reader.reading import Once, Reading
from kanepe_xl.schedule.reader.statements import Statement

_USED = Text(
    "{source} was used wherever a row has no {name} of its own.",
    "Το {source} χρησιμοποιήθηκε όπου η γραμμή δεν έχει δικό της {name}.",
)
_NOT_NEEDED = Text(
    "{source} was not used: {name} is given in each row, or by --set.",
    "Το {source} δεν χρησιμοποιήθηκε: το {name} δίνεται σε κάθε γραμμή ή με --set.",
)
_IDLE = Text(
    "{source} was not used: each row has its own value.",
    "Το {source} δεν χρησιμοποιήθηκε: κάθε γραμμή έχει δική της τιμή.",
)
_NOT_UNDERSTOOD = Text(
    "{source} was not used. If it gives {name}, put that in a column, or use --set.",
    "Το {source} δεν χρησιμοποιήθηκε. Αν δίνει το {name}, βάλτε το σε στήλη ή δώστε το με --set.",
)


@cache
def _rivals(form: Form, keys: frozenset[str]) -> frozenset[str]:
    """The keys by which a row has its own word on what ``keys`` give."""
    names = {STANDS_FOR.get(key, key) for key in keys if key not in MARKERS}
    names |= {name for group in form.required if names.intersection(group) for name in group}
    return frozenset(names | {key for key, name in STANDS_FOR.items() if name in names})


def _give(draft: Draft, once: Once) -> None:
    for key, value in once.values.items():
        if key not in draft.member.values:
            draft.member.values[key], draft.sources[key] = value, once


def fill_settings(drafts: list[Draft], reading: Reading) -> list[Text]:
    """Where every row has fck, --set fc adds to it. Where some have none, it is for those alone."""
    notes, takers = [], []
    for once in reading.once:
        keys = frozenset(once.values)
        rivals = _rivals(reading.form, keys)
        if keys <= set(MARKERS):
            rivals = frozenset(("hoop_db", "hoop_spacing"))
        lacking = [draft for draft in drafts if rivals.isdisjoint(draft.member.values)]
        if not lacking and keys <= {"fc", "fck", "fy", "fyk", "ls", "height", "hoop_fyw"}:
            lacking = [draft for draft in drafts if keys.isdisjoint(draft.member.values)]
        takers.append((once, lacking))
        if not lacking:
            notes.append(_IDLE.format(source=once.source))
    for once, lacking in takers:
        for draft in lacking:
            _give(draft, once)
    return notes


def fill_statements(drafts: list[Draft], statements: list[Statement], reading: Reading) -> list[Text]:
    """One that cannot be read, or that another contradicts, is pointed out in each row that it may be for."""
    claims = defaultdict(set)
    for statement in statements:
        for key, value in statement.values.items():
            claims[statement.name, key].add(value)
    settled = {name for name, value in reading.settings.items() if value is not None}
    notes, takers = [], []
    for name, values, source, is_aside in statements:
        rivals = _rivals(reading.form, frozenset(values or (name,)))
        lacking = [d for d in drafts if rivals.isdisjoint(d.member.values) and rivals.isdisjoint(settled)]
        keys = {key for each, key in claims if each == name}
        is_clear = all(len(claims[name, key]) == 1 for key in keys) and keys == values.keys()
        if lacking and not (values and is_clear):
            notes.append(_NOT_UNDERSTOOD.format(source=source, name=name))
            for draft in () if is_aside and not values else lacking:
                draft.member.warnings.append(notes[-1])
        elif lacking:
            takers.append((Once(values, source), lacking))
            notes.append(_USED.format(source=source, name=name))
        elif any(draft.member.values.get(key) != value for draft in drafts for key, value in values.items()):
            notes.append(_NOT_NEEDED.format(source=source, name=name))
    for once, lacking in takers:
        for draft in lacking:
            _give(draft, once)
    return notes
