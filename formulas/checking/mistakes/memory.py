"""A search meets the same terms again and again, so it remembers what it has worked out for each."""

from collections.abc import Callable
from typing import TypeVar

from formulas.tree import Term

T = TypeVar("T")


def by_identity(work_out: Callable[[Term], T]) -> Callable[[Term], T]:
    """Like `functools.cache`, but hashing a term would take as long as the work. Keeping the term keeps its id."""
    known: dict[int, tuple[Term, T]] = {}

    def remembered(term: Term) -> T:
        if id(term) not in known:
            known[id(term)] = term, work_out(term)
        return known[id(term)][1]

    return remembered
