""".xls and .ods as LibreOffice saves them, and an .xlsb written here record by record."""

import struct
import zipfile

import openpyxl
import pytest

from kanepe_xl._files import FileError
from kanepe_xl.schedule.reader import read_schedule
from kanepe_xl.schedule.reader.other_formats import other_workbook, sheet_lines
from kanepe_xl.schedule.reader.table import Covered, Fault, Unusable
from support.calculators import converted
from support.forces import PLAIN, SEISMIC, etabs, etabs_column, loads, read, said
from support.schedules import HEADER, ROW, VALUES, changed, notes, sound_values


@pytest.fixture(scope="module", params=["xls", "ods"])
def saved(request, tmp_path_factory):
    folder, book = tmp_path_factory.mktemp("formats"), openpyxl.Workbook()
    book.active.title = "Κενό"
    sheets = {
        "Πίνακας": [[], [None, None, *HEADER], [None, None, *ROW[:-1], "=0.08/2"]],
        "Forces": etabs(etabs_column()),
        "Odd": [["θd (%)", "wide", None, "ρ (%)"], [0.04, 1, 2, 1.5]],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    sheet["A2"].number_format, sheet.sheet_state = "0%", "hidden"
    sheet.merge_cells("B1:C1")
    book.save(folder / "book.xlsx")
    return converted([folder / "book.xlsx"], folder, request.param)[0]


def test_a_schedule_and_its_forces_are_read_and_the_unseen_is_said(saved):
    schedule, forces = read_schedule(saved, sheet="Πίνακας"), read(saved)
    assert sound_values(schedule) == [VALUES]
    assert schedule.members[0].number == 3
    assert loads(forces) == SEISMIC
    assert all(
        f"In an {saved.suffix} file, number formats" in text for text in (notes(schedule), said(forces))
    )


def test_a_possible_percentage_is_doubted_and_merged_cells_show_in_xls(saved):
    book = other_workbook(saved)
    head, row = book.table("Odd").rows
    assert book.hidden == {"Odd"}
    assert isinstance(row.cells[1], Fault) and row.cells[4] == 1.5
    assert head.cells.get(3) == (Covered("wide") if saved.suffix == ".xls" else None)
    assert ("merged cells" in book.unseen.en) == (saved.suffix != ".xls")


@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_a_unit_that_only_a_number_format_shows_stops_the_run(kind, tmp_path):
    book = openpyxl.Workbook()
    sheets = {
        "bare": [HEADER, ROW],
        "headed": changed("axial", {"N (kN)": VALUES["axial"]}),
        "forces": [PLAIN, ["", "K1", "E", 73.1, 10, 10]],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book["bare"]["J2"].number_format, book["bare"]["K2"].number_format = '0.0" τόνοι"', r"0.00\ \m"
    book.save(tmp_path / "book.xlsx")
    (path,) = converted([tmp_path / "book.xlsx"], tmp_path, kind)
    with pytest.raises(FileError, match=r'format in it shows τόνοι.*"axial" in J1'):
        read_schedule(path, sheet="bare")
    with pytest.raises(FileError, match='names "τόνοι" elsewhere'):
        read(path, sheet="forces")
    assert sound_values(read_schedule(path, sheet="headed")) == [VALUES]


def test_a_file_that_is_cut_short_is_refused(saved, tmp_path, capfd):
    (tmp_path / saved.name).write_bytes(saved.read_bytes()[:3000])
    with pytest.raises(FileError, match="damaged"):
        read(tmp_path / saved.name)
    assert capfd.readouterr().err == ""


def test_cells_so_far_apart_that_calamine_aborts_end_only_its_own_process(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = 1
    book.save(tmp_path / "far.xlsx")
    with pytest.raises(Unusable, match="too far apart"):
        list(sheet_lines(tmp_path / "far.xlsx", "Sheet", []))


def record(kind, body=b""):
    assert len(body) < 128
    return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(body)]) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def test_xlsb(tmp_path):
    cells = b""
    for number, row in enumerate([HEADER, ROW]):
        cells += record(0, struct.pack("<I21x", number))
        for at, value in enumerate(row):
            kind, body = (6, wide(value)) if isinstance(value, str) else (5, struct.pack("<d", value))
            cells += record(kind, struct.pack("<II", at, 0) + body)
    link = '<Relationships><Relationship Id="r1" Type="{}" Target="{}"/></Relationships>'.format
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
    with zipfile.ZipFile(tmp_path / "book.xlsb", "w") as archive:
        archive.writestr("_rels/.rels", link(kinds + "officeDocument", "xl/workbook.bin"))
        archive.writestr("xl/_rels/workbook.bin.rels", link(kinds + "worksheet", "worksheets/sheet1.bin"))
        sheet = record(156, struct.pack("<II", 0, 1) + wide("r1") + wide("S"))
        archive.writestr("xl/workbook.bin", record(131) + record(143) + sheet + record(144) + record(132))
        size = record(148, struct.pack("<4I", 0, 1, 0, len(ROW) - 1))
        archive.writestr("xl/worksheets/sheet1.bin", record(129) + size + record(145) + cells + record(146))
    assert sound_values(read_schedule(tmp_path / "book.xlsb")) == [VALUES]
    with zipfile.ZipFile(tmp_path / "book.xlsb", "a") as archive:
        formats = record(615, struct.pack("<I", 1)) + record(44, struct.pack("<H", 164) + wide('0.0" t"'))
        archive.writestr("xl/styles.bin", formats + record(617, struct.pack("<I", 0)))
    with pytest.raises(FileError, match="format in it shows t,"):
        read_schedule(tmp_path / "book.xlsb")
