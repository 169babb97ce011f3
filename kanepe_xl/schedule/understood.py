"""Shows how each column of a file was understood, so that a misreading meets the eye."""

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.model import Schedule

_TITLE = Text("How the schedule was read:", "Πώς διαβάστηκε ο πίνακας:")
_HEADS = (
    Text("Cell", "Κελί"),
    Text("Header", "Επικεφαλίδα"),
    Text("Field", "Πεδίο"),
    Text("Unit", "Μονάδα"),
    Text("First value", "Πρώτη τιμή"),
    Text("Read as", "Διαβάστηκε ως"),
)
_UNUSED = Text("not used", "δεν χρησιμοποιείται")
_WIDEST = 40


def understood_table(schedule: Schedule, lang: str) -> list[list[str]]:
    """A row of heads, then a row for each column of the file."""
    rows = [
        [
            each.place,
            each.header,
            ", ".join(each.fields) or _UNUSED.of(lang),
            each.unit,
            each.typed,
            each.value,
        ]
        for each in schedule.understood
    ]
    return [[head.of(lang) for head in _HEADS], *([_short(text) for text in row] for row in rows)]


def understood_text(schedule: Schedule, lang: str) -> str:
    """The same, aligned for a terminal."""
    rows = understood_table(schedule, lang)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    return "\n  ".join([_TITLE.of(lang), *lines])


def _short(text: str) -> str:
    line = "".join(letter for letter in " ".join(text.split()) if letter.isprintable())
    return line if len(line) <= _WIDEST else line[: _WIDEST - 1] + "…"
