"""A jacket in words that can go on a drawing, and the sketch of the section in it."""

from kanepe_xl.catalog import Num, Text, otherwise, pick, where
from kanepe_xl.methods.assessment.records import Column
from kanepe_xl.methods.strengthening import concrete
from kanepe_xl.methods.strengthening.check import Fit
from kanepe_xl.methods.strengthening.means import Jacket, Means
from kanepe_xl.methods.strengthening.takeoff import Extent
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch
from kanepe_xl.templates.assessment.basis import Basis
from kanepe_xl.templates.labels import layers_in_words

HEIGHT_RULE = Text(
    "whole height if shear needs it or the column is short; else Lpl and 1.25·ℓs at each end",
    "όλο το ύψος αν το απαιτεί η διάτμηση ή το υποστύλωμα είναι κοντό· αλλιώς Lpl και 1.25·ℓs σε κάθε άκρο",
)
_CAGE = Text(
    "Steel cage: 4 angles {b_p} × {h_p} × {angle} mm, straps {strap_width} × {strap_thickness} mm at {spacing} mm, "
    "fyk {strap_fyk} MPa, {extent!s}.",
    "Μεταλλικός κλωβός: 4 γωνιακά {b_p} × {h_p} × {angle} mm, ελάσματα {strap_width} × {strap_thickness} mm ανά {spacing} mm, "
    "fyk {strap_fyk} MPa, {extent!s}.",
)
_WRAP = Text(
    "FRP: {layers!s} of “{name!s}” ({t_ply} mm, Ef {ef} MPa, fu {fu} MPa), corners rounded to R = {radius} mm, {extent!s}.",
    "ΙΟΠ: {layers!s} «{name!s}» ({t_ply} mm, Ef {ef} MPa, fu {fu} MPa), γωνίες με ακτίνα R = {radius} mm, {extent!s}.",
)
_CONCRETE = Text(
    "Concrete jacket {concrete_thickness} mm thick, to {b} × {h} mm, fck {concrete_fck}, fyk {concrete_fyk} MPa: "
    "{bars}Φ{concrete_db} ({bars_b} on b, {bars_h} on h), hoops Φ{concrete_hoop_db}/{spacing} mm with 135° hooks, {extent!s}. "
    "Stiffness {k_h:.0f} kNm² along h, {k_b:.0f} along b.",
    "Μανδύας σκυροδέματος πάχους {concrete_thickness} mm, σε {b} × {h} mm, fck {concrete_fck}, fyk {concrete_fyk} MPa: "
    "{bars}Φ{concrete_db} ({bars_b} στην b, {bars_h} στην h), συνδετήρες Φ{concrete_hoop_db}/{spacing} mm με άγκιστρα 135°, "
    "{extent!s}. Δυσκαμψία {k_h:.0f} kNm² κατά h, {k_b:.0f} κατά b.",
)
_WHOLE = Text("over the whole height", "σε όλο το ύψος")
_ENDS = Text("over {height:.2f} m at each end", "σε ύψος {height:.2f} m σε κάθε άκρο")
_SPACED = {
    "steel": Text("Straps at {amount} mm", "Ελάσματα ανά {amount} mm"),
    "concrete": Text(
        "Hoops at {amount} mm (a first sizing)", "Συνδετήρες ανά {amount} mm (προδιαστασιολόγηση)"
    ),
}


def amount_in_words(sheet: CalcSheet, technique: str, amount: Num) -> Num:
    return (
        sheet.text(_SPACED[technique], amount=amount)
        if technique in _SPACED
        else layers_in_words(sheet, amount)
    )


def in_words(sheet: CalcSheet, jacket: Jacket, basis: Basis, fit: Fit, extent: Extent) -> Num:
    means, new = basis.means, fit.verdict.h.capacity.column.member
    over = where(extent.is_whole, sheet.text(_WHOLE), sheet.text(_ENDS, height=extent.height))

    def wrap(fibre: str, layers: Num) -> Num:
        counted = layers_in_words(sheet, otherwise(layers, 0))
        return sheet.text(
            _WRAP, layers=counted, name=basis.fabric_names[fibre], extent=over, **vars(getattr(means, fibre))
        )

    k_h, k_b = (concrete.stiffness(side, means.concrete) for side in (fit.verdict.h, fit.verdict.b))
    section = {name: getattr(new, name) for name in ("b", "h", "bars", "bars_b", "bars_h")}
    return pick(
        jacket.technique,
        steel=sheet.text(
            _CAGE, spacing=jacket.strap_spacing, angle=means.angle_thickness, extent=over, **vars(means.cage)
        ),
        carbon=wrap("carbon", jacket.carbon_layers),
        glass=wrap("glass", jacket.glass_layers),
        concrete=sheet.text(
            _CONCRETE,
            spacing=jacket.concrete_hoop_spacing,
            extent=over,
            k_h=k_h,
            k_b=k_b,
            **section,
            **vars(means.concrete),
        ),
    )


def add_section(sheet: CalcSheet, column: Column, jacket: Jacket, means: Means, is_chosen: Num) -> None:
    def of_technique(**sizes: Num) -> Num:
        return where(is_chosen, pick(jacket.technique, **sizes, others=0), 0)

    m, hoops, cage, radius = column.member, column.hoops, means.cage, means.carbon.radius
    wraps = {fibre: getattr(means, fibre).t_ply for fibre in ("carbon", "glass")}
    add_sketch(
        sheet, m.b, m.h, m.d_1, m.bars_b, m.bars_h, m.db,
        db_side=m.side_diameter, hoop_db=hoops.hoop_db, legs=hoops.hoop_legs, legs_b=hoops.hoop_legs_b, loads="hb",
        jacket=of_technique(steel=cage.strap_thickness, concrete=means.concrete.concrete_thickness, **wraps),
        radius=of_technique(carbon=radius, glass=radius),
        angles=(of_technique(steel=cage.b_p), of_technique(steel=cage.h_p)),
    )  # fmt: skip
