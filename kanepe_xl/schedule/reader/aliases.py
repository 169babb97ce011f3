"""The words that offices put over a column, beside each field's own name, symbol and labels."""

from typing import NamedTuple


class Notation(NamedTuple):
    """A column of what engineers write on drawings, which ``gives`` fields. A header's unit converts to ``unit``."""

    gives: tuple[str, ...]
    unit: str


NOTATIONS = {
    "section": Notation(("b", "h"), "mm"),
    "section_h_first": Notation(("h", "b"), "mm"),
    "bars": Notation(("bars_b", "bars_h", "db"), "mm"),
    "corner_bars": Notation(("db",), "mm"),
    "side_bars": Notation(("bars_b", "bars_h"), "mm"),
    "cover": Notation(("d_1",), "mm"),
    "hoops": Notation(("hoop_db", "hoop_spacing"), "mm"),
    "concrete": Notation(("fck",), "MPa"),
    "steel": Notation(("fyk",), "MPa"),
    "hoop_steel": Notation(("hoop_fyw",), "MPa"),
    "year": Notation(("pre_1985",), ""),
}
# They say which column and which case a row is.
TAGS = ("id", "storey", "count", "case", "direction")
# h, H and Ύψος may each be the section's side or the column's height; the other headers tell which.
SIDE_OR_HEIGHT = "h or height"
# The symbol on our sheet is the straps', but an office's schedule is as likely to mean the hoops.
STRAPS_OR_HOOPS = "strap_fyk or hoop_fyw"
STOREY_HEIGHTS = "ύψος ορόφου; storey height; story height; floor height; Hορ"

# Of several columns of one tag, the one named earliest here is used and the others are carried.
ALIASES = {
    "id": "id; υποστύλωμα; υποστυλώματα; στύλος; στύλοι; κολόνα; κολώνα; κολόνες; κολώνες; column; columns; column id; "
    "column name; col; όνομα υποστυλώματος; member; μέλος; στοιχείο; element; όνομα; ονομασία; name; κωδικός; label; "
    "mark; α/α; αα; no; αριθμός υποστυλώματος; α/α υποστυλώματος",
    "storey": "storey; όροφος; story; floor; όροφοι; στάθμη; level; επίπεδο",
    "count": "count; τεμάχια; πλήθος υποστυλωμάτων; αριθμός υποστυλωμάτων; αριθμός τεμαχίων; number of columns; "
    "πλήθος; όμοια; ποσότητα; quantity; qty; pieces; pcs; τμχ",
    "case": "case; load case; συνδυασμός; συνδυασμοί; συνδυασμός φόρτισης; συνδυασμός δράσεων; combination; "
    "load combination; combo; φόρτιση; περίπτωση φόρτισης; περίπτωση; ΣΦ",
    "direction": "direction; διεύθυνση; κατεύθυνση; διεύθυνση σεισμού; διεύθυνση φόρτισης; dir",
    SIDE_OR_HEIGHT: "h; ύψος",
    STRAPS_OR_HOOPS: "fywk",
    "b": "πλάτος; width; bc; πλάτος διατομής; section width",
    "h": "depth; hc; βάθος; ύψος διατομής; section depth; section height",
    "bars_b": "ράβδοι b; ράβδοι κατά b; ράβδοι πλευράς b; bars along b",
    "bars_h": "ράβδοι h; ράβδοι κατά h; ράβδοι πλευράς h; bars along h",
    "db": "Φ; Ø; ΦL; dbL; διάμετρος; διάμετρος ράβδων; bar diameter; Φ γωνιακών",
    "db_side": "Φ πλευρικών; Φ ενδιάμεσων",
    "fc": "fcm",
    "fy": "fym",
    "ec": "Ecm",
    "axial": "NEd; NSd; P; αξονική; αξονική δύναμη; αξονικό φορτίο; axial force; axial load",
    "height": "Hcl; Lcl; καθαρό ύψος; clear height; ύψος υποστυλώματος; column height",
    "ls": "Lv; μήκος διάτμησης",
    "theta_d": "στοχευόμενη στροφή; στοχευόμενη γωνία στροφής; στοχευόμενη γωνία στροφής χορδής; target rotation; "
    "target chord rotation; απαιτούμενη στροφή; απαιτούμενη γωνία στροφής; απαιτούμενη γωνία στροφής χορδής",
    "pre_1985": "προ 1985; προ του 1985; πριν το 1985; πριν από το 1985; before 1985",
    "plain_bars": "λείες ράβδοι; λείες; λείος χάλυβας; λείος οπλισμός; είδος ράβδων; smooth bars",
    "lap": "μάτιση; ματίσεις; μάτισμα; μήκος μάτισης; παράθεση; μήκος παράθεσης; υπερκάλυψη; μήκος υπερκάλυψης; "
    "αναμονές; lap length; splice; lap splice",
    "secondary": "δευτερεύον",
    "hoop_db": "Φw; Øw; Φ συνδετήρων; διάμετρος συνδετήρων; hoop diameter",
    "hoop_spacing": "sw; απόσταση συνδετήρων; βήμα συνδετήρων; stirrup spacing",
    "hoop_legs": "legs; σκέλη; τμήσεις",
    "hoop_fyw": "fyw; fywm; χάλυβας συνδ. fyw; hoop steel fyw",
    "hoop_hooks": "hooks; άγκιστρα; άγκιστρα 135°",
    "section": "section; διατομή; διαστάσεις; b/h; b x h",
    "section_h_first": "h/b; h x b",
    "bars": "bars; ράβδοι; οπλισμός; διαμήκης οπλισμός; διαμήκεις ράβδοι; reinforcement; rebar",
    "hoops": "hoops; stirrups; ties; συνδετήρες; εγκάρσιος οπλισμός",
    "concrete": "concrete; concrete class; σκυρόδεμα; ποιότητα σκυροδέματος; κατηγορία σκυροδέματος",
    "steel": "steel; steel grade; χάλυβας; ποιότητα χάλυβα; κατηγορία χάλυβα",
    "hoop_steel": "hoop steel; stirrup steel; χάλυβας συνδετήρων; ποιότητα συνδετήρων; ποιότητα χάλυβα συνδετήρων",
    "year": "year; έτος; έτος κατασκευής; έτος μελέτης; έτος άδειας; έτος αδείας; έτος ανέγερσης; χρονολογία; "
    "χρονολογία κατασκευής; έτος οικοδομικής άδειας; χρόνος κατασκευής; περίοδος κατασκευής; κατασκευή; ανέγερση; "
    "οικοδομική άδεια; αριθμός άδειας; αριθμός οικοδομικής άδειας; άδεια; building permit; "
    "ημερομηνία άδειας; ημερομηνία κατασκευής; year built; built; year of construction; construction year",
}
# These give way to a column that names the same field more surely.
LOOSE_ALIASES = {
    "b": "bx",
    "h": "by",
    "axial": "φορτίο; φορτία; load; κατακόρυφο φορτίο; φορτίο υποστυλώματος; αξονικό; αξονικά φορτία; "
    "αξονικές δυνάμεις; θλιπτική δύναμη; Nd; Nολ",
    "height": f"{STOREY_HEIGHTS}; ελεύθερο ύψος; Hκαθ; Hn",
    "theta_d": "στροφή; γωνία στροφής; στροφή χορδής; γωνία στροφής χορδής; chord rotation; θEd; θSd; θαπαιτ",
    "section": "διάσταση; διαστάσεις διατομής; διαστάσεις υποστυλώματος; διατομή υποστυλώματος; b/d; b x d; "
    "dimensions; size",
    "bars": "οπλισμοί; κύριος οπλισμός; κατακόρυφος οπλισμός; διαμήκης; διαμήκεις; σίδερα; main bars; "
    "longitudinal bars; πλήθος ράβδων; αριθμός ράβδων",
    "corner_bars": "γωνιακές ράβδοι; γωνιακός οπλισμός; οπλισμός γωνιών; γωνιακά; γωνιακές; corner bars",
    "side_bars": "πλευρικές ράβδοι; ενδιάμεσες ράβδοι; πλευρικός οπλισμός; ενδιάμεσος οπλισμός; ενδιάμεσα; ενδιάμεσες; "
    "οπλισμός παρειών; side bars",
    "cover": "cover; concrete cover; clear cover; επικάλυψη; επικάλυψη οπλισμού; επικάλυψη οπλισμών; "
    "πάχος επικάλυψης; cnom; c",
    "hoops": "τσέρκια; συνδετήρας",
    "concrete": "μπετόν; beton; concrete grade; ποιότητα μπετόν",
    "steel": "χάλυψ; σίδηρος; χάλυβας οπλισμού; χάλυβας οπλισμών; χάλυβας ράβδων; ποιότητα οπλισμού",
}
# A shortened word alone stands only for one of these: Παρ. is παρατηρήσεις before it is παράθεση.
SHORTENED = (
    "υποστύλωμα; στύλος; όροφος; στάθμη; τεμάχια; συνδυασμός; διεύθυνση; πλάτος; διατομή; διαστάσεις; διάμετρος; "
    "οπλισμός; διαμήκης; συνδετήρες; σκυρόδεμα; χάλυβας; επικάλυψη; αξονική; φορτίο; μάτιση; χρονολογία; "
    "reinforcement; concrete; dimensions; section"
)
# What a word means under a heading, such as Φ under Συνδετήρες.
PARTS = {
    "section": {"b": "x; bx; lx; dx", "h": "y; by; ly; dy; d; h; ύψος"},
    "bars": {
        "bars": "πλήθος; αριθμός; τεμάχια; τεμ; n; no; number; count",
        "corner_bars": "γωνίες; γωνιακές; γωνιακά; γωνιακός; γωνιών; corner; corners",
        "side_bars": "παρειές; παρειών; πλευρών; πλευρές; πλευρικές; πλευρικά; πλευρικός; "
        "ενδιάμεσες; ενδιάμεσα; ενδιάμεσος; side; sides",
        "bars_b": "b; κατά b; πλευρά b",
        "bars_h": "h; κατά h; πλευρά h",
        "steel": "ποιότητα; grade",
    },
    "hoops": {
        "hoop_db": "Φ; Ø; d; db; διάμετρος; diameter",
        "hoop_spacing": "s; e; ανά; απόσταση; βήμα; spacing",
        "hoop_legs": "n",
        "hoop_steel": "ποιότητα; χάλυβας; steel; grade",
        "hoop_fyw": "fy; fym",
    },
    "concrete": {"concrete": "ποιότητα; κατηγορία; class; grade"},
    "steel": {
        "steel": "ποιότητα; κατηγορία; grade; ράβδων; ράβδοι; διαμήκων; διαμήκης; οπλισμού; bars",
        "hoop_steel": "συνδετήρων; συνδετήρες; hoops; stirrups",
    },
}
