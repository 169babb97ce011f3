"""A file that is no usable workbook is refused with its cause."""

import io
import zipfile

import openpyxl
import pytest
from msoffcrypto.format.ooxml import OOXMLFile

from kanepe_xl._files import FileError
from kanepe_xl.xlsx import archive as _archive
from kanepe_xl.xlsx.archive import open_workbook
from support.calculators import converted


@pytest.fixture
def book(tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active["A1"] = "στύλος"
    workbook.save(tmp_path / "βιβλίο.xlsx")
    return tmp_path / "βιβλίο.xlsx"


def refusal(path):
    with pytest.raises(FileError) as error:
        open_workbook(path)
    assert str(path) in str(error.value)
    return str(error.value)


def zipped(*names):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name in names:
            archive.writestr(name, "x")
    return stream.getvalue()


def test_a_workbook_opens_whatever_its_name(book):
    with open_workbook(book.rename(book.with_suffix(".xls"))) as archive:
        assert b"<sheets>" in archive.read("xl/workbook.xml")


def test_parts_may_be_named_with_backslashes(book, tmp_path):
    with zipfile.ZipFile(book) as source, zipfile.ZipFile(tmp_path / "odd.xlsx", "w") as target:
        for name in source.namelist():
            target.writestr(name.replace("/", "\\"), source.read(name))
    with open_workbook(tmp_path / "odd.xlsx") as archive:
        assert "_rels/.rels" in archive.namelist() and b"<sheets>" in archive.read("xl/workbook.xml")


def test_a_missing_file_and_a_folder(tmp_path):
    assert "no such file" in refusal(tmp_path / "none.xlsx")
    assert "a folder" in refusal(tmp_path)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"id,b,h\n", "no zip archive"),
        (zipped("[Content_Types].xml", "_rels/.rels", "xl/workbook.bin"), ".xlsb"),
        (zipped("[Content_Types].xml", "_rels/.rels", "word/document.xml"), "something else"),
        (zipped("xl/workbook.xml"), "damaged"),
        (zipped("[Content_Types].xml", "_rels/.rels", "xl/workbook.xml", "xl/Workbook.xml"), "twice"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_content(book, content, cause):
    book.write_bytes(content)
    assert cause in refusal(book)


def test_a_password(book, tmp_path):
    with book.open("rb") as plain, (tmp_path / "locked.xlsx").open("wb") as locked:
        OOXMLFile(plain).encrypt("secret", locked)
    assert "password-protected" in refusal(tmp_path / "locked.xlsx")


@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_other_formats_as_libreoffice_saves_them(book, tmp_path, kind):
    (saved,) = converted([book], tmp_path, kind)
    assert f".{kind}" in refusal(saved.rename(tmp_path / "renamed.xlsx"))


def unpacked(path):
    with open_workbook(path) as archive:
        return [(part.filename, part.file_size, archive.read(part)) for part in archive.infolist()]


def test_a_file_with_any_byte_changed_is_refused_or_read_whole(book):
    sound, whole, refused = book.read_bytes(), unpacked(book), 0
    for at, byte in enumerate(sound):
        book.write_bytes(sound[:at] + bytes([byte ^ 0xFF]) + sound[at + 1 :])
        try:
            assert unpacked(book) == whole, at
        except FileError:
            refused += 1
    assert refused > 0.75 * len(sound)


def test_a_file_cut_short_is_damaged(book):
    sound = book.read_bytes()
    for length in (*range(1, len(sound), 50), *range(-30, 0)):
        book.write_bytes(sound[:length])
        assert "damaged" in refusal(book), length


@pytest.mark.parametrize("offset", [25, 33], ids=["a larger size", "a comment that swallows the next part"])
def test_a_directory_that_disagrees_with_the_content_is_damaged(book, offset):
    with zipfile.ZipFile(book, "a") as archive:
        archive.writestr("xl/media/first.png", "x")
        archive.writestr("xl/media/second.png", "x")
    content = bytearray(book.read_bytes())
    entry = content.rindex(b"PK\x01\x02", 0, content.rindex(b"xl/media/first.png"))
    content[entry + offset] += 1
    book.write_bytes(content)
    assert "damaged" in refusal(book)


def test_the_limits_are_stated_before_anything_is_unpacked(book, monkeypatch):
    monkeypatch.delattr(zipfile.ZipExtFile, "read")
    monkeypatch.setattr(_archive, "MOST_BYTES", 2_000_000)
    with zipfile.ZipFile(book, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/media/large.bin", bytes(2_000_000))
    assert "more than 2 MB" in refusal(book)
    book.write_bytes(zipped(*map(str, range(_archive.MOST_PARTS + 1))))
    assert "more than 20,000 parts" in refusal(book)
