"""The jacket with which a lapped end reaches a target chord rotation."""

import numpy as np

from kanepe_xl.catalog import Example, Text, formula, quantity, where
from kanepe_xl.catalog.values import Choice, Num
from kanepe_xl.methods.frp import laps
from kanepe_xl.methods.frp.inverse import Search
from kanepe_xl.methods.frp.jacket import BARS
from kanepe_xl.methods.frp.rotation import Jacketed, usable_strength

_AT_THE_LAP = Text("at the lap", "στη μάτιση")
_ARGUMENTS = {
    "bars": BARS,
    "theta_y": quantity("theta_y").but(label=Text("θy from theta_y_lap", "θy από τη theta_y_lap")),
    "theta_um_pl": quantity("theta_um_pl").but(
        label=Text("theta_um_pl_lap, with lap_u_min = lap", "theta_um_pl_lap, με lap_u_min = lap")
    ),
}
_EXAMPLE = laps.LAPPED | {
    "theta_d": 0.03, "theta_y": 0.008, "theta_um_pl": 0.031, "t_ply": 0.17, "ef": 230_000, "fu": 3800,
    "fibre": "carbon",
}  # fmt: skip


def _search(
    theta_d: Num, theta_y: Num, theta_um_pl: Num, db: Num, fy: Num, bars: Num, lap: Num, jacketed: Jacketed,
    alpha_f: Num,
) -> Search:  # fmt: skip
    fc = jacketed.fc

    def capacity(t_f: Num) -> Num:
        needed = laps.lap_u_min_frp(db, fc, fy, bars, jacketed.b, t_f, jacketed.ffe(t_f), alpha_f)
        return theta_y + laps.shortened(theta_um_pl, lap, needed)

    share = np.minimum(1, (theta_d - theta_y) / theta_um_pl)
    confinement = where(share > 0, laps.confinement_for_lap(db, fc, fy, np.divide(lap, share)), 0)
    found = jacketed.thickness_towards(confinement, laps.corner_share(bars, alpha_f))
    return Search("theta_d", theta_d, _AT_THE_LAP, capacity, found)


@formula(
    Text(
        "Least fibre thickness with which θy plus the plastic part reaches theta_d at a lap of ribbed bars. "
        "alpha_f is as in lap_u_min_frp.",
        "Ελάχιστο πάχος ινών ώστε η θy συν το πλαστικό τμήμα να εξασφαλίζει τη theta_d σε μάτιση ράβδων με νευρώσεις. "
        "Το alpha_f όπως στη lap_u_min_frp.",
    ),
    laps.EFFECT,
    "source",
    Example(_EXAMPLE, 0.39664),
    result="frp_thickness",
    arguments=_ARGUMENTS,
)
def frp_thickness_lap_rotation(
    theta_d: Num, theta_y: Num, theta_um_pl: Num, db: Num, fc: Num, fy: Num, bars: Num, b: Num, lap: Num,
    ef: Num, fu: Num, fibre: Choice, eps_fu: Num | None = None, alpha_f: Num = 1,
) -> Num:  # fmt: skip
    jacketed = Jacketed(b, fc, usable_strength(ef, fu, fibre, eps_fu))
    return _search(theta_d, theta_y, theta_um_pl, db, fy, bars, lap, jacketed, alpha_f).least()


@formula(
    Text(
        "Fewest layers with which θy plus the plastic part reaches theta_d at a lap of ribbed bars. "
        "alpha_f is as in lap_u_min_frp.",
        "Ελάχιστες στρώσεις ώστε η θy συν το πλαστικό τμήμα να εξασφαλίζει τη theta_d σε μάτιση ράβδων με νευρώσεις. "
        "Το alpha_f όπως στη lap_u_min_frp.",
    ),
    laps.EFFECT,
    "source",
    Example(_EXAMPLE, 3),
    result="frp_layers",
    arguments=_ARGUMENTS,
)
def frp_layers_lap_rotation(
    theta_d: Num, theta_y: Num, theta_um_pl: Num, db: Num, fc: Num, fy: Num, bars: Num, b: Num, lap: Num,
    t_ply: Num, ef: Num, fu: Num, fibre: Choice, eps_fu: Num | None = None, alpha_f: Num = 1,
) -> Num:  # fmt: skip
    jacketed = Jacketed(b, fc, usable_strength(ef, fu, fibre, eps_fu))
    return _search(theta_d, theta_y, theta_um_pl, db, fy, bars, lap, jacketed, alpha_f).layers(t_ply)
