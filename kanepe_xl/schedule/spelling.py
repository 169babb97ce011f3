"""Comparing what people type, whatever the case, the accents and the keyboard's language."""

import re
import unicodedata
from functools import lru_cache

_LATIN_TWINS = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "ABEZHIKMNOPTYX")
_INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\ufeff"
_PUNCTUATION = re.compile(r"[\W_]+")


def trimmed(text: str) -> str:
    """Without the spaces and the invisible marks that pasting leaves around a text."""
    return text.strip().strip(_INVISIBLE).strip()


def capitals(text: str) -> str:
    """Without accents, and with each Greek capital that has a Latin twin turned into it."""
    return text.upper() if text.isascii() else "".join(map(_capital, text))


@lru_cache(maxsize=4096)
def _capital(letter: str) -> str:
    letters = unicodedata.normalize("NFKD", letter)
    return "".join(c for c in letters if not unicodedata.combining(c)).upper().translate(_LATIN_TWINS)


def skeleton(text: str) -> str:
    """Only the letters and digits, so that ``θ_d``, ``Θd`` and ``θ d`` are one."""
    return _PUNCTUATION.sub("", capitals(text))


def words(text: str) -> list[str]:
    return [word for word in _PUNCTUATION.split(unicodedata.normalize("NFKC", text)) if word]
