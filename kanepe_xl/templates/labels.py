"""Quantities and counts in the words of one sheet."""

from kanepe_xl.catalog import Num, Quantity, Text, quantity, where
from kanepe_xl.sheets.sheet import CalcSheet


def renamed(base: str | Quantity, name: str, symbol: str, en: str, el: str) -> Quantity:
    return quantity(base).but(name=name, symbol=symbol, label=Text(en, el))


def shown(name: str, symbol: str, unit: str, en: str, el: str, digits: int = 5) -> Quantity:
    """A quantity that only a sheet shows."""
    return Quantity(name, symbol, unit, Text(en, el), digits=digits)


def layers_in_words(sheet: CalcSheet, layers: Num) -> Num:
    noun = where(layers == 1, sheet.text(Text("layer", "στρώση")), sheet.text(Text("layers", "στρώσεις")))
    return sheet.text("{k} {noun!s}", k=layers, noun=noun)
