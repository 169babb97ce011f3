"""Each column's results as plain values, read from the summary's own cells."""

from dataclasses import dataclass
from typing import Any, Literal

from kanepe_xl.catalog import Text
from kanepe_xl.expression.nodes import Expr
from kanepe_xl.schedule.model import Member
from kanepe_xl.schedule.summary import Summary
from kanepe_xl.sheets.checks import NOTHING

_ROW = Text("Row {number}: ", "Γραμμή {number}: ")


@dataclass(frozen=True)
class Designed:
    """``values`` are None in a row with errors. ``to_build`` is the straps' spacing, or why there is none."""

    member: Member
    errors: list[str]
    warnings: list[str]
    notes: list[str]
    values: dict[str, float | int | None]
    to_build: str

    @property
    def status(self) -> Literal["ok", "warning", "error"]:
        return "error" if self.errors else "warning" if self.warnings else "ok"

    def as_json(self) -> dict[str, Any]:
        messages = [*self.errors, *self.warnings, *self.notes]
        return {"id": self.member.id, "status": self.status, "messages": messages} | self.values


def results(summary: Summary) -> list[Designed]:
    say = summary.book.say
    errors, warnings, notes = (
        _said(summary, refs) for refs in (summary.errors, summary.warnings, summary.notes)
    )
    values = {name: summary.values(summary.cells[name].ref) for name in summary.results}
    to_build = summary.values(summary.cells["to_build"].ref)
    designed = []
    for at, member in enumerate(summary.members):
        reasons = [*map(say, member.errors), *_beyond_reading(member, errors[at])]
        row = {name: None if reasons else _number(name, column[at]) for name, column in values.items()}
        spacing = NOTHING if reasons else to_build[at]
        designed.append(
            Designed(
                member,
                [say(_ROW).format(number=member.number) + reason for reason in reasons],
                [*map(say, member.warnings), *([] if reasons else warnings[at])],
                [] if reasons else notes[at],
                row,
                spacing if isinstance(spacing, str) else f"{spacing:.0f}",
            )
        )
    return designed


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
