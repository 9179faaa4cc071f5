"""The wrong results at which known mistakes arrive."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from formulas.checking.mistakes.diagnosis import diagnose
from formulas.checking.mistakes.routes import lines_on_the_way
from formulas.checking.mistakes.rules import ANYWHERE, FIRST
from formulas.checking.mistakes.slips import slips
from formulas.checking.verdict import Mistake
from formulas.errors import FormulaError
from formulas.goal import Goal
from formulas.solving.derivation import derive
from formulas.tree import Line, Term, equation


def wrong_results(goal: Goal) -> Iterator[tuple[Mistake, Term]]:
    """For each kind of mistake that the formula invites, a result of one such slip and right steps otherwise."""
    first, named = goal.formula.branches, set[str]()
    for slip in slips(first, lines_on_the_way(goal.formula, goal)[len(first) :], goal.unknown, (ANYWHERE, FIRST)):
        if slip.rule.id in named:
            continue
        with suppress(FormulaError):
            for result in derive(replace(goal, formula=Line((slip.outcome,))).start).results[:1]:
                mistake = diagnose(goal.start, equation(goal.unknown, result))
                if mistake and mistake.id not in named:
                    named.add(mistake.id)
                    yield mistake, result
