"""Writing a file so that a failure leaves no partial one and harms no earlier one."""

import errno
import io
import os
import re
import secrets
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

_ON_WINDOWS = os.name == "nt"
# There, a:b.xlsx is a hidden stream of the file a, nul.xlsx a device, and "a " another name for a.
_NO_WINDOWS_NAME = re.compile(
    r'[<>:"|?*\x00-\x1f]|[^.][ .]$|^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\.|$)', re.IGNORECASE
)
_PAUSES = (0.05, 0.2, 0.5)


class FileError(Exception):
    """A file cannot be read or written. The message is for the user."""


def check_output(path: Path, force: bool, inputs: Iterable[Path] = (), ending: str = "") -> None:
    """Refuses before any work is done."""
    names = path.parts[bool(path.anchor) :] if _ON_WINDOWS else ()
    if wrong := next(filter(_NO_WINDOWS_NAME.search, names), None):
        raise FileError(f"Cannot write {path}: Windows allows no file or folder named '{wrong}'.")
    # Unlike Path's own, these do not raise for a name that is too long or a folder that may not be read.
    if os.path.isdir(path):  # noqa: PTH112
        raise FileError(f"{path} is a folder. Name a file to write.")
    if os.path.exists(path):  # noqa: PTH110
        if any(source.exists() and path.samefile(source) for source in inputs):
            raise FileError(f"{path} is the input, which is never overwritten. Name another file.")
        if not force:
            raise FileError(f"{path} exists. Add --force to replace it.")
    if ending and path.suffix.lower() != ending:
        raise FileError(f"Excel would not open {path}: the name must end in {ending}.")


@contextmanager
def atomic_output(path: Path) -> Iterator[BinaryIO]:
    """A stream that becomes ``path`` only when the block ends without an error."""
    partial = path.with_name(f".kanepe-{secrets.token_hex(6)}.part")
    try:
        # In memory first, so that a run that is killed at its work leaves nothing on the disk.
        content = io.BytesIO()
        yield content
        path.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("xb") as stream:
            stream.write(content.getbuffer())
            stream.flush()
            os.fsync(stream.fileno())
        _replace(partial, path)
    except OSError as error:
        raise FileError(f"Cannot write {path}: {_cause(error)} No file was changed.") from error
    finally:
        with suppress(OSError):
            partial.unlink()


def _replace(new: Path, path: Path) -> None:
    """Windows renames no file that is open, and an antivirus or OneDrive opens each new one for a moment."""
    for pause in _PAUSES if _ON_WINDOWS else ():
        with suppress(PermissionError):
            new.replace(path)
            return
        time.sleep(pause)
    new.replace(path)


def _cause(error: OSError) -> str:
    if isinstance(error, PermissionError):
        return "it is open in Excel or another program, or the folder is read-only. Close it and try again."
    if error.errno == errno.ENOSPC:
        return "the disk is full."
    if isinstance(error, FileExistsError | NotADirectoryError):
        return "part of its path is a file, not a folder."
    return f"{error.strerror or error}."
