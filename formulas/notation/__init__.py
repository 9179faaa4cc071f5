"""From text to a tree, and from a tree to text."""

from formulas.notation.boxes import Box
from formulas.notation.folding import folded
from formulas.notation.latex import box_latex, latex
from formulas.notation.layout import layout
from formulas.notation.linear import marked, plain, unicode
from formulas.notation.names import nearest, possible_products
from formulas.notation.stacked import Block, stacked

__all__ = [
    "Block",
    "Box",
    "box_latex",
    "folded",
    "latex",
    "layout",
    "marked",
    "nearest",
    "plain",
    "possible_products",
    "stacked",
    "unicode",
]
