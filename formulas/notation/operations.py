"""Operations as they stand in the margin: `| +2c`, `| :2`, `| √`, `| m ausklammern`."""

import re
from collections.abc import Collection, Iterator

from formulas.errors import UnreadableError
from formulas.notation.choices import Choices
from formulas.notation.functions import FUNCTION_WORDS
from formulas.notation.glyphs import UNRAISE
from formulas.notation.limits import MAX_OPERATIONS
from formulas.notation.runs import Vocabulary
from formulas.notation.scanner import Scanner
from formulas.notation.source import normalised
from formulas.notation.terms import scan_term
from formulas.operations import Operation, Rule
from formulas.tree import FUNCTIONS, INVERSES, TWO, Negative, Sum, Symbol, Term, integer

_HOLE = r"(?: ?\([ .]*\))?"  # ( )², ln(…)
_BRACKETS = "(?:die |the )?(?:klammern?|brackets?|parenthes[ie]s)"
_DRAW = "(?: ?ziehen)?"
_TAKE = "(?:take )?(?:the |die )?"

_FIXED = {
    rf"±? ?(?:√|{_TAKE}(?:quadrat|square ?)?(?:wurzel|root|sqrt){_DRAW}|radizieren){_HOLE}": Operation(Rule.ROOT, TWO),
    rf"(?:∛|cbrt|{_TAKE}(?:kubik|dritte |cube |third )(?:wurzel|root){_DRAW}){_HOLE}": Operation(Rule.ROOT, integer(3)),
    rf"(?:∜|{_TAKE}(?:vierte |fourth )(?:wurzel|root){_DRAW}){_HOLE}": Operation(Rule.ROOT, integer(4)),
    "quadrieren|quadriere|(?:zum )?quadrat|squared?": Operation(Rule.POWER, TWO),
    "kubieren|cubed?": Operation(Rule.POWER, integer(3)),
    rf"kehr(?:wert|bruch)e?(?: bilden| nehmen)?|{_TAKE}reciprocals?|invert|1/x|1/ ?\([ .]*\)": Operation(Rule.RECIPROCAL),
    "seitentausch|seitenwechsel|(?:seiten )?(?:ver)?tauschen|umdrehen|(?:swap|switch|flip)(?: (?:the )?sides)?": Operation(Rule.SWAP),
    "vorzeichen(?:wechsel| wechseln| umkehren| umdrehen)|change (?:the )?signs?|negate": Operation(Rule.MULTIPLY, integer(-1)),
    f"(?:{_BRACKETS} )?(?:aufl(?:ö|oe)sen|ausmultiplizieren)|(?:expand|multiply out|remove|open)(?: {_BRACKETS})?": Operation(Rule.EXPAND),
    "ausklammern|herausheben|faktorisieren|factor(?: out|i[sz]e)?": Operation(Rule.FACTOR_OUT),
    "vereinfachen|zusammenfassen|k(?:ü|ue)rzen|ausrechnen|termumformung|simplify|cancel|(?:collect|combine)(?: like)?(?: terms)?": Operation(Rule.SIMPLIFY),
    "(?:hauptnenner|gemeinsamer nenner)(?: bilden)?|gleichnamig(?: machen)?|common denominator": Operation(Rule.COMMON_DENOMINATOR),
    f"logarithmieren|{_TAKE}logarithm": Operation(Rule.APPLY, function="ln"),
    rf"(?-i:[eℯ])(?: ?\^| hoch){_HOLE}|exponentiate": Operation(Rule.APPLY, function="exp"),
}  # fmt: skip
# T stands for the term.
_WITH_TERM = {
    Rule.ADD: [r"(?:\+|plus |add |addiere )T", "T addieren"],
    Rule.SUBTRACT: ["(?:-|minus |subtract |subtrahiere )T", "T (?:subtrahieren|abziehen)"],
    Rule.MULTIPLY: [r"(?:\*|mal |times |multiply (?:by |with )?|multipliziere mit )T", "(?:mit )?T (?:multiplizieren|malnehmen)"],
    Rule.DIVIDE: ["durch T (?:teilen|dividieren)", "(?:[:/]|(?:geteilt |teile |teilen |dividiere )?durch |divided? (?:by )?)T"],
    Rule.POWER: [rf"{_HOLE}(?:\^|hoch |(?:raise )?to the power (?:of )?)T", rf"{_HOLE}(?=[⁻⁰¹²³⁴-⁹ⁿ]+$)T"],
    Rule.ROOT: [rf"(?=[⁰¹²³⁴-⁹ⁿ0-9]+√)T√{_HOLE}", rf"T(?:\.|-?te|-?th|rd) ?(?:wurzel|root){_DRAW}"],
    Rule.EXPONENTIATE: [rf"T(?:\^| hoch){_HOLE}"],
    Rule.FACTOR_OUT: ["T (?:ausklammern|herausheben)", "(?:factor out|factor|ausklammern(?: von)?) T", "klammere T aus"],
}  # fmt: skip

_FUNCTION = re.compile(rf"([a-zA-Z]+)(⁻¹|\^-1|\^[({{]-1[)}}])?{_HOLE}")
_BOTH_SIDES = re.compile(r"(?i)\b(?:(?:auf )?beiden? seiten|(?:(?:on|to|from|of) )?both sides)\b")
# `| -8, Seitentausch`, `| -8 | :2`, `| -8 :2`
_SEPARATOR = re.compile(
    r"(?i);|,(?![0-9])|(?<![0-9]),| \|(?![^ |]*\|)| \|(?=[-+*:/ ])| (?:und|and|dann|then)\b|(?<=[^ |,;]) +(?=[-+*:/][^ ])"
)
_LEAD = re.compile(r"[ ⇒]*(?:\|+|/(?= ?[-+*:/^√²³])|/(?=/))?")


def read_operations(text: str, symbols: Collection[Symbol] | None) -> tuple[Operation, ...] | None:
    """None if the text is not meant as an operation."""
    with normalised(text) as source:
        if re.search("[=<>≤≥≠]", source):
            return None
        try:
            return scan_operations(source, 0, Vocabulary(symbols))
        except UnreadableError as error:
            if error.reason == "notation.unknown-operation" and not source.lstrip().startswith("|"):
                return None
            raise


def scan_operations(text: str, start: int, vocabulary: Vocabulary) -> tuple[Operation, ...]:
    text = _BOTH_SIDES.sub(lambda found: " " * len(found[0]), text)
    lead = _LEAD.match(text, start)
    parts = list(_parts(text, lead.end() if lead else start))
    if not parts:
        raise UnreadableError("notation.unknown-operation", len(text))
    operations = tuple(one for begin, end in parts for one in _operations(text[:end], begin, vocabulary))
    if len(operations) > MAX_OPERATIONS:
        raise UnreadableError("notation.too-many-operations", start, limit=MAX_OPERATIONS)
    return operations


def _parts(text: str, start: int) -> Iterator[tuple[int, int]]:
    """Where each operation starts and ends."""
    for found in [*_SEPARATOR.finditer(text, start), None]:
        part = text[start : found.start() if found else None]
        is_whole = part.count("(") <= part.count(")") and not (found and found[0].isspace() and _awaits_term(part))
        if is_whole or not found:
            if part.strip():
                yield start + len(part) - len(part.lstrip()), start + len(part.rstrip())
            start = found.end() if found else start


def _awaits_term(part: str) -> bool:
    return (
        re.search(r"(?i)(?:[-+*:/^]|\b(?:mal|durch|mit|by|with|times|hoch|of|add|subtract|plus|minus)) *$", part)
        is not None
    )


def _operations(text: str, start: int, vocabulary: Vocabulary) -> list[Operation]:
    """The text ends where the operation ends."""
    if operation := _named(text[start:]) or (text[start] == "/" and _named(text[start + 1 :].lstrip())):
        return [operation]
    for rule, patterns in _WITH_TERM.items():
        for pattern in patterns:
            if found := re.compile(pattern.replace("T", " *(?P<term>.*?) *"), re.IGNORECASE).fullmatch(text, start):
                return _with_term(rule, found, vocabulary)
    if text[start] == "x" and text[start + 1 :] and not vocabulary.get("x"):
        return _operations(f"{text[:start]}*{text[start + 1 :]}", start, vocabulary)
    raise UnreadableError("notation.unknown-operation", start)


def _named(text: str) -> Operation | None:
    for pattern, operation in _FIXED.items():
        if re.fullmatch(pattern, text, re.IGNORECASE):
            return operation
    if (found := _FUNCTION.fullmatch(text)) and (name := FUNCTION_WORDS.get(found[1])) in FUNCTIONS:
        function = INVERSES.get(name) if found[2] else name
        return Operation(Rule.APPLY, function=function) if function else None
    return None


def _with_term(rule: Rule, found: re.Match[str], vocabulary: Vocabulary) -> list[Operation]:
    start, end = found.span("term")
    if start == end:
        raise UnreadableError("notation.nothing-after", end, text=found[0].strip())
    text = found.string[:end]
    if rule in (Rule.POWER, Rule.ROOT) and not found["term"][0].isascii():
        text = text.translate(UNRAISE)
    if found[0].startswith("-"):
        return _summands(scan_term(Scanner(text, vocabulary, Choices(), at=found.start())))
    return [Operation(rule, scan_term(Scanner(text, vocabulary, Choices(), at=start)))]


def _summands(term: Term) -> list[Operation]:
    """− a + b takes a away and adds b; it does not take a + b away."""
    return [
        Operation(Rule.SUBTRACT, summand.term) if isinstance(summand, Negative) else Operation(Rule.ADD, summand)
        for summand in (term.terms if isinstance(term, Sum) else (term,))
    ]
