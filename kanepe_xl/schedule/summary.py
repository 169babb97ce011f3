"""The summary's table: the confinement sheet, laid out as one row for each row of the schedule."""

from dataclasses import replace
from itertools import accumulate
from typing import Any

import numpy as np

from kanepe_xl.catalog import Quantity, Text, where
from kanepe_xl.catalog.quantity import QUANTITIES
from kanepe_xl.expression.nodes import Expr, apply
from kanepe_xl.schedule import takeoff
from kanepe_xl.schedule.fields import REQUIRED, fields
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.outcome import FAILING, SOUND, WARNED, WRONG, Outcome
from kanepe_xl.schedule.output_format import CARRIED
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.checks import ERROR, FALLS_SHORT, NOTHING, OK, WARNING
from kanepe_xl.sheets.grid import Cell, Validation
from kanepe_xl.sheets.page import UNIT, VALUE
from kanepe_xl.sheets.phrases import joined
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.wide_table import WideTable
from kanepe_xl.templates import confinement

# Each result of the sheet that the summary shows: its head and its width.
RESULTS: dict[str, tuple[Text | str, float]] = {
    "theta_y": ("θy", 9.5),
    "theta_um": ("θum", 9),
    "mu_phi": ("μφ", 8),
    "eps_cu_c": ("εcu,c", 9),
    "omega_wd_ductility": (Text("ωwd, route 1", "ωwd, μέθοδος 1"), 8.5),
    "omega_wd_empirical": (Text("ωwd, route 2", "ωwd, μέθοδος 2"), 8.5),
    "strap_spacing": (Text("Largest spacing", "Μέγιστη απόσταση"), 9.5),
}
# The summary prints the layers to build in their place.
_ROUTE_1: dict[str, tuple[Text | str, float]] = {
    "carbon_layers": (Text("Carbon layers, route 1", "Στρώσεις άνθρακα, μέθοδος 1"), 10),
    "glass_layers": (Text("Glass layers, route 1", "Στρώσεις υαλοϋφ., μέθοδος 1"), 10),
}
_TO_BUILD = {
    "steel_to_build": (Text("Straps at", "Ελάσματα ανά"), "mm"),
    "carbon_to_build": (Text("or carbon layers", "ή στρώσεις άνθρακα"), ""),
    "glass_to_build": (Text("or glass layers", "ή στρώσεις υαλοϋφ."), ""),
}
HOOP_RESULTS: dict[str, tuple[Text | str, float]] = {
    "theta_um_existing": (Text("θum with the hoops", "θum με τους συνδετήρες"), 10),
    "v_r": ("VR", 8),
    "theta_shear": (Text("θ at shear failure", "θ διατμητικής αστοχίας"), 10.5),
}
# By the sheet's names. The first is no verdict: it is what the strengthening makes up for.
_RATIOS = {
    "ratio_unconfined": Text("θd/θum as it is", "θd/θum χωρίς ενίσχ."),
    "ratio_crushing": Text("Crushing", "Λοξή θλίψη"),
    "ratio_shear": Text("Shear", "Διάτμ."),
    "ratio_any_lap_used": Text("Lap", "Μάτιση"),
}
ID = Text("Column", "Υποστύλωμα")
STOREY, CASE = Text("Storey", "Όροφος"), Text("Case", "Συνδυασμός")
COUNT = Quantity("count", "", "", Text("Count", "Πλήθος"), 1, 100_000, digits=0, whole=True)
STATUS = Text("Status", "Κατάσταση")
_MESSAGES = Text("Error or warnings", "Σφάλμα ή προειδοποιήσεις")
_NOTES = Text("Notes", "Σημειώσεις")
_ON_READING = Text("Warning on reading the schedule", "Προειδοποίηση κατά την ανάγνωση του πίνακα")
_NAMES = ("storey", "count", "case")
_PRINTED_EXTRAS = 2
# In units of column width. The page is what A4 holds across at 8 pt.
_PAGE, _LEAST_FOR_MESSAGES, _LONGEST_TEXT = 154, 26, 16
_RATIO_WIDTH, _BUILD_WIDTH, _STATUS_WIDTH, _COUNT_WIDTH = 7, 8.2, 9.5, 7
_ESSENTIAL = ("theta_d", "b", "h", "axial")
_DATA = style.INPUT.but(align="center")
_VALUE = style.VALUE.but(align="center")


class Summary:
    """``cells`` are the row's by name, and ``inputs`` what each field comes to: a row's own or the default."""

    def __init__(self, table: WideTable, schedule: Schedule, defaults: dict[str, Expr]) -> None:
        self.table, self.book, self.members = table, table.book, schedule.members
        self.cells: dict[str, Cell] = {}
        self.inputs: dict[str, Cell] = {}
        used = [name for name in fields() if _is_used(name, schedule)]
        given = [*used, *(name for name, ref in defaults.items() if self.book.values[ref] is not None)]
        has_hoops = any(name.startswith("hoop_") for name in given)
        self.results = RESULTS | _ROUTE_1 | (HOOP_RESULTS if has_hoops else {})
        ratios = ["ratio_unconfined", "ratio_shear" if has_hoops else "ratio_crushing"]
        ratios += ["ratio_any_lap_used"] * ("lap" in given)
        extras = list(enumerate(schedule.extra_headers))

        self.names = [name for name in _NAMES if any(getattr(m, name) not in ("", 1) for m in self.members)]
        firsts = {member.key: member for member in reversed(self.members)}
        # A column's rows are joined by their text, so they all take its first spelling.
        self.spelt = [replace(m, id=firsts[m.key].id, storey=firsts[m.key].storey) for m in self.members]

        self._add_text("id", ID, [member.id for member in self.spelt], key="id", least=11)
        self._add_names(self.names)
        for_results = len(ratios) * _RATIO_WIDTH + len(_TO_BUILD) * _BUILD_WIDTH + _STATUS_WIDTH
        room = _PAGE - sum(table.grid.widths) - for_results - _LEAST_FOR_MESSAGES
        printed = self._fields_within(room, used)
        self.prints_all_data = printed == used
        room -= sum(map(self._field_width, printed))
        widths = accumulate(_text_width(*self._extra(*extra)) for extra in extras[:_PRINTED_EXTRAS])
        printed_extras = sum(width <= room for width in widths)
        self._add_extras(extras[:printed_extras])
        self._add_fields(printed, printed=True)
        self._add_results(ratios)
        table.end_print_area()
        self._add_fields([name for name in used if name not in printed], printed=False)
        self._add_extras(extras[printed_extras:])
        self._add_unprinted_results()
        self._add_names([name for name in _NAMES if name not in self.names])
        self._add_fields([name for name in fields() if name not in used], printed=False)
        self._calculate(defaults, grouped=len(firsts) < len(self.members))

    def values(self, ref: Expr) -> Any:
        return self.table.rows.values(self.book, ref)

    def _fields_within(self, room: float, used: list[str]) -> list[str]:
        """All the data, or those that every column needs, or the essential ones, or none."""
        required = [name for name in used if any(name in group for group in REQUIRED)]
        choices = used, required, [name for name in used if name in _ESSENTIAL]
        return next((names for names in choices if sum(map(self._field_width, names)) <= room), [])

    def _field_width(self, name: str) -> float:
        about = fields()[name]
        if about.options or not about.symbol:
            return 11
        longest = max(len(_shown(member.values.get(name))) for member in self.members)
        return min(10, 0.85 * max(4, longest, len(about.symbol)) + 1)

    def _extra(self, at: int, header: str) -> tuple[list[Any], float]:
        return [member.extras[at] for member in self.members], min(14, len(header) + 2)

    def _add_text(self, name: str, head: Text | str, texts: list[Any], key: str, least: float) -> None:
        look = style.TEXT_INPUT.but(wrap=True)
        if not any(isinstance(text, str) for text in texts):
            look = look.but(number_format="General")
        width = _text_width(texts, least)
        self.cells[name] = self.table.add(head, "", width, look, _column(texts, numeric=False), key)

    def _add_names(self, names: list[str]) -> None:
        for name in names:
            if name == "count":
                counts = [float(member.count) if name in self.names else None for member in self.members]
                cell = self.table.add(
                    COUNT.label, "", _COUNT_WIDTH, _DATA, _column(counts, numeric=True), name
                )
                self.table.grid.validations.append(Validation(self.table.rows.column(cell), COUNT))
                self.cells[name] = cell
            else:
                head, least = (STOREY, 7.5) if name == "storey" else (CASE, 11)
                self._add_text(name, head, [getattr(member, name) for member in self.spelt], name, least)

    def _add_extras(self, extras: list[tuple[int, str]]) -> None:
        for at, header in extras:
            texts, least = self._extra(at, header)
            self._add_text(f"extra {at}", header, texts, CARRIED, least)

    def _add_fields(self, names: list[str], printed: bool) -> None:
        for name in names:
            about = fields()[name]
            values = [self._typed(about, member.values.get(name)) for member in self.members]
            head = about.symbol if printed and about.symbol and not about.options else about.label
            width = self._field_width(name) if printed else 16
            cell = self.table.add(head, about.unit, width, _DATA, _column(values, numeric=True), name)
            self.table.grid.validations.append(Validation(self.table.rows.column(cell), about))
            self.inputs[name] = cell

    def _typed(self, about: Quantity, value: Any) -> Any:
        option = about.option_named(value) if about.options else None
        return self.book.say(option.label) if option else value

    def _add_ratios(self, names: list[str]) -> None:
        for name in names:
            cell = self.table.add(_RATIOS[name], "", _RATIO_WIDTH, _VALUE.but(number_format="0.000"))
            if name == "ratio_unconfined":
                self.table.grid.bars.append((self.table.rows.column(cell), 2))
            else:
                self.table.add_bar(cell)
            self.cells[name] = cell

    def _add_results(self, ratios: list[str]) -> None:
        table = self.table
        self._add_ratios(ratios)
        for name, (head, unit) in _TO_BUILD.items():
            self.cells[name] = table.add(
                head, unit, _BUILD_WIDTH, style.RESULT.but(align="center", wrap=True)
            )
        self.cells["status"] = table.add(STATUS, "", _STATUS_WIDTH, _VALUE.but(bold=True, wrap=True))
        self.cells["messages"] = table.add(_MESSAGES, "", _PAGE - sum(table.grid.widths), style.FORMULA)

    def _add_unprinted_results(self) -> None:
        self._add_ratios([name for name in _RATIOS if name not in self.cells])
        for name, (head, width) in (RESULTS | _ROUTE_1 | HOOP_RESULTS).items():
            self.cells[name] = self.table.add(head, "", width, _VALUE)
        for name, about in takeoff.AMOUNTS.items():
            self.cells[name] = self.table.add(about.label, about.unit, 10, _VALUE.showing(about))
        self.cells["notes"] = self.table.add(_NOTES, "", 30, style.FORMULA.but(wrap=False))
        remarks = [
            "".join(self.book.say(warning) + " " for warning in member.warnings) for member in self.members
        ]
        look = style.TEXT_INPUT.but(wrap=False)
        self.cells["on_reading"] = self.table.add(_ON_READING, "", 20, look, _column(remarks, numeric=False))

    def _calculate(self, defaults: dict[str, Expr], grouped: bool) -> None:
        table, cells = self.table, self.cells
        for name, default in defaults.items():
            own = self.inputs[name].ref
            content = where(own == "", where(default == "", "", default), own)
            self.inputs[name] = table.add_working(name, content)
        source = Book(self.book.lang, self.book.edition, {n: cell.ref for n, cell in self.inputs.items()})
        sheet = confinement.new_sheet(source)
        for name in RESULTS | _ROUTE_1 | HOOP_RESULTS:
            self._show(cells[name], sheet, name)
        for name in _RATIOS:
            ratio = sheet.cells[name].ref
            table.show(cells[name], where(ratio > 0, ratio, NOTHING))

        measured = CalcSheet(source, "take-off", _NOTES, _NOTES, prefix="takeoff_")
        source.settings |= {f"takeoff_{name}": self.inputs[name].ref for name in takeoff.INPUTS}
        sizes = [
            measured.input(about, None, optional=not takeoff.DEFAULTS[n])
            for n, about in takeoff.INPUTS.items()
        ]
        source.settings["takeoff_count"] = cells["count"].ref
        count = measured.input(COUNT, None, optional=True)
        measured.finish()
        self.errors, self.notes = source.errors, sheet.checks.notes
        self.warnings = list(dict.fromkeys([*sheet.checks.failures, *source.warnings]))
        self.fails = {
            name.removeprefix("fails_"): cell.ref
            for name, cell in sheet.cells.items()
            if name.startswith("fails_")
        }
        self.outcome = Outcome(table, self._column_key() if grouped else None, self._conclude(sheet), count)
        self.outcome.build(sheet, cells, *sizes)
        table.take_over(source)

    def _column_key(self) -> Expr:
        namesake = self.table.add_working("namesake", np.array([float(m.namesake) for m in self.members]))
        return joined(self.cells["storey"].ref, " | ", self.cells["id"].ref, " | ", namesake.ref)

    def _show(self, column: Cell, sheet: CalcSheet, name: str) -> None:
        step = sheet.cells[name]
        value = step.row.cells[VALUE]
        column.style = _VALUE.but(size=9, number_format=value.style.number_format)
        self.table.set_unit(column, step.row.cells[UNIT].content)
        self.table.show(column, step.ref)

    def _conclude(self, sheet: CalcSheet) -> Expr:
        """Fills in the status and the messages, and returns the row's state."""
        table, cells, say = self.table, self.cells, self.book.say

        def worded(messages: list[Expr]) -> Any:
            return sheet.checks.display.reworded(joined(*messages), QUANTITIES | fields())

        errors = table.add_working("errors", worded(self.errors)).ref
        warnings = table.add_working("warnings", joined(cells["on_reading"].ref, worded(self.warnings))).ref
        fails = apply("or", *self.fails.values())
        state = where(errors != "", WRONG, where(fails, FAILING, where(warnings != "", WARNED, SOUND)))
        state, status = table.add_working("row_state", state).ref, cells["status"]
        words = {SOUND: OK, WARNED: WARNING, FAILING: FALLS_SHORT, WRONG: ERROR}
        status.content = np.select(
            [state == each for each in words][:-1], [*map(say, words.values())][:-1], say(ERROR)
        )
        cells["messages"].content = where(errors != "", errors, warnings)
        cells["notes"].content = where(errors != "", "", worded(self.notes))
        for word, tone in (
            (OK, style.GOOD),
            (WARNING, style.CAUTION),
            (FALLS_SHORT, style.BAD),
            (ERROR, style.BAD),
        ):
            table.highlight(status, status.ref == say(word), tone)
        return state


def _is_used(name: str, schedule: Schedule) -> bool:
    return (name,) in REQUIRED or any(name in member.values for member in schedule.members)


def _text_width(texts: list[Any], least: float) -> float:
    return min(_LONGEST_TEXT, max(least, *(len(str(text or "")) + 1 for text in texts)))


def _column(values: list[Any], numeric: bool) -> Any:
    if all(value is None or value == "" for value in values):
        return None
    return np.array(values, dtype=float if numeric and all(type(v) is float for v in values) else object)


def _shown(value: Any) -> str:
    return f"{value:.7g}" if isinstance(value, float) else str(value or "")
