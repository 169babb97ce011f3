"""The column as it stands: shear, crushing and laps, and what the other direction would need."""

from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Num, Text, given, quantity, where
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.expression.nodes import apply, lift
from kanepe_xl.methods.assessment.capacity import Capacity
from kanepe_xl.methods.assessment.verdict import End, least_plain_lap
from kanepe_xl.methods.design import jackets
from kanepe_xl.methods.design.obstacles import Obstacles, ends_at, is_short_either_way, obstacles
from kanepe_xl.methods.member import rotation
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates import existing_hoops, existing_laps
from kanepe_xl.templates.confinement.aside import Aside
from kanepe_xl.templates.confinement.data import FIBRES, Data
from kanepe_xl.templates.existing_column import Yield
from kanepe_xl.templates.labels import layers_in_words, renamed, shown

# fmt: off
_HOOP_ALPHA = renamed("alpha", "hoop_alpha", "αh", "Effectiveness of the hoops", "Αποδοτικότητα των συνδετήρων")
_WITH_HOOPS = renamed("theta_um", "theta_um_hoops", "θum,h", "Ultimate chord rotation with the hoops",
                      "Γωνία στροφής αστοχίας με τους συνδετήρες")
_EXISTING = renamed("theta_um", "theta_um_existing", "θum,e", "θum at the worse end", "θum στο δυσμενέστερο άκρο")
_THETA_Y_B = renamed("theta_y", "theta_y_b", "θy,b", "Chord rotation at yield", "Γωνία στροφής διαρροής")
_THETA_UM_B = renamed("theta_um", "theta_um_b", "θum,b", "Ultimate chord rotation without confinement",
                      "Γωνία στροφής αστοχίας χωρίς περίσφιγξη")
_SPACING_B = quantity("strap_spacing").but(name="strap_spacing_b", symbol="sb")
_RATIOS = {
    "shear": shown("ratio_shear", "λV", "", "Shear: demand over capacity", "Διάτμηση: λόγος απαίτησης προς αντοχή", 3),
    "crushing": shown("ratio_crushing", "λVmax", "", "Crushing: demand over capacity",
                      "Λοξή θλίψη: λόγος απαίτησης προς αντοχή", 3),
    "ribbed_lap": shown("ratio_lap", "λs", "", "Lap of ribbed bars: demand over capacity",
                        "Μάτιση ράβδων με νευρώσεις: λόγος απαίτησης προς ικανότητα", 3),
}
_V_ED = shown("v_ed_target", "VEd", "kN", "Shear force at θd", "Δρώσα τέμνουσα στη στροφή θd", 2)
_V_MAX = shown("v_r_max_target", "VR,max,d", "kN", "Diagonal crushing at θd", "Αντοχή σε λοξή θλίψη στη στροφή θd", 2)
_V_ED_LAP = shown("v_ed_lap", "VEd,s", "kN", "Shear force at θd, at the lap", "Δρώσα τέμνουσα στη θd, στη μάτιση", 2)
_V_R_LAP = shown("v_r_lap", "VR,s", "kN", "Shear resistance at θd, at the lap", "Διατμητική αντοχή στη θd, στη μάτιση", 2)
# fmt: on
_WORSE = Text(", at the worse end", ", στο δυσμενέστερο άκρο")
_HOW = {
    "shear": "VEd/VR" + _WORSE,
    "crushing": "VEd/VR,max,d" + _WORSE,
    "ribbed_lap": Text("θd·γRd/θu,s, without the cap of θum", "θd·γRd/θu,s, χωρίς το άνω όριο θum"),
}
_DECAYED = Text(
    "VR,max; if Ls/h ≤ 2, times 1 − 0.02·min(5; μθ,pl)", "VR,max· για Ls/h ≤ 2, επί 1 − 0.02·min(5; μθ,pl)"
)
_SWAPPED = Text("as above, with b and h swapped", "όπως πιο πάνω, με εναλλαγή των b και h")
SHEAR_UNCHECKED = Text(
    "Shear was not checked, but for crushing: the existing hoops are not given.",
    "Η διάτμηση δεν ελέγχθηκε, πλην της λοξής θλίψης: δεν δόθηκαν οι υφιστάμενοι συνδετήρες.",
)
_CRUSHES = Text(
    "The web crushes in shear: VEd is {ratio:.2f} times VR,max. No cage or wrap prevents that: see kanepe-xl assess.",
    "Αστοχία σε λοξή θλίψη: η VEd είναι {ratio:.2f} φορές η VR,max. Κλωβός ή ΙΟΠ δεν την αποτρέπει: βλ. kanepe-xl assess.",
)
_LAP_FAILS = Text(
    "The lapped end fails at θ = {theta:.5f}, before the target. kanepe-xl assess sizes a jacket for it.",
    "Το άκρο με τη μάτιση αστοχεί για θ = {theta:.5f}, πριν από τον στόχο. Ενίσχυση γι' αυτό δίνει το kanepe-xl assess.",
)
_SHORT = Text(
    "A short column: it is likely to fail in shear, which was not checked. Give its hoops, or use kanepe-xl assess.",
    "Κοντό υποστύλωμα: πιθανή η διατμητική αστοχία, που δεν ελέγχθηκε. Δώστε τους συνδετήρες, ή βλ. kanepe-xl assess.",
)
_NO_FYW = Text(
    "Shear was not checked: the hoops are given, but not their yield stress, hoop_fyw.",
    "Η διάτμηση δεν ελέγχθηκε: δόθηκαν οι συνδετήρες, αλλά όχι η τάση διαρροής τους (hoop_fyw).",
)
_HEAVIER = Text(
    "The other direction, along b, needs more: straps {steel!s}; carbon {carbon!s}; glass {glass!s}.",
    "Η άλλη διεύθυνση, κατά b, απαιτεί περισσότερα: ελάσματα {steel!s}· ανθρακοΰφασμα {carbon!s}· υαλοΰφασμα {glass!s}.",
)
_FAILS_ACROSS = Text(
    "In the other direction, along b, the column fails {how!s} before θd: see kanepe-xl assess.",
    "Στην άλλη διεύθυνση, κατά b, το υποστύλωμα αστοχεί {how!s} πριν από τη θd: βλ. kanepe-xl assess.",
)
NO_GAP, OUT_OF_REACH = Text("no gap", "χωρίς κενό"), Text("falls short", "δεν επαρκεί")


class Standing(NamedTuple):
    obstacles: Obstacles
    shear: existing_hoops.Shear
    in_words: Num
    ends: tuple[End, End]


class Across(NamedTuple):
    obstacles: Obstacles
    jackets: jackets.Jackets


def steps(sheet: CalcSheet, aside: Aside, data: Data, yielding: Yield, found: Capacity) -> Standing:
    """The hoops serve these checks alone: the strengthening is sized as if there were none."""
    c, hoops, gamma_shear = data.column, data.hoops, data.factors.gamma_shear
    sheet.heading(Text("The column as it stands", "Το υφιστάμενο υποστύλωμα"))
    existing_hoops.crushing_step(sheet, c, gamma_shear=gamma_shear)
    whole, lapped = ends = ends_at(found, data.theta_d, data.factors)
    sheet.step(_V_ED, lift(whole.v_ed).plain)
    sheet.step(_V_MAX, lift(whole.v_crushing).plain, formula=_DECAYED)
    with aside(), sheet.only_if(c.lap > 0):
        at_worse_end = existing_laps.lapped_end_steps(sheet, found)
        with sheet.only_if(found.is_ribbed_lap):
            sheet.held_step(_V_ED_LAP, lift(lapped.v_ed).plain)
    sheet.hidden_step(quantity("theta_u").but(name="theta_u_used"), at_worse_end)
    # Before the steps that need hoops, whose cells hold a dash without them.
    ratios = obstacles(found, hoops.known, data.theta_d, data.factors)

    def ratio_step(name: str) -> None:
        sheet.held_step(_RATIOS[name], getattr(ratios, name), _HOW[name], main=True)

    ratio_step("crushing")
    sheet.hidden_step("ratio_shear_used", lift(ratios.shear).plain)
    with aside(), sheet.only_if(c.lap > 0), sheet.only_if(found.is_ribbed_lap):
        ratio_step("ribbed_lap")
    of_plain = least_plain_lap(found.column, data.factors) / np.maximum(1, c.lap)
    sheet.hidden_step(
        "ratio_any_lap_used", where(c.plain_bars & (c.lap > 0), of_plain, ratios.ribbed_lap).plain
    )
    with aside(annexed=True), sheet.only_if(hoops.known):
        sheet.heading(Text("Shear, if the hoops are given", "Διάτμηση, αν δοθούν οι συνδετήρες"))
        rho_s = existing_hoops.ratio_step(sheet, c, hoops)
        alpha = sheet.step(_HOOP_ALPHA, existing_hoops.effectiveness_steps(sheet, c, hoops), clause="")
        fyw = +hoops.hoop_fyw  # Under its own name it would print as "if it is given".
        capacity = rotation.theta_um.of(
            c, alpha=alpha, rho_s=rho_s, fyw=fyw, pre_1985=c.is_old, gamma_rd=c.gamma_rd
        )
        sheet.step(_WITH_HOOPS, capacity)
        theta = sheet.step(_EXISTING, where(c.lap > 0, at_worse_end / c.gamma_rd, capacity), main=True)
        shear = existing_hoops.shear_steps(
            sheet, c, hoops, yielding, rho_s, data.theta_d, 1, gamma_shear, found.lapped_yield
        )
        with sheet.only_if(found.is_ribbed_lap):
            sheet.step(
                _V_R_LAP, +lift(lapped.v_r).plain, formula=Text("as VR, with θy,s", "όπως η VR, με θy,s")
            )
        sheet.step(_RATIOS["shear"], +ratios.shear, formula=_HOW["shear"], main=True)
    verdict = existing_hoops.shear_in_words(sheet, shear, data.theta_d)
    in_words = sheet.text("θum = {theta:.5f}. {shear!s}.", theta=theta, shear=verdict)
    unchecked = where(given(hoops.hoop_db), sheet.text(_NO_FYW), sheet.text(SHEAR_UNCHECKED))
    assert c.lap_known is not None  # This sheet always asks for the lap.
    laps = where(c.lap_known, "", sheet.text(Text(" Laps were not checked.", " Οι ματίσεις δεν ελέγχθηκαν.")))
    in_words = sheet.text("{a!s}{b!s}", a=where(hoops.known, in_words, unchecked), b=laps)
    return Standing(ratios, shear, in_words, ends)


def other_direction(sheet: CalcSheet, data: Data) -> Across:
    """Its range checks are left out, since the sheet answers for one direction. A typed θy is not its own."""
    member, factors = data.column.turned(), data.factors
    sheet.heading(Text("The other direction: the same θd along b", "Η άλλη διεύθυνση: η ίδια θd κατά b"))
    found = existing_laps.capacity_of(sheet, member, data.hoops.turned(), factors)
    with collecting():
        theta_um = jackets.rotation_to_raise(member, member.gamma_rd, found.plain_factor)
        design = jackets.jackets(
            member, data.theta_d, found.yielding.theta_y, theta_um, data.materials.turned()
        )
    for about, value in (
        (_THETA_Y_B, found.yielding.theta_y),
        (_THETA_UM_B, theta_um),
        (_SPACING_B, design.cage.spacing),
    ):
        sheet.step(about, value, formula=_SWAPPED)
    for technique, burden in design.burdens.items():
        sheet.hidden_step(f"{technique}_burden_b_used", burden)
    ratios = obstacles(found, data.hoops.known, data.theta_d, factors)
    for name, ratio in ratios._asdict().items():
        sheet.hidden_step(f"{name}_b_used", ratio)
    return Across(ratios, design)


def _at_worse_end(sheet: CalcSheet, ends: tuple[End, End], resistance: str, symbol: str) -> tuple[Num, Num]:
    """The shear force and that ``resistance`` of the ends, as a check prints them."""
    whole, lapped = ((lift(end.v_ed).plain, getattr(end, resistance).plain) for end in ends)
    is_lapped = lapped[0] / lapped[1] > whole[0] / whole[1]
    demand, limit = (
        sheet.hidden_step(
            _V_ED.but(name=f"{resistance}_{at}_used", symbol=name, digits=1),
            where(is_lapped, lapped[at], whole[at]),
        )
        for at, name in enumerate(("VEd", symbol))
    )
    return demand, limit


def checks(sheet: CalcSheet, data: Data, found: Capacity, standing: Standing) -> None:
    hoops, ratios = data.hoops, standing.obstacles
    title = Text("No diagonal crushing before θd", "Χωρίς αστοχία σε λοξή θλίψη έως τη θd")
    crushing = _at_worse_end(sheet, standing.ends, "v_crushing", "VR,max")
    web = _at_worse_end(sheet, standing.ends, "v_r", "VR")
    sheet.check(
        title,
        ratios.crushing <= 1,
        _CRUSHES,
        name="crushing_check",
        compared=crushing,
        ratio=ratios.crushing,
    )
    with sheet.only_if(hoops.known):
        existing_hoops.shear_check(sheet, standing.shear, data.theta_d, advisory=False, compared=web)
    with sheet.only_if(~hoops.known):
        title = Text(
            "Not a short column, Ls/h > 2, either way", "Όχι κοντό υποστύλωμα, Ls/h > 2, σε κάθε διεύθυνση"
        )
        sheet.check(title, ~is_short_either_way(data.column), _SHORT, advisory=True)
        title = Text("No data of the hoops are left unused", "Χωρίς αχρησιμοποίητα στοιχεία συνδετήρων")
        sheet.check(title, ~given(hoops.hoop_db), _NO_FYW, advisory=True)
    with sheet.only_if(found.is_ribbed_lap):
        title = Text("Lap of ribbed bars reaches θd", "Μάτιση με νευρώσεις: εξασφαλίζει τη θd")
        theta = data.theta_d / ratios.ribbed_lap
        limit = sheet.hidden_step(quantity("theta_u").but(name="theta_at_lap_used"), +theta)
        holds = ratios.ribbed_lap <= 1
        sheet.check(title, holds, _LAP_FAILS, name="lap_check", compared=(data.theta_d, limit), theta=theta)
    existing_laps.short_lap_check(sheet, found, data.factors)


def other_direction_check(sheet: CalcSheet, design: jackets.Jackets, across: Across) -> None:
    def amount(technique: str, possible: Num, otherwise: Text) -> Num:
        burden = across.jackets.burdens[technique]
        return where(burden < jackets.IMPOSSIBLE, where(burden > 0, possible, "0"), sheet.text(otherwise))

    burdens, fails = across.jackets.burdens, across.obstacles
    at = sheet.text(Text("at {s} mm", "ανά {s} mm"), s=across.jackets.cage.to_build)
    wraps = {f: amount(f, layers_in_words(sheet, burdens[f]), OUT_OF_REACH) for f in FIBRES}
    heavier = sheet.text(_HEAVIER, steel=amount("steel", at, NO_GAP), **wraps)
    ways = Text("at the lap", "στη μάτιση"), Text("in shear", "σε διάτμηση")
    failing = sheet.text(_FAILS_ACROSS, how=where(fails.fails["lap"], *map(sheet.text, ways)))
    unknown = Text("The other direction could not be worked out.", "Η άλλη διεύθυνση δεν υπολογίζεται.")
    sheet.check(
        Text("The other direction asks for no more", "Η άλλη διεύθυνση δεν απαιτεί περισσότερα"),
        apply("if_error", ~(fails.any | across.jackets.is_heavier_than(design)), False),
        Text("{words!s}", "{words!s}"),
        name="other_direction_check",
        advisory=True,
        compared=(sheet.cells["strap_spacing_to_build"].ref, across.jackets.cage.spacing),
        words=apply("if_error", where(fails.any, failing, heavier), sheet.text(unknown)),
    )
