"""A jacket for a column that fails. It is adequate when the column, assessed again with it on, passes.

``check.with_jacket`` judges a given jacket, and ``least.least_jackets`` finds the lightest of each technique.
"""

from kanepe_xl.catalog import Option, Text, define

TECHNIQUES = (
    Option("steel", Text("steel cage", "μεταλλικός κλωβός"), ("cage", "κλωβός", "χάλυβας")),
    Option("carbon", Text("carbon FRP", "ΙΟΠ άνθρακα"), ("άνθρακας", "ΙΟΠ ανθρακονημάτων")),
    Option("glass", Text("glass FRP", "ΙΟΠ υαλονημάτων"), ("γυαλί",)),
    Option("concrete", Text("concrete jacket", "μανδύας σκυροδέματος"), ("σκυρόδεμα",)),
)
NO_JACKET = Option("none", Text("none", "καμία"))

# fmt: off
define("technique", "", "", "Technique", "Τεχνική ενίσχυσης", options=(NO_JACKET, *TECHNIQUES))
define("k_straps", "kw", "", "Share of the straps' strength that works in shear",
       "Ποσοστό της αντοχής των ελασμάτων που δρα σε διάτμηση", 0.05, 1, digits=2)
# fmt: on
