"""``kanepe-xl share`` on workbooks that other programs wrote."""

import io
import random
import re

import openpyxl
import pytest
import xlsxwriter
from openpyxl.packaging.relationship import Relationship
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.workbook.external_link.external import ExternalBook, ExternalLink, ExternalSheetNames

from kanepe_xl.share.functions import EMBEDDABLE
from support.calculators import converted, in_ironcalc, ooxml_errors
from support.command import run
from support.sharing import parts_of, picture, write_parts

CAGE = "KANEPE_ALPHA_CAGE(400,400,50,50)"
ADD_IN = "file:///C:\\Users\\Μηχανικός\\AppData\\Roaming\\Microsoft\\AddIns\\kanepe.xlam"
WORKBOOK = "xl/workbook.xml"


def shared(source, *options):
    target = source.with_stem(source.stem + "-shared")
    ran = run("share", source, "-o", target, *options)
    assert ran.status == 0, ran.err
    return target


def refusal(source):
    before = set(source.parent.iterdir())
    ran = run("share", source, "-o", source.with_stem("refused"))
    assert ran.status == 2 and set(source.parent.iterdir()) == before
    return ran.err


def changed_parts(source, target):
    before, after = parts_of(source), parts_of(target)
    return {name for name in before | after if before.get(name) != after.get(name)}


def functions_in(path):
    names = re.findall('<definedName name="(KANEPE_\\w+)"', parts_of(path)[WORKBOOK].decode())
    return sorted(name.removeprefix("KANEPE_") for name in names)


def book_with(folder, *formulas, names=(), links=()):
    workbook = openpyxl.Workbook()
    for formula in formulas:
        workbook.active.append([formula])
    for name, text in names:
        workbook.defined_names[name] = DefinedName(name, attr_text=text)
    for address in links:
        link = ExternalLink(ExternalBook(ExternalSheetNames(["Data"]), id="rId1"))
        link.file_link = Relationship(
            type="externalLinkPath", Target=address, TargetMode="External", Id="rId1"
        )
        workbook._external_links.append(link)
    workbook.save(folder / "book.xlsx")
    return folder / "book.xlsx"


def edit(path, part, change):
    parts = parts_of(path)
    edited = change(parts[part].decode())
    parts[part] = edited.encode() if isinstance(edited, str) else edited
    return write_parts(path, parts)


def rich_book(path, tie="", macros=None):
    """Each place that can hold a formula calls another function."""
    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet("Στύλοι Α")
        sheet.write_column("A1", [300, 400, 500])
        sheet.write_formula("B1", f"=2*{tie}kanepe_alpha_cage(A2,400,50,50)", None, 1.125)
        sheet.write_array_formula("C1:C3", f"{{={tie}KANEPE_ALPHA_N(A1:A3,400,50,50)}}")
        sheet.write_formula("D1", '="[1]!KANEPE_THETA_Y("&A1')
        sheet.write_string("D2", "=KANEPE_THETA_UM(1)")
        workbook.define_name("ductility", f"={tie}KANEPE_MU_PHI(0.04,0.01)")
        sheet.data_validation(
            "E1:E4", {"validate": "custom", "value": f"=E1<{tie}KANEPE_EPS_CU_C(9,460,0.3)"}
        )
        criteria = f'={tie}KANEPE_OMEGA_WD_REQ(0.01,0.5,"steel")>0'
        sheet.conditional_format("F1:F2", {"type": "formula", "criteria": criteria})
        column = {"formula": f"={tie}KANEPE_FRP_THICKNESS(1,400,400,3800,10)"}
        sheet.add_table("H1:H3", {"columns": [column]})
        chart = workbook.add_chart({"type": "line"})
        chart.add_series({"values": "='Στύλοι Α'!$A$1:$A$3"})
        sheet.insert_chart("J1", chart)
        sheet.insert_image("J20", "dot.png", {"image_data": picture()})
        sheet.insert_textbox("J25", "KANEPE_M_Y(")
        sheet.write_comment("A1", "KANEPE_PHI_Y(")
        if macros:
            workbook.add_vba_project(io.BytesIO(macros), is_stream=True)
    return path


RICH_FUNCTIONS = ["ALPHA_CAGE", "ALPHA_N", "EPS_CU_C", "FRP_THICKNESS", "MU_PHI", "OMEGA_WD_REQ"]


def test_only_the_list_of_names_changes(tmp_path):
    source = rich_book(tmp_path / "βιβλίο 1.xlsx")
    target = shared(source)
    assert changed_parts(source, target) == {WORKBOOK}
    assert list(parts_of(source)) == list(parts_of(target))
    assert functions_in(target) == RICH_FUNCTIONS
    assert set(ooxml_errors(target)) <= set(ooxml_errors(source))
    (values,) = in_ironcalc([target])
    assert [values["Στύλοι Α", cell] for cell in ("B1", "C2")] == [1.125, 0.625]


def test_a_workbook_saved_by_libreoffice(tmp_path):
    (source,) = converted([rich_book(tmp_path / "book.xlsx")], tmp_path / "saved")
    assert {"xl/charts/chart1.xml", "xl/comments1.xml", "xl/media/image1.png"} <= set(parts_of(source))
    target = shared(source)
    assert changed_parts(source, target) == {WORKBOOK}
    assert in_ironcalc([target])[0]["Στύλοι Α", "B1"] == 1.125


@pytest.mark.parametrize("tie", ["[1]!", "'C:\\Ο''Νηλ & Σία\\kanepe.xlam'!"])
def test_tied_calls_become_what_the_engineer_typed(tmp_path, tie):
    tied, bare = shared(rich_book(tmp_path / "tied.xlsx", tie)), shared(rich_book(tmp_path / "bare.xlsx"))
    assert all(name.startswith("docProps/") for name in changed_parts(tied, bare))


def test_macros_come_through_and_keep_their_ending(tmp_path):
    source = rich_book(tmp_path / "book.xlsm", macros=bytes(range(256)))
    assert changed_parts(source, shared(source)) == {WORKBOOK}
    ran = run("share", source, "-o", tmp_path / "out.xlsx")
    assert ran.status == 2 and "ends in .xlsm" in ran.err


def test_the_loss_of_a_signature_is_reported(tmp_path):
    source = book_with(tmp_path, f"={CAGE}")
    write_parts(source, parts_of(source) | {"_xmlsignatures/sig1.xml": b"<Signature/>"})
    assert "Sign it again" in run("share", source, "-o", tmp_path / "out.xlsx").err


def test_the_dead_link_goes_and_the_others_keep_their_files(tmp_path):
    formulas = ["=[1]Data!A1", f"=[2]!{CAGE}+[3]Data!A1", '="[3]Data!A1"']
    source = book_with(
        tmp_path, *formulas, names=[("far", "[3]Data!$B$2")], links=["a.xlsx", ADD_IN, "b.xlsx"]
    )
    ran = run("share", source, "-o", tmp_path / "out.xlsx")
    assert f"Dropped the link to {ADD_IN}" in ran.out
    workbook = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert [link.file_link.Target for link in workbook._external_links] == ["a.xlsx", "b.xlsx"]
    assert [row[0] for row in workbook.active.values] == [formulas[0], f"={CAGE}+[2]Data!A1", formulas[2]]
    assert workbook.defined_names["far"].attr_text == "[2]Data!$B$2"
    assert not any(
        b"externalLink2" in name.encode() + part for name, part in parts_of(tmp_path / "out.xlsx").items()
    )
    assert set(ooxml_errors(tmp_path / "out.xlsx")) <= set(ooxml_errors(source))


def test_the_only_link_leaves_no_trace(tmp_path):
    target = shared(book_with(tmp_path, f"=[1]!{CAGE}", links=[ADD_IN]))
    assert not any(b"external" in name.encode() + part for name, part in parts_of(target).items())
    assert in_ironcalc([target])[0]["Sheet", "A1"] == 0.5625


def test_a_link_that_other_formulas_use_stays(tmp_path):
    source = book_with(tmp_path, f"=[1]!{CAGE}+[1]!OTHER(1)", links=["office.xlam"])
    assert "office.xlam stays" in run("share", source, "-o", tmp_path / "out.xlsx").err
    workbook = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert workbook.active["A1"].value == f"={CAGE}+[1]!OTHER(1)" and len(workbook._external_links) == 1


def test_a_shared_formula(tmp_path):
    def share_it(xml):
        first = '<f t="shared" ref="A1:A2" si="0">[1]!KANEPE_MU_PHI(ROW()/50,0.01)</f>'
        return xml.replace("<f>1</f>", first).replace("<f>2</f>", '<f t="shared" si="0"/>')

    source = edit(book_with(tmp_path, "=1", "=2", links=[ADD_IN]), "xl/worksheets/sheet1.xml", share_it)
    (values,) = in_ironcalc([shared(source)])
    assert (values["Sheet", "A1"], values["Sheet", "A2"]) == (4, 10)


def test_a_part_in_utf_16(tmp_path):
    source = book_with(tmp_path, f"=[1]!{CAGE}", links=[ADD_IN])
    declared = '<?xml version="1.0" encoding="UTF-16"?>'
    edit(source, "xl/worksheets/sheet1.xml", lambda xml: (declared + xml).encode("utf-16"))
    assert in_ironcalc([shared(source)])[0]["Sheet", "A1"] == 0.5625


def test_running_again_updates_and_duplicates_nothing(tmp_path):
    once = shared(book_with(tmp_path, f"={CAGE}", '=KANEPE_CHECK("mu_phi",1,1)'))
    current = parts_of(once)
    assert shared(once).read_bytes() == once.read_bytes()
    copy = '<definedName name="KANEPE_MU_PHI" localSheetId="0">_KANEPE_OLD_0123ABCD(1)</definedName>'
    edit(once, WORKBOOK, lambda xml: re.sub("_[0-9A-F]{8}", "_0123ABCD", xml).replace("0.9", "0.8"))
    edit(once, WORKBOOK, lambda xml: xml.replace("</definedNames>", copy + "</definedNames>"))
    assert parts_of(shared(once, "--force")) == current


def test_check_brings_the_functions_that_it_may_be_asked_about(tmp_path):
    source = book_with(tmp_path, '=KANEPE_CHECK("MU_PHI",0.04,0)')
    assert functions_in(shared(source)) == ["CHECK", "MU_PHI"]
    assert (
        "outside the accepted" in in_ironcalc([shared(source, "--force", "--lang", "en")])[0]["Sheet", "A1"]
    )
    source = book_with(tmp_path, "=KANEPE_CHECK(B1,0.04,0)")
    assert len(functions_in(shared(source, "--force"))) == len(EMBEDDABLE) + 1


def test_calls_that_cannot_be_embedded_are_listed(tmp_path, monkeypatch):
    source = rich_book(tmp_path / "book.xlsx")
    for name in RICH_FUNCTIONS:
        monkeypatch.delitem(EMBEDDABLE, f"KANEPE_{name}")
    said = refusal(source)
    assert "KANEPE_ALPHA_CAGE runs in the add-in only. It is used in: Στύλοι Α!B1." in said
    for place in (
        "!C1:C3.",
        "the name ductility",
        "!E1:E4 (validation)",
        "!F1:F2 (conditional format)",
        "!H2",
    ):
        assert place in said
    assert "Sheet!A1" in refusal(book_with(tmp_path, '=KANEPE_CHECK("mu_phi",1,1)'))


def test_a_mistyped_function_is_refused_with_a_suggestion(tmp_path):
    said = refusal(book_with(tmp_path, "=1", "=KANEPE_THETAY(1)"))
    assert "Did you mean theta_y" in said and "Sheet!A2" in said


def test_a_users_name_is_never_overwritten(tmp_path):
    assert "own, Kanepe_Alpha_Cage" in refusal(
        book_with(tmp_path, f"={CAGE}", names=[("Kanepe_Alpha_Cage", "3")])
    )
    own = ("KANEPE_MINE", f"_xlfn.LAMBDA(_xlpm.x,_xlpm.x*{CAGE})")
    target = shared(book_with(tmp_path, "=KANEPE_MINE(2)", names=[own, ("KANEPE_ALPHA_CAGE", "#NAME?")]))
    assert functions_in(target) == ["ALPHA_CAGE", "MINE"]
    assert in_ironcalc([target])[0]["Sheet", "A1"] == 1.125


def test_a_users_function_made_from_ours_keeps_working(tmp_path):
    once = shared(
        book_with(tmp_path, f"={CAGE.replace('ALPHA_CAGE', 'MINE')}+{CAGE}", names=[("KANEPE_MINE", "0")])
    )
    ours = re.search('name="KANEPE_ALPHA_CAGE"[^>]*>([^<]*)', parts_of(once)[WORKBOOK].decode())[1]
    edit(
        once,
        WORKBOOK,
        lambda xml: re.sub("(?<=_)[0-9A-F]{8}", lambda d: d[0][::-1], xml.replace(">0<", f">{ours}<")),
    )
    assert in_ironcalc([shared(once)])[0]["Sheet", "A1"] == 1.125


def test_charts_shapes_and_controls_follow_a_renumbered_link(tmp_path):
    source = book_with(tmp_path, f"=[1]!{CAGE}", links=[ADD_IN, "b.xlsx"])
    others = {
        "xl/charts/chart1.xml": b"<c:a xmlns:c='c'><c:f>[2]Data!$A$1</c:f><c:v>[2]!</c:v></c:a>",
        "xl/drawings/drawing1.xml": b'<a><sp macro="[2]!Run" textlink="[2]Data!A1"><t>[2]!</t></sp></a>',
        "xl/drawings/vmlDrawing1.vml": b"<xml><br>[2]!<x:FmlaMacro>[2]!Run</x:FmlaMacro></xml>",
    }
    after = parts_of(shared(write_parts(source, parts_of(source) | others)))
    assert {name: after[name] for name in others} == {
        name: re.sub(rb"\[2\](?!!<)", b"[1]", xml) for name, xml in others.items()
    }


def test_a_workbook_without_calls_is_copied(tmp_path):
    source = book_with(tmp_path, "=1+1")
    assert "calls no KANEPE_* function" in run("share", source, "-o", tmp_path / "out.xlsx").out
    assert changed_parts(source, tmp_path / "out.xlsx") == set()


def test_no_file_is_overwritten_unasked(tmp_path):
    source = book_with(tmp_path, f"={CAGE}")
    assert "never overwritten" in run("share", source, "-o", source, "--force").err
    assert "--force" in run("share", source, "-o", shared(source)).err


@pytest.mark.parametrize("part", [WORKBOOK, "xl/worksheets/sheet1.xml", "xl/_rels/workbook.xml.rels"])
def test_a_broken_or_missing_part_is_named_as_damage(tmp_path, part):
    source = book_with(tmp_path, f"={CAGE}")
    parts = parts_of(source)
    for content in (parts[part][:-9], b"<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"):
        assert "is damaged" in refusal(write_parts(source, parts | {part: content}))
    del parts[part]
    assert "is damaged" in refusal(write_parts(source, parts))


def test_no_loss_of_an_attribute_or_element_ends_in_a_traceback(tmp_path):
    source = book_with(tmp_path, f"=[1]!{CAGE}", names=[("far", "[2]Data!A1")], links=[ADD_IN, "b.xlsx"])
    parts, chance = parts_of(source), random.Random(3)
    for _ in range(80):
        name = chance.choice([name for name in parts if name.endswith((".rels", "].xml", WORKBOOK))])
        lost = chance.choice(list(re.finditer(rb' [\w:]+="[^"]*"|<[^<>]*/>', parts[name])))
        write_parts(source, parts | {name: parts[name][: lost.start()] + parts[name][lost.end() :]})
        assert run("share", source, "-o", tmp_path / "out.xlsx", "--force").status in (0, 2)
