"""Rearranging formulas: the mathematics. What this module exports is public; its packages are not."""

from __future__ import annotations

from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING

from formulas.errors import (
    AlwaysTrueError,
    FormulaError,
    MissingUnknownError,
    NoMethodError,
    NoSolutionError,
    UnreadableError,
)

# Every import of a package below runs this module, so it loads nothing before it is needed.
if TYPE_CHECKING:
    from formulas.checking.verdict import Verdict
    from formulas.solving.derivation import Derivation
_HOMES = {"Derivation": "formulas.solving.derivation", "Verdict": "formulas.checking.verdict"}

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
    from formulas.solving.derivation import derive
    from formulas.solving.posing import read_goal

    return derive(read_goal(formula, unknown, symbols, signed).start)


def check_step(
    before: str, after: str, unknown: str, *, symbols: Iterable[str] | None = None, signed: Iterable[str] = ()
) -> Verdict:
    """Whether `after` has the same solutions for `unknown` as `before`, and if not, which mistake was made."""
    from formulas.checking.checker import check
    from formulas.solving.posing import read_goal, read_symbols

    names = symbols if symbols is None or isinstance(symbols, str) else list(symbols)  # it is read twice
    return check(read_goal(before, unknown, names, signed).start, after, read_symbols(names or ()))


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(import_module(_HOMES[name]), name)
