"""Slender columns."""

from kanepe_xl.catalog import define

# fmt: off
define("l_0", "l0", "m", "Effective length", "Ισοδύναμο μήκος", 0.05, 200, digits=2)
define("e_2", "e2", "mm", "Second-order deflection", "Βέλος 2ας τάξεως", digits=2)
# fmt: on
