"""The jackets chosen, in the words that the sheet puts on a drawing, but without a sheet."""

from types import SimpleNamespace
from typing import Any

import numpy as np

from kanepe_xl.catalog import Text
from kanepe_xl.catalog.rules import collecting
from kanepe_xl.methods.assessment import data, verdict
from kanepe_xl.methods.strengthening.check import with_jacket
from kanepe_xl.methods.strengthening.fabrics import fabric_of, table_from
from kanepe_xl.methods.strengthening.means import AMOUNT_FIELDS, FIBRES, Jacket, means_from
from kanepe_xl.methods.strengthening.takeoff import Extent
from kanepe_xl.schedule.assessed.remedies import Remedies
from kanepe_xl.schedule.assessed.screening import Screening
from kanepe_xl.sheets.phrases import phrase
from kanepe_xl.templates.assessment.drawing import in_words


class _Speaker:
    """Words arrays of numbers, as ``CalcSheet.text`` does cells."""

    def __init__(self, lang: str) -> None:
        self._lang = lang

    def text(self, words: Text | str, **values: Any) -> Any:
        def one(*row: Any) -> str:
            return phrase(words, self._lang, dict(zip(values, row, strict=True))).data

        return np.frompyfunc(one, len(values), 1)(*values.values()) if values else one()


def jackets_in_words(screening: Screening, remedies: Remedies, lang: str) -> dict[int, str]:
    """By the number of each column whose jacket passes."""
    mended = {
        at: (r.technique, r.chosen) for at, r in remedies.of_columns.items() if r.chosen and r.chosen.passes
    }
    if not mended:
        return {}
    techniques, chosen = zip(*mended.values(), strict=True)
    amounts = np.array([each.amount for each in chosen])
    jacket = Jacket(np.array(techniques), **{about.name: amounts for about in AMOUNT_FIELDS.values()})
    extent = Extent(*map(np.array, zip(*(each.extent for each in chosen), strict=True)))
    values, settings = (
        screening.values_in(np.array([each.case for each in chosen])),
        screening.building.schedule.settings,
    )
    table = table_from(settings.get("fabrics"))
    names = {
        fibre: fabric_of(table, fibre, settings.get(f"{fibre}_fabric")).name.of(lang) for fibre in FIBRES
    }
    with collecting(), np.errstate(all="ignore"):
        factors, means = data.factors_from(values), means_from(values)
        standing = verdict.assess(data.column_from(values), data.demand_from(values), factors)
        fit = with_jacket(standing, jacket, factors, means, False)
        # These are all that the words ask of a sheet and of its basis.
        speaker: Any = _Speaker(lang)
        basis: Any = SimpleNamespace(means=means, fabric_names=names)
        return dict(zip(mended, map(str, in_words(speaker, jacket, basis, fit, extent)), strict=True))
