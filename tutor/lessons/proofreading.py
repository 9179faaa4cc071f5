"""Whether the texts of a word problem agree with its values."""

import re
from collections.abc import Iterator
from contextlib import suppress

from formulas.errors import FormulaError
from formulas.quantities.quantity import Quantity
from formulas.quantities.reading import read_quantity
from formulas.quantities.tables import Values
from tutor.lessons.findings import Findings, slip, unknown
from tutor.lessons.template import Template
from tutor.lessons.texts import PLACEHOLDER

_QUANTITY = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)? ?(?:1/)?[^\W\d][^\s.,;:!?)]*")


def proofread(template: Template, values: Values, findings: Findings) -> None:
    for text in template.texts:
        for cause in (*_unfilled(text, template, values), *_spelt_out(text, template, values)):
            findings.add(text.place, cause, warning=True)


def _unfilled(text: str, template: Template, values: Values) -> Iterator[FormulaError]:
    for name in PLACEHOLDER.findall(text):
        if template.placeholders.get(name) not in values and name not in template.choices:
            yield unknown("placeholder", name, [*template.choices, *(symbol.name for symbol in values)])


def _spelt_out(text: str, template: Template, values: Values) -> Iterator[FormulaError]:
    """A text that has a default value in figures is wrong in the other variants."""
    for quantity in _quantities_in(text) if template.size > 1 else ():
        meant = [symbol for symbol in template.givens if _same(values[symbol], quantity)]
        if meant and all(template.givens[symbol].size > 1 for symbol in meant):
            yield slip("fixed-in-text", value=quantity.term, name=meant[0].name)


def _same(one: Quantity, other: Quantity) -> bool:
    return one.unit.dimension == other.unit.dimension and one.compare(other) == 0


def _quantities_in(text: str) -> Iterator[Quantity]:
    for written in _QUANTITY.findall(text):
        with suppress(FormulaError):
            yield read_quantity(written)
