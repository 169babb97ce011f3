"""Opening a user's workbook as a zip, or saying why that cannot be done."""

import struct
import zlib
from pathlib import Path
from typing import BinaryIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from kanepe_xl._files import FileError

MOST_BYTES, MOST_PARTS = 1_000_000_000, 20_000

_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")
_SAVE_AS = "Open it in Excel and save it as .xlsx."
_PROTECTED = "is password-protected. Open it in Excel, remove the password and save a copy."
_DAMAGED = "is damaged ({}). Open it in Excel, let Excel repair it, and save it again."
_TOO_MANY = f"has more than {MOST_PARTS:,} parts, which is the limit."
_CHUNK = 1 << 20


class _Unusable(Exception):
    """The rest of a sentence that starts with the file's name."""


def open_workbook(path: Path) -> ZipFile:
    """The open zip of an .xlsx or .xlsm, which the caller closes.

    The kind is told from the content, not the name. Every part has been unpacked once, so reading one
    cannot fail; its XML may still be wrong, and ``damaged`` is the error for that.
    """
    try:
        with path.open("rb") as stream:
            _check_start(stream)
            declared = _declared_parts(stream)
        if declared > MOST_PARTS:
            raise _Unusable(_TOO_MANY)
        archive = ZipFile(path)
        try:
            _mend_names(archive)
            _check_parts(archive)
            _check_whole(archive, declared)
        except BaseException:
            archive.close()
            raise
    except _Unusable as cause:
        raise FileError(f"{path} {cause}") from None
    except (BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, struct.error) as error:
        raise damaged(path, "its zip archive is cut short or corrupt") from error
    except OSError as error:
        raise FileError(f"Cannot read {path}: {_cause(path, error)}") from error
    return archive


def damaged(path: Path, detail: str) -> FileError:
    return FileError(f"{path} {_DAMAGED.format(detail)}")


def _cause(path: Path, error: OSError) -> str:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return "there is no such file."
    if path.is_dir():
        return "it is a folder."
    if isinstance(error, PermissionError):
        return "another program has locked it, or you may not read it."
    return f"{error.strerror or error}."


def _check_start(stream: BinaryIO) -> None:
    start = stream.read(len(_COMPOUND_FILE))
    if not start:
        raise _Unusable("is empty.")
    if start == _COMPOUND_FILE:
        # Excel wraps an encrypted .xlsx in the container of the old format.
        stream.seek(0)
        encrypted = _holds(stream, "EncryptedPackage".encode("utf-16-le"))
        raise _Unusable(_PROTECTED if encrypted else f"is in the old .xls format. {_SAVE_AS}")
    if not start.startswith(b"PK"):
        raise _Unusable("is not an .xlsx or .xlsm workbook, or is damaged: it is no zip archive.")


def _holds(stream: BinaryIO, wanted: bytes) -> bool:
    """For an entry of a compound file's directory, which never lies across two sectors."""
    return any(wanted in chunk for chunk in iter(lambda: stream.read(_CHUNK), b""))


def _declared_parts(stream: BinaryIO) -> int:
    """From the zip's last records, since listing a million parts would take seconds."""
    stream.seek(max(0, stream.seek(0, 2) - 128))
    tail = stream.read()
    for signature, layout in ((b"PK\x06\x06", "<32xQ"), (b"PK\x05\x06", "<10xH")):
        if signature in tail:
            return struct.unpack_from(layout, tail, tail.rindex(signature))[0]
    return 0


def _mend_names(archive: ZipFile) -> None:
    """Some programs write ``xl\\workbook.xml``, and Excel takes it. zipfile does the same on Windows only."""
    for part in archive.infolist():
        part.filename = part.filename.replace("\\", "/")
    archive.NameToInfo = {part.filename: part for part in archive.infolist()}


def _check_parts(archive: ZipFile) -> None:
    parts = archive.infolist()
    names = {part.filename.lower() for part in parts}
    if len(parts) > MOST_PARTS:
        raise _Unusable(_TOO_MANY)
    if sum(part.file_size for part in parts) > MOST_BYTES:
        raise _Unusable(f"unpacks to more than {MOST_BYTES // 10**6:,} MB, which is the limit.")
    if any(part.flag_bits & 1 for part in parts):
        raise _Unusable(_PROTECTED)
    if "xl/workbook.bin" in names:
        raise _Unusable(f"is a binary workbook (.xlsb). {_SAVE_AS}")
    if "meta-inf/manifest.xml" in names and "[content_types].xml" not in names:
        raise _Unusable("is an OpenDocument file (.ods). Open it and save it as .xlsx.")
    if not any(name.startswith("xl/") or ("workbook" in name and name.endswith(".xml")) for name in names):
        raise _Unusable("is not an .xlsx or .xlsm workbook: it is a zip archive of something else.")
    if not {"[content_types].xml", "_rels/.rels"} <= names:
        raise _Unusable(_DAMAGED.format("its list of parts is missing"))
    if len(names) < len(parts):
        raise _Unusable(_DAMAGED.format("it holds a part twice"))
    if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in parts):
        raise _Unusable(_DAMAGED.format("it is compressed in a way that Excel does not read"))


def _check_whole(archive: ZipFile, declared: int) -> None:
    """zipfile checks each part's CRC, but not its size, and stops early in a damaged directory without a word."""
    parts = archive.infolist()
    if len(parts) < declared:
        raise BadZipFile
    if any(part.header_offset < 0 or _unpacked_size(archive, part) != part.file_size for part in parts):
        raise BadZipFile


def _unpacked_size(archive: ZipFile, part: ZipInfo) -> int:
    with archive.open(part) as stream:
        return sum(map(len, iter(lambda: stream.read(_CHUNK), b"")))
