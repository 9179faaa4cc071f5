"""The table of faulty rules. Where several explain a line, the earlier one wins, so the specific come first.

`patterns` says what the letters stand for. Messages speak of `a` and `b`, and of the `whole` term that was found.
"""

from collections.abc import Collection, Iterator
from enum import Enum, auto
from typing import NamedTuple

from formulas.numeric import roots


class Scope(Enum):
    """How far-fetched a rule may be as an explanation."""

    ANYWHERE = auto()  # before, after or between right steps
    FIRST = auto()  # on the line as it stands, before right steps
    ALONE = auto()  # as the only step
    SWAPPING = auto()  # as FIRST, if the unknown has changed sides


ANYWHERE, FIRST, ALONE, SWAPPING = Scope


class FaultyRule(NamedTuple):
    id: str
    text: str
    scope: Scope = ANYWHERE


# Two rules are about names and not shapes, so `slips` carries them out.
INDICES_SWAPPED = FaultyRule("symbols-swapped", "a_1, a_2  ->  a_2, a_1", FIRST)
SYMBOLS_SWAPPED = FaultyRule("symbols-swapped", "a, b  ->  b, a", FIRST)

# fmt: off
TABLE = (
    # Sums under a root, a power or a fraction bar
    FaultyRule("reciprocal-termwise",     "s = a/x            ->  Σ 1/s = x/a"),
    FaultyRule("root-termwise",           "s^(1/n)            ->  Σ s^(1/n)"),
    FaultyRule("root-termwise",           "s = t              ->  Σ sqrt(s) = Σ sqrt(t)"),
    FaultyRule("root-termwise",           "(a^2 + b)^(1/2)    ->  a + b"),
    FaultyRule("square-termwise",         "s^n                ->  Σ s^n"),
    FaultyRule("square-termwise",         "s = t              ->  Σ s^2 = Σ t^2"),
    FaultyRule("square-termwise",         "(a - b)^2          ->  a^2 + b^2"),
    FaultyRule("fractions-added",         "a/b + c/d          ->  (a + c)/(b + d)"),
    FaultyRule("fractions-added",         "a/b - c/d          ->  (a - c)/(b - d)"),
    FaultyRule("fractions-added",         "a/b + c/d          ->  (a + c)/(b*d)", ALONE),
    FaultyRule("fractions-added",         "a/b + a/c          ->  a/(b + c)", ALONE),
    FaultyRule("fractions-added",         "a/b - a/c          ->  a/(b - c)", ALONE),
    FaultyRule("denominator-split",       "t/s                ->  Σ t/s"),
    FaultyRule("denominator-split",       "(a + b)/(c + d)    ->  a/c + b/d"),
    FaultyRule("denominator-split",       "(a - b)/(c - d)    ->  a/c - b/d"),
    FaultyRule("reciprocal-termwise",     "s = t              ->  Σ 1/s = Σ 1/t"),

    # Powers and roots
    FaultyRule("power-partial",           "(a*b)^n            ->  a*b^n"),
    FaultyRule("power-partial",           "(b/a)^n            ->  b^n/a"),
    FaultyRule("power-partial",           "(a/b)^n            ->  a/b^n"),
    FaultyRule("wrong-power",             "x^n = b            ->  x = b^n"),
    FaultyRule("wrong-power",             "x^n = b            ->  x = sqrt(b)"),
    FaultyRule("wrong-power",             "x^2 = b            ->  x = cbrt(b)"),
    FaultyRule("wrong-power",             "x^4 = b            ->  x = cbrt(b)"),
    FaultyRule("wrong-power",             "x^n = b            ->  x = b^2"),
    FaultyRule("root-forgotten",          "a^n                ->  a"),
    FaultyRule("exponent-as-factor",      "a^n                ->  n*a"),

    # Factoring out and cancelling
    FaultyRule("factored-wrongly",        "x + x*b            ->  x*b"),
    FaultyRule("factored-wrongly",        "x - x*b            ->  x*b"),
    FaultyRule("factored-wrongly",        "x + x*b            ->  x*(x + b)"),
    FaultyRule("factored-wrongly",        "k*x + m*x          ->  x*(k + m*x)"),
    FaultyRule("factored-wrongly",        "b*x + c*x          ->  x*b*c"),
    FaultyRule("factored-wrongly",        "k*x + m*x          ->  x*(k - m)", FIRST),
    FaultyRule("factored-wrongly",        "a + a*b            ->  a*b", ALONE),
    FaultyRule("factored-wrongly",        "k*a + m*a          ->  a*(k + m*a)", ALONE),
    FaultyRule("factored-wrongly",        "k*a + m*a          ->  2*a*(k + m)", ALONE),
    FaultyRule("cancelled-from-sum",      "(k*a + b)/(m*a)    ->  (k + b)/m", ALONE),
    FaultyRule("cancelled-from-sum",      "(a + b)/(m*a)      ->  b/m"),
    FaultyRule("cancelled-from-sum",      "k*a/(m*a + b)      ->  k/(m + b)"),
    FaultyRule("cancelled-from-sum",      "k*a/(a + b)        ->  k/b"),
    FaultyRule("cancelled-from-sum",      "(k*a + b)/(m*a + c)  ->  (k + b)/(m + c)"),
    FaultyRule("cancelled-from-sum",      "(a + b)/(a + c)    ->  b/c"),
    FaultyRule("cancelled-from-sum",      "(a - b)/(a + c)    ->  b/c"),

    # Brackets, and sums that are multiplied or divided
    FaultyRule("minus-before-bracket",    "-k*(a + b)         ->  k*(b - a)", FIRST),
    FaultyRule("pulled-from-bracket",     "b*(x + a) = c      ->  b*x = c - a"),
    FaultyRule("pulled-from-bracket",     "(x + a)/b = c      ->  x/b = c - a"),
    FaultyRule("pulled-from-bracket",     "b/(x + a) = c      ->  b/x = c - a"),
    FaultyRule("pulled-from-bracket",     "(x + a)^n = c      ->  x^n = c - a"),
    FaultyRule("pulled-from-bracket",     "b*(d + a) = c      ->  b*d = c - a", ALONE),
    FaultyRule("pulled-from-bracket",     "(d + a)/b = c      ->  d/b = c - a", ALONE),
    FaultyRule("bracket-partly-expanded", "a*(c + b)          ->  a*c + b", FIRST),
    FaultyRule("bracket-partly-expanded", "(c + d)*(e + b)    ->  c*e + d*b", FIRST),
    FaultyRule("summand-skipped",         "c*a + b = d        ->  c + b = d/a"),
    FaultyRule("summand-skipped",         "c/a + b = d        ->  c + b = d*a"),
    FaultyRule("summand-skipped",         "d*a = c + b        ->  d = c/a + b"),
    FaultyRule("summand-skipped",         "d/a = c + b        ->  d = c*a + b"),
    FaultyRule("summand-skipped",         "(c*a + e) + b = d  ->  c + e/a + b = d/a"),
    FaultyRule("summand-skipped",         "(c/a + e) + b = d  ->  c + e*a + b = d*a"),
    FaultyRule("summand-skipped",         "(c + b)/a          ->  c/a + b"),
    FaultyRule("bracket-partly-expanded", "a*(c + b)          ->  a*c + b"),
    FaultyRule("fractions-added",         "a/b + c            ->  (a + c)/b", ALONE),

    # Signs
    FaultyRule("negation-partial",        "c + a = b          ->  -c + a = -b", ALONE),
    FaultyRule("sign-kept",               "x + a = b          ->  x = b + a"),
    FaultyRule("minus-lost",              "-a                 ->  a"),
    FaultyRule("sign-kept",               "c + a = b          ->  c = b + a"),
    FaultyRule("negation-partial",        "c + a = -x         ->  -c + a = x"),
    FaultyRule("minus-before-bracket",    "-k*(a + b)         ->  k*(b - a)"),
    FaultyRule("swap-flips-sign",         "a = b              ->  b = -a", SWAPPING),

    # Factors and divisors
    FaultyRule("crossed-wrongly",         "a/b = c/d          ->  a*c = b*d", FIRST),
    FaultyRule("crossed-wrongly",         "a/b = c/d          ->  a*b = c*d", ALONE),
    FaultyRule("double-fraction",         "b/(a/c)            ->  b/(a*c)", FIRST),
    FaultyRule("double-fraction",         "b/(a/c)            ->  b*a/c", FIRST),
    FaultyRule("double-fraction",         "b/c/a              ->  b*a/c", ALONE),
    FaultyRule("double-fraction",         "b/c = x*a          ->  b*a/c = x", ALONE),
    FaultyRule("unknown-in-denominator",  "a/x = b            ->  x = b*a"),
    FaultyRule("upside-down",             "x*a = b            ->  x = a/b"),
    FaultyRule("upside-down",             "b/x = a            ->  x = a/b"),
    FaultyRule("upside-down",             "x = b/a            ->  x = a/b"),
    INDICES_SWAPPED,
    FaultyRule("wrong-inverse",           "x*a = b            ->  x = b*a"),
    FaultyRule("wrong-inverse",           "x/a = b            ->  x = b/a"),
    FaultyRule("wrong-inverse",           "c*a = b            ->  c = b*a", ALONE),
    FaultyRule("wrong-inverse",           "c/a = b            ->  c = b/a", ALONE),
    FaultyRule("upside-down",             "x*a = c*b          ->  x = c*a/b"),
    FaultyRule("wrong-inverse",           "x/a = b            ->  x = a/b"),

    # The wrong kind of operation
    FaultyRule("factor-subtracted",       "x*a = b            ->  x = b - a"),
    FaultyRule("factor-subtracted",       "(x*c)*a = b        ->  x = b - c - a"),
    FaultyRule("factor-subtracted",       "x/a = b            ->  x = b + a"),
    FaultyRule("factor-subtracted",       "x/a = b            ->  x = b - a"),
    FaultyRule("factor-subtracted",       "c*a = b            ->  c = b - a", ALONE),
    FaultyRule("summand-divided",         "x + a = b          ->  x = b/a"),
    FaultyRule("summand-divided",         "x - a = b          ->  x = b/a"),
    FaultyRule("summand-divided",         "x - a = b          ->  x = b*a"),
    FaultyRule("summand-divided",         "c + a = b          ->  c = b/a", ALONE),

    # Something is left out
    FaultyRule("one-side-only",           "c + a = b          ->  c = b", ALONE),
    FaultyRule("one-side-only",           "c*a = b            ->  c = b", ALONE),
    FaultyRule("one-side-only",           "c/a = b            ->  c = b", ALONE),
    FaultyRule("one-side-only",           "c + a = b          ->  c + a = b - a", ALONE),
    FaultyRule("one-side-only",           "c*a = b            ->  c*a = b/a", ALONE),
    FaultyRule("one-side-only",           "c/a = b            ->  c/a = b*a", ALONE),
    FaultyRule("one-side-only",           "a = b              ->  -a = b", ALONE),
    FaultyRule("one-side-only",           "a = b              ->  a^2 = b", ALONE),
    FaultyRule("term-lost",               "b + a              ->  b"),
    FaultyRule("factor-lost",             "b*a                ->  b"),
    FaultyRule("factor-lost",             "b/a                ->  b"),
    FaultyRule("unequal-operations",      "c/a = d/b          ->  c = d", FIRST),
    FaultyRule("unequal-operations",      "c*a = d*b          ->  c = d", FIRST),
    FaultyRule("unequal-operations",      "c + a = d + b      ->  c = d", FIRST),
    FaultyRule("unequal-operations",      "c*a = d/b          ->  c = d", ALONE),
    SYMBOLS_SWAPPED,
)
# fmt: on

UNDOING = roots.UNDOING | {"lg": "10^"}
LOOK_ALIKES = (("asin", "acos", "atan"), ("exp", "10^"), ("ln", "lg"))


def faulty_rules(functions: Collection[str]) -> list[FaultyRule]:
    """The table, led by the rules for these functions."""
    return [*(rule for function in UNDOING if function in functions for rule in _function_rules(function)), *TABLE]


# fmt: off
def _function_rules(f: str) -> Iterator[FaultyRule]:
    yield FaultyRule("function-termwise",       f"{f}(s)           ->  Σ {f}(s)")
    yield FaultyRule("function-termwise",       f"{f}(a) + {f}(b)  ->  {f}(a + b)")
    yield FaultyRule("function-termwise",       f"{f}(a*b)         ->  {f}(a)*{f}(b)")
    yield FaultyRule("function-termwise",       f"{f}(a/b)         ->  {f}(a)/{f}(b)")
    yield FaultyRule("inverse-function",        f"{f}(x) = b       ->  x = {f}(b)")
    yield FaultyRule("inverse-function",        f"{f}(x) = b       ->  x = 1/{f}(b)")
    yield FaultyRule("inverse-function",        f"{f}(x) = b       ->  x = b")
    for g in (g for group in LOOK_ALIKES if UNDOING[f] in group for g in group if g != UNDOING[f]):
        yield FaultyRule("inverse-function",    f"{f}(x) = b       ->  x = {g}(b)")
    yield FaultyRule("pulled-from-bracket",     f"{f}(x + a) = c   ->  {f}(x) = c - a")
    yield FaultyRule("pulled-from-bracket",     f"{f}(x*a) = c     ->  {f}(x) = c/a")
    yield FaultyRule("pulled-from-bracket",     f"{f}(x/a) = c     ->  {f}(x) = c*a")
# fmt: on
