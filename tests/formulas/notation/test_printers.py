import pytest

from formulas.notation import latex, layout, marked, read_formula, read_term, stacked, unicode


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("c = (d_a - d_w)/2", "c = (d_a − d_w)/2"),
        ("d = sqrt(4*A/pi)", "d = √(4·A/π)"),
        ("eta_g = R1*Delta_T^-1*theta2", "η_g = R₁·ΔT⁻¹·θ₂"),
        ("y = sqrt(3)^2*cbrt(a)*a^(1/4)*a^(1/2)", "y = (√3)²·³√a·⁴√a·a^(1/2)"),
        ("y = 2*sqrt(l_1)/g + sqrt(3)/2", "y = (2·√l₁)/g + √3/2"),
        ("y = cos(gamma)^2*sin(a)^-1*ln(a)^2", "y = cos²(γ)·sin(a)⁻¹·ln(a)²"),
        ("y = abs(a)*asin(a)*sin(30°)", "y = |a|·arcsin(a)·sin(30°)"),
        ("y = exp(-t)", "y = e^(−t)"),
        ("e = exp(-t)", "e = exp(−t)"),
        ("y >= 2.50", "y ≥ 2,50"),
        ("x = a + sqrt(b) or x = a - sqrt(b)", "x = a ± √b"),
        ("x = (-b + a)/2 or x = (-b - a)/2", "x = (−b ± a)/2"),
        ("a + 1 = x or -(a + 1) = x", "±(a + 1) = x"),
        ("x = a + b or x = -a - b", "x = a + b oder x = −a − b"),
        ("x = sin(a) or x = cos(-a)", "x = sin(a) oder x = cos(−a)"),
    ],
)
def test_unicode(text, shown):
    assert unicode(read_formula(text).line, ",", "oder") == shown


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("2.5*R1^2", r"2{,}5 \cdot R_{1}^{2}"),
        ("(a/b)^2", r"\left(\frac{a}{b}\right)^{2}"),
        ("(a + 1)/(-b)", r"\frac{a + 1}{-b}"),
        ("Δφ_max + Zähne + da", r"\Delta\varphi_{\mathrm{max}} + \textit{Zähne} + \mathit{da}"),
        ("a^(1/n)", r"\sqrt[n]{a}"),
        ("cos(a)^2", r"\cos^{2}\left(a\right)"),
        ("sin(30°)", r"\sin\left(30{}^{\circ}\right)"),
        ("(2 m)^2*(-3 Ω)", r"\left(2\,\mathrm{m}\right)^{2} \cdot \left(-3\,\Omega\right)"),
        ("5 N/mm² + 2 %", r"5\,\mathrm{N/mm}^{2} + 2\,\%"),
        ("60 1/min + 2 min⁻¹", r"60\,\frac{1}{\mathrm{min}} + 2\,\mathrm{min}^{-1}"),
    ],
)
def test_latex(text, written, units):
    assert latex(read_term(text, units=units), ",") == written


@pytest.mark.parametrize(
    ("text", "lines", "baseline"),
    [
        ("v = sqrt(2*g*h_1)^3", ["v = (√(2·g·h₁))³"], 0),
        ("c = -(d_a - 1)/2", ["       d_a − 1", "c = − ─────────", "          2"], 1),
        ("y = 2*a*(1/b)", ["           1", "y = 2·a · ───", "           b"], 1),
        ("y = (a/b)^k", ["         k", "    ⎛ a ⎞", "y = ⎜───⎟", "    ⎝ b ⎠"], 2),
        ("d = sqrt(A/pi)", ["    ┌────", "    │  A", "d = │ ───", "    √  π"], 2),
    ],
)
def test_stacked(text, lines, baseline):
    block = stacked(layout(read_formula(text).line))
    assert ([line.rstrip() for line in block.lines], block.baseline) == (lines, baseline)


@pytest.mark.parametrize(
    ("place", "pieces"),
    [
        ("-2*c", ("a ", "− 2·c", " = (a + b)²")),
        ("a + b", ("a − 2·c = ", "(a + b)", "²")),
        ("q", ("a − 2·c = (a + b)²", "", "")),
    ],
)
def test_marking(place, pieces):
    assert marked(read_formula("a - 2*c = (a + b)^2").line, read_term(place)) == pieces


def test_of_equal_terms_the_one_given_is_marked():
    term = read_term("2*a + 2*a")
    assert marked(term, term.terms[1]) == ("2·a + ", "2·a", "")
