"""Terms seen as powers of one base: x⁴ is (x²)², and e^(−2t) is (e^t)⁻²."""

from collections.abc import Hashable
from dataclasses import dataclass
from fractions import Fraction
from math import gcd, lcm

from formulas.algebra.terms import ROOT_DEGREES, exact, number, over, power, times
from formulas.tree import ONE, Call, Power, Term, integer


@dataclass(frozen=True)
class Raised:
    base: Term | None  # None is Euler's number
    exponent: Term

    @classmethod
    def of(cls, term: Term, repeats: int = 1) -> "Raised":
        match term:
            case Call("exp", exponent):
                return cls(None, times(integer(repeats), exponent))
            case Call("sqrt" | "cbrt" as function, base):
                return cls(base, number(Fraction(repeats, ROOT_DEGREES[function])))
            case Power(Call() | Power() as base, exponent) if (whole := exact(exponent)) and whole.denominator == 1:
                return cls.of(base, repeats * int(whole))
            case Power(base, exponent):
                return cls(base, times(integer(repeats), exponent))
        return cls(term, integer(repeats))

    @property
    def family(self) -> Hashable:
        return self.base and self.base.shape

    @property
    def term(self) -> Term:
        if self.base is None:
            return Call("exp", self.exponent)
        roots = {Fraction(1, degree): function for function, degree in ROOT_DEGREES.items()}
        function = roots.get(exact(self.exponent) or Fraction())
        return Call(function, self.base) if function and self.base != ONE else power(self.base, self.exponent)

    def in_powers_of(self, unit: "Raised") -> Fraction | None:
        return exact(over(self.exponent, unit.exponent)) if self.family == unit.family else None


def common_unit(powers: list[Raised]) -> Raised | None:
    """The largest power of which all are whole powers."""
    ratios = [ratio for each in powers if (ratio := each.in_powers_of(powers[0]))]
    if len(ratios) < len(powers):
        return None
    step = Fraction(gcd(*(ratio.numerator for ratio in ratios)), lcm(*(ratio.denominator for ratio in ratios)))
    return Raised(powers[0].base, times(number(step), powers[0].exponent))
