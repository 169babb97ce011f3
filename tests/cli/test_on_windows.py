"""What Windows, or a library on Windows, does differently."""

import errno
import io
import shutil
import sys
import types
from pathlib import Path

import pytest
import typer.core

from kanepe_xl import _files
from kanepe_xl.cli import main
from support.command import run
from support.reference import ROOT


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(typer.core, "os", types.SimpleNamespace(**vars(typer.core.os) | {"name": "nt"}))
    monkeypatch.setattr(_files, "_ON_WINDOWS", True)
    monkeypatch.setattr(_files.time, "sleep", lambda seconds: None)
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "workbooks" / "example-schedule.csv", "cols[1].csv")
    return tmp_path


def test_a_name_with_brackets_is_that_file_and_no_other(folder):
    for name in ("cols1.csv", "out1.xlsx"):
        Path(name).write_text("mine")
    assert run("design", "cols[1].csv", "-o", "out[1].xlsx", "--force").status == 0
    assert Path("out1.xlsx").read_text() == "mine" and Path("out[1].xlsx").exists()


@pytest.mark.parametrize("word", ["$SIDE", "~", "*"])
def test_nothing_in_an_argument_is_expanded(folder, monkeypatch, word):
    monkeypatch.setenv("SIDE", "bar_area")
    assert f"no function '{word}'" in run("functions", word).err


@pytest.mark.parametrize("name", ["cols[1].csv:a.xlsx", "NUL.xlsx", "a*.xlsx", 'a"/b.xlsx', "a./b.xlsx"])
def test_a_name_that_windows_takes_for_something_else_is_refused(folder, name):
    ran = run("design", "cols[1].csv", "-o", name)
    assert ran.status == 2 and "Windows allows no" in ran.err and len(list(folder.iterdir())) == 1


@pytest.mark.parametrize("name", ["../a.xlsx", "console.xlsx", ".a/Μελέτη 1.2 [β] 100%.xlsx"])
def test_other_names_pass(folder, name):
    assert _files.check_output(Path(name), False) is None


def test_a_name_that_is_too_long_is_no_traceback(folder):
    ran = run("design", "cols[1].csv", "-o", "a" * 300 + ".xlsx")
    assert ran.status == 2 and "Cannot write" in ran.err


def test_a_new_file_that_a_scanner_holds_for_a_moment_is_still_written(folder, monkeypatch):
    held, replace = [PermissionError(), PermissionError()], Path.replace

    def replace_unless_held(*paths):
        if held:
            raise held.pop()
        return replace(*paths)

    monkeypatch.setattr(Path, "replace", replace_unless_held)
    with _files.atomic_output(Path("a.xlsx")) as stream:
        stream.write(b"whole")
    assert Path("a.xlsx").read_bytes() == b"whole"


def test_a_reader_that_leaves_the_pipe_causes_no_traceback(monkeypatch):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(sys, "argv", ["kanepe-xl", "functions", "--json"])
    monkeypatch.setattr(sys, "stdout", Closed())
    with pytest.raises(SystemExit, match="1"):
        main()
