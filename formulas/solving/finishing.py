"""The unknown stands alone: drop what is no solution, and write the rest as briefly as we can."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

from formulas.algebra.brackets import common_factor
from formulas.algebra.rational import TooLarge, cancelled
from formulas.algebra.signs import decide, vanishes
from formulas.algebra.terms import Factors, exact, number, size, subtract, tidy
from formulas.goal import Goal
from formulas.numeric.roots import periodic_calls
from formulas.numeric.samples import may_hold_together
from formulas.numeric.values import Imprecise, holds, value
from formulas.operations import Rule
from formulas.solving.moves import Move, Task, tidying
from formulas.tree import Line, Number, Relation, Sum, Symbol, Term, leaves


def can_be_true(branch: Relation, goal: Goal) -> bool:
    """Whether the branch gives a solution of the formula, for some values of the other symbols."""
    # A negative angle stands for the same angle a turn later.
    signed = goal.signed | {goal.unknown} if periodic_calls(goal.formula, goal.unknown) else goal.signed
    if decide(branch, signed) is False:
        return False
    lines = Line((branch,)), goal.formula
    return any(may_hold_together(first, second, goal.unknown, signed) for first, second in (lines, lines[::-1]))


def is_repeated(branch: Relation, earlier: Relation, signed: frozenset[Symbol]) -> bool:
    return branch.left == earlier.left and vanishes(subtract(branch.right, earlier.right), signed)


def polish(task: Task) -> Move | None:
    """x = (5 + √49)/2  ->  x = 6, and x = (a² − b²)/(a − b)  ->  x = a + b"""
    result = task.other
    ends = leaves(result)
    if result.symbols and len(set(ends)) == len(ends) and sum(isinstance(leaf, Number) for leaf in ends) < 2:
        return None  # nothing can cancel or merge
    shorter = min([result, *_other_spellings(result)], key=size)
    return None if shorter is result else tidying(Rule.SIMPLIFY, task.sides(task.side, shorter), obstacle=result)


def _other_spellings(result: Term) -> Iterator[Term]:
    yield tidy(result)
    if not result.symbols and exact(result) is None:
        yield from _as_plain_number(result)
    elif _may_cancel(result):
        with suppress(TooLarge):
            yield cancelled(result)


def _as_plain_number(constant: Term) -> Iterator[Term]:
    with suppress(Imprecise):
        result = value(constant, {})
        if result is not None and abs(result) < 10**12:
            decimal = any(isinstance(term, Number) and term.value.denominator > 1 for term in constant.walk())
            near = number(Fraction(float(result)).limit_denominator(10**5), decimal=decimal)
            if holds(Relation(constant, near), {}):
                yield near


def _may_cancel(result: Term) -> bool:
    """Whether it is worth loading sympy: a fraction of two sums, or of a sum that has a factor."""
    factors = Factors.of(result)
    sums = [(base, exponent > 0) for base, exponent in factors.powers.values() if isinstance(base, Sum)]
    if not factors.above.symbols & factors.below.symbols:
        return False
    return len({above for _, above in sums}) == 2 or any(common_factor(base.terms).powers for base, _ in sums)
