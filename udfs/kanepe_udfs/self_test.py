"""A workbook that calls every function beside its check value, to verify an installation.

No call carries a cached result. So the workbook says that all agree only once the add-in has calculated it.
"""

from collections.abc import Sequence
from typing import Any

from kanepe_udfs import schedules
from kanepe_xl.catalog import Function, Text, where
from kanepe_xl.catalog.function import ASSESS, CHECK, DESIGN
from kanepe_xl.expression.nodes import ERROR, Expr, SheetFunction, apply
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.grid import Area, Cell, Highlight, Row
from kanepe_xl.sheets.phrases import phrase
from kanepe_xl.sheets.title_block import edition_line

_TAB = Text("Self-test", "Αυτοέλεγχος")
_TITLE = Text("Self-test of the add-in", "Αυτοέλεγχος του προσθέτου")
_HOW = Text(
    "Enable editing and press Ctrl+Alt+F9. Each function is called on its worked example, and must give its "
    "check value to within 0.01%.",
    "Ενεργοποιήστε την επεξεργασία και πατήστε Ctrl+Alt+F9. Κάθε συνάρτηση καλείται με το παράδειγμά της και "
    "πρέπει να δώσει την τιμή ελέγχου με ακρίβεια 0,01%.",
)
_ALL_AGREE = Text("ALL AGREE: {total} of {total}.", "ΟΛΑ ΣΥΜΦΩΝΟΥΝ: {total} στα {total}.")
_SOME_FAIL = Text("FAILED: only {agree} of {total} agree. ", "ΑΠΟΤΥΧΙΑ: συμφωνούν μόνο {agree} στα {total}. ")
_NO_ANSWER = Text(
    "NOT VERIFIED: no function has answered. Press Ctrl+Alt+F9. ",
    "ΔΕΝ ΕΠΑΛΗΘΕΥΘΗΚΕ: καμία συνάρτηση δεν απάντησε. Πατήστε Ctrl+Alt+F9. ",
)
_CURES = Text(
    "If the results show #NAME?, press Ctrl+H and replace = with = in the whole sheet. "
    "Otherwise run 'kanepe-xl doctor'.",
    "Αν τα αποτελέσματα δείχνουν #ΟΝΟΜΑ? (#NAME?), πατήστε Ctrl+H και αντικαταστήστε το = με = σε όλο το φύλλο. "
    "Αλλιώς εκτελέστε 'kanepe-xl doctor'.",
)
_HEADS = (
    Text("Test", "Δοκιμή"),
    Text("Check value", "Τιμή ελέγχου"),
    Text("Result", "Αποτέλεσμα"),
    Text("Agrees", "Συμφωνεί"),
)
_YES, _NO = Text("yes", "ΝΑΙ"), Text("NO", "ΟΧΙ")
_BEHAVIOUR = Text("Wrong input, ranges and text", "Λάθος δεδομένα, περιοχές και κείμενο")
_FUNCTIONS = Text("Functions", "Συναρτήσεις")
_SCHEDULES = Text("A whole schedule", "Ολόκληρος πίνακας υποστυλωμάτων")
_BAD_ROW = Text(": a bad row", ": γραμμή με λάθος")
_ITS_STATUS = Text(": that row's status", ": η κατάσταση της ίδιας γραμμής")
_COLUMN = {
    "id": "Κ1", "b": 400, "h": 400, "d_1": 56, "bars_b": 3, "bars_h": 3, "db": 16, "fck": 16, "fyk": 400,
    "axial": 716.8, "height": 3, "theta_d": 0.02,
}  # fmt: skip
_SETTINGS = {
    DESIGN: "strap_width=50",
    ASSESS: "hoop_db=8; hoop_spacing=200; hoop_legs=2; hoop_fyw=280; pre_1985=yes; plain_bars=no; lap=0",
}
_TEST, _EXPECTED, _RESULT, _VERDICT, _SCORE, _FIRST_INPUT = range(1, 7)
_TOLERANCE = 1e-4
# What ERROR.TYPE gives.
_VALUE, _NUM, _NA = 3, 6, 7


def _call(cell_name: str, *arguments: Any) -> Expr:
    """Its result is left to the spreadsheet."""
    return SheetFunction(cell_name)(*arguments)


class _Sheet:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.grid = book.add_grid(
            _TAB, [52, 16, 16, 11, 6], printed_columns=_VERDICT, hidden_columns={_SCORE}
        )

    def wide_row(self, content: Any, look: style.Style, name: str | None = None) -> Cell:
        row = self.grid.add_row(keep_with_next=True)
        return self.book.put(row, _TEST, content, look, span=_VERDICT, name=name)

    def new_row(self, title: Text | str) -> Row:
        row = self.grid.add_row()
        self.book.put(row, _TEST, title, style.TEXT)
        return row

    def inputs(self, row: Row, values: Sequence[Any]) -> list[Expr]:
        """Cells beside the printed page, for a call to refer to."""
        first = max(_FIRST_INPUT, max(row.cells) + 1)
        return [self.book.put(row, at, value, style.WORKING).ref for at, value in enumerate(values, first)]

    def compare(self, row: Row, expected: Any, call: Expr, shown: Any = None) -> Expr:
        """1 where they agree, else 0. ``shown`` replaces a check value that is only a code."""
        put, look = self.book.put, style.VALUE.but(align="center")
        check = put(row, _EXPECTED, shown or expected, look).ref
        result = put(row, _RESULT, call, look).ref
        if shown:
            agrees = _call("ERROR.TYPE", result) == expected
        elif isinstance(expected, str):
            agrees = apply("exact", result, check)
        else:
            agrees = abs(result - check) <= _TOLERANCE * abs(check) + 1e-12
        score = put(row, _SCORE, apply("if_error", where(agrees, 1, 0), 0), style.WORKING).ref
        verdict = put(row, _VERDICT, where(score == 1, self.book.say(_YES), self.book.say(_NO)), look)
        self.colour(verdict, score == 1)
        return score

    def colour(self, cell: Cell, good: Expr) -> None:
        for condition, tone in ((good, style.GOOD), (~good, style.BAD)):
            self.grid.highlights.append(Highlight(Area(cell, cell), condition, tone))


def self_test_book(lang: str = "el") -> Book:
    """The cell named ``status`` says whether all agree."""
    book = Book(lang, "addin")
    book.title = book.say(_TITLE)
    sheet = _Sheet(book)
    sheet.wide_row(_FUNCTIONS, style.HEADING)
    values = [_example(sheet, function) for function in FUNCTIONS.values()]
    sheet.wide_row(_BEHAVIOUR, style.HEADING)
    behaviour = _behaviour(sheet)
    sheet.wide_row(_SCHEDULES, style.HEADING)
    tables = [*_on_schedule(sheet, DESIGN, "theta_um"), *_on_schedule(sheet, ASSESS, "ratio")]

    tests = len(sheet.grid.rows)
    sheet.wide_row(_TITLE, style.TITLE)
    sheet.wide_row(edition_line("addin"), style.SUBTITLE)
    sheet.wide_row(_HOW, style.REMARK)
    answered, total = apply("sum", values), len(values) + len(behaviour) + len(tables)
    agree = answered + apply("sum", behaviour) + apply("sum", tables)
    numbers = {"agree": agree, "total": total}
    failure = where(answered == 0, book.say(_NO_ANSWER + _CURES), phrase(_SOME_FAIL + _CURES, lang, numbers))
    status = sheet.wide_row(
        where(agree == total, phrase(_ALL_AGREE, lang, numbers), failure), style.ANSWER, "status"
    )
    sheet.colour(status, agree == total)
    heads = sheet.grid.add_row()
    for column, head in enumerate(_HEADS, _TEST):
        book.put(heads, column, head, style.COLUMN_HEAD)
    sheet.grid.arrange([*sheet.grid.rows[tests:], *sheet.grid.rows])
    sheet.grid.title_rows, sheet.grid.frozen = heads.number, f"A{heads.number + 1}"
    return book


def _example(sheet: _Sheet, function: Function) -> Expr:
    row = sheet.new_row(function.cell_name)
    values = function.bind([], function.example_inputs)
    call = _call(
        function.cell_name, *(sheet.inputs(row, v) if isinstance(v, list | tuple) else v for v in values)
    )
    if function.columns:
        call = _call("INDEX", call, *function.evaluate(values).value.shape)
    return sheet.compare(row, function.example.expected, call)


def _behaviour(sheet: _Sheet) -> list[Expr]:
    """What rests on the add-in's VBA and on COM, which only Excel itself can show."""
    area, omega = FUNCTIONS["bar_area"], FUNCTIONS["omega_wd_req"]
    one_bar, name = round(area(16), 2), area.cell_name
    scores = []

    def fails(title: Text, inputs: list[Any], code: int, shown: str, element: int = 0) -> None:
        row = sheet.new_row(title)
        cells = sheet.inputs(row, inputs)
        call = _call("INDEX", _call(name, cells), 1, element) if element else _call(name, *cells)
        scores.append(sheet.compare(row, code, call, shown))

    fails(Text("Text for a number", "Κείμενο αντί για αριθμό"), ["x"], _VALUE, "#VALUE!")
    fails(Text("A value out of range", "Τιμή εκτός ορίων"), [-16], _NUM, "#NUM!")
    fails(Text("A required cell is empty", "Κενό κελί σε υποχρεωτικό όρισμα"), [None], _VALUE, "#VALUE!")
    fails(Text("An error in an optional argument", "Σφάλμα σε προαιρετικό όρισμα"), [16, ERROR], _NA, "#N/A")
    fails(
        Text("The wrong cell of a range", "Το λάθος κελί μιας περιοχής"), [16, -16], _NUM, "#NUM!", element=2
    )

    row = sheet.new_row(Text("The sound cell of that range", "Το σωστό κελί της ίδιας περιοχής"))
    scores.append(
        sheet.compare(row, one_bar, _call("INDEX", _call(name, sheet.inputs(row, [16, -16])), 1, 1))
    )
    row = sheet.new_row(Text("An optional cell is empty", "Κενό κελί σε προαιρετικό όρισμα"))
    scores.append(sheet.compare(row, one_bar, _call(name, *sheet.inputs(row, [16, None]))))
    row = sheet.new_row(Text("A choice in Greek", "Επιλογή στα ελληνικά"))
    option = omega.parameters[2].quantity.options[0]
    call = _call(omega.cell_name, 0.01, 0.5, option.label.el)
    scores.append(sheet.compare(row, round(omega(0.01, 0.5, option.key), 6), call))
    row = sheet.new_row(
        Text(
            "KANEPE_CHECK: length of its text when all is well",
            "KANEPE_CHECK: μήκος κειμένου όταν όλα είναι εντάξει",
        )
    )
    scores.append(sheet.compare(row, 0, _call("LEN", _call(CHECK, area.name, 16))))
    row = sheet.new_row(
        Text("KANEPE_CHECK names the wrong argument", "Η KANEPE_CHECK κατονομάζει το λάθος όρισμα")
    )
    scores.append(sheet.compare(row, "db = -16", _call("LEFT", _call(CHECK, area.name, -16), 8)))
    return scores


def _on_schedule(sheet: _Sheet, name: str, key: str) -> list[Expr]:
    """The schedule stands beside its three tests: the headers, a sound column, and one with a side in metres."""
    wrong = _COLUMN | {"id": "Κ2", "b": 0.4}
    table: list[list[Any]] = [list(_COLUMN), list(_COLUMN.values()), list(wrong.values())]
    heads, sound, _ = schedules.table(name, [table, _SETTINGS[name]], sheet.book.lang)
    rows = [sheet.new_row(title) for title in (f"{name}: {key}", name + _BAD_ROW, name + _ITS_STATUS)]
    first, *_, last = (
        ref for row, cells in zip(rows, table, strict=True) for ref in sheet.inputs(row, cells)
    )
    cells = sheet.book.refer_to(Area(sheet.book.cells[first], sheet.book.cells[last]), lambda: table)

    def result(row: int, head: str) -> Expr:
        return _call("INDEX", _call(name, cells, _SETTINGS[name]), row, heads.index(head) + 1)

    return [
        sheet.compare(rows[0], float(f"{sound[heads.index(key)]:.6g}"), result(2, key)),
        sheet.compare(rows[1], _VALUE, result(3, key), "#VALUE!"),
        sheet.compare(rows[2], "error", result(3, "status")),
    ]
