"""The ready workbooks and the function reference are those of this version."""

import io
import re
import subprocess
import sys
import zipfile

import pytest

from support.reference import ROOT
from tools import generate, reference, stub

STALE = "run: python run.py generate"
# Last digits may differ between machines; tests/test_templates.py recalculates the committed values.
CACHED_NUMBER = re.compile(rb"(</f><v>|<pt idx=\"\d+\"><v>)[-+.e0-9]+")


def parts(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: CACHED_NUMBER.sub(rb"\1", archive.read(name)) for name in archive.namelist()}


@pytest.mark.parametrize("path", generate.workbooks())
def test_a_workbook_is_current(path):
    committed = parts((ROOT / "workbooks" / path).read_bytes())
    fresh = parts(generate.written(generate.workbooks()[path]))
    assert [name for name in committed | fresh if committed.get(name) != fresh.get(name)] == [], STALE


def test_nothing_else_is_committed():
    for folder, pattern, names in (
        (ROOT / "workbooks", "*/**/[!~]*.xlsx", generate.workbooks()),
        (ROOT / "docs", "functions/*.md", reference.pages().keys() - {"functions.md"}),
    ):
        assert {path.relative_to(folder).as_posix() for path in folder.glob(pattern)} == set(names)


def test_the_function_reference_is_current():
    pages = reference.pages().items()
    assert [path for path, text in pages if (ROOT / "docs" / path).read_text("utf-8") != text] == [], STALE


def test_the_stub_is_current():
    assert generate.STUB.read_text("utf-8").splitlines() == stub.stub().splitlines(), STALE


def test_another_process_writes_the_same_bytes(tmp_path):
    subprocess.run([sys.executable, "-m", "kanepe_xl", "build", "hoops", "-o", tmp_path], check=True)
    assert (tmp_path / "hoops.xlsx").read_bytes() == generate.written(generate.workbooks()["el/hoops.xlsx"])


def test_every_link_in_the_manual_leads_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md")):
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            linked = page.parent / target if target else page
            assert linked.exists(), (page.name, target)
            if anchor:
                headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings], (
                    page.name
                )
