"""The notes that say how a table of forces was understood."""

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces.layout import PLAIN, Layout, Value
from kanepe_xl.schedule.reader.table import listed, quoted

_READ = Text(
    "The forces were read as {kind}{sheets}: {rows} rows, each joined to its column by {keys}.",
    "Τα εντατικά μεγέθη διαβάστηκαν ως {kind}{sheets}: {rows} γραμμές, που αντιστοιχίστηκαν στα υποστυλώματα κατά {keys}.",
)
_EXPORT = Text("a table of {program}", "πίνακας του {program}")
_PLAIN = Text("a plain table", "απλός πίνακας")
_SHEETS = Text(", from {names}", ", από {names}")
_COLUMN = Text("{header} is {name}, in {unit}", "το {header} είναι το {name}, σε {unit}")
_ASSUMED = Text(" as no unit is given", " αφού δεν δίνεται μονάδα")
_SIGNS = {
    1: Text(". Compression is positive there.", ". Η θλίψη είναι εκεί θετική."),
    -1: Text(
        ". Compression is negative there, so the sign was reversed.",
        ". Η θλίψη είναι εκεί αρνητική, άρα το πρόσημο αντιστράφηκε.",
    ),
}
_AXES = Text(
    "{symbol} was taken for the load parallel to h. That holds where h is the section's depth in the axes of "
    "{program} ({depth}).",
    "Η {symbol} λήφθηκε για φόρτιση παράλληλη στο h. Αυτό ισχύει όταν το h είναι το ύψος της διατομής στους άξονες "
    "του {program} ({depth}).",
)
_PAIRED = Text(
    "In each case, the largest and the least axial force were each paired with the largest demand of any station, "
    "of Max and of Min.",
    "Σε κάθε φόρτιση, η μέγιστη και η ελάχιστη αξονική δύναμη συνδυάστηκαν με τη μέγιστη απαίτηση όλων των θέσεων, "
    "των Max και των Min.",
)
_ELASTIC = Text(
    "The moments must be those of an elastic analysis with q = 1, which the table cannot show.",
    "Οι ροπές πρέπει να προέρχονται από ελαστική ανάλυση με q = 1, κάτι που δεν φαίνεται στον πίνακα.",
)
_UNUSED = Text(
    "Columns of the forces that were not used: {headers}.",
    "Στήλες των εντατικών μεγεθών που δεν χρησιμοποιήθηκαν: {headers}.",
)


def account(layout: Layout, values: list[Value], sheets: list[str], rows: int, sign: int) -> list[Text]:
    program = layout.program
    keys = [layout.column_of("storey"), layout.column_of("id" if "id" in layout.roles else "unique")]
    names = [layout.texts[at] for at in keys if at is not None]
    if layout.shared:
        at, roles = layout.shared
        names = [layout.texts[at].split("/")[roles.index("id")]]
    read = _READ.format(
        kind=_PLAIN if program == PLAIN else _EXPORT.format(program=program.name),
        sheets=_SHEETS.format(names=listed([*map(quoted, sheets)])) if sheets else "",
        rows=rows,
        keys=listed([*map(quoted, names)]),
    )
    columns = Text("In the forces, ", "Στα εντατικά μεγέθη, ")
    for value in values:
        columns += "" if value is values[0] else Text("; ", "· ")
        columns += _COLUMN.format(header=quoted(value.header), name=value.name, unit=value.unit)
        columns += "" if value.stated else _ASSUMED
    notes = [read, columns + _SIGNS[sign]]
    if program != PLAIN:
        symbol = next(symbol for symbol, name in program.symbols.items() if name == "moment_h")
        notes.append(_AXES.format(symbol=symbol, program=program.name, depth=program.depth))
    elif layout.unused:
        notes.append(_UNUSED.format(headers=listed([*map(quoted, layout.unused)])))
    return [*notes, _PAIRED, *([_ELASTIC] if "moment_h" in layout.given else [])]
