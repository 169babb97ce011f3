"""Slender columns."""

from kanepe_xl.catalog import define

# fmt: off
define("l_0", "l0", "m", "Effective length", "Ισοδύναμο μήκος", 0.05, 200, digits=2)
define("e_2", "e2", "mm", "Second-order deflection", "Βέλος 2ας τάξεως", digits=2)
define("divisor", "c", "", "Divisor of the deflection: 8 under a uniform first-order moment",
       "Διαιρέτης του βέλους: 8 για σταθερή ροπή 1ης τάξεως", 8, 12, digits=1)
# fmt: on
