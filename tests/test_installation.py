"""The package installs from a wheel and from a git URL, and runs outside the checkout."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from support.reference import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation"]


def from_wheel(folder):
    subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT], check=True)
    return next(folder.glob("*.whl"))


def from_git(folder):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    for name in ("kanepe_xl", "udfs"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    git = [
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ]
    for words in (["init"], ["add", "."], ["commit", "-m", "Test"]):
        subprocess.run([*git, *words], cwd=folder, check=True, capture_output=True)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [from_wheel, from_git])
def test_it_designs_a_building_once_installed(source, tmp_path):
    (tmp_path / "source").mkdir()
    site = tmp_path / "site"
    subprocess.run([*PIP, "install", *OFFLINE, "--target", site, source(tmp_path / "source")], check=True)
    assert {path.name for path in site.iterdir() if path.suffix == ""} == {"bin", "kanepe_xl", "kanepe_udfs"}
    assert (site / "kanepe_xl" / "py.typed").exists() and (site / "kanepe_xl" / "__init__.pyi").exists()

    def run(*command):
        return subprocess.check_output(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(site)})

    where = run(sys.executable, "-c", "import kanepe_xl, kanepe_udfs; print(kanepe_xl.__file__)")
    assert str(site) in where.decode()
    schedule = ROOT / "workbooks" / "example-schedule.csv"
    rows = json.loads(
        run(shutil.which("kanepe-xl", path=site / "bin"), "design", schedule, "--json", "-o", "a.xlsx")
    )
    assert rows[1]["carbon_layers"] == 3 and (tmp_path / "a.xlsx").exists()
