"""Fits an expression into cells: earlier steps by name, and iterations and long parts on a sheet of their own."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from itertools import chain

from kanepe_xl.catalog import Text
from kanepe_xl.expression.loops import counters, one_pass, parts, variables
from kanepe_xl.expression.nodes import Expr, Pattern, lift, node, rebuild, rewritten, substitute, symbol, walk
from kanepe_xl.sheets import style
from kanepe_xl.sheets.cells import Cells
from kanepe_xl.sheets.grid import Grid, Row

# In nodes: a formula that a checker can still read, and a repeated part that deserves its own cell.
READABLE, WORTH_A_CELL = 160, 6
_COLUMNS = 10
_LABEL = style.SUBTITLE.but(wrap=False)
_NUMBER = style.WORKING.but(number_format="0.0000E+00")

_TAB = Text("Workings", "Επαναλήψεις")
_ABOUT = Text(
    "Iterations and intermediate values of the other sheets. There is nothing to fill in.",
    "Επαναλήψεις και ενδιάμεσες τιμές των άλλων φύλλων. Δεν συμπληρώνεται τίποτα.",
)
_PASS = Text("pass", "επανάληψη")


class Workings:
    """``known`` maps the plain form of what has a cell already to that cell."""

    def __init__(self, book: Cells) -> None:
        self.book = book
        self.known: dict[Expr, Expr] = {}
        self.grid: Grid | None = None
        self.hidden = False
        self._spilled: dict[Expr, Expr] = {}
        self._loops: dict[Expr, list[Expr]] = {}
        self._caption = ""

    def remember(self, expr: Expr, ref: Expr) -> None:
        if expr.plain.op not in ("literal", "symbol", "error"):
            self.known.setdefault(expr.plain, ref)

    def named(self, root: Expr, calls: bool = False) -> Expr:
        """``root`` over the cells of earlier steps. ``calls`` keeps worksheet functions as such."""
        if not calls:
            return substitute(root, self.known)
        return rewritten([root], lambda expr: self.known.get(expr.plain))[0]

    def fitted(self, named: Expr, caption: str) -> Expr:
        """What one cell can hold of it; the rest goes to the workings, under ``caption``."""
        self._caption = caption
        (expr,) = self._without_loops([named])
        if expr.size > READABLE or any(map(self._is_scattered, walk(expr))):
            row = cache(lambda: self._row(caption))
            (expr,) = self._spill([expr], lambda part: self._put(row(), len(row().cells) + 1, part))
        return expr

    def _without_loops(self, roots: Sequence[Expr]) -> list[Expr]:
        def cell(expr: Expr) -> Expr | None:
            looped = expr.op == "state" and expr not in self._spilled
            return self._unrolled(expr.args[0])[expr.data] if looped else self._spilled.get(expr)

        return rewritten(roots, cell)

    def _unrolled(self, loop: Expr) -> list[Expr]:
        """A row a pass: the state first, then the parts that it uses more than once."""
        if loop in self._loops:
            return self._loops[loop]
        count, start, following = parts(loop)
        within = list(walk(*following, stop=lambda expr: not expr.free))
        fixed = [expr for expr in within if not expr.free and expr.size > 3 and expr.op != "range"]
        for expr, ref in zip(fixed, self._store(fixed, self._caption), strict=True):
            self._spilled[expr] = ref
        state = self._without_loops(start)
        labels = [f"{self._caption}: {self.book.say(_PASS)} {n}" for n in range(1, int(count.data) + 1)]
        alike = not any(expr.op == "range" or (expr.op == "loop" and expr.free) for expr in within)
        for number, label in enumerate(labels[:1] if alike else labels, 1):
            state = self._store(one_pass(loop, number, state), label)
        self._loops[loop] = self._filled_down(loop, state, labels[1:]) if alike else state
        return self._loops[loop]

    def _filled_down(self, loop: Expr, state: list[Expr], labels: Sequence[str]) -> list[Expr]:
        """The passes after the first, which differ only in their cells and counters, and so are worked out once."""
        before, counting = (
            [symbol("state") for _ in state],
            {part: symbol("counter") for part in counters(loop)},
        )
        cells: dict[Expr, tuple[int, Pattern]] = {}

        def own_cell(content: Expr, column: int = 0) -> Expr:
            slots = tuple(part for part in walk(content) if part.op == "symbol")
            cells[ref := symbol("cell")] = column or 2 + len(state) + len(cells), Pattern(content, slots)
            return ref

        following = self._spill(self._without_loops(one_pass(loop, 0, before, counting)), own_cell)
        after = [own_cell(content, column) for column, content in enumerate(following, 2)]
        for number, label in enumerate(labels, 2):
            row, numbered = self._row(label), {variables(*loop.data)[0]: lift(number)}
            moved = {slot: substitute(part, numbered) for part, slot in counting.items()}
            moved.update(zip(before, state, strict=True))
            for ref, (column, pattern) in cells.items():
                content = pattern.filled([moved.get(slot, slot) for slot in pattern.slots])
                moved[ref] = self._put(row, column, content)
            state = [moved[ref] for ref in after]
        return state

    def _store(self, exprs: Sequence[Expr], label: str) -> list[Expr]:
        exprs = self._without_loops(exprs)
        if all(expr.op == "symbol" for expr in exprs):
            return exprs
        row = self._row(label)
        contents = self._spill(exprs, lambda part: self._put(row, len(row.cells) + 1 + len(exprs), part))
        return [self._put(row, column, content) for column, content in enumerate(contents, 2)]

    def _spill(self, roots: Sequence[Expr], own_cell: Callable[[Expr], Expr]) -> list[Expr]:
        """Gives repeated and long parts cells of their own."""
        within = list(walk(*roots))
        uses = Counter(chain(roots, *(expr.args for expr in within)))
        changed: dict[Expr, Expr] = {}
        outermost = set(roots)
        for expr in within:
            part = expr
            if not changed.keys().isdisjoint(expr.args):
                part = rebuild(expr, [changed.get(arg, arg) for arg in expr.args])
            if self._is_scattered(part):
                part = node("range", [own_cell(item) for item in part.args])
            repeated = part.size >= WORTH_A_CELL and uses[expr] > 1
            if part in self._spilled:
                part = self._spilled[part]
            elif (repeated or (part.size > READABLE and expr not in outermost)) and part.op != "range":
                self._spilled[part] = own_cell(part)
                part = self._spilled[part]
            if part is not expr:
                changed[expr] = part
        return [changed.get(root, root) for root in roots]

    def _is_scattered(self, expr: Expr) -> bool:
        return expr.op == "range" and self.book.area_of(expr.args) is None

    def _row(self, label: str) -> Row:
        if self.grid is None:
            widths = [34, *[12] * (_COLUMNS - 1)]
            self.grid = self.book.add_grid(_TAB, widths, frozen="B2")
            self.grid.hidden = True  # Excel prints every visible sheet of a workbook.
            self.book.put(self.grid.add_row(), 1, _ABOUT, style.HEADING, span=_COLUMNS)
        row = self.grid.add_row(height=0 if self.hidden else 12)
        self.book.put(row, 1, label, _LABEL)
        return row

    def _put(self, row: Row, column: int, content: Expr) -> Expr:
        widths = row.grid.widths
        widths.extend([12] * (column - len(widths)))
        return self.book.put(row, column, content, _NUMBER).ref
