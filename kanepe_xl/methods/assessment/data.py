"""From a schedule's fields to the records, with what follows where a field is left out."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Any

import numpy as np

from kanepe_xl.catalog import Quantity, Text, otherwise, quantity, require_between
from kanepe_xl.catalog.values import Num
from kanepe_xl.methods import materials
from kanepe_xl.methods.assessment.records import LAP, Column, Demand, Factors
from kanepe_xl.methods.hoops.layout import require_hoops_apart
from kanepe_xl.methods.member.existing import expect_data_agree, require_hoops_inside
from kanepe_xl.methods.member.records import Hoops, Member

# Behind a parapet, a short column's lap may be longer than its clear height.
_LONGEST_USUAL_LAP = 1500  # mm
_LAP_PAST_THE_COLUMN = Text(
    "It is longer than the column: the lap is in mm, and the height in m.",
    "Ξεπερνά το ύψος του υποστυλώματος: η μάτιση δίνεται σε mm και το ύψος σε m.",
)
_OWN = {
    "lap": LAP,
    "hoop_fyw": quantity("fyw").but(
        name="hoop_fyw",
        symbol="fyh",
        label=Text("Yield stress of the hoops, mean", "Μέση τάση διαρροής συνδετήρων"),
    ),
    "hoop_legs": quantity("hoop_legs").but(
        symbol="nw,h", label=Text("Legs parallel to h", "Σκέλη παράλληλα στην h")
    ),
    "b": quantity("b").but(label=Text("Side b", "Πλευρά b")),
    "h": quantity("h").but(label=Text("Side h", "Πλευρά h")),
    "db": quantity("db").but(label=Text("Diameter of the corner bars", "Διάμετρος γωνιακών ράβδων")),
    "theta_d": quantity("theta_d").but(
        label=Text(
            "Chord rotation, in each direction in turn", "Απαιτούμενη γωνία στροφής χορδής, σε κάθε διεύθυνση"
        )
    ),
}


def _described(names: str) -> dict[str, Quantity]:
    return {name: _OWN.get(name) or quantity(name) for name in names.split()}


COLUMN_FIELDS = _described(
    "b h d_1 bars_b bars_h db db_side plain_bars lap fck fc fyk fy ec pre_1985 height ls height_b ls_b secondary "
    "hoop_db hoop_spacing hoop_legs hoop_legs_b hoop_fyw hoop_hooks"
)
CASE_FIELDS = _described("axial theta_d theta_d_h theta_d_b moment_h moment_b")
FACTOR_FIELDS = _described(" ".join(field.name for field in fields(Factors)))


def column_from(values: Mapping[str, Any]) -> Column:
    """A number that is left out is absent, None or NaN. Flags are truth values."""

    def either(name: str, fallback: Num) -> Num:
        return otherwise(values.get(name), fallback)

    def taken(names: str) -> dict[str, Any]:
        return {name: values[name] for name in names.split()}

    fc = either("fc", materials.mean_strength(either("fck", np.nan)))
    fck = either("fck", materials.characteristic_strength(fc))
    ls = either("ls", either("height", np.nan) / 2)
    member = Member(
        **taken("b h d_1 bars_b bars_h db axial pre_1985 plain_bars lap"),
        db_side=values.get("db_side"),
        fc=fc,
        fck=fck,
        fy=either("fy", materials.mean_strength(either("fyk", np.nan))),
        ec=either("ec", materials.concrete_modulus.body(fck)),
        ls=ls,
        ls_b=span_b(ls, values.get("height_b"), values.get("ls_b")),
    )
    hoops = Hoops(
        **taken("hoop_db hoop_spacing hoop_legs hoop_fyw"),
        hoop_hooks=values.get("hoop_hooks", False),
        hoop_legs_b=either("hoop_legs_b", Hoops.hoop_legs_b),
    )
    require_it_fits(member, hoops)
    for seen, height in ((member, "height"), (member.turned(), "height_b")):
        expect_data_agree(seen, values.get("fyk"), values.get(height))
    return Column(member, hoops, values.get("secondary", False), clear_height(member, values))


def span_b(ls: Num, height_b: Num | None, ls_b: Num | None) -> Num:
    return otherwise(ls_b, otherwise(height_b, 2 * ls) / 2)


def clear_height(member: Member, values: Mapping[str, Any]) -> Num:
    """The larger of the two directions'. Where only a shear span is given, twice that."""
    along_h = otherwise(values.get("height"), 2 * member.ls)
    return np.maximum(along_h, otherwise(values.get("height_b"), 2 * otherwise(values.get("ls_b"), 0)))


def demand_from(values: Mapping[str, Any]) -> Demand:
    return Demand(**{field.name: values.get(field.name) for field in fields(Demand)})


def factors_from(values: Mapping[str, Any]) -> Factors:
    """Choices are their options' keys."""
    return Factors(**{name: values[name] for name in FACTOR_FIELDS if values.get(name) is not None})


def require_it_fits(member: Member, hoops: Hoops) -> None:
    db = member.largest_diameter
    materials.require_bars_fit(member.b, member.h, member.d_1, db, member.bars_b, member.bars_h)
    require_hoops_inside(member.d_1, db, hoops.hoop_db)
    require_hoops_apart(hoops.hoop_db, hoops.hoop_spacing)
    longest = np.maximum(2000 * np.maximum(member.ls, otherwise(member.ls_b, member.ls)), _LONGEST_USUAL_LAP)
    require_between(LAP, member.lap, 0, longest, _LAP_PAST_THE_COLUMN)
