"""A first sizing of a concrete jacket: one new section, with the jacket's concrete, bars and hoops alone."""

from dataclasses import replace

import numpy as np

from kanepe_xl.catalog import Text, where
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods import materials
from kanepe_xl.methods.assessment.records import Column, Factors
from kanepe_xl.methods.assessment.verdict import Direction, Gain
from kanepe_xl.methods.member.records import Hoops
from kanepe_xl.methods.member.rotation import effective_stiffness
from kanepe_xl.methods.strengthening.means import Concrete

_WIDEST_BARS = 200
LEFT_OUT = Text(
    "A first sizing. The bars must run on through the floors. The interface, its dowels and the foundation are not "
    "designed. The column becomes stiffer, so analyse the building again.",
    "Προδιαστασιολόγηση. Οι ράβδοι πρέπει να συνεχίζονται μέσα από τις πλάκες. Η διεπιφάνεια, τα βλήτρα και η θεμελίωση "
    "δεν υπολογίστηκαν. Η δυσκαμψία αυξάνεται, άρα απαιτείται νέα ανάλυση του κτιρίου.",
)


def jacketed(column: Column, jacket: Concrete, hoop_spacing: Num) -> Column:
    old, d_1 = column.member, jacket.concrete_d_1
    b, h = old.b + 2 * jacket.concrete_thickness, old.h + 2 * jacket.concrete_thickness
    bars_b, bars_h = (np.ceil((side - 2 * d_1) / _WIDEST_BARS) + 1 for side in (b, h))
    fck, fy = jacket.concrete_fck, materials.mean_strength(jacket.concrete_fyk)
    member = replace(
        old, b=b, h=h, d_1=d_1, bars_b=bars_b, bars_h=bars_h, db=jacket.concrete_db, db_side=jacket.concrete_db,
        fck=fck, fc=materials.mean_strength(fck), fy=fy, ec=materials.concrete_modulus.body(fck),
        pre_1985=False, plain_bars=False, lap=0,
    )  # fmt: skip
    hoops = Hoops(
        hoop_db=jacket.concrete_hoop_db, hoop_spacing=hoop_spacing, hoop_legs=2, hoop_fyw=fy, hoop_hooks=True
    )
    return replace(column, member=member, hoops=hoops, is_new=True)


def bars_fit(jacket: Concrete) -> Flag:
    """Between the hoops and the old column's face."""
    radius = jacket.concrete_db / 2
    return (jacket.concrete_d_1 >= radius + jacket.concrete_hoop_db) & (
        jacket.concrete_d_1 + radius <= jacket.concrete_thickness
    )


def of_new_materials(factors: Factors, is_new: Flag = True) -> Factors:
    return replace(factors, confidence_factor=where(is_new, 1, factors.confidence_factor))


def stiffness(side: Direction, jacket: Concrete) -> Num:
    """For the building's next analysis, in kNm²."""
    whole = effective_stiffness.body(side.whole.m_y, side.capacity.column.member.ls, side.whole.theta_y)
    return jacket.concrete_k_stiffness * whole


def gain(jacket: Concrete) -> Gain:
    # The new section has no lap, so any ℓsu,min will do.
    return Gain(lap_u_min=1, on_rotation=jacket.concrete_k_rotation, on_shear=jacket.concrete_k_shear)
