"""A result is checked by a second formula."""

from collections.abc import Iterator

from formulas.errors import FormulaError
from formulas.quantities.methods import single_method
from formulas.quantities.planner import length, plan_anew
from formulas.quantities.problem import Wanted
from formulas.quantities.reading import TOLERANCE
from formulas.quantities.setting import Setting
from formulas.quantities.stages import follow
from formulas.quantities.tables import Values
from formulas.quantities.worked import Calculation, CrossCheck, Method, Stage
from formulas.tree import Symbol


def cross_check(setting: Setting, wanted: Wanted, stages: tuple[Stage, ...], values: Values) -> CrossCheck:
    taken = {stage.method.line for stage in stages if isinstance(stage, Calculation)}
    methods = [method for method in second_methods(setting, wanted, values) if method.line not in taken]
    routes = [route for method in methods if (route := plan_anew(setting, values, method))]
    if not routes:
        raise FormulaError("quantities.no-cross-check", symbol=wanted.symbol, formula=wanted.check)
    route = min(routes, key=length)
    expected = values[route[-1].symbol]
    again = follow(setting, route, values, Wanted(route[-1].symbol, expected.unit))
    return CrossCheck(again, expected, abs(again[-1].result.si - expected.si) <= TOLERANCE * abs(expected.si))


def second_methods(setting: Setting, wanted: Wanted, values: Values) -> Iterator[Method]:
    """The formula finds anew the known quantity that stands alone on its left, or else the wanted one."""
    for formula, line, symbols in setting.equalities:
        left = line.branches[0].left
        symbol = left if isinstance(left, Symbol) and left in values else wanted.symbol
        if (
            formula.id == wanted.check
            and symbol in symbols
            and (method := single_method(setting, formula, line, symbol))
        ):
            yield method
