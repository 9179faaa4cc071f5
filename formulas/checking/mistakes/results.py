"""The wrong results at which common mistakes arrive."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain

from formulas.algebra.terms import size, tidy
from formulas.checking.mistakes.diagnosis import diagnose
from formulas.checking.mistakes.rules import ALONE, faulty_rules
from formulas.checking.mistakes.slips import slips_at_once, slips_on_the_way
from formulas.checking.verdict import Mistake
from formulas.errors import FormulaError
from formulas.goal import Goal
from formulas.solving.derivation import derive
from formulas.tree import Line, Term, equation

# fmt: off
MOST_TEMPTING_FIRST = (
    "reciprocal-termwise", "root-termwise", "inverse-function", "factored-wrongly", "pulled-from-bracket",
    "sign-kept", "minus-lost", "unknown-in-denominator", "upside-down", "wrong-inverse", "root-forgotten",
    "summand-skipped", "power-partial", "exponent-as-factor", "symbols-swapped", "factor-lost", "term-lost",
    "factor-subtracted", "summand-divided",
)
# fmt: on
MOST_GROWTH = 2  # a result that is much longer than the right one tempts nobody


def wrong_results(goal: Goal) -> Iterator[tuple[Mistake, Term]]:
    """A result for each common mistake that the formula invites, under the name that `diagnose` gives it."""
    longest = max(map(size, _results(goal, goal.formula)), default=0) + MOST_GROWTH
    named = set[str]()
    for name in MOST_TEMPTING_FIRST:
        for result in (result for result in _results_of_mistake(name, goal) if size(result) <= longest):
            mistake = diagnose(goal.start, equation(goal.unknown, result))
            if mistake and mistake.id not in named:
                named.add(mistake.id)
                yield mistake, result
            if name in named:
                break


def _results_of_mistake(name: str, goal: Goal) -> Iterator[Term]:
    """Slips on the last step come first: they spoil the whole result, and not one factor of it."""
    rules = [rule for rule in faulty_rules(goal.formula) if rule.id == name and rule.scope is not ALONE]
    slips = chain(slips_at_once(rules, goal.formula, goal), slips_on_the_way(rules, goal.formula, goal))
    for slip in sorted(slips, key=lambda slip: (rules.index(slip.rule), size(slip.terms.get("x", goal.unknown)))):
        yield from _results(goal, Line((slip.outcome.map(tidy),)))[:1]


def _results(goal: Goal, line: Line) -> tuple[Term, ...]:
    with suppress(FormulaError):
        return tuple(derive(replace(goal, formula=line).start).results)
    return ()
