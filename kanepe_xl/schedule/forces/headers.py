"""What one header of a table of forces means."""

import re
from datetime import date, time, timedelta
from functools import lru_cache
from typing import Any, NamedTuple

from kanepe_xl.schedule.reader.aliases import ALIASES, LOOSE_ALIASES
from kanepe_xl.schedule.reader.table import Covered, shown
from kanepe_xl.schedule.spelling import skeleton, trimmed

# Where a role has several columns, the earliest spelling here wins.
_SPELLINGS = {
    "id": f"column; frame; id; υποστύλωμα; column label; label; bar; barre; barra; ράβδος; {ALIASES['id']}",
    "unique": "unique name",
    "storey": f"story; {ALIASES['storey']}; story name; storey name",
    "case": f"output case; load case/combo; {ALIASES['case']}; load combo; comb; συνδ; συνδυασμός φορτίσεων; "
    "case name; load; LC; cas; caso",
    "case_type": "case type",
    "step_type": "step type; max/min",
    "step": "step number; step num; step",
    "station": "station; loc; node; noeud; nó; nodo; nudo; point; location; position; end; θέση; άκρο; κόμβος",
    "mode": "mode; ιδιομορφή",
    "other_member": "beam; brace; pier; spandrel; link",
    "units": "unit; units; μονάδα; μονάδες",
    "axial": f"axial; N; {ALIASES['axial']}; Nd; αξονική N; αξονική δύναμη N; axial N; axial force N",
    "moment_h": "moment h; Mh; ροπή h; ροπή κατά h; ροπή Mh; moment Mh; MEd h; ροπή διεύθυνσης h",
    "moment_b": "moment b; Mb; ροπή b; ροπή κατά b; ροπή Mb; moment Mb; MEd b; ροπή διεύθυνσης b",
    "theta_d": f"theta d; θd; θ; theta; rotation; {ALIASES['theta_d']}; {LOOSE_ALIASES['theta_d']}; στροφή θd; "
    "rotation θd",
    "theta_d_h": "theta d h; θd h; θh; theta h; rotation h; στροφή h; στροφή κατά h",
    "theta_d_b": "theta d b; θd b; θb; theta b; rotation b; στροφή b; στροφή κατά b",
    # The programs' own symbols, whose meaning depends on the program.
    **{symbol: symbol for symbol in ("P", "M2", "M3", "FX", "MY", "MZ", "HY", "HZ")},
}
_ROLES = {
    skeleton(word): (role, rank)
    for role, words in _SPELLINGS.items()
    for rank, word in reversed([*enumerate(words.split(";"))])
}
_WITHOUT_UNIT = (
    "id",
    "unique",
    "storey",
    "case",
    "case_type",
    "step_type",
    "step",
    "mode",
    "other_member",
    "units",
)
# Several columns may give one value, at each end or at each extreme.
_EXTREMES = (
    "max min top bottom bot head foot base άνω κάτω πάνω κεφαλή κεφαλής πόδας πόδα ποδός βάση βάσης κορυφή"
)
_QUALIFIERS = {skeleton(word) for word in _EXTREMES.split()}
_WORDS = re.compile(r"[%‰°]|[^\s_,:()\[\]{}%‰°]+")
_BRACKETS = re.compile(r"[(\[][^)\]]*[)\]]")
_JOINED_EXTREME = re.compile(r"(?<=^[NΝP])(?=max|min)|(?<=^[MΜ][hb])(?=max|min)", re.IGNORECASE)
# A heading over several columns, joined to the symbol under it.
_UNDER_A_HEADING = re.compile(
    r"(?:ροπ[εέ]ς(?: κ[αά]μψης)?|στροφ[εέ]ς|δυν[αά]μεις|εντατικ[αά] μεγ[εέ]θη|moments|rotations|forces)"
    r" ?([(\[][^)\]]*[)\]])? (.+)",
    re.IGNORECASE,
)
_LONGEST = 120


class Header(NamedTuple):
    """``unit`` is whatever follows the name, and may be no unit at all."""

    role: str
    rank: int
    unit: str
    qualifier: str


def text_of(cell: Any) -> str:
    """A cell as its author sees it, on one line."""
    if isinstance(cell, str):
        return " ".join(trimmed(cell).split())
    if isinstance(cell, int | date | time | timedelta) and not isinstance(cell, bool):
        return str(cell)
    return cell.origin if isinstance(cell, Covered) else shown(cell)


@lru_cache(maxsize=4096)
def header(text: str) -> Header | None:
    if len(text) > _LONGEST:
        return None
    if under := _UNDER_A_HEADING.fullmatch(text):
        found = header(f"{under[2]} {under[1] or ''}".strip())
        return found if found and found.role.startswith(("axial", "moment", "theta")) else None
    words = _WORDS.findall(_JOINED_EXTREME.sub(" ", text))
    qualifier = " ".join(word for word in words if skeleton(word) in _QUALIFIERS)
    words = [word for word in words if skeleton(word) not in _QUALIFIERS]
    # ν and ρ are ratios, although their capitals look like N and P.
    if words[:1] in (["ν"], ["ρ"]):
        return None
    for count in range(len(words), 0, -1):
        role, rank = _ROLES.get(skeleton("".join(words[:count])), ("", 0))
        if not role or not all(map(skeleton, words[:count])):
            continue
        rest = words[count:]
        if role in _WITHOUT_UNIT and (qualifier or rest):
            bare = _BRACKETS.sub("", text)
            return header(bare) if bare != text else None
        if len(rest) > 1 and rest[0].lower() in ("in", "σε", "/", "-"):
            del rest[0]
        return Header(role, rank, " ".join(rest), qualifier)
    name, slash, unit = text.partition("/")
    found = header(f"{name} ({unit})") if slash and "/" not in unit else None
    return found if found and found.role not in _WITHOUT_UNIT else None


def shared_roles(text: str) -> list[str]:
    """The roles of a header such as Robot's Bar/Node/Case, in their order; else none."""
    parts = [header(_BRACKETS.sub("", part).strip()) for part in text[:_LONGEST].split("/")]
    roles = [part.role if part else "" for part in parts]
    return roles if len(roles) > 2 and {"id", "case"} <= set(roles) else []
