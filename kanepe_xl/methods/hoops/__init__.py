"""Hoops: their layout, the concrete that they confine, and what Eurocode 8 asks of a new column."""

from kanepe_xl.catalog import Option, Text, define

_LAYOUTS = (
    Option("single", Text("single", "απλός")),
    Option("diamond", Text("diamond", "ρόμβος")),
    Option("cross_ties", Text("cross-ties", "σιγμοειδείς")),
    Option("circular", Text("circular", "κυκλικός")),
    Option("spiral", Text("spiral", "σπείρα")),
)
_VERDICTS = (Option("pass", Text("pass", "επάρκεια")), Option("fail", Text("fail", "ανεπάρκεια")))

# fmt: off
define("verdict", "", "", "Verdict", "Αποτέλεσμα ελέγχου", options=_VERDICTS)
define("hoop_layout", "", "", "Layout of the hoops", "Διάταξη συνδετήρων", options=_LAYOUTS)
define("hoop_cover", "c", "mm", "Cover to the hoops", "Επικάλυψη συνδετήρων", 5, 300, digits=1, or_zero=True)
define("legs_b", "nwb", "", "Legs that end on a side b, the hoop's two included",
       "Σκέλη που καταλήγουν στην πλευρά b, με τα δύο του περιμετρικού", 2, 200, digits=0, whole=True)
define("legs_h", "nwh", "", "Legs that end on a side h, the hoop's two included",
       "Σκέλη που καταλήγουν στην πλευρά h, με τα δύο του περιμετρικού", 2, 200, digits=0, whole=True)
define("b_0", "b0", "mm", "Side of the core along b", "Πλευρά του πυρήνα κατά b", 20, 10_000, digits=1)
define("rho_w", "ρw", "", "Volumetric ratio of the hoops", "Ογκομετρικό ποσοστό συνδετήρων", 0, 0.2, digits=6)
# fmt: on
