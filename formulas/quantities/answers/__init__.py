"""Judging a student's work on a problem with values, on any valid way.

What is true:      ways (from the givens to each quantity) -> expectations (what rounding explains), slips
One kind of line:  numbers, insertions, relations, comparisons
Any line:          marking, from one `Work` to the next; guide, the line that a hint leads to
"""
