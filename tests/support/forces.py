"""Small tables of forces in the layouts of the analysis programs, with invented numbers."""

import openpyxl

from kanepe_xl.schedule.forces import read_forces
from kanepe_xl.schedule.model import Member
from support.schedules import as_text

PLAIN = ["storey", "id", "case", "axial", "moment_h", "moment_b"]


def members(*names, **values):
    """Of "id" or "storey|id"."""
    parts = [name.rpartition("|") for name in names]
    return [Member(row, id, dict(values), storey=storey) for row, (storey, _, id) in enumerate(parts, 2)]


def etabs(lines, force="kN", moment="kN-m"):
    """Of (storey, column, case, case type, step type, station, P, M2, M3)."""
    headers = "Story,Column,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3,Location"
    return [
        ["TABLE:  Element Forces - Columns"],
        headers.split(","),
        [""] * 7 + ["m", force, force, force, moment, moment, moment, ""],
        *(
            [storey, name, 7, case, kind, step, 1 if step == "Mode" else "", at, p, 1.5, 2.5, 0, m2, m3, ""]
            for storey, name, case, kind, step, at, p, m2, m3 in lines
        ),
    ]


def etabs_column(storey="Story1", name="C1"):
    """Its only combination is ``SEISMIC`` below."""
    return [
        (storey, name, *line)
        for line in (
            ("Dead", "LinStatic", "", 0, -900, 70, 99),
            ("Dead", "LinStatic", "", 3, -890, 70, 99),
            ("Modal", "LinModEigen", "Mode", 0, 0.05, 700, 800),
            ("E", "Combination", "Max", 0, -210, 12, 30.5),
            ("E", "Combination", "Max", 3, -200.5, 14, 20),
            ("E", "Combination", "Min", 0, -640, -11, -25),
            ("E", "Combination", "Min", 3, -630, -16, -28),
        )
    ]


SEISMIC = [(0, "E", 640, 30.5, 16), (0, "E", 200.5, 30.5, 16)]


def text_file(folder, rows, delimiter=",", encoding="utf-8"):
    path = folder / "forces.csv"
    path.write_bytes((rows if isinstance(rows, str) else as_text(rows, delimiter)).encode(encoding))
    return path


def workbook(folder, sheets, edit=lambda sheet: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
        edit(sheet)
    book.save(folder / "forces.xlsx")
    return folder / "forces.xlsx"


def read(source, *names, **options):
    return read_forces(source, members(*names or ["Story1|C1"]), **options)


def loads(forces):
    """(member, case, axial, demand…) of each row, where no member has an error."""
    assert {index: error.en for index, error in forces.errors.items()} == {}
    columns = [forces.values[name].round(6).tolist() for name in sorted(forces.values, key=_order)]
    return list(zip(forces.member.tolist(), forces.case, *columns, strict=True))


def _order(name):
    return name != "axial", name.endswith("_b")


def said(forces):
    return " ".join(note.en for note in forces.notes)
