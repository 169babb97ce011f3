"""One case of a registered function as a LAMBDA: its value, or what KANEPE_CHECK says of it."""

from collections.abc import Sequence
from functools import cache, reduce
from typing import Any

from kanepe_xl.catalog import Function, where
from kanepe_xl.catalog.function import NO_RESULT
from kanepe_xl.catalog.rules import Rule, collecting
from kanepe_xl.expression.nodes import Expr, apply, lift, node, symbol
from kanepe_xl.share.arguments import OUT_OF_RANGE, errors_as_text, fault, first_fault, message, received
from kanepe_xl.share.lambdas import Lambda, excel, helper
from kanepe_xl.share.lowering import lowered, over_rows
from kanepe_xl.sheets.phrases import joined


class _Trace:
    """A method's value and rules, over arguments that are known to be sound."""

    def __init__(self, function: Function) -> None:
        self.function = function
        self.symbols: list[Expr] = []
        self._lengths: dict[Expr, Expr] = {}
        passed = []
        for parameter in function.parameters:
            passed.append(symbol(parameter.name, optional=parameter.default is None))
            self.symbols.append(passed[-1])
            if parameter.quantity.series:
                self.symbols.append(symbol(f"_{parameter.name}_length"))
                self._lengths[node("count", [passed[-1]])] = self.symbols[-1]
        with collecting() as rules:
            self.value = function.body(*passed)
        distinct = {(lift(r.ok), r.message, *map(lift, r.values.values())): r for r in rules}.values()
        self.errors = [rule for rule in distinct if rule.severity == "error"]
        self.warnings = [rule for rule in distinct if rule.severity == "warning"]

    def helper(self, result: Any) -> Lambda:
        return helper(self.function.name, self.symbols, lowered(result, self._lengths))


_traced = cache(_Trace)


@cache
def one_case(function: Function, lang: str | None = None) -> Lambda:
    """Takes a cell for each argument, and cells for a series. Given a language, it gives the messages."""
    cells = [symbol(parameter.name) for parameter in function.parameters]
    pairs = list(zip(function.parameters, cells, strict=True))
    if lang:
        pairs = [(parameter, errors_as_text(parameter, cell)) for parameter, cell in pairs]
    inner = _messages(function, lang) if lang else _value(function)
    result = inner(*(value for pair in pairs for value in received(*pair)))
    result = first_fault([fault(*pair, lang) for pair in pairs], result)
    if not lang:
        # The first error value among the arguments comes before any fault that is found here.
        result = where(excel("SUM", *(excel("LEN", cell) for cell in cells)) >= 0, result, OUT_OF_RANGE)
    return helper(function.name, cells, result)


@cache
def _value(function: Function) -> Lambda:
    trace = _traced(function)
    value = trace.value
    if function.columns:
        value = over_rows(value, lambda above, row: excel("VSTACK", above, row))
        value = where(apply("is_error", apply("sum", value)), OUT_OF_RANGE, value)
    sound = over_rows([apply("and", True, *(rule.ok for rule in trace.errors))], lambda a, b: a & b)
    return trace.helper(apply("if_error", apply("if", sound, value, OUT_OF_RANGE), OUT_OF_RANGE))


def _messages(function: Function, lang: str) -> Lambda:
    trace = _traced(function)
    value = _value(function)(*trace.symbols)
    no_result = NO_RESULT.of(lang)
    error = first_fault([_said(rule, lang) for rule in trace.errors], no_result)
    failed = apply("is_error", apply("sum", value) if function.columns else value)
    return trace.helper(where(failed, apply("if_error", error, no_result), _warnings(trace.warnings, lang)))


def _said(rule: Rule, lang: str) -> Expr:
    """The message of a broken rule; else empty text."""
    said = apply("if", rule.ok, "", message(rule.message, lang, rule.values))
    return over_rows([said], lambda earlier, later: first_fault([earlier], later))


def _warnings(rules: Sequence[Rule], lang: str) -> Expr:
    texts = [apply("if_error", _said(rule, lang), (rule.title or rule.message).of(lang)) for rule in rules]
    pieces: list[Any] = []
    for at, (rule, text) in enumerate(zip(rules, texts, strict=True)):
        alike = [texts[before] for before in range(at) if rules[before].message == rule.message]
        pieces += [reduce(lambda rest, other: where(other == text, "", rest), alike, text), " "]
    return excel("TRIM", joined(*pieces)) if rules else lift("")
