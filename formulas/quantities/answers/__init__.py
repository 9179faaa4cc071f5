"""Judging a student's work on a problem with values, on any valid way.

What is true:      ways (to each quantity) -> expectations (what rounding explains), slips (what mistakes lead to)
What was typed:    lines -> numerals; nameless (which quantity is meant); outlines -> senses
One statement:     numbers, insertions, relations -> equalities; comparisons; operating (on a line with units)
A whole line:      chains -> marking, from one `Work` to the next; guide, the line that a hint leads to
"""
