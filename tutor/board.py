"""A derivation as text, as it would stand on a blackboard: equals signs aligned, operations in the margin."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, zip_longest

from formulas.notation import folded, layout, stacked
from formulas.tree import Line, Quotient, Relation, Term
from tutor.messages import Words

INDENT = 2
SIGN = " = "
GAP = 3  # between the longest line and the margin
LONGEST_COLUMN = 12
WITH_UNIT = re.compile(r"(\d[\d,.]* \S{1,10}(?!\S))")  # no line is broken inside it
_GLUE = "\N{NO-BREAK SPACE}"


@dataclass(frozen=True)
class Row:
    """One line of mathematics. A bare term continues the row above it, as `= term`."""

    written: Line | Relation | Term
    mark: str = ""  # what is done to this line, shown as `| mark`
    note: str = ""  # a condition or the like, shown behind the mark
    rounded: bool = False  # ≈ for =
    result: bool = False  # underlined twice

    @property
    def margin(self) -> list[str]:
        return [text for text in (self.mark and f"| {self.mark}", self.note) if text]


@dataclass(frozen=True)
class Listing:
    """Entries that stand in columns if they are many and there is room."""

    entries: Sequence[str]


Block = str | Row | Listing  # a text is a paragraph of its own; "" is an empty line


@dataclass(frozen=True)
class _Drawing:
    """`left` is the number of columns before the equals sign."""

    lines: list[str]
    baseline: int
    left: int

    @property
    def right(self) -> int:
        return len(self.lines[0]) - self.left


def write_board(blocks: Sequence[Block], words: Words, width: int = 80, stack: bool = True) -> list[str]:
    """No line is wider than `width`. Stacked fractions are given up first, and then the alignment."""
    rows = [block for block in blocks if isinstance(block, Row)]
    drawings = [_draw(row, words, stack) for row in rows]
    if stack and _extent(drawings) > width:
        return write_board(blocks, words, width, stack=False)
    placed = _aligned(rows, drawings, width) if _extent(drawings) <= width else _wrapped(rows, drawings, width)
    lines: list[str] = []
    above: list[str] = []
    for block in blocks:
        if isinstance(block, Row):
            below = next(placed)
            lines += [""] * _crowded(above, below) + below
            above = below
        else:
            lines += wrap(block, width) if isinstance(block, str) else _listed(block.entries, width)
            above = []
    return lines


def wrap(text: str, width: int, hanging: int = 0) -> list[str]:
    """Each line of the text keeps its leading blanks, also where it is broken."""
    lines = []
    for paragraph in text.split("\n"):
        indent = " " * min(len(paragraph) - len(paragraph.lstrip()) + hanging, width // 2)
        glued = WITH_UNIT.sub(lambda found: found[0].replace(" ", _GLUE), paragraph)
        lines += textwrap.wrap(glued, max(width, 1), subsequent_indent=indent, break_on_hyphens=False) or [""]
    return [line.replace(_GLUE, " ") for line in lines]


def _listed(entries: Sequence[str], width: int) -> list[str]:
    half = (len(entries) + 1) // 2
    first = max(map(len, entries[:half]), default=0)
    paired = [left.ljust(first) + right for left, right in zip_longest(entries[:half], entries[half:], fillvalue="")]
    if len(entries) > LONGEST_COLUMN and max(map(len, paired)) <= width:
        return paired
    return [line for entry in entries for line in wrap(entry, width, hanging=GAP)]


def _draw(row: Row, words: Words, stack: bool) -> _Drawing:
    written = row.written
    stack = stack and any(_needs_stacking(term) for term in written.walk())
    lines, baseline = _picture(written, words, stack)
    if isinstance(written, Term):
        left = 0
        lines = [(SIGN if index == baseline else " " * len(SIGN)) + line for index, line in enumerate(lines)]
    else:
        first = folded(written).branches[0] if isinstance(written, Line) else written
        left = len(_picture(first.left, words, stack)[0][0])
    if row.rounded:
        lines[baseline] = lines[baseline].replace(SIGN, " ≈ ")
    if row.result:
        lines.append(("═" * len(lines[0][left + len(SIGN) :])).rjust(len(lines[0])))
    return _Drawing(lines, baseline, left)


def _picture(written: Line | Relation | Term, words: Words, stack: bool) -> tuple[list[str], int]:
    """Lines of equal width, and which of them is the baseline."""
    if not stack:
        return [words.show(written)], 0
    block = stacked(layout(written, words.decimal_mark, words("solving.or")))
    return list(block.lines), block.baseline


def _needs_stacking(term: Term) -> bool:
    """`a/b` is clear as it is, unless it holds more, or is itself a factor, a base or the like."""
    return any(
        isinstance(part, Quotient) and (part.top.children or part.bottom.children or part is not term)
        for part in (term, *term.children)
    )


def _extent(drawings: Sequence[_Drawing]) -> int:
    return _sign_column(drawings) + max((drawing.right for drawing in drawings), default=0)


def _sign_column(drawings: Sequence[_Drawing]) -> int:
    return INDENT + max((drawing.left for drawing in drawings), default=0)


def _aligned(rows: Sequence[Row], drawings: Sequence[_Drawing], width: int) -> Iterator[list[str]]:
    sign = _sign_column(drawings)
    marked = [drawing.right for row, drawing in zip(rows, drawings, strict=True) if row.margin]
    margin = sign + max(marked, default=0) + GAP
    for row, drawing in zip(rows, drawings, strict=True):
        lines = [(" " * (sign - drawing.left) + line).rstrip() for line in drawing.lines]
        beside = row.margin[: sum(margin + len(text) <= width for text in accumulate(row.margin, "{}  {}".format))]
        lines[drawing.baseline] = (lines[drawing.baseline].ljust(margin) + "  ".join(beside)).rstrip()
        yield lines + _below(row.margin[len(beside) :], width)


def _wrapped(rows: Sequence[Row], drawings: Sequence[_Drawing], width: int) -> Iterator[list[str]]:
    for row, drawing in zip(rows, drawings, strict=True):
        yield wrap(" " * INDENT + drawing.lines[0].strip(), width, hanging=GAP) + _below(row.margin, width)


def _below(margin: Sequence[str], width: int) -> list[str]:
    """What has no room beside its row."""
    return [line.rjust(width) for line in wrap("  ".join(margin), width) if line]


def _crowded(above: Sequence[str], below: Sequence[str]) -> bool:
    """A denominator must not seem to belong to the next row."""
    return bool(above) and any("─" in line for line in (*above, *below))
