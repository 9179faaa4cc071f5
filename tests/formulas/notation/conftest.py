import re

import pytest

from formulas.errors import UnreadableError
from formulas.notation import read_symbol
from tutor.messages import LANGUAGES, Words

UNIT = re.compile(r" ?(1/min|m/s²?|N/mm²|min⁻¹|mm|m|h|s|°C|Ω|%)(?!\w)")


@pytest.fixture
def known():
    """Symbols from names with blanks between."""
    return lambda names: None if names is None else [read_symbol(name) for name in names.split()]


@pytest.fixture
def units():
    def unit_at(text, index):
        found = UNIT.match(text, index)
        return (found[1], found.end()) if found else None

    return unit_at


@pytest.fixture
def refusal():
    """The reason and the position of the error that a call raises. It must have words in every language."""

    def refused(read, *arguments):
        with pytest.raises(UnreadableError) as caught:
            read(*arguments)
        assert all(Words(language).error(caught.value) for language in LANGUAGES)
        return caught.value.reason.removeprefix("notation."), caught.value.position

    return refused
