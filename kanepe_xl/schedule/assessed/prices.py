"""Unit prices, which are the user's or absent, and what a bill of quantities costs at them."""

from collections.abc import Mapping
from functools import reduce

import numpy as np

from kanepe_xl.catalog import Num, Quantity, Text, given, otherwise

PRICES = {
    name: Quantity(name, "", unit, Text(en, el), 0.01, 1e6, digits=2)
    for name, unit, en, el in (
        ("price_steel", "€/kg", "Steel of a cage", "Χάλυβας κλωβού"),
        ("price_carbon", "€/m²", "Carbon fabric, a layer", "Ανθρακοΰφασμα, ανά στρώση"),
        ("price_glass", "€/m²", "Glass fabric, a layer", "Υαλοΰφασμα, ανά στρώση"),
        ("price_concrete", "€/m³", "Concrete of a jacket", "Σκυρόδεμα μανδύα"),
        ("price_rebar", "€/kg", "Bars and hoops of a jacket", "Οπλισμοί μανδύα"),
    )
}
PRICE_OF = {
    "straps_kg": "price_steel",
    "angles_kg": "price_steel",
    "carbon_m2": "price_carbon",
    "glass_m2": "price_glass",
    "concrete_m3": "price_concrete",
    "rebar_kg": "price_rebar",
}
COST = Quantity("cost", "", "€", Text("Cost", "Δαπάνη"), digits=0)


def is_priced(quantities: Mapping[str, Num], prices: Mapping[str, Num]) -> Num:
    """Whether all that is used has a price: a part of a cost must not pass for the whole."""
    return reduce(
        np.logical_and, (given(prices[PRICE_OF[name]]) | (used == 0) for name, used in quantities.items())
    )


def cost(quantities: Mapping[str, Num], prices: Mapping[str, Num]) -> Num:
    return sum(used * otherwise(prices[PRICE_OF[name]], 0) for name, used in quantities.items())
