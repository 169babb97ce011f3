"""The .xlam as a file, and every function against the limits of VBA and of Excel."""

import re
import warnings
import zipfile
from importlib.metadata import version

import pytest
from pyopenvba import ExcelFile

from kanepe_udfs import macros
from kanepe_udfs.code_page import within_code_page
from kanepe_udfs.wizard import function_help
from kanepe_udfs.xlam import settings_in
from kanepe_xl._files import FileError
from kanepe_xl.catalog.text import LANGUAGES
from kanepe_xl.methods import FUNCTIONS
from kanepe_xl.sheets.cells import is_legal_name
from support.calculators import ooxml_errors
from support.command import run
from support.vba import AddIn, built

# The reserved identifiers of [MS-VBAL] 3.3.5.2.
RESERVED = """abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate
cdbl cdec cdecl cint circle clng clnglng clngptr close const csng cstr currency cvar cverr date debug decimal
declare defbool defbyte defcur defdate defdbl defdec defint deflng deflnglng deflngptr defobj defsng defstr
defvar dim do doevents double each else elseif empty end endif enum eqv erase event exit false fix for friend
function get global gosub goto if imp implements in input inputb int integer is lbound len lenb let like
lineinput lock long longlong longptr loop lset me mod new next not nothing null on open option optional or
paramarray preserve print private pset public put raiseevent redim rem resume return rset scale seek select set
sgn shared single spc static stop string sub tab then to true type typeof ubound unlock until variant wend while
with withevents write xor"""
# What the wrappers themselves name, ours or xlwings'; an argument would hide it.
TAKEN = "activeworkbook application caller err failed kanepecorner kaneperesult range thisworkbook xlpy"


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return built(tmp_path_factory.mktemp("add-in"), "el")


@pytest.fixture(scope="module")
def sources(path):
    with warnings.catch_warnings(action="ignore"):  # It uses deprecated names of pyparsing.
        from oletools.olevba import VBA_Parser

    parser = VBA_Parser(str(path))
    found = {name.partition(".")[0]: code for _, _, name, code in parser.extract_macros()}
    parser.close()
    return found


@pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
def test_every_function_keeps_within_the_limits(function):
    names = [parameter.name for parameter in function.parameters]
    assert re.fullmatch("KANEPE_[A-Z0-9_]{1,248}", function.cell_name) and function.name != "check"
    assert all(map(is_legal_name, names)) and len({name.lower() for name in names}) == len(names)
    assert not {name.lower() for name in names} & {
        *RESERVED.split(),
        *TAKEN.split(),
        function.cell_name.lower(),
    }
    assert 1 <= len(names) <= 60 and len("".join(names)) + len(names) <= 254
    for lang in LANGUAGES:
        help = function_help(function, lang)
        assert all(0 < len(text) <= 255 for text in (help.description, *help.arguments))
        assert help.description.endswith("]") and ("UNCONFIRMED" in help.description) == (
            lang == "en" and function.mark == "unconfirmed"
        )
        for parameter, text in zip(function.parameters, help.arguments, strict=True):
            about = parameter.quantity
            if about.options:
                listed = re.sub(r"\.( (If omitted|Αν παραλειφθεί|Optional|Προαιρετικό).*)?$", "", text)
                words = listed.rpartition(": ")[2].split(", ")
                assert tuple(map(about.option_named, words)) == about.options
            else:
                assert within_code_page(about.accepted.of(lang), lang) in text
        for text in (help.description, *help.arguments):
            assert text.encode({"en": "ascii", "el": "cp1253"}[lang]) and "?" not in text


@pytest.mark.parametrize(
    ("text", "english", "greek"),
    [
        ("θy² ≥ α·ωwd − 1", "theta_y^2 >= alpha*omega_wd - 1", "θy² >= α·ωwd - 1"),
        ("10⁻³ mm², 135°", "10^-3 mm2, 135 deg", "10^-3 mm², 135°"),
        ("§7.2.2 (Σ.8α), Σbi, μφ", "cl. 7.2.2 (S.8a), Sigma_bi, mu_phi", "§7.2.2 (Σ.8α), Σbi, μφ"),
    ],
)
def test_symbols_are_respelled_for_the_wizard(text, english, greek):
    assert (within_code_page(text, "en"), within_code_page(text, "el")) == (english, greek)


def test_olevba_reads_a_wrapper_for_every_function(sources):
    wrappers = dict(re.findall(r"(?m)^Public Function (KANEPE_\w+)\((.*)\) As", sources["KanepeFunctions"]))
    assert wrappers.pop("KANEPE_CHECK") == "function_name, ParamArray arguments()"
    assert wrappers.pop("KANEPE_ASSESS") == wrappers.pop("KANEPE_DESIGN") == "table, Optional settings"
    assert {name: re.sub(r"Optional (\w+)", r"[\1]", listed) for name, listed in wrappers.items()} == {
        function.cell_name: function.argument_list for function in FUNCTIONS.values()
    }


def test_the_modules_keep_within_vbas_limits(sources):
    for name, code in sources.items():
        assert code.isascii() and "?" not in code and len(name) <= 31
        assert all(len(line) <= 1023 and "\n" not in line for line in code.split("\r\n"))
        assert not re.search(r"(.* _\r\n){24}", code)
        assert all(len(procedure) < 8000 for procedure in re.split("End (?:Sub|Function)", code))


def test_every_name_that_the_modules_declare_is_free_and_no_two_procedures_share_one(sources):
    code = re.sub(r"(?m)^\s*'.*", "", "\n".join(sources[name] for name in sources if name != "xlwings"))
    procedures = [name.lower() for name in re.findall(r"(?:Public|Private) (?:Function|Sub) (\w+)", code)]
    assert len({*procedures, *map(str.lower, sources)}) == len(procedures) + len(sources)
    assert not {name.lower() for name in re.findall(r"(\w+)(?:\(\))? As \w", code)} & set(RESERVED.split())


def test_only_the_functions_are_offered_to_cells(sources):
    offered = [name for name, code in sources.items() if not re.search("Option Private Module|VB_Base", code)]
    assert offered == ["KanepeFunctions"] and "RunPython" not in "".join(sources.values())


def test_xlwings_licence_and_the_name_of_its_dll_travel_in_the_file(sources):
    assert "BSD 3-clause" in sources["xlwings"] and "POSSIBILITY OF SUCH DAMAGE" in sources["xlwings"]
    assert f'XLPyDLLActivateAuto Lib "xlwings64-{version("xlwings")}.dll"' in sources["xlwings"]
    assert sources["xlwings"].count("#If") == sources["xlwings"].count("#End If")


def test_an_unknown_template_is_refused():
    with pytest.raises(FileError, match="does not know"):
        macros.modules("Sub Main()\nEnd Sub")


def test_the_package_is_sound(path):
    with ExcelFile(path) as book:
        assert book.validate() == []
    with zipfile.ZipFile(path) as archive:
        assert b"addin.macroEnabled" in archive.read("[Content_Types].xml")
        assert b'codeName="Sheet2"' in archive.read("xl/worksheets/sheet1.xml")
    assert ooxml_errors(path) == []


def test_build_keeps_a_path_as_it_was_typed(tmp_path):
    python, target = r"D:\Μελέτες & <έργα>\100% d'or\python.exe", tmp_path / "νέος φάκελος" / "a.xlam"
    assert run("addin", "build", "-o", target, "--python", python, "--lang", "en").status == 0
    assert AddIn(target).run("KanepeSetting", "command").startswith(f'"{python}" ')
    assert settings_in(target)["python"] == python


def test_build_overwrites_only_when_forced(tmp_path):
    target = tmp_path / "a.xlam"
    target.write_text("mine")
    assert run("addin", "build", "-o", target).status == 2 and target.read_text() == "mine"
    assert run("addin", "build", "-o", target, "--force").status == 0 and settings_in(target)["lang"] == "el"


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["build", "-o", "a.xlsx"], "must end in .xlam"),
        (["self-test", "-o", "a.xlam"], "must end in .xlsx"),
        (["build", "-o", "a.xlam", "--python", 'a"b'], "cannot start"),
        (["build", "-o", "a.xlam", "--python", ""], "cannot start"),
        (["build", "-o", "a.xlam", "--python", "C:\\" + "x" * 2000], "too long"),
    ],
)
def test_a_mistake_writes_nothing(tmp_path, monkeypatch, words, cause):
    monkeypatch.chdir(tmp_path)
    ran = run("addin", *words)
    assert ran.status == 2 and cause in ran.err and not list(tmp_path.iterdir())


def test_the_self_test_is_the_same_file_each_time(tmp_path):
    for name in ("a.xlsx", "b.xlsx"):
        assert run("addin", "self-test", "-o", tmp_path / name).status == 0
    assert (tmp_path / "a.xlsx").read_bytes() == (tmp_path / "b.xlsx").read_bytes()
