"""What a line would be with brackets that its writer had in mind and left out."""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

from formulas.tree import Call, Negative, Power, Product, Quotient, Relation, Sum, Term

LONGEST_ROW_FOR_TWO_PAIRS = 10


class Link(NamedTuple):
    """A term, and the operator typed before it. A row of links is what stands between brackets."""

    operator: str
    term: Term


class Bracket(NamedTuple):
    start: int
    end: int
    link: Link  # stands for the links from `start` to `end`


def with_brackets(line: Relation) -> Iterator[tuple[Relation, Term]]:
    """The line with one or two more pairs of brackets, and what the first pair holds."""
    for left, held in _bracketed(line.left):
        yield Relation(left, line.right), held
    for right, held in _bracketed(line.right):
        yield Relation(line.left, right), held


def _bracketed(term: Term) -> Iterator[tuple[Term, Term]]:
    row = _row(term)
    brackets = [bracket for span in combinations(range(len(row) + 1), 2) for bracket in _brackets(row, *span)]
    for start, end, link in brackets:
        yield _term([*row[:start], link, *row[end:]]), link.term
    for one, two in product(brackets if len(row) <= LONGEST_ROW_FOR_TWO_PAIRS else (), repeat=2):
        if one.end <= two.start:
            links = [*row[: one.start], one.link, *row[one.end : two.start], two.link, *row[two.end :]]
            yield _term(links), one.link.term
    for index, (operator, inner) in enumerate(row):
        for changed, held in _bracketed_inside(inner):
            yield _term([*row[:index], Link(operator, changed), *row[index + 1 :]]), held


def _bracketed_inside(term: Term) -> Iterator[tuple[Term, Term]]:
    if isinstance(term, Call):
        yield from ((Call(term.function, argument), held) for argument, held in _bracketed(term.argument))
    elif term.children:
        yield from _bracketed(term)


def _brackets(row: Sequence[Link], start: int, end: int) -> Iterator[Bracket]:
    """Brackets that change the value: around a sum beside · / ^ or behind √, and around a denominator or an exponent.

    Those behind a minus are left out: `a − b + c` for `a − (b + c)` is a slip in the signs, not in the writing.
    """
    (operator, first), rest = row[start], row[start + 1 : end]
    is_sum = any(link.operator in "+-" for link in rest)
    is_bound = operator in "*/^" or (end < len(row) and row[end].operator in "*/^")
    if (is_sum and is_bound) or (rest and operator in "/^"):
        yield Bracket(start, end, Link(operator, _term([Link("+", first), *rest])))
        if operator == "-" and start == 0:
            yield Bracket(start, end, Link("+", _term(row[:end])))
    if is_sum and isinstance(first, Call) and first.function == "sqrt":
        yield Bracket(start, end, Link(operator, Call("sqrt", _term([*_row(first.argument), *rest]))))


def _row(term: Term, operator: str = "+") -> list[Link]:
    """The term as it is typed from left to right."""
    match term:
        case Sum(terms) if operator == "+":
            return [link for part in terms for link in _summand(part)]
        case Negative() if operator == "+":
            return _summand(term)
    return _factors(term, operator)


def _summand(term: Term) -> list[Link]:
    return _factors(term.term, "-") if isinstance(term, Negative) else _factors(term, "+")


def _factors(term: Term, operator: str) -> list[Link]:
    match term:
        case Product((first, *rest)) if operator != "/":
            return [*_factors(first, operator), *(link for factor in rest for link in _factors(factor, "*"))]
        case Quotient(top, bottom) if operator != "/":
            return [*_factors(top, operator), *_factors(bottom, "/")]
        case Power(base, exponent):
            return [Link(operator, base), Link("^", exponent)]
    return [Link(operator, term)]


def _term(row: Sequence[Link]) -> Term:
    """The row read by the usual order of operations."""
    for operators in ("+-", "*/", "^"):
        for index in range(len(row) - 1, 0, -1):
            operator, term = row[index]
            if operator in operators:
                return _joined(_term(row[:index]), operator, _term([Link("+", term), *row[index + 1 :]]))
        if row[0].operator == "-":
            return Negative(_term([Link("+", row[0].term), *row[1:]]))
    return row[0].term


def _joined(left: Term, operator: str, right: Term) -> Term:
    match operator:
        case "*":
            return Product((*(left.factors if isinstance(left, Product) else (left,)), right))
        case "/":
            return Quotient(left, right)
        case "^":
            return Power(left, right)
    return Sum((*(left.terms if isinstance(left, Sum) else (left,)), Negative(right) if operator == "-" else right))
