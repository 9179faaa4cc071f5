"""Rearranging formulas: the mathematics. What this module exports is public; its packages are not."""

from __future__ import annotations

from collections.abc import Iterable

from formulas.checking.checker import check
from formulas.checking.verdict import Verdict
from formulas.errors import (
    AlwaysTrueError,
    FormulaError,
    MissingUnknownError,
    NoMethodError,
    NoSolutionError,
    UnreadableError,
)
from formulas.notation import read_symbol
from formulas.solving.derivation import Derivation, derive
from formulas.solving.posing import read_goal

__all__ = [
    "AlwaysTrueError",
    "Derivation",
    "FormulaError",
    "MissingUnknownError",
    "NoMethodError",
    "NoSolutionError",
    "UnreadableError",
    "Verdict",
    "check_step",
    "rearrange",
]


def rearrange(
    formula: str, unknown: str, *, symbols: Iterable[str] | None = None, signed: Iterable[str] = ()
) -> Derivation:
    """Isolates `unknown`, in the steps that a teacher would write. Symbols are positive, except those in `signed`."""
    return derive(read_goal(formula, unknown, symbols, signed).start)


def check_step(
    before: str, after: str, unknown: str, *, symbols: Iterable[str] | None = None, signed: Iterable[str] = ()
) -> Verdict:
    """Whether `after` has the same solutions for `unknown` as `before`, and if not, which mistake was made."""
    names = None if symbols is None else list(symbols)
    return check(read_goal(before, unknown, names, signed).start, after, map(read_symbol, names or ()))
