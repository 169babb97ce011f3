"""Words for the function wizard, which may pass them through Windows' code page for non-Unicode programs."""

import re
import unicodedata

# An English help must read on any Windows, and a Greek one on a Greek Windows.
CODE_PAGES = {"en": "ascii", "el": "cp1253"}

_SIGNS = {
    "−": "-", "–": "-", "—": "-", "·": "*", "×": "x", "≤": "<=", "≥": ">=", "≠": "<>", "≈": "~", "±": "+/-",
    "√": "sqrt", "′": "'", "″": '"', "‘": "'", "’": "'", "“": '"', "”": '"', "«": '"', "»": '"', "→": "->",
    "§": "cl. ", "°": " deg", "‰": " per mille", "∞": "infinity", "⁄": "/", "∑": "sum",
}  # fmt: skip
_SPELLED = {"epsilon": "eps", "lamda": "lambda"}
_POWER = re.compile("(?<!m)[⁻⁰¹²³⁴-⁹]+")
# KAN.EPE numbers its commentary's equations Σ.8α or Σ6.13.
_EQUATION = re.compile(r"Σ(\.?[0-9][0-9.]*)([αβγ]?)")
_LATIN = str.maketrans("αβγ", "abc")
_GREEK = re.compile(r"([Α-Ωα-ω])(?=([A-Za-z0-9Α-Ωα-ω]?))")


def survives(text: str, lang: str) -> bool:
    return text.encode(CODE_PAGES[lang], "ignore").decode(CODE_PAGES[lang]) == text


def within_code_page(text: str, lang: str) -> str:
    """θy² ≥ 1 becomes theta_y^2 >= 1 in English, and θy² >= 1 in Greek."""
    text = _POWER.sub(lambda power: power[0] if survives(power[0], lang) else "^" + _plainer(power[0]), text)
    text = "".join(letter if survives(letter, lang) else _plainer(letter) for letter in text)
    if lang == "en":
        text = _EQUATION.sub(lambda found: f"S{found[1]}{found[2].translate(_LATIN)}", text)
        text = _GREEK.sub(lambda found: _name(found[1]) + "_" * bool(found[2]), text)
    return re.sub("  +", " ", text).encode(CODE_PAGES[lang], "replace").decode(CODE_PAGES[lang])


def _plainer(letters: str) -> str:
    parts = letters if letters in _SIGNS else unicodedata.normalize("NFKD", letters)
    return "".join(_SIGNS.get(part, part) for part in parts if not unicodedata.combining(part))


def _name(letter: str) -> str:
    name = unicodedata.name(letter).split()[-1].lower()
    name = _SPELLED.get(name, name)
    return name.capitalize() if letter.isupper() else name
