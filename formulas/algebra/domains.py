"""The conditions under which a term has a value, written as briefly as the symbols' signs allow."""

from collections.abc import Collection, Iterable, Iterator

from formulas.algebra.brackets import common_factor, factor_out
from formulas.algebra.signs import NEGATIVE, NOT_NEGATIVE, POSITIVE, decide, signs
from formulas.algebra.terms import Factors, exact, negate, over
from formulas.numeric.values import is_odd_root
from formulas.tree import ONE, ZERO, Call, Line, Power, Quotient, Relation, Sign, Sum, Symbol, Term


def restrictions(written: Term | Relation | Line, signed: Collection[Symbol]) -> list[Relation]:
    restricting = (term for term in written.walk() if isinstance(term, (Quotient, Power, Call)))
    return open_conditions((condition for term in restricting for condition in own_restrictions(term)), signed)


def own_restrictions(term: Term) -> Iterator[Relation]:
    """What the outermost operation asks of its operands."""
    match term:
        case Quotient(_, bottom):
            yield Relation(bottom, ZERO, "!=")
        case Power(base, exponent):
            number = exact(exponent)
            if number is None:
                yield Relation(base, ZERO, ">" if not base.symbols else ">=")
            elif number.denominator > 1 and not is_odd_root(term):
                yield Relation(base, ZERO, ">=")
            if number is not None and number <= 0:
                yield Relation(base, ZERO, "!=")
        case Call("sqrt" | "ln" | "lg" as function, argument):
            yield Relation(argument, ZERO, ">=" if function == "sqrt" else ">")
        case Call("asin" | "acos" | "atanh" as function, argument):
            yield Relation(Call("abs", argument), ONE, "<" if function == "atanh" else "<=")
        case Call("acosh", argument):
            yield Relation(argument, ONE, ">=")


def open_conditions(conditions: Iterable[Relation], signed: Collection[Symbol]) -> list[Relation]:
    """The conditions in their short form, each once, without those that always hold."""
    short = (part for condition in conditions for part in _shortened(condition, signed))
    distinct = {_identity(part): part for part in short}
    for part in list(distinct.values()):
        if part.sign == ">":  # says "not equal" too
            distinct.pop(_identity(Relation(part.left, part.right, "!=")), None)
    return list(distinct.values())


def without(conditions: Iterable[Relation], others: Iterable[Relation]) -> list[Relation]:
    known = {_identity(other) for other in others}
    return [condition for condition in conditions if _identity(condition) not in known]


def _identity(condition: Relation) -> object:
    spellings = (condition.left, negate(condition.left)) if condition.sign == "!=" else (condition.left,)
    return frozenset(term.shape for term in spellings), condition.sign, condition.right


def _shortened(condition: Relation, signed: Collection[Symbol]) -> Iterator[Relation]:
    match condition:
        case _ if (decided := decide(condition, signed)) is not None:
            yield from () if decided else (condition,)
        case Relation(term, right, "!=") if right == ZERO:
            for base, _ in Factors.of(term).powers.values():
                if isinstance(base, Call) and base.function in ("sqrt", "cbrt", "abs"):
                    base = base.argument
                elif isinstance(base, Power):
                    base = base.base
                elif isinstance(base, Sum) and (common := common_factor(base.terms)).powers:
                    base = factor_out(base, common.term())
                yield from _shortened(Relation(base, ZERO, "!="), signed) if base != term else (condition,)
        case Relation(term, right, ">" | ">=" as sign) if right == ZERO:
            yield from _unless_certain(_sign_condition(term, sign, signed), signed)
        case Relation(Call("abs", inner), right, sign) if signs(inner, signed) <= NOT_NEGATIVE:
            yield from _unless_certain(Relation(inner, right, sign), signed)
        case _:
            yield condition


def _unless_certain(condition: Relation, signed: Collection[Symbol]) -> list[Relation]:
    return [] if decide(condition, signed) else [condition]


def _sign_condition(term: Term, sign: Sign, signed: Collection[Symbol]) -> Relation:
    """2·(E − U)/m ≥ 0  ->  E − U ≥ 0"""
    factors = Factors.of(term)
    deciding = Factors(factors.sign)
    for base, times in factors.powers.values():
        possible = signs(base, signed) if times % 2 else signs(Call("abs", base), signed)
        if possible == NEGATIVE:
            deciding.sign *= -1
        elif not possible <= (NOT_NEGATIVE if sign == ">=" else POSITIVE):
            deciding.include(base, times)
    if deciding.above == ONE and deciding.powers:  # 1/a ≥ 0
        return Relation(over(ONE, deciding.term()), ZERO, ">")
    return Relation(deciding.term(), ZERO, sign)
