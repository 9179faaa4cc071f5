import math

import pytest

from formulas.notation import read_formula, read_term
from formulas.numeric.roots import roots
from formulas.numeric.values import Imprecise, value
from formulas.tree import Symbol

X = Symbol("x")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("3/(x - 1) = 2", [2.5]),
        ("x^4 - 4x^3 + 6x^2 - 4x + 1 = 0", [1]),
        ("x^3 - 3.003x^2 + 3.006002x - 1.003002 = 0", [1, 1.001, 1.002]),
        ("sqrt(x + sqrt(x)) = sqrt(6)", [4]),
        ("abs(x - 1) + abs(x + 2) = 5", [-3, 2]),
        ("(x^2 - 1)/(x - 1) = 2", []),
        ("exp(x) + exp(-x) = 2", [0]),
        ("x*exp(x) = 2*exp(2)", [2]),
        ("ln(x) = x/exp(1)", [math.e]),
        ("(x - 1)*(x - 1 - 10^-13)*(x - 5) = 0*x", [1, 1 + 1e-13, 5]),
        ("exp(x) - x = 1.000000000001", [-1.4142138957065e-6, 1.4142132290398e-6]),
        ("ln(x - 1000) + ln(x) = ln(1.000001)", [1000.001]),
    ],
)
def test_all_real_solutions_are_found(formula, expected):
    found = roots(read_formula(formula, [X]).line, X, {})
    assert [float(root) for root in found] == pytest.approx(expected, rel=1e-12)


def test_a_pole_is_no_solution_and_hides_none():
    found = roots(read_formula("tan(x) = 2*x", [X]).line, X, {})
    assert [float(root) for root in found if 0 < root < 5] == pytest.approx([1.16556118520721, 4.60421677720058])


@pytest.mark.parametrize(
    ("term", "expected"),
    [("sqrt(2)^2 - 2", 0), ("sin(pi)", 0), ("1/(0.1 + 0.2 - 0.3)", None), ("tan(90°)", None), ("(-8)^(1/3)", -2)],
)
def test_what_is_exactly_zero_or_undefined_is_seen_to_be(term, expected):
    result = value(read_term(term), {})
    assert result is None if expected is None else float(result) == expected


@pytest.mark.parametrize("term", ["1 + 10^-100", "tanh(200)", "exp(10^-100)"])
def test_what_the_precision_would_hide_is_refused(term):
    with pytest.raises(Imprecise):
        value(read_term(term), {})
