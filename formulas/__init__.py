"""Rearranging formulas: the mathematics."""
