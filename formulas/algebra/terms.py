"""Arithmetic on terms that gives what a teacher would write.

Numbers are worked out, equal factors cancel and like summands merge; all else keeps its order and its brackets.
What cancels may have been zero or undefined: `formulas.algebra.domains` tells.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

from formulas.tree import (
    ONE,
    PI,
    TEN,
    ZERO,
    Call,
    Negative,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    Term,
    integer,
    product_of,
)

LARGEST_FOLDED_POWER = 10**9
ROOT_DEGREES = {"sqrt": 2, "cbrt": 3}


def exact(term: Term) -> Fraction | None:
    """The value of a plain number or a fraction of numbers."""
    if isinstance(term, Number):
        return term.value
    if term.symbols:
        return None
    factors = Factors.of(term)
    return None if factors.powers or not factors.bottom else factors.coefficient


def number(value: Fraction, *, decimal: bool = False) -> Term:
    """A whole number or a fraction; with `decimal`, a decimal number if there is an exact one."""
    if value < 0:
        return Negative(number(-value, decimal=decimal))
    places = _decimal_places(value)
    if places == 0 or (decimal and places):
        return Number(Decimal(f"{int(value * 10**places)}e-{places}"))
    return Quotient(integer(value.numerator), integer(value.denominator))


def _decimal_places(value: Fraction) -> int | None:
    return next((places for places in range(25) if 10**places % value.denominator == 0), None)


@dataclass
class Factors:
    """A term as ±top/bottom times whole powers of other terms. The numbers stay apart, so that x/2.5 stays."""

    sign: int = 1
    top: Fraction = Fraction(1)
    bottom: Fraction = Fraction(1)
    powers: dict[Hashable, tuple[Term, int]] = field(default_factory=dict)

    @classmethod
    def of(cls, *terms: Term) -> Factors:
        factors = cls()
        for term in terms:
            factors.include(term)
        return factors

    @property
    def coefficient(self) -> Fraction:
        return self.sign * self.top / self.bottom

    @property
    def above(self) -> Term:
        return self._listed(self.top, 1)

    @property
    def below(self) -> Term:
        return self._listed(self.bottom, -1)

    def include(self, term: Term, times: int = 1) -> Factors:
        """Multiplies by `term` to the power of `times`."""
        match term:
            case Symbol():
                self.keep(term, times)
            case Negative(inner):
                self.sign *= -1 if times % 2 else 1
                self.include(inner, times)
            case Product(factors):
                for factor in factors:
                    self.include(factor, times)
            case Quotient(top, bottom):
                self.include(top, times).include(bottom, -times)
            case Number() if abs(times) == 1 or _is_small(term.value, times):
                if times > 0:
                    self.top *= term.value**times
                else:
                    self.bottom *= term.value**-times
            case Power(base, exponent) if base != TEN and (whole := _whole(exponent)) is not None:
                # (d/2)² keeps its bracket until someone expands it, while (1/2)² is worked out.
                (self.keep if base.symbols else self.include)(base, whole * times)
            case _:
                self.keep(term, times)
        return self

    def split(self, part: Term) -> tuple[Factors, Factors]:
        """The factors that hold `part`, and the others."""
        holding = {key: entry for key, entry in self.powers.items() if part in entry[0]}
        others = {key: entry for key, entry in self.powers.items() if key not in holding}
        return Factors(powers=holding), Factors(self.sign, self.top, self.bottom, others)

    def keep(self, base: Term, times: int) -> None:
        """Like `include`, but a bracket under the power stays closed."""
        if isinstance(base, Sum) and self._is_better_negated(base):
            base, self.sign = negate(base), self.sign * (-1 if times % 2 else 1)
        key = base.shape
        base, before = self.powers.get(key, (base, 0))
        total = before + times
        self.powers[key] = base, total
        if total == 0:
            del self.powers[key]
        elif isinstance(base, Negative | Power) or (abs(total) == 1 and isinstance(base, Product | Quotient)):
            if not isinstance(base, Power) or (base.base.symbols and _whole(base.exponent) is not None):
                del self.powers[key]
                self.include(base, total)
        elif isinstance(base, Call) and base.function in ("sqrt", "cbrt", "abs"):
            degree = ROOT_DEGREES.get(base.function, 2)
            if total % degree == 0:
                del self.powers[key]
                self.include(base.argument, total if base.function == "abs" else total // degree)

    def _is_better_negated(self, bracket: Sum) -> bool:
        """−a − b has no plus, and b − a cancels with an a − b."""
        if all(isinstance(term, Negative) for term in bracket.terms):
            return True
        others = [base for base, _ in self.powers.values() if isinstance(base, Sum)]
        return any(other.shape == negate(bracket).shape for other in others)

    def _listed(self, coefficient: Fraction, side: int) -> Term:
        listed = [(base, side * times) for base, times in self.powers.values() if side * times > 0]
        # 4·π²·l, but d·π as it was written; roots and functions go last.
        listed.sort(key=lambda entry: _rank(entry[0], after_number=coefficient != 1))
        written = [base if times == 1 else Power(base, integer(times)) for base, times in listed]
        return product_of(written if coefficient == 1 else [number(coefficient, decimal=True), *written])

    def term(self) -> Term:
        if not self.top and self.bottom:
            return ZERO
        self._reduce()
        self._absorb_minus()
        above, below = self.above, self.below
        if self.sign < 0 and below == ONE:
            return negate(above)
        whole = above if below == ONE else Quotient(above, below)
        return Negative(whole) if self.sign < 0 else whole

    def _reduce(self) -> None:
        if not self.bottom:
            return
        ratio, places = self.top / self.bottom, None
        if self.top.denominator == self.bottom.denominator == 1:
            self.top, self.bottom = Fraction(ratio.numerator), Fraction(ratio.denominator)
        elif self.top != 1 or not self.powers:
            places = _decimal_places(ratio)
        if places is not None and places <= 6:
            self.top, self.bottom = ratio, Fraction(1)

    def _absorb_minus(self) -> None:
        """−(a − b)/2  ->  (b − a)/2"""
        for key, (base, times) in self.powers.items():
            if self.sign < 0 and times % 2 and isinstance(base, Sum) and any(map(is_negative, base.terms)):
                self.sign, self.powers[key] = 1, (negate(base), times)


def _rank(base: Term, *, after_number: bool) -> int:
    if isinstance(base, Call) and (base.symbols or base.function != "sqrt"):
        return 1
    return -1 if not (base.symbols or isinstance(base, Sum)) and (after_number or base != PI) else 0


def _is_small(base: Fraction, times: int) -> bool:
    return abs(times) < 64 and max(base.numerator, base.denominator) ** abs(times) <= LARGEST_FOLDED_POWER


def _whole(exponent: Term) -> int | None:
    value = exact(exponent)
    return int(value) if value is not None and value.denominator == 1 else None


def is_negative(term: Term) -> bool:
    """Whether it is written with a minus in front."""
    return not isinstance(term, Sum) and Factors.of(term).sign < 0


def summands(term: Term) -> list[Term]:
    """a − (b − c)  ->  a, −b, c"""
    match term:
        case Sum(terms):
            return [summand for inner in terms for summand in summands(inner)]
        case Negative(Sum() | Negative() as inner):
            return [negate(summand) for summand in summands(inner)]
    return [term]


def negate(term: Term) -> Term:
    match term:
        case Negative(inner):
            return inner
        case Sum():
            return _sum([negate(summand) for summand in summands(term)])
    if term == ZERO:
        return term
    return Factors.of(Negative(term)).term() if is_negative(term) else Negative(term)


def add(terms: Iterable[Term]) -> Term:
    alike: dict[Hashable, list[Term]] = {}
    for summand in (summand for term in terms for summand in summands(term)):
        factors = Factors.of(summand)
        key = frozenset((key, times) for key, (_, times) in factors.powers.items()) if factors.bottom else object()
        alike.setdefault(key, []).append(summand)
    merged = (group[0] if len(group) == 1 else _merged(group) for group in alike.values())
    return _sum([summand for term in merged for summand in summands(term) if summand != ZERO])


def _merged(alike: list[Term]) -> Term:
    """2·a + 3·a  ->  5·a"""
    each = [Factors.of(term) for term in alike]
    decimal = any(part.top.denominator > 1 or part.bottom.denominator > 1 for part in each)
    total = number(sum((part.coefficient for part in each), Fraction()), decimal=decimal)
    return Factors(powers=each[0].powers).include(total).term()


def _sum(terms: list[Term]) -> Term:
    """−a + b  ->  b − a"""
    first = next((index for index, term in enumerate(terms) if not isinstance(term, Negative)), 0)
    ordered = terms[first : first + 1] + terms[:first] + terms[first + 1 :]
    return Sum(tuple(ordered)) if len(ordered) > 1 else ordered[0] if ordered else ZERO


def subtract(term: Term, other: Term) -> Term:
    return add((term, negate(other)))


def times(*terms: Term) -> Term:
    return Factors.of(*terms).term()


def over(top: Term, bottom: Term) -> Term:
    return Factors.of(top).include(bottom, -1).term()


def power(base: Term, exponent: Term) -> Term:
    whole = _whole(exponent)
    match base:
        case Power(inner, first) if _whole(first) is None and times(first, exponent) == ONE:
            return inner
        case _ if base in (ZERO, ONE) and whole is None:
            return base
        case _ if whole is not None:
            return Factors().include(base, whole).term()
    return Power(base, exponent)


def tidy(term: Term) -> Term:
    """The same term with all of the above applied, from the inside out."""
    match term.map(tidy):
        case Sum() | Negative(Sum()) as inside:
            return add((inside,))
        case Product() | Quotient() | Negative() | Power() as inside:
            return times(inside)
        case inside:
            return inside


def size(term: Term) -> int:
    return sum(1 for part in term.walk() if not isinstance(part, Negative))
