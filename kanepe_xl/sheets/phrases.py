"""Live text: a message whose fields are cells."""

from collections.abc import Mapping, Sequence
from string import Formatter
from typing import Any

from kanepe_xl.catalog import where
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.catalog.text import Text, in_language
from kanepe_xl.expression.nodes import EMPTY_TEXT, Expr, apply, lift
from kanepe_xl.sheets.wording import localised

# More decimals and one program writes 0.00001 where another writes 1E-05.
_DECIMALS = 4


def joined(*parts: Any) -> Expr:
    kept = [part for part in map(lift, parts) if part is not EMPTY_TEXT]
    return apply("join", *kept) if kept[1:] else kept[0] if kept else EMPTY_TEXT


def number_text(value: Expr, decimals: int, lang: str) -> Expr:
    """To be joined to text. TEXT() is avoided: its formats depend on the locale."""
    rounded = apply("round", value, decimals)
    return apply("commas", rounded) if lang == "el" else rounded


def phrase(words: Text | str, lang: str, values: Mapping[str, Any]) -> Expr:
    """``{x:.2f}`` is a rounded number, ``{x!r}`` one in full, and ``{x!s}`` live text."""
    parts: list[Any] = [""]
    for literal, field, spec, conversion in Formatter().parse(in_language(words, lang)):
        parts[-1] += literal
        if field is None:
            continue
        value = in_language(values[field], lang)
        if not isinstance(value, Expr):
            parts[-1] += value if isinstance(value, str) else format(value, spec or "g")
        elif conversion:
            parts += [apply("commas", value) if conversion == "r" and lang == "el" else value, ""]
        else:
            parts += [number_text(value, int(spec.strip(".f")) if spec else _DECIMALS, lang), ""]
    return joined(*(localised(part, lang) if isinstance(part, str) else part for part in parts))


def first_broken(rules: Sequence[Rule], lang: str) -> Expr:
    """The message of the first rule that does not hold, with a space after it; else empty text."""
    message: Any = EMPTY_TEXT
    for rule in reversed(rules):
        message = where(lift(rule.ok), message, phrase(rule.message + " ", lang, rule.values))
    return message


def longest(text: Expr, number: int = 6) -> int:
    """About how many characters a live text can come to, with that many for each ``number``."""
    match text.op:
        case "literal":
            return len(str(text.data))
        case "join":
            return sum(longest(arg, number) for arg in text.args)
        case "if":
            return max(longest(arg, number) for arg in text.args[1:])
        case "if_error":
            return max(longest(arg, number) for arg in text.args)
        case "substitute":
            return longest(text.args[0], number)
    return number
