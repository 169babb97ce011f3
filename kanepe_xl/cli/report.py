"""A designed building, in the terminal."""

import re
import sys
from typing import NamedTuple

from kanepe_xl.catalog import Text
from kanepe_xl.cli.buildings import one_line, print_grouped, table_lines
from kanepe_xl.expression.evaluate import evaluate
from kanepe_xl.expression.nodes import apply
from kanepe_xl.schedule.building import Building
from kanepe_xl.schedule.frame import TOTALS_HEADING
from kanepe_xl.schedule.results import Designed, full_name
from kanepe_xl.schedule.summary import CASE, COUNT, ID, STATUS, STOREY
from kanepe_xl.sheets.checks import ERROR, FALLS_SHORT, NOTHING, OK, WARNING


class _Figure(NamedTuple):
    head: Text | str
    unit: Text | str
    spec: str


_WORDS = {"ok": OK, "warning": WARNING, "error": ERROR}
_LAYERS = Text("layers", "στρώσ.")
_FIGURES = {
    "theta_y": _Figure("θy", "rad", ".5f"),
    "theta_um": _Figure("θum", "rad", ".4f"),
    "mu_phi": _Figure("μφ", "", ".1f"),
    "omega_wd_ductility": _Figure("ωwd,1", "", ".3f"),
    "omega_wd_empirical": _Figure("ωwd,2", "", ".3f"),
    "steel": _Figure(Text("Straps at", "Ελάσματα"), Text("mm", "ανά mm"), ""),
    "carbon": _Figure(Text("Carbon", "Άνθρακας"), _LAYERS, ""),
    "glass": _Figure(Text("Glass", "Υαλοΰφ."), _LAYERS, ""),
    "theta_um_existing": _Figure(Text("θum,hoops", "θum,συνδ."), "rad", ".4f"),
    "v_r": _Figure("VR", "kN", ".1f"),
    "theta_shear": _Figure("θV", "rad", ".4f"),
}
_NAMES = {"storey": STOREY, "count": COUNT.label, "case": CASE}
_BASIS, _FAILURES = Text("Basis", "Παραδοχές"), Text("Failures", "Αστοχίες")
_WARNINGS, _NOTES = Text("Warnings", "Προειδοποιήσεις"), Text("Notes", "Σημειώσεις")
_EVERY = Text("all", "όλα")
# Without its value, a note on a strength is one line for the building.
_VALUE_TAKEN = re.compile(r" = [0-9.,]+ MPa,?")


def print_report(building: Building) -> None:
    say, values, rows = building.book.say, building.book.values, building.rows
    _print_table(building)
    sound = sum(not row.errors for row in rows)
    for title, messages in (
        (_BASIS, ((row, row.basis) for row in rows if row.basis)),
        (_FAILURES, ((row, text) for row in rows if row.fails for text in row.warnings)),
        (_WARNINGS, ((row, text) for row in rows if not row.fails for text in row.warnings)),
        (_NOTES, ((row, _VALUE_TAKEN.sub("", text)) for row in rows for text in row.notes)),
    ):
        print_grouped(
            say(title), ((full_name(row.member), text) for row, text in messages), sound, say(_EVERY)
        )
    print(f"\n{evaluate(building.totals.counts, values)}\n{say(TOTALS_HEADING)}:")
    for about, ref in building.totals.amounts.items():
        total = evaluate(apply("round", ref, about.digits), values)  # A half goes up, as in the workbook.
        print(f"  {say(about.label)}: {about.with_unit(f'{total:.{about.digits}f}')}")
    if caveat := values[building.totals.caveat]:
        print(f"  {caveat.strip()}")


def print_errors(building: Building) -> None:
    for row in building.rows:
        for error in row.errors:
            print(one_line(f"{building.book.say(ERROR)} {full_name(row.member)}: {error}"), file=sys.stderr)


def _print_table(building: Building) -> None:
    say, first = building.book.say, building.rows[0]
    figures = {name: figure for name, figure in _FIGURES.items() if name in first.values | first.to_build}
    names = [say(ID), *(say(_NAMES[name]) for name in first.names)]
    heads = [*names, *(say(figure.head) for figure in figures.values()), say(STATUS)]
    units = [*[""] * len(names), *(say(figure.unit) for figure in figures.values()), ""]
    body = (
        [*_cells(row, figures), say(FALLS_SHORT if row.fails else _WORDS[row.status])]
        for row in building.rows
    )
    print("\n".join(table_lines([heads, units, *body], figures=range(len(names), len(heads) - 1))))


def _cells(row: Designed, figures: dict[str, _Figure]) -> list[str]:
    values = {**row.values, **row.to_build}
    shown = (NOTHING if values[name] is None else format(values[name], f.spec) for name, f in figures.items())
    return [*(one_line(str(name)) for name in (row.member.id, *row.names.values())), *shown]
