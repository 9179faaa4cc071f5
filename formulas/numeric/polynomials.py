"""The real zeros of a polynomial. Coefficients are long reals, the lowest degree first.

sympy's root isolation wants rational coefficients, which π, roots and sampled values do not give.
"""

from collections.abc import Sequence
from functools import lru_cache, partial, reduce
from itertools import pairwise

from formulas.numeric.arithmetic import LONG, Real, guarded_sum
from formulas.numeric.zeros import zero_between

Polynomial = tuple[Real, ...]


@lru_cache(maxsize=64)  # an equation with numbers only is the same at every sample
def real_zeros(polynomial: Polynomial) -> Sequence[Real]:
    """Between two turns there is at most one zero, and a multiple zero is itself a turn."""
    match polynomial:
        case [] | [_]:
            return []
        case [*lower, highest] if not highest:
            return real_zeros(tuple(lower))
        case [constant, *higher] if not constant:
            return sorted({LONG.zero, *real_zeros(tuple(higher))})
        case [b, a]:
            return [-b / a]
        case [c, b, a]:
            discriminant = guarded_sum((b * b, -4 * a * c))
            if discriminant <= 0:
                return [] if discriminant else [-b / (2 * a)]
            larger = -(b + (LONG.sign(b) or 1) * LONG.sqrt(discriminant)) / 2
            return sorted((larger / a, c / larger))
    turns = real_zeros(tuple(degree * coefficient for degree, coefficient in enumerate(polynomial))[1:])
    touching = [turn for turn in turns if _touches(polynomial, turn)]
    bound = 2 * max(LONG.root(abs(c / polynomial[-1]), n) for n, c in enumerate(polynomial[-2::-1], start=1))
    stretches = [pair for pair in pairwise([-bound, *turns, bound]) if not set(pair) & set(touching)]
    rough, exact = partial(_value, [float(c) for c in polynomial]), partial(_value, polynomial)
    crossings = (zero_between(rough, exact, *stretch) for stretch in stretches)
    return sorted([*touching, *(zero for zero in crossings if zero is not None)])


def _value(polynomial: Sequence[Real], place: Real) -> Real:
    return reduce(lambda total, coefficient: total * place + coefficient, reversed(polynomial))


def _touches(polynomial: Polynomial, place: Real) -> bool:
    return not guarded_sum([coefficient * place**degree for degree, coefficient in enumerate(polynomial)])
