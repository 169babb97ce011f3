"""A designed building, in the terminal."""

import re
import sys
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from rich.cells import cell_len

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.building import Building
from kanepe_xl.schedule.frame import TOTALS_HEADING
from kanepe_xl.schedule.results import Designed
from kanepe_xl.schedule.summary import ID, STATUS
from kanepe_xl.sheets.checks import ERROR, NOTHING, OK, WARNING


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
    "to_build": _Figure(Text("Straps at", "Ελάσματα"), Text("mm", "ανά mm"), ""),
    "carbon_layers": _Figure(Text("Carbon", "Άνθρακας"), _LAYERS, "d"),
    "glass_layers": _Figure(Text("Glass", "Γυαλί"), _LAYERS, "d"),
    "theta_um_existing": _Figure(Text("θum,hoops", "θum,συνδ."), "rad", ".4f"),
    "v_r": _Figure("VR", "kN", ".1f"),
    "theta_shear": _Figure("θV", "rad", ".4f"),
}
_NO_SHEAR = Text(
    "Shear was not checked: the existing hoops were not given.",
    "Η διάτμηση δεν ελέγχθηκε: δεν δόθηκαν οι υφιστάμενοι συνδετήρες.",
)
_WARNINGS, _NOTES = Text("Warnings", "Προειδοποιήσεις"), Text("Notes", "Σημειώσεις")
_EVERY = Text("all", "όλα")
# Without its value, a note on a strength is one line for the building.
_VALUE_TAKEN = re.compile(r" = [0-9.]+ MPa,?")


def print_report(building: Building, rows: list[Designed]) -> None:
    say, values = building.book.say, building.book.values
    figures = {
        name: figure for name, figure in _FIGURES.items() if name in rows[0].values or name == "to_build"
    }
    heads = [say(ID), *(say(figure.head) for figure in figures.values()), say(STATUS)]
    units = ["", *(say(figure.unit) for figure in figures.values()), ""]
    _print_table([heads, units, *([*_figures(row, figures), say(_WORDS[row.status])] for row in rows)])
    sound = sum(not row.errors for row in rows)
    for title, messages in (
        (_WARNINGS, ((row, text) for row in rows for text in row.warnings)),
        (_NOTES, ((row, text) for row in rows for text in _notes(row, say(_NO_SHEAR)))),
    ):
        _print_grouped(say(title), messages, sound, say(_EVERY))
    print(f"\n{values[building.totals.counts]}\n{say(TOTALS_HEADING)}:")
    for about, ref in building.totals.amounts.items():
        print(f"  {say(about.label)}: {about.with_unit(f'{values[ref]:.{about.digits}f}')}")
    if caveat := values[building.totals.caveat]:
        print(f"  {caveat.strip()}")


def print_errors(building: Building, rows: list[Designed]) -> None:
    for row in rows:
        for error in row.errors:
            print(
                f"{building.book.say(ERROR)} {_one_line(row.member.id)}: {_one_line(error)}", file=sys.stderr
            )


def _figures(row: Designed, figures: dict[str, _Figure]) -> list[str]:
    values = {**row.values, "to_build": row.to_build}
    shown = (NOTHING if values[name] is None else format(values[name], f.spec) for name, f in figures.items())
    return [_one_line(row.member.id), *shown]


def _notes(row: Designed, no_shear: str) -> list[str]:
    unchecked = not row.errors and row.values.get("v_r") is None
    return [_VALUE_TAKEN.sub("", text) for text in row.notes] + [no_shear] * unchecked


def _print_table(rows: list[list[str]]) -> None:
    """By hand: a table of rich's cuts figures short in a narrow terminal, and is slow for a large building."""
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    rows.insert(2, ["-" * width for width in widths])
    for first, *figures, status in rows:
        middle = " ".join(text.rjust(width) for text, width in zip(figures, widths[1:], strict=False))
        print(f"{first}{' ' * (widths[0] - cell_len(first))} {middle} {status}".rstrip())


def _print_grouped(title: str, messages: Iterable[tuple[Designed, str]], everyone: int, every: str) -> None:
    ids = defaultdict(list)
    for row, text in messages:
        ids[text].append(_one_line(row.member.id))
    if ids:
        print(f"\n{title}:")
    for text, members in ids.items():
        print(f"  {every if len(members) == everyone > 1 else '; '.join(members)}: {_one_line(text)}")


def _one_line(text: str) -> str:
    """A control character in a user's text must not reach the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)
