"""What can be judged only of a whole schedule: what it lacks, and the sign and the size of its forces."""

import re
from difflib import get_close_matches

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.model import Member, Schedule, Understood
from kanepe_xl.schedule.reader import units
from kanepe_xl.schedule.reader.headers import unit_within
from kanepe_xl.schedule.reader.labels import LOADS
from kanepe_xl.schedule.reader.layout import either
from kanepe_xl.schedule.reader.reading import Reading
from kanepe_xl.schedule.reader.table import Unusable, joined, listed, quoted
from kanepe_xl.schedule.spelling import capitals

# No one gives these once for a building.
_OF_EACH_COLUMN = {"id", "b", "h", "bars_b", "bars_h", "db", "axial"}
# Tonnes taken for kN put even the most loaded column of a building under this.
_LOW_AXIAL_RATIO = 0.08
_LIKELY = 0.75

_MISSING = Text("the schedule has no column for: {names}.", "ο πίνακας δεν έχει στήλη για: {names}.")
_RENAME = Text(
    " If {header} in {place} is {name}, rename it.",
    " Αν το {header} στο {place} είναι το {name}, μετονομάστε το.",
)
_ROUND = Text(
    " {header} in {place} suggests circular sections, which are not covered.",
    " Το {header} στο {place} δείχνει κυκλικές διατομές, που δεν καλύπτονται.",
)
_AXES = Text(
    " {header} in {place} does not say which side its load is parallel to: head the moments moment_h and moment_b.",
    " Το {header} στο {place} δεν λέει σε ποια πλευρά είναι παράλληλη η φόρτιση: ονομάστε τις ροπές moment_h και moment_b.",
)
_GRADES = Text(
    "The strengths of old grades are never guessed: give the mean strength of {grades}.",
    "Οι αντοχές των παλαιών ποιοτήτων δεν εικάζονται: δώστε τη μέση αντοχή για: {grades}.",
)
_SET = Text(" For the whole building, add: {settings}", " Για όλο το κτίριο προσθέστε: {settings}")
_FOR_EXAMPLE = Text(" (as in --set B225=16)", " (π.χ. --set B225=16)")
_NO_LAP = Text("mm, or 0 for none", "mm, ή 0 αν δεν υπάρχει")
_FLIPPED = Text(
    "The signs of the axial forces were reversed (--flip-axial).",
    "Τα πρόσημα των αξονικών δυνάμεων αντιστράφηκαν (--flip-axial).",
)
_MOSTLY_TENSION = Text(
    "Most axial forces of the schedule are tensile, as this one is. Compression is positive: see --flip-axial.",
    "Οι περισσότερες αξονικές δυνάμεις του πίνακα είναι εφελκυστικές, όπως αυτή. Θετική είναι η θλίψη: δείτε το --flip-axial.",
)
_NEEDLESS_FLIP = Text(
    "with --flip-axial, every column would be in tension. Its compression is positive already: leave it out.",
    "με το --flip-axial όλα τα υποστυλώματα θα εφελκύονταν. Η θλίψη είναι ήδη θετική: παραλείψτε το.",
)
_ALL_TENSION = Text(
    "every axial force is negative, which here means tension. If the file has compression as negative, add --flip-axial.",
    "όλες οι αξονικές δυνάμεις είναι αρνητικές, δηλαδή εφελκυστικές. Αν το αρχείο έχει αρνητική τη θλίψη, δώστε --flip-axial.",
)
_LIGHTLY_LOADED = Text(
    "The axial forces are implausibly low: the largest ratio N/(b·h·fc) is {ratio}. If they are in tonnes, head the "
    "column N (t).",
    "Οι αξονικές δυνάμεις είναι ασυνήθιστα μικρές: ο μεγαλύτερος λόγος N/(b·h·fc) είναι {ratio}. Αν είναι σε τόνους, "
    "ονομάστε τη στήλη N (t).",
)


def refuse_incomplete(schedule: Schedule, reading: Reading) -> None:
    """One refusal lists all that is missing."""
    form = reading.form
    valued = {name for name, value in schedule.settings.items() if value is not None}
    valued = valued.union(*(member.values for member in schedule.members))
    given = valued | (set(schedule.fields) - form.shared)
    if len(schedule.members) > 1 and not any(member.errors for member in schedule.members):
        given = valued | ({"id"} & given)
    missing = [group for group in (("id",), *form.required) if not given.intersection(group)]
    if not missing and not reading.unpriced:
        return
    cause = Text("", "")
    if missing:
        cause += _MISSING.format(names=joined(map(either, missing), "; "))
        names = [name for group in missing for name in group]
        for column in schedule.understood:
            cause += "" if column.fields and "b" not in names else _hint(column, names, reading)
        for note in dict.fromkeys(w for member in schedule.members[:1] for w in member.warnings):
            cause += (
                " " + note if any(f" {name}," in note.en for name in names) and "--set" in note.en else ""
            )
    if reading.unpriced:
        cause += (" " if missing else "") + _GRADES.format(grades=listed(list(reading.unpriced), most=30))
    once = dict.fromkeys(group[0] for group in missing if group[0] not in _OF_EACH_COLUMN)
    settings: list[Text | str] = [
        *(_setting(name, reading) for name in once),
        *(f"--set {grade}=<MPa>" for grade in reading.unpriced),
    ]
    if settings:
        cause += _SET.format(settings=joined(settings, " "))
    raise Unusable(cause + (_FOR_EXAMPLE if reading.unpriced else ""))


def _setting(name: str, reading: Reading) -> Text:
    about = reading.form.fields[name]
    value = "|".join(option.key for option in about.options) or about.unit or "n"
    return Text("--set {name}=<{value}>", "--set {name}=<{value}>").format(
        name=name, value=_NO_LAP if name == "lap" else value
    )


def _hint(column: Understood, missing: list[str], reading: Reading) -> Text | str:
    """Only where it is likely."""
    word = re.sub(r"\s*[(\[].*", "", column.header, flags=re.DOTALL)[:40]
    where = {"header": quoted(column.header), "place": column.place}
    if {"b", "h"} <= set(missing) and capitals(word) in ("D", "DIAMETER", capitals("διάμετρος")):
        return _ROUND.format(**where)
    if column.fields:
        return ""
    if "moment_h" in missing and re.fullmatch(r"M[ _,]?(?:ED[ _,]?)?[XYZ23]{1,2}", capitals(word)):
        return _AXES.format(**where)
    fields = reading.form.fields
    spellings = {spelled: name for name in missing if name != "id" for spelled in (name, fields[name].symbol)}
    near = [reading.vocabulary.resembled(column.header)]
    near += (spellings[each] for each in get_close_matches(word, spellings, n=1, cutoff=_LIKELY))
    unit = unit_within(column.header)
    for name in near:
        if name in missing and (not unit or units.factor(unit, fields[name].unit)):
            return _RENAME.format(name=name, **where)
    return ""


def settle_signs(schedule: Schedule, flip: bool) -> None:
    loaded = [
        (m, force) for m in schedule.members if isinstance(force := m.values.get("axial"), float) and force
    ]
    if flip:
        schedule.notes.append(_FLIPPED)
        for member, force in loaded:
            member.values["axial"] = -force
    in_tension = [member for member, force in loaded if (force < 0) != flip]
    if in_tension and len(in_tension) == len(loaded):
        raise Unusable(_NEEDLESS_FLIP if flip else _ALL_TENSION)
    if 2 * len(in_tension) > len(loaded):
        for member in in_tension:
            member.warnings.append(_MOSTLY_TENSION)


def flag_light_loads(schedule: Schedule) -> None:
    """The last net under a unit that was missed. Under a header that leaves it open, each row is warned."""
    largest = max(map(_axial_ratio, schedule.members), default=0)
    forces = [column for column in schedule.understood if column.fields == ("axial",)]
    if not 0 < largest < _LOW_AXIAL_RATIO or any(units.factor(c.unit, "kN") != 1 for c in forces):
        return
    ratio = f"{largest:.3f}"
    warning = _LIGHTLY_LOADED.format(ratio=Text(ratio, ratio.replace(".", ",")))
    schedule.notes.append(warning)
    if any(column.header not in LOADS for column in forces):
        for member in schedule.members:
            member.warnings.append(warning)


def _axial_ratio(member: Member) -> float:
    values = member.values
    match values.get("axial"), values.get("b"), values.get("h"), values.get("fc", values.get("fck")):
        case float(axial), float(b), float(h), float(fc) if b * h * fc > 0:
            return 1000 * abs(axial) / (b * h * fc)
    return 0
