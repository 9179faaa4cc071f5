"""Shows the place in an argument that cannot be read."""

from collections.abc import Iterator
from contextlib import contextmanager

from formulas.errors import UnreadableError
from tutor.documents.model import printable

AROUND = 38  # characters on either side of the place


@contextmanager
def pointing_into(text: str) -> Iterator[None]:
    try:
        yield
    except UnreadableError as error:
        start = max(error.position - AROUND, 0)
        error.add_note(f"  {printable(text[start : start + 2 * AROUND])}\n  {' ' * (error.position - start)}^")
        raise
