"""The new column's core by three models of confined concrete: their curves, and εcu against ρw."""

from functools import reduce
from operator import or_
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Num, Text, quantity
from kanepe_xl.methods.hoops import confined_concrete as concrete
from kanepe_xl.methods.hoops import layout
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.chart import Series, add_chart
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates.hoops.new_column import Core
from kanepe_xl.templates.labels import shown

_TAB = Text("Confined concrete", "Περισφιγμένο σκυρόδεμα")
_TITLE = Text("Confined concrete by three models", "Περισφιγμένο σκυρόδεμα με τρία προσομοιώματα")
_SUBTITLE = Text("Eurocode 8, Park and Kappos", "Ευρωκώδικας 8, Park και Κάππος")
_MODELS = {
    "ec8": Text("Eurocode 8", "Ευρωκώδικας 8"),
    "park": Text("Park", "Park"),
    "kappos": Text("Kappos", "Κάππος"),
}
_NEAR_THE_POLE = Text(
    "In some rows fc or fc/k is under 10 MPa: there the model overstates εcu,c, and under 8 MPa it gives none.",
    "Σε κάποιες γραμμές η fc ή η fc/k είναι κάτω από 10 MPa: εκεί η εcu,c υπερεκτιμάται, και κάτω από 8 MPa δεν δίνεται.",
)
_EPS_50 = shown("eps_50", "ε50", "", "Strain at half the strength", "Παραμόρφωση στο 50% της αντοχής", 6)
_RATIOS = (0, 0.002, 0.004, 0.006, 0.008, 0.01, 0.0125, 0.015, 0.02)
_RISING = (0, 0.15, 0.3, 0.45, 0.6, 0.8)


class _Data(NamedTuple):
    fc: Num
    fyw: Num
    alpha: Num
    pattern: Num
    b_0: Num
    spacing: Num


class _Curve(NamedTuple):
    fcc: Num
    eps_cc: Num
    eps_cu_c: Num


def add_sheet(book: Book, core: Core) -> None:
    sheet = CalcSheet(book, _TAB, _TITLE, _SUBTITLE, prefix="models_")
    data, rho_w = _data(sheet, core)
    curves = _curves(data, rho_w)
    _steps(sheet, data, rho_w, curves)
    sheet.range_checks()
    region = core.region
    sheet.check(
        Text(
            "A square section, as Park and Kappos assume",
            "Τετραγωνική διατομή, όπως δέχονται οι Park και Κάππος",
        ),
        ~layout.is_round(region.hoop_layout) & (region.b == region.h),
        Text(
            "Park's and Kappos's models are for square sections: here they are only a guide.",
            "Τα προσομοιώματα των Park και Κάππου αφορούν τετραγωνικές διατομές: εδώ είναι μόνο ενδεικτικά.",
        ),
        advisory=True,
    )
    _against_the_ratio(sheet, data)
    _stress_and_strain(sheet, data, curves)
    sheet.finish()


def _data(sheet: CalcSheet, core: Core) -> tuple[_Data, Num]:
    r = core.region
    sheet.heading(
        Text(
            "Data: the new column's, unless typed over",
            "Δεδομένα: του νέου υποστυλώματος, αν δεν δοθούν άλλα",
        )
    )
    fc = sheet.derived(quantity("fc").but(label=Text("Concrete strength", "Αντοχή σκυροδέματος")), core.fck)
    fyw = sheet.derived(
        quantity("fyw").but(label=Text("Yield stress of the hoops", "Τάση διαρροής συνδετήρων")), core.fywk
    )
    smaller = Text("Smaller side of the core", "Μικρότερη πλευρά του πυρήνα")
    b_0 = sheet.derived(quantity("b_0").but(label=smaller), np.minimum(*r.core))
    spacing = sheet.step("hoop_spacing", +core.spacing, formula="")
    alpha = sheet.step("alpha", +r.alpha(core.spacing), formula="")
    rho_w = sheet.step("rho_w", +core.rho_w, formula="")
    about = quantity("hoop_pattern")
    labels = (sheet.book.say(option.label) for option in about.options)
    # The cell holds the label and is read like an input, so that later formulas print in the sheet's language.
    sheet.step(
        about.but(options=()),
        concrete.by_pattern(r, *labels),
        formula=Text(
            "double with 3 held bars on every side, multiple with 4 or more",
            "διπλός με 3 συγκρατούμενες ράβδους σε κάθε πλευρά, πολλαπλός με 4 και πάνω",
        ),
    )
    pattern = about.read(sheet.cells[about.name].ref, sheet.book.lang)
    return _Data(fc, fyw, alpha, pattern, b_0, spacing), rho_w


def _curves(data: _Data, rho_w: Num) -> dict[str, _Curve]:
    effective = data.alpha * layout.mechanical_ratio(rho_w, data.fyw, data.fc)
    park, core = (data.fc, rho_w, data.fyw), (data.b_0, data.spacing)
    kappos = (*park, data.pattern)
    return {
        "ec8": _Curve(
            concrete.ec8_fcc(data.fc, effective),
            concrete.ec8_eps_cc(effective),
            concrete.ec8_eps_cu(effective),
        ),
        "park": _Curve(
            concrete.park_fcc(*park), concrete.park_eps_cc(*park), concrete.park_eps_cu(*park, *core)
        ),
        "kappos": _Curve(
            concrete.kappos_fcc(*kappos),
            concrete.kappos_eps_cc(*kappos),
            concrete.kappos_eps_cu(*kappos, *core),
        ),
    }


def _steps(sheet: CalcSheet, data: _Data, rho_w: Num, curves: dict[str, _Curve]) -> None:
    mechanical = shown("omega_w", "ωw", "", "Mechanical volumetric ratio", "Μηχανικό ογκομετρικό ποσοστό")
    omega = sheet.step(mechanical, layout.mechanical_ratio(rho_w, data.fyw, data.fc))
    gains = {
        "ec8": concrete.ec8_peak(data.alpha * omega).k,
        "park": concrete.park_peak(data.fc, rho_w, data.fyw).k,
        "kappos": concrete.kappos_peak(data.fc, rho_w, data.fyw, data.pattern).k,
    }
    strengths = {"park": data.fc, "kappos": data.fc / gains["kappos"]}
    for model, title in _MODELS.items():
        sheet.heading(title)
        gain = shown(f"{model}_k", "k", "", "Gain in strength", "Συντελεστής αύξησης της αντοχής")
        sheet.step(gain, gains[model])
        fcc, eps_cc, eps_cu_c = curves[model]
        sheet.step(quantity("fcc").but(name=f"{model}_fcc"), fcc)
        sheet.step(quantity("eps_cc").but(name=f"{model}_eps_cc"), eps_cc)
        if model in strengths:
            about = _EPS_50.but(name=f"{model}_eps_50")
            sheet.step(about, concrete.half_strength_strain(strengths[model], rho_w, data.b_0, data.spacing))
        sheet.step(quantity("eps_cu_c").but(name=f"{model}_eps_cu"), eps_cu_c, main=True)


def _against_the_ratio(sheet: CalcSheet, data: _Data) -> None:
    title = Text(
        "Ultimate strain against the ratio of hoops", "Οριακή παραμόρφωση ως προς το ποσοστό συνδετήρων"
    )
    sheet.heading(title)
    remark = sheet.line(
        Text(
            "The layout and the spacing stay; only the hoops' area changes.",
            "Η διάταξη και η απόσταση μένουν ίδιες· αλλάζει μόνο η διατομή των συνδετήρων.",
        )
    )
    table = Table(
        sheet,
        [
            quantity("rho_w").but(digits=4),
            *(Column("eps_cu_c", "εcu,c: " + name) for name in _MODELS.values()),
        ],
    )
    remark.row.keep_with_next = True
    doubtful: list[Num] = []
    for ratio in _RATIOS:
        strains = table.row(*(curve.eps_cu_c for curve in _curves(data, table.input(ratio)).values()))
        doubtful += map(sheet.warned, strains)
    sheet.note(reduce(or_, doubtful), _NEAR_THE_POLE)
    series = [
        Series(name, table.refs(0), table.refs(at), "marked") for at, name in enumerate(_MODELS.values(), 1)
    ]
    add_chart(sheet, title, "rho_w", "eps_cu_c", series, height=200)


def _stress_and_strain(sheet: CalcSheet, data: _Data, curves: dict[str, _Curve]) -> None:
    title = Text("Stress against strain", "Διάγραμμα τάσεων – παραμορφώσεων")
    sheet.heading(title)
    heads = [
        Column(about, name + f": {about.symbol}", 2)
        for name in _MODELS.values()
        for about in (concrete.STRAIN, concrete.STRESS)
    ]
    table = Table(sheet, heads)
    strains = [[*(share * c.eps_cc for share in _RISING), c.eps_cc, c.eps_cu_c] for c in curves.values()]
    for row in zip(*strains, strict=True):
        for strain, curve in zip(row, curves.values(), strict=True):
            table.row(strain, concrete.confined_stress(strain, data.fc, *curve))
    series = [
        Series(name, table.refs(2 * at), table.refs(2 * at + 1)) for at, name in enumerate(_MODELS.values())
    ]
    add_chart(sheet, title, concrete.STRAIN, concrete.STRESS, series, height=200)
