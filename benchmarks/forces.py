"""From a schedule and an export of forces to a workbook, against merely reading the export."""

import csv
import random
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

import xlsxwriter

from benchmarks.timing import COMMAND, Figure, run_process

_STOREYS, _COLUMNS, _STATIONS = 5, 100, (0, 1.35, 2.7)
_READ = """
import sys, openpyxl
for row in openpyxl.load_workbook(sys.argv[1], read_only=True).active.values:
    pass
"""
_HEADERS = (
    "Story,Column,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3,Element"
)
_TOP = [
    ["TABLE:  Element Forces - Columns"],
    [*_HEADERS.split(","), "Elem Station", "Location"],
    [None] * 7 + ["m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m", None, "m", None],
]


def _columns() -> list[tuple[str, str, int, int]]:
    draw = random.Random(0)
    return [
        (f"Story{storey + 1}", f"C{number + 1}", draw.randrange(300, 500, 50), draw.randrange(300, 650, 50))
        for storey in range(_STOREYS)
        for number in range(_COLUMNS)
    ]


def write_schedule(path: Path) -> Path:
    """Old columns with laps and few hoops, most of which need a jacket."""
    header = "storey id b h d_1 bars_b bars_h db fc fy height hoop_db hoop_spacing hoop_legs hoop_fyw pre_1985 plain_bars lap"
    rest = [45, 3, 3, 18, 18, 420, 2.7, 8, 200, 2, 280, "yes", "no", 700]
    return _write_text(path, [header.split(), *([*column, *rest] for column in _columns())])


def export_rows(count: int) -> Iterator[list[object]]:
    """As ETABS lays them out. Every row is of a combination, each with its own forces: the most work."""
    draw, columns = random.Random(count), _columns()
    yield from _TOP
    for unique, (storey, name, b, h) in enumerate(columns, 1):
        each, gravity, strength = count // len(columns), draw.uniform(1, 4) * b * h / 1000, b * h / 2.5e6
        for row in range(each):
            case, at = divmod(min(row, each // 3 * 3 - 1), 3)
            if row % 3 == 0:
                axial, m2, m3 = (
                    gravity * draw.uniform(0.5, 1.5),
                    *(draw.uniform(-1, 1) * strength * s for s in (b, h)),
                )
                m2, m3 = 7 * m2, 7 * m3
            forces = [-axial + 5 * at, m3 / 1.35, m2 / 1.35, m2 / 99, m2 * (1 - at), m3 * (1 - at)]
            start = [storey, name, unique, f"SEIS{case + 1}", "Combination", None, None, _STATIONS[at]]
            yield [*start, *(round(force, 4) for force in forces), unique, _STATIONS[at], None]


def write_export(path: Path, count: int) -> Path:
    if path.suffix != ".xlsx":
        return _write_text(path, export_rows(count))
    # With shared strings and a dimension, as Excel writes; without them openpyxl reads far slower.
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Element Forces - Columns")
        for number, row in enumerate(export_rows(count)):
            sheet.write_row(number, 0, row)
    return path


def _write_text(path: Path, rows: Iterable[Iterable[object]]) -> Path:
    with path.open("w", newline="") as stream:
        csv.writer(stream).writerows(rows)
    return path


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        schedule, book = write_schedule(folder / "schedule.csv"), folder / "book.xlsx"

        def assess(export: Path, repeats: int = 3, status: int = 0) -> tuple[float, float]:
            words = "assess", schedule, "--forces", export, "-o", book, "--force"
            return run_process(COMMAND, *words, repeats=repeats, status=status)

        export = write_export(folder / "export.xlsx", 100_000)
        (whole, _), (reading, _) = assess(export), run_process(_READ, export)
        detail = f"{whole:.1f} s against {reading:.1f} s"
        what = "500 columns and 100,000 rows to a workbook, over openpyxl's reading"
        yield Figure(what, whole / reading, at_most=1.5, detail=detail)
        small, _ = assess(write_export(folder / "small.csv", 100_000))
        large, peak = assess(write_export(folder / "large.csv", 1_000_000), repeats=1)
        detail = f"{large:.1f} s against {small:.1f} s"
        yield Figure("1,000,000 rows of text, over 100,000", large / small, at_most=12, detail=detail)
        yield Figure("1,000,000 rows of text, peak MB", peak, at_most=2000)
        with (folder / "large.csv").open("a", newline="") as stream:
            csv.writer(stream).writerows(export_rows(50_000))
        refusal, _ = assess(folder / "large.csv", status=2)
        yield Figure(
            "Refusing 1,050,000 rows, over assessing 100,000",
            refusal / small,
            at_most=1,
            detail=f"{refusal:.1f} s",
        )
