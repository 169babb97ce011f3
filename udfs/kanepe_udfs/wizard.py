"""What Excel's function wizard says of each function."""

from typing import NamedTuple

from kanepe_udfs.cells import shortened
from kanepe_udfs.code_page import survives, within_code_page
from kanepe_xl.catalog import Function, Text
from kanepe_xl.catalog.arguments import Parameter
from kanepe_xl.catalog.function import ASSESS, CHECK, DESIGN, ON_SCHEDULES
from kanepe_xl.methods import FUNCTIONS

CATEGORY = Text("KAN.EPE", "ΚΑΝ.ΕΠΕ.")
LONGEST_HELP = 255

_UNCONFIRMED = Text(", UNCONFIRMED", ", ΑΝΕΠΙΒΕΒΑΙΩΤΟ")
_IN_UNIT = Text(" In {unit}.", " Σε {unit}.")
_TABLE = Text(" Columns: {columns}.", " Στήλες: {columns}.")
_SERIES = Text(" One row or one column of cells.", " Μία γραμμή ή μία στήλη κελιών.")
_OPTIONAL = Text(" Optional.", " Προαιρετικό.")
_DEFAULT = Text(" If omitted: {default}.", " Αν παραλειφθεί: {default}.")
_CHECK = Text(
    "Why a function gives an error, or its warnings, as text. Empty when all is well.",
    "Η αιτία του σφάλματος μιας συνάρτησης ή οι προειδοποιήσεις της, ως κείμενο. Κενό όταν όλα είναι εντάξει.",
)
_CHECK_ARGUMENTS = (
    Text(
        'The function\'s name in quotes, such as "theta_y".',
        'Το όνομα της συνάρτησης σε εισαγωγικά, π.χ. "theta_y".',
    ),
    Text("That function's arguments, in its order.", "Τα ορίσματα της συνάρτησης, με τη σειρά τους."),
)
_ON_SCHEDULES = {
    ASSESS: Text(
        "Checks every column of a schedule in rotation and shear, and sizes its jackets. Gives a table. "
        'KANEPE_CHECK("assess", ...) says what is assumed and not checked.',
        "Ελέγχει κάθε υποστύλωμα ενός πίνακα σε στροφή και διάτμηση και διαστασιολογεί τους μανδύες του. Δίνει "
        'πίνακα. Η KANEPE_CHECK("assess"; ...) αναφέρει τις παραδοχές και όσα δεν ελέγχονται.',
    ),
    DESIGN: Text(
        "Sizes a steel cage, a carbon wrap and a glass wrap for every column of a schedule. Gives a table.",
        "Διαστασιολογεί μεταλλικό κλωβό και μανδύες άνθρακα και γυαλιού για κάθε υποστύλωμα ενός πίνακα. Δίνει πίνακα.",
    ),
}
_SCHEDULE_ARGUMENTS = (
    Text("The schedule, with its headers.", "Ο πίνακας των υποστυλωμάτων, μαζί με τις επικεφαλίδες του."),
    Text(
        'Values for the whole building: two columns of names and values, or text such as "lap=0; pre_1985=yes".',
        'Τιμές για όλο το κτίριο: δύο στήλες, ονόματα και τιμές, ή κείμενο όπως "lap=0; pre_1985=ΝΑΙ".',
    )
    + _OPTIONAL,
)


class Help(NamedTuple):
    name: str
    description: str
    arguments: list[str]


def every_help(lang: str) -> list[Help]:
    registered = (function_help(function, lang) for function in FUNCTIONS.values())
    return [*registered, *(_schedule_help(name, lang) for name in ON_SCHEDULES), check_help(lang)]


def _schedule_help(name: str, lang: str) -> Help:
    return Help(name, _ON_SCHEDULES[name].of(lang), [words.of(lang) for words in _SCHEDULE_ARGUMENTS])


def check_help(lang: str) -> Help:
    return Help(CHECK, _CHECK.of(lang), [words.of(lang) for words in _CHECK_ARGUMENTS])


def function_help(function: Function, lang: str) -> Help:
    """Where the words are too many, the unit, the clause and its mark are kept."""
    facts = " [" + function.clause + (_UNCONFIRMED if function.mark == "unconfirmed" else "") + "]"
    if function.columns:
        heads = ((c.symbol or c.name) + (f" ({c.unit})" if c.unit else "") for c in function.columns)
        facts = _TABLE.format(columns=", ".join(heads)) + facts
    elif function.result.unit:
        facts = _IN_UNIT.format(unit=function.result.unit) + facts
    arguments = [_argument_help(parameter, lang) for parameter in function.parameters]
    return Help(function.cell_name, _fitted(function.help, facts, lang), arguments)


def _argument_help(parameter: Parameter, lang: str) -> str:
    about = parameter.quantity
    # A choice is shown in a form that can be typed: its key, where its label would be respelled.
    labels = (o.label.of(lang) if survives(o.label.of(lang), lang) else o.key for o in about.options)
    facts = Text(": ", ": ") + (", ".join(labels) or about.accepted) + "." + (_SERIES if about.series else "")
    if not parameter.required:
        facts += (
            _OPTIONAL if parameter.default is None else _DEFAULT.format(default=parameter.default_in_words)
        )
    return _fitted(about.label, facts, lang)


def _fitted(about: Text, kept: Text, lang: str) -> str:
    words, facts = (within_code_page(text.of(lang), lang) for text in (about, kept))
    return shortened(
        shortened(words, max(LONGEST_HELP // 4, LONGEST_HELP - len(facts))) + facts, LONGEST_HELP
    )
