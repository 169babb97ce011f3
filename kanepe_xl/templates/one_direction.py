"""What a sheet that judges one direction says beside its verdict."""

from kanepe_xl.catalog import Text

BASIS = Text("Basis", "Παραδοχές")
ONE_DIRECTION = Text(
    "Loading parallel to h only: the other direction was not checked. ",
    "Μόνο φόρτιση κατά h: η άλλη διεύθυνση δεν ελέγχθηκε. ",
)
