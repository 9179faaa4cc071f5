"""How far a slash, a root, a function or an exponent reaches without brackets: a/bc, √l/g, sin 2α, e^-kt.

The grammar gives each of them one factor. A wider reach is read by writing the brackets that were left out. The
places are found in a sketch of the line, with one character for a token (see `Kind`), `b` for a pair of brackets
with all inside it, and a blank where one was typed.
"""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from formulas.notation.choices import Choices
from formulas.notation.tokens import ENDS_OPERAND, STARTS_OPERAND, Kind, Token


class Wider(Enum):
    """How likely it is that the wider reach was meant."""

    POSSIBLE = auto()
    AS_LIKELY = auto()  # a defining formula must have brackets here
    USUAL = auto()


class Span(NamedTuple):
    """From the first to the last token that brackets could hold."""

    first: int
    last: int


_ATOM = r"(?:du?|[neb]|q(?: ?[dnb]){2}|(?:[fr]|i ?[dneb]) ?b)"
_POWER = rf"(?>{_ATOM}(?: ?²|\^[-+]?(?:{_ATOM}))*)"
_FACTOR = rf"(?>(?:(?:[fr]|i ?[dneb]) ?(?!b| ))*{_POWER})"
_RUN = rf"{_FACTOR}(?: ?{_FACTOR})*"
_BARE = r" ?(?![b ])"
_LETTERS = r"(?>[dn](?:²|\^[dnb])?)"

# The group is what the brackets would hold. Of two rows that find the same place, the first counts.
_REACHES = [
    (re.compile(f"(?={pattern})"), wider)
    for pattern, wider in [
        (rf"(?<![\^/])d/(d(?: ?{_FACTOR})+)", Wider.POSSIBLE),  # 1/2at²
        (rf"/-?({_FACTOR}(?: ?{_FACTOR})+)", Wider.AS_LIKELY),  # T/2π
        (r"(?<![\^/])(d/d)u", Wider.POSSIBLE),  # 1/2 h
        (rf"r ?(d/{_RUN})", Wider.POSSIBLE),  # √3/2
        (rf"r{_BARE}({_RUN}/{_RUN})", Wider.AS_LIKELY),  # √l/g
        (rf"r{_BARE}({_POWER}(?: ?{_POWER})+)", Wider.AS_LIKELY),  # √2gh
        (rf"f{_BARE}((?:d )?{_LETTERS}+(?<![ f]d)(?<!f n)(?<!fn))", Wider.USUAL),  # sin 2α, sin ωt
        (rf"f{_BARE}({_LETTERS}+(?: {_LETTERS}+)+)", Wider.AS_LIKELY),  # sin ω t
        (rf"f{_BARE}({_LETTERS}+/d)(?![u²^])", Wider.AS_LIKELY),  # sin α/2
        (rf"f{_BARE}({_LETTERS}+/{_LETTERS}+)", Wider.POSSIBLE),  # ln a/b
        (rf"e\^(-?{_LETTERS}+/(?:{_LETTERS}+|b))", Wider.AS_LIKELY),  # e^-t/τ
        (rf"e\^(-?{_LETTERS}{{2,}})", Wider.AS_LIKELY),  # e^-kt
        (rf"d\^(-?{_LETTERS}{{2,}})", Wider.POSSIBLE),  # 2^3x
    ]
]
# Most lines have nothing but written operators and bracketed arguments.
_WORTH_A_LOOK = re.compile(r"[dneub²] ?[dnebfriq]|[fr] ?[^b ]|u|e\^[^b]")


def doubtful_spans(tokens: list[Token]) -> dict[Span, Wider]:
    spans: dict[Span, Wider] = {}
    for sketch, places in _sketches(tokens):
        if _WORTH_A_LOOK.search(sketch):
            for pattern, wider in _REACHES:
                for found in pattern.finditer(sketch):
                    spans.setdefault(Span(places[found.start(1)].first, places[found.end(1) - 1].last), wider)
    return spans


def chosen_spans(tokens: list[Token], choices: Choices) -> list[Span]:
    chosen: list[Span] = []
    for span, wider in doubtful_spans(tokens).items():
        start, end = tokens[span.first].start, tokens[span.last].end
        if choices.other((start, end), start) != (wider is Wider.USUAL) and not any(
            _cross(span, other) for other in chosen
        ):
            chosen.append(span)
    return chosen


def bracketed(tokens: list[Token], spans: list[Span]) -> list[Token]:
    places = [[token] for token in tokens]
    for first, last in spans:
        places[first].insert(0, Token(Kind.OPEN, "(", tokens[first].start))
        places[last].append(Token(Kind.CLOSE, ")", tokens[last].end))
    return [token for place in places for token in place]


def _cross(one: Span, other: Span) -> bool:
    return one.first < other.first <= one.last < other.last or other.first < one.first <= other.last < one.last


def _sketches(tokens: list[Token]) -> Iterator[tuple[str, list[Span]]]:
    """One for the inside of each pair of brackets, and one for the whole; with the tokens behind each character."""
    levels: list[list[tuple[str, Span]]] = [[]]
    for index, token in enumerate(tokens):
        before = tokens[index - 1]
        if index and before.end < token.start and before.kind in ENDS_OPERAND and token.kind in STARTS_OPERAND:
            levels[-1].append((" ", Span(index, index)))
        if token.kind is Kind.CLOSE:
            inside = levels.pop()
            levels[-1][-1] = ("b", Span(levels[-1][-1][1].first, index))
            yield "".join(character for character, _ in inside), [span for _, span in inside]
        else:
            levels[-1].append((token.kind.value, Span(index, index)))
        if token.kind is Kind.OPEN:
            levels.append([])
    yield "".join(character for character, _ in levels[0]), [span for _, span in levels[0]]
