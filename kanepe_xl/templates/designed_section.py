"""The lines that the section and the slender-column templates share: a section with design strengths."""

from typing import NamedTuple

from kanepe_xl.catalog import Num, Text
from kanepe_xl.expression.nodes import apply
from kanepe_xl.methods import materials
from kanepe_xl.methods.section import curves, mechanics, resistance
from kanepe_xl.sheets.sheet import CalcSheet

ITERATED = Text("by iteration", "με επαναλήψεις")
_WORKED_BARS = {"b": 300, "h": 400, "d_1": 40, "bars_b": 3, "bars_h": 2, "db": 16}


class DesignedSection(NamedTuple):
    b: Num
    h: Num
    d_1: Num
    as_1: Num
    as_2: Num
    as_v: Num
    fcd: Num
    fyd: Num
    eps_cu: Num
    eps_su: Num
    alpha_cc: Num

    @property
    def reinforced(self) -> tuple[Num, ...]:
        """The first eight arguments of a check."""
        return self[:8]

    @property
    def bare(self) -> tuple[Num, ...]:
        """The first five arguments of a design."""
        return self.b, self.h, self.d_1, self.fcd, self.fyd

    @property
    def limits(self) -> tuple[Num, ...]:
        """The last three arguments of both."""
        return self[8:]

    @property
    def turned_over(self) -> "DesignedSection":
        return self._replace(as_1=self.as_2, as_2=self.as_1)

    @property
    def model(self) -> mechanics.Section:
        return mechanics.with_three_layers(*self)

    def loaded(self, axial: Num, *more: Num) -> tuple[Num, ...]:
        return *self.reinforced, axial, *more, *self.limits

    def balanced(self) -> Num:
        return resistance.axial_balanced(*self.reinforced, self.eps_cu, self.alpha_cc)

    def yields(self, axial: Num) -> Num:
        return (self.as_1 > 0) & (axial > self.model.axial_min) & (axial < self.balanced())


def section_data(sheet: CalcSheet) -> tuple[DesignedSection, Num]:
    """The section, and the characteristic strength of its concrete."""
    sheet.heading(Text("Data: section and materials", "Δεδομένα: διατομή και υλικά"))
    b, h, d_1, bars_b, bars_h, db = (sheet.input(name, value) for name, value in _WORKED_BARS.items())
    sheet.validate(materials.require_bars_fit, b, h, d_1, db, bars_b, bars_h)
    # As plain formulas they count among the data, so a wrong axial force is explained beside its cell.
    face = materials.bar_area(db, bars_b).plain
    as_1, as_2 = sheet.derived("as_1", face), sheet.derived("as_2", face)
    as_v = sheet.derived("as_v", materials.web_steel(db, bars_h).plain)
    fck, fyk = sheet.input("fck", 25), sheet.input("fyk", 400)
    gamma_c, gamma_s = sheet.input("gamma_c", materials.GAMMA_C), sheet.input("gamma_s", materials.GAMMA_S)
    fcd, fyd = sheet.derived("fcd", fck / gamma_c), sheet.derived("fyd", fyk / gamma_s)
    limits = {"eps_cu": materials.EPS_CU, "eps_su": mechanics.EPS_SU, "alpha_cc": mechanics.ALPHA_CC}
    given = (sheet.input(name, value) for name, value in limits.items())
    return DesignedSection(b, h, d_1, as_1, as_2, as_v, fcd, fyd, *given), fck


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


def curvatures_around(knee: Num, phi_u: Num) -> list[Num]:
    """Where to draw an M–φ curve: up to its knee, which is among them, and on to failure."""
    before = [share * knee for share in (0, 0.08, 0.2, 0.4, 0.7, 1)]
    return before + [knee + share * (phi_u - knee) for share in (0.08, 0.25, 0.55)] + [phi_u]
