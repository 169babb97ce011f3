"""What the sheets that judge one direction of an existing column share: their sketch, and their basis."""

from kanepe_xl.catalog import Num, Text
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch
from kanepe_xl.templates.existing_column import ExistingColumn, basis_in_words
from kanepe_xl.templates.existing_hoops import ExistingHoops

_BASIS = Text(
    "Loading parallel to h only: the other direction was not checked. {factors!s}",
    "Μόνο φόρτιση κατά h: η άλλη διεύθυνση δεν ελέγχθηκε. {factors!s}",
)


def state_basis(sheet: CalcSheet, *factors: Num) -> None:
    """Beside the verdict. The ``factors`` are those of ``basis_in_words``."""
    words = sheet.text(_BASIS, factors=basis_in_words(sheet, *factors))
    sheet.answer(Text("Basis of the verdict", "Βάση του ελέγχου"), words)


def draw(sheet: CalcSheet, c: ExistingColumn, hoops: ExistingHoops, **jacket: Num) -> None:
    steel = c.d_1, c.bars_b, c.bars_h, c.db
    add_sketch(
        sheet, c.b, c.h, *steel, db_side=c.db_side, hoop_db=hoops.hoop_db, legs=hoops.hoop_legs, **jacket
    )
