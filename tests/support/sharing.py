"""Calls of the embedded functions, worked out by IronCalc."""

import io
import math
import re
import struct
import zipfile
import zlib
from pathlib import Path

import ironcalc
import numpy as np
import openpyxl
import pytest
from openpyxl.formula import Tokenizer
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName

from kanepe_xl.share.lambdas import with_helpers
from kanepe_xl.sheets.cells import is_legal_name

SKIPPED = object()
# All that a LAMBDA may call. Excel 2024 has each, and a file marks the newer ones.
_BUILT_IN = re.compile(
    r"_xlfn\.(ISOMITTED|LAMBDA|LET|MAP|REDUCE|SEQUENCE|TOCOL|VSTACK)|ABS|ACOS|AND|ATAN|CHOOSE|COLUMNS|COS|EXACT"
    r"|EXP|FIXED|IF|IFERROR|INDEX|INT|ISERROR|ISNUMBER|ISTEXT|LEN|LN|LOG10|LOWER|MATCH|MAX|MIN|NA|NOT|OR|PI|ROUND"
    r"|ERROR\.TYPE|ROWS|SIGN|SIN|SQRT|SUBSTITUTE|SUM|TAN|TRIM"
)
_NUMBER = re.compile(r"-?\d+\.?\d*(?:[eE][-+]?\d+)?")
_CONSTANT = re.compile(r"[0-9.]+(E[-+][0-9]+)?|TRUE|FALSE|#VALUE!|#NUM!")


class Calls:
    """A sheet of calls. Each argument stands in cells of its own; a list of lists is a range."""

    def __init__(self):
        self.workbook = openpyxl.Workbook()
        self.inputs = self.workbook.create_sheet("In")
        self.formulas = []
        self._next_row = 1

    def add(self, name, values):
        arguments = ",".join(map(self._placed, values)).rstrip(",")
        self.formulas.append(f"={name}({arguments})")

    def _placed(self, value):
        if value is SKIPPED:
            return ""
        rows = (
            [item if isinstance(item, list) else [item] for item in value]
            if type(value) is list
            else [[value]]
        )
        first = self._next_row
        self._next_row += len(rows)
        for number, row in enumerate(rows, first):
            for column, item in enumerate(row, 1):
                self.inputs.cell(number, column, item)
        last = f"{get_column_letter(len(rows[0]))}{self._next_row - 1}"
        return f"In!A{first}" if last == f"A{first}" else f"In!A{first}:{last}"

    def results(self, lambdas, folder):
        """For each call its value or, where that spills, a list of rows."""
        for each in with_helpers(lambdas):
            self.workbook.defined_names[each.cell_name] = DefinedName(each.cell_name, attr_text=each.text)
        self.workbook.save(Path(folder) / "calls.xlsx")
        model = ironcalc.load_from_xlsx(str(Path(folder) / "calls.xlsx"), "en", "UTC")
        columns = [1 + 12 * at for at in range(len(self.formulas))]
        for column, formula in zip(columns, self.formulas, strict=True):
            model.set_user_input(0, 1, column, formula)
        model.evaluate()
        return [_spilled(model, column) for column in columns]


def _spilled(model, column):
    rows = []
    while row := [
        v for c in range(12) if (v := model.get_cell_value(0, len(rows) + 1, column + c)) is not None
    ]:
        rows.append(row)
    return rows[0][0] if np.size(rows) == 1 else rows


def assert_within_limits(lambdas):
    """Read back by openpyxl's tokenizer."""
    lambdas = with_helpers(lambdas)
    names = {each.cell_name for each in lambdas}
    for each in lambdas:
        assert re.fullmatch(r"_?KANEPE_[A-Z0-9_]{1,240}", each.cell_name)
        assert len(each.text) < 8192 and len(each.comment) <= 255
        _assert_sound(each.text, names)


def _assert_sound(text, names):
    opened, declared = [], set()
    tokens = Tokenizer("=" + text).items
    for token, after in zip(tokens, [*tokens[1:], None], strict=True):
        if token.type in ("FUNC", "ARRAY") and token.subtype == "OPEN":
            opened.append([token.value[:-1], 1])
            assert token.type == "ARRAY" or _BUILT_IN.fullmatch(opened[-1][0]) or opened[-1][0] in names
            assert len(opened) <= 64
        elif token.type in ("FUNC", "ARRAY"):
            assert opened.pop()[1] <= 253
        elif token.type == "SEP":
            opened[-1][1] += 1
        elif token.subtype == "TEXT":
            assert len(token.value) <= 255 + 2
        elif token.type == "OPERAND" and not _CONSTANT.fullmatch(token.value):
            (name,) = re.fullmatch(r"_xl(?:pm|op)\.(\w+)", token.value).groups()
            function, position = opened[-1]
            if after.type == "SEP" and (
                function == "_xlfn.LAMBDA" or (function == "_xlfn.LET" and position % 2)
            ):
                assert is_legal_name(name)
                assert name not in declared or name.startswith("kx_p")
                declared.add(name)
            assert name in declared


def in_python(function, values):
    """What the add-in's cell shows for one case."""
    outcome = function.evaluate([None if value is SKIPPED else value for value in values])
    error = outcome.first_error()
    return {"type": "#VALUE!", "range": "#NUM!"}[error.kind] if error else outcome.value.tolist()


def said_in_python(function, values, lang):
    outcome = function.evaluate([None if value is SKIPPED else value for value in values])
    return " ".join(outcome.messages(lang=lang))


def say_the_same(got, expected):
    """Programs differ in how they write a number, and in how they round a half."""
    numbers = [_NUMBER.findall(text) for text in (got, expected)]
    return _NUMBER.sub("#", got).lower() == _NUMBER.sub("#", expected).lower() and all(
        float(a) == pytest.approx(float(b), rel=5e-3, abs=1.01 * 10 ** -len(b.partition(".")[2]))
        for a, b in zip(*numbers, strict=True)
    )


def example_values(function, **changes):
    inputs = function.example_inputs | changes
    return [inputs.get(parameter.name, SKIPPED) for parameter in function.parameters]


def random_values(function, chance, tries=30):
    """Around the example, far enough to reach other branches. With few tries they often break a rule."""
    spread = chance.choice([0.1, 0.3, 0.8])
    for _ in range(tries):
        values = [
            _random(p, function.example_inputs.get(p.name), chance, spread) for p in function.parameters
        ]
        if in_python(function, values) not in ("#NUM!", "#VALUE!"):
            break
    return values


def _random(parameter, usual, chance, spread):
    about = parameter.quantity
    if not parameter.required and chance.random() < (0.15 if usual is not None else 0.6):
        return chance.choice([SKIPPED, None])
    if about.options:
        truths = (0, 1, True, False) if about.is_flag else ()
        word = chance.choice([*chance.choice(about.options).spellings, *truths])
        return chance.choice([word, f" {word.upper()}"]) if isinstance(word, str) else word
    if about.series:
        return [_near(about, item, chance, spread / 4) for item in usual] if usual else SKIPPED
    usual = usual if usual is not None else parameter.default
    if not usual:
        far_end = chance.choice([about.low, about.high]) if about.low < 0 else about.high
        usual = max(about.low, 0) + far_end * 10 ** chance.uniform(-6, 0)
    return _near(about, usual, chance, spread)


def _near(about, usual, chance, spread):
    value = min(max(usual * math.exp(chance.gauss(0, spread)), about.low), about.high)
    return round(value) if about.whole else float(f"{value:.8g}")


def parts_of(source):
    with zipfile.ZipFile(source) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def write_parts(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def picture():
    chunks = (b"IHDR" + struct.pack(">2I5B", 1, 1, 8, 0, 0, 0, 0), b"IDAT" + zlib.compress(b"\0\0"), b"IEND")
    framed = (struct.pack(">I", len(c) - 4) + c + struct.pack(">I", zlib.crc32(c)) for c in chunks)
    return io.BytesIO(b"\x89PNG\r\n\x1a\n" + b"".join(framed))
