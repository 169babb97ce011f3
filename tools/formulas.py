"""A function's formula in symbols, derived from its one definition."""

import sys
from collections import Counter
from functools import cache
from types import FrameType
from typing import Any

from kanepe_xl.catalog import Function
from kanepe_xl.catalog.quantity import QUANTITIES
from kanepe_xl.expression.nodes import Expr, rebuild, symbol, walk
from kanepe_xl.expression.printed import printed_formula
from kanepe_xl.methods import FUNCTIONS

_WORTH_A_NAME, _LONG_TERM, _MOST_LINES = 7, 20, 24


@cache
def _argument(name: str, printed: str, optional: bool) -> Expr:
    return symbol(name, printed or name, optional)


@cache
def _body(function: Function) -> Expr | None:
    """Arguments of one name are one symbol, so a function's body is found inside those that use it."""
    if function.columns or not function.traceable or any(p.quantity.series for p in function.parameters):
        return None
    arguments = (
        p.quantity.read(_argument(p.name, p.quantity.symbol, p.default is None)) for p in function.parameters
    )
    return function(*arguments).plain


def _names(function: Function) -> dict[Expr, str]:
    """What the definition itself calls its terms: its variables, else the helpers that return them."""
    variables: dict[Expr, str] = {}
    helpers: dict[Expr, str] = {}

    def on_return(frame: FrameType, event: str, result: Any) -> None:
        module = frame.f_globals.get("__name__", "")
        if event == "return" and module.startswith("kanepe_xl.methods.") and not module.endswith(".solvers"):
            fields = result._asdict() if hasattr(result, "_asdict") else {}
            for name, value in (frame.f_locals | fields).items():
                if isinstance(value, Expr):
                    variables.setdefault(value.plain, name)
            if isinstance(result, Expr) and frame.f_code.co_name.isidentifier():
                helpers.setdefault(result.plain, frame.f_code.co_name.lstrip("_"))

    earlier = sys.getprofile()
    sys.setprofile(on_return)
    try:
        _body.__wrapped__(function)
    finally:
        sys.setprofile(earlier)
    return helpers | variables


def formula_lines(function: Function) -> list[str]:
    """The result, then the terms that it uses. There are none for an iteration, a table or a list."""
    body = _body(function)
    if body is None:
        return []
    others = {_body(other): symbol(other.name) for other in reversed(FUNCTIONS.values())}
    known = {e: name for e, name in others.items() if e is not None and e is not body and e.size > 4}
    parts = list(walk(body, stop=known.__contains__))
    if any(part.op == "loop" for part in parts):
        return []
    uses = Counter(arg for part in parts if part not in known for arg in part.args)
    names, done, terms = _names(function), dict(known), list[str]()
    taken = Counter(part.data.printed for part in parts if part.op == "symbol")
    for part in parts:
        if part in known:
            continue
        done[part] = rebuild(part, [done[arg] for arg in part.args])
        size = done[part].size
        saves_space = size >= _LONG_TERM or (size - 1) * (uses[part] - 1) >= _WORTH_A_NAME
        if part is not body and saves_space and part in names:
            name = getattr(QUANTITIES.get(names[part]), "symbol", "") or names[part]
            taken[name] += 1
            name += f"_{taken[name]}" * (taken[name] > 1)
            terms.append(f"{name} = {printed_formula(done[part], 'en')}")
            done[part] = symbol(name)
    result = f"{function.name} = {printed_formula(done[body], 'en')}"
    return [result, *terms] if len(terms) < _MOST_LINES else []
