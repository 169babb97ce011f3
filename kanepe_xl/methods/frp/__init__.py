"""FRP jackets."""

from kanepe_xl.catalog import define
from kanepe_xl.methods.materials import EPS_CU

# fmt: off
define("fcc_d", "fcc,d", "MPa", "Target strength of the confined concrete",
       "Στοχευόμενη αντοχή περισφιγμένου σκυροδέματος", 4, 600, digits=2)
define("eps_ccu", "εccu", "", "Ultimate strain of the concrete in the jacket",
       "Οριακή παραμόρφωση σκυροδέματος με μανδύα", EPS_CU, 0.3, digits=6)
define("eps_ccu_d", "εccu,d", "", "Target ultimate strain", "Στοχευόμενη οριακή παραμόρφωση",
       0.002, 0.2, digits=4)
define("ffe", "ffe", "MPa", "Effective strength of the jacket", "Ενεργός αντοχή μανδύα", 10, 8000, digits=0)
define("t_f", "tf", "mm", "Fibre thickness of all layers", "Συνολικό πάχος ινών",
       0.005, 100, digits=4, or_zero=True)
define("fibre_angle", "β", "°", "Angle of the fibres to the hoop direction",
       "Γωνία ινών ως προς την κάθετο στον άξονα", 2, 80, digits=0, or_zero=True)
define("alpha_f", "αf", "", "Effectiveness of the jacket", "Συντελεστής αποδοτικότητας μανδύα",
       0.001, 1, digits=4)
define("eps_fu", "εfu", "", "Ultimate strain of the fibres", "Οριακή παραμόρφωση ινών", 0.001, 0.05)
# fmt: on
