"""The names of columns and of storeys, as drawings write them."""

import re
from functools import lru_cache

from kanepe_xl.schedule.spelling import capitals

_MOST_IN_A_RANGE = 999
_LIST = re.compile(
    r"\s*(?:[,;+&/=]|\s(?:και|κ'|and)\s)\s*|(?<=[0-9])\s+(?=[^\W\d_]{1,3}[0-9])", re.IGNORECASE
)
_NAME = r"([^\W\d_]{0,3}[ .]?)([0-9]{1,4})([^\W\d_]?)"
_CHAIN = re.compile(r"([^\W\d_]{1,3})[0-9]{1,4}(?: ?[-.] ?\1[0-9]{1,4}){2,}")
_COUNTED = re.compile(
    r"([1-9][0-9]{0,2}) ?[X×] ?[^\W\d_]{1,3} ?[0-9]+"
    r"|.*[0-9](?:(?: ?\(| )[X×] ?([1-9][0-9]{0,2})|(?: ?\(|[ ,-]+)([1-9][0-9]{0,2}) ?(?:TEM\w*|TMX|PCS)\.?)\)?"
)
_ONE = re.compile(_NAME)
_RANGE = re.compile(rf"{_NAME}\s*(-|–|—|÷|~|…|\.\.+|έως|εως|ως|μέχρι|to)\s*{_NAME}", re.IGNORECASE)


@lru_cache(maxsize=4096)
def id_key(text: str) -> str:
    """Κ1 in Greek and K 1 in Latin letters are the same id to whoever reads the page."""
    return "".join(capitals(text).split())


@lru_cache(maxsize=1024)
def storey_key(text: str) -> str:
    return re.sub(r"[\s'’΄´ʹʹ`]", "", capitals(text))


def ids_in(text: str, count: int | None = None) -> tuple[str, ...]:
    """The ids of a group. Κ7-12 and Κ1,2 may each be one id, so they are a group only if ``count`` agrees."""
    ids, doubtful = group_in(text)
    return ids if not doubtful or len(ids) == count else (text,)


def count_within(text: str) -> int | None:
    """How many like columns an id such as "Κ1 (x4)", "4xΚ1" or "Κ1 (4 τεμ.)" stands for."""
    match = None if len(text) > 60 or _ONE.fullmatch(text) else _COUNTED.fullmatch(capitals(text))
    return int(match[1] or match[2] or match[3]) if match else None


def group_in(text: str) -> tuple[tuple[str, ...], bool]:
    """The ids that a text may list, and whether it may as well be a single one."""
    if _ONE.fullmatch(text):
        return (text,), False
    ids: list[str] = []
    prefix, doubtful = "", False
    # Κ1-Κ2-Κ5 is a list, and Κ1-Κ5 a range.
    listed = re.sub(" ?[-.] ?", ",", text) if _CHAIN.fullmatch(text) else text
    parts = [part for part in _LIST.split(listed) if part] if len(text) < 1000 else []
    for part in parts:
        if one := _ONE.fullmatch(part):
            doubtful |= not one[1] and (len(parts) == 2 or "/" in text)
            prefix = one[1] or prefix
            ids.append(prefix + one[2] + one[3])
            continue
        span = _RANGE.fullmatch(part)
        if not span or span[3] or span[7] or not 0 < int(span[6]) - int(span[2]) <= _MOST_IN_A_RANGE:
            return (text,), False
        prefix = span[1] or prefix
        if span[5] and id_key(span[5]) != id_key(prefix):
            return (text,), False
        doubtful |= not span[5] and span[4] == "-" and len(parts) == 1
        ids += (prefix + str(n).zfill(len(span[2])) for n in range(int(span[2]), int(span[6]) + 1))
    return (tuple(ids), doubtful) if len(ids) > 1 else ((text,), False)
