"""sin α = 0.5 has many solutions. With values, a teacher writes down only the way to the angle that is meant."""

from collections.abc import Mapping
from dataclasses import replace
from math import inf, isnan

from formulas.numeric.roots import periodic_calls
from formulas.numeric.values import estimate
from formulas.solving.derivation import Derivation
from formulas.tree import Line, Relation, Symbol


def towards(numbers: Mapping[Symbol, float], derivation: Derivation) -> Derivation:
    """Of each line, the branch that holds for the numbers. Other derivations than those of an angle stay whole."""
    start = derivation.start
    has_numbers = all(step.line.symbols <= numbers.keys() and not step.position.helper for step in derivation.steps)
    if not (periodic_calls(start.goal.formula, derivation.unknown) and has_numbers):
        return derivation

    def gap(branch: Relation) -> float:
        difference = estimate(branch.left, numbers) - estimate(branch.right, numbers)
        return inf if isnan(difference) else abs(difference)

    steps, last = [], start.line
    for step in derivation.steps:
        if (line := Line((min(step.line.branches, key=gap),))) != last:
            steps.append(replace(step, line=line, position=replace(step.position, line=line)))
        last = line
    return Derivation(start, tuple(steps))
