"""A whole problem, part by part."""

from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import replace

from formulas.errors import FormulaError, MissingUnknownError
from formulas.quantities.calculation import calculate, conversions, put_in
from formulas.quantities.measuring import check_dimensions, quantity_of
from formulas.quantities.methods import single_method
from formulas.quantities.planner import Move, length, plan, route_by, routes_from
from formulas.quantities.problem import Condition, Declaration, Formula, Formulary, Problem, Wanted
from formulas.quantities.quantity import Quantity
from formulas.quantities.reading import TOLERANCE
from formulas.quantities.roots import facts, flaw
from formulas.quantities.setting import Setting, setting_of
from formulas.quantities.tables import Values
from formulas.quantities.units import Unit
from formulas.quantities.worked import Answer, CrossCheck, Judgement, Lookup, Method, Part, Stage, WorkedSolution
from formulas.tree import Line, Symbol, Term, symbols_in_order

SIGNS = {"=": (0,), "!=": (-1, 1), "<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}


def work_out(problem: Problem) -> WorkedSolution:
    """Each part goes on from what the earlier ones have found."""
    at_first = known_values(problem)
    values, parts = dict(at_first), []
    for asked in problem.asked:
        parts.append(work_part(problem, asked, values))
        values |= found_in(parts[-1].stages)
    used = {symbol for part in parts for symbol in symbols_used(part)}
    givens = {symbol: quantity for symbol, quantity in at_first.items() if symbol in problem.givens or symbol in used}
    return WorkedSolution(problem, givens, tuple(parts), values)


def bare_problem(
    chains: tuple[tuple[Term, ...], ...],
    unknown: Symbol,
    givens: Values,
    unit: Unit | None = None,
    signed: Collection[Symbol] = (),
) -> Problem:
    """One formula, of whose symbols nothing is declared."""
    formula = Formula("formula", chains)
    if unknown not in formula.symbols:
        raise MissingUnknownError("quantities.no-formula", symbol=unknown)
    if unknown in givens:
        raise FormulaError("quantities.unknown-given", symbol=unknown)
    declarations = dict.fromkeys(signed, Declaration(signed=True))
    return Problem(Formulary((formula,), declarations), givens, (Wanted(unknown, unit),))


def known_values(problem: Problem) -> dict[Symbol, Quantity]:
    """The givens, then the constants. A constant that is wanted is to be measured, and so is not known."""
    setting, declarations = setting_of(problem), problem.formulary.declarations
    settled = {*problem.givens, *problem.wanted}
    constants = {
        symbol: said.constant for symbol, said in declarations.items() if said.constant and symbol not in settled
    }
    return {symbol: accepted(setting, symbol, quantity) for symbol, quantity in {**problem.givens, **constants}.items()}


def accepted(setting: Setting, symbol: Symbol, quantity: Quantity) -> Quantity:
    adopted = setting.adopt(symbol, quantity)
    if reason := flaw(setting, symbol, adopted):
        raise FormulaError(f"quantities.{reason}", **facts(setting, symbol, adopted))
    return adopted


def all_values(problem: Problem, known: Values | None = None) -> dict[Symbol, Quantity]:
    """Every quantity that follows, whether or not a part needs it."""
    setting, values = setting_of(problem), dict(known_values(problem) if known is None else known)
    for symbol, route in routes_from(setting, frozenset(values)).items():
        if route and all(needed in values for needed in route[-1].inputs):
            with suppress(FormulaError):
                values[symbol] = carry_out(setting, route[-1], values).result
    return values


def work_part(problem: Problem, asked: Wanted | Condition, known: Values) -> Part:
    setting = setting_of(problem)
    return answer(setting, asked, known) if isinstance(asked, Wanted) else judge(setting, asked, known)


def answer(setting: Setting, wanted: Wanted, known: Values) -> Answer:
    symbol = wanted.symbol
    if wanted.unit:
        setting.check_unit(symbol, wanted.unit)
    stages = follow(setting, plan(setting, known, symbol), known, wanted)
    values = {**known, **found_in(stages)}
    unit = setting.unit_for(symbol, wanted.unit) if wanted.unit else setting.unit_of(symbol) or values[symbol].unit
    setting.check_unit(symbol, values[symbol].unit)
    result = replace(values[symbol].to(unit), unit=unit)
    conversion = next(iter(conversions({symbol: values[symbol]}, {symbol: result})), None)
    return Answer(wanted, stages, conversion, result, cross_check(setting, wanted, stages, values))


def judge(setting: Setting, condition: Condition, known: Values) -> Judgement:
    relation, symbols = condition.relation, symbols_in_order(condition.relation)
    stages: tuple[Stage, ...] = ()
    for symbol in symbols:
        values = {**known, **found_in(stages)}
        stages += follow(setting, plan(setting, values, symbol), values)
    values = {symbol: {**known, **found_in(stages)}[symbol] for symbol in symbols}
    check_dimensions(Line((relation,)), {symbol: quantity.unit.dimension for symbol, quantity in values.items()})
    comparison = quantity_of(relation.left, values).compare(quantity_of(relation.right, values))
    units = {quantity.unit.dimension: quantity.unit for quantity in values.values() if quantity.unit.dimension}
    alike = {
        symbol: quantity.to(units.get(quantity.unit.dimension, quantity.unit)) for symbol, quantity in values.items()
    }
    inserted = put_in(Line((relation,)), alike).branches[0]
    return Judgement(condition, stages, conversions(values, alike), inserted, comparison in SIGNS[relation.sign])


def cross_check(setting: Setting, wanted: Wanted, stages: Iterable[Stage], values: Values) -> CrossCheck | None:
    """The second formula finds anew the known quantity that stands alone on its left, or else the wanted one."""
    if wanted.check is None:
        return None
    taken = {stage.method.line for stage in stages if not isinstance(stage, Lookup)}
    checks = []
    for formula, line, symbols in setting.equalities:
        left = line.branches[0].left
        symbol = left if isinstance(left, Symbol) and left in values else wanted.symbol
        if formula.id == wanted.check and symbol in symbols and line not in taken:
            routes = routes_from(setting, frozenset(values))
            method = single_method(setting, formula, line, symbol)
            if method and all(needed in routes for needed in symbols):
                checks.append(route_by(method, routes))
    if not checks:
        raise FormulaError("quantities.no-cross-check", symbol=wanted.symbol, formula=wanted.check)
    route = min(checks, key=length)
    expected = values[route[-1].symbol]
    again = follow(setting, route, values, Wanted(route[-1].symbol, expected.unit))
    return CrossCheck(again, expected, abs(again[-1].result.si - expected.si) <= TOLERANCE * abs(expected.si))


def follow(
    setting: Setting, route: Iterable[Move], known: Values, wanted: Wanted | None = None, strict: bool = True
) -> tuple[Stage, ...]:
    values, stages = dict(known), []
    for move in route:
        stages.append(
            carry_out(setting, move, values, wanted.unit if wanted and wanted.symbol == move.symbol else None, strict)
        )
        values[move.symbol] = stages[-1].result
    return tuple(stages)


def carry_out(setting: Setting, move: Move, values: Values, unit: Unit | None = None, strict: bool = True) -> Stage:
    if isinstance(move, Method):
        return calculate(setting, move, values, unit, strict)
    key, quantity = move.look_up(values, setting.choices)
    return Lookup(
        move, {symbol: values[symbol] for symbol in move.inputs}, key, accepted(setting, move.symbol, quantity)
    )


def found_in(stages: Iterable[Stage]) -> dict[Symbol, Quantity]:
    return {stage.symbol: stage.result for stage in stages}


def symbols_used(part: Part) -> set[Symbol]:
    if isinstance(part, Judgement):
        stages, asked = part.stages, part.asked.relation.symbols
    else:
        stages, asked = (
            (*part.stages, *(part.cross_check.stages if part.cross_check else ())),
            frozenset({part.asked.symbol}),
        )
        asked |= {part.cross_check.stages[-1].symbol} if part.cross_check else set()
    return {*asked, *(symbol for stage in stages for symbol in stage.inputs)}
