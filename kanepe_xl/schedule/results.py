"""Each column's results as plain values, read from the summary's own cells."""

from dataclasses import dataclass
from typing import Any, Literal

from kanepe_xl.catalog import Text
from kanepe_xl.expression.nodes import Expr
from kanepe_xl.schedule.model import Member
from kanepe_xl.schedule.summary import Summary
from kanepe_xl.sheets.checks import NOTHING
from kanepe_xl.templates.confinement.data import FIBRES, TECHNIQUES
from kanepe_xl.templates.existing_column import MEAN_VALUES

_ROW = Text("Row {number}: ", "Γραμμή {number}: ")
BETWEEN_NAMES = " · "


@dataclass(frozen=True)
class Designed:
    """One row. ``values`` are None in a row with errors, and ``names`` holds those that the schedule has.

    ``to_build`` is for the whole column, by technique: a spacing, layers, or in words why there is none.
    """

    member: Member
    names: dict[str, str | int]
    errors: list[str]
    warnings: list[str]
    notes: list[str]
    basis: str
    fails: list[str]
    values: dict[str, float | int | None]
    to_build: dict[str, int | str]

    @property
    def status(self) -> Literal["ok", "warning", "error"]:
        """A row that fails has a warning, since programs know only these three."""
        return "error" if self.errors else "warning" if self.warnings else "ok"

    def as_json(self) -> dict[str, Any]:
        messages = [*self.errors, *self.warnings, *self.notes, *filter(None, [self.basis])]
        built = {f"{fibre}_layers_to_build": _number("_layers", self.to_build[fibre]) for fibre in FIBRES}
        head = {"id": self.member.id, "status": self.status, "messages": messages}
        return head | self.values | {"fails": self.fails} | built | self.names


def full_name(member: Member) -> str:
    return BETWEEN_NAMES.join([member.id, *filter(None, (member.storey, member.case))])


def results(summary: Summary) -> list[Designed]:
    say = summary.book.say
    errors, warnings, notes = (
        _said(summary, refs) for refs in (summary.errors, summary.warnings, summary.notes)
    )
    values = {name: summary.values(summary.cells[name].ref) for name in summary.results}
    to_build = {name: summary.values(summary.cells[f"{name}_to_build"].ref) for name in TECHNIQUES}
    fails = {check: summary.values(ref) for check, ref in summary.fails.items()}
    gammas = {name: summary.values(summary.inputs[name].ref) for name in ("gamma_rd", "gamma_shear")}
    basis = say(MEAN_VALUES).replace("{over!s}", "")
    designed = []
    for at, member in enumerate(summary.members):
        reasons = [*map(say, member.errors), *_beyond_reading(member, errors[at])]
        row = Designed(
            member,
            {name: getattr(member, name) for name in summary.names},
            [say(_ROW).format(number=member.number) + reason for reason in reasons],
            [*map(say, member.warnings), *([] if reasons else warnings[at])],
            [] if reasons else notes[at],
            "" if reasons else basis.format(**{name: f"{each[at]:g}" for name, each in gammas.items()}),
            [check for check, column in fails.items() if not reasons and column[at]],
            {name: None if reasons else _number(name, column[at]) for name, column in values.items()},
            {name: NOTHING if reasons else _whole(column[at]) for name, column in to_build.items()},
        )
        designed.append(row)
    return designed


def _whole(amount: float | str) -> int | str:
    return amount if isinstance(amount, str) else int(amount)


def _said(summary: Summary, messages: list[Expr]) -> list[list[str]]:
    """For each row, the texts of those message cells that have one."""
    columns = [summary.values(ref) for ref in messages if not _is_empty_throughout(summary.book.values[ref])]
    texts = zip(*columns, strict=True) if columns else [()] * len(summary.members)
    return [list(dict.fromkeys(t.strip() for t in row if isinstance(t, str) and t)) for row in texts]


def _is_empty_throughout(value: Any) -> bool:
    return isinstance(value, str) and not value


def _beyond_reading(member: Member, errors: list[str]) -> list[str]:
    """The reader has already said, and better, what is wrong with a cell that it left as text."""
    unread = tuple(f"{name} = " for name, value in member.values.items() if isinstance(value, str))
    return [error for error in errors if not (member.errors and error.startswith(unread))]


def _number(name: str, value: Any) -> float | int | None:
    if isinstance(value, str) or value != value:
        return None
    return int(value) if name.endswith("_layers") else float(value)
