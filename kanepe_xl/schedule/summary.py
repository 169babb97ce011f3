"""The summary's table: the confinement sheet, laid out as one row for each column of the building."""

from typing import Any

import numpy as np

from kanepe_xl.catalog import Quantity, Text, where
from kanepe_xl.expression.nodes import Expr, apply, lift
from kanepe_xl.schedule import takeoff
from kanepe_xl.schedule.fields import REQUIRED, fields
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.output_format import CARRIED
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import ERROR, NOTHING, OK, WARNING
from kanepe_xl.sheets.grid import Cell, Validation
from kanepe_xl.sheets.page import UNIT, VALUE
from kanepe_xl.sheets.phrases import joined
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.wide_table import WideTable
from kanepe_xl.templates import confinement

# Each result of the sheet that the summary shows: its head and its width.
RESULTS: dict[str, tuple[Text | str, float]] = {
    "theta_y": ("θy", 9),
    "theta_um": ("θum", 8.5),
    "mu_phi": ("μφ", 7),
    "eps_cu_c": ("εcu,c", 8.5),
    "omega_wd_ductility": (Text("ωwd, route 1", "ωwd, μέθοδος 1"), 8.5),
    "omega_wd_empirical": (Text("ωwd, route 2", "ωwd, μέθοδος 2"), 8.5),
    "strap_spacing": (Text("Largest spacing", "Μέγιστη απόσταση"), 8.5),
    "carbon_layers": (Text("or carbon layers", "ή στρώσεις άνθρακα"), 8.5),
    "glass_layers": (Text("or glass layers", "ή στρώσεις γυαλιού"), 8.5),
}
HOOP_RESULTS: dict[str, tuple[Text | str, float]] = {
    "theta_um_existing": (Text("θum with the hoops", "θum με τους συνδετήρες"), 10),
    "v_r": ("VR", 8),
    "theta_shear": (Text("θ at shear failure", "θ διατμητικής αστοχίας"), 10.5),
}
ID = Text("Column", "Υποστύλωμα")
_TO_BUILD = Text("Straps at", "Ελάσματα ανά")
STATUS = Text("Status", "Κατάσταση")
_MESSAGES = Text("Error or warnings", "Σφάλμα ή προειδοποιήσεις")
_NOTES = Text("Notes", "Σημειώσεις")
_ON_READING = Text("Warning on reading the schedule", "Προειδοποίηση κατά την ανάγνωση του πίνακα")
_NO_GAP = Text("no gap", "χωρίς κενό")
_PRINTED_EXTRAS = 2
_DATA = style.INPUT.but(align="center")
_VALUE = style.VALUE.but(align="center")


class Summary:
    """``cells`` are the row's by name, and ``inputs`` what each field comes to: a row's own or the default."""

    def __init__(self, table: WideTable, schedule: Schedule, defaults: dict[str, Expr]) -> None:
        self.table, self.book, self.members = table, table.book, schedule.members
        self.cells: dict[str, Cell] = {}
        self.inputs: dict[str, Cell] = {}
        used = [name for name in fields() if _is_used(name, schedule)]
        self.results = RESULTS | (HOOP_RESULTS if self._has_hoops(used, defaults) else {})
        extras = list(enumerate(schedule.extra_headers))

        self._add_text("id", ID, [member.id for member in self.members], key="id", least=11)
        self._add_extras(extras[:_PRINTED_EXTRAS])
        self._add_fields(used, printed=True)
        self._add_results()
        table.end_print_area()
        self._add_extras(extras[_PRINTED_EXTRAS:])
        self._add_unprinted_results()
        self._add_fields([name for name in fields() if name not in used], printed=False)
        self._calculate(defaults)

    def values(self, ref: Expr) -> Any:
        return self.table.rows.values(self.book, ref)

    def _has_hoops(self, used: list[str], defaults: dict[str, Expr]) -> bool:
        given = [*used, *(name for name, ref in defaults.items() if self.book.values[ref] is not None)]
        return any(name.startswith("hoop_") for name in given)

    def _add_text(self, name: str, head: Text | str, texts: list[Any], key: str, least: float) -> None:
        longest = max(len(str(text or "")) for text in texts)
        look = style.TEXT_INPUT
        if not any(isinstance(text, str) for text in texts):
            look = look.but(number_format="General")
        width = min(26, max(least, longest + 1))
        self.cells[name] = self.table.add(head, "", width, look, _column(texts, numeric=False), key)

    def _add_extras(self, extras: list[tuple[int, str]]) -> None:
        for at, header in extras:
            texts = [member.extras[at] for member in self.members]
            self._add_text(f"extra {at}", header, texts, key=CARRIED, least=min(14, len(header) + 2))

    def _add_fields(self, names: list[str], printed: bool) -> None:
        for name in names:
            about = fields()[name]
            values = [self._typed(about, member.values.get(name)) for member in self.members]
            head = about.symbol if printed and about.symbol and not about.options else about.label
            longest = max(len(_shown(value)) for value in values)
            width = max(5, min(12, longest + 1.5), len(head) + 1) if isinstance(head, str) else 15
            cell = self.table.add(head, about.unit, width, _DATA, _column(values, numeric=True), name)
            self.table.grid.validations.append(Validation(self.table.rows.column(cell), about))
            self.inputs[name] = cell

    def _typed(self, about: Quantity, value: Any) -> Any:
        option = about.option_named(value) if about.options else None
        return self.book.say(option.label) if option else value

    def _add_results(self) -> None:
        for name, (head, width) in self.results.items():
            self.cells[name] = self.table.add(head, "", width, _VALUE)
            if name == "strap_spacing":
                self.cells["to_build"] = self.table.add(
                    _TO_BUILD, "mm", 9.5, style.RESULT.but(align="center")
                )
        self.cells["status"] = self.table.add(STATUS, "", 10, _VALUE.but(bold=True))
        self.cells["messages"] = self.table.add(_MESSAGES, "", 46, style.FORMULA)

    def _add_unprinted_results(self) -> None:
        for name, (head, width) in HOOP_RESULTS.items():
            if name not in self.results:
                self.cells[name] = self.table.add(head, "", width, _VALUE)
        for name, about in takeoff.AMOUNTS.items():
            self.cells[name] = self.table.add(about.label, about.unit, 10, _VALUE.showing(about))
        self.cells["notes"] = self.table.add(_NOTES, "", 30, style.FORMULA.but(wrap=False))
        remarks = [
            "".join(self.book.say(warning) + " " for warning in member.warnings) for member in self.members
        ]
        look = style.TEXT_INPUT.but(wrap=False)
        self.cells["on_reading"] = self.table.add(_ON_READING, "", 20, look, _column(remarks, numeric=False))

    def _calculate(self, defaults: dict[str, Expr]) -> None:
        table, cells = self.table, self.cells
        for name, default in defaults.items():
            own = self.inputs[name].ref
            content = where(own == "", where(default == "", "", default), own)
            self.inputs[name] = table.add_working(name, content)
        source = Book(self.book.lang, self.book.edition, {n: cell.ref for n, cell in self.inputs.items()})
        sheet = confinement.new_sheet(source)
        for name in RESULTS | HOOP_RESULTS:
            self._show(cells[name], sheet, name)
        to_build = sheet.cells["strap_spacing_to_build"].ref
        to_build = where(takeoff.cage_is_built(sheet), to_build, self.book.say(_NO_GAP))
        cells["to_build"].content = where(takeoff.needs_work(sheet), to_build, NOTHING)

        measured = CalcSheet(source, "take-off", _NOTES, _NOTES, prefix="takeoff_")
        source.settings |= {f"takeoff_{name}": self.inputs[name].ref for name in takeoff.INPUTS}
        sizes = [
            measured.input(about, None, optional=not takeoff.DEFAULTS[n])
            for n, about in takeoff.INPUTS.items()
        ]
        measured.finish()
        self.errors, self.warnings, self.notes = source.errors, source.warnings, sheet.checks.notes
        sound = self._conclude()
        for name, amount in takeoff.amounts(sheet, *sizes).items():
            cells[name].content = where(sound, amount, NOTHING)
        needed = where(sound, where(takeoff.needs_work(sheet), 1, 0), 0)
        cells["needs_work"] = table.add_working("needs_work", needed)
        unbuilt = where(cells["needs_work"].ref == 1, where(takeoff.cage_is_built(sheet), 0, 1), 0)
        cells["without_cage"] = table.add_working("without_cage", unbuilt)
        table.take_over(source)

    def _show(self, column: Cell, sheet: CalcSheet, name: str) -> None:
        step = sheet.cells[name]
        value = step.row.cells[VALUE]
        look = style.RESULT.but(align="center") if name.endswith("_layers") else _VALUE
        column.style = look.but(size=9, number_format=value.style.number_format)
        self.table.set_unit(column, step.row.cells[UNIT].content)
        self.table.stand_for(column, step)
        self.table.highlight(column, apply("is_error", column.ref), style.FAINT)

    def _conclude(self) -> Expr:
        """Fills in the status and the messages, and returns the condition that the row has no error."""
        table, cells, say = self.table, self.cells, self.book.say
        errors = table.add_working("errors", joined(*self.errors)).ref
        warnings = table.add_working("warnings", joined(cells["on_reading"].ref, *self.warnings)).ref
        status = cells["status"]
        status.content = where(errors != "", say(ERROR), where(warnings != "", say(WARNING), say(OK)))
        cells["messages"].content = where(errors != "", errors, warnings)
        cells["notes"].content = where(errors != "", "", joined(*self.notes))
        for word, tone in ((OK, style.GOOD), (WARNING, style.CAUTION), (ERROR, style.BAD)):
            table.highlight(status, status.ref == say(word), tone)
        table.highlight(cells["to_build"], apply("is_error", cells["to_build"].ref), style.FAINT)
        cells["failed"] = table.add_working("failed", where(errors != "", 1, 0))
        cells["warned"] = table.add_working("warned", where(status.ref == say(WARNING), 1, 0))
        return lift(errors == "")


def _is_used(name: str, schedule: Schedule) -> bool:
    return (name,) in REQUIRED or any(name in member.values for member in schedule.members)


def _column(values: list[Any], numeric: bool) -> Any:
    if all(value is None or value == "" for value in values):
        return None
    return np.array(values, dtype=float if numeric and all(type(v) is float for v in values) else object)


def _shown(value: Any) -> str:
    return f"{value:.7g}" if isinstance(value, float) else value or ""
