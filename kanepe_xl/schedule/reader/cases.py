"""The load cases of a column: from several columns of one row, from several rows, and in two directions."""

from collections import defaultdict
from dataclasses import replace
from itertools import combinations, product
from math import prod

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.model import Member
from kanepe_xl.schedule.reader.columns import Column
from kanepe_xl.schedule.reader.drafts import Draft
from kanepe_xl.schedule.reader.labels import LOADS, is_extreme, single_loads
from kanepe_xl.schedule.reader.notations import Values
from kanepe_xl.schedule.reader.reading import Reading
from kanepe_xl.schedule.reader.table import Unusable, listed, quoted

_MOST_PAIRINGS = 5000
_SWAPPED = {"b": "h", "bars_b": "bars_h", "b_p": "h_p", "hoop_legs": "hoop_legs_b"}
_SWAPPED |= {"theta_d_h": "theta_d_b", "moment_h": "moment_b"}
# They hold for one direction, and are worked out anew for the other.
_OF_ONE_DIRECTION = ("av", "theta_y")
_SECTION = ("b", "h", "bars_b", "bars_h")
_TURNED = "b ↔ h"

_TOO_MANY = Text(
    "its loads have too many columns to pair. Give each load case a row.",
    "τα φορτία του έχουν πάρα πολλές στήλες. Δώστε σε κάθε συνδυασμό δική του γραμμή.",
)
_SINGLE_LOADS = Text(
    "the cases {cases} of {id} are single loads, which are not combined here. Give the combinations, such as G+0.3Q±E.",
    "οι φορτίσεις {cases} του {id} είναι μεμονωμένες και δεν συνδυάζονται εδώ. Δώστε τους συνδυασμούς, π.χ. G+0,3Q±E.",
)
_EITHER_WAY = Text(
    "The schedule does not say which side lies along x, so each direction's demand was applied both ways, with the "
    "section also turned (b ↔ h). To apply each once, head the rotations theta_d_h and theta_d_b.",
    "Ο πίνακας δεν λέει ποια πλευρά είναι κατά x, γι' αυτό η απαίτηση κάθε διεύθυνσης εφαρμόστηκε και στις δύο, και με "
    "στραμμένη τη διατομή (b ↔ h). Για να εφαρμοστεί σε μία, ονομάστε τις στροφές theta_d_h και theta_d_b.",
)
_ONE_WAY = Text(
    "The row's direction was not used: a demand headed h acts parallel to h, and one headed b parallel to b.",
    "Η διεύθυνση της γραμμής δεν χρησιμοποιήθηκε: η απαίτηση με δείκτη h δρα κατά h, και με δείκτη b κατά b.",
)
_SAME_ID = Text(
    "The id {id} is used more than once, in rows {rows}.",
    "Το όνομα {id} επαναλαμβάνεται, στις γραμμές {rows}.",
)
_AS_CASES = Text(
    " Rows that describe the same column count as one; if they are not, give each its storey.",
    " Όσες περιγράφουν το ίδιο υποστύλωμα μετρούν ως ένα· αν δεν είναι, δώστε σε καθεμία τον όροφό της.",
)
_UNLIKE = Text(
    "Rows {rows} are all {id}, but differ in {names}. Give each column its own id or storey.",
    "Οι γραμμές {rows} είναι όλες του {id}, αλλά διαφέρουν σε: {names}. Δώστε σε κάθε υποστύλωμα δικό του όνομα ή όροφο.",
)


def pairings(columns: list[Column]) -> list[tuple[Column, ...]]:
    """Each load case that a row holds, as one column of each load. Unrelated ones are paired every way."""
    by_load = defaultdict(list)
    for column in columns:
        by_load[column.name, column.canonical].append(column)
    if prod(map(len, by_load.values())) > _MOST_PAIRINGS:
        raise Unusable(_TOO_MANY)
    cases = {load: {column.label.case for column in each} for load, each in by_load.items()}

    def clash(one: Column, other: Column) -> bool:
        (case, direction), (other_case, other_direction) = one.label, other.label
        alike = cases[one.name, one.canonical] == cases[other.name, other.canonical] and not is_extreme(case)
        return (alike and case != other_case) or len({direction, other_direction} - {""}) > 1

    every = list(product(*by_load.values()))
    kept = [each for each in every if not any(clash(*pair) for pair in combinations(each, 2))]
    used = {column.number for each in kept for column in each}
    return kept if len(used) == len(columns) else every


def demand(draft: Draft) -> list[float]:
    """For ordering the cases of a row, so that the likeliest to govern comes first."""
    loads = (draft.member.values.get(name) for name in ("theta_d", "axial"))
    return [abs(load) if isinstance(load, float) else 0 for load in loads]


def turned(values: Values, reading: Reading) -> Values:
    """The same column, loaded along its other side."""
    other = {name: value for name, value in values.items() if name not in _OF_ONE_DIRECTION}
    known = {name: value for name, value in (reading.settings | values).items() if value is not None}
    for one, two in _SWAPPED.items():
        if known.get(one) != known.get(two, 2.0 if one == "hoop_legs" and one in known else None):
            for name, source in (one, two), (two, one):
                other.pop(name, None)
                if source in known or name == "hoop_legs":
                    other[name] = known.get(source, 2.0)
    return {name: value for name, value in other.items() if name in reading.form.fields}


def in_both_directions(drafts: list[Draft], reading: Reading) -> list[Member]:
    """A form without a direction b has the section turned for it."""
    if not any(draft.direction for draft in drafts):
        return [draft.member for draft in drafts]
    columns = defaultdict(list)
    for draft in drafts:
        columns[draft.member.key].append(draft)
    return [member for rows in columns.values() for member in _directions(rows, reading)]


def _directions(drafts: list[Draft], reading: Reading) -> list[Member]:
    members, takes_both = [draft.member for draft in drafts], "theta_d_b" in reading.form.fields
    first = _section(members[0].values)
    other = (first[1], first[0], first[3], first[2])
    if first == other or any(member.errors for member in members):
        return members
    # The engineer has turned the section already.
    already = [member for member in members if _section(member.values) == other]
    if takes_both:
        for member in already:
            member.values = turned(member.values, reading)
        for member in () if already else members:
            if len(member.values.keys() & {*LOADS} - {"axial"}) == 1 and "theta_d" not in member.values:
                member.warnings.append(_ONE_WAY)
    elif already:
        return members
    elif all(draft.direction in "hb" for draft in drafts):
        return [_turn(d.member, reading) if d.direction == "b" else d.member for d in drafts]
    else:
        leading = drafts[0].direction
        ways = [(d.member, _turn(d.member, reading))[:: 1 if d.direction == leading else -1] for d in drafts]
        members = [usual for usual, _ in ways]
        for draft, (_, mirrored) in zip(drafts, ways, strict=True):
            if draft.direction and all(mirrored.values != member.values for member in members):
                members.append(mirrored)
    for member in members:
        if "theta_d" in member.values:
            member.warnings = [*member.warnings, _EITHER_WAY]
    return members


def _section(values: Values) -> tuple[object, ...]:
    return tuple(values.get(name) for name in _SECTION)


def _turn(member: Member, reading: Reading) -> Member:
    case = f"{member.case}, {_TURNED}"
    return replace(member, values=turned(member.values, reading), case=case, warnings=list(member.warnings))


def tell_columns_apart(members: list[Member], repeats_are_cases: bool) -> None:
    """Rows of one storey and id are one column, unless they describe several."""
    named = defaultdict(list)
    for member in members:
        if member.id:
            named[member.key].append(member)
        else:
            member.namesake = member.number
    for rows in named.values():
        if len(rows) == 1:
            continue
        parts = single_loads(member.case for member in rows)
        if len(parts) > 1:
            raise Unusable(_SINGLE_LOADS, cases=listed([*map(quoted, parts)]), id=quoted(rows[0].id))
        (_refuse_unlike if repeats_are_cases else _part_unlike)(rows)


def _rows(members: list[Member]) -> str:
    return listed(list(dict.fromkeys(str(member.number) for member in members)), most=6)


def _refuse_unlike(rows: list[Member]) -> None:
    first, *others = [m.values | {"count": m.count} for m in rows if not m.errors] or [{}]
    differing = {name for other in others for name in first | other if first.get(name) != other.get(name)}
    if names := sorted(differing - set(LOADS)):
        error = _UNLIKE.format(rows=_rows(rows), id=quoted(rows[0].id), names=", ".join(names))
        for member in rows:
            member.errors.append(error)


def _part_unlike(rows: list[Member]) -> None:
    kinds: dict[tuple[object, ...], int] = {}
    for member in rows:
        if not member.errors:
            b, h, bars_b, bars_h = map(str, _section(member.values))
            rest = (member.values.get(name) for name in ("db", "db_side", "fc", "fck", "fy", "fyk"))
            kind = (frozenset({(b, bars_b), (h, bars_h)}), member.count, *rest)
            member.namesake = kinds.setdefault(kind, len(kinds))
    if len(kinds) > 1 or len({member.case for member in rows}) < len(rows):
        numbers = _rows(rows)
        for member in rows:
            warning = _SAME_ID.format(id=quoted(member.id), rows=numbers)
            member.warnings.append(warning + _AS_CASES if len(kinds) < len(rows) else warning)
