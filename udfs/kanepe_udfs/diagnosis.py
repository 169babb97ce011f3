"""The checks of ``kanepe-xl doctor``."""

import importlib
import math
import platform
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, requires, version
from pathlib import Path
from typing import NamedTuple

from packaging.requirements import Requirement

from kanepe_udfs import dll, install, launch, probe
from kanepe_udfs.dispatch import signatures
from kanepe_udfs.xlam import settings_for, settings_in
from kanepe_xl._files import FileError
from kanepe_xl._version import __version__
from kanepe_xl.methods import FUNCTIONS

_REINSTALL = "Close Excel, and run 'kanepe-xl addin install'."
_REPAIR = "Install kanepe-xl again with pip, in a new virtual environment if that does not help."
_STALE = {
    "kanepe-xl": "It was built by kanepe-xl {}.",
    "xlwings": "It was built for xlwings {}.",
    "functions": "Its list of functions is out of date.",
    "python": "It starts another Python, {}.",
    "command": "It starts Python with other folders than this one has.",
    "dll_folders": "It looks for xlwings' DLL in '{}'.",
}
_EXCEL_PATH = r"Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
# A value of 1 under Excel's Security key, and the box in the Trust Center that sets it.
_BLOCKING = {
    ("", "DisableAllAddins"): "Add-ins > Disable all Application Add-ins",
    ("", "RequireAddinSig"): "Add-ins > Require Application Add-ins to be signed",
    (r"\Trusted Locations", "AllLocationsDisabled"): "Trusted Locations > Disable all Trusted Locations",
}


class Check(NamedTuple):
    """``cure`` is empty where the check passed."""

    subject: str
    found: str
    cure: str = ""


def checks() -> Iterator[Check]:
    windows = launch.on_windows()
    yield Check("System", _system(), "" if windows else install.NEEDS_WINDOWS)
    yield _interpreter()
    yield _versions()
    if not windows:
        yield _call(None)
        return
    place, settings = _place()
    yield _dll(settings or {})
    yield _trust()
    yield place
    if settings:
        yield _settings(settings)
        yield _call(settings.get("command", ""))


def _system() -> str:
    """``platform.platform`` would start a program, and wait for it without a time-out."""
    if sys.platform == "win32":
        return "Windows {}.{}, build {}".format(*sys.getwindowsversion()[:3])
    return sys.platform


def _interpreter() -> Check:
    try:
        python = launch.for_this_python().python
    except FileError as error:
        return Check("Python", platform.python_version(), str(error))
    cure = install.FROM_THE_STORE if install.is_store_python() else ""
    return Check("Python", f"{platform.python_version()} at {python}", cure)


def _versions() -> Check:
    wrong = []
    for needed in _requirements():
        installed = _version(needed.name)
        if installed is None:
            wrong.append(f"{needed.name} is missing.")
        elif not needed.specifier.contains(installed, prereleases=True):
            wrong.append(f"{needed.name} is {installed}, and must be {needed.specifier}.")
    others = (
        f"{name} {_version(name)}" for name in ("xlwings", "pywin32", "numpy", "scipy") if _version(name)
    )
    found = ", ".join([f"kanepe-xl {__version__}", *others])
    return Check("Versions", found, " ".join([*wrong, _REPAIR]) if wrong else "")


def _version(package: str) -> str | None:
    try:
        return version(package)
    except PackageNotFoundError:
        return None


def _requirements() -> Iterator[Requirement]:
    """What kanepe-xl and xlwings need on this system. A checkout that is not installed declares nothing."""
    for package in ("kanepe-xl", "xlwings"):
        with suppress(PackageNotFoundError):
            declared = map(Requirement, requires(package) or ())
            yield from (each for each in declared if not each.marker or each.marker.evaluate({"extra": ""}))


def _dll(settings: dict[str, str]) -> Check:
    """The one that the installed add-in seeks, for this PC's Excel or, if that is not found, for either kind."""
    nearby = "|".join(str(path.parent) for path in launch.xlwings_dlls())
    wanted = settings.get("xlwings", version("xlwings")), settings.get("dll_folders", nearby).split("|")
    excel = _registered("HKEY_LOCAL_MACHINE", _EXCEL_PATH, "")
    bits = dll.bits_of(Path(excel.strip('"'))) if isinstance(excel, str) else None
    try:
        found = [str(dll.loadable(each, *wanted)) for each in ([bits] if bits else [32, 64])]
    except dll.Unloadable as cause:
        return Check("xlwings' DLL", str(cause), f"{install.NO_DLL}\n{_REINSTALL}")
    return Check("xlwings' DLL", ", ".join(found) + (f", for this {bits}-bit Excel" if bits else ""))


def _trust() -> Check:
    ticked = [box for (key, name), box in _BLOCKING.items() if _security_setting(key, name) == 1]
    if not ticked:
        return Check("Trust Center", "no setting of this user's blocks add-ins")
    cure = (
        "Clear it in Excel's File > Options > Trust Center or, if it is greyed out, ask your administrator."
    )
    return Check("Trust Center", "ticked: " + "; ".join(ticked), cure)


def _security_setting(key: str, name: str) -> object:
    """A policy overrides the user's own choice. Every Excel since 2016 is version 16.0."""
    policy, own = (
        _registered("HKEY_CURRENT_USER", rf"{branch}\Microsoft\Office\16.0\Excel\Security{key}", name)
        for branch in (r"Software\Policies", "Software")
    )
    return own if policy is None else policy


def _registered(root: str, key: str, name: str) -> object:
    winreg = importlib.import_module("winreg")
    with suppress(OSError), winreg.OpenKey(getattr(winreg, root), key) as opened:
        return winreg.QueryValueEx(opened, name)[0]
    return None


def _place() -> tuple[Check, dict[str, str] | None]:
    path = install.installed_path()
    try:
        settings = settings_in(path)
    except FileNotFoundError:
        return Check("Add-in", f"there is no {path}", _REINSTALL), None
    except OSError as error:
        return Check("Add-in", f"{path} cannot be read: {error.strerror}", _REINSTALL), None
    if settings is None:
        cure = "Close Excel, and run 'kanepe-xl addin install --force'."
        return Check("Add-in", f"{path} is damaged, or is not kanepe-xl's", cure), None
    return Check("Add-in", str(path)), settings


def _settings(settings: dict[str, str]) -> Check:
    lang = settings.get("lang", "el")
    try:
        wanted = settings_for(launch.for_this_python(), lang)
    except FileError as error:
        return Check("Settings", "cannot be compared with this Python's", str(error))
    stale = [
        words.format(settings.get(key)) for key, words in _STALE.items() if settings.get(key) != wanted[key]
    ]
    if stale:
        return Check(
            "Settings", " ".join(stale), f"Close Excel, and run 'kanepe-xl addin install --lang {lang}'."
        )
    return Check(
        "Settings", f"current, with {len(signatures())} functions and KANEPE_CHECK, help in '{lang}'"
    )


def _call(command: str | None) -> Check:
    """Through the add-in's own command and COM or, without a command, as far as this system allows."""
    function = FUNCTIONS["theta_y"]
    call = ("en", function.cell_name, *function.bind([], function.example_inputs))
    route = "in a new Python, without COM" if command is None else "through the add-in's command and COM"
    try:
        value = probe.without_com(call) if command is None else probe.through_com(command, call)
    except probe.NoAnswer as error:
        return Check("Call", f"no answer {route}: {error}", f"{_REPAIR} {_REINSTALL}" if command else _REPAIR)
    expected = float(function.example.expected)
    if type(value) is float and math.isclose(value, expected, rel_tol=1e-4):
        return Check("Call", f"{function.cell_name} gave {value:.5g} {route}")
    return Check("Call", f"{function.cell_name} gave {value!r}, not {expected}, {route}", _REPAIR)
