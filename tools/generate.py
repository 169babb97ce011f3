"""Writes the ready workbooks, the function reference and the stub. ``tests/test_generated.py`` holds them current."""

import io
import sys
from collections.abc import Callable
from fnmatch import fnmatch
from functools import partial
from pathlib import Path
from typing import BinaryIO

from kanepe_udfs.self_test import self_test_book
from kanepe_xl._garbage import uncollected
from kanepe_xl.catalog.text import LANGUAGES
from kanepe_xl.schedule.blank import blank_schedule
from kanepe_xl.share.starter import write_starter
from kanepe_xl.sheets.book import Book
from kanepe_xl.templates import described, templates
from kanepe_xl.xlsx.writer import write_book
from tools import reference, stub

ROOT = Path(__file__).resolve().parents[1]
STUB = ROOT / "kanepe_xl" / "__init__.pyi"
Writer = Callable[[BinaryIO], None]


def _book(describe: Callable[..., Book], *arguments: str) -> Writer:
    return lambda stream: write_book(describe(*arguments), stream)


def workbooks() -> dict[str, Writer]:
    """By their paths under ``workbooks``."""
    writers = {}
    for lang in LANGUAGES:
        for name in templates():
            writers[f"{lang}/{name}.xlsx"] = _book(described, name, lang, "plain")
            writers[f"{lang}/addin/{name}.xlsx"] = _book(described, name, lang, "addin")
        writers[f"{lang}/blank-schedule.xlsx"] = _book(blank_schedule, lang)
        writers[f"{lang}/starter.xlsx"] = partial(write_starter, lang)
        writers[f"{lang}/addin/self-test.xlsx"] = _book(self_test_book, lang)
    return writers


@uncollected()
def written(writer: Writer) -> bytes:
    stream = io.BytesIO()
    writer(stream)
    return stream.getvalue()


def main(patterns: list[str]) -> None:
    """With patterns such as ``en/hoops*``, only those workbooks."""
    for stale in (ROOT / "docs" / "functions").glob("*.md"):
        stale.unlink()
    files = {ROOT / "docs" / path: text.encode() for path, text in reference.pages().items()}
    files[STUB] = stub.stub().encode()
    for path, writer in workbooks().items():
        if any(fnmatch(path, pattern) for pattern in patterns or ["*"]):
            files[ROOT / "workbooks" / path] = written(writer)
    for path, content in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    print(f"Wrote {len(files)} files.")


if __name__ == "__main__":
    main(sys.argv[1:])
