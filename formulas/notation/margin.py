"""An operation as it is written in the margin, behind the bar. Named tidyings have no sign: they need words."""

from collections.abc import Callable

from formulas.notation.boxes import Box, Fence, Operator, Root, Scripts, Text, row
from formulas.notation.glyphs import RAISE, function_label, whole_number
from formulas.notation.layout import Typesetter
from formulas.notation.linear import plain
from formulas.operations import Operation, Rule
from formulas.tree import ONE, TWO, Negative, Power, Product, Quotient, Sum, Term

_DOTS = Text("…")


def operation_sign(operation: Operation, show: Callable[[Term], str] = plain) -> str | None:
    """`+ 2*c`, `: (y - 2)`, `√`, `ln`. The operation is done to a 1, so that `show` picks signs and brackets."""

    def behind_one(term: Term) -> str:
        return show(term).removeprefix("1").lstrip()

    match operation:
        case Operation(Rule.ADD, Negative() as term):
            return f"+ ({show(term)})"
        case Operation(Rule.ADD, Term() as term):
            return behind_one(Sum((ONE, term)))
        case Operation(Rule.SUBTRACT, Term() as term):
            return behind_one(Sum((ONE, Negative(term))))
        case Operation(Rule.MULTIPLY, Term() as term):
            times = behind_one(Product((ONE, term)))
            return f"{times[0]} {times[1:]}"
        case Operation(Rule.DIVIDE, Term() as term):
            return f": {behind_one(Quotient(ONE, term))[1:]}"
        case Operation(Rule.POWER, Term() as term):
            return f"( ){behind_one(Power(ONE, term))}" if whole_number(term) else f"( )^({show(term)})"
        case Operation(Rule.ROOT, Term() as term):
            degree = whole_number(term) or show(term)
            return (
                "√"
                if term == TWO
                else f"{degree.translate(RAISE)}√"
                if degree.isdigit() or degree == "n"
                else f"( )^({show(Quotient(ONE, term))})"
            )
        case Operation(Rule.EXPONENTIATE, Term() as term):
            return f"{show(Power(term, ONE)).removesuffix('^1').removesuffix('¹')}^( )"
        case Operation(Rule.APPLY, function=str(function)):
            return "e^( )" if function == "exp" else function if show is plain else function_label(function)
    return None


def operation_layout(operation: Operation, decimal_mark: str = ".") -> Box | None:
    typesetter = Typesetter(decimal_mark)
    match operation:
        case Operation(Rule.ADD | Rule.SUBTRACT as rule, Term() as term):
            return row(Operator("+" if rule is Rule.ADD else "−"), typesetter.fenced(term, Sum, Negative))
        case Operation(Rule.MULTIPLY | Rule.DIVIDE as rule, Term() as term):
            return row(Operator("·" if rule is Rule.MULTIPLY else ":"), typesetter.factor(term))
        case Operation(Rule.POWER, Term() as term):
            return Scripts(Fence(_DOTS), exponent=typesetter.term(term))
        case Operation(Rule.ROOT, Term() as term):
            return Root(_DOTS, None if term == TWO else typesetter.term(term))
        case Operation(Rule.EXPONENTIATE, Term() as term):
            return typesetter.power(term, Fence(_DOTS))
        case Operation(Rule.APPLY, function="exp"):
            return typesetter.call("exp", Fence(_DOTS))
        case Operation(Rule.APPLY, function=str(function)):
            return Text(function_label(function))
    return None
