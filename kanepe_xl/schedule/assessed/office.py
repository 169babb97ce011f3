"""An office's usual values, from a TOML file."""

import tomllib
from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import Any

from kanepe_xl._files import FileError
from kanepe_xl.catalog import Text

_UNREADABLE = Text("Cannot read {path}: {cause}.", "Το {path} δεν διαβάζεται: {cause}.")
_NOT_TOML = Text(
    '{path} is not TOML: {cause}. Write a setting a line, as gamma_rd = 1.5 or code = "ec8", and save it as UTF-8.',
    'Το {path} δεν είναι TOML: {cause}. Γράψτε μία τιμή σε κάθε γραμμή, όπως gamma_rd = 1.5 (με τελεία) ή code = "ec8", '
    "και αποθηκεύστε το ως UTF-8.",
)
_TWICE = Text("{path}: {name} is given twice.", "{path}: το {name} δίνεται δύο φορές.")
_A_LIST = Text(
    "{path}: {name} takes one value, not a list.", "{path}: το {name} παίρνει μία τιμή, όχι λίστα."
)


def read_office(path: Path, lang: str) -> dict[str, Any]:
    """The names are those of ``--set``. Tables such as ``[factors]`` only group them."""
    try:
        document = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise FileError(_UNREADABLE.format(path=path, cause=error.strerror or error).of(lang)) from None
    except (ValueError, RecursionError) as error:
        raise FileError(_NOT_TOML.format(path=path, cause=error).of(lang)) from None
    settings: dict[str, Any] = {}
    for name, value in _flattened(document):
        if name in settings or (isinstance(value, list) and name != "fabrics"):
            raise FileError((_TWICE if name in settings else _A_LIST).format(path=path, name=name).of(lang))
        settings[name] = value.isoformat() if isinstance(value, date) else value
    return settings


def _flattened(table: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    for name, value in table.items():
        yield from _flattened(value) if isinstance(value, dict) else [(name.lower(), value)]
