import pytest

from formulas.algebra.brackets import MOST_SUMMANDS, as_one_fraction, expand
from formulas.algebra.domains import restrictions
from formulas.algebra.rational import cancelled
from formulas.algebra.terms import tidy
from formulas.errors import NoMethodError
from formulas.notation import plain, read_term


@pytest.mark.parametrize(
    ("change", "term", "result"),
    [
        (tidy, "6*a*b/(4*b)", "3*a/2"),
        (tidy, "(h + S)/2.167", "(h + S)/2.167"),
        (tidy, "0.5*x + 0.25*x - 1 + 3", "0.75*x + 2"),
        (tidy, "-(a - b)/2", "(b - a)/2"),
        (tidy, "c*(a - b)/(b - a)", "-c"),
        (tidy, "a*b + b*a", "2*a*b"),
        (tidy, "pi*(d/2)^2", "pi*(d/2)^2"),
        (tidy, "sqrt(a)*sqrt(a)", "a"),
        (expand, "(n + 4)*y - x", "n*y + 4*y - x"),
        (expand, "(a - b)^2", "a^2 - 2*a*b + b^2"),
        (expand, "pi*(d/2)^2", "pi*d^2/4"),
        (as_one_fraction, "a/(4*b) + c/(6*b^2)", "(3*a*b + 2*c)/(12*b^2)"),
        (cancelled, "(a^2 - b^2)/(2*a - 2*b)", "(a + b)/2"),
    ],
)
def test_terms_come_out_as_a_teacher_writes_them(change, term, result):
    assert plain(change(read_term(term))) == result


@pytest.mark.parametrize(
    ("term", "conditions"),
    [
        ("a/(b + c)", []),
        ("a/(b*(c - 1)^2)", ["c - 1 != 0"]),
        ("sqrt(2*(E - U)/m)", ["E - U >= 0"]),
        ("ln(a - b) + asin(a/b)", ["a - b > 0", "a/b <= 1"]),
    ],
)
def test_restrictions_among_positive_symbols(term, conditions):
    assert [plain(condition) for condition in restrictions(read_term(term), ())] == conditions


def test_expanding_goes_up_to_the_limit_and_no_further():
    def brackets(first, second):
        return read_term(
            "*".join(f"({'+'.join(f'{x}{i}' for i in range(n))})" for x, n in (("a", first), ("b", second)))
        )

    assert len(expand(brackets(10, MOST_SUMMANDS // 10)).terms) == MOST_SUMMANDS
    with pytest.raises(NoMethodError):
        expand(brackets(3, MOST_SUMMANDS // 3 + 1))
