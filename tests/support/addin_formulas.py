"""Recalculates a workbook's KANEPE_* formulas: the calls through the add-in, and the rest in IronCalc."""

import re

import ironcalc
import openpyxl
from openpyxl.formula import Tokenizer
from pyopenvba.interpreter import VBAErrorValue

from support.calculators import formula_of
from support.vba import Cells

_ERRORS = {"#DIV/0!": 2007, "#VALUE!": 2015, "#NAME?": 2029, "#NUM!": 2036, "#N/A": 2042}
_SPARE_COLUMN = 2000


def through(add_in, path, scratch):
    """The value of each formula that calls the add-in, by (sheet, address), given the other cells' cached values."""
    values = openpyxl.load_workbook(path, data_only=True)
    formulas = openpyxl.load_workbook(path, read_only=True)
    pending = {
        (sheet.title, cell.coordinate): Tokenizer(formula_of(cell)).items
        for sheet in formulas
        for row in sheet.iter_rows()
        for cell in row
        if cell.data_type == "f" and "KANEPE_" in formula_of(cell)
    }
    formulas.close()
    values.save(scratch)
    model = ironcalc.load_from_xlsx(str(scratch), "en", "UTC")

    def evaluated(parts):
        places = [
            (values.sheetnames.index(title), row, _SPARE_COLUMN) for row, (title, _) in enumerate(parts, 1)
        ]
        for place, (_, tokens) in zip(places, parts, strict=True):
            model.set_user_input(*place, "=" + ("".join(token.value for token in tokens) or "0"))
        model.evaluate()
        return [model.get_cell_value(*place) for place in places]

    while calls := {place: call for place, tokens in pending.items() if (call := _innermost_call(tokens))}:
        worked = iter(
            evaluated([(place[0], tokens) for place, (*_, args) in calls.items() for tokens in args])
        )
        for place, (start, end, args) in calls.items():
            passed = [_argument(values[place[0]], tokens, next(worked)) for tokens in args]
            result = add_in.run(pending[place][start].value.rstrip("("), *passed)
            pending[place][start : end + 1] = Tokenizer("=" + _literal(result)).items
    return dict(
        zip(pending, evaluated([(place[0], tokens) for place, tokens in pending.items()]), strict=True)
    )


def _innermost_call(tokens):
    """The first and last token of the last call, which holds no other, and each argument's tokens."""
    starts = [at for at, token in enumerate(tokens) if re.fullmatch(r"KANEPE_\w+\(", token.value)]
    depth, args = 0, [[]]
    for at in range(starts[-1] + 1, len(tokens)) if starts else ():
        token = tokens[at]
        depth += {"OPEN": 1, "CLOSE": -1}.get(token.subtype, 0)
        if depth < 0:
            return starts[-1], at, args
        args.append([]) if depth == 0 and token.subtype == "ARG" else args[-1].append(token)
    return None


def _argument(sheet, tokens, value):
    if len(tokens) != 1 or tokens[0].subtype != "RANGE":
        return _cell(value) if tokens else None
    text = tokens[0].value
    name = sheet.defined_names.get(text) or sheet.parent.defined_names.get(text)
    title, _, address = (name.value if name else text).rpartition("!")
    cells = (sheet.parent[title.strip("'").replace("''", "'")] if title else sheet)[address.replace("$", "")]
    return Cells(
        [[_cell(cell.value) for cell in row] for row in cells] if ":" in address else _cell(cells.value)
    )


def _cell(value):
    return VBAErrorValue(_ERRORS[value]) if value in _ERRORS else value


def _literal(value):
    if isinstance(value, list):
        return "{" + ";".join(",".join(_literal(cell).strip("()") for cell in row) for row in value) + "}"
    if isinstance(value, VBAErrorValue):
        return next(name for name, number in _ERRORS.items() if number == value.number)
    return '"' + value.replace('"', '""') + '"' if isinstance(value, str) else f"({value!r})".upper()
