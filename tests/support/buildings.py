"""Schedules for ``assess``, and the cells of its workbook by what they hold."""

import csv

import numpy as np
import openpyxl

import kanepe_xl
from support.old_columns import COLUMNS, random_columns, row
from support.reference import ROOT

EXAMPLE = ROOT / "workbooks" / "example-building.csv"
RATIOS = ["ratio", "ratio_rotation_h", "ratio_shear_h", "ratio_rotation_b", "ratio_shear_b"]
AMOUNTS = {
    "steel": "strap_spacing",
    "carbon": "carbon_layers",
    "glass": "glass_layers",
    "concrete": "concrete_hoop_spacing",
}
_DEMANDS = ("theta_d_h", "theta_d_b", "moment_h", "moment_b")


def column(name, **changes):
    """A, B or C of the check values. A change to None leaves the field out."""
    return {
        key: value for key, value in ({"id": name} | COLUMNS[name] | changes).items() if value is not None
    }


def random_building(count, cases, seed):
    """Rows of ``count`` columns, each under loads that differ in the axial force and in each direction."""
    columns, rng = random_columns(count, seed), np.random.default_rng(seed)
    rows = []
    for at in range(count):
        data = row(columns, at) | {"storey": f"Level {at % 2}", "id": f"C{at}", "count": 1 + at % 3}
        for case in range(cases):
            loads = {name: round(data[name] * rng.uniform(0.3, 1), 4) for name in _DEMANDS if name in data}
            rows.append(
                data | loads | {"case": f"S{case}", "axial": round(data["axial"] * rng.uniform(0.4, 1.1))}
            )
    return rows


def assessed(rows, **settings):
    return kanepe_xl.assess(rows, settings=settings, lang="en")


def as_csv(path, rows):
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, dict.fromkeys(key for each in rows for key in each))
        writer.writeheader()
        writer.writerows(rows)
    return path


class Places:
    """(sheet, address) of a cell in one of the long tables, by its column's key or head and its row's place."""

    def __init__(self, path):
        workbook = openpyxl.load_workbook(path, read_only=True)
        self._tables = {}
        for table in ("summary", "jackets", "columns", "cases", "other_cases"):
            if name := workbook.defined_names.get(f"assess_{table}_keys"):
                ((sheet, address),) = name.destinations
                top = int(address.rpartition("$")[2])
                keys, heads, units, *rows = workbook[sheet].iter_rows(min_row=top, values_only=True)
                both = [f"{head} {unit}" for head, unit in zip(heads, units, strict=False)]
                columns = {
                    name: at
                    for names in (heads, both, keys)
                    for at, name in reversed(list(enumerate(names, 1)))
                }
                numbers = [cells[0] for cells in rows if cells and isinstance(cells[0], int | float)]
                self._tables[table] = sheet, top + 3, columns, numbers
        workbook.close()

    def __call__(self, table, name, at):
        sheet, first, columns, _ = self._tables[table]
        return sheet, f"{openpyxl.utils.get_column_letter(columns[name])}{first + at}"

    def numbers(self, table):
        return self._tables[table][3]
