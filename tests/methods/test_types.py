"""What mypy refuses inside a method."""

import ast

from support.reference import ROOT
from support.type_checked import assert_only_wrong_lines_are_refused

SCRIPT = """
from kanepe_xl.catalog import otherwise, pick, where
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.materials import bar_area, mean_strength
from kanepe_xl.methods.member.records import Member

def method(member: Member, db: Num, is_old: Flag, fibre: Choice, lap: Num | None = None) -> Num:
    bar_area(abs(db) / 2, otherwise(lap, 2))
    where(~is_old & (db > 0), pick(fibre, carbon=1, glass=2), mean_strength(member.fck))
    bar_area(member)  # wrong
    bar_area(db, count=2)  # wrong
    mean_strength((db, db))  # wrong
    mean_strength("16")  # wrong
    mean_strength(lap)  # wrong
    mean_strength(fibre)  # wrong
    where(db, 1, 0)  # wrong
    pick(db, carbon=1, glass=2)  # wrong
    return member.turned()  # wrong
"""


def test_mypy_refuses_a_value_of_another_kind(tmp_path):
    assert_only_wrong_lines_are_refused(SCRIPT, tmp_path)


def test_no_method_takes_the_loose_num_of_the_sheets():
    sources = {
        node.module
        for path in (ROOT / "kanepe_xl" / "methods").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.ImportFrom) and any(alias.name == "Num" for alias in node.names)
    }
    assert sources == {"kanepe_xl.catalog.values"}
