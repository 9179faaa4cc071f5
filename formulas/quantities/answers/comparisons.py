"""The verdict on a condition that is judged, by a comparison or by "met" and "not met"."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import product

from formulas.errors import UnreadableError
from formulas.numeric.values import SIGNS_OF_DIFFERENCE
from formulas.quantities.answers.expectations import Expectations
from formulas.quantities.answers.insertions import Insertion
from formulas.quantities.answers.numbers import judge_number
from formulas.quantities.answers.numerals import equal, is_within, numeral
from formulas.quantities.answers.ways import number_in
from formulas.quantities.answers.work import Mark, Work
from formulas.quantities.measuring import quantity_of
from formulas.quantities.quantity import Quantity
from formulas.quantities.units import Dimension
from formulas.quantities.worked import Judgement
from formulas.tree import Relation, Sign, Symbol, Term

MIRRORED: dict[Sign, Sign] = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}
OPPOSITE: dict[Sign, Sign] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


def judge_outcome(work: Work, met: bool) -> Mark:
    """The student says that the condition is met, or that it is not."""
    if not isinstance(work.part, Judgement):
        return Mark.unreadable(work, UnreadableError("answers.no-condition"))
    condition = work.part.asked.relation
    for expected in work.expectations:
        if met in _truths(expected, condition):
            return Mark.right(work, "met" if met else "not-met", bool(expected.carried)).finishing()
    return Mark.wrong(work, "compare-again", condition=condition)


def judge_comparison(work: Work, typed: Relation, met: bool | None = None) -> Mark:
    """`met` is what the student says behind it. Then it may be the condition with its values, true or not."""
    if not isinstance(work.part, Judgement):
        return Mark.unreadable(work, UnreadableError("answers.no-condition"))
    condition = work.part.asked.relation
    for expected, turned in product(
        work.expectations, (typed, Relation(typed.right, typed.left, MIRRORED[typed.sign]))
    ):
        if _stands_for(expected, turned.left, condition.left) and _stands_for(expected, turned.right, condition.right):
            if turned.sign == condition.sign and met is not None:
                return judge_outcome(work, met)
            if turned == condition:
                return Mark.right(work, "condition-named")
            return _judge_claim(work, condition, turned.sign, met)
    return Mark.wrong(work, "other-comparison", condition=condition)


def _judge_claim(work: Work, condition: Relation, sign: Sign, met: bool | None) -> Mark:
    for expected in work.expectations:
        if True in _truths(expected, replace(condition, sign=sign)):
            agreeing = {
                order in SIGNS_OF_DIFFERENCE[condition.sign]
                for order in _orders(expected, condition) & SIGNS_OF_DIFFERENCE[sign]
            }
            return judge_outcome(work, min(agreeing) if met is None else met)
    return Mark.wrong(work, "comparison-false")


def _truths(expected: Expectations, relation: Relation) -> set[bool]:
    return {order in SIGNS_OF_DIFFERENCE[relation.sign] for order in _orders(expected, relation)}


def _orders(expected: Expectations, relation: Relation) -> set[int]:
    """−1, 0 or 1, as the left side is less than the right, the same, or more."""
    sides = product(_values(expected, relation.left), _values(expected, relation.right))
    return {0 if equal(left, right) else 1 if left > right else -1 for left, right in sides}


def _values(expected: Expectations, side: Term) -> Iterator[float]:
    symbols, exact = list(side.symbols), expected.ways.exact
    for values in product(*map(expected.unrounded, symbols)):
        known = {s: Quantity.from_si(Fraction(si), exact[s].unit) for s, si in zip(symbols, values, strict=True)}
        yield float(quantity_of(side, known).si)


def _stands_for(expected: Expectations, typed: Term, side: Term) -> bool:
    """Whether it is that side of the condition, or its value. A bare number is in the unit of the quantity."""
    if typed == side:
        return True
    if not typed.symbols <= expected.ways.exact.keys():
        return False
    number = numeral(typed)
    if isinstance(side, Symbol):
        if number is None:
            return Insertion(expected, side, Relation(side, typed)).judge()[0].accepted
        return judge_number(
            expected, side, number if number.unit.name else replace(number, unit=expected.ways.unit(side))
        ).accepted
    found, dimension = quantity_of(typed, expected.ways.exact), quantity_of(side, expected.ways.exact).unit.dimension
    if found.unit.dimension not in (dimension, Dimension()):
        return False
    named = [expected.ways.unit(symbol) for symbol in side.symbols] + [
        n.unit for part in side.walk() if (n := numeral(part))
    ]
    units = (
        [found.unit] if found.unit.dimension == dimension else [unit for unit in named if unit.dimension == dimension]
    )
    values = (number_in(unit, value) for unit in units for value in _values(expected, side))
    return any(is_within(float(found.number), expected.tolerance, value) for value in values)
