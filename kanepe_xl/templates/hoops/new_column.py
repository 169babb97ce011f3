"""The hoops in the critical region of a new column, by Eurocode 8."""

from dataclasses import dataclass

from kanepe_xl.catalog import Num, Quantity, Text, quantity, where
from kanepe_xl.methods import materials
from kanepe_xl.methods.hoops import confined_concrete, detailing
from kanepe_xl.methods.hoops import layout as hoops
from kanepe_xl.methods.hoops.detailing import CriticalRegion
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch
from kanepe_xl.templates.hoops import ductility
from kanepe_xl.templates.labels import shown

_TAB = Text("New column", "Νέο υποστύλωμα")
_TITLE = Text(
    "Hoops in the critical region of a new column", "Συνδετήρες κρίσιμης περιοχής νέου υποστυλώματος"
)
_SUBTITLE = Text("Eurocode 8, §5.4.3.2.2 and §5.5.3.2.2", "Ευρωκώδικας 8, §5.4.3.2.2 και §5.5.3.2.2")
_ANNEX = Text("Steel and estimates", "Χάλυβας και εκτιμήσεις")
_DIAMETER = Text("a circular section: its diameter", "σε κυκλική διατομή, η διάμετρος")
_RECTANGULAR = Text("not used in a circular section", "αγνοείται σε κυκλική διατομή")
_TIES = Text("for cross-ties only", "μόνο για σιγμοειδείς συνδέσμους")
_LAYOUTS = Text(
    "one hoop; hoop and diamond; hoop and cross-ties; circular hoops; spiral",
    "ένας περιμετρικός· περιμετρικός με ρόμβο ή με σιγμοειδείς συνδέσμους· κυκλικοί· σπείρα",
)
_NOT_CHECKED = Text(
    "Not checked: shear, bending, laps and the length of the critical region. The steel is taken to be of class C.",
    "Δεν ελέγχθηκαν: διάτμηση, κάμψη, ματίσεις και το μήκος της κρίσιμης περιοχής. Ο χάλυβας θεωρείται κατηγορίας C.",
)
_FYWK = quantity("fyk").but(
    name="fywk",
    symbol="fywk",
    label=Text("Yield stress of the hoops, characteristic", "Χαρακτηριστική τάση διαρροής συνδετήρων"),
)
_SHAPE = Quantity("section_shape", "", "", Text("Shape of the section", "Σχήμα διατομής"))
# fmt: off
_AREA = shown("area", "Ac", "mm²", "Area of the section", "Εμβαδόν διατομής", 0)
_CORE_AREA = shown("core_area", "A0", "mm²", "Area of the core", "Εμβαδόν πυρήνα", 0)
_LEG_AREA = shown("hoop_area", "Asw", "mm²", "Area of one leg", "Εμβαδόν ενός σκέλους", 1)
_LENGTH = shown("hoop_length", "Lw", "mm", "Length of one set of hoops", "Μήκος συνδετήρων μίας στρώσης", 0)
_FOR_DEMAND = shown("spacing_for_demand", "s1", "mm",
                    "Spacing that meets the demand", "Απόσταση για την απαιτούμενη περίσφιγξη", 1)
_FOR_LEAST = shown("spacing_for_omega_wd", "s2", "mm",
                   "Spacing that gives the least ωwd", "Απόσταση για το ελάχιστο ωwd", 1)
# fmt: on
# A title and a message for each of ``CriticalRegion.requirements``.
_CHECKS = {
    "confinement": (
        Text("Confinement meets the demand", "Η περίσφιγξη καλύπτει την απαίτηση"),
        Text(
            "α·ωwd = {greater:.4f} is under the {lesser:.4f} required.",
            "Το α·ωwd = {greater:.4f} είναι κάτω από το απαιτούμενο {lesser:.4f}.",
        ),
    ),
    "omega_wd": (
        Text("Least ωwd", "Ελάχιστο ωwd"),
        Text("ωwd = {greater:.4f} is under {lesser}.", "Το ωwd = {greater:.4f} είναι κάτω από {lesser}."),
    ),
    "spacing": (
        Text("Spacing of the hoops", "Απόσταση συνδετήρων"),
        Text(
            "The spacing, {lesser} mm, is over {greater:.1f} mm.",
            "Η απόσταση των συνδετήρων, {lesser} mm, υπερβαίνει τα {greater:.1f} mm.",
        ),
    ),
    "axial": (
        Text("Axial force within the class's limit", "Αξονική δύναμη εντός του ορίου της κατηγορίας"),
        Text(
            "νd = {lesser:.3f} is over {greater}: the section must be larger, whatever its hoops.",
            "Το νd = {lesser:.3f} υπερβαίνει το {greater}: χρειάζεται μεγαλύτερη διατομή.",
        ),
    ),
    "bar_distance": (
        Text("Distance between held bars", "Απόσταση συγκρατούμενων ράβδων"),
        Text(
            "Held bars are {lesser:.1f} mm apart, over {greater} mm.",
            "Οι συγκρατούμενες ράβδοι απέχουν {lesser:.1f} mm, πάνω από {greater} mm.",
        ),
    ),
    "diameter": (
        Text("Diameter of the hoops", "Διάμετρος συνδετήρων"),
        Text(
            "Hoops of {greater} mm are under {lesser:.1f} mm.",
            "Η διάμετρος των συνδετήρων, {greater} mm, είναι κάτω από {lesser:.1f} mm.",
        ),
    ),
}


@dataclass(frozen=True)
class Core:
    """The confined core, for the sheet of the three models."""

    region: CriticalRegion
    spacing: Num
    rho_w: Num
    fck: Num
    fywk: Num


def add_sheet(book: Book) -> Core:
    sheet = CalcSheet(book, _TAB, _TITLE, _SUBTITLE)
    region, spacing, fck, fywk = _data(sheet)
    rho_w = _provided(sheet, region, spacing)
    eps_cu_c = _confined_concrete(sheet, region, spacing)
    _required(sheet, region)
    verdict = _verdict(sheet, region, spacing)
    largest = _largest_spacing(sheet, region)
    _answers(sheet, region, spacing, verdict, largest)
    sheet.heading(Text("Checks", "Έλεγχοι"))
    _checks(sheet, region, spacing)
    sheet.range_checks(None)
    with sheet.annex(_ANNEX, _ANNEX + Text(", for the new column", ", για το νέο υποστύλωμα")):
        ductility.steel_section(sheet)
        ductility.estimates_section(sheet, region, eps_cu_c)
        sheet.range_checks(None)
    sheet.assumption(_NOT_CHECKED)
    _sketch(sheet, region)
    sheet.finish()
    return Core(region, spacing, rho_w, fck, fywk)


def _sketch(sheet: CalcSheet, r: CriticalRegion) -> None:
    """A circular section's bars are not among the data."""
    legs, legs_b = (where(r.hoop_layout == "cross_ties", count, 2) for count in (r.legs_b, r.legs_h))
    shape: dict[str, Num] = {"circular": hoops.is_round(r.hoop_layout), "diamond": r.hoop_layout == "diamond"}
    bars = r.hoop_cover + r.hoop_db + r.db / 2, r.bars_b, r.bars_h, r.db
    add_sketch(sheet, r.b, r.h, *bars, hoop_db=r.hoop_db, legs=legs, legs_b=legs_b, loads="", **shape)


def _data(sheet: CalcSheet) -> tuple[CriticalRegion, Num, Num, Num]:
    sheet.heading(Text("Data: the section and its hoops", "Δεδομένα: διατομή και συνδετήρες"))
    b = sheet.input(quantity("b").but(label=Text("One side", "Μία πλευρά")), 400, remark=_DIAMETER)
    h = sheet.input(quantity("h").but(label=Text("The other side", "Η άλλη πλευρά")), 400, remark=_DIAMETER)
    cover, db = sheet.input("hoop_cover", 30), sheet.input("db", 16)
    bars = [sheet.input(name, 3, remark=_RECTANGULAR) for name in ("bars_b", "bars_h")]
    layout = sheet.input("hoop_layout", "diamond", remark=_LAYOUTS)
    legs = [sheet.input(name, None, optional=True, remark=_TIES) for name in ("legs_b", "legs_h")]
    hoop_db, spacing = sheet.input("hoop_db", 8), sheet.input("hoop_spacing", 100)
    sheet.validate(hoops.require_core, b, h, cover, hoop_db)
    sheet.validate(hoops.require_hoops_apart, hoop_db, spacing)
    same = Text("the same as b", "ίση με την b")
    sheet.validate(hoops.require_one_diameter, layout, b, h, beside=h, accepted=same)
    both = Text("legs_b and legs_h, both", "και το legs_b και το legs_h")
    sheet.validate(hoops.require_legs, layout, *legs, beside=legs[0], accepted=both)
    suiting = Text("bars that fit, and suit the hoops", "ράβδοι που χωρούν και ταιριάζουν με τη διάταξη")
    for side, side_legs, side_bars in zip((b, h), legs, bars, strict=True):
        held = layout, hoops.core_side(side, cover, hoop_db), hoop_db, db, side_legs, side_bars
        sheet.validate(hoops.require_bars_held, *held, beside=side_bars, accepted=suiting)

    sheet.heading(Text("Data: materials and the earthquake", "Δεδομένα: υλικά και σεισμική δράση"))
    fck, fyk, fywk = sheet.input("fck", 20), sheet.input("fyk", 500), sheet.input(_FYWK, 500)
    gamma_c, gamma_s = sheet.input("gamma_c", materials.GAMMA_C), sheet.input("gamma_s", materials.GAMMA_S)
    ductility_class = sheet.input("ductility_class", "dcm")
    at_base = sheet.input("at_base", True)
    periods = [sheet.input(name, detailing.WORKED_DESIGN[name]) for name in ("q_0", "t_1", "t_c")]
    axial = sheet.input("axial", 853.33, remark=Text("the largest under earthquake", "η μέγιστη με σεισμό"))
    fcd, fyd = sheet.step("fcd", fck / gamma_c), sheet.step("fyd", fyk / gamma_s)
    fywd = sheet.step("fywd", fywk / gamma_s)
    _shape_step(sheet, layout)
    area = sheet.step(_AREA, hoops.enclosed_area(layout, b, h))
    nu_d = sheet.derived("nu_d", 1000 * axial / (area * fcd))
    mu_phi = sheet.step("mu_phi", detailing.ec8_mu_phi(*periods))
    region = CriticalRegion(
        layout, b, h, cover, hoop_db, legs[0], legs[1], db, *bars, at_base=at_base,
        ductility_class=ductility_class, fcd=fcd, fyd=fyd, fywd=fywd, nu_d=nu_d, mu_phi=mu_phi,
    )  # fmt: skip
    return region, spacing, fck, fywk


def _shape_step(sheet: CalcSheet, layout: Num) -> None:
    """Later formulas then test the shape, and not each spelling of the two layouts that are round."""
    circle, rectangle = map(sheet.book.say, (Text("circle", "κύκλος"), Text("rectangle", "ορθογώνιο")))
    sheet.step(_SHAPE, where(hoops.is_round(layout), circle, rectangle), formula="")
    sheet.written_as(hoops.is_round(layout), sheet.cells[_SHAPE.name].ref == circle)


def _provided(sheet: CalcSheet, region: CriticalRegion, spacing: Num) -> Num:
    r, layout = region, region.hoop_layout
    sheet.heading(Text("What the hoops give", "Διαθέσιμη περίσφιγξη"))
    b_0, h_0 = sheet.step("b_0", r.core[0]), sheet.step("h_0", r.core[1])
    sheet.step(_CORE_AREA, hoops.enclosed_area(layout, b_0, h_0))
    sheet.step(_LEG_AREA, hoops.circle_area(r.hoop_db))
    sheet.step(_LENGTH, r.length)
    rho_w = sheet.step("rho_w", r.given_to(hoops.hoop_rho_w, hoop_spacing=spacing))
    omega_wd = sheet.step("omega_wd", r.omega_wd(spacing), main=True)
    held = Text(
        "between the bars' centres, all round; 0 in a circle",
        "μεταξύ των κέντρων των ράβδων, σε όλη την περίμετρο (0 σε κύκλο)",
    )
    sheet.step("bar_distance", r.bar_distance, formula=held)
    sheet.step("bar_squares", r.gaps.squares, formula=held)
    sheet.step("alpha_n", r.alpha_n)
    sheet.step("alpha_s", hoops.hoop_alpha_s.of(r, hoop_spacing=spacing))
    alpha = sheet.step("alpha", r.alpha(spacing))
    given = Text("Effective confinement provided", "Διαθέσιμη ενεργός περίσφιγξη")
    sheet.step(quantity("alpha_omega_wd").but(label=given), alpha * omega_wd, main=True)
    return rho_w


def _confined_concrete(sheet: CalcSheet, region: CriticalRegion, spacing: Num) -> Num:
    omega_wd = region.omega_wd(spacing)
    effective = region.alpha(spacing) * omega_wd
    sheet.heading(Text("The confined concrete, design values", "Περισφιγμένο σκυρόδεμα, τιμές σχεδιασμού"))
    sheet.step("lateral_pressure", hoops.lateral_pressure(omega_wd, region.fcd))
    gain = shown("strength_gain", "k", "", "Gain in strength", "Συντελεστής αύξησης της αντοχής")
    sheet.step(gain, confined_concrete.ec8_peak(effective).k, clause=confined_concrete.EC8)
    sheet.step("fcc", confined_concrete.ec8_fcc(region.fcd, effective))
    sheet.step("eps_cc", confined_concrete.ec8_eps_cc(effective))
    return sheet.step("eps_cu_c", confined_concrete.ec8_eps_cu(effective))


def _required(sheet: CalcSheet, region: CriticalRegion) -> None:
    sheet.heading(Text("What Eurocode 8 asks for", "Απαιτήσεις του Ευρωκώδικα 8"))
    sheet.step("es", materials.ES, formula="")
    demand = quantity("alpha_omega_wd").but(name="alpha_omega_wd_req", symbol="min α·ωwd")
    sheet.step(demand, region.demand, main=True)
    sheet.step("omega_wd_min", region.omega_wd_min)
    sheet.step("hoop_spacing_limit", region.spacing_limit)
    limits = region.layout_requirements()
    sheet.step("bar_distance_limit", limits["bar_distance"][1])
    sheet.step("hoop_db_min", limits["diameter"][0])


def _verdict(sheet: CalcSheet, region: CriticalRegion, spacing: Num) -> Num:
    every = Text("The hoops given, against all of these", "Οι συνδετήρες ως προς όλες τις απαιτήσεις")
    return sheet.step(
        quantity("verdict").but(name="hoop_check", label=every),
        region.given_to(detailing.ec8_hoop_check, hoop_requirement="all", hoop_spacing=spacing),
        formula=Text("each has its line under Checks", "αναλυτικά στους ελέγχους"),
        main=True,
    )


def _largest_spacing(sheet: CalcSheet, region: CriticalRegion) -> Num:
    r = region
    sheet.heading(Text("The largest spacing for these hoops", "Μέγιστη απόσταση για τους συνδετήρες αυτούς"))
    steel = shown("omega_wd_s", "K", "mm", "ωwd times the spacing", "Γινόμενο ωwd επί την απόσταση", 2)
    sheet.step(steel, r.omega_wd_times_spacing)
    sheet.step(
        _FOR_DEMAND,
        r.spacing_for_demand,
        formula=Text(
            "the s at which αn·αs(s)·K/s = min α·ωwd; lim s if none is required",
            "η s για την οποία αn·αs(s)·K/s = min α·ωwd (lim s αν δεν απαιτείται περίσφιγξη)",
        ),
    )
    sheet.step(_FOR_LEAST, r.spacing_for_omega_wd_min)
    with sheet.only_if(detailing.all_hold(detailing.spacing_obstacles(r))):
        return sheet.step("hoop_spacing_max", r.given_to(detailing.ec8_hoop_spacing), main=True)


def _answers(sheet: CalcSheet, region: CriticalRegion, spacing: Num, verdict: Num, largest: Num) -> None:
    sheet.heading(Text("Result", "Αποτέλεσμα"))
    passes = Text(
        "Φ{db} at {s} mm pass every check on hoops",
        "Φ{db} ανά {s} mm: ικανοποιούνται όλοι οι έλεγχοι συνδετήρων",
    )
    fails = Text("Φ{db} at {s} mm FAIL: see the checks", "Φ{db} ανά {s} mm: ΔΕΝ ΕΠΑΡΚΟΥΝ, βλ. ελέγχους")
    as_drawn = (sheet.text(words, db=region.hoop_db, s=spacing) for words in (passes, fails))
    text = sheet.text(Text("Φ{db} at {s} mm", "Φ{db} ανά {s} mm"), db=region.hoop_db, s=largest)
    for name, (lesser, greater) in reversed(detailing.spacing_obstacles(region).items()):
        text = where(
            lesser <= greater, text, sheet.text(detailing.NO_SPACING[name], lesser=lesser, greater=greater)
        )
    sheet.answer(Text("The hoops given", "Οι συνδετήρες που δόθηκαν"), where(verdict == "pass", *as_drawn))
    sheet.answer(Text("Largest spacing", "Μέγιστη απόσταση"), text)


def _checks(sheet: CalcSheet, region: CriticalRegion, spacing: Num) -> None:
    for name, (lesser, greater) in region.requirements(spacing).items():
        title, message = _CHECKS[name]
        values: dict[str, Num] = {"lesser": lesser, "greater": greater}
        sheet.check(
            title, lesser <= greater, message, name=f"{name}_check", clause=detailing.CLAUSE, **values
        )
