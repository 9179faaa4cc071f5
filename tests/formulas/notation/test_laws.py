"""Seeded: what is printed reads back as the same tree, and no text breaks the reader."""

import random
from decimal import Decimal

import pytest

from formulas.errors import UnreadableError
from formulas.notation import latex, layout, plain, read_formula, read_operations, readings, stacked, unicode
from formulas.tree import (
    FUNCTIONS,
    ONE,
    PI,
    Call,
    Line,
    Negative,
    Number,
    Power,
    Product,
    Quotient,
    Relation,
    Sum,
    Symbol,
)
from tutor.messages import LANGUAGES, Words

NAMES = "a b x e E I R1 R_2 da d_w T_2erf eta_g Delta_T Delta_theta_1 rho_c_0 g_ p_i l_g F_alpha"
NAMES += " Zähne lambd s_prime alpha_1_prime ṁ"
SYMBOLS = [Symbol(name) for name in NAMES.split()]
NUMBERS = [Number(Decimal(digits)) for digits in ["0", "1", "2", "3", "4", "0.5", "1.400", "2.0", "100"]]
PIECES = [
    *"abxe12 0+-*/:^()[]{}|=<±∓,.;_'°%²³⁻ⁿ₁½√πΔα$\\",
    *[" ", " = ", " or ", " | ", "sin", "lg", "log_", "e^", "pi", "R1", "1.400", "Eq(", "=>", "Wurzel", " ausklammern"],
    *[r"\frac", r"\sqrt[", r"\left|", r"\right|", r"\text{", r"\eta", "\u0308", "\0", "ᵗ", "٣", "\ud800"],
]


def random_term(dice, depth):
    if depth == 0 or dice.random() < 0.2:
        return dice.choice([*SYMBOLS, *NUMBERS, PI])
    a, b, c = (random_term(dice, depth - 1) for _ in range(3))
    several = (a, b, c)[: dice.randint(2, 3)]
    small = dice.choice([*NUMBERS[:5], dice.choice(SYMBOLS), dice.choice(SYMBOLS)])
    exponent = dice.choice([small, Negative(small), Quotient(ONE, small), Product((SYMBOLS[0], b))])
    call = Call(dice.choice(["sqrt", "abs", *FUNCTIONS]), Product((SYMBOLS[0], a)) if not a.symbols else a)
    return dice.choice([Sum(several), Product(several), Quotient(a, b), Negative(a), Power(a, exponent), call])


def random_line(dice):
    left, a, b = (random_term(dice, depth) for depth in (2, 3, 2))
    sides = dice.choice([[a], [a, Sum((a, b))], [a, Negative(a)], [Sum((a, b)), Sum((a, Negative(b)))]])
    return Line(tuple(Relation(left, side) for side in sides))


@pytest.mark.parametrize(
    "write",
    [plain, unicode, latex, lambda line: unicode(line, ",", "oder"), lambda line: latex(line, ",", "oder")],
)
def test_what_is_printed_reads_back(write):
    dice = random.Random(1)
    for line in (random_line(dice) for _ in range(200)):
        assert read_formula(write(line), line.symbols).line == line, write(line)


def test_stacked_lines_are_equally_wide():
    dice = random.Random(2)
    for block in (stacked(layout(random_line(dice))) for _ in range(200)):
        assert {len(line) for line in block.lines} == {block.width}
        assert "=" in block.lines[block.baseline]


def random_text(dice):
    """Noise, or a printed line with a few slips."""
    text = dice.choice([str, plain, unicode, latex])
    characters = [] if text is str else list(text(Relation(random_term(dice, 1), random_term(dice, 2))))
    for _ in range(dice.randint(1, 3 if characters else 10)):
        at = dice.randint(0, len(characters))
        characters[at : at + dice.randint(0, 1)] = [dice.choice(PIECES)]
    return "".join(characters)


@pytest.mark.parametrize("symbols", [None, SYMBOLS, SYMBOLS[4:] + SYMBOLS[:2]])
def test_any_text_is_read_or_refused_in_words(symbols):
    dice = random.Random(3)
    for text in (random_text(dice) for _ in range(1500)):
        try:
            for reading in () if read_operations(text, symbols) else readings(text, symbols):
                line = reading.line
                assert set(read_formula(plain(line), line.symbols).line.symbols) == line.symbols, text
        except UnreadableError as error:
            assert error.text == text
            assert 0 <= error.position <= len(text), text
            assert all(Words(language).error(error) for language in LANGUAGES)
