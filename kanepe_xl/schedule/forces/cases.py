"""Which load cases of a table are taken: the combinations or those asked for, and never the modes."""

import re
from collections.abc import Iterable, Sequence
from enum import Enum
from fnmatch import fnmatchcase
from typing import NamedTuple

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces.layout import PLAIN, ROBOT, Layout
from kanepe_xl.schedule.forces.records import Label
from kanepe_xl.schedule.reader.labels import single_loads
from kanepe_xl.schedule.reader.table import Unusable, listed, quoted
from kanepe_xl.schedule.spelling import capitals, skeleton

Kind = Enum("Kind", "COMBINATION SINGLE SPECTRUM MODE UNTOLD")

_MODAL_TYPES = ("LINMODEIGEN", "LINMODRITZ", "LINMODAL", "MODAL", "MODE", "LINBUCKLING", "BUCKLING")
_COMBINED_TYPES = ("COMB", skeleton("συνδυασμ"))
_MODE_NAME = re.compile(rf"(?:MODAL|MODE|MODALMODE|{skeleton('ιδιομορφή')})([0-9]*)")
_EXTREME = re.compile(r"(.*?)(?:^| )(max|min)", re.IGNORECASE)
# The combinations that Robot makes from a code, in its English, French and Polish names.
_ROBOT_CODE = re.compile(r"(?:ULS|SLS|ACC|SEI|ELU|ELS|SGN|SGU)\b", re.IGNORECASE)

_NO_COMBINATION = Text(
    "it has no load combination, only {names}. Export the combinations, or pick cases with --cases.",
    "δεν έχει συνδυασμό φορτίσεων, παρά μόνο {names}. Εξαγάγετε τους συνδυασμούς ή επιλέξτε με --cases.",
)
_UNTOLD = Text(
    'it does not say which of its cases are combinations: {names}. Pick them, as --cases "SEIS*", or all with --cases "*".',
    'δεν δηλώνει ποιες φορτίσεις είναι συνδυασμοί: {names}. Επιλέξτε τις, όπως --cases "SEIS*", ή όλες με --cases "*".',
)
_NO_MATCH = Text(
    "no case matches --cases {pattern}, and modes are never taken. Its cases: {names}.",
    "καμία φόρτιση δεν ταιριάζει στο --cases {pattern}, και οι ιδιομορφές δεν λαμβάνονται ποτέ. Οι φορτίσεις του: {names}.",
)
_TAKEN = Text("Cases taken: {names}.", "Φορτίσεις που λήφθηκαν: {names}.")
_LEFT = Text("Cases left out (see --cases): {names}.", "Φορτίσεις που παραλείφθηκαν (βλ. --cases): {names}.")
_MODES = Text("Modes, which are never taken: {names}.", "Ιδιομορφές, που δεν λαμβάνονται ποτέ: {names}.")
_ALONE = Text(
    "These are no combinations, and nothing was added to them, not even the gravity loads: {names}.",
    "Δεν είναι συνδυασμοί και δεν τους προστέθηκε τίποτα, ούτε τα φορτία βαρύτητας: {names}.",
)


class Case(NamedTuple):
    """``extreme`` is "max" or "min" for a line of an envelope, whose values do not act together."""

    name: str
    kind: Kind
    extreme: str = ""
    step: str = ""

    @property
    def title(self) -> str:
        return f"{self.name} #{self.step}" if self.step else self.name


def cases_of(labels: Iterable[Label], layout: Layout) -> list[Case]:
    """A plain table's cases are combinations, unless they are named as single loads are."""
    cases = [_case_of(label, layout) for label in labels]
    if layout.program != PLAIN or "case_type" in layout.roles:
        return cases
    # G may also be the seventh of the combinations, so it is taken with them, but never in place of them.
    doubtful = set(single_loads(case.name for case in cases))
    return [
        case._replace(kind=Kind.UNTOLD) if case.name in doubtful and case.kind != Kind.MODE else case
        for case in cases
    ]


def _case_of(label: Label, layout: Layout) -> Case:
    if layout.program == ROBOT:
        return _robot_case(label)
    name, extreme = label.case, label.step_type[:3].lower() or label.step[:3].lower()
    if extreme not in ("max", "min"):
        # Older versions of ETABS end the name with it.
        ending = None if "step_type" in layout.roles else _EXTREME.fullmatch(name)
        name, extreme = (ending[1] or "Max/Min", ending[2].lower()) if ending else (name, "")
    return Case(name, _kind(label, name, layout), extreme, "" if extreme else label.step)


def _kind(label: Label, name: str, layout: Layout) -> Kind:
    declared = skeleton(label.case_type)
    if declared in _MODAL_TYPES or skeleton(label.step_type) == "MODE" or label.mode.isdecimal():
        return Kind.MODE
    if declared.startswith(_COMBINED_TYPES) or layout.holds_combinations_only:
        return Kind.COMBINATION
    if declared:
        return Kind.SPECTRUM if "SPEC" in declared else Kind.SINGLE
    # In an office's own table, "Modal" alone may be the result of a modal analysis.
    named = _MODE_NAME.fullmatch(skeleton(name))
    if named and (named[1] or layout.program != PLAIN):
        return Kind.MODE
    return Kind.COMBINATION if layout.program == PLAIN and "case_type" not in layout.roles else Kind.UNTOLD


def _robot_case(label: Label) -> Case:
    """ "6 (C)" is a combination, "ULS+" an envelope of a code's, "3/ 1" a mode and "4/ CQC" a spectrum."""
    name, _, part = (text.strip() for text in label.case.partition("/"))
    if _ROBOT_CODE.match(name):
        extreme = {"+": "max", "-": "min"}.get(name[-1], "")
        return Case(name.rstrip("+- "), Kind.COMBINATION, extreme, part or label.step or label.mode)
    if label.mode.isdecimal() or (part.isdecimal() and "(C)" not in name):
        return Case(name, Kind.MODE)
    if "(C)" in name:
        return Case(name, Kind.COMBINATION, "", part or label.step)
    quadratic = re.search("CQC|SRSS", label.case + label.mode)
    return Case(name, Kind.SPECTRUM if quadratic else Kind.SINGLE, "", label.step)


def chosen(cases: list[Case], patterns: Sequence[str], notes: list[Text]) -> list[bool]:
    """Whether each is taken. A line that has lost its case's name or type is taken, so that it is not missed."""
    names = _names(cases, *(kind for kind in Kind if kind != Kind.MODE))
    modes = _names(cases, Kind.MODE)
    if patterns:
        taken = {name for pattern in patterns for name in _matching(pattern, names)}
    elif combinations := _names(cases, Kind.COMBINATION):
        taken = {*combinations, *_names(cases, Kind.UNTOLD)}
    elif names == [""]:
        taken = {""}
    else:
        refusal = _UNTOLD if _names(cases, Kind.UNTOLD) else _NO_COMBINATION
        raise Unusable(refusal.format(names=_listed(names or modes)))
    alone = [name for name in _names(cases, Kind.SINGLE, Kind.SPECTRUM) if name in taken]
    for note, some in (
        (_TAKEN, [name for name in names if name in taken]),
        (_ALONE, alone),
        (_LEFT, [name for name in names if name not in taken]),
        (_MODES, modes),
    ):
        if any(some):
            notes.append(note.format(names=_listed(some)))
    return [case.kind != Kind.MODE and (case.name in taken or not case.name) for case in cases]


def _names(cases: list[Case], *kinds: Kind) -> list[str]:
    return list(dict.fromkeys(case.name for case in cases if case.kind in kinds))


def _listed(names: list[str]) -> str:
    return listed([quoted(name) for name in names if name]) or "-"


def _matching(pattern: str, names: list[str]) -> list[str]:
    """Only * and ? are special. Robot's "6 (C)" is also "6", and a list is tried if the whole matches nothing."""
    wanted = capitals(" ".join(pattern.split())).replace("[", "[[]")
    found = [
        name
        for name in names
        if any(fnmatchcase(capitals(form), wanted) for form in (name, name.partition(" (C)")[0]))
    ]
    if not found and len(parts := [part for part in re.split("[,;|]", pattern) if part.strip()]) > 1:
        return [name for part in parts for name in _matching(part, names)]
    if not found:
        raise Unusable(_NO_MATCH.format(pattern=quoted(pattern), names=_listed(names)))
    return found
