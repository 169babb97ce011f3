"""An existing column as it stands: what its hoops give."""

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Quantity,
    Text,
    define,
    expect,
    formula,
    otherwise,
    require_between,
    where,
)
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.hoops import layout
from kanepe_xl.methods.materials import bar_area, require_bars_fit
from kanepe_xl.methods.member import rotation
from kanepe_xl.methods.member.records import Member

LEVEL_GAMMA_RD, LEVEL_B_FACTOR = 1.5, 0.5

# fmt: off
define("hoop_hooks", "135°", "", "Hoops closed with 135° hooks", "Συνδετήρες κλειστοί με άγκιστρα 135°",
       options=(YES, NO))

WORKED_EXISTING = rotation.WORKED_COLUMN | {
    "bars_b": 3, "hoop_db": 8, "hoop_spacing": 200, "hoop_legs": 2, "hoop_hooks": "yes",
}
# fmt: on
_STRENGTH = Quantity("strength", "f", "MPa", Text("Strength", "Αντοχή"), 2, 2000, digits=2)
_ULTIMATE = "KAN.EPE 2012 §7.2.4.1"


@formula(
    Text(
        "A mean strength from site tests, over the confidence factor. Use it for resistances, not for My.",
        "Μέση αντοχή από επιτόπου δοκιμές, διά τον συντελεστή εμπιστοσύνης. Για τις αντιστάσεις, όχι για τη My.",
    ),
    "EN 1998-3 §3.5",
    "source",
    Example({"strength": 18.4, "confidence_factor": 1.2}, 15.333),
    result=_STRENGTH,
    arguments={"strength": _STRENGTH},
)
def assessed_strength(strength: Num, confidence_factor: Num) -> Num:
    return strength / confidence_factor


@formula(
    Text(
        "Area of the legs parallel to the load, over b times the spacing. A diamond in a square adds 1.41 legs.",
        "Εμβαδόν των σκελών που είναι παράλληλα στη φόρτιση, προς b επί την απόσταση. "
        "Ρόμβος σε τετράγωνο προσθέτει 1.41 σκέλη.",
    ),
    _ULTIMATE,
    "source",
    Example(WORKED_EXISTING, 0.00125664),
    result="rho_s",
)
def hoop_rho_s(b: Num, hoop_db: Num, hoop_spacing: Num, hoop_legs: Num) -> Num:
    layout.require_hoops_apart(hoop_db, hoop_spacing)
    layout.expect_spacing_in_mm(hoop_spacing)
    return bar_area(hoop_db, hoop_legs) / (b * hoop_spacing)


def require_hoops_inside(d_1: Num, db: Num, hoop_db: Num) -> None:
    outside = Text(
        "The hoops must fit between the bars and the face: check d_1.",
        "Οι συνδετήρες πρέπει να χωρούν μεταξύ ράβδων και παρειάς: ελέγξτε το d_1.",
    )
    require_between("hoop_db", hoop_db, 0, d_1 - db / 2, outside)


def is_mild(fy: Num) -> Flag:
    """Whether a mean yield stress is that of S220 or St I, which were rolled plain."""
    return fy < 350


def existing_core(side: Num, d_1: Num, db: Num, hoop_db: Num) -> Num:
    return side - 2 * d_1 + db + hoop_db


def existing_squares(b: Num, h: Num, d_1: Num, bars_b: Num, hoop_legs: Num) -> Num:
    """Σbi². The legs across the load are not known, so a side h counts as held at its corners only."""
    on_b = layout.gaps(b - 2 * d_1, np.minimum(np.floor(hoop_legs), bars_b), bars_b)
    return 2 * (on_b.squares + (h - 2 * d_1) ** 2)


@formula(
    Text(
        "Effectiveness α of an existing column's hoops, for theta_um: 0 without 135° hooks. "
        "The sides h count as held at their corners only.",
        "Αποδοτικότητα α των υφιστάμενων συνδετήρων, για τη theta_um: 0 χωρίς άγκιστρα 135°. "
        "Στις πλευρές h θεωρούνται συγκρατούμενες μόνο οι γωνιακές ράβδοι.",
    ),
    _ULTIMATE,
    "source",
    Example(WORKED_EXISTING, 0.19943),
    result="alpha",
)
def alpha_existing(
    b: Num, h: Num, d_1: Num, db: Num, bars_b: Num, hoop_db: Num, hoop_spacing: Num, hoop_legs: Num,
    hoop_hooks: Flag,
) -> Num:  # fmt: skip
    require_bars_fit(b, h, d_1, db, bars_b, 2)
    require_hoops_inside(d_1, db, hoop_db)
    layout.require_hoops_apart(hoop_db, hoop_spacing)
    layout.expect_spacing_in_mm(hoop_spacing)
    core = existing_core(b, d_1, db, hoop_db), existing_core(h, d_1, db, hoop_db)
    alpha_n = layout.effectiveness_in_plan(existing_squares(b, h, d_1, bars_b, hoop_legs), *core)
    return where(hoop_hooks, alpha_n * layout.effectiveness_in_height("single", *core, hoop_spacing), 0)


def expect_data_agree(member: Member, fyk: Num | None, height: Num | None) -> None:
    """Of the pairs of which one is enough, where both are given."""
    expect(
        (member.fc >= member.fck) & (member.fy >= otherwise(fyk, member.fy)),
        Text("Mean strengths not under the characteristic", "Μέσες αντοχές όχι κάτω από τις χαρακτηριστικές"),
        Text(
            "fc is under fck, or fy under fyk. Check that they have not changed places.",
            "Η fc είναι μικρότερη της fck ή η fy της fyk. Ελέγξτε μήπως αντιμετατέθηκαν.",
        ),
    )
    expect(
        member.ls <= otherwise(height, member.ls),
        Text("Shear span within the clear height", "Μήκος διάτμησης έως το καθαρό ύψος"),
        Text(
            "Ls = {ls:.2f} m is over the height, {height:.2f} m. Ls was used.",
            "Το Ls = {ls:.2f} m υπερβαίνει το ύψος, {height:.2f} m. Λήφθηκε το Ls.",
        ),
        ls=member.ls,
        height=height,
    )
