"""Calls and links are found in the text of a formula, and nothing that only looks like one."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kanepe_xl.share.formulas import calls, other_links, repaired
from kanepe_xl.share.parts import formulas_in, with_formulas


@pytest.mark.parametrize(
    "tie",
    [
        "",
        "[1]!",
        "[12]!",
        "kanepe.xlam!",
        "[kanepe.xlam]!",
        "_xludf.",
        "[1]!_xludf.",
        "[1]!Module1.",
        "[0]!xlwings_udfs.",
        "xlwings_udfs.",
        r"'C:\Users\Ο''Νηλ (2)\AppData\[x]\kanepe.xlam'!",
        "'/Users/a b/kanepe.xlam'!",
    ],
)
def test_a_call_is_freed_from_its_add_in(tie):
    formula = f"1+IF(A1,{tie}Kanepe_M_y({tie}KANEPE_X(1),2),-{tie}kanepe_y())"
    assert [call.name for call in calls(formula)] == ["KANEPE_M_Y", "KANEPE_X", "KANEPE_Y"]
    assert repaired(formula, {}) == "1+IF(A1,Kanepe_M_y(KANEPE_X(1),2),-kanepe_y())"
    assert list(other_links(formula)) == []


@pytest.mark.parametrize(
    "formula",
    [
        '"[2]!KANEPE_X(1)"',
        '"say ""KANEPE_X("" to [2]Sheet1!A1"',
        "'KANEPE_X(1)'!A1",
        "MY_KANEPE_X(1)+my.KANEPE_X(1)+ΤΟKANEPE_X(1)+_xlpm.KANEPE_X(1)",
        "Table1[KANEPE_X(1)]+Table1[2]+Table1[[#This Row],[2]]+Table1[a'[2']!KANEPE_X(]",
        "KANEPE_X+1",
    ],
)
def test_look_alikes_are_left_alone(formula):
    assert list(calls(formula)) == list(other_links(formula)) == []
    assert repaired(formula, {2: 1}) == formula


def test_a_quote_in_a_sheets_or_a_columns_name_hides_no_call():
    formula = """'5" bars'!A1+T[5" bars]+T[it''s]+KANEPE_X("'")+KANEPE_Y(1)"""
    assert [call.name for call in calls(formula)] == ["KANEPE_X", "KANEPE_Y"]


def test_other_links_are_renumbered():
    formula = "[2]Φύλλο1!A1+'[3]My sheet'!B2+[2]!rate+SUM([3]S1:S3!A1)+[2]!T[[a]:[3]]+[0]!own+[3]#REF!"
    assert list(other_links(formula)) == [2, 3, 2, 3, 2, 0, 3]
    assert repaired(formula, {2: 1, 3: 2}) == (
        "[1]Φύλλο1!A1+'[2]My sheet'!B2+[1]!rate+SUM([2]S1:S3!A1)+[1]!T[[a]:[3]]+[0]!own+[2]#REF!"
    )


def test_the_name_given_to_check_counts_only_if_it_is_the_whole_argument():
    formula = 'KANEPE_CHECK( "m_y" ,1)&KANEPE_CHECK("m_"&A1,1)&KANEPE_CHECK(A1)'
    assert [call.text for call in calls(formula)] == ["m_y", None, None]


@given(st.lists(st.sampled_from(['"', "'", "[", "]", "1", "(", "a", "KANEPE_X(", ",", " "])).map("".join))
def test_text_without_a_tie_never_changes(formula):
    assert repaired(formula, {}) == formula


def test_only_the_changed_formula_of_a_part_is_rewritten():
    xml = (
        '<x:c r="A1"><x:f t="shared" si="0"/><x:v>old</x:v></x:c><c><f a=">">&#111;ld&lt;1</f></c>'
        "<f>&quot;é&quot;</f><f><![CDATA[old<2]]></f><t>old</t><xdr:sp macro='old' id='old'/>"
    ).encode()
    assert [formula.text for formula in formulas_in(xml)] == ["old<1", '"é"', "old<2", "old"]
    assert with_formulas(xml, lambda text: text.replace("old", "'new'")).decode() == (
        '<x:c r="A1"><x:f t="shared" si="0"/><x:v>old</x:v></x:c><c><f a=">">\'new\'&lt;1</f></c>'
        "<f>&quot;é&quot;</f><f>'new'&lt;2</f><t>old</t><xdr:sp macro='&apos;new&apos;' id='old'/>"
    )
