"""The add-in's place: the user's XLSTART folder, which Excel trusts and loads without a registry entry."""

import os
import sys
from importlib.metadata import version
from pathlib import Path

from kanepe_udfs import launch
from kanepe_udfs.xlam import add_in, settings_in
from kanepe_xl._files import FileError, atomic_output

NEEDS_WINDOWS = (
    "The KANEPE_* functions are xlwings UDFs, which need Excel for Windows. Use the plain edition instead "
    "('kanepe-xl build -o DIR'), which needs nothing installed; 'kanepe-xl share' makes a workbook that calls "
    "them work in Excel 365 or 2024 on any system."
)
FROM_THE_STORE = (
    "This Python is from the Microsoft Store, and Windows hides what it writes in your profile from Excel. "
    "Install Python from python.org, and kanepe-xl in that."
)
NO_DLL = (
    "xlwings' DLL is missing or damaged. Run: "
    f"python -m pip install --force-reinstall --no-deps --only-binary xlwings xlwings=={version('xlwings')}"
)
_HELD = "Excel holds {path}, or it is read-only. Close every Excel window and try again. Nothing was changed."


def installed_path() -> Path:
    profile = os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming"
    return Path(profile, "Microsoft", "Excel", "XLSTART", "kanepe.xlam")


def is_store_python() -> bool:
    return "pythonsoftwarefoundation.python." in sys.base_prefix.lower()


def install(lang: str, force: bool) -> Path:
    if not launch.on_windows():
        raise FileError(NEEDS_WINDOWS)
    if is_store_python():
        raise FileError(FROM_THE_STORE)
    if not launch.xlwings_dlls():
        raise FileError(NO_DLL)
    path = installed_path()
    if not force and _is_foreign(path):
        raise FileError(f"{path} is damaged, or is not kanepe-xl's add-in. Add --force to replace it.")
    content = add_in(launch.for_this_python(), lang)
    try:
        with atomic_output(path) as stream:
            stream.write(content)
    except FileError as error:
        if isinstance(error.__cause__, PermissionError) and path.exists():
            raise FileError(_HELD.format(path=path)) from error
        raise
    return path


def uninstall() -> Path | None:
    """The file that was removed; None where there was none."""
    path = installed_path()
    if not path.exists():
        return None
    if _is_foreign(path):
        raise FileError(
            f"{path} is damaged, or is not kanepe-xl's add-in, so it was left. Delete it yourself."
        )
    try:
        path.unlink()
    except OSError as error:
        raise FileError(_HELD.format(path=path)) from error
    return path


def _is_foreign(path: Path) -> bool:
    try:
        return path.exists() and (path.is_dir() or settings_in(path) is None)
    except OSError as error:
        raise FileError(_HELD.format(path=path)) from error
