"""The wrong results at which known mistakes arrive."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain

from formulas.checking.mistakes.diagnosis import diagnose
from formulas.checking.mistakes.rules import ALONE, faulty_rules
from formulas.checking.mistakes.slips import slips_at_once, slips_on_the_way
from formulas.checking.verdict import Mistake
from formulas.errors import FormulaError
from formulas.goal import Goal
from formulas.solving.derivation import derive
from formulas.tree import Line, Term, equation


def wrong_results(goal: Goal) -> Iterator[tuple[Mistake, Term]]:
    """For each kind of mistake that the formula invites, a result of one such slip and right steps otherwise."""
    rules, named = [rule for rule in faulty_rules(goal.formula) if rule.scope is not ALONE], set[str]()
    for slip in chain(slips_at_once(rules, goal.formula, goal), slips_on_the_way(rules, goal.formula, goal)):
        if slip.rule.id in named:
            continue
        with suppress(FormulaError):
            for result in derive(replace(goal, formula=Line((slip.outcome,))).start).results[:1]:
                mistake = diagnose(goal.start, equation(goal.unknown, result))
                if mistake and mistake.id not in named:
                    named.add(mistake.id)
                    yield mistake, result
