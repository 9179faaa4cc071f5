"""Sentences in which mathematics stays mathematics, so that each format can typeset it."""

from collections.abc import Iterable, Iterator
from string import Formatter

from tutor.documents.model import Mathematics, Paragraph, Phrase, Span, Strong
from tutor.messages import Words, catalogue


def say(words: Words, key: str, /, **details: object) -> Phrase:
    """Like `words(key, ...)`, but as a phrase."""
    area, _, name = key.partition(".")
    return filled(catalogue(area)[name][words.language], words, **details)


def filled(template: str, words: Words, /, **details: object) -> Phrase:
    spans: list[Span] = []
    for literal, name, _, _ in Formatter().parse(template):
        spans += [literal, *_spans(details[name], words)] if name else [literal]
    return tuple(span for span in spans if span)


def joined(phrases: Iterable[Phrase], separator: str = ", ") -> Phrase:
    return tuple(span for phrase in phrases if phrase for span in (separator, *phrase))[1:]


def prose(text: str, aside: bool = False) -> list[Paragraph]:
    """A teacher's text: each of its lines is a paragraph."""
    return [Paragraph((line.strip(),), aside) for line in text.splitlines() if line.strip()]


def _spans(detail: object, words: Words) -> Iterator[Span]:
    if isinstance(detail, list | tuple):
        yield from joined(tuple(_spans(item, words)) for item in detail)
    else:
        yield detail if isinstance(detail, Mathematics | Strong) else words.show(detail)
