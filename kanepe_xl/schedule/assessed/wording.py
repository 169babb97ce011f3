"""What the terminal and the workbook both say of a building."""

from kanepe_xl.catalog import Text
from kanepe_xl.sheets.wording import localised

TITLE = Text("Assessment of a building's columns", "Αποτίμηση υποστυλωμάτων κτιρίου")
ID, STOREY = Text("Column", "Υποστύλωμα"), Text("Storey", "Όροφος")
COUNT, CASE = Text("Count", "Πλήθος"), Text("Load case", "Συνδυασμός")
GOVERNS, STATUS = Text("Governs", "Κρίσιμος έλεγχος"), Text("Status", "Κατάσταση")
ROTATION, SHEAR = Text("Rotation", "Στροφή"), Text("Shear", "Διάτμηση")
RATIO_HEADS = {
    "ratio_rotation_h": (ROTATION, Text("along h", "κατά h")),
    "ratio_shear_h": (SHEAR, Text("along h", "κατά h")),
    "ratio_rotation_b": (ROTATION, Text("along b", "κατά b")),
    "ratio_shear_b": (SHEAR, Text("along b", "κατά b")),
    "ratio": (Text("Largest", "Μέγιστος"), Text("ratio", "λόγος")),
}
BUILDING = Text("Whole building", "Σύνολο κτιρίου")
COUNTS = Text(
    "Columns: {all}. Failing: {failing}. Passing with a warning: {warned}. With an error: {refused}.",
    "Υποστυλώματα: {all}. Δεν επαρκούν: {failing}. Επαρκούν με προειδοποίηση: {warned}. Με σφάλμα: {refused}.",
)
BASIS = Text(
    "{code!s}, performance level {performance_level!s}. CF = {confidence_factor}, γRd = {gamma_rd}; "
    "in shear γel = {gamma_shear}, γc = {gamma_c}, γs = {gamma_s}. ",
    "{code!s}, στάθμη επιτελεστικότητας {performance_level!s}. CF = {confidence_factor}, γRd = {gamma_rd}· "
    "στη διάτμηση γel = {gamma_shear}, γc = {gamma_c}, γs = {gamma_s}. ",
)
OWN_FACTORS = Text(
    "Columns with factors of their own: {count}. ", "Υποστυλώματα με δικούς τους συντελεστές: {count}. "
)
READING = Text(
    "A ratio is demand over capacity, the largest of all load cases and both ends; over 1 the column fails. "
    "Along h, the load is parallel to the side h. ",
    "Κάθε λόγος είναι απαίτηση προς ικανότητα, ο μέγιστος όλων των συνδυασμών και των δύο άκρων· πάνω από 1 το "
    "υποστύλωμα δεν επαρκεί. Κατά h, η φόρτιση είναι παράλληλη στην πλευρά h. ",
)
UNCONFIRMED = Text(
    "Some factors and limits were not compared with the text of the code: check them before you sign. ",
    "Ορισμένοι συντελεστές και όρια δεν έχουν αντιπαραβληθεί με το κείμενο του κανονισμού: ελέγξτε τα πριν υπογράψετε. ",
)
MESSAGES = Text("Error or warnings", "Σφάλμα ή προειδοποιήσεις")

AMOUNT_HEADS = {
    "steel": (Text("Cage:", "Κλωβός:"), Text("straps at", "ελάσματα ανά")),
    "carbon": (Text("Carbon:", "Άνθρακας:"), Text("layers", "στρώσεις")),
    "glass": (Text("Glass:", "Γυαλί:"), Text("layers", "στρώσεις")),
    "concrete": (Text("Concrete:", "Μανδύας:"), Text("hoops at", "συνδετήρες ανά")),
}
TO_BUILD = Text("To build", "Προς κατασκευή")
MENDED = Text(
    "Columns that pass with their jacket: {mended}. Still failing: {unmended}.",
    "Υποστυλώματα που επαρκούν με την ενίσχυση: {mended}. Εξακολουθούν να μην επαρκούν: {unmended}.",
)
BILL = Text("Bill of quantities", "Προμέτρηση")
NET = Text(
    "For the techniques chosen, each column by its count; net of laps, anchorages, welds and waste. A column that "
    "still fails is left out. ",
    "Για τις τεχνικές που επιλέχθηκαν, κάθε υποστύλωμα επί το πλήθος του· χωρίς επικαλύψεις, αγκυρώσεις, συγκολλήσεις και "
    "φύρα. Όσα εξακολουθούν να μην επαρκούν δεν περιλαμβάνονται. ",
)
UNPRICED = Text(
    "A cost is shown only where every material in it has a unit price. ",
    "Δαπάνη δίνεται μόνο όπου όλα τα υλικά της έχουν τιμή μονάδας. ",
)
NO_TESTS = Text(
    "No test of a strengthened column was compared with the method. ",
    "Η μέθοδος δεν έχει συγκριθεί με δοκιμές ενισχυμένων υποστυλωμάτων. ",
)
IN_CONCRETE = Text("Concrete jackets: ", "Μανδύες σκυροδέματος: ")


def said(words: Text | str, lang: str) -> str:
    """As a workbook has it: Greek with decimal commas, and a user's own text as it is."""
    return localised(words.of(lang), lang) if isinstance(words, Text) else words
