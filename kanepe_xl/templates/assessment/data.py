"""The cells that describe the column and its load case."""

from typing import Any

from kanepe_xl.catalog import Num, Text, otherwise, where
from kanepe_xl.catalog.rules import Rule, collecting
from kanepe_xl.methods import materials
from kanepe_xl.methods.assessment import data
from kanepe_xl.methods.assessment.data import CASE_FIELDS, COLUMN_FIELDS
from kanepe_xl.methods.assessment.records import Column, Demand
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.assessment.basis import Basis
from kanepe_xl.templates.existing_column import one_of_two
from kanepe_xl.templates.labels import renamed, shown

# fmt: off
EXAMPLE: dict[str, Any] = {
    "b": 250, "h": 500, "d_1": 40, "bars_b": 2, "bars_h": 3, "db": 20, "db_side": 14, "plain_bars": True, "lap": 600,
    "fc": 16, "fy": 280, "pre_1985": True, "height": 2.7, "secondary": False, "hoop_db": 6, "hoop_spacing": 250,
    "hoop_legs": 2, "hoop_fyw": 280, "hoop_hooks": False, "axial": 500, "theta_d": 0.012,
}
# What an optional cell stands for when it is empty.
_IF_EMPTY = {
    "db_side": Text("if empty, as the corner bars", "αν είναι κενό, όπως οι γωνιακές"),
    "height_b": Text("if empty, as in direction h", "αν είναι κενό, όπως κατά h"),
    "ls_b": Text("if empty, half of Hb", "αν είναι κενό, το μισό του Hb"),
    "hoop_legs_b": Text("if empty, 2", "αν είναι κενό, 2"),
    **dict.fromkeys(("hoop_hooks", "secondary"), Text("empty means no", "το κενό σημαίνει ΟΧΙ")),
    "theta_d": Text("or, for each direction, one of those below", "ή, για κάθε διεύθυνση, ένα από τα επόμενα"),
    **dict.fromkeys(("theta_d_h", "theta_d_b"), Text("the sign is ignored", "το πρόσημο αγνοείται")),
    **dict.fromkeys(("moment_h", "moment_b"), Text("analysis with q = 1 and the stiffness K",
                                                   "ανάλυση με q = 1 και τη δυσκαμψία K")),
}
# fmt: on
_FIELDS = COLUMN_FIELDS | CASE_FIELDS
_TAKEN = Text("{name} was taken as {factor}·{given_as}.", "Λήφθηκε {name} = {factor}·{given_as}.")
_ONE_DEMAND = Text("one demand for each direction", "μία απαίτηση για κάθε διεύθυνση")


def add_data(sheet: CalcSheet, basis: Basis) -> tuple[Column, Demand, list[Rule]]:
    """The rules are those that the data raise by themselves."""
    values: dict[str, Num] = {}

    def add(names: str) -> None:
        for name in names.split():
            about = _FIELDS[name]
            values[name] = sheet.input(
                about, EXAMPLE.get(name), optional=name in _IF_EMPTY, remark=_IF_EMPTY.get(name)
            )

    def add_one_of(first: str, second: str, rule: Any) -> None:
        values[first], values[second] = one_of_two(sheet, first, second, EXAMPLE, rule)

    sheet.heading(Text("Data: the column", "Δεδομένα: υποστύλωμα"))
    basis.common.lend_to(sheet)
    add("b h d_1 bars_b bars_h db db_side plain_bars lap")
    add_one_of("fck", "fc", materials.mean_strength)
    add_one_of("fyk", "fy", materials.mean_strength)
    fck = otherwise(values["fck"], materials.characteristic_strength(values["fc"]))
    sheet.hidden_step(renamed("fck", "fck_used", "fck", "fck", "fck"), fck)
    values["ec"] = sheet.derived("ec", materials.concrete_modulus(fck))
    add_one_of("height", "ls", lambda height: height / 2)
    add("height_b ls_b pre_1985 secondary hoop_db hoop_spacing hoop_legs hoop_legs_b hoop_fyw hoop_hooks")
    sheet.heading(Text("Data: the load case", "Δεδομένα: συνδυασμός φόρτισης"))
    add(" ".join(CASE_FIELDS))

    for name, given_as in (("fc", "fck"), ("fy", "fyk")):
        taken = _TAKEN.format(name=name, given_as=given_as, factor=materials.MEAN_OVER_CHARACTERISTIC)
        sheet.assumption(where(sheet.was_typed(values[name]), "", sheet.text(taken)))
    with collecting() as rules:
        column, demand = data.column_from(values), data.demand_from(values)
    sheet.validate(data.require_it_fits, column.member, column.hoops)
    sheet.validate(demand.require_one_each, beside=values["theta_d"], accepted=_ONE_DEMAND)
    for name in ("plain_bars", "pre_1985", "secondary", "hoop_hooks"):
        label = sheet.book.say(_FIELDS[name].label).lower()
        sheet.hidden_step(shown(f"{name}_used", label, "", label, label), values[name])
    for name, value in (
        ("db_side", column.member.side_diameter),
        ("ls_b", column.member.ls_b),
        ("hoop_legs_b", column.hoops.hoop_legs_b),
    ):
        sheet.hidden_step(_FIELDS[name].but(name=f"{name}_used"), value)
    return column, demand, rules
