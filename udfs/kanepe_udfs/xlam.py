"""The add-in's file: xlwings' template with our modules, and one sheet of settings and wizard help."""

import hashlib
import io
import re
import tempfile
import zlib
from collections.abc import Sequence
from importlib.metadata import distribution
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from defusedxml.ElementTree import ParseError, fromstring
from openpyxl.utils import get_column_letter
from pyopenvba import ExcelFile

from kanepe_udfs import macros
from kanepe_udfs.launch import Launch
from kanepe_udfs.wizard import CATEGORY, every_help
from kanepe_xl._version import __version__
from kanepe_xl.catalog import Text
from kanepe_xl.xlsx.package import CREATED
from kanepe_xl.xlsx.stored import SharedStrings

_SHEET, _STRINGS, _WORKBOOK = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/workbook.xml"
_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_FAILURE = Text(
    "Python did not answer. Wait 20 seconds and press Ctrl+Alt+F9. If that does not help, save your work and "
    "restart Excel; then run 'kanepe-xl doctor' in a command prompt.",
    "Η Python δεν απάντησε. Περιμένετε 20 δευτερόλεπτα και πατήστε Ctrl+Alt+F9. Αν δεν αρκεί, αποθηκεύστε και "
    "επανεκκινήστε το Excel· έπειτα εκτελέστε 'kanepe-xl doctor' στη γραμμή εντολών.",
)


def settings_for(launch: Launch, lang: str) -> dict[str, str]:
    """``functions`` tells an add-in that was built with other functions, help or macros from a current one."""
    content = repr((every_help(lang), macros.own_modules()))
    return {
        "kanepe-xl": __version__,
        "xlwings": distribution("xlwings").version,
        "functions": hashlib.sha256(content.encode()).hexdigest()[:16],
        "python": launch.python,
        "command": launch.command,
        "dll_folders": "|".join(launch.dll_folders),
        "lang": lang,
        "category": CATEGORY.of(lang),
        "failure": _FAILURE.of(lang),
    }


def add_in(launch: Launch, lang: str) -> bytes:
    built = io.BytesIO()
    with ZipFile(io.BytesIO(_with_modules())) as source, ZipFile(built, "w") as target:
        parts = {name: source.read(name) for name in source.namelist()}
        # The template remembers the folder that it was saved in.
        workbook = re.sub(
            "<mc:AlternateContent.*</mc:AlternateContent>|<definedNames ?/>", "", parts[_WORKBOOK].decode()
        )
        parts[_WORKBOOK] = re.sub('(?<=<sheet name=")[^"]*', "kanepe", workbook).encode()
        parts[_SHEET], parts[_STRINGS] = _sheet(parts[_SHEET].decode(), _rows(launch, lang))
        for name, content in parts.items():
            target.writestr(ZipInfo(name, CREATED), content, ZIP_DEFLATED)
    return built.getvalue()


def settings_in(path: Path) -> dict[str, str] | None:
    """None for a file that is damaged, or is not this add-in."""
    try:
        with ZipFile(path) as archive:
            if archive.testzip():
                return None
            texts = ["".join(item.itertext()) for item in fromstring(archive.read(_STRINGS))]
            rows = fromstring(archive.read(_SHEET)).iter(f"{{{_MAIN}}}row")
        cells = [[texts[int("".join(c.itertext()))] for c in row if c.get("t") == "s"] for row in rows]
    except (BadZipFile, zlib.error, ParseError, LookupError, ValueError):
        return None
    settings = {row[0]: "".join(row[1:]) for row in cells if row and not row[0].startswith("KANEPE_")}
    return settings if "kanepe-xl" in settings else None


def _with_modules() -> bytes:
    template = Path(str(distribution("xlwings").locate_file("xlwings/quickstart_addin.xlam")))
    with tempfile.TemporaryDirectory() as folder, ExcelFile(template) as book:
        project, sources = book.vba_project(), macros.modules(book.get_module("xlwings"))
        # The template's sample macro, and a class for macOS.
        for unused in ("Module1", "Dictionary"):
            project.delete_module(unused)
        for name, source in sources.items():
            (book.set_module if name in book.module_names() else project.add_module)(name, source)
        saved = Path(folder) / template.name
        book.save(saved)
        return saved.read_bytes()


def _rows(launch: Launch, lang: str) -> list[Sequence[str]]:
    """An empty row parts the settings from the help, whose address is the last setting."""
    settings = list(settings_for(launch, lang).items())
    helps = [[each.name, each.description, *each.arguments] for each in every_help(lang)]
    first = len(settings) + 3
    address = f"A{first}:{get_column_letter(max(map(len, helps)))}{first + len(helps) - 1}"
    return [*settings, ("help", address), (), *helps]


def _sheet(template: str, rows: Sequence[Sequence[str]]) -> tuple[bytes, bytes]:
    """The sheet and its texts. Its code name ties it to its VBA module, so the template's is kept."""
    strings = SharedStrings()
    data = "".join(
        f'<row r="{number}">'
        + "".join(
            f'<c r="{get_column_letter(at)}{number}"{strings.stored(text)}'
            for at, text in enumerate(row, 1)
            if text
        )
        + "</row>"
        for number, row in enumerate(rows, 1)
    )
    properties = "".join(re.findall("<sheetPr [^>]*/>", template))
    sheet = f'<worksheet xmlns="{_MAIN}">{properties}<sheetData>{data}</sheetData></worksheet>'
    return sheet.encode(), strings.xml().encode()
