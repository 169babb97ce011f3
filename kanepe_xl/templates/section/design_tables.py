"""The design tables and the symmetric-steel chart, for the first sheet's materials."""

from kanepe_xl.catalog import Text, quantity, where
from kanepe_xl.methods.section import symmetric_steel, tables
from kanepe_xl.methods.section.mechanics import Stresses
from kanepe_xl.methods.section.records import DesignedSection
from kanepe_xl.sheets.chart import Series, add_chart
from kanepe_xl.sheets.checks import NOTHING
from kanepe_xl.sheets.following import following_sheet
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates.labels import shown
from kanepe_xl.templates.section.diagrams import failure_planes

_RATIOS = (0.05, 0.1, 0.15, 0.2)
_OMEGAS = (0, 0.25, 0.5, 0.75, 1)
_MU_SD = quantity("mu_sd").but(digits=3)
_MU = shown("mu", "μ", "", "Moment over b·h²·fcd", "Ανηγμένη ροπή", 3)


def add(main: CalcSheet, designed: DesignedSection) -> CalcSheet:
    sheet = following_sheet(
        main,
        "tables_",
        Text("Design tables", "Πίνακες"),
        Text("Design tables", "Πίνακες διαστασιολόγησης"),
        Text("For the materials of the first sheet", "Για τα υλικά του πρώτου φύλλου"),
    )
    _single(sheet, designed)
    _double(sheet, designed, 1, Text("economic, from μlim", "οικονομικός, από την μlim"), 32)
    _double(
        sheet,
        designed,
        tables.DUCTILE,
        Text("ductile, from 0.75·μlim", "πλάστιμος, από την 0.75·μlim"),
        24,
    )
    _symmetric(sheet, designed)
    return sheet


def _single(sheet: CalcSheet, designed: DesignedSection) -> None:
    sheet.heading(
        Text(
            "Tension steel only: As = (ω·b·d·fcd − N)/σs1",
            "Μόνο εφελκυόμενος οπλισμός: As = (ω·b·d·fcd − N)/σs1",
        )
    )
    strains = [shown(name, name, "‰", name, name, 3) for name in ("εc", "εs1")]
    stress = shown("stress", "σs1", "MPa", "σs1", "σs1", 1)
    ratios = [quantity(name).but(digits=3) for name in ("xi_req", "omega_req", "zeta_req")]
    table = Table(
        sheet,
        [
            Column(_MU_SD, span=1),
            *(Column(about, span=2) for about in (*ratios, *strains)),
            Column(stress, span=1),
        ],
    )
    limits = tables.Limits(*designed.limits)
    for mu_sd in (0.005, *(hundredths / 100 for hundredths in range(1, 41))):
        table.value(mu_sd)
        table.value(tables.xi_req(mu_sd, *designed.limits))
        xi = table.refs(1)[-1]
        table.row(limits.omega(xi), limits.zeta(xi))
        plane = limits.plane(xi)
        table.row(1000 * plane.top, -1000 * plane.strain(1), -limits.stress(xi, 1, designed.fyd))


def _double(sheet: CalcSheet, designed: DesignedSection, fraction: float, title: Text, first: int) -> None:
    start = len(sheet.page.grid.rows)
    sheet.heading(Text("With compression steel: ", "Με θλιβόμενο οπλισμό: ") + title)
    at_limit = Table(sheet, ["d2_over_d", Column("mu_lim", "μ"), "xi_req", "omega_req"])
    limits = []
    for ratio in _RATIOS:
        at_limit.value(ratio)
        mu = at_limit.value(fraction * tables.mu_lim(designed.fyd, ratio, *designed.limits))
        at_limit.value(tables.xi_req(mu, *designed.limits))
        limits.append((ratio, mu, at_limit.value(tables.omega_req(mu, *designed.limits))))
    sheet.page.gap()
    omega = quantity("omega_req").but(digits=3)
    heads = [Column(omega, f"ω{steel}\n{ratio:.2f}") for ratio in _RATIOS for steel in (1, 2)]
    table = Table(sheet, [Column(_MU_SD, Text("μsd, by d2/d", "μsd, κατά d2/d"), span=3), *heads])
    for hundredths in range(first, 51):
        mu_sd = hundredths / 100
        table.value(mu_sd)
        for ratio, mu, omega_at_limit in limits:
            omega_2 = tables.steel_pair(mu_sd, mu, ratio)
            table.row(*(where(mu_sd > mu, value, NOTHING) for value in (omega_at_limit + omega_2, omega_2)))
    for row in sheet.page.grid.rows[start + 1 : -1]:
        row.keep_with_next = True


def _symmetric(sheet: CalcSheet, designed: DesignedSection) -> None:
    title = Text(
        "Symmetric steel, for the section's d1/h", "Συμμετρικός οπλισμός, για τον λόγο d1/h της διατομής"
    )
    sheet.heading(title + ": ν = N/(b·h·fcd), μ = M/(b·h²·fcd), ω = As,tot·fyd/(b·h·fcd)")
    nu = quantity("nu").but(digits=3)
    table = Table(
        sheet,
        [Column(about, f"{about.symbol}\nω = {omega:g}") for omega in _OMEGAS for about in (nu, _MU)],
    )
    unit = symmetric_steel.unit_section(*designed.bare, *designed.limits)
    force = designed.b * designed.h * designed.fcd / 1000
    for plane in failure_planes(unit):
        stresses = Stresses(unit, plane)
        table.row(stresses.concrete_force() / force, 1000 * stresses.concrete_moment() / (force * designed.h))
        concrete = [table.refs(column)[-1] for column in (0, 1)]
        steel = (
            1000 * stresses.steel_force() / designed.fyd,
            1e6 * stresses.steel_moment() / (designed.fyd * designed.h),
        )
        for omega in _OMEGAS[1:]:
            table.row(*(part + omega * more for part, more in zip(concrete, steel, strict=True)))
    series = [
        Series(f"ω = {omega:g}", table.refs(2 * at + 1), table.refs(2 * at))
        for at, omega in enumerate(_OMEGAS)
    ]
    add_chart(sheet, title, _MU, nu, series, height=330)
