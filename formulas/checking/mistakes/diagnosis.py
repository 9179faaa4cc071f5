"""Which mistake leads from the last accepted line to a wrong one."""

from collections.abc import Iterable, Mapping
from itertools import takewhile

from formulas.algebra.terms import size, tidy
from formulas.checking.comparison import is_always_true
from formulas.checking.mistakes.brackets import with_brackets
from formulas.checking.mistakes.patterns import unsigned
from formulas.checking.mistakes.probe import Probe
from formulas.checking.mistakes.rules import ALONE, SWAPPING, faulty_rules
from formulas.checking.mistakes.slips import Slip, slips_at_once, slips_on_the_way
from formulas.checking.verdict import Mistake
from formulas.goal import Goal, Position
from formulas.numeric.clock import check_time
from formulas.tree import ZERO, Line, Relation, Symbol, Term

# Whoever opens brackets that were there has not forgotten to write them.
OPENING_BRACKETS = ("bracket-partly-expanded", "minus-before-bracket", "power-partial", "square-termwise")


def diagnose(position: Position, line: Line) -> Mistake | None:
    """The mistake that explains why `line` does not follow from the position's line; None where no rule fits."""
    explanation = _explain(position.spelt_out(position.line), position.spelt_out(line), position.goal)
    return _mistake(*explanation, position, line) if explanation else None


def _explain(before: Line, after: Line, goal: Goal) -> tuple[str, Mapping[str, Term]] | None:
    """The most convincing comes first: missing brackets, a slip alone, a slip among right steps."""
    if is_always_true(after, goal.signed):
        return "says-nothing", {}
    probe = Probe(before, after, goal.unknown)
    if not (probe.right and probe.wrong):
        return None
    swapped = _sides_were_swapped(before.branches[0], after.branches[0], goal.unknown)
    rules = [rule for rule in faulty_rules(before) if swapped or rule.scope is not SWAPPING]
    alone, leading = _first_slips(slips_at_once(rules, before, goal), probe)
    if not (alone and alone.rule.id in OPENING_BRACKETS) and (held := _missing_brackets(after, probe)):
        return "brackets-missing", {"a": held}
    more_specific = takewhile(lambda rule: not leading or rule is not leading.rule, rules)
    later = () if alone else slips_on_the_way(more_specific, before, goal)
    slip = alone or next((slip for slip in later if probe.is_the_wrong_line(slip.outcome)), leading)
    return (slip.rule.id, slip.terms) if slip else None


def _first_slips(slips: Iterable[Slip], probe: Probe) -> tuple[Slip | None, Slip | None]:
    """The first slip that gives the line on its own, and the first that does with right steps after it."""
    leading = None
    for slip in slips:
        if probe.is_the_wrong_line(slip.outcome):
            if probe.has_the_same_sides(slip.outcome):
                return slip, leading
            if not leading and slip.rule.scope is not ALONE:
                leading = slip
    return None, leading


def _missing_brackets(line: Line, probe: Probe) -> Term | None:
    """The term that brackets must hold for the line to be right."""
    for mended, held in (mending for branch in line.branches for mending in with_brackets(branch)):
        check_time()
        if probe.is_the_right_line(mended):
            return held
    return None


def _sides_were_swapped(before: Relation, after: Relation, unknown: Symbol) -> bool:
    was, now = ([unknown in side for side in (line.left, line.right)] for line in (before, after))
    return was == now[::-1] != now and ZERO not in (after.left, after.right)


def _mistake(name: str, terms: Mapping[str, Term], position: Position, line: Line) -> Mistake:
    """Terms that the student has seen stay as they were written; those of lines on the way are tidied."""
    unknown, seen = position.goal.unknown, {*position.line.walk(), *line.walk()}
    found = {letter: terms[letter] for letter in ("a", "b", "whole") if letter in terms}
    spoken_of = {letter: unsigned(term if term in seen else tidy(term)) for letter, term in found.items()}
    places = (place for term in spoken_of.values() if (place := _place(term, line)))
    left, right = line.branches[0].left, line.branches[0].right
    return Mistake(name, {**spoken_of, "unknown": unknown}, next(places, left if right == unknown else right))


def _place(term: Term, line: Line) -> Term | None:
    """The term in the student's line, or else the smallest part that holds what is left of it."""
    remains = _leaves(term) & _leaves(line)
    parts = [part for part in line.walk() if remains and remains <= _leaves(part)]
    return min(parts, key=lambda part: (part != term, size(part)), default=None)


def _leaves(written: Term | Line) -> set[Term]:
    return {part for part in written.walk() if not part.children}
