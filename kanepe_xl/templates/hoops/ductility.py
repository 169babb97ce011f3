"""The annex of a new column's sheet: the steel's ductility, and two estimates."""

import numpy as np

from kanepe_xl.catalog import Num, Text, given, quantity
from kanepe_xl.methods import materials
from kanepe_xl.methods.hoops import ductility, layout
from kanepe_xl.methods.hoops.detailing import CriticalRegion
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.templates.labels import shown

_STEEL = ("hardening", "eps_uk", "overstrength")
_STEEL_CHECKS = (
    (
        Text("Steel: hardening", "Χάλυβας: κράτυνση"),
        Text(
            "ft/fy = {value} is outside {limit} to {most}.",
            "Ο λόγος ft/fy = {value} είναι εκτός των ορίων {limit} έως {most}.",
        ),
    ),
    (
        Text("Steel: strain at the largest force", "Χάλυβας: παραμόρφωση υπό το μέγιστο φορτίο"),
        Text("εuk = {value} is under {limit}.", "Η εuk = {value} είναι κάτω από {limit}."),
    ),
    (
        Text("Steel: overstrength", "Χάλυβας: υπεραντοχή"),
        Text("fy,act/fy = {value} is over {limit}.", "Ο λόγος fy,act/fy = {value} υπερβαίνει το {limit}."),
    ),
)


def steel_section(sheet: CalcSheet) -> None:
    sheet.heading(
        Text("Ductility of the steel, if it was tested", "Ολκιμότητα του χάλυβα, αν υπάρχουν δοκιμές")
    )
    standard = sheet.input("steel_standard", "ec8")
    tested = [sheet.input(name, None, optional=True) for name in _STEEL]
    limits, verdicts = ductility.steel_limits(standard), ductility.steel_verdicts(standard, *tested)
    for name, (title, message), value, limit, ok in zip(
        _STEEL, _STEEL_CHECKS, tested, limits, verdicts, strict=True
    ):
        with (
            sheet.only_if(given(tested[0]) | given(tested[1]) | given(tested[2])),
            sheet.only_if(given(value)),
        ):
            values = {"value": value, "limit": limit, "most": ductility.MOST_HARDENING}
            sheet.check(title, ok, message, name=f"{name}_check", clause=ductility.STEEL_CLAUSE, **values)


def estimates_section(sheet: CalcSheet, region: CriticalRegion, eps_cu_c: Num) -> None:
    r = region
    sheet.heading(
        Text("For information: ductility and force", "Ενημερωτικά: πλαστιμότητα και σεισμική δύναμη")
    )
    stress_ratio = sheet.input("compression_stress_ratio", 1)
    with sheet.only_if(~layout.is_round(r.hoop_layout)):
        faces = Text("Steel of a side b, over b·h", "Οπλισμός μίας πλευράς b, προς b·h")
        rho = materials.bar_area(r.db, r.bars_b) / (r.b * r.h)
        sheet.step(ductility.RHO_1.but(label=faces, symbol="ρ"), rho)
        force = ductility.concrete_force(r.nu_d, rho, rho, r.fcd, r.fyd, stress_ratio)
        about = shown(
            "concrete_force", "νc", "", "The concrete's force over b·h·fcd", "Ανηγμένη δύναμη σκυροδέματος", 4
        )
        sheet.step(about, force)
    with sheet.only_if(np.where(layout.is_round(r.hoop_layout), False, ductility.can_estimate(force))):
        estimate = Text("First estimate of the μφ available", "Πρώτη εκτίμηση του διαθέσιμου μφ")
        sheet.step(
            quantity("mu_phi").but(name="mu_phi_estimate", symbol="μφ,est", label=estimate, digits=1),
            ductility.mu_phi_estimate(r.nu_d, rho, rho, r.fcd, r.fyd, eps_cu_c, stress_ratio),
        )
    elastic, mu_delta = sheet.input("elastic_force", 1000), sheet.input(ductility.MU_DELTA, 3.9)
    for number, rule in enumerate(quantity("reduction_rule").options, 1):
        label = Text("Force for ", "Δύναμη για ") + rule.label
        about = quantity("reduced_force").but(
            name=f"reduced_force_{rule.key}", symbol=f"Hu,{number}", label=label
        )
        sheet.step(about, ductility.reduced_force(elastic, mu_delta, rule.key))
