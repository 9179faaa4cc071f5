import pytest

from formulas.notation import box_latex, operation_layout, operation_sign, plain, read_operations, unicode

SPELLINGS = {
    "add 2*a": ["| +2a", "+ 2a", "/+2a", "plus 2a", "add 2a to both sides", "2a addieren"],
    "subtract 8": ["| -8", "|−8", "/-8", "minus 8", "8 abziehen", "subtract 8"],
    "multiply 8 + a": ["| ·(8+a)", "|| *(8 + a)", "| x (8+a)", "mal (8+a)", "multiply by (8+a)"],
    "multiply -1": ["| *(-1)", "| *-1", "mit -1 multiplizieren", "Vorzeichenwechsel"],
    "divide 2": ["| :2", "/2", "/:2", "| /2", "| ÷ 2", "durch 2 teilen", "geteilt durch 2", "divide both sides by 2"],
    "divide -2.5": ["| : -2,5", "| /-2.5"],
    "divide 2*pi": ["| :2π"],
    "divide a - m": ["| :(a -m)"],
    "divide 2*abs(a)": ["| :2|a|"],
    "power 2": ["| ²", "| ^2", "| ( )²", "/²", "quadrieren", "square both sides", "hoch 2"],
    "power 1/3": ["| ^(1/3)"],
    "root 2": ["| √", "/√", "| ±√", "| sqrt()", "Wurzel ziehen", "take the square root"],
    "root 3": ["| ∛", "| ³√", "| 3. Wurzel", "cube root"],
    "root m": ["| m-te Wurzel", "m-th root"],
    "exponentiate 10": ["| 10^", "| 10^( )", "| 10^x", "10 hoch"],
    "apply exp": ["| e^", "| e^(…)", "| e^x", "exp"],
    "apply ln": ["| ln", "| ln( )", "logarithmieren"],
    "apply asin": ["| arcsin", "| sin⁻¹", "| sin^-1"],
    "reciprocal": ["| Kehrwert", "/Kehrwert", "| 1/x", "take the reciprocal"],
    "swap": ["| Seitentausch", "Seiten vertauschen", "swap sides"],
    "expand": ["| Klammer auflösen", "ausmultiplizieren", "Expand brackets"],
    "factor-out m": ["| m ausklammern", "factor out m", "klammere m aus"],
    "factor-out": ["ausklammern", "factorise"],
    "simplify": ["zusammenfassen", "kürzen", "collect like terms"],
    "common-denominator": ["Hauptnenner", "common denominator"],
    "subtract 8, swap": ["| -8, Seitentausch", "| -8 | swap", "-8 und dann Seiten tauschen"],
    "subtract 8, divide 2": ["| -8 :2", "|-8|:2", "| -8; :2"],
    "subtract a, add m": ["| -a + m"],
}


@pytest.mark.parametrize(("meant", "text"), [(meant, text) for meant, texts in SPELLINGS.items() for text in texts])
def test_spellings(meant, text, known):
    read = read_operations(text, known("a m"))
    assert (
        ", ".join(f"{one.rule} {plain(one.term) if one.term else one.function or ''}".strip() for one in read) == meant
    )


@pytest.mark.parametrize("text", ["-a = 2", "|a| = 2", "a = 2 | +2", "2a", "a²", "", "hello"])
def test_what_is_no_operation(text, known):
    assert read_operations(text, known("a")) is None


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("| +q", ("unknown-name", 3)),
        ("| +", ("nothing-after", 3)),
        (":(a", ("unclosed", 1)),
        ("| 2a", ("unknown-operation", 2)),
        ("|", ("unknown-operation", 1)),
        ("| -8, magic", ("unknown-operation", 6)),
        ("-8, magic", ("unknown-operation", 4)),
    ],
)
def test_errors_name_the_place(text, error, refusal, known):
    assert refusal(read_operations, text, known("a")) == error


@pytest.mark.parametrize(
    ("plainly", "for_people", "in_latex"),
    [
        ("+ 2*a", "+ 2·a", r"+ 2 \cdot a"),
        ("+ (-a)", "+ (−a)", r"+ \left(-a\right)"),
        ("- (a + 1)", "− (a + 1)", r"- \left(a + 1\right)"),
        ("* (-1)", "· (−1)", r"\cdot \left(-1\right)"),
        (": (2*pi)", ": (2·π)", r": \left(2 \cdot \pi\right)"),
        ("( )^2", "( )²", r"\left(\text{…}\right)^{2}"),
        ("√", "√", r"\sqrt{\text{…}}"),
        ("cbrt", "³√", r"\sqrt[3]{\text{…}}"),
        ("10^( )", "10^( )", r"10^{\left(\text{…}\right)}"),
        ("exp( )", "e^( )", r"\mathrm{e}^{\left(\text{…}\right)}"),
        ("asin", "arcsin", r"\arcsin"),
    ],
)
def test_signs_in_the_margin_read_back(plainly, for_people, in_latex, known):
    (operation,) = read_operations(plainly, known("a"))
    assert (operation_sign(operation), operation_sign(operation, unicode)) == (plainly, for_people)
    assert read_operations(for_people, known("a")) == (operation,)
    assert box_latex(operation_layout(operation)) == in_latex


def test_a_tidying_has_no_sign(known):
    (operation,) = read_operations("a ausklammern", known("a"))
    assert (operation_sign(operation), operation_layout(operation)) == (None, None)
