"""Every faulty rule, tried on a line and on the lines behind it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from formulas.checking.mistakes.rewriting import Occurrence, Shape, read_rule
from formulas.checking.mistakes.rules import (
    ANYWHERE,
    INDICES_SWAPPED,
    SYMBOLS_SWAPPED,
    FaultyRule,
    Scope,
    faulty_rules,
)
from formulas.numeric.clock import check_time
from formulas.tree import Call, Relation, Symbol, Term, symbols_in_order


class Slip(NamedTuple):
    """One use of a faulty rule. `terms` are what its letters stood for."""

    rule: FaultyRule
    terms: Mapping[str, Term]
    outcome: Relation


def slips(
    first: Sequence[Relation], later: Sequence[Relation], unknown: Symbol, scopes: Collection[Scope]
) -> Iterator[Slip]:
    """The slips on the `first` lines and on the `later` ones, in the order of the table."""
    functions = {term.function for line in (*first, *later) for term in line.walk() if isinstance(term, Call)}
    found: dict[tuple[Shape, bool], list[Occurrence]] = {}
    for rule in (rule for rule in faulty_rules(functions) if rule.scope in scopes):
        check_time()
        if rule in (INDICES_SWAPPED, SYMBOLS_SWAPPED):
            yield from (slip for line in first for slip in _swaps(rule, line))
            continue
        before, after = read_rule(rule.text)
        key = before, rule.scope is ANYWHERE
        if key not in found:
            found[key] = list(before.occurrences((*first, *later) if rule.scope is ANYWHERE else first, unknown))
        for occurrence in found[key]:
            yield Slip(rule, {**occurrence.letters, "whole": occurrence.whole}, after.at(occurrence))


def _swaps(rule: FaultyRule, line: Relation) -> Iterator[Slip]:
    for a, b in combinations(symbols_in_order(line), 2):
        if (_stem(a) == _stem(b)) == (rule is INDICES_SWAPPED):
            yield Slip(rule, {"a": a, "b": b}, line.replace({a: b, b: a}))


def _stem(symbol: Symbol) -> str:
    """R for R_1, and d for both d and da."""
    return symbol.name[0]
