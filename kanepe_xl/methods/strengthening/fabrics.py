"""The one table of fabrics. Its values are generic, for dry fibres, until an office gives its supplier's."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from kanepe_xl.catalog import Text, quantity
from kanepe_xl.catalog.arguments import Parameter
from kanepe_xl.catalog.outcome import Finding, InputError

MOST_FABRICS = 20
PROPERTIES = ("fibre", "t_ply", "ef", "fu")


class Listed(NamedTuple):
    name: Text
    fibre: str
    t_ply: float
    ef: float
    fu: float


GENERIC = (
    Listed(Text("Carbon, medium", "Άνθρακας, μεσαίο"), "carbon", 0.17, 230_000, 3800),
    Listed(Text("Carbon, light", "Άνθρακας, ελαφρύ"), "carbon", 0.12, 230_000, 3500),
    Listed(Text("Carbon, heavy", "Άνθρακας, βαρύ"), "carbon", 0.33, 230_000, 3500),
    Listed(Text("Glass, light", "Γυαλί, ελαφρύ"), "glass", 0.17, 70_000, 2000),
    Listed(Text("Glass, heavy", "Γυαλί, βαρύ"), "glass", 0.35, 70_000, 2000),
    Listed(Text("Aramid", "Αραμίδιο"), "aramid", 0.2, 120_000, 2900),
)


def table_from(rows: Sequence[Mapping[str, Any]] | None) -> tuple[Listed, ...]:
    """An office's rows, each with a name and ``PROPERTIES``, or without any the generic table."""
    if rows is None:
        return GENERIC
    if isinstance(rows, str) or not isinstance(rows, Sequence) or not 0 < len(rows) <= MOST_FABRICS:
        raise InputError(
            f"fabrics is a list of 1 to {MOST_FABRICS} tables: [[fabrics]] in a file of settings."
        )
    table = tuple(_listed(number, row) for number, row in enumerate(rows, 1))
    names = [fabric.name.en.casefold() for fabric in table]
    if twice := next((fabric for fabric in table if names.count(fabric.name.en.casefold()) > 1), None):
        raise InputError(f"Two fabrics are named '{twice.name.en}'.")
    return table


def _listed(number: int, row: Mapping[str, Any]) -> Listed:
    if not isinstance(row, Mapping) or set(row) != {"name", *PROPERTIES} or not str(row["name"]).strip():
        raise InputError(f"Fabric {number} must have these, and no others: name, {', '.join(PROPERTIES)}.")
    name, findings = str(row["name"]).strip(), list[Finding]()
    values = [Parameter(key, quantity(key)).read(row[key], findings) for key in PROPERTIES]
    if findings or any(value.ndim for value in values):
        why = (
            findings[0].text((), (), "en")
            if findings and not any(v.ndim for v in values)
            else "give single values."
        )
        raise InputError(f"Fabric '{name}': {why}")
    return Listed(Text(name, name), *(value.item() for value in values))


def fabric_of(table: Sequence[Listed], fibre: str, name: str | None) -> Listed:
    """The one of that name, or without a name the first of that fibre."""
    of_fibre = [fabric for fabric in table if fabric.fibre == fibre]
    for fabric in of_fibre:
        if not name or name.strip().casefold() in (fabric.name.en.casefold(), fabric.name.el.casefold()):
            return fabric
    if not of_fibre:
        raise InputError(f"The table of fabrics has none of {fibre}: add one.")
    listed = ", ".join(f"'{fabric.name.en}'" for fabric in of_fibre)
    raise InputError(f"{fibre}_fabric = '{name}' is not one of the table's {fibre} fabrics: {listed}.")
