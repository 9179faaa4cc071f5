"""Units, rounding and tables; the chain of formulas from what is given to what is wanted."""
