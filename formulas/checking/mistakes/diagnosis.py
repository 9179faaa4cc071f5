"""Which mistake leads from the last accepted line to a wrong one."""

from collections.abc import Iterator, Mapping

from formulas.algebra.terms import ROOT_DEGREES, size
from formulas.checking.mistakes.brackets import with_brackets
from formulas.checking.mistakes.patterns import unsigned
from formulas.checking.mistakes.probe import Probe, always_holds
from formulas.checking.mistakes.routes import lines_on_the_way
from formulas.checking.mistakes.rules import ALONE, ANYWHERE, FIRST, SWAPPING
from formulas.checking.mistakes.slips import slips
from formulas.checking.verdict import Mistake
from formulas.goal import Goal, Position
from formulas.numeric.clock import check_time
from formulas.tree import Call, Line, Symbol, Term

Explanation = tuple[str, Mapping[str, Term]]

# Whoever takes away brackets that were there has not forgotten to write them.
OPENING_BRACKETS = ("bracket-partly-expanded", "minus-before-bracket", "power-partial", "square-termwise")
WITNESSES_AFTER_SQUARING = 4


def diagnose(position: Position, line: Line) -> Mistake | None:
    """The mistake that explains why `line` does not follow from the position's line; None where no rule fits."""
    meaning = {position.helper.left: position.helper.right} if position.helper else {}
    before, after = (written.replace(meaning) if meaning else written for written in (position.line, line))
    for name, terms in _explanations(before, after, position.goal):
        return named(name, terms, position.goal.unknown, line)
    return None


def named(name: str, terms: Mapping[str, Term], unknown: Symbol, line: Line) -> Mistake:
    spoken_of = {letter: unsigned(terms[letter]) for letter in ("a", "b", "whole") if letter in terms}
    places = (place for term in spoken_of.values() if (place := _place(term, line)))
    return Mistake(name, {**spoken_of, "unknown": unknown}, next(places, line.branches[0].right))


def _explanations(before: Line, after: Line, goal: Goal) -> Iterator[Explanation]:
    """The most convincing first: missing brackets, a slip alone, a slip among right steps."""
    unknown, first = goal.unknown, before.branches
    if any(always_holds(branch, after.symbols) for branch in after.branches):
        yield "says-nothing", {}
    probe = Probe(after, before, unknown, _witnesses_needed(before, after))
    scopes = {ANYWHERE, FIRST, SWAPPING} if _changed_sides(before, after, unknown) else {ANYWHERE, FIRST}
    single = slips(first, (), unknown, {*scopes, ALONE})
    alone = next((slip for slip in single if probe.says_the_same(slip.outcome, side_by_side=True)), None)
    if not alone or alone.rule.id not in OPENING_BRACKETS:
        yield from _missing_brackets(before, after, unknown)
    if alone:
        yield alone.rule.id, alone.terms
    if probe.points:
        for slip in slips(first, lines_on_the_way(before, goal)[len(first) :], unknown, scopes):
            if probe.says_the_same(slip.outcome):
                yield slip.rule.id, slip.terms


def _missing_brackets(before: Line, after: Line, unknown: Symbol) -> Iterator[Explanation]:
    probe = Probe(before, after, unknown, _witnesses_needed(before, after))
    for mended, held in (mending for branch in after.branches for mending in with_brackets(branch)):
        check_time()
        if probe.says_the_same(mended):
            yield "brackets-missing", {"a": held}


def _witnesses_needed(*lines: Line) -> int:
    """One for each branch; more where a root or its square lets the lines agree in a part of the domain only."""
    roots = any(isinstance(term, Call) and term.function in ROOT_DEGREES for line in lines for term in line.walk())
    return max(len(line.branches) for line in lines) * (WITNESSES_AFTER_SQUARING if roots else 1)


def _changed_sides(before: Line, after: Line, unknown: Symbol) -> bool:
    return (unknown in before.branches[0].left) != (unknown in after.branches[0].left)


def _place(term: Term, line: Line) -> Term | None:
    """The term in the student's line, or else the smallest part that holds its symbols."""
    parts = [part for part in line.walk() if part == term or (term.symbols and term.symbols <= part.symbols)]
    return min(parts, key=lambda part: (part != term, size(part)), default=None)
