"""The verdict on a line in which values are put in, with their units or without.

It is right if the value that it gives its subject is exact, once each rounded number stands for what it rounds.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice, product

from formulas.checking.verdict import Mistake, Status, Verdict
from formulas.numeric.roots import roots
from formulas.numeric.values import estimate, real
from formulas.quantities.answers.expectations import Expectations
from formulas.quantities.answers.numbers import as_meant, near_miss
from formulas.quantities.answers.numerals import NOISE, digits, is_rounding, is_within, numeral, place
from formulas.quantities.answers.slips import SCALE_MISTAKES, slips
from formulas.quantities.answers.ways import Ways, number_in, si_of
from formulas.quantities.customary import customary_units
from formulas.quantities.measuring import DimensionError, dimension_for
from formulas.quantities.quantity import Quantity
from formulas.quantities.units import NO_UNIT, Dimension, Unit
from formulas.tree import Line, Negative, Number, Power, Relation, Sum, Symbol, Term

ROUNDED_DIGITS = 3  # a number with fewer is taken as it stands, unless we know what it rounds
MAX_TRIALS = 256
ROUNDED_FACTOR = 1e-4  # by which 9550 is off, for those who take 2π instead
SLIP_SHARE = 0.004  # what rounded values do to the outcome of a faulty way

Numbers = Mapping[Symbol, float]


@dataclass(frozen=True)
class Slot:
    """A number or a known symbol in the line. `meant` are the exact numbers, in its unit, that it may stand for."""

    typed: Quantity
    meant: tuple[float, ...]
    is_symbol: bool = False
    is_loose: bool = False  # an intermediate result that has no name, such as d·π


@dataclass(frozen=True)
class Sense:
    """One way to take the line: how each number counts, and the unit in which the subject comes out."""

    count: Callable[[float, Unit], float]
    unit: Unit


def as_it_stands(number: float, unit: Unit) -> float:
    return si_of(number, unit) if unit.name == "°" else number


def as_difference(number: float, unit: Unit) -> float:
    return number * unit.scale


class Insertion:
    def __init__(self, expected: Expectations, symbol: Symbol, relation: Relation) -> None:
        self.expected, self.ways, self.symbol, self.written = expected, expected.ways, symbol, relation
        self.slots: dict[Symbol, Slot] = {}
        self.outline = relation.map(self._outlined)

    def judge(self) -> tuple[Verdict, float | None]:
        """With the value that the line gives its subject."""
        senses = list(self._senses())
        stated = {name: float(slot.typed.number) for name, slot in self.slots.items()}
        outcomes = [(sense, value) for sense in senses for value in self._values(sense, stated)]
        near = [(sense, value) for sense, value in outcomes if self._is_close(value, 0.5)]
        for sense, value in near:
            if self._holds(sense, stated):
                if self._is_close(value):
                    return Verdict(Status.CORRECT), value
                if any(self._is_close(other) for _, other in near):
                    continue
                return Verdict(Status.WRONG, mistake=Mistake("rounded-coarsely")), value
        mistake = self._diagnose([value for _, value in outcomes]) if senses else self._dimension_mistake()
        return Verdict(Status.WRONG, mistake=mistake), None

    def _outlined(self, term: Term) -> Term:
        """The term with a slot for each number and known symbol. An exponent is no value."""
        match term:
            case Sum((first, *others)):  # 80 °C − 20 °C holds no −20 °C
                later = (
                    part.map(self._outlined) if isinstance(part, Negative) else self._outlined(part) for part in others
                )
                return Sum((self._outlined(first), *later))
            case _ if typed := numeral(term):
                meant = tuple(dict.fromkeys(self._meant(typed)))
                is_result = digits(typed) >= ROUNDED_DIGITS or term is self.written.right
                return self._slot(Slot(typed, meant, is_loose=is_result and not meant))
            case Power(base, exponent) if not exponent.symbols and not any(map(_is_long, exponent.walk())):
                return Power(self._outlined(base), exponent)
            case Symbol() if term != self.symbol:
                exact = self.ways.exact[term]
                meant = tuple(number_in(exact.unit, value) for value in self.expected.unrounded(term))
                return self._slot(Slot(exact, meant, is_symbol=True))
        return term.map(self._outlined)

    def _slot(self, slot: Slot) -> Symbol:
        name = Symbol(f"#{len(self.slots)}")
        self.slots[name] = slot
        return name

    def _meant(self, typed: Quantity) -> Iterator[float]:
        if not typed.unit.name and digits(typed) >= ROUNDED_DIGITS and is_rounding(typed, [math.pi]):
            yield math.pi
        for symbol, exact in self.ways.exact.items():
            for unit in [typed.unit] if typed.unit.name else _usual_units(self.ways, symbol):
                value = as_meant(self.ways, symbol, replace(typed, unit=unit))
                if unit.dimension == exact.unit.dimension and self.expected.accepts(symbol, value):
                    numbers = (number_in(value.unit, si) for si in self.expected.unrounded(symbol))
                    yield from (n for n in numbers if is_within(float(typed.number), self.expected.tolerance, n))

    def _senses(self) -> Iterator[Sense]:
        """Units that are written count, unless the formula is one for bare numbers in fixed units."""
        own, missing = self.ways.unit(self.symbol), self._missing_dimension()
        with_units = [slot for slot in self.slots.values() if slot.typed.unit.name]
        are_values = all(slot.meant for slot in with_units)
        fixed = self._fixed_units()
        if are_values:
            yield from (Sense(as_it_stands, unit) for unit in fixed)
        if missing == Dimension():
            yield Sense(si_of, NO_UNIT)
            if any(slot.typed.unit.offset for slot in with_units) or own.offset:
                yield Sense(as_difference, Unit("", offset=own.offset))
            if not own.dimension and not any(slot.typed.unit.scale == own.scale for slot in with_units):
                yield Sense(si_of, own)
        elif are_values and len(with_units) < len(self.slots) and not fixed:
            yield from (Sense(as_it_stands, unit) for unit in self._bare_units())
            if missing and with_units:
                yield from (Sense(as_difference, unit) for unit in self._units_of(missing))

    def _missing_dimension(self) -> Dimension | None:
        """What the numbers without a unit must make up for. None where unlike things are added."""
        dimensions = {name: slot.typed.unit.dimension for name, slot in self.slots.items()}
        with suppress(DimensionError):
            return self.ways.unit(self.symbol).dimension / dimension_for(self.symbol, Line((self.outline,)), dimensions)
        return None

    def _fixed_units(self) -> list[Unit]:
        """A formula for fixed units is known by its factor: 2000, 9550."""
        typed = {term for term in self.written.walk() if isinstance(term, Number)}
        units = []
        for way in self.ways.formulas_to(self.symbol):
            factors = {term for term in way.method.combined.walk() if isinstance(term, Number) and term.value > 4}
            if way.units and factors and factors <= typed:
                units.append(way.unit(self.symbol))
        return units

    def _bare_units(self) -> list[Unit]:
        """The usual ones, and what comes out if all numbers go in as they are: µF·V gives µC."""
        units = _usual_units(self.ways, self.symbol)
        numbers = {symbol: as_it_stands(float(exact.number), exact.unit) for symbol, exact in self.ways.exact.items()}
        for way in self.ways.formulas_to(self.symbol):
            if way.units:
                units.append(way.unit(self.symbol))
            elif (
                way.term
                and (number := estimate(way.term, numbers))
                and _is_scale(self.ways.point[self.symbol] / number)
            ):
                units.append(Unit("", scale=Fraction(self.ways.point[self.symbol] / number)))
        return units

    def _units_of(self, dimension: Dimension) -> list[Unit]:
        own = (exact.unit for exact in self.ways.exact.values() if exact.unit.dimension == dimension)
        return [unit.for_differences for unit in dict.fromkeys((*own, *customary_units(dimension)))]

    def _values(self, sense: Sense, numbers: Numbers) -> list[float]:
        point = {name: sense.count(number, self.slots[name].typed.unit) for name, number in numbers.items()}
        if self.outline.left == self.symbol and self.symbol not in self.outline.right:
            found = [estimate(self.outline.right, point)]
        else:
            found = list(map(float, roots(self.outline, self.symbol, {name: real(n) for name, n in point.items()})))
        return [si_of(number, sense.unit) for number in found if math.isfinite(number)]

    def _holds(self, sense: Sense, stated: Numbers) -> bool:
        """Loose numbers may be off in their last digit, and all others are what they stand for."""
        loose = [name for name, slot in self.slots.items() if slot.is_loose]
        reach = 1 - 1e4 * NOISE if len(loose) == 1 else 0.5
        ends = [[stated[name] + sign * reach * place(self.slots[name].typed) for sign in (-1, 1)] for name in loose]
        corners = [dict(zip(loose, corner, strict=True)) for corner in islice(product(*ends), MAX_TRIALS)]
        choices = [_choices(slot, strictly=bool(loose)) for slot in self.slots.values()]
        for choice in islice(product(*choices), MAX_TRIALS // len(corners)):
            numbers = dict(zip(self.slots, choice, strict=True))
            if self._spans_the_value([self._values(sense, numbers | corner) for corner in corners]):
                return True
        return self._spans_the_value([self._values(sense, stated)])

    def _spans_the_value(self, outcomes: Sequence[Sequence[float]]) -> bool:
        factors = (term for way in self.ways.formulas_to(self.symbol) if way.units for term in way.method.line.walk())
        slack = ROUNDED_FACTOR if any(map(_is_long, factors)) else 0
        for right in self.expected.unrounded(self.symbol):
            ends = [min(values, key=lambda value: abs(value - right)) for values in outcomes if values]
            if ends and (min(ends) < right < max(ends) or (len(ends) == 1 and is_within(ends[0], slack, right))):
                return True
        return False

    def _is_close(self, value: float, share: float | None = None) -> bool:
        return self.expected.is_close(self.symbol, value, self.ways.unit(self.symbol).for_differences, share)

    def _diagnose(self, values: Sequence[float]) -> Mistake | None:
        """A slip in the scale shows only in the likeliest sense of the line, since the others differ by one."""
        for mistake, si in slips(self.ways, self.symbol):
            if any(is_within(value, SLIP_SHARE, si) for value in values[: 1 if mistake.id in SCALE_MISTAKES else None]):
                return mistake
        unit = self.ways.unit(self.symbol)
        misses = (near_miss(self.expected, self.symbol, Quantity.from_si(Fraction(value), unit)) for value in values)
        return next(filter(None, misses), None)

    def _dimension_mistake(self) -> Mistake:
        own = self.ways.unit(self.symbol)
        return Mistake("wrong-dimension" if own.name else "unit-surplus", {"symbol": self.symbol, "unit": own.name})


def _choices(slot: Slot, strictly: bool) -> list[float]:
    """60 may be a rounded 60,4 1/s, or the seconds of a minute."""
    as_typed = not slot.meant or (not slot.is_symbol and (not strictly or digits(slot.typed) < ROUNDED_DIGITS))
    return list(dict.fromkeys([*slot.meant, *([float(slot.typed.number)] if as_typed else [])]))


def _usual_units(ways: Ways, symbol: Symbol) -> list[Unit]:
    own = ways.unit(symbol)
    return list(dict.fromkeys((own, *customary_units(own.dimension))))


def _is_scale(factor: float) -> bool:
    """A power of ten, perhaps with minutes or hours in it."""
    powers = (math.log10(factor * 60**times) for times in range(-2, 3) if factor > 0)
    return any(abs(power - round(power)) < NOISE for power in powers)


def _is_long(term: Term) -> bool:
    return isinstance(term, Number) and digits(Quantity(term.value, written=term)) >= ROUNDED_DIGITS
