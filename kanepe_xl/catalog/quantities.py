"""The quantities that several topics share. A topic's own stand in its package under ``methods``."""

from kanepe_xl.catalog.quantity import NO, YES, Option, define
from kanepe_xl.catalog.text import Text

STEEL = Option("steel", Text("steel", "χάλυβας"), ("χαλυβας", "χάλυβα", "κλωβός"))
CARBON = Option("carbon", Text("carbon", "άνθρακας"), ("ανθρακας", "άνθρακα"))
GLASS = Option("glass", Text("glass", "γυαλί"), ("γυαλι", "ύαλος", "υαλος"))
ARAMID = Option("aramid", Text("aramid", "αραμίδιο"), ("αραμιδιο", "αραμιδίου"))
# The Greek Α and Β look like the Latin letters, so both are accepted. DL, SD and NC are Eurocode 8's names.
LEVELS = (
    Option("a", Text("A", "Α"), ("DL",)),
    Option("b", Text("B", "Β"), ("SD",)),
    Option("c", Text("Γ", "Γ"), ("NC",)),
)

# fmt: off
define("b", "b", "mm", "Side across the load", "Πλευρά κάθετη στη φόρτιση", 50, 10_000, digits=0)
define("h", "h", "mm", "Side parallel to the load", "Πλευρά παράλληλη στη φόρτιση", 50, 10_000, digits=0)
define("d_1", "d1", "mm", "Face to the bars' centre", "Απόσταση κέντρου ράβδων από την παρειά",
       5, 1000, digits=1)
define("d", "d", "mm", "Effective depth", "Στατικό ύψος", 25, 10_000, digits=1)
define("z", "z", "mm", "Lever arm", "Μοχλοβραχίονας εσωτερικών δυνάμεων", digits=1)
define("db", "db", "mm", "Diameter of the longitudinal bars", "Διάμετρος διαμήκων ράβδων", 3, 60, digits=1)
define("bars", "n", "", "Number of bars", "Πλήθος ράβδων", 0, 2000, digits=0, whole=True)
define("bars_b", "nb", "", "Bars along a side b, corners included", "Ράβδοι στην πλευρά b, με τις γωνιακές",
       2, 200, digits=0, whole=True)
define("bars_h", "nh", "", "Bars along a side h, corners included", "Ράβδοι στην πλευρά h, με τις γωνιακές",
       2, 200, digits=0, whole=True)
define("as_1", "As1", "mm²", "Tension steel", "Εφελκυόμενος οπλισμός", 0, 5e6, digits=1)
define("as_2", "As2", "mm²", "Compression steel", "Θλιβόμενος οπλισμός", 0, 5e6, digits=1)
define("as_v", "Asv", "mm²", "Web steel", "Ενδιάμεσος οπλισμός κορμού", 0, 5e6, digits=1)
define("as_tot", "As,tot", "mm²", "All longitudinal steel", "Συνολικός διαμήκης οπλισμός", 0, 1.5e7, digits=1)

define("fc", "fc", "MPa", "Concrete strength, mean", "Μέση αντοχή σκυροδέματος", 4, 150, digits=2)
define("fck", "fck", "MPa", "Concrete strength, characteristic", "Χαρακτηριστική αντοχή σκυροδέματος",
       3, 150, digits=2)
define("fcd", "fcd", "MPa", "Concrete strength, design", "Αντοχή σχεδιασμού σκυροδέματος", 2, 150, digits=2)
define("fy", "fy", "MPa", "Yield stress of the bars, mean", "Μέση τάση διαρροής ράβδων", 120, 1500, digits=1)
define("fyk", "fyk", "MPa", "Yield stress of the bars, characteristic", "Χαρακτηριστική τάση διαρροής ράβδων",
       100, 1500, digits=1)
define("fyd", "fyd", "MPa", "Yield stress of the bars, design", "Τάση διαρροής σχεδιασμού ράβδων",
       80, 1500, digits=1)
define("fyw", "fyw", "MPa", "Yield stress of the transverse steel, mean",
       "Μέση τάση διαρροής εγκάρσιου οπλισμού", 100, 2000, digits=1)
define("fywd", "fywd", "MPa", "Yield stress of the transverse steel, design",
       "Τάση διαρροής σχεδιασμού εγκάρσιου οπλισμού", 50, 2000, digits=1)
define("ec", "Ec", "MPa", "Modulus of the concrete", "Μέτρο ελαστικότητας σκυροδέματος",
       5000, 100_000, digits=0)
define("es", "Es", "MPa", "Modulus of the steel", "Μέτρο ελαστικότητας χάλυβα", digits=0)
define("gamma_c", "γc", "", "Safety factor of the concrete", "Συντελεστής ασφαλείας σκυροδέματος",
       1, 2, digits=2)
define("gamma_s", "γs", "", "Safety factor of the steel", "Συντελεστής ασφαλείας χάλυβα", 1, 2, digits=2)
define("gamma_m", "γm", "", "Safety factor of the FRP", "Συντελεστής ασφαλείας ΙΟΠ", 1, 3, digits=2)
define("gamma_rd", "γRd", "", "Safety factor of the model", "Συντελεστής ασφαλείας προσομοιώματος",
       1, 3, digits=2)

define("axial", "N", "kN", "Axial force, compression positive", "Αξονική δύναμη, θετική η θλίψη",
       -1e7, 3e7, digits=1)
define("nu", "ν", "", "Axial load ratio", "Ανηγμένη αξονική δύναμη", -5, 5, digits=4)
define("height", "H", "m", "Clear height", "Καθαρό ύψος", 0.1, 100, digits=2)
define("ls", "Ls", "m", "Shear span", "Μήκος διάτμησης", 0.05, 50, digits=3)
define("pre_1985", "", "", "Detailed before 1985", "Μελέτη πριν από το 1985", options=(YES, NO))
define("theta_d", "θd", "rad", "Target chord rotation", "Στοχευόμενη γωνία στροφής χορδής",
       0.0005, 0.2, digits=4)
define("mu_phi", "μφ", "", "Curvature ductility", "Δείκτης πλαστιμότητας καμπυλοτήτων", 1, 2000)
define("eps_cu_c", "εcu,c", "", "Ultimate strain of the confined concrete",
       "Οριακή παραμόρφωση περισφιγμένου σκυροδέματος", 0.0035, 0.5, digits=6)
define("alpha", "α", "", "Effectiveness of the confinement", "Συντελεστής αποδοτικότητας περίσφιγξης",
       0, 1, digits=4)
define("alpha_n", "αn", "", "Effectiveness within the section", "Αποδοτικότητα εντός της διατομής",
       0, 1, digits=4)
define("alpha_s", "αs", "", "Effectiveness along the height", "Αποδοτικότητα καθ' ύψος", 0, 1, digits=4)
define("omega_wd", "ωwd", "", "Mechanical volumetric ratio of confinement",
       "Μηχανικό ογκομετρικό ποσοστό περίσφιγξης", 0, 200, digits=5)
define("rho_s", "ρs", "", "Ratio of transverse steel parallel to the load",
       "Ποσοστό εγκάρσιου οπλισμού παράλληλου στη φόρτιση", 0, 0.06, digits=5)
define("rho_d", "ρd", "", "Ratio of diagonal steel", "Ποσοστό δισδιαγώνιου οπλισμού", 0, 0.04, digits=5)
define("t_ply", "t1", "mm", "Fibre thickness of one ply", "Πάχος ινών μίας στρώσης", 0.02, 5)
define("fu", "fu", "MPa", "Tensile strength of the fibres", "Εφελκυστική αντοχή ινών", 100, 8000, digits=0)

define("alpha_omega_wd", "α·ωwd", "", "Effective confinement required", "Απαιτούμενη ενεργός περίσφιγξη",
       digits=5)
define("mu_theta", "μθ", "", "Rotation ductility", "Δείκτης πλαστιμότητας στροφών", 1, 400)
define("fcc", "fcc", "MPa", "Strength of the confined concrete", "Αντοχή περισφιγμένου σκυροδέματος",
       2, 1000, digits=2)
define("frp_thickness", "t", "mm", "Fibre thickness required", "Απαιτούμενο πάχος ινών", digits=4)
define("frp_layers", "k", "", "Layers", "Στρώσεις", digits=0, whole=True)

define("hoop_db", "dbw", "mm", "Diameter of the hoops", "Διάμετρος συνδετήρων", 2, 40, digits=1)
define("hoop_spacing", "sh", "mm", "Spacing of the hoops", "Απόσταση συνδετήρων", 10, 2000, digits=0)
define("hoop_legs", "nw", "", "Legs parallel to the load", "Σκέλη παράλληλα στη φόρτιση", 2, 200, digits=2)

define("phi_y", "φy", "1/m", "Yield curvature", "Καμπυλότητα διαρροής", 1e-5, 1, digits=7)
define("m_y", "My", "kNm", "Yield moment", "Ροπή διαρροής", 1e-3, 1e9, digits=2)
define("av", "av", "", "1 if diagonal cracking precedes yield, else 0",
       "1 αν η λοξή ρηγμάτωση προηγείται της διαρροής, αλλιώς 0", 0, 1, digits=0, whole=True)
define("theta_y", "θy", "rad", "Chord rotation at yield", "Γωνία στροφής χορδής στη διαρροή",
       0.0005, 0.2, digits=7)
define("theta_um", "θum", "rad", "Ultimate chord rotation", "Γωνία στροφής χορδής στην αστοχία",
       1e-4, 0.5, digits=6)
define("mu_pl", "μθ,pl", "", "Plastic part of the rotation ductility",
       "Πλαστικό μέρος του δείκτη μθ", 0, 1000)
define("confidence_factor", "CF", "", "Confidence factor: 1, 1.2 or 1.35",
       "Συντελεστής εμπιστοσύνης: 1, 1.2 ή 1.35", 1, 2, digits=2)
define("gamma_shear", "γel", "", "Safety factor of the shear resistance",
       "Συντελεστής ασφαλείας διατμητικής αντοχής", 1, 3, digits=2)
define("v_r", "VR", "kN", "Cyclic shear resistance", "Διατμητική αντοχή υπό ανακύκλιση", digits=2)
define("v_r_yield", "VR,0", "kN", "Shear resistance up to yield", "Διατμητική αντοχή έως τη διαρροή",
       0.01, 1e8, digits=2)

define("points", "n", "", "Number of points", "Πλήθος σημείων", 2, 2000, digits=0, whole=True)
define("eps_cu", "εcu", "", "Ultimate strain of the concrete", "Οριακή βράχυνση σκυροδέματος", 0.002, 0.3, digits=4)
define("eps_su", "εsu", "", "Ultimate strain of the steel", "Οριακή μήκυνση χάλυβα", 0.008, 0.3, digits=4)
define("alpha_cc", "αcc", "", "Factor on fcd for lasting loads", "Συντελεστής μακροχρόνιας φόρτισης της fcd",
       0.5, 1, digits=2)

define("lap", "ℓs", "mm", "Length of the lap", "Μήκος μάτισης", 30, 10_000, digits=0)
define("theta_um_pl", "θum,pl", "rad", "Plastic part of the ultimate chord rotation",
       "Πλαστικό τμήμα της γωνίας στροφής στην αστοχία", 1e-4, 0.5, digits=6)
define("db_side", "db,s", "mm", "Diameter of the bars between the corners", "Διάμετρος ενδιάμεσων ράβδων",
       3, 60, digits=1)
define("hoop_legs_b", "nw,b", "", "Legs parallel to b", "Σκέλη παράλληλα στην b", 2, 200, digits=2)
define("plain_bars", "", "", "Plain bars, with hooks", "Λείες ράβδοι, με άγκιστρα", options=(YES, NO))
define("height_b", "Hb", "m", "Clear height in direction b", "Καθαρό ύψος κατά τη διεύθυνση b", 0.1, 100, digits=2)
define("ls_b", "Ls,b", "m", "Shear span in direction b", "Μήκος διάτμησης κατά τη διεύθυνση b", 0.05, 50, digits=3)
define("performance_level", "", "", "Performance level", "Στάθμη επιτελεστικότητας", options=LEVELS)
define("level_b_factor", "kB", "", "Level B: factor on θy + θum", "Στάθμη Β: συντελεστής του θy + θum",
       0.1, 1, digits=2)
define("theta_limit", "θlim", "rad", "Chord rotation that the level allows",
       "Επιτρεπόμενη γωνία στροφής χορδής της στάθμης", digits=6)

define("b_p", "bp", "mm", "Angle's leg, or rounding, along b", "Σκέλος γωνιακού ή εξομάλυνση κατά b",
       5, 5000, digits=0, or_zero=True)
define("h_p", "hp", "mm", "Angle's leg, or rounding, along h", "Σκέλος γωνιακού ή εξομάλυνση κατά h",
       5, 5000, digits=0, or_zero=True)
define("strap_width", "bw", "mm", "Width of a strap", "Πλάτος ελάσματος", 10, 500, digits=0)
define("strap_thickness", "tw", "mm", "Thickness of a strap", "Πάχος ελάσματος", 0.5, 50, digits=1)
define("strap_spacing", "s", "mm", "Largest spacing of the straps", "Μέγιστη απόσταση ελασμάτων", digits=2)
define("fibre", "", "", "Fibres", "Είδος ινών", options=(CARBON, GLASS, ARAMID))
define("ef", "Ef", "MPa", "Modulus of the fibres", "Μέτρο ελαστικότητας ινών", 10_000, 1e6, digits=0)
define("radius", "R", "mm", "Radius of the corners", "Ακτίνα καμπυλότητας γωνιών",
       5, 5000, digits=0, or_zero=True)
define("friction", "μ", "", "Coefficient of friction in the lap", "Συντελεστής τριβής στη μάτιση",
       0.5, 2, digits=2)
define("k_shear", "kv", "", "Share of the fibres' strength that works in shear",
       "Ποσοστό της αντοχής των ινών που δρα σε διάτμηση", 0.05, 1, digits=2)
define("gamma_fd", "γfd", "", "Safety factor of the FRP in shear", "Συντελεστής ασφαλείας ΙΟΠ σε διάτμηση",
       1, 3, digits=2)
# fmt: on
