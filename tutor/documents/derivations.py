"""A formula rearranged, as it stands on paper."""

from collections.abc import Iterable, Iterator

from formulas.goal import Goal
from formulas.notation import possible_products
from formulas.solving.derivation import Derivation
from formulas.tree import Product, symbols_in_order
from tutor.documents.model import Block, Document, Equation, Paragraph, Phrase, Section, Sheet, Working
from tutor.documents.phrases import say
from tutor.messages import Words


def equations(derivation: Derivation, result: bool = False) -> list[Equation]:
    """Each operation stands beside the line that it is done to. `result` underlines the last line."""
    lines = [derivation.start.line, *(step.line for step in derivation.steps)]
    marked = zip(lines, derivation.steps, strict=False)
    return [
        *(Equation(line, step.operation, step.conditions) for line, step in marked),
        Equation(lines[-1], result=result),
    ]


def rearranging(derivation: Derivation, words: Words) -> Iterator[Block]:
    yield from widening(derivation.start.goal, words)
    yield Working(tuple(equations(derivation, result=True)))
    if derivation.conditions:
        yield Paragraph(say(words, "documents.holds-for", conditions=derivation.conditions), aside=True)


def widening(goal: Goal, words: Words) -> list[Block]:
    return [Paragraph(say(words, "documents.taken-as-real"), aside=True)] if goal.taken_as_real else []


def request(goal: Goal, words: Words) -> Phrase:
    return say(words, "documents.rearrange", formula=goal.formula, unknown=goal.unknown)


def names_read(goal: Goal, words: Words, guessed: bool) -> Iterator[Block]:
    """Where the names were `guessed` from the text, one of them may have been meant as a product."""
    symbols = symbols_in_order(goal.formula)
    yield Paragraph(say(words, "notation.symbols-read", symbols=symbols), aside=True)
    for name, parts in possible_products(symbols).items() if guessed else ():
        yield Paragraph(say(words, "notation.possible-product", name=name, product=Product(parts)), aside=True)


def loose_sheet(goal: Goal, task: Iterable[Block], steps: Iterable[Block], words: Words) -> Document:
    """The solution of one formula, which belongs to no lesson."""
    title = words.show(goal.formula)
    return Document(title, (Sheet(title, (Section(tuple(task), tuple(steps)),)),), covered=True)
