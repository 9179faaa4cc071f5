"""The signs that a term can have. The answer may name too many, and never too few."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cache, reduce
from itertools import islice

from formulas.algebra.terms import exact
from formulas.numeric.samples import points
from formulas.numeric.values import SIGNS_OF_DIFFERENCE, Imprecise, Real, is_odd_root, value
from formulas.tree import ONE, ZERO, Call, Negative, Number, Power, Product, Quotient, Relation, Sum, Symbol, Term

Signs = frozenset[int]
ANY, POSITIVE, NEGATIVE, NOT_NEGATIVE = frozenset({-1, 0, 1}), frozenset({1}), frozenset({-1}), frozenset({0, 1})
KEEP_THE_SIGN = ("cbrt", "asin", "atan", "sinh", "tanh", "asinh", "atanh")


def signs(term: Term, signed: Collection[Symbol]) -> Signs:
    match term:
        case Symbol():
            return ANY if term in signed else POSITIVE
        case Number():
            return POSITIVE if term.value else frozenset({0})
        case _ if not term.symbols:
            return _of_constant(term)
        case Negative(inner):
            return frozenset(-sign for sign in signs(inner, signed))
        case Sum((Call("exp", exponent), Negative(one))) if one == ONE:
            return signs(exponent, signed)
        case Sum((one, Negative(Call("exp", exponent)))) if one == ONE:
            return signs(Negative(exponent), signed)
        case Call("ln" | "lg", Sum((one, rest))) if one == ONE:
            return signs(rest, signed)
        case Sum(terms):
            return reduce(_of_sum, (signs(summand, signed) for summand in terms))
        case Product(factors):
            return reduce(_of_product, (signs(factor, signed) for factor in factors))
        case Quotient(top, bottom):
            return _of_product(signs(top, signed), signs(bottom, signed) - {0}) or ANY
        case Power():
            return _of_power(term, signs(term.base, signed))
        case Call(function, argument):
            return _of_call(function, signs(argument, signed))
    return ANY


def decide(condition: Relation, signed: Collection[Symbol]) -> bool | None:
    """Whether the condition holds always, never, or (None) depends on the symbols."""
    difference = condition.left if condition.right == ZERO else Sum((condition.left, Negative(condition.right)))
    possible, wanted = signs(difference, signed), SIGNS_OF_DIFFERENCE[condition.sign]
    return True if possible <= wanted else None if possible & wanted else False


def vanishes(term: Term, signed: Collection[Symbol]) -> bool:
    """Whether the term is zero whatever its symbols are, like (a + b)² − a² − 2ab − b²."""
    if 0 not in signs(term, signed):
        return False
    values = _sampled(term, signed)
    return next(values, None) == 0 and not any(values)


def is_ever_nonzero(term: Term, signed: Collection[Symbol]) -> bool:
    """True only if a point shows it."""
    return any(_sampled(term, signed))


def _sampled(term: Term, signed: Collection[Symbol]) -> Iterator[Real]:
    for point in islice(points(term.symbols, signed), 24):
        with suppress(Imprecise):
            if (result := value(term, point)) is not None:
                yield result


def _of_constant(term: Term) -> Signs:
    with suppress(Imprecise):
        if (result := value(term, {})) is not None:
            return frozenset({(result > 0) - (result < 0)})
    return ANY


@cache
def _of_sum(first: Signs, second: Signs) -> Signs:
    return ANY if -1 in _of_product(first, second) else frozenset(a or b for a in first for b in second)


@cache
def _of_product(first: Signs, second: Signs) -> Signs:
    return frozenset(a * b for a in first for b in second)


def _of_power(power: Power, base: Signs) -> Signs:
    exponent = exact(power.exponent)
    if exponent == 0 or base == POSITIVE:
        return POSITIVE
    if is_odd_root(power) or (exponent is not None and exponent % 2 == 1):
        return base
    return NOT_NEGATIVE if 0 in base else POSITIVE


def _of_call(function: str, argument: Signs) -> Signs:
    if function in KEEP_THE_SIGN:
        return argument
    if function in ("sqrt", "abs"):
        return frozenset(map(abs, argument))
    return {"exp": POSITIVE, "cosh": POSITIVE, "acos": NOT_NEGATIVE, "acosh": NOT_NEGATIVE}.get(function, ANY)
