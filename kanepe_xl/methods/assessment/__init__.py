"""One verdict for an existing column: both directions and both ends, in rotation and in shear.

``verdict.assess`` is the way in. Its records may hold numbers, arrays of load cases or a sheet's cells.
"""

from kanepe_xl.catalog import Option, Text, define
from kanepe_xl.catalog.quantity import NO, YES

_CODES = (
    Option("kanepe", Text("KAN.EPE", "ΚΑΝ.ΕΠΕ."), ("ΚΑΝΕΠΕ", "ΚΑΝ.ΕΠΕ")),
    Option("ec8", Text("EN 1998-3", "EN 1998-3"), ("EC8-3",)),
)
_CHECKS = (
    Option("rotation_h", Text("rotation, direction h", "στροφή, διεύθυνση h")),
    Option("shear_h", Text("shear, direction h", "διάτμηση, διεύθυνση h")),
    Option("rotation_b", Text("rotation, direction b", "στροφή, διεύθυνση b")),
    Option("shear_b", Text("shear, direction b", "διάτμηση, διεύθυνση b")),
    Option("lap", Text("lap too short", "ανεπαρκής μάτιση")),
)

# fmt: off
define("code", "", "", "Code", "Κανονισμός", options=_CODES)
define("secondary", "", "", "Secondary member", "Δευτερεύον στοιχείο", options=(YES, NO))
define("governs", "", "", "Check that governs", "Κρίσιμος έλεγχος", options=_CHECKS)
define("ratio", "λ", "", "Demand over capacity, the largest", "Μέγιστος λόγος απαίτησης προς ικανότητα")
define("theta_d_h", "θd,h", "rad", "Chord rotation, load parallel to h", "Απαιτούμενη γωνία στροφής χορδής κατά h",
       -0.2, 0.2, digits=4)
define("theta_d_b", "θd,b", "rad", "Chord rotation, load parallel to b", "Απαιτούμενη γωνία στροφής χορδής κατά b",
       -0.2, 0.2, digits=4)
define("moment_h", "Mh", "kNm", "Elastic end moment, load parallel to h", "Ελαστική ροπή άκρου, φόρτιση κατά h",
       -1e8, 1e8, digits=1)
define("moment_b", "Mb", "kNm", "Elastic end moment, load parallel to b", "Ελαστική ροπή άκρου, φόρτιση κατά b",
       -1e8, 1e8, digits=1)
define("theta_u", "θu", "rad", "Ultimate chord rotation of the end, mean", "Μέση γωνία στροφής αστοχίας του άκρου",
       1e-4, 0.5, digits=6)
define("plain_lap_least", "ℓs/db", "", "Plain bars: least lap, in diameters",
       "Λείες ράβδοι: ελάχιστη μάτιση, σε διαμέτρους", 5, 60, digits=0)
define("plain_lap_factor", "kλ", "", "Plain bars: factor on θum at a lap",
       "Λείες ράβδοι: συντελεστής της θum στη μάτιση", 0.05, 1, digits=4)
# fmt: on
