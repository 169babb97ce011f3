"""Opening a user's workbook as a zip, or saying why that cannot be done."""

import struct
import zlib
from pathlib import Path
from typing import BinaryIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from kanepe_xl._files import FileError
from kanepe_xl.catalog import Text

MOST_BYTES, MOST_PARTS = 1_000_000_000, 20_000

_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")
_SAVE_AS = Text(
    " Open it in Excel and save it as .xlsx.", " Ανοίξτε το στο Excel και αποθηκεύστε το ως .xlsx."
)
_PROTECTED = Text(
    "is password-protected. Open it in Excel, remove the password and save a copy.",
    "προστατεύεται με κωδικό. Ανοίξτε το στο Excel, αφαιρέστε τον κωδικό και αποθηκεύστε αντίγραφο.",
)
_DAMAGED = Text(
    "is damaged ({detail}). Open it in Excel, let Excel repair it, and save it again.",
    "είναι κατεστραμμένο ({detail}). Ανοίξτε το στο Excel, αφήστε το να το επιδιορθώσει και αποθηκεύστε το ξανά.",
)
BROKEN_ZIP = (BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, struct.error)
BROKEN_XML = Text("the XML of a part is broken or missing", "το XML ενός τμήματος είναι χαλασμένο ή λείπει")
_CUT_SHORT = Text("its zip archive is cut short or corrupt", "το αρχείο zip είναι κομμένο ή αλλοιωμένο")
_NO_LIST = Text("its list of parts is missing", "λείπει ο κατάλογος των τμημάτων του")
_TWICE = Text("it holds a part twice", "περιέχει ένα τμήμα δύο φορές")
_ODDLY_PACKED = Text(
    "it is compressed in a way that Excel does not read",
    "είναι συμπιεσμένο με τρόπο που το Excel δεν διαβάζει",
)
_TOO_MANY = Text(
    f"has more than {MOST_PARTS:,} parts, which is the limit.",
    f"έχει πάνω από {MOST_PARTS} τμήματα, που είναι το όριο.",
)
_TOO_LARGE = Text(
    "unpacks to more than {most:,} MB, which is the limit.",
    "αποσυμπιεσμένο ξεπερνά τα {most} MB, που είναι το όριο.",
)
_EMPTY = Text("is empty.", "είναι κενό.")
_XLS = Text("is in the old .xls format.", "είναι στην παλιά μορφή .xls.") + _SAVE_AS
_XLSB = Text("is a binary workbook (.xlsb).", "είναι δυαδικό βιβλίο (.xlsb).") + _SAVE_AS
_ODS = Text(
    "is an OpenDocument file (.ods). Open it and save it as .xlsx.",
    "είναι αρχείο OpenDocument (.ods). Ανοίξτε το και αποθηκεύστε το ως .xlsx.",
)
_NO_ZIP = Text(
    "is not an .xlsx or .xlsm workbook, or is damaged: it is no zip archive.",
    "δεν είναι βιβλίο .xlsx ή .xlsm, ή είναι κατεστραμμένο: δεν είναι αρχείο zip.",
)
_OTHER_ZIP = Text(
    "is not an .xlsx or .xlsm workbook: it is a zip archive of something else.",
    "δεν είναι βιβλίο .xlsx ή .xlsm: είναι αρχείο zip με άλλο περιεχόμενο.",
)
_CANNOT_READ = Text("Cannot read {path}: {cause}", "Το {path} δεν μπορεί να διαβαστεί: {cause}")
_ABSENT = Text("there is no such file.", "δεν υπάρχει τέτοιο αρχείο.")
_FOLDER = Text("it is a folder.", "είναι φάκελος.")
_LOCKED = Text(
    "another program has locked it, or you may not read it.",
    "το έχει κλειδώσει άλλο πρόγραμμα ή δεν έχετε δικαίωμα ανάγνωσης.",
)
_CHUNK = 1 << 20


class _Unusable(Exception):
    """The rest of a sentence that starts with the file's name."""


def open_workbook(path: Path, lang: str = "en") -> ZipFile:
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
        raise FileError(f"{path} {cause.args[0].of(lang)}") from None
    except BROKEN_ZIP as error:
        raise damaged(path, _CUT_SHORT, lang) from error
    except OSError as error:
        raise FileError(_CANNOT_READ.format(path=path, cause=_cause(path, error)).of(lang)) from error
    return archive


def damaged(path: Path, detail: Text | str, lang: str = "en") -> FileError:
    return FileError(f"{path} {_DAMAGED.format(detail=detail).of(lang)}")


def _cause(path: Path, error: OSError) -> Text | str:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return _ABSENT
    if path.is_dir():
        return _FOLDER
    if isinstance(error, PermissionError):
        return _LOCKED
    return f"{error.strerror or error}."


def _check_start(stream: BinaryIO) -> None:
    start = stream.read(len(_COMPOUND_FILE))
    if not start:
        raise _Unusable(_EMPTY)
    if start == _COMPOUND_FILE:
        # Excel wraps an encrypted .xlsx in the container of the old format.
        stream.seek(0)
        encrypted = _holds(stream, "EncryptedPackage".encode("utf-16-le"))
        raise _Unusable(_PROTECTED if encrypted else _XLS)
    if not start.startswith(b"PK"):
        raise _Unusable(_NO_ZIP)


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
        raise _Unusable(_TOO_LARGE.format(most=MOST_BYTES // 10**6))
    if any(part.flag_bits & 1 for part in parts):
        raise _Unusable(_PROTECTED)
    if "xl/workbook.bin" in names:
        raise _Unusable(_XLSB)
    if "meta-inf/manifest.xml" in names and "[content_types].xml" not in names:
        raise _Unusable(_ODS)
    if not any(name.startswith("xl/") or ("workbook" in name and name.endswith(".xml")) for name in names):
        raise _Unusable(_OTHER_ZIP)
    if not {"[content_types].xml", "_rels/.rels"} <= names:
        raise _Unusable(_DAMAGED.format(detail=_NO_LIST))
    if len(names) < len(parts):
        raise _Unusable(_DAMAGED.format(detail=_TWICE))
    if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in parts):
        raise _Unusable(_DAMAGED.format(detail=_ODDLY_PACKED))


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
