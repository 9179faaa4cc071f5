"""From tokens to terms."""

from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

import lark
from lark.lexer import Lexer

from formulas.errors import UnreadableError
from formulas.notation.limits import check_power
from formulas.notation.tokens import EULER_NUMBER, Kind, Token
from formulas.tree import Amount, Call, Negative, Power, Product, Quotient, Sum, Term

GRAMMAR = """
line: chain (OR chain)*
chain: sum (SIGN sum)*

?sum: summand following*
?summand: product | following
?following: PLUS summand -> positive
          | MINUS summand -> negative
?product: factor (factor | TIMES signed | OVER signed)*
?signed: factor
       | PLUS signed -> positive
       | MINUS signed -> negative

?factor: power{group} | bare
?bare: power{atom}
     | function bare -> call
     | function minus_bare -> call
minus_bare: MINUS bare -> negative
?power{base}: base
            | base RAISED -> raised
            | base POWER signed -> power
?atom: leaf
     | number_with_unit
     | function group -> call
     | FRAC argument argument -> fraction
?argument: leaf | group
number_with_unit: NUMBER UNIT -> amount
group: OPEN sum CLOSE
     | OPEN sum CLOSE UNIT -> bracketed_amount
leaf: NUMBER | NAME | EULER
function: FUNCTION -> leaf
        | ROOT -> leaf
        | INDEXED argument -> indexed

%declare NUMBER NAME EULER UNIT RAISED FUNCTION ROOT INDEXED FRAC PLUS MINUS TIMES OVER POWER OPEN CLOSE SIGN OR
"""


class Chain(NamedTuple):
    """a = b = c: the members, and the signs between them."""

    members: tuple[Term, ...]
    signs: tuple[Token, ...]


def parse(tokens: list[Token]) -> list[Chain]:
    """One chain for each branch."""
    parser = _parser().parse_interactive()
    for before, token in pairwise([None, *tokens, None]):
        terminal = lark.Token(token.kind.name if token else "$END", "")
        terminal.value = token
        try:
            chains: list[Chain] = parser.feed_token(terminal)
        except lark.UnexpectedToken:
            raise _unexpected(before, token) from None
    return chains


def _unexpected(before: Token | None, token: Token | None) -> UnreadableError:
    position = token.start if token else before.end if before else 0
    match before, token:
        case None, None:
            return UnreadableError("notation.empty")
        case Token(Kind.OPEN), Token(Kind.CLOSE):
            return UnreadableError("notation.empty-brackets", position)
        case Token(Kind.FUNCTION | Kind.ROOT | Kind.INDEXED, text), _:
            return UnreadableError("notation.no-argument", position, text=text)
        case Token(Kind.RAISED), Token(Kind.RAISED | Kind.POWER):
            return UnreadableError("notation.two-exponents", position)
        case Token(Kind.NUMBER | Kind.NAME | Kind.EULER | Kind.UNIT | Kind.RAISED | Kind.CLOSE), _:
            inside = token and token.kind in (Kind.SIGN, Kind.OR)
            return UnreadableError("notation.sign-in-brackets" if inside else "notation.half-fraction", position)
        case Token(Kind.OPEN | Kind.SIGN | Kind.OR) | None, Token(kind, text) if kind is not Kind.CLOSE:
            return UnreadableError("notation.nothing-before", position, text=text)
    return UnreadableError("notation.nothing-after", position, text=before.text if before else "")


class _Builder(lark.Transformer[lark.Token, Any]):
    """A method for each rule. It gets the parts of the rule: terms, and terminals whose value is our token."""

    @lark.v_args(inline=True)
    def leaf(self, terminal: lark.Token) -> Any:
        return terminal.value.value

    def line(self, parts: list[Any]) -> list[Chain]:
        return parts[::2]

    def chain(self, parts: list[Any]) -> Chain:
        return Chain(tuple(parts[::2]), tuple(sign.value for sign in parts[1::2]))

    def sum(self, parts: list[Any]) -> Term:
        return Sum(tuple(parts))

    def positive(self, parts: list[Any]) -> Any:
        return parts[1]

    def negative(self, parts: list[Any]) -> Term:
        return Negative(parts[1])

    def product(self, parts: list[Any]) -> Term:
        """A slash takes the factors since the last quotient: a/b·c/d is (a/b)·(c/d), and a/b/c is (a/b)/c."""
        quotients: list[Term] = []
        factors: list[Term] = []
        for before, part in pairwise([None, *parts]):
            if isinstance(before, lark.Token) and before.type == Kind.OVER.name:
                quotients.append(Quotient(_product(factors) if factors else quotients.pop(), part))
                factors = []
            elif isinstance(part, Term):
                factors.append(part)
        return _product(quotients + factors)

    def raised(self, parts: list[Any]) -> Term:
        return self.power([*parts, parts[1].value.value])

    def power(self, parts: list[Any]) -> Term:
        base, sign, exponent = parts
        power = Call("exp", exponent) if base is EULER_NUMBER else Power(base, exponent)
        check_power(power, sign.value.start)
        return power

    def call(self, parts: list[Any]) -> Any:
        return parts[0](parts[1])

    def indexed(self, parts: list[Any]) -> Any:
        return parts[0].value.value(parts[1])

    def fraction(self, parts: list[Any]) -> Term:
        return Quotient(*parts[1:])

    def group(self, parts: list[Any]) -> Any:
        return parts[1]

    def amount(self, parts: list[Any]) -> Term:
        return Amount(parts[0].value.value, parts[1].value.value)

    def bracketed_amount(self, parts: list[Any]) -> Term:
        return Amount(parts[1], parts[3].value.value)


def _product(factors: list[Term]) -> Term:
    return factors[0] if len(factors) == 1 else Product(tuple(factors))


class _NoLexer(Lexer):
    """The scanner has done this work."""

    def __init__(self, configuration: object) -> None:
        pass

    def lex(self, *_: object) -> Any:
        return iter(())


@cache
def _parser() -> lark.Lark:
    return lark.Lark(GRAMMAR, start="line", parser="lalr", lexer=_NoLexer, transformer=_Builder())
