"""A function's formula in symbols, derived from its one definition."""

from collections import Counter
from functools import cache

from kanepe_xl.catalog import Function
from kanepe_xl.expression.nodes import Expr, rebuild, substitute, symbol, walk
from kanepe_xl.expression.printed import printed_formula
from kanepe_xl.methods import FUNCTIONS

_WORTH_A_NAME, _LONGEST_LINE, _MOST_LINES = 7, 40, 24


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


def formula_lines(function: Function) -> list[str]:
    """The result, then the terms that it uses. There are none for an iteration, a table or a list."""
    body = _body(function)
    if body is None:
        return []
    others = {_body(other): symbol(other.name) for other in reversed(FUNCTIONS.values())}
    root = substitute(
        body, {e: name for e, name in others.items() if e is not None and e is not body and e.size > 4}
    )
    if any(part.op == "loop" for part in walk(root)):
        return []
    uses = Counter(arg for part in walk(root) for arg in part.args)
    done: dict[Expr, Expr] = {}
    terms: list[str] = []
    for part in walk(root):
        done[part] = rebuild(part, [done[arg] for arg in part.args]) if part.args else part
        size = done[part].size
        is_choice = part.op in ("or", "and", "not", "equal")
        saves_space = size >= _LONGEST_LINE or (size - 1) * (uses[part] - 1) >= _WORTH_A_NAME
        if part is not root and saves_space and not is_choice:
            name = f"u{len(terms) + 1}"
            terms.append(f"{name} = {printed_formula(done[part], 'en')}")
            done[part] = symbol(name)
    return (
        [f"{function.name} = {printed_formula(done[root], 'en')}", *terms] if len(terms) < _MOST_LINES else []
    )
