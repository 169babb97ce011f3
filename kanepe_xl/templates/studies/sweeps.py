"""The eight studies: what each one varies, and what it holds."""

from dataclasses import replace
from typing import Any

import numpy as np

from kanepe_xl.catalog import Num, Quantity, Text, otherwise, quantity
from kanepe_xl.catalog.quantities import CARBON, GLASS, STEEL
from kanepe_xl.methods import materials
from kanepe_xl.methods.confinement import demand as confinement
from kanepe_xl.methods.confinement.routes import Routes
from kanepe_xl.methods.member import rotation
from kanepe_xl.templates.confinement.data import TECHNIQUES
from kanepe_xl.templates.studies.base import ROUTE_1, ROUTE_2, Base, demand
from kanepe_xl.templates.studies.study import Curve, Study

_TARGETS = (0.02, 0.03, 0.035, 0.04, 0.05, 0.06)
_ROTATIONS = [Curve(quantity(name).but(digits=5), look=None) for name in ("theta_y", "theta_um")]
_TYPED_OVER = Text(
    "θy or av was typed in for the base column. This study changes the column, so it works them out.",
    "Η θy ή το av του βασικού υποστυλώματος δόθηκε από τον χρήστη. Εδώ το υποστύλωμα αλλάζει, άρα υπολογίζονται.",
)


def _both(suffix: str = "", words: Text | str = "") -> list[Curve]:
    return [
        Curve(demand(name + suffix, "α·ωwd", route + words))
        for name, route in (("ductility", ROUTE_1), ("empirical", ROUTE_2))
    ]


def _changed(base: Base, steel: tuple[Num, ...] = (), **changes: Any) -> Routes:
    """``steel`` stands in for the areas of the column's own bars."""
    c, areas = replace(base.column, **changes), dict(zip(("as_1", "as_2", "as_v"), steel, strict=False))
    return base.routes._replace(
        theta_y=rotation.theta_y.of(c, **areas),
        theta_um=rotation.theta_um.of(c, **areas, pre_1985=c.pre_1985, gamma_rd=c.gamma_rd),
        nu=rotation.axial_ratio.of(c),
        fy=c.fy,
        fc=c.fc,
        fcd=c.fck / base.cage["gamma_c"],
    )


def _demands(routes: Routes, theta_d: Num) -> list[Num]:
    return [routes.by_ductility(theta_d), routes.empirical(theta_d)]


def _row(base: Base, **changes: Any) -> list[Num]:
    routes = _changed(base, **changes)
    return [routes.theta_y, routes.theta_um, *_demands(routes, base.theta_d)]


def _finish_changed(base: Base, study: Study) -> None:
    study.sheet.note(base.typed_over, _TYPED_OVER)
    study.sheet.finish()


def target(base: Base) -> None:
    title = Text("Confinement against the target rotation", "Περίσφιγξη και στοχευόμενη γωνία στροφής")
    held = Text("The column is that of the base data.", "Το υποστύλωμα είναι αυτό των δεδομένων.")
    study = Study(base, "theta_d", Text("1 θd", "1 θd"), title, held)
    study.sweep(quantity("theta_d"), _TARGETS, _both(), lambda theta_d: _demands(base.routes, theta_d))
    study.plot()
    study.sheet.finish()


def material(base: Base) -> None:
    title = Text("Confinement against the material", "Περίσφιγξη και υλικό")
    held = Text(
        "Route 2 is shown for steel only. For a wrap, 0 still means one layer where steel by route 1 is over 0.",
        "Η μέθοδος 2 δίνεται μόνο για χάλυβα. Για μανδύα, το 0 σημαίνει μία στρώση όπου ο χάλυβας με τη μέθοδο 1 δεν είναι 0.",
    )
    study = Study(base, "material", Text("2 Material", "2 Υλικό"), title, held)
    options, names = (STEEL, CARBON, GLASS), TECHNIQUES | {"steel": STEEL.label}
    curves = [Curve(demand(option.key, "α·ωwd", ROUTE_1 + ", " + names[option.key])) for option in options]

    def row(theta_d: Num) -> list[Num]:
        return [*(base.routes.by_ductility(theta_d, o.key) for o in options), base.routes.empirical(theta_d)]

    study.sweep(quantity("theta_d"), _TARGETS, [*curves, _both(words=", " + STEEL.label)[1]], row)
    study.plot()
    own = Text(
        "θd = {theta_d}: α·ωwd is {steel:.3f} with steel, {carbon:.3f} with carbon and {glass:.3f} with glass.",
        "θd = {theta_d}: το α·ωwd είναι {steel:.3f} με χάλυβα, {carbon:.3f} με ανθρακονήματα και {glass:.3f} με υαλονήματα.",
    )
    demands = {option.key: base.routes.by_ductility(base.theta_d, option.key) for option in options}
    label = Text("Route 1, at the base target", "Μέθοδος 1, στον στόχο των δεδομένων")
    study.sheet.line(study.sheet.text(own, theta_d=base.theta_d, **demands), label)
    study.sheet.finish()


def steel_ratio(base: Base) -> None:
    title = Text("Confinement against the longitudinal steel", "Περίσφιγξη και διαμήκης οπλισμός")
    held = Text(
        "Without web bars, all the steel is at the two faces. With them, the faces have at most the base column's "
        "steel and the rest is in the web. The bars' diameter is held.",
        "Χωρίς ενδιάμεσες ράβδους όλος ο οπλισμός είναι στις δύο παρειές. Με ενδιάμεσες, οι παρειές έχουν το πολύ τον "
        "οπλισμό των δεδομένων και ο υπόλοιπος είναι στον κορμό. Η διάμετρος των ράβδων μένει σταθερή.",
    )
    study = Study(base, "rho_tot", Text("3 ρtot", "3 ρtot"), title, held)
    column = base.column

    def row(ratio: Num) -> list[Num]:
        half = ratio * column.b * column.h / 2
        face = np.minimum(half, column.as_1)
        without = _changed(base, (half, half, 0))
        with_web = _changed(base, (face, face, 2 * (half - face)))
        return [*_demands(without, base.theta_d), *_demands(with_web, base.theta_d)]

    swept = Quantity("rho_tot", "ρtot", "", Text("Steel over b·h", "Οπλισμός ανηγμένος στο b·h"), 0.001, 0.08)
    curves = _both("_faces", Text(", no web bars", ", χωρίς ενδιάμεσες"))
    curves += _both("_web", Text(", web bars", ", με ενδιάμεσες"))
    study.sweep(swept, (0.008, 0.01, 0.0125, 0.015, 0.02, 0.025), curves, row)
    study.plot()
    _finish_changed(base, study)


def concrete(base: Base) -> None:
    title = Text("Confinement against the concrete's strength", "Περίσφιγξη και αντοχή σκυροδέματος")
    held = Text(
        "ν and fc/fck are held, so the axial force grows with the strength. Ec follows (fck + 8)^(1/3).",
        "Τα ν και fc/fck μένουν σταθερά, άρα η αξονική δύναμη αυξάνει με την αντοχή. Το Ec ακολουθεί το (fck + 8)^(1/3).",
    )
    study = Study(base, "fck", Text("4 fck", "4 fck"), title, held)
    c = base.column

    def row(fck: Num) -> list[Num]:
        ec = c.ec * materials.concrete_modulus(fck) / materials.concrete_modulus(c.fck)
        return _row(base, fck=fck, fc=c.fc * (fck / c.fck), axial=c.axial * (fck / c.fck), ec=ec)

    study.sweep(quantity("fck"), (12, 14, 16, 20, 25), [*_ROTATIONS, *_both()], row)
    study.plot()
    _finish_changed(base, study)


def axial_load(base: Base) -> None:
    title = Text("Confinement against the axial load", "Περίσφιγξη και αξονικό φορτίο")
    held = Text("N = ν·b·h·fc; all else is held.", "N = ν·b·h·fc· όλα τα άλλα μένουν σταθερά.")
    study = Study(base, "nu", Text("5 ν", "5 ν"), title, held)
    c = base.column

    def row(nu: Num) -> list[Num]:
        routes = _changed(base, axial=nu * c.b * c.h * c.fc / 1000)._replace(nu=nu)
        return [routes.theta_y, routes.theta_um, *_demands(routes, base.theta_d)]

    study.sweep(
        quantity("nu").but(low=0, high=1.5), (0.1, 0.2, 0.3, 0.4, 0.5, 0.6), [*_ROTATIONS, *_both()], row
    )
    study.plot()
    _finish_changed(base, study)


def steel_grade(base: Base) -> None:
    title = Text("Confinement against the bars' grade", "Περίσφιγξη και ποιότητα διαμήκους οπλισμού")
    held = Text("fy/fyk and the straps are held.", "Ο λόγος fy/fyk και τα ελάσματα μένουν σταθερά.")
    study = Study(base, "fyk", Text("6 fyk", "6 fyk"), title, held)
    c = base.column
    own = otherwise(c.typed_fyk, materials.characteristic_strength(c.fy))
    study.sweep(
        quantity("fyk"),
        (235, 320, 400, 500),
        [*_ROTATIONS, *_both()],
        lambda fyk: _row(base, fy=c.fy * fyk / own),
    )
    study.plot()
    _finish_changed(base, study)


def shape(base: Base) -> None:
    title = Text("Confinement against the section's shape", "Περίσφιγξη και σχήμα διατομής")
    held = Text(
        "The area b·h, the steel and the angles are held. ωwd is α·ωwd over the cage's α for each shape.",
        "Το εμβαδόν b·h, ο οπλισμός και τα γωνιακά μένουν σταθερά. Το ωwd είναι το α·ωwd διά του α κάθε σχήματος.",
    )
    study = Study(base, "shape", Text("7 b÷h", "7 b÷h"), title, held)
    area = base.column.b * base.column.h

    def row(ratio: Num) -> list[Num]:
        b, h = np.sqrt(area * ratio), np.sqrt(area / ratio)
        alpha = confinement.alpha_cage(b, h, base.cage["b_p"], base.cage["h_p"])
        effective = _demands(_changed(base, b=b, h=h), base.theta_d)
        return [b, h, alpha, *effective, *(each / alpha for each in effective)]

    swept = Quantity("b_over_h", "b/h", "", Text("Ratio of the sides", "Λόγος πλευρών"), 0.1, 10)
    effective = _both()
    amounts = [Curve(curve.about.but(symbol="ωwd")) for curve in _both("_omega_wd")]
    sizes = [Curve(quantity(name), look=None) for name in ("b", "h", "alpha")]
    study.sweep(swept, (0.55, 0.7, 0.85, 1, 1.2, 1.5, 1.8), [*sizes, *effective, *amounts], row)
    study.plot(curves=effective)
    study.plot("omega_wd", amounts)
    _finish_changed(base, study)


def soft_storey(base: Base) -> None:
    title = Text("Confinement against the height of a soft storey", "Περίσφιγξη και ύψος μαλακού ορόφου")
    held = Text(
        "§7.2.6.2: μδ = μθ·Hstorey/Htot. A member's own θd does not depend on the storey. A target μδ for the whole "
        "building gives θ = θy·μδ·Htot/Hstorey. The published curve puts μδ in place of μθ, which lowers a demand that "
        "was already the member's own: never design with it.",
        "§7.2.6.2: μδ = μθ·Hορ/Htot. Η θd του ίδιου του μέλους δεν εξαρτάται από τον όροφο. Στόχος μδ για όλο το κτίριο "
        "δίνει θ = θy·μδ·Htot/Hορ. Η καμπύλη του άρθρου θέτει το μδ στη θέση του μθ και έτσι μειώνει απαίτηση που ήταν "
        "ήδη του μέλους: μη σχεδιάζετε με αυτήν.",
    )
    study = Study(base, "soft_storey", Text("8 Soft storey", "8 Μαλακός όροφος"), title, held)
    study.sheet.heading(Text("Data", "Δεδομένα"))
    label = Text("Target ductility of the whole building", "Στοχευόμενη πλαστιμότητα όλου του κτιρίου")
    mu_delta = study.sheet.input(Quantity("mu_delta", "μδ", "", label, 1, 10), 2)
    routes = base.routes

    def row(share: Num) -> list[Num]:
        of_building = _demands(routes, routes.theta_y * mu_delta / share)
        return [*of_building, *_demands(routes, base.theta_d), routes.by_ductility(base.theta_d * share)]

    own = [Curve(curve.about, "dashed") for curve in _both(words=Text(", member's θd", ", θd μέλους"))]
    published = demand("published", "α·ωwd", Text("Published, not for design", "Του άρθρου, όχι για μελέτη"))
    curves = [*_both("_building", Text(", building's μδ", ", μδ κτιρίου")), *own, Curve(published, "dashed")]
    symbol = base.sheet.book.say(Text("Hstorey/Htot", "Hορ/Htot"))
    swept = Quantity("storey_share", symbol, "", Text("Share of the height", "Ποσοστό του ύψους"), 0.02, 1)
    study.sweep(swept, (0.2, 0.3, 0.4, 0.6, 0.8, 1), curves, row)
    study.plot()
    study.sheet.finish()


STUDIES = (target, material, steel_ratio, concrete, axial_load, steel_grade, shape, soft_storey)
