"""The shapes of a textbook, such as `x + a`, found in a term whatever the order of its summands and factors.

In a pattern, `x` and `y` hold the unknown, `s` is a sum, `k` and `m` are factors that may be absent, and any other
letter is anything. A letter can stand for several summands or factors: `x*a` is found in π·d·n with a = π·d.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from formulas.algebra.terms import ROOT_DEGREES
from formulas.tree import ONE, Call, Negative, Power, Product, Quotient, Relation, Sum, Symbol, Term, integer

Letters = Mapping[str, Term]
Pairs = Iterator[tuple[Term, Term]]

OPTIONAL_FACTORS = ("k", "m")


@dataclass(frozen=True)
class Finder:
    unknown: Symbol

    def find(self, pattern: Term, term: Term, letters: Letters) -> Iterator[Letters]:
        """Every way to add to `letters` so that the pattern becomes the term."""
        match pattern:
            case Symbol(name):
                if self._may_be(name, term) and letters.get(name, term) == term:
                    yield {**letters, name: term}
            case Sum((first, second)):
                yield from self.find_both(first, second, _as_sum(term), letters)
            case Product((first, second)):
                optional = isinstance(first, Symbol) and first.name in OPTIONAL_FACTORS
                yield from self.find_both(first, second, _as_product(term, optional), letters)
            case Quotient(top, bottom):
                yield from self.find_both(top, bottom, _as_quotient(term), letters)
            case Power(base, exponent):
                yield from self.find_both(base, exponent, _as_power(term), letters)
            case Negative(inner):
                if isinstance(term, Negative):
                    yield from self.find(inner, term.term, letters)
            case Call(function, argument):
                if isinstance(term, Call) and term.function == function:
                    yield from self.find(argument, term.argument, letters)
            case _ if pattern == term:
                yield letters

    def find_both(self, first: Term, second: Term, pairs: Pairs, letters: Letters) -> Iterator[Letters]:
        for one, other in pairs:
            for found in self.find(first, one, letters):
                yield from self.find(second, other, found)

    def _may_be(self, letter: str, term: Term) -> bool:
        return self.unknown in term.symbols if letter in "xy" else letter != "s" or isinstance(term, Sum)


def filled(pattern: Term, letters: Letters) -> Term:
    """The pattern with a term for each letter."""
    if isinstance(pattern, Symbol):
        return letters[pattern.name]
    if isinstance(pattern, Negative):
        return _minus(filled(pattern.term, letters))
    return pattern.rebuilt(tuple([filled(child, letters) for child in pattern.children]))


def filled_termwise(pattern: Term, letters: Letters) -> Term:
    """√s with s = a − b  ->  √a − √b; likewise with t"""
    letter = next((name for name in "st" if Symbol(name) in pattern), None)
    if letter is None:
        return filled(pattern, letters)
    parts = [(part, filled(pattern, {**letters, letter: unsigned(part)})) for part in _summands(letters[letter])]
    return _sum([_minus(image) if isinstance(part, Negative) else image for part, image in parts])


def places(line: Relation) -> Iterator[tuple[Term, Callable[[Term], Relation]]]:
    """Each compound term of the line, with a way to put another in its place."""
    yield from _places(line.left, lambda new: Relation(new, line.right))
    yield from _places(line.right, lambda new: Relation(line.left, new))


def _places(term: Term, put: Callable[[Term], Relation]) -> Iterator[tuple[Term, Callable[[Term], Relation]]]:
    def put_beside(others: Term) -> Callable[[Term], Relation]:
        return lambda new: put(Sum((new, others)))

    def put_child(index: int) -> Callable[[Term], Relation]:
        return lambda new: put(term.rebuilt((*term.children[:index], new, *term.children[index + 1 :])))

    if term.children:
        yield term, put
    if isinstance(term, Sum) and len(term.terms) > 2:
        yield from ((_sum(rest), put_beside(one)) for one, rest in _picks(term.terms))
    for index, child in enumerate(term.children):
        yield from _places(child, put_child(index))


def unsigned(term: Term) -> Term:
    return term.term if isinstance(term, Negative) else term


def _as_sum(term: Term) -> Pairs:
    if isinstance(term, Sum):
        parts = _summands(term)
        for one, rest in _picks(parts):
            yield _sum(rest), one
            if len(parts) > 2:
                yield one, _sum(rest)


def _as_product(term: Term, optional: bool) -> Pairs:
    negative, tops, bottoms = _fraction(term)
    if len(tops) > 1 or optional:
        for one, rest in _picks(tops):
            others = _quotient(negative, rest, bottoms)
            yield others, one
            if len(tops) > 2 or (rest and (bottoms or negative)):
                yield one, others


def _as_quotient(term: Term) -> Pairs:
    negative, tops, bottoms = _fraction(term)
    if len(bottoms) > 1:
        yield _quotient(negative, tops, []), _product(bottoms)
    for one, rest in _picks(bottoms):
        yield _quotient(negative, tops, rest), one


def _as_power(term: Term) -> Pairs:
    if isinstance(term, Power):
        yield term.base, term.exponent
    elif isinstance(term, Call) and term.function in ROOT_DEGREES:
        yield term.argument, Quotient(ONE, integer(ROOT_DEGREES[term.function]))


def _picks(parts: Sequence[Term]) -> Iterator[tuple[Term, list[Term]]]:
    """Each part, with all the others."""
    return ((part, [*parts[:index], *parts[index + 1 :]]) for index, part in enumerate(parts))


def _summands(term: Term) -> list[Term]:
    """Brackets with a minus before them stay: a student can slip on them."""
    return [part for inner in term.terms for part in _summands(inner)] if isinstance(term, Sum) else [term]


def _fraction(term: Term) -> tuple[bool, list[Term], list[Term]]:
    """Whether there is a minus, the factors above the bar, and those below. Nothing cancels."""
    match term:
        case Negative(inner):
            negative, tops, bottoms = _fraction(inner)
            return not negative, tops, bottoms
        case Quotient(top, bottom):
            negative, tops, bottoms = _fraction(top)
            return negative, tops, [*bottoms, *(bottom.factors if isinstance(bottom, Product) else (bottom,))]
        case Product(factors):
            negative, tops, bottoms = False, [], []
            for minus, above, below in map(_fraction, factors):
                negative, tops, bottoms = negative != minus, tops + above, bottoms + below
            return negative, [top for top in tops if top != ONE], bottoms
    return False, [term], []


def _quotient(negative: bool, tops: list[Term], bottoms: list[Term]) -> Term:
    size = Quotient(_product(tops), _product(bottoms)) if bottoms else _product(tops)
    return Negative(size) if negative else size


def _product(factors: list[Term]) -> Term:
    return Product(tuple(factors)) if len(factors) > 1 else factors[0] if factors else ONE


def _sum(parts: list[Term]) -> Term:
    return Sum(tuple(parts)) if len(parts) > 1 else parts[0]


def _minus(term: Term) -> Term:
    return term.term if isinstance(term, Negative) else Negative(term)
