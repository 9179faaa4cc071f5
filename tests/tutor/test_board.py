import pytest

from formulas.notation import read_formula, read_term
from tutor.board import LONGEST_COLUMN, Listing, Row, wrap, write_board
from tutor.messages import Words

WORDS = Words("de")


def row(text, **more):
    return Row(read_formula(text).line, **more)


DERIVATION = [
    row("a = b - 2c", mark="+ 2·c"),
    row("a + 2c = b", mark=": y", note="(y ≠ 0)"),
    row("c = (b - a)/2,5"),
]


def test_equals_signs_and_marks_are_aligned():
    assert write_board(DERIVATION, WORDS, stack=False) == [
        "        a = b − 2·c   | + 2·c",
        "  a + 2·c = b         | : y  (y ≠ 0)",
        "        c = (b − a)/2,5",
    ]


def test_a_stacked_fraction_has_its_bar_beside_the_equals_sign():
    assert write_board(DERIVATION, WORDS)[2:] == [
        "",
        "             b − a",
        "        c = ───────",
        "              2,5",
    ]


@pytest.mark.parametrize(
    ("formula", "is_stacked"),
    [("v = s/t", False), ("v = s/t*2", True), ("v = s/(t + 1)", True), ("v = (s/t)^2", True), ("v = s*t", False)],
)
def test_fractions_are_stacked_where_that_helps(formula, is_stacked):
    assert (len(write_board([row(formula)], WORDS)) > 1) == is_stacked


def test_a_term_continues_the_row_above_and_a_result_is_underlined_twice():
    rows = [row("v = 1/3"), Row(read_term("0,333"), rounded=True, result=True)]
    assert write_board(rows, WORDS) == ["  v = 1/3", "    ≈ 0,333", "      ═════"]


def test_a_note_without_room_goes_below_its_mark():
    assert write_board(DERIVATION[:2], WORDS, 30)[1:] == ["  a + 2·c = b         | : y", "(y ≠ 0)".rjust(30)]


@pytest.mark.parametrize("width", range(8, 45, 3))
def test_nothing_is_wider_than_the_window_and_nothing_is_lost(width):
    blocks = ["  Ein eingerückter Satz, der umbrochen wird.", *DERIVATION]
    lines = write_board(blocks, WORDS, width, stack=False)
    assert max(map(len, lines)) <= width
    assert "".join("".join(lines).split()) == "".join("".join(write_board(blocks, WORDS, stack=False)).split())


@pytest.mark.parametrize(
    ("count", "width", "height"), [(LONGEST_COLUMN, 80, LONGEST_COLUMN), (15, 80, 8), (15, 12, 15)]
)
def test_many_entries_stand_in_columns_if_they_fit(count, width, height):
    assert len(write_board([Listing([f"{number:>4}  abc" for number in range(count)])], WORDS, width)) == height


def test_a_number_stays_on_one_line_with_its_unit():
    assert wrap("The oil is at 50 °C now.", 16) == ["The oil is at", "50 °C now."]
