"""A rule written as in a textbook, `x + a = b  ->  x = b - a`, and what it makes of a line."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from formulas.checking.mistakes.patterns import Finder, Letters, filled, filled_termwise, places
from formulas.notation import read_term
from formulas.tree import Relation, Symbol, Term

TERMWISE = "Σ"


class Occurrence(NamedTuple):
    """Where the shape before the arrow was found. `whole` is that term, or for an equation its first side."""

    letters: Letters
    whole: Term
    put: Callable[..., Relation]  # takes what stands behind the arrow: a term, or two sides


@dataclass(frozen=True, eq=False)
class Shape:
    """What stands on one side of the arrow: a term, or the two sides of an equation."""

    patterns: tuple[Term, ...]
    termwise: bool

    def occurrences(self, lines: Iterable[Relation], unknown: Symbol) -> Iterator[Occurrence]:
        finder = Finder(unknown)
        for line in lines:
            if len(self.patterns) == 1:
                for term, put in places(line):
                    yield from (Occurrence(letters, term, put) for letters in finder.find(self.patterns[0], term, {}))
                continue
            for sides in ((line.left, line.right), (line.right, line.left)):
                for letters in finder.find_both(self.patterns[0], self.patterns[1], iter((sides,)), {}):
                    yield Occurrence(letters, sides[0], Relation)

    def at(self, occurrence: Occurrence) -> Relation:
        """The line with this shape in the place of the one that was found."""
        fill = filled_termwise if self.termwise else filled
        return occurrence.put(*[fill(pattern, occurrence.letters) for pattern in self.patterns])


@cache
def read_rule(text: str) -> tuple[Shape, Shape]:
    """The shapes before and after. Behind a Σ, the sum `s` (and `t`, on the other side) is taken term by term."""
    before, after = (_read_shape(part.strip()) for part in text.split("->"))
    return before, after


@cache
def _read_shape(text: str) -> Shape:
    return Shape(tuple(map(_read_pattern, text.replace(TERMWISE, "").split("="))), TERMWISE in text)


@cache
def _read_pattern(text: str) -> Term:
    return read_term(text)
