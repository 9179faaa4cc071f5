"""Which values to convert before they are put in, so that their bare numbers give the number of the result."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product
from math import isclose, nan, pow, prod

from formulas.quantities.conventions import ANGLE_FUNCTIONS, is_angle_function
from formulas.quantities.customary import customary_units, habitual_unit, si_unit
from formulas.quantities.measuring import ROOTS, exponent_value
from formulas.quantities.spelling import read_unit
from formulas.quantities.units import Dimension, Unit, Units
from formulas.tree import ZERO, Amount, Call, Negative, Power, Product, Quotient, Sum, Symbol, Term

MAX_TRIES = 2000


def natural_unit(symbol: Symbol, dimension: Dimension, term: Term | None, units: Units) -> Unit:
    """For a result of which nobody has said in which unit it is wanted."""
    degree = read_unit("°")
    alike = [unit for unit in units.values() if dimension and unit.dimension == dimension]
    usual = customary_units(dimension) if dimension else (degree,)
    fitting = [unit for unit in usual if term and comes_out_in(term, units, unit)]
    return habitual_unit(symbol, dimension) or next(iter([*alike, *fitting]), si_unit(dimension))


@lru_cache(4096)
def fewest_conversions(term: Term, own: tuple[tuple[Symbol, Unit], ...], wanted: Unit) -> tuple[Units, Unit]:
    """The units in which to put the values in, and the unit that comes out: the wanted one, or else that of SI."""

    familiar = {wanted, *dict(own).values()}

    def effort(choice: tuple[Units, Unit]) -> float:
        """A conversion to a unit that is neither of SI nor in use counts for more than two others."""
        units, outcome = choice
        new = [units[symbol] for symbol, unit in own if units[symbol] != unit]
        return sum(1 if unit.scale == 1 or unit in familiar else 2.5 for unit in new) + (outcome != wanted)

    tries = product((wanted, plain_unit(wanted)), islice(unit_choices(dict(own), wanted), MAX_TRIES))
    fitting = [(units, outcome) for outcome, units in tries if comes_out_in(term, units, outcome)]
    return min(fitting, key=effort, default=({symbol: plain_unit(unit) for symbol, unit in own}, plain_unit(wanted)))


def plain_unit(unit: Unit) -> Unit:
    return read_unit("rad") if unit.name == "°" else si_unit(unit.dimension)


def unit_choices(own: Units, wanted: Unit) -> Iterator[Units]:
    """Quantities of one kind either stay as they are, or all get the same unit."""
    kinds: dict[Unit, dict[Symbol, Unit]] = {}
    for symbol, unit in own.items():
        kinds.setdefault(plain_unit(unit), {})[symbol] = unit
    options = []
    for plain, kind in kinds.items():
        others = [*customary_units(plain.dimension), *kind.values(), wanted] if plain.dimension else [plain]
        alike = dict.fromkeys(unit for unit in others if unit.dimension == plain.dimension and not unit.offset)
        options.append([kind, *(dict.fromkeys(kind, unit) for unit in alike)])
    return ({symbol: unit for kind in choice for symbol, unit in kind.items()} for choice in product(*options))


def comes_out_in(term: Term, units: Units, unit: Unit) -> bool:
    try:
        return isclose(scale_of(term, units), unit.scale)
    except (OverflowError, ZeroDivisionError):
        return False


def scale_of(term: Term, units: Units) -> float:
    """The size of the unit in which the term comes out; not a number where its units clash, as in m + mm."""
    degree = float(read_unit("°").scale)
    match term:
        case Symbol():
            return float(units[term].scale)
        case Amount(_, unit):
            return float(read_unit(unit).scale)
        case Negative() | Sum():
            first, *others = [scale_of(part, units) for part in term.children if part != ZERO] or [1]
            return first if all(isclose(first, other) for other in others) else nan
        case Product(factors):
            return prod(scale_of(factor, units) for factor in factors)
        case Quotient(top, bottom):
            return scale_of(top, units) / scale_of(bottom, units)
        case Power(base, exponent):
            return (
                pow(scale_of(base, units), exponent_value(exponent)) if isclose(scale_of(exponent, units), 1) else nan
            )
        case Call(function, argument) if function in ROOTS:
            return pow(scale_of(argument, units), ROOTS[function])
        case Call(function, argument):
            scale = scale_of(argument, units)
            if function in ANGLE_FUNCTIONS:
                return 1 if isclose(scale, 1) or isclose(scale, degree) else nan
            return nan if not isclose(scale, 1) else degree if is_angle_function(term) else 1
    return 1
