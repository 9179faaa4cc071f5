"""Lines that do not say which quantity they are about: `47,5 m/s`, `162 mm = 0,162 m`, `80 + 128 = 208`."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from formulas.errors import FormulaError
from formulas.notation import Reading
from formulas.quantities.answers.lines import BLANK
from formulas.quantities.answers.numerals import is_rounding, is_within, numeral
from formulas.quantities.answers.ways import number_in
from formulas.quantities.answers.work import Work
from formulas.quantities.measuring import quantity_of
from formulas.quantities.quantity import Quantity
from formulas.tree import Symbol, Term

LIKE = 0.05  # a number as close as this to a quantity was probably meant for it


def with_subjects(work: Work, reading: Reading) -> Iterator[Reading]:
    """The line for each quantity that it may be about, the likeliest first."""
    skipped = 1 if reading.chains[0][0] == BLANK else 0
    if not skipped and not _is_arithmetic(reading):
        yield reading
        return
    for symbol in _subjects(work, reading.chains[0][skipped:]):
        yield replace(reading, chains=tuple((symbol, *chain[skipped:]) for chain in reading.chains))


def is_side_calculation(work: Work, reading: Reading) -> bool:
    """It is true, and it does not look like a try at the answer."""
    chain = reading.chains[0]
    if not _is_arithmetic(reading) or len(reading.chains) > 1 or len(set(chain)) == 1:
        return False
    with suppress(FormulaError):
        values = [numeral(member) or quantity_of(member) for member in chain]
        if all(map(numeral, chain)) or not (work.wanted and _is_like(values[-1], work.ways.exact[work.wanted])):
            return all(_rounds_to(*pair, work.tolerance) for pair in pairwise(values))
    return False


def _is_like(value: Quantity, exact: Quantity) -> bool:
    lacks_its_unit = not value.unit.name and is_within(float(value.number), LIKE, float(exact.number))
    return value.unit.dimension == exact.unit.dimension or lacks_its_unit


def _is_arithmetic(reading: Reading) -> bool:
    return reading.sign == "=" and not any(member.symbols for member in reading.chains[0])


def _rounds_to(value: Quantity, typed: Quantity, tolerance: float) -> bool:
    number = number_in(typed.unit, float(value.si))
    is_close = is_within(float(typed.number), tolerance, number)
    return value.unit.dimension == typed.unit.dimension and is_close and is_rounding(typed, [number])


def _subjects(work: Work, members: Sequence[Term]) -> list[Symbol]:
    """A lone term ends the last line, or answers the question, or converts the last answer."""
    exact, number = work.ways.exact, numeral(members[0]) or numeral(members[-1])
    likely = [symbol for symbol in (work.subject if work.draft else None, work.wanted) if symbol and symbol in exact]
    if len(members) > 1:
        likely += (symbol for symbol in exact if number and _unlikeness(number, exact[symbol]) < 2)
    elif number and work.results:
        last, result = [*work.results.items()][-1]
        likely += [last] if number.unit != result.unit and _unlikeness(number, exact[last]) == 0 else []
    return sorted(dict.fromkeys(likely), key=lambda symbol: _unlikeness(number, exact[symbol]) if number else 0)


def _unlikeness(number: Quantity, exact: Quantity) -> int:
    if not number.unit.name or number.unit.dimension != exact.unit.dimension:
        return 2
    return 0 if is_within(float(number.si), LIKE, float(exact.si)) else 1
