"""The unknown is under a root or in an absolute value, and outside it too. Each round removes one of them."""

from formulas.algebra.terms import ROOT_DEGREES, Factors, size
from formulas.operations import Rule
from formulas.solving.collecting import factor_out, gather
from formulas.solving.moves import Move, Task, do
from formulas.solving.steps import Skill
from formulas.tree import TWO, Call, Term, integer


def undo_lone_radical(task: Task) -> Move | None:
    """x·√(x + a) = b − x  ->  x²·(x + a) = (b − x)²"""
    radicals = _radicals(task)
    for radical in radicals:
        is_lone = sum(term.shape == radical.shape for term in task.equation.walk()) == 1
        if is_lone and 1 in (_exponent(radical, task.side), _exponent(radical, task.other)):
            # Cases within cases would each need a condition of their own. With numbers alone, the last check will do.
            if radical.function == "abs" and (len(radicals) == 1 or task.equation.symbols == {task.unknown}):
                return do(Rule.CASES, radical, Skill.SIGNS)
            degree = ROOT_DEGREES.get(radical.function)
            return do(Rule.POWER, integer(degree) if degree else TWO, Skill.ROOTS, radical)
    return None


def isolate_radical(task: Task) -> Move | None:
    """x + √x = a  ->  √x = a − x"""
    radicals = _radicals(task)
    if not radicals:
        return None
    # The largest is inside no other. The choice must not change when terms change places.
    radical = max(radicals, key=lambda term: (size(term), repr(term)))
    if any(_exponent(radical, holder) > 1 for holder in task.holders):
        return None
    return gather(task, lambda summand: _exponent(radical, summand) > 0) or factor_out(task, radical)


def _radicals(task: Task) -> list[Call]:
    bases = {key: base for holder in task.holders for key, (base, _) in task.factors(holder)[0].powers.items()}
    return [base for base in bases.values() if isinstance(base, Call) and base.function in ("sqrt", "cbrt", "abs")]


def _exponent(radical: Call, term: Term) -> int:
    return Factors.of(term).powers.get(radical.shape, (radical, 0))[1]
