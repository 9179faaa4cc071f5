"""The shortest chain of formulas and tables from what is known to what is wanted."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from formulas.errors import FormulaError
from formulas.quantities.methods import joint_method, single_method
from formulas.quantities.problem import Formula
from formulas.quantities.setting import Setting
from formulas.quantities.tables import Table
from formulas.quantities.worked import Method
from formulas.tree import Line, Symbol

Move = Method | Table
Route = tuple[Move, ...]  # the last move finds the quantity; the others find what it needs
Routes = Mapping[Symbol, Route]


def plan(setting: Setting, known: Iterable[Symbol], symbol: Symbol) -> Route:
    routes = routes_to(setting, frozenset(known), {symbol})
    if symbol not in routes:
        raise what_is_missing(setting, routes, symbol)
    return routes[symbol]


def plan_anew(setting: Setting, known: Iterable[Symbol], move: Move) -> Route | None:
    """A route that ends in this move, and makes no use of the quantity that it finds."""
    routes = routes_to(setting, frozenset(known) - {move.symbol}, set(move.inputs))
    if routes.keys() >= set(move.inputs):
        *earlier, _ = route = route_by(move, routes)
        return route if all(other.symbol != move.symbol for other in earlier) else None
    return None


def routes_to(setting: Setting, known: frozenset[Symbol], symbols: set[Symbol]) -> Routes:
    simple = simple_routes(setting, known)
    return simple if simple.keys() >= symbols else routes_from(setting, known)


@lru_cache(1024)
def routes_from(setting: Setting, known: frozenset[Symbol]) -> Routes:
    """To every quantity that can be reached. Formulas are put into each other only where one at a time is stuck."""
    routes = simple_routes(setting, known)
    while joint := min(joint_routes(setting, routes), key=length, default=None):
        routes = extended(setting, {**routes, joint[-1].symbol: joint})
    return routes


@lru_cache(1024)
def simple_routes(setting: Setting, known: frozenset[Symbol]) -> Routes:
    return extended(setting, dict.fromkeys(known, ()))


def extended(setting: Setting, reached: Routes) -> Routes:
    """As Dijkstra does: always take the quantity that is nearest. Of equals, the lesson's first formula wins."""
    routes = dict(reached)
    while nearest := min((route_by(move, routes) for move in open_moves(setting, routes)), key=length, default=None):
        routes[nearest[-1].symbol] = nearest
    return routes


def open_moves(setting: Setting, routes: Routes) -> Iterator[Move]:
    for table in setting.tables:
        if table.symbol not in routes and all(symbol in routes for symbol in table.inputs):
            yield table
    for formula, line, unknowns in equalities(setting, routes):
        if len(unknowns) == 1 and (method := single_method(setting, formula, line, *unknowns)):
            yield method


def equalities(setting: Setting, routes: Routes) -> Iterator[tuple[Formula, Line, list[Symbol]]]:
    """Each with the symbols in it that are not reached."""
    for formula, line, symbols in setting.equalities:
        yield formula, line, [symbol for symbol in symbols if symbol not in routes]


def route_by(move: Move, routes: Routes) -> Route:
    return (*leading_to(move.inputs, routes), move)


def leading_to(symbols: Iterable[Symbol], routes: Routes) -> Route:
    return tuple(dict.fromkeys(move for symbol in symbols for move in routes[symbol]))


def length(route: Route) -> tuple[int, int, int]:
    """Any way by school methods is better than a numerical one; then the formulas count, and last the rearranging."""
    methods = [move for move in route if isinstance(move, Method)]
    put_in = [substitution.derivation for method in methods for substitution in method.substitutions]
    own = [method.derivation for method in methods if method.derivation]
    return len(methods) - len(own), len(route) + len(put_in), sum(len(derivation.steps) for derivation in own + put_in)


def joint_routes(setting: Setting, routes: Routes) -> Iterator[Route]:
    """Suppose that one unknown were known. A formula that is then left over is an equation for it."""
    unsolved = [equality for equality in equalities(setting, routes) if equality[2]]
    candidates = dict.fromkeys(symbol for *_, unknowns in unsolved if len(unknowns) == 2 for symbol in unknowns)
    for symbol in sorted(candidates, key=lambda symbol: symbol not in setting.wanted):
        supposed = extended(setting, {**dict.fromkeys(routes, ()), symbol: ()})
        for formula, line, unknowns in unsolved:
            if all(unknown in supposed for unknown in unknowns):
                moves = leading_to(unknowns, supposed)
                helpers = [move for move in moves if isinstance(move, Method) and move.line != line]
                if helpers and len(helpers) == len(moves):
                    method = joint_method(setting, formula, line, symbol, helpers)
                    yield from [route_by(method, routes)] if method else []


def what_is_missing(setting: Setting, routes: Routes, symbol: Symbol) -> FormulaError:
    """An open choice, else the quantities of which any one would do, else all that the nearest formula lacks."""
    linked = linked_to(setting, routes, symbol)
    for formula in setting.formulary.formulas:
        choices = [name for name in formula.when if name not in setting.choices]
        if choices and not formula.symbols.isdisjoint(linked) and formula.symbols <= {*routes, *linked}:
            return FormulaError("quantities.choice-missing", symbol=symbol, choices=choices)
    for table in setting.formulary.tables:
        if table.symbol in linked and (choices := setting.open_choices(table)):
            return FormulaError("quantities.choice-missing", symbol=symbol, choices=choices)
    if enough := [other for other in linked[1:] if symbol in extended(setting, {**routes, other: ()})]:
        reason = "quantities.missing" if len(enough) == 1 else "quantities.missing-one-of"
        return FormulaError(reason, symbol=symbol, missing=enough)
    lacking = [(line, unknowns) for _, line, unknowns in equalities(setting, routes) if symbol in unknowns]
    if not lacking:
        return FormulaError("quantities.no-formula", symbol=symbol)
    line, unknowns = min(lacking, key=lambda equality: len(equality[1]))
    missing = [other for other in unknowns if other != symbol]
    reason = "quantities.missing-several" if missing else "quantities.undetermined"
    return FormulaError(reason, symbol=symbol, formula=line, missing=missing)


def linked_to(setting: Setting, routes: Routes, symbol: Symbol) -> list[Symbol]:
    """The symbol and the unknowns that bear on it, the nearest first."""
    groups = [unknowns for *_, unknowns in equalities(setting, routes)]
    groups += [[s for s in (table.symbol, *table.inputs) if s not in routes] for table in setting.tables]
    linked = [symbol]
    for member in linked:
        linked += dict.fromkeys(other for group in groups if member in group for other in group if other not in linked)
    return linked
