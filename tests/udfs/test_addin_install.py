"""Install, uninstall and doctor, with a temporary folder for the profile and stand-ins for Windows."""

import json
import os
import shlex
import struct
import subprocess
import sys
import types
from contextlib import nullcontext
from pathlib import Path

import pytest

from kanepe_udfs import diagnosis, dll, launch, probe
from kanepe_udfs.xlam import settings_in
from kanepe_xl.methods import FUNCTIONS
from support.command import run
from support.xlwings_server import call_udf, in_server

SECURITY = r"Microsoft\Office\16.0\Excel\Security"


EXCEL = (r"Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe", "")


def program(bits, flags=0x2000, content=b"XLPyDLLActivateAuto\0"):
    """The headers of a Windows program with one section."""
    machine = {32: 0x14C, 64: 0x8664}[bits]
    header = struct.pack("<2s58xI4sHHIIIHH", b"MZ", 64, b"PE", machine, 1, 0, 0, 0, 0, flags)
    return header + struct.pack("<8sIIII16x", b".text", 0, 0, len(content), len(header) + 40) + content


class ComError(Exception):
    hresult = -2147221164


class Windows:
    """The registry is a dict. The server is a real process, but calls reach xlwings' CallUDF in another."""

    def __init__(self, profile):
        self.path = profile / "Microsoft" / "Excel" / "XLSTART" / "kanepe.xlam"
        self.registry, self.started, self.attempts = {}, [], 0
        self.server = "import time; time.sleep(60)"
        self.winreg = types.SimpleNamespace(
            HKEY_CURRENT_USER=None,
            HKEY_LOCAL_MACHINE=None,
            OpenKey=lambda root, key: nullcontext(key),
            QueryValueEx=self.query,
        )
        self.pythoncom = types.SimpleNamespace(
            CoCreateInstance=self.create,
            com_error=ComError,
            CLSCTX_LOCAL_SERVER=4,
            IID_IDispatch=0,
            DISPATCH_METHOD=1,
        )

    def query(self, key, name):
        if (key, name) not in self.registry:
            raise FileNotFoundError
        return self.registry[key, name], 4

    def start(self, command, said):
        self.started.append(
            (command, subprocess.Popen([sys.executable, "-S", "-c", self.server], stderr=said))
        )
        return self.started[-1][1]

    def create(self, class_id, *_):
        assert class_id in self.started[-1][0]
        self.attempts += 1
        if self.attempts == 1 or "sleep" not in self.server:
            raise ComError
        return types.SimpleNamespace(
            GetIDsOfNames={"CallUDF": 1}.get, Invoke=lambda *sent: in_server(call_udf, *sent[4:])
        )


@pytest.fixture
def windows(tmp_path, tmp_path_factory, monkeypatch):
    dll_folder = tmp_path_factory.mktemp("python")
    # Started first, so that it does not inherit the stand-in profile.
    in_server(os.getpid)
    profile = tmp_path / "Γιώργος Παππάς" / "AppData" / "Roaming"
    system = Windows(profile)
    monkeypatch.setenv("APPDATA", str(profile))
    monkeypatch.setattr(launch, "on_windows", lambda: True)
    system.dlls = {
        bits: dll_folder / f"xlwings{bits}-{diagnosis.version('xlwings')}.dll" for bits in (32, 64)
    }
    for bits, path in system.dlls.items():
        path.write_bytes(program(bits))
    monkeypatch.setattr(launch, "xlwings_dlls", lambda: [*filter(Path.exists, system.dlls.values())])
    monkeypatch.setattr(dll, "_load", lambda path: None)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(probe, "_start", system.start)
    monkeypatch.setitem(sys.modules, "winreg", system.winreg)
    monkeypatch.setitem(sys.modules, "pythoncom", system.pythoncom)
    return system


@pytest.fixture
def installed(windows):
    assert run("addin", "install").status == 0
    return windows


def refuse(*_):
    raise PermissionError(13, "The process cannot access the file")


def failures():
    ran = run("doctor")
    lines = ran.out.splitlines()
    failed = {
        line[6:].partition(":")[0]: line + lines[at + 1]
        for at, line in enumerate(lines)
        if line[:4] == "FAIL"
    }
    assert ran.status == (1 if failed else 0)
    return failed


def test_install_and_uninstall_can_be_repeated_and_touch_nothing_else(installed, tmp_path):
    other = installed.path.with_name("PERSONAL.XLSB")
    other.write_text("mine")
    assert str(installed.path) in run("addin", "install", "--lang", "en").out
    settings = settings_in(installed.path)
    assert (settings["python"], settings["lang"], settings["dll_folders"]) == (
        sys.executable,
        "en",
        str(installed.dlls[64].parent),
    )
    assert "Removed" in run("addin", "uninstall").out
    assert run("addin", "uninstall") == (0, "The add-in is not installed.\n", "")
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [other]


@pytest.mark.parametrize(("command", "operation"), [("install", "replace"), ("uninstall", "unlink")])
def test_when_excel_holds_the_file_it_is_left_whole(installed, monkeypatch, command, operation):
    before = installed.path.read_bytes()
    monkeypatch.setattr(Path, operation, refuse)
    ran = run("addin", command)
    assert ran.status == 2 and "Close every Excel window" in ran.err
    assert installed.path.read_bytes() == before and list(installed.path.parent.iterdir()) == [installed.path]


def test_a_file_that_is_not_ours_is_replaced_only_by_force(windows):
    windows.path.parent.mkdir(parents=True)
    windows.path.write_text("mine")
    assert run("addin", "install").status == run("addin", "uninstall").status == 2
    assert "install --force" in failures()["Add-in"]
    assert windows.path.read_text() == "mine"
    assert run("addin", "install", "--force").status == 0 and settings_in(windows.path)


def test_off_windows_install_says_what_to_use_and_doctor_calls_as_far_as_it_can(windows, monkeypatch):
    monkeypatch.setattr(launch, "on_windows", lambda: False)
    ran = run("addin", "install")
    assert ran.status == 2 and "need Excel for Windows" in ran.err and "plain edition" in ran.err
    assert not windows.path.parent.exists()
    assert list(failures()) == ["System"]


@pytest.mark.parametrize(
    ("owner", "name", "value", "subject", "cure"),
    [
        (launch, "xlwings_dlls", list, "xlwings' DLL", "pip install --force-reinstall"),
        (sys, "base_prefix", r"C:\WindowsApps\PythonSoftwareFoundation.Python.3.12", "Python", "python.org"),
    ],
)
def test_a_python_that_excel_could_not_use_is_refused(
    windows, monkeypatch, owner, name, value, subject, cure
):
    monkeypatch.setattr(owner, name, value)
    ran = run("addin", "install")
    assert ran.status == 2 and cure in ran.err and not windows.path.exists()
    assert cure in failures()[subject]


@pytest.mark.parametrize(
    ("code_page", "short", "started"),
    [("cp1253", "/5A3B~1", "/Γιώργος Π"), ("cp1252", "/5A3B~1", "/5A3B~1"), ("cp1252", "/Γιώργος Π", None)],
)
def test_a_greek_path_to_python_reaches_the_dll_in_a_form_that_it_can_read(
    windows, monkeypatch, code_page, short, started
):
    monkeypatch.setattr(sys, "executable", str(Path("/Γιώργος Π/python.exe")))
    monkeypatch.setattr(launch, "_code_page", lambda: code_page)
    monkeypatch.setattr(launch, "_short_name", lambda folder: short)
    ran = run("addin", "install")
    if started:
        command = settings_in(windows.path)["command"]
        assert command.startswith(f'"{Path(started, "python.exe")}" ') and command.encode(code_page)
    else:
        assert ran.status == 2 and "non-Unicode" in ran.err


def test_the_command_restores_folders_that_the_dll_garbles(monkeypatch, tmp_path):
    folder = 'C:\\Users\\Γιώργος d\'$(Or) & "100%"\\'
    monkeypatch.setenv("LOCALAPPDATA", folder)
    monkeypatch.setattr(
        launch, "SERVE", "import json,kanepe_xl;print(json.dumps([dict(os.environ),kanepe_xl.__file__]))"
    )
    command = launch.for_this_python().command
    assert command.count('"') == 4 and "$(" not in command and command.partition(" -P ")[2].isascii()
    # A module beside the workbook must not be imported.
    (tmp_path / "json.py").write_text("raise SystemExit(1)")
    words = command if os.name == "nt" else [word.strip('"') for word in shlex.split(command, posix=False)]
    garbled = os.environ | {"LOCALAPPDATA": "C:\\Users\\???", "PYTHONPATH": ""}
    environment, package = json.loads(subprocess.check_output(words, env=garbled, cwd=tmp_path))
    assert environment["LOCALAPPDATA"] == folder
    assert Path(package).samefile(sys.modules["kanepe_xl"].__file__)


def test_doctor_passes_a_sound_installation_and_ends_its_server(installed):
    ran = run("doctor")
    assert ran.status == 0 and "KANEPE_THETA_Y gave 0.008314" in ran.out and "self-test" in ran.out
    [(command, server)] = installed.started
    assert command.startswith(f'"{sys.executable}" ') and server.poll() is not None


@pytest.mark.parametrize("bits", [32, 64])
@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda bits: None, "is not found"),
        (lambda bits: b"", "is empty"),
        (lambda bits: b"<html>" * 99, "is not a DLL"),
        (lambda bits: program(bits)[:-1], "is cut short"),
        (lambda bits: program(96 - bits), "-bit DLL"),
        (lambda bits: program(bits, content=b"DllMain"), "-bit DLL"),
    ],
)
def test_doctor_examines_the_dll_that_this_excel_would_load(windows, tmp_path, bits, damage, cause):
    windows.dlls[bits].unlink() if damage(bits) is None else windows.dlls[bits].write_bytes(damage(bits))
    found = failures()["xlwings' DLL"]
    assert cause in found and "pip install" in found
    windows.registry[EXCEL] = str(tmp_path / "EXCEL.EXE")
    for excel in (32, 64):
        (tmp_path / "EXCEL.EXE").write_bytes(program(excel, flags=0))
        assert ("xlwings' DLL" in failures()) == (excel == bits)


def test_doctor_loads_the_dll_of_its_own_bitness(installed, monkeypatch):
    monkeypatch.setattr("sysconfig.get_platform", lambda: "win-amd64")
    monkeypatch.setattr(dll, "_load", refuse)
    assert f"{installed.dlls[64]} does not load" in failures()["xlwings' DLL"]


def test_doctor_seeks_the_dll_where_the_add_in_does(installed, tmp_path):
    (tmp_path / "moved").mkdir()
    installed.dlls = {bits: old.rename(tmp_path / "moved" / old.name) for bits, old in installed.dlls.items()}
    assert "is not found" in failures()["xlwings' DLL"]


def test_doctor_ends_a_server_that_never_answers(installed, monkeypatch):
    def hang(*_):
        installed.started[-1][1].wait()
        raise ComError

    server = types.SimpleNamespace(GetIDsOfNames=len, Invoke=hang)
    installed.server = "import threading; threading.Event().wait()"
    monkeypatch.setattr(installed.pythoncom, "CoCreateInstance", lambda *_: server)
    monkeypatch.setattr(probe, "_PATIENCE", 0.5)
    assert "was ended" in failures()["Call"]


def test_a_child_of_the_probes_python_cannot_keep_it_waiting(monkeypatch, tmp_path):
    lock = tmp_path / "lock"
    lock.touch()
    waiting = f"import os,time\nwhile os.path.exists({str(lock)!r}): time.sleep(0.05)"
    code = f"import subprocess,sys;subprocess.Popen([sys.executable,'-c',{waiting!r}],stdout=1);print(1.5)"
    monkeypatch.setattr(launch, "prepared", lambda _: code)
    try:
        assert probe.without_com(()) == 1.5
    finally:
        lock.unlink()


def test_doctor_says_to_install(windows):
    assert "kanepe-xl addin install" in failures()["Add-in"]


def test_doctor_sees_an_add_in_that_is_out_of_date(installed, monkeypatch):
    monkeypatch.setattr("kanepe_udfs.xlam.__version__", "99")
    monkeypatch.setattr(FUNCTIONS["bar_area"], "cell_name", "KANEPE_NEW")
    found = failures()["Settings"]
    assert "built by kanepe-xl" in found and "list of functions" in found and "install --lang el" in found


def test_doctor_gives_pythons_last_words_when_it_does_not_start(installed):
    installed.server = "import no_such_module"
    assert "No module named 'no_such_module'" in failures()["Call"]


def test_doctor_does_not_accept_a_wrong_answer(installed, monkeypatch):
    monkeypatch.setattr(probe, "through_com", lambda command, call: 2015)
    assert "gave 2015" in failures()["Call"]


def test_doctor_sees_a_policy_that_blocks_add_ins(installed):
    installed.registry = {
        (rf"Software\Policies\{SECURITY}", "RequireAddinSig"): 1,
        (rf"Software\{SECURITY}", "RequireAddinSig"): 0,
        (rf"Software\{SECURITY}", "DisableAllAddins"): 0,
    }
    found = failures()["Trust Center"]
    assert "to be signed" in found and "Disable all" not in found


def test_doctor_sees_a_package_that_is_missing_or_of_the_wrong_version(windows, monkeypatch):
    declared = ["numpy<1", "no-such-package", "unneeded; extra == 'test'"]
    monkeypatch.setattr(diagnosis, "requires", lambda package: declared if package == "kanepe-xl" else [])
    found = failures()["Versions"]
    assert "must be <1" in found and "no-such-package is missing" in found and "unneeded" not in found


def test_the_dlls_are_found_where_a_user_installation_puts_them(tmp_path, monkeypatch):
    current = tmp_path / f"xlwings64-{diagnosis.version('xlwings')}.dll"
    for path in (current, tmp_path / "xlwings64-0.1.0.dll"):
        path.touch()
    monkeypatch.setattr("site.getuserbase", lambda: str(tmp_path))
    assert [path for path in launch.xlwings_dlls() if path.parent == tmp_path] == [current]
