"""The unknown is under a root or in an absolute value, and outside it too. Each round removes one of them."""

from formulas.algebra.terms import ROOT_DEGREES, Factors
from formulas.operations import Rule
from formulas.solving.collecting import factor_out, gather
from formulas.solving.moves import Move, Task, do
from formulas.solving.steps import Skill
from formulas.tree import TWO, Call, Term, integer


def remove_radical(task: Task) -> Move | None:
    """x + √x = a  ->  √x = a − x  ->  x = (a − x)²"""
    radicals = {
        key: base
        for holder in task.holders
        for key, (base, _) in task.factors(holder)[0].powers.items()
        if isinstance(base, Call) and base.function in ("sqrt", "cbrt", "abs")
    }
    if not radicals:
        return None
    radical = max(radicals.values(), key=lambda term: sum(part.shape in radicals for part in term.walk()))

    def exponent(summand: Term) -> int:
        return Factors.of(summand).powers.get(radical.shape, (radical, 0))[1]

    if any(exponent(holder) > 1 for holder in task.holders):
        return None
    return (
        gather(task, lambda summand: exponent(summand) > 0)
        or factor_out(task, radical)
        or _undo(task, radical, alone=len(radicals) == 1)
    )


def _undo(task: Task, radical: Call, *, alone: bool) -> Move:
    if radical.function != "abs":
        return do(Rule.POWER, integer(ROOT_DEGREES[radical.function]), Skill.ROOTS, radical)
    # Cases within cases would each need a condition of their own. With numbers alone, the final check settles them.
    if alone or task.equation.symbols == {task.unknown}:
        return do(Rule.CASES, radical, Skill.SIGNS)
    return do(Rule.POWER, TWO, Skill.ROOTS, radical)
