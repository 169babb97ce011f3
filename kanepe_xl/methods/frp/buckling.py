"""The FRP jacket that delays the buckling of the bars between sparse hoops."""

from kanepe_xl.catalog import Example, Text, formula
from kanepe_xl.catalog.values import Flag, Num
from kanepe_xl.methods.frp.jacket import BARS, GAMMA_RD, chapter

SPARSE_HOOPS = 6


def may_buckle(ls: Num, h: Num, spacing: Num, db: Num, sparse: Num) -> Flag:
    """``sparse`` is the spacing of the hoops, in bar diameters, beyond which they do not hold the bars."""
    return (1000 * ls / h > 4) & (spacing / db > sparse)


@formula(
    Text(
        "Fibre thickness that delays bar buckling, a risk where Ls/h > 4 and hoops are sparse. jacket_layers gives the layers.",
        "Πάχος ινών που καθυστερεί τον λυγισμό των ράβδων, για Ls/h > 4 και αραιούς συνδετήρες. Στρώσεις: jacket_layers.",
    ),
    "Priestley 1996; " + chapter("(6.39)"),
    "checked",
    Example({"h": 400, "alpha_f": 0.48, "bars": 10, "ef": 230_000}, 0.54348),
    result="frp_thickness",
    arguments={"bars": BARS},
)
def frp_thickness_buckling(h: Num, alpha_f: Num, bars: Num, ef: Num, gamma_rd: Num = GAMMA_RD) -> Num:
    return gamma_rd * 10 * bars * h / (ef * alpha_f)
