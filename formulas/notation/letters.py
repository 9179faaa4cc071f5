"""Two letters that need not be symbols: x may mean times, and e may be Euler's number."""

from collections.abc import Callable

from formulas.notation.runs import Vocabulary
from formulas.notation.tokens import ENDS_OPERAND, EULER_NUMBER, STARTS_OPERAND, Kind, Token


def settle_letters(tokens: list[Token], vocabulary: Vocabulary) -> list[Token]:
    """Each keeps one meaning throughout the line: if it is a symbol in one place, it is one in all."""
    tokens = _settle(tokens, vocabulary, "x", _is_times, Kind.TIMES)
    return _settle(tokens, vocabulary, "e", _is_euler, Kind.EULER)


def _settle(
    tokens: list[Token], vocabulary: Vocabulary, letter: str, fits: Callable[[list[Token], int, bool], bool], kind: Kind
) -> list[Token]:
    places = [index for index, token in enumerate(tokens) if token.text == letter and token.kind is Kind.NAME]
    if not places or vocabulary.get(letter):
        return tokens
    misfits = [index for index in places if not fits(tokens, index, vocabulary.closed)]
    if misfits and vocabulary.closed:
        raise vocabulary.unknown_name(letter, tokens[misfits[0]].start)
    if misfits:
        return tokens
    return [
        token._replace(kind=kind, value=EULER_NUMBER) if index in places else token
        for index, token in enumerate(tokens)
    ]


def _is_times(tokens: list[Token], index: int, no_symbol: bool) -> bool:
    """Where x might be a symbol, it must also stand apart: `2 x r` is 2·r, but `2x(a + b)` holds x."""
    if not 0 < index < len(tokens) - 1:
        return False
    before, letter, after = tokens[index - 1 : index + 2]
    if before.kind not in ENDS_OPERAND or after.kind not in STARTS_OPERAND or after.text == letter.text:
        return False
    spaced = before.end < letter.start and letter.end < after.start
    return no_symbol or spaced or (before.kind, after.kind) == (Kind.CLOSE, Kind.OPEN)


def _is_euler(tokens: list[Token], index: int, no_symbol: bool) -> bool:
    """Where e might be a symbol, `e^2` and `e²` are taken for the square of a diagonal or of a charge."""
    after = tokens[index + 1 : index + 5]
    sketch = "".join(token.text if token.text in ("{", "}") else token.kind.value for token in after)
    if no_symbol:
        return sketch.startswith(("^", "²")) or tokens[index - 1].kind is Kind.INDEXED
    return (
        sketch.startswith("^")
        and not sketch.startswith(("^d", "^{d}"))
        or sketch.startswith("^dn")
        and after[1].end == after[2].start
    )
