"""A section in bending and axial force."""

from kanepe_xl.catalog import define

# fmt: off
define("phi_first_yield", "φy", "1/m", "Curvature at first yield of the tension steel",
       "Καμπυλότητα στην πρώτη διαρροή του εφελκυόμενου οπλισμού", digits=6)
define("m_first_yield", "My", "kNm", "Moment at first yield of the tension steel",
       "Ροπή στην πρώτη διαρροή του εφελκυόμενου οπλισμού", digits=2)
define("m_rd", "MRd", "kNm", "Bending resistance", "Ροπή αντοχής", digits=2)
define("phi_u", "φu", "1/m", "Curvature at failure", "Καμπυλότητα αστοχίας", digits=6)
define("phi", "φ", "1/m", "Curvature", "Καμπυλότητα", 0, 20, digits=6)
define("moment", "M", "kNm", "Moment about mid-depth", "Ροπή ως προς το μέσο της διατομής", 0, 1e8, digits=2)
define("mu_sd", "μsd", "", "Moment about the tension steel, over b·d²·fcd",
       "Ανηγμένη ροπή ως προς τον εφελκυόμενο οπλισμό", 0, 3, digits=4)
define("limit_fraction", "k", "", "Share of μlim to use: 1 economic, 0.75 ductile",
       "Ποσοστό της μlim: 1 για οικονομία, 0.75 για πλαστιμότητα", 0.25, 1, digits=2)
# fmt: on
