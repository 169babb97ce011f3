"""The lines that the section and the slender-column templates share: a section with design strengths."""

from typing import NamedTuple

from kanepe_xl.catalog import Num, Text, where
from kanepe_xl.expression.nodes import apply
from kanepe_xl.methods import materials
from kanepe_xl.methods.section import curves, equilibrium, mechanics, resistance
from kanepe_xl.methods.section.records import Bars, DesignedSection
from kanepe_xl.sheets.following import following_sheet
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch

ITERATED = Text("by iteration", "με επαναλήψεις")
SECTION_DATA = Text("Data: section and materials", "Δεδομένα: διατομή και υλικά")
ADEQUATE, INADEQUATE = Text("adequate", "επαρκεί"), Text("NOT adequate", "ΔΕΝ επαρκεί")
_WORKED_BARS = {"b": 300, "h": 400, "d_1": 40, "bars_b": 3, "bars_h": 2, "db": 16}


class SectionData(NamedTuple):
    designed: DesignedSection
    bars: Bars
    fck: Num


def material_data(sheet: CalcSheet) -> tuple[Num, ...]:
    """fck, then fcd, fyd, eps_cu, eps_su and alpha_cc."""
    fck, fyk = sheet.input("fck", 25), sheet.input("fyk", 400)
    gamma_c, gamma_s = sheet.input("gamma_c", materials.GAMMA_C), sheet.input("gamma_s", materials.GAMMA_S)
    fcd, fyd = sheet.derived("fcd", fck / gamma_c), sheet.derived("fyd", fyk / gamma_s)
    limits = {"eps_cu": materials.EPS_CU, "eps_su": mechanics.EPS_SU, "alpha_cc": mechanics.ALPHA_CC}
    return fck, fcd, fyd, *(sheet.input(name, value) for name, value in limits.items())


def section_data(sheet: CalcSheet) -> SectionData:
    sheet.heading(SECTION_DATA)
    b, h, d_1, bars_b, bars_h, db = (sheet.input(name, value) for name, value in _WORKED_BARS.items())
    sheet.validate(materials.require_bars_fit, b, h, d_1, db, bars_b, bars_h)
    bars = Bars(bars_b, bars_h, db)
    areas = (
        sheet.derived("as_1", bars.face),
        sheet.derived("as_2", bars.face),
        sheet.derived("as_v", bars.web),
    )
    fck, *design_values = material_data(sheet)
    return SectionData(DesignedSection(b, h, d_1, *areas, *design_values), bars, fck)


def points_sheet(main: CalcSheet) -> CalcSheet:
    """The cells behind the charts. It is hidden, so that it is not printed with the workbook."""
    title = Text("Points of the diagrams", "Σημεία των διαγραμμάτων")
    subtitle = Text("They follow the other sheets", "Ακολουθούν τα άλλα φύλλα")
    sheet = following_sheet(main, "points_", Text("Points", "Σημεία"), title, subtitle)
    sheet.page.grid.hidden = True
    return sheet


def sketch(sheet: CalcSheet, designed: DesignedSection, bars: Bars, loads: str) -> None:
    """Typed areas of steel are not drawn as bars."""
    bars_b, bars_h, db = (where(designed.is_made_of(bars), each, 0) for each in bars)
    add_sketch(sheet, designed.b, designed.h, designed.d_1, bars_b, bars_h, db, loads=loads)


def state_the_model(sheet: CalcSheet, unchecked: Text) -> None:
    sheet.assumption(
        Text(
            "Plane sections, a parabolic-rectangular block, no concrete in tension, elastic-plastic steel. Not checked: ",
            "Επίπεδες διατομές, παραβολικό-ορθογωνικό διάγραμμα, σκυρόδεμα χωρίς εφελκυστική αντοχή, ελαστοπλαστικός χάλυβας. "
            "Δεν ελέγχονται: ",
        )
        + unchecked
        + Text(", laps, and the code's least and most steel.", ", ματίσεις, ελάχιστος και μέγιστος οπλισμός.")
    )


def class_check(sheet: CalcSheet, fck: Num, fcd: Num = 0) -> None:
    """The functions see only fcd, which a large γc can bring within their range. Give ``fcd`` if none is called."""
    sheet.check(
        Text("Concrete class up to C50", "Κατηγορία σκυροδέματος έως C50"),
        (fck <= resistance.STRONGEST_FCK) & (fcd <= resistance.STRONGEST_FCD),
        Text("The class is over C50. ", "Η κατηγορία είναι άνω της C50. ") + resistance.OVERRATED,
        advisory=True,
    )


def has_value(cell: Num) -> Num:
    return apply("is_number", cell)


def first_yield_steps(sheet: CalcSheet, designed: DesignedSection, axial: Num) -> tuple[Num, Num]:
    """Whether the tension steel yields before failure, and the curvature at which it does."""
    sheet.step("axial_balanced", designed.balanced(), formula="N: εc = εcu, εs1 = εyd")
    yields, how = designed.yields(axial), "εs1 = εyd; ΣF = N, " + ITERATED
    with sheet.only_if(yields):
        phi = sheet.step("phi_first_yield", curves.phi_first_yield(*designed.loaded(axial)), formula=how)
        sheet.step("m_first_yield", curves.m_first_yield(*designed.loaded(axial)), formula="M(φy)")
    sheet.note(
        ~yields,
        Text(
            "The tension steel does not yield before the section fails: there is no ductility.",
            "Ο εφελκυόμενος οπλισμός δεν διαρρέει πριν από την αστοχία: η διατομή δεν έχει πλαστιμότητα.",
        ),
    )
    return yields, phi


def charted_moment(sheet: CalcSheet, designed: DesignedSection, axial: Num, phi: Num) -> Num:
    if sheet.book.edition == "addin":
        return resistance.m_at_phi(*designed.loaded(axial, phi))
    return equilibrium.Curve(designed.model, axial).at(phi, equilibrium.ROUGH).moment()


def curvatures_around(knee: Num, phi_u: Num) -> list[Num]:
    """Where to draw an M–φ curve: up to its knee, which is among them, and on to failure."""
    before = [share * knee for share in (0, 0.08, 0.2, 0.4, 0.7, 1)]
    return before + [knee + share * (phi_u - knee) for share in (0.08, 0.25, 0.55)] + [phi_u]
