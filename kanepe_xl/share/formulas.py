"""Reads and repairs the text of a formula: its ``KANEPE_*`` calls, and its links to other files."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

# Whatever is neither a call nor a link is matched whole, so that nothing is found inside it.
_TOKEN = re.compile(
    r"""
      "(?:[^"]|"")*+"
    | (?P<tie>(?:'(?:[^']|'')*+' | \[[^][]++\][\w.]*+ | [\w.]++)!)?
      (?(tie) (?:\w++\.)*+ | (?:(?:_xludf|_xll|_xlfn|xlwings_udfs)\.)? )  # a macro's module, or a mark
      (?P<name>KANEPE_\w++)\(
    | '(?:[^']|'')*+'
    | (?P<link>\[[0-9]++\])(?=[\w.:#]*+!)
    | \[(?:'. | [^]['] | \[(?:'.|[^]['])*+\])*+\]  # the columns of a table
    | [\w.\\?]++
    """,
    re.IGNORECASE | re.VERBOSE,
)
_LINK = re.compile(r"('?\[)([0-9]{1,9})(?=\])")
_MAY_CHANGE = re.compile(r"\[|[!.]KANEPE_", re.IGNORECASE)
_TEXT_ARGUMENT = re.compile(r'\s*"([^"]*)"\s*[,)]')
_ONE_CELL = re.compile(r"(?:(?:'(?:[^']|'')*'|[\w.]+)!)?\$?[A-Z]{1,3}\$?[0-9]+", re.IGNORECASE)


class Call(NamedTuple):
    """``link`` is the number of the file that it is tied to; ``text`` its first argument, if in quotes."""

    name: str
    is_tied: bool
    link: int | None
    text: str | None


def calls(formula: str) -> Iterator[Call]:
    for token in _TOKEN.finditer(formula) if "KANEPE_" in formula.upper() else ():
        if token["name"]:
            text = _TEXT_ARGUMENT.match(formula, token.end())
            link = _LINK.match(token[0])
            yield Call(token["name"].upper(), bool(token["tie"]), link and int(link[2]), text and text[1])


def is_one_cell(reference: str) -> bool:
    return bool(_ONE_CELL.fullmatch(reference))


def other_links(formula: str) -> Iterator[int]:
    """The numbers of the files that it refers to, other than by its ``KANEPE_*`` calls."""
    tokens = _TOKEN.finditer(formula) if "[" in formula else ()
    return (int(link[2]) for link in map(_other_link, tokens) if link)


def repaired(formula: str, new_numbers: Mapping[int, int]) -> str:
    """With bare calls, and its other links renumbered."""

    def repair(token: re.Match[str]) -> str:
        if token["name"]:
            return token["name"] + "("
        link = _other_link(token)
        if link and int(link[2]) in new_numbers:
            return f"{link[1]}{new_numbers[int(link[2])]}{token[0][link.end() :]}"
        return token[0]

    return _TOKEN.sub(repair, formula) if _MAY_CHANGE.search(formula) else formula


def _other_link(token: re.Match[str]) -> re.Match[str] | None:
    return _LINK.match(token[0]) if not token["name"] and (token["link"] or token[0][0] == "'") else None
