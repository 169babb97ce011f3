"""An assessed building, in the terminal."""

import os
import sys
from collections.abc import Iterable, Sequence
from typing import Any

import typer

from kanepe_xl.catalog import Text, quantity
from kanepe_xl.catalog.text import in_language
from kanepe_xl.cli.buildings import one_line, print_grouped, table_lines
from kanepe_xl.methods.strengthening.concrete import LEFT_OUT
from kanepe_xl.methods.strengthening.takeoff import QUANTITIES
from kanepe_xl.schedule.assessed import wording
from kanepe_xl.schedule.assessed.model import name_of
from kanepe_xl.schedule.assessed.prices import COST, cost, is_priced
from kanepe_xl.schedule.assessed.results import Assessed
from kanepe_xl.schedule.assessed.run import Assessment
from kanepe_xl.schedule.assessed.wording import said
from kanepe_xl.schedule.model import Schedule
from kanepe_xl.schedule.understood import understood_text
from kanepe_xl.sheets.checks import ERROR, FALLS_SHORT, NOTHING, OK, WARNING

_WORDS = {"ok": OK, "warning": WARNING, "fails": FALLS_SHORT, "error": ERROR}
_MARKS = {"ok": "", "warning": "", "fails": "×", "error": "?"}
_COLOURS = {"warning": "yellow", "fails": "red", "error": "magenta"}
_WARNINGS, _NOTES = Text("Warnings", "Προειδοποιήσεις"), Text("Notes", "Σημειώσεις")
_EVERY = Text("all", "όλα")
_NAME_HEADS = (("", ""), (wording.STOREY, ""), (wording.ID, ""))
_LIGHTEST = Text(
    "The lightest jacket of each technique (spacings in mm)",
    "Η ελαφρύτερη ενίσχυση κάθε τεχνικής (αποστάσεις σε mm)",
)
_CHOSEN, _RATIO_AFTER = Text("Chosen", "Επιλογή"), (Text("Ratio", "Λόγος"), Text("after", "μετά"))
_NO_SOLUTION = Text("Where a technique will not do", "Όπου μια τεχνική δεν επαρκεί")


def print_reading(schedule: Schedule, lang: str) -> None:
    understood = [understood_text(schedule, lang)] if schedule.understood else []
    for line in (*understood, *(one_line(said(note, lang)) for note in schedule.notes), ""):
        print(line, file=sys.stderr)


def print_report(assessment: Assessment) -> None:
    columns, lang = assessment.columns, assessment.lang
    heads = [
        *_NAME_HEADS,
        *wording.RATIO_HEADS.values(),
        (wording.STATUS, ""),
        (wording.GOVERNS, ""),
        (wording.CASE, ""),
    ]
    _print_table(heads, [(c.status, _verdict(c)) for c in columns], range(3, 8), lang)
    sound = sum(not column.errors for column in columns)
    for title, kind in ((_WARNINGS, "warnings"), (_NOTES, "notes")):
        lines = ((name_of(c.column), said(text, lang)) for c in columns for text in getattr(c, kind))
        print_grouped(title.of(lang), lines, sound, _EVERY.of(lang))
    print()
    storeys = _by_storey(assessment)
    for storey, of_storey in storeys.items():
        print(f"{one_line(in_language(storey, lang))}: {_counts(of_storey).of(lang)}")
    if to_mend := [column for column in columns if column.remedy.alternatives]:
        _print_jackets(to_mend, lang)
        _print_bill(assessment, storeys)


def _by_storey(assessment: Assessment) -> dict[Text | str, list[Assessed]]:
    """The whole building comes last, and alone if it has one storey."""
    storeys: dict[Text | str, list[Assessed]] = {}
    for column in assessment.columns:
        storeys.setdefault(column.column.storey or NOTHING, []).append(column)
    return (storeys if len(storeys) > 1 else {}) | {wording.BUILDING: assessment.columns}


def _print_jackets(columns: list[Assessed], lang: str) -> None:
    print(f"\n{_LIGHTEST.of(lang)}:")
    heads = [*_NAME_HEADS, *wording.AMOUNT_HEADS.values(), _RATIO_AFTER, (_CHOSEN, "")]
    _print_table(
        heads, [("fails" if c.still_fails else "ok", _jackets(c)) for c in columns], range(3, 8), lang
    )
    words = ((name_of(column.column), column.to_build) for column in columns if column.to_build)
    print_grouped(wording.TO_BUILD.of(lang), words, 0, "")
    reasons = ((name_of(column.column), said(text, lang)) for column in columns for text in column.reasons)
    print_grouped(_NO_SOLUTION.of(lang), reasons, 0, "")


def _print_bill(assessment: Assessment, storeys: dict[Text | str, list[Assessed]]) -> None:
    columns, lang, unit_prices = assessment.columns, assessment.lang, assessment.building.prices
    mended = sum(column.column.count for column in columns if column.mended_by)
    unmended = sum(column.column.count for column in columns if column.still_fails)
    print(f"\n{wording.MENDED.format(mended=mended, unmended=unmended).of(lang)}")
    if not mended:
        return
    totals = [
        {name: sum(c.quantities[name] for c in each) for name in QUANTITIES} for each in storeys.values()
    ]
    rows = [
        [about.label, about.unit, *(f"{total[name]:.{about.digits}f}" for total in totals)]
        for name, about in QUANTITIES.items()
        if totals[-1][name]
    ]
    if any(unit_prices.values()):
        costs = (f"{cost(t, unit_prices):.0f}" if is_priced(t, unit_prices) else NOTHING for t in totals)
        rows.append([COST.label, COST.unit, *costs])
    heads = [(wording.BILL, ""), ("", ""), *((storey, "") for storey in storeys)]
    _print_table(heads, [("ok", row) for row in rows], range(2, len(heads)), lang)
    caveats = wording.NET + wording.NO_TESTS
    caveats += (
        wording.UNPRICED if any(unit_prices.values()) and not is_priced(totals[-1], unit_prices) else ""
    )
    caveats += wording.IN_CONCRETE + LEFT_OUT if totals[-1]["concrete_m3"] else ""
    print(caveats.of(lang).strip())


def print_errors(assessment: Assessment) -> None:
    lang = assessment.lang
    for column in assessment.columns:
        for error in column.errors:
            print(
                one_line(f"{ERROR.of(lang)} {name_of(column.column)}: {said(error, lang)}"), file=sys.stderr
            )


def _verdict(column: Assessed) -> list[Text | str]:
    governs = quantity("governs").option_named(column.governs)
    return [
        _MARKS[column.status],
        column.column.storey,
        column.column.id,
        *(_ratio(column.ratios[name]) for name in wording.RATIO_HEADS),
        _WORDS[column.status],
        governs.label if governs else "",
        column.case or "",
    ]


def _jackets(column: Assessed) -> list[Text | str]:
    chosen, technique = column.remedy.chosen, quantity("technique").option_named(column.remedy.technique)
    return [
        _MARKS["fails"] * column.still_fails,
        column.column.storey,
        column.column.id,
        *(str(column.least(key) or NOTHING) for key in wording.AMOUNT_HEADS),
        _ratio(chosen.ratio if chosen else None),
        technique.label if technique and chosen else NOTHING,
    ]


def _ratio(value: float | None) -> str:
    """A ratio that fails is never rounded down to 1.00."""
    return NOTHING if value is None else f"{max(value, 1.01) if value > 1 else value:.2f}"


def _counts(columns: Iterable[Assessed]) -> Text:
    counts = dict.fromkeys(_WORDS, 0)
    for column in columns:
        counts[column.status] += column.column.count
    return wording.COUNTS.format(
        all=sum(counts.values()), failing=counts["fails"], warned=counts["warning"], refused=counts["error"]
    )


def _print_table(
    heads: Sequence[tuple[Any, Any]],
    rows: Sequence[tuple[str, Sequence[Any]]],
    figures: range,
    lang: str,
) -> None:
    """Each row comes with the status that colours it. A column that is empty throughout is left out."""
    statuses, cells = zip(*rows, strict=True)
    kept = [at for at in range(len(heads)) if any(row[at] for row in cells)]
    texts = [
        [one_line(in_language(row[at], lang)) for at in kept] for row in (*zip(*heads, strict=True), *cells)
    ]
    first = sum(at < figures.start for at in kept)
    lines = table_lines(texts, range(first, first + len(figures)))
    for line, status in zip(lines, ["", "", "", *statuses], strict=True):
        if line:
            typer.secho(line, fg=None if os.environ.get("NO_COLOR") else _COLOURS.get(status))
