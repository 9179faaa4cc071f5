"""What holds in one problem, whatever its numbers: the formulas of its case, and the kind of each quantity."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from math import tau

from formulas.errors import FormulaError
from formulas.quantities.customary import habitual_unit, si_unit
from formulas.quantities.problem import Declaration, Formula, Formulary, Problem, Wanted
from formulas.quantities.quantity import Quantity
from formulas.quantities.spelling import read_unit
from formulas.quantities.tables import CategoryTable, Table
from formulas.quantities.units import NO_UNIT, TEMPERATURE, TIME, Unit
from formulas.tree import (
    PI,
    Amount,
    Call,
    Line,
    Negative,
    Product,
    Relation,
    Sum,
    Symbol,
    Term,
    integer,
    symbols_in_order,
)

DIFFERENCE = re.compile(r"[Dd]elta|d_?(T|t|theta|vartheta)(?![a-z])")
RADIANS, REVOLUTIONS = re.compile("rad|°"), re.compile("U|rpm|min|Hz")
TURNS = tuple(integer(degrees) for degrees in (90, 180, 360))
ANGLE_FUNCTIONS = ("sin", "cos", "tan")
NEVER_NEGATIVE = ("m", "m²", "m³", "kg", "s", "K")


@dataclass(frozen=True, eq=False)
class Setting:
    """`met` has the unit in which each symbol is first given or wanted; `negative` those that are given so."""

    formulary: Formulary
    choices: Mapping[str, str]
    met: Mapping[Symbol, Unit]
    negative: frozenset[Symbol]
    wanted: frozenset[Symbol]

    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        holding = [formula for formula in self.formulary.formulas if formula.when.items() <= self.choices.items()]
        return tuple(self.with_degrees(formula) for formula in holding)

    @cached_property
    def equalities(self) -> tuple[tuple[Formula, Line, tuple[Symbol, ...]], ...]:
        return tuple((formula, line, symbols_in_order(line)) for formula in self.formulas for line in formula.lines)

    @cached_property
    def tables(self) -> tuple[Table, ...]:
        return tuple(table for table in self.formulary.tables if not self.open_choices(table))

    def open_choices(self, table: Table) -> list[str]:
        return [name for name in table.choices if name not in self.choices] if isinstance(table, CategoryTable) else []

    def declaration(self, symbol: Symbol) -> Declaration:
        return self.formulary.declarations.get(symbol) or Declaration()

    @cached_property
    def signed(self) -> frozenset[Symbol]:
        declared = self.formulary.declarations
        return frozenset(symbol for symbol in declared if declared[symbol].signed) | self.negative

    @cached_property
    def units(self) -> Mapping[Symbol, Unit]:
        """The later source wins."""
        formulary, declared = self.formulary, self.formulary.declarations.items()
        return {
            **{symbol: NO_UNIT for symbol, said in declared if said.integer},
            **{table.symbol: row.unit for table in formulary.tables for row in table.rows.values()},
            **{symbol: unit for formula in formulary.formulas for symbol, unit in formula.units.items()},
            **{symbol: said.constant.unit for symbol, said in declared if said.constant},
            **self.met,
            **{symbol: said.unit for symbol, said in declared if said.unit},
        }

    def unit_of(self, symbol: Symbol) -> Unit | None:
        unit = self.units.get(symbol)
        return unit and self.unit_for(symbol, unit)

    def unit_for(self, symbol: Symbol, unit: Unit) -> Unit:
        """The unit as it is meant for this symbol."""
        return unit.for_differences if unit.offset and self.is_difference(symbol) else unit

    def is_difference(self, symbol: Symbol) -> bool:
        if (said := self.declaration(symbol).difference) is not None:
            return said
        lines = (line for formula in self.formulary.formulas if symbol in formula.symbols for line in formula.lines)
        return bool(DIFFERENCE.match(symbol.name)) or any(symbol in self.differences_in(line) for line in lines)

    def differences_in(self, line: Line) -> Iterator[Term]:
        """x = T₂ − T₁, and α·x with α in 1/K."""
        match line.branches[0]:
            case Relation(side, Sum((Symbol(), Negative(Symbol())))) | Relation(
                Sum((Symbol(), Negative(Symbol()))), side
            ):
                if not any(self.is_named_difference(symbol) for symbol in line.symbols):
                    yield side
        per_kelvin = {symbol for symbol in line.symbols if self.units.get(symbol, NO_UNIT).dimension == TEMPERATURE**-1}
        for term in line.walk():
            if isinstance(term, Product) and per_kelvin.intersection(term.factors):
                yield from term.factors

    def is_angle(self, symbol: Symbol) -> bool:
        return any(
            Call(function, symbol) in line.walk() for _, line, _ in self.equalities for function in ANGLE_FUNCTIONS
        )

    def is_named_difference(self, symbol: Symbol) -> bool:
        return bool(self.declaration(symbol).difference or DIFFERENCE.match(symbol.name))

    def adopt(self, symbol: Symbol, quantity: Quantity) -> Quantity:
        """The quantity as a value of the symbol. A bare number is in the symbol's unit, but 0.85 is not 0.85 %."""
        unit = self.unit_of(symbol) or (
            read_unit("°") if abs(quantity.number) > tau and self.is_angle(symbol) else None
        )
        if unit and not quantity.unit.name and not (unit.name == "%" and abs(quantity.number) <= 1):
            return replace(quantity, unit=unit)
        self.check_unit(symbol, quantity.unit)
        return replace(quantity, unit=self.unit_for(symbol, quantity.unit))

    def check_unit(self, symbol: Symbol, unit: Unit) -> None:
        own = self.unit_of(symbol) or unit
        if own.dimension != unit.dimension:
            raise FormulaError("quantities.unfit-unit", symbol=symbol, unit=unit.name or "1", own=own.name or "1")
        if unit.dimension == TIME**-1:
            names = f"{unit} {self.declaration(symbol).unit or habitual_unit(symbol, unit.dimension) or own}"
            if RADIANS.search(names) and REVOLUTIONS.search(names) and len(set(names.split())) > 1:
                raise FormulaError("quantities.revolutions-or-radians", symbol=symbol, unit=unit)

    def fixed_units(self, formula: Formula) -> Mapping[Symbol, Unit]:
        """Symbols that the formula leaves out count in their declared unit. Angles in sin α or α/360° stay angles."""
        if not formula.units:
            return {}
        declared = {s: unit for s in formula.symbols if (unit := self.declaration(s).unit) and unit.dimension}
        terms = [term for line in formula.lines for term in line.walk()]
        has_angles = any(isinstance(term, Amount) or is_angle_function(term) for term in terms)
        units = {**declared, **formula.units}.items()
        return {s: self.unit_for(s, unit) for s, unit in units if not (has_angles and unit.name == "°")}

    def with_degrees(self, formula: Formula) -> Formula:
        """Table books write α/360 and sin(180/z), and mean degrees."""
        in_degrees = any(self.units.get(symbol, NO_UNIT).name == "°" for symbol in formula.symbols)

        def marked(term: Term, among_angles: bool = in_degrees) -> Term:
            if among_angles and term in TURNS:
                return Amount(term, "°")
            return term.map(lambda part: marked(part, among_angles or (is_angle_function(term) and PI not in term)))

        chains = tuple(tuple(map(marked, chain)) for chain in formula.chains)
        return formula if chains == formula.chains else replace(formula, chains=chains)


def is_angle_function(term: Term) -> bool:
    return isinstance(term, Call) and term.function.removeprefix("a") in ANGLE_FUNCTIONS


def setting_of(problem: Problem) -> Setting:
    """Variants of an exercise share their setting, and with it their plans."""
    wanted = [(part.symbol, part.unit) for part in problem.asked if isinstance(part, Wanted) and part.unit]
    given = [(symbol, quantity.unit) for symbol, quantity in problem.givens.items() if quantity.unit.name]
    declared = problem.formulary.declarations
    negative = (symbol for symbol, quantity in problem.givens.items() if quantity.si < 0 and symbol not in declared)
    signed = frozenset(symbol for symbol in negative if not never_negative(problem.givens[symbol].unit))
    met = (*reversed(wanted), *given)
    return shared_setting(problem.formulary, tuple(problem.choices.items()), met, signed, problem.wanted)


def never_negative(unit: Unit) -> bool:
    return si_unit(unit.dimension).name in NEVER_NEGATIVE


@lru_cache(256)
def shared_setting(
    formulary: Formulary,
    choices: tuple[tuple[str, str], ...],
    met: tuple[tuple[Symbol, Unit], ...],
    negative: frozenset[Symbol],
    wanted: frozenset[Symbol],
) -> Setting:
    return Setting(formulary, dict(choices), dict(met), negative, wanted)
