"""Design and check of one rectangular section, with its diagrams and the design tables."""

import numpy as np

from kanepe_xl.catalog import Num, Text, quantity, where
from kanepe_xl.methods.member.rotation import axial_ratio
from kanepe_xl.methods.section import curves, design, mechanics, resistance, tables
from kanepe_xl.methods.section.records import DesignedSection
from kanepe_xl.sheets import style
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.following import finish_together
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.designed_section import (
    ADEQUATE,
    INADEQUATE,
    ITERATED,
    class_check,
    first_yield_steps,
    has_value,
    points_sheet,
    section_data,
    sketch,
    state_the_model,
)
from kanepe_xl.templates.labels import renamed, shown
from kanepe_xl.templates.section import both_axes, design_tables, diagrams, round_column

NAME = "section"
ABOUT = Text(
    "Rectangular section in bending and axial force", "Ορθογωνική διατομή σε κάμψη με αξονική δύναμη"
)
_SUBTITLE = Text("EKOS 2000, chapter 10", "ΕΚΩΣ 2000, κεφάλαιο 10")
_LEAST = renamed("moment", "m_min", "Mmin", "Least moment under this N", "Ελάχιστη ροπή για την αξονική αυτή")
_EQUILIBRIUM = "ΣF = N, ΣM = M, " + ITERATED


def describe(book: Book) -> None:
    sheet = CalcSheet(book, Text("Section", "Διατομή"), ABOUT, _SUBTITLE)
    data = section_data(sheet)
    designed = data.designed
    biaxial, circle = both_axes.new_sheet(sheet, data, _SUBTITLE), round_column.new_sheet(book, _SUBTITLE)
    sketch(sheet, designed, data.bars, "h")
    unchecked = Text(
        "biaxial bending (see the next sheet), shear, second-order effects",
        "διαξονική κάμψη (βλ. επόμενο φύλλο), τέμνουσα, φαινόμενα 2ας τάξεως",
    )
    state_the_model(sheet, unchecked)
    confined = designed._replace(
        eps_cu=sheet.input(
            renamed(
                "eps_cu",
                "eps_cu_confined",
                "εcu,c",
                "If confined: strain of the concrete",
                "Με περίσφιγξη: βράχυνση σκυροδέματος",
            ),
            0.01,
        ),
        eps_su=sheet.input(
            renamed(
                "eps_su",
                "eps_su_confined",
                "εsu,c",
                "If confined: strain of the steel",
                "Με περίσφιγξη: μήκυνση χάλυβα",
            ),
            mechanics.EPS_SU,
        ),
    )
    sheet.heading(Text("Data: design actions", "Δεδομένα: εντατικά μεγέθη σχεδιασμού"))
    axial = sheet.input("axial", 400)
    moment = sheet.input("moment", 120, remark=Text("puts As1 in tension", "εφελκύει τον As1"))
    limit_fraction = sheet.input("limit_fraction", 1)

    _design(sheet, designed, axial, moment, limit_fraction)
    m_rd, phi_u = _resistance(sheet, designed, axial)
    with sheet.checks_about(None):
        how = Text("from MRd with As2 in tension", "από την MRd με εφελκυόμενο τον As2")
        least = sheet.step(_LEAST, designed.least_moment(axial), formula=how)
    knee, phi_u_confined = _ductility(sheet, designed, confined, axial, phi_u)
    sheet.range_checks()
    class_check(sheet, data.fck)
    _verdicts(sheet, moment, least, m_rd)
    tables_sheet = design_tables.add(sheet, designed)
    points = points_sheet(sheet)
    diagrams.add(
        sheet, points, designed, confined, diagrams.Marks(axial, moment, knee, phi_u, phi_u_confined)
    )
    both_axes.describe(biaxial, points, data)
    round_column.describe(circle, points)
    finish_together(sheet, biaxial, tables_sheet, points)


def _design(
    sheet: CalcSheet, designed: DesignedSection, axial: Num, moment: Num, limit_fraction: Num
) -> None:
    b, h, d_1, fcd, fyd = designed.bare
    load, limits = (*designed.bare, axial, moment), designed.limits
    sheet.heading(Text("Design: the steel that the load needs", "Διαστασιολόγηση: απαιτούμενος οπλισμός"))
    d = sheet.step("d", h - d_1)
    sheet.step("nu", axial_ratio(b, h, fcd, axial), clause="")
    mu_sd = sheet.step("mu_sd", design.mu_sd(b, h, d_1, fcd, axial, moment))
    at_limit = "μ(ξ), ξ = min((1 + d1/d)/(4·ka); εcu/(εcu + εyd))"
    sheet.step_unless_refused("mu_lim", tables.mu_lim(fyd, d_1 / d, *limits), at_limit)
    _subheading(sheet, Text("With tension steel only", "Μόνο με εφελκυόμενο οπλισμό"))
    xi = tables.xi_req(mu_sd, *limits)
    sheet.step_unless_refused("xi_req", xi, "μsd = αcc·α·ξ·(1 − ka·ξ)")
    sheet.step_unless_refused("omega_req", tables.omega_req(mu_sd, *limits), "αcc·α·ξ")
    sheet.step_unless_refused("as_req", design.as_req(*load, *limits), "(ω·b·d·fcd − N)/σs1")
    _subheading(sheet, Text("With compression steel past k·μlim", "Με θλιβόμενο οπλισμό πέρα από την k·μlim"))
    ratios = mu_sd, fyd, d_1 / d, limit_fraction, *limits
    past = "max(0; μsd − k·μlim)/(1 − d1/d)"
    sheet.step_unless_refused("omega_2_req", tables.omega_2_req(*ratios), past)
    sheet.step_unless_refused("omega_1_req", tables.omega_1_req(*ratios), "ω(min(μsd; k·μlim)) + ω2")
    load_at_limit = *load, limit_fraction, *limits
    as_1 = sheet.step_unless_refused("as_1_req", design.as_1_req(*load_at_limit), "(ω1·b·d·fcd − N)/σs1")
    as_2 = sheet.step_unless_refused("as_2_req", design.as_2_req(*load_at_limit), "ω2·b·d·fcd/σs2")
    _subheading(sheet, Text("With symmetric steel", "Με συμμετρικό οπλισμό"))
    total = sheet.step_unless_refused("as_tot_req", design.as_tot_req(*load, *limits), _EQUILIBRIUM)
    sheet.line(
        Text(
            "A dash: that arrangement cannot carry this load, or needs over 20% of steel.",
            "Παύλα: η διάταξη αυτή δεν φέρει τη φόρτιση ή απαιτεί οπλισμό πάνω από 20%.",
        )
    )
    unequal = Text(
        "As1 = {one:.0f} and As2 = {two:.0f} mm², or ", "As1 = {one:.0f} και As2 = {two:.0f} mm², ή "
    )
    equal = Text("{face:.0f} mm² on each face", "{face:.0f} mm² σε κάθε παρειά")
    steel = sheet.text(
        "{unequal!s}{equal!s}",
        unequal=where(has_value(as_1), sheet.text(unequal, one=np.ceil(as_1), two=np.ceil(as_2)), ""),
        equal=sheet.text(equal, face=np.ceil(total / 2)),
    )
    too_small = sheet.text(Text("The section is too small", "Η διατομή δεν επαρκεί"))
    sheet.answer(Text("Steel required", "Απαιτούμενος οπλισμός"), where(has_value(total), steel, too_small))


def _subheading(sheet: CalcSheet, title: Text) -> None:
    sheet.page.wide_row(title, style.TEXT.but(bold=True), keep_with_next=True)


def _resistance(sheet: CalcSheet, designed: DesignedSection, axial: Num) -> tuple[Num, Num]:
    loaded, model = designed.loaded(axial), designed.model
    sheet.heading(Text("Resistance with the steel given", "Αντοχή με τον δεδομένο οπλισμό"))
    sheet.step("axial_min", resistance.axial_min(*designed.reinforced), formula="−ΣAs·fyd")
    squash = "αcc·fcd·b·h + ΣAs·min(fyd; 0.002·Es)"
    sheet.step("axial_max", resistance.axial_max(*designed.reinforced, designed.alpha_cc), formula=squash)
    pivots = Text(
        "A: εs1 = εsu; B: εc = εcu; C: 0.002 within the section",
        "Α: εs1 = εsu· Β: εc = εcu· Γ: 0.002 εντός της διατομής",
    )
    sheet.step("failure_pivot", resistance.failure_pivot(*loaded), formula=pivots)
    phi_u = sheet.step("phi_u", resistance.phi_u(*loaded), formula="ΣF = N, " + ITERATED, main=True)
    with sheet.only_if(phi_u > 0):
        x_u = sheet.step("x_u", resistance.x_u(*loaded), formula="ΣF = N, " + ITERATED)
        plane = mechanics.Plane(sheet.step("eps_c", phi_u * x_u / 1000), phi_u / 1000)
        stresses = mechanics.Stresses(model, plane)
        stretch = shown(
            "eps_s1", "εs1", "", "Elongation of the tension steel", "Μήκυνση εφελκυόμενου οπλισμού", 6
        )
        sheet.step(stretch, phi_u * model.d / 1000 - plane.top)
        with sheet.only_if((plane.top >= quantity("eps_c").low) & (x_u <= designed.h)):
            sheet.step("block_alpha", resistance.block_alpha(plane.top), formula="∫σc·dy/(fcd·xu)")
            sheet.step("block_ka", resistance.block_ka(plane.top), formula="∫σc·y·dy/(xu·∫σc·dy)")
        by_concrete, by_steel = "αcc·b·∫σc·dy", "ΣAs·σs"
        for name, symbol, unit, en, el, value, how in (
            (
                "concrete_force",
                "Fc",
                "kN",
                "Force of the concrete",
                "Δύναμη σκυροδέματος",
                stresses.concrete_force(),
                by_concrete,
            ),
            (
                "steel_force",
                "Fs",
                "kN",
                "Force of all the bars",
                "Δύναμη όλων των ράβδων",
                stresses.steel_force(),
                by_steel,
            ),
            (
                "concrete_moment",
                "Mc",
                "kNm",
                "Moment of the concrete",
                "Ροπή σκυροδέματος",
                stresses.concrete_moment(),
                "αcc·b·∫σc·(h/2 − y)·dy",
            ),
            (
                "steel_moment",
                "Ms",
                "kNm",
                "Moment of all the bars",
                "Ροπή όλων των ράβδων",
                stresses.steel_moment(),
                by_steel + "·(h/2 − y)",
            ),
        ):
            sheet.step(shown(name, symbol, unit, en, el, 2), value, formula=how)
    return sheet.step("m_rd", resistance.m_rd(*loaded), formula="Mc + Ms", main=True), phi_u


def _ductility(
    sheet: CalcSheet, designed: DesignedSection, confined: DesignedSection, axial: Num, phi_u: Num
) -> tuple[Num, Num]:
    """Returns a curvature at the knee of the M–φ curve, and that of failure if confined."""
    sheet.heading(Text("Ductility", "Πλαστιμότητα"))
    yields, phi_y = first_yield_steps(sheet, designed, axial)
    with sheet.only_if(yields):
        sheet.step("mu_phi_section", curves.mu_phi_section(*designed.loaded(axial)), formula="φu/φy")
        sheet.step(
            "theta_pl_section",
            curves.theta_pl_section(*designed.loaded(axial)),
            formula="(φu − φy)·d",
        )
    loaded = confined.loaded(axial)
    about = renamed(
        "phi_u",
        "phi_u_confined",
        "φu,c",
        "If confined: curvature at failure",
        "Με περίσφιγξη: καμπυλότητα αστοχίας",
    )
    phi_u_confined = sheet.step(about, resistance.phi_u(*loaded), formula="ΣF = N, " + ITERATED)
    with sheet.only_if(confined.yields(axial)):
        about = renamed(
            "mu_phi_section",
            "mu_phi_confined",
            "μφ,c",
            "If confined: curvature ductility",
            "Με περίσφιγξη: δείκτης πλαστιμότητας",
        )
        sheet.step(about, curves.mu_phi_section(*loaded), formula="φu,c/φy")
        about = renamed(
            "theta_pl_section",
            "theta_pl_confined",
            "θpl,c",
            "If confined: plastic rotation",
            "Με περίσφιγξη: πλαστική στροφή",
        )
        sheet.step(about, curves.theta_pl_section(*loaded), formula="(φu,c − φy)·d")
    return where(yields, phi_y, phi_u / 2), phi_u_confined


def _verdicts(sheet: CalcSheet, moment: Num, least: Num, m_rd: Num) -> None:
    sheet.check(
        Text("The section carries the load, M ≤ MRd", "Η διατομή φέρει τη φόρτιση, M ≤ MRd"),
        moment <= m_rd,
        Text(
            "M = {m:.2f} kNm is over MRd = {m_rd:.2f} kNm.",
            "Η M = {m:.2f} kNm υπερβαίνει την MRd = {m_rd:.2f} kNm.",
        ),
        name="bending_check",
        clause=resistance.CLAUSE,
        m=moment,
        m_rd=m_rd,
    )
    sheet.check(
        Text("The other face does not fail, M ≥ Mmin", "Δεν αστοχεί η άλλη παρειά, M ≥ Mmin"),
        moment >= least,
        Text(
            "With this unequal steel, the axial force needs a moment of at least {least:.2f} kNm.",
            "Με αυτόν τον άνισο οπλισμό η αξονική δύναμη απαιτεί ροπή τουλάχιστον {least:.2f} kNm.",
        ),
        clause=resistance.CLAUSE,
        least=least,
    )
    carried = (moment <= m_rd) & (moment >= least)
    words = Text(
        "MRd = {m_rd:.1f} kNm against M = {m:.1f} kNm: {verdict!s}",
        "MRd = {m_rd:.1f} kNm έναντι M = {m:.1f} kNm: {verdict!s}",
    )
    verdict = where(carried, sheet.text(ADEQUATE), sheet.text(INADEQUATE))
    sheet.answer(
        Text("With the steel given", "Με τον δεδομένο οπλισμό"),
        sheet.text(words, m_rd=m_rd, m=moment, verdict=verdict),
    )
