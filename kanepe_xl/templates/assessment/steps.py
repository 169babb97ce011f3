"""The steps of an assessment: yield, failure and the checks of each end, in both directions."""

from collections.abc import Callable
from typing import Any

from kanepe_xl.catalog import Num, Quantity, Text, quantity
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods.assessment import ends
from kanepe_xl.methods.assessment.capacity import is_old
from kanepe_xl.methods.assessment.records import Factors
from kanepe_xl.methods.assessment.verdict import Direction, End, Verdict
from kanepe_xl.methods.frp import laps
from kanepe_xl.methods.member import existing, rotation, shear
from kanepe_xl.methods.member.records import Member
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.assessment.pairs import Pairs
from kanepe_xl.templates.labels import renamed, shown

Step = Callable[..., None]
_ANNEX, _ULTIMATE = "KAN.EPE 2012 Annex 7A", "KAN.EPE 2012 §7.2.4.1"
_AS_LAPPED = Text(
    "as {x}, with 2·As2 and fy·min(1; ℓs/ℓs,min)", "όπως η {x}, με 2·As2 και fy·min(1; ℓs/ℓs,min)"
)

# fmt: off
_RATIOS = {
    "delta": shown("delta", "δ′", "", "Depth of the bars, over d", "Ανηγμένη απόσταση οπλισμού"),
    "rho_1": shown("rho", "ρ", "", "Ratio of the steel of a face", "Ποσοστό οπλισμού παρειάς"),
    "rho_v": shown("rho_v", "ρv", "", "Ratio of the web steel", "Ποσοστό ενδιάμεσου οπλισμού"),
}
_YIELDS = (
    ("steel", "₁", Text("Steel yields", "Διαρροή χάλυβα")),
    ("concrete", "₂", Text("Concrete yields", "Διαρροή σκυροδέματος")),
)
_TERMS = (
    ("a_term", "A", "", Text("term A", "όρος A")), ("b_term", "B", "", Text("term B", "όρος B")),
    ("xi", "ξ", "", Text("compression zone", "θλιβόμενη ζώνη")), ("phi", "φ", "1/m", Text("curvature", "καμπυλότητα")),
)
_SHARES = {
    "fc": shown("fc_shear", "fc,V", "MPa", "Concrete strength in shear", "Αντοχή σκυροδέματος στη διάτμηση", 2),
    "fyw": shown("fyw_shear", "fyh,V", "MPa", "Strength of the hoops in shear", "Αντοχή συνδετήρων στη διάτμηση", 1),
    "v_n": shown("v_n", "VN", "kN", "Shear that the axial force carries", "Συμβολή της αξονικής δύναμης", 2),
    "v_c": shown("v_c", "Vc", "kN", "Shear that the concrete carries", "Συμβολή του σκυροδέματος", 2),
    "v_w": shown("v_w", "Vw", "kN", "Shear that the hoops carry", "Συμβολή των συνδετήρων", 2),
}
_SHORT = shown("v_short", "VR,k", "kN", "Crushing of a short column, Ls/h ≤ 2", "Λοξή θλίψη κοντού υποστυλώματος, Ls/h ≤ 2", 2)
_STRUT = shown("v_strut", "VR,d", "kN", "Crushing of the web, Ls/h > 2", "Λοξή θλίψη κορμού, Ls/h > 2", 2)
_OF_AN_END: dict[str, tuple[Quantity, dict[str, Any]]] = {
    "theta_u": (quantity("theta_u"), {"clause": _ULTIMATE}),
    "theta_limit": (quantity("theta_limit"), {"clause": ends.LEVELS_CLAUSE, "mark": "unconfirmed"}),
    "theta_d": (ends.DEMANDED.but(name="theta_demand"), {}),
    "ratio_rotation": (shown("end_rotation", "λθ", "", "Ratio in rotation", "Λόγος σε στροφή", 3), {"main": True}),
    "mu_pl": (quantity("mu_pl"), {}),
    "v_ed": (quantity("shear_demand").but(name="v_ed"), {"clause": ""}),
    "v_cyclic": (renamed("v_r", "v_cyclic", "VR,c", "Cyclic resistance of the web", "Αντοχή κορμού υπό ανακύκλιση"),
                 {"clause": shear.CLAUSE}),
    "v_crushing": (quantity("v_r_max"), {"clause": "EN 1998-3 (A.16)"}),
    "v_r": (quantity("v_r").but(label=Text("Shear resistance", "Διατμητική αντοχή")), {}),
    "ratio_shear": (shown("end_shear", "λV", "", "Ratio in shear", "Λόγος σε διάτμηση", 3), {"main": True}),
}
# fmt: on


def member_of(side: Direction) -> Member:
    return side.capacity.column.member


def add_steps(sheet: CalcSheet, verdict: Verdict, factors: Factors) -> None:
    pairs = Pairs(sheet, verdict.h, verdict.b)
    pairs.heading(Text("Yield, with the mean strengths", "Διαρροή, με τις μέσες αντοχές"))
    sheet.line(
        Text(
            "Along b, the sides and their bars change places.",
            "Κατά b εναλλάσσονται οι πλευρές και οι ράβδοι τους.",
        )
    )
    steel_steps(pairs, pairs.step)
    _require_sound_section(sheet, verdict)
    yield_steps(pairs, pairs.step)
    pairs.step(
        "effective_stiffness",
        lambda s: rotation.effective_stiffness(s.whole.m_y, member_of(s).ls, s.whole.theta_y),
    )
    pairs.heading(
        Text("Ultimate rotation, with the strengths over CF", "Στροφή αστοχίας, με τις αντοχές διά CF")
    )
    ultimate_steps(pairs, pairs.step, factors)
    pairs.heading(Text("Shear: the parts of the resistance", "Διάτμηση: συνιστώσες της αντοχής"))
    shear_steps(pairs, pairs.step)
    pairs.heading(Text("The end without a lap", "Άκρο χωρίς μάτιση"))
    end_steps(pairs, pairs.step, lapped=False)
    with sheet.only_if(verdict.h.capacity.is_ribbed_lap):
        pairs.heading(Text("Lapped ribbed bars", "Μάτιση ράβδων με νευρώσεις"))
    ribbed_steps(pairs, pairs.step)
    pairs.heading(
        Text("The end with the lap; without one, as above", "Άκρο με μάτιση· χωρίς μάτιση, όπως παραπάνω")
    )
    lap_steps(pairs, pairs.step)
    end_steps(pairs, pairs.step, lapped=True)


def steel_steps(pairs: Pairs, step: Step) -> None:
    face = quantity("as_1").but(label=Text("Steel of a face, As1 = As2", "Οπλισμός παρειάς, As1 = As2"))
    step(face, lambda s: member_of(s).as_1, clause="")
    pairs.hidden("as_2", lambda s: member_of(s).as_2)
    step("as_v", lambda s: member_of(s).as_v, clause="")


def _require_sound_section(sheet: CalcSheet, verdict: Verdict) -> None:
    """One reason for all four sections, the narrowest limits first."""
    sides = verdict.h, verdict.b
    with collecting() as rules:
        for member in (*(side.capacity.assessed for side in sides), *map(member_of, sides)):
            rotation.require_sound_section(member)
    sheet.require("section", [rule for rule in rules if rule.severity == "error"])


def yield_steps(pairs: Pairs, step: Step) -> None:
    def state(side: Direction) -> rotation.YieldState:
        return rotation.yield_state(member_of(side), member_of(side).ec)

    step("d", lambda s: state(s).d)
    step("z", lambda s: rotation.lever_arm(member_of(s).h, member_of(s).d_1))
    for key, about in _RATIOS.items():
        step(about, lambda s, key=key: getattr(state(s), key))
    pairs.hidden(_RATIOS["rho_1"].but(name="rho_2"), lambda s: state(s).rho_2)
    step(
        shown("modular_ratio", "a", "", "Modular ratio", "Λόγος μέτρων ελαστικότητας", 3),
        lambda s: state(s).modular_ratio,
    )
    for branch, index, case in _YIELDS:
        for key, symbol, unit, what in _TERMS:
            about = Quantity(
                f"{key}_{branch}", symbol + index, unit, case + ": " + what, digits=6 if unit else 5
            )
            step(about, lambda s, at=(branch, key): getattr(getattr(state(s), at[0]), at[1]), clause=_ANNEX)
    for function in (rotation.phi_y, rotation.xi_y, rotation.m_y):
        step(function.name, lambda s, function=function: function.of(member_of(s)))
    pairs.hidden(shown("size_factor", "k", "", "k", "k"), lambda s: rotation.size_factor(state(s).d))
    step("v_rc", lambda s: rotation.v_rc.of(member_of(s)))
    step(
        "av",
        lambda s: rotation.cracks_before_yield(rotation.v_rc.of(member_of(s)), s.whole.m_y, member_of(s).ls),
    )
    mean = renamed("db", "db_mean", "db,m", "Mean diameter of a face's bars", "Μέση διάμετρος ράβδων παρειάς")
    step(mean, lambda s: member_of(s).slip_diameter)
    step(
        quantity("theta_y").but(digits=6),
        lambda s: rotation.theta_y.of(member_of(s), db=member_of(s).slip_diameter),
    )


def _confined(side: Direction, factors: Factors) -> dict[str, Num]:
    found = side.capacity
    return {
        "alpha": found.alpha,
        "rho_s": found.rho_s,
        "fyw": found.column.hoops.hoop_fyw / factors.confidence_factor,
    }


def ultimate_steps(pairs: Pairs, step: Step, factors: Factors) -> None:
    step(
        shown("fc_assessed", "fc′", "MPa", "Concrete strength, over CF", "Αντοχή σκυροδέματος διά CF", 2),
        lambda s: s.capacity.assessed.fc,
    )
    step(
        shown("fy_assessed", "fy′", "MPa", "Yield stress, over CF", "Τάση διαρροής διά CF", 1),
        lambda s: s.capacity.assessed.fy,
    )
    step(quantity("rho_s").but(digits=7), lambda s: s.capacity.rho_s, clause="")
    held = Text("αn·αs of the hoops; 0 without 135° hooks", "αn·αs των συνδετήρων· 0 χωρίς άγκιστρα 135°")
    step("alpha", lambda s: existing.alpha_existing.of(member_of(s), s.capacity.column.hoops), formula=held)
    step("nu", lambda s: rotation.axial_ratio.of(s.capacity.assessed))
    for at, about in enumerate(_MECHANICAL):
        step(about, lambda s, at=at: rotation.mechanical_ratios(s.capacity.assessed)[at])
    old = pairs.sheet.book.say(Text("old detailing or plain bars", "παλαιό μέλος ή λείες ράβδοι"))
    pairs.hidden(shown("is_old", old, "", old, old), lambda s: is_old(member_of(s)))
    modern = quantity("theta_um").but(
        label=Text("Ultimate rotation of a modern member", "Στροφή αστοχίας σύγχρονου μέλους")
    )
    step(modern, lambda s: rotation.theta_um.of(s.capacity.assessed, **_confined(s, factors)))


_MECHANICAL = (
    shown(
        "omega",
        "ω",
        "",
        "Mechanical ratio, tension and web steel",
        "Μηχανικό ποσοστό εφελκυόμενου και ενδιάμεσου οπλισμού",
    ),
    shown("omega_2", "ω′", "", "Mechanical ratio, compression steel", "Μηχανικό ποσοστό θλιβόμενου οπλισμού"),
)


def shear_steps(pairs: Pairs, step: Step) -> None:
    pairs.hidden("gamma_shear", lambda s: s.capacity.shares.gamma_shear)
    step("as_tot", lambda s: member_of(s).as_tot)
    for key, about in _SHARES.items():
        step(about, lambda s, key=key: getattr(s.capacity.shares, key), clause=shear.CLAUSE)
    step(_SHORT, lambda s: s.capacity.shares.short, clause="EN 1998-3 (A.16)")
    step(_STRUT, lambda s: s.capacity.shares.strut, clause="EN 1992-1-1 §6.2.3")


def ribbed_steps(pairs: Pairs, step: Step) -> None:
    sheet, found = pairs.sheet, pairs.h.capacity

    def lapped(side: Direction) -> dict[str, Num]:
        return {"lap_min": side.capacity.ribbed.lap_min}

    largest = renamed("db", "db_largest", "db,max", "Largest diameter", "Μέγιστη διάμετρος")
    pairs.hidden(largest, lambda s: member_of(s).largest_diameter)
    with sheet.only_if(found.is_ribbed_lap):
        step("lap_min", lambda s: s.capacity.ribbed.lap_min, clause=laps.EFFECT)
        step("lap_u_min", lambda s: s.capacity.ribbed.lap_u_min, clause=laps.EFFECT)
        for about, value, symbol in (
            (
                renamed(
                    "phi_y",
                    "phi_y_ribbed",
                    "φy,r",
                    "Yield curvature",
                    "Καμπυλότητα διαρροής",
                ),
                lambda s: laps.phi_y_lap.of(member_of(s), **lapped(s)),
                "φy",
            ),
            (
                renamed("m_y", "m_y_ribbed", "My,r", "Yield moment", "Ροπή διαρροής"),
                lambda s: laps.m_y_lap.of(member_of(s), **lapped(s)),
                "My",
            ),
            (
                renamed(
                    "theta_um",
                    "theta_y_ribbed",
                    "θy,r",
                    "Yield rotation",
                    "Στροφή διαρροής",
                ),
                lambda s: laps.theta_y_lap.of(member_of(s), db=member_of(s).slip_diameter, **lapped(s)),
                None,
            ),
        ):
            step(about, value, formula=symbol and _AS_LAPPED.format(x=symbol))
        plastic = renamed(
            "theta_um_pl",
            "theta_pl_ribbed",
            "θpl,r",
            "Plastic part, were the lap long",
            "Πλαστικό τμήμα, για επαρκή μάτιση",
        )
        step(
            plastic,
            lambda s: s.capacity.ribbed.theta_pl,
            formula=_AS_LAPPED.format(x="θum,pl"),
            clause=laps.EFFECT,
        )


def lap_steps(pairs: Pairs, step: Step) -> None:
    with pairs.sheet.only_if(member_of(pairs.h).plain_bars):
        step(
            quantity("plain_lap_factor").but(name="plain_factor"),
            lambda s: s.capacity.plain_factor,
            mark="unconfirmed",
        )
    pairs.hidden(quantity("m_y").but(name="m_y_lap", symbol="My,s"), lambda s: s.lapped.m_y)
    pairs.hidden(quantity("theta_y").but(name="theta_y_lap", symbol="θy,s"), lambda s: s.lapped.theta_y)


def end_steps(pairs: Pairs, step: Step, lapped: bool) -> None:
    def end(side: Direction) -> End:
        return side.lapped if lapped else side.whole

    for key, (about, more) in _OF_AN_END.items():
        if lapped:
            about = about.but(name=f"{about.name}_lap", symbol=f"{about.symbol},s")
        step(about, lambda s, key=key: getattr(end(s), key), **more)
