"""From text to a tree, and from a tree to text.

Reading:  source (one spelling) -> scanner (tokens) -> reach (brackets left out) -> grammar -> terms, lines, operations
Printing: linear (plain, Unicode); layout (boxes) -> latex, stacked
"""

from formulas.notation.boxes import Box
from formulas.notation.folding import folded
from formulas.notation.latex import box_latex, latex
from formulas.notation.layout import layout
from formulas.notation.linear import marked, plain, unicode
from formulas.notation.lines import Reading, read_formula, readings
from formulas.notation.margin import operation_layout, operation_sign
from formulas.notation.names import nearest, possible_products
from formulas.notation.operations import read_operations
from formulas.notation.scanner import Units
from formulas.notation.stacked import Block, stacked
from formulas.notation.terms import read_symbol, read_term

__all__ = [
    "Block",
    "Box",
    "Reading",
    "Units",
    "box_latex",
    "folded",
    "latex",
    "layout",
    "marked",
    "nearest",
    "operation_layout",
    "operation_sign",
    "plain",
    "possible_products",
    "read_formula",
    "read_operations",
    "read_symbol",
    "read_term",
    "readings",
    "stacked",
    "unicode",
]
