"""Fixed text as a reader expects it: decimal commas in Greek, and symbols in place of the names that programs use."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from kanepe_xl.catalog import Quantity

_CLAUSE = r"[1-9]\d?\.\d+[a-zα-ω]?"
_NUMBERED = r"παράδειγμα|παραδείγματ\w+|πίνακας?|σχέση|σχήμα|κεφάλαιο|κεφ\.|εξ\."
_KEPT_OR_DECIMAL = re.compile(
    "|".join(
        (
            r"«[^»]*»|“[^”]*”|(?<!\w)'[^']*'",  # What a user typed.
            rf"\({_CLAUSE}(?:(?:, |–| και ){_CLAUSE})*\)",
            rf"(?:§ ?|(?i:{_NUMBERED}) ){_CLAUSE}(?:(?:–| και | έως ){_CLAUSE})?",
            r"(?<![\w.])(\d+)\.(\d+)(?!\d|\.\d)",
        )
    )
)
_NAME = re.compile(r"(?<![\w-])[a-z][a-z0-9]*(?:_[a-z0-9]+)*(?![\w-])")
_GREEK = re.compile("[α-ω]{4}")


@lru_cache(maxsize=8192)
def localised(text: str, lang: str) -> str:
    """Greek has decimal commas. The numbers of clauses, equations and examples keep their points."""
    if lang != "el" or "." not in text:
        return text
    return _KEPT_OR_DECIMAL.sub(lambda found: f"{found[1]},{found[2]}" if found[1] else found[0], text)


def names_in(texts: Iterable[str], known: Mapping[str, Quantity], lang: str) -> dict[str, str]:
    """What to write in place of each name of a quantity in these texts, longest first.

    A name that is also a word, such as ``height``, counts in English only as the subject of a message.
    """
    found = {}
    for text in texts:
        for match in _NAME.finditer(text):
            about, after = known.get(match[0]), text[match.end() :]
            if about is None or len(match[0]) < 3 or match[0] == about.symbol:
                continue
            shown = about.symbol if about.symbol and not about.options else f"«{about.label.of(lang)}»"
            subject = next((end for end in (" =", " is empty", ": λείπει") if after.startswith(end)), None)
            if "_" in match[0] or (lang == "el" and subject is None and _GREEK.search(text)):
                found[match[0]] = shown
            elif subject:
                found[match[0] + subject] = shown + subject
    return dict(sorted(found.items(), key=lambda pair: -len(pair[0])))
