"""Finds the rules behind a cell's value, so that a wrong input leaves no plausible result."""

from typing import Any

from kanepe_xl.catalog import where
from kanepe_xl.catalog.rules import Rule
from kanepe_xl.expression.nodes import ERROR, TRUE, Expr, apply, lift, walk
from kanepe_xl.sheets.cells import Cells
from kanepe_xl.sheets.workings import Workings


class Guards:
    """What the sheets of one workbook share, since a step may build on another sheet's."""

    def __init__(self, book: Cells, calls: bool) -> None:
        self.workings, self.calls = Workings(book), calls
        # What must hold before a cell that a user types in may be used.
        self.conditions: dict[Expr, Expr] = {}
        # Conditions that the inputs' own checks have established.
        self.assured: set[Expr] = {TRUE}
        # Expressions whose rules their own cell enforces.
        self.settled: set[Expr] = set()

    def rules_of(self, root: Expr, severity: str | None = None) -> list[Rule]:
        """The rules of the calls in ``root``; those of a branch hold only where it is taken."""
        rules: dict[tuple[Expr, Any], Rule] = {}
        seen: set[tuple[Expr, Expr]] = set()

        def visit(expr: Expr, path: Expr) -> None:
            if expr in self.settled or (expr, path) in seen or (expr.plain is expr and expr.op != "call"):
                return
            seen.add((expr, path))
            paths = [path] * len(expr.args)
            if expr.op == "if":
                paths[1:] = path & expr.args[0].plain, path & ~expr.args[0].plain
            for arg, arg_path in zip(expr.args, paths, strict=True):
                visit(arg, arg_path)
            for rule in expr.data.rules if expr.op == "call" else ():
                if severity in (None, rule.severity) and lift(rule.ok) not in self.assured:
                    rule = rule._replace(ok=lift(rule.ok)).only_where(path)
                    rules.setdefault((rule.ok, rule.message), rule)

        visit(root, TRUE)
        return list(rules.values())

    def sound(self, root: Expr) -> Expr:
        """That no call in ``root`` is refused."""
        return apply("and", TRUE, *(rule.ok for rule in self.rules_of(root, "error")))

    def precondition(self, *named: Expr) -> Expr:
        """That the typed cells which these use directly are sound. Steps pass their own errors on."""
        return apply("and", TRUE, *(self.conditions[e] for e in walk(*named) if e in self.conditions))

    def guarded(self, expr: Expr, also: Any, caption: str) -> Expr:
        """The content of a cell that shows ``expr``, or #N/A unless ``also`` holds and its inputs are sound."""
        named, extra = self.workings.named(expr, self.calls), self.workings.named(lift(also))
        content = where(self.precondition(named, extra) & extra, named, ERROR)
        return self.workings.fitted(lift(content), caption)

    def message(self, text: Expr, caption: str) -> Expr:
        """The content of a cell for a message, which is empty where an earlier fault explains more."""
        named = self.workings.named(text)
        content = where(self.precondition(named), apply("if_error", named, ""), "")
        return self.workings.fitted(lift(content), caption)
