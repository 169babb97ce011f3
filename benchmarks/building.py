"""From a schedule to its workbook, against bare openpyxl and against a building a tenth of the size."""

import csv
import random
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import COMMAND, Figure, run_process

_BARE = """
import sys, openpyxl
book = openpyxl.Workbook()
for row in range(1, 1001):
    book.active.append([f"=A{row}*{column}" for column in range(int(sys.argv[1]) // 1000)])
book.save(sys.argv[2])
"""


def _schedule(path: Path, count: int) -> Path:
    draw = random.Random(count)
    with path.open("w", newline="") as stream:
        rows = csv.writer(stream)
        rows.writerow(
            ["id", "b", "h", "d_1", "bars_b", "bars_h", "db", "fck", "fyk", "axial", "height", "theta_d"]
        )
        for number in range(count):
            b, h = draw.randrange(300, 650, 50), draw.randrange(300, 650, 50)
            axial = round(draw.uniform(1, 9) * b * h / 1000, 1)
            rows.writerow([f"K{number}", b, h, 45, 3, draw.randint(2, 4), 18, 16, 400, axial, 3, 0.035])
    return path


def _formula_cells(path: Path) -> int:
    with zipfile.ZipFile(path) as book:
        sheets = [book.read(name) for name in book.namelist() if name.startswith("xl/worksheets/sheet")]
    return sum(xml.count(b"<f>") + xml.count(b"<f ") for xml in sheets)


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as name:
        folder, book = Path(name), Path(name) / "book.xlsx"
        small, _ = run_process(
            COMMAND, "design", _schedule(folder / "small.csv", 1000), "-o", book, "--force"
        )
        cells = _formula_cells(book)
        bare, _ = run_process(_BARE, cells, book)
        large, peak = run_process(
            COMMAND, "design", _schedule(folder / "large.csv", 10_000), "-o", book, "--force"
        )
    detail = f"{small:.1f} s against {bare:.1f} s for {cells:,} formula cells"
    yield Figure("1,000 columns to a workbook, over bare openpyxl", small / bare, at_most=3, detail=detail)
    yield Figure("10,000 columns, over 1,000", large / small, at_most=12, detail=f"{large:.1f} s")
    yield Figure("10,000 columns, peak MB", peak, at_most=1000)
