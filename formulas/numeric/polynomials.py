"""A term at a sample point as a quotient of polynomials in the unknown, and a polynomial's real zeros.

Coefficients are long reals, lowest degree first. sympy's root isolation wants rational coefficients, which π, roots
and sampled values do not give.
"""

from functools import partial, reduce
from itertools import pairwise, zip_longest

from formulas.numeric.arithmetic import GUARDED, LONG, Real, guarded_sum
from formulas.numeric.values import Point, evaluate
from formulas.numeric.zeros import refine
from formulas.tree import Negative, Power, Product, Quotient, Sum, Symbol, Term

Polynomial = list[Real]
Fraction = tuple[Polynomial, Polynomial]

HIGHEST_DEGREE = 16
UNIT: Polynomial = [LONG.one]


class NotPolynomial(Exception):
    """The unknown stands in a function, or in too high a power."""


def as_fraction(term: Term, unknown: Symbol, point: Point) -> Fraction:
    if unknown not in term:
        return [evaluate(term, point, GUARDED)], UNIT
    convert = partial(as_fraction, unknown=unknown, point=point)
    match term:
        case Symbol():
            return [LONG.zero, LONG.one], UNIT
        case Negative(inner):
            top, bottom = convert(inner)
            return [-coefficient for coefficient in top], bottom
        case Sum(terms):
            return reduce(add, map(convert, terms))
        case Product(factors):
            return reduce(_multiply, map(convert, factors))
        case Quotient(above, below):
            return _multiply(convert(above), convert(below)[::-1])
        case Power(base, exponent) if unknown not in exponent:
            times = evaluate(exponent, point, GUARDED)
            if LONG.isint(times) and abs(times) <= HIGHEST_DEGREE:
                factor = convert(base) if times > 0 else convert(base)[::-1]
                return reduce(_multiply, [factor] * abs(int(times)), (UNIT, UNIT))
    raise NotPolynomial


def add(first: Fraction, second: Fraction) -> Fraction:
    pairs = zip_longest(_times(first[0], second[1]), _times(second[0], first[1]), fillvalue=LONG.zero)
    return [guarded_sum(pair) for pair in pairs], _times(first[1], second[1])


def _multiply(first: Fraction, second: Fraction) -> Fraction:
    return _times(first[0], second[0]), _times(first[1], second[1])


def _times(first: Polynomial, second: Polynomial) -> Polynomial:
    if first is UNIT or second is UNIT:
        return second if first is UNIT else first
    length = len(first) + len(second) - 1
    if length > HIGHEST_DEGREE + 1:
        raise NotPolynomial
    return [
        guarded_sum([a * second[degree - i] for i, a in enumerate(first) if 0 <= degree - i < len(second)])
        for degree in range(length)
    ]


def real_zeros(polynomial: Polynomial) -> list[Real]:
    """Between two turns there is at most one zero, and a multiple zero is itself a turn."""
    match polynomial:
        case [] | [_]:
            return []
        case [*lower, highest] if not highest:
            return real_zeros(lower)
        case [constant, *higher] if not constant:
            return sorted({LONG.zero, *real_zeros(higher)})
        case [b, a]:
            return [-b / a]
        case [c, b, a]:
            discriminant = guarded_sum((b * b, -4 * a * c))
            if discriminant <= 0:
                return [] if discriminant else [-b / (2 * a)]
            larger = -(b + (LONG.sign(b) or 1) * LONG.sqrt(discriminant)) / 2
            return sorted((larger / a, c / larger))
    turns = real_zeros([degree * coefficient for degree, coefficient in enumerate(polynomial)][1:])
    touching = [turn for turn in turns if _touches(polynomial, turn)]
    bound = 2 * max(LONG.root(abs(c / polynomial[-1]), n) for n, c in enumerate(polynomial[-2::-1], start=1))
    stretches = [pair for pair in pairwise([-bound, *turns, bound]) if not set(pair) & set(touching)]
    crossings = (refine(partial(LONG.polyval, polynomial[::-1]), *stretch) for stretch in stretches)
    return sorted([*touching, *(zero for zero in crossings if zero is not None)])


def _touches(polynomial: Polynomial, place: Real) -> bool:
    return not guarded_sum([coefficient * place**degree for degree, coefficient in enumerate(polynomial)])
