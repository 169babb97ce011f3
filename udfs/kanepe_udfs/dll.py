"""Whether Excel could load xlwings' DLL."""

import ctypes
import os
import struct
import sys
import sysconfig
from collections.abc import Iterable
from pathlib import Path

_ENTRY_POINT = "XLPyDLLActivateAuto"
# By the machine in a program's header. Office on an ARM processor marks itself as x64.
_BITS = {0x014C: 32, 0x8664: 64}
_IS_DLL = 0x2000
_FILE_HEADER, _SECTION = struct.Struct("<4sHH12xHH"), struct.Struct("<16xII16x")
_HEADERS_WITHIN = 4096


class Unloadable(Exception):
    """The message says which file, and why."""


def loadable(bits: int, version: str, folders: Iterable[str]) -> Path:
    """The DLL that an Excel of that bitness gets: the add-in tries ``folders``, and Windows then the PATH."""
    name = f"xlwings{bits}-{version}.dll"
    places = (Path(folder, name) for folder in (*folders, *os.get_exec_path()) if folder)
    faults = []
    for path in filter(os.path.isfile, places):
        if not (fault := _fault(path, bits)):
            return path
        faults.append(f"{path} {fault}")
    raise Unloadable(faults[0] if faults else f"{name} is not found")


def bits_of(program: Path) -> int | None:
    try:
        with program.open("rb") as stream:
            return _header(stream.read(_HEADERS_WITHIN))[0]
    except (OSError, ValueError, struct.error):
        return None


def _fault(path: Path, bits: int) -> str:
    try:
        content = path.read_bytes()
        built_for, is_dll, length = _header(content)
    except OSError as error:
        return f"cannot be read: {error.strerror}"
    except (ValueError, struct.error):
        return "is not a DLL" if content else "is empty"
    if length > len(content):
        return "is cut short"
    if built_for != bits or not is_dll or _ENTRY_POINT.encode() not in content:
        return f"is not xlwings' {bits}-bit DLL"
    try:
        if bits == _own_bits():
            _load(path)
    except (OSError, AttributeError) as error:
        return f"does not load: {error}"
    return ""


def _header(content: bytes) -> tuple[int | None, bool, int]:
    """A Windows program's bitness, whether it is a DLL, and where its last section ends."""
    (start,) = struct.unpack_from("<I", content, 0x3C)
    signature, machine, sections, optional_size, flags = _FILE_HEADER.unpack_from(content, start)
    if not content.startswith(b"MZ") or signature != b"PE\0\0":
        raise ValueError("not a Windows program")
    table = start + _FILE_HEADER.size + optional_size
    ends = (sum(_SECTION.unpack_from(content, table + at * _SECTION.size)) for at in range(sections))
    return _BITS.get(machine), bool(flags & _IS_DLL), max(ends)


def _own_bits() -> int | None:
    """Of the DLLs that this Python can load."""
    return {"win32": 32, "win-amd64": 64}.get(sysconfig.get_platform())


def _load(path: Path) -> None:
    if sys.platform == "win32":
        getattr(ctypes.WinDLL(str(path)), _ENTRY_POINT)
