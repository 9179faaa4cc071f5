"""What stands in the margin beside a step."""

from formulas.notation import operation_sign
from formulas.operations import Operation
from tutor.messages import Words


def mark(operation: Operation, words: Words) -> str:
    """`+ 2·c`, or `Seitentausch` where there is no sign."""
    sign = operation_sign(operation, words.show)
    return sign or words(f"solving.{operation.rule}", term=operation.term or "").strip()
