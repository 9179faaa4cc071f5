"""A derivation as text, as it would stand on a blackboard: equals signs aligned, operations in the margin."""

from collections.abc import Sequence
from dataclasses import dataclass

from formulas.tree import Line, Relation, Term
from tutor.messages import Words


@dataclass(frozen=True)
class Row:
    """One line of mathematics. A bare term continues the row above it, as `= term`."""

    written: Line | Relation | Term
    mark: str = ""  # what is done to this line, shown as `| mark`
    note: str = ""  # a condition or the like, shown behind the mark


Block = str | Row  # a text is a paragraph of its own; "" is an empty line


def write_board(blocks: Sequence[Block], words: Words, width: int = 80, stack: bool = True) -> list[str]:
    raise NotImplementedError
