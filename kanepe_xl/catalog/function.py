"""The registry: a method's one definition, from which every other form of it is derived."""

import inspect
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, Generic, Literal, ParamSpec

import numpy as np

from kanepe_xl.catalog.arguments import Parameter
from kanepe_xl.catalog.outcome import Finding, InputError, MethodWarning, Outcome
from kanepe_xl.catalog.quantity import Quantity, quantity
from kanepe_xl.catalog.rules import Rule, collecting, inside_method, range_rule
from kanepe_xl.catalog.text import Text, citation
from kanepe_xl.catalog.values import given, otherwise
from kanepe_xl.expression.nodes import BLANK, Expr, is_traced, lift, node

Mark = Literal["source", "checked", "unconfirmed"]
Arguments = ParamSpec("Arguments")
FUNCTIONS: dict[str, "Function"] = {}
# The worksheet function that explains a call of any of them.
CHECK = "KANEPE_CHECK"
# The add-in's worksheet functions that take a whole schedule.
ON_SCHEDULES = ASSESS, DESIGN = "KANEPE_ASSESS", "KANEPE_DESIGN"

NO_RESULT = Text("These values give no finite result.", "Οι τιμές αυτές δεν δίνουν πεπερασμένο αποτέλεσμα.")
SHAPES = Text("The ranges differ in size: ", "Οι περιοχές έχουν διαφορετικό μέγεθος: ")
ONE_CASE = Text(
    "This function returns a table, so it takes single values, not ranges: ",
    "Η συνάρτηση επιστρέφει πίνακα, άρα δέχεται απλές τιμές και όχι περιοχές: ",
)


@dataclass(frozen=True)
class Example:
    """A check value. ``inputs`` may hold more than the function takes, so that functions can share it.

    ``expected`` is good to five figures. For a table it is the last cell of the last row.
    """

    inputs: Mapping[str, Any]
    expected: float | str


@dataclass(eq=False)
class Function(Generic[Arguments]):
    """``columns`` makes the result a table. A function that is not ``traceable`` runs in Python only."""

    body: Callable[..., Any]
    parameters: tuple[Parameter, ...]
    result: Quantity
    help: Text
    clause: Text
    mark: Mark
    example: Example
    columns: tuple[Quantity, ...] = ()
    traceable: bool = True

    def __post_init__(self) -> None:
        self.name = self.__name__ = self.body.__name__
        self.cell_name = f"KANEPE_{self.name.upper()}"
        self.topic = self.body.__module__.removeprefix("kanepe_xl.methods.").partition(".")[0]
        # The body's annotations are for methods; a user's are in the stub.
        declared = inspect.signature(self.body).parameters.values()
        self.__signature__ = inspect.Signature([each.replace(annotation=each.empty) for each in declared])
        names = (p.name for p in self.parameters)
        self.example_inputs = {n: self.example.inputs[n] for n in names if n in self.example.inputs}
        lines = (f"{p.name}: {p.quantity.label.en} ({p.quantity.accepted.en})" for p in self.parameters)
        self.__doc__ = "\n".join([self.help.en, f"{self.clause.en} [{self.mark}]", "", *lines])

    @property
    def argument_list(self) -> str:
        return ", ".join(p.name if p.required else f"[{p.name}]" for p in self.parameters)

    @property
    def example_command(self) -> str:
        words = (f"{name}={value}".replace(" ", "") for name, value in self.example_inputs.items())
        return " ".join(["kanepe-xl calc", self.name, *(f'"{w}"' if "[" in w else w for w in words)])

    def __repr__(self) -> str:
        return f"<function kanepe_xl.{self.name}>"

    def __call__(self, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Any:
        """Checks the input for a user, runs the bare body for another method, and records for a sheet."""
        values = self.bind(args, kwargs)
        if inside_method():
            return self.body(*(p.when_omitted if v is None else v for p, v in self._paired(values)))
        if is_traced(*values):
            return self._trace(values)
        return self._deliver(self.evaluate(values))

    def of(self: "Function", *records: object, **named: Any) -> Any:
        """A call whose required arguments, unless named, are the records' fields of the same names.

        An optional argument is never taken from a record, so that adding one changes no caller's result.
        """
        for name in (p.name for p in self.parameters if p.required and p.name not in named):
            holder = next((record for record in records if hasattr(record, name)), None)
            if holder is not None:
                named[name] = getattr(holder, name)
        return self(**named)

    def bind(self, args: Sequence[Any], kwargs: Mapping[str, Any]) -> list[Any]:
        """A value for each parameter, None where it was left out."""
        omitted = self.parameters[len(args) :]
        if not kwargs and len(args) <= len(self.parameters) and not any(p.required for p in omitted):
            return [*args, *[None] * len(omitted)]
        try:
            passed = self.__signature__.bind(*args, **kwargs).arguments
        except TypeError as error:
            raise TypeError(f"{self.name}() {error}") from None
        return [passed.get(p.name) for p in self.parameters]

    def evaluate(self, values: Sequence[Any]) -> Outcome:
        """Never raises for wrong input: each element gets its value or its error."""
        findings: list[Finding] = []
        read = [p.read(value, findings) for p, value in self._paired(values)]
        arrays = ((p, v) for p, v in self._paired(read) if isinstance(v, np.ndarray))
        ranges = {p.name: v.shape for p, v in arrays if v.ndim and not p.quantity.series}
        try:
            shape = np.broadcast_shapes(*ranges.values()) if ranges else ()
        except ValueError:
            return _refusal(SHAPES, ranges)
        if self.columns and ranges:
            return _refusal(ONE_CASE, ranges)
        failed = _any(findings, shape)
        if failed.all():
            return Outcome(np.full(shape, "" if self.result.options else np.nan), failed, findings)
        if findings:
            read = self._with_sound_stand_ins(read, failed)
        with collecting() as rules, np.errstate(all="ignore"):
            value = self.body(*read)
        for rule in (rule for rule in rules if rule.ok is not np.True_):
            broken: Any = np.logical_not(rule.ok)
            if broken.any():
                kind: Any = "range" if rule.severity == "error" else "warning"
                named = rule.values
                if self.columns and broken.ndim:  # A table is one case: its first bad row speaks for it.
                    row = np.argmax(broken)
                    named = {name: np.broadcast_to(each, broken.shape)[row] for name, each in named.items()}
                    broken = np.True_
                findings.append(Finding(kind, broken, rule.message, named))
        return self._outcome(value, shape, findings)

    def _outcome(self, value: Any, shape: tuple[int, ...], findings: list[Finding]) -> Outcome:
        if self.columns:
            value = np.array(np.broadcast_arrays(*value)).T.copy()
        if not self.result.options:
            undefined = ~np.isfinite(value)
            if undefined.any():
                findings.append(Finding("range", True if self.columns else undefined, NO_RESULT, {}))
        failed = _any(findings, shape)
        return Outcome(np.where(failed, "" if self.result.options else np.nan, value), failed, findings)

    def _with_sound_stand_ins(self, read: list[Any], failed: Any) -> list[Any]:
        """Failed elements borrow a sound element's input, so that no solver meets nonsense."""
        sound = np.unravel_index(np.argmin(failed), failed.shape)
        return [
            value
            if p.quantity.series or not np.ndim(value)
            else np.where(failed, np.broadcast_to(value, failed.shape)[sound], value)
            for p, value in self._paired(read)
        ]

    def _deliver(self, outcome: Outcome) -> Any:
        shape = outcome.failed.shape
        if outcome.failed.any():
            index = _first(outcome.failed, shape)
            raise InputError(f"{self.name}{_place(index)}: {outcome.messages(index)[0]}")
        for finding in {finding.message: finding for finding in outcome.findings if 0 not in shape}.values():
            index = _first(finding.where, shape)
            text = finding.text(shape, index, "en")
            warnings.warn(f"{self.name}{_place(index)}: {text}", MethodWarning, stacklevel=3)
        value = outcome.value.astype(int) if self.result.whole else outcome.value
        return value if value.ndim else value.item()

    def _trace(self, values: Sequence[Any]) -> Expr:
        if self.columns:
            raise TypeError(f"{self.name} returns a table: on a sheet, call the function of each row")
        args = [lift(value) for value in values]
        received, rules = [], []
        for parameter, arg in self._paired(args):
            about, plain = parameter.quantity, arg.plain
            if about.series:
                received.append([] if plain is BLANK else list(plain.args))
                rules += [range_rule(about, item) for item in plain.args]
            elif about.options:
                received.append(parameter.when_omitted if plain is BLANK else plain)
            else:
                has_default = not parameter.required and parameter.default is not None
                received.append(otherwise(plain, parameter.default) if has_default else plain)
                rule = range_rule(about, plain)
                rules.append(rule if parameter.required else rule.only_where(given(plain)))
        body = None
        if self.traceable:
            with collecting() as stated:
                body = lift(self.body(*received))
            rules += stated
        return node("call", args, Call(self, rules), plain=body)

    def _paired(self, values: Sequence[Any]) -> "zip[tuple[Parameter, Any]]":
        return zip(self.parameters, values, strict=True)


@dataclass(frozen=True)
class Call:
    """What a traced call carries: the function, and its rules in terms of the arguments."""

    function: Function
    rules: list[Rule] = field(compare=False)

    @property
    def cell_name(self) -> str:
        return self.function.cell_name

    def value(self, args: Sequence[Any]) -> Any:
        """What the worksheet function returns for these cell values."""
        outcome = self.function.evaluate(args)
        return np.where(outcome.failed, np.nan, outcome.value.astype(object))[()]


def formula(
    help: Text,
    clause: Text | str,
    mark: Mark,
    example: Example,
    *,
    result: str | Quantity | None = None,
    arguments: Mapping[str, str | Quantity] | None = None,
    columns: Sequence[str | Quantity] = (),
    traceable: bool = True,
) -> Callable[[Callable[Arguments, Any]], Function[Arguments]]:
    """Registers a method as a Python function, a worksheet function and a command.

    The result and each argument are the quantity of the same name, unless ``result`` or ``arguments``
    name another.
    """

    def register(body: Callable[..., Any]) -> Function:
        if body.__name__ in FUNCTIONS:
            raise ValueError(f"the function {body.__name__} is registered twice")
        parameters = tuple(
            Parameter(name, quantity((arguments or {}).get(name, name)).but(name=name), declared.default)
            for name, declared in inspect.signature(body).parameters.items()
        )
        table = tuple(map(quantity, columns))
        about = quantity(result or (table[-1] if table else body.__name__))
        function: Function = Function(
            body, parameters, about, help, citation(clause), mark, example, table, traceable
        )
        FUNCTIONS[function.name] = function
        return function

    return register


def _any(findings: list[Finding], shape: tuple[int, ...]) -> Any:
    errors = (finding.where for finding in findings if finding.kind != "warning")
    return reduce(np.logical_or, errors, np.zeros(shape, bool))


def _refusal(why: Text, ranges: Mapping[str, tuple[int, ...]]) -> Outcome:
    sizes = ", ".join(f"{name} {'×'.join(map(str, shape))}" for name, shape in ranges.items())
    return Outcome(np.array(np.nan), np.array(True), [Finding("type", True, why + sizes + ".", {})])


def _first(where: Any, shape: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(map(int, np.unravel_index(np.argmax(np.broadcast_to(where, shape)), shape)))


def _place(index: tuple[int, ...]) -> str:
    return f", element {list(index)}" if index else ""
