"""The load cases of a schedule's columns, as arrays."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kanepe_xl.catalog import Text
from kanepe_xl.schedule.forces.envelopes import Envelopes
from kanepe_xl.schedule.forces.join import Join
from kanepe_xl.schedule.forces.layout import PLAIN, Program
from kanepe_xl.schedule.forces.records import Indices
from kanepe_xl.schedule.forces.sections import Sides, compared
from kanepe_xl.schedule.forces.values import Floats
from kanepe_xl.schedule.model import Member
from kanepe_xl.schedule.reader.table import Unusable, listed, quoted

# An export's sign is known, so it takes this many columns in tension to doubt it.
_FEWEST_TO_DOUBT = 3

_NO_CASES = Text(
    "The forces have {id}, but in none of the cases taken.",
    "Τα εντατικά μεγέθη έχουν το {id}, αλλά σε καμία από τις φορτίσεις που λήφθηκαν.",
)
_FEWER_CASES = Text(
    "The forces lack cases that other columns have: {names}. The export may be cut short.",
    "Από τα εντατικά μεγέθη λείπουν φορτίσεις που έχουν άλλα υποστυλώματα: {names}. Ίσως το αρχείο είναι κομμένο.",
)
_STRAY = Text(
    "The forces have {case} under {name}, and not under this column. If it is this column's, correct that name.",
    "Τα εντατικά μεγέθη έχουν το {case} στο {name} και όχι σε αυτό το υποστύλωμα. Αν είναι δικό του, διορθώστε το όνομα.",
)
_IN_TENSION = Text(
    "with compression {usual}, most columns would be in tension. If it is {other} in this file, add "
    "--forces-compression {other}; if they are in tension, --forces-compression {usual}.",
    "με τη θλίψη {usual}, τα περισσότερα υποστυλώματα θα εφελκύονταν. Αν στο αρχείο είναι {other}, δώστε "
    "--forces-compression {other}· αν όντως εφελκύονται, --forces-compression {usual}.",
)
_TENSILE = Text(
    "Its axial forces are mostly tensile. If the file's signs were changed, see --forces-compression.",
    "Οι αξονικές δυνάμεις του είναι κυρίως εφελκυστικές. Αν άλλαξαν τα πρόσημα του αρχείου, βλ. --forces-compression.",
)


@dataclass
class Forces:
    """A row a load case, by ascending ``member``, which indexes the members and keys ``errors`` and ``warnings``.

    ``values`` has ``axial`` in kN, compression positive, and the demand without its sign: ``moment_h`` and
    ``moment_b`` in kNm, or ``theta_d_h`` and ``theta_d_b``, or ``theta_d``. A case stands twice where its axial
    force has two extremes. A member with an error has no rows.
    """

    member: Indices
    case: np.ndarray
    values: dict[str, Floats]
    errors: dict[int, Text]
    warnings: dict[int, Text]
    notes: list[Text]

    def warn(self, member: int, warning: Text) -> None:
        self.warnings[member] = self.warnings[member] + " " + warning if member in self.warnings else warning


def gathered(
    loads: Envelopes,
    join: Join,
    members: Sequence[Member],
    sides: dict[int, Sides],
    exported: bool,
    notes: list[Text],
) -> Forces:
    """Each column's rows. In an ``exported`` table, every column should have every case."""
    bounds = np.searchsorted(loads.owner, np.arange(len(join.places) + 1)).tolist()
    errors, warnings = dict(join.errors), list[tuple[int, Text]]()
    rows, member, names, turned = list[int](), list[int](), list[str](), list[bool]()
    every_case = dict.fromkeys(loads.case.tolist() if exported else ())

    def cases_of(owner: int) -> list[str]:
        return loads.case[bounds[owner] : bounds[owner + 1]].tolist()

    for index, owners in join.owners.items():
        for owner, name in owners.items():
            if owner in loads.errors:
                errors.setdefault(index, loads.errors[owner])
            elif bounds[owner] == bounds[owner + 1]:
                errors.setdefault(index, _NO_CASES.format(id=quoted(name or members[index].id)))
        for owner, name in owners.items() if index not in errors else ():
            own = cases_of(owner)
            is_turned, differs = compared(members[index], sides.get(owner))
            lacking = every_case.keys() - own
            fewer = lacking and _FEWER_CASES.format(names=listed([*map(quoted, sorted(lacking))], 6))
            warnings += [(index, text) for text in (differs, fewer, loads.warnings.get(owner)) if text]
            for other in join.near_misses(owner):
                # Another column would share a case with this one. A row's number is no case's name.
                if (its := cases_of(other)) and set(own).isdisjoint(its) and not its[0].startswith("#"):
                    warnings.append(
                        (index, _STRAY.format(case=quoted(its[0]), name=quoted(join.places[other].name)))
                    )
            rows += range(bounds[owner], bounds[owner + 1])
            names += [f"{name}: {case}" for case in own] if name else own
            member += [index] * len(own)
            turned += [is_turned] * len(own)
    values = {name: column[rows] for name, column in loads.values.items()}
    if any(turned):
        along_h, along_b = values["moment_h"], values["moment_b"]
        values |= {
            "moment_h": np.where(turned, along_b, along_h),
            "moment_b": np.where(turned, along_h, along_b),
        }
    forces = Forces(np.array(member, np.intp), np.array(names, object), values, errors, {}, notes)
    for index, warning in dict.fromkeys(warnings):
        forces.warn(index, warning)
    return forces


def check_signs(forces: Forces, program: Program, sign: int) -> None:
    """A building's columns are compressed on the whole; if not, the table's sign is not the expected one."""
    tensile = np.flatnonzero(np.bincount(forces.member, np.sign(forces.values["axial"])) < 0).tolist()
    if 2 * len(tensile) <= len(np.unique(forces.member)):
        return
    if program == PLAIN or len(tensile) >= _FEWEST_TO_DOUBT:
        usual, other = ("positive", "negative")[::sign]
        raise Unusable(_IN_TENSION.format(usual=usual, other=other))
    for member in tensile:
        forces.warn(member, _TENSILE)
