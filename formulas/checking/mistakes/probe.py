"""A quick test whether another line says the same as a given one."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice

from formulas.numeric.samples import points, witnesses
from formulas.numeric.values import Imprecise, Point, estimate, holds
from formulas.tree import Line, Relation, Symbol, symbols_in_order

PATIENCE = 6
GENERAL_POINTS = 8


class Probe:
    """Points at which `line` holds and `other` does not.

    Their values are general, so an equation that holds at one of them, and not everywhere, shares a whole sheet of
    solutions with the line. That is equivalence, but for what squaring gains and what a principal root or angle
    leaves out: right steps after a slip do both.
    """

    def __init__(self, line: Line, other: Line, unknown: Symbol, count: int) -> None:
        self.line, self.symbols = line, line.symbols | other.symbols | {unknown}
        self.points = [point for point in islice(self._witnesses(unknown), count) if not _holds(other, point)]
        self.rough_points = [{symbol: float(number) for symbol, number in point.items()} for point in self.points]

    def _witnesses(self, unknown: Symbol) -> Iterator[Point]:
        """A wrong line may have no positive solution, or have lost the unknown."""
        pivot = unknown if unknown in self.line.symbols else next(iter(symbols_in_order(self.line)), unknown)
        return chain.from_iterable(
            witnesses(self.line, pivot, signed, self.symbols, patience=PATIENCE) for signed in ((), self.symbols)
        )

    def says_the_same(self, outcome: Relation, *, side_by_side: bool = False) -> bool:
        """With `side_by_side`, no step on both sides may lie between the two."""
        for point, rough in zip(self.points, self.rough_points, strict=True):
            left = estimate(outcome.left, rough)
            if _close(left, estimate(outcome.right, rough)) and _holds(outcome, point):
                levels = (estimate(branch.left, rough) for branch in self.line.branches)
                if not side_by_side or any(_close(left, level) for level in levels):
                    return not always_holds(outcome, self.symbols)
        return False


def always_holds(line: Relation, symbols: Iterable[Symbol]) -> bool:
    """Wherever its sides have values, that is."""
    defined = False
    for point in islice(points(symbols, ()), GENERAL_POINTS):
        with suppress(Imprecise):
            if holds(Relation(line.left, line.right, "!="), point):
                return False
            defined = defined or holds(line, point)
    return defined


def _holds(line: Relation | Line, point: Point) -> bool:
    try:
        return holds(line, point)
    except Imprecise:
        return False


def _close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-7, abs_tol=1e-9)
